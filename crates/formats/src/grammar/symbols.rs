//! Turns tokens into symbols, and tells the non-terminals from the terminals.
//!
//! Where symbols are whole words, as in `expr -> expr + id`, the non-terminals are those on some left side. Where they
//! are characters, as in `S -> aSb`, they are the capitals, each with its primes and its index.

use std::collections::BTreeSet;

use super::lexer::{Token, TokenKind};
use super::parser::Syntax;
use crate::lines::is_long;
use crate::setting::SymbolMode;

/// A name such as `if-then-else` joins at most so many words.
const MOST_JOINED_WORDS: usize = 5;
/// A character is followed by at most so many primes and digits of its own.
const LONGEST_SUFFIX: usize = 12;

pub(super) struct NamedSymbol {
    pub(super) name: String,
    pub(super) is_variable: bool,
}

/// Returns the mode that a grammar seems to be written in. [`SymbolMode::Characters`] is only ever chosen by the user.
pub(super) fn detect_mode(syntax: &Syntax) -> SymbolMode {
    let mut tokens = syntax.groups.iter().flat_map(|group| &group.left).chain(syntax.right_tokens());
    if has_long_axiom(syntax) || tokens.any(|token| token.kind == TokenKind::Bracketed) {
        return SymbolMode::Words;
    }
    let is_spaced = syntax.alternatives().any(|right| right.iter().skip(1).any(|token| token.is_spaced));
    if is_spaced && !has_embedded_variable(syntax) { SymbolMode::Words } else { SymbolMode::Compact }
}

fn has_long_axiom(syntax: &Syntax) -> bool {
    let has_several_letters = |name: &str| name.chars().filter(|c| c.is_alphabetic()).count() > 1;
    match syntax.axiom {
        Some(axiom) => has_several_letters(axiom.text),
        None => joined_name(&syntax.groups[0].left).is_some_and(|name| has_several_letters(&name)),
    }
}

/// Tells whether some word that has no rule holds a character that has one, as `aSb` holds `S`.
fn has_embedded_variable(syntax: &Syntax) -> bool {
    let lefts: BTreeSet<String> = syntax.groups.iter().filter_map(|group| joined_name(&group.left)).collect();
    let is_left = |character: char| lefts.contains(&*character.encode_utf8(&mut [0; 4]));
    syntax.right_words().any(|word| !lefts.contains(word) && is_long(word) && word.chars().any(is_left))
}

/// Tells whether a word is one capital with its primes and its index.
pub(super) fn is_capital(word: &str) -> bool {
    starts_with_capital(word) && word.chars().skip(1).all(is_mark_or_digit)
}

fn starts_with_capital(name: &str) -> bool {
    name.starts_with(char::is_uppercase)
}

/// Tells whether a character is a prime or a subscript, which always belongs to the character before it.
fn is_mark(character: char) -> bool {
    matches!(character, '\'' | '₀'..='₉')
}

fn is_mark_or_digit(character: char) -> bool {
    is_mark(character) || character.is_ascii_digit()
}

/// Returns the name that tokens spell when they are one word, or words joined by hyphens with no space.
fn joined_name(tokens: &[Token]) -> Option<String> {
    let (first, others) = tokens.split_first()?;
    let (pairs, []) = others.as_chunks() else { return None };
    let continues_name = |[hyphen, word]: &[Token; 2]| {
        hyphen.is_sign("-") && !hyphen.is_spaced && word.kind == TokenKind::Word && !word.is_spaced
    };
    if first.kind != TokenKind::Word || !pairs.iter().all(continues_name) {
        return None;
    }
    Some(tokens.iter().map(|token| token.text.as_str()).collect())
}

/// Says what becomes of the digits in `A1` when neither `A1` nor `A` is known as a non-terminal.
#[derive(Clone, Copy)]
enum UnknownIndex {
    JoinsCapital,
    StandsAlone,
}

/// The splitter cuts the sides of one grammar into symbols.
pub(super) struct Splitter {
    mode: SymbolMode,
    /// Holds the non-terminals that are on some left side.
    defined: BTreeSet<String>,
}

impl Splitter {
    pub(super) fn new(syntax: &Syntax, mode: SymbolMode) -> Splitter {
        let mut splitter = Splitter { mode, defined: BTreeSet::new() };
        // Left sides of one name come first, since they help to cut the others.
        let mut other_tokens = Vec::new();
        for group in &syntax.groups {
            if let Some(name) = joined_name(&group.left)
                && (mode == SymbolMode::Words || is_capital(&name))
            {
                splitter.defined.insert(name);
            } else {
                other_tokens.extend(&group.left);
            }
        }
        for token in other_tokens {
            splitter.define_variables_in(token);
        }
        splitter
    }

    /// Records the non-terminals in a token of a left side that is not just one name.
    fn define_variables_in(&mut self, token: &Token) {
        if token.kind == TokenKind::Bracketed {
            self.defined.insert(token.text.clone());
        } else if token.kind == TokenKind::Word {
            let names = match self.mode {
                SymbolMode::Words => vec![token.text.as_str()],
                SymbolMode::Compact | SymbolMode::Characters => self.characters(&token.text, UnknownIndex::StandsAlone),
            };
            self.defined.extend(names.into_iter().filter(|name| starts_with_capital(name)).map(str::to_owned));
        }
    }

    pub(super) fn split(&self, tokens: &[Token]) -> Vec<NamedSymbol> {
        let mut symbols = Vec::new();
        let mut rest = tokens;
        while let Some(token) = rest.first() {
            let mut taken = 1;
            if token.kind != TokenKind::Word {
                symbols.push(NamedSymbol { name: token.text.clone(), is_variable: token.kind == TokenKind::Bracketed });
            } else if self.mode != SymbolMode::Words {
                self.split_word(&token.text, &mut symbols);
            } else if let Some((name, token_count)) = self.longest_defined_name(rest) {
                symbols.push(NamedSymbol { name, is_variable: true });
                taken = token_count;
            } else {
                symbols.push(NamedSymbol { name: token.text.clone(), is_variable: false });
            }
            rest = &rest[taken..];
        }
        symbols
    }

    /// Returns the longest non-terminal that the first tokens spell, and how many tokens that takes.
    fn longest_defined_name(&self, tokens: &[Token]) -> Option<(String, usize)> {
        for word_count in (1..=MOST_JOINED_WORDS).rev() {
            let token_count = 2 * word_count - 1;
            if let Some(name) = tokens.get(..token_count).and_then(joined_name)
                && self.defined.contains(&name)
            {
                return Some((name, token_count));
            }
        }
        None
    }

    /// Adds a symbol for each character of a word. In the compact mode, a run of capitals such as `NUM` is one
    /// terminal, unless each of them has a rule.
    fn split_word(&self, word: &str, symbols: &mut Vec<NamedSymbol>) {
        let names = self.characters(word, UnknownIndex::JoinsCapital);
        for run in names.chunk_by(|name, next| starts_with_capital(name) && starts_with_capital(next)) {
            if self.mode == SymbolMode::Compact && run.len() > 1 && run.iter().any(|name| !self.defined.contains(*name))
            {
                symbols.push(NamedSymbol { name: run.concat(), is_variable: false });
                continue;
            }
            for &name in run {
                symbols.push(NamedSymbol { name: name.to_owned(), is_variable: starts_with_capital(name) });
            }
        }
    }

    /// Cuts a word into its characters, each with its primes and its index.
    fn characters<'w>(&self, word: &'w str, unknown_index: UnknownIndex) -> Vec<&'w str> {
        let mut names = Vec::new();
        let mut rest = word;
        while !rest.is_empty() {
            let (name, after) = rest.split_at(self.first_symbol_length(rest, unknown_index));
            names.push(name);
            rest = after;
        }
        names
    }

    /// Digits go with a capital where that makes a known name, so that `0S1` is three symbols unless `S1` has a rule.
    fn first_symbol_length(&self, word: &str, unknown_index: UnknownIndex) -> usize {
        let without_digits = length_with_suffix(word, is_mark);
        if !starts_with_capital(word) {
            return without_digits;
        }
        let with_digits = length_with_suffix(word, is_mark_or_digit);
        for length in (without_digits..=with_digits).rev() {
            if word.get(..length).is_some_and(|name| self.defined.contains(name)) {
                return length;
            }
        }
        match unknown_index {
            UnknownIndex::JoinsCapital => with_digits,
            UnknownIndex::StandsAlone => without_digits,
        }
    }
}

/// Returns the length of a word's first character together with those after it that belong to it.
fn length_with_suffix(word: &str, belongs: fn(char) -> bool) -> usize {
    let suffix = word.chars().skip(1).take(LONGEST_SUFFIX).take_while(|&c| belongs(c));
    word.chars().take(1).chain(suffix).map(char::len_utf8).sum()
}
