//! Written mathematics that knows how tightly it binds, and so where it needs brackets.

use sagittal_scene::Text;

/// A binding says how tightly a formula holds together. The loosest comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Binding {
    Union,
    Intersection,
    Product,
    Prefix,
    Postfix,
    Atom,
}

/// A formula is written mathematics that gets brackets where, and only where, it needs them.
#[derive(Clone, Debug)]
pub struct Formula {
    pub text: Text,
    pub binding: Binding,
}

impl Formula {
    /// Returns a formula that never needs brackets.
    pub fn atom(text: Text) -> Formula {
        Formula { text, binding: Binding::Atom }
    }

    /// Joins parts by an operator that has the given binding. One part stands for itself.
    pub fn chain(parts: impl IntoIterator<Item = Formula>, separator: &str, binding: Binding) -> Formula {
        let mut parts: Vec<_> = parts.into_iter().collect();
        if parts.len() == 1 {
            return parts.remove(0);
        }
        let separator = if separator.is_empty() { Text::default() } else { Text::math(separator) };
        let operands = parts.into_iter().map(|part| part.within(binding));
        Formula { text: Text::join(operands, separator), binding }
    }

    /// Applies an operator that is written before its operand, as `¬` is.
    pub fn prefixed(self, sign: &str) -> Formula {
        Formula { text: Text::math(sign) + self.within(Binding::Prefix), binding: Binding::Prefix }
    }

    /// Applies an operator that is written after its operand, as `*` is.
    pub fn postfixed(self, sign: &str) -> Formula {
        Formula { text: self.within(Binding::Postfix) + Text::math(sign), binding: Binding::Postfix }
    }

    /// Lights the whole formula if `lit` is true.
    pub fn lit_if(self, lit: bool) -> Formula {
        Formula { text: self.text.lit_if(lit), ..self }
    }

    /// Returns the text, in brackets if it binds less tightly than its surroundings.
    pub fn within(self, surroundings: Binding) -> Text {
        if self.binding < surroundings { Text::math("(") + self.text + Text::math(")") } else { self.text }
    }
}
