//! Reads JFLAP's expressions, which have `+`, `*`, brackets, and `!` for the empty word. Every other character is a
//! letter.
//!
//! The expression is converted sign by sign and not parsed, so a mistake in it is kept, and can be mended in place.

use roxmltree::Node;
use sagittal_core::Alphabet;
use sagittal_formats::expression::{Notation, Purpose, Writer};
use sagittal_formats::reading;
use sagittal_scene::Document;

use crate::choice::EMPTY;
use crate::content::document_of_kind;
use crate::error::{Error, Fault};
use crate::guesses::Guesses;
use crate::jflap::signs::{EMPTY_SETS, EMPTY_WORD, OPERATORS};
use crate::jflap::xml::{descendants, own_text};
use crate::label::is_lambda;

pub(super) fn read(structure: Node, guesses: &mut Guesses) -> Result<Document, Error> {
    let mut elements = descendants(structure, "expression").chain(descendants(structure, "exp"));
    let element = elements.next().ok_or(Fault::Missing("<expression>"))?;
    let text = convert(own_text(element).trim(), guesses)?;
    let mut document = document_of_kind(&text, reading::EXPRESSION);
    // In JFLAP these have one meaning only, so detection must not guess another.
    document.settings.insert(reading::PLUS.to_owned(), reading::UNION.to_owned());
    document.settings.insert(reading::DIGITS.to_owned(), reading::LETTERS.to_owned());
    Ok(document)
}

/// Returns an expression in our signs, with a backslash before each letter that would be a sign of ours.
fn convert(expression: &str, guesses: &mut Guesses) -> Result<String, Fault> {
    if expression.is_empty() {
        return Ok("ε".to_owned());
    }
    let no_letters = Alphabet::default();
    let writer = Writer::new(&no_letters, Notation::default(), Purpose::Source);
    let mut text = String::new();
    for character in expression.chars() {
        let sign = character.to_string();
        if OPERATORS.contains(character) {
            text.push(character);
        } else if EMPTY_SETS.contains(character) {
            text.push('∅');
        } else if sign == EMPTY_WORD || (is_lambda(&sign) && guesses.lambda_is_empty(&sign)) {
            text.push('ε');
        } else if character.is_whitespace() && !guesses.space_is_letter(EMPTY) {
            text.push(' ');
        } else if character.is_control() {
            return Err(Fault::ControlCharacter);
        } else {
            text += &writer.letter(&sign).text.to_string();
        }
    }
    Ok(text)
}
