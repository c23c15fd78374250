//! The HEADER section of ISO 10303-21, with which both P21 and SFC files begin. It tells the two encodings apart and
//! names the program that saved the file. Our own files also state their coordinate system and stamp there.

use std::io::{self, Write};

use super::{ParameterList, Quoted};
use crate::formats::{ExportStamp, SxfVersion};
use crate::model::Crs;

pub(crate) const APPLICATION: &str = concat!("roadledger ", env!("CARGO_PKG_VERSION"));

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Encoding {
    P21,
    Sfc,
}

/// What the header of a file says. Anything that it lacks is empty.
#[derive(Debug)]
pub(crate) struct FileHeader {
    pub encoding: Encoding,
    /// The name that the file was saved under, which often is not the one it has now.
    pub file_name: String,
    pub library: String,
    pub application: String,
}

impl FileHeader {
    pub fn read(text: &str) -> Self {
        let head = &text.as_bytes()[..text.len().min(1 << 16)];
        let find = |word: &str| memchr::memmem::find(head, word.as_bytes());
        let values = find("FILE_NAME").and_then(|at| Some(at + memchr::memchr(b'(', &head[at..])? + 1));
        let value = |index| values.and_then(|at| ParameterList(&head[at..]).nth(index)).map(|value| value.text());
        let is_sfc = find("AP202_mode").is_none() && (find("feature_mode").is_some() || find("/*SXF").is_some());
        Self {
            encoding: if is_sfc { Encoding::Sfc } else { Encoding::P21 },
            file_name: value(0).unwrap_or_default(),
            library: value(4).unwrap_or_default(),
            application: value(5).unwrap_or_default(),
        }
    }

    pub fn is_ours(&self) -> bool {
        self.application.split(' ').next() == APPLICATION.split(' ').next()
    }

    /// Returns the coordinate system of one of our own files. SXF has no place for one, so we write its code after the
    /// program's name.
    pub fn crs(&self) -> Option<Crs> {
        let code = self.application.split(' ').find(|word| self.is_ours() && word.starts_with("EPSG:"))?;
        code.parse().ok().filter(|crs| matches!(crs, Crs::Plane { .. }))
    }

    pub fn stamp(&self) -> Option<ExportStamp> {
        self.application.split(' ').find_map(ExportStamp::parse)
    }
}

/// What the header of a file that we write says.
#[derive(Clone, Copy)]
pub(crate) struct OwnHeader<'a> {
    pub encoding: Encoding,
    pub version: SxfVersion,
    pub file_name: &'a str,
    pub crs: Crs,
    pub stamp: Option<&'a ExportStamp>,
}

pub(crate) fn version_number(version: SxfVersion) -> &'static str {
    match version {
        SxfVersion::V30 => "3.0",
        SxfVersion::V31 => "3.1",
    }
}

/// Writes a whole file, with `data` between its header and its end.
pub(crate) fn write_around(
    out: &mut dyn Write,
    OwnHeader { encoding, version, file_name, crs, stamp }: OwnHeader,
    data: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let mode = if encoding == Encoding::Sfc { "feature_mode" } else { "AP202_mode" };
    let stamp = stamp.map(|stamp| format!(" {stamp}")).unwrap_or_default();
    let lines = [
        "ISO-10303-21;".to_owned(),
        "HEADER;".to_owned(),
        format!("FILE_DESCRIPTION(('SCADEC level2 {mode}'),\r\n        '2;1');"),
        format!("FILE_NAME({},", Quoted(file_name)),
        format!("        '{}',", chrono::Local::now().format("%Y-%m-%dT%H:%M:%S")),
        "        (''),\r\n        (''),".to_owned(),
        format!("        'roadledger$${}',", version_number(version)),
        format!("        '{APPLICATION} {}{stamp}',\r\n        '');", crs.code()),
        "FILE_SCHEMA(('ASSOCIATIVE_DRAUGHTING'));".to_owned(),
        "ENDSEC;\r\nDATA;".to_owned(),
    ];
    lines.iter().try_for_each(|line| write!(out, "{line}\r\n"))?;
    data(out)?;
    out.write_all(b"ENDSEC;\r\nEND-ISO-10303-21;\r\n")
}
