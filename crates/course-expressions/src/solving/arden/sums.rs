//! Writes the right sides of equations.

use sagittal_core::regex::{Algebra, Monomial};
use sagittal_formats::expression::Formula;
use sagittal_lesson_kit::Context;
use sagittal_lesson_kit::wording::ON_A_LINE;
use sagittal_scene::Text;

use super::ArdenLesson;

/// A right side is cut after this many terms.
const MOST_TERMS: usize = ON_A_LINE / 2;

impl ArdenLesson {
    /// Writes a right side, with each coefficient cut after `most_letters`.
    pub(super) fn write_sum(&self, sum: &[Monomial], most_letters: usize, context: &Context) -> Formula {
        self.sum_of(sum.len(), &|index| self.write_term(sum[index], most_letters, context), context)
    }

    /// Writes the sum of so many terms, of which only those that are shown are asked for.
    pub(super) fn sum_of(&self, count: usize, term: &dyn Fn(usize) -> Formula, context: &Context) -> Formula {
        let mut terms: Vec<_> = (0..count.min(MOST_TERMS)).map(term).collect();
        if count > MOST_TERMS {
            terms.push(Formula::atom(Text::math("…")));
        }
        self.solved.writer(context).sum(terms)
    }

    /// Writes a right side for the board, and lets `mark` change each term, which it is given with its index.
    pub(super) fn marked_sum(
        &self,
        sum: &[Monomial],
        mark: &dyn Fn(usize, Formula) -> Formula,
        context: &Context,
    ) -> Text {
        self.sum_of(sum.len(), &|index| mark(index, self.write_term(sum[index], ON_A_LINE, context)), context).text
    }

    /// Writes a term. A coefficient ε is left out before an unknown.
    pub(super) fn write_term(&self, term: Monomial, most_letters: usize, context: &Context) -> Formula {
        match term {
            (Algebra::EPSILON, Some(unknown)) => Formula::atom(self.name(unknown)),
            (coefficient, unknown) => {
                self.followed_by(self.solved.write(coefficient, most_letters, context), unknown, context)
            }
        }
    }

    /// Writes a coefficient before its unknown, if it has one.
    pub(super) fn followed_by(&self, coefficient: Formula, unknown: Option<usize>, context: &Context) -> Formula {
        let Some(unknown) = unknown else { return coefficient };
        self.solved.writer(context).product(vec![coefficient, Formula::atom(self.name(unknown))])
    }
}
