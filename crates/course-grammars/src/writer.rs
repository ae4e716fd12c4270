//! Symbols, strings and rules as text: terminals in one style, non-terminals in another.
//!
//! Every string is cut to a bounded length, so that a sentence stays short whatever the grammar.

use std::ops::Range;

use sagittal_core::grammar::{Grammar, Member, Symbol, VariableId};
use sagittal_core::{Alphabet, LetterId};
use sagittal_lesson_kit::wording::{self, Noun};
use sagittal_scene::{Lang, Phrase, Text, say};

use crate::marks::{Mark, Marks};

/// A sentence spells out this many symbols of a string.
pub(crate) const SYMBOLS_IN_A_SENTENCE: usize = 16;
/// This many are spelt out where a sentence is about one place of a string, and the rest is only its surroundings.
pub(crate) const SYMBOLS_ROUND_A_PLACE: usize = 12;
/// A line of a worksheet spells out this many.
pub(crate) const SYMBOLS_ON_A_LINE: usize = 30;
/// A right side in a list of rules, or a word in a list of words, is spelt out up to this many.
pub(crate) const SYMBOLS_IN_A_LISTING: usize = 2 * SYMBOLS_ON_A_LINE;
/// A line of a grammar holds this many right sides.
const ALTERNATIVES_ON_A_LINE: usize = 16;

/// This noun counts the steps of a derivation.
pub(crate) const STEP: Noun = Noun { singular: Phrase("step", "étape"), plural: Phrase("steps", "étapes") };

/// A writer turns the symbols, strings and rules of one grammar into text.
pub(crate) struct GrammarWriter {
    pub(crate) grammar: Grammar,
    /// This stands between two symbols. It is a space if their names could run together, and otherwise empty.
    pub(crate) separator: &'static str,
    /// This sign stands for the end of the input. It is the name of no terminal.
    pub(crate) end_marker: String,
}

/// An alternative is one of the right sides on a line of a grammar.
pub(crate) struct Alternative<'a> {
    pub(crate) symbols: &'a [Symbol],
    pub(crate) marks: Marks,
}

impl GrammarWriter {
    pub(crate) fn new(grammar: &Grammar) -> GrammarWriter {
        GrammarWriter {
            grammar: grammar.clone(),
            separator: if needs_spaces(grammar) { " " } else { "" },
            end_marker: end_marker(grammar.alphabet()),
        }
    }

    /// Tells whether symbols are written with spaces between them, so that fewer fit in a given width.
    pub(crate) fn is_spaced(&self) -> bool {
        !self.separator.is_empty()
    }

    pub(crate) fn variable(&self, variable: VariableId) -> Text {
        wording::nonterminal(self.grammar.name(Symbol::Variable(variable)))
    }

    /// Writes non-terminals as in "A, B and C".
    pub(crate) fn variables(&self, variables: &[VariableId], lang: Lang) -> Text {
        wording::list(variables.iter().map(|&variable| self.variable(variable)), lang)
    }

    pub(crate) fn axiom(&self) -> Text {
        self.variable(self.grammar.start())
    }

    pub(crate) fn letter(&self, letter: LetterId) -> Text {
        wording::letter(self.grammar.alphabet(), letter)
    }

    /// Writes the end of the input.
    pub(crate) fn end(&self) -> Text {
        Text::math(self.end_marker.clone())
    }

    /// Writes a look-ahead, or a member of a FOLLOW or director set, where `None` is the end of the input.
    pub(crate) fn letter_or_end(&self, member: Member) -> Text {
        match member {
            Some(letter) => self.letter(letter),
            None => self.end(),
        }
    }

    /// Writes a member of a FIRST set, where `None` is ε.
    pub(crate) fn letter_or_epsilon(&self, member: Member) -> Text {
        match member {
            Some(letter) => self.letter(letter),
            None => epsilon(),
        }
    }

    pub(crate) fn symbol(&self, symbol: Symbol) -> Text {
        match symbol {
            Symbol::Terminal(letter) => self.letter(letter),
            Symbol::Variable(variable) => self.variable(variable),
        }
    }

    /// Writes a string of symbols for a sentence.
    pub(crate) fn string(&self, symbols: &[Symbol]) -> Text {
        self.highlighted(symbols, 0..0, SYMBOLS_IN_A_SENTENCE)
    }

    /// Writes a word for a sentence.
    pub(crate) fn word(&self, word: &[LetterId]) -> Text {
        // One letter more than is shown is enough for the cut to be marked.
        let beginning = &word[..word.len().min(SYMBOLS_IN_A_SENTENCE + 1)];
        self.string(&as_symbols(beginning))
    }

    /// Writes a string with a part lit, cut to `most` symbols round the start of that part, even if it is empty.
    pub(crate) fn highlighted(&self, symbols: &[Symbol], lit: Range<usize>, most: usize) -> Text {
        let focus = lit.start;
        self.marked(symbols, &Marks::of(Mark::Lit, lit), focus, most)
    }

    /// Writes a string with its marks, cut to `most` symbols round the place `focus`.
    pub(crate) fn marked(&self, symbols: &[Symbol], marks: &Marks, focus: usize, most: usize) -> Text {
        if symbols.is_empty() {
            return marks.apply(epsilon(), 0, 0);
        }
        excerpt(symbols.len(), focus, most, &|at| {
            let symbol = marks.apply(self.symbol(symbols[at]), at, at);
            if at == 0 || !self.is_spaced() {
                return symbol;
            }
            marks.apply(Text::math(self.separator), at - 1, at) + symbol
        })
    }

    /// Writes "left → right", for a right side that is already written.
    pub(crate) fn production(&self, left: &[Symbol], right: Text) -> Text {
        self.string(left) + Text::math("\u{a0}→\u{a0}") + right
    }

    pub(crate) fn rule(&self, rule: usize) -> Text {
        self.production(&self.grammar.rules()[rule].left, self.right_side(rule))
    }

    /// Writes the non-terminal that a context-free rule rewrites.
    pub(crate) fn head(&self, rule: usize) -> Text {
        self.variable(self.grammar.rules()[rule].head())
    }

    pub(crate) fn right_side(&self, rule: usize) -> Text {
        self.string(&self.grammar.rules()[rule].right)
    }

    /// Writes a line such as "S → aSb | ε". If it must be cut, the first of its `count` right sides with a mark is kept.
    pub(crate) fn alternatives<'a>(
        &self,
        left: &[Symbol],
        count: usize,
        alternative: &dyn Fn(usize) -> Alternative<'a>,
    ) -> Text {
        if count == 0 {
            return self.production(left, Text::math("∅"));
        }
        let write = |index: usize| {
            let Alternative { symbols, marks } = alternative(index);
            let bar = if index == 0 { Text::default() } else { Text::math(" |\u{a0}") };
            bar + self.marked(symbols, &marks, 0, SYMBOLS_IN_A_LISTING)
        };
        let focus = (0..count).find(|&index| !alternative(index).marks.is_empty()).unwrap_or(0);
        self.production(left, excerpt(count, focus, ALTERNATIVES_ON_A_LINE, &write))
    }
}

/// Symbols can go without spaces when each is one character, and each non-terminal a capital.
fn needs_spaces(grammar: &Grammar) -> bool {
    grammar.names().iter().any(|name| is_long(name) || !name.starts_with(char::is_uppercase))
        || grammar.alphabet().names().iter().any(|name| is_long(name))
}

/// Tells whether a name has several characters, not counting primes and subscripts.
fn is_long(name: &str) -> bool {
    name.chars().skip(1).any(|character| character != '\'' && !('₀'..='₉').contains(&character))
}

/// Returns `$`, or another sign when that is a terminal.
pub(crate) fn end_marker(alphabet: &Alphabet) -> String {
    for sign in ["$", "#", "⊥"] {
        if alphabet.find(sign).is_none() {
            return sign.to_owned();
        }
    }
    let mut dollars = "$$".to_owned();
    while alphabet.find(&dollars).is_some() {
        dollars.push('$');
    }
    dollars
}

pub(crate) fn epsilon() -> Text {
    Text::math("ε")
}

/// Returns a word as a string of symbols.
pub(crate) fn as_symbols(word: &[LetterId]) -> Vec<Symbol> {
    word.iter().copied().map(Symbol::Terminal).collect()
}

/// Writes up to `most` of `count` items round the one at `focus`, with "…" for the others. No item at all is ε.
pub(crate) fn excerpt(count: usize, focus: usize, most: usize, item: &dyn Fn(usize) -> Text) -> Text {
    if count == 0 {
        return epsilon();
    }
    let shown = window(count, focus, most);
    let mut text = Text::default();
    if shown.start > 0 {
        text += Text::math("…");
    }
    for index in shown.clone() {
        text += item(index);
    }
    if shown.end < count {
        text += Text::math("…");
    }
    text
}

/// Returns up to `width` consecutive indices below `count`, with `focus` as near their middle as it can be.
pub(crate) fn window(count: usize, focus: usize, width: usize) -> Range<usize> {
    let first = focus.saturating_sub(width / 2).min(count.saturating_sub(width));
    first..count.min(first + width)
}

/// Writes a choice in prose, as in "a, b or c". A long one ends by counting what it leaves out.
pub(crate) fn or_list(items: impl Iterator<Item = Text>, lang: Lang) -> Text {
    counted_choice(items.collect(), lang)
}

fn counted_choice(mut items: Vec<Text>, lang: Lang) -> Text {
    if items.len() > wording::IN_A_SENTENCE {
        let shown = wording::IN_A_SENTENCE - 2;
        let count = lang.number(items.len() - shown);
        items.truncate(shown);
        items.push(say!(lang, "one of {count} others", "l’un des {count} autres", count));
    }
    wording::joined_in_prose(items, lang.pick(" or ", " ou "))
}

/// Keeps the first `most` items, and adds "…" if there are more.
pub(crate) fn truncated(items: impl Iterator<Item = Text>, most: usize) -> Vec<Text> {
    let mut items: Vec<_> = items.take(most + 1).collect();
    if let Some(surplus) = items.get_mut(most) {
        *surplus = Text::math("…");
    }
    items
}
