//! Where each letter leads from a set of states, ε-closure included.

use super::Automaton;
use super::state_set::{Block, Closer, members};
use crate::StateId;

/// Up to so many states, and so many words in all, every state's moves are worked out beforehand.
const FEW_STATES: usize = 256;
const FEW_WORDS: usize = 1 << 18;

pub(super) struct Mover<'a> {
    automaton: &'a Automaton,
    closer: Closer<'a>,
    method: Method,
}

enum Method {
    /// A row holds a bit set of `width` words for each letter. A set's row is the union of its members'.
    Rows { width: usize, of_state: Vec<Vec<u32>>, union: Vec<u32> },
    /// The targets by letter, to be closed one letter at a time.
    Lists(Vec<Vec<StateId>>),
}

impl<'a> Mover<'a> {
    pub(super) fn new(automaton: &'a Automaton) -> Mover<'a> {
        let (states, letters) = (automaton.state_count(), automaton.alphabet().len());
        let (width, mut closer) = (states.div_ceil(32), Closer::new(automaton));
        if states > FEW_STATES || letters.saturating_mul(states * width) > FEW_WORDS {
            return Mover { automaton, closer, method: Method::Lists(vec![Vec::new(); letters]) };
        }
        let row = |state| {
            let (mut row, mut closed) = (Vec::new(), Vec::new());
            for transition in automaton.leaving(state) {
                let Some(letter) = transition.letter else { continue };
                row.resize(letters * width, 0);
                closer.close(&[transition.to], &mut closed);
                closed.drain(..).for_each(|block| row[letter.index() * width + block.index as usize] |= block.bits);
            }
            row
        };
        let of_state = automaton.states().map(row).collect();
        Mover { automaton, closer, method: Method::Rows { width, of_state, union: vec![0; letters * width] } }
    }

    /// Elementary operations so far.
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
            Method::Rows { of_state, union, .. } => {
                union.fill(0);
                for state in members(set) {
                    union.iter_mut().zip(&of_state[state.index()]).for_each(|(word, bits)| *word |= bits);
                }
            }
            Method::Lists(targets) => {
                targets.iter_mut().for_each(Vec::clear);
                for transition in members(set).flat_map(|state| self.automaton.leaving(state)) {
                    transition.letter.inspect(|letter| targets[letter.index()].push(transition.to));
                }
            }
        }
        members(set).any(|state| self.automaton.is_final(state))
    }

    /// Appends to `out` the set that a letter leads to.
    pub(super) fn read(&mut self, letter: usize, out: &mut Vec<Block>) {
        match &self.method {
            Method::Rows { width, union, .. } => {
                let blocks = (0..).zip(&union[letter * width..][..*width]).map(|(index, &bits)| Block { index, bits });
                // Its members count as work, as they would if they were reached one by one.
                let count = |block: &Block| self.closer.work += block.bits.count_ones() as usize;
                out.extend(blocks.filter(|block| block.bits != 0).inspect(count));
            }
            Method::Lists(targets) => self.closer.close(&targets[letter], out),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::automaton::Builder;

    #[test]
    fn moves_that_were_worked_out_beforehand_still_count_as_work() {
        let mut builder = Builder::default();
        let [p, q] = ["p", "q"].map(|name| builder.state(name));
        builder.set_initial(p).add(p, Some("a"), p).add(p, Some("a"), q);
        let automaton = builder.build();
        let (mut mover, mut set) = (Mover::new(&automaton), Vec::new());
        mover.start(&mut set);
        mover.leave(&set);
        let before = mover.work();
        mover.read(0, &mut Vec::new());
        assert_eq!(mover.work(), before + 2);
    }
}
