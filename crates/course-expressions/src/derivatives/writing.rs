//! Writes the trees of the blackboard as formulas.

use sagittal_core::regex::Pool;
use sagittal_core::{LetterId, StateId};
use sagittal_formats::expression::{Binding, Formula, Purpose, Writer};
use sagittal_lesson_kit::{Context, wording};
use sagittal_scene::Text;

use super::DerivativesLesson;
use super::board::{LARGEST_LINE, LONGEST_WORKED, Sign, Tree};

/// A pen writes lines of the working of one cell.
#[derive(Clone, Copy)]
pub(super) struct Pen<'a> {
    pub(super) lesson: &'a DerivativesLesson,
    pub(super) context: &'a Context<'a>,
    /// Derivatives are taken by this letter. A definition has none to take.
    pub(super) letter: Option<LetterId>,
}

/// This sets off the part of a line that changes.
type Marker = fn(Text) -> Text;

impl Pen<'_> {
    /// Writes a line with no mark.
    pub(super) fn plain(&self, tree: &Tree) -> Text {
        self.marked(&tree.wiped(), |text| text)
    }

    /// Writes a line with its variables in colour, and what changes set off by `marker`.
    pub(super) fn marked(&self, tree: &Tree, marker: Marker) -> Text {
        self.formula(tree, marker, &self.lesson.writer(LARGEST_LINE, self.context)).text
    }

    /// Writes a part of a line with no mark, cut after `most_letters`.
    pub(super) fn quote(&self, tree: &Tree, most_letters: usize) -> Text {
        self.formula(&tree.wiped(), |text| text, &self.lesson.writer(most_letters, self.context)).text
    }

    /// All the parts of a line share `writer`, which counts the letters that there is still room for.
    fn formula(&self, tree: &Tree, marker: Marker, writer: &Writer) -> Formula {
        let each = || writer.each(&tree.parts, |part| self.formula(part, marker, writer));
        let operand = || self.formula(&tree.parts[0], marker, writer);
        let mut formula = match tree.sign {
            Sign::Leaf(term) => writer.term(self.lesson.trace.pool(), term),
            Sign::Name(state) => Formula::atom(self.lesson.figure().state(state)),
            // With this binding it gets brackets in a product, where a reader could not tell where its operand ends.
            Sign::Derivative => {
                let operator = self.letter.map(|letter| self.lesson.operator(letter)).unwrap_or_default();
                Formula { text: operator + operand().within(Binding::Atom), binding: Binding::Intersection }
            }
            Sign::Union => Formula::chain(each(), &format!(" {} ", writer.notation().union), Binding::Union),
            Sign::Intersection => Formula::chain(each(), " ∩ ", Binding::Intersection),
            Sign::Product => product(&tree.parts, each(), writer),
            Sign::Complement => operand().prefixed("¬"),
            Sign::Star => operand().postfixed("*"),
            Sign::Plus => operand().postfixed("⁺"),
            Sign::Optional => operand().postfixed("?"),
        };
        if let Some(rank) = tree.variable {
            formula.text = formula.text.as_variable(rank);
        }
        if tree.changes {
            formula.text = marker(formula.text);
        }
        formula
    }
}

/// Joins written factors. A dot keeps a name or a constant from being read as a letter of the word beside it.
fn product(factors: &[Tree], written: Vec<Formula>, writer: &Writer) -> Formula {
    let mut written = written.into_iter();
    let mut product = written.next().expect("a product has factors");
    for (pair, next) in factors.windows(2).zip(written) {
        let left = edge(&pair[0], <[Tree]>::last);
        let right = edge(&pair[1], <[Tree]>::first);
        let needs_dot = |sign| matches!(sign, Sign::Name(_) | Sign::Leaf(Pool::EMPTY | Pool::EPSILON));
        product = if left == Sign::Derivative {
            Formula::chain([product, next], " ", Binding::Product)
        } else if needs_dot(left) || needs_dot(right) {
            Formula::chain([product, next], "·", Binding::Product)
        } else {
            writer.product(vec![product, next])
        };
    }
    product
}

/// Returns the sign of a factor, or of the factor at one end of a group of them.
fn edge(factor: &Tree, end: fn(&[Tree]) -> Option<&Tree>) -> Sign {
    match end(&factor.parts) {
        Some(inner) if factor.sign == Sign::Product => edge(inner, end),
        Some(_) | None => factor.sign,
    }
}

impl DerivativesLesson {
    pub(super) fn writer(&self, most_letters: usize, context: &Context) -> Writer<'_> {
        Writer::new(self.figure().alphabet(), context.notation, Purpose::Worksheet).up_to(most_letters)
    }

    /// Writes the sign of a derivative, such as `a⁻¹`.
    pub(super) fn operator(&self, letter: LetterId) -> Text {
        wording::letter(self.figure().alphabet(), letter) + Text::math("⁻¹")
    }

    /// Writes the derivative of a state, such as `a⁻¹e₁`.
    pub(super) fn derivative_of(&self, state: StateId, letter: LetterId) -> Text {
        self.operator(letter) + self.figure().state(state)
    }

    /// Writes the expression of a state, cut after `most_letters`. Unless it is long, earlier states go by their names.
    pub(super) fn expression_of(&self, state: StateId, most_letters: usize, context: &Context) -> Text {
        let term = self.trace.term(state);
        if self.trace.pool().length(term) > LONGEST_WORKED {
            return self.writer(most_letters, context).term(self.trace.pool(), term).text;
        }
        Pen { lesson: self, context, letter: None }.quote(&Tree::definition(state, &self.trace), most_letters)
    }
}
