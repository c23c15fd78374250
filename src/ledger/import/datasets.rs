//! Names the dataset of each input after its file, and notes the file's size and hash for the version's header.

use std::io::Read;

use rustc_hash::FxHashMap;
use sha2::{Digest, Sha256};

use crate::formats::Source;
use crate::formats::registry::gather::Input;
use crate::ledger::history::SourceFile;
use crate::message::{Error, Result};
use crate::model::Name;

/// Each file's stem, with as much of its path as tells it from the others. A given name takes the place of one file's
/// stem, and goes in front of several.
pub(super) fn names(inputs: &[Input], given: Option<&str>) -> Result<Vec<Name>> {
    let given = given.map(str::trim);
    match (given, inputs) {
        (Some(""), _) => {
            return Err(
                Error::usage(message!("import-empty-dataset-name")).next(message!("import-empty-dataset-name-next"))
            );
        }
        (Some(name), [_]) => return Ok(vec![name.into()]),
        _ => {}
    }
    let mut choices: Vec<Vec<String>> = inputs.iter().map(|input| choices(&input.source)).collect();
    loop {
        let mut counts: FxHashMap<String, usize> = FxHashMap::default();
        choices.iter().filter_map(|names| names.last()).for_each(|name| *counts.entry(name.clone()).or_default() += 1);
        let clashing =
            choices.iter_mut().filter(|names| names.len() > 1 && names.last().is_some_and(|name| counts[name] > 1));
        if clashing.filter_map(Vec::pop).count() == 0 {
            let prefix = given.map(|name| format!("{name}/")).unwrap_or_default();
            return Ok(choices
                .into_iter()
                .filter_map(|mut names| names.pop())
                .map(|name| format!("{prefix}{name}").into())
                .collect());
        }
    }
}

/// A file's possible names, the longest first.
fn choices(source: &Source) -> Vec<String> {
    let parts: Vec<&str> = source.name().split(['/', std::path::MAIN_SEPARATOR]).collect();
    let paths = (0..parts.len()).map(|first| parts[first..].join("/"));
    paths.chain([source.stem().to_owned()]).map(|name| name.trim().to_owned()).filter(|name| !name.is_empty()).collect()
}

pub(super) fn describe(source: &Source, dataset: &Name) -> Result<SourceFile> {
    let (mut file, mut hasher, mut buffer) = (source.open()?, Sha256::new(), vec![0; 1 << 18]);
    loop {
        match file.read(&mut buffer).map_err(|error| source.unreadable(error))? {
            0 => break,
            length => hasher.update(&buffer[..length]),
        }
    }
    let sha256 = hasher.finalize().iter().map(|byte| format!("{byte:02x}")).collect();
    Ok(SourceFile { name: source.file_name().to_owned(), size: source.size(), sha256, dataset: dataset.clone() })
}
