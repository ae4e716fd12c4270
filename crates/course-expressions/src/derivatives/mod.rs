//! Shows Brzozowski's construction, one derivative of one state at a time.
//!
//! The steps are those of an [`Exploration`]: the start, then each cell of the transition table, then the end. The
//! worksheet holds an equation for each state met, and works the step's derivative out rule by rule.

mod answer;
mod equations;
mod narration;
mod question;
mod working;

use std::cell::OnceCell;

use sagittal_core::StateId;
use sagittal_core::automaton::moore;
use sagittal_core::regex::{Derivatives, Pool, derivatives};
use sagittal_formats::expression::{Purpose, Writer};
use sagittal_lesson_kit::question::Question;
use sagittal_lesson_kit::{
    About, Context, Exploration, Figure, Job, Lesson, LessonResult, Operation, Outcome, Requirement, scene, worksheet,
};
use sagittal_scene::{Chapter, Lang, Phrase, Scene, Text};

/// This operation builds a deterministic automaton whose states are the derivatives of an expression.
pub const DERIVATIVES: Operation = Operation {
    name: "derivatives",
    title: Phrase("Derivatives (Brzozowski)", "Dérivées (Brzozowski)"),
    about: About {
        definition: Phrase(
            "The derivative a⁻¹e denotes what is left of the words of e that begin with a. Each different derivative is a state, final when it accepts ε.",
            "La dérivée a⁻¹e désigne ce qui reste des mots de e commençant par a. Chaque dérivée distincte est un état, final si elle accepte ε.",
        ),
        rule: Phrase(
            "a⁻¹a = ε, a⁻¹b = ∅; a⁻¹(e+f) = a⁻¹e + a⁻¹f; a⁻¹(e*) = a⁻¹e·e*; a⁻¹(ef) = a⁻¹e·f, plus a⁻¹f when e accepts ε.",
            "a⁻¹a = ε, a⁻¹b = ∅ ; a⁻¹(e+f) = a⁻¹e + a⁻¹f ; a⁻¹(e*) = a⁻¹e·e* ; a⁻¹(ef) = a⁻¹e·f, plus a⁻¹f si e accepte ε.",
        ),
    },
    requires: Requirement::Expression,
    arguments: &[],
    teach,
};

struct DerivativesLesson {
    trace: Derivatives,
    table: Exploration,
    /// Only the last step needs this, and finding it takes a minimisation.
    redundancy: OnceCell<Option<Redundancy>>,
}

/// A redundancy shows that the automaton is not minimal.
#[derive(Clone, Copy)]
struct Redundancy {
    /// These two derivatives are written differently, but denote one language.
    equivalent: [StateId; 2],
    /// So many states are left once all such derivatives are merged.
    minimal_size: usize,
}

fn teach(job: &Job) -> LessonResult {
    let trace = derivatives(job.expression(), job.progress)?;
    let sink = trace.state_of(Pool::EMPTY);
    let table = Exploration::new(job.result(trace.dfa()), trace.dfa(), sink);
    Ok(Box::new(DerivativesLesson { trace, table, redundancy: OnceCell::new() }))
}

impl Lesson for DerivativesLesson {
    fn steps(&self) -> usize {
        self.table.steps()
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        self.table.chapters(lang)
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let progress = self.table.at(step);
        let narration = self.tell(progress.step, context);
        let picture = self.table.picture(progress, context).with_sink(self.table.sink, true).panel();
        let equations = worksheet::panel(context, progress.is_end(), || self.equations(progress, context));
        let is_working_printed = self.figure().is_drawn_whole();
        let working = match progress.cell() {
            Some(cell) => worksheet::panel(context, is_working_printed, || self.working(cell, progress, context)),
            None => None,
        };
        scene(narration, [picture], [equations, working])
    }

    fn has_questions(&self) -> bool {
        true
    }

    fn question<'a>(&'a self, step: usize, context: &'a Context) -> Option<Question<'a>> {
        let cell = self.table.at(step).cell()?;
        Some(self.ask(cell, context))
    }

    fn outcome(&self) -> Outcome {
        Outcome::Automaton(self.figure().clone())
    }
}

impl DerivativesLesson {
    fn figure(&self) -> &Figure {
        &self.table.figure
    }

    fn is_sink(&self, state: StateId) -> bool {
        Some(state) == self.table.sink
    }

    fn writer(&self, most_letters: usize, context: &Context) -> Writer<'_> {
        Writer::new(self.figure().alphabet(), context.notation, Purpose::Worksheet).up_to(most_letters)
    }

    /// Writes the derivative that a state is, cut after `most_letters`.
    fn expression_of(&self, state: StateId, most_letters: usize, context: &Context) -> Text {
        self.writer(most_letters, context).term(self.trace.pool(), self.trace.term(state)).text
    }

    /// Returns `None` when the automaton is minimal.
    fn redundancy(&self) -> Option<Redundancy> {
        *self.redundancy.get_or_init(|| {
            let refined = moore(self.trace.dfa());
            let class = refined.classes(refined.last_round(), refined.order()).find(|class| class.len() > 1)?;
            Some(Redundancy { equivalent: [class[0], class[1]], minimal_size: refined.quotient().state_count() })
        })
    }
}
