//! Computes where each letter leads from a set of states, ε-closure included: one row of the subset construction.
//!
//! There are two methods, and they give the same sets.
//!
//! - In a small automaton, each state's moves are closed once, beforehand, into a row of bit sets. Closure distributes
//!   over union, so the row of a set is the union of its members' rows. That costs a few words for each member and
//!   letter.
//! - In a large one, those rows would take memory quadratic in the states. The targets of the members are gathered by
//!   letter, and closed each time. That costs as much as the transitions that are followed.

use super::Automaton;
use super::state_set::{BLOCK_SIZE, Block, EpsilonCloser, members};
use crate::StateId;

/// Rows are computed beforehand for up to so many states.
const MAX_PRECOMPUTED_STATES: usize = 256;
/// They may take up to so many 32-bit words in all, which is one megabyte.
const MAX_PRECOMPUTED_WORDS: usize = 1 << 18;

/// A mover is given a set with [`Mover::leave`], and then tells with [`Mover::read`] where each letter leads from it.
pub(super) struct Mover<'a> {
    automaton: &'a Automaton,
    closer: EpsilonCloser<'a>,
    method: Method,
}

enum Method {
    /// A row holds a bit set of `width` words for each letter. `union` is the row of the current set.
    Precomputed { width: usize, rows: Vec<Vec<u32>>, union: Vec<u32> },
    /// The targets of the current set are listed by letter, and closed one letter at a time.
    OnDemand { targets: Vec<Vec<StateId>> },
}

impl<'a> Mover<'a> {
    pub(super) fn new(automaton: &'a Automaton) -> Mover<'a> {
        let states = automaton.state_count();
        let letters = automaton.alphabet().len();
        let width = states.div_ceil(BLOCK_SIZE);
        let mut closer = EpsilonCloser::new(automaton);
        let is_small =
            states <= MAX_PRECOMPUTED_STATES && letters.saturating_mul(states * width) <= MAX_PRECOMPUTED_WORDS;
        let method = if is_small {
            let rows = automaton.states().map(|state| closed_row(automaton, &mut closer, state, width)).collect();
            Method::Precomputed { width, rows, union: vec![0; letters * width] }
        } else {
            Method::OnDemand { targets: vec![Vec::new(); letters] }
        };
        Mover { automaton, closer, method }
    }

    /// Returns the number of elementary operations so far.
    pub(super) fn work(&self) -> usize {
        self.closer.work
    }

    /// Appends the closure of the initial states to `out`.
    pub(super) fn start(&mut self, out: &mut Vec<Block>) {
        self.closer.close(self.automaton.initial(), out);
    }

    /// Takes the set to move from, and tells whether it holds a final state.
    // A browser optimises a wasm function only between two calls, so the hot parts of a long loop must be functions.
    #[inline(never)]
    pub(super) fn leave(&mut self, set: &[Block]) -> bool {
        match &mut self.method {
            Method::Precomputed { rows, union, .. } => {
                union.fill(0);
                for state in members(set) {
                    for (word, bits) in union.iter_mut().zip(&rows[state.index()]) {
                        *word |= bits;
                    }
                }
            }
            Method::OnDemand { targets } => {
                for of_letter in targets.iter_mut() {
                    of_letter.clear();
                }
                for transition in members(set).flat_map(|state| self.automaton.leaving(state)) {
                    if let Some(letter) = transition.letter {
                        targets[letter.index()].push(transition.to);
                    }
                }
            }
        }
        members(set).any(|state| self.automaton.is_final(state))
    }

    /// Appends to `out` the set that a letter leads to.
    pub(super) fn read(&mut self, letter: usize, out: &mut Vec<Block>) {
        match &self.method {
            Method::Precomputed { width, union, .. } => {
                for (index, &bits) in union[letter * width..][..*width].iter().enumerate() {
                    if bits != 0 {
                        // Its members count as work, as they would if they were reached one by one.
                        self.closer.work += bits.count_ones() as usize;
                        out.push(Block { index: index as u32, bits });
                    }
                }
            }
            Method::OnDemand { targets } => self.closer.close(&targets[letter], out),
        }
    }
}

/// Returns the closed targets of a state, as `width` words for each letter.
///
/// The row of a state that reads no letter is left empty, so that it costs nothing in a union.
fn closed_row(automaton: &Automaton, closer: &mut EpsilonCloser, state: StateId, width: usize) -> Vec<u32> {
    let mut row = Vec::new();
    let mut closure = Vec::new();
    for transition in automaton.leaving(state) {
        let Some(letter) = transition.letter else { continue };
        row.resize(automaton.alphabet().len() * width, 0);
        closure.clear();
        closer.close(&[transition.to], &mut closure);
        for block in &closure {
            row[letter.index() * width + block.index as usize] |= block.bits;
        }
    }
    row
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::automaton::Builder;

    #[test]
    fn moves_that_were_worked_out_beforehand_still_count_as_work() {
        let mut builder = Builder::default();
        let p = builder.state("p");
        let q = builder.state("q");
        builder.set_initial(p).add(p, Some("a"), p).add(p, Some("a"), q);
        let automaton = builder.build();
        let mut mover = Mover::new(&automaton);
        let mut set = Vec::new();
        mover.start(&mut set);
        mover.leave(&set);
        let before = mover.work();
        mover.read(0, &mut Vec::new());
        assert_eq!(mover.work(), before + 2);
    }
}
