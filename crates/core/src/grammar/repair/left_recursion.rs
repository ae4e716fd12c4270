//! Removes left recursion by Paull's method: substitute until it is direct, then turn it into right recursion.

use super::clean::drop_unproductive;
use super::corners::{cycles, left_recursive};
use super::{Alternatives, Change, Draft, Repair, push_checked};
use crate::Limit;
use crate::grammar::{Grammar, Shortest, Symbol, VariableId};

/// The method is only sure to work without ε-rules and cycles. It often works with them too, and then gives a far
/// smaller grammar, so they are removed only when it does not.
pub fn remove_left_recursion(grammar: &Grammar) -> Result<Repair, Limit> {
    let mut draft = Draft::new(grammar);
    if left_recursive(grammar).is_empty() {
        return draft.finish();
    }
    prune(&mut draft)?;
    unroll_all(&mut draft)?;
    if !left_recursive(&draft.current()?).is_empty() {
        draft = Draft::new(grammar);
        prune(&mut draft)?;
        drop_epsilon_rules(&mut draft)?;
        prune(&mut draft)?;
        merge_cycles(&mut draft)?;
        unroll_all(&mut draft)?;
    }
    draft.finish()
}

/// Leaves every non-terminal a rule that is not left-recursive.
fn prune(draft: &mut Draft) -> Result<(), Limit> {
    let current = draft.current()?;
    let (shortest, mut is_used) = (Shortest::of(&current), vec![false; draft.names.len()]);
    let used = current.rules().iter().flat_map(|rule| rule.variables().chain([rule.head()]));
    used.for_each(|variable| is_used[variable.index()] = true);
    let dropped: Vec<_> =
        current.variables().filter(|&it| is_used[it.index()] && shortest.rule(it).is_none()).collect();
    if dropped.is_empty() { Ok(()) } else { drop_unproductive(draft, &shortest, dropped) }
}

fn unroll_all(draft: &mut Draft) -> Result<(), Limit> {
    for group in left_recursive(&draft.current()?) {
        for (rank, &variable) in group.iter().enumerate() {
            let mut next = 0;
            while let Some(earlier) = earliest_leader(draft.rights(variable), &group[next..rank]) {
                substitute(draft, variable, group[next + earlier])?;
                next += earlier + 1;
            }
            unroll(draft, variable)?;
        }
    }
    Ok(())
}

/// The index of the first of some non-terminals, which are in order, that begins a right side.
fn earliest_leader(rights: &[Vec<Symbol>], among: &[VariableId]) -> Option<usize> {
    rights.iter().filter_map(|right| among.binary_search(&right.first()?.variable()?).ok()).min()
}

fn substitute(draft: &mut Draft, variable: VariableId, leader: VariableId) -> Result<(), Limit> {
    let (mut rights, mut size) = (Vec::new(), 0);
    for right in draft.rights(variable) {
        match right.strip_prefix(&[Symbol::Variable(leader)]) {
            Some(rest) => {
                for start in draft.rights(leader) {
                    push_checked(&mut rights, &mut size, [start, rest].concat())?;
                }
            }
            None => rights.push(right.clone()),
        }
    }
    draft.record(Change::Substitute(variable, leader), vec![(variable, rights)])
}

fn unroll(draft: &mut Draft, variable: VariableId) -> Result<(), Limit> {
    let itself = [Symbol::Variable(variable)];
    let mut rights = draft.rights(variable).to_vec();
    if let Some(at) = rights.iter().position(|right| *right == itself) {
        rights.remove(at);
        draft.record(Change::DropLoop(variable), vec![(variable, rights.clone())])?;
    }
    if !rights.iter().any(|right| right.starts_with(&itself)) {
        return Ok(());
    }
    let new = draft.add_variable(variable);
    let (mut starts, mut repeats) = (Vec::new(), Vec::new());
    for right in &rights {
        match right.strip_prefix(&itself) {
            Some(rest) => repeats.push([rest, &[Symbol::Variable(new)]].concat()),
            None => starts.push([right, &[Symbol::Variable(new)][..]].concat()),
        }
    }
    repeats.push(Vec::new());
    draft.record(Change::Unroll(variable, new), vec![(variable, starts), (new, repeats)])
}

fn drop_epsilon_rules(draft: &mut Draft) -> Result<(), Limit> {
    let (shortest, variables, axiom) = (Shortest::of(&draft.current()?), draft.order.clone(), draft.start);
    if shortest.is_nullable(Symbol::Variable(axiom)) {
        let new = draft.add_variable(axiom);
        draft.order.retain(|&variable| variable != new);
        draft.order.insert(0, new);
        draft.start = new;
        draft.record(Change::NewAxiom(new), vec![(new, vec![vec![Symbol::Variable(axiom)], Vec::new()])])?;
    }
    for variable in variables {
        let mut rights = Alternatives::new();
        for right in draft.rights(variable) {
            let mut versions = vec![Vec::new()];
            for &symbol in right {
                let without = if shortest.is_nullable(symbol) { versions.clone() } else { Vec::new() };
                versions.iter_mut().for_each(|version| version.push(symbol));
                versions.extend(without);
                Limit::Rules.check(rights.len() + versions.len())?;
                Limit::GrammarSize.check(versions.len() * versions[0].len())?;
            }
            rights.extend(versions.into_iter().filter(|version| !version.is_empty()));
        }
        if rights != draft.rights(variable) {
            draft.record(Change::DropEpsilon(variable), vec![(variable, rights)])?;
        }
    }
    Ok(())
}

fn merge_cycles(draft: &mut Draft) -> Result<(), Limit> {
    let only = |right: &Vec<Symbol>| if let [Symbol::Variable(only)] = right[..] { Some(only.index()) } else { None };
    let units = |variable| draft.rights(VariableId::new(variable)).iter().filter_map(only).collect();
    let units: Vec<Vec<_>> = (0..draft.names.len()).map(units).collect();
    for mut group in cycles(&units).into_iter().filter(|group| group.len() > 1) {
        let members = group.clone();
        group.swap(0, members.binary_search(&draft.start).unwrap_or(0));
        let is_member = |variable: VariableId| members.binary_search(&variable).is_ok();
        let kept = Symbol::Variable(group[0]);
        let rename = |right: &Vec<Symbol>| -> Vec<_> {
            right.iter().map(|&symbol| if symbol.variable().is_some_and(is_member) { kept } else { symbol }).collect()
        };
        let merged = |&variable: &VariableId| {
            let rights = match is_member(variable) {
                true if variable != group[0] => Vec::new(),
                true => group.iter().flat_map(|&it| draft.rights(it)).map(rename).filter(|it| *it != [kept]).collect(),
                false => draft.rights(variable).iter().map(rename).collect(),
            };
            (variable, rights)
        };
        let rewritten = draft.order.iter().map(merged).collect();
        draft.record(Change::MergeCycle(group), rewritten)?;
    }
    Ok(())
}
