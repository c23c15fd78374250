//! Offices that import editions, edit, export, revert, restore backups and sync at random.
//!
//! Every value that anybody writes is a new one. So the test can demand that each is found in the end, and that an import
//! changes no cell but those that its source changed.

use std::collections::{BTreeMap, BTreeSet};

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::Value;

use crate::assert_same;
use crate::common::{LEDGER, Office};

/// The supplier's list has the first two. Only the offices fill the third.
const COLUMNS: [&str; 3] = ["type", "owner", "name"];

/// The cells of each lamp, by its `gis_id`.
type Lamps = BTreeMap<String, [String; 3]>;

/// What the test knows of a ledger or of the hub. A backup keeps it too.
#[derive(Clone, Default)]
struct Knowledge {
    /// The base of the next import is no older than this edition.
    edition: usize,
    /// Whether the base has moved since the last sync.
    has_moved_base: bool,
    /// How often the hub's base had moved by the last sync.
    hub_moves: usize,
    /// The text of the last export, with every edit that was made in it.
    export: Option<String>,
}

struct Branch {
    office: Office,
    knows: Knowledge,
    backup: Option<(Vec<u8>, Knowledge)>,
}

struct World {
    branches: Vec<Branch>,
    hub: Knowledge,
    editions: Vec<Lamps>,
    /// Every value that was in a layer after a command, with its feature's uid.
    committed: BTreeSet<(String, String)>,
    choices: std::vec::IntoIter<u16>,
    /// What has been done, for the message of a failure.
    story: Vec<String>,
}

fn lamps(office: &Office) -> Lamps {
    rows(office).into_iter().map(|(_, id, cells)| (id, cells)).collect()
}

fn rows(office: &Office) -> Vec<(String, String, [String; 3])> {
    let db = office.connect();
    let mut statement = db.prepare("SELECT uid, gis_id, type, owner, name FROM lamp").unwrap();
    let text = |row: &rusqlite::Row, index: usize| row.get_unwrap::<_, Option<String>>(index).unwrap_or_default();
    let row = |row: &rusqlite::Row| Ok((text(row, 0), text(row, 1), [2, 3, 4].map(|index| text(row, index))));
    let rows: Vec<_> = statement.query_map([], row).unwrap().map(Result::unwrap).collect();
    assert_eq!(rows.iter().map(|row| &row.1).collect::<BTreeSet<_>>().len(), rows.len(), "a lamp is doubled: {rows:?}");
    rows
}

/// The cells that differ, as lamp and column. A lamp that only one side has differs in every column.
fn differences(before: &Lamps, after: &Lamps) -> BTreeSet<(String, usize)> {
    let cell = |lamps: &Lamps, id: &String, column: usize| lamps.get(id).map(|cells| cells[column].clone());
    let cells = before.keys().chain(after.keys()).flat_map(|id| (0..3).map(move |column| (id.clone(), column)));
    cells.filter(|(id, column)| cell(before, id, *column) != cell(after, id, *column)).collect()
}

fn write_edition(office: &Office, edition: &Lamps) {
    let row = |(id, [kind, owner, _]): (&String, &[String; 3])| format!("{id},{},0,{kind},{owner}\n", &id[1..]);
    office.write("lamp.csv", format!("gis_id,north,east,type,owner\n{}", edition.iter().map(row).collect::<String>()));
}

impl World {
    fn new(choices: Vec<u16>) -> Self {
        let lamp =
            |number| (format!("L{number}"), [format!("type-{number}"), format!("owner-{number}"), String::new()]);
        let (first, offices): (Lamps, [Office; 3]) =
            ((0..6).map(lamp).collect(), std::array::from_fn(|_| Office::new()));
        write_edition(&offices[0], &first);
        offices[0].run(&["import", "lamp.csv", "--crs", "9"]);
        offices[0].run(&["sync", "hub"]);
        for office in &offices[1..] {
            office.run(&["clone", offices[0].path("hub").to_str().unwrap()]);
        }
        Self {
            branches: offices.map(|office| Branch { office, knows: Knowledge::default(), backup: None }).into(),
            hub: Knowledge::default(),
            editions: vec![first],
            committed: BTreeSet::new(),
            choices: choices.into_iter(),
            story: Vec::new(),
        }
    }

    fn below(&mut self, limit: usize) -> usize {
        self.choices.next().map_or(0, |choice| usize::from(choice) % limit)
    }

    fn any_side(&mut self) -> &'static str {
        ["ours", "theirs"][self.below(2)]
    }

    fn any_lamp(&mut self, lamps: &Lamps) -> Option<String> {
        lamps.keys().nth(self.below(lamps.len().max(1))).cloned()
    }

    fn run(&mut self, at: usize, words: &[&str]) -> Value {
        self.story.push(format!("{at}: {}", words.join(" ")));
        let result = self.branches[at].office.json(words);
        for (uid, _, cells) in rows(&self.branches[at].office) {
            self.committed
                .extend(cells.into_iter().filter(|value| !value.is_empty()).map(|value| (uid.clone(), value)));
        }
        result
    }

    fn step(&mut self, step: usize) {
        let (at, value) = (self.below(self.branches.len()), format!("v{step}-"));
        match self.below(16) {
            0..4 => self.edit(at, &value),
            4..7 => self.import_edition(at, step, &value),
            7 => self.export(at),
            8 | 9 => self.import_export(at, &value),
            10 => self.revert(at),
            11 | 12 => self.back_up_or_restore(at),
            _ => self.sync(at),
        }
    }

    fn edit(&mut self, at: usize, value: &str) {
        let Some(id) = self.any_lamp(&lamps(&self.branches[at].office)) else { return };
        let sql = match COLUMNS.get(self.below(10) / 3) {
            Some(column) => format!("UPDATE lamp SET {column} = '{value}' WHERE gis_id = '{id}'"),
            None => format!("DELETE FROM lamp WHERE gis_id = '{id}'"),
        };
        self.branches[at].office.edit(&sql);
        self.run(at, &["commit", "-m", &format!("{value} {sql}")]);
    }

    /// The supplier changes one thing or nothing, and sends the list to one office.
    fn import_edition(&mut self, at: usize, step: usize, value: &str) {
        let mut edition = self.editions.last().unwrap().clone();
        let (id, column) = (self.any_lamp(&edition).unwrap(), self.below(2));
        match self.below(6) {
            0 => {}
            1 if edition.len() > 3 => drop(edition.remove(&id)),
            2 => drop(edition.insert(format!("L{}", 10 + step), [value.into(), format!("{value}o"), String::new()])),
            _ => edition.get_mut(&id).unwrap()[column] = value.into(),
        }
        let news = differences(self.editions.last().unwrap(), &edition);
        self.story.push(format!("the supplier changes {news:?} to {value}"));
        write_edition(&self.branches[at].office, &edition);
        self.editions.push(edition.clone());

        let (before, side) = (lamps(&self.branches[at].office), self.any_side());
        self.run(at, &["import", "lamp.csv", "--dataset", "lamp", "--resolve", side]);
        let after = lamps(&self.branches[at].office);
        let since_base = self.editions[self.branches[at].knows.edition..].windows(2);
        let changed: BTreeSet<_> = since_base.flat_map(|pair| differences(&pair[0], &pair[1])).collect();
        self.assert_only(&changed, &before, &after);
        for (id, column) in news.iter().filter(|(_, column)| side == "theirs" && *column < 2) {
            let cell = |lamps: &Lamps| lamps.get(id).map(|cells| cells[*column].clone());
            let may_be_gone = !edition.contains_key(id) && self.branches[at].knows.edition + 2 < self.editions.len();
            assert!(may_be_gone || cell(&after) == cell(&edition), "{id} was not applied: {:#?}", self.story);
        }
        let again = self.run(at, &["import", "lamp.csv", "--dataset", "lamp"]);
        assert_eq!(again["version"], Value::Null, "{:#?}", self.story);
        let knows = &mut self.branches[at].knows;
        (knows.edition, knows.has_moved_base) = (self.editions.len() - 1, true);
    }

    /// A conflict over a removal is settled for the whole lamp, so one cell of the source's can bring a lamp back.
    #[track_caller]
    fn assert_only(&self, changed_by_source: &BTreeSet<(String, usize)>, before: &Lamps, after: &Lamps) {
        for (id, column) in differences(before, after) {
            let is_brought_back = !before.contains_key(&id) && changed_by_source.iter().any(|cell| cell.0 == id);
            let is_allowed = is_brought_back || changed_by_source.contains(&(id.clone(), column));
            assert!(is_allowed, "the import changed {} of {id}: {:#?}", COLUMNS[column], self.story);
        }
    }

    fn export(&mut self, at: usize) {
        if !lamps(&self.branches[at].office).is_empty() {
            self.run(at, &["export", "work.csv", "--force"]);
            let text = String::from_utf8(self.branches[at].office.read("work.csv")).unwrap();
            self.branches[at].knows.export = Some(text);
        }
    }

    /// Changes one cell of the last export, however old that is, and imports it.
    fn import_export(&mut self, at: usize, value: &str) {
        let Some(text) = self.branches[at].knows.export.take() else { return self.export(at) };
        let mut table: Vec<Vec<&str>> = text.lines().map(|line| line.split(',').collect()).collect();
        let (row, column) = (1 + self.below(table.len() - 1), self.below(3));
        let place = |heading| table[0].iter().position(|it| it.trim_matches('"') == heading).unwrap();
        let (id, cell) = (table[row][place("gis_id")].trim_matches('"').to_owned(), place(COLUMNS[column]));
        table[row][cell] = value;
        self.story.push(format!("{} of {id} becomes {value} in the export", COLUMNS[column]));
        self.branches[at]
            .office
            .write("returned.csv", table.iter().map(|row| row.join(",") + "\n").collect::<String>());

        let (before, side) = (lamps(&self.branches[at].office), self.any_side());
        self.run(at, &["import", "returned.csv", "--resolve", side]);
        let after = lamps(&self.branches[at].office);
        self.assert_only(&[(id.clone(), column)].into(), &before, &after);
        assert!(side == "ours" || after[&id][column] == value, "the edit was not applied: {:#?}", self.story);
    }

    fn revert(&mut self, at: usize) {
        let head = self.branches[at].office.json(&["info"])["version"].as_u64().unwrap() as usize;
        if head > 1 {
            let (version, side) = ((head - self.below((head - 1).min(4))).to_string(), self.any_side());
            self.run(at, &["revert", &version, "--resolve", side]);
            let log = self.branches[at].office.json(&["log"]);
            // Undoing an import, or the undoing of one, takes the base back too.
            if log[0]["message"].as_str().unwrap().ends_with("Import lamp.csv") {
                let knows = &mut self.branches[at].knows;
                (knows.edition, knows.has_moved_base) = (0, true);
            }
        }
    }

    /// The office syncs before it loses its disk, since no program can keep what was only there.
    fn back_up_or_restore(&mut self, at: usize) {
        let Some((bytes, knows)) = self.branches[at].backup.take() else {
            self.story.push(format!("{at}: back up"));
            let branch = &mut self.branches[at];
            branch.backup = Some((branch.office.read(LEDGER), branch.knows.clone()));
            return;
        };
        self.sync(at);
        let synced = lamps(&self.branches[at].office);
        self.story.push(format!("{at}: restore"));
        self.branches[at].office.write(LEDGER, bytes);
        self.branches[at].knows = knows;
        if self.below(2) == 0 {
            assert_eq!(self.run(at, &["sync"])["pushed"], 0, "{:#?}", self.story);
            assert_eq!(lamps(&self.branches[at].office), synced, "{:#?}", self.story);
            self.share_base(at);
        }
    }

    fn sync(&mut self, at: usize) {
        let side = self.any_side();
        self.run(at, &["sync", "--resolve", side]);
        self.share_base(at);
    }

    fn share_base(&mut self, at: usize) {
        let (knows, hub) = (&mut self.branches[at].knows, &mut self.hub);
        if std::mem::take(&mut knows.has_moved_base) {
            hub.edition = if knows.hub_moves == hub.hub_moves { knows.edition } else { hub.edition.min(knows.edition) };
            hub.hub_moves += 1;
        }
        (knows.edition, knows.hub_moves) = (hub.edition, hub.hub_moves);
    }

    fn finish(&mut self) {
        [0, 1, 2, 0, 1].into_iter().for_each(|at| self.sync(at));
        assert_same(&self.branches.iter().map(|branch| &branch.office).collect::<Vec<_>>());
        let (office, mut logs) = (&self.branches[0].office, BTreeMap::new());
        for (uid, value) in &self.committed {
            let log = logs.entry(uid).or_insert_with(|| {
                let entries = office.json(&["log", uid]).as_array().unwrap().clone();
                entries.iter().map(|entry| format!("{} {}", entry["columns"], entry["settled"])).collect::<String>()
            });
            assert!(log.contains(&format!("\"{value}\"")), "{value} of {uid} is lost: {:#?}", self.story);
        }
        let log = office.json(&["log"]);
        let messages = log.as_array().unwrap().iter().map(|entry| entry["message"].as_str().unwrap());
        let commits: Vec<&str> = messages.filter(|message| message.starts_with('v')).collect();
        assert_eq!(commits.iter().collect::<BTreeSet<_>>().len(), commits.len(), "pushed twice: {:#?}", self.story);
    }
}

fn simulate(cases: u32) {
    // A history takes seconds, and a failure tells its own story, so none is shrunk.
    let config = ProptestConfig {
        cases,
        max_shrink_iters: 0,
        rng_seed: RngSeed::Fixed(0),
        failure_persistence: None,
        ..ProptestConfig::default()
    };
    proptest!(config, |(choices in proptest::collection::vec(0..u16::MAX, 400))| {
        let mut world = World::new(choices);
        (0..50).for_each(|step| world.step(step));
        world.finish();
    });
}

#[test]
fn no_committed_value_is_lost_and_no_import_changes_what_its_source_did_not() {
    simulate(3);
}

#[test]
#[ignore = "takes minutes"]
fn nor_in_many_more_histories() {
    simulate(40);
}
