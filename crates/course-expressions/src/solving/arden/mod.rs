//! Shows an automaton's system of equations being solved by Arden's lemma.
//!
//! The first steps write the system, and one drops its useless unknowns. Each line of the solution is then a step, and
//! so is the choice of each unknown to remove. The last step gives the expression.

mod narration;
mod picture;
mod question;
mod worksheet;

use sagittal_core::StateId;
use sagittal_core::regex::System;
use sagittal_lesson_kit::question::Question;
use sagittal_lesson_kit::wording::{LONGEST_NAME, clipped};
use sagittal_lesson_kit::{
    About, Context, Job, Lesson, LessonResult, Operation, Outcome, RESULT, Requirement, chapter, chapters_among, scene,
};
use sagittal_scene::{Chapter, Lang, Phrase, Scene, Text};

use super::{ORDER, SolvedSystem, WANTED};

/// This operation finds an expression for an automaton by solving its equations.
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
    arguments: &[ORDER],
    teach,
};

/// An automaton with up to this many equations has them written one by one.
const MOST_WRITTEN_ONE_BY_ONE: usize = 8;
/// A sentence cuts a coefficient after this many letters.
const LETTERS_IN_A_SENTENCE: usize = 14;

struct ArdenLesson {
    solved: SolvedSystem,
    steps: Vec<Step>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Step {
    /// The equation of this unknown is written.
    WriteEquation(usize),
    /// All the equations are written at once.
    WriteSystem,
    /// The useless unknowns are dropped.
    DropUseless,
    /// The unknown of this turn is chosen.
    Turn(usize),
    /// This line of the solution rewrites an equation.
    Line(usize),
    End,
}

fn teach(job: &Job) -> LessonResult {
    let figure = job.figure();
    let solved = match figure.system() {
        Some(typed) => {
            // The automaton of a typed system has the unknowns for its first states.
            let states = (0..typed.equations().len()).map(|unknown| Some(StateId::new(unknown))).collect();
            SolvedSystem::new(job, typed.clone(), states)?
        }
        None => {
            let adds_start = false;
            let (system, states) = System::of(figure, adds_start);
            SolvedSystem::new(job, system, states)?
        }
    };
    let steps = steps_of(&solved);
    Ok(Box::new(ArdenLesson { solved, steps }))
}

fn steps_of(solved: &SolvedSystem) -> Vec<Step> {
    let mut steps = Vec::new();
    if solved.figure.system().is_none() && solved.unknown_count() <= MOST_WRITTEN_ONE_BY_ONE {
        steps.extend((0..solved.unknown_count()).map(Step::WriteEquation));
    } else {
        steps.push(Step::WriteSystem);
    }
    if !solved.solution.useless.is_empty() {
        steps.push(Step::DropUseless);
    }
    let mut next_line = 0;
    for (index, turn) in solved.turns.iter().enumerate() {
        steps.extend((next_line..turn.first_line).map(Step::Line));
        steps.push(Step::Turn(index));
        next_line = turn.first_line;
    }
    steps.extend((next_line..solved.solution.lines.len()).map(Step::Line));
    steps.push(Step::End);
    steps
}

impl Step {
    fn is_writing(self) -> bool {
        matches!(self, Step::WriteEquation(_) | Step::WriteSystem)
    }
}

impl Lesson for ArdenLesson {
    fn steps(&self) -> usize {
        self.steps.len()
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        let turns = &self.solved.turns;
        let chapter_of_turn = |turn: usize| {
            let position = self.steps.iter().position(|&step| step == Step::Turn(turn));
            chapter(self.name(turns[turn].unknown).to_string(), position.expect("every turn has a step"))
        };
        let mut chapters = vec![chapter(lang.pick("System", "Système"), 0)];
        chapters.extend(chapters_among(turns.len(), chapter_of_turn));
        chapters.push(chapter(RESULT.of(lang), self.steps.len() - 1));
        chapters
    }

    fn scene(&self, index: usize, context: &Context) -> Scene {
        let step = self.steps[index];
        let working = match step {
            Step::Line(line) => Some(self.working(line, context)),
            Step::WriteEquation(_) | Step::WriteSystem | Step::DropUseless | Step::Turn(_) | Step::End => None,
        };
        scene(self.tell(step, context), [self.picture(step, context)], [self.system_panel(index, context), working])
    }

    fn has_questions(&self) -> bool {
        true
    }

    fn question<'a>(&'a self, step: usize, context: &'a Context) -> Option<Question<'a>> {
        match self.steps[step] {
            Step::Turn(turn) => self.ask_turn(turn, context.lang),
            Step::Line(line) => self.ask_line(line, context),
            Step::WriteEquation(_) | Step::WriteSystem | Step::DropUseless | Step::End => None,
        }
    }

    fn outcome(&self) -> Outcome {
        self.solved.outcome()
    }
}

impl ArdenLesson {
    fn full_name(&self, unknown: usize) -> &str {
        let (name, _) = &self.solved.system.equations()[unknown];
        name
    }

    /// Writes an unknown's name, so that pointing at it marks its state.
    fn name(&self, unknown: usize) -> Text {
        let name = Text::math(clipped(self.full_name(unknown), LONGEST_NAME));
        match self.solved.states[unknown] {
            Some(state) => name.about(self.solved.figure.thing(state)),
            None => name,
        }
    }

    /// Returns the unknown whose equation a step is about.
    fn current_unknown(&self, step: Step) -> Option<usize> {
        match step {
            Step::WriteEquation(unknown) => Some(unknown),
            Step::WriteSystem | Step::DropUseless => None,
            Step::Turn(turn) => Some(self.solved.turns[turn].unknown),
            Step::Line(line) => Some(self.solved.solution.lines[line].unknown),
            Step::End => Some(WANTED),
        }
    }

    /// Returns the turn that a line belongs to. The lines that tidy the given system come before the first.
    fn turn_of(&self, line: usize) -> Option<usize> {
        self.solved.turns.partition_point(|turn| turn.first_line <= line).checked_sub(1)
    }

    /// Returns the unknown that a line helps to remove, if the line belongs to a turn.
    fn unknown_removed_by(&self, line: usize) -> Option<usize> {
        let turn = self.turn_of(line)?;
        Some(self.solved.turns[turn].unknown)
    }
}
