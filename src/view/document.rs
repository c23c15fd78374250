//! Joins the page's source files and its data into one document that can make no request.

use std::io::{self, Write};

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use sha2::{Digest, Sha256};

macro_rules! sources {
    ($extension:literal: $($name:ident)*) => { [$(include_str!(concat!("page/", stringify!($name), $extension))),*] };
}

const TEMPLATE: &str = include_str!("page/page.html");
const STYLES: &[&str] = &sources!(".css": layout controls charts print);
/// Each module comes after those that it imports. They share one scope, so their top-level names must differ.
const MODULES: &[&str] = &sources!(".js":
    data words dom state shapes camera gestures route pens painter lettering relief stations scene plan pointer
    chart bands profile section legend history details findings search keyboard main
);

pub(super) fn write(title: &str, json: &str, out: &mut dyn Write) -> io::Result<()> {
    // Going by lines drops any carriage returns of a Windows checkout, which browsers leave out of the hashes.
    let style: String = STYLES.iter().flat_map(|sheet| sheet.lines()).flat_map(|line| [line, "\n"]).collect();
    let script: String = MODULES.iter().map(|module| inlined(module)).collect();
    let hash = |text: &str| STANDARD.encode(Sha256::digest(text));
    for (index, piece) in TEMPLATE.split("{{").flat_map(|piece| piece.split("}}")).enumerate() {
        match (index % 2, piece) {
            (1, "policy") => write!(
                out,
                "default-src 'none'; img-src data:; base-uri 'none'; form-action 'none'; style-src 'sha256-{}'; \
                 script-src 'sha256-{}'",
                hash(&style),
                hash(&script)
            )?,
            (1, "title") => out.write_all(title.replace('&', "&amp;").replace('<', "&lt;").as_bytes())?,
            (1, "style") => write!(out, "<style>{style}</style>")?,
            // JSON has `<` only inside strings. Without it, no text can end the element or open another.
            (1, "data") => {
                write!(out, r#"<script id="data" type="application/json">{}</script>"#, json.replace('<', "\\u003c"))?
            }
            (1, "script") => write!(out, r#"<script type="module">{script}</script>"#)?,
            _ => out.write_all(piece.as_bytes())?,
        }
    }
    Ok(())
}

/// A module without its imports and the word `export`.
fn inlined(module: &str) -> String {
    let mut in_import = false;
    let kept = module.lines().filter(|line| {
        let is_import = in_import || line.starts_with("import ");
        in_import = is_import && !line.ends_with(';');
        !is_import
    });
    kept.flat_map(|line| [line.strip_prefix("export ").unwrap_or(line), "\n"]).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn imports_are_dropped_whatever_their_length_and_line_ends() {
        let module =
            "import { a } from \"./a.js\";\r\nimport {\r\n  b,\r\n} from \"./b.js\";\r\nexport const c = a;\r\n";
        assert_eq!(inlined(module), "const c = a;\n");
    }

    #[test]
    fn every_source_file_is_joined() {
        let files = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/src/view/page")).unwrap();
        for path in files.map(|file| file.unwrap().path()) {
            let text = std::fs::read_to_string(&path).unwrap();
            assert!([MODULES, STYLES, &[TEMPLATE]].concat().contains(&text.as_str()), "{}", path.display());
        }
    }
}
