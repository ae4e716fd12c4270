//! Completing an automaton with a sink.

use sagittal_core::StateId;
use sagittal_core::automaton::{complete, missing_transitions};
use sagittal_lesson_kit::worksheet::{self, columns, letter_headings, row_heading, targets_cell};
use sagittal_lesson_kit::{
    About, Context, Figure, Job, LessonResult, Operation, Picture, RESULT, Requirement, Script, lit_if, scene, wording,
};
use sagittal_scene::{Cell, Panel, Phrase, Row, Scene, Text, say};

/// This is the operation `complete`.
pub const COMPLETE: Operation = Operation {
    name: "complete",
    title: Phrase("Complete", "Compléter"),
    about: About {
        definition: Phrase(
            "An automaton is complete when every state has a transition on every letter.",
            "Un automate est complet quand chaque état a une transition par chaque lettre.",
        ),
        rule: Phrase(
            "Each missing transition goes to a sink, which is not final and leads only to itself.",
            "Chaque transition manquante va vers un puits, non final, qui ne mène qu’à lui-même.",
        ),
    },
    requires: Requirement::Automaton,
    arguments: &[],
    teach,
};

struct Completion {
    result: Figure,
    sink: Option<StateId>,
    /// The states that lack a transition.
    lacking: Vec<StateId>,
}

fn teach(job: &Job) -> LessonResult {
    let source = job.figure();
    let completed = complete(source)?;
    let mut lacking: Vec<_> = missing_transitions(source).map(|(state, _)| state).collect();
    lacking.dedup();
    let sink = (!lacking.is_empty()).then(|| StateId::new(source.state_count()));
    let result = if sink.is_some() { Figure::like(job.figure_key, &completed, source) } else { source.clone() };
    let count = lacking.len();
    Script::new(Completion { result: result.clone(), sink, lacking }, result)
        .chapter(Phrase("The sink", "Le puits"), count.min(1), Completion::start)
        .chapter(Phrase("Missing transitions", "Transitions manquantes"), count, Completion::fill)
        .chapter(RESULT, 1, Completion::end)
        .build()
}

impl Completion {
    fn start(&self, _: usize, context: &Context) -> Scene {
        let narration = say!(
            context.lang,
            "Some letters cannot be read from {states}. We add a state {sink}, the sink: it is not final, and no letter leads out of it.",
            "Certaines lettres ne peuvent pas être lues depuis {states}. On ajoute un état {sink}, le puits : il n’est pas final, et aucune lettre n’en fait sortir.",
            states = self.result.list(&self.lacking, context.lang),
            sink = self.result.state(self.sink.unwrap_or_default()).lit()
        );
        self.scene(narration, self.sink, 0, context)
    }

    fn fill(&self, index: usize, context: &Context) -> Scene {
        let (state, lang) = (self.lacking[index], context.lang);
        let added =
            self.result.leaving(state).iter().filter(|edge| Some(edge.to) == self.sink).filter_map(|edge| edge.letter);
        let narration = say!(
            lang,
            "From {p}, nothing reads {letters}. A word that was stuck there now falls into {sink}, and is still rejected.",
            "Depuis {p}, rien ne lit {letters}. Un mot qui y restait bloqué tombe désormais dans {sink}, et reste rejeté.",
            p = self.result.state(state).lit(),
            letters = wording::list(added.map(|letter| wording::letter(self.result.alphabet(), letter)), lang),
            sink = self.result.state(self.sink.unwrap_or_default())
        );
        self.scene(narration, Some(state), state.index() + 1, context)
    }

    fn end(&self, _: usize, context: &Context) -> Scene {
        let narration = match self.sink {
            Some(_) => say!(
                context.lang,
                "The automaton is complete: every word can be read to its end. Its language has not changed.",
                "L’automate est complet : tout mot peut être lu jusqu’au bout. Son langage n’a pas changé."
            ),
            None => say!(
                context.lang,
                "Every state already reads every letter, so no sink is needed.",
                "Chaque état lit déjà chaque lettre : nul besoin d’un puits."
            ),
        };
        self.scene(narration, None, usize::MAX, context)
    }

    /// So many rows are filled.
    fn scene(&self, narration: Text, current: Option<StateId>, rows: usize, context: &Context) -> Scene {
        let is_shown = |from: StateId, to| Some(to) != self.sink || from.index() < rows || Some(from) == self.sink;
        let is_new = |from, to| Some(from) == current && Some(to) == self.sink;
        let picture = Picture::of(&self.result, context)
            .around(current)
            .states(|state| Some(lit_if(Some(state) == current)))
            .transitions(|edge| is_shown(edge.from, edge.to).then(|| lit_if(is_new(edge.from, edge.to))));
        let row = |index| {
            let state = StateId::new(index);
            let cells = columns(&self.result).map(|letter| match self.result.targets(state, Some(letter)).next() {
                Some(to) if is_shown(state, to) => {
                    targets_cell(&self.result, state, Some(letter)).lit_if(is_new(state, to))
                }
                _ => Cell::new(Text::math("–")),
            });
            Row::new([Cell::new(row_heading(&self.result, state))].into_iter().chain(cells).collect())
                .about(self.result.thing(state))
        };
        let header =
            [worksheet::state_heading(context.lang)].into_iter().chain(letter_headings(&self.result)).collect();
        let table = || {
            Panel::table(
                header,
                worksheet::rows(context, 1, self.result.state_count(), current.map(StateId::index), row),
            )
        };
        scene(narration, [picture.panel()], [worksheet::panel(context, current.is_none(), table)])
    }
}
