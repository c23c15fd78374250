//! Joins the page's HTML, styles, script and data into one document. Its Content-Security-Policy allows only that style
//! and script, so the page can make no request.

use std::io::{self, Write};

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use sha2::{Digest, Sha256};

use super::words::Translations;

macro_rules! sources {
    ($extension:literal, $($folder:literal: $($name:ident)+),+) => {
        [$($(include_str!(concat!("page/", $folder, "/", stringify!($name), $extension))),+),+]
    };
}

const TEMPLATE: &str = include_str!("page/page.html");
const STYLES: &[&str] = &sources!(".css", "styles": layout controls legend charts print);
/// Each module comes after those that it imports. They share one scope, so their top-level names must differ.
const MODULES: &[&str] = &sources!(".js",
    "common": data words dom state route directory colouring,
    "map": shapes camera gestures pens painter lettering relief stations names scene map pointer,
    "charts": chart bands profile section lanes tier strip,
    "panels": colours legend history documents details findings search dock keyboard,
    ".": main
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
            (1, "noscript") => {
                let Translations { en, ja } = message!("view-needs-javascript").into();
                write!(out, "{ja}{en}")?
            }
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
    let lines = module.lines().filter(|line| {
        let is_import = in_import || line.starts_with("import ");
        in_import = is_import && !line.ends_with(';');
        !is_import
    });
    lines.flat_map(|line| [line.strip_prefix("export ").unwrap_or(line), "\n"]).collect()
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;
    use std::path::{Path, PathBuf};

    use super::*;
    use crate::view::words::{SCRIPT_PREFIX, for_script};

    #[test]
    fn imports_are_dropped_whatever_their_length_and_line_ends() {
        let module =
            "import { a } from \"./a.js\";\r\nimport {\r\n  b,\r\n} from \"./b.js\";\r\nexport const c = a;\r\n";
        assert_eq!(inlined(module), "const c = a;\n");
    }

    fn files_under(folder: &Path) -> Vec<PathBuf> {
        let paths = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
        paths.flat_map(|path| if path.is_dir() { files_under(&path) } else { vec![path] }).collect()
    }

    #[test]
    fn every_source_file_is_joined() {
        for path in files_under(concat!(env!("CARGO_MANIFEST_DIR"), "/src/view/page").as_ref()) {
            let text = std::fs::read_to_string(&path).unwrap();
            assert!([MODULES, STYLES, &[TEMPLATE]].concat().contains(&text.as_str()), "{}", path.display());
        }
    }

    #[test]
    fn the_page_uses_exactly_the_words_that_it_is_given() {
        let sources = [MODULES, &[TEMPLATE]].concat();
        let quoted = sources.iter().flat_map(|source| source.split('"'));
        let used: BTreeSet<&str> = quoted.filter(|text| text.starts_with(SCRIPT_PREFIX)).collect();
        let words = for_script();
        // The script puts these ids together from the names in a design.
        assert_eq!(used, words.keys().copied().filter(|id| !id.starts_with("view-page-shape-")).collect());
        assert_eq!(words["view-page-version"].ja, "第{$number}版");
    }
}
