//! The laws that simplify a derivative. They are exactly those that the pool applies by itself.

use sagittal_core::regex::{Pool, TermId};

use super::tree::everything;
use super::{Board, Reason, Rewritten, Sign, Tree};

impl Board<'_> {
    /// Applies a law at the top of a part whose own parts are simplified.
    pub(super) fn simplify(&self, tree: &mut Tree) -> Rewritten {
        let everything = everything(self.trace.pool());
        let operand = tree.parts.first()?.sign;
        match tree.sign {
            Sign::Product => absorb(tree, Pool::EMPTY, Reason::EmptyFactor)
                .or_else(|| drop_neutral(tree, Pool::EPSILON, Reason::EpsilonFactor)),
            Sign::Union => absorb(tree, everything, Reason::EverythingInUnion)
                .or_else(|| drop_neutral(tree, Pool::EMPTY, Reason::EmptyInUnion))
                .or_else(|| self.drop_repeats(tree, Reason::RepeatInUnion)),
            Sign::Intersection => absorb(tree, Pool::EMPTY, Reason::EmptyInIntersection)
                .or_else(|| drop_neutral(tree, everything, Reason::EverythingInIntersection))
                .or_else(|| self.drop_repeats(tree, Reason::RepeatInIntersection)),
            Sign::Complement if operand == Sign::Leaf(Pool::EMPTY) => {
                Some((Reason::ComplementOfConstant, Tree::leaf(everything)))
            }
            Sign::Complement if operand == Sign::Leaf(everything) => {
                Some((Reason::ComplementOfConstant, Tree::leaf(Pool::EMPTY)))
            }
            Sign::Star if operand == Sign::Leaf(Pool::EMPTY) || operand == Sign::Leaf(Pool::EPSILON) => {
                Some((Reason::StarOfConstant, Tree::leaf(Pool::EPSILON)))
            }
            Sign::Complement if operand == Sign::Complement => Some((Reason::DoubleComplement, innermost(tree))),
            Sign::Star if operand == Sign::Star => Some((Reason::DoubleStar, innermost(tree).under(Sign::Star))),
            Sign::Complement | Sign::Star | Sign::Plus | Sign::Optional => None,
            Sign::Leaf(_) | Sign::Name(_) | Sign::Derivative => None,
        }
    }

    /// Keeps only the first copy of the first member that has several.
    fn drop_repeats(&self, tree: &mut Tree, reason: Reason) -> Rewritten {
        let terms: Vec<_> = tree.parts.iter().map(|part| part.term(self.trace)).collect();
        let first =
            (0..terms.len()).find(|&index| terms[index].is_some() && terms[index + 1..].contains(&terms[index]))?;
        let mut kept = Vec::new();
        for (index, part) in tree.parts.iter_mut().enumerate() {
            let is_copy = terms[index] == terms[first];
            if is_copy {
                part.changes = true;
                part.variable = Some(0);
            }
            if !is_copy || index == first {
                kept.push(part.clone());
            }
        }
        Some((reason, Tree::joined(tree.sign, kept)))
    }
}

/// Replaces the whole by its absorbing part, if it has one.
fn absorb(tree: &mut Tree, absorbing: TermId, reason: Reason) -> Rewritten {
    set_apart(tree, absorbing)?;
    Some((reason, Tree::leaf(absorbing)))
}

/// Drops the neutral parts, if there are any.
fn drop_neutral(tree: &mut Tree, neutral: TermId, reason: Reason) -> Rewritten {
    let others = set_apart(tree, neutral)?;
    Some((reason, if others.is_empty() { Tree::leaf(neutral) } else { Tree::joined(tree.sign, others) }))
}

/// If a constant is among the parts, marks all the others as the law's variable, and returns them.
fn set_apart(tree: &mut Tree, constant: TermId) -> Option<Vec<Tree>> {
    let constant = Sign::Leaf(constant);
    tree.parts.iter().find(|part| part.sign == constant)?;
    let mut others = Vec::new();
    for part in &mut tree.parts {
        if part.sign != constant {
            part.variable = Some(0);
            others.push(part.clone());
        }
    }
    Some(others)
}

/// Marks what stands under a doubled operator as the law's variable, and returns it.
fn innermost(tree: &mut Tree) -> Tree {
    let operand = tree.part_at(&[0, 0]);
    operand.variable = Some(0);
    operand.clone()
}
