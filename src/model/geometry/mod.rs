//! A [`Geometry`] is the form in which features hold their shapes: checked, little-endian ISO WKB with its bounding
//! box. Equal shapes have equal bytes, so geometries are stored, hashed and compared without being taken apart. To
//! compute with one, turn it into a [`Shape`].

pub(super) mod kind;
mod processing;
pub(crate) mod shape;
pub(crate) mod tolerance;
mod wkb;
pub(crate) mod wkt;

use std::cell::RefCell;

use geozero::GeomProcessor;
use geozero::wkb::process_wkb_geom;

use self::processing::{ShapeBuilder, process_shape};
pub(crate) use self::wkb::{WkbType, read_count, read_type};
use crate::message::{Error, Message, Result};
use crate::model::bytes::Cursor;
use crate::model::{Bounds, GeometryKind, Position, Shape};

/// A geometry that is not empty, and whose east and north coordinates are finite.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Geometry {
    wkb: Vec<u8>,
    bounds: Bounds,
    own: WkbType,
}

impl Geometry {
    /// Checks and copies WKB of either byte order. Returns `None` for an empty geometry, and fails on curves, on a
    /// coordinate that is not finite and on damaged bytes.
    pub fn from_wkb(bytes: &[u8]) -> Result<Option<Self>> {
        let (wkb, bounds) = wkb::checked_copy(bytes)?;
        let own = read_type(&mut Cursor(&wkb))?;
        Ok(bounds.map(|bounds| Self { wkb, bounds, own }))
    }

    /// Fails on a coordinate that is not finite. Heights are kept only if every position has one.
    pub fn from_shape(shape: &Shape) -> Result<Option<Self>> {
        let mut wkb = Vec::new();
        let has_z = shape.positions().all(|position| position.height.is_some());
        process_shape(shape, &mut wkb::writer(&mut wkb, has_z, false)).map_err(geozero_failure)?;
        Self::from_wkb(&wkb)
    }

    pub fn wkb(&self) -> &[u8] {
        &self.wkb
    }

    pub fn bounds(&self) -> Bounds {
        self.bounds
    }

    pub fn wkb_type(&self) -> WkbType {
        self.own
    }

    pub fn kind(&self) -> GeometryKind {
        self.wkb_type().kind
    }

    /// The positions, without any M values.
    pub fn shape(&self) -> Shape {
        let mut builder = ShapeBuilder::default();
        // The WKB has been checked and the builder refuses nothing, so this cannot fail.
        self.process(&mut builder).ok();
        builder.finish()
    }

    /// The geometry as a layer of this kind holds it: a single part becomes a multiple of one.
    pub fn promoted_to(self, kind: GeometryKind) -> Self {
        let own = self.wkb_type();
        if own.kind == kind || own.kind.multiple() != kind {
            return self;
        }
        let mut wkb = Vec::with_capacity(self.wkb.len() + 9);
        WkbType { kind, ..own }.put(&mut wkb);
        wkb::put_count(&mut wkb, 1);
        wkb.extend_from_slice(&self.wkb);
        Self { wkb, own: WkbType { kind, ..own }, ..self }
    }

    /// Gives every position the east and north that `to` returns for it. Z and M stay, and `to` does not see them.
    pub fn moved(&self, to: impl FnMut(Position) -> Result<Position>) -> Result<Self> {
        // geozero takes a function that can neither change anything nor fail.
        let state = RefCell::new((to, Ok(())));
        let shift = |east: &mut f64, north: &mut f64| {
            let (to, outcome) = &mut *state.borrow_mut();
            if outcome.is_ok() {
                *outcome = to(Position::east_north(*east, *north)).map(|at| (*east, *north) = (at.east, at.north));
            }
        };
        let mut wkb = Vec::with_capacity(self.wkb.len());
        self.process(&mut wkb::writer(&mut wkb, self.own.has_z, self.own.has_m).pre_process_xy(shift))?;
        state.into_inner().1?;
        Self::from_wkb(&wkb)?.ok_or_else(wkb::not_finite)
    }

    /// Feeds the parts and coordinates, in order, to one of geozero's processors.
    fn process(&self, processor: &mut impl GeomProcessor) -> Result<()> {
        process_wkb_geom(&mut self.wkb(), processor).map_err(geozero_failure)
    }
}

/// geozero only reads checked WKB here and writes to memory, so it has no usual failures to put in our words.
fn geozero_failure(error: geozero::error::GeozeroError) -> Error {
    Error::input(Message::foreign(&error)).caused_by(error)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::model::strategies::{config, shape};

    proptest! {
        #![proptest_config(config(300))]

        #[test]
        fn shapes_read_back(shape in shape()) {
            let geometry = Geometry::from_shape(&shape).unwrap().unwrap();
            assert_eq!(geometry.shape(), shape);
            assert_eq!(Some(geometry.bounds()), Bounds::around(shape.positions()));
            assert_eq!(geometry.moved(Ok).unwrap(), geometry);
        }
    }

    proptest! {
        #![proptest_config(config(20))]

        #[test]
        fn cut_wkb_is_an_error(shape in shape()) {
            let geometry = Geometry::from_shape(&shape).unwrap().unwrap();
            for length in 0..geometry.wkb().len() {
                assert!(Geometry::from_wkb(&geometry.wkb()[..length]).is_err());
            }
        }
    }

    #[test]
    fn big_endian_wkb_gives_the_same_geometry() {
        let wkb = [&[0, 0, 0, 0, 1][..], &2f64.to_be_bytes(), &4f64.to_be_bytes()].concat();
        let expected = Geometry::from_shape(&Shape::Point(Position::east_north(2.0, 4.0))).unwrap();
        assert_eq!(Geometry::from_wkb(&wkb).unwrap(), expected);
    }

    #[test]
    fn moving_keeps_z_and_m_and_passes_a_failure_on() {
        let line = wkt::parse("MULTILINESTRING ZM ((1 2 3 4, 5 6 7 8))").unwrap().unwrap();
        let moved = line.moved(|at| Ok(Position::east_north(at.east + 10.0, -at.north))).unwrap();
        assert_eq!(wkt::text(&moved), "MULTILINESTRING ZM ((11 -2 3 4,15 -6 7 8))");
        let refuse_first = |at: Position| if at.east == 1.0 { Err(wkb::not_finite()) } else { Ok(at) };
        assert_eq!(line.moved(refuse_first).unwrap_err().id(), "model-coordinate-not-finite");
    }
}
