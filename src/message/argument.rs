//! The values that fill the gaps of a message, and how each kind is spelled in each language.

use std::borrow::Cow;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::{Language, Message, lookup};

/// One value in a [`Message`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Argument {
    /// A whole number. English chooses between singular and plural by it.
    Integer(i128),
    /// The bits of an `f64`, so that messages can be compared and hashed.
    Real { bits: u64, decimals: Option<usize> },
    /// A name, or anything else that is the same in every language. Never prose.
    Text(String),
    /// The key of a class. Japanese shows the class's Japanese name, where it has one.
    Class(String),
    /// A noun phrase or a whole sentence inside another message.
    Message(Message),
    /// Items with the language's own comma between them.
    List(Vec<Argument>),
}

impl Argument {
    /// A number with exactly so many decimals.
    pub fn decimals(number: f64, decimals: usize) -> Self {
        Self::Real { bits: number.to_bits(), decimals: Some(decimals) }
    }

    pub fn class(key: &str) -> Self {
        Self::Class(key.to_owned())
    }

    pub fn list<T: Into<Self>>(items: impl IntoIterator<Item = T>) -> Self {
        Self::List(items.into_iter().map(Into::into).collect())
    }

    pub fn text(&self, language: Language) -> Cow<'_, str> {
        match self {
            Self::Integer(number) => number.to_string().into(),
            Self::Real { bits, decimals: None } => f64::from_bits(*bits).to_string().into(),
            Self::Real { bits, decimals: Some(decimals) } => format!("{:.decimals$}", f64::from_bits(*bits)).into(),
            Self::Text(text) => text.into(),
            Self::Class(key) => lookup(language, &format!("class-{key}")).map_or(key.into(), Cow::Owned),
            Self::Message(message) => message.text(language).into(),
            Self::List(items) => {
                let items: Vec<_> = items.iter().map(|item| item.text(language)).collect();
                items.join(&message!("frame-comma").text(language)).into()
            }
        }
    }
}

macro_rules! arguments_from {
    ($($type:ty),+ => |$value:ident| $argument:expr) => {
        $(impl From<$type> for Argument {
            fn from($value: $type) -> Self {
                $argument
            }
        })+
    };
}

arguments_from!(u8, u16, u32, u64, i32, i64 => |number| Self::Integer(number.into()));
arguments_from!(usize => |number| Self::Integer(number as i128));
arguments_from!(f64 => |number| Self::Real { bits: number.to_bits(), decimals: None });
arguments_from!(String => |text| Self::Text(text));
arguments_from!(&str, &&str, &String, Cow<'_, str>, Arc<str>, &Arc<str>, char => |text| Self::Text(text.to_string()));
arguments_from!(&Path, &PathBuf => |path| Self::Text(path.display().to_string()));
arguments_from!(Message => |message| Self::Message(message));
arguments_from!(&Message => |message| Self::Message(message.clone()));

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_kind_is_spelled_as_its_language_does() {
        let list = Argument::list([Argument::class("sidewalk"), Argument::class("柵"), Argument::decimals(1.0, 3)]);
        assert_eq!(list.text(Language::English), "sidewalk, 柵, 1.000");
        assert_eq!(list.text(Language::Japanese), "歩道部、柵、1.000");
    }
}
