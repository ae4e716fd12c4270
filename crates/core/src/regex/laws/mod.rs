//! The identities of the course, each read in the direction that shortens.
//!
//! [`Algebra::rewrite`] finds the first law that applies at the top of a form. The laws of each operator are tried in a
//! fixed order, the plainest first. None adds a letter, and those that keep the letters remove a sign, so rewriting
//! ends. The result is short, but need not be the shortest.
//!
//! The laws go by the shapes of the operands, and never build an automaton. Most cost a pass over the operands or a
//! sort of them. Those that compare operands two by two give up past [`MAX_PAIRWISE`] of them.

mod inclusion;
mod product;
mod unary;
mod union;

use super::algebra::{Algebra, Form, Operator};

/// Laws that compare operands two by two are tried on up to so many operands.
const MAX_PAIRWISE: usize = 32;
const WORK_PER_OPERAND: usize = 20;

/// A law is an identity that a step of a simplification can cite.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Law {
    /// ∅e = e∅ = ∅, and ∅ ∩ e = ∅.
    EmptyAbsorbs,
    /// ∅|e = e.
    EmptyIsNeutral,
    /// εe = eε = e.
    EpsilonIsNeutral,
    /// e|e = e, and e ∩ e = e.
    Idempotence,
    /// ∅\* = ε\* = ε, and the like for `⁺`, `?` and powers.
    RepeatedConstant,
    /// (e\*)\* = e\*, and the like for `⁺` and `?`.
    RepeatedRepetition,
    /// e\*e\* = e\*.
    TwoStars,
    /// ee\* = e\*e = e⁺.
    OneOrMore,
    /// ε|e⁺ = e\*.
    NoneOrMore,
    /// ee\* = e\*, e⁺ = e\* and e? = e when e accepts ε.
    AcceptsEpsilon,
    /// (e\*|f\*)\* = (e\*f\*)\* = (ε|e|f)\* = (e|f)\*.
    UnderStar,
    /// (e\*f)\*e\* = e\*(fe\*)\* = (e|f)\*.
    Denesting,
    /// e|f = f when f plainly holds e.
    Absorption,
    /// ef|eg = e(f|g), and likewise on the right.
    Distributivity,
    /// ¬¬e = e.
    DoubleComplement,
    /// e⁰ = ε and e¹ = e.
    SmallPower,
}

/// A rewrite is a law applied at the top of a form. The instance of the law is `left` = `right`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rewrite {
    /// This law is applied.
    pub law: Law,
    /// These are the indices of the operands that it is about, in order. There are none when it is about the whole.
    pub operands: Vec<usize>,
    /// This is what the law replaces: those operands together, or the whole form.
    pub left: Form,
    /// This is what the law puts in its place.
    pub right: Form,
    /// This is the whole form afterwards.
    pub(super) result: Form,
}

/// A match is a law that applies to some operands of a product, a union or an intersection.
struct Match {
    law: Law,
    /// These are the indices of the operands that go, in increasing order.
    operands: Vec<usize>,
    /// This takes the place of the first of them.
    replacement: Form,
}

impl Match {
    /// Makes a match of two operands, whose indices may come in either order.
    fn of_pair(law: Law, i: usize, j: usize, replacement: Form) -> Match {
        Match { law, operands: vec![i.min(j), i.max(j)], replacement }
    }
}

/// Several laws come as two mirror images, which differ in the side that they look at.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Side {
    Left,
    Right,
}

impl Algebra {
    /// Applies the first law that applies at the top of a form, given that none applies below.
    pub(super) fn rewrite(&mut self, form: Form) -> Option<Rewrite> {
        let operator = self.operator(form).clone();
        let operands = self.operands(form).to_vec();
        self.count_work(WORK_PER_OPERAND * operands.len());
        let found = match operator {
            Operator::Product => self.match_product(&operands)?,
            Operator::Union => self.match_union(&operands)?,
            Operator::Intersection => absorbed_by_empty(&operands).or_else(|| repeated_operand(&operands))?,
            _ => {
                let (law, right) = self.match_unary(&operator, *operands.first()?)?;
                return Some(Rewrite { law, operands: Vec::new(), left: form, right, result: right });
            }
        };
        Some(self.apply(operator, &operands, found))
    }

    /// Builds both sides of the law's instance, and the form that it leaves.
    fn apply(&mut self, operator: Operator, operands: &[Form], found: Match) -> Rewrite {
        let matched: Vec<_> = found.operands.iter().map(|&index| operands[index]).collect();
        let left = self.make(operator.clone(), &matched);
        let mut remaining = Vec::new();
        for (index, &operand) in operands.iter().enumerate() {
            match found.operands.binary_search(&index) {
                Ok(0) => remaining.push(found.replacement),
                Ok(_) => {}
                Err(_) => remaining.push(operand),
            }
        }
        let result = self.make(operator, &remaining);
        Rewrite { law: found.law, operands: found.operands, left, right: found.replacement, result }
    }
}

/// Matches all the operands when one of them is ∅.
fn absorbed_by_empty(operands: &[Form]) -> Option<Match> {
    if !operands.contains(&Algebra::EMPTY) {
        return None;
    }
    Some(Match { law: Law::EmptyAbsorbs, operands: (0..operands.len()).collect(), replacement: Algebra::EMPTY })
}

/// Matches the first neutral operand with a neighbour, which is all that stays of the two.
fn neutral_operand(operands: &[Form], neutral: Form, law: Law) -> Option<Match> {
    let index = operands.iter().position(|&operand| operand == neutral)?;
    let neighbour = if index == 0 { 1 } else { index - 1 };
    Some(Match::of_pair(law, index, neighbour, operands[neighbour]))
}

/// Matches all the copies of an operand that occurs more than once.
fn repeated_operand(operands: &[Form]) -> Option<Match> {
    let copies = duplicates(operands).into_iter().next()?;
    Some(Match { law: Law::Idempotence, replacement: operands[copies[0]], operands: copies })
}

/// Returns the indices of each form that occurs more than once, the oldest form first.
fn duplicates(forms: &[Form]) -> Vec<Vec<usize>> {
    let mut by_form: Vec<_> = forms.iter().map(|form| form.index()).zip(0..).collect();
    by_form.sort_unstable();
    by_form
        .chunk_by(|(form, _), (next_form, _)| form == next_form)
        .filter(|copies| copies.len() > 1)
        .map(|copies| copies.iter().map(|&(_, index)| index).collect())
        .collect()
}
