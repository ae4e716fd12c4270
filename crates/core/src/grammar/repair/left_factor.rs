//! Factors out what the right sides of a non-terminal begin with.

use rustc_hash::FxHashSet;

use super::{Alternatives, Change, Draft, Repair};
use crate::Limit;
use crate::grammar::{Grammar, Symbol};

pub fn left_factor(grammar: &Grammar) -> Result<Repair, Limit> {
    let (mut draft, mut done) = (Draft::new(grammar), 0);
    while let Some(&variable) = draft.order.get(done) {
        let (rights, mut seen) = (draft.rights(variable), FxHashSet::default());
        let Some(&shared) = rights.iter().filter_map(|right| right.first()).find(|&&first| !seen.insert(first)) else {
            done += 1;
            continue;
        };
        let is_alike = |right: &&Vec<Symbol>| right.first() == Some(&shared);
        let (alike, mut kept): (Vec<_>, Vec<_>) = rights.iter().partition(is_alike);
        let common = |right: &&Vec<Symbol>| right.iter().zip(alike[0]).take_while(|(a, b)| a == b).count();
        let prefix = alike[0][..alike.iter().map(common).min().unwrap_or(1)].to_vec();
        let rests = alike.iter().map(|right| right[prefix.len()..].to_vec()).collect();
        let at = rights.iter().position(|right| is_alike(&right)).unwrap_or(0);
        kept.insert(at, &prefix);
        let mut kept: Alternatives = kept.into_iter().cloned().collect();
        let new = draft.add_variable(variable);
        kept[at].push(Symbol::Variable(new));
        draft.record(Change::Factor(variable, new, prefix), vec![(variable, kept), (new, rests)])?;
    }
    draft.finish()
}
