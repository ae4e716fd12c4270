//! Arden's lemma: the system is written, then solved a line at a time.

mod narration;

use sagittal_core::StateId;
use sagittal_core::regex::{Algebra, Monomial, Move, System};
use sagittal_formats::expression::Binding;
use sagittal_lesson_kit::question::Question;
use sagittal_lesson_kit::wording::{ON_A_LINE, clipped};
use sagittal_lesson_kit::{
    About, Context, Job, Lesson, LessonResult, Operation, Outcome, Picture, Requirement, chapter, chapters_among,
    lit_if, scene, worksheet,
};
use sagittal_scene::{Body, Chapter, Emphasis, Lang, Line, Panel, Phrase, Scene, Text};

use super::Solved;

/// This is the operation `arden`.
pub const ARDEN: Operation = Operation {
    name: "arden",
    title: Phrase("To an expression (Arden)", "En expression (Arden)"),
    about: About {
        definition: Phrase(
            "The words accepted from each state are the unknowns of a system, with a term for each transition.",
            "Les mots acceptés depuis chaque état sont les inconnues d’un système, avec un terme par transition.",
        ),
        rule: Phrase(
            "X = AX + B has the least solution A*B, and no other when ε is not in A. Alternate this lemma, substitution and factoring.",
            "X = AX + B a pour plus petite solution A*B, et c’est la seule si ε n’est pas dans A. On alterne ce lemme, substitutions et factorisations.",
        ),
    },
    requires: Requirement::Automaton,
    arguments: &[super::ORDER],
    teach,
};

/// Up to so many equations are written one by one.
const ONE_BY_ONE: usize = 8;

pub(super) struct ArdenLesson {
    pub(super) solved: Solved,
    moments: Vec<Moment>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Moment {
    /// One equation is written, or all of them.
    Write(Option<usize>),
    Useless,
    /// The unknown of this turn is chosen.
    Turn(usize),
    Line(usize),
    End,
}

fn teach(job: &Job) -> LessonResult {
    let figure = job.figure();
    let (system, states) = match figure.system() {
        Some(typed) => {
            (typed.clone(), (0..typed.equations().len()).map(|unknown| Some(StateId::new(unknown))).collect())
        }
        None => System::of(figure, false),
    };
    let solved = Solved::new(job, system, states)?;
    let (count, solution) = (solved.states.len(), &solved.solution);
    let mut moments: Vec<_> = match figure.system().is_none() && count <= ONE_BY_ONE {
        true => (0..count).map(|unknown| Moment::Write(Some(unknown))).collect(),
        false => vec![Moment::Write(None)],
    };
    moments.extend((!solution.useless.is_empty()).then_some(Moment::Useless));
    let mut turns = solution.turns.iter().enumerate().peekable();
    for line in 0..=solution.lines.len() {
        moments.extend(
            std::iter::from_fn(|| turns.next_if(|(_, turn)| turn.1 == line)).map(|(turn, _)| Moment::Turn(turn)),
        );
        moments.push(if line < solution.lines.len() { Moment::Line(line) } else { Moment::End });
    }
    Ok(Box::new(ArdenLesson { solved, moments }))
}

impl Lesson for ArdenLesson {
    fn steps(&self) -> usize {
        self.moments.len()
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        let turns = &self.solved.solution.turns;
        let of_turn = |turn: usize| {
            chapter(
                self.name(turns[turn].0).to_string(),
                self.moments.iter().position(|&moment| moment == Moment::Turn(turn)).unwrap_or(0),
            )
        };
        let end = chapter(lang.pick("Result", "Résultat"), self.steps() - 1);
        [chapter(lang.pick("System", "Système"), 0)]
            .into_iter()
            .chain(chapters_among(turns.len(), of_turn))
            .chain([end])
            .collect()
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let (moment, solution, lang) = (self.moments[step], &self.solved.solution, context.lang);
        let (narration, current, lines) = match moment {
            Moment::Write(unknown) => (self.tell_writing(unknown, context), unknown, 0),
            Moment::Useless => (self.tell_useless(lang), None, 0),
            Moment::Turn(turn) => (self.tell_turn(turn, lang), Some(solution.turns[turn].0), solution.turns[turn].1),
            Moment::Line(line) => (self.tell_line(line, context), Some(solution.lines[line].unknown), line + 1),
            Moment::End => (self.tell_end(context), Some(0), solution.lines.len()),
        };
        let is_written = matches!(moment, Moment::Write(_)) && !matches!(self.moments[step + 1], Moment::Write(_));
        let system = worksheet::panel(context, is_written, || self.system(moment, current, lines, context));
        let working = match moment {
            Moment::Line(line) => Some(self.working(line, context).printed_if(true)),
            _ => None,
        };
        let choices = if let Moment::Turn(turn) = moment {
            self.solved.other_choices(turn, step, |unknown| self.name(unknown), context)
        } else {
            Text::default()
        };
        scene(narration, [self.picture(moment, current, context)], [system.map(|panel| panel.noting(choices)), working])
    }

    fn has_questions(&self) -> bool {
        true
    }

    fn question<'a>(&'a self, step: usize, context: &'a Context) -> Option<Question<'a>> {
        match self.moments[step] {
            Moment::Turn(turn) => self.ask_turn(turn, context),
            Moment::Line(line) => self.ask_line(line, context),
            _ => None,
        }
    }

    fn outcome(&self) -> Outcome {
        self.solved.outcome()
    }
}

impl ArdenLesson {
    pub(super) fn name(&self, unknown: usize) -> Text {
        let name = Text::math(clipped(&self.solved.system.equations()[unknown].0, 24));
        self.solved.states[unknown].map_or(name.clone(), |state| name.about(self.solved.figure.thing(state)))
    }

    /// A right side, with the terms in `lit` lit.
    pub(super) fn written(&self, sum: &[Monomial], lit: Option<usize>, most: usize, context: &Context) -> Text {
        let term = |&(coefficient, unknown): &Monomial| {
            let written = self.solved.written(coefficient, most, context);
            match unknown {
                None => written.text,
                Some(unknown) if coefficient == Algebra::EPSILON => self.name(unknown).lit_if(lit == Some(unknown)),
                Some(unknown) => (written.within(Binding::Product) + Text::math("·") + self.name(unknown))
                    .lit_if(lit == Some(unknown)),
            }
        };
        let terms =
            sum.iter().take(ON_A_LINE / 2).map(term).chain((sum.len() > ON_A_LINE / 2).then(|| Text::math("…")));
        if sum.is_empty() {
            Text::math(context.notation.empty)
        } else {
            Text::join(terms, Text::math(format!(" {} ", context.notation.union)))
        }
    }

    /// The turn that a line belongs to, unless it comes before the first.
    pub(super) fn turn_of(&self, line: usize) -> Option<usize> {
        self.solved.solution.turns.partition_point(|turn| turn.1 <= line).checked_sub(1)
    }

    fn system(&self, moment: Moment, current: Option<usize>, lines: usize, context: &Context) -> Panel {
        let (solution, lang) = (&self.solved.solution, context.lang);
        let turns_done = match moment {
            Moment::Turn(turn) => turn,
            Moment::Line(line) => self.turn_of(line).unwrap_or(0),
            Moment::End => solution.turns.len() - 1,
            _ => 0,
        };
        let in_hand = solution.turns.get(turns_done).map(|turn| turn.0).filter(|_| matches!(moment, Moment::Turn(_)));
        let line = |unknown: usize| {
            let status = match () {
                _ if !matches!(moment, Moment::Write(_)) && solution.useless.contains(&unknown) => {
                    lang.pick("useless", "inutile")
                }
                _ if solution.turns[..turns_done].iter().any(|turn| turn.0 == unknown) => {
                    lang.pick("removed", "éliminée")
                }
                _ => "",
            };
            let sum = self.written(
                self.solved.sum(unknown, lines),
                in_hand.filter(|_| status.is_empty()),
                ON_A_LINE,
                context,
            );
            let equation = self.name(unknown).lit_if(current == Some(unknown)) + Text::math(" = ") + sum;
            Line::new(if status.is_empty() { equation } else { equation.restyled(sagittal_scene::Style::Soft) })
                .with_margin(status.into())
        };
        let total = if let Moment::Write(Some(unknown)) = moment { unknown + 1 } else { self.solved.states.len() };
        Panel::new(Body::Lines(worksheet::rows(context, 1, total, current, line)))
    }

    /// The equation before and after a line.
    fn working(&self, index: usize, context: &Context) -> Panel {
        let (line, lang) = (&self.solved.solution.lines[index], context.lang);
        let solved = self.turn_of(index).map(|turn| self.solved.solution.turns[turn].0);
        let (reason, lit) = match line.action {
            Move::Arden(_) => ("Arden", solved),
            Move::Substitute => ("substitution", solved),
            Move::Factor => (lang.pick("factoring", "factorisation"), None),
            _ => ("simplification", None),
        };
        let before = self.name(line.unknown)
            + Text::math(" = ")
            + self.written(self.solved.sum(line.unknown, index), lit, ON_A_LINE, context);
        let after = Text::math("= ") + self.written(&line.sum, None, ON_A_LINE, context);
        Panel::lines(vec![Line::new(before), Line::new(after).with_margin(reason.into())])
    }

    fn picture(&self, moment: Moment, current: Option<usize>, context: &Context) -> Option<Panel> {
        let (states, figure) = (&self.solved.states, &self.solved.figure);
        let current = current.and_then(|unknown| states[unknown]);
        let is_useless = |state| {
            !matches!(moment, Moment::Write(_))
                && self.solved.solution.useless.iter().any(|&unknown| states[unknown] == Some(state))
        };
        let unknown_of =
            |state| states.iter().position(|&own| own == Some(state)).filter(|_| figure.system().is_none());
        Picture::of(figure, context)
            .around(current)
            .states(|state| Some(if is_useless(state) { Emphasis::Faint } else { lit_if(Some(state) == current) }))
            .transitions(|edge| match is_useless(edge.from) || is_useless(edge.to) {
                true => Some(Emphasis::Faint),
                false => Some(lit_if(matches!(moment, Moment::Write(_)) && Some(edge.from) == current)),
            })
            .classes(|state| {
                unknown_of(state).map(|unknown| sagittal_scene::Class { index: 7, tag: self.name(unknown).to_string() })
            })
            .panel()
    }
}
