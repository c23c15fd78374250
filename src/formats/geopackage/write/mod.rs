//! Writes a GeoPackage with the ledger's layers and styles, but no history.
//!
//! Each class becomes a layer with a spatial index, followed by the layers that are only for display. Features are
//! decoded on one thread while SQLite inserts them on another.

mod display_layers;

use std::path::Path;
use std::sync::mpsc::{self, Receiver, SyncSender};
use std::thread;

use rusqlite::Connection;

use crate::formats::{Contents, Output, Visit, WriteOptions, Written, gis};
use crate::gpkg::{self, LayerWriter};
use crate::message::{Error, Result};
use crate::model::{Crs, Feature, Layer};
use crate::road::catalogue::Catalogue;

const BATCH_LENGTH: usize = 512;
const BATCHES_WAITING: usize = 8;

type Batch = Vec<(i64, Feature)>;

pub(crate) fn write(contents: &dyn Contents, options: &WriteOptions, output: &mut Output) -> Result<Written> {
    let path = output.path().to_owned();
    fill(&output.database_draft()?, contents, options).map_err(|error| error.in_file(path.display()))
}

fn fill(draft: &Path, contents: &dyn Contents, options: &WriteOptions) -> Result<Written> {
    let mut file = OutputPackage { db: gpkg::create(draft)?, crs: contents.crs(), catalogue: options.catalogue };
    let mut written = Written::default();
    file.db.execute_batch("BEGIN")?;
    for layer in contents.layers() {
        file.add_layer(layer, |add| gis::write_layer(contents, layer, &mut written, add))?;
    }
    for (layer, produce) in display_layers::layers(contents) {
        file.add_layer(&layer, |add| produce(contents, add))?;
    }
    if let Some(stamp) = options.stamp {
        super::stamp::write(&file.db, &stamp.for_features(written.features))?;
    }
    file.db.execute_batch("COMMIT")?;
    Ok(written)
}

struct OutputPackage<'a> {
    db: Connection,
    crs: Crs,
    catalogue: &'a Catalogue,
}

impl OutputPackage<'_> {
    /// Adds a layer with the features that `produce` gives. SQLite works on another thread meanwhile.
    fn add_layer(&mut self, layer: &Layer, produce: impl FnOnce(Visit) -> Result<()>) -> Result<()> {
        gpkg::table::create(&self.db, layer, self.crs)?;
        gpkg::style::register(&self.db, layer, self.catalogue)?;
        let (sender, batches) = mpsc::sync_channel(BATCHES_WAITING);
        let (db, crs) = (&mut self.db, self.crs);
        thread::scope(|scope| {
            let inserting = scope.spawn(move || insert(db, layer, crs, batches));
            let produced = send_in_batches(produce, sender);
            // Where inserting failed, that is why producing stopped.
            inserting.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)).and(produced)
        })
    }
}

fn send_in_batches(produce: impl FnOnce(Visit) -> Result<()>, sender: SyncSender<Batch>) -> Result<()> {
    let send = |batch| sender.send(batch).map_err(|_| Error::system(message!("gis-writing-stopped")));
    let (mut batch, mut fid) = (Batch::new(), 0);
    produce(&mut |feature| {
        fid += 1;
        batch.push((fid, feature));
        if batch.len() < BATCH_LENGTH {
            Ok(())
        } else {
            send(std::mem::replace(&mut batch, Batch::with_capacity(BATCH_LENGTH)))
        }
    })?;
    send(batch)
}

fn insert(db: &Connection, layer: &Layer, crs: Crs, batches: Receiver<Batch>) -> Result<()> {
    let mut writer = LayerWriter::open(db, &layer.class, crs)?;
    batches.into_iter().try_for_each(|batch| writer.insert(layer, &batch))?;
    writer.finish()
}

#[cfg(test)]
mod tests {
    use crate::formats::gis::testing;

    #[test]
    fn features_come_back_exactly() {
        testing::with_awkward_features("JGD2000/9", |before| {
            let after = testing::read("a.gpkg", testing::export(&before, "a.gpkg")).unwrap();
            assert!(testing::compare(&before, &after).iter().all(|(a, b)| a == b));
            assert_eq!((after.stated, after.layers), (before.stated, before.layers));
        });
    }
}
