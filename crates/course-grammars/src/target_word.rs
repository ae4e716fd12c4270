//! The word that a lesson tries to derive or to parse: its argument, a sample for it, and how it is shown.

use std::ops::Range;

use sagittal_core::LetterId;
use sagittal_core::grammar::{Derivation, Grammar, Tree, search_words, shortest_words};
use sagittal_lesson_kit::wording::{LONGEST_NAME, cited, clipped};
use sagittal_lesson_kit::{Argument, Form, FormKind, Job, Outcome, Refusal, Verdict, Word};
use sagittal_scene::{Lang, Phrase, Style, Text, say};

use crate::writer::{GrammarWriter, SYMBOLS_IN_A_SENTENCE, excerpt};

/// This argument holds the word.
pub(crate) const WORD: Argument = Argument {
    key: "word",
    form: Some(Form {
        label: Phrase("Word", "Mot"),
        hint: Phrase("ε", "ε"),
        kind: FormKind::Line,
        suggest: suggest_word,
    }),
};

/// The tape shows this many squares when each holds one character.
const NARROW_SQUARES: usize = 9;
/// It shows this many when symbols have longer names.
const WIDE_SQUARES: usize = 7;

/// A sample is chosen among this many words of a context-free grammar.
const ENUMERATED_CANDIDATES: usize = 40;
/// The words of any other grammar must be searched for, so a sample is chosen among only this many.
const SEARCHED_CANDIDATES: usize = 3;
/// A word of this length has a tree that is worth looking at.
const SAMPLE_LENGTH: usize = 4;

/// The target word is kept as it was typed, since it may hold letters that are not terminals.
pub(crate) struct TargetWord {
    names: Word,
    /// A letter is `None` if it is not a terminal of the grammar.
    pub(crate) letters: Vec<Option<LetterId>>,
}

/// This is a letter of the target word that is not a terminal.
#[derive(Clone, Copy)]
pub(crate) struct UnknownLetter {
    place: usize,
}

impl TargetWord {
    /// Reads the [`WORD`] of a job whose operand is a grammar.
    pub(crate) fn read(job: &Job) -> Result<TargetWord, Refusal> {
        let names = job.word(&WORD)?;
        let alphabet = job.grammar().alphabet();
        let letters = names.iter().map(|name| alphabet.find(name)).collect();
        Ok(TargetWord { names, letters })
    }

    pub(crate) fn len(&self) -> usize {
        self.letters.len()
    }

    /// Returns the letters if they are all terminals, or else the first that is not.
    pub(crate) fn terminals(&self) -> Result<Vec<LetterId>, UnknownLetter> {
        self.letters.iter().enumerate().map(|(place, letter)| letter.ok_or(UnknownLetter { place })).collect()
    }

    /// Returns the letter at a place, if there is one there and it is not a terminal.
    pub(crate) fn unknown_letter_at(&self, place: usize) -> Option<UnknownLetter> {
        match self.letters.get(place) {
            Some(None) => Some(UnknownLetter { place }),
            Some(Some(_)) | None => None,
        }
    }

    /// Answers whether the word is in the language, where `None` is undecided. If it is, it is its own witness.
    pub(crate) fn verdict(&self, holds: Option<bool>) -> Outcome {
        let witness = if holds == Some(true) { Some(self.names.clone()) } else { None };
        Verdict { holds, witness }.into()
    }

    /// Writes the word for a sentence.
    pub(crate) fn text(&self, writer: &GrammarWriter) -> Text {
        self.part(writer, 0..self.len())
    }

    /// Writes the letters in a range. If they are too many, the first ones are kept.
    pub(crate) fn part(&self, writer: &GrammarWriter, range: Range<usize>) -> Text {
        write_letters(writer, &self.names[range], 0)
    }

    /// Writes the first `length` letters. If they are too many, the last ones are kept.
    pub(crate) fn prefix(&self, writer: &GrammarWriter, length: usize) -> Text {
        write_letters(writer, &self.names[..length], length)
    }

    /// Writes the letter at a place, or the end of the input if the word stops before.
    pub(crate) fn letter_at(&self, writer: &GrammarWriter, place: usize) -> Text {
        match self.names.get(place) {
            Some(name) => Text::letter(clipped(name, LONGEST_NAME)),
            None => writer.end(),
        }
    }

    /// Says that the word is not in the language, because of a letter that is not a terminal.
    pub(crate) fn tell_unknown_letter(&self, letter: UnknownLetter, lang: Lang) -> Text {
        say!(
            lang,
            "The word contains {letter}, which is not a terminal of this grammar. No rule can write it, so the word is not in the language.",
            "Le mot contient {letter}, qui n’est pas un terminal de cette grammaire. Aucune règle ne peut l’écrire : le mot n’appartient donc pas au langage.",
            letter = cited(&self.names[letter.place], lang)
        )
    }

    /// Writes the note that keeps the word in view: its letters in squares, with some lit.
    pub(crate) fn reminder(&self, writer: &GrammarWriter, lit: Range<usize>, lang: Lang) -> Text {
        let square =
            |at: usize| Text::styled(clipped(&self.names[at], LONGEST_NAME), Style::Tape).lit_if(lit.contains(&at));
        let most = if writer.is_spaced() { WIDE_SQUARES } else { NARROW_SQUARES };
        say!(lang, "Word: {squares}", "Mot : {squares}", squares = excerpt(self.len(), lit.start, most, &square))
    }
}

fn write_letters(writer: &GrammarWriter, names: &[String], focus: usize) -> Text {
    let letter = |at: usize| {
        let letter = Text::letter(clipped(&names[at], LONGEST_NAME));
        if at == 0 || !writer.is_spaced() { letter } else { Text::math(writer.separator) + letter }
    };
    excerpt(names.len(), focus, SYMBOLS_IN_A_SENTENCE, &letter)
}

/// Returns the word at which a finished derivation ends.
pub(crate) fn derived_word(grammar: &Grammar, derivation: &Derivation) -> Vec<LetterId> {
    derivation.form(grammar, derivation.moves.len()).iter().filter_map(|symbol| symbol.terminal()).collect()
}

/// Suggests a word of the language that is short but has a tree worth looking at, and whose letters are varied.
fn suggest_word(operand: &Outcome) -> String {
    let Some(grammar) = operand.as_grammar() else { return String::new() };
    let candidates = candidate_words(grammar);
    let Some(longest) = candidates.last() else { return String::new() };
    let length = candidates.iter().find(|word| word.len() >= SAMPLE_LENGTH).unwrap_or(longest).len();
    let of_that_length = candidates.iter().filter(|word| word.len() == length);
    let chosen = of_that_length.max_by_key(|word| distinct_letters(word)).expect("the length is that of a candidate");
    sagittal_formats::word::write(&grammar.alphabet().spell(chosen))
}

/// Returns some words of the language, the shortest first. There is none if they are out of reach.
fn candidate_words(grammar: &Grammar) -> Vec<Vec<LetterId>> {
    if !grammar.is_context_free() {
        let search = search_words(grammar, SEARCHED_CANDIDATES);
        return search.found.iter().map(|derivation| derived_word(grammar, derivation)).collect();
    }
    match shortest_words(grammar, ENUMERATED_CANDIDATES) {
        Ok(shortest) => shortest.trees.iter().map(Tree::word).collect(),
        Err(_) => Vec::new(),
    }
}

fn distinct_letters(word: &[LetterId]) -> usize {
    (0..word.len()).filter(|&at| !word[..at].contains(&word[at])).count()
}
