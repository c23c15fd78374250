//! Writes a version to a stream and reads it back, for sync. It travels as its header and then its blocks, each behind
//! its length in four little-endian bytes. Nothing that arrives is trusted until it matches its header.

use std::io::{Read, Write};

use super::Store;
use super::history::DATASET_CLASS;
use super::history::{VersionHeader, id_of};
use super::recorder::Recorder;
use super::store::FORMAT;
use super::store::block::{BLOCK_BYTES_LIMIT, Block, CompressedBlock};
use super::tables::check_layers;
use crate::message::{Error, Result};
use crate::model::Crs;

/// A version whose header has been read, and whose blocks come next. Nothing in it is trusted yet.
pub(crate) struct IncomingVersion {
    pub id: String,
    pub header: VersionHeader,
    text: String,
}

impl IncomingVersion {
    pub fn read(input: &mut dyn Read) -> Result<Self> {
        let unreadable = || Error::input(message!("ledger-version-header-unreadable"));
        let text = String::from_utf8(read_frame(input)?).map_err(|error| unreadable().caused_by(error))?;
        #[derive(serde::Deserialize)]
        struct Numbered {
            format: u32,
        }
        let Numbered { format } = serde_json::from_str(&text).map_err(|error| unreadable().caused_by(error))?;
        if format != FORMAT {
            return Err(Error::input(message!("ledger-version-newer-format", format = format, known = FORMAT))
                .next(message!("ledger-newer-format-next")));
        }
        Ok(Self {
            id: id_of(&text),
            header: serde_json::from_str(&text).map_err(|error| unreadable().caused_by(error))?,
            text,
        })
    }

    /// Passes over the blocks of a version that is here already.
    pub fn skip(self, input: &mut dyn Read) -> Result<()> {
        (0..self.header.blocks).try_for_each(|_| read_frame(input).map(drop))
    }
}

pub(crate) fn send_version(store: &Store, number: u32, out: &mut dyn Write) -> Result<()> {
    let mut write_frame =
        |bytes: &[u8]| out.write_all(&(bytes.len() as u32).to_le_bytes()).and_then(|()| out.write_all(bytes));
    write_frame(store.history().version(number)?.text.as_bytes())?;
    store
        .history()
        .blocks_of_version(number)?
        .iter()
        .try_for_each(|block| Ok(write_frame(&store.history().block_data(block.first_record)?)?))
}

/// Checks a version and makes it the next one. The layers must have no uncommitted edits.
pub(crate) fn receive_version(
    store: &Store,
    IncomingVersion { header, text, .. }: IncomingVersion,
    input: &mut dyn Read,
) -> Result<()> {
    if header.parent != store.history().head_id()? {
        return Err(Error::input(message!("ledger-version-out-of-line")));
    }
    let mut recorder = Recorder::begin(store)?;
    match (header.crs.parse(), store.crs()?) {
        (Ok(crs @ (Crs::Local | Crs::Plane { .. })), own) if own.is_none_or(|own| own == crs) => {
            recorder.set_crs(crs)?
        }
        _ => {
            return Err(Error::input(message!("ledger-version-other-crs", crs = &header.crs)));
        }
    }
    header.layers.iter().for_each(|(class, layer)| recorder.set_layer(class, layer.clone()));
    check_layers(recorder.layers().iter())?;
    for _ in 0..header.blocks {
        let data = read_frame(input)?;
        let block = Block::decompress(&data)?;
        // Only names that the header declares, and that were checked above, ever become tables and columns.
        if &*block.class != DATASET_CLASS && !block.fits(recorder.layers().get(&block.class)) {
            return Err(Error::input(message!("ledger-version-undeclared-class", class = &block.class)));
        }
        recorder.put_block(CompressedBlock { block, data })?;
    }
    recorder.finish_as(&header, &text)
}

fn read_frame(input: &mut dyn Read) -> Result<Vec<u8>> {
    let failed = |error: std::io::Error| match error.kind() {
        std::io::ErrorKind::UnexpectedEof => Error::input(message!("ledger-version-cut-short")),
        _ => error.into(),
    };
    let mut length = [0; 4];
    input.read_exact(&mut length).map_err(failed)?;
    let length = u32::from_le_bytes(length) as usize;
    let mut frame = Vec::with_capacity(length.min(1 << 20));
    input.take(length.min(BLOCK_BYTES_LIMIT + (8 << 20)) as u64).read_to_end(&mut frame).map_err(failed)?;
    if frame.len() == length { Ok(frame) } else { Err(failed(std::io::ErrorKind::UnexpectedEof.into())) }
}
