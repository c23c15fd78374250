//! What a pack holds: a header that places it in its hub's line, then versions and tags. `docs/sync.md` has the bytes.

use std::io::{Read, Write};

use super::blocks::{BlockReader, BlockWriter, Hash};
use super::hub::{Hub, Listed};
use super::refusal;
use crate::message::{Error, ErrorKind, Result};
use crate::model::bytes::{Cursor, put_counted, put_varint};

pub(super) const FORMAT: u64 = 1;

const VERSION: u8 = 1;
const TAG: u8 = 2;

pub(super) type HubId = [u8; 16];

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Header {
    /// The identity that all copies of one ledger share.
    pub ledger: String,
    /// Drawn when the hub is made. It tells a hub that was rolled back from another hub of the same ledger.
    pub hub: HubId,
    pub number: u32,
    /// The hash of the pack before; zeros in the first.
    pub previous: Hash,
    /// The ledger's coordinate system, or nothing while it has none.
    pub crs: String,
}

impl Header {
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

    fn decode(block: &[u8], number: u32) -> Result<Self> {
        let unreadable = |_| refusal::altered(number, "its header cannot be read");
        let mut bytes = Cursor(block);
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
            return Err(refusal::altered(number, format!("it says that it is pack {}", header.number)));
        }
        Ok(header)
    }
}

pub(super) struct PackWriter<'a>(BlockWriter<'a>);

impl<'a> PackWriter<'a> {
    pub fn new(out: &'a mut dyn Write, header: &Header, on_bytes: &'a dyn Fn(u64)) -> Result<Self> {
        let mut blocks = BlockWriter::new(out, on_bytes)?;
        blocks.write_all(&header.encode())?;
        blocks.end_block()?;
        Ok(Self(blocks))
    }

    /// Adds a version, which must show by its own bytes where it ends.
    pub fn version(&mut self, send: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
        self.entry(VERSION, send)
    }

    pub fn tag(&mut self, name: &str, version: u32) -> Result<()> {
        let length = u16::try_from(name.len()).map_err(|_| Error::input("a tag's name is too long for a hub"))?;
        let bytes = [&version.to_le_bytes()[..], &length.to_le_bytes(), name.as_bytes()].concat();
        self.entry(TAG, |out| Ok(out.write_all(&bytes)?))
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
pub(super) enum Entry {
    /// Its bytes come next, for [`PackReader::read`].
    Version,
    Tag {
        name: String,
        version: u32,
    },
    End(Hash),
}

pub(super) struct PackReader<'a> {
    pub header: Header,
    blocks: BlockReader<'a>,
}

impl<'a> PackReader<'a> {
    pub fn open(hub: &'a dyn Hub, pack: Listed, on_bytes: &'a dyn Fn(u64)) -> Result<Self> {
        let mut blocks = BlockReader::new(hub, pack, on_bytes)?;
        Ok(Self { header: Header::decode(&blocks.next_block()?, pack.number)?, blocks })
    }

    pub fn next_entry(&mut self) -> Result<Entry> {
        let mut kind = Vec::new();
        self.read(|input| Ok(input.take(1).read_to_end(&mut kind)?))?;
        match kind.pop() {
            None => Ok(Entry::End(self.blocks.hash())),
            Some(VERSION) => Ok(Entry::Version),
            Some(TAG) => self.read(|input| read_tag(input).map_err(|_| Error::input("a tag cannot be read"))),
            Some(_) => Err(refusal::altered(self.header.number, "it holds something of an unknown kind")),
        }
    }

    /// Lets the ledger read on, and names the pack if it finds something senseless.
    pub fn read<T>(&mut self, read: impl FnOnce(&mut dyn Read) -> Result<T>) -> Result<T> {
        let result = read(&mut self.blocks);
        match (self.blocks.failure.take(), result) {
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

fn read_tag(input: &mut dyn Read) -> std::io::Result<Entry> {
    let (mut version, mut length) = ([0; 4], [0; 2]);
    input.read_exact(&mut version)?;
    input.read_exact(&mut length)?;
    let mut name = vec![0; u16::from_le_bytes(length).into()];
    input.read_exact(&mut name)?;
    let name = String::from_utf8(name).map_err(std::io::Error::other)?;
    Ok(Entry::Tag { name, version: u32::from_le_bytes(version) })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::random::Random;
    use crate::sync::tests::hubs::MemoryHub;

    fn header() -> Header {
        Header { ledger: "L".into(), hub: [7; 16], number: 1, previous: [0; 32], crs: "local".into() }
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
    fn read(bytes: &[u8], version: &[u8]) -> Result<Vec<Entry>> {
        let hub = MemoryHub::holding(vec![bytes.to_vec()]);
        let mut pack = PackReader::open(&hub, Listed { number: 1, size: bytes.len() as u64 }, &|_| ())?;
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
        let mut random = Random::new(1);
        // The kind byte and the tag take 14 bytes, so these end just before, at and after the edge of a block.
        for size in [0, 1, 20_000, (1 << 20) - 15, (1 << 20) - 14, (1 << 20) - 1, 1 << 20, 5 << 20] {
            let version = random.bits().to_le_bytes()[..7].repeat(size / 7 + 1)[..size].to_vec();
            let (bytes, hash) = written(&version);
            let tag = Entry::Tag { name: "完成".into(), version: 1 };
            assert_eq!(read(&bytes, &version).unwrap(), [Entry::Version, tag, Entry::End(hash)]);
        }
    }

    #[test]
    fn the_bytes_are_as_the_manual_says() {
        let header = [&[1, 1, b'L'][..], &[7; 16], &[1, 0, 0, 0], &[0; 32], b"\x05local"].concat();
        let body = [&b"\x01abc\x02\x01\0\0\0\x06\0"[..], "完成".as_bytes()].concat();
        let (mut expected, mut hash) = (b"roadledger pack\n".to_vec(), [0; 32]);
        for block in [header, body, Vec::new()] {
            hash = blake3::hash(&[&hash[..], &block].concat()).into();
            expected.extend([&(block.len() as u32).to_le_bytes()[..], &block, &hash].concat());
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
