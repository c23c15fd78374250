//! Whole files read, written and read again.

use super::*;
use crate::formats::collected::Collected;
use crate::formats::{Contents, Output, ReadOptions, WriteOptions, Written};
use crate::model::{Feature, Result, Uid};
use crate::road::catalogue::Catalogue;

/// Reads a file as a ledger would hold it, with a uid for each feature.
fn import_bytes(bytes: &[u8]) -> Result<Collected> {
    let file = tempfile::NamedTempFile::new()?;
    std::fs::write(&file, bytes)?;
    let mut collected = Collected::new("job");
    read(&Source::file(file.path())?, &ReadOptions { catalogue: Catalogue::built_in(), figure: None }, &mut collected)?;
    for (index, feature) in collected.features.iter_mut().enumerate() {
        feature.uid.get_or_insert(Uid::derived(&[&index.to_le_bytes()]));
    }
    Ok(collected)
}

fn export(contents: &dyn Contents, is_japanese: bool) -> (String, Written) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("out.xml");
    let mut output = Output::new(&path, false).unwrap();
    let options = WriteOptions { catalogue: Catalogue::built_in(), sxf_version: Default::default() };
    let written = if is_japanese { write_j_landxml } else { write_landxml }(contents, &options, &mut output).unwrap();
    output.finish().unwrap();
    (std::fs::read_to_string(path).unwrap(), written)
}

/// What a ledger compares, in the order of the uids.
fn state(collected: &Collected) -> Vec<Feature> {
    let mut features = collected.features.clone();
    for feature in &mut features {
        feature.extras.clear();
        feature.attributes.sort_by(|a, b| a.0.cmp(&b.0));
    }
    features.sort_by_key(|feature| feature.uid);
    features
}
