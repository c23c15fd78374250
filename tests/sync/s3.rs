//! Hubs in S3. Every address that the program is given is a listener of the test's own.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Command, Stdio};

use serde_json::Value;

use crate::common::{LEDGER, Office};
use crate::fake_s3::{Mishap, Store};
use crate::{add_point, assert_same};

const HUB: &str = "s3://roads/hub";
const KEYS: [(&str, &str); 3] = [
    ("AWS_ACCESS_KEY_ID", "made-up-id"),
    ("AWS_SECRET_ACCESS_KEY", "made-up-secret"),
    ("AWS_SESSION_TOKEN", "made-up-token"),
];

/// How the program reaches a store.
struct Line {
    url: String,
    keys: &'static [(&'static str, &'static str)],
    /// Stands in for the cloud's metadata address, and must never be asked.
    metadata: Store,
}

impl Line {
    fn to(url: &str) -> Self {
        Self { url: url.to_owned(), keys: &KEYS, metadata: Store::start() }
    }

    /// Gives the result, or the message of a failure. No key may be in either, or in the ledger.
    #[track_caller]
    fn exits(&self, code: i32, office: &Office, words: &[&str]) -> Value {
        let mut command = office.command(&[&["--json"], words].concat());
        for (name, _) in std::env::vars_os().filter(|(name, _)| name.to_string_lossy().starts_with("AWS_")) {
            command.env_remove(name);
        }
        command.env("AWS_ENDPOINT_URL", &self.url).env("AWS_METADATA_ENDPOINT", &self.metadata.url);
        let output = command.env("NO_PROXY", "127.0.0.1").envs(self.keys.iter().copied()).output().unwrap();
        let message = String::from_utf8(output.stderr).unwrap();
        assert_eq!(output.status.code(), Some(code), "{words:?}\n{message}");
        let ledger = std::fs::read(office.path(LEDGER)).unwrap_or_default();
        assert!(!String::from_utf8_lossy(&[message.as_bytes(), &output.stdout, &ledger].concat()).contains("made-up"));
        assert_eq!(self.metadata.state().requests, [""; 0]);
        let document = serde_json::from_slice(&output.stdout).unwrap();
        if code == 5 { Value::String(message) } else { document }
    }

    #[track_caller]
    fn run(&self, office: &Office, words: &[&str]) -> Value {
        self.exits(0, office, words)
    }

    #[track_caller]
    fn fails(&self, office: &Office, words: &[&str], saying: &str) {
        let message = self.exits(5, office, words);
        assert!(message.as_str().unwrap().contains(saying), "{message}");
    }
}

fn start() -> (Store, Line, Office) {
    let store = Store::start();
    let line = Line::to(&store.url);
    (store, line, Office::with_design())
}

#[test]
fn without_keys_no_request_is_made() {
    let (store, mut line, office) = start();
    for keys in [&KEYS[..0], &KEYS[..1], &KEYS[1..]] {
        line.keys = keys;
        line.fails(&office, &["sync", HUB], "no keys are set");
        line.fails(&Office::new(), &["clone", HUB], "no keys are set");
    }
    assert_eq!(store.state().requests, [""; 0]);
}

#[test]
fn a_clone_follows_the_pages_of_a_listing_and_a_sync_skips_them() {
    let (store, line, office) = start();
    for number in 0..5 {
        add_point(&office, &number.to_string());
        line.run(&office, &["sync", HUB]);
    }
    let branch = Office::new();
    assert_eq!(line.run(&branch, &["clone", HUB])["pulled"], 6);
    assert_same(&[&office, &branch]);

    store.state().requests.clear();
    line.run(&branch, &["sync"]);
    assert_eq!(store.state().requests.len(), 2, "one page, and the hash of the last pack");
}

#[test]
fn a_document_reaches_a_clone() {
    let (_store, line, office) = start();
    office.write("a.txt", "abc");
    office.run(&["attach", "a.txt", "--to", &office.ask::<String>("SELECT uid FROM alignment")]);
    line.run(&office, &["sync", HUB]);
    let branch = Office::new();
    line.run(&branch, &["clone", HUB]);
    assert_eq!(branch.read(branch.json(&["extract", "out"])["files"][0].as_str().unwrap()), b"abc");
}

#[test]
fn what_s3_says_to_retry_is_retried() {
    let (store, line, office) = start();
    let mishaps =
        [(503, "SlowDown"), (500, "InternalError"), (409, "ConditionalRequestConflict"), (400, "RequestTimeout")];
    store.state().mishaps.extend(mishaps.map(|(status, code)| Mishap::Refused(status, code)));
    assert_eq!(line.run(&office, &["sync", HUB])["pushed"], 1);
    assert!(store.state().mishaps.is_empty());
}

#[test]
fn a_pack_that_was_stored_but_not_confirmed_is_not_sent_again() {
    let (store, line, office) = start();
    store.state().mishaps.push_back(Mishap::StoredButFailed);
    assert_eq!(line.run(&office, &["sync", HUB])["pushed"], 1);
    assert_eq!(store.state().objects.keys().collect::<Vec<_>>(), ["hub/packs/00000001", "hub/probe"]);
}

#[test]
fn a_store_that_ignores_the_condition_gets_no_pack() {
    let (store, line, office) = start();
    store.state().ignores_the_condition = true;
    line.fails(&office, &["sync", HUB], "ignores If-None-Match");
    assert_eq!(store.state().objects.keys().collect::<Vec<_>>(), ["hub/probe"]);
}

#[test]
fn a_pack_that_is_too_large_is_not_to_be_tried_again() {
    let (store, line, office) = start();
    store.state().mishaps.push_back(Mishap::Refused(400, "EntityTooLarge"));
    line.fails(&office, &["sync", HUB], "larger than the store takes");
}

#[test]
fn refusals_are_explained_without_the_keys_that_they_quote() {
    let (store, line, office) = start();
    line.fails(&office, &["sync", "s3://rivers/hub"], "does not make buckets");
    store.state().refuses_the_keys = true;
    line.fails(&office, &["sync", HUB], "SignatureDoesNotMatch");
}

/// `moto_server` on a port of its own choosing, with the bucket `roads`.
struct Moto {
    server: Child,
    url: String,
}

impl Moto {
    fn start() -> Self {
        let mut command = Command::new("moto_server");
        command.args(["--host", "127.0.0.1", "--port", "0"]).stdout(Stdio::null()).stderr(Stdio::piped());
        let mut moto = Self { server: command.spawn().expect("moto_server is on the PATH"), url: String::new() };
        let mut log = BufReader::new(moto.server.stderr.take().unwrap()).lines().map_while(Result::ok);
        let host = log.find_map(|line| Some(line.split_once("Running on http://")?.1.trim().to_owned())).unwrap();
        std::thread::spawn(move || log.count());
        let (mut stream, mut answer) = (TcpStream::connect(&host).unwrap(), String::new());
        write!(stream, "PUT /roads HTTP/1.1\r\nHost: {host}\r\nContent-Length: 0\r\nConnection: close\r\n\r\n")
            .unwrap();
        stream.read_to_string(&mut answer).unwrap();
        assert!(answer.contains(" 200 "), "{answer}");
        moto.url = format!("http://{host}");
        moto
    }
}

impl Drop for Moto {
    fn drop(&mut self) {
        self.server.kill().and_then(|()| self.server.wait()).unwrap();
    }
}

/// Nobody races here, since this server does not make its conditional create atomic.
#[test]
#[ignore = "needs moto_server: pip install 'moto[s3]' flask flask-cors"]
fn two_offices_merge_through_another_implementation_of_s3() {
    let moto = Moto::start();
    let (line, hub) = (Line::to(&moto.url), "s3://roads/東京 事務所+1/hub");
    let (head, branch, stranger) = (Office::with_design(), Office::new(), Office::with_design());
    line.run(&head, &["sync", hub]);
    line.run(&branch, &["clone", hub]);
    add_point(&head, "head");
    add_point(&branch, "branch");
    for office in [&head, &branch, &head] {
        line.run(office, &["sync"]);
    }
    assert_same(&[&head, &branch]);
    assert_eq!(head.json(&["info"])["version"], 3);

    line.exits(3, &stranger, &["sync", hub]);
    assert_eq!(line.run(&stranger, &["sync", &format!("{hub}2")])["made_hub"], true);
    line.fails(&Office::new(), &["clone", "s3://roads"], "there is no hub here");
    line.fails(&Office::new(), &["clone", "s3://rivers"], "NoSuchBucket");
}
