//! The languages that the program speaks, and how one is chosen.

use std::str::FromStr;

use super::Error;

/// A language that messages come in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Language {
    /// `en`.
    #[default]
    English,
    /// `ja`.
    Japanese,
}

impl Language {
    /// Japanese if that is the system's language, and English otherwise.
    pub fn of_system() -> Self {
        // POSIX lets the first of these that is set decide, so `LC_ALL=C` gives English whatever else is set.
        let stated = ["LC_ALL", "LC_MESSAGES", "LANG"]
            .into_iter()
            .filter(|_| cfg!(unix))
            .find_map(|name| std::env::var(name).ok().filter(|locale| !locale.is_empty()));
        stated.or_else(sys_locale::get_locale).and_then(|locale| locale.parse().ok()).unwrap_or_default()
    }

    /// `en` or `ja`.
    pub fn code(self) -> &'static str {
        match self {
            Self::English => "en",
            Self::Japanese => "ja",
        }
    }
}

/// Reads `en` or `ja`, also as the start of a locale such as `ja_JP.UTF-8`.
impl FromStr for Language {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let code = text.trim().split(['_', '-', '.']).next().unwrap_or(text);
        let known = [Self::English, Self::Japanese].into_iter().find(|known| known.code().eq_ignore_ascii_case(code));
        known.ok_or_else(|| {
            Error::usage(message!("system-unknown-language", text = text))
                .next(message!("system-unknown-language-next"))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_locale_names_its_language() {
        for locale in ["ja", "JA", "ja-JP", "ja_JP.UTF-8"] {
            assert_eq!(locale.parse::<Language>().unwrap(), Language::Japanese);
        }
        assert_eq!("jam".parse::<Language>().unwrap_err().id(), "system-unknown-language");
    }
}
