//! Offices that edit, tag, sync, race and fail at random, held against the model after every step.

use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, BTreeSet};

use super::hubs::{MemoryHub, Moment, Watched};
use super::model::{Clash, Copy, Features};
use super::office::{CLASSES, Office, agree, point, resolving};
use crate::ledger::Signature;
use crate::message::{Conflict, Error, Result, Side};
use crate::model::strategies::config;
use crate::model::{Resolution, Resolutions};
use crate::sync::{Direction, Request, Synced};

const OFFICES: usize = 3;
const COLUMNS: [&str; 4] = ["name", "幅員", "note", "geom"];

#[derive(Default)]
struct Expected {
    hub: Features,
    copies: [Copy; OFFICES],
    /// Of every version that was committed, by its message.
    signatures: BTreeMap<String, Signature>,
    dropped: usize,
    /// The clashes that were settled, whose losing values must be on record.
    settled: usize,
    tags: BTreeSet<String>,
}

struct World {
    hub: MemoryHub,
    offices: [Office; OFFICES],
    /// Decides each thing that happens, in turn.
    choices: RefCell<std::vec::IntoIter<u16>>,
    expected: RefCell<Expected>,
    /// How often each kind of thing happened.
    tally: RefCell<BTreeMap<&'static str, u32>>,
}

impl World {
    fn new(choices: Vec<u16>) -> Self {
        let hub = MemoryHub::default();
        let offices: [Office; OFFICES] = Office::several(&hub);
        let start = offices[0].rows();
        let copies = std::array::from_fn(|_| Copy { seen: start.clone(), now: start.clone(), ..Copy::default() });
        let expected = RefCell::new(Expected { hub: start, copies, ..Expected::default() });
        Self { hub, offices, choices: RefCell::new(choices.into_iter()), expected, tally: RefCell::default() }
    }

    fn below(&self, limit: usize) -> usize {
        self.choices.borrow_mut().next().map_or(limit - 1, |choice| usize::from(choice) % limit)
    }

    fn count(&self, event: &'static str) {
        *self.tally.borrow_mut().entry(event).or_default() += 1;
    }

    fn step(&self, step: usize) {
        let at = self.below(OFFICES);
        let office = &self.offices[at];
        let signature = Signature {
            author: format!("office {at}"),
            time: format!("2024-04-01T09:{:02}:{:02}+09:00", step / 60, step % 60),
            message: format!("step {step}"),
        };
        let version = match self.below(16) {
            0..7 => {
                (0..self.below(3)).for_each(|edit| office.edit(&self.any_edit(office, &format!("{step}.{edit}"))));
                office.commit_as(&self.any_edit(office, &step.to_string()), signature.clone())
            }
            7 => {
                // Offices that do this get the same feature, as from one delivered file.
                let delivery = format!("delivery {}", self.below(3));
                self.count("import");
                office.import_as(&delivery, vec![point("pole", &delivery, 4.0).with("note", "new")], signature.clone())
            }
            8 => return self.tag(office),
            _ => return self.sync(at, true),
        };
        let mut expected = self.expected.borrow_mut();
        expected.signatures.extend(version.map(|_| (signature.message.clone(), signature)));
        let (copy, rows) = (&mut expected.copies[at], office.rows());
        let is_delivered = |id: &String| id.starts_with("delivery") && !copy.now.contains_key(id);
        copy.imported.extend(rows.clone().into_iter().filter(|(id, _)| is_delivered(id)));
        copy.now = rows;
    }

    fn tag(&self, office: &Office) {
        let name = format!("t{}", self.below(6));
        if office.store.write(|store| store.history().add_tag(&name, store.history().head()?)).is_ok() {
            self.expected.borrow_mut().tags.insert(name);
        }
    }

    /// Values are few, so that offices often make the same change or take one back.
    fn any_edit(&self, office: &Office, new_id: &str) -> String {
        let rows: Vec<_> = office.rows().into_values().collect();
        let (column, value) = (COLUMNS[self.below(COLUMNS.len())], self.below(4));
        let Some(row) = rows.get(self.below(rows.len() + 1)).filter(|_| self.below(6) > 0) else {
            let class = CLASSES[self.below(CLASSES.len())];
            return format!("INSERT INTO {class} (geom, gis_id) VALUES (point_at({value}), '{new_id}')");
        };
        let (class, that_one) = (&row["class"], format!("WHERE gis_id = '{}'", row["gis_id"]));
        match (self.below(12), column) {
            _ if !office.columns(class).iter().any(|name| name == column) => {
                format!("ALTER TABLE {class} ADD {column} TEXT")
            }
            (0 | 1, _) => format!("DELETE FROM {class} {that_one}"),
            (_, "geom") => format!("UPDATE {class} SET geom = point_at({value}) {that_one}"),
            (2, "幅員" | "note") => format!("ALTER TABLE {class} DROP {column}"),
            (3, _) => format!("UPDATE {class} SET {column} = NULL {that_one}"),
            (4, _) => format!("UPDATE {class} SET {column} = 'v{value}'"),
            _ => format!("UPDATE {class} SET {column} = 'v{value}' {that_one}"),
        }
    }

    fn any_request(&self) -> Request {
        let side = [None, Some(Side::Ours), Some(Side::Theirs)][self.below(3)];
        let resolutions = Resolutions(side.map(|side| Resolution { uid: None, side }).into_iter().collect());
        let direction = *[Direction::Pull, Direction::Push].get(self.below(8)).unwrap_or(&Direction::Both);
        Request { direction, resolutions, ..Request::default() }
    }

    /// A sync that may fail at any moment. While it pushes, another office may get in first, or right after it.
    fn sync(&self, at: usize, may_be_overtaken: bool) {
        let (office, request) = (&self.offices[at], self.any_request());
        let side = request.resolutions.side_for("");
        let (before, has_pulled, last_moment) = (office.state(), Cell::new(false), Cell::new(Moment::Reading));
        let step_in = |moment| -> Result<()> {
            match moment {
                Moment::Reading => {}
                Moment::BeforeCreating => self.expect_pull(at, side),
                Moment::AfterCreating => self.expect_push(at),
            }
            last_moment.set(moment);
            has_pulled.set(has_pulled.get() || moment != Moment::Reading);
            if moment != Moment::Reading && may_be_overtaken && self.below(4) == 0 {
                self.count("overtaken");
                self.sync((at + 1 + self.below(OFFICES - 1)) % OFFICES, false);
            }
            match self.below(if moment == Moment::Reading { 25 } else { 6 }) {
                0 => Err(Error::system(crate::message::Message::foreign(format!("failed {moment:?}")))),
                _ => Ok(()),
            }
        };
        let mut synced = Synced::default();
        let result = office.try_sync(&Watched { hub: &self.hub, at: &step_in }, &request, &mut synced);
        self.note(&synced);
        match &result {
            Ok(()) if last_moment.get() == Moment::AfterCreating => {}
            Ok(()) => self.expect_pull(at, side),
            Err(error) => self.expect_failure(at, error),
        }
        assert!(result.is_ok() || has_pulled.get() || office.state() == before, "a failed pull changed something");
        assert_eq!(office.rows(), self.expected.borrow().copies[at].now, "office {at} after {result:?}");
    }

    fn note(&self, synced: &Synced) {
        self.expected.borrow_mut().dropped += synced.renumbered.iter().filter(|moved| moved.to.is_none()).count();
        synced
            .renumbered
            .iter()
            .for_each(|moved| self.count(if moved.to.is_some() { "renumbered" } else { "dropped" }));
    }

    fn expect_pull(&self, at: usize, side: Option<Side>) {
        let mut expected = self.expected.borrow_mut();
        let (copy, clashes) = expected.copies[at].pulled(&expected.hub, side.unwrap_or(Side::Theirs));
        assert!(side.is_some() || clashes.is_empty(), "settled without being asked: {clashes:?}");
        clashes.iter().for_each(|_| self.count("settled"));
        expected.settled += clashes.len();
        expected.copies[at] = copy;
    }

    fn expect_push(&self, at: usize) {
        let expected = &mut *self.expected.borrow_mut();
        expected.hub = expected.copies[at].now.clone();
        expected.copies[at].seen = expected.hub.clone();
        expected.copies[at].imported.clear();
    }

    fn expect_failure(&self, at: usize, error: &Error) {
        match &*error.cause() {
            "failed Reading" => self.count("failed while pulling"),
            "failed BeforeCreating" => self.count("failed before the push"),
            "failed AfterCreating" => self.count("failed after the push"),
            cause if cause.starts_with("the hub has versions that this ledger lacks") => self.count("push refused"),
            _ if !error.conflicts().is_empty() => {
                let (_, clashes) = self.expected.borrow().copies[at].pulled(&self.expected.borrow().hub, Side::Ours);
                let of_features = error.conflicts().iter().filter(|conflict| conflict.class != "tag");
                assert_eq!(of_features.map(|conflict| self.clash(conflict)).collect::<BTreeSet<_>>(), clashes);
                self.count("conflict");
            }
            _ => panic!("{error}"),
        }
    }

    fn clash(&self, conflict: &Conflict) -> Clash {
        let expected = self.expected.borrow();
        let mut known = expected.hub.iter().chain(expected.copies.iter().flat_map(|copy| &copy.now));
        let (id, _) = known.find(|(_, cells)| cells["uid"] == conflict.uid).expect("one side has the feature");
        (id.clone(), conflict.column.clone())
    }

    /// Everybody syncs without mishap. No version may then be doubled, or be gone unless that was said.
    fn finish(&self) {
        for (at, office) in self.offices.iter().enumerate() {
            self.note(&office.sync_as(&self.hub, &resolving(&["ours"])).unwrap());
            self.expect_pull(at, Some(Side::Ours));
            self.expect_push(at);
        }
        let latecomer = Office::cloned(&self.hub);
        agree(&self.hub, &self.offices.iter().chain([&latecomer]).collect::<Vec<_>>());
        let (expected, versions) = (self.expected.borrow(), latecomer.store.history().versions(1..=u32::MAX).unwrap());
        assert_eq!(latecomer.rows(), expected.hub);
        assert_eq!(latecomer.store.history().tags().unwrap().into_keys().collect::<BTreeSet<_>>(), expected.tags);

        let mut unseen = expected.signatures.clone();
        for signature in latecomer.signatures().into_iter().filter(|it| it.message.starts_with("step")) {
            assert_eq!(unseen.remove(&signature.message), Some(signature));
        }
        assert_eq!(unseen.len(), expected.dropped, "{unseen:?}");
        let on_record = versions.iter().flat_map(|version| &version.header.settled).filter(|it| it.class != "tag");
        assert_eq!(on_record.count(), expected.settled);
    }
}

fn simulate(cases: u32) {
    let happened = RefCell::new(BTreeSet::new());
    // A history takes seconds, so one that fails is not shrunk for long.
    let config = proptest::test_runner::Config { max_shrink_iters: 20, ..config(cases) };
    proptest::proptest!(config, |(choices in proptest::collection::vec(0..u16::MAX, 2000))| {
        let world = World::new(choices);
        (0..80).for_each(|step| world.step(step));
        world.finish();
        happened.borrow_mut().extend(world.tally.take().into_keys());
    });
    assert_eq!(happened.borrow().len(), 10, "some kind of event never came up: {happened:?}");
}

#[test]
fn offices_that_edit_sync_and_fail_at_random_end_as_the_model_says() {
    simulate(4);
}

#[test]
#[ignore = "takes minutes"]
fn and_so_do_many_more() {
    simulate(60);
}
