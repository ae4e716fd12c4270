//! Removes left recursion by Paull's method: substitute until it is direct, then turn it into right recursion.
//!
//! Each group of non-terminals that begin with one another is taken in order, A₁, A₂, …. In the rules of Aᵢ, a leading
//! Aⱼ with j < i gives way to its right sides, for each j in turn. Any left recursion of Aᵢ is then direct, and
//! Aᵢ → Aᵢα | β becomes Aᵢ → βAᵢ′ and Aᵢ′ → αAᵢ′ | ε. After that, Aᵢ begins only with later members of its group.
//!
//! The method is only sure to work without ε-rules and cycles. It often works with them too, and then gives a far
//! smaller grammar. So it is tried first as it is, and only if left recursion remains does the work start again:
//!
//! 1. The ε-rules are removed, behind a new axiom if the language has ε.
//! 2. The non-terminals that derive one another by unit rules are merged.
//! 3. Paull's method is applied.
//!
//! Substitution multiplies right sides, and a right side with k nullable symbols has 2ᵏ versions. So the result may be
//! exponentially large, and the limits are checked as right sides are made.

use super::clean::drop_unproductive;
use super::corners::{cycles, left_recursive};
use super::draft::{Draft, occurs_in_rules};
use super::{Alternatives, Change, Repair};
use crate::Limit;
use crate::grammar::{Grammar, Shortest, Symbol, VariableId};

/// Rewrites a grammar, which must be context-free, so that no non-terminal derives a string that begins with itself.
///
/// A grammar without left recursion takes no step.
///
/// # Errors
///
/// Returns [`Limit::Rules`] or [`Limit::GrammarSize`] when the grammar grows too large, and [`Limit::Memory`] when the
/// trace does.
///
/// # Examples
///
/// ```
/// use sagittal_core::grammar::{Grammar, Rule, Symbol, VariableId, left_recursive, remove_left_recursion};
/// use sagittal_core::{Alphabet, LetterId};
///
/// // S → Sa | b becomes S → bS' and S' → aS' | ε.
/// let a = Symbol::Terminal(LetterId::new(0));
/// let b = Symbol::Terminal(LetterId::new(1));
/// let s = VariableId::new(0);
/// let rules = vec![Rule::new(s, vec![Symbol::Variable(s), a]), Rule::new(s, vec![b])];
/// let grammar = Grammar::new(Alphabet::new(["a", "b"]), vec!["S".into()], s, rules)?;
/// assert_eq!(left_recursive(&grammar), [[s]]);
///
/// let repair = remove_left_recursion(&grammar)?;
/// let tail = VariableId::new(1);
/// assert_eq!(repair.alternatives(s, 1), [vec![b, Symbol::Variable(tail)]]);
/// assert_eq!(repair.alternatives(tail, 1), [vec![a, Symbol::Variable(tail)], vec![]]);
/// assert!(left_recursive(repair.result()).is_empty());
/// # Ok::<(), sagittal_core::Limit>(())
/// ```
pub fn remove_left_recursion(grammar: &Grammar) -> Result<Repair, Limit> {
    let mut draft = Draft::new(grammar);
    if left_recursive(grammar).is_empty() {
        return draft.finish();
    }
    prune(&mut draft)?;
    apply_paull(&mut draft)?;
    if left_recursive(&draft.current()?).is_empty() {
        return draft.finish();
    }

    draft = Draft::new(grammar);
    prune(&mut draft)?;
    drop_epsilon_rules(&mut draft)?;
    prune(&mut draft)?;
    merge_cycles(&mut draft)?;
    apply_paull(&mut draft)?;
    draft.finish()
}

/// Drops the unproductive non-terminals, if a rule has any. That leaves each of the others a way out of its recursion.
fn prune(draft: &mut Draft) -> Result<(), Limit> {
    let current = draft.current()?;
    let shortest = Shortest::of(&current);
    let occurs = occurs_in_rules(&current);
    let is_dropped = |&variable: &VariableId| occurs[variable.index()] && !shortest.is_productive(variable);
    let dropped: Vec<_> = current.variables().filter(is_dropped).collect();
    if dropped.is_empty() { Ok(()) } else { drop_unproductive(draft, &shortest, dropped) }
}

fn apply_paull(draft: &mut Draft) -> Result<(), Limit> {
    for group in left_recursive(&draft.current()?) {
        for (rank, &variable) in group.iter().enumerate() {
            // Each earlier member is substituted at most once, even if an ε-rule brings it back to the front.
            let mut earlier = &group[..rank];
            while let Some(index) = earliest_leader(draft.alternatives(variable), earlier) {
                substitute(draft, variable, earlier[index])?;
                earlier = &earlier[index + 1..];
            }
            drop_loop(draft, variable)?;
            unroll(draft, variable)?;
        }
    }
    Ok(())
}

/// Returns the index of the first of some non-terminals, which are in increasing order, that begins a right side.
fn earliest_leader(alternatives: &[Vec<Symbol>], among: &[VariableId]) -> Option<usize> {
    let leaders = alternatives.iter().filter_map(|right| right.first()?.variable());
    leaders.filter_map(|leader| among.binary_search(&leader).ok()).min()
}

/// Replaces `leader`, where it begins a right side of `variable`, by each of its own right sides.
fn substitute(draft: &mut Draft, variable: VariableId, leader: VariableId) -> Result<(), Limit> {
    let mut alternatives = Alternatives::new();
    let mut symbols_written = 0;
    for right in draft.alternatives(variable) {
        let Some(rest) = right.strip_prefix(&[Symbol::Variable(leader)]) else {
            alternatives.push(right.clone());
            continue;
        };
        for start in draft.alternatives(leader) {
            symbols_written += start.len() + rest.len();
            alternatives.push([start, rest].concat());
            Limit::Rules.check(alternatives.len())?;
            Limit::GrammarSize.check(symbols_written)?;
        }
    }
    draft.record(Change::Substitute(variable, leader), vec![(variable, alternatives)])
}

/// Drops X → X, if there is such a rule.
fn drop_loop(draft: &mut Draft, variable: VariableId) -> Result<(), Limit> {
    let mut alternatives = draft.alternatives(variable).to_vec();
    let Some(at) = alternatives.iter().position(|right| *right == [Symbol::Variable(variable)]) else { return Ok(()) };
    alternatives.remove(at);
    draft.record(Change::DropLoop(variable), vec![(variable, alternatives)])
}

/// Turns X → Xα | β into X → βX′ and X′ → αX′ | ε, if X has direct left recursion.
fn unroll(draft: &mut Draft, variable: VariableId) -> Result<(), Limit> {
    let itself = [Symbol::Variable(variable)];
    if !draft.alternatives(variable).iter().any(|right| right.starts_with(&itself)) {
        return Ok(());
    }
    let new = draft.add_variable(variable);
    let followed_by_new = |symbols: &[Symbol]| [symbols, &[Symbol::Variable(new)]].concat();
    let mut starts = Alternatives::new();
    let mut repeats = Alternatives::new();
    for right in draft.alternatives(variable) {
        match right.strip_prefix(&itself) {
            Some(rest) => repeats.push(followed_by_new(rest)),
            None => starts.push(followed_by_new(right)),
        }
    }
    repeats.push(Vec::new());
    draft.record(Change::Unroll(variable, new), vec![(variable, starts), (new, repeats)])
}

/// Leaves no ε-rule but that of a new axiom, which is on no right side.
fn drop_epsilon_rules(draft: &mut Draft) -> Result<(), Limit> {
    let shortest = Shortest::of(&draft.current()?);
    let old_variables = draft.order().to_vec();
    let old_axiom = Symbol::Variable(draft.start());
    if shortest.is_nullable(old_axiom) {
        let axiom = draft.add_axiom();
        draft.record(Change::NewAxiom(axiom), vec![(axiom, vec![vec![old_axiom], Vec::new()])])?;
    }
    for variable in old_variables {
        let mut alternatives = Alternatives::new();
        for right in draft.alternatives(variable) {
            add_non_empty_variants(right, &shortest, &mut alternatives)?;
        }
        if alternatives != draft.alternatives(variable) {
            draft.record(Change::DropEpsilon(variable), vec![(variable, alternatives)])?;
        }
    }
    Ok(())
}

/// Adds a right side with and without each of its nullable symbols, in every combination that leaves something.
fn add_non_empty_variants(right: &[Symbol], shortest: &Shortest, out: &mut Alternatives) -> Result<(), Limit> {
    // The first variant keeps every symbol, so it is the longest.
    let mut variants = vec![Vec::new()];
    for &symbol in right {
        let with_symbol = variants.len();
        if shortest.is_nullable(symbol) {
            variants.extend_from_within(..);
        }
        for variant in &mut variants[..with_symbol] {
            variant.push(symbol);
        }
        Limit::Rules.check(out.len() + variants.len())?;
        Limit::GrammarSize.check(variants.len() * variants[0].len())?;
    }
    out.extend(variants.into_iter().filter(|variant| !variant.is_empty()));
    Ok(())
}

/// Merges each group of non-terminals that derive one another by unit rules, and so have one language.
fn merge_cycles(draft: &mut Draft) -> Result<(), Limit> {
    let mut unit_targets = vec![Vec::new(); draft.order().len()];
    for &variable in draft.order() {
        for right in draft.alternatives(variable) {
            if let [Symbol::Variable(target)] = right[..] {
                unit_targets[variable.index()].push(target.index());
            }
        }
    }
    for group in cycles(&unit_targets) {
        if group.len() > 1 {
            merge(draft, &group)?;
        }
    }
    Ok(())
}

/// Merges non-terminals, which are in increasing order, into the axiom if it is one of them, and else into the first.
fn merge(draft: &mut Draft, group: &[VariableId]) -> Result<(), Limit> {
    let mut survivor_first = group.to_vec();
    if let Ok(axiom) = group.binary_search(&draft.start()) {
        survivor_first.swap(0, axiom);
    }
    let survivor = survivor_first[0];
    let is_member = |variable: VariableId| group.binary_search(&variable).is_ok();
    let rename =
        |&symbol: &Symbol| if symbol.variable().is_some_and(is_member) { Symbol::Variable(survivor) } else { symbol };
    let renamed_alternatives = |variable| -> Alternatives {
        draft.alternatives(variable).iter().map(|right| right.iter().map(rename).collect()).collect()
    };

    let mut rewritten = Vec::new();
    for &variable in draft.order() {
        let mut alternatives = Alternatives::new();
        if variable == survivor {
            for &member in &survivor_first {
                alternatives.extend(renamed_alternatives(member));
            }
            alternatives.retain(|right| *right != [Symbol::Variable(survivor)]);
        } else if !is_member(variable) {
            alternatives = renamed_alternatives(variable);
        }
        rewritten.push((variable, alternatives));
    }
    draft.record(Change::MergeCycle(survivor_first), rewritten)
}
