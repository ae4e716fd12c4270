//! The two operands of an operation such as `union`, as the lessons name and colour them.

use sagittal_scene::{Style, Text};

/// A side is one of the two operands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Side {
    /// This operand comes from the chain of operations.
    First,
    /// This operand is typed as an argument.
    Second,
}

impl Side {
    /// Returns the side's place in an array of two, which is also the number of its colour.
    pub(crate) fn index(self) -> usize {
        match self {
            Side::First => 0,
            Side::Second => 1,
        }
    }

    /// Writes the operand's name, in the colour of its states.
    pub(crate) fn name(self) -> Text {
        let name = match self {
            Side::First => "A₁",
            Side::Second => "A₂",
        };
        Text::styled(name, Style::Class(self.index() as u32))
    }

    /// Writes a symbol with the operand's index and in its colour, such as "F₁" for its final states.
    pub(crate) fn indexed(self, symbol: &str) -> Text {
        self.coloured(Text::math([symbol, self.of(("₁", "₂"))].concat()))
    }

    /// Puts a part of a formula in the operand's colour.
    pub(crate) fn coloured(self, text: Text) -> Text {
        text.as_variable(self.index() as u8)
    }

    /// Returns this side's member of a pair.
    pub(crate) fn of<T>(self, (first, second): (T, T)) -> T {
        match self {
            Side::First => first,
            Side::Second => second,
        }
    }
}
