//! Writes the transition table as equations, such as `e₂ = ε + a·e₁`, as far as it is filled.

use sagittal_core::StateId;
use sagittal_lesson_kit::wording::{self, ON_A_LINE};
use sagittal_lesson_kit::worksheet::{self, columns};
use sagittal_lesson_kit::{Context, TableProgress};
use sagittal_scene::{Body, Line, Panel, Text};

use super::DerivativesLesson;

impl DerivativesLesson {
    /// Writes an equation for each state met. The sink has none, unless it is the initial state.
    pub(super) fn equations(&self, progress: TableProgress, context: &Context) -> Panel {
        let skipped_sink = self.table.sink.map(StateId::index).filter(|sink| (1..progress.states).contains(sink));
        // From the sink on, a state's line is one less than its index.
        let shift_at = |index: usize| usize::from(skipped_sink.is_some_and(|sink| sink <= index));
        let line = |index: usize| self.equation(StateId::new(index + shift_at(index)), progress, context);
        let lines = progress.states - usize::from(skipped_sink.is_some());
        let focus = progress.row().map(|state| state.index() - shift_at(state.index()));
        Panel::new(Body::Lines(worksheet::rows(context, 1, lines, focus, line)))
    }

    /// The margin holds the state's expression.
    fn equation(&self, state: StateId, progress: TableProgress, context: &Context) -> Line {
        let figure = self.figure();
        let equation = figure.state(state) + Text::math(" = ") + self.right_side(state, progress, context);
        Line::new(equation).with_margin(self.expression_of(state, ON_A_LINE, context)).about(figure.thing(state))
    }

    /// The sum has ε for a final state, and a term for each known transition that does not lead to the sink.
    fn right_side(&self, state: StateId, progress: TableProgress, context: &Context) -> Text {
        let figure = self.figure();
        let alphabet = figure.alphabet();
        let mut terms = Vec::new();
        if figure.is_final(state) {
            terms.push(Text::math(context.notation.epsilon));
        }
        for letter in columns(figure) {
            let target = self.trace.dfa().target(state, letter);
            if progress.is_filled(state, letter) && !self.is_sink(target) {
                let term = wording::letter(alphabet, letter) + Text::math("·") + figure.state(target);
                terms.push(term.lit_if(progress.is_current(state, letter)));
            }
        }
        let is_row_filled = alphabet.letters().all(|letter| progress.is_filled(state, letter));
        let is_every_letter_shown = columns(figure).count() == alphabet.len();
        if !is_row_filled || !is_every_letter_shown {
            terms.push(Text::math("…"));
        }
        if terms.is_empty() {
            return Text::math(context.notation.empty);
        }
        Text::join(terms, Text::math(format!(" {} ", context.notation.union)))
    }
}
