//! FOLLOW, as a table with a row for each non-terminal.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::rounds::{Fact, Feed, Member, Rounds};
use super::{First, Grammar, Shortest, Symbol, Tree, VariableId};
use crate::Limit;

/// A place of a non-terminal X in a rule Y → αXβ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Occurrence {
    pub rule: usize,
    /// The length of α.
    pub at: usize,
}

/// Why a member is in FOLLOW(X).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FollowCause {
    /// X is the axiom, and the member is the end.
    Axiom,
    /// It is in FIRST(β).
    Begins(Occurrence),
    /// It is in FOLLOW(Y), and β derives ε.
    Inherited(Occurrence),
}

/// Round 0 knows only that the end follows the axiom.
#[derive(Clone, Debug)]
pub struct Follow {
    grammar: Grammar,
    rounds: Rounds,
    occurrences: Vec<Vec<Occurrence>>,
}

impl Follow {
    pub fn of(grammar: &Grammar, first: &First) -> Result<Follow, Limit> {
        let (mut occurrences, mut feeds) = (vec![Vec::new(); grammar.names().len()], Vec::new());
        // A cause is twice the rank of the occurrence, plus one when it is inherited.
        let mut begun = Vec::new();
        for (index, rule) in grammar.rules().iter().enumerate() {
            for (at, variable) in
                rule.right.iter().enumerate().filter_map(|(at, symbol)| Some((at, symbol.variable()?)))
            {
                let (to, rest) = (variable.index(), first.suffix(index, at + 1));
                let cause = 2 * occurrences[to].len() as u32;
                occurrences[to].push(Occurrence { rule: index, at });
                begun.push((to, rest, cause));
                if first.rounds().holds(rest, None) {
                    feeds.push(Feed {
                        from: rule.head().index(),
                        to,
                        guard: None,
                        passes_none: true,
                        cause: cause + 1,
                    });
                }
            }
        }
        let letters = begun.into_iter().flat_map(|(to, rest, cause)| {
            let letters = first.rounds().members(rest).filter(Option::is_some);
            letters.map(move |member| (to, Fact { member, round: 1, cause }))
        });
        let end = (grammar.start().index(), Fact { member: None, round: 0, cause: 0 });
        let rounds = Rounds::solve(
            (occurrences.len(), grammar.alphabet().len()),
            &feeds,
            &mut [end].into_iter().chain(letters),
        )?;
        Ok(Follow { grammar: grammar.clone(), rounds, occurrences })
    }

    /// A non-terminal's row is its index.
    pub fn rounds(&self) -> &Rounds {
        &self.rounds
    }

    pub fn occurrences(&self, variable: VariableId) -> &[Occurrence] {
        &self.occurrences[variable.index()]
    }

    pub fn cause(&self, variable: VariableId, member: Member) -> Option<FollowCause> {
        let fact = self.rounds.fact(variable.index(), member)?;
        let occurrence = || self.occurrences(variable)[fact.cause as usize / 2];
        Some(match (fact.round, fact.cause % 2) {
            (0, _) => FollowCause::Axiom,
            (_, 0) => FollowCause::Begins(occurrence()),
            _ => FollowCause::Inherited(occurrence()),
        })
    }

    /// Why a member is in FOLLOW(X): a derivation in which it comes just after a leaf X, and that leaf.
    /// It starts from the axiom, unless the rule that brings the member is out of the axiom's reach.
    pub fn why(&self, first: &First, variable: VariableId, member: Member) -> Result<(Tree, usize), Limit> {
        let (mut path, mut top) = (Vec::new(), variable);
        while let Some(cause @ (FollowCause::Begins(place) | FollowCause::Inherited(place))) = self.cause(top, member) {
            let begins = matches!(cause, FollowCause::Begins(_));
            path.push((place, member.filter(|_| begins)));
            top = self.grammar.rules()[place.rule].head();
            if begins {
                break;
            }
        }
        let (mut tree, mut node) = leading_to(&self.grammar, top)?;
        for (place, wanted) in path.into_iter().rev() {
            let children = tree.expand(&self.grammar, node, place.rule)?;
            node = children.start + place.at;
            let rules = first.rules_towards(&self.grammar.rules()[place.rule].right[place.at + 1..], wanted)?;
            tree.expand_leftmost(&self.grammar, node + 1..children.end, &rules)?;
        }
        Ok((tree, node))
    }
}

/// A tree from the axiom with a leaf for a non-terminal and as few letters round it as can be, or else that leaf alone.
pub(super) fn leading_to(grammar: &Grammar, variable: VariableId) -> Result<(Tree, usize), Limit> {
    let (shortest, count) = (Shortest::of(grammar), grammar.names().len());
    // An unproductive symbol is a last resort: it counts as more letters than any tree can hold.
    let too_many = Limit::Derivation.value();
    let length = |symbol: &Symbol| shortest.length(&[*symbol]).map_or(too_many, |length| length.min(too_many));
    let (mut around, mut brought_by) = (vec![usize::MAX; count], vec![None; count]);
    let mut pending = BinaryHeap::from([Reverse((0, grammar.start().index()))]);
    around[grammar.start().index()] = 0;
    while let Some(Reverse((letters, head))) = pending.pop() {
        if letters > around[head] {
            continue;
        }
        for &rule in grammar.rules_of(VariableId::new(head)) {
            let right = &grammar.rules()[rule].right;
            let total: usize = right.iter().map(length).sum();
            for (at, symbol) in right.iter().enumerate() {
                let letters = letters.saturating_add(total - length(symbol));
                if let Some(next) = symbol.variable().map(VariableId::index).filter(|&next| letters < around[next]) {
                    (around[next], brought_by[next]) = (letters, Some(Occurrence { rule, at }));
                    pending.push(Reverse((letters, next)));
                }
            }
        }
    }
    let (mut path, mut top) = (Vec::new(), variable);
    while let Some(place) = brought_by[top.index()] {
        path.push(place);
        top = grammar.rules()[place.rule].head();
    }
    let (mut tree, mut node) = (Tree::new(&[Symbol::Variable(top)]), 0);
    for place in path.into_iter().rev() {
        node = tree.expand(grammar, node, place.rule)?.start + place.at;
    }
    Ok((tree, node))
}
