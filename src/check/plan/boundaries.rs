//! Checks the boundary lines of a completion plan, each alone and against the others on its CAD layer. Neighbouring
//! areas must share one line, and a line must be cut wherever another meets it (2005 exchange specification, tables 7
//! and 11).

use rstar::RTree;
use rstar::primitives::{GeomWithData, Line};
use rustc_hash::FxHashMap;

use super::rules::UNCUT_BOUNDARY;
use crate::check::features::check_line;
use crate::check::finding::{Finding, Rule};
use crate::check::rules::DUPLICATE_ELEMENT;
use crate::formats::sxf::Provenance;
use crate::message::Message;
use crate::model::{Position, Shape};
use crate::road::topology::SNAP_M;
use crate::road::topology::search::point;

/// No more segments than this are looked at in one place.
const PILE_LIMIT: usize = 32;

/// A line that an area targets, with its place in the drawing.
pub(super) struct Boundary {
    number: String,
    line: u32,
    cad_layer: String,
    shape: Shape,
}

impl Boundary {
    pub fn new(shape: &Shape, provenance: &Provenance) -> Self {
        let number = provenance.figure_number.unwrap_or_default().to_owned();
        Self { number, line: provenance.line, cad_layer: provenance.cad_layer.to_owned(), shape: shape.clone() }
    }

    fn locate(&self, finding: Finding) -> Finding {
        Finding { figure: Some(self.number.clone()), line: Some(self.line.into()), ..finding }
    }

    fn finding(&self, rule: &'static Rule, position: Position, message: Message) -> Finding {
        self.locate(Finding { position: Some(position), ..Finding::new(rule, message) })
    }

    fn segments(&self) -> impl Iterator<Item = [Position; 2]> {
        let pairs = self.shape.lines().into_iter().flat_map(|line| line.windows(2));
        pairs.map(|pair| [pair[0], pair[1]]).filter(|[start, end]| start.distance_to(*end) > SNAP_M)
    }

    fn ends(&self) -> impl Iterator<Item = Position> {
        self.shape.lines().into_iter().flat_map(|line| line.first().into_iter().chain(line.last())).copied()
    }
}

pub(super) fn check(boundaries: &[Boundary]) -> Vec<Finding> {
    let mut findings = Vec::new();
    for boundary in boundaries {
        let subject = message!("plan-boundary-numbered", number = &boundary.number);
        let own = check_line(&boundary.shape, subject);
        findings.extend(own.into_iter().map(|finding| boundary.locate(finding)));
    }
    let mut by_layer: Vec<&Boundary> = boundaries.iter().collect();
    by_layer.sort_by_key(|boundary| &boundary.cad_layer);
    for layer in by_layer.chunk_by(|a, b| a.cad_layer == b.cad_layer) {
        findings.extend(doubled(layer));
        findings.extend(uncut(layer));
    }
    findings
}

/// Finds the boundaries that have a segment in common with an earlier one.
fn doubled(boundaries: &[&Boundary]) -> Vec<Finding> {
    let mut owners = FxHashMap::default();
    let mut findings = Vec::new();
    for (index, boundary) in boundaries.iter().enumerate() {
        let mut twin = None;
        for [start, end] in boundary.segments() {
            let mut key = [start, end].map(|place| point(place).map(|metres| (metres * 1000.0).round() as i64));
            key.sort_unstable();
            let owner = *owners.entry(key).or_insert(index);
            twin = twin.or((owner != index).then(|| (boundaries[owner], start.towards(end, 0.5))));
        }
        findings.extend(twin.map(|(other, position)| {
            let message = message!("plan-boundary-doubled", number = &boundary.number, other = &other.number);
            boundary.finding(&DUPLICATE_ELEMENT, position, message)
        }));
    }
    findings
}

/// Finds the boundaries on which another ends, away from their own ends.
fn uncut(boundaries: &[&Boundary]) -> Vec<Finding> {
    let segments = boundaries.iter().enumerate().flat_map(|(index, boundary)| {
        boundary.segments().map(move |[start, end]| GeomWithData::new(Line::new(point(start), point(end)), index))
    });
    let tree = RTree::bulk_load(segments.collect());
    let mut is_reported = vec![false; boundaries.len()];
    let mut findings = Vec::new();
    for (joining, end) in boundaries.iter().flat_map(|boundary| boundary.ends().map(move |end| (boundary, end))) {
        for index in tree.locate_within_distance(point(end), SNAP_M * SNAP_M).take(PILE_LIMIT).map(|near| near.data) {
            if !is_reported[index] && boundaries[index].ends().all(|own| own.distance_to(end) > 10.0 * SNAP_M) {
                is_reported[index] = true;
                let message =
                    message!("plan-boundary-uncut", number = &boundaries[index].number, other = &joining.number);
                findings.push(boundaries[index].finding(&UNCUT_BOUNDARY, end, message));
            }
        }
    }
    findings
}
