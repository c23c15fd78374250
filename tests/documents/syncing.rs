//! The bytes of documents on their way through a hub.

use std::path::Path;

use crate::common::{LEDGER, Office, counts};
use crate::{files_in, noise};

fn clone_of(hub: &Path) -> Office {
    let office = Office::new();
    office.run(&["clone", hub.to_str().unwrap()]);
    office
}

fn pack_sizes(hub: &Path) -> Vec<usize> {
    files_in(hub).values().map(Vec::len).collect()
}

#[test]
fn two_offices_that_attach_one_file_have_one_row_and_send_it_once() {
    let (first, bytes) = (Office::with_bridges(), noise(1, 2_000_000));
    first.run(&["sync", "hub"]);
    let second = clone_of(&first.path("hub"));
    first.attach("a.pdf", &bytes, "B1");
    second.attach("a.pdf", &bytes, "B1");
    second.attach("b.pdf", &bytes, "B2");
    second.attach("c.txt", "own", "B2");
    [&first, &second, &first].iter().for_each(|office| drop(office.run(&["sync"])));
    for office in [&first, &second] {
        assert_eq!(office.extracted_names(&[]), ["B1 東橋/a.pdf", "B2 西橋/b.pdf", "B2 西橋/c.txt"]);
        assert!(office.extracted(&[])["B2 西橋/b.pdf"] == bytes);
        office.run(&["verify"]);
    }
    assert!(pack_sizes(&first.path("hub")).iter().sum::<usize>() < 2_100_000);
}

#[test]
fn a_large_file_goes_in_small_packs_and_a_broken_push_goes_on() {
    let (office, bytes) = (Office::with_bridges(), noise(2, 20 << 20));
    office.run(&["sync", "hub"]);
    office.attach("model.ifc", &bytes, "B1");
    let before_push = office.read(LEDGER);
    office.run(&["sync"]);
    let sizes = pack_sizes(&office.path("hub"));
    assert!(sizes.len() == 3 && sizes.iter().all(|size| *size < 18 << 20), "{sizes:?}");
    // The pusher dies after the first of its two packs, and before it has noted that one.
    std::fs::remove_dir_all(office.path("hub/packs/00000003")).unwrap();
    office.write(LEDGER, before_push);
    let other = clone_of(&office.path("hub"));
    other.run(&["verify"]);
    office.run(&["sync"]);
    other.run(&["sync"]);
    assert!(other.extracted(&[])["B1 東橋/model.ifc"] == bytes);
    assert!(pack_sizes(&office.path("hub")).iter().sum::<usize>() < 21 << 20);
}

#[test]
fn a_new_hub_gets_the_bytes_of_every_version() {
    let first = Office::with_bridges();
    first.attach("a.txt", "abc", "B1");
    assert_eq!(counts(&first.commit("DELETE FROM document")), [0, 0, 1]);
    first.run(&["sync", "hub"]);
    let second = clone_of(&first.path("hub"));
    second.run(&["sync", "new hub"]);
    // This office comes to a hub that exists, with a document that only the old one has.
    first.attach("b.txt", "def", "B1");
    first.run(&["sync"]);
    first.run(&["sync", second.path("new hub").to_str().unwrap()]);
    let third = clone_of(&second.path("new hub"));
    assert_eq!(third.extracted(&["--at", "2"])["B1 東橋/a.txt"], b"abc");
    assert_eq!(third.extracted(&[])["B1 東橋/b.txt"], b"def");
}

#[test]
fn damage_does_not_reach_the_hub() {
    let office = Office::with_bridges();
    office.run(&["sync", "hub"]);
    office.attach("a.txt", "abc", "B1");
    office.edit("UPDATE gpkg_roadledger_piece SET data = x'00'");
    office.exits(3, &["sync"]);
    assert_eq!(pack_sizes(&office.path("hub")).len(), 1);
}

#[test]
fn a_sync_names_the_documents_of_a_feature_that_another_office_deleted() {
    let first = Office::with_bridges();
    first.run(&["sync", "hub"]);
    let second = clone_of(&first.path("hub"));
    first.commit("DELETE FROM bridge WHERE gis_id = 'B1'");
    first.run(&["sync"]);
    second.attach("a.txt", "abc", "B1");
    assert!(second.run(&["sync"]).err.contains("a.txt"));
    assert_eq!(second.extracted_names(&[]), ["B1 東橋/a.txt"]);
}

#[test]
fn documents_follow_a_feature_whose_dataset_a_sync_renames() {
    let first = Office::with_bridges();
    first.run(&["sync", "hub"]);
    let second = clone_of(&first.path("hub"));
    for (office, name, east) in [(&first, "north", 0), (&second, "south", 900)] {
        office.write("lamp.csv", format!("gis_id,name,WKT\nL1,{name},POINT({east} 0)\n"));
        office.run(&["import", "lamp.csv"]);
        office.attach(&format!("{name}.jpg"), name, "L1");
        office.attach("manual.pdf", "the same in both", "L1");
        office.run(&["sync"]);
    }
    let names = ["L1 north/manual.pdf", "L1 north/north.jpg", "L1 south/manual.pdf", "L1 south/south.jpg"];
    assert_eq!(second.extracted_names(&[]), names);
}
