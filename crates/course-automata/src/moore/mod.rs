//! Moore's algorithm: the preparation, the rounds of refinement, and the quotient.
//!
//! The preparation removes the unreachable states and adds a sink, where that is needed. Each round then takes a step
//! for each class that splits, and one to write its partition Πₖ down. The last two steps find that nothing splits
//! any more, and merge each class into a state.
//!
//! States are numbered in two ways. The algorithm runs on the accessible part, so a *traced* state is one of that
//! automaton. The drawing keeps the source's numbers, so that nothing moves, and a *shown* state is one of those.

mod narration;
mod picture;
mod question;
mod steps;
mod worksheet;

use std::ops::Range;

use sagittal_core::automaton::{
    ClassId, Dfa, Moore, Split, accessible, complete, missing_transitions, moore, reachable,
};
use sagittal_core::{LetterId, StateId, subscripted};
use sagittal_lesson_kit::question::Question;
use sagittal_lesson_kit::{
    AUTOMATON, About, Context, Figure, Job, Lesson, LessonResult, Operation, Outcome, RESULT, Requirement, Rounds,
    chapter, chapters_among, in_role, main_panel, scene,
};
use sagittal_scene::{Chapter, Lang, Phrase, Role, Scene, Style, Text, say};

use self::steps::{Preparation, Step, push_rounds};

/// This operation gives the minimal automaton, by merging the states that no word tells apart.
pub const MOORE: Operation = Operation {
    name: "moore",
    title: Phrase("Minimise (Moore)", "Minimiser (Moore)"),
    about: About {
        definition: Phrase(
            "Two states are equivalent if the same words are accepted from both. Merging equivalent states gives the minimal automaton of the language, also called canonical.",
            "Deux états sont équivalents si les mêmes mots sont acceptés depuis l’un et depuis l’autre. En fusionnant les états équivalents, on obtient l’automate minimal du langage, aussi appelé canonique.",
        ),
        rule: Phrase(
            "The partition ⟨Π₀⟩ separates the final states from the others. In the next round, two states stay together if they already were and each letter sends them into the same class. Stop when no class splits.",
            "La partition ⟨Π₀⟩ sépare les états finaux des autres. Au tour suivant, deux états restent ensemble s’ils l’étaient déjà et si chaque lettre les envoie dans une même classe. On s’arrête quand plus aucune classe ne se scinde.",
        ),
    },
    requires: Requirement::Deterministic,
    arguments: &[],
    teach,
};

const MINIMAL_AUTOMATON: Phrase = Phrase("Minimal automaton", "Automate minimal");

/// Every round lists every state, so [`Lesson::rounds`] gives up when their product passes this bound.
const MOST_NAMES_IN_ROUNDS: usize = 10_000_000;
/// A step looks at this many parts of a split.
const MOST_PARTS: usize = 6;
/// No more than this many members of a class are sorted to be named, so that a step does not cost the whole class.
const MOST_SORTED: usize = 200;

struct MooreLesson {
    source: Figure,
    /// This is the source with the sink that it may need, laid out once for every step before the quotient.
    shown: Figure,
    /// For each traced state, this is the shown one. The list is in increasing order.
    shown_states: Vec<StateId>,
    /// These shown states have no traced one.
    unreachable: Vec<StateId>,
    /// This shown state is the sink, if the lesson adds one.
    sink: Option<StateId>,
    trace: Moore,
    result: Figure,
    steps: Vec<Step>,
}

/// This is what a step does with the partition in view.
#[derive(Clone, Copy)]
enum RoundEvent<'a> {
    Written,
    Splits(&'a SplitDetails<'a>),
    Stable,
}

/// This is a split, with all that its step shows of it. Its states are traced ones.
struct SplitDetails<'a> {
    split: &'a Split,
    /// The class takes up these rows of the table.
    rows: Range<usize>,
    /// These are the first [`MOST_PARTS`] parts, of which there are at least two.
    parts: Vec<&'a [StateId]>,
    part_count: usize,
    /// This is a shortest word that tells the first two parts apart.
    word: Vec<LetterId>,
}

fn teach(job: &Job) -> LessonResult {
    let source = job.figure().clone();
    let is_reachable = reachable(&source);
    let (mut shown_states, unreachable): (Vec<_>, Vec<_>) =
        source.states().partition(|state| is_reachable[state.index()]);
    let accessible_part = if unreachable.is_empty() { (*source).clone() } else { accessible(&source) };
    let dfa = Dfa::new(&complete(&accessible_part)?).expect("pruning and completing keep an automaton deterministic");
    let trace = moore(&dfa);

    let mut steps = vec![Step::Preparation(Preparation::Start)];
    if !unreachable.is_empty() {
        steps.push(Step::Preparation(Preparation::RemoveUnreachable));
    }
    let mut shown = source.clone();
    let mut sink = None;
    if missing_transitions(&accessible_part).next().is_some() {
        let new_state = StateId::new(source.state_count());
        shown = job.auxiliary_figure("complete", &complete(&source)?).labelled_like(&source);
        shown_states.push(new_state);
        sink = Some(new_state);
        steps.push(Step::Preparation(Preparation::AddSink));
    }
    push_rounds(&mut steps, trace.splits());
    steps.push(Step::Stable);
    steps.push(Step::Quotient);

    let result = job.result(trace.quotient());
    Ok(Box::new(MooreLesson { source, shown, shown_states, unreachable, sink, trace, result, steps }))
}

impl Lesson for MooreLesson {
    fn steps(&self) -> usize {
        self.steps.len()
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        let last_round = self.trace.last_round();
        let preparation_steps = 1 + usize::from(!self.unreachable.is_empty()) + usize::from(self.sink.is_some());
        let chapter_of_round = |round| {
            let earlier_splits = self.trace.splits().partition_point(|split| split.round < round);
            chapter(partition_name(round), preparation_steps + round + earlier_splits)
        };
        let stability = format!("{} = {}", partition_name(last_round + 1), partition_name(last_round));

        let mut chapters = vec![chapter(lang.pick("Preparation", "Préparation"), 0)];
        chapters.extend(chapters_among(last_round + 1, chapter_of_round));
        chapters.push(chapter(stability, self.steps.len() - 2));
        chapters.push(chapter(RESULT.of(lang), self.steps.len() - 1));
        chapters
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        match self.steps[step] {
            Step::Preparation(preparation) => {
                let narration = self.tell_preparation(preparation, context.lang);
                let picture = main_panel(self.preparation_picture(preparation, context), AUTOMATON, context.lang);
                scene(narration, [picture], [in_role(self.preparation_worksheet(preparation, context), Role::Main)])
            }
            Step::Partition(round) => self.round_scene(round as usize, RoundEvent::Written, context),
            Step::Split(index) => {
                let details = self.split_details(index as usize);
                self.round_scene(details.round_before(), RoundEvent::Splits(&details), context)
            }
            Step::Stable => self.round_scene(self.trace.last_round(), RoundEvent::Stable, context),
            Step::Quotient => {
                let narration = self.tell_quotient(context.lang);
                let picture = main_panel(self.quotient_picture(context), MINIMAL_AUTOMATON, context.lang);
                scene(narration, [picture], [in_role(self.quotient_worksheet(context), Role::Main)])
            }
        }
    }

    fn has_questions(&self) -> bool {
        !self.trace.splits().is_empty()
    }

    fn question<'a>(&'a self, step: usize, context: &'a Context) -> Option<Question<'a>> {
        match self.steps[step] {
            Step::Split(index) => Some(self.ask(&self.split_details(index as usize), context.lang)),
            Step::Preparation(_) | Step::Partition(_) | Step::Stable | Step::Quotient => None,
        }
    }

    fn outcome(&self) -> Outcome {
        Outcome::Automaton(self.result.clone())
    }

    fn rounds(&self) -> Option<Rounds<'_>> {
        let trace = &self.trace;
        // The list starts with Π₀, and ends with the round that repeats the last.
        let count = trace.last_round() + 2;
        if count.saturating_mul(trace.order().len()) > MOST_NAMES_IN_ROUNDS {
            return Some(Rounds::TooMany);
        }
        let names = |class: &[StateId]| {
            let mut states = class.to_vec();
            states.sort_unstable();
            states.into_iter().map(|state| trace.source().name(state)).collect()
        };
        let partition = |round| trace.classes(round, trace.order()).map(names).collect();
        Some(Rounds::Listed((0..count).map(partition).collect()))
    }
}

impl MooreLesson {
    /// Builds a step whose states are coloured by their classes in a round.
    fn round_scene(&self, round: usize, event: RoundEvent, context: &Context) -> Scene {
        let narration = self.tell_round(round, event, context);
        let picture = main_panel(self.round_picture(round, event, context), AUTOMATON, context.lang);
        let scene = scene(narration, [picture], self.round_worksheet(round, event, context));
        let Some(details) = event.split() else { return scene };
        scene.on_topic(say!(
            context.lang,
            "round {round}, class {class}",
            "tour {round}, classe {class}",
            round = context.lang.number(details.split.round),
            class = self.class_chip(details.split.class)
        ))
    }

    fn split_details(&self, index: usize) -> SplitDetails<'_> {
        let split = &self.trace.splits()[index];
        let rows = self.trace.span(split.round - 1, split.class);
        let members = &self.trace.order()[rows.clone()];
        let parts: Vec<_> = self.trace.classes(split.round, members).take(MOST_PARTS).collect();
        let part_count = self.trace.classes(split.round, members).count();
        let word = self.word_between(parts[0], parts[1]);
        SplitDetails { split, rows, parts, part_count, word }
    }

    /// Returns a shortest word that tells two parts of a split apart.
    fn word_between(&self, first: &[StateId], second: &[StateId]) -> Vec<LetterId> {
        self.trace.separating_word(first[0], second[0]).expect("states of different classes are not equivalent")
    }

    /// Returns the class, in a round, of the state that a letter leads to from a traced state.
    fn target_class(&self, round: usize, traced: StateId, letter: LetterId) -> ClassId {
        self.trace.class_in(round, self.trace.source().target(traced, letter))
    }

    /// Returns `None` for an unreachable state.
    fn to_traced(&self, shown: StateId) -> Option<StateId> {
        self.shown_states.binary_search(&shown).ok().map(StateId::new)
    }

    fn to_shown(&self, traced: StateId) -> StateId {
        self.shown_states[traced.index()]
    }

    fn state_name(&self, traced: StateId) -> Text {
        self.shown.state(self.to_shown(traced))
    }

    /// Names the members of a class as they are read. The first [`MOST_SORTED`] are in the order of the source.
    fn member_names(&self, members: &[StateId]) -> impl Iterator<Item = Text> {
        let (first, others) = members.split_at(members.len().min(MOST_SORTED));
        let mut first = first.to_vec();
        first.sort_unstable();
        first.into_iter().chain(others.iter().copied()).map(|state| self.state_name(state))
    }

    /// Writes a class's name on a chip of its colour.
    fn class_chip(&self, class: ClassId) -> Text {
        Text::styled(self.trace.class_name(class), Style::Class(class.index() as u32))
    }
}

impl<'a> RoundEvent<'a> {
    fn split(self) -> Option<&'a SplitDetails<'a>> {
        match self {
            RoundEvent::Splits(details) => Some(details),
            RoundEvent::Written | RoundEvent::Stable => None,
        }
    }
}

impl SplitDetails<'_> {
    /// Returns the last round in which the class is whole.
    fn round_before(&self) -> usize {
        self.split.round - 1
    }

    /// Returns a letter that sends the first two parts to different classes.
    fn letter(&self) -> LetterId {
        // The parts are together in Π₀, so the word that tells them apart is not empty.
        self.word[0]
    }
}

/// Returns Πₖ, where k is the round.
fn partition_name(round: usize) -> String {
    subscripted("Π", round)
}
