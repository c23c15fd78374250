//! One way in which a table says where its rows are: a column of WKT, a pair of coordinates, or a pair for each end of a line.
//! It makes a row's geometry, in the table's own coordinate system.

use super::{Meaning, angles};
use crate::formats::gis::values::{is_placeholder, is_placeholder_number};
use crate::formats::gis::vocabulary::scaled;
use crate::formats::table::Row;
use crate::formats::table::cells::{self, DecimalMark};
use crate::message::{Error, Message, Result};
use crate::model::crs::description::Description;
use crate::model::geometry::wkt;
use crate::model::{Geometry, Position, Shape};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Notation {
    /// Decimal degrees, or any spelling that shows for itself what it is.
    Degrees,
    Packed,
    PackedMinutes,
    /// A column each for the degrees, the minutes and perhaps the seconds.
    Parts,
    /// A number of which this many make a degree.
    PerDegree(f64),
    /// A number of which one is this many metres.
    Metres(f64),
}

/// Where one number of a position stands, and how it is written.
#[derive(Clone, Debug)]
pub(super) struct Coordinate {
    pub columns: Vec<usize>,
    /// Which of the two it is, in a cell that holds both.
    pub half: Option<usize>,
    pub notation: Notation,
    pub decimal_mark: DecimalMark,
}

/// The column of a cell that cannot be read.
pub(super) struct Unreadable(pub usize);

impl Coordinate {
    /// `None` for a blank or a placeholder.
    pub fn read(&self, row: &Row) -> std::result::Result<Option<f64>, Unreadable> {
        let (first, mark) = (self.columns[0], self.decimal_mark);
        if self.columns.iter().any(|column| is_no_value(row.word(*column))) {
            return Ok(None);
        }
        let text = match self.half {
            Some(_) if row.word(first) == "0" => return Ok(None),
            Some(half) => angles::halves(row.word(first)).ok_or(Unreadable(first))?[half],
            None => row.word(first),
        };
        if self.half.is_some() && (text.is_empty() || is_placeholder(text)) {
            return Ok(None);
        }
        let part = |index: usize| match self.columns.get(index) {
            Some(column) => angles::part(row.word(*column), mark).ok_or(Unreadable(*column)),
            None => Ok(0.0),
        };
        let number = match self.notation {
            Notation::Metres(factor) => {
                let number = cells::number(without_marks(text), mark).ok_or(Unreadable(first))?;
                return Ok(Some(number).filter(|it| !is_placeholder_number(*it)).map(|it| scaled(it, factor)));
            }
            _ if cells::number(text, mark) == Some(0.0) => return Ok(None),
            Notation::Degrees => angles::degrees(text, mark),
            Notation::Packed => angles::packed(text, mark),
            Notation::PackedMinutes => angles::packed_minutes(text, mark),
            Notation::PerDegree(count) => cells::number(text, mark).map(|number| number / count),
            Notation::Parts => angles::sum(part(0)?, part(1)?, part(2)?),
        };
        // Japan is far from the equator and from Greenwich, and nines alone are no angle.
        let is_nines = |degrees: &f64| *degrees > 99.0 && text.chars().all(|letter| "9.".contains(letter));
        number.ok_or(Unreadable(first)).map(|degrees| Some(degrees).filter(|it| *it != 0.0 && !is_nines(it)))
    }
}

/// The number in `T.P.+35.2m`.
fn without_marks(text: &str) -> &str {
    let bare = ["T.P.", "T.P", "TP"].iter().find_map(|datum| text.strip_prefix(datum)).unwrap_or(text);
    bare.trim_end_matches(['m', 'ｍ'])
}

/// Beside the usual placeholders, any Japanese word such as 撤去済 stands for no position, unless it is a heading.
fn is_no_value(word: &str) -> bool {
    let is_word =
        || !word.contains(|it: char| it.is_ascii_alphabetic() || it.is_numeric()) && Meaning::of(word).axis.is_none();
    word.is_empty() || is_placeholder(word) || is_word()
}

#[derive(Clone, Debug)]
pub(super) struct Place {
    pub north: Coordinate,
    pub east: Coordinate,
    pub height: Option<Coordinate>,
}

impl Place {
    pub fn read(&self, row: &Row) -> std::result::Result<Option<Position>, Unreadable> {
        let (Some(north), Some(east)) = (self.north.read(row)?, self.east.read(row)?) else { return Ok(None) };
        let height = self.height.as_ref().map(|height| height.read(row)).transpose()?.flatten();
        Ok(Some(Position { east, north, height }))
    }

    pub fn is_in_degrees(&self) -> bool {
        !matches!(self.north.notation, Notation::Metres(_))
    }

    fn coordinates(&self) -> impl Iterator<Item = &Coordinate> {
        [&self.north, &self.east].into_iter().chain(&self.height)
    }
}

#[derive(Clone, Debug)]
pub(super) enum Form {
    Wkt(usize),
    Point(Place),
    Line(Box<[Place; 2]>),
}

#[derive(Clone, Debug)]
pub(super) struct Placement {
    pub form: Form,
    /// What its headings say of the coordinate system.
    pub system: Description,
    /// Whether its headings say more than a geometry keeps, so that its columns stay as attributes.
    pub says_more: bool,
    /// Whether 0, 0 stands for "unknown", since no other row lies near it.
    pub origin_is_placeholder: bool,
    /// The column of its height, where that may be the height of the thing itself and so stays an attribute too.
    pub doubtful_height: Option<usize>,
    /// What was assumed in reading it.
    pub assumptions: Vec<Message>,
}

impl Placement {
    pub fn new(form: Form) -> Self {
        let (system, assumptions) = Default::default();
        Self { form, system, says_more: false, origin_is_placeholder: false, doubtful_height: None, assumptions }
    }

    pub fn places(&self) -> &[Place] {
        match &self.form {
            Form::Wkt(_) => &[],
            Form::Point(place) => std::slice::from_ref(place),
            Form::Line(ends) => &ends[..],
        }
    }

    pub fn columns(&self) -> Vec<usize> {
        let mut columns: Vec<usize> = match self.form {
            Form::Wkt(column) => vec![column],
            _ => self.places().iter().flat_map(Place::coordinates).flat_map(|it| it.columns.clone()).collect(),
        };
        columns.dedup();
        columns
    }

    /// Whether a row has a position here, which is told without parsing WKT.
    pub fn is_in(&self, row: &Row) -> bool {
        match self.form {
            Form::Wkt(column) => wkt::looks_like(row.word(column)),
            _ => self.places().iter().any(|place| matches!(place.read(row), Ok(Some(_)))),
        }
    }

    /// Returns `None` where the row has no position, and fails where a cell holds something that cannot be read.
    pub fn geometry(&self, row: &Row, headings: &[String]) -> Result<Option<Geometry>> {
        let is_real = |geometry: &Geometry| !(self.origin_is_placeholder && geometry.bounds().is_origin());
        if let Form::Wkt(column) = self.form {
            let text = wkt::split_srid(row.word(column)).1;
            return Ok(if is_placeholder(text) { None } else { wkt::parse(text)?.filter(is_real) });
        }
        let mut positions = Vec::with_capacity(2);
        for place in self.places() {
            let position = place.read(row).map_err(|Unreadable(column)| unreadable(place, column, row, headings))?;
            positions.extend(position.filter(|at| !self.origin_is_placeholder || (at.east, at.north) != (0.0, 0.0)));
        }
        match positions[..] {
            [] => Ok(None),
            [start, end] if start.distance_to(end) > 0.0 => Geometry::from_shape(&Shape::LineString(positions)),
            [point, ..] => Geometry::from_shape(&Shape::Point(point)),
        }
    }
}

fn unreadable(place: &Place, column: usize, row: &Row, headings: &[String]) -> Error {
    let coordinate = place.coordinates().find(|coordinate| coordinate.columns.contains(&column));
    let columns = coordinate.map_or(&[][..], |coordinate| &coordinate.columns);
    let text = columns.iter().map(|column| row.word(*column)).collect::<Vec<_>>().join(" ");
    if row.filled().filter(|(_, word)| Meaning::of(word).axis.is_some() && Meaning::of(word).is_understood()).count()
        > 1
    {
        return Error::input(message!("table-second-table")).next(message!("table-second-table-next"));
    }
    let (heading, text) = (&headings[column], format!("{text:.80}"));
    Error::input(match coordinate.map(|coordinate| coordinate.notation) {
        Some(Notation::Packed | Notation::Parts) => message!("table-not-an-angle", heading = heading, text = text),
        _ => message!("table-not-a-number", heading = heading, text = text),
    })
    .next(message!("table-not-a-number-next"))
}
