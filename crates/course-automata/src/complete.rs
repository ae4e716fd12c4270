//! Completing an automaton: a step adds the sink, and then a step for each state that lacks a transition fills its row.
//!
//! An automaton that is already complete has only the last step, which says so.

use sagittal_core::automaton::{Transition, complete, missing_transitions};
use sagittal_core::{LetterId, StateId};
use sagittal_lesson_kit::worksheet::{self, columns, letter_headings, row_heading, state_heading, targets_cell};
use sagittal_lesson_kit::{
    AUTOMATON, About, Context, Figure, Job, LessonResult, Operation, Picture, RESULT, Requirement, Script, in_role,
    lit_if, main_panel, scene, wording,
};
use sagittal_scene::{Cell, Emphasis, Panel, Phrase, Role, Row, Scene, Text, say};

/// This operation sends every missing transition to a new state, the sink.
pub const COMPLETE: Operation = Operation {
    name: "complete",
    title: Phrase("Complete", "Compléter"),
    about: About {
        definition: Phrase(
            "An automaton is complete if every state has at least one transition on every letter.",
            "Un automate est complet si, de chaque état, il part au moins une transition par chaque lettre.",
        ),
        rule: Phrase(
            "Add a sink: a state that is not final and loops on every letter. Send every missing transition to it. The language does not change.",
            "On ajoute un état puits, non final, qui boucle sur toutes les lettres, et on y envoie chaque transition manquante. Le langage ne change pas.",
        ),
    },
    requires: Requirement::Automaton,
    arguments: &[],
    teach,
};

struct Completion {
    result: Figure,
    /// This is `None` when no transition is missing.
    sink: Option<StateId>,
    /// These states lack a transition in the source.
    incomplete_states: Vec<StateId>,
}

/// This says how far the table is filled at a step.
#[derive(Clone, Copy)]
struct Progress {
    /// The step adds this state's transitions to the sink.
    current: Option<StateId>,
    /// So many rows have their transitions to the sink. The sink's own row always has them.
    rows_filled: usize,
}

fn teach(job: &Job) -> LessonResult {
    let source = job.figure();
    let completed = complete(source)?;
    let mut incomplete_states: Vec<_> = missing_transitions(source).map(|(state, _)| state).collect();
    incomplete_states.dedup();

    let rows_to_fill = incomplete_states.len();
    let completion = if rows_to_fill == 0 {
        Completion { result: source.clone(), sink: None, incomplete_states }
    } else {
        let result = Figure::like(job.figure_key, &completed, source);
        Completion { result, sink: Some(StateId::new(source.state_count())), incomplete_states }
    };
    let result = completion.result.clone();
    Script::new(completion, result)
        .chapter(Phrase("The sink", "État puits"), rows_to_fill.min(1), Completion::add_sink)
        .chapter(Phrase("Missing transitions", "Transitions manquantes"), rows_to_fill, Completion::fill_row)
        .chapter(RESULT, 1, Completion::end)
        .build()
}

impl Completion {
    fn add_sink(&self, _: usize, context: &Context) -> Scene {
        let narration = say!(
            context.lang,
            "We want a transition on every letter from every state. Some are missing from {states}: we will send them to a sink {sink}, which is not final and loops on itself.",
            "On veut une transition par chaque lettre depuis chaque état. Il en manque depuis {states} : on va les envoyer dans un état puits {sink}, non final, qui boucle sur lui-même.",
            states = self.result.list(&self.incomplete_states, context.lang),
            sink = self.sink_name().lit()
        );
        self.scene(narration, Progress { current: self.sink, rows_filled: 0 }, context)
    }

    fn fill_row(&self, index: usize, context: &Context) -> Scene {
        let lang = context.lang;
        let state = self.incomplete_states[index];
        let added = self.result.leaving(state).iter().filter(|transition| self.is_sink(transition.to));
        let letters = added.filter_map(|transition| transition.letter);
        let letters = letters.map(|letter| wording::letter(self.result.alphabet(), letter));
        let p = self.result.state(state);
        let sink = self.sink_name();
        let addition = if letters.clone().nth(1).is_none() {
            say!(
                lang,
                "No transition leaves {p} on {a}, so we add one that goes to the sink {sink}.",
                "Aucune transition ne part de {p} par {a} : on en ajoute une, vers l’état puits {sink}.",
                p = p.clone().lit(),
                a = wording::list(letters, lang),
                sink
            )
        } else {
            say!(
                lang,
                "State {p} lacks transitions on {letters}, so we send them to the sink {sink}.",
                "Il manque à l’état {p} les transitions par {letters} : on les envoie dans l’état puits {sink}.",
                p = p.clone().lit(),
                letters = wording::list(letters, lang),
                sink
            )
        };
        // The reason is the same for every state, so it is given once.
        let reason = if index == 0 {
            say!(
                lang,
                "A path that used to get stuck here now goes on, but can never reach a final state.",
                "Un chemin qui se bloquait ici peut continuer, mais n’atteindra jamais un état final."
            )
        } else {
            Text::default()
        };
        let progress = Progress { current: Some(state), rows_filled: state.index() + 1 };
        self.scene(wording::sentences([addition, reason]), progress, context).on_topic(say!(
            lang,
            "state {p}",
            "état {p}",
            p
        ))
    }

    fn end(&self, _: usize, context: &Context) -> Scene {
        let narration = match self.sink {
            Some(_) => say!(
                context.lang,
                "The automaton is now complete: no path ever gets stuck. It recognises the same language, since the sink leads to no final state.",
                "L’automate est maintenant complet : la lecture d’un mot ne se bloque plus. Il reconnaît le même langage, car l’état puits ne mène à aucun état final."
            ),
            None => say!(
                context.lang,
                "Every state has a transition on every letter: the automaton is already complete, and needs no sink.",
                "Chaque état a une transition par chaque lettre : l’automate est déjà complet, et il n’y a pas d’état puits à ajouter."
            ),
        };
        self.scene(narration, Progress { current: None, rows_filled: self.result.state_count() }, context)
    }

    fn scene(&self, narration: Text, progress: Progress, context: &Context) -> Scene {
        let picture = Picture::of(&self.result, context)
            .around(progress.current)
            .states(|state| Some(lit_if(Some(state) == progress.current)))
            .transitions(|transition| self.transition_look(transition, progress))
            .panel();
        let is_last_step = progress.current.is_none();
        let table = worksheet::panel(context, is_last_step, || self.table(progress, context));
        scene(narration, [main_panel(picture, AUTOMATON, context.lang)], [in_role(table, Role::Main)])
    }

    /// Returns `None` for a transition that a later step adds.
    fn transition_look(&self, transition: Transition, progress: Progress) -> Option<Emphasis> {
        let from = transition.from;
        if !self.is_sink(transition.to) {
            Some(Emphasis::Plain)
        } else if from.index() < progress.rows_filled || self.is_sink(from) {
            Some(lit_if(Some(from) == progress.current))
        } else {
            None
        }
    }

    fn table(&self, progress: Progress, context: &Context) -> Panel {
        let result = &self.result;
        let row = |index| {
            let state = StateId::new(index);
            let mut cells = vec![Cell::new(row_heading(result, state))];
            cells.extend(columns(result).map(|letter| self.cell(state, letter, progress)));
            Row::new(cells).about(result.thing(state))
        };
        let mut header = vec![state_heading(context.lang)];
        header.extend(letter_headings(result));
        let focus = progress.current.map(StateId::index);
        let rows = worksheet::rows(context, 1, result.state_count(), focus, row);
        worksheet::table_by_letters(result, header, rows, context.lang)
    }

    fn cell(&self, from: StateId, letter: LetterId, progress: Progress) -> Cell {
        let letter = Some(letter);
        let to = self.result.targets(from, letter).next().expect("the result is complete");
        match self.transition_look(Transition { from, letter, to }, progress) {
            Some(look) => targets_cell(&self.result, from, letter).lit_if(look == Emphasis::Lit),
            None => Cell::new(Text::math("–")),
        }
    }

    fn is_sink(&self, state: StateId) -> bool {
        Some(state) == self.sink
    }

    fn sink_name(&self) -> Text {
        self.result.state(self.sink.expect("no step speaks of the sink unless a transition is missing"))
    }
}
