//! Brzozowski's construction, which makes a deterministic automaton whose states are expressions.
//!
//! The derivative Dₐ(e) has the words v such that av is in e. It is computed by induction on e:
//!
//! ```text
//! Dₐ(a) = ε                  Dₐ(b) = Dₐ(ε) = Dₐ(∅) = ∅
//! Dₐ(e|f) = Dₐ(e) | Dₐ(f)    and likewise for ∩ and ¬
//! Dₐ(ef) = Dₐ(e) f           with | Dₐ(f) when e accepts ε
//! Dₐ(e*) = Dₐ(e) e*
//! ```
//!
//! The expression itself is the initial state, the letter a leads from e to Dₐ(e), and a state is final when it accepts
//! ε. States are derived breadth first until no new one appears. That ends because the [`Pool`] compares them up to its
//! laws. Two that differ there may still have one language, so the result need not be minimal.
//!
//! The derivatives of compound terms are memoised, and states share most of their sub-terms, so a cell mostly costs one
//! union in the pool. The number of states may be exponential in the length of the expression, or worse with
//! complements, so the limits are checked all along.

use rustc_hash::FxHashMap;

use super::{Expression, Pool, Term, TermId};
use crate::automaton::{Dfa, StateNames};
use crate::limit::report;
use crate::{Alphabet, LetterId, Limit, Progress, StateId, subscripted};

const WORK_PER_CALL: usize = 4;
const WORK_PER_MEMOISED_DERIVATIVE: usize = 32;

/// `Derivatives` holds the result and the trace of Brzozowski's construction, as [`derivatives`] returns them.
///
/// The table is filled row by row and derivatives are numbered as they are met, so the table itself is the trace.
#[derive(Clone, Debug)]
pub struct Derivatives {
    dfa: Dfa,
    pool: Pool,
    terms: Vec<TermId>,
    states: FxHashMap<TermId, StateId>,
}

impl Derivatives {
    /// Returns the result. Its states are named e, e₁, e₂, … and ∅, with another stem if e is a letter.
    pub fn dfa(&self) -> &Dfa {
        &self.dfa
    }

    /// Returns the pool that holds the states' expressions.
    pub fn pool(&self) -> &Pool {
        &self.pool
    }

    /// Returns the expression that a state stands for.
    pub fn term(&self, state: StateId) -> TermId {
        self.terms[state.index()]
    }

    /// Returns the state that stands for an expression, if one does.
    pub fn state_of(&self, term: TermId) -> Option<StateId> {
        self.states.get(&term).copied()
    }
}

/// Derives breadth first, letters in order. Two derivatives are one state when the [`Pool`]'s laws make them equal.
///
/// # Errors
///
/// Returns [`Limit::States`] or [`Limit::Transitions`] when there are too many derivatives,
/// [`Limit::ExpressionLength`] when one is too long, and [`Limit::Memory`] or [`Limit::Work`] when they cost too much.
///
/// # Examples
///
/// ```
/// use sagittal_core::regex::{Expression, Kind, Node, derivatives};
///
/// let node = |kind| Node::new(kind, 0..0);
/// let letter = |name: &str| node(Kind::Letter(name.into()));
///
/// // The derivatives of ab* are b* and ∅.
/// let root = node(Kind::Product(vec![letter("a"), node(Kind::Star(Box::new(letter("b"))))]));
/// let trace = derivatives(&Expression::new(root, &[]), &|_| ())?;
/// let dfa = trace.dfa();
/// assert_eq!(dfa.names(), ["e", "e₁", "∅"]);
///
/// let after_a = dfa.target(dfa.start(), dfa.alphabet().find("a").unwrap());
/// assert!(trace.pool().is_nullable(trace.term(after_a)));
/// # Ok::<(), sagittal_core::Limit>(())
/// ```
pub fn derivatives(expression: &Expression, progress: Progress) -> Result<Derivatives, Limit> {
    let alphabet = expression.alphabet();
    let (pool, root) = Pool::of(expression)?;
    let mut deriver = Deriver { pool, memo: FxHashMap::default() };
    let start = StateId::new(0);
    let mut terms = vec![root];
    let mut states = FxHashMap::from_iter([(root, start)]);
    let mut table = Vec::new();
    let mut done = 0;
    while let Some(&term) = terms.get(done) {
        for letter in alphabet.letters() {
            let derivative = deriver.derive(term, letter)?;
            Limit::ExpressionLength.check(deriver.pool.length(derivative))?;
            let target = *states.entry(derivative).or_insert_with(|| {
                terms.push(derivative);
                StateId::new(terms.len() - 1)
            });
            table.push(target);
        }
        done += 1;
        Limit::check_automaton(terms.len(), alphabet.len())?;
        report(progress, done);
    }
    let pool = deriver.pool;
    let is_final = terms.iter().map(|&term| pool.is_nullable(term)).collect();
    let dfa = Dfa::from_table(alphabet, names(alphabet, &terms), start, is_final, &table);
    Ok(Derivatives { dfa, pool, terms, states })
}

/// Names the states e, e₁, e₂, …, except that the derivative ∅ is called ∅ and takes no number.
fn names(alphabet: &Alphabet, terms: &[TermId]) -> StateNames {
    // If all four are letters, the usual stem is no worse than another.
    let stem = ["e", "E", "r", "R"].into_iter().find(|stem| alphabet.find(stem).is_none()).unwrap_or("e");
    let empty = (1..terms.len()).find(|&index| terms[index] == Pool::EMPTY);
    StateNames::lazy(terms.len(), move |index| {
        if index == 0 {
            return stem.to_owned();
        }
        match empty {
            Some(empty) if index == empty => "∅".to_owned(),
            Some(empty) if index > empty => subscripted(stem, index - 1),
            _ => subscripted(stem, index),
        }
    })
}

struct Deriver {
    pool: Pool,
    /// This holds the derivatives of the compound terms. That of a leaf is quicker to compute than to look up.
    memo: FxHashMap<(TermId, LetterId), TermId>,
}

impl Deriver {
    fn derive(&mut self, term: TermId, letter: LetterId) -> Result<TermId, Limit> {
        self.pool.count_work(WORK_PER_CALL);
        let reads_letter = match self.pool.term(term) {
            Term::Empty | Term::Epsilon => false,
            Term::Letter(own) => *own == letter,
            Term::AnyLetter => true,
            Term::Class(letters) => letters.contains(&letter),
            _ => return self.derive_memoised(term, letter),
        };
        Ok(if reads_letter { Pool::EPSILON } else { Pool::EMPTY })
    }

    fn derive_memoised(&mut self, term: TermId, letter: LetterId) -> Result<TermId, Limit> {
        if let Some(&derivative) = self.memo.get(&(term, letter)) {
            return Ok(derivative);
        }
        let derivative = self.derive_compound(term, letter)?;
        self.pool.count_work(WORK_PER_MEMOISED_DERIVATIVE);
        self.pool.check_effort()?;
        self.memo.insert((term, letter), derivative);
        Ok(derivative)
    }

    fn derive_compound(&mut self, term: TermId, letter: LetterId) -> Result<TermId, Limit> {
        Ok(match self.pool.term(term).clone() {
            Term::Union(members) => {
                let derived = self.derive_each(&members, letter)?;
                self.pool.union(&derived)
            }
            Term::Intersection(members) => {
                let derived = self.derive_each(&members, letter)?;
                self.pool.intersection(&derived)
            }
            Term::Complement(operand) => {
                let derived = self.derive(operand, letter)?;
                self.pool.complement(derived)
            }
            Term::Star(operand) | Term::Plus(operand) => {
                let derived = self.derive(operand, letter)?;
                let star = self.pool.star(operand);
                self.pool.product(derived, star)
            }
            Term::Optional(operand) => self.derive(operand, letter)?,
            Term::Product(..) => self.derive_product(term, letter)?,
            Term::Empty | Term::Epsilon | Term::Letter(_) | Term::AnyLetter | Term::Class(_) => {
                unreachable!("a leaf is derived at once")
            }
        })
    }

    /// Derives a product with a loop where the rule recurses on the rest, since it may have thousands of factors.
    fn derive_product(&mut self, mut rest: TermId, letter: LetterId) -> Result<TermId, Limit> {
        let mut summands = Vec::new();
        while let Term::Product(first, others) = *self.pool.term(rest) {
            let derived = self.derive(first, letter)?;
            summands.push(self.pool.product(derived, others));
            rest = if self.pool.is_nullable(first) { others } else { Pool::EMPTY };
        }
        summands.push(self.derive(rest, letter)?);
        Ok(self.pool.union(&summands))
    }

    fn derive_each(&mut self, terms: &[TermId], letter: LetterId) -> Result<Vec<TermId>, Limit> {
        terms.iter().map(|&term| self.derive(term, letter)).collect()
    }
}
