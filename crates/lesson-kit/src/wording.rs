//! The small parts that sentences are made of. Each is bounded, so that a sentence stays short whatever the input.

use sagittal_core::{Alphabet, LetterId};
use sagittal_formats::expression::{Notation, compact_letters};
use sagittal_scene::{Lang, Phrase, Style, Text, say};

/// A noun that can be counted has both its forms in both languages.
#[derive(Clone, Copy)]
pub struct Noun {
    /// This form follows 1, and in French 0 too.
    pub singular: Phrase,
    /// This form follows any other number.
    pub plural: Phrase,
}

/// This noun counts the states of an automaton.
pub const STATE: Noun = Noun { singular: Phrase("state", "état"), plural: Phrase("states", "états") };
/// This noun counts the words of a language.
pub const WORD: Noun = Noun { singular: Phrase("word", "mot"), plural: Phrase("words", "mots") };
/// This noun counts the classes of a partition.
pub const CLASS: Noun = Noun { singular: Phrase("class", "classe"), plural: Phrase("classes", "classes") };
/// This noun counts the transitions of an automaton.
pub const TRANSITION: Noun =
    Noun { singular: Phrase("transition", "transition"), plural: Phrase("transitions", "transitions") };
/// This noun counts the rules of a grammar.
pub const RULE: Noun = Noun { singular: Phrase("rule", "règle"), plural: Phrase("rules", "règles") };

/// A sentence spells out this many members of a list or a set.
pub const IN_A_SENTENCE: usize = 8;
/// A line of a worksheet spells out this many.
pub const ON_A_LINE: usize = 40;
/// The name of a state, a letter or a non-terminal is cut after this many characters.
pub const LONGEST_NAME: usize = 24;
/// A quotation of the user's text is cut after this many characters.
const LONGEST_QUOTATION: usize = 30;
/// An alphabet is cut after this many letters or ranges.
const MOST_LETTERS: usize = 12;
/// An alphabet of up to this many letters is kept on one line.
const UNBROKEN_LETTERS: usize = 4;
/// What is left off a list is counted this far, when it has to be read to be counted.
const MOST_COUNTED: usize = 100;

/// Writes a number with its noun, as in "3 states".
pub fn count(number: usize, noun: Noun, lang: Lang) -> String {
    let is_singular = number == 1 || (number == 0 && lang == Lang::Fr);
    let noun = if is_singular { noun.singular } else { noun.plural };
    format!("{}\u{a0}{}", lang.number(number), noun.of(lang))
}

/// This says how many items were left off the end of a list.
#[derive(Clone, Copy)]
enum LeftOff {
    Exactly(usize),
    /// There are more than [`MOST_COUNTED`].
    Many,
}

impl LeftOff {
    /// Counts the items that remain, without reading them if they know their number.
    fn count(already_read: usize, remaining: impl Iterator<Item = Text>) -> LeftOff {
        let (fewest, most) = remaining.size_hint();
        if most == Some(fewest) {
            return LeftOff::Exactly(already_read + fewest);
        }
        let counted = already_read + remaining.take(MOST_COUNTED).count();
        if counted > MOST_COUNTED { LeftOff::Many } else { LeftOff::Exactly(counted) }
    }

    /// Returns the last item of a list in prose.
    fn in_prose(self, lang: Lang) -> Text {
        match self {
            LeftOff::Exactly(number) => say!(lang, "{number} more", "{number} autres", number = lang.number(number)),
            LeftOff::Many => say!(lang, "over {most} more", "plus de {most} autres", most = lang.number(MOST_COUNTED)),
        }
    }

    /// Returns the last item of a set.
    fn in_a_set(self) -> Text {
        let count = match self {
            LeftOff::Exactly(number) => format!("\u{a0}(+{number})"),
            LeftOff::Many => format!("\u{a0}(>{MOST_COUNTED})"),
        };
        Text::math("…") + Text::styled(count, Style::Soft)
    }
}

/// Keeps `most` items and puts `rest` for the others. A single item too many is kept, since it is as short as `rest`.
fn abridged(items: &mut dyn Iterator<Item = Text>, most: usize, rest: &dyn Fn(LeftOff) -> Text) -> Vec<Text> {
    let mut kept: Vec<_> = items.take(most.saturating_add(2)).collect();
    if kept.len() > most.saturating_add(1) {
        let left_off = LeftOff::count(kept.len() - most, items);
        kept.truncate(most);
        kept.push(rest(left_off));
    }
    kept
}

/// Writes a list in prose, as in "p, q and r". A long one ends as in "and 12 more".
pub fn list(items: impl IntoIterator<Item = Text>, lang: Lang) -> Text {
    let items = abridged(&mut items.into_iter(), IN_A_SENTENCE - 2, &|left_off| left_off.in_prose(lang));
    joined_in_prose(items, lang.pick(" and ", " et "))
}

/// Parts items with commas, and the last two with a conjunction.
pub fn joined_in_prose(mut items: Vec<Text>, conjunction: &str) -> Text {
    let Some(last) = items.pop() else { return Text::default() };
    if items.is_empty() {
        return last;
    }
    Text::join(items, ", ") + conjunction + last
}

/// Writes a set as in "{p, q}", or as "∅". A long one ends as in "… (+12)}", so it must be given all its members.
pub fn set(items: impl IntoIterator<Item = Text>, most: usize) -> Text {
    braced(abridged(&mut items.into_iter(), most, &LeftOff::in_a_set), ", ")
}

/// Writes a set of which only the first members are known, such as a language. A long one ends in "…}", uncounted.
pub fn set_beginning(items: impl IntoIterator<Item = Text>, most: usize) -> Text {
    braced(abridged(&mut items.into_iter(), most, &|_| Text::math("…")), ", ")
}

/// Writes a set as in "{p,q}", for where room is short.
pub fn tight_set(items: impl IntoIterator<Item = Text>, most: usize) -> Text {
    braced(abridged(&mut items.into_iter(), most, &LeftOff::in_a_set), ",")
}

fn braced(items: Vec<Text>, separator: &str) -> Text {
    if items.is_empty() {
        return Text::math("∅");
    }
    Text::math("{") + Text::join(items, Text::math(separator)) + Text::math("}")
}

/// Writes an alphabet as a set, with ranges such as "0–9".
pub fn alphabet(alphabet: &Alphabet) -> Text {
    let names: Vec<_> = alphabet.names().iter().map(String::as_str).collect();
    let mut letters = compact_letters(&names, '–').into_iter().map(|letter| named_letter(&letter));
    let letters = abridged(&mut letters, MOST_LETTERS, &|_| Text::math("…") + letter_count(names.len()));
    let separator = if letters.len() <= UNBROKEN_LETTERS { ",\u{a0}" } else { ", " };
    braced(letters, separator)
}

/// Gives the size of an alphabet that is cut. What is left off cannot be counted in items, since some are ranges.
fn letter_count(letters: usize) -> Text {
    Text::styled(format!("\u{a0}(|Σ|\u{a0}=\u{a0}{letters})"), Style::Soft)
}

/// Writes a letter of an alphabet.
pub fn letter(alphabet: &Alphabet, letter: LetterId) -> Text {
    named_letter(alphabet.name(letter))
}

/// Writes a letter from its name, for a letter that may be in no alphabet.
pub fn named_letter(name: &str) -> Text {
    Text::letter(with_visible_spaces(&clipped(name, LONGEST_NAME)))
}

/// Puts "␣" for each space in the name of a letter, which could not be seen otherwise.
pub fn with_visible_spaces(name: &str) -> String {
    name.replace(' ', "␣")
}

/// Writes the name of a non-terminal, with its apostrophes set as primes.
pub fn nonterminal(name: &str) -> Text {
    Text::styled(nonterminal_label(name), Style::Strong)
}

/// Returns the characters of [`nonterminal`], for a label that has no style of its own.
pub fn nonterminal_label(name: &str) -> String {
    clipped(name, LONGEST_NAME).replace('\'', "′")
}

/// Writes a word over an alphabet. The empty word takes the user's sign for it, unless that is 1, which looks like a
/// letter.
pub fn word(alphabet: &Alphabet, word: &[LetterId], notation: Notation) -> Text {
    if word.is_empty() {
        return Text::math(if notation.epsilon == "1" { "ε" } else { notation.epsilon });
    }
    spelt_word(&alphabet.spell(enough_for_a_line(word)))
}

/// Writes a word from the names of its letters.
pub fn spelt_word(word: &[String]) -> Text {
    if word.is_empty() {
        return Text::math("ε");
    }
    let letters: Vec<_> = enough_for_a_line(word).iter().map(|letter| with_visible_spaces(letter)).collect();
    Text::letter(clipped(&sagittal_formats::word::write(&letters), ON_A_LINE))
}

/// Drops the letters that could never be shown, so that a long word costs no more than a short one.
fn enough_for_a_line<T>(word: &[T]) -> &[T] {
    &word[..word.len().min(2 * ON_A_LINE)]
}

/// Puts a user's text in quotation marks.
pub fn cited(text: &str, lang: Lang) -> Text {
    say!(lang, "“{text}”", "« {text} »", text = Text::styled(clipped(text, LONGEST_QUOTATION), Style::Code))
}

/// Cuts a text after `most` characters, and marks the cut with "…".
pub fn clipped(text: &str, most: usize) -> String {
    match text.char_indices().nth(most) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

/// Puts sentences one after another, passing over those that are empty.
pub fn sentences(parts: impl IntoIterator<Item = Text>) -> Text {
    Text::join(parts.into_iter().filter(|part| !part.is_empty()), " ")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn numbers(count: usize) -> impl Iterator<Item = Text> {
        (1..=count).map(|number| Text::math(number.to_string()))
    }

    #[test]
    fn zero_is_singular_only_in_french() {
        assert_eq!(count(0, STATE, Lang::En), "0\u{a0}states");
        assert_eq!(count(0, STATE, Lang::Fr), "0\u{a0}état");
    }

    #[test]
    fn a_list_is_cut_only_when_that_saves_two_items() {
        assert_eq!(list(numbers(1), Lang::En).to_string(), "1");
        assert_eq!(list(numbers(7), Lang::En).to_string(), "1, 2, 3, 4, 5, 6 and 7");
        assert_eq!(list(numbers(8), Lang::Fr).to_string(), "1, 2, 3, 4, 5, 6 et 2 autres");
    }

    #[test]
    fn a_set_reads_only_the_members_that_it_shows() {
        assert_eq!(set(numbers(1_000_000_000), 2).to_string(), "{1, 2, …\u{a0}(+999999998)}");
        assert_eq!(set_beginning(numbers(9), 2).to_string(), "{1, 2, …}");
        assert_eq!(set(numbers(0), 2).to_string(), "∅");
    }

    #[test]
    fn items_of_unknown_number_are_counted_up_to_a_limit() {
        let filtered = |count| numbers(count).filter(|number| !number.is_empty());
        assert_eq!(list(filtered(106), Lang::En).to_string(), "1, 2, 3, 4, 5, 6 and 100 more");
        assert_eq!(list(filtered(107), Lang::En).to_string(), "1, 2, 3, 4, 5, 6 and over 100 more");
        assert_eq!(set(filtered(usize::MAX), 1).to_string(), "{1, …\u{a0}(>100)}");
    }

    #[test]
    fn a_letter_that_is_a_space_is_visible() {
        assert_eq!(named_letter(" ").to_string(), "␣");
        assert_eq!(spelt_word(&["a", " ", "b"].map(String::from)).to_string(), "a␣b");
    }
}
