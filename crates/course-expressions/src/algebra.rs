//! Writes the forms of an [`Algebra`], and marks them as on a blackboard, for the lessons that rewrite expressions.

use sagittal_core::Alphabet;
use sagittal_core::regex::{Algebra, Expression, Form, Node, Outline, Pattern};
use sagittal_formats::expression::{Binding, Formula, Notation, Purpose, Writer};
use sagittal_scene::{Style, Text};

/// The variables of a rule have this many colours, which then repeat.
const COLOURS: usize = 4;
/// The general form of an identity is cut after this many variables.
const MOST_VARIABLES: usize = 12;

/// This writes the forms of one algebra, in the user's notation.
pub(crate) struct FormWriter<'a> {
    pub(crate) algebra: &'a Algebra,
    pub(crate) alphabet: &'a Alphabet,
    pub(crate) notation: Notation,
}

impl FormWriter<'_> {
    /// Writes a form, cut after `most_letters`.
    pub(crate) fn write(&self, form: Form, most_letters: usize) -> Formula {
        let (sketch, _) = self.algebra.sketch(form, most_letters, None);
        self.tree(&Expression::new(sketch, &[]), most_letters, &|_, formula| formula)
    }

    /// Writes what a pattern stands for, in the colours of its variables. What changes is given to `mark`.
    pub(crate) fn instance(&self, pattern: &Pattern, most_letters: usize, mark: fn(Formula) -> Formula) -> Formula {
        self.outline(&pattern.instance(self.algebra, most_letters), most_letters, mark)
    }

    /// Writes a pattern in general form, each variable in its colour.
    pub(crate) fn general(&self, pattern: &Pattern) -> Text {
        let outline = pattern.general(self.algebra, MOST_VARIABLES);
        self.outline(&outline, MOST_VARIABLES, unmarked).text.restyled(Style::Math)
    }

    /// Joins factors, with the dots that letters of several characters need.
    pub(crate) fn product(&self, factors: Vec<Formula>) -> Formula {
        self.writer().product(factors)
    }

    /// Joins terms. The sum of none is ∅.
    pub(crate) fn sum(&self, terms: Vec<Formula>) -> Formula {
        if terms.is_empty() {
            return Formula::atom(self.empty());
        }
        Formula::chain(terms, &format!(" {} ", self.notation.union), Binding::Union)
    }

    pub(crate) fn epsilon(&self) -> Text {
        Text::math(self.notation.epsilon)
    }

    pub(crate) fn empty(&self) -> Text {
        Text::math(self.notation.empty)
    }

    pub(crate) fn plus(&self) -> Text {
        Text::math(self.notation.union)
    }

    fn outline(&self, outline: &Outline, most_letters: usize, mark: fn(Formula) -> Formula) -> Formula {
        self.tree(&outline.tree, most_letters, &|node, mut formula| {
            if let Some(&(_, variable)) = outline.variables.iter().find(|&&(rank, _)| rank == node.rank()) {
                formula = coloured(formula, variable);
            }
            if outline.changed.contains(&node.rank()) { mark(formula) } else { formula }
        })
    }

    fn tree(&self, tree: &Expression, most_letters: usize, style: &dyn Fn(&Node, Formula) -> Formula) -> Formula {
        self.writer().up_to(most_letters).node_styling(tree.root(), style)
    }

    fn writer(&self) -> Writer<'_> {
        Writer::new(self.alphabet, self.notation, Purpose::Worksheet)
    }
}

/// Gives a formula the colour of the variable that stands for it.
pub(crate) fn coloured(formula: Formula, variable: usize) -> Formula {
    Formula { text: formula.text.as_variable((variable % COLOURS) as u8), ..formula }
}

/// Marks a formula as about to change.
pub(crate) fn underlined(formula: Formula) -> Formula {
    Formula { text: formula.text.underlined(), ..formula }
}

/// Marks a formula as what something has just become.
pub(crate) fn lit(formula: Formula) -> Formula {
    formula.lit_if(true)
}

/// Leaves a formula as it is, where a mark is called for.
pub(crate) fn unmarked(formula: Formula) -> Formula {
    formula
}

/// Returns a formula without its colours, for where the rule that they refer to is not in view.
pub(crate) fn uncoloured(text: Text) -> Text {
    let spans = text.spans().iter().cloned().map(|mut span| {
        span.variable = None;
        span
    });
    spans.collect()
}
