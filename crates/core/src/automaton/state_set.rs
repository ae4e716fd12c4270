//! Sets of states as the non-empty blocks of a bit set, which is compact whether they are dense or sparse.

use super::Automaton;
use crate::StateId;

/// The members of a set among the 32 states from `32 * index` on. A set is a list of blocks by increasing index.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Block {
    pub(super) index: u32,
    pub(super) bits: u32,
}

pub(super) fn members(set: &[Block]) -> impl Iterator<Item = StateId> {
    set.iter().flat_map(|block| {
        let mut bits = block.bits;
        std::iter::from_fn(move || {
            let bit = (bits != 0).then(|| bits.trailing_zeros())?;
            bits &= bits - 1;
            Some(StateId::new((block.index * 32 + bit) as usize))
        })
    })
}

/// Computes ε-closures, at a cost that depends on the closure and not on the automaton.
pub(super) struct Closer<'a> {
    automaton: &'a Automaton,
    /// All zero between two calls.
    bits: Vec<u32>,
    used: Vec<u32>,
    pending: Vec<StateId>,
    /// How many times a state was looked at.
    pub(super) work: usize,
}

impl Closer<'_> {
    pub(super) fn new(automaton: &Automaton) -> Closer<'_> {
        let bits = vec![0; automaton.state_count().div_ceil(32)];
        Closer { automaton, bits, used: Vec::new(), pending: Vec::new(), work: 0 }
    }

    /// Appends the closure of `states` to `out`.
    #[inline(never)]
    pub(super) fn close(&mut self, states: &[StateId], out: &mut Vec<Block>) {
        self.pending.extend(states);
        while let Some(state) = self.pending.pop() {
            self.work += 1;
            let (index, bit) = (state.index() / 32, 1 << (state.index() % 32));
            let bits = self.bits[index];
            if bits & bit != 0 {
                continue;
            }
            if bits == 0 {
                self.used.push(index as u32);
            }
            self.bits[index] = bits | bit;
            for transition in self.automaton.leaving(state).iter().take_while(|transition| transition.letter.is_none())
            {
                self.pending.push(transition.to);
            }
        }
        self.used.sort_unstable();
        let take = |index| Block { index, bits: std::mem::take(&mut self.bits[index as usize]) };
        out.extend(self.used.drain(..).map(take));
    }
}
