//! Trimming: a search forwards from the initial states, a search backwards from the final ones, and what both found.
//!
//! Each search is breadth first, and takes a step for each layer of states at the same distance. One more step shows
//! the useless states, and the last one the result.

use sagittal_core::StateId;
use sagittal_core::automaton::{Transition, distances, mirror, trim};
use sagittal_lesson_kit::wording::{self, IN_A_SENTENCE, STATE};
use sagittal_lesson_kit::worksheet::{self, row_heading, state_heading};
use sagittal_lesson_kit::{
    About, Context, Figure, Job, LessonResult, Operation, Picture, RESULT, Requirement, Script, lit_if, scene,
};
use sagittal_scene::{Cell, Emphasis, Lang, Panel, Phrase, Row, Scene, Text, say};

use crate::scene_parts::{holds, result_scene};

/// This operation removes the states that lie on no accepting path.
pub const TRIM: Operation = Operation {
    name: "trim",
    title: Phrase("Trim", "Émonder"),
    about: About {
        definition: Phrase(
            "A state is accessible when an initial state leads to it, and co-accessible when it leads to a final one.",
            "Un état est accessible si un état initial y mène, et co-accessible s’il mène à un état final.",
        ),
        rule: Phrase("Keep the states that are both.", "On garde les états qui sont les deux à la fois."),
    },
    requires: Requirement::Automaton,
    arguments: &[],
    teach,
};

struct Trimming {
    source: Figure,
    result: Figure,
    /// Each state is so far from the initial states, if they lead to it.
    from_initial: Vec<Option<usize>>,
    /// Each state is so far from the final states, if it leads to them.
    to_final: Vec<Option<usize>>,
}

#[derive(Clone, Copy)]
enum Direction {
    Forwards,
    Backwards,
}

/// This says how far one search has come.
#[derive(Clone, Copy)]
enum SearchProgress {
    NotStarted,
    AtLayer(usize),
    Over,
}

fn teach(job: &Job) -> LessonResult {
    let source = job.figure().clone();
    let from_initial = distances(&source);
    let to_final = distances(&mirror(&source));
    let layers_forwards = layer_count(&from_initial);
    let layers_backwards = layer_count(&to_final);
    let result = Figure::like(job.figure_key, &trim(&source), &source);
    Script::new(Trimming { source, result: result.clone(), from_initial, to_final }, result)
        .chapter(Phrase("Accessible", "Accessibles"), layers_forwards, Trimming::search_forwards)
        .chapter(Phrase("Co-accessible", "Co-accessibles"), layers_backwards, Trimming::search_backwards)
        .chapter(Phrase("Useless", "Inutiles"), 1, Trimming::useless_states)
        .chapter(RESULT, 1, Trimming::end)
        .build()
}

/// A search that has no state to start from still takes a step, which shows the empty set.
fn layer_count(distances: &[Option<usize>]) -> usize {
    distances.iter().flatten().max().map_or(1, |farthest| farthest + 1)
}

impl Trimming {
    fn search_forwards(&self, layer: usize, context: &Context) -> Scene {
        self.search(Direction::Forwards, layer, context)
    }

    fn search_backwards(&self, layer: usize, context: &Context) -> Scene {
        self.search(Direction::Backwards, layer, context)
    }

    fn search(&self, direction: Direction, layer: usize, context: &Context) -> Scene {
        let is_found = |&state: &StateId| self.distance(direction, state) == Some(layer);
        let found: Vec<_> = self.source.states().filter(is_found).collect();
        let narration = tell_layer(direction, layer, self.source.set(&found, IN_A_SENTENCE).lit(), context.lang);

        let state_look = |state| match self.distance(direction, state) {
            Some(distance) if distance < layer => Emphasis::Origin,
            distance => lit_if(distance == Some(layer)),
        };
        let picture = Picture::of(&self.source, context)
            .around(found.iter().copied())
            .states(|state| Some(state_look(state)))
            .transitions(|transition| Some(lit_if(self.enters_layer(direction, layer, transition))))
            .panel();

        let table = || match direction {
            Direction::Forwards => {
                self.table(SearchProgress::AtLayer(layer), SearchProgress::NotStarted, &found, context)
            }
            Direction::Backwards => self.table(SearchProgress::Over, SearchProgress::AtLayer(layer), &found, context),
        };
        scene(narration, [picture], [worksheet::panel(context, false, table)])
    }

    fn useless_states(&self, _: usize, context: &Context) -> Scene {
        let lang = context.lang;
        let useless: Vec<_> = self.source.states().filter(|&state| self.is_useless(state)).collect();
        let narration = if useless.is_empty() {
            say!(
                lang,
                "Every state is both accessible and co-accessible: none is useless.",
                "Tous les états sont à la fois accessibles et co-accessibles : aucun n’est inutile."
            )
        } else {
            say!(
                lang,
                "No accepting path goes through {states}. What is not both accessible and co-accessible is removed, with its transitions.",
                "Aucun chemin acceptant ne passe par {states}. Ce qui n’est pas à la fois accessible et co-accessible est supprimé, avec ses transitions.",
                states = self.source.list(&useless, lang).lit()
            )
        };
        let faint_if = |condition| Some(if condition { Emphasis::Faint } else { Emphasis::Plain });
        let picture = Picture::of(&self.source, context)
            .around(useless.iter().copied())
            .states(|state| faint_if(self.is_useless(state)))
            .transitions(|transition| faint_if(self.is_useless(transition.from) || self.is_useless(transition.to)))
            .panel();
        let table = self.table(SearchProgress::Over, SearchProgress::Over, &useless, context).printed_if(true);
        scene(narration, [picture], [Some(table)])
    }

    fn end(&self, _: usize, context: &Context) -> Scene {
        let lang = context.lang;
        let narration = match self.result.state_count() {
            0 => {
                say!(lang, "No state is left: the language is empty.", "Il ne reste aucun état : le langage est vide.")
            }
            count => say!(
                lang,
                "The trimmed automaton has {states} and the same language: each of its states lies on an accepting path.",
                "L’automate émondé a {states} et le même langage : chacun de ses états est sur un chemin acceptant.",
                states = wording::count(count, STATE, lang)
            ),
        };
        result_scene(narration, &self.result, context)
    }

    /// Builds a row for each state, with a column for each search.
    fn table(&self, forwards: SearchProgress, backwards: SearchProgress, lit: &[StateId], context: &Context) -> Panel {
        let row = |index| {
            let state = StateId::new(index);
            let cells = vec![
                Cell::new(row_heading(&self.source, state)),
                Cell::new(forwards.mark(self.from_initial[index])),
                Cell::new(backwards.mark(self.to_final[index])),
            ];
            Row::new(cells).about(self.source.thing(state)).lit_if(holds(lit, state))
        };
        let header = vec![state_heading(context.lang), "accessible".into(), "co-accessible".into()];
        let focus = lit.first().map(|state| state.index());
        Panel::table(header, worksheet::rows(context, 1, self.source.state_count(), focus, row))
    }

    fn distance(&self, direction: Direction, state: StateId) -> Option<usize> {
        match direction {
            Direction::Forwards => self.from_initial[state.index()],
            Direction::Backwards => self.to_final[state.index()],
        }
    }

    /// Tells whether a search follows a transition to go from the layer before into this one.
    fn enters_layer(&self, direction: Direction, layer: usize, transition: Transition) -> bool {
        let Some(layer_before) = layer.checked_sub(1) else { return false };
        let from = self.distance(direction, transition.from);
        let to = self.distance(direction, transition.to);
        match direction {
            Direction::Forwards => from == Some(layer_before) && to == Some(layer),
            Direction::Backwards => to == Some(layer_before) && from == Some(layer),
        }
    }

    fn is_useless(&self, state: StateId) -> bool {
        self.from_initial[state.index()].is_none() || self.to_final[state.index()].is_none()
    }
}

impl SearchProgress {
    /// Returns ✓ for a state that the search has found, ✗ for one that it has missed for good, and otherwise nothing.
    fn mark(self, distance: Option<usize>) -> Text {
        match (self, distance) {
            (SearchProgress::AtLayer(layer), Some(distance)) if distance <= layer => Text::math("✓"),
            (SearchProgress::Over, Some(_)) => Text::math("✓"),
            (SearchProgress::Over, None) => Text::math("✗"),
            (SearchProgress::NotStarted | SearchProgress::AtLayer(_), _) => Text::default(),
        }
    }
}

fn tell_layer(direction: Direction, layer: usize, states: Text, lang: Lang) -> Text {
    match (direction, layer) {
        (Direction::Forwards, 0) => say!(
            lang,
            "A state is useful only if some word leads to it. We look for these accessible states, starting from the initial ones: {states}.",
            "Un état n’est utile que si un mot y mène. On cherche ces états accessibles à partir des états initiaux : {states}.",
            states
        ),
        (Direction::Forwards, _) => say!(
            lang,
            "Following one more transition reaches {states}: accessible too.",
            "En suivant une transition de plus, on atteint {states} : accessibles aussi.",
            states
        ),
        (Direction::Backwards, 0) => say!(
            lang,
            "A useful state must also lead to a final one. We look for these co-accessible states backwards, from the final ones: {states}.",
            "Un état utile doit aussi mener à un état final. On cherche ces états co-accessibles à rebours, depuis les états finaux : {states}.",
            states
        ),
        (Direction::Backwards, _) => say!(
            lang,
            "Going back along one more transition reaches {states}: co-accessible too.",
            "En remontant une transition de plus, on atteint {states} : co-accessibles aussi.",
            states
        ),
    }
}
