//! Answers: the outcomes that end a chain, because they are not languages.

use sagittal_scene::Lang;
use serde::Serialize;

/// A word is given by the names of its letters, so that it can hold letters from outside an alphabet.
pub type Word = Vec<String>;

/// An answer knows how to write itself, so a lesson can bring a kind of its own without a change elsewhere.
pub trait Answer {
    /// Returns a word or two for the chain of operations, or nothing if the answer cannot be put so briefly.
    fn summary(&self, _lang: Lang) -> &'static str {
        ""
    }

    /// Returns the lines that the command line prints for `--to source`.
    fn text(&self, lang: Lang) -> String;

    /// Returns a JSON object whose first field is `kind`. Programs read it, so its fields may never change.
    fn json(&self) -> String;
}

/// Writes a value that is made of strings, booleans and lists, which cannot fail.
pub fn to_json(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("strings, booleans and lists always serialise")
}

/// A verdict answers a question by yes or no.
#[derive(Serialize)]
#[serde(tag = "kind", rename = "verdict")]
pub struct Verdict {
    /// This is `None` when a bounded search ended undecided.
    pub holds: Option<bool>,
    /// This word shows that the verdict is right, where one can.
    pub witness: Option<Word>,
}

impl Answer for Verdict {
    fn summary(&self, lang: Lang) -> &'static str {
        match self.holds {
            Some(true) => lang.pick("yes", "oui"),
            Some(false) => lang.pick("no", "non"),
            None => lang.pick("undecided", "indécis"),
        }
    }

    fn text(&self, lang: Lang) -> String {
        format!("{}\n", self.summary(lang))
    }

    fn json(&self) -> String {
        to_json(self)
    }
}

/// A word list holds the first words of a language.
#[derive(Serialize)]
#[serde(tag = "kind", rename = "words")]
pub struct WordList {
    /// The shortest words come first.
    pub words: Vec<Word>,
    /// The language has no other word.
    #[serde(rename = "all")]
    pub is_whole: bool,
}

impl Answer for WordList {
    fn text(&self, _lang: Lang) -> String {
        self.words.iter().map(|word| sagittal_formats::word::write(word) + "\n").collect()
    }

    fn json(&self) -> String {
        to_json(self)
    }
}
