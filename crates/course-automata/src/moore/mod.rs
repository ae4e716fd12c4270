//! Moore's algorithm: the preparation, a step for each class that splits, and the quotient.

mod narration;
mod picture;
mod question;
mod worksheet;

use std::ops::Range;

use sagittal_core::automaton::{
    ClassId, Dfa, Moore, Split, accessible, complete, missing_transitions, moore, reachable,
};
use sagittal_core::{LetterId, StateId, subscripted};
use sagittal_lesson_kit::question::Question;
use sagittal_lesson_kit::{
    About, Context, Figure, Job, Lesson, LessonResult, Operation, Outcome, Requirement, Rounds, chapter, chapters_among,
};
use sagittal_scene::{Chapter, Lang, Phrase, Scene, Style, Text};

/// This is the operation `moore`.
pub const MOORE: Operation = Operation {
    name: "moore",
    title: Phrase("Minimise (Moore)", "Minimiser (Moore)"),
    about: About {
        definition: Phrase(
            "Two states are equivalent when the same words are accepted from both. Merging them gives the canonical automaton.",
            "Deux états sont indiscernables quand on accepte les mêmes mots depuis l’un et l’autre. Les fusionner donne l’automate canonique.",
        ),
        rule: Phrase(
            "Π₀ parts final states from the others. Two states stay together in the next round when they are together in this one and each letter sends them to one class.",
            "Π₀ sépare les états finaux des autres. Deux états restent ensemble au tour suivant s’ils le sont à celui-ci et si chaque lettre les envoie dans une même classe.",
        ),
    },
    requires: Requirement::Deterministic,
    arguments: &[],
    teach,
};

struct MooreLesson {
    source: Figure,
    /// The source with the sink that it may need, laid out once for every step before the quotient.
    shown: Figure,
    /// For each state of the trace's automaton, the same state in `shown`. It increases.
    shown_states: Vec<StateId>,
    unreachable: Vec<StateId>,
    /// In `shown`, when the lesson adds it.
    sink: Option<StateId>,
    trace: Moore,
    result: Figure,
    moments: Vec<Moment>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Moment {
    Start,
    Unreachable,
    Sink,
    /// Πₖ is written down.
    Round(u32),
    /// An index into the trace's splits.
    Split(u32),
    Stable,
    Quotient,
}

/// A split, worked out for showing.
struct Parting<'a> {
    split: &'a Split,
    /// Where the class stands among the table's rows.
    rows: Range<usize>,
    /// Its first few parts, and how many there are in all.
    parts: Vec<&'a [StateId]>,
    count: usize,
    /// A shortest word that parts the first two. Its first letter sends them to different classes.
    word: Vec<LetterId>,
}

fn teach(job: &Job) -> LessonResult {
    let source = job.figure().clone();
    let is_reachable = reachable(&source);
    let (mut shown_states, unreachable): (Vec<_>, Vec<_>) =
        source.states().partition(|state| is_reachable[state.index()]);
    let pruned = if unreachable.is_empty() { (*source).clone() } else { accessible(&source) };
    let sink = missing_transitions(&pruned).next().map(|_| StateId::new(source.state_count()));
    let trace = moore(&Dfa::new(&complete(&pruned)?).expect("TODO say why the requirement makes this hold"));
    shown_states.extend(sink);
    let shown = match sink {
        Some(_) => Figure::new(&format!("{}-complete", job.figure_key), &complete(&source)?),
        None => source.clone(),
    };

    let mut moments = vec![Moment::Start];
    moments.extend((!unreachable.is_empty()).then_some(Moment::Unreachable));
    moments.extend(sink.map(|_| Moment::Sink));
    moments.push(Moment::Round(0));
    for (index, split) in trace.splits().iter().enumerate() {
        moments.push(Moment::Split(index as u32));
        if trace.splits().get(index + 1).is_none_or(|next| next.round > split.round) {
            moments.push(Moment::Round(split.round as u32));
        }
    }
    moments.extend([Moment::Stable, Moment::Quotient]);
    let result = job.result(trace.quotient());
    Ok(Box::new(MooreLesson { source, shown, shown_states, unreachable, sink, trace, result, moments }))
}

impl Lesson for MooreLesson {
    fn steps(&self) -> usize {
        self.moments.len()
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        let (last, steps) = (self.trace.last_round(), self.steps());
        let preparation = 1 + usize::from(!self.unreachable.is_empty()) + usize::from(self.sink.is_some());
        let splits_before = |round| self.trace.splits().partition_point(|split| split.round < round);
        let rounds = chapters_among(last + 1, |round| chapter(pi(round), preparation + round + splits_before(round)));
        let ending = [chapter(format!("{} = {}", pi(last + 1), pi(last)), steps - 2), chapter("Quotient", steps - 1)];
        [chapter(lang.pick("Start", "Départ"), 0)].into_iter().chain(rounds).chain(ending).collect()
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let moment = self.moments[step];
        let parting = if let Moment::Split(index) = moment { Some(self.parting(index as usize)) } else { None };
        Scene::new(
            self.narration(moment, parting.as_ref(), context),
            self.picture(moment, parting.as_ref(), context).into_iter().collect(),
            self.worksheet(moment, parting.as_ref(), context),
        )
    }

    fn has_questions(&self) -> bool {
        !self.trace.splits().is_empty()
    }

    fn question<'a>(&'a self, step: usize, context: &'a Context) -> Option<Question<'a>> {
        self.ask(step, context)
    }

    fn outcome(&self) -> Outcome {
        Outcome::Automaton(self.result.clone())
    }

    fn rounds(&self) -> Option<Rounds<'_>> {
        Some(rounds(&self.trace).map_or(Rounds::TooMany, Rounds::Listed))
    }
}

/// Every round lists every state, so their product must be bounded.
const MOST_NAMES_IN_ROUNDS: usize = 10_000_000;

fn rounds(moore: &Moore) -> Option<Vec<Vec<Vec<&str>>>> {
    let names = |class: &[StateId]| {
        let mut states = class.to_vec();
        states.sort_unstable();
        states.into_iter().map(|state| moore.source().name(state)).collect()
    };
    let count = moore.last_round() + 2;
    (count.saturating_mul(moore.order().len()) <= MOST_NAMES_IN_ROUNDS)
        .then(|| (0..count).map(|round| moore.classes(round, moore.order()).map(names).collect()).collect())
}

fn pi(round: usize) -> String {
    subscripted("Π", round)
}

impl MooreLesson {
    fn parting(&self, index: usize) -> Parting<'_> {
        let split = &self.trace.splits()[index];
        let rows = self.trace.span(split.round - 1, split.class);
        let classes = || self.trace.classes(split.round, &self.trace.order()[rows.clone()]);
        let parts: Vec<_> = classes().take(6).collect();
        let word = self.trace.separating_word(parts[0][0], parts[1][0]).unwrap_or_default();
        Parting { split, count: classes().count(), rows, parts, word }
    }

    /// The round whose classes colour the step, once there are any.
    fn round_shown(&self, moment: Moment) -> Option<usize> {
        match moment {
            Moment::Start | Moment::Unreachable | Moment::Sink => None,
            Moment::Round(round) => Some(round as usize),
            Moment::Split(index) => Some(self.trace.splits()[index as usize].round - 1),
            Moment::Stable | Moment::Quotient => Some(self.trace.last_round()),
        }
    }

    /// From `shown` to the trace's automaton, which lacks the unreachable states.
    fn traced(&self, shown: StateId) -> Option<StateId> {
        self.shown_states.binary_search(&shown).ok().map(StateId::new)
    }

    fn state(&self, state: StateId) -> Text {
        self.shown.state(self.shown_states[state.index()])
    }

    /// Some states in their own order, unless they are too many for that to show.
    fn names(&self, states: &[StateId]) -> impl Iterator<Item = Text> {
        let mut states = states[..states.len().min(200)].to_vec();
        states.sort_unstable();
        states.into_iter().map(|state| self.state(state))
    }

    fn chip(&self, class: ClassId) -> Text {
        Text::styled(self.trace.class_name(class), Style::Class(class.index() as u32))
    }
}
