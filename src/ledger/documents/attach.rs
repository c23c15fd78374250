//! Records files as the documents of one feature, as one version.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;
use sha2::{Digest, Sha256};

use super::inputs::check_size;
use crate::gpkg::quoted;
use crate::ledger::history::{Manifest, is_feature_class};
use crate::ledger::recorder::{Recorded, Recorder};
use crate::ledger::store::pieces::PIECE_BYTES;
use crate::ledger::{Signature, Store};
use crate::message::{Argument, Error, Result, Warnings};
use crate::model::bytes::hex;
use crate::model::document::{DOCUMENT, Document, SHA256, SIZE, TARGET};
use crate::model::names::{NAME, composed, half_width};
use crate::model::{Feature, Uid};

const CANDIDATES_NAMED: usize = 6;

pub(crate) struct Attached {
    pub recorded: Recorded,
    pub target: Uid,
    pub warnings: Warnings,
}

/// `target` is a feature's uid or its `gis_id`.
pub(crate) fn attach(store: &Store, files: &[PathBuf], target: &str, signature: Signature) -> Result<Attached> {
    store.worktree().ensure_committed()?;
    let (history, target) = (store.history(), feature_named(store, target)?);
    refuse_offices_own_layer(store)?;
    let (mut recorder, mut warnings) = (Recorder::begin(store)?, Warnings::default());
    let rows = history.document_rows(history.head()?)?;
    let mut known: FxHashSet<Document> = rows.iter().map(Document::of).filter(|it| it.target == Some(target)).collect();
    let mut names: FxHashSet<String> = known.iter().map(|document| document.name.clone()).collect();
    let mut new_manifests = FxHashSet::default();
    for path in files {
        let StoredFile { manifest, size, has_new_pieces } = store_file(store, path)?;
        let document = Document { target: Some(target), name: name_of(path), sha256: manifest.sha256.clone() };
        let lacked_manifest = history.manifest(&manifest.sha256)?.is_none();
        if lacked_manifest && new_manifests.insert(manifest.sha256.clone()) {
            recorder.record(Manifest::uid(&manifest.sha256), None, Some(&manifest.record()))?;
        }
        if size == 0 {
            warnings.case(message!("documents-empty-file"), || path);
        }
        if !known.insert(document.clone()) {
            if has_new_pieces {
                warnings.case(message!("documents-bytes-supplied"), || &document.name);
            }
            continue;
        }
        if !names.insert(document.name.clone()) {
            warnings.case(message!("documents-same-name"), || &document.name);
        }
        let uid = free_uid(store, target, &document)?;
        let row = Feature { uid: Some(uid), ..Feature::new(DOCUMENT, None) }
            .with(NAME, document.name)
            .with(TARGET, target.to_string())
            .with(SIZE, size as i64)
            .with(SHA256, document.sha256);
        recorder.record(uid, None, Some(&row))?;
    }
    let message = || match files.len() {
        0..=3 => format!("Attach {}", files.iter().map(|path| name_of(path)).collect::<Vec<_>>().join(", ")),
        count => format!("Attach {count} files"),
    };
    Ok(Attached { recorded: recorder.finish(signature.or_message(message))?, target, warnings })
}

fn name_of(path: &Path) -> String {
    composed(&path.file_name().unwrap_or_default().to_string_lossy())
}

/// The layers are the newest version here, and SQLite searches them faster than the history can be unpacked.
fn feature_named(store: &Store, name: &str) -> Result<Uid> {
    let history = store.history();
    if let Some(uid) = Uid::parse(&half_width(name))
        && history.current(uid)?.is_some_and(|feature| is_feature_class(&feature.class))
    {
        return Ok(uid);
    }
    let mut found = Vec::new();
    for class in history.layers_at(history.head()?)?.into_keys().filter(|_| !name.trim().is_empty()) {
        let select = format!("SELECT uid FROM {} WHERE gis_id IN (?1, ?2) LIMIT {CANDIDATES_NAMED}", quoted(&class));
        let uids: Vec<String> = store.rows(&select, [name.trim(), &half_width(name)], |row| row.get(0))?;
        found.extend(uids.iter().filter_map(|uid| Uid::parse(uid)).map(|uid| (class.clone(), uid)));
    }
    match found[..] {
        [(_, uid)] => Ok(uid),
        [] => Err(Error::input(message!("documents-no-such-target", name = name))
            .next(message!("documents-no-such-target-next"))),
        _ => {
            let features = found
                .iter()
                .take(CANDIDATES_NAMED)
                .map(|(class, uid)| message!("model-feature-by-uid", class = Argument::class(class), uid = *uid));
            Err(Error::input(message!("documents-ambiguous-target", name = name, features = Argument::list(features)))
                .next(message!("documents-ambiguous-target-next")))
        }
    }
}

fn refuse_offices_own_layer(store: &Store) -> Result<()> {
    let layers = store.history().layers_at(store.history().head()?)?;
    match layers.values().find(|layer| layer.class.eq_ignore_ascii_case(DOCUMENT) && !layer.holds_documents()) {
        Some(layer) => Err(Error::protected(message!("documents-layer-taken", layer = &layer.class))
            .in_file(store.path().display())
            .next(message!("documents-layer-taken-next"))),
        None => Ok(()),
    }
}

/// Two offices that attach one file to one feature give it the same uid, and so their sync leaves one row.
fn free_uid(store: &Store, target: Uid, Document { name, sha256, .. }: &Document) -> Result<Uid> {
    let mut uid = Uid::derived(&[b"document", &target.0, name.as_bytes(), sha256.as_bytes()]);
    // The row that got this uid may since have been renamed, or given to another feature. If it was removed, another office may
    // have removed it too, and the sync would take the new row for the old.
    while store.history().latest_record(uid, i64::MAX)?.is_some() {
        uid = Uid::derived(&[b"document", &uid.0]);
    }
    Ok(uid)
}

struct StoredFile {
    manifest: Manifest,
    size: u64,
    has_new_pieces: bool,
}

/// Reads the file once, so its hashes agree even if it changes meanwhile.
fn store_file(store: &Store, path: &Path) -> Result<StoredFile> {
    let unreadable = |error| Error::unreadable(path.display(), error);
    let (mut file, mut piece) = (File::open(path).map_err(unreadable)?, Vec::with_capacity(PIECE_BYTES));
    let (mut hasher, mut pieces, mut size, mut has_new_pieces) = (Sha256::new(), Vec::new(), 0, false);
    while (&mut file).take(PIECE_BYTES as u64).read_to_end(&mut piece).map_err(unreadable)? > 0 {
        size += piece.len() as u64;
        check_size(path, size)?;
        hasher.update(&piece);
        let (hash, is_new) = store.pieces().put(&piece)?;
        pieces.extend(hash);
        has_new_pieces |= is_new;
        piece.clear();
    }
    Ok(StoredFile { manifest: Manifest { sha256: hex(&hasher.finalize()), pieces }, size, has_new_pieces })
}
