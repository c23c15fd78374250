//! What a sync does with versions and tags.

use serde_json::json;

use super::hubs::{MemoryHub, Moment, Watched};
use super::office::{Office, agree, point, resolving};
use crate::message::Error;
use crate::model::Crs;
use crate::sync::{Direction, Renumbered, Request, status};

fn tag(office: &Office, name: &str, version: u32) {
    office.store.write(|store| store.history().add_tag(name, version)).unwrap();
}

#[test]
fn replayed_versions_keep_their_tags_authors_and_times() {
    let hub = MemoryHub::default();
    let [a, b] = Office::several(&hub);
    a.commit("UPDATE lamp SET name = 'A'");
    a.sync(&hub).unwrap();
    b.commit("UPDATE lamp SET installed_on = '2010'");
    b.commit("UPDATE 標識 SET name = 'B'");
    tag(&b, "竣工", 2);
    let own = b.signatures().split_off(1);
    let to_push = || status(&b.store).unwrap().map(|hub| (hub.versions_to_push, hub.tags_to_push));
    assert_eq!(to_push(), Some((2, 1)));

    let synced = b.sync(&hub).unwrap();
    assert_eq!((synced.pulled, synced.pushed, synced.version), (1, 2, 4));
    assert_eq!(synced.renumbered, [Renumbered { from: 2, to: Some(3) }, Renumbered { from: 3, to: Some(4) }]);
    agree(&hub, &[&a, &b]);
    assert_eq!((&a.signatures()[2..], a.store.history().tags().unwrap()["竣工"]), (&own[..], 3));
    assert_eq!(to_push(), Some((0, 0)));
}

#[test]
fn one_delivery_imported_in_two_offices_is_there_once() {
    let hub = MemoryHub::default();
    let [a, b] = Office::several(&hub);
    b.commit("UPDATE lamp SET name = 'B'");
    for office in [&a, &b] {
        office.import("job", vec![point("pole", "p", 9.0)]);
    }
    a.sync(&hub).unwrap();
    assert_eq!(
        b.sync(&hub).unwrap().renumbered,
        [Renumbered { from: 2, to: Some(3) }, Renumbered { from: 3, to: None }]
    );
    agree(&hub, &[&a, &b]);
    assert_eq!(a.rows().len(), 4);
}

#[test]
fn a_version_that_is_replayed_twice_is_reported_once() {
    let hub = MemoryHub::default();
    let [a, b] = Office::several(&hub);
    a.commit("UPDATE lamp SET name = 'A'");
    a.sync(&hub).unwrap();
    a.commit("UPDATE lamp SET name = 'AA'");
    b.commit("UPDATE 標識 SET name = 'B'");
    let overtake = |moment| if moment == Moment::BeforeCreating { a.sync(&hub).map(drop) } else { Ok(()) };
    let synced = b.sync(&Watched { hub: &hub, at: &overtake }).unwrap();
    assert_eq!((synced.pulled, synced.pushed, synced.renumbered), (2, 1, vec![Renumbered { from: 2, to: Some(4) }]));
}

#[test]
fn conflicts_can_be_settled_one_by_one() {
    let hub = MemoryHub::default();
    let [a, b] = Office::several(&hub);
    a.commit("UPDATE lamp SET name = '甲'");
    a.sync(&hub).unwrap();
    b.commit("UPDATE lamp SET name = '乙'");
    let ours_for_a = format!("{}=ours", b.rows()["a"]["uid"]);
    let left = b.sync_as(&hub, &resolving(&[&ours_for_a])).unwrap_err();
    assert_eq!(left.conflicts().iter().map(|it| &it.uid).collect::<Vec<_>>(), [&b.rows()["b"]["uid"]]);
    assert_eq!(b.sync_as(&hub, &resolving(&[&ours_for_a, "theirs"])).unwrap().conflicts.len(), 2);
    agree(&hub, &[&a, &b]);
    assert_eq!([&a.rows()["a"]["name"], &a.rows()["b"]["name"]], ["乙", "甲"]);
}

#[test]
fn one_tag_on_two_versions_is_a_conflict_whose_settlement_reaches_everybody() {
    for (side, version) in [("ours", 3), ("theirs", 2)] {
        let hub = MemoryHub::default();
        let [a, b, c] = Office::several(&hub);
        for (office, class) in [(&a, "lamp"), (&b, "標識")] {
            office.commit(&format!("UPDATE {class} SET name = 'x'"));
            tag(office, "竣工", 2);
        }
        agree(&hub, &[&a, &c]);
        let before = b.state();
        let error = b.sync(&hub).unwrap_err();
        assert_eq!((error.conflicts()[0].uid.as_str(), b.state()), ("竣工", before));

        b.sync_as(&hub, &resolving(&[&format!("竣工={side}")])).unwrap();
        agree(&hub, &[&a, &b, &c]);
        assert_eq!(c.store.history().tags().unwrap()["竣工"], version);
        let record = c.store.history().version(4).unwrap().header.settled.remove(0);
        assert_eq!((record.ours, record.theirs), (json!(3), json!(2)));
    }
}

#[test]
fn a_tag_travels_without_a_version() {
    let hub = MemoryHub::default();
    let [a, b] = Office::several(&hub);
    tag(&a, "start", 1);
    assert_eq!(a.sync(&hub).unwrap().tags_pushed, 1);
    let synced = b.sync(&hub).unwrap();
    assert_eq!((synced.pulled, synced.tags_pulled, synced.tags_pushed, hub.packs.borrow().len()), (0, 1, 0, 2));
}

#[test]
fn pull_writes_nothing_to_the_hub_and_push_takes_nothing_from_it() {
    let hub = MemoryHub::default();
    let [a, b] = Office::several(&hub);
    let only = |direction| Request { direction, ..Request::default() };
    a.commit("UPDATE lamp SET name = 'A'");
    b.commit("UPDATE 標識 SET name = 'B'");
    assert_eq!(a.sync_as(&hub, &only(Direction::Push)).unwrap().pushed, 1);
    assert_eq!(b.sync_as(&hub, &only(Direction::Push)).unwrap_err().kind(), crate::ErrorKind::Protected);
    assert_eq!((b.sync_as(&hub, &only(Direction::Pull)).unwrap().pulled, hub.packs.borrow().len()), (1, 2));
    assert_eq!(b.sync_as(&hub, &only(Direction::Push)).unwrap().pushed, 1);
}

#[test]
fn a_first_push_that_was_killed_is_finished_by_the_next_sync() {
    for killed_at in [Moment::BeforeCreating, Moment::AfterCreating] {
        let (hub, office) = (MemoryHub::default(), Office::founding());
        let kill = |moment| {
            if moment == killed_at { Err(Error::system(crate::message::Message::foreign("killed"))) } else { Ok(()) }
        };
        office.sync(&Watched { hub: &hub, at: &kill }).unwrap_err();
        assert_eq!(status(&office.store).unwrap().unwrap().address, "hub");
        office.sync(&hub).unwrap();
        assert_eq!((Office::cloned(&hub).state(), hub.packs.borrow().len()), (office.state(), 1));
    }
}

#[test]
fn a_hub_may_start_empty_and_an_empty_ledger_adopts_it() {
    let (hub, zone) = (MemoryHub::default(), "9".parse::<Crs>().ok());
    let (a, b) = (Office::empty(zone), Office::empty(None));
    assert!(a.sync(&hub).unwrap().made_hub);
    assert!(!b.sync(&hub).unwrap().made_hub);
    assert_eq!(b.store.crs().unwrap(), zone);
    b.import("job", vec![point("pole", "p", 9.0)]);
    agree(&hub, &[&b, &a]);
}

#[test]
fn a_sync_reads_only_what_is_new() {
    let hub = MemoryHub::default();
    let [a, b] = Office::several(&hub);
    a.import("many", (0..2000).map(|id| point("pole", &id.to_string(), f64::from(id).sqrt())).collect());
    agree(&hub, &[&a, &b]);
    a.commit("UPDATE lamp SET name = 'A'");
    a.sync(&hub).unwrap();
    hub.bytes_read.set(0);
    b.sync(&hub).unwrap();
    assert_eq!(hub.bytes_read.get(), 32 + hub.packs.borrow()[2].len() as u64, "the last hash, and the new pack");
}

#[test]
fn offices_move_to_a_new_hub_with_all_that_any_of_them_had() {
    let (old, new) = (MemoryHub::default(), MemoryHub::default());
    let [a, b] = Office::several(&old);
    b.commit("UPDATE 標識 SET name = 'B'");
    tag(&b, "竣工", 2);
    b.sync(&old).unwrap();
    a.commit("UPDATE lamp SET name = 'A'");
    assert!(a.sync_naming(&new, "new").unwrap().made_hub);
    assert_eq!(b.sync_naming(&new, "new").unwrap().renumbered, [Renumbered { from: 2, to: Some(3) }]);
    agree(&new, &[&a, &b]);
    assert_eq!((a.store.history().head().unwrap(), a.store.history().tags().unwrap()["竣工"]), (3, 3));
}
