//! What a pack holds: a header that places it in its hub's line, then pieces of documents, versions and tags.
//! `docs/hub-format.md` has the bytes.

pub(super) mod chunks;

use std::io::{Read, Write};

use self::chunks::{ChunkReader, ChunkWriter, Hash};
use crate::message::{Error, ErrorKind, Result};
use crate::model::bytes::{Cursor, put_counted, put_varint};
use crate::sync::hub::{Hub, PackListing};
use crate::sync::refusal;

pub(in crate::sync) const FORMAT: u64 = 2;

const VERSION: u8 = 1;
const TAG: u8 = 2;
const ABSORBED: u8 = 3;
const PIECE: u8 = 4;

pub(in crate::sync) type HubId = [u8; 16];

#[derive(Clone, Debug, PartialEq, Eq)]
pub(in crate::sync) struct PackHeader {
    /// The identity that all copies of one ledger share.
    pub ledger: String,
    /// Drawn when the hub is made. It tells a hub that was rolled back from another hub of the same ledger.
    pub hub: HubId,
    pub number: u32,
    /// The hash of the pack before; zeros in the first.
    pub previous: Hash,
    /// The coordinate system that the ledger began with, or nothing while it has none.
    pub crs: String,
}

impl PackHeader {
    fn encode(&self) -> Vec<u8> {
        let mut bytes = Vec::new();
        put_varint(&mut bytes, FORMAT);
        put_counted(&mut bytes, self.ledger.as_bytes());
        bytes.extend(self.hub);
        bytes.extend(self.number.to_le_bytes());
        bytes.extend(self.previous);
        put_counted(&mut bytes, self.crs.as_bytes());
        bytes
    }

    fn decode(chunk: &[u8], number: u32) -> Result<Self> {
        let unreadable = |_| refusal::altered(number, message!("sync-sign-bad-header"));
        let mut bytes = Cursor(chunk);
        let format = bytes.varint().map_err(unreadable)?;
        if format > FORMAT {
            return Err(refusal::newer_format(number, format, FORMAT));
        }
        let mut fields = || {
            let (ledger, hub) = (bytes.text()?.to_owned(), bytes.array()?);
            let (number, previous) = (u32::from_le_bytes(bytes.array()?), bytes.array()?);
            Ok(Self { ledger, hub, number, previous, crs: bytes.text()?.to_owned() })
        };
        let header = fields().map_err(unreadable)?;
        if header.number != number {
            return Err(refusal::altered(number, message!("sync-sign-other-number", number = header.number)));
        }
        Ok(header)
    }
}

pub(in crate::sync) struct PackWriter<'a>(ChunkWriter<'a>);

impl<'a> PackWriter<'a> {
    pub fn new(out: &'a mut dyn Write, header: &PackHeader, on_bytes: &'a dyn Fn(u64)) -> Result<Self> {
        let mut chunks = ChunkWriter::new(out, on_bytes)?;
        chunks.write_all(&header.encode())?;
        chunks.end_chunk()?;
        Ok(Self(chunks))
    }

    /// Adds a version, which must show by its own bytes where it ends.
    pub fn version(&mut self, send: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
        self.entry(VERSION, send)
    }

    /// Adds a piece of a document, which must show by its own bytes where it ends.
    pub fn piece(&mut self, send: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
        self.entry(PIECE, send)
    }

    pub fn tag(&mut self, name: &str, version: u32) -> Result<()> {
        let length = u16::try_from(name.len()).map_err(|_| Error::input(message!("sync-tag-too-long")))?;
        let bytes = [&version.to_le_bytes()[..], &length.to_le_bytes(), name.as_bytes()].concat();
        self.entry(TAG, |out| Ok(out.write_all(&bytes)?))
    }

    /// Names a version that a sync dropped because the hub had all its changes, by its first id.
    pub fn absorbed(&mut self, id: &str) -> Result<()> {
        let id =
            blake3::Hash::from_hex(id).map_err(|error| Error::input(message!("sync-link-damaged")).caused_by(error))?;
        self.entry(ABSORBED, |out| Ok(out.write_all(id.as_bytes())?))
    }

    fn entry(&mut self, kind: u8, write: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
        let written = self.0.write_all(&[kind]).map_err(Error::from).and_then(|()| write(&mut self.0));
        self.0.failure.take().map_or(written, Err)
    }

    pub fn size(&self) -> u64 {
        self.0.size
    }

    pub fn finish(self) -> Result<Hash> {
        self.0.finish()
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(in crate::sync) enum PackEntry {
    /// Its bytes come next, for [`PackReader::read`].
    Version,
    /// So do those of a piece of a document.
    Piece,
    Tag {
        name: String,
        version: u32,
    },
    Absorbed(String),
    End(Hash),
}

pub(in crate::sync) struct PackReader<'a> {
    pub header: PackHeader,
    chunks: ChunkReader<'a>,
}

impl<'a> PackReader<'a> {
    pub fn open(hub: &'a dyn Hub, pack: PackListing, on_bytes: &'a dyn Fn(u64)) -> Result<Self> {
        let mut chunks = ChunkReader::new(hub, pack, on_bytes)?;
        Ok(Self { header: PackHeader::decode(&chunks.next_chunk()?, pack.number)?, chunks })
    }

    pub fn next_entry(&mut self) -> Result<PackEntry> {
        let mut kind = Vec::new();
        self.read(|input| Ok(input.take(1).read_to_end(&mut kind)?))?;
        match kind.pop() {
            None => Ok(PackEntry::End(self.chunks.hash())),
            Some(VERSION) => Ok(PackEntry::Version),
            Some(PIECE) => Ok(PackEntry::Piece),
            Some(TAG) => self.read(|input| read_tag(input).map_err(|_| Error::input(message!("sync-sign-bad-tag")))),
            Some(ABSORBED) => self.read(|input| {
                let mut id = Hash::default();
                input.read_exact(&mut id).map_err(|_| Error::input(message!("ledger-version-cut-short")))?;
                Ok(PackEntry::Absorbed(blake3::Hash::from_bytes(id).to_hex().to_string()))
            }),
            Some(_) => Err(refusal::altered(self.header.number, message!("sync-sign-unknown-entry"))),
        }
    }

    /// Lets the ledger read on, and names the pack if it finds something senseless.
    pub fn read<T>(&mut self, read: impl FnOnce(&mut dyn Read) -> Result<T>) -> Result<T> {
        let result = read(&mut self.chunks);
        match (self.chunks.failure.take(), result) {
            (Some(failure), _) => Err(failure),
            (None, Err(error)) if error.kind() == ErrorKind::Input => {
                Err(refusal::senseless(self.header.number, error))
            }
            (None, result) => result,
        }
    }

    /// Reads to the end for the hashes alone.
    pub fn check(mut self) -> Result<()> {
        self.read(|input| Ok(std::io::copy(input, &mut std::io::sink())?)).map(drop)
    }
}

fn read_tag(input: &mut dyn Read) -> std::io::Result<PackEntry> {
    let (mut version, mut length) = ([0; 4], [0; 2]);
    input.read_exact(&mut version)?;
    input.read_exact(&mut length)?;
    let mut name = vec![0; u16::from_le_bytes(length).into()];
    input.read_exact(&mut name)?;
    let name = String::from_utf8(name).map_err(std::io::Error::other)?;
    Ok(PackEntry::Tag { name, version: u32::from_le_bytes(version) })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sync::tests::hubs::MemoryHub;

    fn header() -> PackHeader {
        PackHeader { ledger: "L".into(), hub: [7; 16], number: 1, previous: [0; 32], crs: "local".into() }
    }

    fn written(version: &[u8]) -> (Vec<u8>, Hash) {
        let mut bytes = Vec::new();
        let mut pack = PackWriter::new(&mut bytes, &header(), &|_| ()).unwrap();
        pack.version(|out| Ok(out.write_all(version)?)).unwrap();
        pack.tag("完成", 1).unwrap();
        let hash = pack.finish().unwrap();
        (bytes, hash)
    }

    /// Fails the test if the ledger is ever handed other bytes than `version`.
    fn read(bytes: &[u8], version: &[u8]) -> Result<Vec<PackEntry>> {
        let hub = MemoryHub::holding(vec![bytes.to_vec()]);
        let mut pack = PackReader::open(&hub, PackListing { number: 1, size: bytes.len() as u64 }, &|_| ())?;
        assert_eq!(pack.header, header());
        let mut entries = vec![pack.next_entry()?];
        let mut found = vec![0; version.len()];
        pack.read(|input| Ok(input.read_exact(&mut found)?))?;
        assert!(found == version);
        entries.extend([pack.next_entry()?, pack.next_entry()?]);
        Ok(entries)
    }

    #[test]
    fn packs_of_any_size_read_back() {
        // The kind byte and the tag take 14 bytes, so these end just before, at and after the edge of a chunk.
        for size in [0, 1, 20_000, (1 << 20) - 15, (1 << 20) - 14, (1 << 20) - 1, 1 << 20, 5 << 20] {
            let version = b"seven b".repeat(size / 7 + 1)[..size].to_vec();
            let (bytes, hash) = written(&version);
            let tag = PackEntry::Tag { name: "完成".into(), version: 1 };
            assert_eq!(read(&bytes, &version).unwrap(), [PackEntry::Version, tag, PackEntry::End(hash)]);
        }
    }

    #[test]
    fn the_bytes_are_as_the_manual_says() {
        let header = [&[2, 1, b'L'][..], &[7; 16], &[1, 0, 0, 0], &[0; 32], b"\x05local"].concat();
        let body = [&b"\x01abc\x02\x01\0\0\0\x06\0"[..], "完成".as_bytes()].concat();
        let (mut expected, mut hash) = (b"roadledger pack\n".to_vec(), [0; 32]);
        for chunk in [header, body, Vec::new()] {
            hash = blake3::hash(&[&hash[..], &chunk].concat()).into();
            expected.extend([&(chunk.len() as u32).to_le_bytes()[..], &chunk, &hash].concat());
        }
        assert_eq!(written(b"abc"), (expected, hash));
    }

    #[test]
    fn every_cut_and_every_changed_byte_is_refused() {
        let (bytes, _) = written(b"a version");
        for at in 0..bytes.len() {
            assert_eq!(read(&bytes[..at], b"a version").unwrap_err().cause(), "pack 1 is cut short");
            let mut altered = bytes.clone();
            altered[at] ^= 0x10;
            assert!(read(&altered, b"a version").unwrap_err().cause().starts_with("pack 1 is "));
        }
        let longer = [&bytes[..], b"x"].concat();
        assert!(read(&longer, b"a version").unwrap_err().cause().ends_with("it goes on after its end"));
    }
}
