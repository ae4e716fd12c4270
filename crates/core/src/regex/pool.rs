//! Expressions to compute with. Each is stored once, so that comparing two is comparing ids.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Expression, Kind, Node};
use crate::{Alphabet, LetterId, Limit};

crate::ids::id! {
    /// An expression in a [`Pool`].
    TermId
}

/// The top of a normalised expression.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Term {
    Empty,
    Epsilon,
    Letter(LetterId),
    AnyLetter,
    Class(Box<[LetterId]>),
    /// The first factor, which is no product, and the rest.
    Product(TermId, TermId),
    /// Distinct members that are no unions, in the order in which they first came together.
    Union(Box<[TermId]>),
    Intersection(Box<[TermId]>),
    Complement(TermId),
    Star(TermId),
    Plus(TermId),
    Optional(TermId),
}

/// Expressions up to the unit, zero, associativity, commutativity and idempotence laws.
#[derive(Clone, Debug)]
pub struct Pool {
    alphabet: Alphabet,
    entries: Vec<Entry>,
    /// In these keys the members of a union or an intersection are sorted.
    ids: FxHashMap<Term, TermId>,
    bytes: usize,
    work: usize,
}

#[derive(Clone, Debug)]
struct Entry {
    term: Term,
    nullable: bool,
    length: u32,
}

impl Pool {
    pub const EMPTY: TermId = TermId::new(0);
    pub const EPSILON: TermId = TermId::new(1);
    /// The complement of ∅.
    pub(crate) const EVERYTHING: TermId = TermId::new(2);

    pub fn new(alphabet: &Alphabet) -> Pool {
        let mut pool =
            Pool { alphabet: alphabet.clone(), entries: Vec::new(), ids: FxHashMap::default(), bytes: 0, work: 0 };
        for term in [Term::Empty, Term::Epsilon, Term::Complement(Pool::EMPTY)] {
            pool.intern(term);
        }
        pool
    }

    /// A pool over the expression's alphabet, and the expression in it.
    pub fn of(expression: &Expression) -> Result<(Pool, TermId), Limit> {
        Limit::ExpressionLength.check(expression.root().expanded_length())?;
        let mut pool = Pool::new(expression.alphabet());
        let root = pool.add(expression.root())?;
        Ok((pool, root))
    }

    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    pub fn term(&self, id: TermId) -> &Term {
        &self.entries[id.index()].term
    }

    /// Whether it accepts ε.
    pub fn is_nullable(&self, id: TermId) -> bool {
        self.entries[id.index()].nullable
    }

    /// The number of its symbols, without brackets.
    pub fn length(&self, id: TermId) -> usize {
        self.entries[id.index()].length as usize
    }

    /// The factors of a product, or else the term alone.
    pub fn factors(&self, id: TermId) -> impl Iterator<Item = TermId> {
        let mut rest = Some(id);
        std::iter::from_fn(move || match *self.term(rest?) {
            Term::Product(first, others) => {
                rest = Some(others);
                Some(first)
            }
            _ => rest.take(),
        })
    }

    pub fn letter(&mut self, letter: LetterId) -> TermId {
        self.intern(Term::Letter(letter))
    }

    pub fn product(&mut self, left: TermId, right: TermId) -> TermId {
        match (left, right) {
            (Pool::EMPTY, _) | (_, Pool::EMPTY) => Pool::EMPTY,
            (Pool::EPSILON, other) | (other, Pool::EPSILON) => other,
            _ => {
                let factors: Vec<_> = self.factors(left).collect();
                factors.into_iter().rfold(right, |rest, factor| self.intern(Term::Product(factor, rest)))
            }
        }
    }

    pub fn union(&mut self, operands: &[TermId]) -> TermId {
        let members = |term: &'_ Term| if let Term::Union(members) = term { Some(members.clone()) } else { None };
        self.set_of(operands, Pool::EMPTY, Pool::EVERYTHING, members, Term::Union)
    }

    pub fn intersection(&mut self, operands: &[TermId]) -> TermId {
        let members =
            |term: &'_ Term| if let Term::Intersection(members) = term { Some(members.clone()) } else { None };
        self.set_of(operands, Pool::EVERYTHING, Pool::EMPTY, members, Term::Intersection)
    }

    pub fn complement(&mut self, operand: TermId) -> TermId {
        match *self.term(operand) {
            Term::Complement(inner) => inner,
            _ => self.intern(Term::Complement(operand)),
        }
    }

    pub fn star(&mut self, operand: TermId) -> TermId {
        match self.term(operand) {
            Term::Empty | Term::Epsilon => Pool::EPSILON,
            Term::Star(_) => operand,
            _ => self.intern(Term::Star(operand)),
        }
    }

    /// Fails once the pool has grown or worked past the limits.
    pub(crate) fn check_effort(&self) -> Result<(), Limit> {
        Limit::check_effort(self.bytes, self.work)
    }

    pub(crate) fn count_work(&mut self, operations: usize) {
        self.work = self.work.saturating_add(operations);
    }

    fn add(&mut self, node: &Node) -> Result<TermId, Limit> {
        let mut operands = Vec::new();
        for operand in node.operands() {
            operands.push(self.add(operand)?);
        }
        let id = match &node.kind {
            Kind::Empty => Pool::EMPTY,
            Kind::Epsilon => Pool::EPSILON,
            Kind::Letter(name) => self.alphabet.find(name).map_or(Pool::EMPTY, |letter| self.letter(letter)),
            Kind::AnyLetter => self.intern(Term::AnyLetter),
            Kind::Class(names) => {
                self.intern(Term::Class(names.iter().filter_map(|a| self.alphabet.find(a)).collect()))
            }
            Kind::Product(_) => operands.iter().rfold(Pool::EPSILON, |rest, &factor| self.product(factor, rest)),
            Kind::Union(_) => self.union(&operands),
            Kind::Intersection(_) => self.intersection(&operands),
            Kind::Complement(_) => self.complement(operands[0]),
            Kind::Star(_) => self.star(operands[0]),
            Kind::Plus(_) => self.intern(Term::Plus(operands[0])),
            Kind::Optional(_) => self.intern(Term::Optional(operands[0])),
            &Kind::Power(_, least, most) => {
                let optional = self.intern(Term::Optional(operands[0]));
                let copy = |index| if index < least { operands[0] } else { optional };
                (0..most).rfold(Pool::EPSILON, |rest, index| self.product(copy(index), rest))
            }
        };
        self.check_effort().map(|()| id)
    }

    /// An operation that is associative, commutative and idempotent.
    fn set_of(
        &mut self,
        operands: &[TermId],
        neutral: TermId,
        absorbing: TermId,
        members_of: fn(&Term) -> Option<Box<[TermId]>>,
        make: fn(Box<[TermId]>) -> Term,
    ) -> TermId {
        if operands.contains(&absorbing) {
            return absorbing;
        }
        let mut members = Vec::with_capacity(operands.len());
        for &operand in operands.iter().filter(|&&operand| operand != neutral) {
            match members_of(self.term(operand)) {
                Some(inner) => members.extend(inner),
                None => members.push(operand),
            }
        }
        self.count_work(4 * members.len());
        let mut sorted = members.clone();
        sorted.sort_unstable();
        sorted.dedup();
        if sorted.len() <= 1 {
            return sorted.first().copied().unwrap_or(neutral);
        }
        if sorted.len() < members.len() {
            let mut seen = FxHashSet::default();
            members.retain(|&member| seen.insert(member));
        }
        let key = make(sorted.into());
        self.ids.get(&key).copied().unwrap_or_else(|| self.insert(key, make(members.into())))
    }

    fn intern(&mut self, term: Term) -> TermId {
        self.count_work(8);
        self.ids.get(&term).copied().unwrap_or_else(|| self.insert(term.clone(), term))
    }

    fn insert(&mut self, key: Term, term: Term) -> TermId {
        let length_of = |ids: &[TermId]| ids.iter().fold(0u32, |sum, id| sum.saturating_add(self.length(*id) as u32));
        let (nullable, length, members) = match &term {
            Term::Epsilon => (true, 1, 0),
            Term::Empty | Term::Letter(_) | Term::AnyLetter | Term::Class(_) => (false, 1, 0),
            &Term::Product(a, b) => (self.is_nullable(a) && self.is_nullable(b), length_of(&[a, b]), 0),
            Term::Union(ids) => (ids.iter().any(|&id| self.is_nullable(id)), length_of(ids), ids.len() - 1),
            Term::Intersection(ids) => (ids.iter().all(|&id| self.is_nullable(id)), length_of(ids), ids.len() - 1),
            &Term::Complement(id) => (!self.is_nullable(id), length_of(&[id]), 1),
            &Term::Plus(id) => (self.is_nullable(id), length_of(&[id]), 1),
            &Term::Star(id) | &Term::Optional(id) => (true, length_of(&[id]), 1),
        };
        // A fixed size, so that a limit falls at the same place on every target.
        self.bytes += 80 + 8 * members;
        let id = TermId::new(self.entries.len());
        self.entries.push(Entry { term, nullable, length: length.saturating_add(members as u32) });
        self.ids.insert(key, id);
        id
    }
}
