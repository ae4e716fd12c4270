//! The laws of a union: those that drop a member, and then those that take a common factor out of several.

use super::{Law, MAX_PAIRWISE, Match, Side, duplicates, neutral_operand, repeated_operand};
use crate::regex::algebra::{Algebra, Form, Operator};

const WORK_PER_PAIR: usize = 30;
const WORK_PER_FACTOR: usize = 4;

impl Algebra {
    /// Returns the first law that applies to the members of a union.
    pub(super) fn match_union(&mut self, members: &[Form]) -> Option<Match> {
        neutral_operand(members, Algebra::EMPTY, Law::EmptyIsNeutral)
            .or_else(|| repeated_operand(members))
            .or_else(|| self.match_epsilon_and_plus(members))
            .or_else(|| self.match_included_member(members))
            .or_else(|| self.match_common_factors(members, Side::Left))
            .or_else(|| self.match_common_factors(members, Side::Right))
    }

    /// Matches ε|e⁺ = e*.
    fn match_epsilon_and_plus(&mut self, members: &[Form]) -> Option<Match> {
        let epsilon = members.iter().position(|&member| member == Algebra::EPSILON)?;
        let plus = members.iter().position(|&member| *self.operator(member) == Operator::Plus)?;
        let body = self.operands(members[plus])[0];
        Some(Match::of_pair(Law::NoneOrMore, epsilon, plus, self.star(body)))
    }

    /// Matches e|f = f, where f plainly includes e.
    fn match_included_member(&mut self, members: &[Form]) -> Option<Match> {
        if members.len() > MAX_PAIRWISE {
            return None;
        }
        self.count_work(WORK_PER_PAIR * members.len() * members.len());
        for (i, &large) in members.iter().enumerate() {
            for (j, &small) in members.iter().enumerate() {
                if i != j && self.plainly_includes(large, small) {
                    return Some(Match::of_pair(Law::Absorption, i, j, large));
                }
            }
        }
        None
    }

    /// Takes the factors that they share on one side out of all the members that have the same outermost factor there.
    fn match_common_factors(&mut self, members: &[Form], side: Side) -> Option<Match> {
        // With the factors listed from that side, what is shared is always a prefix.
        let factors: Vec<_> = members.iter().map(|&member| listed_from(side, self.factors(member))).collect();
        self.count_work(WORK_PER_FACTOR * factors.iter().map(Vec::len).sum::<usize>());
        let outermost: Vec<_> = factors.iter().map(|of_member| of_member[0]).collect();
        for group in duplicates(&outermost) {
            let model = &factors[group[0]];
            let is_shared = |at: &usize| group.iter().all(|&member| factors[member].get(*at) == Some(&model[*at]));
            let shared = (0..model.len()).take_while(is_shared).count();
            let common = self.product_from(side, &model[..shared]);
            let rests: Vec<_> =
                group.iter().map(|&member| self.product_from(side, &factors[member][shared..])).collect();
            if self.is_worth_factoring(common, &rests) {
                let sum = self.union(&rests);
                let replacement = self.product_from(side, &[common, sum]);
                return Some(Match { law: Law::Distributivity, operands: group, replacement });
            }
        }
        None
    }

    /// Returns the product of factors that are listed from one side.
    fn product_from(&mut self, side: Side, factors: &[Form]) -> Form {
        self.product(&listed_from(side, factors.to_vec()))
    }

    /// Tells whether factoring pays. Saving one letter is not worth an ε that stays, as in a|ab = a(ε|b).
    fn is_worth_factoring(&self, common: Form, rests: &[Form]) -> bool {
        let letters_saved = self.letters(common) * (rests.len() - 1);
        let swallows_epsilon = |&rest: &Form| {
            rest != Algebra::EPSILON && (self.is_nullable(rest) || *self.operator(rest) == Operator::Plus)
        };
        let leaves_epsilon = rests.contains(&Algebra::EPSILON) && !rests.iter().any(swallows_epsilon);
        letters_saved > 1 || !leaves_epsilon
    }
}

/// Reverses the factors for the right side. Doing it twice gives them back.
fn listed_from(side: Side, mut factors: Vec<Form>) -> Vec<Form> {
    if side == Side::Right {
        factors.reverse();
    }
    factors
}
