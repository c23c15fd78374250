//! A pack's bytes as a chain of hashed chunks, so that a pack of any size is checked before use in a single pass.
//!
//! A chunk is its length, its bytes, and the hash of the hash before it and those bytes. An empty chunk ends the pack,
//! and its hash stands for the whole.

use std::io::{self, Read, Write};

use crate::message::{Error, Result};
use crate::sync::hub::{Hub, PackListing};
use crate::sync::refusal;

pub(in crate::sync) type Hash = [u8; 32];

const MAGIC: &[u8; 16] = b"roadledger pack\n";
const CHUNK_BYTES: usize = 1 << 20;
/// The first request is small, since often only the header is wanted.
const FIRST_FETCH_BYTES: u64 = 16 << 10;
const FETCH_BYTES: u64 = 4 << 20;

fn chained(before: &Hash, bytes: &[u8]) -> Hash {
    blake3::Hasher::new().update(before).update(bytes).finalize().into()
}

/// The hash that a pack ends with, without reading the rest.
pub(in crate::sync) fn closing_hash(hub: &dyn Hub, pack: PackListing) -> Result<Option<Hash>> {
    let Some(start) = pack.size.checked_sub(size_of::<Hash>() as u64) else { return Ok(None) };
    Ok(hub.read(pack.number, start..pack.size)?.try_into().ok())
}

pub(in crate::sync) struct ChunkWriter<'a> {
    out: &'a mut dyn Write,
    on_bytes: &'a dyn Fn(u64),
    chunk: Vec<u8>,
    hash: Hash,
    pub size: u64,
    /// Why the hub took no more. `Write` cannot carry this through the ledger's code.
    pub failure: Option<Error>,
}

impl<'a> ChunkWriter<'a> {
    pub fn new(out: &'a mut dyn Write, on_bytes: &'a dyn Fn(u64)) -> Result<Self> {
        out.write_all(MAGIC).map_err(refusal::unwritable)?;
        Ok(Self { out, on_bytes, chunk: Vec::new(), hash: Hash::default(), size: 0, failure: None })
    }

    pub fn end_chunk(&mut self) -> Result<()> {
        self.hash = chained(&self.hash, &self.chunk);
        let length = (self.chunk.len() as u32).to_le_bytes();
        for part in [&length[..], &self.chunk, &self.hash] {
            self.out.write_all(part).map_err(refusal::unwritable)?;
        }
        (self.on_bytes)(self.chunk.len() as u64);
        self.chunk.clear();
        Ok(())
    }

    pub fn finish(mut self) -> Result<Hash> {
        if !self.chunk.is_empty() {
            self.end_chunk()?;
        }
        self.end_chunk().map(|()| self.hash)
    }
}

impl Write for ChunkWriter<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.chunk.len() == CHUNK_BYTES {
            self.end_chunk().map_err(|error| io::Error::other(self.failure.insert(error).clone()))?;
        }
        let taken = bytes.len().min(CHUNK_BYTES - self.chunk.len());
        self.chunk.extend_from_slice(&bytes[..taken]);
        self.size += taken as u64;
        Ok(taken)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Gives out only bytes whose hash has been checked.
pub(in crate::sync) struct ChunkReader<'a> {
    download: Download<'a>,
    chunk: io::Cursor<Vec<u8>>,
    hash: Hash,
    ended: bool,
    /// Why the pack could not be read. `Read` cannot carry this through the ledger's code.
    pub failure: Option<Error>,
}

impl<'a> ChunkReader<'a> {
    pub fn new(hub: &'a dyn Hub, pack: PackListing, on_bytes: &'a dyn Fn(u64)) -> Result<Self> {
        let mut download = Download { hub, pack, on_bytes, fetched: 0, buffer: Vec::new(), used: 0 };
        if download.take(MAGIC.len())? != MAGIC {
            return Err(refusal::altered(pack.number, message!("sync-sign-bad-start")));
        }
        Ok(Self { download, chunk: io::Cursor::default(), hash: Hash::default(), ended: false, failure: None })
    }

    /// The next chunk, which is empty at the end of the pack.
    pub fn next_chunk(&mut self) -> Result<Vec<u8>> {
        let number = self.download.pack.number;
        let length = self.download.take(4)?.iter().rev().fold(0, |length, byte| length << 8 | usize::from(*byte));
        if length > CHUNK_BYTES {
            return Err(refusal::altered(number, message!("sync-sign-long-chunk")));
        }
        let chunk = self.download.take(length)?.to_vec();
        self.hash = chained(&self.hash, &chunk);
        if self.download.take(size_of::<Hash>())? != self.hash {
            return Err(refusal::altered(number, message!("sync-sign-bad-hash")));
        }
        self.ended = chunk.is_empty();
        if self.ended && !self.download.is_used_up() {
            return Err(refusal::altered(number, message!("sync-sign-trailing-bytes")));
        }
        Ok(chunk)
    }

    /// The hash of all that has been read.
    pub fn hash(&self) -> Hash {
        self.hash
    }
}

impl Read for ChunkReader<'_> {
    fn read(&mut self, bytes: &mut [u8]) -> io::Result<usize> {
        if self.failure.is_none() && !self.ended && self.chunk.position() == self.chunk.get_ref().len() as u64 {
            match self.next_chunk() {
                Ok(chunk) => self.chunk = io::Cursor::new(chunk),
                Err(error) => self.failure = Some(error),
            }
        }
        match &self.failure {
            Some(error) => Err(io::Error::other(error.clone())),
            None => self.chunk.read(bytes),
        }
    }
}

/// A pack's raw bytes, fetched a part at a time.
struct Download<'a> {
    hub: &'a dyn Hub,
    pack: PackListing,
    on_bytes: &'a dyn Fn(u64),
    fetched: u64,
    buffer: Vec<u8>,
    used: usize,
}

impl Download<'_> {
    fn take(&mut self, length: usize) -> Result<&[u8]> {
        while self.buffer.len() - self.used < length {
            self.fetch()?;
        }
        self.used += length;
        Ok(&self.buffer[self.used - length..self.used])
    }

    fn fetch(&mut self) -> Result<()> {
        let wanted = if self.fetched == 0 { FIRST_FETCH_BYTES } else { FETCH_BYTES };
        let range = self.fetched..self.pack.size.min(self.fetched + wanted);
        let part = if range.is_empty() { Vec::new() } else { self.hub.read(self.pack.number, range)? };
        if part.is_empty() {
            return Err(refusal::cut(self.pack.number));
        }
        self.buffer.drain(..std::mem::take(&mut self.used));
        self.buffer.extend_from_slice(&part);
        self.fetched += part.len() as u64;
        (self.on_bytes)(part.len() as u64);
        Ok(())
    }

    fn is_used_up(&self) -> bool {
        self.used == self.buffer.len() && self.fetched == self.pack.size
    }
}
