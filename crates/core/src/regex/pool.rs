//! Expressions to compute with, which are hash-consed: each is stored once, so that comparing two is comparing ids.
//!
//! The constructors normalise as they go. They drop neutral operands, stop at absorbing ones, nest products to the
//! right, and treat the members of a union or an intersection as a set. Up to those laws an expression has finitely
//! many derivatives, which is what makes Brzozowski's construction end.
//!
//! A set is looked up by its sorted members, but keeps the order in which they first came together, so that it is
//! shown as the student would write it.
//!
//! A constructor costs one look-up in a hash table. A product costs one for each factor of its left side, and a set a
//! sort of its members as well.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Expression, Kind, Node};
use crate::{Alphabet, LetterId, Limit};

const WORK_PER_LOOKUP: usize = 8;
const WORK_PER_SET_MEMBER: usize = 4;
// These sizes are fixed rather than measured, so that a limit falls at the same place on every target.
const BYTES_PER_TERM: usize = 80;
const BYTES_PER_SIGN: usize = 8;

crate::ids::id! {
    /// A `TermId` is an expression in a [`Pool`].
    TermId
}

/// A term is the top of a normalised expression. Powers are written out as products.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Term {
    /// ∅ has no word.
    Empty,
    /// ε has only the empty word.
    Epsilon,
    /// This is one letter.
    Letter(LetterId),
    /// Σ is any one letter of the alphabet.
    AnyLetter,
    /// This is any one of these letters.
    Class(Box<[LetterId]>),
    /// A product is its first factor, which is no product, and the rest.
    Product(TermId, TermId),
    /// A union has two or more distinct members that are no unions, in the order in which they first came together.
    Union(Box<[TermId]>),
    /// An intersection holds its members as a union does.
    Intersection(Box<[TermId]>),
    /// ¬e has the words that e lacks. Its operand is no complement.
    Complement(TermId),
    /// e\* is any number of copies of e.
    Star(TermId),
    /// e⁺ is one or more copies of e.
    Plus(TermId),
    /// e? is e or ε.
    Optional(TermId),
}

/// A pool holds expressions up to the unit, zero, associativity, commutativity and idempotence laws.
///
/// ```
/// use sagittal_core::regex::Pool;
/// use sagittal_core::{Alphabet, LetterId};
///
/// let mut pool = Pool::new(&Alphabet::new(["a", "b"]));
/// let a = pool.letter(LetterId::new(0));
/// let b = pool.letter(LetterId::new(1));
/// assert_eq!(pool.union(&[a, b]), pool.union(&[b, Pool::EMPTY, a, b]));
/// assert_eq!(pool.product(Pool::EPSILON, a), a);
/// ```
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
    is_nullable: bool,
    length: u32,
}

/// A set operator is one that is associative, commutative and idempotent.
#[derive(Clone, Copy)]
enum SetOperator {
    Union,
    Intersection,
}

impl SetOperator {
    fn neutral(self) -> TermId {
        match self {
            SetOperator::Union => Pool::EMPTY,
            SetOperator::Intersection => Pool::EVERYTHING,
        }
    }

    fn absorbing(self) -> TermId {
        match self {
            SetOperator::Union => Pool::EVERYTHING,
            SetOperator::Intersection => Pool::EMPTY,
        }
    }

    fn term(self, members: Vec<TermId>) -> Term {
        match self {
            SetOperator::Union => Term::Union(members.into()),
            SetOperator::Intersection => Term::Intersection(members.into()),
        }
    }

    /// Returns the members of a term, if this operator made it.
    fn members(self, term: &Term) -> Option<&[TermId]> {
        match (self, term) {
            (SetOperator::Union, Term::Union(members)) => Some(members),
            (SetOperator::Intersection, Term::Intersection(members)) => Some(members),
            _ => None,
        }
    }
}

impl Pool {
    /// This is ∅, in every pool.
    pub const EMPTY: TermId = TermId::new(0);
    /// This is ε, in every pool.
    pub const EPSILON: TermId = TermId::new(1);
    /// This is the complement of ∅, in every pool.
    pub(crate) const EVERYTHING: TermId = TermId::new(2);

    /// Makes a pool that holds only the constants.
    pub fn new(alphabet: &Alphabet) -> Pool {
        let mut pool =
            Pool { alphabet: alphabet.clone(), entries: Vec::new(), ids: FxHashMap::default(), bytes: 0, work: 0 };
        for term in [Term::Empty, Term::Epsilon, Term::Complement(Pool::EMPTY)] {
            pool.intern(term);
        }
        pool
    }

    /// Returns a pool over the expression's alphabet, and the expression in it.
    ///
    /// # Errors
    ///
    /// Returns [`Limit::ExpressionLength`] when it is too long with its powers written out, and [`Limit::Memory`] or
    /// [`Limit::Work`] when it is too costly to normalise.
    pub fn of(expression: &Expression) -> Result<(Pool, TermId), Limit> {
        Limit::ExpressionLength.check(expression.root().expanded_length())?;
        let mut pool = Pool::new(expression.alphabet());
        let root = pool.add(expression.root())?;
        Ok((pool, root))
    }

    /// Returns the alphabet that the letters belong to.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// Returns the top of an expression.
    pub fn term(&self, id: TermId) -> &Term {
        &self.entries[id.index()].term
    }

    /// Tells whether an expression accepts ε.
    pub fn is_nullable(&self, id: TermId) -> bool {
        self.entries[id.index()].is_nullable
    }

    /// Returns the number of an expression's symbols, without brackets.
    pub fn length(&self, id: TermId) -> usize {
        self.entries[id.index()].length as usize
    }

    /// Returns the factors of a product, or else the term alone.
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

    /// Returns the expression that has this top, if the pool already holds it. Nothing is added.
    ///
    /// The members of a union or an intersection may come in any order, and more than once. No other law is applied.
    ///
    /// ```
    /// use sagittal_core::regex::{Pool, Term};
    /// use sagittal_core::{Alphabet, LetterId};
    ///
    /// let mut pool = Pool::new(&Alphabet::new(["a"]));
    /// let a = pool.letter(LetterId::new(0));
    /// let union = pool.union(&[a, Pool::EPSILON]);
    /// assert_eq!(pool.find(Term::Union([Pool::EPSILON, a, a].into())), Some(union));
    /// assert_eq!(pool.find(Term::Star(a)), None);
    /// ```
    pub fn find(&self, mut term: Term) -> Option<TermId> {
        if let Term::Union(members) | Term::Intersection(members) = &mut term {
            let mut distinct = members.to_vec();
            distinct.sort_unstable();
            distinct.dedup();
            *members = distinct.into();
        }
        self.ids.get(&term).copied()
    }

    /// Returns the expression that is one letter.
    pub fn letter(&mut self, letter: LetterId) -> TermId {
        self.intern(Term::Letter(letter))
    }

    /// Returns the concatenation of two expressions, in which ∅ absorbs and ε is neutral.
    pub fn product(&mut self, left: TermId, right: TermId) -> TermId {
        match (left, right) {
            (Pool::EMPTY, _) | (_, Pool::EMPTY) => Pool::EMPTY,
            (Pool::EPSILON, only) | (only, Pool::EPSILON) => only,
            _ => {
                let factors: Vec<_> = self.factors(left).collect();
                factors.into_iter().rfold(right, |rest, factor| self.intern(Term::Product(factor, rest)))
            }
        }
    }

    /// Returns the union of any number of expressions, in which ∅ is neutral and ¬∅ absorbs.
    pub fn union(&mut self, operands: &[TermId]) -> TermId {
        self.set_of(SetOperator::Union, operands)
    }

    /// Returns the intersection of any number of expressions, in which ∅ absorbs and ¬∅ is neutral.
    pub fn intersection(&mut self, operands: &[TermId]) -> TermId {
        self.set_of(SetOperator::Intersection, operands)
    }

    /// Returns the complement of an expression, with ¬¬e = e.
    pub fn complement(&mut self, operand: TermId) -> TermId {
        match *self.term(operand) {
            Term::Complement(inner) => inner,
            _ => self.intern(Term::Complement(operand)),
        }
    }

    /// Returns the star of an expression, with ∅\* = ε\* = ε and (e\*)\* = e\*.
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

    /// Adds a tree, whose letters must be in the pool's alphabet.
    fn add(&mut self, node: &Node) -> Result<TermId, Limit> {
        let mut operands = Vec::new();
        for operand in node.operands() {
            operands.push(self.add(operand)?);
        }
        let id = match &node.kind {
            Kind::Empty => Pool::EMPTY,
            Kind::Epsilon => Pool::EPSILON,
            Kind::Letter(name) => self.letter(self.alphabet.id_of(name)),
            Kind::AnyLetter => self.intern(Term::AnyLetter),
            Kind::Class(names) => {
                self.intern(Term::Class(names.iter().map(|name| self.alphabet.id_of(name)).collect()))
            }
            Kind::Product(_) => operands.iter().rfold(Pool::EPSILON, |rest, &factor| self.product(factor, rest)),
            Kind::Union(_) => self.union(&operands),
            Kind::Intersection(_) => self.intersection(&operands),
            Kind::Complement(_) => self.complement(operands[0]),
            Kind::Star(_) => self.star(operands[0]),
            Kind::Plus(_) => self.intern(Term::Plus(operands[0])),
            Kind::Optional(_) => self.intern(Term::Optional(operands[0])),
            &Kind::Power(_, least, most) => self.power(operands[0], least, most),
        };
        self.check_effort()?;
        Ok(id)
    }

    /// Returns a product of `most` copies, of which those after the first `least` are optional.
    fn power(&mut self, operand: TermId, least: usize, most: usize) -> TermId {
        let optional = self.intern(Term::Optional(operand));
        let mut product = Pool::EPSILON;
        for copy in (0..most).rev() {
            let factor = if copy < least { operand } else { optional };
            product = self.product(factor, product);
        }
        product
    }

    fn set_of(&mut self, operator: SetOperator, operands: &[TermId]) -> TermId {
        if operands.contains(&operator.absorbing()) {
            return operator.absorbing();
        }
        let mut members = Vec::with_capacity(operands.len());
        for &operand in operands {
            if let Some(nested) = operator.members(self.term(operand)) {
                members.extend_from_slice(nested);
            } else if operand != operator.neutral() {
                members.push(operand);
            }
        }
        self.count_work(WORK_PER_SET_MEMBER * members.len());

        let mut distinct = members.clone();
        distinct.sort_unstable();
        distinct.dedup();
        match distinct[..] {
            [] => return operator.neutral(),
            [only] => return only,
            _ => {}
        }
        if distinct.len() < members.len() {
            let mut seen = FxHashSet::default();
            members.retain(|&member| seen.insert(member));
        }
        let key = operator.term(distinct);
        match self.ids.get(&key) {
            Some(&id) => id,
            None => self.insert(key, operator.term(members)),
        }
    }

    /// Returns the id of a term that is not a set, and adds the term if it is new.
    fn intern(&mut self, term: Term) -> TermId {
        self.count_work(WORK_PER_LOOKUP);
        match self.ids.get(&term) {
            Some(&id) => id,
            None => self.insert(term.clone(), term),
        }
    }

    fn insert(&mut self, key: Term, term: Term) -> TermId {
        let signs = term.signs();
        self.bytes += BYTES_PER_TERM + BYTES_PER_SIGN * signs;
        let is_nullable = self.accepts_epsilon(&term);
        let length = self.length_without_signs(&term).saturating_add(signs as u32);
        let id = TermId::new(self.entries.len());
        self.entries.push(Entry { term, is_nullable, length });
        self.ids.insert(key, id);
        id
    }

    fn accepts_epsilon(&self, term: &Term) -> bool {
        match term {
            Term::Epsilon | Term::Star(_) | Term::Optional(_) => true,
            Term::Empty | Term::Letter(_) | Term::AnyLetter | Term::Class(_) => false,
            &Term::Product(first, rest) => self.is_nullable(first) && self.is_nullable(rest),
            Term::Union(members) => members.iter().any(|&member| self.is_nullable(member)),
            Term::Intersection(members) => members.iter().all(|&member| self.is_nullable(member)),
            &Term::Complement(operand) => !self.is_nullable(operand),
            &Term::Plus(operand) => self.is_nullable(operand),
        }
    }

    /// Returns 1 for a leaf, and otherwise the length of the operands.
    fn length_without_signs(&self, term: &Term) -> u32 {
        let length = |id: &TermId| self.entries[id.index()].length;
        match term {
            Term::Empty | Term::Epsilon | Term::Letter(_) | Term::AnyLetter | Term::Class(_) => 1,
            Term::Product(first, rest) => length(first).saturating_add(length(rest)),
            Term::Union(members) | Term::Intersection(members) => {
                members.iter().map(length).fold(0, u32::saturating_add)
            }
            Term::Complement(operand) | Term::Star(operand) | Term::Plus(operand) | Term::Optional(operand) => {
                length(operand)
            }
        }
    }
}

impl Term {
    /// Returns how many times the sign of its own operator is written.
    fn signs(&self) -> usize {
        match self {
            Term::Empty | Term::Epsilon | Term::Letter(_) | Term::AnyLetter | Term::Class(_) | Term::Product(..) => 0,
            Term::Union(members) | Term::Intersection(members) => members.len() - 1,
            Term::Complement(_) | Term::Star(_) | Term::Plus(_) | Term::Optional(_) => 1,
        }
    }
}
