//! Tokens as symbols, in either reading: a symbol is a whole word, or a character.

use std::collections::BTreeSet;

use super::lexer::{Kind, Token};
use super::rules::Written;
use crate::reading::{COMPACT, WORDS};

pub(super) struct Named {
    pub(super) name: String,
    pub(super) is_variable: bool,
}

pub(super) struct Splitter<'a> {
    reading: &'a str,
    /// The non-terminals that are on some left side.
    defined: BTreeSet<String>,
}

fn is_mark(character: char) -> bool {
    character == '\'' || ('₀'..='₉').contains(&character)
}

/// A capital with its primes and index digits.
pub(super) fn is_capital(word: &str) -> bool {
    word.starts_with(char::is_uppercase) && word.chars().skip(1).all(|c| is_mark(c) || c.is_ascii_digit())
}

/// The name that tokens spell when they are one word, or words joined by hyphens.
fn one_name(tokens: &[Token]) -> Option<String> {
    let fits = |(at, token): (usize, &Token)| match at % 2 {
        0 => token.kind == Kind::Word && (at == 0 || !token.is_spaced),
        _ => token.is_sign("-") && !token.is_spaced,
    };
    (tokens.len() % 2 == 1 && tokens.iter().enumerate().all(fits))
        .then(|| tokens.iter().map(|token| &*token.text).collect())
}

/// Whether symbols seem to be whole words.
pub(super) fn has_words(written: &Written) -> bool {
    let lefts: BTreeSet<String> = written.groups.iter().filter_map(|group| one_name(&group.left)).collect();
    let axiom = written.axiom.map(|axiom| axiom.text.to_owned()).or_else(|| one_name(&written.groups[0].left));
    let tokens = || written.groups.iter().flat_map(|group| &group.left).chain(written.right_tokens());
    let glues = |token: &Token| {
        let is_left = |character: char| lefts.contains(&*character.encode_utf8(&mut [0; 4]));
        let is_glued = |part: &str| part.chars().nth(1).is_some() && part.chars().any(is_left);
        token.kind == Kind::Word && !lefts.contains(&token.text) && is_glued(&token.text)
    };
    axiom.is_some_and(|axiom| axiom.chars().filter(|c| c.is_alphabetic()).count() > 1)
        || tokens().any(|token| token.kind == Kind::Bracketed)
        || (written.alternatives().any(|right| right.iter().skip(1).any(|token| token.is_spaced))
            && !written.right_tokens().any(glues))
}

impl<'a> Splitter<'a> {
    pub(super) fn new(written: &Written, reading: &'a str) -> Splitter<'a> {
        let mut splitter = Splitter { reading, defined: BTreeSet::new() };
        let mut longer = Vec::new();
        for group in &written.groups {
            match one_name(&group.left).filter(|name| reading == WORDS || is_capital(name)) {
                Some(name) => _ = splitter.defined.insert(name),
                None => longer.extend(&group.left),
            }
        }
        for token in longer {
            let names = match token.kind {
                Kind::Bracketed => vec![token.text.as_str()],
                Kind::Word if reading == WORDS => vec![token.text.as_str()],
                Kind::Word => splitter.characters(&token.text, false),
                _ => continue,
            };
            let is_variable = |name: &&str| token.kind == Kind::Bracketed || name.starts_with(char::is_uppercase);
            splitter.defined.extend(names.into_iter().filter(is_variable).map(str::to_owned));
        }
        splitter
    }

    pub(super) fn split(&self, mut tokens: &[Token]) -> Vec<Named> {
        let mut symbols = Vec::new();
        while let Some(token) = tokens.first() {
            let (name, mut taken) = (token.text.clone(), 1);
            match token.kind {
                Kind::Word if self.reading == WORDS => {
                    let defined =
                        |count: usize| one_name(tokens.get(..count)?).filter(|name| self.defined.contains(name));
                    let longest = [9, 7, 5, 3, 1].into_iter().find_map(|count| Some((defined(count)?, count)));
                    taken = longest.as_ref().map_or(1, |longest| longest.1);
                    symbols.push(Named { is_variable: longest.is_some(), name: longest.map_or(name, |found| found.0) });
                }
                Kind::Word => self.split_word(&token.text, &mut symbols),
                kind => symbols.push(Named { name, is_variable: kind == Kind::Bracketed }),
            }
            tokens = &tokens[taken..];
        }
        symbols
    }

    fn split_word(&self, word: &str, symbols: &mut Vec<Named>) {
        let is_variable = |name: &str| name.starts_with(char::is_uppercase);
        for run in self.characters(word, true).chunk_by(|a, b| is_variable(a) && is_variable(b)) {
            if self.reading == COMPACT && run.len() > 1 && run.iter().any(|name| !self.defined.contains(*name)) {
                symbols.push(Named { name: run.concat(), is_variable: false });
            } else {
                symbols.extend(run.iter().map(|&name| Named { name: name.to_owned(), is_variable: is_variable(name) }));
            }
        }
    }

    /// Each character with its primes. Digits go with a capital where that makes a known name, so that `0S1` is three
    /// symbols unless S1 has a rule; with `guesses`, also where the capital alone is no known name either.
    fn characters<'w>(&self, mut word: &'w str, guesses: bool) -> Vec<&'w str> {
        let mut parts = Vec::new();
        while let Some(first) = word.chars().next() {
            let end_of = |is_part: fn(char) -> bool| {
                let mut after = word.char_indices().skip(1).take(12).skip_while(|&(_, c)| is_part(c));
                after.next().map_or_else(|| word.char_indices().nth(13).map_or(word.len(), |(at, _)| at), |(at, _)| at)
            };
            let mut end = end_of(is_mark);
            if first.is_uppercase() {
                let widest = end_of(|c| is_mark(c) || c.is_ascii_digit());
                let known =
                    (end..=widest).rev().find(|&at| word.get(..at).is_some_and(|name| self.defined.contains(name)));
                end = known.unwrap_or(if guesses { widest } else { end });
            }
            parts.push(&word[..end]);
            word = &word[end..];
        }
        parts
    }
}
