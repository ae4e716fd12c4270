//! Reads an expression that a student gives as an answer, and compares its language with the one that is wanted.

use sagittal_core::automaton::{Automaton, parting_word, run};
use sagittal_core::regex::{Expression, derivatives};
use sagittal_core::{Alphabet, Limit};
use sagittal_formats::expression::Notation;
use sagittal_formats::{Error, Value, reading};
use sagittal_lesson_kit::Word;
use sagittal_lesson_kit::wording::cited;
use sagittal_scene::{Lang, Settings, Text, say};

/// A counterexample is a shortest word on which an answer is wrong.
pub(crate) enum Counterexample {
    /// The answer has this word, and should not.
    Extra(Word),
    /// The answer lacks this word.
    Missing(Word),
}

/// Asks for an expression when the answer is blank. The reader's own message would also suggest an automaton.
pub(crate) fn check_not_blank(answer: &str, lang: Lang) -> Result<(), Text> {
    if answer.trim().is_empty() {
        return Err(say!(lang, "Type an expression.", "Tapez une expression."));
    }
    Ok(())
}

/// Returns the settings under which a text is an expression, and 0 and 1 mean what they do on the worksheet.
pub(crate) fn reading_settings(notation: Notation) -> Settings {
    let digits = if notation.epsilon == "1" { reading::CONSTANTS } else { reading::LETTERS };
    let mut settings = Settings::new();
    settings.insert(reading::KIND.to_owned(), reading::EXPRESSION.to_owned());
    settings.insert(reading::DIGITS.to_owned(), digits.to_owned());
    settings
}

/// Reads an expression, with settings that come from [`reading_settings`].
pub(crate) fn read_expression(text: &str, settings: &Settings) -> Result<Expression, Error> {
    // This reader leaves out tables and grammars, which the page's first worker must not carry.
    let input = sagittal_formats::read_common(text, settings)?;
    let Value::Expression(expression) = input.value else { unreachable!("the settings ask for an expression") };
    Ok(expression)
}

/// Builds an automaton by derivatives, since they also cope with intersections and complements.
pub(crate) fn automaton_of(expression: &Expression) -> Result<Automaton, Limit> {
    let trace = derivatives(expression, &|_| ())?;
    Ok(Automaton::clone(trace.dfa()))
}

/// Names a letter of the answer that is outside the alphabet. That is a slip of the hand, and not a wrong language.
pub(crate) fn check_letters(given: &Automaton, alphabet: &Alphabet, lang: Lang) -> Result<(), Text> {
    let Some(stranger) = given.alphabet().names().iter().find(|name| alphabet.find(name).is_none()) else {
        return Ok(());
    };
    Err(say!(
        lang,
        "{name} is not a letter of this alphabet.",
        "{name} n’est pas une lettre de cet alphabet.",
        name = cited(stranger, lang)
    ))
}

/// Returns `None` when the two automata accept the same language.
pub(crate) fn counterexample(given: &Automaton, wanted: &Automaton) -> Result<Option<Counterexample>, Limit> {
    let Some(word) = parting_word(given, wanted)? else { return Ok(None) };
    if run(given, &word)?.accepts() {
        Ok(Some(Counterexample::Extra(word)))
    } else {
        Ok(Some(Counterexample::Missing(word)))
    }
}
