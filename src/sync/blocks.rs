//! A pack's bytes as a chain of hashed blocks, so that a pack of any size is checked before use in a single pass.
//!
//! A block is its length, its bytes, and the hash of the hash before it and those bytes. An empty block ends the pack,
//! and its hash stands for the whole.

use std::io::{self, Read, Write};

use super::hub::{Hub, Listed};
use super::refusal;
use crate::message::{Error, Result};

pub(super) type Hash = [u8; 32];

const MAGIC: &[u8; 16] = b"roadledger pack\n";
const BLOCK_BYTES: usize = 1 << 20;
/// The first request is small, since often only the header is wanted.
const FIRST_FETCH_BYTES: u64 = 16 << 10;
const FETCH_BYTES: u64 = 4 << 20;

fn chained(before: &Hash, bytes: &[u8]) -> Hash {
    blake3::Hasher::new().update(before).update(bytes).finalize().into()
}

/// The hash that a pack ends with, without reading the rest.
pub(super) fn closing_hash(hub: &dyn Hub, pack: Listed) -> Result<Option<Hash>> {
    let Some(start) = pack.size.checked_sub(size_of::<Hash>() as u64) else { return Ok(None) };
    Ok(hub.read(pack.number, start..pack.size)?.try_into().ok())
}

pub(super) struct BlockWriter<'a> {
    out: &'a mut dyn Write,
    on_bytes: &'a dyn Fn(u64),
    block: Vec<u8>,
    hash: Hash,
    pub size: u64,
    /// Why the hub took no more. `Write` cannot carry this through the ledger's code.
    pub failure: Option<Error>,
}

impl<'a> BlockWriter<'a> {
    pub fn new(out: &'a mut dyn Write, on_bytes: &'a dyn Fn(u64)) -> Result<Self> {
        out.write_all(MAGIC).map_err(refusal::unwritable)?;
        Ok(Self { out, on_bytes, block: Vec::new(), hash: Hash::default(), size: 0, failure: None })
    }

    pub fn end_block(&mut self) -> Result<()> {
        self.hash = chained(&self.hash, &self.block);
        let length = (self.block.len() as u32).to_le_bytes();
        for part in [&length[..], &self.block, &self.hash] {
            self.out.write_all(part).map_err(refusal::unwritable)?;
        }
        (self.on_bytes)(self.block.len() as u64);
        self.block.clear();
        Ok(())
    }

    pub fn finish(mut self) -> Result<Hash> {
        if !self.block.is_empty() {
            self.end_block()?;
        }
        self.end_block().map(|()| self.hash)
    }
}

impl Write for BlockWriter<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.block.len() == BLOCK_BYTES {
            self.end_block().map_err(|error| io::Error::other(self.failure.insert(error).clone()))?;
        }
        let taken = bytes.len().min(BLOCK_BYTES - self.block.len());
        self.block.extend_from_slice(&bytes[..taken]);
        self.size += taken as u64;
        Ok(taken)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Gives out only bytes whose hash has been checked.
pub(super) struct BlockReader<'a> {
    download: Download<'a>,
    block: io::Cursor<Vec<u8>>,
    hash: Hash,
    ended: bool,
    /// Why the pack could not be read. `Read` cannot carry this through the ledger's code.
    pub failure: Option<Error>,
}

impl<'a> BlockReader<'a> {
    pub fn new(hub: &'a dyn Hub, pack: Listed, on_bytes: &'a dyn Fn(u64)) -> Result<Self> {
        let mut download = Download { hub, pack, on_bytes, fetched: 0, buffer: Vec::new(), used: 0 };
        if download.take(MAGIC.len())? != MAGIC {
            return Err(refusal::altered(pack.number, "it does not begin as a pack does"));
        }
        Ok(Self { download, block: io::Cursor::default(), hash: Hash::default(), ended: false, failure: None })
    }

    /// The next block, which is empty at the end of the pack.
    pub fn next_block(&mut self) -> Result<Vec<u8>> {
        let number = self.download.pack.number;
        let length = self.download.take(4)?.iter().rev().fold(0, |length, byte| length << 8 | usize::from(*byte));
        if length > BLOCK_BYTES {
            return Err(refusal::altered(number, "a block is too long"));
        }
        let block = self.download.take(length)?.to_vec();
        self.hash = chained(&self.hash, &block);
        if self.download.take(size_of::<Hash>())? != self.hash {
            return Err(refusal::altered(number, "its hash does not match"));
        }
        self.ended = block.is_empty();
        if self.ended && !self.download.is_used_up() {
            return Err(refusal::altered(number, "it goes on after its end"));
        }
        Ok(block)
    }

    /// The hash of all that has been read.
    pub fn hash(&self) -> Hash {
        self.hash
    }
}

impl Read for BlockReader<'_> {
    fn read(&mut self, bytes: &mut [u8]) -> io::Result<usize> {
        if self.failure.is_none() && !self.ended && self.block.position() == self.block.get_ref().len() as u64 {
            match self.next_block() {
                Ok(block) => self.block = io::Cursor::new(block),
                Err(error) => self.failure = Some(error),
            }
        }
        match &self.failure {
            Some(error) => Err(io::Error::other(error.clone())),
            None => self.block.read(bytes),
        }
    }
}

/// A pack's raw bytes, fetched a part at a time.
struct Download<'a> {
    hub: &'a dyn Hub,
    pack: Listed,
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
