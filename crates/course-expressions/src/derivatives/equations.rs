//! The two lists with a line for each state: what the states stand for, and at the end their equations.

use sagittal_core::StateId;
use sagittal_lesson_kit::wording::{self, ON_A_LINE};
use sagittal_lesson_kit::worksheet::{self, columns};
use sagittal_lesson_kit::{Context, TableProgress};
use sagittal_scene::{Body, Line, Panel, Role, Text, say};

use super::DerivativesLesson;

/// These tell apart the two long lists of the last scene.
const DEFINITIONS: u32 = 1;
const EQUATIONS: u32 = 2;

impl DerivativesLesson {
    /// Writes the expression of each state met, such as `e₁ = e + ba`. The state that the step arrives at is lit.
    pub(super) fn definitions(&self, progress: TableProgress, context: &Context) -> Panel {
        let lang = context.lang;
        let reached = progress.cell().filter(|_| !progress.is_pending).map(|cell| cell.to);
        let line = |state| {
            let name = self.figure().state(state).lit_if(reached == Some(state));
            let line = Line::new(name + Text::math(" = ") + self.expression_of(state, ON_A_LINE, context));
            if self.figure().is_final(state) { line.with_margin("final".into()) } else { line }
        };
        let focus = reached.filter(|&state| !self.is_sink(state)).or(progress.row());
        let panel = self.line_for_each_state(DEFINITIONS, progress, focus, &line, context);
        let note = if self.has_powers && progress.row() == Some(self.trace.dfa().start()) {
            say!(lang, "Powers are written as products.", "Les puissances sont écrites en produits.")
        } else {
            Text::default()
        };
        panel.titled(say!(lang, "States", "États")).noting(note)
    }

    /// Writes the finished transition table as equations, such as `e₂ = ε + a·e₁`.
    pub(super) fn equations(&self, progress: TableProgress, context: &Context) -> Panel {
        let line = |state| Line::new(self.figure().state(state) + Text::math(" = ") + self.right_side(state, context));
        self.line_for_each_state(EQUATIONS, progress, None, &line, context)
            .titled(say!(context.lang, "Equations", "Équations"))
            .in_role(Role::Main)
    }

    /// Lists the states met. The sink has no line, unless it is the initial state.
    fn line_for_each_state(
        &self,
        list: u32,
        progress: TableProgress,
        focus: Option<StateId>,
        line_of: &dyn Fn(StateId) -> Line,
        context: &Context,
    ) -> Panel {
        let skipped_sink = self.table.sink.map(StateId::index).filter(|sink| (1..progress.states).contains(sink));
        // From the sink on, a state's line is one less than its index.
        let shift_at = |index: usize| usize::from(skipped_sink.is_some_and(|sink| sink <= index));
        let line = |index: usize| {
            let state = StateId::new(index + shift_at(index));
            line_of(state).about(self.figure().thing(state))
        };
        let lines = progress.states - usize::from(skipped_sink.is_some());
        let focus = focus.map(|state| state.index() - shift_at(state.index()));
        Panel::new(Body::Lines(worksheet::rows(context, list, lines, focus, line)))
    }

    /// The sum has ε for a final state, and a term for each transition that does not lead to the sink.
    fn right_side(&self, state: StateId, context: &Context) -> Text {
        let figure = self.figure();
        let alphabet = figure.alphabet();
        let mut terms = Vec::new();
        if figure.is_final(state) {
            terms.push(Text::math(context.notation.epsilon));
        }
        for letter in columns(figure) {
            let target = self.trace.dfa().target(state, letter);
            if !self.is_sink(target) {
                terms.push(wording::letter(alphabet, letter) + Text::math("·") + figure.state(target));
            }
        }
        if columns(figure).count() < alphabet.len() {
            terms.push(Text::math("…"));
        }
        if terms.is_empty() {
            return Text::math(context.notation.empty);
        }
        Text::join(terms, Text::math(format!(" {} ", context.notation.union)))
    }
}
