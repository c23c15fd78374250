//! Hubs that must not be used. Each is refused by name, and the ledger stays as it was.

use std::io::Write;

use super::hubs::{MemoryHub, Moment, Watched};
use super::office::{Office, agree};
use crate::ErrorKind::{self, Input, Protected, System};
use crate::message::{Error, Result};
use crate::model::strategies::config;
use crate::sync::hub::Hub;
use crate::sync::link::Link;
use crate::sync::pack::chunks::ChunkWriter;
use crate::sync::pack::{PackHeader, PackWriter};
use crate::sync::{Direction, Request, status};

/// A hub of three packs, an office that has seen all, and one that has seen the first and has a version of its own.
fn offices() -> (MemoryHub, Office, Office) {
    let hub = MemoryHub::default();
    let [ahead, behind] = Office::several(&hub);
    for name in ["one", "two"] {
        ahead.commit(&format!("UPDATE lamp SET name = '{name}'"));
        ahead.sync(&hub).unwrap();
    }
    behind.commit("UPDATE 標識 SET name = 'own'");
    (hub, ahead, behind)
}

#[track_caller]
fn assert_refused(office: &Office, hub: &MemoryHub, kind: ErrorKind, words: &str) {
    let before = (office.state(), status(&office.store).unwrap(), hub.packs.borrow().clone());
    let error = office.sync(hub).unwrap_err();
    assert!(error.cause().contains(words) && error.kind() == kind && error.next_step().is_some(), "{error:?}");
    assert!((office.state(), status(&office.store).unwrap(), hub.packs.borrow().clone()) == before);
    office.assert_sound();
}

/// The hub with one more pack, whose hashes are right whatever it holds.
fn with_pack(hub: &MemoryHub, office: &Office, fill: impl Fn(&mut PackWriter) -> Result<()>) -> MemoryHub {
    let (hub, link) = (hub.clone(), Link::load(&office.store).unwrap().unwrap());
    let ledger = office.store.identity().unwrap();
    let header = PackHeader { ledger, hub: link.id, number: link.packs + 1, previous: link.hash, crs: String::new() };
    let created = hub.create(header.number, &mut |out| {
        let mut pack = PackWriter::new(out, &header, &|_| ())?;
        fill(&mut pack)?;
        pack.finish().map(drop)
    });
    created.map(|_| hub).unwrap()
}

#[test]
fn a_cut_pack() {
    let (hub, ahead, behind) = offices();
    hub.packs.borrow_mut()[2].pop();
    for office in [&ahead, &behind] {
        assert_refused(office, &hub, System, "pack 3 is cut short");
    }
}

#[test]
fn an_altered_pack() {
    let (hub, _, behind) = offices();
    hub.packs.borrow_mut()[2][300] ^= 1;
    assert_refused(&behind, &hub, System, "pack 3 is damaged or was altered");
}

#[test]
fn packs_that_changed_places() {
    let (hub, _, behind) = offices();
    hub.packs.borrow_mut().swap(1, 2);
    assert_refused(&behind, &hub, System, "it says that it is pack 3");
}

#[test]
fn a_gap() {
    let (hub, _, behind) = offices();
    hub.packs.borrow_mut()[1].clear();
    assert_refused(&behind, &hub, System, "the hub has a gap: pack 2 is missing");
}

#[test]
fn a_hub_that_was_rolled_back_even_once_others_have_pushed_to_it() {
    let (hub, ahead, behind) = offices();
    let lost = hub.packs.borrow_mut().split_off(1);
    for round in 0..4 {
        assert_refused(&ahead, &hub, System, "the hub was rolled back");
        behind.commit(&format!("UPDATE 標識 SET name = '{round}'"));
        behind.sync(&hub).unwrap();
    }
    assert!(ahead.sync_naming(&hub, "another drive letter").unwrap_err().cause().contains("rolled back"));
    hub.packs.borrow_mut()[2] = lost[1].clone();
    assert_refused(&Office::empty(None), &hub, System, "it does not follow the pack before it");
}

#[test]
fn a_hub_that_is_missing_is_not_made_again() {
    let (_, ahead, _) = offices();
    assert_refused(&ahead, &MemoryHub::default(), System, "the hub is missing");
    assert_eq!(ahead.sync_naming(&MemoryHub::default(), "hub").unwrap_err().cause(), "the hub is missing");
    let pull = Request { direction: Direction::Pull, ..Request::default() };
    assert_eq!(Office::empty(None).sync_as(&MemoryHub::default(), &pull).unwrap_err().cause(), "there is no hub here");
}

#[test]
fn a_new_hub_that_cannot_be_made_does_not_displace_the_old() {
    let (_, ahead, _) = offices();
    let read_only = |moment| {
        if moment == Moment::BeforeCreating {
            Err(Error::system(crate::message::Message::foreign("read-only")))
        } else {
            Ok(())
        }
    };
    ahead.sync_naming(&Watched { hub: &MemoryHub::default(), at: &read_only }, "typo").unwrap_err();
    assert_eq!(status(&ahead.store).unwrap().unwrap().address, "hub");
}

#[test]
fn a_hub_that_was_replaced_until_it_is_named() {
    let ((_, ahead, behind), new) = (offices(), MemoryHub::default());
    ahead.sync_naming(&new, "new").unwrap();
    assert_refused(&behind, &new, System, "the hub was replaced");
    behind.sync_naming(&new, "hub").unwrap();
    agree(&new, &[&ahead, &behind]);
}

#[test]
fn another_ledgers_hub() {
    let ((hub, ..), (_, stranger, _)) = (offices(), offices());
    for office in [&Office::founding(), &stranger] {
        assert_refused(office, &hub, Input, "another ledger's hub");
        assert_eq!(office.sync_naming(&hub, "theirs").unwrap_err().cause(), "this is another ledger's hub");
    }
}

#[test]
fn another_coordinate_system() {
    assert_refused(&Office::empty("9".parse().ok()), &offices().0, Input, "the hub's coordinate system is");
}

#[test]
fn a_newer_format() {
    let (hub, ahead, _) = offices();
    let created = hub.create(4, &mut |out| {
        let mut blocks = ChunkWriter::new(out, &|_| ())?;
        blocks.write_all(b"\x03 and whatever the future brings")?;
        blocks.finish().map(drop)
    });
    created.unwrap();
    assert_refused(&ahead, &hub, Input, "pack 4 has the newer format 3");
}

#[test]
fn uncommitted_edits() {
    let (hub, _, behind) = offices();
    behind.edit("UPDATE lamp SET name = 'unsaved work'");
    assert_eq!(behind.sync(&hub).unwrap_err().kind(), Protected);
    assert_eq!(behind.rows()["a"]["name"], "unsaved work");
}

#[test]
fn a_full_disk_while_the_pack_is_written() {
    let (_, ahead, _) = offices();
    let header = PackHeader { ledger: String::new(), hub: [0; 16], number: 1, previous: [0; 32], crs: String::new() };
    for room in [0, 50, 200] {
        let mut disk = &mut vec![0; room][..];
        let written = PackWriter::new(&mut disk, &header, &|_| ()).and_then(|mut pack| {
            pack.version(|out| crate::ledger::send_version(&ahead.store, 1, out))?;
            pack.finish()
        });
        assert!(written.unwrap_err().cause().starts_with("the hub cannot be written"));
    }
}

#[test]
fn tags_that_cannot_be() {
    let (hub, ahead, _) = offices();
    for (name, version) in [("late", 4), ("early", 0), ("2", 1), ("", 1), ("a\u{1b}[2J", 1)] {
        assert_refused(&ahead, &with_pack(&hub, &ahead, |pack| pack.tag(name, version)), Input, "pack 4: the tag");
    }
    let quotes = "'); DROP TABLE lamp; --";
    ahead.sync(&with_pack(&hub, &ahead, |pack| pack.tag(quotes, 1))).unwrap();
    assert_eq!((ahead.store.history().tags().unwrap()[quotes], ahead.rows().len()), (1, 3));
}

#[test]
fn a_version_sent_twice() {
    let (hub, ahead, _) = offices();
    let again = with_pack(&hub, &ahead, |pack| pack.version(|out| crate::ledger::send_version(&ahead.store, 3, out)));
    assert_refused(&ahead, &again, Input, "pack 4: a version does not follow");
}

/// The bytes of a version that adds a column, which the hub lacks.
fn next_version(hub: &MemoryHub) -> Vec<u8> {
    let (author, mut bytes) = (Office::cloned(hub), Vec::new());
    author.commit("ALTER TABLE lamp ADD wattage_of_the_bulb TEXT; UPDATE lamp SET name = 'three'");
    crate::ledger::send_version(&author.store, 4, &mut bytes).map(|()| bytes).unwrap()
}

#[test]
fn a_version_that_names_the_ledgers_own_tables_or_columns() {
    let (hub, ahead, _) = offices();
    let version = next_version(&hub);
    let (header, blocks) = version[4..].split_at(u32::from_le_bytes(version[..4].try_into().unwrap()) as usize);
    let header = std::str::from_utf8(header).unwrap();
    for (old, new) in [("lamp", "gpkg_roadledger_version"), ("lamp", "LAMP"), ("wattage_of_the_bulb", "fid")] {
        let header = header
            .replace(&format!(":\"{old}\""), &format!(":\"{new}\""))
            .replace(&format!("\"{old}\":"), &format!("\"{new}\":"));
        let bytes = [&(header.len() as u32).to_le_bytes(), header.as_bytes(), blocks].concat();
        let hub = with_pack(&hub, &ahead, |pack| pack.version(|out| Ok(out.write_all(&bytes)?)));
        assert_refused(&ahead, &hub, Input, "pack 4: ");
    }
}

#[test]
fn a_version_spoilt_before_it_was_hashed_is_refused_or_sound() {
    let (hub, ahead, _) = offices();
    let (version, ahead) = (next_version(&hub), std::cell::RefCell::new(ahead));
    proptest::proptest!(config(150), |(at in 0..version.len(), bit in 0..7u8)| {
        let (mut bytes, ahead) = (version.clone(), &mut *ahead.borrow_mut());
        bytes[at] ^= 1u8 << bit;
        let result = ahead.sync(&with_pack(&hub, ahead, |pack| pack.version(|out| Ok(out.write_all(&bytes)?))));
        ahead.assert_sound();
        match result {
            // Another author or message makes just another version.
            Ok(_) => *ahead = Office::cloned(&hub),
            Err(error) => {
                assert!(error.cause().starts_with("pack 4"), "{error}");
                assert_eq!(ahead.store.history().head().unwrap(), 3);
            }
        }
    });
}
