//! What is underlined, lit and coloured in a right side, so that it can be matched with the card of its change.

use sagittal_core::grammar::{Change, Symbol, VariableId};

use super::cards::{ALPHA, BETA, SOUGHT};
use super::{Phase, RepairLesson, StepChange};
use crate::marks::{Mark, Marks, WHOLE};

impl RepairLesson {
    /// Marks a right side of a non-terminal that a change is about to rewrite.
    pub(super) fn marks_before(&self, head: VariableId, right: &[Symbol], made: StepChange) -> Marks {
        let underlined = Marks::of(Mark::Underlined, WHOLE);
        let begins_with = |variable: VariableId| right.first() == Some(&Symbol::Variable(variable));
        match made.change {
            Change::Unroll(..) if begins_with(head) => underlined.and(Mark::Colour(ALPHA), 1..right.len()),
            Change::Unroll(..) => underlined.and(Mark::Colour(BETA), WHOLE),
            Change::Factor(_, _, prefix) if right.starts_with(prefix) => {
                underlined.and(Mark::Colour(ALPHA), 0..prefix.len()).and(Mark::Colour(BETA), prefix.len()..right.len())
            }
            Change::Substitute(_, leader) if begins_with(*leader) => {
                underlined.and(Mark::Colour(SOUGHT), 0..1).and(Mark::Colour(BETA), 1..right.len())
            }
            Change::DropLoop(_) if right.len() == 1 && begins_with(head) => underlined,
            Change::DropUnreachable(_) => underlined,
            Change::DropUnproductive(dropped) => underlined_if_holding(right, &|variable| dropped.contains(&variable)),
            Change::DropEpsilon(_) if right.is_empty() => underlined,
            Change::DropEpsilon(_) => {
                underlined_if_holding(right, &|variable| self.shortest.is_nullable(Symbol::Variable(variable)))
            }
            Change::MergeCycle(group) => {
                let merged = &group[1..];
                let marks = underlined_if_holding(right, &|variable| merged.contains(&variable));
                let is_loop = head == group[0] && right.len() == 1 && begins_with(head);
                if is_loop || merged.contains(&head) { marks.and(Mark::Underlined, WHOLE) } else { marks }
            }
            Change::Factor(..)
            | Change::Substitute(..)
            | Change::DropLoop(_)
            | Change::Productive(_)
            | Change::Reached(..)
            | Change::NewAxiom(_) => Marks::default(),
        }
    }

    /// Marks a right side of a non-terminal that a change has rewritten.
    pub(super) fn marks_after(&self, head: VariableId, right: &[Symbol], made: StepChange) -> Marks {
        let before = self.rights_before(head, made);
        if before.iter().any(|old| old == right) {
            return Marks::default();
        }
        let is_new_head = before.is_empty();
        let marks = Marks::lit_if(made.phase != Phase::Define || is_new_head);
        let all_but_last = 0..right.len().saturating_sub(1);
        match made.change {
            Change::Unroll(..) => marks.and(Mark::Colour(if is_new_head { ALPHA } else { BETA }), all_but_last),
            Change::Factor(..) if is_new_head => marks.and(Mark::Colour(BETA), WHOLE),
            Change::Factor(..) => marks.and(Mark::Colour(ALPHA), all_but_last),
            Change::Substitute(_, leader) => {
                let cut = self.substituted_length(before, *leader, right, made);
                marks.and(Mark::Colour(ALPHA), 0..cut).and(Mark::Colour(BETA), cut..right.len())
            }
            Change::Productive(_)
            | Change::DropUnproductive(_)
            | Change::Reached(..)
            | Change::DropUnreachable(_)
            | Change::NewAxiom(_)
            | Change::DropEpsilon(_)
            | Change::MergeCycle(_)
            | Change::DropLoop(_) => marks,
        }
    }

    /// Marks a right side that a change leaves as it is, but may rest on.
    pub(super) fn marks_of_evidence(&self, head: VariableId, right: &[Symbol], made: StepChange) -> Marks {
        let is_rule = |index: usize| {
            let rule = &self.source.grammar.rules()[index];
            rule.head() == head && rule.right == right
        };
        match *made.change {
            Change::Productive(rule) if is_rule(rule) => Marks::lit_if(true).and(Mark::Colour(ALPHA), WHOLE),
            Change::Reached(reached, rule) if is_rule(rule) => {
                with_sought(Marks::lit_if(true), right, &|variable| variable == reached)
            }
            Change::Substitute(_, leader) if leader == head => Marks::of(Mark::Colour(ALPHA), WHOLE),
            Change::DropEpsilon(variable) if variable == head => self.marks_before(head, right, made),
            Change::Productive(_)
            | Change::Reached(..)
            | Change::Substitute(..)
            | Change::DropUnproductive(_)
            | Change::DropUnreachable(_)
            | Change::NewAxiom(_)
            | Change::DropEpsilon(_)
            | Change::MergeCycle(_)
            | Change::DropLoop(_)
            | Change::Unroll(..)
            | Change::Factor(..) => Marks::default(),
        }
    }

    /// Returns how many symbols at the start of a new right side come from a rule of the leader that was replaced.
    fn substituted_length(
        &self,
        before: &[Vec<Symbol>],
        leader: VariableId,
        right: &[Symbol],
        made: StepChange,
    ) -> usize {
        let starts = self.rights_before(leader, made);
        let leader = [Symbol::Variable(leader)];
        let mut candidates = before.iter().filter_map(|old| right.strip_suffix(old.strip_prefix(&leader)?));
        candidates.find(|candidate| starts.iter().any(|start| start == candidate)).map_or(0, <[Symbol]>::len)
    }
}

/// Underlines a right side if it holds a non-terminal that is sought, and colours those.
fn underlined_if_holding(right: &[Symbol], is_sought: &dyn Fn(VariableId) -> bool) -> Marks {
    let marks = with_sought(Marks::default(), right, is_sought);
    if marks.is_empty() { marks } else { marks.and(Mark::Underlined, WHOLE) }
}

fn with_sought(mut marks: Marks, right: &[Symbol], is_sought: &dyn Fn(VariableId) -> bool) -> Marks {
    for (at, symbol) in right.iter().enumerate() {
        if symbol.variable().is_some_and(is_sought) {
            marks = marks.and(Mark::Colour(SOUGHT), at..at + 1);
        }
    }
    marks
}
