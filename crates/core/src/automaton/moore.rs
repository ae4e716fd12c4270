//! Moore's algorithm, which minimises a deterministic automaton, and the questions that its trace answers.
//!
//! The partition Π₀ parts final from non-final states. Two states stay together in Πₖ₊₁ when they are together in Πₖ
//! and each letter sends them to one class of Πₖ. So they are together in Πₖ exactly when no word of up to k letters
//! tells them apart. The first Πₖ that equals Πₖ₊₁ is Nerode's equivalence, and its classes are the states of the
//! result.
//!
//! # Phases
//!
//! 1. [`Refinement`] runs the rounds. Its module says how, and at what cost.
//! 2. [`nested_order`] lists the states so that every class of every round is a slice of the list.
//! 3. [`quotient`] reads one row of the table for each class.
//!
//! # The trace
//!
//! There can be nearly as many rounds as states, so the partitions are not stored. When a class splits, its largest
//! part keeps its id, and each other part records its parent and the round. The class of a state in Πₖ is found by
//! going up from its last class to the first one that was born by round k. For n states the trace takes O(n) memory,
//! and that climb takes O(log n) steps, since a new part is at most half of its parent.

use std::ops::Range;

use super::refinement::{Origin, Refinement};
use super::{Dfa, StateNames};
use crate::sorting::sorted;
use crate::{LetterId, StateId, subscripted};

crate::ids::id! {
    /// A `ClassId` is a class of states. When it splits, one part keeps the id. Ids are given out in order, from 0.
    ClassId
}

/// A split is a class of one round that is several classes in the next.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Split {
    /// This is the k of the first Πₖ in which the parts are apart.
    pub round: usize,
    /// The class had this id in the round before, and one of its parts keeps it.
    pub class: ClassId,
}

/// `Moore` holds the result and the trace of Moore's algorithm, as [`moore`] returns them.
#[derive(Clone, Debug)]
pub struct Moore {
    source: Dfa,
    /// Each state ends in this class.
    class_of: Vec<ClassId>,
    /// Each class has its origin here, so the rounds are in increasing order.
    origins: Vec<Origin>,
    splits: Vec<Split>,
    order: Vec<StateId>,
    /// For each class, this is the place in `order` of a state that ends in it, and so has been in it since it was
    /// born.
    anchors: Vec<u32>,
    quotient: Dfa,
}

/// Merges the states that no word tells apart. The quotient is the canonical automaton when the source is accessible.
///
/// ```
/// use sagittal_core::automaton::{Builder, Dfa, moore};
///
/// let mut builder = Builder::default();
/// let states: Vec<_> = (0..6).map(|number| builder.state(&number.to_string())).collect();
/// let table = [(1, 3), (1, 2), (2, 5), (3, 4), (4, 5), (5, 5)];
/// for (&from, (on_a, on_b)) in states.iter().zip(table) {
///     builder.add(from, Some("a"), states[on_a]).add(from, Some("b"), states[on_b]);
/// }
/// builder.set_initial(states[0]).set_final(states[5]);
/// let dfa = Dfa::new(&builder.build()).unwrap();
///
/// // Π₀ = {0,1,2,3,4}{5}, Π₁ = {0,1,3}{2,4}{5} and Π₂ = {0}{1,3}{2,4}{5}.
/// let trace = moore(&dfa);
/// assert_eq!(trace.last_round(), 2);
/// assert_eq!(trace.class_count(1), 3);
/// assert_eq!(trace.quotient().state_count(), 4);
///
/// let word = trace.separating_word(states[0], states[1]).unwrap();
/// assert_eq!(dfa.alphabet().spell(&word), ["b", "b"]);
/// assert_eq!(trace.separating_word(states[1], states[3]), None);
/// ```
pub fn moore(source: &Dfa) -> Moore {
    let Refinement { class_of, origins, splits, .. } = Refinement::of(source);
    let order = nested_order(&class_of, &origins);
    let quotient = quotient(source, &class_of, origins.len());
    let mut anchors = vec![0; origins.len()];
    for (place, state) in order.iter().enumerate() {
        anchors[class_of[state.index()].index()] = place as u32;
    }
    Moore { source: source.clone(), class_of, origins, splits, order, anchors, quotient }
}

impl Moore {
    /// Returns the automaton that was minimised.
    pub fn source(&self) -> &Dfa {
        &self.source
    }

    /// Returns the result. Its state number n is the class number n, named by [`Moore::class_name`].
    pub fn quotient(&self) -> &Dfa {
        &self.quotient
    }

    /// Returns the name of a class, which is the same in every round.
    pub fn class_name(&self, class: ClassId) -> &str {
        self.quotient.name(StateId::new(class.index()))
    }

    /// Returns the splits by round, then by class. Parting final from non-final states is not among them.
    pub fn splits(&self) -> &[Split] {
        &self.splits
    }

    /// Returns the first k with Πₖ₊₁ = Πₖ.
    pub fn last_round(&self) -> usize {
        self.splits.last().map_or(0, |split| split.round)
    }

    /// Returns the class of a state in Πₖ, where k is `round`. Every round after the last is like the last.
    pub fn class_in(&self, round: usize, state: StateId) -> ClassId {
        let mut class = self.class_of[state.index()];
        while self.origins[class.index()].round as usize > round {
            class = self.origins[class.index()].parent;
        }
        class
    }

    /// Returns the number of classes in Πₖ. Their ids are the numbers below it.
    pub fn class_count(&self, round: usize) -> usize {
        self.origins.partition_point(|origin| origin.round as usize <= round)
    }

    /// Returns all the states, in an order in which every class of every round is a slice.
    pub fn order(&self) -> &[StateId] {
        &self.order
    }

    /// Returns the classes of Πₖ among `states`, which must be [`Moore::order`] or a class of an earlier round.
    pub fn classes<'a>(&'a self, round: usize, mut states: &'a [StateId]) -> impl Iterator<Item = &'a [StateId]> {
        std::iter::from_fn(move || {
            let class = self.class_in(round, *states.first()?);
            let belongs = |state: &StateId| self.class_in(round, *state) == class;
            // An exponential search makes a small class cheap to step over.
            let mut bound = 1;
            while states.get(bound).is_some_and(belongs) {
                bound *= 2;
            }
            let size = states[..bound.min(states.len())].partition_point(belongs);
            let (members, rest) = states.split_at(size);
            states = rest;
            Some(members)
        })
    }

    /// Returns where a class stands in [`Moore::order`]. It must be a class of Πₖ.
    pub fn span(&self, round: usize, class: ClassId) -> Range<usize> {
        let belongs = |state: &StateId| self.class_in(round, *state) == class;
        let anchor = self.anchors[class.index()] as usize;
        let start = self.order[..anchor].partition_point(|state| !belongs(state));
        let end = anchor + self.order[anchor..].partition_point(belongs);
        start..end
    }

    /// Returns a shortest word that is accepted from just one of two states, or `None` when they are equivalent.
    ///
    /// Its length is the round that parts them, and it is the first such word in the order of the alphabet.
    pub fn separating_word(&self, mut p: StateId, mut q: StateId) -> Option<Vec<LetterId>> {
        let are_apart = |round, p, q| self.class_in(round, p) != self.class_in(round, q);
        let length = (0..=self.last_round()).find(|&round| are_apart(round, p, q))?;
        let dfa = &self.source;
        let mut word = Vec::new();
        for round in (0..length).rev() {
            let parts_them = |&letter: &LetterId| are_apart(round, dfa.target(p, letter), dfa.target(q, letter));
            let letter = dfa.alphabet().letters().find(parts_them).expect("a letter parted them in the next round");
            word.push(letter);
            p = dfa.target(p, letter);
            q = dfa.target(q, letter);
        }
        Some(word)
    }
}

/// Lists the states so that classes stay in one piece, and the parts of each split come by their first state.
///
/// Each last class begins as a list of its own. The splits are then undone from the last, by joining the lists of their
/// parts, until one list holds every state.
#[inline(never)]
fn nested_order(class_of: &[ClassId], origins: &[Origin]) -> Vec<StateId> {
    let mut lists = ClassLists::new(class_of, origins.len());
    let mut end = origins.len();
    // Class 0 is the root, from which the other class of Π₀ is taken to have split.
    for siblings in origins[1..].chunk_by(|a, b| a == b).rev() {
        let start = end - siblings.len();
        lists.join(siblings[0].parent, start..end);
        end = start;
    }
    let mut order = Vec::with_capacity(class_of.len());
    order.extend(std::iter::successors(Some(StateId::new(0)), |state| lists.next[state.index()]));
    order
}

/// `ClassLists` holds each class as a linked list of states, so that joining two takes constant time.
struct ClassLists {
    /// Each state is followed by this one in its list.
    next: Vec<Option<StateId>>,
    /// Each class's list has these ends. `None` is an empty list.
    ends: Vec<Option<Ends>>,
    /// This buffer is kept from one join to the next only to spare allocations.
    parts: Vec<Ends>,
}

/// The first state of a list is its least, and lists are ordered by it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Ends {
    first: StateId,
    last: StateId,
}

impl ClassLists {
    /// Lists the states of each class in increasing order.
    fn new(class_of: &[ClassId], classes: usize) -> ClassLists {
        let mut next = vec![None; class_of.len()];
        let mut ends: Vec<Option<Ends>> = vec![None; classes];
        for (index, class) in class_of.iter().enumerate().rev() {
            let state = StateId::new(index);
            match &mut ends[class.index()] {
                Some(list) => {
                    next[index] = Some(list.first);
                    list.first = state;
                }
                empty => *empty = Some(Ends { first: state, last: state }),
            }
        }
        ClassLists { next, ends, parts: Vec::new() }
    }

    /// Joins the lists of a class and of the classes that split from it in one round.
    // A browser optimises a wasm function only between two calls, so the hot part of a long loop must be one.
    #[inline(never)]
    fn join(&mut self, parent: ClassId, children: Range<usize>) {
        self.parts.clear();
        self.parts.extend(self.ends[children].iter().flatten());
        self.parts.extend(self.ends[parent.index()]);
        self.parts = sorted(std::mem::take(&mut self.parts));
        for pair in self.parts.windows(2) {
            self.next[pair[0].last.index()] = Some(pair[1].first);
        }
        let first = self.parts[0].first;
        let last = self.parts[self.parts.len() - 1].last;
        self.ends[parent.index()] = Some(Ends { first, last });
    }
}

/// Returns the automaton whose states are the classes. The members of a class agree, so any one gives its row.
#[inline(never)]
fn quotient(source: &Dfa, class_of: &[ClassId], classes: usize) -> Dfa {
    let image = |state: StateId| StateId::new(class_of[state.index()].index());
    let mut representatives = vec![StateId::default(); classes];
    for state in source.states() {
        representatives[image(state).index()] = state;
    }
    let mut table = Vec::with_capacity(classes * source.alphabet().len());
    for &state in &representatives {
        table.extend(source.leaving(state).iter().map(|transition| image(transition.to)));
    }
    let is_final = representatives.iter().map(|&state| source.is_final(state)).collect();
    Dfa::from_table(source.alphabet(), class_names(source, classes), image(source.start()), is_final, &table)
}

/// Names the classes A, B, …; or C₀, C₁, … when states or letters are already named by capitals.
fn class_names(source: &Dfa, classes: usize) -> StateNames {
    let letter_names = source.alphabet().names().iter().map(String::as_str);
    let is_in_capitals = |name: &str| name.bytes().all(|byte| byte.is_ascii_uppercase());
    if source.sample_names().chain(letter_names).any(is_in_capitals) {
        StateNames::lazy(classes, |index| subscripted("C", index))
    } else {
        StateNames::lazy(classes, name_in_capitals)
    }
}

/// Returns A, B, … Z, AA, AB, … for 0, 1, 2, …, as a spreadsheet names its columns.
fn name_in_capitals(mut index: usize) -> String {
    const CAPITALS: usize = 26;
    let mut name = String::new();
    loop {
        name.insert(0, char::from(b'A' + (index % CAPITALS) as u8));
        if index < CAPITALS {
            return name;
        }
        index = index / CAPITALS - 1;
    }
}
