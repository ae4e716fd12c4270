//! Typed indices, so that a state cannot be taken for a letter, and the names that are made from an index.

/// Defines a 32-bit index type.
macro_rules! id {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(u32);

        impl $name {
            /// Makes the id with this index, which must fit in 32 bits.
            pub const fn new(index: usize) -> $name {
                $name(index as u32)
            }

            /// Returns the index, which counts from 0.
            pub const fn index(self) -> usize {
                self.0 as usize
            }
        }
    };
}
pub(crate) use id;

id! {
    /// A `StateId` is a state of one automaton. States are numbered from 0.
    StateId
}
id! {
    /// A `LetterId` is a letter's rank in its [`Alphabet`](crate::Alphabet).
    LetterId
}

/// Returns the stem followed by the number in subscript digits.
///
/// ```
/// assert_eq!(sagittal_core::subscripted("e", 12), "e₁₂");
/// ```
pub fn subscripted(stem: &str, number: usize) -> String {
    const DIGITS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];
    let width = number.max(1).ilog10() + 1;
    let mut name = String::with_capacity(stem.len() + DIGITS[0].len_utf8() * width as usize);
    name.push_str(stem);
    for place in (0..width).rev() {
        name.push(DIGITS[number / 10usize.pow(place) % 10]);
    }
    name
}
