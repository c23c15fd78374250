//! Gives the readers one type for an input file, whether it lies on the disk or inside a zip.
//!
//! A [`Source`] has a name for messages, finds the files beside it, and unpacks itself only when its bytes are needed.
//! The names inside a zip are never used as paths, and a zip that would swell beyond reason is refused.

use std::fs::File;
use std::io::{self, BufReader, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use encoding_rs::SHIFT_JIS;
use rustc_hash::FxHashMap;
use tempfile::TempPath;
use zip::ZipArchive;
use zip::result::ZipError;

use super::zip_error;
use crate::message::{Error, Result};
use crate::model::limits;

/// One input file.
#[derive(Clone)]
pub(crate) struct Source {
    name: String,
    size: u64,
    location: Location,
}

#[derive(Clone)]
enum Location {
    Disk(PathBuf),
    Zip { archive: Arc<Archive>, index: usize, unpacked: Arc<OnceLock<TempPath>> },
}

struct Archive {
    zip: ZipArchive<ReopenedFile>,
    entries: Vec<ZipEntry>,
    /// Each entry's place in `entries`, by its name in lower case.
    by_name: FxHashMap<String, usize>,
    /// Keeps the unpacked copy of a zip inside a zip alive.
    source: Source,
}

struct ZipEntry {
    /// With `/` between folders. It is only ever shown and compared, never used as a path.
    name: String,
    index: usize,
    size: u64,
}

/// A file whose copies open it afresh, so that a thousand zips do not hold a thousand handles.
struct ReopenedFile {
    path: PathBuf,
    open: Option<BufReader<File>>,
}

impl Clone for ReopenedFile {
    fn clone(&self) -> Self {
        Self { path: self.path.clone(), open: None }
    }
}

impl ReopenedFile {
    fn file(&mut self) -> io::Result<&mut BufReader<File>> {
        let file = self.open.take().map_or_else(|| File::open(&self.path).map(BufReader::new), Ok)?;
        Ok(self.open.insert(file))
    }
}

impl Read for ReopenedFile {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.file()?.read(buffer)
    }
}

impl Seek for ReopenedFile {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.file()?.seek(to)
    }
}

impl Source {
    pub fn file(path: &Path) -> Result<Self> {
        let size = std::fs::metadata(path).map_err(|error| Error::unreadable(path.display(), error))?.len();
        Ok(Self { name: path.display().to_string(), size, location: Location::Disk(path.to_owned()) })
    }

    /// How messages name it: its path, or `delivery.zip/DRAWINGF/PLAN.P21`.
    pub fn name(&self) -> &str {
        &self.name
    }

    pub fn file_name(&self) -> &str {
        self.name.rsplit(['/', std::path::MAIN_SEPARATOR]).next().unwrap_or_default()
    }

    pub fn stem(&self) -> &str {
        self.file_name()
            .rsplit_once('.')
            .map(|(stem, _)| stem)
            .filter(|stem| !stem.is_empty())
            .unwrap_or(self.file_name())
    }

    /// The extension in lower case, without the dot. It is empty where the name has none.
    pub fn extension(&self) -> String {
        self.file_name().rsplit_once('.').map(|(_, extension)| extension.to_lowercase()).unwrap_or_default()
    }

    pub fn size(&self) -> u64 {
        self.size
    }

    pub fn is_zipped(&self) -> bool {
        matches!(self.location, Location::Zip { .. })
    }

    /// A path to the bytes. An entry of a zip is unpacked to a temporary file the first time.
    pub fn path(&self) -> Result<&Path> {
        match &self.location {
            Location::Disk(path) => Ok(path),
            Location::Zip { archive, index, unpacked } => match unpacked.get() {
                Some(path) => Ok(path),
                None => {
                    let mut copy = tempfile::NamedTempFile::new()?;
                    self.unpack(archive, *index, self.size + 1, &mut copy)?;
                    Ok(unpacked.get_or_init(|| copy.into_temp_path()))
                }
            },
        }
    }

    pub fn open(&self) -> Result<File> {
        File::open(self.path()?).map_err(|error| self.unreadable(error))
    }

    /// Reads at most `length` bytes from the start. No more than that is unpacked from a zip.
    pub fn head(&self, length: u64) -> Result<Vec<u8>> {
        let mut bytes = Vec::with_capacity(length.min(self.size) as usize);
        match &self.location {
            Location::Disk(_) => {
                self.open()?.take(length).read_to_end(&mut bytes).map(drop).map_err(|error| self.unreadable(error))?
            }
            Location::Zip { archive, index, .. } => self.unpack(archive, *index, length, &mut bytes)?,
        }
        Ok(bytes)
    }

    /// The file of that name in the same folder, in any letter case. Folders in `file_name` are ignored.
    pub fn sibling(&self, file_name: &str) -> Option<Self> {
        let file_name = file_name.rsplit(['/', '\\', ':']).next()?;
        let wanted = file_name.to_lowercase();
        match &self.location {
            Location::Disk(path) => {
                let exact = path.with_file_name(file_name);
                let folder = folder_of(path);
                let in_any_case = || {
                    let mut names = folder.read_dir().ok()?.flatten().map(|entry| entry.file_name());
                    names
                        .find(|name| name.to_string_lossy().to_lowercase() == wanted)
                        .map(|name| path.with_file_name(name))
                };
                let found = if exact.is_file() { exact } else { in_any_case().filter(|found| found.is_file())? };
                Self::file(&found).ok()
            }
            Location::Zip { archive, .. } => {
                let own = self.name.get(archive.source.name.len() + 1..)?;
                let wanted = own[..own.rfind('/').map_or(0, |slash| slash + 1)].to_lowercase() + &wanted;
                archive.by_name.get(&wanted).map(|place| archive.entries[*place].source(archive))
            }
        }
    }

    /// Opens this file as a zip, and lists the files in it.
    pub fn unzip(&self) -> Result<Vec<Self>> {
        let file = ReopenedFile { path: self.path()?.to_owned(), open: None };
        let mut zip = ZipArchive::new(file).map_err(|error| self.broken_zip(error))?;
        let mut entries = Vec::new();
        for index in 0..zip.len() {
            let entry = zip.by_index_raw(index).map_err(|error| self.broken_zip(error))?;
            let name = decode_name(entry.name_raw()).replace('\\', "/");
            if !name.ends_with('/') {
                entries.push(ZipEntry { name, index, size: entry.size() });
            }
        }
        let unpacked = entries.iter().fold(0u64, |sum, entry| sum.saturating_add(entry.size));
        if unpacked > self.outermost_size().saturating_mul(limits::ZIP_EXPANSION).max(limits::UNPACKED_FLOOR_BYTES) {
            let cause = message!("file-zip-expands-too-far", mebibytes = unpacked >> 20, limit = limits::ZIP_EXPANSION);
            return Err(Error::input(cause).in_file(&self.name).next(message!("file-zip-expands-too-far-next")));
        }
        entries.sort_by(|a, b| a.name.cmp(&b.name));
        let by_name = entries.iter().enumerate().map(|(place, entry)| (entry.name.to_lowercase(), place)).collect();
        let archive = Arc::new(Archive { zip: zip.clone(), entries, by_name, source: self.clone() });
        Ok(archive.entries.iter().map(|entry| entry.source(&archive)).collect())
    }

    /// Holds a zip that another crate will open, such as a workbook, to the limits for zips. It is unpacked to nowhere, since the
    /// sizes that it declares may be false.
    pub fn ensure_zip_is_sound(&self) -> Result<()> {
        self.unzip()?.iter().try_for_each(|entry| match &entry.location {
            Location::Zip { archive, index, .. } => entry.unpack(archive, *index, entry.size + 1, &mut io::sink()),
            Location::Disk(_) => Ok(()),
        })
    }

    pub fn unreadable(&self, cause: std::io::Error) -> Error {
        Error::unreadable(&self.name, cause)
    }

    fn outermost_size(&self) -> u64 {
        match &self.location {
            Location::Disk(_) => self.size,
            Location::Zip { archive, .. } => archive.source.outermost_size(),
        }
    }

    fn unpack(&self, archive: &Archive, index: usize, length: u64, out: &mut impl io::Write) -> Result<()> {
        let mut zip = archive.zip.clone();
        let entry = zip.by_index(index).map_err(|error| self.broken_zip(error))?;
        match io::copy(&mut entry.take(length.min(self.size + 1)), out) {
            Ok(copied) if copied > self.size => {
                Err(zip_error::refusal(message!("file-zip-wrong-size")).in_file(&self.name))
            }
            Ok(_) => Ok(()),
            Err(error) if error.kind() == io::ErrorKind::StorageFull => Err(error.into()),
            Err(error) => Err(self.broken_zip(error.into())),
        }
    }

    fn broken_zip(&self, error: ZipError) -> Error {
        zip_error::explain(error).in_file(&self.name)
    }
}

/// Decodes a name from a zip: as UTF-8 if it can be, else as CP932, in which Japanese Windows writes it.
fn decode_name(bytes: &[u8]) -> String {
    match std::str::from_utf8(bytes) {
        Ok(name) => name.to_owned(),
        Err(_) => SHIFT_JIS.decode_without_bom_handling(bytes).0.into_owned(),
    }
}

/// The folder that a file is in, also where the path is a bare name.
pub(crate) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

impl ZipEntry {
    fn source(&self, archive: &Arc<Archive>) -> Source {
        let location = Location::Zip { archive: archive.clone(), index: self.index, unpacked: Arc::default() };
        Source { name: format!("{}/{}", archive.source.name, self.name), size: self.size, location }
    }
}

#[cfg(test)]
mod tests {
    use std::error::Error as _;
    use std::io::Write;

    use super::*;

    /// Unpacks a zip of one stored file, after `spoil` has been given its bytes and the start of its directory.
    fn failure(spoil: impl Fn(&mut Vec<u8>, usize)) -> Error {
        let mut zip = zip::ZipWriter::new(io::Cursor::new(Vec::new()));
        let stored = zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
        zip.start_file("a.csv", stored).unwrap();
        zip.write_all(b"name,north,east\n").unwrap();
        let mut bytes = zip.finish().unwrap().into_inner();
        let directory = memchr::memmem::find(&bytes, b"PK\x01\x02").unwrap();
        spoil(&mut bytes, directory);
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(file.path(), bytes).unwrap();
        Source::file(file.path()).unwrap().unzip().and_then(|files| files[0].head(100)).unwrap_err()
    }

    #[test]
    fn the_usual_faults_of_a_zip_have_our_own_words() {
        // The flags and the method lie 6 and 8 bytes into a file's header, and 8 and 10 bytes into the directory.
        for (error, id) in [
            (failure(|bytes, directory| bytes.truncate(directory)), "file-zip-damaged"),
            (failure(|bytes, directory| bytes[directory - 1] ^= 1), "file-zip-checksum"),
            (failure(|bytes, directory| (bytes[6], bytes[directory + 8]) = (1, 1)), "file-zip-password"),
            (failure(|bytes, directory| (bytes[8], bytes[directory + 10]) = (14, 14)), "file-zip-compression"),
            (failure(|bytes, directory| (bytes[8], bytes[directory + 10]) = (8, 8)), "file-zip-damaged"),
        ] {
            assert_eq!(error.id(), id, "{error}");
            assert!(error.source().is_some());
        }
    }
}
