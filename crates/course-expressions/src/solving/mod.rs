//! The lessons that turn an automaton into an expression.
//!
//! Arden's lemma and state elimination are two views of one [`Solution`]: a term `A·Y` in the equation of X is an arrow
//! from X to Y labelled A. This module holds what they share, including the user's choice of order.

mod arden;
mod eliminate;

use sagittal_core::regex::{Expression, Form, Monomial, Rewriting, Solution, System, solve};
use sagittal_core::{Limit, StateId};
use sagittal_formats::expression::Formula;
use sagittal_lesson_kit::wording::IN_A_SENTENCE;
use sagittal_lesson_kit::{Argument, Context, Figure, Job, Outcome, Refusal};
use sagittal_scene::{Action, Phrase, Step, Text, say};

pub use self::arden::ARDEN;
pub use self::eliminate::ELIMINATE;
use crate::algebra::FormWriter;
use crate::identity::AppliedIdentity;

/// This argument holds the numbers of the unknowns to solve first, parted by commas.
const ORDER: Argument = Argument { key: "order", form: None };

/// This unknown stands for the automaton's language. It is solved last.
const WANTED: usize = 0;
/// The last sentence cuts the result after this many letters.
const LETTERS_IN_THE_RESULT: usize = 30;
/// No more unknowns than this are offered in the place of a turn's own.
const MOST_CHOICES: usize = 2 * IN_A_SENTENCE;

/// This is an automaton's system of equations, with the trace of its solving. Unknowns are known by their indices.
struct SolvedSystem {
    figure: Figure,
    system: System,
    /// For each unknown, this is its state. An unknown that was added to be the [`WANTED`] one has none.
    states: Vec<Option<StateId>>,
    solution: Solution,
    /// These are the solution's turns, in order. The last is that of [`WANTED`].
    turns: Vec<Turn>,
    /// For each unknown, these are the indices of the solution's lines that rewrite its equation.
    rewritten_at: Vec<Vec<usize>>,
    /// For each unknown, these are the indices of the solution's gatherings in its equation.
    gathered_at: Vec<Vec<usize>>,
    result: Expression,
}

/// A turn solves one unknown and removes it from the other equations.
#[derive(Clone, Copy)]
struct Turn {
    unknown: usize,
    /// So many lines of the solution come before the turn.
    first_line: usize,
}

impl SolvedSystem {
    fn new(job: &Job, system: System, states: Vec<Option<StateId>>) -> Result<SolvedSystem, Refusal> {
        let chosen: Vec<_> = job.argument(&ORDER).split(',').filter_map(|number| number.trim().parse().ok()).collect();
        let solution = solve(&system, &chosen).map_err(with_advice)?;
        let turns = solution.turns.iter().map(|&(unknown, first_line)| Turn { unknown, first_line }).collect();
        let mut rewritten_at = vec![Vec::new(); states.len()];
        for (index, line) in solution.lines.iter().enumerate() {
            rewritten_at[line.unknown].push(index);
        }
        let mut gathered_at = vec![Vec::new(); states.len()];
        for (index, gathering) in solution.gatherings.iter().enumerate() {
            gathered_at[gathering.unknown].push(index);
        }
        let result = Expression::new(solution.algebra.node(solution.result), system.alphabet().names());
        let figure = job.figure().clone();
        Ok(SolvedSystem { figure, system, states, solution, turns, rewritten_at, gathered_at, result })
    }

    fn outcome(&self) -> Outcome {
        Outcome::Expression(self.result.clone())
    }

    fn unknown_count(&self) -> usize {
        self.states.len()
    }

    /// Returns the turns whose order can be chosen, which are all but that of [`WANTED`].
    fn removals(&self) -> &[Turn] {
        &self.turns[..self.turns.len() - 1]
    }

    /// Tells whether an unknown is dropped before any turn, because it adds no word to the language.
    fn is_useless(&self, unknown: usize) -> bool {
        self.solution.useless.contains(&unknown)
    }

    /// Tells whether one of the first `turns_done` turns removes an unknown.
    fn is_removed(&self, unknown: usize, turns_done: usize) -> bool {
        self.turns[..turns_done].iter().any(|turn| turn.unknown == unknown)
    }

    /// Returns the turn that a line belongs to. The lines that tidy the given system come before the first.
    fn turn_of(&self, line: usize) -> Option<usize> {
        self.turns.partition_point(|turn| turn.first_line <= line).checked_sub(1)
    }

    /// Returns the unknown that a line helps to remove, if the line belongs to a turn.
    fn unknown_removed_by(&self, line: usize) -> Option<usize> {
        let turn = self.turn_of(line)?;
        Some(self.turns[turn].unknown)
    }

    /// Returns the right side of an unknown's equation once so many lines of the solution are written.
    fn right_side(&self, unknown: usize, lines_written: usize) -> &[Monomial] {
        let rewritten_at = &self.rewritten_at[unknown];
        let rewrites_done = rewritten_at.partition_point(|&line| line < lines_written);
        let last_line = rewritten_at[..rewrites_done].last().copied();
        let gatherings = &self.solution.gatherings;
        let gathered_at = &self.gathered_at[unknown];
        let gatherings_done = gathered_at.partition_point(|&index| gatherings[index].lines_written <= lines_written);
        if let Some(&index) = gathered_at[..gatherings_done].last()
            && last_line.is_none_or(|line| line < gatherings[index].lines_written)
        {
            return &gatherings[index].sum;
        }
        match last_line {
            Some(line) => &self.solution.lines[line].sum,
            None => &self.solution.given[unknown],
        }
    }

    fn writer(&self, context: &Context) -> FormWriter<'_> {
        FormWriter { algebra: &self.solution.algebra, alphabet: self.system.alphabet(), notation: context.notation }
    }

    /// Writes a coefficient, cut after `most_letters`.
    fn write(&self, form: Form, most_letters: usize, context: &Context) -> Formula {
        self.writer(context).write(form, most_letters)
    }

    fn identity<'a>(&'a self, step: &'a Rewriting, context: &Context) -> AppliedIdentity<'a> {
        AppliedIdentity::new(step, self.writer(context))
    }

    /// Returns the action that keeps the turns before this one, and gives this one to an unknown.
    fn choose(&self, turn: usize, unknown: usize) -> Action {
        let mut order: Vec<_> = self.turns[..turn].iter().map(|earlier| earlier.unknown.to_string()).collect();
        order.push(unknown.to_string());
        Action::set(ORDER.key, &order.join(","))
    }

    /// Offers to take another unknown at a turn, and to stay on `step`. The text is empty if none is left.
    fn other_choices(&self, turn: usize, step: usize, name: impl Fn(usize) -> Text, context: &Context) -> Text {
        let mut candidates: Vec<_> = self.removals().iter().skip(turn + 1).map(|later| later.unknown).collect();
        if candidates.is_empty() {
            return Text::default();
        }
        candidates.sort_unstable();
        let button = |unknown: usize| {
            name(unknown).doing(Action::All(vec![self.choose(turn, unknown), Action::Go(Step::At(step))]))
        };
        let choices = Text::join(candidates.into_iter().take(MOST_CHOICES).map(button), ", ");
        let offer = say!(context.lang, "Or choose: {choices}", "Ou choisissez : {choices}", choices);
        context.offer(offer)
    }
}

/// The expression grows quickly with the number of states, so fewer states may bring it within the limits.
fn with_advice(limit: Limit) -> Refusal {
    const MINIMISE_FIRST: Phrase = Phrase(
        "Minimise the automaton first: fewer states usually give a shorter expression.",
        "Minimisez d’abord l’automate : avec moins d’états, l’expression est en général plus courte.",
    );
    let is_about_size = matches!(limit, Limit::ExpressionLength | Limit::Memory | Limit::Work);
    Refusal::Limit { limit, advice: is_about_size.then_some(MINIMISE_FIRST) }
}
