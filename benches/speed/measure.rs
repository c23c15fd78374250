//! Times a whole process, and takes its peak memory where GNU time is installed.

use std::fmt;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use crate::common::{LEDGER, Office};

const GNU_TIME: &str = "/usr/bin/time";

#[derive(Clone, Copy)]
pub struct Cost {
    pub seconds: f64,
    pub megabytes: Option<f64>,
}

impl fmt::Display for Cost {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let memory = self.megabytes.map_or_else(String::new, |megabytes| format!(", {megabytes:.0} MB"));
        f.pad(&format!("{:.3} s{memory}", self.seconds))
    }
}

/// `None` if the program is not installed, or fails. Exit 1 is how `check` says that it found something.
pub fn program(office: &Office, program: &str, words: &[&str]) -> Option<Cost> {
    let timed = Path::new(GNU_TIME).exists();
    let mut command = Command::new(if timed { GNU_TIME } else { program });
    command.args(if timed { vec!["-f", "%M", program] } else { Vec::new() }).args(words);
    let started = Instant::now();
    let output =
        command.current_dir(office.folder()).env("ROADLEDGER_FILE", LEDGER).stdout(Stdio::null()).output().ok()?;
    let (seconds, said) = (started.elapsed().as_secs_f64(), String::from_utf8_lossy(&output.stderr));
    if !output.status.success() && (words.first(), output.status.code()) != (Some(&"check"), Some(1)) {
        eprintln!("{program} failed: {}", said.trim());
        return None;
    }
    let kilobytes = said.lines().last().and_then(|line| line.parse::<f64>().ok()).filter(|_| timed);
    Some(Cost { seconds, megabytes: kilobytes.map(|kilobytes| kilobytes / 1024.0) })
}

pub fn ours(office: &Office, words: &[&str]) -> Cost {
    program(office, env!("CARGO_BIN_EXE_roadledger"), words).unwrap_or_else(|| panic!("{words:?} failed"))
}

pub fn median(mut costs: Vec<Cost>) -> Option<Cost> {
    costs.sort_by(|a, b| a.seconds.total_cmp(&b.seconds));
    costs.get(costs.len() / 2).copied()
}

pub fn remove(office: &Office, name: &str) {
    std::fs::remove_file(office.path(name)).ok();
}

/// The bytes in a file, or in all the files under a folder.
pub fn size(path: &Path) -> f64 {
    match path.read_dir() {
        Ok(entries) => entries.flatten().map(|entry| size(&entry.path())).sum(),
        Err(_) => path.metadata().map_or(0.0, |file| file.len() as f64),
    }
}
