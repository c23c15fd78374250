//! The names and places of the folders and files in an electronic delivery (電子納品).

use std::collections::BTreeSet;

use super::design::{PLAIN_LANDXML, bad_characters, is_full_width_alphanumeric};
use super::finding::{Finding, Rule, Severity};
use super::rules::{BAD_CHARACTER, FILE_NAME, FOLDER_NAME, LONG_PATH, MISPLACED_FILE, MISSING_DOCUMENT};
use crate::formats::gather::{Listed, Role};
use crate::formats::registry::Format;
use crate::model::names::{half_width, suggest};

const PATH_LIMIT_BYTES: usize = 255;
/// A folder that holds one of these is the root of a delivery.
const ROOT_MARKS: [&str; 4] = ["BIMCIM", "DRAWINGF", "INDEX_C.XML", "INDEX_D.XML"];
const BIMCIM_FOLDERS: [&str; 5] = ["DOCUMENT", "BIMCIM_MODEL", "INTEGRATED_MODEL", "MODEL_IMAGE", "REQUIREMENT"];
/// The rules themselves spell the last one both ways.
const MODEL_FOLDERS: [&str; 5] =
    ["LANDSCAPING", "GEOLOGICAL", "ALIGNMENT_GEOMETRY", "STRUCTURAL_MODEL", "STRUCURAL_MODEL"];
/// How each prescribed document's name starts, and the names that it may have, with `0` for any digit.
const DOCUMENTS: [(&str, &[&str]); 4] = [
    ("PRICON", &["PRICON.XLSX", "PRICON.XLS"]),
    ("BIMCIMPLA", &["BIMCIMPLA00_00.PDF"]),
    ("BIMCIMREP", &["BIMCIMREP_00.PDF"]),
    ("CHECK.", &["CHECK.PDF"]),
];

/// A file or folder inside a delivery.
struct Entry<'a> {
    /// The way to the root, with its last `/`.
    root: &'a str,
    /// The way from there.
    path: &'a str,
}

impl Entry<'_> {
    fn name(&self) -> &str {
        self.path.rsplit('/').next().unwrap_or_default()
    }

    /// The folders above it, as they should be spelt.
    fn folder(&self) -> String {
        plain(self.path.rsplit_once('/').map_or("", |(folder, _)| folder))
    }

    fn finding(&self, rule: &'static Rule, message: String) -> Finding {
        Finding { file: Some(format!("{}{}", self.root, self.path)), ..Finding::new(rule, message) }
    }
}

fn plain(name: &str) -> String {
    half_width(name).to_uppercase()
}

pub(super) fn check(listed: &[Listed]) -> Vec<Finding> {
    let roots: BTreeSet<&str> = listed.iter().filter_map(|one| root_shown_by(&one.path)).collect();
    let zips: BTreeSet<&str> =
        listed.iter().filter(|one| matches!(one.role, Role::Zip)).map(|one| &*one.path).collect();
    let (mut findings, mut folders, mut documents) = (Vec::new(), BTreeSet::new(), BTreeSet::new());
    for Listed { path, role } in listed {
        let starts = || std::iter::once(0).chain(path.match_indices('/').map(|(slash, _)| slash + 1));
        // An empty root comes from giving BIMCIM itself, and does not take in the other paths given.
        let is_root =
            |start: &usize| roots.contains(&path[..*start]) && (*start > 0 || root_shown_by(path) == Some(""));
        let Some(start) = starts().find(is_root) else { continue };
        let (root, inner) = path.split_at(start);
        let is_packed = starts().any(|end| end > start && zips.contains(&path[..end - 1]));
        if is_packed || inner.split('/').any(|name| name.starts_with('.') || name == "__MACOSX") {
            continue;
        }
        folders.extend(inner.match_indices('/').map(|(slash, _)| (root, &inner[..slash])));
        let entry = Entry { root, path: inner };
        match role {
            Role::Folder => drop(folders.insert((root, inner))),
            _ => check_file(&entry, role, &mut findings),
        }
        if entry.folder() == "BIMCIM/DOCUMENT" {
            documents.extend(document(entry.name()).map(|(start, _)| (root, start)));
        }
    }
    for folder in folders.into_iter().map(|(root, path)| Entry { root, path }) {
        findings.extend(check_folder(&folder));
        if plain(folder.path) == "BIMCIM" {
            findings.extend(check_documents(&folder, |start| documents.contains(&(folder.root, start))));
        }
    }
    findings
}

/// Among the models of a delivery, J-LandXML is due.
pub(super) fn weigh(path: &str, findings: &mut [Finding]) {
    let path = plain(path);
    if path.contains("BIMCIM/BIMCIM_MODEL/") && !path.contains("/SOURCE/") {
        let plain_files = findings.iter_mut().filter(|finding| *finding.rule == PLAIN_LANDXML);
        plain_files.for_each(|finding| finding.severity = Severity::Error);
    }
}

fn root_shown_by(path: &str) -> Option<&str> {
    let before = path.split('/').take_while(|name| !ROOT_MARKS.contains(&&*plain(name)));
    path.get(..before.map(|name| name.len() + 1).sum())
}

fn document(name: &str) -> Option<(&'static str, &'static [&'static str])> {
    DOCUMENTS.into_iter().find(|(start, _)| plain(name).starts_with(start))
}

fn check_folder(folder: &Entry) -> Option<Finding> {
    let name = folder.name();
    if !name.bytes().all(|byte| byte.is_ascii_uppercase() || byte.is_ascii_digit() || byte == b'_') {
        let message = format!("the folder \"{name}\" must be named in half-width capitals and digits. Rename it.");
        return Some(folder.finding(&FOLDER_NAME, message));
    }
    let listed = match &*folder.folder() {
        "BIMCIM" => &BIMCIM_FOLDERS[..],
        "BIMCIM/BIMCIM_MODEL" => &MODEL_FOLDERS[..],
        _ => return None,
    };
    let hint =
        suggest(name, listed.iter().copied().filter(|known| *known != "STRUCURAL_MODEL")).text(Default::default());
    let message = format!("the folder \"{name}\" is not one that the rules list. {hint}");
    (!listed.contains(&name)).then(|| Finding { severity: Severity::Warning, ..folder.finding(&FOLDER_NAME, message) })
}

fn check_documents(bimcim: &Entry, is_there: impl Fn(&'static str) -> bool) -> Option<Finding> {
    let missing: Vec<String> =
        DOCUMENTS.iter().filter(|(start, _)| !is_there(start)).map(|(_, names)| example(names)).collect();
    let message = format!("BIMCIM/DOCUMENT lacks {}. Add what is missing.", missing.join(", "));
    (!missing.is_empty()).then(|| bimcim.finding(&MISSING_DOCUMENT, message))
}

fn example(names: &[&str]) -> String {
    names[0].replace("_00", "_01")
}

fn check_file(file: &Entry, role: &Role, findings: &mut Vec<Finding>) {
    let is_narrow = |c: char| c.is_ascii() || ('\u{ff61}'..='\u{ff9f}').contains(&c);
    let bytes: usize = file.path.chars().map(|c| if is_narrow(c) { 1 } else { 2 }).sum();
    if bytes > PATH_LIMIT_BYTES {
        let message = format!("the path has {bytes} bytes, and may have {PATH_LIMIT_BYTES}. Shorten its names.");
        findings.push(file.finding(&LONG_PATH, message));
    }
    let wide = file.name().chars().filter(|character| is_full_width_alphanumeric(*character));
    let bad: String = bad_characters(file.name()).into_iter().chain(wide).collect();
    if !bad.is_empty() {
        let message =
            format!("the file name holds \"{bad}\". Use half-width letters and digits, and JIS X 0208 for the rest.");
        findings.push(file.finding(&BAD_CHARACTER, message));
    }
    findings.extend(misnamed(file).map(|message| file.finding(&FILE_NAME, message)));
    findings.extend(misplaced(file, role).map(|message| file.finding(&MISPLACED_FILE, message.to_owned())));
}

fn misnamed(file: &Entry) -> Option<String> {
    let name = file.name().to_ascii_uppercase();
    match &*file.folder() {
        "BIMCIM/DOCUMENT" => {
            let (_, names) = document(&name)?;
            let pattern = name.replace(|c: char| c.is_ascii_digit(), "0");
            (!names.contains(&&*pattern)).then(|| format!("this document is named like {}. Rename it.", example(names)))
        }
        "DRAWINGF" if name.ends_with(".SFC") || name.ends_with(".SFZ") => {
            Some("a completion plan is delivered as P21 or P2Z. Save it so.".to_owned())
        }
        _ => None,
    }
}

fn misplaced(file: &Entry, role: &Role) -> Option<&'static str> {
    const NO_DESIGNS: [&str; 5] = ["", "DRAWINGF", "BIMCIM/DOCUMENT", "BIMCIM/MODEL_IMAGE", "BIMCIM/BIMCIM_MODEL"];
    let (folder, name) = (file.folder(), plain(file.name()));
    let in_bimcim = folder.split('/').next() == Some("BIMCIM");
    match role {
        _ if in_bimcim && name.starts_with("INDEX_") && name.ends_with(".XML") => {
            Some("BIMCIM holds no index file. Move it to the root of the delivery.")
        }
        Role::Input(input)
            if input.format == Format::LandXml && (folder == "BIMCIM" || NO_DESIGNS.contains(&&*folder)) =>
        {
            Some(
                "a design belongs in ALIGNMENT_GEOMETRY, and terrain in LANDSCAPING, under BIMCIM/BIMCIM_MODEL. Move it.",
            )
        }
        Role::Input(input) if input.format == Format::Sxf && (folder.is_empty() || folder == "BIMCIM") => {
            Some("a completion plan belongs in DRAWINGF. Move it there with its SAF.")
        }
        Role::PassedOver(kind) if kind == "saf" => {
            Some("this SAF has no drawing of its name beside it. Put the two together.")
        }
        Role::PassedOver(kind) if kind == "hidden" => None,
        _ if folder == "BIMCIM" => Some("BIMCIM itself holds only folders. Move the file into one of them."),
        _ if in_bimcim
            && !folder.contains("/DOCUMENT")
            && document(&name).is_some_and(|(start, _)| start != "CHECK.") =>
        {
            Some("this document belongs in BIMCIM/DOCUMENT. Move it there.")
        }
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const SOUND: [&str; 6] = [
        "INDEX_C.XML",
        "BIMCIM/DOCUMENT/PRICON.XLSX",
        "BIMCIM/DOCUMENT/BIMCIMPLA00_01.PDF",
        "BIMCIM/DOCUMENT/BIMCIMREP_02.pdf",
        "BIMCIM/DOCUMENT/CHECK.PDF",
        "BIMCIM/BIMCIM_MODEL/STRUCTURAL_MODEL/A1/橋台の形状.ifc",
    ];

    fn found(paths: &[&str]) -> Vec<(&'static str, Severity)> {
        let listed = |path: &&str| {
            let role = match path.rsplit('.').next().unwrap_or_default().to_lowercase() {
                extension if extension == "zip" => Role::Zip,
                extension => Role::PassedOver(extension),
            };
            Listed { path: format!("受領 分/工事/{path}"), role }
        };
        check(&paths.iter().map(listed).collect::<Vec<_>>()).iter().map(|one| (one.rule.name, one.severity)).collect()
    }

    #[test]
    fn each_fault_of_a_delivery_is_found_once() {
        assert_eq!(found(&SOUND), []);
        let [longest, too_long] = [123, 124].map(|length| format!("ICON/{}.LAS", "点".repeat(length)));
        assert_eq!(found(&[&SOUND[..], &[&longest]].concat()), []);
        for (path, rule, severity) in [
            ("BIMCIM/BIMCIM_MODEL/Landscaping/a.tif", "folder-name", Severity::Error),
            ("BIMCIM/MODELS/a.ifc", "folder-name", Severity::Warning),
            ("BIMCIM/MODEL_IMAGE/全景①.mp4", "bad-character", Severity::Error),
            ("BIMCIM/MODEL_IMAGE/全景１.mp4", "bad-character", Severity::Error),
            ("BIMCIM/DOCUMENT/BIMCIMREP.docx", "file-name", Severity::Warning),
            ("DRAWINGF/PLAN.SFC", "file-name", Severity::Warning),
            ("DRAWINGF/PLAN.SAF", "misplaced-file", Severity::Warning),
            ("BIMCIM/DOCUMENT/INDEX_D.XML", "misplaced-file", Severity::Warning),
            (&too_long, "long-path", Severity::Error),
        ] {
            assert_eq!(found(&[&SOUND[..], &[path]].concat()), [(rule, severity)], "{path}");
        }
        assert_eq!(found(&SOUND[2..]), [("missing-document", Severity::Warning)]);
    }

    #[test]
    fn other_folders_and_the_insides_of_zips_are_named_freely() {
        assert_eq!(found(&["図面/平面図①.pdf"]), []);
        assert_eq!(found(&["INDEX_C.XML", "OTHRS/A.zip", "OTHRS/A.zip/写真/①.jpg"]), []);
    }
}
