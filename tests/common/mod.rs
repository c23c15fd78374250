//! Runs the program as a user does, in a folder of its own.
#![allow(dead_code, reason = "each test file uses a part of this")]

use std::path::{Path, PathBuf};

use serde_json::Value;
use tempfile::TempDir;

pub const LEDGER: &str = "道路 台帳.gpkg";

/// A folder with one ledger, which need not exist yet.
pub struct Office {
    folder: TempDir,
}

pub struct Printed {
    pub out: String,
    pub err: String,
}

pub fn example(name: &str) -> String {
    format!("{}/examples/{name}", env!("CARGO_MANIFEST_DIR"))
}

/// The `added`, `changed` and `removed` of a result.
pub fn counts(result: &Value) -> [u64; 3] {
    ["added", "changed", "removed"].map(|key| result[key].as_u64().unwrap())
}

impl Office {
    pub fn new() -> Self {
        Self { folder: TempDir::new().unwrap() }
    }

    pub fn folder(&self) -> &Path {
        self.folder.path()
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder().join(name)
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), bytes).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap()
    }

    pub fn connect(&self) -> rusqlite::Connection {
        self.connect_to(LEDGER)
    }

    /// Opens a ledger as another program does, with the functions that the R-tree's triggers call.
    pub fn connect_to(&self, name: &str) -> rusqlite::Connection {
        use rusqlite::functions::FunctionFlags;
        let db = rusqlite::Connection::open(self.path(name)).unwrap();
        let flags = FunctionFlags::SQLITE_DETERMINISTIC | FunctionFlags::SQLITE_INNOCUOUS;
        db.create_scalar_function("ST_IsEmpty", 1, flags, |_| Ok(false)).unwrap();
        for (edge, name) in ["ST_MinX", "ST_MaxX", "ST_MinY", "ST_MaxY"].into_iter().enumerate() {
            let read = move |call: &mut rusqlite::functions::Context| {
                let blob: Vec<u8> = call.get(0)?;
                // A point has no envelope, and its coordinates follow the five bytes that open its WKB.
                let at = if blob.get(3).is_some_and(|flags| flags & 0b1110 != 0) {
                    8 + 8 * edge
                } else {
                    13 + 8 * (edge / 2)
                };
                Ok(blob.get(at..at + 8).map_or(0.0, |bytes| f64::from_le_bytes(bytes.try_into().unwrap())))
            };
            db.create_scalar_function(name, 1, flags, read).unwrap();
        }
        db
    }

    /// Changes the ledger from outside.
    #[track_caller]
    pub fn edit(&self, sql: &str) {
        self.connect().execute_batch(sql).unwrap();
    }

    /// One value from the layers as they are.
    #[track_caller]
    pub fn ask<T: rusqlite::types::FromSql>(&self, sql: &str) -> T {
        self.connect().query_row(sql, [], |row| row.get(0)).unwrap()
    }
}

// The tests of the library also run where there is no program.
#[cfg(feature = "cli")]
impl Office {
    /// An office that has imported the example design.
    pub fn with_design() -> Self {
        let office = Self::new();
        office.run(&["import", &example("design.xml")]);
        office
    }

    /// The program, set to English whatever the machine's language is.
    pub fn command(&self, words: &[&str]) -> std::process::Command {
        let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_roadledger"));
        command
            .current_dir(self.folder())
            .args(words)
            .env("ROADLEDGER_FILE", LEDGER)
            .env("ROADLEDGER_LANG", "en")
            .env("ROADLEDGER_AUTHOR", "工務課");
        command
    }

    /// Runs a command that must end with this exit code.
    #[track_caller]
    pub fn exits(&self, code: i32, words: &[&str]) -> Printed {
        let output = self.command(words).output().unwrap();
        let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert_eq!(output.status.code(), Some(code), "{words:?}\n{out}{err}");
        Printed { out, err }
    }

    #[track_caller]
    pub fn run(&self, words: &[&str]) -> Printed {
        self.exits(0, words)
    }

    #[track_caller]
    pub fn json(&self, words: &[&str]) -> Value {
        self.json_exiting(0, words)
    }

    #[track_caller]
    pub fn json_exiting(&self, code: i32, words: &[&str]) -> Value {
        serde_json::from_str(&self.exits(code, &[&["--json"], words].concat()).out).unwrap()
    }

    #[track_caller]
    pub fn commit(&self, sql: &str) -> Value {
        self.edit(sql);
        self.json(&["commit", "-m", "edit"])
    }
}

#[track_caller]
pub fn assert_warns(result: &Value, words: &str) {
    assert!(result["warnings"].to_string().contains(words), "{}", result["warnings"]);
}
