//! Shows an automaton's system of equations being solved by Arden's lemma.
//!
//! The first steps write the system, and one drops its useless unknowns. Each line of the solution is then a step, and
//! so is the choice of each unknown to remove. The last step gives the expression. In fine steps, a line is parted:
//! multiplying out comes after the lemma or the substitution, and each identity has its own step.

mod cards;
mod insertion;
mod narration;
mod picture;
mod question;
mod rewriting;
mod sums;
mod worksheet;

use sagittal_core::StateId;
use sagittal_core::regex::System;
use sagittal_lesson_kit::question::Question;
use sagittal_lesson_kit::wording::{LONGEST_NAME, clipped};
use sagittal_lesson_kit::{
    About, Context, FINE_STEPS, Job, Lesson, LessonResult, Moment, Operation, Outcome, Pace, RESULT, Requirement,
    chapter, chapters_among, scene,
};
use sagittal_scene::{Chapter, Lang, Panel, Phrase, Scene, Switch, Text, say};

use super::{ORDER, SolvedSystem, WANTED};

/// This operation finds an expression for an automaton by solving its equations.
pub const ARDEN: Operation = Operation {
    name: "arden",
    title: Phrase("To an expression (Arden)", "Vers une expression (Arden)"),
    about: About {
        definition: Phrase(
            "Each state has an unknown: the language of the words accepted from it. Its equation has a term for each transition, and the empty word if the state is final.",
            "À chaque état correspond une inconnue : le langage des mots acceptés depuis cet état. Son équation a un terme par transition, plus le mot vide si l’état est final.",
        ),
        rule: Phrase(
            "Arden’s lemma: the least solution of ⟨X = AX + B⟩ is ⟨A*B⟩, since a word of ⟨X⟩ goes round ⟨A⟩ any number of times, then leaves by ⟨B⟩. It is the only one if ⟨A⟩ does not contain the empty word. We solve for one unknown this way, substitute it into the other equations, and start again.",
            "Lemme d’Arden : la plus petite solution de ⟨X = AX + B⟩ est ⟨A*B⟩, car un mot de ⟨X⟩ fait la boucle ⟨A⟩ autant de fois qu’il veut, puis sort par ⟨B⟩. C’est la seule si ⟨A⟩ ne contient pas le mot vide. On résout ainsi une équation, on reporte dans les autres, et l’on recommence.",
        ),
    },
    requires: Requirement::Automaton,
    arguments: &[ORDER, FINE_STEPS.argument],
    teach,
};

/// An automaton with up to this many equations has them written one by one.
const MOST_WRITTEN_ONE_BY_ONE: usize = 8;
/// A sentence cuts a coefficient after this many letters.
const LETTERS_IN_A_SENTENCE: usize = 14;

struct ArdenLesson {
    solved: SolvedSystem,
    /// These are the coarse steps.
    steps: Vec<Step>,
    pace: Pace,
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

/// This is what a step says, and what it adds to the system on the board.
#[derive(Default)]
struct Shown {
    narration: Text,
    /// The right side of the current equation is rewritten as each of these in turn. Most steps leave it empty.
    working: Vec<Text>,
    /// A written solution, which has no cards, gives this beside the working.
    reason: Text,
    card: Option<Panel>,
    /// The value of this unknown is being copied, so its equation takes the colour that it has on the card.
    substituted: Option<usize>,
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
    let parts = |&step: &Step| if let Step::Line(line) = step { rewriting::parts_of(&solved, line) } else { 1 };
    let pace = Pace::new(job, &mut steps.iter().map(parts));
    Ok(Box::new(ArdenLesson { solved, steps, pace }))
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
        self.pace.steps()
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        let turns = &self.solved.turns;
        let chapter_of_turn = |turn: usize| {
            let position = self.steps.iter().position(|&step| step == Step::Turn(turn));
            let first_step = self.pace.first_step_of(position.expect("every turn has a step"));
            chapter(self.name(turns[turn].unknown).to_string(), first_step)
        };
        let mut chapters = vec![chapter(lang.pick("System", "Système"), 0)];
        let written = self.steps.partition_point(|step| step.is_writing());
        if self.steps[written] != Step::Turn(0) {
            chapters.push(chapter(lang.pick("Tidying", "Mise en forme"), self.pace.first_step_of(written)));
        }
        chapters.extend(chapters_among(turns.len(), chapter_of_turn));
        chapters.push(chapter(RESULT.of(lang), self.steps() - 1));
        chapters
    }

    fn scene(&self, index: usize, context: &Context) -> Scene {
        let Moment { coarse, part } = self.pace.moment(index);
        let step = self.steps[coarse];
        let mut shown = self.show(step, part, context);
        let card = shown.card.take().and_then(|card| sagittal_lesson_kit::worksheet::panel(context, false, || card));
        let worksheet = [self.system_panel(coarse, &shown, context), card, self.first_system(step, context)];
        scene(shown.narration, [self.picture(step, context)], worksheet).on_topic(self.topic(step, context.lang))
    }

    fn switches(&self, step: usize, lang: Lang) -> Vec<Switch> {
        self.pace.switches(step, lang)
    }

    fn has_questions(&self) -> bool {
        true
    }

    fn question<'a>(&'a self, index: usize, context: &'a Context) -> Option<Question<'a>> {
        let Moment { coarse, part } = self.pace.moment(index);
        match self.steps[coarse] {
            Step::Turn(turn) => self.ask_turn(turn, context.lang),
            Step::Line(line) if part.is_none_or(|part| part == 0) => self.ask_line(line, part, context),
            Step::Line(_) | Step::WriteEquation(_) | Step::WriteSystem | Step::DropUseless | Step::End => None,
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
        let name = Text::name(clipped(self.full_name(unknown), LONGEST_NAME));
        match self.solved.states[unknown] {
            Some(state) => name.about(self.solved.figure.thing(state)),
            None => name,
        }
    }

    fn unknown_of(&self, state: StateId) -> Option<usize> {
        self.solved.states.iter().position(|&candidate| candidate == Some(state))
    }

    fn topic(&self, step: Step, lang: Lang) -> Text {
        let turn = match step {
            Step::Turn(turn) => Some(turn),
            Step::Line(line) => self.solved.turn_of(line),
            Step::WriteEquation(_) | Step::WriteSystem | Step::DropUseless | Step::End => None,
        };
        let Some(turn) = turn else { return Text::default() };
        say!(lang, "unknown {x}", "inconnue {x}", x = self.name(self.solved.turns[turn].unknown))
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
}
