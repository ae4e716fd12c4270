//! A derivative as it is worked out on paper, before anything is simplified.

use super::{Pool, Term, TermId};
use crate::LetterId;

/// An expression in which some derivatives are still to be taken.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Working {
    /// The derivative of this term.
    Pending(TermId),
    Done(TermId),
    Union(Vec<Working>),
    Intersection(Vec<Working>),
    Product(Vec<Working>),
    Complement(Box<Working>),
    Star(Box<Working>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rule {
    Letter,
    /// ε and ∅ derive to ∅.
    Constant,
    Union,
    /// D(ef) = D(e) f, when e rejects ε.
    Product,
    /// D(ef) = D(e) f + D(f), when e accepts ε.
    NullableProduct,
    Star,
    Plus,
    Optional,
    Intersection,
    Complement,
}

impl Working {
    /// Applies one rule to each pending derivative, and gives the distinct rules used.
    pub fn apply_rules(&mut self, pool: &Pool, letter: LetterId) -> Vec<Rule> {
        if let Working::Pending(term) = *self {
            let rule;
            (*self, rule) = unfold(pool, term, letter);
            return vec![rule];
        }
        let mut rules = Vec::new();
        for rule in self.parts_mut().iter_mut().flat_map(|part| part.apply_rules(pool, letter)) {
            if !rules.contains(&rule) {
                rules.push(rule);
            }
        }
        rules
    }

    /// Applies the laws of ∅ and ε throughout, and tells whether any applied.
    pub fn drop_units(&mut self) -> bool {
        let changed = self.parts_mut().iter_mut().fold(false, |changed, part| part.drop_units() | changed);
        let (parts, neutral, absorbing) = match self {
            Working::Union(parts) => (parts, Pool::EMPTY, Pool::EVERYTHING),
            Working::Intersection(parts) => (parts, Pool::EVERYTHING, Pool::EMPTY),
            Working::Product(parts) => (parts, Pool::EPSILON, Pool::EMPTY),
            _ => return changed,
        };
        let before = parts.len();
        parts.retain(|part| *part != Working::Done(neutral));
        if parts.contains(&Working::Done(absorbing)) {
            *parts = vec![Working::Done(absorbing)];
        }
        let changed = changed || parts.len() < before;
        if parts.len() <= 1 {
            *self = parts.pop().unwrap_or(Working::Done(neutral));
        }
        changed
    }

    pub fn is_pending(&self) -> bool {
        matches!(self, Working::Pending(_)) || self.parts().iter().any(Working::is_pending)
    }

    /// The number of its nodes, a term counting as one.
    pub fn size(&self) -> usize {
        1 + self.parts().iter().map(Working::size).sum::<usize>()
    }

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

fn unfold(pool: &Pool, term: TermId, letter: LetterId) -> (Working, Rule) {
    use Working::{Done, Pending};
    let reads = |matches: bool| (Done(if matches { Pool::EPSILON } else { Pool::EMPTY }), Rule::Letter);
    let pending = |terms: &[TermId]| terms.iter().copied().map(Pending).collect();
    match pool.term(term) {
        Term::Empty | Term::Epsilon => (Done(Pool::EMPTY), Rule::Constant),
        Term::Letter(own) => reads(*own == letter),
        Term::AnyLetter => reads(true),
        Term::Class(letters) => reads(letters.contains(&letter)),
        Term::Union(members) => (Working::Union(pending(members)), Rule::Union),
        Term::Intersection(members) => (Working::Intersection(pending(members)), Rule::Intersection),
        &Term::Product(first, rest) if pool.is_nullable(first) => (
            Working::Union(vec![Working::Product(vec![Pending(first), Done(rest)]), Pending(rest)]),
            Rule::NullableProduct,
        ),
        &Term::Product(first, rest) => (Working::Product(vec![Pending(first), Done(rest)]), Rule::Product),
        &Term::Star(operand) => (Working::Product(vec![Pending(operand), Done(term)]), Rule::Star),
        &Term::Plus(operand) => {
            (Working::Product(vec![Pending(operand), Working::Star(Box::new(Done(operand)))]), Rule::Plus)
        }
        &Term::Optional(operand) => (Pending(operand), Rule::Optional),
        &Term::Complement(operand) => (Working::Complement(Box::new(Pending(operand))), Rule::Complement),
    }
}
