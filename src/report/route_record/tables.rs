//! Lays a route's record out as five sheets. What the ledger does not know is left blank, to be filled in by hand.

use super::structures::Structure;
use super::{RouteRecord, SectionRow};
use crate::message::Message;
use crate::report::tables::{Cell, FigureTable, Purpose, number, table, text};
use crate::report::totals::tables::summary_rows;

/// One line under an item: what it is about, its words, and its figure.
type Line = (Cell, Cell, Cell);

impl RouteRecord {
    pub(in crate::report) fn tables(&self) -> Vec<FigureTable> {
        let list = |title: Message, name: Message, more: Vec<_>, rows: &[Structure]| {
            let place = [
                text("name", name),
                text("section_number", message!("statutory-section-number")),
                text("from", message!("report-structures-from")),
                text("to", message!("report-structures-to")),
                number("length", message!("report-column-length"), 1),
                number("width", message!("statutory-width"), 1),
            ];
            table(title, &[place.to_vec(), more].concat(), rows.iter().map(|row| (None, row)))
        };
        let built = || {
            vec![
                number("area", message!("report-column-area"), 1),
                text("kind", message!("statutory-construction")),
                text("installed_on", message!("statutory-built")),
            ]
        };
        let crossing =
            vec![text("railway", message!("statutory-railway")), text("kind", message!("statutory-crossing-kind"))];
        let name = message!("report-structures-name");
        let tables = [
            self.items(),
            self.section_list(),
            list(message!("statutory-bridge-list"), name.clone(), built(), &self.bridges),
            list(message!("statutory-tunnel-list"), name.clone(), built(), &self.tunnels),
            list(message!("statutory-crossing-list"), name, crossing, &self.railway_crossings),
        ];
        let with_note = |mut table: FigureTable| {
            table.notes.insert(0, message!("statutory-record-note", route = &self.name, day = &self.on));
            table.with_needed_decimals()
        };
        tables.map(with_note).into()
    }

    fn items(&self) -> FigureTable {
        let registered = |column: &str| Cell::from(self.register.get(column).map(ToString::to_string).as_deref());
        let said = |words: Cell| vec![(Cell::Empty, words, Cell::Empty)];
        let part = |name: Message, column: &str| (name.into(), registered(column), Cell::Empty);
        let figure = |name: Message, own: Option<f64>, column: &str| {
            (name.into(), Cell::Empty, self.register.get(column).map(Cell::from).unwrap_or(own.into()))
        };
        let mut lengths: Vec<Line> = summary_rows(&self.totals)
            .into_iter()
            .map(|(item, part, figure)| (item.into(), part, figure.into()))
            .collect();
        let mut areas = lengths.split_off(lengths.len() - 3);
        areas.extend([
            figure(message!("statutory-state-land"), None, "国有地"),
            figure(message!("statutory-local-land"), None, "地方公共団体有地"),
            figure(message!("statutory-private-land"), None, "民有地"),
        ]);
        let extremes = vec![
            figure(message!("statutory-min-width"), self.min_carriageway_width, ""),
            figure(message!("statutory-min-radius"), self.min_radius, "最小曲線半径"),
            figure(message!("statutory-max-grade"), self.max_grade, "最急縦断勾配"),
        ];
        let mut tolls = self.stretches(|section| section.toll.then_some(Cell::Empty));
        tolls.push(figure(message!("statutory-toll-length"), Some(self.totals.toll.metres()), ""));
        tolls.push(part(message!("statutory-toll-period"), "料金徴収期間"));
        let ways = Vec::from_iter(self.railway_crossings.iter().filter_map(|it| it.kind.as_deref()));
        let ways = Vec::from_iter(std::collections::BTreeSet::from_iter(ways)).join("、");
        let identity = vec![
            (Cell::Empty, self.name.as_str().into(), Cell::Empty),
            part(message!("statutory-route-number"), "route_number"),
            part(message!("statutory-grade"), "grade"),
            part(message!("statutory-manager"), "manager"),
        ];
        let items: [(Message, Vec<Line>); 15] = [
            (message!("statutory-item-1"), said(self.road_kind.as_str().into())),
            (message!("statutory-item-2"), identity),
            (message!("statutory-item-3"), said(registered("designated_on"))),
            (
                message!("statutory-item-4"),
                vec![
                    part(message!("statutory-origin"), "origin"),
                    part(message!("statutory-destination"), "destination"),
                ],
            ),
            (message!("statutory-item-5"), said(registered("via"))),
            (message!("statutory-item-6"), self.stretches(|section| section.opened_on.as_deref().map(Cell::from))),
            (message!("statutory-item-7"), lengths),
            (message!("statutory-item-8"), areas),
            (message!("statutory-item-9"), extremes),
            (
                message!("statutory-item-10"),
                vec![(
                    message!("statutory-count", count = self.railway_crossings.len()).into(),
                    ways.as_str().into(),
                    Cell::Empty,
                )],
            ),
            (message!("statutory-item-11"), tolls),
            (message!("statutory-item-12"), said(registered("兼用工作物"))),
            (message!("statutory-item-13"), said(registered("占用物件"))),
            (message!("statutory-item-14"), said(registered("道路一体建物"))),
            (message!("statutory-item-15"), said(registered("協定利便施設"))),
        ];
        let mut rows = Vec::new();
        for (number, (item, mut lines)) in (1..).zip(items) {
            lines.extend(lines.is_empty().then(Line::default));
            let mut head = [Cell::Text(format!("{number}")), item.into()];
            rows.extend(
                lines.into_iter().map(|(part, words, figure)| {
                    [std::mem::take(&mut head).to_vec(), vec![part, words, figure]].concat()
                }),
            );
        }
        let headings = [
            message!("statutory-item-number"),
            message!("statutory-item"),
            message!("statutory-part"),
            message!("statutory-content"),
        ];
        let columns =
            [headings.map(|heading| text("", heading)).to_vec(), vec![number("", message!("statutory-figure"), 1)]];
        let assumed = (!self.is_registered).then_some(message!("statutory-record-kind-assumed"));
        let notes = [message!("statutory-items-note")].into_iter().chain(assumed).collect();
        FigureTable {
            notes,
            purpose: Purpose::Form,
            ..FigureTable::new(message!("statutory-items"), columns.concat(), rows)
        }
    }

    /// A line for each run of sections of which `words` says the same.
    fn stretches(&self, words: impl Fn(&SectionRow) -> Option<Cell>) -> Vec<Line> {
        let line = |run: &[SectionRow]| {
            let end = |station: &Option<String>, section: &SectionRow| {
                station.clone().or(section.section_number.clone()).unwrap_or_default()
            };
            let (first, last) = (run.first()?, run.last()?);
            let stretch = message!("report-selected-stretch", from = end(&first.from, first), to = end(&last.to, last));
            Some((stretch.into(), words(first)?, Cell::Empty))
        };
        self.sections.chunk_by(|a, b| words(a) == words(b)).filter_map(line).collect()
    }

    fn section_list(&self) -> FigureTable {
        let columns = [
            text("section_number", message!("statutory-section-number")),
            text("from", message!("report-structures-from")),
            text("to", message!("report-structures-to")),
            text("usage", message!("statutory-usage")),
            text("structure", message!("statutory-structure")),
            number("length", message!("report-column-length"), 1),
            number("cumulative_length", message!("statutory-cumulative"), 1),
            number("carriageway_width", message!("statutory-carriageway-width"), 1),
            number("roadway_width", message!("statutory-roadway-width"), 1),
            number("site_width", message!("statutory-site-width"), 1),
            text("improved", message!("statutory-state")),
            text("surface", message!("statutory-surface")),
            text("", message!("statutory-remarks")),
        ];
        let mut list = table(message!("statutory-section-list"), &columns, self.sections.iter().map(|row| (None, row)));
        for (cells, section) in list.rows.iter_mut().zip(&self.sections) {
            cells[columns.len() - 1] = match (section.impassable, section.toll) {
                (true, _) => message!("statutory-remark-impassable").into(),
                (_, true) => message!("statutory-remark-toll").into(),
                _ => Cell::Empty,
            };
        }
        if !self.sections.is_empty() {
            let mut sum = vec![Cell::Empty; columns.len()];
            (sum[0], sum[5], sum[6]) =
                (message!("statutory-sum").into(), self.totals.length.total.into(), self.totals.length.actual.into());
            list.sum_rows.push(list.rows.len());
            list.rows.push(sum);
        }
        list
    }
}
