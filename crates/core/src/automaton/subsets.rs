//! The subset construction, which makes any automaton deterministic and complete.
//!
//! A state of the result is the set of states that the source can be in after some word. The first is the ε-closure of
//! the initial states. Each subset in turn then gets its row of the table: for each letter, the [`Mover`] gives the
//! closure of its targets, which becomes a new state unless it is already known. The construction ends when every
//! subset has its row. ∅ is a subset like any other, which is why the result is complete.
//!
//! Subsets are numbered as they are met, so those that have a row come first, and the others are the queue of a
//! breadth-first search. They are stored end to end in one list. A candidate is written at the end of that list, and
//! cut off again if it is a repeat, so no subset has an allocation of its own.
//!
//! A cell costs one move and one look-up in a hash table. A source of n states may have 2ⁿ subsets, so the limits are
//! checked all along.

use super::mover::Mover;
use super::state_set::{Block, members};
use super::{Automaton, Dfa, StateNames};
use crate::limit::report;
use crate::numbering::{Numbering, digest};
use crate::{Limit, Progress, StateId, subscripted};

/// Subsets are named by their members only when there are at most so many states, and as many subsets.
const MAX_SPELT_OUT: usize = 12;
/// Each of those names must then have at most so many characters.
const MAX_NAME_LENGTH: usize = 10;

/// `Subsets` holds the result and the trace of the subset construction, as [`subsets`] returns them.
///
/// The table is filled row by row and subsets are numbered as they are met, so the table itself is the trace.
#[derive(Clone, Debug)]
pub struct Subsets {
    dfa: Dfa,
    sets: SetArena,
    has_numbered_names: bool,
}

impl Subsets {
    /// Returns the result. Its states are named like `{p,q}` when all such names are short, and S₀, S₁, … otherwise.
    pub fn dfa(&self) -> &Dfa {
        &self.dfa
    }

    /// Tells whether some state is named S₀, S₁, …, so that only [`Subsets::members`] says what it holds.
    ///
    /// ∅ is never numbered, so this is false for a source with no initial state, whose only subset is ∅.
    pub fn has_numbered_names(&self) -> bool {
        self.has_numbered_names
    }

    /// Returns the source's states in a subset, in increasing order.
    pub fn members(&self, subset: StateId) -> Vec<StateId> {
        members(self.sets.get(subset)).collect()
    }
}

/// Determinises breadth first, letters in order. Only reachable subsets are built, ∅ among them.
///
/// # Errors
///
/// Returns [`Limit::States`] or [`Limit::Transitions`] when there are too many subsets, and [`Limit::Memory`] or
/// [`Limit::Work`] when they are too large.
///
/// # Examples
///
/// ```
/// use sagittal_core::automaton::{Builder, subsets};
///
/// // The words that end in ab.
/// let mut builder = Builder::default();
/// let p = builder.state("p");
/// let q = builder.state("q");
/// let r = builder.state("r");
/// builder.set_initial(p).set_final(r);
/// builder.add(p, Some("a"), p).add(p, Some("b"), p).add(p, Some("a"), q).add(q, Some("b"), r);
///
/// let trace = subsets(&builder.build(), &|_| ())?;
/// assert_eq!(trace.dfa().names(), ["{p}", "{p,q}", "{p,r}"]);
/// let accepting = trace.dfa().finals().next().unwrap();
/// assert_eq!(trace.members(accepting), [p, r]);
/// # Ok::<(), sagittal_core::Limit>(())
/// ```
pub fn subsets(source: &Automaton, progress: Progress) -> Result<Subsets, Limit> {
    let mut determiniser = Determiniser {
        letters: source.alphabet().len(),
        mover: Mover::new(source),
        sets: SetArena { blocks: Vec::new(), bounds: vec![0] },
        numbering: Numbering::default(),
        table: Vec::new(),
        is_final: Vec::new(),
    };
    determiniser.mover.start(&mut determiniser.sets.blocks);
    let start = determiniser.sets.intern_candidate(&mut determiniser.numbering);
    while determiniser.rows_filled() < determiniser.sets.len() {
        determiniser.fill_row()?;
        report(progress, determiniser.rows_filled());
    }
    let Determiniser { sets, table, is_final, .. } = determiniser;
    let spelt_out = names_by_members(source, &sets);
    let has_numbered_names = spelt_out.is_none() && !source.initial().is_empty();
    let names = match spelt_out {
        Some(names) => StateNames::Listed(names),
        None => names_by_numbers(&sets),
    };
    let dfa = Dfa::from_table(source.alphabet(), names, start, is_final, &table);
    Ok(Subsets { dfa, sets, has_numbered_names })
}

struct Determiniser<'a> {
    letters: usize,
    mover: Mover<'a>,
    sets: SetArena,
    numbering: Numbering,
    table: Vec<StateId>,
    /// There is an entry for each row that is filled.
    is_final: Vec<bool>,
}

impl Determiniser<'_> {
    fn rows_filled(&self) -> usize {
        self.is_final.len()
    }

    /// Fills the row of the first subset that has none.
    // A browser optimises a wasm function only between two calls, so the hot parts of a long loop must be functions.
    #[inline(never)]
    fn fill_row(&mut self) -> Result<(), Limit> {
        let subset = StateId::new(self.rows_filled());
        let is_final = self.mover.leave(self.sets.get(subset));
        self.is_final.push(is_final);
        for letter in 0..self.letters {
            self.mover.read(letter, &mut self.sets.blocks);
            let target = self.sets.intern_candidate(&mut self.numbering);
            self.table.push(target);
            Limit::check_effort(size_of_val(&self.sets.blocks[..]), self.mover.work())?;
        }
        Limit::check_automaton(self.sets.len(), self.letters)
    }
}

/// The arena holds all the subsets, end to end. The blocks past the last subset are the candidate for the next.
#[derive(Clone, Debug)]
struct SetArena {
    blocks: Vec<Block>,
    /// Subset n is the blocks from `bounds[n]` up to `bounds[n + 1]`.
    bounds: Vec<u32>,
}

impl SetArena {
    fn len(&self) -> usize {
        self.bounds.len() - 1
    }

    fn get(&self, subset: StateId) -> &[Block] {
        let start = self.bounds[subset.index()] as usize;
        let end = self.bounds[subset.index() + 1] as usize;
        &self.blocks[start..end]
    }

    /// Keeps the candidate as a new subset, or drops it if it repeats a known one. Returns its state in either case.
    #[inline(never)]
    fn intern_candidate(&mut self, numbering: &mut Numbering) -> StateId {
        let start = self.bounds[self.len()] as usize;
        let candidate = &self.blocks[start..];
        let hash = digest(candidate.iter().map(|block| u64::from(block.index) << 32 | u64::from(block.bits)));
        let number = numbering.number(hash, |known| self.get(StateId::new(known)) == candidate);
        if number == self.len() {
            self.bounds.push(self.blocks.len() as u32);
        } else {
            self.blocks.truncate(start);
        }
        StateId::new(number)
    }
}

/// Names all the subsets by their members, or returns `None` if that would not read well for every one.
fn names_by_members(source: &Automaton, sets: &SetArena) -> Option<Vec<String>> {
    if source.state_count().max(sets.len()) > MAX_SPELT_OUT {
        return None;
    }
    (0..sets.len()).map(|index| name_by_members(source, sets.get(StateId::new(index)))).collect()
}

/// Names the subsets S₀, S₁, …, except that ∅ is always ∅.
fn names_by_numbers(sets: &SetArena) -> StateNames {
    let empty = sets.bounds.windows(2).position(|ends| ends[0] == ends[1]);
    StateNames::lazy(sets.len(), move |index| if Some(index) == empty { "∅".into() } else { subscripted("S", index) })
}

/// Returns a name such as `{p,q}`, unless it would be too long or unclear.
fn name_by_members(source: &Automaton, set: &[Block]) -> Option<String> {
    if set.is_empty() {
        return Some("∅".to_owned());
    }
    let names: Vec<_> = members(set).map(|state| source.name(state)).collect();
    // A comma in a member's name could make two subsets read alike.
    if names.iter().any(|name| name.contains(',')) {
        return None;
    }
    let name = format!("{{{}}}", names.join(","));
    if name.chars().count() <= MAX_NAME_LENGTH { Some(name) } else { None }
}
