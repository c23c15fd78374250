//! What a check finds, and the rule that each finding breaks. Every part of `check` makes these. Their words are
//! messages, so one check can be shown in either language.

use crate::message::{Error, Message};
use crate::model::Position;

/// How grave a finding is. Errors sort first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Severity {
    /// The data breaks a rule, and must be mended.
    Error,
    /// The data is doubtful, and someone should look at it.
    Warning,
}

impl Severity {
    /// `error` or `warning`, as JSON and CSV have it in every language.
    pub fn name(self) -> &'static str {
        match self {
            Self::Error => "error",
            Self::Warning => "warning",
        }
    }
}

/// A kind of fault that `check` looks for.
#[derive(Debug, PartialEq)]
pub(crate) struct Rule {
    /// The public code, such as `overlap`, which is the same in every language.
    pub name: &'static str,
    pub severity: Severity,
    /// The fault in a few words, for the viewer and for the record that goes to a contractor.
    pub title: Message,
    /// What it finds, as the manual says it.
    pub finds: Message,
    /// The document and section that it comes from.
    pub source: Message,
    /// `None` where the rule is exact.
    pub tolerance: Option<Message>,
}

/// One fault, with as much of its place as is known.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Finding {
    pub rule: &'static Rule,
    /// The rule's, unless this case is milder.
    pub severity: Severity,
    /// What is wrong, and what to mend.
    pub message: Message,
    pub file: Option<String>,
    /// The figure's number in a drawing, or a feature's name or uid.
    pub figure: Option<String>,
    pub line: Option<u64>,
    pub position: Option<Position>,
}

impl Finding {
    pub fn new(rule: &'static Rule, message: Message) -> Self {
        Self { rule, severity: rule.severity, message, file: None, figure: None, line: None, position: None }
    }

    /// Turns a reader's error into a finding, which keeps the error's file, line and advice.
    pub fn of_error(rule: &'static Rule, error: &Error) -> Self {
        let advice = error.advice().cloned().unwrap_or(message!("check-mend-line"));
        let message = message!("frame-with-advice", message = error.message(), advice = advice);
        Self { file: error.file().map(str::to_owned), line: error.line(), ..Self::new(rule, message) }
    }

    /// The position, rounded to about a millimetre, whether it is in metres or in degrees.
    pub fn north_east(&self) -> Option<[f64; 2]> {
        let position = self.position.filter(|at| at.north.is_finite() && at.east.is_finite())?;
        let may_be_degrees = (20.0..46.0).contains(&position.north) && (122.0..154.0).contains(&position.east);
        let scale = if may_be_degrees { 1e8 } else { 1e3 };
        Some([position.north, position.east].map(|number| (number * scale).round() / scale + 0.0))
    }
}
