//! Writes a version to a stream and reads it back, for sync. It travels as its header and then its blocks, each behind
//! its length in four little-endian bytes. Nothing that arrives is trusted until it matches its header.

use std::io::{Read, Write};

use super::Recorder;
use crate::ledger::Store;
use crate::ledger::history::{DATASET_CLASS, is_known_hidden_class};
use crate::ledger::history::{VersionHeader, id_of};
use crate::ledger::store::FORMAT;
use crate::ledger::store::block::{Block, CompressedBlock};
use crate::ledger::tables::check_layers;
use crate::message::{Error, Result};
use crate::model::Crs;
use crate::model::limits;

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
        if !(1..=FORMAT).contains(&format) {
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
    let is_usable = |code: &str| code.parse().ok().filter(|crs| !matches!(crs, Crs::Geographic(_)));
    let before = is_usable(header.previous_crs.as_ref().unwrap_or(&header.crs));
    match (before, is_usable(&header.crs), store.crs()?) {
        (Some(before), Some(after), own) if own.is_none_or(|own| own == before) => {
            recorder.set_crs(before)?;
            recorder.restate_crs(after)?;
        }
        _ => return Err(Error::input(message!("ledger-version-other-crs", crs = &header.crs))),
    }
    header.layers.iter().for_each(|(class, layer)| recorder.set_layer(class, layer.clone()));
    check_layers(recorder.layers().iter())?;
    for _ in 0..header.blocks {
        let data = read_frame(input)?;
        let block = Block::decompress(&data)?;
        // Only names that the header declares, and that were checked above, ever become tables and columns.
        let is_hidden = &*block.class == DATASET_CLASS || (header.format > 1 && is_known_hidden_class(&block.class));
        if !is_hidden && !block.fits(recorder.layers().get(&block.class)) {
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
    input.take(length.min(limits::PACKED_BYTES + (8 << 20)) as u64).read_to_end(&mut frame).map_err(failed)?;
    if frame.len() == length { Ok(frame) } else { Err(failed(std::io::ErrorKind::UnexpectedEof.into())) }
}
