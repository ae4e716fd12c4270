//! The residual by one word, and the automaton of all the residuals. This file holds how both write a residual.

mod automaton;
mod by_word;

use sagittal_core::automaton::{Dfa, shortest_words, started_from};
use sagittal_core::regex::{Kind, Summand};
use sagittal_core::{Alphabet, StateId};
use sagittal_formats::expression::{Binding, Formula, Purpose, Writer};
use sagittal_lesson_kit::{Context, wording};
use sagittal_scene::{Text, formula};

pub use self::automaton::RESIDUALS;
pub use self::by_word::RESIDUAL;

/// A residual that has no short expression is given by this many of its first words.
const FIRST_WORDS: usize = 3;

/// Writes u⁻¹L, with brackets round a word of several letters.
fn residual_name(word: Text, letters: usize) -> Text {
    if letters > 1 { formula!("({word})⁻¹L", word) } else { formula!("{word}⁻¹L", word) }
}

/// Writes a sum of residuals and expressions, as in "L + baΣ*". The first residual is L, and `name` writes the others.
fn written_sum(sum: &[Summand], alphabet: &Alphabet, name: &dyn Fn(StateId) -> Text, context: &Context) -> Formula {
    if sum.is_empty() {
        return Formula::atom(Text::math(context.notation.empty));
    }
    let writer = Writer::new(alphabet, context.notation, Purpose::Worksheet);
    let term = |term: &Summand| {
        let coefficient = writer.node(&term.coefficient);
        let Some(index) = term.unknown else { return coefficient };
        let residual = Formula::atom(if index == 0 { Text::math("L") } else { name(StateId::new(index)) });
        if term.coefficient.kind == Kind::Epsilon { residual } else { writer.product(vec![coefficient, residual]) }
    };
    Formula::chain(sum.iter().map(term), &format!(" {} ", context.notation.union), Binding::Union)
}

/// Writes the first words that are accepted from a state, as in "{ab, ba, aab, …}".
fn first_words(dfa: &Dfa, state: StateId, context: &Context) -> Formula {
    // Two more words than are shown tell whether the set goes on.
    let words = shortest_words(&started_from(dfa, &[state]), FIRST_WORDS + 2);
    let written = words.iter().map(|word| wording::word(dfa.alphabet(), word, context.notation));
    Formula::atom(wording::set_beginning(written, FIRST_WORDS))
}

/// Says what Σ stands for, if a sum uses it.
fn sigma_legend(sum: &[Summand], alphabet: &Alphabet) -> Option<Text> {
    let is_used = sum.iter().any(|term| term.coefficient.descendants().any(|node| node.kind == Kind::AnyLetter));
    is_used.then(|| formula!("Σ = {letters}", letters = wording::alphabet(alphabet)))
}
