//! A quick test that one expression has every word of another.
//!
//! Deciding inclusion takes automata, and a student could not check it by eye. This test goes by shapes alone, a few
//! levels deep. When it says yes, that is true; when it says no, nothing is known.

use super::MAX_PAIRWISE;
use crate::regex::algebra::{Algebra, Form, Operator};

/// The test looks so many levels down.
const MAX_DEPTH: usize = 4;

impl Algebra {
    /// Tells whether the shapes alone show that `large` has every word of `small`.
    pub(super) fn plainly_includes(&self, large: Form, small: Form) -> bool {
        self.includes(large, small, MAX_DEPTH)
    }

    fn includes(&self, large: Form, small: Form, depth: usize) -> bool {
        use Operator::{Optional, Plus, Product, Star, Union};
        if large == small || (small == Algebra::EPSILON && self.is_nullable(large)) {
            return true;
        }
        let of_large = self.operands(large);
        let of_small = self.operands(small);
        if depth == 0 || of_large.len().max(of_small.len()) > MAX_PAIRWISE {
            return false;
        }
        let includes_each_operand = || of_small.iter().all(|&operand| self.includes(large, operand, depth - 1));
        match (self.operator(large), self.operator(small)) {
            (_, Union) => includes_each_operand(),
            // A repetition is closed under these operators.
            (Star, Product | Star | Plus | Optional) | (Plus, Product | Plus) if includes_each_operand() => true,
            (Star | Plus | Optional | Union, _) => of_large.iter().any(|&part| self.includes(part, small, depth - 1)),
            (Product, _) => self.includes_factorwise(of_large, &self.factors(small), depth - 1),
            _ => false,
        }
    }

    /// Tells whether each of the small factors lies in one of the large ones, in order, while the others accept ε.
    fn includes_factorwise(&self, large: &[Form], small: &[Form], depth: usize) -> bool {
        let mut matched = 0;
        for &factor in large {
            if matched < small.len() && self.includes(factor, small[matched], depth) {
                matched += 1;
            } else if !self.is_nullable(factor) {
                return false;
            }
        }
        matched == small.len()
    }
}
