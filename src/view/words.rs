//! Turns messages into the words that a page holds. The reader's browser chooses the language long after the page is
//! written, so every message goes in both.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::message::{self, Language, Message};

/// The script looks up the messages whose ids start with this.
pub(super) const SCRIPT_PREFIX: &str = "view-page-";

/// The words of one message in both of the page's languages.
#[derive(Clone, Debug, Serialize)]
pub(crate) struct Translations {
    pub(super) en: String,
    pub(super) ja: String,
}

impl From<Message> for Translations {
    fn from(message: Message) -> Self {
        Self { en: message.text(Language::English), ja: message.text(Language::Japanese) }
    }
}

/// Every message that the script can look up, by id. An argument is left as `{$name}`, for the script to fill in.
pub(super) fn for_script() -> BTreeMap<&'static str, Translations> {
    message::with_prefix(SCRIPT_PREFIX).map(|message| (message.id(), message.into())).collect()
}
