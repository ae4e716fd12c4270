//! The label of an edge: letters as they would be typed, parted by commas or lines.

use sagittal_formats::automaton::read_letters;

use crate::guesses::Guesses;
use crate::label::{Word, is_lambda, is_word, listed_letters, single, spelt_out};
use crate::note::Note;

/// The words that an edge may read.
pub(super) fn words(label: &str, guesses: &mut Guesses) -> Vec<Word> {
    if label.is_empty() {
        guesses.note(Note::Unlabelled);
        return vec![Word::new()];
    }
    if let Some(letters) = listed_letters(label).filter(|_| label == "\"" || !label.contains('"')) {
        let word = |letter: String| if is_lambda(&letter) { Word::new() } else { vec![letter] };
        return letters.into_iter().map(String::from).map(word).collect();
    }
    let members = members(label);
    if members.is_empty() {
        return vec![vec![",".to_owned()]];
    }
    members.into_iter().flat_map(|member| member_words(member, guesses)).collect()
}

fn members(label: &str) -> Vec<&str> {
    let (mut is_quoted, mut is_escaped) = (false, false);
    let parts = label.split(|character| {
        is_quoted ^= character == '"' && !is_escaped;
        is_escaped = is_quoted && !is_escaped && character == '\\';
        !is_quoted && matches!(character, ',' | '\n')
    });
    parts.map(str::trim).filter(|member| !member.is_empty()).collect()
}

fn member_words(member: &str, guesses: &mut Guesses) -> Vec<Word> {
    let is_spelt_lambda = ["lambda", "<eps>", "<epsilon>"].iter().any(|name| member.eq_ignore_ascii_case(name))
        || ["Epsilon", "EPSILON", "EPS"].contains(&member);
    if is_spelt_lambda && guesses.lambda_is_empty(member) {
        return vec![Word::new()];
    }
    // `a b` is two letters, but `push x` is not.
    let is_short = |letter: &Option<String>| letter.as_deref().is_none_or(|letter| single(letter).is_some());
    let letters = read_letters(member).ok().filter(|letters| letters.len() == 1 || letters.iter().all(is_short));
    let word = |letter: Option<String>| match letter {
        Some(long) if single(&long).is_none() && !member.starts_with('"') && is_word(&long, false, guesses) => {
            spelt_out(&long)
        }
        letter => letter.into_iter().collect(),
    };
    letters
        .filter(|letters| !letters.is_empty())
        .unwrap_or_else(|| vec![Some(member.to_owned())])
        .into_iter()
        .map(word)
        .collect()
}
