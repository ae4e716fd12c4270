//! Solves a system of right-linear equations by Arden's lemma, substitution and factoring.
//!
//! State elimination is the same computation, with the equations drawn as arrows.
//!
//! # Phases
//!
//! 1. The unknowns that add no word to the first one are dropped, with every term that holds them.
//! 2. The other unknowns are eliminated in turn. If X occurs in its own equation, X = AX + B becomes X = A\*B, which is
//!    its least solution by Arden's lemma. The right side then replaces X in every equation that is not yet solved.
//! 3. The first unknown goes last, and what remains of its equation is the answer.
//!
//! Each equation that changes is tidied at once, so that it has at most one term for each unknown, with a simplified
//! coefficient. The next elimination relies on that.
//!
//! # Order and cost
//!
//! Any order gives the same language, but some give far longer expressions. The next unknown is the one whose
//! elimination copies the fewest letters. In a small system, every order of the last few is tried instead.
//!
//! With n unknowns, one elimination makes up to n² terms, and may make the coefficients four times as long. So the
//! answer can be exponential in n, and the limits are checked at every line.

use std::collections::BTreeSet;

use super::{Algebra, Form, Law, Rewriting, System};
use crate::Limit;
use crate::automaton::useful;

/// The system stands for the least solution of this unknown.
const FIRST_UNKNOWN: usize = 0;
/// Every order is tried once at most so many unknowns are left besides the first.
const MAX_UNKNOWNS_IN_EVERY_ORDER: usize = 4;
/// That is done only in a system of up to so many equations, since each attempt copies all the work so far.
const MAX_EQUATIONS_FOR_EVERY_ORDER: usize = 16;
/// Weighing an unknown as the next to eliminate counts as so many operations.
const WORK_PER_CANDIDATE: usize = 20;

/// A monomial is a coefficient, and the unknown that follows it, if any.
pub type Monomial = (Form, Option<usize>);

/// A move is what is done to an equation, from one line of the working to the next.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Move {
    /// The terms whose unknown is useless, or whose coefficient is ∅, are dropped.
    Prune,
    /// X = AX + B becomes X = A\*B, with this A.
    Arden(Form),
    /// The unknown being solved is replaced by its right side.
    Substitute,
    /// Terms in one unknown are gathered.
    Factor,
    /// The coefficients are simplified by these laws.
    Simplify(Vec<Law>),
}

/// A line of the working is an equation as a move leaves it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Line {
    /// This move leads to the line.
    pub action: Move,
    /// This unknown is the left side.
    pub unknown: usize,
    /// The sum of these terms is the right side. An empty sum is ∅.
    pub sum: Vec<Monomial>,
    /// A simplification is made of these rewritings, in order, each with the index of the term that it rewrites.
    pub rewritings: Vec<(usize, Rewriting)>,
}

/// A gathering makes one term of those without an unknown. That changes nothing on paper, so it has no [`Line`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Gathering {
    /// So many lines of the working come before it.
    pub lines_written: usize,
    /// This unknown is the left side.
    pub unknown: usize,
    /// This is the right side afterwards.
    pub sum: Vec<Monomial>,
}

/// A `Solution` holds the result and the trace of [`solve`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Solution {
    /// The algebra holds all the forms of the other fields.
    pub algebra: Algebra,
    /// These are the right sides before any move.
    pub given: Vec<Vec<Monomial>>,
    /// These unknowns are dropped first, since they add no word to the first one.
    pub useless: Vec<usize>,
    /// The working has a line for each move that changes an equation.
    pub lines: Vec<Line>,
    /// These changes come between the lines, in order.
    pub gatherings: Vec<Gathering>,
    /// These are the unknowns in the order solved, each with the index of its first line. The first unknown comes last.
    pub turns: Vec<(usize, usize)>,
    /// This is the least solution for the first unknown, simplified.
    pub result: Form,
}

/// Solves the unknowns of `chosen` first, in that order, and the others in an order that aims at a short answer.
///
/// A choice is passed over if it is the first unknown, a useless one, one that is already solved, or none at all.
///
/// # Errors
///
/// Returns [`Limit::ExpressionLength`] or [`Limit::Nesting`] when a coefficient could not be printed and read back, and
/// [`Limit::Memory`] or [`Limit::Work`] when the working costs too much.
///
/// # Panics
///
/// Panics if the system has no equation, or if a term holds an unknown that has none.
///
/// # Examples
///
/// Arden's lemma solves X = aX + b:
///
/// ```
/// use sagittal_core::regex::{Kind, Move, Node, Summand, System, solve};
///
/// let node = |kind| Node::new(kind, 0..0);
/// let letter = |name: &str| node(Kind::Letter(name.into()));
///
/// let sum = vec![Summand::new(letter("a"), Some(0)), Summand::new(letter("b"), None)];
/// let solution = solve(&System::new(vec![("X".into(), sum)], &[]), &[])?;
///
/// assert!(matches!(solution.lines[0].action, Move::Arden(_)));
/// let a_star_b = node(Kind::Product(vec![node(Kind::Star(Box::new(letter("a")))), letter("b")]));
/// assert_eq!(solution.algebra.node(solution.result), a_star_b);
/// # Ok::<(), sagittal_core::Limit>(())
/// ```
///
/// State elimination adds a start before the automaton, and then removes every state, here in a chosen order:
///
/// ```
/// use sagittal_core::automaton::Builder;
/// use sagittal_core::regex::{Kind, Node, System, solve};
///
/// let mut builder = Builder::default();
/// let p = builder.state("p");
/// let q = builder.state("q");
/// builder.set_initial(p).set_final(p).add(p, Some("a"), q).add(q, Some("b"), p);
///
/// let (system, states) = System::of(&builder.build(), true);
/// assert_eq!(states, [None, Some(p), Some(q)]);
/// let solution = solve(&system, &[2, 1])?;
///
/// let node = |kind| Node::new(kind, 0..0);
/// let ab = node(Kind::Product(vec![node(Kind::Letter("a".into())), node(Kind::Letter("b".into()))]));
/// assert_eq!(solution.algebra.node(solution.result), node(Kind::Star(Box::new(ab))));
/// # Ok::<(), sagittal_core::Limit>(())
/// ```
pub fn solve(system: &System, chosen: &[usize]) -> Result<Solution, Limit> {
    let mut solver = Solver::new(system)?;
    for &unknown in chosen {
        if unknown != FIRST_UNKNOWN && solver.unsolved.contains(&unknown) {
            solver.eliminate(unknown)?;
        }
    }
    solver.finish()
}

#[derive(Clone)]
struct Solver {
    solution: Solution,
    /// Each unknown has this right side at present.
    sums: Vec<Vec<Monomial>>,
    /// These useful unknowns are still to be eliminated. The first unknown is among them until the end.
    unsolved: BTreeSet<usize>,
    /// Each unknown occurs in the equations of these other unsolved unknowns.
    users: Vec<BTreeSet<usize>>,
}

/// This is what it would cost to eliminate an unknown. The fields are compared in turn.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct EliminationCost {
    /// The system would gain so many letters.
    added_letters: usize,
    /// The coefficients that lead to the unknown and from it have so many letters.
    own_letters: usize,
}

impl Solver {
    /// Reads the system, drops what is useless, and tidies the rest.
    fn new(system: &System) -> Result<Solver, Limit> {
        let count = system.equations().len();
        let mut algebra = Algebra::default();
        let mut given: Vec<Vec<Monomial>> = Vec::new();
        for (_, sum) in system.equations() {
            given.push(sum.iter().map(|summand| (algebra.add(&summand.coefficient), summand.unknown)).collect());
        }
        let mut is_kept = useful(&system.dependency_graph());
        is_kept[FIRST_UNKNOWN] = true;
        let useless = (0..count).filter(|&unknown| !is_kept[unknown]).collect();
        let mut solver = Solver {
            sums: given.clone(),
            unsolved: (0..count).filter(|&unknown| is_kept[unknown]).collect(),
            users: vec![BTreeSet::new(); count],
            solution: Solution {
                algebra,
                given,
                useless,
                lines: Vec::new(),
                gatherings: Vec::new(),
                turns: Vec::new(),
                result: Algebra::EMPTY,
            },
        };
        for unknown in solver.unsolved.clone() {
            solver.prune(unknown, &is_kept)?;
        }
        for unknown in solver.unsolved.clone() {
            solver.tidy(unknown)?;
        }
        Ok(solver)
    }

    fn prune(&mut self, unknown: usize, is_kept: &[bool]) -> Result<(), Limit> {
        let mut sum = self.sums[unknown].clone();
        sum.retain(|&(coefficient, used)| coefficient != Algebra::EMPTY && used.is_none_or(|used| is_kept[used]));
        self.note_uses(unknown, &sum);
        self.write(Move::Prune, unknown, sum)
    }

    /// Notes that the equation of `user` holds these terms.
    fn note_uses(&mut self, user: usize, terms: &[Monomial]) {
        for used in unknowns_in(terms) {
            if used != user {
                self.users[used].insert(user);
            }
        }
    }

    /// Returns the unknowns that may be eliminated next: the unsolved ones, but for the first.
    fn candidates(&self) -> impl ExactSizeIterator<Item = usize> {
        self.unsolved.iter().copied().skip(1)
    }

    /// Eliminates all the unknowns that are left.
    fn finish(mut self) -> Result<Solution, Limit> {
        let is_small = self.sums.len() <= MAX_EQUATIONS_FOR_EVERY_ORDER;
        while let Some(cheapest) = self.candidates().min_by_key(|&unknown| self.elimination_cost(unknown)) {
            if is_small && self.candidates().len() <= MAX_UNKNOWNS_IN_EVERY_ORDER {
                return self.finish_in_best_order();
            }
            self.solution.algebra.count_work(WORK_PER_CANDIDATE * self.unsolved.len());
            self.eliminate(cheapest)?;
        }
        self.eliminate(FIRST_UNKNOWN)?;
        // No unknown is left, so the tidied equation has one term, or none when the language is empty.
        if let Some(&(coefficient, _)) = self.sums[FIRST_UNKNOWN].first() {
            self.solution.result = coefficient;
        }
        Ok(self.solution)
    }

    /// Tries each candidate first, and keeps the shortest answer, and then the shortest working. Fails only if all do.
    fn finish_in_best_order(&self) -> Result<Solution, Limit> {
        let attempts = self.candidates().map(|unknown| {
            let mut solver = self.clone();
            solver.eliminate(unknown)?;
            solver.finish()
        });
        let size = |attempt: &Result<Solution, Limit>| match attempt {
            Ok(solution) => (solution.algebra.letters(solution.result), solution.lines.len()),
            Err(_) => (usize::MAX, 0),
        };
        attempts.min_by_key(size).expect("there is a candidate")
    }

    /// Estimates what eliminating an unknown would cost, before any simplification.
    ///
    /// Each term that leads to it is joined to each that leads from it, with its loop in between.
    fn elimination_cost(&self, unknown: usize) -> EliminationCost {
        let letters = |coefficient| self.solution.algebra.letters(coefficient);
        let incoming = self.users[unknown].len();
        let mut incoming_letters = 0;
        for &user in &self.users[unknown] {
            for &(coefficient, used) in &self.sums[user] {
                if used == Some(unknown) {
                    incoming_letters += letters(coefficient);
                }
            }
        }

        let mut outgoing = 0;
        let mut outgoing_letters = 0;
        let mut loop_letters = 0;
        for &(coefficient, used) in &self.sums[unknown] {
            if used == Some(unknown) {
                loop_letters += letters(coefficient);
            } else {
                outgoing += 1;
                outgoing_letters += letters(coefficient);
            }
        }

        // One copy of each coefficient is already there.
        let added = |letters: usize, copies: usize| letters.saturating_mul(copies.saturating_sub(1));
        let added_letters = added(incoming_letters, outgoing)
            .saturating_add(added(outgoing_letters, incoming))
            .saturating_add(added(loop_letters, incoming.saturating_mul(outgoing)));
        EliminationCost { added_letters, own_letters: incoming_letters + outgoing_letters }
    }

    /// Solves the equation of an unknown, and substitutes it in the unsolved equations that use it.
    fn eliminate(&mut self, unknown: usize) -> Result<(), Limit> {
        self.solution.turns.push((unknown, self.solution.lines.len()));
        self.unsolved.remove(&unknown);
        self.apply_arden(unknown)?;
        let solved = self.sums[unknown].clone();
        for used in unknowns_in(&solved) {
            self.users[used].remove(&unknown);
        }
        for user in std::mem::take(&mut self.users[unknown]) {
            self.substitute(user, unknown, &solved)?;
        }
        Ok(())
    }

    /// Turns X = AX + B into X = A\*B, if the unknown occurs in its own equation.
    fn apply_arden(&mut self, unknown: usize) -> Result<(), Limit> {
        let Some(&(looping, _)) = self.sums[unknown].iter().find(|&&(_, used)| used == Some(unknown)) else {
            return Ok(());
        };
        let star = self.solution.algebra.star(looping);
        let mut sum = Vec::new();
        for (coefficient, used) in self.sums[unknown].clone() {
            if used != Some(unknown) {
                sum.push((self.times(star, coefficient), used));
            }
        }
        self.write(Move::Arden(looping), unknown, sum)?;
        self.tidy(unknown)
    }

    /// Replaces an unknown by its solved right side in the equation of `user`.
    fn substitute(&mut self, user: usize, unknown: usize, solved: &[Monomial]) -> Result<(), Limit> {
        let mut sum = Vec::new();
        for (coefficient, used) in self.sums[user].clone() {
            if used == Some(unknown) {
                for &(inner_coefficient, inner_used) in solved {
                    sum.push((self.times(coefficient, inner_coefficient), inner_used));
                }
            } else {
                sum.push((coefficient, used));
            }
        }
        self.note_uses(user, solved);
        self.write(Move::Substitute, user, sum)?;
        self.tidy(user)
    }

    /// Multiplies two coefficients. A lone ε is left out without a word, as on paper.
    fn times(&mut self, left: Form, right: Form) -> Form {
        let mut factors = vec![left, right];
        factors.retain(|&factor| factor != Algebra::EPSILON);
        self.solution.algebra.product(&factors)
    }

    /// Leaves one term for each unknown, with a simplified coefficient.
    fn tidy(&mut self, unknown: usize) -> Result<(), Limit> {
        self.gather_like_terms(unknown)?;
        self.simplify_coefficients(unknown)
    }

    fn gather_like_terms(&mut self, unknown: usize) -> Result<(), Limit> {
        struct LikeTerms {
            used: Option<usize>,
            coefficients: Vec<Form>,
        }
        let algebra = &mut self.solution.algebra;
        algebra.count_work(self.sums[unknown].len().saturating_pow(2));
        let mut groups: Vec<LikeTerms> = Vec::new();
        for &(coefficient, used) in &self.sums[unknown] {
            match groups.iter_mut().find(|group| group.used == used) {
                Some(group) => group.coefficients.push(coefficient),
                None => groups.push(LikeTerms { used, coefficients: vec![coefficient] }),
            }
        }
        let sum = groups.iter().map(|group| (algebra.union(&group.coefficients), group.used)).collect();
        if groups.iter().any(|group| group.used.is_some() && group.coefficients.len() > 1) {
            return self.write(Move::Factor, unknown, sum);
        }
        if sum != self.sums[unknown] {
            self.sums[unknown].clone_from(&sum);
            self.solution.gatherings.push(Gathering { lines_written: self.solution.lines.len(), unknown, sum });
        }
        Ok(())
    }

    fn simplify_coefficients(&mut self, unknown: usize) -> Result<(), Limit> {
        let mut laws = Vec::new();
        let mut rewritings = Vec::new();
        let mut sum = self.sums[unknown].clone();
        for (term, (coefficient, _)) in sum.iter_mut().enumerate() {
            let mut note = |step: Rewriting| {
                if !laws.contains(&step.rewrite.law) {
                    laws.push(step.rewrite.law);
                }
                rewritings.push((term, step));
            };
            *coefficient = self.solution.algebra.simplified(*coefficient, &mut note)?;
        }
        let next_line = self.solution.lines.len();
        self.write(Move::Simplify(laws), unknown, sum)?;
        if let Some(line) = self.solution.lines.get_mut(next_line) {
            line.rewritings = rewritings;
        }
        Ok(())
    }

    /// Gives an unknown a new right side, and records the move unless it changes nothing.
    fn write(&mut self, action: Move, unknown: usize, sum: Vec<Monomial>) -> Result<(), Limit> {
        for &(coefficient, _) in &sum {
            self.solution.algebra.check(coefficient)?;
        }
        if sum != self.sums[unknown] {
            self.sums[unknown].clone_from(&sum);
            self.solution.lines.push(Line { action, unknown, sum, rewritings: Vec::new() });
        }
        Ok(())
    }
}

fn unknowns_in(terms: &[Monomial]) -> impl Iterator<Item = usize> {
    terms.iter().filter_map(|&(_, unknown)| unknown)
}
