//! Writes the documents of a selection into a folder, with a folder inside it for each feature.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;

use super::file_names::FolderEntries;
use crate::formats::{Contents, Output};
use crate::ledger::history::{History, Manifest, is_feature_class};
use crate::ledger::select::{Filter, Selection, Snapshot};
use crate::ledger::{Store, is_ledger};
use crate::message::{Error, Result, Warnings};
use crate::model::document::{DOCUMENT, Document};
use crate::model::names::GIS_ID;
use crate::model::{Feature, Uid};
use crate::road::inspection::{facility_of, id_key, key_of};

/// Windows still limits a whole path to 260 letters in many programs.
const FOLDER_LETTERS: usize = 60;

/// The selected documents of one feature.
pub(crate) struct DocumentGroup {
    /// What its folder is called, before that is made safe.
    label: String,
    is_stranded: bool,
    pub documents: Vec<Document>,
}

#[derive(Default)]
pub(crate) struct Extracted {
    pub version: u32,
    pub files: Vec<PathBuf>,
    /// The names of the documents whose bytes are absent or damaged.
    pub missing: Vec<String>,
    pub warnings: Warnings,
}

/// The documents of the features that a filter admits, and those that it admits themselves. A feature that has been deleted is
/// judged as it last was, so its documents are found as before. A facility's documents include those of its inspections.
pub(crate) fn selected_documents(
    store: &Store,
    version: u32,
    selection: &Selection,
    filter: &Filter,
) -> Result<Vec<DocumentGroup>> {
    let (history, mut by_target) = (store.history(), BTreeMap::<_, Vec<Feature>>::new());
    for row in history.document_rows(version)? {
        by_target.entry(Document::of(&row).target).or_default().push(row);
    }
    // A row has no dates, so `--on` alone would admit them all, whenever their features stood.
    let names_rows = (filter.names_classes() && filter.admits_class(DOCUMENT))
        || selection.conditions.iter().any(|(_, value)| !value.trim().is_empty())
        || selection.dataset.is_some();
    let (layers, mut groups, mut facilities) = (history.layers_at(version)?, Vec::new(), None);
    for (target, rows) in by_target {
        let (mut feature, is_stranded) = target.map_or(Ok((None, true)), |uid| last_state(history, uid, version))?;
        feature.iter_mut().for_each(|it| layers.get(&it.class).into_iter().for_each(|layer| layer.coerce(it)));
        let inspected = feature.as_ref().and_then(facility_of);
        if inspected.is_some() && facilities.is_none() {
            facilities = Some(selected_ids(store, version, filter)?);
        }
        let is_selected = feature.as_ref().is_some_and(|feature| filter.admits(feature))
            || inspected.zip(facilities.as_ref()).is_some_and(|(id, selected)| selected.contains(&id));
        let wanted = rows.iter().filter(|row| is_selected || ((names_rows || feature.is_none()) && filter.admits(row)));
        let documents: Vec<Document> = wanted.map(Document::of).collect();
        if !documents.is_empty() {
            groups.push(DocumentGroup { label: label(target, feature.as_ref()), is_stranded, documents });
        }
    }
    Ok(groups)
}

fn selected_ids(store: &Store, version: u32, filter: &Filter) -> Result<FxHashSet<String>> {
    let (all, mut ids) = (Snapshot::new(store, version, Filter::default())?, FxHashSet::default());
    for layer in all.layers().iter().filter(|layer| filter.admits_class(&layer.class)) {
        all.each(&layer.class, &mut |feature| {
            ids.extend(id_key(feature.get(GIS_ID)).filter(|_| filter.admits(&feature)));
            Ok(())
        })?;
    }
    Ok(ids)
}

/// A feature as it was at a version or last before it, and whether it had gone by then.
fn last_state(history: History, uid: Uid, version: u32) -> Result<(Option<Feature>, bool)> {
    let states = history.states_of(uid)?.into_iter().filter(|(number, _)| *number <= version);
    let mut states = states.map(|(_, state)| state.filter(|feature| is_feature_class(&feature.class)));
    Ok(match states.next().flatten() {
        Some(standing) => (Some(standing), false),
        None => (states.flatten().next(), true),
    })
}

fn label(target: Option<Uid>, feature: Option<&Feature>) -> String {
    let inspection = feature.and_then(key_of);
    let mut words: Vec<&str> =
        feature.iter().flat_map(|it| [inspection.as_deref().or(it.text(GIS_ID)), it.name()]).flatten().collect();
    words.dedup();
    match words.join(" ").trim() {
        "" => target.map(|uid| uid.to_string()).unwrap_or_default(),
        words => words.chars().take(FOLDER_LETTERS).collect(),
    }
}

/// Writes nothing if any file is in the way. A document without sound bytes is named, and does not hold up the others.
pub(crate) fn extract(store: &Store, folder: &Path, selection: &Selection, force: bool) -> Result<Extracted> {
    let (history, version) = (store.history(), store.history().resolve(selection.at.as_deref())?);
    let groups = selected_documents(store, version, selection, &Filter::new(store, selection, version, &[])?)?;
    let (mut done, mut planned) = (Extracted { version, ..Extracted::default() }, Vec::new());
    if groups.is_empty() {
        done.warnings.note(message!("documents-none-selected"));
    }
    let mut subfolders = FolderEntries::default();
    for DocumentGroup { label, is_stranded, documents } in groups {
        let (subfolder, mut entries) = (folder.join(subfolders.add(&label)), FolderEntries::default());
        for Document { name, sha256, .. } in documents {
            let Some(manifest) = history.manifest(&sha256)? else {
                done.warnings.note(message!("documents-bytes-absent", name = &name));
                done.missing.push(name);
                continue;
            };
            let file_name = entries.add(&name);
            if file_name != name {
                done.warnings.case(message!("documents-renamed"), || &file_name);
            }
            if is_stranded {
                done.warnings.case(message!("documents-of-deleted-feature"), || &name);
            }
            let path = subfolder.join(file_name);
            ensure_room(&path, force)?;
            planned.push((name, manifest, path));
        }
    }
    for (name, manifest, path) in planned {
        if write_file(history, &manifest, &path, force)? {
            done.files.push(path);
        } else {
            done.warnings.note(message!("documents-bytes-damaged", name = &name));
            done.missing.push(name);
        }
    }
    Ok(done)
}

fn ensure_room(path: &Path, force: bool) -> Result<()> {
    let file_for_folder = path.ancestors().skip(1).find(|above| above.exists()).filter(|above| !above.is_dir());
    if let Some(obstacle) = file_for_folder.or(Some(path).filter(|path| path.is_dir())) {
        return Err(Error::protected(message!("documents-in-the-way"))
            .in_file(obstacle.display())
            .next(message!("documents-in-the-way-next")));
    }
    Output::new(path, force, is_ledger).map(drop)
}

/// The file gets its name only if its SHA-256 is right.
fn write_file(history: History, manifest: &Manifest, path: &Path, force: bool) -> Result<bool> {
    if let Some(folder) = path.parent() {
        std::fs::create_dir_all(folder).map_err(|error| Error::unwritable(folder, error))?;
    }
    let mut output = Output::new(path, force, is_ledger)?;
    if output.write_main(|out| history.copy_file(manifest, out))? { output.finish().map(|()| true) } else { Ok(false) }
}
