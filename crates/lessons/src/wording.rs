//! The small parts that sentences are made of.

use sagittal_core::{Alphabet, LetterId};
use sagittal_formats::expression::{Notation, compact_letters};
use sagittal_scene::{Lang, Phrase, Text, say};

/// A noun in the singular and in the plural.
#[derive(Clone, Copy)]
pub(crate) struct Noun(pub(crate) Phrase, pub(crate) Phrase);

pub(crate) const STATE: Noun = Noun(Phrase("state", "état"), Phrase("states", "états"));
pub(crate) const WORD: Noun = Noun(Phrase("word", "mot"), Phrase("words", "mots"));
pub(crate) const CLASS: Noun = Noun(Phrase("class", "classe"), Phrase("classes", "classes"));
pub(crate) const TRANSITION: Noun = Noun(Phrase("transition", "transition"), Phrase("transitions", "transitions"));

/// How many members of a list or a set a sentence spells out.
pub(crate) const IN_A_SENTENCE: usize = 8;
/// How many a worksheet does.
pub(crate) const ON_A_LINE: usize = 40;

/// "3 states".
pub(crate) fn count(number: usize, noun: Noun, lang: Lang) -> String {
    let is_singular = number == 1 || (number == 0 && lang == Lang::Fr);
    format!("{}\u{a0}{}", lang.number(number), if is_singular { noun.0 } else { noun.1 }.of(lang))
}

/// Up to `most` items; the rest, if there are at least two, become `…`.
fn abridged(items: impl IntoIterator<Item = Text>, most: usize) -> (Vec<Text>, bool) {
    let mut items: Vec<_> = items.into_iter().take(most + 2).collect();
    let is_cut = items.len() > most + 1;
    if is_cut {
        items.truncate(most);
        items.push(Text::math("…"));
    }
    (items, is_cut)
}

/// "p, q and r".
pub(crate) fn list(items: impl IntoIterator<Item = Text>, lang: Lang) -> Text {
    let (mut items, is_cut) = abridged(items, IN_A_SENTENCE - 2);
    let last = if is_cut { items.pop().map(|_| lang.pick("others", "d’autres").into()) } else { items.pop() };
    let first = (!items.is_empty()).then(|| Text::join(items, ", "));
    Text::join(first.into_iter().chain(last), lang.pick(" and ", " et "))
}

/// "{p, q}", or "∅".
pub(crate) fn set(items: impl IntoIterator<Item = Text>, most: usize) -> Text {
    braced(abridged(items, most).0, ", ")
}

/// "{p,q}", for where room is short.
pub(crate) fn tight_set(items: impl IntoIterator<Item = Text>, most: usize) -> Text {
    braced(abridged(items, most).0, ",")
}

fn braced(items: Vec<Text>, separator: &str) -> Text {
    if items.is_empty() {
        Text::math("∅")
    } else {
        Text::math("{") + Text::join(items, Text::math(separator)) + Text::math("}")
    }
}

pub(crate) fn alphabet(alphabet: &Alphabet) -> Text {
    let names: Vec<_> = alphabet.names().iter().map(String::as_str).collect();
    let (letters, _) =
        abridged(compact_letters(&names, '–').into_iter().map(|letter| Text::letter(clipped(&letter, 24))), 12);
    let is_short = letters.len() <= 4;
    braced(letters, if is_short { ",\u{a0}" } else { ", " })
}

pub(crate) fn letter(alphabet: &Alphabet, letter: LetterId) -> Text {
    Text::letter(clipped(alphabet.name(letter), 24))
}

pub(crate) fn word(alphabet: &Alphabet, word: &[LetterId], notation: Notation) -> Text {
    if word.is_empty() {
        return Text::letter(if notation.epsilon == "1" { "ε" } else { notation.epsilon });
    }
    spelt_word(&alphabet.spell(&word[..word.len().min(2 * ON_A_LINE)]))
}

/// A word from the names of its letters.
pub(crate) fn spelt_word(word: &[String]) -> Text {
    Text::letter(clipped(&sagittal_formats::word::write(&word[..word.len().min(2 * ON_A_LINE)]), ON_A_LINE))
}

/// A user's text in quotation marks.
pub(crate) fn cited(text: &str, lang: Lang) -> Text {
    say!(lang, "“{text}”", "« {text} »", text = Text::math(clipped(text, 30)))
}

pub(crate) fn clipped(text: &str, most: usize) -> String {
    match text.char_indices().nth(most) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

/// One sentence after another.
pub(crate) fn sentences(parts: impl IntoIterator<Item = Text>) -> Text {
    Text::join(parts.into_iter().filter(|part| !part.is_empty()), " ")
}
