//! A hub in a folder: a share, a NAS or a stick.
//!
//! Each pack is a file in a directory of its own, which is written under a random name and then renamed to the pack's
//! number. Renaming replaces a file, but no file system lets it replace a directory that has something in it. So the
//! one step shows the pack whole and picks one winner, with no hard link and no lock that a killed pusher could leave.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io::{self, Read, Seek, SeekFrom};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::time::Duration;

use tempfile::TempDir;

use super::{Hub, PackListing, Race, WritePack, pack_name, pack_number};
use crate::formats::io::patience::patiently;
use crate::message::{Error, Message, Result};
use crate::sync::refusal::{self, unwritable};

const PACK_FILE: &str = "pack";
const DRAFT_PREFIX: &str = "draft-";
/// A draft that has not been written to for this long was left by a pusher that died.
const ABANDONED_AFTER: Duration = Duration::from_secs(24 * 60 * 60);

pub(in crate::sync) struct Folder {
    packs: PathBuf,
}

impl Folder {
    pub fn new(root: &Path) -> Self {
        Self { packs: root.join("packs") }
    }

    fn directory(&self, number: u32) -> PathBuf {
        self.packs.join(pack_name(number))
    }

    fn names(&self) -> io::Result<Vec<String>> {
        fs::read_dir(&self.packs)?.map(|entry| Ok(entry?.file_name().to_string_lossy().into_owned())).collect()
    }

    fn new_draft(&self) -> io::Result<TempDir> {
        tempfile::Builder::new().prefix(DRAFT_PREFIX).rand_bytes(16).tempdir_in(&self.packs)
    }

    fn publish(&self, draft: &Path, number: u32) -> io::Result<Race> {
        let directory = self.directory(number);
        patiently(|| match fs::rename(draft, &directory) {
            // Systems differ in the error that they give for a name that is taken.
            Err(error) if error.kind() == io::ErrorKind::DirectoryNotEmpty || directory.exists() => Ok(Race::Lost),
            outcome => outcome.inspect(|()| flush_directory(&self.packs)).map(|()| Race::Won),
        })
    }

    /// Drafts harm nobody, but they take room.
    fn sweep(&self) -> io::Result<()> {
        let drafts = self.names()?.into_iter().filter(|name| name.starts_with(DRAFT_PREFIX));
        for draft in drafts.map(|name| self.packs.join(name)).filter(|draft| is_abandoned(draft)) {
            // Clocks differ, so its pusher may be alive. Moved away first, it cannot be published half removed.
            let bin = self.new_draft()?;
            let _ = fs::rename(draft, bin.path().join("abandoned"));
        }
        Ok(())
    }
}

impl Hub for Folder {
    fn list(&self, first: u32) -> Result<Vec<PackListing>> {
        let names = match self.names() {
            Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(Vec::new()),
            names => names.map_err(unreadable)?,
        };
        let listed = |number| match fs::metadata(self.directory(number).join(PACK_FILE)) {
            Ok(file) => Ok(PackListing { number, size: file.len() }),
            Err(error) if error.kind() == io::ErrorKind::NotFound && self.packs.exists() => Err(refusal::gap(number)),
            Err(error) => Err(unreadable(error)),
        };
        let numbers: BTreeSet<u32> = names.iter().filter_map(|name| pack_number(name)).collect();
        // The earlier names came for nothing, and it is better to hear of a loss now than at the next clone.
        match (1..first).find(|number| !numbers.contains(number)) {
            Some(lost) if numbers.contains(&first) => Err(refusal::gap(lost)),
            _ => numbers.range(first..).copied().map(listed).collect(),
        }
    }

    fn read(&self, number: u32, bytes: Range<u64>) -> Result<Vec<u8>> {
        let mut file = File::open(self.directory(number).join(PACK_FILE)).map_err(unreadable)?;
        let length = bytes.end - bytes.start;
        let mut part = Vec::with_capacity(length as usize);
        file.seek(SeekFrom::Start(bytes.start)).map_err(unreadable)?;
        file.take(length).read_to_end(&mut part).map_err(unreadable)?;
        Ok(part)
    }

    fn create(&self, number: u32, fill: WritePack) -> Result<Race> {
        if number == 1 {
            fs::create_dir_all(&self.packs).map_err(unwritable)?;
        }
        let _ = self.sweep();
        let draft = self.new_draft().map_err(unwritable)?;
        let mut file = File::create_new(draft.path().join(PACK_FILE)).map_err(unwritable)?;
        fill(&mut file)?;
        file.sync_all().map_err(unwritable)?;
        drop(file);
        flush_directory(draft.path());
        self.publish(draft.path(), number).map_err(unwritable)
    }
}

fn is_abandoned(draft: &Path) -> bool {
    let written = fs::metadata(draft.join(PACK_FILE)).or_else(|_| fs::metadata(draft)).and_then(|it| it.modified());
    written.is_ok_and(|time| time.elapsed().is_ok_and(|age| age > ABANDONED_AFTER))
}

/// Makes new names last through a power cut, where the system lets a directory be flushed.
fn flush_directory(directory: &Path) {
    let _ = File::open(directory).and_then(|directory| directory.sync_all());
}

fn unreadable(error: io::Error) -> Error {
    Error::system(message!("sync-hub-unreadable", cause = Message::of_io(&error)))
        .next(message!("sync-hub-unreadable-next"))
        .caused_by(error)
}

#[cfg(test)]
mod tests {
    use std::sync::Barrier;
    use std::time::SystemTime;

    use super::*;
    use crate::sync::hub::line_from;

    fn put(hub: &Folder, number: u32, bytes: &[u8]) -> Result<Race> {
        hub.create(number, &mut |out| Ok(out.write_all(bytes)?))
    }

    #[test]
    fn of_many_who_push_at_once_exactly_one_wins() {
        let root = tempfile::tempdir().unwrap();
        let (hub, all_written) = (Folder::new(&root.path().join("共有 hub")), Barrier::new(6));
        for number in 1..=10 {
            let push = |pusher: u8| {
                let race = hub.create(number, &mut |out| {
                    out.write_all(&[pusher; 100])?;
                    all_written.wait();
                    Ok(())
                });
                (race.unwrap() == Race::Won).then_some(pusher)
            };
            let winners: Vec<u8> = std::thread::scope(|scope| {
                let pushers: Vec<_> = (0..6).map(|pusher| scope.spawn(move || push(pusher))).collect();
                pushers.into_iter().filter_map(|pusher| pusher.join().unwrap()).collect()
            });
            assert_eq!(winners.len(), 1);
            assert_eq!(hub.read(number, 0..100).unwrap(), [winners[0]; 100]);
        }
        assert_eq!(hub.names().unwrap().len(), 10, "the losers leave no drafts");
    }

    #[test]
    fn a_pack_is_unseen_until_it_is_whole() {
        let root = tempfile::tempdir().unwrap();
        let hub = Folder::new(root.path());
        let failed = hub.create(1, &mut |out| {
            out.write_all(b"half")?;
            assert_eq!(hub.list(1)?, []);
            Err(Error::system(message!("system-disk-full")))
        });
        assert!(failed.is_err() && hub.names().unwrap().is_empty());
        put(&hub, 1, b"whole").unwrap();
        assert_eq!(hub.list(1).unwrap(), [PackListing { number: 1, size: 5 }]);
        assert_eq!(hub.read(1, 1..4).unwrap(), b"hol");
    }

    #[test]
    fn drafts_of_killed_pushers_block_nothing_and_go_after_a_day() {
        let root = tempfile::tempdir().unwrap();
        let hub = Folder::new(root.path());
        for (name, age) in [("draft-new", Duration::ZERO), ("draft-old", 2 * ABANDONED_AFTER)] {
            fs::create_dir_all(hub.packs.join(name)).unwrap();
            let file = File::create(hub.packs.join(name).join(PACK_FILE)).unwrap();
            file.set_modified(SystemTime::now() - age).unwrap();
        }
        assert_eq!(put(&hub, 1, b"a").unwrap(), Race::Won);
        let mut names = hub.names().unwrap();
        names.sort();
        assert_eq!(names, ["00000001", "draft-new"]);
    }

    #[test]
    fn a_hub_that_vanished_is_not_made_again() {
        let root = tempfile::tempdir().unwrap();
        let error = put(&Folder::new(&root.path().join("stick")), 2, b"a").unwrap_err();
        assert_eq!(error.kind(), crate::ErrorKind::System);
        assert!(!root.path().join("stick").exists());
    }

    #[test]
    fn stray_files_are_passed_over_and_gaps_are_named() {
        let root = tempfile::tempdir().unwrap();
        let hub = Folder::new(root.path());
        for number in [1, 2, 4] {
            put(&hub, number, b"a").unwrap();
        }
        for stray in ["Thumbs.db", "3", "+0000003", "00000000", "00000003 - コピー"] {
            fs::write(hub.packs.join(stray), "").unwrap();
        }
        for first in 1..=4 {
            assert_eq!(line_from(&hub, first).unwrap_err().cause(), "the hub has a gap: pack 3 is missing");
        }
        put(&hub, 3, b"a").unwrap();
        assert_eq!(line_from(&hub, 2).unwrap().len(), 3);
    }
}
