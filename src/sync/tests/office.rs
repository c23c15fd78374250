//! A ledger of points, edited and read with plain SQL as QGIS would.

use std::collections::BTreeMap;

use rusqlite::Connection;
use rusqlite::functions::{Context, FunctionFlags};
use rusqlite::types::Value as Sql;
use tempfile::TempDir;

use super::model::{Cells, Features};
use crate::ledger::{Signature, Store};
use crate::message::Result;
use crate::model::{Crs, Feature, Geometry, Position, Resolutions, Shape};
use crate::sync::Session;
use crate::sync::hub::Hub;
use crate::sync::{Address, Direction, Request, Synced};

pub(super) const CLASSES: [&str; 2] = ["lamp", "標識"];
/// Where a point's east lies in its blob: after the GeoPackage header and the opening of its WKB.
const EAST_AT: usize = 13;

pub(super) struct Office {
    pub store: Store,
    outside: Connection,
    _folder: TempDir,
}

/// Named by its `gis_id`.
pub(super) fn point(class: &str, id: &str, east: f64) -> Feature {
    let geometry = Geometry::from_shape(&Shape::Point(Position::east_north(east, 0.0))).unwrap();
    Feature::new(class, geometry).with("gis_id", id)
}

pub(super) fn resolving(choices: &[&str]) -> Request {
    let resolutions = Resolutions(choices.iter().map(|choice| choice.parse().unwrap()).collect());
    Request { resolutions, ..Request::default() }
}

fn ordinate(blob: &[u8], at: usize) -> f64 {
    f64::from_le_bytes(blob[at..at + 8].try_into().unwrap())
}

impl Office {
    pub fn empty(crs: Option<Crs>) -> Self {
        let folder = TempDir::new().unwrap();
        let path = folder.path().join("ledger.gpkg");
        Store::create(&path, crs).unwrap().keep().unwrap();
        let outside = Connection::open(&path).unwrap();
        outside.execute_batch("PRAGMA synchronous = OFF").unwrap();
        let flags = FunctionFlags::SQLITE_DETERMINISTIC | FunctionFlags::SQLITE_INNOCUOUS;
        outside.create_scalar_function("ST_IsEmpty", 1, flags, |_| Ok(false)).unwrap();
        for (name, offset) in [("ST_MinX", 0), ("ST_MaxX", 0), ("ST_MinY", 8), ("ST_MaxY", 8)] {
            let read = move |call: &mut Context| Ok(ordinate(&call.get::<Vec<u8>>(0)?, EAST_AT + offset));
            outside.create_scalar_function(name, 1, flags, read).unwrap();
        }
        let point_at = |call: &mut Context| {
            Ok([&b"GP\0\x01\xff\xff\xff\xff\x01\x01\0\0\0"[..], &call.get::<f64>(0)?.to_le_bytes(), &[0; 8]].concat())
        };
        outside.create_scalar_function("point_at", 1, flags, point_at).unwrap();
        Self { store: Store::open(&path).unwrap(), outside, _folder: folder }
    }

    /// Has `a` and `b` in the first class and `c` in the second, as version 1.
    pub fn founding() -> Self {
        let office = Self::empty(Some(Crs::Local));
        office.import(
            "start",
            vec![point(CLASSES[0], "a", 1.0), point(CLASSES[0], "b", 2.0), point(CLASSES[1], "c", 3.0)],
        );
        office
    }

    pub fn cloned(hub: &dyn Hub) -> Self {
        let office = Self::empty(None);
        office.sync_as(hub, &Request { direction: Direction::Pull, ..Request::default() }).unwrap();
        office
    }

    /// A founding office and clones of it.
    pub fn several<const N: usize>(hub: &dyn Hub) -> [Self; N] {
        let found = || {
            let office = Self::founding();
            office.sync(hub).map(|_| office).unwrap()
        };
        std::array::from_fn(|index| if index == 0 { found() } else { Self::cloned(hub) })
    }

    pub fn import(&self, dataset: &str, features: Vec<Feature>) {
        self.import_as(dataset, features, Signature::now(Some("課"), dataset));
    }

    pub fn import_as(&self, dataset: &str, features: Vec<Feature>, signature: Signature) -> Option<u32> {
        self.store
            .write(|store| store.importer().import_features(dataset, features, &Default::default(), signature))
            .unwrap()
            .recorded
            .version
    }

    pub fn edit(&self, sql: &str) {
        self.outside.execute_batch(sql).unwrap();
    }

    pub fn commit(&self, sql: &str) {
        self.commit_as(sql, Signature::now(Some("課"), sql));
    }

    pub fn commit_as(&self, sql: &str, signature: Signature) -> Option<u32> {
        self.edit(sql);
        self.store.write(|store| store.worktree().commit(signature)).unwrap().0.version
    }

    pub fn sync(&self, hub: &dyn Hub) -> Result<Synced> {
        self.sync_as(hub, &Request::default())
    }

    /// As `sync HUB` does.
    pub fn sync_naming(&self, hub: &dyn Hub, address: &str) -> Result<Synced> {
        self.sync_as(hub, &Request { hub: Some(Address::Folder(address.into())), ..Request::default() })
    }

    pub fn sync_as(&self, hub: &dyn Hub, request: &Request) -> Result<Synced> {
        let mut synced = Synced::default();
        self.try_sync(hub, request, &mut synced).map(|()| synced)
    }

    pub fn try_sync(&self, hub: &dyn Hub, request: &Request, synced: &mut Synced) -> Result<()> {
        let address = request.hub.as_ref().map_or("hub".to_owned(), Address::to_string);
        Session { store: &self.store, hub, address: &address, request, progress: &|_| () }.run(synced)
    }

    pub fn columns(&self, class: &str) -> Vec<String> {
        let mut statement = self.outside.prepare("SELECT name FROM pragma_table_info(?1)").unwrap();
        statement.query_map([class], |row| row.get(0)).unwrap().map(|name| name.unwrap()).collect()
    }

    /// Every value in the layers but `fid`, by `gis_id`. A geometry is its east.
    pub fn rows(&self) -> Features {
        let mut features = BTreeMap::new();
        for class in self.store.history().layers_at(self.store.history().head().unwrap()).unwrap().into_keys() {
            let columns = self.columns(&class);
            let mut statement = self.outside.prepare(&format!("SELECT * FROM \"{class}\"")).unwrap();
            let mut rows = statement.query([]).unwrap();
            while let Some(row) = rows.next().unwrap() {
                let cell = |column: &String| match row.get(column.as_str()).unwrap() {
                    Sql::Text(text) => Some((column.clone(), text)),
                    Sql::Blob(blob) => Some((column.clone(), ordinate(&blob, EAST_AT).to_string())),
                    _ => None,
                };
                let mut cells: Cells = columns.iter().filter_map(cell).collect();
                cells.insert("class".into(), class.to_string());
                assert!(features.insert(cells["gis_id"].clone(), cells).is_none(), "a feature is doubled");
            }
        }
        features
    }

    pub fn signatures(&self) -> Vec<Signature> {
        self.store
            .history()
            .versions(1..=u32::MAX)
            .unwrap()
            .into_iter()
            .map(|version| version.header.signature)
            .collect()
    }

    /// All that copies must have in common.
    pub fn state(&self) -> (Features, Vec<String>, BTreeMap<String, u32>) {
        let ids = self.store.history().versions(1..=u32::MAX).unwrap().into_iter().map(|version| version.id).collect();
        (self.rows(), ids, self.store.history().tags().unwrap())
    }

    #[track_caller]
    pub fn assert_sound(&self) {
        let damage = self.store.read(crate::ledger::verify).unwrap();
        assert_eq!([damage.history.lines(), damage.layers.lines()].concat(), [""; 0]);
        assert!(!self.store.worktree().seems_edited().unwrap());
    }
}

/// Syncs all twice over, and checks that they are then sound and the same.
#[track_caller]
pub(super) fn agree(hub: &dyn Hub, offices: &[&Office]) {
    offices.iter().chain(offices).for_each(|office| drop(office.sync(hub).unwrap()));
    for office in offices {
        assert_eq!(office.state(), offices[0].state());
        office.assert_sound();
    }
}
