//! Lays the totals out as tables, which the screen and the workbook both show.

use super::sums::{Base, Breakdown, IMPROVED_CLASSES, Length, Sums, TaxBase, UNIMPROVED_CLASSES};
use super::{KindSums, Totals};
use crate::message::{Argument, Message};
use crate::model::names::ROAD_SECTION;
use crate::report::tables::{Cell, FigureColumn, FigureTable, number, text};
use crate::road::catalogue::OfficeClass;
use crate::road::statutory::{BRIDGE, ROAD, TUNNEL, WOODEN_BRIDGE};

fn label(heading: Message) -> FigureColumn {
    text("", heading)
}

fn figure(heading: Message) -> FigureColumn {
    number("", heading, 1)
}

impl From<Length> for Cell {
    fn from(length: Length) -> Self {
        length.metres().into()
    }
}

impl Totals {
    /// The tables of the whole, and then the lists, which may be long.
    pub fn tables(&self) -> Vec<FigureTable> {
        let tables = [
            Some(self.summary()),
            Some(self.by_kind()),
            Some(self.by_width()),
            Some(tax(message!("statutory-allocation"), &self.allocation_tax, message!("statutory-allocation-note"))),
            Some(tax(message!("statutory-transfer"), &self.transfer_tax, message!("statutory-transfer-note"))),
            self.gains_and_losses(),
            Some(self.by_route()),
            Some(self.incomplete()).filter(|table| !table.rows.is_empty()),
        ];
        tables.into_iter().flatten().map(FigureTable::with_needed_decimals).collect()
    }

    fn summary(&self) -> FigureTable {
        let columns = vec![
            label(message!("statutory-item")),
            label(message!("statutory-part")),
            figure(message!("statutory-figure")),
        ];
        let rows =
            summary_rows(&self.whole).into_iter().map(|(item, part, figure)| vec![item.into(), part, figure.into()]);
        let table = FigureTable::new(message!("statutory-summary"), columns, rows.collect());
        FigureTable { sum_rows: vec![4], notes: vec![message!("statutory-summary-note")], ..table }
    }

    /// A row for each road kind and grade, and one for the whole.
    fn of_each_kind(
        &self,
        title: Message,
        columns: Vec<FigureColumn>,
        cells: impl Fn(&Sums, u64) -> Vec<Cell>,
    ) -> FigureTable {
        let row = |KindSums { road_kind, grade, routes, sums }: &KindSums| {
            [vec![road_kind.as_str().into(), grade.as_deref().into()], cells(sums, *routes)].concat()
        };
        let whole = [vec![message!("statutory-sum").into(), Cell::Empty], cells(&self.whole, self.routes.len() as u64)]
            .concat();
        let columns =
            [vec![label(message!("statutory-road-kind")), label(message!("statutory-grade"))], columns].concat();
        let table = FigureTable::new(title, columns, self.road_kinds.iter().map(row).chain([whole]).collect());
        FigureTable { sum_rows: vec![self.road_kinds.len()], ..table }
    }

    fn by_kind(&self) -> FigureTable {
        let columns = [vec![number("", message!("statutory-routes"), 0)], length_columns(), area_columns()].concat();
        self.of_each_kind(message!("statutory-by-kind"), columns, |sums, routes| {
            [vec![(routes as f64).into()], length_cells(sums), area_cells(sums)].concat()
        })
    }

    fn by_width(&self) -> FigureTable {
        let headings = |state: Message, classes: &[(&str, f64)]| -> Vec<FigureColumn> {
            let bounds = Vec::from_iter(classes.iter().map(|(least, _)| *least));
            let heading =
                |index| message!("statutory-width-column", state = &state, class = width_class(&bounds, index));
            (0..bounds.len()).map(heading).map(figure).collect()
        };
        let columns = [
            headings(message!("statutory-improved"), &IMPROVED_CLASSES),
            headings(message!("statutory-unimproved"), &UNIMPROVED_CLASSES),
            [message!("statutory-unclassified"), message!("statutory-actual"), message!("statutory-impassable")]
                .map(figure)
                .to_vec(),
        ];
        let table = self.of_each_kind(message!("statutory-by-width"), columns.concat(), |sums, _| {
            let classes = sums.improved.0.iter().chain(&sums.unimproved.0).map(|(_, length)| *length);
            classes.chain([sums.unclassified, sums.length.actual, sums.impassable]).map(Cell::from).collect()
        });
        FigureTable { notes: vec![message!("statutory-by-width-note")], ..table }
    }

    fn by_route(&self) -> FigureTable {
        let names = [
            message!("statutory-road-kind"),
            message!("statutory-grade"),
            message!("statutory-route-number"),
            message!("report-column-route"),
        ];
        let parts =
            [message!("statutory-bridges"), message!("statutory-tunnels"), message!("statutory-improved-length")];
        let columns =
            [names.map(label).to_vec(), length_columns(), parts.map(figure).to_vec(), area_columns()].concat();
        let cells = |sums: &Sums| {
            let bridges = Length(sums.structures.get(BRIDGE).0 + sums.structures.get(WOODEN_BRIDGE).0);
            let parts = [bridges, sums.structures.get(TUNNEL), sums.improved.sum()].map(Cell::from);
            [length_cells(sums), parts.to_vec(), area_cells(sums)].concat()
        };
        let rows = self.routes.iter().map(|route| {
            let names =
                [Some(&*route.road_kind), route.grade.as_deref(), route.route_number.as_deref(), Some(&*route.name)];
            [names.map(Cell::from).to_vec(), cells(&route.sums)].concat()
        });
        let whole = [vec![message!("statutory-sum").into(), Cell::Empty, Cell::Empty, Cell::Empty], cells(&self.whole)]
            .concat();
        let table = FigureTable::new(message!("statutory-by-route"), columns, rows.chain([whole]).collect());
        FigureTable { sum_rows: vec![self.routes.len()], ..table }
    }

    fn gains_and_losses(&self) -> Option<FigureTable> {
        let changes = self.changes.as_ref()?;
        let headings = [
            message!("statutory-before"),
            message!("statutory-gained"),
            message!("statutory-lost"),
            message!("statutory-after"),
        ];
        let columns = [vec![label(message!("report-column-route"))], headings.map(figure).to_vec()].concat();
        let row = |name: Cell, lengths: [Length; 4]| [vec![name], lengths.map(Cell::from).to_vec()].concat();
        let mut rows: Vec<_> =
            changes.iter().map(|it| row(it.route.as_str().into(), [it.before, it.gained, it.lost, it.after])).collect();
        let [gained, lost] = changes.iter().fold([0, 0], |[gained, lost], it| [gained + it.gained.0, lost + it.lost.0]);
        let after = self.whole.length.actual.0;
        rows.push(row(
            message!("statutory-all-routes").into(),
            [after - gained + lost, gained, lost, after].map(Length),
        ));
        Some(FigureTable {
            sum_rows: vec![changes.len()],
            ..FigureTable::new(message!("statutory-changes"), columns, rows)
        })
    }

    fn incomplete(&self) -> FigureTable {
        let columns = vec![
            label(message!("report-column-route")),
            label(message!("statutory-section-number")),
            figure(message!("report-column-length")),
            label(message!("statutory-lacking")),
            label(message!("statutory-uid")),
        ];
        let heading = |column: &&'static str| {
            let attribute = OfficeClass::by_key(ROAD_SECTION).and_then(|class| class.attribute(column));
            message!("statutory-column-name", column = column, heading = attribute.map_or(*column, |it| &it.japanese))
        };
        let rows = self.incomplete.iter().map(|it| {
            let lacking = message!("statutory-list", items = Argument::list(it.columns.iter().map(heading)));
            let uid = it.uid.map(|uid| uid.to_string());
            vec![
                it.route.as_str().into(),
                it.section_number.as_deref().into(),
                it.length.into(),
                lacking.into(),
                uid.as_deref().into(),
            ]
        });
        FigureTable::new(message!("statutory-incomplete"), columns, rows.collect())
    }
}

/// The lengths and areas of some sections, each as its item, its part and its figure.
pub(in crate::report) fn summary_rows(sums: &Sums) -> Vec<(Message, Cell, f64)> {
    let Sums { length, area, .. } = sums;
    let lengths = [
        (message!("statutory-total"), length.total),
        (message!("statutory-shared"), length.shared),
        (message!("statutory-unopened"), length.unopened),
        (message!("statutory-ferry"), length.ferry),
        (message!("statutory-actual"), length.actual),
    ];
    let mut rows = Vec::from(lengths.map(|(item, length)| (item, Cell::Empty, length.metres())));
    let mut add_breakdown = |item: Message, breakdown: &Breakdown, first: &[&str]| {
        let mut parts = Vec::from_iter(&breakdown.0);
        parts.sort_by_key(|(label, _)| (first.iter().position(|own| own == label).unwrap_or(usize::MAX), label));
        rows.extend(parts.into_iter().map(|(label, length)| (item.clone(), label.as_str().into(), length.metres())));
    };
    add_breakdown(message!("statutory-by-structure"), &sums.structures, &[ROAD, BRIDGE, WOODEN_BRIDGE, TUNNEL]);
    add_breakdown(message!("statutory-by-surface"), &sums.surfaces, &[]);
    let states = [
        (message!("statutory-improved"), sums.improved.sum()),
        (message!("statutory-unimproved"), sums.unimproved.sum()),
        (message!("statutory-unknown"), sums.unclassified),
    ];
    let states = states.into_iter().filter(|(_, length)| length.0 > 0);
    rows.extend(states.map(|(part, length)| (message!("statutory-by-state"), part.into(), length.metres())));
    rows.push((message!("statutory-impassable"), Cell::Empty, sums.impassable.metres()));
    let areas = area_headings().into_iter().zip([area.carriageway, area.roadway, area.site]);
    rows.extend(areas.map(|(item, area)| (item, Cell::Empty, area.square_metres())));
    rows
}

fn length_columns() -> Vec<FigureColumn> {
    let headings = [
        message!("statutory-total"),
        message!("statutory-shared"),
        message!("statutory-unopened"),
        message!("statutory-ferry"),
        message!("statutory-actual"),
    ];
    headings.map(figure).to_vec()
}

fn length_cells(Sums { length, .. }: &Sums) -> Vec<Cell> {
    [length.total, length.shared, length.unopened, length.ferry, length.actual].map(Cell::from).to_vec()
}

fn area_headings() -> [Message; 3] {
    [message!("statutory-carriageway-area"), message!("statutory-roadway-area"), message!("statutory-site-area")]
}

fn area_columns() -> Vec<FigureColumn> {
    area_headings().map(figure).to_vec()
}

fn area_cells(Sums { area, .. }: &Sums) -> Vec<Cell> {
    [area.carriageway, area.roadway, area.site].map(|area| area.square_metres().into()).to_vec()
}

/// Names one of some classes, which are given by their least widths from the widest down.
fn width_class(bounds: &[&str], index: usize) -> Message {
    match (bounds[index], index.checked_sub(1).map(|wider| bounds[wider])) {
        (least, None) => message!("statutory-width-from", least = least),
        ("0", Some(below)) => message!("statutory-width-under", below = below),
        (least, Some(below)) => message!("statutory-width-between", least = least, below = below),
    }
}

fn tax(title: Message, base: &TaxBase, note: Message) -> FigureTable {
    let classes = base.classes.map(|(class, _)| class);
    let name = |index: usize| match classes[index] {
        "bridge" => message!("statutory-class-bridge"),
        "wooden_bridge" => message!("statutory-class-wooden-bridge"),
        "higher_roads" => message!("statutory-class-higher-roads"),
        _ => message!("statutory-class-municipal", width = width_class(&classes, index)),
    };
    let row = |name: Message, base: Base| vec![name.into(), base.length.into(), base.area.square_metres().into()];
    let rows = base.classes.iter().enumerate().map(|(index, (_, base))| row(name(index), *base));
    let columns = vec![
        label(message!("statutory-class")),
        figure(message!("report-column-length")),
        figure(message!("report-column-area")),
    ];
    let table = FigureTable::new(title, columns, rows.chain([row(message!("statutory-sum"), base.whole)]).collect());
    FigureTable { sum_rows: vec![classes.len()], notes: vec![note, message!("statutory-tax-note")], ..table }
}
