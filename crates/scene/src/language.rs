//! The two languages that sentences are written in.

use serde::{Deserialize, Serialize};

/// Every sentence exists in each of these languages.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Lang {
    /// The sentences are in English.
    #[default]
    En,
    /// The sentences are in French.
    Fr,
}

impl Lang {
    /// Returns the language of a tag or locale such as `fr`, `fr-CA` or `en_GB.UTF-8`.
    pub fn from_tag(tag: &str) -> Option<Lang> {
        let language = tag.split(['-', '_', '.']).next()?;
        match language.to_ascii_lowercase().as_str() {
            "en" => Some(Lang::En),
            "fr" => Some(Lang::Fr),
            _ => None,
        }
    }

    /// Returns the language's tag: `en` or `fr`.
    pub fn tag(self) -> &'static str {
        self.pick("en", "fr")
    }

    /// Returns the one of two values that is meant for this language.
    pub fn pick<T>(self, english: T, french: T) -> T {
        match self {
            Lang::En => english,
            Lang::Fr => french,
        }
    }

    /// Returns a number written with its thousands parted.
    pub fn number(self, number: usize) -> String {
        let separator = self.pick(',', '\u{202f}');
        let mut digits = number.to_string();
        // Going from the right, an insertion does not shift the places that are still to come.
        for at in (1..digits.len()).rev().skip(2).step_by(3) {
            digits.insert(at, separator);
        }
        digits
    }
}

/// A phrase is some fixed words in English, then in French.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Phrase(pub &'static str, pub &'static str);

impl Phrase {
    /// Returns the words in a language.
    pub fn of(self, lang: Lang) -> &'static str {
        lang.pick(self.0, self.1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn thousands_are_parted() {
        let written = [0, 999, 1_000, 65_536, 2_000_000].map(|n| Lang::En.number(n));
        assert_eq!(written, ["0", "999", "1,000", "65,536", "2,000,000"]);
        assert_eq!(Lang::Fr.number(200_000), "200\u{202f}000");
    }
}
