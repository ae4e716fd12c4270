//! Sets of states, and their ε-closures.
//!
//! A set is the list of the non-empty blocks of its bit set, by increasing index. That is compact whether it is dense
//! or sparse, and two sets are equal exactly when their lists are.

use super::Automaton;
use crate::StateId;

/// A block has a bit for each of so many states.
pub(super) const BLOCK_SIZE: usize = u32::BITS as usize;

/// A block holds the members of a set among the states from `BLOCK_SIZE * index` on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Block {
    pub(super) index: u32,
    pub(super) bits: u32,
}

/// Returns the members of a set, in increasing order.
pub(super) fn members(set: &[Block]) -> impl Iterator<Item = StateId> {
    set.iter().flat_map(|block| {
        let mut bits = block.bits;
        std::iter::from_fn(move || {
            if bits == 0 {
                return None;
            }
            let lowest = bits.trailing_zeros();
            bits &= bits - 1;
            Some(StateId::new(block.index as usize * BLOCK_SIZE + lowest as usize))
        })
    })
}

/// An `EpsilonCloser` computes ε-closures depth first, at a cost that depends on the closure and not on the automaton.
///
/// To that end it keeps its bit set from call to call, and clears only the blocks that it has touched.
pub(super) struct EpsilonCloser<'a> {
    automaton: &'a Automaton,
    /// This bit set holds the states found so far. It is all zero between two calls.
    found: Vec<u32>,
    /// These are the indices of the blocks of `found` that are not zero.
    touched: Vec<u32>,
    pending: Vec<StateId>,
    /// This counts the times that a state was looked at.
    pub(super) work: usize,
}

impl EpsilonCloser<'_> {
    pub(super) fn new(automaton: &Automaton) -> EpsilonCloser<'_> {
        let found = vec![0; automaton.state_count().div_ceil(BLOCK_SIZE)];
        EpsilonCloser { automaton, found, touched: Vec::new(), pending: Vec::new(), work: 0 }
    }

    /// Returns the closure of `states`, in increasing order.
    pub(super) fn closure(&mut self, states: &[StateId]) -> Vec<StateId> {
        let mut blocks = Vec::new();
        self.close(states, &mut blocks);
        members(&blocks).collect()
    }

    /// Appends the closure of `states` to `out`.
    // A browser optimises a wasm function only between two calls, so the hot part of a long loop must be one.
    #[inline(never)]
    pub(super) fn close(&mut self, states: &[StateId], out: &mut Vec<Block>) {
        self.pending.extend(states);
        while let Some(state) = self.pending.pop() {
            self.work += 1;
            let index = state.index() / BLOCK_SIZE;
            let bit = 1 << (state.index() % BLOCK_SIZE);
            let bits = self.found[index];
            if bits & bit != 0 {
                continue;
            }
            if bits == 0 {
                self.touched.push(index as u32);
            }
            self.found[index] = bits | bit;
            for transition in self.automaton.epsilon_moves(state) {
                self.pending.push(transition.to);
            }
        }
        self.touched.sort_unstable();
        let take_block = |index| Block { index, bits: std::mem::take(&mut self.found[index as usize]) };
        out.extend(self.touched.drain(..).map(take_block));
    }
}
