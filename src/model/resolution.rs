//! A resolution is the side that a user chooses to win a conflict, for all features or for one. This module reads the
//! `--resolve` flag, and every merge asks the result before it reports a conflict.

use std::str::FromStr;

use crate::message::{Error, Side};
use crate::model::Uid;

/// One `--resolve [UID=]ours|theirs`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Resolution {
    pub uid: Option<String>,
    pub side: Side,
}

impl FromStr for Resolution {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let (uid, side) = text.rsplit_once('=').map_or((None, text), |(uid, side)| (Some(uid.trim().to_owned()), side));
        match side.trim().to_lowercase().as_str() {
            "ours" => Ok(Self { uid, side: Side::Ours }),
            "theirs" => Ok(Self { uid, side: Side::Theirs }),
            _ => {
                Err(Error::usage(message!("model-unknown-side", text = text)).next(message!("model-unknown-side-next")))
            }
        }
    }
}

/// All that the user has settled. A side for one feature goes before the side for all.
#[derive(Clone, Debug, Default)]
pub(crate) struct Resolutions(pub Vec<Resolution>);

impl Resolutions {
    /// The side chosen for a uid, or for a tag's name.
    pub fn side_for(&self, uid: &str) -> Option<Side> {
        let chosen = |uid: Option<&str>| self.0.iter().rfind(|resolution| resolution.uid.as_deref() == uid);
        chosen(Some(uid)).or(chosen(None)).map(|resolution| resolution.side)
    }

    pub fn side_of(&self, uid: Uid) -> Option<Side> {
        if self.0.is_empty() { None } else { self.side_for(&uid.to_string()) }
    }
}
