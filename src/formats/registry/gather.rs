//! Finds the files to read among the files, folders and zips that a user names.
//!
//! A delivery holds much besides road data, so each file gets a [`Role`]: an input in some format, a companion of one,
//! or something to pass over. `import` takes only the inputs and stops at a broken one, while `check` takes the whole
//! list.

use std::collections::{BTreeMap, HashSet};
use std::path::{Path, PathBuf};

use super::{Format, delivery, other_formats};
use crate::formats::io::source::folder_of;
use crate::formats::io::{IsLedger, text};
use crate::formats::{ReadOptions, Source};
use crate::message::{Argument, Error, Message, Result};
use crate::model::limits;
use crate::road::catalogue::Catalogue;

/// Files that are read along with another, and the extensions which that one may have.
const COMPANIONS: [(&[&str], &[&str]); 3] = [
    (&["saf"], &["p21", "sfc"]),
    (&["dbf", "shx", "prj", "cpg", "qix", "sbn", "sbx", "sjx", "roadledger"], &["shp"]),
    (&["gpkg-wal", "gpkg-shm"], &["gpkg"]),
];
/// A file with one of these extensions is broken if it is in no format that we know.
const OUR_EXTENSIONS: [&str; 8] = ["p21", "sfc", "p2z", "sfz", "zip", "gpkg", "shp", "geojson"];
/// Documents that happen to be zips.
const ZIPPED_DOCUMENTS: [&str; 11] =
    ["xlsx", "xlsm", "docx", "docm", "pptx", "ods", "odt", "kmz", "qgz", "jar", "dwfx"];

// A file that is passed over has its extension as its kind, or else one of these. [`counts_by_kind`] puts them in words.
const HIDDEN: &str = "hidden";
const LINK: &str = "link";
const LEDGER: &str = "ledger";
const NO_EXTENSION: &str = "without an extension";

/// A file to read.
#[derive(Clone)]
pub(crate) struct Input {
    pub source: Source,
    pub format: Format,
}

#[derive(Default)]
pub(crate) struct Gathered {
    pub inputs: Vec<Input>,
    /// The files in folders and zips that hold no road data, counted by kind, such as `pdf`. Show them with [`counts_by_kind`].
    pub passed_over: BTreeMap<String, u64>,
    pub unread: Vec<Unread>,
    /// What a BIM/CIM delivery among them holds that could be attached.
    pub attachable: Option<Message>,
}

/// A file in a folder or zip that may hold road data, but cannot be read as it is.
pub(crate) struct Unread {
    pub source: Source,
    /// The format of a table, which the user's choices may yet make readable.
    pub format: Option<Format>,
    pub cause: Error,
}

/// A file or folder that a path led to.
pub(crate) struct Listed {
    /// The name of the folder or zip that was given, then the way from there, with `/` between the parts. Just the
    /// file's name where that was given.
    pub path: String,
    pub role: Role,
}

pub(crate) enum Role {
    Input(Input),
    /// A folder on the disk. Those in a zip show only in the paths of its files.
    Folder,
    /// A zip, whose files follow it.
    Zip,
    /// A SAF, or a part of a Shapefile, beside its main file.
    Companion,
    /// Any other file in a folder or zip, with its kind.
    PassedOver(String),
    Unread(Unread),
    Unusable(Error),
}

/// Finds the files that an import reads. It fails at the first file that is unusable, and where there is no input.
pub(crate) fn gather(paths: &[PathBuf], is_ledger: IsLedger) -> Result<Gathered> {
    gather_retrying(paths, is_ledger, &mut |_| Ok(false))
}

/// As [`gather`], but a table in which no position was found is taken after all if `is_readable` says so.
pub(crate) fn gather_retrying(
    paths: &[PathBuf],
    is_ledger: IsLedger,
    is_readable: &mut dyn FnMut(&Input) -> Result<bool>,
) -> Result<Gathered> {
    let all = list(paths, is_ledger);
    let mut gathered = Gathered { attachable: delivery::attachable(&all), ..Gathered::default() };
    for listed in all {
        match listed.role {
            Role::Input(input) => gathered.inputs.push(input),
            Role::PassedOver(kind) => *gathered.passed_over.entry(kind).or_default() += 1,
            Role::Unread(unread) => match unread.format.map(|format| Input { source: unread.source.clone(), format }) {
                Some(input) if is_readable(&input)? => gathered.inputs.push(input),
                _ => gathered.unread.push(unread),
            },
            Role::Unusable(error) => return Err(error),
            Role::Folder | Role::Zip | Role::Companion => {}
        }
    }
    match paths.first() {
        Some(path) if let Some(contents) = gathered.attachable.as_ref().filter(|_| gathered.inputs.is_empty()) => {
            let cause = gathered.unread.first().map_or(message!("file-nothing-to-import"), |it| it.cause.located());
            let next = message!("documents-delivery-only-next", contents = contents);
            Err(Error::input(cause).in_file(path.display()).next(next))
        }
        Some(path) if gathered.inputs.is_empty() => Err(match gathered.unread.into_iter().next() {
            Some(unread) => unread.cause,
            None => nothing_to_read(path, &gathered.passed_over),
        }),
        _ => Ok(gathered),
    }
}

/// Lists everything that the paths lead to, in the order of their names. A failure becomes [`Role::Unusable`].
///
/// A ledger that lies in a folder is passed over, so that `import .` does not read the ledger into itself.
pub(crate) fn list(paths: &[PathBuf], is_ledger: IsLedger) -> Vec<Listed> {
    let mut walk = Walk::default();
    paths.iter().for_each(|path| walk.start(path, is_ledger));
    walk.listed
}

/// Puts the counts of files that were passed over in words, as a list such as `2 pdf, 1 hidden`.
pub(crate) fn counts_by_kind(passed_over: &BTreeMap<String, u64>) -> Argument {
    Argument::list(passed_over.iter().map(|(kind, &count)| match kind.as_str() {
        HIDDEN => message!("file-count-hidden", count = count),
        LINK => message!("file-count-links", count = count),
        LEDGER => message!("file-count-ledgers", count = count),
        NO_EXTENSION => message!("file-count-without-extension", count = count),
        extension => message!("file-count-with-extension", count = count, extension = extension),
    }))
}

fn readable_formats() -> Message {
    message!("file-unknown-format-next", formats = Argument::list(Format::ALL.map(Format::name)))
}

fn nothing_to_read(path: &Path, others: &BTreeMap<String, u64>) -> Error {
    let error = match Source::file(path).as_ref().map(main_extensions) {
        Ok([main, ..]) => {
            Error::input(message!("file-companion", extension = main)).next(message!("file-companion-next"))
        }
        _ if others.is_empty() => Error::input(message!("file-nothing-to-import")),
        _ => Error::input(message!("file-only-other-kinds", kinds = counts_by_kind(others))),
    };
    error.in_file(path.display()).next(readable_formats())
}

#[derive(Default)]
struct Walk {
    listed: Vec<Listed>,
    /// Real paths, so that links neither loop nor bring a file twice.
    seen: HashSet<PathBuf>,
    /// What the zip in hand may still unpack.
    bytes_left: u64,
    entries_left: u64,
}

/// How a file was reached.
#[derive(Clone, Copy, PartialEq)]
enum Reached {
    Named,
    InFolder,
    InZip { depth: usize },
}

impl Walk {
    fn start(&mut self, path: &Path, is_ledger: IsLedger) {
        let path = &as_on_disk(path);
        let name = path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned();
        let mut waiting = vec![(path.to_owned(), name, Reached::Named)];
        while let Some((path, shown, reached)) = waiting.pop() {
            if path.canonicalize().is_ok_and(|real| !self.seen.insert(real)) {
                continue;
            }
            if path.is_dir() {
                match names_in(&path) {
                    Ok(names) => waiting.extend(names.into_iter().rev().map(|name| {
                        (path.join(&name), format!("{shown}/{}", name.to_string_lossy()), Reached::InFolder)
                    })),
                    Err(error) => self.note(&shown, Role::Unusable(Error::unreadable(path.display(), error))),
                }
                self.note(&shown, Role::Folder);
            } else if let Some(role) = role_on_disk(&path, reached, is_ledger) {
                self.note(&shown, role);
            } else if let Err(error) = Source::file(&path).and_then(|source| self.file(source, &shown, reached)) {
                self.note(&shown, Role::Unusable(error));
            }
        }
    }

    fn note(&mut self, path: &str, role: Role) {
        self.listed.push(Listed { path: path.to_owned(), role });
    }

    fn file(&mut self, source: Source, shown: &str, reached: Reached) -> Result<()> {
        let extension = source.extension();
        let role = if reached != Reached::Named && is_hidden(source.file_name()) {
            Role::PassedOver(HIDDEN.into())
        } else if is_companion(&source) {
            Role::Companion
        } else {
            let head = source.head(text::HEAD_LENGTH)?;
            let is_zip = head.starts_with(b"PK\x03\x04") || head.starts_with(b"PK\x05\x06");
            if is_zip && !ZIPPED_DOCUMENTS.contains(&extension.as_str()) {
                return self.zip(&source, shown, reached);
            }
            let head = text::decode_head(&head);
            match (Format::recognise(&source, &head), extension.as_str()) {
                (Some(Format::Workbook), _) => role_of_table(source, Format::Workbook, reached),
                (Some(format), _) => Role::Input(Input { source, format }),
                (None, "csv" | "tsv") if source.size() > 0 => role_of_table(source, Format::Csv, reached),
                (None, "dbf") if source.size() > 0 && source.sibling(&format!("{}.shx", source.stem())).is_none() => {
                    role_of_table(source, Format::Dbase, reached)
                }
                (None, _) => role_of_unknown(source, &head, reached),
            }
        };
        self.note(shown, role);
        Ok(())
    }

    fn zip(&mut self, source: &Source, shown: &str, reached: Reached) -> Result<()> {
        let refusal =
            |cause: Message| Error::input(cause).in_file(source.name()).next(message!("file-zip-expands-too-far-next"));
        let depth = match reached {
            Reached::InZip { depth: limits::ZIP_DEPTH } => {
                return Err(refusal(message!("file-zips-too-deep", limit = limits::ZIP_DEPTH)));
            }
            Reached::InZip { depth } => depth + 1,
            Reached::Named | Reached::InFolder => {
                self.bytes_left = source.size().saturating_mul(limits::ZIP_EXPANSION).max(limits::UNPACKED_FLOOR_BYTES);
                self.entries_left = limits::ZIP_FILES;
                1
            }
        };
        let entries = source.unzip()?;
        self.bytes_left = entries.iter().fold(self.bytes_left, |left, entry| left.saturating_sub(entry.size()));
        self.entries_left = self.entries_left.saturating_sub(entries.len() as u64);
        if self.bytes_left == 0 || self.entries_left == 0 {
            return Err(refusal(message!(
                "file-zips-expand-too-far",
                limit = limits::ZIP_EXPANSION,
                files = limits::ZIP_FILES
            )));
        }
        let first = self.listed.len();
        self.note(shown, Role::Zip);
        for entry in entries {
            let shown = format!("{shown}{}", entry.name().strip_prefix(source.name()).unwrap_or_default());
            match self.file(entry, &shown, Reached::InZip { depth }) {
                Err(error) if self.bytes_left == 0 || self.entries_left == 0 => return Err(error),
                Err(error) => self.note(&shown, Role::Unusable(error)),
                Ok(()) => {}
            }
        }
        let is_idle = |listed: &Listed| !matches!(listed.role, Role::Input(_) | Role::Unread(_) | Role::Unusable(_));
        if reached == Reached::Named && self.listed[first..].iter().all(is_idle) {
            return Err(nothing_to_read(Path::new(source.name()), &BTreeMap::new()));
        }
        Ok(())
    }
}

fn names_in(folder: &Path) -> std::io::Result<Vec<std::ffi::OsString>> {
    let mut names = folder.read_dir()?.map(|entry| Ok(entry?.file_name())).collect::<std::io::Result<Vec<_>>>()?;
    names.sort();
    Ok(names)
}

/// A path with its last part spelt as the disk has it. Windows opens `design.xml` as `DESIGN.XML` too, and a dataset is named
/// after its file.
fn as_on_disk(path: &Path) -> PathBuf {
    let Some(typed) = path.file_name().filter(|_| cfg!(windows) && path.exists()) else { return path.to_owned() };
    let folded = |name: &std::ffi::OsStr| name.to_string_lossy().to_lowercase();
    let names = names_in(folder_of(path)).unwrap_or_default();
    match names.iter().find(|name| *name == typed).or_else(|| names.iter().find(|name| folded(name) == folded(typed))) {
        Some(name) if name != typed => path.with_file_name(name),
        _ => path.to_owned(),
    }
}

/// The role of what is not worth opening: a pipe or a dead link, or the ledger itself in `import .`.
fn role_on_disk(path: &Path, reached: Reached, is_ledger: IsLedger) -> Option<Role> {
    match reached {
        Reached::Named if path.exists() && !path.is_file() => Some(Role::Unusable(
            Error::input(message!("file-not-a-file")).in_file(path.display()).next(message!("file-not-a-file-next")),
        )),
        Reached::Named => None,
        _ if !path.is_file() => Some(Role::PassedOver(LINK.into())),
        _ => is_ledger(path).then(|| Role::PassedOver(LEDGER.into())),
    }
}

/// Whether the name is one that file managers, Office or our own unfinished exports leave behind.
fn is_hidden(file_name: &str) -> bool {
    file_name.starts_with('.') || file_name.starts_with("~$")
}

fn is_companion(source: &Source) -> bool {
    let has_main = |extension: &&str| source.sibling(&format!("{}.{extension}", source.stem())).is_some();
    main_extensions(source).iter().any(has_main)
}

fn main_extensions(source: &Source) -> &'static [&'static str] {
    let extension = source.extension();
    COMPANIONS.iter().find(|(own, _)| own.contains(&extension.as_str())).map_or(&[], |(_, mains)| mains)
}

/// A table that the user has named is read, so that its reader can say what it lacks.
fn role_of_table(source: Source, format: Format, reached: Reached) -> Role {
    let probe = || format.probe(&source, &ReadOptions::new(Catalogue::built_in()));
    match (reached != Reached::Named).then(probe) {
        Some(Err(cause)) => Role::Unread(Unread { source, format: Some(format), cause }),
        _ => Role::Input(Input { source, format }),
    }
}

fn role_of_unknown(source: Source, head: &str, reached: Reached) -> Role {
    let extension = source.extension();
    match other_formats::refusal(&extension, head).map(|error| error.in_file(source.name())) {
        Some(cause) if reached == Reached::Named => return Role::Unusable(cause),
        Some(cause) => return Role::Unread(Unread { source, format: None, cause }),
        None => {}
    }
    if reached != Reached::Named && !OUR_EXTENSIONS.contains(&extension.as_str()) {
        return Role::PassedOver(if extension.is_empty() { NO_EXTENSION.into() } else { extension });
    }
    let error = match (extension.as_str(), main_extensions(&source)) {
        _ if source.size() == 0 => Error::input(message!("file-empty")).next(message!("file-empty-next")),
        // These readers can say what the file lacks.
        ("txt" | "dat" | "prn", _) if !head.contains('\0') && head.contains([',', '\t', ';']) => {
            return Role::Input(Input { source, format: Format::Csv });
        }
        ("json" | "geojson", _) => return Role::Input(Input { source, format: Format::GeoJson }),
        (_, [main, ..]) => {
            Error::input(message!("file-lone-companion", extension = main)).next(message!("file-lone-companion-next"))
        }
        _ => Error::input(message!("file-unknown-format")).next(readable_formats()),
    };
    Role::Unusable(error.in_file(source.name()))
}

#[cfg(test)]
mod tests {
    use std::io::{Cursor, Write};

    use super::*;

    const POINTS: &[u8] = b"name,north,east\nA,1,2\n";

    fn gather(paths: &[PathBuf]) -> Result<Gathered> {
        super::gather(paths, |path| path.ends_with("ledger.csv"))
    }

    fn zipped(files: &[(&str, &[u8])]) -> Vec<u8> {
        let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
        for (name, bytes) in files {
            zip.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
            zip.write_all(bytes).unwrap();
        }
        zip.finish().unwrap().into_inner()
    }

    fn folder_of(files: &[(&str, &[u8])]) -> tempfile::TempDir {
        let folder = tempfile::tempdir().unwrap();
        for (name, bytes) in files {
            let path = folder.path().join(name);
            std::fs::create_dir_all(path.parent().unwrap()).unwrap();
            std::fs::write(path, bytes).unwrap();
        }
        folder
    }

    fn refusal(name: &str, bytes: &[u8]) -> String {
        let folder = folder_of(&[(name, bytes)]);
        let error = gather(&[folder.path().join(name)]).err().unwrap();
        assert!(error.kind() == crate::ErrorKind::Input && error.file().unwrap().contains(name), "{error}");
        error.message().text(crate::Language::English)
    }

    #[test]
    fn a_delivery_gives_its_inputs_in_order_and_counts_the_rest() {
        let inner = zipped(&[("B.CSV", POINTS), ("__MACOSX/._B.CSV", b"\0\x05")]);
        let folder = folder_of(&[
            ("OTHRS/outer.dat", &zipped(&[("inner.zip", &inner), ("note.pdf", b"%PDF")])),
            ("DRAWINGF/points.txt", POINTS),
            ("INDEX_C.XML", b"<constdata/>"),
            ("REPORT/1.PDF", b"%PDF"),
            ("REPORT/costs.csv", b"item,yen\nfill,100\n"),
            ("REPORT/sheet.xlsx", &inner),
            ("REPORT/settings.json", b"{\"a\": 1}"),
        ]);
        let found = gather(&[folder.path().to_owned(), folder.path().join("DRAWINGF")]).unwrap();
        let names: Vec<&str> = found.inputs.iter().map(|input| input.source.file_name()).collect();
        assert_eq!(names, ["points.txt", "B.CSV"]);
        let kinds: Vec<String> = found.passed_over.iter().map(|(kind, count)| format!("{count} {kind}")).collect();
        assert_eq!(kinds, ["1 hidden", "1 json", "2 pdf", "1 xml"]);
        let unread: Vec<_> = found.unread.iter().map(|it| (it.source.file_name(), it.cause.id())).collect();
        assert_eq!(unread, [("costs.csv", "table-no-geometry-headings"), ("sheet.xlsx", "table-workbook-damaged")]);
    }

    #[test]
    fn a_broken_file_of_a_known_kind_stops_an_import_but_not_a_listing() {
        for (name, bytes) in [("a/PLAN.GPKG", &b""[..]), ("a/PLAN.P2Z", &zipped(&[("x", POINTS)])[..40])] {
            let folder = folder_of(&[(name, bytes), ("b.csv", POINTS)]);
            let paths = [folder.path().to_owned()];
            assert!(gather(&paths).err().unwrap().file().unwrap().contains("PLAN"));
            let listed = list(&paths, |_| false);
            assert!(listed[2].path.ends_with(name) && matches!(listed[2].role, Role::Unusable(_)));
            assert!(matches!(listed[3].role, Role::Input(_)));
        }
    }

    #[test]
    fn a_ledger_is_passed_over_in_a_folder_but_read_when_named() {
        let folder = folder_of(&[("ledger.csv", POINTS), ("README", b"a")]);
        let error = gather(&[folder.path().to_owned()]).err().unwrap();
        assert!(error.to_string().ends_with("only 1 ledger, 1 without an extension"), "{error}");
        assert_eq!(gather(&[folder.path().join("ledger.csv")]).unwrap().inputs.len(), 1);
    }

    #[test]
    fn a_named_file_that_is_no_input_says_why() {
        assert_eq!(refusal("a.xml", b""), "is empty");
        assert!(refusal("a.xml", b"<html/>").contains("in no format"));
        assert!(refusal("a.xls", b"\xd0\xcf").contains("workbook"));
        assert!(refusal("a.txt", b"G00,01,site,\r\nA01,1,T1,1.0,2.0,,\r\n").contains("SIMA"));
        assert!(refusal("a.gml", b"<core:CityModel xmlns:core='c'/>").contains("CityGML"));
        assert!(refusal("a.SAF", b"<SxfAttributeXML/>").contains("belongs to a .p21 file"));
        assert!(refusal("a.zip", &zipped(&[("a.pdf", b"%PDF")])).contains("nothing that can be imported"));
    }

    #[test]
    fn zips_nest_only_to_the_limit() {
        let nested = |depth| (1..depth).fold(zipped(&[("a.csv", POINTS)]), |inner, _| zipped(&[("a.zip", &inner)]));
        let folder = folder_of(&[("a.zip", &nested(limits::ZIP_DEPTH))]);
        assert_eq!(gather(&[folder.path().to_owned()]).unwrap().inputs.len(), 1);
        assert!(refusal("a.zip", &nested(limits::ZIP_DEPTH + 1)).contains("nested"));
    }

    #[test]
    fn zips_that_swell_only_together_are_refused() {
        let inner = zipped(&[("blank", &vec![0; 16 << 20])]);
        let names: Vec<String> = (0..17).map(|number| format!("{number}.zip")).collect();
        let outer = zipped(&names.iter().map(|name| (name.as_str(), &inner[..])).collect::<Vec<_>>());
        assert!(refusal("a.zip", &outer).contains("would unpack"));
    }

    #[cfg(unix)]
    #[test]
    fn a_link_back_up_is_followed_once() {
        let folder = folder_of(&[("a/b.csv", POINTS)]);
        std::os::unix::fs::symlink(folder.path(), folder.path().join("a/up")).unwrap();
        assert_eq!(gather(&[folder.path().to_owned()]).unwrap().inputs.len(), 1);
    }
}
