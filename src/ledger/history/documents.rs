//! Reads the documents of a version, and the manifests that lead from a document's SHA-256 to its pieces.
//!
//! A manifest is a record without a layer, so it is hashed, replayed and synced like any other. None is ever removed.

use std::io::Write;

use sha2::{Digest, Sha256};

use super::History;
use super::hidden::MANIFEST_CLASS;
use crate::message::Result;
use crate::model::bytes::hex;
use crate::model::document::{DOCUMENT, Document};
use crate::model::{Feature, Layer, Uid, Value};

const PIECES: &str = "pieces";

/// What one file consists of.
pub(in crate::ledger) struct Manifest {
    pub sha256: String,
    /// The hashes of its pieces, end to end.
    pub pieces: Vec<u8>,
}

impl Manifest {
    pub fn uid(sha256: &str) -> Uid {
        Uid::derived(&[b"manifest", sha256.as_bytes()])
    }

    pub fn record(&self) -> Feature {
        let (uid, key) = (Some(Self::uid(&self.sha256)), Some(self.sha256.clone()));
        Feature { uid, key, ..Feature::new(MANIFEST_CLASS, None) }.with(PIECES, Value::Blob(self.pieces.clone()))
    }

    fn of(record: Feature) -> Self {
        let pieces = if let Value::Blob(hashes) = record.get(PIECES) { hashes.clone() } else { Vec::new() };
        Self { sha256: record.key.unwrap_or_default(), pieces }
    }
}

impl History<'_> {
    /// The rows of documents at a version, oldest first.
    pub(in crate::ledger) fn document_rows(&self, version: u32) -> Result<Vec<Feature>> {
        match self.layers_at(version)?.get(DOCUMENT).is_some_and(Layer::holds_documents) {
            true => self.records_standing(DOCUMENT, version),
            false => Ok(Vec::new()),
        }
    }

    /// The documents of the newest version that belong to no feature in it.
    pub(in crate::ledger) fn stranded_documents(&self) -> Result<Vec<Document>> {
        let mut stranded = Vec::new();
        for document in self.document_rows(self.head()?)?.iter().map(Document::of) {
            if document.target.map(|uid| self.live_place(uid)).transpose()?.flatten().is_none() {
                stranded.push(document);
            }
        }
        Ok(stranded)
    }

    /// The manifest for a SHA-256, whichever version brought it.
    pub(in crate::ledger) fn manifest(&self, sha256: &str) -> Result<Option<Manifest>> {
        Ok(self.current(Manifest::uid(sha256))?.map(Manifest::of).filter(|manifest| manifest.sha256 == sha256))
    }

    pub(in crate::ledger) fn manifests(&self) -> Result<Vec<Manifest>> {
        Ok(self.records_standing(MANIFEST_CLASS, self.head()?)?.into_iter().map(Manifest::of).collect())
    }

    /// Writes a file's bytes, and tells whether they were all there and have its SHA-256.
    pub(in crate::ledger) fn copy_file(&self, manifest: &Manifest, out: &mut dyn Write) -> Result<bool> {
        let mut hasher = Sha256::new();
        for hash in manifest.pieces.as_chunks().0 {
            let Some(bytes) = self.store.pieces().get(hash)? else { return Ok(false) };
            hasher.update(&bytes);
            out.write_all(&bytes)?;
        }
        Ok(hex(&hasher.finalize()) == manifest.sha256)
    }

    pub(super) fn records_standing(&self, class: &str, version: u32) -> Result<Vec<Feature>> {
        let (spans, mut records) = (self.standing(&self.blocks_of_class(class, version, None)?, version)?, Vec::new());
        self.each_record(&spans, |block, index, _| block.feature(index).map(|record| records.push(record)))?;
        Ok(records)
    }
}
