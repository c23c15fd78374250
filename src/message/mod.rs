//! Everything that a person reads: errors, warnings, findings and lines of output.
//!
//! A [`Message`] is an id with typed arguments. It becomes words only at the edge of the program, when
//! [`Message::text`] looks the id up in the Fluent files under `messages/`. Every other module uses this one, and it
//! uses none of them.

/// Makes a [`Message`]: `message!("road-no-such-route", route = name)`.
///
/// The id starts with the name of its file in `messages/`. `tests/messages.rs` checks that both languages have the id
/// and use exactly these arguments.
macro_rules! message {
    ($id:literal $(,)?) => {
        $crate::message::Message::plain($id)
    };
    ($id:literal, $($name:ident = $value:expr),+ $(,)?) => {
        $crate::message::Message::new($id, vec![$((stringify!($name), $crate::message::Argument::from($value))),+])
    };
}

mod argument;
mod conflict;
mod error;
mod fluent;
mod language;
mod system;
mod warnings;

pub(crate) use argument::Argument;
pub use conflict::{Conflict, Side};
pub use error::{Error, ErrorKind, Result};
pub use language::Language;
pub(crate) use system::{is_held, is_sharing_violation};
pub(crate) use warnings::Warnings;

/// Something to tell a person, in no language yet.
///
/// ```
/// use roadledger::{Language, Ledger};
///
/// let error = Ledger::open("no such ledger.gpkg").unwrap_err();
/// let message = error.message();
/// assert_ne!(message.text(Language::English), message.text(Language::Japanese));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Message {
    id: &'static str,
    arguments: Vec<(&'static str, Argument)>,
}

/// Messages with this prefix only put a file, a subject or a count around their argument `message`.
const FRAME_PREFIX: &str = "frame-";

impl Message {
    /// Use [`message!`], which the test of the message files can read.
    pub(crate) const fn plain(id: &'static str) -> Self {
        Self { id, arguments: Vec::new() }
    }

    /// Use [`message!`], which the test of the message files can read.
    pub(crate) fn new(id: &'static str, arguments: Vec<(&'static str, Argument)>) -> Self {
        Self { id, arguments }
    }

    /// Names what is said, such as `file-unreadable`. It is the same in every language.
    pub fn id(&self) -> &'static str {
        match self.arguments.iter().find(|(name, _)| *name == "message") {
            Some((_, Argument::Message(inner))) if self.id.starts_with(FRAME_PREFIX) => inner.id(),
            _ => self.id,
        }
    }

    /// The words.
    pub fn text(&self, language: Language) -> String {
        fluent::text(language, self.id, &self.arguments).unwrap_or_else(|| self.id.to_owned())
    }

    /// Puts what the message is about in front of it: `alignment "A": has no elements`.
    pub(crate) fn about(self, subject: impl Into<Argument>) -> Self {
        message!("frame-about", subject = subject.into(), message = self)
    }
}

/// The words for an id that is put together at run time, such as that of a flag's help. It takes no arguments.
pub(crate) fn lookup(language: Language, id: &str) -> Option<String> {
    fluent::text(language, id, &[])
}

/// Every message whose id starts with `prefix`, without arguments. In its text, each argument stands as `{$name}`.
pub(crate) fn with_prefix(prefix: &str) -> impl Iterator<Item = Message> {
    fluent::ids().filter(move |id| id.starts_with(prefix)).map(Message::plain)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_frame_has_the_id_of_what_it_holds() {
        let framed = message!("system-not-found").about("a.xml");
        assert_eq!(framed.id(), "system-not-found");
        assert_eq!(framed.text(Language::English), "a.xml: there is no such file or folder");
    }

    #[test]
    fn users_text_is_never_read_as_fluent() {
        let text = message!("system-not-found").about("{ $message } {").text(Language::Japanese);
        assert!(text.starts_with("{ $message } {: "), "{text}");
    }
}
