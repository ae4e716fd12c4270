//! Trimming: a search forwards from the initial states, a search backwards from the final ones, and what both found.
//!
//! Each search is breadth first, and takes a step for each layer of states at the same distance. One more step shows
//! the useless states, and the last one the result.

use sagittal_core::StateId;
use sagittal_core::automaton::{Transition, distances, mirror, trim};
use sagittal_lesson_kit::wording::{self, STATE, sentences};
use sagittal_lesson_kit::worksheet::{self, row_heading, state_heading};
use sagittal_lesson_kit::{
    AUTOMATON, About, Context, Figure, Job, LessonResult, Operation, Picture, RESULT, Requirement, Script, lit_if,
    main_panel, scene,
};
use sagittal_scene::{Cell, Emphasis, Lang, Panel, Phrase, Role, Row, Scene, Text, say};

use crate::scene_parts::{holds, result_scene};

/// This operation removes the states that lie on no accepting path.
pub const TRIM: Operation = Operation {
    name: "trim",
    title: Phrase("Trim", "Émonder"),
    about: About {
        definition: Phrase(
            "A state is accessible if a path leads to it from an initial state, and co-accessible if a path leads from it to a final state.",
            "Un état est accessible si un chemin y mène depuis un état initial, et co-accessible si un chemin en part vers un état final.",
        ),
        rule: Phrase(
            "Keep only the states that are both accessible and co-accessible. No accepting path goes through the others, so the language does not change.",
            "On ne garde que les états à la fois accessibles et co-accessibles. Aucun chemin acceptant ne passe par les autres : le langage ne change donc pas.",
        ),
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
        let narration = match layer {
            0 => self.tell_first_layer(direction, &found, context.lang),
            _ => self.tell_later_layer(direction, &found, context.lang),
        };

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
        scene(narration, [main_panel(picture, AUTOMATON, context.lang)], [worksheet::panel(context, false, table)])
    }

    fn useless_states(&self, _: usize, context: &Context) -> Scene {
        let lang = context.lang;
        let useless: Vec<_> = self.source.states().filter(|&state| self.is_useless(state)).collect();
        let narration = if useless.is_empty() {
            say!(
                lang,
                "Every state is both accessible and co-accessible, so there is none to remove.",
                "Tous les états sont à la fois accessibles et co-accessibles : il n’y en a aucun à supprimer."
            )
        } else {
            say!(
                lang,
                "A state that is not both accessible and co-accessible lies on no accepting path. So we remove {states}, along with the transitions in and out.",
                "Un état qui n’est pas à la fois accessible et co-accessible n’est sur aucun chemin acceptant. On supprime donc {states}, avec les transitions qui y arrivent ou en partent.",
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
        scene(narration, [main_panel(picture, AUTOMATON, lang)], [Some(table.in_role(Role::Main))])
    }

    fn end(&self, _: usize, context: &Context) -> Scene {
        let lang = context.lang;
        let narration = match self.result.state_count() {
            0 => {
                say!(
                    lang,
                    "No state is left: the automaton accepts no word, and its language is ⟨∅⟩.",
                    "Il ne reste aucun état : l’automate n’accepte aucun mot, et son langage est ⟨∅⟩."
                )
            }
            count if count == self.source.state_count() => say!(
                lang,
                "The automaton was already trimmed: each of its states lies on an accepting path.",
                "L’automate était déjà émondé : chacun de ses états est sur un chemin acceptant."
            ),
            count => say!(
                lang,
                "We obtain a trimmed automaton with {states}, which recognises the same language. Each of its states lies on an accepting path.",
                "On obtient un automate émondé à {states}, qui reconnaît le même langage. Chacun de ses états est sur un chemin acceptant.",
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
        let rows = worksheet::rows(context, 1, self.source.state_count(), focus, row);
        Panel::table(header, rows).titled(say!(context.lang, "States", "États"))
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

impl Trimming {
    /// Says what a search is for, and where it starts.
    fn tell_first_layer(&self, direction: Direction, found: &[StateId], lang: Lang) -> Text {
        let states = self.source.list(found, lang).lit();
        let aim = match direction {
            Direction::Forwards => say!(
                lang,
                "To trim is to remove the states that no accepting path uses. We first look for the accessible states",
                "Émonder, c’est supprimer les états qui ne servent à accepter aucun mot. On cherche d’abord les états accessibles"
            ),
            Direction::Backwards => say!(
                lang,
                "No other state is accessible. We now look for the co-accessible states, those that lead to a final state",
                "Aucun autre état n’est accessible. On cherche maintenant les états co-accessibles, ceux qui mènent à un état final"
            ),
        };
        aim + match (direction, found.len()) {
            (Direction::Forwards, 0) => {
                say!(lang, ": there are none, as no state is initial.", " : il n’y en a pas, faute d’état initial.")
            }
            (Direction::Forwards, 1) => {
                say!(
                    lang,
                    ", starting from the initial state {states}.",
                    ", en partant de l’état initial {states}.",
                    states
                )
            }
            (Direction::Forwards, _) => {
                say!(
                    lang,
                    ", starting from the initial states {states}.",
                    ", en partant des états initiaux {states}.",
                    states
                )
            }
            (Direction::Backwards, 0) => {
                say!(lang, ": there are none, as no state is final.", " : il n’y en a pas, faute d’état final.")
            }
            (Direction::Backwards, _) => {
                say!(lang, ", going backwards from {states}.", ", en remontant depuis {states}.", states)
            }
        }
    }

    fn tell_later_layer(&self, direction: Direction, found: &[StateId], lang: Lang) -> Text {
        let states = self.source.list(found, lang).lit();
        let (search, quality) = match direction {
            Direction::Forwards => (
                say!(
                    lang,
                    "From the states already found, one more transition leads to {states}.",
                    "Depuis les états déjà trouvés, une transition de plus mène à {states}.",
                    states
                ),
                "accessible",
            ),
            Direction::Backwards => (
                say!(
                    lang,
                    "From {states}, one transition leads to a state already found.",
                    "Depuis {states}, une transition mène à un état déjà trouvé.",
                    states
                ),
                "co-accessible",
            ),
        };
        let conclusion = if found.len() == 1 {
            say!(lang, "So this state is {quality} too.", "Cet état est donc {quality} lui aussi.", quality)
        } else {
            say!(lang, "So these states are {quality} too.", "Ces états sont donc {quality}s eux aussi.", quality)
        };
        sentences([search, conclusion])
    }
}
