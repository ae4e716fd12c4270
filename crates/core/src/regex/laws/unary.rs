//! The laws of the operators that have one operand: complement, star, `⁺`, `?` and powers.

use super::Law;
use crate::regex::algebra::{Algebra, Form, Operator};

impl Algebra {
    /// Returns the first law that applies to an operator over its operand, and what the whole becomes.
    pub(super) fn match_unary(&mut self, operator: &Operator, operand: Form) -> Option<(Law, Form)> {
        use Operator::{Complement, Empty, Epsilon, Optional, Plus, Power, Product, Star, Union};
        let inner = self.operator(operand).clone();
        let is_nullable = self.is_nullable(operand);
        Some(match (operator, &inner) {
            (Complement, _) => (Law::DoubleComplement, self.under(Complement, operand)?),
            (Power(_, 0), _) => (Law::SmallPower, Algebra::EPSILON),
            (Power(1, 1), _) => (Law::SmallPower, operand),
            (Plus | Power(1.., _), Empty) => (Law::RepeatedConstant, Algebra::EMPTY),
            (_, Empty | Epsilon) => (Law::RepeatedConstant, Algebra::EPSILON),
            (_, Star) | (Plus, Plus) | (Optional, Optional) => (Law::RepeatedRepetition, operand),
            (Star | Plus | Optional, Plus | Optional) => {
                (Law::RepeatedRepetition, self.star(self.operands(operand)[0]))
            }
            (Optional, _) if is_nullable => (Law::AcceptsEpsilon, operand),
            (Plus, _) if is_nullable => (Law::AcceptsEpsilon, self.star(operand)),
            (Star, Union) => (Law::UnderStar, self.star_of_bare_operands(operand)?),
            // The factors all accept ε, so any one of them can be had alone, as in a union.
            (Star, Product) if is_nullable => (Law::UnderStar, self.star_of_bare_operands(operand)?),
            _ => return None,
        })
    }

    /// Returns the star of the union of a form's operands, without ε and without their own repetitions, which the star
    /// makes needless. Returns `None` when that changes nothing.
    fn star_of_bare_operands(&mut self, form: Form) -> Option<Form> {
        let mut members = Vec::new();
        for &operand in self.operands(form) {
            let is_repetition = matches!(self.operator(operand), Operator::Star | Operator::Plus | Operator::Optional);
            let bare = if is_repetition { self.operands(operand)[0] } else { operand };
            if bare != Algebra::EPSILON {
                members.push(bare);
            }
        }
        let union = self.union(&members);
        if union == form { None } else { Some(self.star(union)) }
    }
}
