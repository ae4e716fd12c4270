//! States the identity that a rewriting applies, in the very shape in which it applies it.
//!
//! A [`Law`] is a family of identities, such as EE\* = E⁺ and E\*E = E⁺. A student must see the one that was used, and
//! what each of its variables stands for. That is worked out here on demand, at the cost of a pass over the operands.

use super::algebra::Operator;
use super::pattern::{Part, Pattern};
use super::{Algebra, Form, Law, Rewriting};

/// An identity is an equality between two patterns, with the place where a rewriting applies it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Identity {
    /// This side is replaced.
    pub left: Pattern,
    /// This side takes its place.
    pub right: Pattern,
    /// These are the variables, in the order of their numbers. An identity between constants has none.
    pub variables: Vec<Pattern>,
    /// The identity holds provided that each of these accepts ε.
    pub nullable: Vec<Pattern>,
    /// The identity holds provided that the first of these is included in the second.
    pub inclusion: Option<(Pattern, Pattern)>,
    /// This is the whole expression before the rewriting, with what is about to change marked.
    pub before: Pattern,
    /// This is the whole expression afterwards, with what has changed marked.
    pub after: Pattern,
}

impl Algebra {
    /// Returns the identity that a rewriting of this algebra applies.
    pub fn identity(&self, step: &Rewriting) -> Identity {
        let mut generaliser =
            Generaliser { algebra: self, variables: Vec::new(), nullable: Vec::new(), inclusion: None };
        let (left, right) = generaliser.sides(step);
        let (site_before, site_after) = self.site_around(step, &left, &right);
        Identity {
            left: Pattern::of(left),
            right: Pattern::of(right),
            variables: generaliser.variables.into_iter().map(Pattern::of).collect(),
            nullable: generaliser.nullable.into_iter().map(Pattern::of).collect(),
            inclusion: generaliser.inclusion.map(|(small, large)| (Pattern::of(small), Pattern::of(large))),
            before: Pattern::replacing(step.before, step.site, site_before),
            after: Pattern::replacing(step.before, step.site, site_after),
        }
    }

    /// Returns the site before and after, with each side of the identity among the operands that it leaves alone.
    fn site_around(&self, step: &Rewriting, left: &Part, right: &Part) -> (Part, Part) {
        let changed = |part: &Part| Part::Changed(Box::new(part.clone()));
        let matched = &step.rewrite.operands;
        let (Some(&first), Part::Applied(_, left_operands)) = (matched.first(), left) else {
            return (changed(left), changed(right));
        };
        let are_neighbours = matched.last() == Some(&(first + matched.len() - 1));
        let mut before = Vec::new();
        let mut after = Vec::new();
        for (index, &operand) in self.operands(step.site).iter().enumerate() {
            let Ok(rank) = matched.binary_search(&index) else {
                before.push(Part::Form(operand));
                after.push(Part::Form(operand));
                continue;
            };
            if rank == 0 {
                after.push(changed(right));
            }
            if !are_neighbours {
                before.push(changed(&left_operands[rank]));
            } else if rank == 0 {
                before.push(changed(left));
            }
        }
        let operator = self.operator(step.site);
        (Part::joined(operator, before), Part::joined(operator, after))
    }
}

/// A generaliser puts variables in the place of the forms that a law does not look into.
struct Generaliser<'a> {
    algebra: &'a Algebra,
    variables: Vec<Part>,
    nullable: Vec<Part>,
    inclusion: Option<(Part, Part)>,
}

impl Generaliser<'_> {
    fn sides(&mut self, step: &Rewriting) -> (Part, Part) {
        let algebra = self.algebra;
        let left = step.rewrite.left;
        let right = step.rewrite.right;
        let operands = algebra.operands(left);
        let inside = |form| algebra.operands(form)[0];
        match step.rewrite.law {
            Law::EmptyAbsorbs => (self.around_empty(left), Part::Form(Algebra::EMPTY)),
            Law::EmptyIsNeutral | Law::EpsilonIsNeutral | Law::Idempotence => self.in_one_variable(right, left, right),
            Law::RepeatedConstant | Law::SmallPower => self.in_one_variable(operands[0], left, right),
            Law::RepeatedRepetition | Law::DoubleComplement => self.in_one_variable(inside(operands[0]), left, right),
            Law::TwoStars | Law::NoneOrMore => self.in_one_variable(inside(right), left, right),
            Law::OneOrMore => self.one_or_more(operands, inside(right)),
            Law::AcceptsEpsilon if operands.len() == 1 => {
                let sides = self.in_one_variable(operands[0], left, right);
                self.nullable.clone_from(&self.variables);
                sides
            }
            Law::AcceptsEpsilon => self.beside_star(operands, right),
            Law::UnderStar => self.under_star(operands[0]),
            Law::Denesting => self.denesting(operands),
            Law::Absorption => self.absorption(operands, right),
            Law::Distributivity => self.common_factors(operands, right),
        }
    }

    /// Returns a new variable that stands for a product. ε and ∅ stand for themselves.
    fn variable(&mut self, factors: &[Form]) -> Part {
        let value = Part::joined(&Operator::Product, factors.iter().copied().map(Part::Form).collect());
        if matches!(factors, [] | [Algebra::EMPTY | Algebra::EPSILON]) {
            return value;
        }
        let variable = Part::Variable(self.variables.len(), Box::new(value));
        self.variables.push(variable.clone());
        variable
    }

    /// Serves the laws whose sides hold nothing but constants, operators and one form.
    fn in_one_variable(&mut self, value: Form, left: Form, right: Form) -> (Part, Part) {
        let variable = self.variable(&[value]);
        (self.with_variable(left, value, &variable), self.with_variable(right, value, &variable))
    }

    fn with_variable(&self, form: Form, value: Form, variable: &Part) -> Part {
        if form == value {
            return variable.clone();
        }
        let operands = self.algebra.operands(form).iter().map(|&operand| self.with_variable(operand, value, variable));
        Part::Applied(self.algebra.operator(form).clone(), operands.collect())
    }

    /// Returns E∅F, or E ∩ ∅ ∩ F.
    fn around_empty(&mut self, form: Form) -> Part {
        let operator = self.algebra.operator(form);
        let is_one_run = |first: &Form, next: &Form| {
            *operator == Operator::Product && *first != Algebra::EMPTY && *next != Algebra::EMPTY
        };
        let runs = self.algebra.operands(form).chunk_by(is_one_run);
        Part::Applied(operator.clone(), runs.map(|run| self.variable(run)).collect())
    }

    /// Returns EE\* = E⁺, or its mirror image.
    fn one_or_more(&mut self, factors: &[Form], body: Form) -> (Part, Part) {
        let variable = self.variable(&[body]);
        let is_star_first = self.algebra.under(Operator::Star, factors[0]) == Some(body);
        let left = pair(Operator::Product, star(variable.clone()), variable.clone(), is_star_first);
        (left, Part::Applied(Operator::Plus, vec![variable]))
    }

    /// Returns E\*F = E\*, or its mirror image, where F accepts ε and is included in E\*.
    fn beside_star(&mut self, factors: &[Form], starred: Form) -> (Part, Part) {
        let is_star_first = factors[0] == starred;
        let kept = star(self.variable(self.algebra.operands(starred)));
        let dropped = self.variable(&[factors[usize::from(is_star_first)]]);
        self.nullable.push(dropped.clone());
        self.inclusion = Some((dropped.clone(), kept.clone()));
        (pair(Operator::Product, kept.clone(), dropped, is_star_first), kept)
    }

    /// Returns (E\*F\*)\* = (E|F)\*, or the like for the operands of `body`.
    fn under_star(&mut self, body: Form) -> (Part, Part) {
        let algebra = self.algebra;
        let mut operands = Vec::new();
        let mut members = Vec::new();
        for &operand in algebra.operands(body) {
            let operator = algebra.operator(operand);
            if operand == Algebra::EPSILON {
                operands.push(Part::Form(operand));
            } else if matches!(operator, Operator::Star | Operator::Plus | Operator::Optional) {
                let variable = self.variable(algebra.operands(operand));
                operands.push(Part::Applied(operator.clone(), vec![variable.clone()]));
                members.push(variable);
            } else {
                let variable = self.variable(&[operand]);
                if *algebra.operator(body) == Operator::Product {
                    self.nullable.push(variable.clone());
                }
                operands.push(variable.clone());
                members.push(variable);
            }
        }
        (star(Part::Applied(algebra.operator(body).clone(), operands)), star(Part::joined(&Operator::Union, members)))
    }

    /// Returns (E\*F)\*E\* = (E|F)\*, or its mirror image.
    fn denesting(&mut self, factors: &[Form]) -> (Part, Part) {
        let algebra = self.algebra;
        let body = |index: usize| algebra.factors(algebra.operands(factors[index])[0]);
        let is_nested_first = body(0)[0] == factors[1];
        let nested = body(usize::from(!is_nested_first));
        let repeated = self.variable(algebra.operands(factors[usize::from(is_nested_first)]));
        let parting = self.variable(if is_nested_first { &nested[1..] } else { &nested[..nested.len() - 1] });
        let block = pair(Operator::Product, star(repeated.clone()), parting.clone(), is_nested_first);
        let left = pair(Operator::Product, star(block), star(repeated.clone()), is_nested_first);
        (left, star(Part::Applied(Operator::Union, vec![repeated, parting])))
    }

    /// Returns E|F = E, or its mirror image, where F is included in E.
    fn absorption(&mut self, members: &[Form], large: Form) -> (Part, Part) {
        let is_large_first = members[0] == large;
        let small = members[usize::from(is_large_first)];
        let kept = self.variable(&[large]);
        let dropped = self.variable(&[small]);
        if small == Algebra::EPSILON {
            self.nullable.push(kept.clone());
        } else {
            self.inclusion = Some((dropped.clone(), kept.clone()));
        }
        (pair(Operator::Union, kept.clone(), dropped, is_large_first), kept)
    }

    /// Returns EF|EG = E(F|G), or its mirror image. All the factors of `factored` but one are the common ones.
    fn common_factors(&mut self, members: &[Form], factored: Form) -> (Part, Part) {
        let algebra = self.algebra;
        let factors = algebra.factors(factored);
        let shared = factors.len() - 1;
        let is_prefix = members.iter().all(|&member| algebra.factors(member).starts_with(&factors[..shared]));
        let common = self.variable(if is_prefix { &factors[..shared] } else { &factors[1..] });
        let mut products = Vec::new();
        let mut rests = Vec::new();
        for &member in members {
            let own = algebra.factors(member);
            let rest = self.variable(if is_prefix { &own[shared..] } else { &own[..own.len() - shared] });
            if own.len() == shared {
                products.push(common.clone());
            } else {
                products.push(pair(Operator::Product, common.clone(), rest.clone(), is_prefix));
            }
            rests.push(rest);
        }
        let right = pair(Operator::Product, common, Part::Applied(Operator::Union, rests), is_prefix);
        (Part::Applied(Operator::Union, products), right)
    }
}

fn star(operand: Part) -> Part {
    Part::Applied(Operator::Star, vec![operand])
}

/// Applies an operator to two operands, in the order given or in the other.
fn pair(operator: Operator, one: Part, other: Part, is_in_order: bool) -> Part {
    Part::Applied(operator, if is_in_order { vec![one, other] } else { vec![other, one] })
}
