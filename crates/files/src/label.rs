//! What people write on arrows, whatever the program: lists such as `a,b`, ranges such as `0..9`, and `λ`.

use std::collections::BTreeSet;

use crate::choice::{CHOICE, LISTS};
use crate::guesses::Guesses;
use crate::note::Note;

/// A word is letters in a row. With none, it is ε.
pub(crate) type Word = Vec<String>;

/// This is wider than any alphabet that is meant, and narrow enough to spell out.
const WIDEST_RANGE: u32 = 128;
const LIST_SEPARATORS: [char; 4] = [',', '|', '+', ';'];
/// Where one begins with another, the longer comes first.
const RANGE_SIGNS: [&str; 5] = ["...", "..", "…", "-", "–"];

pub(crate) fn is_lambda(text: &str) -> bool {
    ["ε", "ϵ", "ɛ", "λ", "Λ"].contains(&text)
}

/// Returns the character of a text that has exactly one.
pub(crate) fn only_char(text: &str) -> Option<char> {
    let mut characters = text.chars();
    let first = characters.next()?;
    characters.next().is_none().then_some(first)
}

/// Returns the word that has a letter for each character.
pub(crate) fn spelt_out(text: &str) -> Word {
    text.chars().map(String::from).collect()
}

/// Returns the word of one letter, or the empty word if the letter is a `λ` that is taken for it.
pub(crate) fn letter_or_lambda(letter: &str, guesses: &mut Guesses) -> Word {
    if is_lambda(letter) && guesses.lambda_is_empty(letter) { Word::new() } else { vec![letter.to_owned()] }
}

/// Returns the letters of `[a-z]`.
pub(crate) fn bracketed_range(text: &str) -> Option<Vec<char>> {
    let mut inside = text.strip_prefix('[')?.strip_suffix(']')?.chars();
    let first = inside.next()?;
    let last = only_char(inside.as_str().strip_prefix('-')?)?;
    if first > last || u32::from(last) - u32::from(first) >= WIDEST_RANGE {
        return None;
    }
    Some((first..=last).collect())
}

/// Returns the letters of `a-z` or `0..9`. With no brackets to show a range, both ends must be of one sort.
fn bare_range(text: &str) -> Option<Vec<char>> {
    let (first, last) = RANGE_SIGNS.iter().find_map(|sign| text.split_once(sign))?;
    let first = only_char(first.trim())?;
    let last = only_char(last.trim())?;
    let sorts = [char::is_ascii_lowercase, char::is_ascii_uppercase, char::is_ascii_digit];
    let are_of_one_sort = sorts.iter().any(|is_of_sort| is_of_sort(&first) && is_of_sort(&last));
    if first >= last || !are_of_one_sort {
        return None;
    }
    Some((first..=last).collect())
}

/// Returns the sorted letters of a list of single letters and ranges: `a,b`, `0+1`, `{a, b}`, `0..9`.
pub(crate) fn listed_letters(label: &str) -> Option<Vec<char>> {
    let label = label.trim();
    let list = label.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).unwrap_or(label);
    let mut letters = LIST_SEPARATORS.into_iter().find_map(|separator| letters_between(list, separator))?;
    letters.sort_unstable();
    letters.dedup();
    Some(letters)
}

/// Returns the letters of a list that has this separator, if every member is a letter or a range.
fn letters_between(list: &str, separator: char) -> Option<Vec<char>> {
    // A range that is repeated is spelt out only once.
    let members: BTreeSet<_> = list.split(separator).map(str::trim).collect();
    let mut letters = Vec::new();
    for member in members {
        match only_char(member) {
            Some(letter) => letters.push(letter),
            None => letters.extend(bracketed_range(member).or_else(|| bare_range(member))?),
        }
    }
    Some(letters)
}

/// Decides and notes whether a label that lists letters is a choice among them, which is not how `program` reads it.
pub(crate) fn list_is_choice(label: &str, program: &'static str, guesses: &mut Guesses) -> bool {
    let is_choice = guesses.chosen_or(LISTS, CHOICE) == CHOICE;
    guesses.note(Note::List { label: label.to_owned(), program, is_choice });
    is_choice
}

/// Returns a word for each of the letters that an arrow may read.
pub(crate) fn one_word_each(letters: impl IntoIterator<Item = char>, guesses: &mut Guesses) -> Vec<Word> {
    letters.into_iter().map(|letter| letter_or_lambda(&letter.to_string(), guesses)).collect()
}
