//! Solving a system by Arden's lemma, substitution and factoring.
//! State elimination is the same computation, with the equations drawn as arrows.

use std::collections::BTreeSet;

use super::{Algebra, Form, Law, System};
use crate::Limit;
use crate::automaton::useful;

/// With up to so many unknowns left to order, every order is tried.
const EVERY_ORDER: usize = 4;

/// A coefficient, and the unknown that follows it, if any.
pub type Monomial = (Form, Option<usize>);

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Move {
    /// Drops the terms whose unknown is useless.
    Prune,
    /// X = AX + B becomes X = A*B, with this A.
    Arden(Form),
    /// The unknown being solved is replaced by its right side.
    Substitute,
    /// Terms in one unknown are gathered.
    Factor,
    /// By these laws.
    Simplify(Vec<Law>),
}

/// A line of the working: an equation as a move leaves it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Line {
    pub action: Move,
    pub unknown: usize,
    pub sum: Vec<Monomial>,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Solution {
    pub algebra: Algebra,
    /// The right sides before any move.
    pub given: Vec<Vec<Monomial>>,
    /// The unknowns that are dropped first, since they add no word to the first one.
    pub useless: Vec<usize>,
    pub lines: Vec<Line>,
    /// The unknowns in the order solved, each with the index of its first line. The first unknown comes last.
    pub turns: Vec<(usize, usize)>,
    /// The least solution for the first unknown, simplified.
    pub result: Form,
}

/// Solves the unknowns of `chosen` first, in that order, and the others in an order that aims at a short answer.
pub fn solve(system: &System, chosen: &[usize]) -> Result<Solution, Limit> {
    let mut solver = Solver::new(system)?;
    for &unknown in chosen {
        if unknown > 0 && solver.open.contains(&unknown) {
            solver.solve(unknown)?;
        }
    }
    solver.finish(system.equations().len() <= 4 * EVERY_ORDER)
}

#[derive(Clone)]
struct Solver {
    solution: Solution,
    sums: Vec<Vec<Monomial>>,
    open: BTreeSet<usize>,
    /// For each unknown, the open equations of other unknowns that it occurs in.
    users: Vec<BTreeSet<usize>>,
}

impl Solver {
    fn new(system: &System) -> Result<Solver, Limit> {
        let (mut algebra, count) = (Algebra::default(), system.equations().len());
        let mut monomials =
            |sum: &[super::Summand]| sum.iter().map(|term| (algebra.add(&term.coefficient), term.unknown)).collect();
        let given: Vec<Vec<_>> = system.equations().iter().map(|(_, sum)| monomials(sum)).collect();
        let is_useful = useful(&system.skeleton());
        let useless: Vec<_> = (1..count).filter(|&unknown| !is_useful[unknown]).collect();
        let mut solver = Solver {
            sums: given.clone(),
            open: (0..count).filter(|&unknown| unknown == 0 || is_useful[unknown]).collect(),
            users: vec![BTreeSet::new(); count],
            solution: Solution {
                algebra,
                given,
                useless,
                lines: Vec::new(),
                turns: Vec::new(),
                result: Algebra::EMPTY,
            },
        };
        for unknown in solver.open.clone() {
            let is_kept = |term: &&Monomial| {
                term.0 != Algebra::EMPTY && term.1.is_none_or(|other| other == 0 || is_useful[other])
            };
            let kept: Vec<_> = solver.sums[unknown].iter().filter(is_kept).copied().collect();
            kept.iter()
                .filter_map(|term| term.1)
                .filter(|&other| other != unknown)
                .for_each(|other| _ = solver.users[other].insert(unknown));
            solver.write(Move::Prune, unknown, kept)?;
        }
        solver.open.clone().into_iter().try_for_each(|unknown| solver.tidy(unknown))?;
        Ok(solver)
    }

    fn finish(mut self, tries_every_order: bool) -> Result<Solution, Limit> {
        while self.open.len() > 1 {
            let others = self.open.iter().copied().skip(1);
            if tries_every_order && others.len() <= EVERY_ORDER {
                let attempt = |unknown| {
                    let mut solver = self.clone();
                    solver.solve(unknown).and_then(|()| solver.finish(true))
                };
                let size = |solution: &Solution| (solution.algebra.letters(solution.result), solution.lines.len());
                let attempts = others.map(attempt).min_by_key(|attempt| attempt.as_ref().map_or((usize::MAX, 0), size));
                return attempts.unwrap_or(Err(Limit::ExpressionLength));
            }
            let cheapest = others.min_by_key(|&unknown| self.growth(unknown)).unwrap_or_default();
            self.solution.algebra.count_work(20 * self.open.len());
            self.solve(cheapest)?;
        }
        self.solve(0)?;
        self.solution.result = self.sums[0].first().map_or(Algebra::EMPTY, |term| term.0);
        Ok(self.solution)
    }

    /// How many letters the system gains when an unknown is substituted, then how long its own coefficients are.
    fn growth(&self, unknown: usize) -> (usize, usize) {
        let letters = |sum: &[Monomial], keep: &dyn Fn(Option<usize>) -> bool| {
            sum.iter().filter(|term| keep(term.1)).map(|term| self.solution.algebra.letters(term.0)).sum::<usize>()
        };
        let (own, is_self) = (&self.sums[unknown], |other| other == Some(unknown));
        let (inwards, outwards) = (self.users[unknown].len(), own.iter().filter(|term| !is_self(term.1)).count());
        let before: usize = self.users[unknown].iter().map(|&user| letters(&self.sums[user], &is_self)).sum();
        let after = letters(own, &|other| !is_self(other));
        let copies = [(before, outwards), (after, inwards), (letters(own, &is_self), inwards.saturating_mul(outwards))];
        (
            copies.iter().fold(0, |sum, &(letters, copies)| {
                letters.saturating_mul(copies.saturating_sub(1)).saturating_add(sum)
            }),
            before + after,
        )
    }

    fn solve(&mut self, unknown: usize) -> Result<(), Limit> {
        self.solution.turns.push((unknown, self.solution.lines.len()));
        self.open.remove(&unknown);
        if let Some(&(looping, _)) = self.sums[unknown].iter().find(|term| term.1 == Some(unknown)) {
            let (star, rest) = (self.solution.algebra.star(looping), self.sums[unknown].clone());
            let solved =
                rest.into_iter().filter(|term| term.1 != Some(unknown)).map(|term| self.times(star, term)).collect();
            self.write(Move::Arden(looping), unknown, solved)?;
            self.tidy(unknown)?;
        }
        let solved = self.sums[unknown].clone();
        solved.iter().filter_map(|term| term.1).for_each(|other| _ = self.users[other].remove(&unknown));
        for user in std::mem::take(&mut self.users[unknown]) {
            let mut sum = Vec::new();
            for term in self.sums[user].clone() {
                match term.1 == Some(unknown) {
                    true => sum.extend(solved.iter().map(|&inner| self.times(term.0, inner))),
                    false => sum.push(term),
                }
            }
            solved
                .iter()
                .filter_map(|term| term.1)
                .filter(|&other| other != user)
                .for_each(|other| _ = self.users[other].insert(user));
            self.write(Move::Substitute, user, sum)?;
            self.tidy(user)?;
        }
        Ok(())
    }

    /// A lone ε is left out without a word, as on paper.
    fn times(&mut self, left: Form, (right, unknown): Monomial) -> Monomial {
        let factors: Vec<_> = [left, right].into_iter().filter(|&factor| factor != Algebra::EPSILON).collect();
        (self.solution.algebra.product(&factors), unknown)
    }

    /// Leaves one term for each unknown, with a simplified coefficient.
    fn tidy(&mut self, unknown: usize) -> Result<(), Limit> {
        let (algebra, mut gathered) = (&mut self.solution.algebra, Vec::<(Vec<Form>, Option<usize>)>::new());
        algebra.count_work(self.sums[unknown].len().saturating_pow(2));
        for &(coefficient, other) in &self.sums[unknown] {
            match gathered.iter_mut().find(|like| like.1 == other) {
                Some(like) => like.0.push(coefficient),
                None => gathered.push((vec![coefficient], other)),
            }
        }
        let mut sum: Vec<_> =
            gathered.iter().map(|(coefficients, other)| (algebra.union(coefficients), *other)).collect();
        // Gathering the terms without an unknown changes nothing on paper.
        match gathered.iter().any(|(coefficients, other)| coefficients.len() > 1 && other.is_some()) {
            true => self.write(Move::Factor, unknown, sum.clone())?,
            false => self.sums[unknown].clone_from(&sum),
        }
        let mut laws = Vec::new();
        for term in &mut sum {
            let mut note =
                |step: super::Rewriting| laws.extend((!laws.contains(&step.rewrite.law)).then_some(step.rewrite.law));
            term.0 = self.solution.algebra.simplified(term.0, &mut note)?;
        }
        self.write(Move::Simplify(laws), unknown, sum)
    }

    /// Records a move, unless it changes nothing.
    fn write(&mut self, action: Move, unknown: usize, sum: Vec<Monomial>) -> Result<(), Limit> {
        sum.iter().try_for_each(|term| self.solution.algebra.check(term.0).map(|_| ()))?;
        if sum != self.sums[unknown] {
            self.sums[unknown].clone_from(&sum);
            self.solution.lines.push(Line { action, unknown, sum });
        }
        Ok(())
    }
}
