//! Names the dataset of each input after its file, and notes the file's size and hash for the version's header.

use std::io::Read;

use rustc_hash::FxHashMap;
use sha2::{Digest, Sha256};

use crate::formats::Source;
use crate::formats::registry::gather::Input;
use crate::ledger::history::{History, SourceFile};
use crate::message::{Error, Result};
use crate::model::Name;
use crate::model::bytes::hex;

/// The dataset of each input.
///
/// It is the file's stem, with as much of its path as tells it from the others. A given name takes the place of one file's
/// stem, and goes in front of several. But a file that the ledger has under one of the names that it could have got stays
/// there, so that importing one file of a job alone, or with the others, does not double it.
pub(super) fn names(history: History, inputs: &[Input], given: Option<&str>) -> Result<Vec<Name>> {
    let given = given.map(str::trim);
    if given == Some("") {
        return Err(
            Error::usage(message!("import-empty-dataset-name")).next(message!("import-empty-dataset-name-next"))
        );
    }
    let (known, prefix) =
        (history.dataset_names(history.head()?)?, given.map(|name| format!("{name}/")).unwrap_or_default());
    let mut names = distinct_names(inputs, &prefix);
    let sources = history.versions(1..=u32::MAX)?.into_iter().flat_map(|version| version.header.sources);
    let last_files: FxHashMap<Name, String> = sources.map(|source| (source.dataset, source.name)).collect();
    for (index, input) in inputs.iter().enumerate() {
        let possible = choices(&input.source).into_iter().map(|name| Name::from(format!("{prefix}{name}")));
        let is_alone = given.filter(|name| last_files.get(*name).is_some_and(|file| file == input.source.file_name()));
        let mut earlier = possible.chain(is_alone.map(Name::from));
        let is_taken = |name: &Name| names.iter().enumerate().any(|(other, taken)| other != index && taken == name);
        // Release 1 named a dataset as its file was typed, which on Windows may be in any case.
        let typed_earlier = || {
            let own = names[index].to_lowercase();
            known.iter().find(|name| cfg!(windows) && name.to_lowercase() == own && !is_taken(name)).cloned()
        };
        match (earlier.find(|name| known.contains(name) && !is_taken(name)).or_else(typed_earlier), given) {
            (Some(name), _) => names[index] = name,
            // A file that joins a job of several files gets a dataset within it.
            (None, Some(name))
                if inputs.len() == 1 && (known.contains(name) || !known.iter().any(|it| it.starts_with(&prefix))) =>
            {
                names[index] = name.into()
            }
            (None, _) => {}
        }
    }
    Ok(names)
}

fn distinct_names(inputs: &[Input], prefix: &str) -> Vec<Name> {
    let mut choices: Vec<Vec<String>> = inputs.iter().map(|input| choices(&input.source)).collect();
    loop {
        let mut counts: FxHashMap<String, usize> = FxHashMap::default();
        choices.iter().filter_map(|names| names.last()).for_each(|name| *counts.entry(name.clone()).or_default() += 1);
        let clashing =
            choices.iter_mut().filter(|names| names.len() > 1 && names.last().is_some_and(|name| counts[name] > 1));
        if clashing.filter_map(Vec::pop).count() == 0 {
            let shortest = choices.into_iter().map(|mut names| names.pop().unwrap_or_default());
            return shortest.map(|name| format!("{prefix}{name}").into()).collect();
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
    let sha256 = hex(&hasher.finalize());
    Ok(SourceFile {
        name: source.file_name().to_owned(),
        size: source.size(),
        sha256,
        dataset: dataset.clone(),
        crs: None,
    })
}
