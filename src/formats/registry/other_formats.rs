//! Names the formats that road offices receive and we do not read, each with a way to convert it.

use crate::formats::io::xml;
use crate::message::Error;

/// `head` is the decoded start of the file.
pub(super) fn refusal(extension: &str, head: &str) -> Option<Error> {
    let mut lines = head.lines().map(str::trim).filter(|line| !line.is_empty());
    let first_lines = [lines.next(), lines.next()].map(Option::unwrap_or_default);
    let is_sima = first_lines[0].starts_with("G00,") || first_lines.iter().any(|line| line.starts_with("A00,"));
    let (cause, next) = match extension {
        _ if is_sima || extension == "sim" => (message!("file-sima"), message!("file-sima-next")),
        _ if extension == "dxf" || first_lines == ["0", "SECTION"] => (message!("file-dxf"), message!("file-dxf-next")),
        _ if xml::root_name(head) == Some("CityModel") => (message!("file-citygml"), message!("file-citygml-next")),
        "dm" | "dmi" => (message!("file-dm"), message!("file-dm-next")),
        "dwg" | "jww" | "jwc" => (message!("file-cad-drawing"), message!("file-cad-drawing-next")),
        "xls" | "xlsb" | "ods" => (message!("file-workbook"), message!("file-workbook-next")),
        // A workbook that is no zip has a password, or is an older one under a new name.
        "xlsx" | "xlsm" if !head.is_empty() => {
            (message!("file-workbook-locked"), message!("file-workbook-locked-next"))
        }
        _ => return None,
    };
    Some(Error::input(cause).next(next))
}
