//! Words, lists of words to test, and morphisms.
//!
//! A word is its letters, run together or spaced: `abba`, `if x then y`, `"a b" c`. It is cut from left to right, and
//! the longest letter of the alphabet that fits is taken each time. A letter that the alphabet lacks is no error here.

use std::collections::BTreeSet;
use std::ops::Range;

use sagittal_core::{Alphabet, Limit};

use crate::error::{Error, Fault};
use crate::lines::{Piece, is_epsilon, is_long, lines, quoted};

/// A letter of more bytes than this is not looked for. Every length is tried at each place, so this bounds the work.
const LONGEST_LETTER: usize = 200;
/// A letter of more bytes than this is sure to have several characters.
const LONGEST_CHARACTER: usize = char::MAX.len_utf8();

/// Returns the letters of a word, run together or spaced. Where they run together, the longest letter of the alphabet
/// that fits is taken, or else one character. Nothing, or ε, is the empty word.
pub fn read(text: &str, alphabet: &Alphabet) -> Result<Vec<String>, Error> {
    Limit::InputSize.check(text.len())?;
    letters(Piece::whole(text), alphabet)
}

/// Returns the word as it is typed. Its letters are run together unless one of them is long.
pub fn write(word: &[String]) -> String {
    if word.is_empty() {
        return "ε".to_owned();
    }
    let spelt = |letter: &String| {
        let needs_quotes = letter.contains([' ', '"']) || is_epsilon(letter);
        if needs_quotes { quoted(letter) } else { letter.clone() }
    };
    let separator = if word.iter().any(|letter| is_long(letter)) { " " } else { "" };
    word.iter().map(spelt).collect::<Vec<_>>().join(separator)
}

fn letters(word: Piece, alphabet: &Alphabet) -> Result<Vec<String>, Error> {
    let mut letters = Vec::new();
    let mut rest = word.trim();
    if is_epsilon(rest.text) && alphabet.find(rest.text).is_none() {
        return Ok(letters);
    }
    let longest = alphabet.names().iter().map(String::len).fold(0, usize::max).min(LONGEST_LETTER);
    // Among long letters that are spaced, an unknown word is one unknown letter.
    let letters_are_words = longest > LONGEST_CHARACTER && word.text.contains(' ');
    while let Some(first) = rest.text.chars().next() {
        let (letter, length) = if let Some(known) = longest_known_prefix(rest.text, alphabet, longest) {
            (known.to_owned(), known.len())
        } else if first == '"' {
            let item = rest.quoted_item()?;
            (item.text, item.span.len())
        } else if letters_are_words {
            let end = rest.text.find(char::is_whitespace).unwrap_or(rest.text.len());
            (rest.text[..end].to_owned(), end)
        } else {
            (first.to_string(), first.len_utf8())
        };
        letters.push(letter);
        Limit::ExpressionLength.check(letters.len())?;
        rest = rest.skip(length).trim_start();
    }
    Ok(letters)
}

/// Returns the longest letter, of at most `longest` bytes, that a text begins with.
fn longest_known_prefix<'a>(text: &'a str, alphabet: &Alphabet, longest: usize) -> Option<&'a str> {
    let lengths = (1..=longest.min(text.len())).rev();
    lengths.filter_map(|length| text.get(..length)).find(|prefix| alphabet.find(prefix).is_some())
}

/// A test is a word, with whether it should be accepted if that is said.
pub type Test = (Vec<String>, Option<bool>);

/// Reads a word a line, after `+ ` if it should be accepted or `- ` if it should not.
pub fn read_tests(text: &str, alphabet: &Alphabet) -> Result<Vec<Test>, Error> {
    Limit::InputSize.check(text.len())?;
    let mut tests = Vec::new();
    for line in lines(text) {
        let (word, should_be_accepted) = if line.text.starts_with("+ ") {
            (line.skip("+ ".len()), Some(true))
        } else if line.text.starts_with("- ") {
            (line.skip("- ".len()), Some(false))
        } else {
            (line, None)
        };
        tests.push((letters(word, alphabet)?, should_be_accepted));
    }
    Ok(tests)
}

/// Reads `a=01, b=` as each letter with its image, which is a word over `images`.
pub fn read_morphism(text: &str, images: &Alphabet) -> Result<Vec<(String, Vec<String>)>, Error> {
    Limit::InputSize.check(text.len())?;
    let whole = Piece::whole(text);
    let separators = whole.unquoted().filter(|&(_, c)| ",;\n".contains(c)).map(|(at, _)| at);
    let mut morphism = Vec::new();
    let mut mapped = BTreeSet::new();
    let mut start = 0;
    for end in separators.chain([text.len()]) {
        let mapping = whole.slice(start..end).trim();
        start = end + 1;
        if mapping.text.is_empty() {
            continue;
        }
        let not_an_image = || Fault::NotAnImage.at(mapping.span());
        let sign = maps_to_sign(mapping).ok_or_else(not_an_image)?;
        let [letter] = &mapping.until(sign.start).items()?[..] else { return Err(not_an_image()) };
        if !mapped.insert(letter.text.clone()) {
            return Err(Fault::DefinedTwice.at(letter.span.clone()));
        }
        morphism.push((letter.text.clone(), letters(mapping.skip(sign.end), images)?));
    }
    Ok(morphism)
}

/// Returns where the `=` or `↦` of a mapping is, or else its arrow.
fn maps_to_sign(mapping: Piece) -> Option<Range<usize>> {
    match mapping.unquoted().find(|&(_, c)| "=↦".contains(c)) {
        Some((at, sign)) => Some(at..at + sign.len_utf8()),
        None => mapping.arrow_head(),
    }
}
