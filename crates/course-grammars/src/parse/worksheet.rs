//! The trace of the parser: a row for each configuration, with the stack, the rest of the input and the action.

use sagittal_core::grammar::Halt;
use sagittal_lesson_kit::{Context, worksheet};
use sagittal_scene::{Cell, Lang, Panel, Row, Text, say};

use super::ParseLesson;
use crate::panels::MAIN_LIST;
use crate::writer::truncated;

/// A row shows this many symbols of the stack, and as many of the input.
const SYMBOLS_IN_A_ROW: usize = 9;
/// It shows only this many when symbols are written with spaces.
const SPACED_SYMBOLS_IN_A_ROW: usize = 6;

impl ParseLesson {
    /// Shows the configurations up to that of a step. Step 0 has the first of them, with no action yet.
    pub(super) fn trace_table(&self, step: usize, context: &Context) -> Panel {
        let lang = context.lang;
        let current = step.saturating_sub(1);
        let row = |index: usize| {
            let action = if step == 0 { Text::default() } else { self.action(index, lang) };
            self.trace_row(index, action).lit_if(index == current)
        };
        let header = lang.pick(["stack", "to read", "action"], ["pile", "à lire", "action"]);
        Panel::table(
            header.map(Text::from).into(),
            worksheet::rows(context, MAIN_LIST, current + 1, Some(current), row),
        )
        .titled(lang.pick("Parsing", "Analyse").into())
    }

    fn trace_row(&self, index: usize, action: Text) -> Row {
        let writer = &self.sets.writer;
        let configuration = self.parse.configurations()[index];
        let mut stack = self.parse.stack(configuration).map(|symbol| writer.symbol(symbol));
        let mut input = (configuration.read..self.target.len()).map(|place| self.target.letter_at(writer, place));
        Row::new(vec![self.symbols_cell(&mut stack), self.symbols_cell(&mut input), Cell::new(action)])
    }

    /// Writes as many symbols as a row has room for, and then the end marker.
    fn symbols_cell(&self, symbols: &mut dyn Iterator<Item = Text>) -> Cell {
        let writer = &self.sets.writer;
        let most = if writer.is_spaced() { SPACED_SYMBOLS_IN_A_ROW } else { SYMBOLS_IN_A_ROW };
        let mut symbols = truncated(symbols, most);
        symbols.push(writer.end());
        Cell::new(if writer.is_spaced() {
            Text::join(symbols, Text::math(writer.separator))
        } else {
            Text::join(symbols, "")
        })
    }

    /// Says in a word or a rule what the parser does in the configuration of this index.
    fn action(&self, index: usize, lang: Lang) -> Text {
        let writer = &self.sets.writer;
        let configurations = self.parse.configurations();
        let configuration = configurations[index];
        if let Some(rule) = self.applied_rule(configuration) {
            return writer.rule(rule);
        }
        if index + 1 < configurations.len() {
            let letter = self.target.letter_at(writer, configuration.read);
            return say!(lang, "read {letter}", "lire {letter}", letter);
        }
        match self.parse.halt() {
            Halt::Accepted => say!(lang, "✓ accept", "✓ succès"),
            Halt::Conflict => say!(lang, "✗ conflict", "✗ conflit"),
            Halt::Mismatch | Halt::EmptyCell => say!(lang, "✗ error", "✗ erreur"),
        }
    }
}
