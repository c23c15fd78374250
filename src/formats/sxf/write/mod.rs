//! Writes features as a drawing and its SAF, side by side or in one zip. `compose` lays the features out, with
//! `primitives` to draw each one and `describe` to give it attributes. `restrict_to_format` alters what SXF cannot
//! hold, and the result is then encoded as P21 or SFC.

mod compose;
mod describe;
mod primitives;
mod restrict_to_format;

use std::io::{self, BufWriter, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use self::compose::{Composition, compose};
use self::restrict_to_format::restricted_text;
use crate::formats::sxf::step::header::{Encoding, OwnHeader, write_around};
use crate::formats::sxf::{p21, saf, sfc};
use crate::formats::{Contents, Output, WriteOptions, Written};
use crate::message::{Error, Result};

pub(crate) fn write_p21(contents: &dyn Contents, options: &WriteOptions, output: &mut Output) -> Result<Written> {
    OutputFiles::new(contents, options, output, Encoding::P21, None)?.write_loose(output)
}

pub(crate) fn write_sfc(contents: &dyn Contents, options: &WriteOptions, output: &mut Output) -> Result<Written> {
    OutputFiles::new(contents, options, output, Encoding::Sfc, None)?.write_loose(output)
}

pub(crate) fn write_p2z(contents: &dyn Contents, options: &WriteOptions, output: &mut Output) -> Result<Written> {
    OutputFiles::new(contents, options, output, Encoding::P21, Some("P21"))?.write_zipped(output)
}

pub(crate) fn write_sfz(contents: &dyn Contents, options: &WriteOptions, output: &mut Output) -> Result<Written> {
    OutputFiles::new(contents, options, output, Encoding::Sfc, Some("SFC"))?.write_zipped(output)
}

/// A composed drawing and its SAF, with the names that they will be written under.
struct OutputFiles<'a> {
    composition: Composition,
    options: &'a WriteOptions<'a>,
    encoding: Encoding,
    crs: crate::model::Crs,
    drawing_name: String,
    saf_name: String,
}

impl<'a> OutputFiles<'a> {
    /// Composes the drawing. `extension` is that of the drawing inside a zip, and `None` where the output is the
    /// drawing.
    fn new(
        contents: &dyn Contents,
        options: &'a WriteOptions,
        output: &Output,
        encoding: Encoding,
        extension: Option<&str>,
    ) -> Result<Self> {
        let name = |extension: Option<&str>| {
            let path = extension.map_or(output.path().to_owned(), |extension| output.path().with_extension(extension));
            path.file_name().unwrap_or_default().to_string_lossy().into_owned()
        };
        let (drawing_name, saf_name) = (name(extension), name(Some("SAF")));
        if drawing_name.eq_ignore_ascii_case(&saf_name) {
            return Err(Error::usage(message!("sxf-named-like-saf")).next(message!("sxf-named-like-saf-next")));
        }
        // Groups that name no SAF mean the one that is named like the drawing.
        let longest = format!("$$SXF_G_$$ATRF$${}$${saf_name}", u32::MAX);
        let is_nameable =
            restricted_text(&longest).0 == longest && !saf_name.contains('$') && saf_name.trim() == saf_name;
        let composition = compose(contents, options, if is_nameable { &saf_name } else { "" })?;
        Ok(Self { composition, options, encoding, crs: contents.crs(), drawing_name, saf_name })
    }

    fn drawing(&self, out: &mut dyn Write) -> io::Result<()> {
        let Composition { drawing, tables, .. } = &self.composition;
        let header = OwnHeader {
            encoding: self.encoding,
            version: self.options.sxf_version,
            file_name: &self.drawing_name,
            crs: self.crs,
            stamp: self.composition.stamp.as_ref(),
        };
        write_around(out, header, |out| match self.encoding {
            Encoding::P21 => p21::write(out, drawing, tables),
            Encoding::Sfc => sfc::write(out, drawing, tables),
        })
    }

    fn has_saf(&self) -> bool {
        !self.composition.descriptions.is_empty()
    }

    fn saf(&self, out: &mut dyn Write) -> io::Result<()> {
        let WriteOptions { sxf_version, catalogue, .. } = self.options;
        saf::write(out, &self.composition.descriptions, &self.drawing_name, *sxf_version, &catalogue.saf)
    }

    fn write_loose(self, output: &mut Output) -> Result<Written> {
        if self.has_saf() {
            output.write(&output.path().with_extension("SAF"), |out| Ok(self.saf(out)?))?;
        }
        output.write_main(|out| Ok(self.drawing(out)?))?;
        Ok(self.composition.written)
    }

    fn write_zipped(self, output: &mut Output) -> Result<Written> {
        output.write_main(|out| {
            let mut zip = ZipWriter::new(out);
            add_entry(&mut zip, &self.drawing_name, |out| self.drawing(out))?;
            if self.has_saf() {
                add_entry(&mut zip, &self.saf_name, |out| self.saf(out))?;
            }
            Ok(zip.finish().map(drop).map_err(io::Error::from)?)
        })?;
        Ok(self.composition.written)
    }
}

fn add_entry<W: Write + io::Seek>(
    zip: &mut ZipWriter<W>,
    name: &str,
    fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    zip.start_file(name, SimpleFileOptions::default())?;
    let mut out = BufWriter::with_capacity(1 << 16, zip);
    fill(&mut out)?;
    out.flush()
}
