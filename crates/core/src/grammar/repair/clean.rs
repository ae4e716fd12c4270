//! Removes the useless symbols: the unproductive ones first, since that can put others out of reach.

use super::{Change, Draft, Repair};
use crate::Limit;
use crate::grammar::{Grammar, Shortest, Symbol, VariableId, reachable};

pub fn clean(grammar: &Grammar) -> Result<Repair, Limit> {
    let (mut draft, shortest) = (Draft::new(grammar), Shortest::of(grammar));
    for rule in shortest.productive().iter().filter_map(|&variable| shortest.rule(variable)) {
        draft.record(Change::Productive(rule), Vec::new())?;
    }
    drop_unproductive(&mut draft, &shortest, grammar.variables().filter(|&it| shortest.rule(it).is_none()).collect())?;
    let mut is_reached = vec![false; grammar.names().len()];
    for (variable, rule) in reachable(grammar, &|rule| shortest.length(&grammar.rules()[rule].right).is_some()) {
        is_reached[variable.index()] = true;
        if let Some(rule) = rule {
            draft.record(Change::Reached(variable, rule), Vec::new())?;
        }
    }
    let is_lost = |variable: &VariableId| !is_reached[variable.index()] && shortest.rule(*variable).is_some();
    let lost: Vec<_> = grammar.variables().filter(is_lost).collect();
    let emptied = lost.iter().map(|&variable| (variable, Vec::new())).collect();
    draft.record(Change::DropUnreachable(lost), emptied)?;
    draft.finish()
}

pub(super) fn drop_unproductive(draft: &mut Draft, shortest: &Shortest, dropped: Vec<VariableId>) -> Result<(), Limit> {
    let is_kept = |right: &&Vec<Symbol>| shortest.length(right).is_some();
    let kept = |&variable: &VariableId| (variable, draft.rights(variable).iter().filter(is_kept).cloned().collect());
    let rewritten = draft.order.iter().map(kept).collect();
    draft.record(Change::DropUnproductive(dropped), rewritten)
}
