//! Removes the useless symbols of a context-free grammar.
//!
//! The unproductive non-terminals go first, with every rule that holds one. Then go those that the axiom does not reach
//! by the rules that are left. The order matters, since dropping a rule can put other non-terminals out of reach. The
//! cost is that of [`Shortest`] and of [`reachable`], and a copy of the grammar.

use super::draft::Draft;
use super::{Change, Repair};
use crate::Limit;
use crate::grammar::{Grammar, Shortest, VariableId, reachable};

/// Drops the non-terminals that are in no word's derivation, from a grammar that must be context-free.
///
/// The axiom stays, and has no rule left if the language is empty.
///
/// # Errors
///
/// The limits are checked as for the other repairs, but cleaning only shrinks a grammar, so it passes none.
///
/// # Examples
///
/// ```
/// use sagittal_core::grammar::{Change, Grammar, Rule, Symbol, VariableId, clean};
/// use sagittal_core::{Alphabet, LetterId};
///
/// // In S → a | T with T → aT, no derivation from T ever ends.
/// let a = Symbol::Terminal(LetterId::new(0));
/// let s = VariableId::new(0);
/// let t = VariableId::new(1);
/// let rules = vec![
///     Rule::new(s, vec![a]),
///     Rule::new(s, vec![Symbol::Variable(t)]),
///     Rule::new(t, vec![a, Symbol::Variable(t)]),
/// ];
/// let repair = clean(&Grammar::new(Alphabet::new(["a"]), vec!["S".into(), "T".into()], s, rules)?)?;
///
/// assert!(repair.changes().iter().any(|(change, _)| *change == Change::DropUnproductive(vec![t])));
/// assert_eq!(repair.result().rules(), [Rule::new(s, vec![a])]);
/// # Ok::<(), sagittal_core::Limit>(())
/// ```
pub fn clean(grammar: &Grammar) -> Result<Repair, Limit> {
    let mut draft = Draft::new(grammar);
    let shortest = Shortest::of(grammar);
    for &variable in shortest.productive() {
        let rule = shortest.rule(variable).expect("a productive non-terminal has a rule");
        draft.record(Change::Productive(rule), Vec::new())?;
    }
    let unproductive = grammar.variables().filter(|&variable| !shortest.is_productive(variable)).collect();
    drop_unproductive(&mut draft, &shortest, unproductive)?;

    let mut is_reached = vec![false; grammar.variable_count()];
    for (variable, rule) in reachable(grammar, &|rule| shortest.derives_a_word(&grammar.rules()[rule].right)) {
        is_reached[variable.index()] = true;
        if let Some(rule) = rule {
            draft.record(Change::Reached(variable, rule), Vec::new())?;
        }
    }
    let is_lost = |&variable: &VariableId| shortest.is_productive(variable) && !is_reached[variable.index()];
    let unreachable: Vec<_> = grammar.variables().filter(is_lost).collect();
    let emptied = unreachable.iter().map(|&variable| (variable, Vec::new())).collect();
    draft.record(Change::DropUnreachable(unreachable), emptied)?;
    draft.finish()
}

/// Records the step that drops every right side that derives no word. `dropped` are the non-terminals that it names.
pub(super) fn drop_unproductive(draft: &mut Draft, shortest: &Shortest, dropped: Vec<VariableId>) -> Result<(), Limit> {
    let mut rewritten = Vec::new();
    for &variable in draft.order() {
        let kept = draft.alternatives(variable).iter().filter(|right| shortest.derives_a_word(right));
        rewritten.push((variable, kept.cloned().collect()));
    }
    draft.record(Change::DropUnproductive(dropped), rewritten)
}
