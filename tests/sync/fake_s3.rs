//! Just enough of an S3 server, on 127.0.0.1, to misbehave in the ways that real ones do.

use std::collections::{BTreeMap, VecDeque};
use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::{Arc, Mutex, MutexGuard};

/// How a request to create a pack goes wrong.
#[derive(Clone, Copy)]
pub enum Mishap {
    /// Nothing is stored.
    Refused(u16, &'static str),
    /// The pack is stored, but the answer says otherwise.
    StoredButFailed,
}

#[derive(Default)]
pub struct State {
    pub objects: BTreeMap<String, Vec<u8>>,
    /// Method and target of each request.
    pub requests: Vec<String>,
    pub mishaps: VecDeque<Mishap>,
    pub ignores_the_condition: bool,
    /// Refuses everything and, as S3 does, quotes the request's headers.
    pub refuses_the_keys: bool,
}

/// Serves the bucket `roads`, with two keys to a page.
pub struct Store {
    pub url: String,
    state: Arc<Mutex<State>>,
}

impl Store {
    pub fn start() -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let store = Self { url: format!("http://{}", listener.local_addr().unwrap()), state: Arc::default() };
        let state = store.state.clone();
        std::thread::spawn(move || {
            for stream in listener.incoming().flatten() {
                let _ = serve(stream, &state);
            }
        });
        store
    }

    pub fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap()
    }
}

struct Request {
    method: String,
    target: String,
    headers: BTreeMap<String, String>,
    body: Vec<u8>,
}

/// Status, further headers, body.
type Answer = (u16, String, Vec<u8>);

fn serve(mut stream: TcpStream, state: &Mutex<State>) -> io::Result<()> {
    let request = read_request(&stream)?;
    let mut state = state.lock().unwrap();
    state.requests.push(format!("{} {}", request.method, request.target));
    let (status, headers, body) = state.answer(&request);
    let fixed = "Connection: close\r\nETag: \"e\"\r\nLast-Modified: Mon, 01 Apr 2024 00:00:00 GMT";
    write!(stream, "HTTP/1.1 {status} -\r\n{fixed}\r\n{headers}Content-Length: {}\r\n\r\n", body.len())?;
    stream.write_all(&body)
}

fn read_request(stream: &TcpStream) -> io::Result<Request> {
    let mut input = BufReader::new(stream);
    let lines: Vec<String> = (&mut input).lines().map_while(Result::ok).take_while(|line| !line.is_empty()).collect();
    let mut words = lines.first().ok_or(io::ErrorKind::UnexpectedEof)?.split(' ').map(str::to_owned);
    let headers: BTreeMap<_, _> =
        lines.iter().filter_map(|line| line.split_once(": ")).map(|(k, v)| (k.to_lowercase(), v.to_owned())).collect();
    let mut body = vec![0; headers.get("content-length").map_or(0, |length| length.parse().unwrap())];
    input.read_exact(&mut body)?;
    Ok(Request { method: words.next().unwrap(), target: words.next().unwrap(), headers, body })
}

fn error(status: u16, code: &str, detail: &str) -> Answer {
    (status, String::new(), format!("<Error><Code>{code}</Code><Message>{detail}</Message></Error>").into())
}

impl State {
    fn answer(&mut self, request: &Request) -> Answer {
        if self.refuses_the_keys {
            return error(403, "SignatureDoesNotMatch", &format!("{:?}", request.headers));
        }
        match (request.target.strip_prefix("/roads?"), request.target.strip_prefix("/roads/")) {
            (Some(query), _) => self.list(&query.replace("%2F", "/")),
            (_, Some(key)) if request.method == "PUT" => self.put(key, request),
            (_, Some(key)) => self.get(key, &request.headers["range"]),
            _ => error(404, "NoSuchBucket", ""),
        }
    }

    fn list(&self, query: &str) -> Answer {
        let field = |name: &str| query.split('&').find_map(|pair| pair.strip_prefix(name)?.strip_prefix('='));
        let after = field("continuation-token").or(field("start-after")).unwrap_or("");
        let wanted = |key: &str| key.starts_with(field("prefix").unwrap()) && key > after;
        let found: Vec<_> = self.objects.iter().filter(|(key, _)| wanted(key)).collect();
        let mut xml = String::from("<ListBucketResult>");
        for (key, bytes) in found.iter().take(2) {
            xml += &format!("<Contents><Key>{key}</Key><Size>{}</Size>", bytes.len());
            xml += "<LastModified>2024-04-01T00:00:00Z</LastModified></Contents>";
        }
        if found.len() > 2 {
            xml += &format!("<NextContinuationToken>{}</NextContinuationToken>", found[1].0);
        }
        (200, String::new(), (xml + "</ListBucketResult>").into())
    }

    fn get(&self, key: &str, range: &str) -> Answer {
        let (first, last) = range.trim_start_matches("bytes=").split_once('-').unwrap();
        let bytes = &self.objects[key];
        let part = bytes[first.parse().unwrap()..=last.parse().unwrap()].to_vec();
        (206, format!("Content-Range: bytes {first}-{last}/{}\r\n", bytes.len()), part)
    }

    fn put(&mut self, key: &str, request: &Request) -> Answer {
        let mishap = if key.contains("packs/") { self.mishaps.pop_front() } else { None };
        if let Some(Mishap::Refused(status, code)) = mishap {
            return error(status, code, "");
        }
        let is_conditional = request.headers.contains_key("if-none-match") && !self.ignores_the_condition;
        if is_conditional && self.objects.contains_key(key) {
            return error(412, "PreconditionFailed", "");
        }
        self.objects.insert(key.to_owned(), request.body.clone());
        mishap.map_or((200, String::new(), Vec::new()), |_| error(500, "InternalError", ""))
    }
}
