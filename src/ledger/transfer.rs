//! A version as it travels: its header, then its blocks, each behind its length in four little-endian bytes.

use std::io::{Read, Write};

use super::Store;
use super::block::{BLOCK_BYTES_LIMIT, Block, Sealed};
use super::history::DATASET_CLASS;
use super::recorder::Recorder;
use super::spelling::check_layers;
use super::store::FORMAT;
use super::version::{Header, id_of};
use crate::message::{Error, Result};
use crate::model::Crs;

/// A version whose header has been read, and whose blocks come next. Nothing in it is trusted yet.
pub(crate) struct Arriving {
    pub id: String,
    pub header: Header,
    text: String,
}

impl Arriving {
    pub fn read(input: &mut dyn Read) -> Result<Self> {
        let unreadable =
            |cause: &dyn std::fmt::Display| Error::input(format!("a version's header cannot be read: {cause}"));
        let text = String::from_utf8(read_frame(input)?).map_err(|error| unreadable(&error))?;
        #[derive(serde::Deserialize)]
        struct Numbered {
            format: u32,
        }
        let Numbered { format } = serde_json::from_str(&text).map_err(|error| unreadable(&error))?;
        if format != FORMAT {
            return Err(Error::input(format!(
                "a version has ledger format {format}, and this program knows format {FORMAT}"
            ))
            .next("Install a newer roadledger."));
        }
        Ok(Self { id: id_of(&text), header: serde_json::from_str(&text).map_err(|error| unreadable(&error))?, text })
    }

    /// Passes over the blocks of a version that is here already.
    pub fn skip(self, input: &mut dyn Read) -> Result<()> {
        (0..self.header.blocks).try_for_each(|_| read_frame(input).map(drop))
    }
}

impl Store {
    pub fn send_version(&self, number: u32, out: &mut dyn Write) -> Result<()> {
        let mut write_frame =
            |bytes: &[u8]| out.write_all(&(bytes.len() as u32).to_le_bytes()).and_then(|()| out.write_all(bytes));
        write_frame(self.version(number)?.text.as_bytes())?;
        self.blocks_of_version(number)?
            .iter()
            .try_for_each(|block| Ok(write_frame(&self.block_data(block.first_record)?)?))
    }

    /// Checks a version and makes it the next one. The layers must have no uncommitted edits.
    pub fn receive(&self, Arriving { header, text, .. }: Arriving, input: &mut dyn Read) -> Result<()> {
        if header.parent != self.head_id()? {
            return Err(Error::input("a version does not follow the one before it"));
        }
        let mut recorder = Recorder::begin(self)?;
        match (header.crs.parse(), self.crs()?) {
            (Ok(crs @ (Crs::Local | Crs::Plane { .. })), own) if own.is_none_or(|own| own == crs) => {
                recorder.set_crs(crs)?
            }
            _ => {
                return Err(Error::input(format!(
                    "a version is in the coordinate system {:?}, which is not this ledger's",
                    header.crs
                )));
            }
        }
        header.layers.iter().for_each(|(class, layer)| recorder.set_layer(class, layer.clone()));
        check_layers(recorder.layers().iter())?;
        for _ in 0..header.blocks {
            let data = read_frame(input)?;
            let block = Block::unseal(&data)?;
            // Only names that the header declares, and that were checked above, ever become tables and columns.
            if &*block.class != DATASET_CLASS && !block.fits(recorder.layers().get(&block.class)) {
                return Err(Error::input(format!(
                    "a version holds features of {:?} that its header does not describe",
                    block.class
                )));
            }
            recorder.put_block(Sealed { block, data })?;
        }
        recorder.finish_as(&header, &text)
    }
}

fn read_frame(input: &mut dyn Read) -> Result<Vec<u8>> {
    let failed = |error: std::io::Error| match error.kind() {
        std::io::ErrorKind::UnexpectedEof => Error::input("a version is cut short"),
        _ => error.into(),
    };
    let mut length = [0; 4];
    input.read_exact(&mut length).map_err(failed)?;
    let length = u32::from_le_bytes(length) as usize;
    let mut frame = Vec::with_capacity(length.min(1 << 20));
    input.take(length.min(BLOCK_BYTES_LIMIT + (8 << 20)) as u64).read_to_end(&mut frame).map_err(failed)?;
    if frame.len() == length { Ok(frame) } else { Err(failed(std::io::ErrorKind::UnexpectedEof.into())) }
}
