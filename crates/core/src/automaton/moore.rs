//! Moore's algorithm: its trace, and the questions that the trace answers.

use std::ops::Range;

use super::refinement::Refinement;
use super::{Dfa, StateNames};
use crate::sorting::sorted;
use crate::{LetterId, StateId};

crate::ids::id! {
    /// A class of states. When it splits, one part keeps the id. Ids are given out in order, from 0.
    ClassId
}

/// A class of one round that is several classes in the next.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Split {
    /// The k of the first Πₖ in which it is split.
    pub round: usize,
    pub class: ClassId,
}

/// The result and the trace of Moore's algorithm.
#[derive(Clone, Debug)]
pub struct Moore {
    source: Dfa,
    /// Each state's class in the end.
    class: Vec<ClassId>,
    /// For each class, the one that it split from and in which round.
    origin: Vec<(ClassId, u32)>,
    splits: Vec<Split>,
    order: Vec<StateId>,
    /// For each class, a place in `order` of a state that ends in it, and so has been in it since it was born.
    witness: Vec<u32>,
    quotient: Dfa,
}

/// Merges the states that no word tells apart. The quotient is the canonical automaton when the source is accessible.
pub fn moore(source: &Dfa) -> Moore {
    let Refinement { class, origin, splits, .. } = Refinement::of(source);
    let order = nested_order(&class, &origin);
    let quotient = quotient(source, &class, origin.len());
    let mut witness = vec![0; origin.len()];
    order.iter().zip(0..).for_each(|(state, place)| witness[class[state.index()].index()] = place);
    Moore { source: source.clone(), class, origin, splits, order, witness, quotient }
}

impl Moore {
    pub fn source(&self) -> &Dfa {
        &self.source
    }

    /// Its state number n is the class number n, named by [`Moore::class_name`].
    pub fn quotient(&self) -> &Dfa {
        &self.quotient
    }

    pub fn class_name(&self, class: ClassId) -> &str {
        self.quotient.name(StateId::new(class.index()))
    }

    /// By round, then by class. Parting final from non-final states is not among them.
    pub fn splits(&self) -> &[Split] {
        &self.splits
    }

    /// The first k with Πₖ₊₁ = Πₖ.
    pub fn last_round(&self) -> usize {
        self.splits.last().map_or(0, |split| split.round)
    }

    /// The class of a state in Πₖ.
    pub fn class_in(&self, round: usize, state: StateId) -> ClassId {
        let mut class = self.class[state.index()];
        while self.origin[class.index()].1 as usize > round {
            class = self.origin[class.index()].0;
        }
        class
    }

    pub fn class_count(&self, round: usize) -> usize {
        self.origin.partition_point(|&(_, born)| born as usize <= round)
    }

    /// All the states, so that every class of every round is a slice.
    pub fn order(&self) -> &[StateId] {
        &self.order
    }

    /// The classes of Πₖ among `states`, which is [`Moore::order`] or a class of an earlier round.
    pub fn classes<'a>(&'a self, round: usize, mut states: &'a [StateId]) -> impl Iterator<Item = &'a [StateId]> {
        std::iter::from_fn(move || {
            let class = self.class_in(round, *states.first()?);
            let belongs = |state: &StateId| self.class_in(round, *state) == class;
            // Doubling first makes a small class cheap to step over.
            let reach =
                (0..).map(|power| 1 << power).find(|&reach| !states.get(reach).is_some_and(belongs)).unwrap_or(0);
            let (members, rest) = states.split_at(states[..reach.min(states.len())].partition_point(belongs));
            states = rest;
            Some(members)
        })
    }

    /// Where a class of Πₖ stands in [`Moore::order`].
    pub fn span(&self, round: usize, class: ClassId) -> Range<usize> {
        let belongs = |state: &StateId| self.class_in(round, *state) == class;
        let witness = self.witness[class.index()] as usize;
        self.order[..witness].partition_point(|state| !belongs(state))
            ..witness + self.order[witness..].partition_point(belongs)
    }

    /// A shortest word that is accepted from just one of two states. Its length is the round that parts them.
    pub fn separating_word(&self, mut p: StateId, mut q: StateId) -> Option<Vec<LetterId>> {
        let parted = |round, p, q| self.class_in(round, p) != self.class_in(round, q);
        let length = (0..=self.last_round()).find(|&round| parted(round, p, q))?;
        let next_letter = |round| {
            let targets = |letter| (self.source.target(p, letter), self.source.target(q, letter));
            let letter = self.source.alphabet().letters().find(|&a| parted(round, targets(a).0, targets(a).1))?;
            (p, q) = targets(letter);
            Some(letter)
        };
        (0..length).rev().map(next_letter).collect()
    }
}

/// Lists the states so that classes stay in one piece, and the parts of each split come by their first state.
#[inline(never)]
fn nested_order(class: &[ClassId], origin: &[(ClassId, u32)]) -> Vec<StateId> {
    let mut lists = Lists { next: vec![None; class.len()], ends: vec![None; origin.len()], parts: Vec::new() };
    for (state, class) in class.iter().enumerate().rev() {
        let (state, ends) = (StateId::new(state), &mut lists.ends[class.index()]);
        lists.next[state.index()] = ends.map(|(first, _)| first);
        *ends = Some((state, ends.map_or(state, |(_, last)| last)));
    }
    // The splits are undone from the last.
    let mut end = origin.len();
    for siblings in origin[1..].chunk_by(|a, b| a == b).rev() {
        lists.join(siblings[0].0, end - siblings.len()..end);
        end -= siblings.len();
    }
    let mut order = Vec::with_capacity(class.len());
    order.extend(std::iter::successors(Some(StateId::new(0)), |state| lists.next[state.index()]));
    order
}

/// Each class as a linked list of states.
struct Lists {
    next: Vec<Option<StateId>>,
    /// A class's first state and its last.
    ends: Vec<Option<(StateId, StateId)>>,
    parts: Vec<(StateId, StateId)>,
}

impl Lists {
    // A browser optimises a wasm function only between two calls, so the hot part of a long loop must be one.
    #[inline(never)]
    fn join(&mut self, parent: ClassId, children: Range<usize>) {
        self.parts.clear();
        self.parts.extend(self.ends[children].iter().flatten());
        self.parts.extend(self.ends[parent.index()]);
        self.parts = sorted(std::mem::take(&mut self.parts));
        self.parts.windows(2).for_each(|pair| self.next[pair[0].1.index()] = Some(pair[1].0));
        self.ends[parent.index()] = Some((self.parts[0].0, self.parts[self.parts.len() - 1].1));
    }
}

#[inline(never)]
fn quotient(source: &Dfa, class: &[ClassId], count: usize) -> Dfa {
    let image = |state: StateId| StateId::new(class[state.index()].index());
    let mut member = vec![StateId::default(); count];
    source.states().for_each(|state| member[image(state).index()] = state);
    let mut table = Vec::with_capacity(count * source.alphabet().len());
    member.iter().for_each(|&state| table.extend(source.leaving(state).iter().map(|edge| image(edge.to))));
    let is_final = member.iter().map(|&state| source.is_final(state)).collect();
    Dfa::from_table(source.alphabet(), class_names(source, count), image(source.start()), is_final, &table)
}

/// A, B, … Z, AA, …; or C₀, C₁, … when states or letters are already named by capitals.
fn class_names(source: &Dfa, count: usize) -> StateNames {
    let mut names = source.sample_names().chain(source.alphabet().names().iter().map(String::as_str));
    if names.any(|name| name.bytes().all(|byte| byte.is_ascii_uppercase())) {
        return StateNames::ruled(count, |index| crate::subscripted("C", index));
    }
    let lettered = |mut index: usize| {
        let mut name = String::new();
        loop {
            name.insert(0, char::from(b'A' + (index % 26) as u8));
            let Some(rest) = (index / 26).checked_sub(1) else { return name };
            index = rest;
        }
    };
    StateNames::ruled(count, lettered)
}
