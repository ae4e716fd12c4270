//! The laws of a product: those of its constants, and then those of a star and what stands beside it.

use super::{Law, Match, Side, absorbed_by_empty, neutral_operand};
use crate::regex::algebra::{Algebra, Form, Operator};

impl Algebra {
    /// Returns the first law that applies to the factors of a product.
    pub(super) fn match_product(&mut self, factors: &[Form]) -> Option<Match> {
        absorbed_by_empty(factors)
            .or_else(|| neutral_operand(factors, Algebra::EPSILON, Law::EpsilonIsNeutral))
            .or_else(|| self.match_any_star(factors))
    }

    fn match_any_star(&mut self, factors: &[Form]) -> Option<Match> {
        for at in 0..factors.len() {
            for side in [Side::Left, Side::Right] {
                if let Some(found) = self.match_beside_star(factors, at, side) {
                    return Some(found);
                }
            }
        }
        None
    }

    /// Looks at what stands on one side of the factor `at`, if that factor is a star.
    fn match_beside_star(&mut self, factors: &[Form], at: usize, side: Side) -> Option<Match> {
        let star = factors[at];
        let body = self.under(Operator::Star, star)?;
        let beside = match side {
            Side::Left => at.checked_sub(1)?,
            Side::Right => at + 1,
        };
        let neighbour = *factors.get(beside)?;

        // e*e* = e* and e*e⁺ = e⁺.
        if neighbour == star || self.under(Operator::Plus, neighbour) == Some(body) {
            return Some(Match::of_pair(Law::TwoStars, at, beside, neighbour));
        }

        // e*f = e* when f accepts ε and lies in e*.
        if self.is_nullable(neighbour) && self.plainly_includes(star, neighbour) {
            return Some(Match::of_pair(Law::AcceptsEpsilon, at, beside, star));
        }

        // e*e = e⁺, where the copy of e may be several factors.
        let body_factors = self.factors(body);
        self.count_work(body_factors.len());
        let copy = match side {
            Side::Left => at.saturating_sub(body_factors.len())..at,
            Side::Right => at + 1..at + 1 + body_factors.len(),
        };
        if factors.get(copy.clone()) == Some(&body_factors[..]) {
            let operands = (copy.start.min(at)..copy.end.max(at + 1)).collect();
            return Some(Match { law: Law::OneOrMore, operands, replacement: self.make(Operator::Plus, &[body]) });
        }

        // (e*f)*e* = (e|f)*, where the neighbour e* is also the factor at the far end of the body.
        let (&far_end, rest) = match side {
            Side::Left => body_factors.split_last()?,
            Side::Right => body_factors.split_first()?,
        };
        if far_end != neighbour {
            return None;
        }
        let e = self.under(Operator::Star, neighbour)?;
        let f = self.product(rest);
        let union = self.union(&[e, f]);
        Some(Match::of_pair(Law::Denesting, at, beside, self.star(union)))
    }
}
