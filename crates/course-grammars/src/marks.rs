//! What a blackboard adds to a string of symbols: parts that are underlined, lit, or in the colour of a rule's variable.

use std::ops::Range;

use sagittal_scene::Text;

/// This range holds every symbol of a string, and the ε that stands for an empty one.
pub(crate) const WHOLE: Range<usize> = 0..usize::MAX;

/// A mark is one way of bringing out a part of a string.
#[derive(Clone, Copy)]
pub(crate) enum Mark {
    /// The part is about to be rewritten.
    Underlined,
    /// The part has just been written.
    Lit,
    /// The variable of this rank, on the rule's card, stands for the part.
    Colour(u8),
}

/// These are the marks of one string, each with the places that it covers.
#[derive(Default)]
pub(crate) struct Marks(Vec<(Mark, Range<usize>)>);

impl Marks {
    pub(crate) fn of(mark: Mark, places: Range<usize>) -> Marks {
        Marks(vec![(mark, places)])
    }

    /// Returns marks that light a whole string, or none.
    pub(crate) fn lit_if(is_lit: bool) -> Marks {
        if is_lit { Marks::of(Mark::Lit, WHOLE) } else { Marks::default() }
    }

    pub(crate) fn and(mut self, mark: Mark, places: Range<usize>) -> Marks {
        self.0.push((mark, places));
        self
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Gives a text the marks that cover both of two places, which are the same for a symbol, and neighbours for a space.
    pub(crate) fn apply(&self, mut text: Text, first: usize, last: usize) -> Text {
        for (mark, places) in &self.0 {
            if places.contains(&first) && places.contains(&last) {
                text = match *mark {
                    Mark::Underlined => text.underlined(),
                    Mark::Lit => text.lit(),
                    Mark::Colour(rank) => text.as_variable(rank),
                };
            }
        }
        text
    }
}
