//! What people write on arrows, whatever the program.

use std::collections::BTreeSet;

use crate::choice::{CHOICE, LISTS, LONG, WORD};
use crate::guesses::Guesses;
use crate::note::Note;

/// Letters in a row. With none, it is ε.
pub(crate) type Word = Vec<String>;

/// Wider than any alphabet that is meant, and narrow enough to spell out.
const WIDEST_RANGE: u32 = 128;

pub(crate) fn is_lambda(text: &str) -> bool {
    ["ε", "ϵ", "ɛ", "λ", "Λ"].contains(&text)
}

pub(crate) fn single(text: &str) -> Option<char> {
    let mut characters = text.chars();
    characters.next().filter(|_| characters.next().is_none())
}

pub(crate) fn spelt_out(text: &str) -> Word {
    text.chars().map(String::from).collect()
}

/// The letters of `[a-z]`.
pub(crate) fn bracketed_range(text: &str) -> Option<Vec<char>> {
    let ['[', first, '-', last, ']'] = text.chars().take(6).collect::<Vec<_>>()[..] else { return None };
    (first <= last && u32::from(last) - u32::from(first) < WIDEST_RANGE).then(|| (first..=last).collect())
}

/// The letters of `a-z` or `0..9`.
fn bare_range(text: &str) -> Option<Vec<char>> {
    let (first, last) = ["...", "..", "…", "-", "–"].iter().find_map(|dash| text.split_once(dash))?;
    let (first, last) = (single(first.trim())?, single(last.trim())?);
    let sorts = [char::is_ascii_lowercase, char::is_ascii_uppercase, char::is_ascii_digit];
    (first < last && sorts.iter().any(|is| is(&first) && is(&last))).then(|| (first..=last).collect())
}

/// The letters of a list of single letters and ranges: `a,b`, `0+1`, `{a, b}`, `0..9`.
pub(crate) fn listed_letters(label: &str) -> Option<Vec<char>> {
    let label = label.trim();
    let label = label.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).unwrap_or(label);
    let member = |text: &str| {
        single(text).map(|letter| vec![letter]).or_else(|| bracketed_range(text)).or_else(|| bare_range(text))
    };
    let parted_by = |sign: char| {
        let distinct: BTreeSet<_> = label.split(sign).map(str::trim).collect();
        distinct.into_iter().map(member).collect::<Option<Vec<_>>>()
    };
    let mut letters = [',', '|', '+', ';'].into_iter().find_map(parted_by)?.concat();
    letters.sort_unstable();
    letters.dedup();
    Some(letters)
}

/// The choice of letters that a list stands for, unless it is to be read as `program` would.
pub(crate) fn as_list(label: &str, program: &'static str, guesses: &mut Guesses) -> Option<Vec<Word>> {
    let (letters, is_choice) = (listed_letters(label)?, guesses.is(LISTS, CHOICE, true));
    guesses.note(Note::List { label: label.to_owned(), program, is_choice });
    is_choice.then(|| letters.into_iter().map(|letter| letter_or_lambda(&letter.to_string(), guesses)).collect())
}

pub(crate) fn letter_or_lambda(letter: &str, guesses: &mut Guesses) -> Word {
    if is_lambda(letter) && guesses.lambda_is_empty(letter) { Word::new() } else { vec![letter.to_owned()] }
}

/// Whether a label of several characters is a word, and not one letter with a long name.
pub(crate) fn is_word(label: &str, by_default: bool, guesses: &mut Guesses) -> bool {
    let is_word = guesses.is(LONG, WORD, by_default);
    guesses.note(Note::Long { label: label.to_owned(), is_word });
    is_word
}
