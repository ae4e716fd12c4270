//! The hash table of the two hottest loops. Their time goes in cache misses, so a look-up reads one place in memory, and
//! growing reads and writes in order.

/// 2⁶⁴ divided by the golden ratio.
const MIXER: u64 = 0x9e37_79b9_7f4a_7c15;
const FEWEST_SLOTS: usize = 16;

/// Numbers things from 0, in the order in which they are met. The caller keeps the things.
pub(crate) struct Numbering {
    /// A power of two of them, at most half in use. An entry stands at the top bits of its hash, or in the next free slot.
    slots: Vec<Slot>,
    count: usize,
}

#[derive(Clone, Copy, Default)]
struct Slot {
    /// Never 0, which marks a free slot.
    hash: u32,
    number: u32,
}

impl Default for Numbering {
    fn default() -> Numbering {
        Numbering { slots: vec![Slot::default(); FEWEST_SLOTS], count: 0 }
    }
}

impl Numbering {
    pub(crate) fn reset(&mut self, expected: usize) {
        self.slots.clear();
        self.slots.resize((2 * expected).next_power_of_two().max(FEWEST_SLOTS), Slot::default());
        self.count = 0;
    }

    /// The number of the thing with this digest that `is_it` recognises, or else the next number.
    #[inline(always)]
    pub(crate) fn number(&mut self, digest: u64, is_it: impl Fn(usize) -> bool) -> usize {
        let hash = ((digest ^ digest >> 29).wrapping_mul(MIXER) >> 32) as u32 | 1;
        let place = self.place(hash, |slot| slot.hash == hash && is_it(slot.number as usize));
        if self.slots[place].hash != 0 {
            return self.slots[place].number as usize;
        }
        self.slots[place] = Slot { hash, number: self.count as u32 };
        self.count += 1;
        if 2 * self.count > self.slots.len() {
            self.grow();
        }
        self.count - 1
    }

    /// The first slot for this hash that is wanted or free.
    #[inline(always)]
    fn place(&self, hash: u32, is_wanted: impl Fn(Slot) -> bool) -> usize {
        let mut place = ((u64::from(hash) * self.slots.len() as u64) >> 32) as usize;
        while self.slots[place].hash != 0 && !is_wanted(self.slots[place]) {
            place = (place + 1) & (self.slots.len() - 1);
        }
        place
    }

    #[inline(never)]
    fn grow(&mut self) {
        let larger = vec![Slot::default(); 2 * self.slots.len()];
        for slot in std::mem::replace(&mut self.slots, larger).into_iter().filter(|slot| slot.hash != 0) {
            let place = self.place(slot.hash, |_| false);
            self.slots[place] = slot;
        }
    }
}

pub(crate) fn digest(words: impl Iterator<Item = u64>) -> u64 {
    words.fold(0, |digest, word| (digest.rotate_left(23) ^ word).wrapping_add(1).wrapping_mul(MIXER))
}
