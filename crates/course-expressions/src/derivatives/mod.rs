//! Shows Brzozowski's construction, one derivative of one state at a time.
//!
//! The coarse steps are those of an [`Exploration`]: the start, then each cell of the transition table, then the end.
//! With [`FINE_STEPS`], a cell unfolds on the [`board`]: it takes a step for each move, and one to name its result.

mod answer;
mod board;
mod equations;
mod explanation;
mod narration;
mod question;
mod reasons;
mod steps;
mod working;
mod writing;

use std::cell::OnceCell;

use sagittal_core::StateId;
use sagittal_core::automaton::moore;
use sagittal_core::regex::{Derivatives, Kind, Pool, derivatives};
use sagittal_lesson_kit::question::Question;
use sagittal_lesson_kit::{
    AUTOMATON, About, Context, Exploration, FINE_STEPS, Figure, FilledCell, IDEA, Job, Lesson, LessonResult, Operation,
    Outcome, Requirement, TableProgress, TableStep, chapter, scene, worksheet,
};
use sagittal_scene::{Chapter, Lang, Panel, Phrase, Role, Scene, Switch, Text};

use self::board::{Board, Move, Reason, Tree};
use self::explanation::{basic_rules, general_card, transition_card};
use self::steps::FineSteps;

/// This operation builds a deterministic automaton whose states are the derivatives of an expression.
pub const DERIVATIVES: Operation = Operation {
    name: "derivatives",
    title: Phrase("Derivatives (Brzozowski)", "Dérivées (Brzozowski)"),
    about: About {
        definition: Phrase(
            "The derivative ⟨a⁻¹E⟩ is what is left to read after the letter ⟨a⟩: we keep the words of ⟨E⟩ that begin with ⟨a⟩, and remove that ⟨a⟩. Each new derivative is a state, which is final if it contains the empty word.",
            "La dérivée ⟨a⁻¹E⟩ décrit ce qu’il reste à lire après la lettre ⟨a⟩ : on garde les mots de ⟨E⟩ qui commencent par ⟨a⟩, et on leur retire ce ⟨a⟩. Chaque nouvelle dérivée est un état, final si elle contient le mot vide.",
        ),
        rule: Phrase(
            "⟨a⁻¹a⟩ is the empty word and ⟨a⁻¹b⟩ the empty language; ⟨a⁻¹(E + F) = a⁻¹E + a⁻¹F⟩; ⟨a⁻¹(E*) = (a⁻¹E) E*⟩; ⟨a⁻¹(EF) = (a⁻¹E) F⟩, to which we add ⟨a⁻¹F⟩ if ⟨E⟩ contains the empty word. Up to the order and repetition of terms, an expression has finitely many derivatives.",
            "⟨a⁻¹a⟩ est le mot vide et ⟨a⁻¹b⟩ le langage vide ; ⟨a⁻¹(E + F) = a⁻¹E + a⁻¹F⟩ ; ⟨a⁻¹(E*) = (a⁻¹E) E*⟩ ; ⟨a⁻¹(EF) = (a⁻¹E) F⟩, à quoi l’on ajoute ⟨a⁻¹F⟩ si ⟨E⟩ contient le mot vide. À l’ordre et aux répétitions des termes près, une expression n’a qu’un nombre fini de dérivées.",
        ),
    },
    requires: Requirement::Expression,
    arguments: &[FINE_STEPS.argument],
    teach,
};

struct DerivativesLesson {
    trace: Derivatives,
    table: Exploration,
    is_fine: bool,
    /// The input has a power, which the states' expressions write out.
    has_powers: bool,
    /// A lesson that only converts its input for the next one never needs these.
    fine_steps: OnceCell<FineSteps>,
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
    let has_powers = job.expression().root().descendants().any(|node| matches!(node.kind, Kind::Power(..)));
    Ok(Box::new(DerivativesLesson {
        trace,
        table,
        is_fine: FINE_STEPS.is_on(job),
        has_powers,
        fine_steps: OnceCell::new(),
        redundancy: OnceCell::new(),
    }))
}

impl Lesson for DerivativesLesson {
    fn steps(&self) -> usize {
        self.first_step_of(self.table.steps())
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        let mut chapters = self.table.chapters(lang);
        for row in &mut chapters {
            row.first_step = self.first_step_of(row.first_step);
        }
        // The opening has a list of rules in the place of a working, so it stands apart, unless no row follows it.
        if chapters[1].first_step > 1 {
            chapters[0].first_step = 1;
            chapters.insert(0, chapter(IDEA.of(lang), 0));
        }
        chapters
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let coarse = self.coarse_step_of(step);
        let progress = self.table.at(coarse);
        let card = |reason| self.is_fine.then(|| general_card(reason, context));
        let (narration, main, card) = match progress.step {
            TableStep::Start => (self.tell_start(context), basic_rules(context), card(Reason::Opening)),
            TableStep::Cell(cell) => return self.cell_scene(cell, step, context),
            TableStep::SinkRow(sink) => {
                (self.tell_sink(sink, context), self.sink_working(sink, context), card(Reason::Constant))
            }
            TableStep::End => (self.tell_end(context), self.equations(progress, context), None),
        };
        let main = worksheet::panel(context, progress.is_end(), || main);
        self.assemble(narration, progress, main, card, context)
    }

    fn switches(&self, step: usize, lang: Lang) -> Vec<Switch> {
        let steps = self.fine_steps();
        let matching_step = if self.is_fine { steps.coarse_of(step) } else { steps.first_of(step) };
        vec![FINE_STEPS.switch(self.is_fine, matching_step, lang)]
    }

    fn has_questions(&self) -> bool {
        true
    }

    /// A derivative is asked for before its working begins, since the working would give it away.
    fn question<'a>(&'a self, step: usize, context: &'a Context) -> Option<Question<'a>> {
        let coarse = self.coarse_step_of(step);
        let cell = self.table.at(coarse).cell()?;
        (step == self.first_step_of(coarse)).then(|| self.ask(cell, context))
    }

    fn outcome(&self) -> Outcome {
        Outcome::Automaton(self.figure().clone())
    }
}

impl DerivativesLesson {
    fn cell_scene(&self, cell: FilledCell, step: usize, context: &Context) -> Scene {
        let coarse = self.coarse_step_of(step);
        let first_step = self.first_step_of(coarse);
        let pending = self.table.working_on(coarse);
        let board = Board { trace: &self.trace, cell, named: pending.states, earlier: &[] };
        let is_unfolded = self.first_step_of(coarse + 1) > first_step + 1;
        let unfolded = is_unfolded.then(|| Board { earlier: &self.fine_steps().worked, ..board }.unfold()).flatten();
        let is_printed = self.figure().is_drawn_whole();

        let Some((moves, _)) = unfolded else {
            let limit =
                if self.is_fine && board.is_short() { self.tell_limit(coarse, context.lang) } else { Text::default() };
            let working = worksheet::panel(context, is_printed, || self.summary(board, context).noting(limit));
            let card = self.is_fine.then(|| transition_card(context));
            return self.assemble(self.tell_cell(cell, false, context), self.table.at(coarse), working, card, context);
        };
        let index = step - first_step;
        let current = moves.get(index);
        let (progress, (narration, card)) = match current {
            Some(current) => (pending, self.explain(current, cell, context)),
            None => {
                let narration = self.tell_cell(cell, self.ends_reordered(&moves, cell), context);
                (self.table.at(coarse), (narration, transition_card(context)))
            }
        };
        let is_printed = is_printed && current.is_none();
        let working = worksheet::panel(context, is_printed, || self.unfolded_working(cell, &moves, index, context));
        self.assemble(narration, progress, working, Some(card), context)
    }

    /// Tells whether the last line of a working has the terms of its target in another order.
    fn ends_reordered(&self, moves: &[Move], cell: FilledCell) -> bool {
        moves.last().is_some_and(|last| {
            let line = last.after.wiped();
            !line.parts.is_empty() && line != Tree::definition(cell.to, &self.trace)
        })
    }

    /// Puts the panel that carries a step, and its card, after the drawing and the states, which every step has.
    fn assemble(
        &self,
        narration: Text,
        progress: TableProgress,
        main: Option<Panel>,
        card: Option<Panel>,
        context: &Context,
    ) -> Scene {
        let lang = context.lang;
        let picture = self.table.picture(progress, context).with_sink(self.table.sink, true).panel();
        let role = if progress.is_end() { Role::Main } else { Role::Support };
        let picture = picture.map(|panel| panel.titled(AUTOMATON.of(lang).into()).in_role(role));
        let definitions = worksheet::panel(context, progress.is_end(), || self.definitions(progress, context));
        let card = card.and_then(|card| worksheet::panel(context, false, || card));
        scene(narration, [picture], [definitions, main, card]).on_topic(self.topic(progress.step, lang))
    }

    fn fine_steps(&self) -> &FineSteps {
        self.fine_steps.get_or_init(|| FineSteps::new(&self.trace, &self.table))
    }

    /// Returns the step of this lesson, fine or not, at which a coarse step begins.
    fn first_step_of(&self, coarse: usize) -> usize {
        if self.is_fine { self.fine_steps().first_of(coarse) } else { coarse }
    }

    fn coarse_step_of(&self, step: usize) -> usize {
        if self.is_fine { self.fine_steps().coarse_of(step) } else { step }
    }

    fn figure(&self) -> &Figure {
        &self.table.figure
    }

    fn is_sink(&self, state: StateId) -> bool {
        Some(state) == self.table.sink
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
