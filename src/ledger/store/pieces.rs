//! Holds the bytes of documents, in pieces that are known by their hashes. A piece is therefore stored once however often it
//! comes, and no document is ever in memory whole. Pieces are only added, so every version finds its own.

use std::io::{Read, Write};

use rusqlite::params;

use super::sql::sql;
use super::{Store, damaged};
use crate::gpkg;
use crate::message::{Error, Result};

/// A document is cut into pieces of this length, but for its last.
pub(in crate::ledger) const PIECE_BYTES: usize = 1 << 20;
/// Most documents are compressed already, and the fastest level gives up on those soonest.
const COMPRESSION_LEVEL: i32 = 1;

/// The BLAKE3 hash of a piece's bytes, before compression.
pub(crate) type PieceHash = [u8; 32];

/// The pieces of an open ledger.
#[derive(Clone, Copy)]
pub(crate) struct Pieces<'a>(&'a Store);

impl Store {
    pub fn pieces(&self) -> Pieces<'_> {
        Pieces(self)
    }
}

impl Pieces<'_> {
    /// Stores a piece unless a sound copy is there, and tells whether it did.
    pub(in crate::ledger) fn put(&self, bytes: &[u8]) -> Result<(PieceHash, bool)> {
        let hash = blake3::hash(bytes).into();
        let is_lacking = self.get(&hash)?.is_none();
        if is_lacking {
            self.insert(&hash, &zstd::bulk::compress(bytes, COMPRESSION_LEVEL)?)?;
            self.0.run(sql!("mark_piece_unsent"), [hash])?;
        }
        Ok((hash, is_lacking))
    }

    /// `None` if the piece is missing or damaged.
    pub(in crate::ledger) fn get(&self, hash: &PieceHash) -> Result<Option<Vec<u8>>> {
        Ok(self.frame(hash)?.and_then(|frame| unpacked(&frame, hash)))
    }

    /// Some of the pieces that the hub lacks, oldest first.
    pub fn unsent(&self, most: u32) -> Result<Vec<PieceHash>> {
        if self.have_tables()? { self.0.rows(sql!("unsent_pieces"), [most], |row| row.get(0)) } else { Ok(Vec::new()) }
    }

    pub fn mark_sent(&self, hash: &PieceHash) -> Result<()> {
        self.0.run(sql!("mark_piece_sent"), [hash])
    }

    /// For a hub that this ledger starts on from its first pack.
    pub fn mark_all_unsent(&self) -> Result<()> {
        if self.have_tables()? { self.0.run(sql!("mark_all_pieces_unsent"), []) } else { Ok(()) }
    }

    /// Writes a piece for [`Pieces::receive`]. Damage stops here, since a pack can never be taken back.
    pub fn send(&self, hash: &PieceHash, out: &mut dyn Write) -> Result<()> {
        let frame = self.frame(hash)?.filter(|frame| unpacked(frame, hash).is_some());
        let frame = frame.ok_or_else(|| damaged(message!("documents-piece-damaged")))?;
        Ok([hash, &(frame.len() as u32).to_le_bytes()[..], &frame].iter().try_for_each(|part| out.write_all(part))?)
    }

    /// Checks and stores a piece that the hub has.
    pub fn receive(&self, input: &mut dyn Read) -> Result<()> {
        let unsound = || Error::input(message!("documents-piece-damaged"));
        let (mut hash, mut length) = (PieceHash::default(), [0; 4]);
        input.read_exact(&mut hash).and_then(|()| input.read_exact(&mut length)).map_err(|_| unsound())?;
        let mut frame = vec![0; (u32::from_le_bytes(length) as usize).min(2 * PIECE_BYTES)];
        input.read_exact(&mut frame).ok().and_then(|()| unpacked(&frame, &hash)).ok_or_else(unsound)?;
        if self.get(&hash)?.is_none() {
            self.insert(&hash, &frame)?;
        }
        self.mark_sent(&hash)
    }

    /// A ledger gets the tables with its first piece.
    fn have_tables(&self) -> Result<bool> {
        gpkg::has_table(&self.0.db, "gpkg_roadledger_piece")
    }

    fn frame(&self, hash: &PieceHash) -> Result<Option<Vec<u8>>> {
        if self.have_tables()? { self.0.row(sql!("piece_data"), [hash], |row| row.get(0)) } else { Ok(None) }
    }

    fn insert(&self, hash: &PieceHash, frame: &[u8]) -> Result<()> {
        if !self.have_tables()? {
            self.0.db.execute_batch(include_str!("../../../sql/pieces.sql"))?;
        }
        self.0.run(sql!("put_piece"), params![hash, frame])
    }
}

fn unpacked(frame: &[u8], hash: &PieceHash) -> Option<Vec<u8>> {
    zstd::bulk::decompress(frame, PIECE_BYTES).ok().filter(|bytes| blake3::hash(bytes).as_bytes() == hash)
}
