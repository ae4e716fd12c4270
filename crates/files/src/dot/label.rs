//! Reads the label of an edge: letters as they would be typed, separated by commas or line breaks.
//!
//! A list of single letters and ranges, such as `a|b` or `0..9`, is tried first. Otherwise each member is read by
//! itself.

use sagittal_formats::automaton::read_letters;

use crate::choice::LETTER;
use crate::guesses::Guesses;
use crate::label::{Word, is_lambda, listed_letters, only_char, spelt_out};
use crate::note::Note;

/// Returns the words that an edge may read.
pub(super) fn words(label: &str, guesses: &mut Guesses) -> Vec<Word> {
    if label.is_empty() {
        guesses.note(Note::Unlabelled);
        return vec![Word::new()];
    }
    let has_quotation = label.contains('"') && label != "\"";
    if !has_quotation && let Some(letters) = listed_letters(label) {
        let word = |letter: String| if is_lambda(&letter) { Word::new() } else { vec![letter] };
        return letters.into_iter().map(String::from).map(word).collect();
    }
    let members = members(label);
    // A label of nothing but commas reads a comma.
    if members.is_empty() {
        return vec![vec![",".to_owned()]];
    }
    members.into_iter().flat_map(|member| member_words(member, guesses)).collect()
}

/// Cuts a label at the commas and line breaks that are outside quotes.
fn members(label: &str) -> Vec<&str> {
    let mut is_in_quotes = false;
    let mut is_escaped = false;
    let parts = label.split(|character| {
        if character == '"' && !is_escaped {
            is_in_quotes = !is_in_quotes;
        }
        is_escaped = is_in_quotes && !is_escaped && character == '\\';
        !is_in_quotes && matches!(character, ',' | '\n')
    });
    parts.map(str::trim).filter(|member| !member.is_empty()).collect()
}

fn member_words(member: &str, guesses: &mut Guesses) -> Vec<Word> {
    if spells_lambda(member) && guesses.lambda_is_empty(member) {
        return vec![Word::new()];
    }
    let mut words = Vec::new();
    for letter in member_letters(member) {
        let Some(letter) = letter else {
            words.push(Word::new());
            continue;
        };
        let could_be_word = only_char(&letter).is_none() && !member.starts_with('"');
        if could_be_word && guesses.long_label_is_word(&letter, LETTER) {
            words.push(spelt_out(&letter));
        } else {
            words.push(vec![letter]);
        }
    }
    words
}

/// Tells whether a member is a name for the empty word that typed text does not have.
fn spells_lambda(member: &str) -> bool {
    ["lambda", "<eps>", "<epsilon>"].iter().any(|name| member.eq_ignore_ascii_case(name))
        || ["Epsilon", "EPSILON", "EPS"].contains(&member)
}

/// Returns the letters of a member; `None` is ε. `a b` is two letters, but `push x` is one.
fn member_letters(member: &str) -> Vec<Option<String>> {
    let is_short = |letter: &Option<String>| letter.as_deref().is_none_or(|letter| only_char(letter).is_some());
    if let Ok(letters) = read_letters(member)
        && !letters.is_empty()
        && (letters.len() == 1 || letters.iter().all(is_short))
    {
        return letters;
    }
    vec![Some(member.to_owned())]
}
