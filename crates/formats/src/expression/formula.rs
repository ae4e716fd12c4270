use sagittal_scene::Text;

/// How tightly a formula holds together, loosest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Binding {
    Union,
    Intersection,
    Product,
    Prefix,
    Postfix,
    Atom,
}

/// Written mathematics that gets brackets where, and only where, it needs them.
#[derive(Clone, Debug)]
pub struct Formula {
    pub text: Text,
    pub binding: Binding,
}

impl Formula {
    pub fn atom(text: Text) -> Formula {
        Formula { text, binding: Binding::Atom }
    }

    /// One part stands for itself.
    pub fn chain(parts: impl IntoIterator<Item = Formula>, separator: &str, binding: Binding) -> Formula {
        let mut parts: Vec<_> = parts.into_iter().collect();
        if parts.len() == 1 {
            return parts.remove(0);
        }
        let separator = if separator.is_empty() { Text::default() } else { Text::math(separator) };
        Formula { text: Text::join(parts.into_iter().map(|part| part.within(binding)), separator), binding }
    }

    pub fn prefixed(self, sign: &str) -> Formula {
        Formula { text: Text::math(sign) + self.within(Binding::Prefix), binding: Binding::Prefix }
    }

    pub fn postfixed(self, sign: &str) -> Formula {
        Formula { text: self.within(Binding::Postfix) + Text::math(sign), binding: Binding::Postfix }
    }

    pub fn lit_if(self, lit: bool) -> Formula {
        Formula { text: self.text.lit_if(lit), ..self }
    }

    /// The text, in brackets if it binds less tightly than its surroundings.
    pub fn within(self, surroundings: Binding) -> Text {
        if self.binding < surroundings { Text::math("(") + self.text + Text::math(")") } else { self.text }
    }
}
