//! Reads an expression that a student gives as an answer, and compares its language with the one that is wanted.

use sagittal_core::automaton::{Automaton, parting_word};
use sagittal_core::regex::derivatives;
use sagittal_formats::expression::Notation;
use sagittal_formats::{Value, reading};
use sagittal_lesson_kit::question::Objection;
use sagittal_lesson_kit::wording::cited;
use sagittal_lesson_kit::{Word, limit_message};
use sagittal_scene::{Lang, Settings, Text, say};

/// The automaton of an expression typed as an answer, in the notation of the worksheet.
pub(crate) fn read_expression(text: &str, notation: Notation, lang: Lang) -> Result<Automaton, Objection> {
    if text.trim().is_empty() {
        return Err(say!(lang, "Type an expression.", "Tapez une expression.").into());
    }
    let digits = if notation.epsilon == "1" { reading::CONSTANTS } else { reading::LETTERS };
    let settings = [(reading::KIND, reading::EXPRESSION), (reading::DIGITS, digits)]
        .map(|(key, value)| (key.to_owned(), value.to_owned()));
    // This reader leaves out tables and grammars, which the page's first worker must not carry.
    let input = sagittal_formats::read_common(text, &Settings::from(settings))
        .map_err(|error| Objection::Misread { text: text.to_owned(), error })?;
    let Value::Expression(expression) = input.value else { unreachable!("the settings ask for an expression") };
    derivatives(&expression, &|_| ())
        .map(|built| Automaton::clone(built.dfa()))
        .map_err(|limit| limit_message(limit, lang).into())
}

/// A letter that is not `known` is a slip of the hand, and not a wrong language.
pub(crate) fn check_letters(given: &Automaton, known: impl Fn(&str) -> bool, lang: Lang) -> Result<(), Text> {
    match given.alphabet().names().iter().find(|name| !known(name)) {
        Some(name) => Err(say!(
            lang,
            "{name} is not a letter of this alphabet.",
            "{name} n’est pas une lettre de cet alphabet.",
            name = cited(name, lang)
        )),
        None => Ok(()),
    }
}

/// A shortest word on which an answer is wrong, and whether the answer accepts it.
pub(crate) fn wrong_word(given: &Automaton, wanted: &Automaton, lang: Lang) -> Result<Option<(Word, bool)>, Text> {
    let judged = |word: Word| sagittal_core::automaton::run(given, &word).map(|run| (word.clone(), run.accepts()));
    parting_word(given, wanted)
        .and_then(|word| word.map(judged).transpose())
        .map_err(|limit| limit_message(limit, lang))
}
