//! A normalized text, and the way back from its spans to those of the original.

use std::ops::Range;

use sagittal_core::regex::{Expression, Kind, Node};

use crate::error::Error;

#[derive(Default)]
pub(crate) struct Normalized {
    pub(crate) text: String,
    /// The changes are in the order of the text.
    changes: Vec<Change>,
    /// A `$`, or a sign after a backslash, was read as LaTeX would read it.
    pub(crate) has_markup: bool,
    /// Holds the first letter of an expression that had a subscript.
    pub(crate) first_subscripted: Option<String>,
}

/// A change pairs a span of the normalized text with the span of the original that it replaces.
struct Change {
    new: Range<usize>,
    old: Range<usize>,
}

impl Normalized {
    /// Appends `new`, which stands for the span `old` of the original.
    pub(super) fn push_replacement(&mut self, new: &str, old: Range<usize>) {
        let start = self.text.len();
        self.changes.push(Change { new: start..start + new.len(), old });
        self.text += new;
    }

    /// Returns the error with its span pointing into the original.
    pub(crate) fn relocate_error(&self, error: Error) -> Error {
        error.fault.at(self.original_span(&error.span))
    }

    /// Returns the expression with its parts pointing into the original, where the page lights them.
    pub(crate) fn relocate_expression(&self, expression: Expression) -> Expression {
        if self.changes.is_empty() {
            return expression;
        }
        let mut root = expression.root().clone();
        let mut pending: Vec<&mut Node> = vec![&mut root];
        while let Some(node) = pending.pop() {
            node.span = self.original_span(&node.span);
            match &mut node.kind {
                Kind::Empty | Kind::Epsilon | Kind::Letter(_) | Kind::AnyLetter | Kind::Class(_) => {}
                Kind::Product(operands) | Kind::Union(operands) | Kind::Intersection(operands) => {
                    pending.extend(operands)
                }
                Kind::Complement(operand)
                | Kind::Star(operand)
                | Kind::Plus(operand)
                | Kind::Optional(operand)
                | Kind::Power(operand, ..) => pending.push(operand),
                _ => {}
            }
        }
        Expression::new(root, expression.alphabet().names())
    }

    fn original_span(&self, span: &Range<usize>) -> Range<usize> {
        if span.is_empty() {
            return 0..0;
        }
        self.origin_of(span.start).start..self.origin_of(span.end - 1).end
    }

    /// Returns the bytes of the original that one byte comes from: one byte if it was kept, or all that was replaced.
    fn origin_of(&self, byte: usize) -> Range<usize> {
        let begun = self.changes.partition_point(|change| change.new.start <= byte);
        let origin = match self.changes[..begun].last() {
            Some(change) if byte < change.new.end => return change.old.clone(),
            Some(change) => change.old.end + (byte - change.new.end),
            None => byte,
        };
        origin..origin + 1
    }
}
