//! Words, lists of words to test, and morphisms.

use std::collections::BTreeSet;

use sagittal_core::{Alphabet, Limit};

use crate::error::{Error, Fault};
use crate::lines::{Piece, is_epsilon, lines, quoted};

/// The letters of a word, run together or spaced. Where they run together, the longest letter of the alphabet that
/// fits is taken, or else one character. Nothing, or ε, is the empty word.
pub fn read(text: &str, alphabet: &Alphabet) -> Result<Vec<String>, Error> {
    Limit::InputSize.check(text.len())?;
    letters(Piece { text, start: 0 }, alphabet)
}

/// Run together unless some letter is long.
pub fn write(word: &[String]) -> String {
    let spelt = |letter: &String| {
        if letter.contains([' ', '"']) || is_epsilon(letter) { quoted(letter) } else { letter.clone() }
    };
    let is_spaced = word.iter().any(|letter| letter.chars().nth(1).is_some());
    if word.is_empty() {
        "ε".to_owned()
    } else {
        word.iter().map(spelt).collect::<Vec<_>>().join(if is_spaced { " " } else { "" })
    }
}

fn letters(text: Piece, alphabet: &Alphabet) -> Result<Vec<String>, Error> {
    let (mut letters, mut rest) = (Vec::new(), text.trim());
    if is_epsilon(rest.text) && alphabet.find(rest.text).is_none() {
        return Ok(letters);
    }
    let longest = alphabet.names().iter().map(String::len).max().unwrap_or(0).min(200);
    while let Some(first) = rest.text.chars().next() {
        let known = (1..=longest.min(rest.text.len()))
            .rev()
            .find(|&end| rest.text.get(..end).is_some_and(|head| alphabet.find(head).is_some()));
        let (letter, length) = match (known, first) {
            (Some(end), _) => (rest.text[..end].to_owned(), end),
            (None, '"') => rest.quoted_item().map(|item| (item.text, item.span.len()))?,
            // Among long letters, an unknown word is one unknown letter.
            (None, _) if text.text.contains(' ') && longest > 4 => {
                let end = rest.text.find(char::is_whitespace).unwrap_or(rest.text.len());
                (rest.text[..end].to_owned(), end)
            }
            (None, _) => (first.to_string(), first.len_utf8()),
        };
        letters.push(letter);
        Limit::ExpressionLength.check(letters.len())?;
        rest = rest.from(length).trim_start();
    }
    Ok(letters)
}

/// A word, and whether it should be accepted.
pub type Test = (Vec<String>, Option<bool>);

/// A word a line, after `+ ` if it should be accepted or `- ` if it should not.
pub fn read_tests(text: &str, alphabet: &Alphabet) -> Result<Vec<Test>, Error> {
    Limit::InputSize.check(text.len())?;
    let test = |line: Piece| {
        let sign = [("+ ", true), ("- ", false)].into_iter().find(|(sign, _)| line.text.starts_with(sign));
        Ok((letters(line.from(sign.map_or(0, |_| 2)), alphabet)?, sign.map(|sign| sign.1)))
    };
    lines(text).map(test).collect()
}

/// `a=01, b=`: each letter with its image, which is a word over `images`.
pub fn read_morphism(text: &str, images: &Alphabet) -> Result<Vec<(String, Vec<String>)>, Error> {
    Limit::InputSize.check(text.len())?;
    let whole = Piece { text, start: 0 };
    let ends = whole.unquoted().filter(|&(_, c)| ",;\n".contains(c)).map(|(at, _)| at).chain([text.len()]);
    let (mut rules, mut mapped, mut start) = (Vec::new(), BTreeSet::new(), 0);
    for end in ends {
        let rule = whole.until(end).from(std::mem::replace(&mut start, end + 1)).trim();
        if rule.text.is_empty() {
            continue;
        }
        let sign = rule.unquoted().find(|&(_, c)| "=↦".contains(c)).map(|(at, c)| at..at + c.len_utf8());
        let sign = sign.or(rule.arrow_head()).ok_or(Fault::NotAnImage.at(rule.span()))?;
        let [letter] = &rule.until(sign.start).items()?[..] else { return Err(Fault::NotAnImage.at(rule.span())) };
        if !mapped.insert(letter.text.clone()) {
            return Err(Fault::DefinedTwice.at(letter.span.clone()));
        }
        rules.push((letter.text.clone(), letters(rule.from(sign.end), images)?));
    }
    Ok(rules)
}
