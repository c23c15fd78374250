//! Checks the names and places of the folders and files in an electronic delivery (電子納品), from their paths alone. The
//! folders follow section 2 of the BIM/CIM delivery rules (2022), and the prescribed documents sections 1.3 and 2.1.

use std::collections::BTreeSet;

use super::design::{PLAIN_LANDXML, bad_characters, is_full_width_alphanumeric};
use super::finding::{Finding, Rule, Severity};
use super::rules::{BAD_CHARACTER, FILE_NAME, FOLDER_NAME, LONG_PATH, MISPLACED_FILE, MISSING_DOCUMENT};
use crate::formats::registry::Format;
use crate::formats::registry::gather::{Listed, Role};
use crate::message::{Argument, Message};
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
struct DeliveryPath<'a> {
    /// The path of the delivery's root, with its last `/`.
    root: &'a str,
    /// The path below that root.
    path: &'a str,
}

impl DeliveryPath<'_> {
    fn name(&self) -> &str {
        self.path.rsplit('/').next().unwrap_or_default()
    }

    /// The folders above it, in half-width capitals.
    fn folder(&self) -> String {
        normalised(self.path.rsplit_once('/').map_or("", |(folder, _)| folder))
    }

    fn finding(&self, rule: &'static Rule, message: Message) -> Finding {
        Finding { file: Some(format!("{}{}", self.root, self.path)), ..Finding::new(rule, message) }
    }
}

fn normalised(name: &str) -> String {
    half_width(name).to_uppercase()
}

/// Checks every path that lies in a delivery. Hidden files and the insides of zips are not checked.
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
        let entry = DeliveryPath { root, path: inner };
        match role {
            Role::Folder => drop(folders.insert((root, inner))),
            _ => check_file(&entry, role, &mut findings),
        }
        if entry.folder() == "BIMCIM/DOCUMENT" {
            documents.extend(document(entry.name()).map(|(start, _)| (root, start)));
        }
    }
    for folder in folders.into_iter().map(|(root, path)| DeliveryPath { root, path }) {
        findings.extend(check_folder(&folder));
        if normalised(folder.path) == "BIMCIM" {
            findings.extend(check_documents(&folder, |start| documents.contains(&(folder.root, start))));
        }
    }
    findings
}

/// Makes plain LandXML an error where the file is one of a delivery's models, which must be J-LandXML.
pub(super) fn require_j_landxml(path: &str, findings: &mut [Finding]) {
    let path = normalised(path);
    if path.contains("BIMCIM/BIMCIM_MODEL/") && !path.contains("/SOURCE/") {
        let plain_files = findings.iter_mut().filter(|finding| *finding.rule == PLAIN_LANDXML);
        plain_files.for_each(|finding| finding.severity = Severity::Error);
    }
}

/// The part of a path before its first name from [`ROOT_MARKS`], or `None` if it has no such name.
fn root_shown_by(path: &str) -> Option<&str> {
    let before = path.split('/').take_while(|name| !ROOT_MARKS.contains(&&*normalised(name)));
    path.get(..before.map(|name| name.len() + 1).sum())
}

fn document(name: &str) -> Option<(&'static str, &'static [&'static str])> {
    DOCUMENTS.into_iter().find(|(start, _)| normalised(name).starts_with(start))
}

fn check_folder(folder: &DeliveryPath) -> Option<Finding> {
    let name = folder.name();
    if !name.bytes().all(|byte| byte.is_ascii_uppercase() || byte.is_ascii_digit() || byte == b'_') {
        let message = message!("check-folder-name-characters", name = name);
        return Some(folder.finding(&FOLDER_NAME, message));
    }
    let listed = match &*folder.folder() {
        "BIMCIM" => &BIMCIM_FOLDERS[..],
        "BIMCIM/BIMCIM_MODEL" => &MODEL_FOLDERS[..],
        _ => return None,
    };
    let suggestion = suggest(name, listed.iter().copied().filter(|known| *known != "STRUCURAL_MODEL"));
    let message = message!("check-folder-not-listed", name = name, suggestion = suggestion);
    (!listed.contains(&name)).then(|| Finding { severity: Severity::Warning, ..folder.finding(&FOLDER_NAME, message) })
}

fn check_documents(bimcim: &DeliveryPath, is_there: impl Fn(&'static str) -> bool) -> Option<Finding> {
    let missing: Vec<String> =
        DOCUMENTS.iter().filter(|(start, _)| !is_there(start)).map(|(_, names)| example(names)).collect();
    let message = message!("check-documents-missing", names = Argument::list(&missing));
    (!missing.is_empty()).then(|| bimcim.finding(&MISSING_DOCUMENT, message))
}

fn example(names: &[&str]) -> String {
    names[0].replace("_00", "_01")
}

fn check_file(file: &DeliveryPath, role: &Role, findings: &mut Vec<Finding>) {
    let is_half_width = |c: char| c.is_ascii() || ('\u{ff61}'..='\u{ff9f}').contains(&c);
    let bytes: usize = file.path.chars().map(|c| if is_half_width(c) { 1 } else { 2 }).sum();
    if bytes > PATH_LIMIT_BYTES {
        let message = message!("check-path-too-long", bytes = bytes, limit = PATH_LIMIT_BYTES);
        findings.push(file.finding(&LONG_PATH, message));
    }
    let wide = file.name().chars().filter(|character| is_full_width_alphanumeric(*character));
    let bad: String = bad_characters(file.name()).into_iter().chain(wide).collect();
    if !bad.is_empty() {
        let message = message!("check-file-name-characters", characters = bad);
        findings.push(file.finding(&BAD_CHARACTER, message));
    }
    findings.extend(misnamed(file).map(|message| file.finding(&FILE_NAME, message)));
    findings.extend(misplaced(file, role).map(|message| file.finding(&MISPLACED_FILE, message)));
}

fn misnamed(file: &DeliveryPath) -> Option<Message> {
    let name = file.name().to_ascii_uppercase();
    match &*file.folder() {
        "BIMCIM/DOCUMENT" => {
            let (_, names) = document(&name)?;
            let pattern = name.replace(|c: char| c.is_ascii_digit(), "0");
            (!names.contains(&&*pattern)).then(|| message!("check-document-misnamed", example = example(names)))
        }
        "DRAWINGF" if name.ends_with(".SFC") || name.ends_with(".SFZ") => Some(message!("check-plan-not-p21")),
        _ => None,
    }
}

fn misplaced(file: &DeliveryPath, role: &Role) -> Option<Message> {
    const NO_DESIGNS: [&str; 5] = ["", "DRAWINGF", "BIMCIM/DOCUMENT", "BIMCIM/MODEL_IMAGE", "BIMCIM/BIMCIM_MODEL"];
    let (folder, name) = (file.folder(), normalised(file.name()));
    let in_bimcim = folder.split('/').next() == Some("BIMCIM");
    match role {
        _ if in_bimcim && name.starts_with("INDEX_") && name.ends_with(".XML") => {
            Some(message!("check-index-misplaced"))
        }
        Role::Input(input)
            if input.format == Format::LandXml && (folder == "BIMCIM" || NO_DESIGNS.contains(&&*folder)) =>
        {
            Some(message!("check-design-misplaced"))
        }
        Role::Input(input) if input.format == Format::Sxf && (folder.is_empty() || folder == "BIMCIM") => {
            Some(message!("check-plan-misplaced"))
        }
        Role::PassedOver(kind) if kind == "saf" => Some(message!("check-saf-without-drawing")),
        Role::PassedOver(kind) if kind == "hidden" => None,
        _ if folder == "BIMCIM" => Some(message!("check-file-directly-in-bimcim")),
        _ if in_bimcim
            && !folder.contains("/DOCUMENT")
            && document(&name).is_some_and(|(start, _)| start != "CHECK.") =>
        {
            Some(message!("check-document-misplaced"))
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
