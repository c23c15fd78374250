//! Makes a stored name fit to be one entry of a folder. The rules are those of Windows, macOS and Linux together, since a
//! folder that was written on one is copied to the others.

use rustc_hash::FxHashMap;

use crate::model::names::compatible;

/// File systems allow 255 bytes or UTF-16 units. The rest is room for a number.
const NAME_BYTES: usize = 240;
const EXTENSION_BYTES: usize = 16;
const DEVICES: [&str; 7] = ["CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$", "CLOCK$"];

/// The names given out in one folder, as a system that ignores case and Unicode forms sees them, each with its last number.
#[derive(Default)]
pub(super) struct FolderEntries(FxHashMap<String, u64>);

impl FolderEntries {
    /// A safe name that no earlier one clashes with: the second `a.pdf` is `a (2).pdf`.
    pub fn add(&mut self, stored: &str) -> String {
        let key = |name: &str| compatible(name).to_lowercase().to_uppercase();
        let (stem, extension) = safe_parts(stored);
        let mut name = format!("{stem}{extension}");
        let first = key(&name);
        let mut number = self.0.get(&first).copied().unwrap_or(1);
        while self.0.contains_key(&key(&name)) {
            number += 1;
            name = format!("{stem} ({number}){extension}");
        }
        self.0.extend([(key(&name), 1), (first, number)]);
        name
    }
}

/// The stem, and the extension with its dot.
fn safe_parts(stored: &str) -> (String, String) {
    // The marks that reverse the direction of writing can make a program look like a PDF.
    let is_unsafe = |letter: char| {
        letter.is_control()
            || r#"/\:*?"<>|"#.contains(letter)
            || matches!(letter, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
    };
    let name = stored.replace(is_unsafe, "_");
    let name = name.trim_matches(['.', ' ']);
    let dot = name.rfind('.').filter(|dot| name.len() - dot <= EXTENSION_BYTES);
    let (stem, extension) = name.split_at(dot.unwrap_or(name.len()));
    let stem = match &stem[..stem.floor_char_boundary(NAME_BYTES - extension.len())] {
        cut if cut.len() < stem.len() => cut.trim_end_matches(['.', ' ']),
        whole => whole,
    };
    let mark = if stem.is_empty() || is_device(stem) { "_" } else { "" };
    (format!("{mark}{stem}"), extension.to_owned())
}

/// Windows takes `nul.txt` and `COM1 .a.b` for devices too.
fn is_device(stem: &str) -> bool {
    let word = stem.split('.').next().unwrap_or_default().trim_end().to_ascii_uppercase();
    let is_digit = |rest: &str| rest.chars().count() == 1 && "0123456789¹²³".contains(rest);
    DEVICES.contains(&word.as_str()) || ["COM", "LPT"].iter().any(|port| word.strip_prefix(port).is_some_and(is_digit))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_name_is_a_path_or_a_device() {
        for (stored, safe) in [
            ("点検 調書.pdf", "点検 調書.pdf"),
            ("../../a.txt", "_.._a.txt"),
            (r"C:\Windows\a.dll", "C__Windows_a.dll"),
            ("/etc/passwd", "_etc_passwd"),
            ("a.txt:stream", "a.txt_stream"),
            ("a.txt. .", "a.txt"),
            ("..", "_"),
            ("", "_"),
            ("nul", "_nul"),
            ("Com1 .tar.gz", "_Com1 .tar.gz"),
            ("LPT².txt", "_LPT².txt"),
            ("COM10.txt", "COM10.txt"),
            ("a\0\n\u{202e}fdp.exe", "a___fdp.exe"),
        ] {
            assert_eq!(FolderEntries::default().add(stored), safe);
        }
    }

    #[test]
    fn names_that_some_system_takes_for_one_are_numbered() {
        let mut folder = FolderEntries::default();
        let names = ["a.pdf", "a (2).pdf", "A.PDF", "a.pdf.", "が", "か\u{3099}"].map(|name| folder.add(name));
        assert_eq!(names, ["a.pdf", "a (2).pdf", "A (3).PDF", "a (4).pdf", "が", "か\u{3099} (2)"]);
    }

    #[test]
    fn a_long_name_is_cut_between_letters_and_keeps_its_extension() {
        // Each letter takes three bytes, and 236 are left beside the extension.
        assert_eq!(FolderEntries::default().add(&format!("{}.pdf", "橋".repeat(200))), "橋".repeat(78) + ".pdf");
    }
}
