//! A derivative as it is worked out on paper, before anything is simplified.
//!
//! [`derivatives`](super::derivatives()) goes straight to the normalised result. To show how, a [`Working`] starts as
//! Dₐ(e), and each line applies one rule to every derivative that is still pending. A last line drops ∅ and ε. Each
//! line costs a pass over the tree, whose leaves are shared terms of the pool.

use super::{Pool, Term, TermId};
use crate::LetterId;

/// A working is an expression in which some derivatives are still to be taken.
///
/// ```
/// use sagittal_core::regex::{Pool, Rule, Working};
/// use sagittal_core::{Alphabet, LetterId};
///
/// let mut pool = Pool::new(&Alphabet::new(["a"]));
/// let a = LetterId::new(0);
/// let letter = pool.letter(a);
/// let star = pool.star(letter);
///
/// // Dₐ(a*) = Dₐ(a) a* = ε a* = a*
/// let mut working = Working::Pending(star);
/// assert_eq!(working.apply_rules(&pool, a), [Rule::Star]);
/// assert_eq!(working.apply_rules(&pool, a), [Rule::Letter]);
/// assert!(working.drop_units());
/// assert_eq!(working, Working::Done(star));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Working {
    /// This is the derivative of a term, still to be taken.
    Pending(TermId),
    /// This is a term as it stands.
    Done(TermId),
    /// This is the union of the parts.
    Union(Vec<Working>),
    /// This is the intersection of the parts.
    Intersection(Vec<Working>),
    /// This is the concatenation of the parts.
    Product(Vec<Working>),
    /// This is the complement of the part.
    Complement(Box<Working>),
    /// This is the star of the part.
    Star(Box<Working>),
}

/// A rule says how to derive one kind of term.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rule {
    /// A letter, a class or Σ derives to ε when it holds the letter, and to ∅ otherwise.
    Letter,
    /// ε and ∅ derive to ∅.
    Constant,
    /// D(e + f) = D(e) + D(f).
    Union,
    /// D(ef) = D(e) f, when e rejects ε.
    Product,
    /// D(ef) = D(e) f + D(f), when e accepts ε.
    NullableProduct,
    /// D(e\*) = D(e) e\*.
    Star,
    /// D(e⁺) = D(e) e\*.
    Plus,
    /// D(e?) = D(e).
    Optional,
    /// D(e ∩ f) = D(e) ∩ D(f).
    Intersection,
    /// D(¬e) = ¬D(e).
    Complement,
}

impl Working {
    /// Applies one rule to each pending derivative, and returns the distinct rules used.
    pub fn apply_rules(&mut self, pool: &Pool, letter: LetterId) -> Vec<Rule> {
        if let Working::Pending(term) = *self {
            let (unfolded, rule) = unfold(pool, term, letter);
            *self = unfolded;
            return vec![rule];
        }
        let mut rules = Vec::new();
        for part in self.parts_mut() {
            for rule in part.apply_rules(pool, letter) {
                if !rules.contains(&rule) {
                    rules.push(rule);
                }
            }
        }
        rules
    }

    /// Applies the laws of ∅ and ε throughout, and tells whether any applied.
    pub fn drop_units(&mut self) -> bool {
        let mut changed = false;
        for part in self.parts_mut() {
            changed |= part.drop_units();
        }
        changed |= match self {
            Working::Union(parts) => drop_units_among(parts, Pool::EMPTY, Pool::EVERYTHING),
            Working::Intersection(parts) => drop_units_among(parts, Pool::EVERYTHING, Pool::EMPTY),
            Working::Product(parts) => drop_units_among(parts, Pool::EPSILON, Pool::EMPTY),
            _ => false,
        };
        if let Working::Union(parts) | Working::Intersection(parts) | Working::Product(parts) = self
            && parts.len() == 1
        {
            *self = parts.remove(0);
        }
        changed
    }

    /// Tells whether some derivative is still to be taken.
    pub fn is_pending(&self) -> bool {
        matches!(self, Working::Pending(_)) || self.parts().iter().any(Working::is_pending)
    }

    /// Returns the number of its nodes, a term counting as one.
    pub fn size(&self) -> usize {
        1 + self.parts().iter().map(Working::size).sum::<usize>()
    }

    /// Returns the workings just below this one, from left to right.
    pub fn parts(&self) -> &[Working] {
        match self {
            Working::Pending(_) | Working::Done(_) => &[],
            Working::Union(parts) | Working::Intersection(parts) | Working::Product(parts) => parts,
            Working::Complement(part) | Working::Star(part) => std::slice::from_ref(part),
        }
    }

    fn parts_mut(&mut self) -> &mut [Working] {
        match self {
            Working::Pending(_) | Working::Done(_) => &mut [],
            Working::Union(parts) | Working::Intersection(parts) | Working::Product(parts) => parts,
            Working::Complement(part) | Working::Star(part) => std::slice::from_mut(part),
        }
    }
}

/// Drops the neutral parts, or all but an absorbing one, and tells whether any went. At least one part is left.
fn drop_units_among(parts: &mut Vec<Working>, neutral: TermId, absorbing: TermId) -> bool {
    let before = parts.len();
    parts.retain(|part| *part != Working::Done(neutral));
    if parts.contains(&Working::Done(absorbing)) {
        *parts = vec![Working::Done(absorbing)];
    }
    let changed = parts.len() < before;
    if parts.is_empty() {
        parts.push(Working::Done(neutral));
    }
    changed
}

/// Applies the rule for the top of a term, and leaves the derivatives of its operands pending.
fn unfold(pool: &Pool, term: TermId, letter: LetterId) -> (Working, Rule) {
    use Working::{Done, Pending};
    let leaf = |reads_letter: bool| (Done(if reads_letter { Pool::EPSILON } else { Pool::EMPTY }), Rule::Letter);
    let all_pending = |terms: &[TermId]| terms.iter().copied().map(Pending).collect();
    match pool.term(term) {
        Term::Empty | Term::Epsilon => (Done(Pool::EMPTY), Rule::Constant),
        Term::Letter(own) => leaf(*own == letter),
        Term::AnyLetter => (Done(Pool::EPSILON), Rule::Letter),
        Term::Class(letters) => leaf(letters.contains(&letter)),
        Term::Union(members) => (Working::Union(all_pending(members)), Rule::Union),
        Term::Intersection(members) => (Working::Intersection(all_pending(members)), Rule::Intersection),
        &Term::Product(first, rest) => {
            let product = Working::Product(vec![Pending(first), Done(rest)]);
            if pool.is_nullable(first) {
                (Working::Union(vec![product, Pending(rest)]), Rule::NullableProduct)
            } else {
                (product, Rule::Product)
            }
        }
        &Term::Star(operand) => (Working::Product(vec![Pending(operand), Done(term)]), Rule::Star),
        &Term::Plus(operand) => {
            let star = Working::Star(Box::new(Done(operand)));
            (Working::Product(vec![Pending(operand), star]), Rule::Plus)
        }
        &Term::Optional(operand) => (Pending(operand), Rule::Optional),
        &Term::Complement(operand) => (Working::Complement(Box::new(Pending(operand))), Rule::Complement),
    }
}
