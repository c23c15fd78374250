//! Standard output, for lines of text and for JSON.
//!
//! Under `--json` it must hold one document even if the command fails half way through a long list. What is still in
//! the buffer is then taken back. A list that has begun to leave is closed instead, with the error at its end.

use std::io::{self, BufWriter, IsTerminal, Stdout, Write};

use serde::Serialize;
use serde_json::Value as Json;

use super::ascii_json::AsciiJson;
use super::terminal::printable;
use crate::Result;

const BUFFER_BYTES: usize = 1 << 16;

pub(super) struct Out {
    buffer: BufWriter<Pipe>,
    open_list: Option<OpenList>,
}

/// Remembers whether anything was written, and whether the reader has gone.
struct Pipe {
    stdout: Stdout,
    is_used: bool,
    is_closed: bool,
    ascii: Option<AsciiJson>,
}

#[derive(Clone, Copy, Default)]
struct OpenList {
    has_items: bool,
    /// Its name, if it is the first member of an object and not the whole document.
    key: Option<&'static str>,
}

impl Out {
    pub fn new() -> Self {
        let pipe = Pipe { stdout: io::stdout(), is_used: false, is_closed: false, ascii: None };
        Self { buffer: BufWriter::with_capacity(BUFFER_BYTES, pipe), open_list: None }
    }

    /// Says that all that follows is JSON.
    pub fn expect_json(&mut self) {
        self.buffer.get_mut().ascii = is_redirected_on_windows().then(AsciiJson::default);
    }

    /// Begins a CSV that has no byte order mark of its own. Without one, Excel garbles the Japanese in a redirected file.
    pub fn begin_csv(&mut self) -> Result<()> {
        Ok(if is_redirected_on_windows() { self.write_all("\u{feff}".as_bytes()) } else { Ok(()) }?)
    }

    /// Prints a line that may hold users' text.
    pub fn line(&mut self, text: impl AsRef<str>) -> Result<()> {
        Ok(writeln!(self, "{}", printable(text.as_ref()))?)
    }

    /// Prints a whole JSON document.
    pub fn document(&mut self, document: &impl Serialize) -> Result<()> {
        serde_json::to_writer_pretty(&mut *self, document).map_err(io::Error::from)?;
        Ok(writeln!(self)?)
    }

    /// Begins a JSON object whose first member is the list that follows. [`Out::end_object`] ends both.
    pub fn begin_object_with_list(&mut self, key: &'static str) {
        self.open_list = Some(OpenList { has_items: false, key: Some(key) });
    }

    /// Prints the next item of a JSON list on a line of its own, and begins the list if this is the first.
    pub fn item(&mut self, item: &impl Serialize) -> Result<()> {
        let list = self.open_list.unwrap_or_default();
        self.open_list = Some(OpenList { has_items: true, ..list });
        if list.has_items { self.write_all(b",\n") } else { self.write_opening(list, "[\n") }?;
        Ok(serde_json::to_writer(&mut self.buffer, item).map_err(io::Error::from)?)
    }

    /// Ends the list, which may have had no item.
    pub fn end_list(&mut self) -> Result<()> {
        let list = self.open_list.take().unwrap_or_default();
        Ok(if list.has_items { self.write_all(b"\n]\n") } else { self.write_opening(list, "[]\n") }?)
    }

    /// Nothing is written before the first item, so a command that stops at its arguments prints nothing.
    fn write_opening(&mut self, list: OpenList, opening: &str) -> io::Result<()> {
        match list.key {
            Some(key) => write!(self, "{{\"{key}\": {opening}"),
            None => write!(self, "{opening}"),
        }
    }

    /// Ends the list, and the object around it with the members of `rest`, which must have some.
    pub fn end_object(&mut self, rest: &Json) -> Result<()> {
        self.end_list()?;
        Ok(writeln!(self, ", {}", &rest.to_string()[1..])?)
    }

    /// Puts the object that describes a failure in place of the result, or else at the end of what has left already.
    pub fn fail_with(&mut self, failure: &Json) -> Result<()> {
        match self.open_list {
            _ if !self.buffer.get_ref().is_used => {
                // Dropping the buffer whole would print it.
                drop(std::mem::replace(self, Self::new()).buffer.into_parts());
                self.expect_json();
                self.document(failure)
            }
            Some(OpenList { key: Some(_), .. }) => self.end_object(failure),
            Some(_) => self.item(failure).and_then(|()| self.end_list()),
            None => Ok(()),
        }
    }

    pub fn finish(&mut self) -> io::Result<()> {
        self.flush().and(if self.is_closed() { Err(io::ErrorKind::BrokenPipe.into()) } else { Ok(()) })
    }

    pub fn is_closed(&self) -> bool {
        self.buffer.get_ref().is_closed
    }
}

fn is_redirected_on_windows() -> bool {
    cfg!(windows) && !io::stdout().is_terminal()
}

impl Write for Out {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.buffer.write(bytes)
    }

    fn write_all(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.buffer.write_all(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.buffer.flush()
    }
}

impl Pipe {
    fn noting<T>(&mut self, result: io::Result<T>) -> io::Result<T> {
        result.inspect_err(|error| self.is_closed |= error.kind() == io::ErrorKind::BrokenPipe)
    }
}

impl Write for Pipe {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.is_used = true;
        let result = match &mut self.ascii {
            Some(ascii) => self.stdout.write_all(&ascii.escape(bytes)).map(|()| bytes.len()),
            None => self.stdout.write(bytes),
        };
        self.noting(result)
    }

    fn flush(&mut self) -> io::Result<()> {
        let result = self.stdout.flush();
        self.noting(result)
    }
}
