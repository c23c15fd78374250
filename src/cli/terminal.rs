//! Standard output, and the warnings, errors and progress that go to standard error.

use std::borrow::Cow;
use std::io::{self, BufWriter, IsTerminal, Stdout, Write};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use clap::builder::styling::AnsiColor;
use indicatif::{ProgressBar, ProgressStyle};

use crate::message::Error;

/// Work that ends sooner than this shows no progress.
const PATIENCE: Duration = Duration::from_millis(500);
const TICK: Duration = Duration::from_millis(100);

/// Standard output, which remembers whether its reader has gone.
pub(super) struct Out {
    writer: BufWriter<Stdout>,
    closed: bool,
}

impl Out {
    pub fn new() -> Self {
        Self { writer: BufWriter::with_capacity(1 << 16, io::stdout()), closed: false }
    }

    /// Prints a line that may hold users' text.
    pub fn line(&mut self, text: impl AsRef<str>) -> crate::Result<()> {
        Ok(writeln!(self, "{}", printable(text.as_ref()))?)
    }

    pub fn finish(&mut self) -> io::Result<()> {
        self.flush().and(if self.closed { Err(io::ErrorKind::BrokenPipe.into()) } else { Ok(()) })
    }

    pub fn is_closed(&self) -> bool {
        self.closed
    }

    fn noting<T>(&mut self, result: io::Result<T>) -> io::Result<T> {
        result.inspect_err(|error| self.closed |= error.kind() == io::ErrorKind::BrokenPipe)
    }
}

impl Write for Out {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let result = self.writer.write(bytes);
        self.noting(result)
    }

    fn flush(&mut self) -> io::Result<()> {
        let result = self.writer.flush();
        self.noting(result)
    }
}

/// Text with nothing in it that a terminal would act on.
pub(super) fn printable(text: &str) -> Cow<'_, str> {
    if text.contains(char::is_control) { text.replace(char::is_control, " ").into() } else { text.into() }
}

/// `anstream` drops the colour off a terminal and under `NO_COLOR`.
fn say(label: &str, colour: AnsiColor, text: &str) {
    let (style, lines) = (colour.on_default().bold(), text.lines().map(printable).collect::<Vec<_>>());
    // There is nowhere left to report that standard error is closed.
    writeln!(anstream::stderr(), "{style}{label}:{style:#} {}", lines.join("\n")).ok();
}

pub(super) fn warn(warnings: impl IntoIterator<Item = impl AsRef<str>>) {
    warnings.into_iter().for_each(|warning| say("warning", AnsiColor::Yellow, warning.as_ref()));
}

pub(super) fn report(error: &Error) {
    say("error", AnsiColor::Red, &error.to_string());
    error.next_step().inspect(|step| say("next", AnsiColor::Cyan, step));
}

/// Does `work`, and shows on a terminal that it is going on once it takes long. It must print nothing itself.
pub(super) fn with_progress<T>(doing: &str, work: impl FnOnce() -> T) -> T {
    if !io::stderr().is_terminal() {
        return work();
    }
    let (running, ended) = mpsc::channel::<()>();
    std::thread::scope(|scope| {
        scope.spawn(move || {
            let style = ProgressStyle::with_template("{spinner} {msg} … {elapsed}")
                .unwrap_or_else(|_| ProgressStyle::default_spinner());
            let (spinner, mut wait) = (
                ProgressBar::new_spinner().with_style(style.tick_chars("|/-\\ ")).with_message(doing.to_owned()),
                PATIENCE,
            );
            while ended.recv_timeout(wait) == Err(RecvTimeoutError::Timeout) {
                spinner.tick();
                wait = TICK;
            }
            spinner.finish_and_clear();
        });
        let _running = running;
        work()
    })
}
