//! The library as another program uses it: every command through `Ledger`, with nothing but what the crate exports.

mod common;

use std::sync::{Arc, Mutex};

use common::{LEDGER, Office, example};
use roadledger::*;

fn with_design() -> (Office, Ledger) {
    let office = Office::new();
    let inputs = [example("design.xml")];
    Ledger::create_from_files(office.path(LEDGER), inputs, &Settings::default(), &ImportOptions::default()).unwrap();
    let ledger = Ledger::open(office.path(LEDGER)).unwrap();
    (office, ledger)
}

fn of_class(class: &str) -> Selection {
    let mut selection = Selection::default();
    selection.classes = vec![class.to_owned()];
    selection
}

fn rename_surface(office: &Office, ledger: &mut Ledger, name: &str) -> CommitReport {
    office.edit(&format!("UPDATE surface SET name = '{name}'"));
    ledger.commit("rename", &CommitOptions::default()).unwrap()
}

#[test]
fn a_first_import_leaves_no_file_if_it_fails_or_is_a_dry_run() {
    let (office, mut options) = (Office::new(), ImportOptions::default());
    let create = |input: &str, options: &_| {
        Ledger::create_from_files(office.path(LEDGER), [example(input)], &Settings::default(), options)
    };
    assert_eq!(create("none.xml", &options).unwrap_err().kind(), ErrorKind::Input);
    options.dry_run = true;
    let report = create("design.xml", &options).unwrap();
    assert_eq!((report.version, report.has_changes, report.classes["cross_section"].added), (None, true, 32));
    assert_eq!(office.folder().read_dir().unwrap().count(), 0);
}

#[test]
fn a_design_is_described_and_derived_from() {
    let (_office, mut ledger) = with_design();
    let derived = ledger.derive(&DeriveOptions::default()).unwrap();
    let (first, newest) = (ledger.info(Some("1")).unwrap(), ledger.info(None).unwrap());
    assert_eq!((first.crs.unwrap().epsg(), &*first.routes[0].name, first.hub), (Some(6677), "青葉台線", None));
    assert_eq!(newest.layers.values().sum::<u64>(), first.layers.values().sum::<u64>() + derived.added);
    assert_eq!(ledger.import_all([""; 0], &ImportOptions::default()).unwrap_err().kind(), ErrorKind::Usage);
}

#[test]
fn a_walk_gives_what_a_query_does() {
    let (_office, ledger) = with_design();
    let (selection, mut walked, mut csv) = (of_class("座標点"), Vec::new(), Vec::new());
    let counts = ledger.select(&selection, |selected| {
        selected.for_each(|record| {
            walked.push(record.to_record());
            Ok::<_, Error>(())
        })?;
        selected.write_csv(&mut csv)?;
        selected.count()
    });
    assert_eq!(walked, ledger.query(&selection).unwrap());
    assert_eq!(counts.unwrap()["survey_point"], 38);
    assert_eq!(String::from_utf8(csv).unwrap().lines().count(), 39);
}

#[test]
fn the_callers_own_error_stops_a_walk_and_comes_back() {
    #[derive(Debug, PartialEq)]
    enum Stop {
        Enough,
        Failed(ErrorKind),
    }
    impl From<Error> for Stop {
        fn from(error: Error) -> Self {
            Self::Failed(error.kind())
        }
    }
    let (_office, mut ledger) = with_design();
    let walk = |class| ledger.select(&of_class(class), |selected| selected.for_each(|_| Err(Stop::Enough)));
    assert_eq!([walk("surface"), walk("none")], [Err(Stop::Enough), Err(Stop::Failed(ErrorKind::Input))]);
    let mut options = DiffOptions::default();
    options.new = Some("1".to_owned());
    assert_eq!(ledger.diff(&Selection::default(), &options, |_| Err(Stop::Enough)).unwrap_err(), Stop::Enough);
    assert_eq!(ledger.tag("still usable", None).unwrap().version, 1);
}

#[test]
fn edits_are_counted_listed_and_restored() {
    let (office, mut ledger) = with_design();
    office.edit("UPDATE surface SET name = '地形'; ALTER TABLE surface ADD COLUMN memo TEXT");
    let status = ledger.status().unwrap();
    assert_eq!((status.classes["surface"].changed, &*status.layers[0].added_columns[0]), (1, "memo"));

    let mut changes = Vec::new();
    let report = ledger.diff(&Selection::default(), &DiffOptions::default(), |change| {
        changes.push(change);
        Ok::<_, Error>(())
    });
    assert_eq!(report.map(|report| (report.old, report.new)).unwrap(), (1, None));
    assert_eq!((changes[0].kind(), &changes[0].columns()["name"].new), (ChangeKind::Changed, &"地形".into()));
    assert_eq!(changes[0].describe().unwrap()[0].text(Language::English), "name: 現況地形 → 地形");

    let mut unclear = RestoreOptions::default();
    (unclear.classes, unclear.rebuild) = (vec!["surface".to_owned()], true);
    assert_eq!(ledger.restore(&unclear).unwrap_err().kind(), ErrorKind::Usage);
    assert_eq!(ledger.commit("", &CommitOptions::default()).unwrap_err().kind(), ErrorKind::Usage);
    assert!(ledger.restore(&RestoreOptions::default()).unwrap().had_edits);
    assert!(ledger.status().unwrap().is_clean() && !ledger.seems_edited().unwrap());
}

#[test]
fn a_revert_stops_at_a_conflict_until_it_is_settled() {
    let (office, mut ledger) = with_design();
    assert_eq!(rename_surface(&office, &mut ledger, "a").version, Some(2));
    rename_surface(&office, &mut ledger, "b");
    let (mut revert, mut log) = (RevertOptions::default(), LogOptions::default());
    let uid = ledger.revert("2", &revert).unwrap_err().conflicts()[0].uid.clone();
    revert.resolutions = vec![Resolution::for_feature(&uid, Side::Theirs)];
    assert_eq!(ledger.revert("2", &revert).unwrap().counts.changed, 1);

    log.uid = Some(uid);
    let entries = ledger.log(&log).unwrap();
    assert_eq!(entries.iter().map(|entry| entry.version).collect::<Vec<_>>(), [4, 3, 2, 1]);
    assert_eq!((entries[0].change.as_ref().unwrap().name(), entries[0].settled.len()), (Some("現況地形"), 1));
    assert_eq!(entries[3].shown_message.text(Language::English), entries[3].message);
    assert_ne!(entries[3].shown_message.text(Language::Japanese), entries[3].message);
    assert!(ledger.verify().unwrap().is_sound());
}

#[test]
fn two_offices_sync_through_a_folder_and_hear_of_progress() {
    let ((office, mut ledger), branch) = (with_design(), Office::new());
    let (hub, mut options) = (office.path("hub").display().to_string(), SyncOptions::default());
    assert_eq!(ledger.sync(&options).unwrap_err().error().kind(), ErrorKind::Usage);
    options.hub = Some(hub.clone());
    assert!(ledger.sync(&options).unwrap().made_hub);

    let heard = Arc::new(Mutex::new(Vec::new()));
    let listener = heard.clone();
    let settings = Settings::default().on_progress(move |progress| listener.lock().unwrap().push(progress));
    assert_eq!(Ledger::clone_hub(branch.path(LEDGER), &hub, &settings).unwrap().pulled, 1);
    let heard = heard.lock().unwrap().clone();
    assert!(matches!(heard[..], [Progress::Started { .. }, .., Progress::Finished]));
    assert!(heard.iter().any(|progress| matches!(progress, Progress::Transferred { bytes: 1.., .. })));

    let mut other = Ledger::open(branch.path(LEDGER)).unwrap();
    rename_surface(&branch, &mut other, "theirs");
    assert_eq!(other.push(&options).unwrap().pushed, 1);
    rename_surface(&office, &mut ledger, "ours");
    let failure = ledger.pull(&options).unwrap_err();
    assert_eq!((failure.error().conflicts().len(), failure.done().pulled), (1, 0));
    options.resolutions = vec![Resolution::for_all(Side::Ours)];
    assert_eq!(ledger.pull(&options).unwrap().renumbered[0].to, Some(3));
    assert_eq!(ledger.hub_status().unwrap().unwrap().versions_to_push, 1);
}

#[test]
fn a_saved_catalogue_can_be_edited_and_used() {
    let (office, ledger) = with_design();
    let path = office.path("classes.toml");
    ledger.catalogue().save(&path, false).unwrap();
    assert_eq!(ledger.catalogue().save(office.path(LEDGER), true).unwrap_err().kind(), ErrorKind::Protected);
    office.write("classes.toml", ledger.catalogue().text().replace("\"歩道部\"", "\"人道\""));
    let mut settings = Settings::default();
    settings.catalogue = Catalogue::read(&path).unwrap();
    assert_eq!(
        Ledger::open_with(office.path(LEDGER), &settings).unwrap().catalogue().japanese_name("sidewalk"),
        Some("人道")
    );
}

#[test]
fn the_program_names_no_inner_module() {
    const OWN_WORDS: [&str; 2] = ["message::Argument;", "message::lookup;"];
    for file in
        std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/src/cli")).unwrap().map(|file| file.unwrap().path())
    {
        for path in std::fs::read_to_string(&file).unwrap().split("crate::").skip(1) {
            let is_module = path.starts_with(char::is_lowercase);
            assert!(!is_module || OWN_WORDS.iter().any(|own| path.starts_with(own)), "{file:?} uses crate::{path:.40}");
        }
    }
}
