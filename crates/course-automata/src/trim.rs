//! Trimming: a search forwards, a search backwards, and what both have found.

use sagittal_core::StateId;
use sagittal_core::automaton::{distances, mirror, trim};
use sagittal_lesson_kit::wording::{self, STATE};
use sagittal_lesson_kit::worksheet::{self, row_heading, transition_table};
use sagittal_lesson_kit::{
    About, Context, Figure, Job, LessonResult, Operation, Picture, RESULT, Requirement, Script, lit_if, scene,
};
use sagittal_scene::{Cell, Emphasis, Panel, Phrase, Row, Scene, Text, say};

/// This is the operation `trim`.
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

/// The distances from the initial states, then those to the final states.
struct Trimming {
    source: Figure,
    result: Figure,
    distances: [Vec<Option<usize>>; 2],
}

fn teach(job: &Job) -> LessonResult {
    let source = job.figure().clone();
    let distances = [distances(&source), distances(&mirror(&source))];
    let [forwards, backwards] =
        distances.each_ref().map(|all| all.iter().flatten().max().map_or(1, |farthest| farthest + 1));
    let result = Figure::like(job.figure_key, &trim(&source), &source);
    Script::new(Trimming { source, result: result.clone(), distances }, result)
        .chapter(Phrase("Accessible", "Accessibles"), forwards, |trimming, layer, context| {
            trimming.search(0, layer, context)
        })
        .chapter(Phrase("Co-accessible", "Co-accessibles"), backwards, |trimming, layer, context| {
            trimming.search(1, layer, context)
        })
        .chapter(Phrase("Useless", "Inutiles"), 1, Trimming::useless)
        .chapter(RESULT, 1, Trimming::end)
        .build()
}

impl Trimming {
    fn search(&self, way: usize, layer: usize, context: &Context) -> Scene {
        let (lang, distance) = (context.lang, |state: StateId| self.distances[way][state.index()]);
        let found: Vec<_> = self.source.states().filter(|&state| distance(state) == Some(layer)).collect();
        let states = self.source.set(&found, wording::IN_A_SENTENCE).lit();
        let narration = match (way, layer) {
            (0, 0) => say!(
                lang,
                "A state is useful only if some word leads to it. We look for these accessible states, starting from the initial ones: {states}.",
                "Un état n’est utile que si un mot y mène. On cherche ces états accessibles à partir des états initiaux : {states}.",
                states
            ),
            (0, _) => say!(
                lang,
                "Following one more transition reaches {states}: accessible too.",
                "En suivant une transition de plus, on atteint {states} : accessibles aussi.",
                states
            ),
            (_, 0) => say!(
                lang,
                "A useful state must also lead to a final one. We look for these co-accessible states backwards, from the final ones: {states}.",
                "Un état utile doit aussi mener à un état final. On cherche ces états co-accessibles à rebours, depuis les états finaux : {states}.",
                states
            ),
            _ => say!(
                lang,
                "Going back along one more transition reaches {states}: co-accessible too.",
                "En remontant une transition de plus, on atteint {states} : co-accessibles aussi.",
                states
            ),
        };
        let picture = Picture::of(&self.source, context)
            .around(found.iter().copied())
            .states(|state| {
                Some(if distance(state).is_some_and(|own| own < layer) {
                    Emphasis::Origin
                } else {
                    lit_if(distance(state) == Some(layer))
                })
            })
            .transitions(|edge| {
                let (near, far) = if way == 0 { (edge.from, edge.to) } else { (edge.to, edge.from) };
                Some(lit_if(distance(far) == Some(layer) && distance(near).map(|own| own + 1) == Some(layer)))
            });
        let known = if way == 0 { [Some(layer), None] } else { [Some(usize::MAX), Some(layer)] };
        scene(narration, [picture.panel()], [worksheet::panel(context, false, || self.table(known, &found, context))])
    }

    fn useless(&self, _: usize, context: &Context) -> Scene {
        let is_useless = |state: StateId| self.distances.iter().any(|all| all[state.index()].is_none());
        let (useless, lang): (Vec<_>, _) =
            (self.source.states().filter(|&state| is_useless(state)).collect(), context.lang);
        let narration = match useless.is_empty() {
            true => say!(
                lang,
                "Every state is both accessible and co-accessible: none is useless.",
                "Tous les états sont à la fois accessibles et co-accessibles : aucun n’est inutile."
            ),
            false => say!(
                lang,
                "No accepting path goes through {states}. What is not both accessible and co-accessible is removed, with its transitions.",
                "Aucun chemin acceptant ne passe par {states}. Ce qui n’est pas à la fois accessible et co-accessible est supprimé, avec ses transitions.",
                states = self.source.list(&useless, lang).lit()
            ),
        };
        let faint_if = |condition: bool| Some(if condition { Emphasis::Faint } else { Emphasis::Plain });
        let picture = Picture::of(&self.source, context)
            .around(useless.iter().copied())
            .states(|state| faint_if(is_useless(state)))
            .transitions(|edge| faint_if(is_useless(edge.from) || is_useless(edge.to)));
        scene(
            narration,
            [picture.panel()],
            [Some(self.table([Some(usize::MAX); 2], &useless, context).printed_if(true))],
        )
    }

    fn end(&self, _: usize, context: &Context) -> Scene {
        let narration = match self.result.state_count() {
            0 => say!(
                context.lang,
                "No state is left: the language is empty.",
                "Il ne reste aucun état : le langage est vide."
            ),
            count => say!(
                context.lang,
                "The trimmed automaton has {states} and the same language: each of its states lies on an accepting path.",
                "L’automate émondé a {states} et le même langage : chacun de ses états est sur un chemin acceptant.",
                states = wording::count(count, STATE, context.lang)
            ),
        };
        scene(
            narration,
            [Picture::of(&self.result, context).panel()],
            [Some(transition_table(&self.result, context).printed_if(true))],
        )
    }

    /// `known` is how far each search has come; at `usize::MAX` it is over.
    fn table(&self, known: [Option<usize>; 2], lit: &[StateId], context: &Context) -> Panel {
        let row = |index: usize| {
            let (state, mark) = (StateId::new(index), |way: usize| match (known[way], self.distances[way][index]) {
                (Some(layer), Some(own)) if own <= layer => Text::math("✓"),
                (Some(usize::MAX), None) => Text::math("✗"),
                _ => Text::default(),
            });
            let cells = [row_heading(&self.source, state), mark(0), mark(1)].map(Cell::new);
            Row::new(cells.to_vec()).about(self.source.thing(state)).lit_if(lit.binary_search(&state).is_ok())
        };
        let header = vec![worksheet::state_heading(context.lang), "accessible".into(), "co-accessible".into()];
        Panel::table(
            header,
            worksheet::rows(context, 1, self.source.state_count(), lit.first().map(|state| state.index()), row),
        )
    }
}
