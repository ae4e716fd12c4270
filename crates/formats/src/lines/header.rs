//! Lines such as `final: p q`, whose keywords may be in English or in French, and in any case.

use sagittal_scene::Lang;

use super::piece::Piece;

/// The keywords are ordered as their lines are usually written, which is how an edit places a new line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Keyword {
    Alphabet,
    States,
    Initial,
    Final,
}

impl Keyword {
    pub(crate) fn name(self, lang: Lang) -> &'static str {
        match self {
            Keyword::Alphabet => "alphabet",
            Keyword::States => lang.pick("states", "états"),
            Keyword::Initial => "initial",
            Keyword::Final => "final",
        }
    }
}

impl<'a> Piece<'a> {
    /// Returns the keyword of a line such as `final: p q`, and what follows its colon.
    pub(crate) fn header(self) -> Option<(Keyword, Piece<'a>)> {
        let colon = self.text.find(':')?;
        let words = self.text[..colon].to_lowercase().replace('é', "e");
        let mut keyword = None;
        for word in words.split_whitespace() {
            keyword = Some(match word {
                "alphabet" | "σ" => Keyword::Alphabet,
                "initial" | "initials" | "initiaux" | "start" => Keyword::Initial,
                "final" | "finals" | "finaux" | "accepting" | "acceptants" => Keyword::Final,
                // In `final states`, the other word decides.
                "state" | "states" | "etat" | "etats" => keyword.unwrap_or(Keyword::States),
                _ => return None,
            });
        }
        Some((keyword?, self.skip(colon + 1).trim()))
    }

    /// Returns what follows the colon of an `alphabet:` line.
    pub(crate) fn alphabet_list(self) -> Option<Piece<'a>> {
        let (Keyword::Alphabet, list) = self.header()? else { return None };
        Some(list)
    }

    /// Returns what follows the colon of a grammar's `start: S`. The rule `start ::= …` is no such line.
    pub(crate) fn axiom(self) -> Option<Piece<'a>> {
        let (keyword, rest) = self.text.split_once(':')?;
        let is_axiom = matches!(keyword.trim().to_lowercase().as_str(), "start" | "axiom" | "axiome");
        if !is_axiom || rest.starts_with(":=") {
            return None;
        }
        Some(self.skip(keyword.len() + 1).trim())
    }
}
