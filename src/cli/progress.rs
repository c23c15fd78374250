//! Draws the library's [`Progress`] on standard error: a spinner, or a bar while a known amount comes from the hub.
//!
//! Nothing is drawn for quick work or off a terminal. The line is cleared before the library's call returns, so
//! warnings and results never run into it.

use std::io::{self, IsTerminal};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::sync::{Mutex, PoisonError};
use std::thread::JoinHandle;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

use crate::{Language, Progress};

/// Work that ends sooner than this shows no progress.
const PATIENCE: Duration = Duration::from_millis(500);
const TICK: Duration = Duration::from_millis(100);

const SPINNER: &str = "{spinner} {msg} … {elapsed}";
const SPINNER_WITH_BYTES: &str = "{spinner} {msg} {bytes} … {elapsed}";
const BAR: &str = "{spinner} {msg} [{bar:30}] {bytes} / {total_bytes} … {elapsed}";

/// The function for [`Settings::on_progress`](crate::Settings::on_progress).
pub(super) fn callback(language: Language) -> impl Fn(Progress) + Send + Sync {
    let current = Mutex::new(None::<Indicator>);
    move |progress| {
        let mut current = current.lock().unwrap_or_else(PoisonError::into_inner);
        match progress {
            Progress::Started { stage, total_bytes, .. } if io::stderr().is_terminal() => {
                current.get_or_insert_with(Indicator::start).begin_stage(stage.text(language), total_bytes);
            }
            Progress::Transferred { bytes, .. } => current.iter().for_each(|indicator| indicator.advance(bytes)),
            Progress::Finished => current.take().into_iter().for_each(Indicator::clear),
            _ => {}
        }
    }
}

/// A line of progress, and the thread that keeps it turning until `running` is dropped.
struct Indicator {
    bar: ProgressBar,
    running: Sender<()>,
    ticker: JoinHandle<()>,
}

impl Indicator {
    fn start() -> Self {
        let (bar, (running, ended)) = (ProgressBar::hidden(), mpsc::channel());
        let ticked = bar.clone();
        let ticker = std::thread::spawn(move || {
            let goes_on = |wait| ended.recv_timeout(wait) == Err(RecvTimeoutError::Timeout);
            if goes_on(PATIENCE) {
                ticked.set_draw_target(ProgressDrawTarget::stderr());
            }
            while goes_on(TICK) {
                ticked.tick();
            }
        });
        Self { bar, running, ticker }
    }

    fn begin_stage(&self, name: String, total_bytes: Option<u64>) {
        match total_bytes {
            Some(bytes) => self.bar.set_length(bytes),
            None => self.bar.unset_length(),
        }
        self.set_template(if total_bytes.is_some() { BAR } else { SPINNER });
        self.bar.set_message(name);
        self.bar.reset();
    }

    fn advance(&self, bytes: u64) {
        if self.bar.length().is_none() && self.bar.position() == 0 {
            self.set_template(SPINNER_WITH_BYTES);
        }
        self.bar.inc(bytes);
    }

    fn set_template(&self, template: &str) {
        let style = ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_spinner());
        self.bar.set_style(style.tick_chars("|/-\\ ").progress_chars("=> "));
    }

    fn clear(self) {
        drop(self.running);
        // A failure to draw progress is no failure of the command.
        self.ticker.join().ok();
        self.bar.finish_and_clear();
    }
}
