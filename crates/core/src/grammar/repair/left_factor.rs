//! Factors out what the right sides of a non-terminal begin with.
//!
//! While two right sides of X begin with the same symbol, all that begin with it are replaced by αX′, where α is their
//! longest common prefix, and the new X′ gets what is left of each. X′ is shown after X, so its own turn comes later.
//!
//! A step merges at least two right sides into one, and what X′ gets is shorter, so this ends. Each step copies the
//! right sides of X.

use rustc_hash::FxHashSet;

use super::draft::Draft;
use super::{Alternatives, Change, Repair};
use crate::Limit;
use crate::grammar::{Grammar, Symbol, VariableId};

/// Rewrites a grammar, which must be context-free, so that no two rules of a non-terminal begin with the same symbol.
///
/// # Errors
///
/// Returns [`Limit::Rules`] or [`Limit::GrammarSize`] when the result is too large, and [`Limit::Memory`] when the
/// trace is.
///
/// # Examples
///
/// ```
/// use sagittal_core::grammar::{Grammar, Rule, Symbol, VariableId, left_factor};
/// use sagittal_core::{Alphabet, LetterId};
///
/// // S → ab | a becomes S → aS' and S' → b | ε.
/// let a = Symbol::Terminal(LetterId::new(0));
/// let b = Symbol::Terminal(LetterId::new(1));
/// let s = VariableId::new(0);
/// let rules = vec![Rule::new(s, vec![a, b]), Rule::new(s, vec![a])];
/// let repair = left_factor(&Grammar::new(Alphabet::new(["a", "b"]), vec!["S".into()], s, rules)?)?;
///
/// let rest = VariableId::new(1);
/// assert_eq!(repair.result().names(), ["S", "S'"]);
/// assert_eq!(
///     repair.result().rules(),
///     [Rule::new(s, vec![a, Symbol::Variable(rest)]), Rule::new(rest, vec![b]), Rule::new(rest, vec![])],
/// );
/// # Ok::<(), sagittal_core::Limit>(())
/// ```
pub fn left_factor(grammar: &Grammar) -> Result<Repair, Limit> {
    let mut draft = Draft::new(grammar);
    let mut done = 0;
    while let Some(&variable) = draft.order().get(done) {
        while let Some(leader) = repeated_leader(draft.alternatives(variable)) {
            factor_out(&mut draft, variable, leader)?;
        }
        done += 1;
    }
    draft.finish()
}

/// Returns the first symbol that is met at the start of a right side for the second time.
fn repeated_leader(alternatives: &[Vec<Symbol>]) -> Option<Symbol> {
    let mut seen = FxHashSet::default();
    alternatives.iter().filter_map(|right| right.first().copied()).find(|&leader| !seen.insert(leader))
}

/// Replaces the right sides that begin with `leader` by one, in the place of the first of them.
fn factor_out(draft: &mut Draft, variable: VariableId, leader: Symbol) -> Result<(), Limit> {
    let new = draft.add_variable(variable);
    let alternatives = draft.alternatives(variable);
    let is_led = |right: &&Vec<Symbol>| right.first() == Some(&leader);
    let prefix = alternatives.iter().filter(is_led).map(Vec::as_slice).reduce(common_prefix);
    let prefix = prefix.expect("some right sides begin with the leader").to_vec();

    let mut kept = Alternatives::new();
    let mut rests = Alternatives::new();
    for right in alternatives {
        if !is_led(&right) {
            kept.push(right.clone());
            continue;
        }
        if rests.is_empty() {
            kept.push([&prefix[..], &[Symbol::Variable(new)]].concat());
        }
        rests.push(right[prefix.len()..].to_vec());
    }
    draft.record(Change::Factor(variable, new, prefix), vec![(variable, kept), (new, rests)])
}

fn common_prefix<'a>(first: &'a [Symbol], second: &'a [Symbol]) -> &'a [Symbol] {
    &first[..first.iter().zip(second).take_while(|(a, b)| a == b).count()]
}
