//! From an automaton to an expression. Arden's lemma and state elimination are two views of one solution.

pub(crate) mod arden;
pub(crate) mod eliminate;
mod question;

use sagittal_core::regex::{Expression, Form, Monomial, Solution, System, solve};
use sagittal_core::{Limit, StateId};
use sagittal_formats::expression::Formula;
use sagittal_lesson_kit::wording::IN_A_SENTENCE;
use sagittal_lesson_kit::{Argument, Context, Figure, Job, Outcome, Refusal};
use sagittal_scene::{Action, Phrase, Step, Text, say};

use crate::simplify::written;

/// The numbers of the equations to solve first, parted by commas.
pub(crate) const ORDER: Argument = Argument { key: "order", form: None };

/// The expression grows quickly with the number of states, so fewer states may bring it within the limits.
fn with_advice(limit: Limit) -> Refusal {
    const MINIMISE_FIRST: Phrase = Phrase(
        "Minimise the automaton first, if it is not minimal.",
        "Minimisez d’abord l’automate, s’il n’est pas minimal.",
    );
    let is_about_size = matches!(limit, Limit::ExpressionLength | Limit::Memory | Limit::Work);
    Refusal::Limit { limit, advice: is_about_size.then_some(MINIMISE_FIRST) }
}

struct Solved {
    figure: Figure,
    system: System,
    /// Each unknown's state. A new first unknown has none.
    states: Vec<Option<StateId>>,
    solution: Solution,
    /// For each unknown, the indices of the lines that rewrite its equation.
    history: Vec<Vec<usize>>,
    result: Expression,
}

impl Solved {
    fn new(job: &Job, system: System, states: Vec<Option<StateId>>) -> Result<Solved, Refusal> {
        let chosen: Vec<_> = job.argument(&ORDER).split(',').filter_map(|number| number.trim().parse().ok()).collect();
        let solution = solve(&system, &chosen).map_err(with_advice)?;
        let mut history = vec![Vec::new(); states.len()];
        solution.lines.iter().enumerate().for_each(|(index, line)| history[line.unknown].push(index));
        let result = Expression::new(solution.algebra.node(solution.result), system.alphabet().names());
        Ok(Solved { figure: job.figure().clone(), system, states, solution, history, result })
    }

    fn outcome(&self) -> Outcome {
        Outcome::Expression(self.result.clone())
    }

    /// An equation's right side once so many lines are written.
    fn sum(&self, unknown: usize, lines: usize) -> &[Monomial] {
        let own = &self.history[unknown];
        own[..own.partition_point(|&line| line < lines)]
            .last()
            .map_or(&self.solution.given[unknown], |&line| &self.solution.lines[line].sum)
    }

    fn written(&self, form: Form, most: usize, context: &Context) -> Formula {
        written(&self.solution.algebra, form, None, most, self.system.alphabet(), context.notation)
    }

    /// Keeps the turns before this one, and gives this one to an unknown.
    fn choosing(&self, turn: usize, unknown: usize) -> Action {
        let order = self.solution.turns[..turn].iter().map(|earlier| earlier.0).chain([unknown]);
        Action::set(ORDER.key, &order.map(|number| number.to_string()).collect::<Vec<_>>().join(","))
    }

    /// Offers to take another unknown at this turn, and to stay on this step.
    fn other_choices(&self, turn: usize, step: usize, name: impl Fn(usize) -> Text, context: &Context) -> Text {
        let turns = &self.solution.turns[..self.solution.turns.len() - 1];
        let mut others: Vec<_> = turns.iter().skip(turn + 1).map(|later| later.0).collect();
        others.sort_unstable();
        let choice = |unknown: usize| {
            name(unknown).doing(Action::All(vec![self.choosing(turn, unknown), Action::Go(Step::At(step))]))
        };
        match Text::join(others.into_iter().take(2 * IN_A_SENTENCE).map(choice), ", ") {
            choices if choices.is_empty() => choices,
            choices => context.offer(say!(
                context.lang,
                "Or choose another: {choices}",
                "Ou faites un autre choix : {choices}",
                choices
            )),
        }
    }
}
