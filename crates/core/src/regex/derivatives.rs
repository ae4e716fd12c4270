//! Brzozowski's construction.

use rustc_hash::FxHashMap;

use super::{Expression, Pool, Term, TermId};
use crate::automaton::{Dfa, StateNames};
use crate::limit::report;
use crate::{LetterId, Limit, Progress, StateId, subscripted};

/// The result and the trace of Brzozowski's construction.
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
    /// Its states are named e, e₁, e₂, … and ∅.
    pub fn dfa(&self) -> &Dfa {
        &self.dfa
    }

    pub fn pool(&self) -> &Pool {
        &self.pool
    }

    pub fn term(&self, state: StateId) -> TermId {
        self.terms[state.index()]
    }

    pub fn state_of(&self, term: TermId) -> Option<StateId> {
        self.states.get(&term).copied()
    }
}

/// Derives breadth first, letters in order. Two derivatives are one state when the [`Pool`]'s laws make them equal.
pub fn derivatives(expression: &Expression, progress: Progress) -> Result<Derivatives, Limit> {
    let alphabet = expression.alphabet();
    let (pool, root) = Pool::of(expression)?;
    let mut deriver = Deriver { pool, known: FxHashMap::default() };
    let mut terms = vec![root];
    let mut states = FxHashMap::from_iter([(root, StateId::new(0))]);
    let (mut table, mut done) = (Vec::new(), 0);
    while let Some(&term) = terms.get(done) {
        for letter in alphabet.letters() {
            let derivative = deriver.derive(term, letter)?;
            Limit::ExpressionLength.check(deriver.pool.length(derivative))?;
            table.push(*states.entry(derivative).or_insert_with(|| {
                terms.push(derivative);
                StateId::new(terms.len() - 1)
            }));
        }
        done += 1;
        Limit::check_automaton(terms.len(), alphabet.len())?;
        report(progress, done);
    }
    let pool = deriver.pool;
    let is_final = terms.iter().map(|&term| pool.is_nullable(term)).collect();
    let stem = ["e", "E", "r", "R"].into_iter().find(|stem| alphabet.find(stem).is_none()).unwrap_or("e");
    let dfa = Dfa::from_table(alphabet, names(stem, &terms), StateId::new(0), is_final, &table);
    Ok(Derivatives { dfa, pool, terms, states })
}

fn names(stem: &'static str, terms: &[TermId]) -> StateNames {
    let empty = (1..terms.len()).find(|&index| terms[index] == Pool::EMPTY);
    StateNames::ruled(terms.len(), move |index| match empty {
        _ if index == 0 => stem.to_owned(),
        Some(empty) if index == empty => "∅".to_owned(),
        Some(empty) if index > empty => subscripted(stem, index - 1),
        _ => subscripted(stem, index),
    })
}

struct Deriver {
    pool: Pool,
    known: FxHashMap<(TermId, LetterId), TermId>,
}

impl Deriver {
    fn derive(&mut self, term: TermId, letter: LetterId) -> Result<TermId, Limit> {
        self.pool.count_work(4);
        let reads = |matches: bool| Ok(if matches { Pool::EPSILON } else { Pool::EMPTY });
        match self.pool.term(term) {
            Term::Empty | Term::Epsilon => return reads(false),
            Term::Letter(own) => return reads(*own == letter),
            Term::AnyLetter => return reads(true),
            Term::Class(letters) => return reads(letters.contains(&letter)),
            _ => {}
        }
        if let Some(&derivative) = self.known.get(&(term, letter)) {
            return Ok(derivative);
        }
        let derivative = self.derive_compound(term, letter)?;
        self.pool.count_work(32);
        self.pool.check_effort()?;
        self.known.insert((term, letter), derivative);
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
                let (derived, star) = (self.derive(operand, letter)?, self.pool.star(operand));
                self.pool.product(derived, star)
            }
            Term::Optional(operand) => self.derive(operand, letter)?,
            _ => self.derive_product(term, letter)?,
        })
    }

    /// A loop where the rule recurses on the rest, since a product may have thousands of factors.
    fn derive_product(&mut self, mut rest: TermId, letter: LetterId) -> Result<TermId, Limit> {
        let mut terms = Vec::new();
        while let Term::Product(first, others) = *self.pool.term(rest) {
            let derived = self.derive(first, letter)?;
            terms.push(self.pool.product(derived, others));
            rest = if self.pool.is_nullable(first) { others } else { Pool::EMPTY };
        }
        terms.push(self.derive(rest, letter)?);
        Ok(self.pool.union(&terms))
    }

    fn derive_each(&mut self, terms: &[TermId], letter: LetterId) -> Result<Vec<TermId>, Limit> {
        terms.iter().map(|&term| self.derive(term, letter)).collect()
    }
}
