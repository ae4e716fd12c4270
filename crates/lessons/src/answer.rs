//! An outcome that ends a chain.

use std::rc::Rc;

use sagittal_core::grammar::{Class, Ll1};
use sagittal_scene::{Lang, Phrase};

use crate::grammars;

/// A word as the names of its letters.
pub(crate) type Word = Vec<String>;

#[derive(Clone)]
pub(crate) enum Answer {
    /// `holds` is `None` when a bounded search ended undecided.
    Verdict {
        holds: Option<bool>,
        witness: Option<Word>,
    },
    /// Shortest first. `is_whole` when they are all the words of the language.
    Words {
        words: Vec<Word>,
        is_whole: bool,
    },
    /// Each word that was tested, and whether it is accepted. `holds` when all that was expected came true.
    Tests {
        results: Vec<(Word, bool)>,
        holds: bool,
    },
    Program {
        language: &'static str,
        text: String,
    },
    Class(Class),
    /// FIRST, FOLLOW and the director sets.
    Sets(Rc<Ll1>),
    /// FIRST of one string, where ε is the empty name.
    First(Vec<String>),
}

impl Answer {
    /// A word or two for the chain.
    pub(crate) fn summary(&self, lang: Lang) -> &'static str {
        match self {
            Answer::Verdict { holds: Some(true), .. } => Phrase("yes", "oui"),
            Answer::Verdict { holds: Some(false), .. } => Phrase("no", "non"),
            Answer::Verdict { holds: None, .. } => Phrase("undecided", "indécis"),
            Answer::Class(class) => return grammars::classify::name(*class, lang),
            _ => Phrase("", ""),
        }
        .of(lang)
    }

    /// What `--to source` prints.
    pub(crate) fn text(&self, lang: Lang) -> String {
        let written = |word: &Word| sagittal_formats::word::write(word);
        match self {
            Answer::Words { words, .. } => words.iter().map(|word| written(word) + "\n").collect(),
            Answer::Tests { results, .. } => results
                .iter()
                .map(|(word, accepted)| format!("{} {}\n", if *accepted { '+' } else { '-' }, written(word)))
                .collect(),
            Answer::Program { text, .. } => text.clone(),
            Answer::Sets(table) => grammars::sets_as_text(table, lang),
            Answer::First(members) => {
                members.iter().map(|name| format!("{}\n", if name.is_empty() { "ε" } else { name })).collect()
            }
            _ => format!("{}\n", self.summary(lang)),
        }
    }
}
