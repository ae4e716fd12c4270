//! Symbols, strings and rules as text: terminals in one style, non-terminals in another.

use sagittal_core::LetterId;
use sagittal_core::grammar::{Grammar, Symbol, VariableId};
use sagittal_scene::{Style, Text};

use crate::wording::clipped;

pub(super) fn variable_named(name: &str) -> Text {
    Text::styled(clipped(name, 24).replace('\'', "′"), Style::Strong)
}

pub(super) struct Pen<'a>(&'a Grammar);

impl<'a> Pen<'a> {
    pub(super) fn new(grammar: &'a Grammar) -> Pen<'a> {
        Pen(grammar)
    }

    pub(super) fn variable(&self, variable: VariableId) -> Text {
        variable_named(self.0.name(Symbol::Variable(variable)))
    }

    pub(super) fn letter(&self, letter: LetterId) -> Text {
        crate::wording::letter(self.0.alphabet(), letter)
    }
}
