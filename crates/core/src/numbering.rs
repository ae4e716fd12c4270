//! The hash table of the hottest loops: the subset construction and the rounds of Moore's algorithm.
//!
//! Their time goes in cache misses. So the table uses linear probing, with a part of the hash beside each number, and a
//! look-up mostly reads one place in memory. An entry stands at the top bits of its hash, so growing reads and writes
//! in order, and never looks at a key.
//!
//! # Why not a library
//!
//! In wasm, which is what the page runs, the main task takes a fifth longer with hashbrown. Natively the two are level
//! on it. These are medians, with minima in brackets, in milliseconds, for two tasks of `bench/`:
//!
//! | | this table | hashbrown's `HashTable<u32>` | `FxHashMap<u64, u32>` |
//! | --- | --- | --- | --- |
//! | wasm, main task | 25.6 (23.0) | 30.4 (25.7) | 42.2 (28.9) |
//! | wasm, main task, first run | 55.4 (40.0) | 59.1 (44.3) | 69.2 (50.4) |
//! | wasm, 60 letters | 27.8 (22.8) | 33.7 (28.6) | 34.7 (29.2) |
//! | native, main task | 25.4 (23.0) | 25.4 (23.6) | 27.2 (23.5) |
//! | native, 60 letters | 26.2 (24.6) | 29.2 (27.1) | 29.2 (27.1) |
//!
//! Each library was put behind the interface of [`Numbering`], and the three builds were run in turn on two AMD EPYC
//! cores, for 60 runs each and 30 first runs. Native times are CPU time. The wasm was built with the page's settings,
//! and timed by the clock in Node 20. hashbrown 0.17 also adds 1.4 KB to it, gzipped.

/// This is 2⁶⁴ divided by the golden ratio. Multiplying by it carries every bit of a digest into the top bits.
const MIXER: u64 = 0x9e37_79b9_7f4a_7c15;
const MIN_SLOTS: usize = 16;

/// A numbering numbers keys from 0, in the order in which they are met. The caller keeps the keys.
pub(crate) struct Numbering {
    /// There is a power of two of slots, and at most half are in use.
    slots: Vec<Slot>,
    count: usize,
}

#[derive(Clone, Copy)]
struct Slot {
    /// The hash of a key is odd, so that 0 can mark a free slot.
    hash: u32,
    number: u32,
}

impl Slot {
    const FREE: Slot = Slot { hash: 0, number: 0 };

    fn is_free(self) -> bool {
        self.hash == Slot::FREE.hash
    }
}

impl Default for Numbering {
    fn default() -> Numbering {
        Numbering { slots: vec![Slot::FREE; MIN_SLOTS], count: 0 }
    }
}

impl Numbering {
    /// Forgets all the keys, and makes room for about so many.
    pub(crate) fn reset(&mut self, expected: usize) {
        self.slots.clear();
        self.slots.resize((2 * expected).next_power_of_two().max(MIN_SLOTS), Slot::FREE);
        self.count = 0;
    }

    /// Returns the number of a key, which is the next number if the key is new.
    ///
    /// Equal keys must have the same digest, and `is_key` tells whether a number is that of this key.
    #[inline(always)]
    pub(crate) fn number(&mut self, digest: u64, is_key: impl Fn(usize) -> bool) -> usize {
        let hash = ((digest ^ digest >> 29).wrapping_mul(MIXER) >> 32) as u32 | 1;
        let index = self.probe(hash, |slot| slot.hash == hash && is_key(slot.number as usize));
        if !self.slots[index].is_free() {
            return self.slots[index].number as usize;
        }
        let number = self.count;
        self.slots[index] = Slot { hash, number: number as u32 };
        self.count += 1;
        if 2 * self.count > self.slots.len() {
            self.grow();
        }
        number
    }

    /// Returns the index of the first slot for this hash that is wanted or free.
    #[inline(always)]
    fn probe(&self, hash: u32, is_wanted: impl Fn(Slot) -> bool) -> usize {
        let mut index = ((u64::from(hash) * self.slots.len() as u64) >> 32) as usize;
        while !self.slots[index].is_free() && !is_wanted(self.slots[index]) {
            index = (index + 1) & (self.slots.len() - 1);
        }
        index
    }

    /// Doubles the slots. That is rare, so it is kept out of the loops that `number` is inlined in.
    #[inline(never)]
    fn grow(&mut self) {
        let larger = vec![Slot::FREE; 2 * self.slots.len()];
        for slot in std::mem::replace(&mut self.slots, larger) {
            if !slot.is_free() {
                let index = self.probe(slot.hash, |_| false);
                self.slots[index] = slot;
            }
        }
    }
}

/// Returns the digest of a key that is several words long.
///
/// The rotation brings the top bits of the digest back down, which `FxHasher` does only once, at the end. The two are
/// level on the main task. But in wasm, where `FxHasher` has 32 bits, it confuses sets that differ only in the top bits
/// of their blocks: determinising a 448-state automaton made so took 1,200 ms with it, against 26 ms.
pub(crate) fn digest(words: impl Iterator<Item = u64>) -> u64 {
    words.fold(0, |digest, word| (digest.rotate_left(23) ^ word).wrapping_add(1).wrapping_mul(MIXER))
}
