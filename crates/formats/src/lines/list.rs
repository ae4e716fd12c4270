//! Lists of names or of letters, such as `p, "the end" {q,r}` or `a-z, ε`.

use std::ops::Range;

use super::piece::Piece;
use super::spelling::is_epsilon_in_list;
use crate::error::{Error, Fault};

/// A bracketed name has at most so many characters. The bound keeps a line of open brackets quick to read.
const LONGEST_GROUP: usize = 1000;

/// An item is a member of a list.
#[derive(Clone, Debug)]
pub(crate) struct Item {
    /// The text has no quotes and no escapes.
    pub(crate) text: String,
    pub(crate) is_quoted: bool,
    pub(crate) span: Range<usize>,
}

/// A letter of a list keeps the span of its item, which it may share with the rest of a range.
pub(crate) struct ListedLetter {
    /// `None` is ε.
    pub(crate) name: Option<String>,
    pub(crate) is_quoted: bool,
    pub(crate) span: Range<usize>,
}

/// Returns the letters from one to another, when both are of one sort, as in `a-z` or `0-9`.
pub(crate) fn letter_range(first: char, last: char) -> Option<impl Iterator<Item = String>> {
    let sorts = [char::is_ascii_lowercase, char::is_ascii_uppercase, char::is_ascii_digit];
    let are_of_one_sort = sorts.iter().any(|is_of_sort| is_of_sort(&first) && is_of_sort(&last));
    if first > last || !are_of_one_sort {
        return None;
    }
    Some((first..=last).map(String::from))
}

fn is_separator(character: char) -> bool {
    character.is_whitespace() || character == ','
}

impl Item {
    /// Returns the letters of `a-z` or `[a-z]`, if the item is such a range.
    fn range(&self) -> Option<impl Iterator<Item = String> + use<>> {
        if self.is_quoted {
            return None;
        }
        let characters: Vec<char> = self.text.trim_matches(['[', ']']).chars().collect();
        let [first, '-' | '–', last] = characters[..] else { return None };
        letter_range(first, last)
    }
}

impl Piece<'_> {
    /// Returns the members of a list, which spaces or commas separate. `{p,q}` and `(p,q)` are one member each.
    pub(crate) fn items(self) -> Result<Vec<Item>, Error> {
        let mut items = Vec::new();
        let mut rest = self;
        while let Some(start) = rest.text.find(|c| !is_separator(c)) {
            rest = rest.skip(start);
            let item = if rest.text.starts_with('"') { rest.quoted_item()? } else { rest.bare_item() };
            rest = rest.skip(item.span.len());
            items.push(item);
        }
        Ok(items)
    }

    /// Returns the item without quotes that the piece begins with.
    fn bare_item(self) -> Item {
        let group = self.group_length().unwrap_or(0);
        let item = match self.text[group..].find(|c| is_separator(c) || c == '"') {
            Some(length) => self.until(group + length),
            None => self,
        };
        Item { text: item.text.to_owned(), is_quoted: false, span: item.span() }
    }

    /// Returns the length of the bracketed name that the piece begins with. `(,)` is no name, but two brackets in a
    /// list.
    fn group_length(self) -> Option<usize> {
        let opening = self.text.chars().next()?;
        let closing = match opening {
            '{' => '}',
            '(' => ')',
            _ => return None,
        };
        let mut depth = 0;
        for (at, character) in self.text.char_indices().take(LONGEST_GROUP) {
            if character == opening {
                depth += 1;
            } else if character == closing {
                depth -= 1;
            }
            if depth == 0 {
                let inside = &self.text[1..at];
                let is_name = inside.is_empty() || inside.contains(char::is_alphanumeric);
                return is_name.then_some(at + 1);
            }
        }
        None
    }

    /// Returns the quoted text that the piece begins with. A backslash keeps the next character, unless that ends the
    /// line.
    pub(crate) fn quoted_item(self) -> Result<Item, Error> {
        let mut text = String::new();
        let mut characters = self.text.char_indices().skip(1);
        while let Some((at, character)) = characters.next() {
            match character {
                '\n' => break,
                '"' if text.is_empty() => return Err(Fault::EmptyQuotes.at(self.until(at + 1).span())),
                '"' => return Ok(Item { text, is_quoted: true, span: self.until(at + 1).span() }),
                '\\' => match characters.next() {
                    Some((_, '\n')) | None => {}
                    Some((_, escaped)) => text.push(escaped),
                },
                _ => text.push(character),
            }
        }
        Err(Fault::Unclosed.at(self.until(1).span()))
    }

    /// Returns the letters of a list, with its ranges spelt out.
    pub(crate) fn letters(self) -> Result<Vec<ListedLetter>, Error> {
        let mut letters = Vec::new();
        for item in self.items()? {
            if let Some(range) = item.range() {
                for name in range {
                    letters.push(ListedLetter { name: Some(name), is_quoted: false, span: item.span.clone() });
                }
                continue;
            }
            let is_epsilon = !item.is_quoted && is_epsilon_in_list(&item.text);
            let name = if is_epsilon { None } else { Some(item.text) };
            letters.push(ListedLetter { name, is_quoted: item.is_quoted, span: item.span });
        }
        Ok(letters)
    }

    /// Returns the names alone of the letters of a list; `None` is ε.
    pub(crate) fn letter_names(self) -> Result<Vec<Option<String>>, Error> {
        Ok(self.letters()?.into_iter().map(|letter| letter.name).collect())
    }

    /// Returns the letters after `alphabet:`, which may be in braces and may not be ε.
    pub(crate) fn alphabet(self) -> Result<Vec<String>, Error> {
        let mut names = Vec::new();
        for letter in self.without_braces().letters()? {
            names.push(letter.name.ok_or(Fault::EpsilonAsLetter.at(letter.span))?);
        }
        Ok(names)
    }
}
