macro_rules! id {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(u32);

        impl $name {
            pub const fn new(index: usize) -> $name {
                $name(index as u32)
            }

            pub const fn index(self) -> usize {
                self.0 as usize
            }
        }
    };
}
pub(crate) use id;

id! {
    /// A state of one automaton. States are numbered from 0.
    StateId
}
id! {
    /// A letter's rank in its [`Alphabet`](crate::Alphabet).
    LetterId
}

/// A name such as `e₁₂`.
pub fn subscripted(stem: &str, number: usize) -> String {
    const DIGITS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];
    let width = number.checked_ilog10().unwrap_or(0) + 1;
    let mut name = String::with_capacity(stem.len() + 3 * width as usize);
    name.push_str(stem);
    name.extend((0..width).rev().map(|place| DIGITS[number / 10usize.pow(place) % 10]));
    name
}
