//! What a check finds, and the rule that it breaks.

use serde::Serialize;

use crate::message::{Error, Message};
use crate::model::Position;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Severity {
    Error,
    Warning,
}

impl Severity {
    pub fn name(self) -> &'static str {
        match self {
            Self::Error => "error",
            Self::Warning => "warning",
        }
    }
}

/// One entry in the list of rules.
#[derive(Debug, PartialEq)]
pub(crate) struct Rule {
    pub name: &'static str,
    pub severity: Severity,
    /// What it finds, as the manual says it.
    pub finds: Message,
    /// The same in a few words, for the viewer and for the record that goes to a contractor.
    pub title: Message,
    /// The document and section that it comes from.
    pub source: Message,
    /// `None` where the rule is exact.
    pub tolerance: Option<Message>,
}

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
    pub fn new(rule: &'static Rule, message: impl Into<Message>) -> Self {
        Self {
            rule,
            severity: rule.severity,
            message: message.into(),
            file: None,
            figure: None,
            line: None,
            position: None,
        }
    }

    /// What a reader refused, with its place and its next step.
    pub fn of_error(rule: &'static Rule, error: &Error) -> Self {
        let advice = error.advice().cloned().unwrap_or(message!("check-mend-line"));
        let message = message!("frame-with-advice", message = error.message(), advice = advice);
        Self { file: error.file().map(str::to_owned), line: error.line(), ..Self::new(rule, message) }
    }
}
