//! Ends an export with a comment that holds a checksum of all the bytes before it. An import checks it to learn whether
//! anyone has edited the file since.

use std::io::{self, Read, Write};

use crate::formats::Source;
use crate::message::Result;

fn comment(hasher: &blake3::Hasher) -> String {
    format!("<!-- roadledger {} -->\n", &hasher.finalize().to_hex()[..32])
}

/// Hashes what is written through it, and adds the comment when it is finished.
pub(crate) struct ChecksumWriter<W: Write> {
    out: W,
    hasher: blake3::Hasher,
}

impl<W: Write> ChecksumWriter<W> {
    pub fn new(out: W) -> Self {
        Self { out, hasher: blake3::Hasher::new() }
    }

    pub fn finish(mut self) -> io::Result<()> {
        self.out.write_all(comment(&self.hasher).as_bytes())
    }
}

impl<W: Write> Write for ChecksumWriter<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let length = self.out.write(bytes)?;
        self.hasher.update(&bytes[..length]);
        Ok(length)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}

/// Whether a file ends with the checksum of the rest of it.
pub(crate) fn is_intact(source: &Source) -> Result<bool> {
    let (mut file, mut hasher, mut end) = (source.open()?, blake3::Hasher::new(), Vec::new());
    let length = source.size().saturating_sub(comment(&hasher).len() as u64);
    let read = hasher.update_reader((&mut file).take(length)).and_then(|_| file.read_to_end(&mut end));
    read.map_err(|error| source.unreadable(error))?;
    Ok(end == comment(&hasher).as_bytes())
}
