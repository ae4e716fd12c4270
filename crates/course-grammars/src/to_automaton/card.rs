//! The card that says in general which transition a rule gives, and the marks that match a rule with it.

use sagittal_lesson_kit::board;
use sagittal_scene::{Lang, Panel, Text, formula, say};

use super::ToAutomatonLesson;
use crate::marks::{Mark, Marks, WHOLE};

/// The word of a rule has this colour, on the card and in the grammar.
pub(super) const WORD_COLOUR: u8 = 0;
/// The non-terminal of its right side has this one.
const VARIABLE_COLOUR: u8 = 1;

impl ToAutomatonLesson {
    /// Returns the card that fits a rule. The lesson opens on that of a rule with a non-terminal on its right side.
    pub(super) fn card(&self, rule: Option<usize>, lang: Lang) -> Panel {
        let is_mirrored = self.conversion.is_mirrored;
        let has_variable = rule.is_none_or(|rule| self.writer.grammar.rules()[rule].variables().next().is_some());
        let word = Text::letter("u").as_variable(WORD_COLOUR);
        let variable = board::variable("B", VARIABLE_COLOUR);
        let (right, other_end) = if !has_variable {
            (word.clone(), self.unsplit.state(self.conversion.added))
        } else if is_mirrored {
            (variable.clone() + word.clone(), variable)
        } else {
            (word.clone() + variable.clone(), variable)
        };
        let (from, to) = if is_mirrored { (other_end, Text::math("A")) } else { (Text::math("A"), other_end) };
        let statement = say!(
            lang,
            "{rule}: {word} leads from {from} to {to}",
            "{rule} : {word} mène de {from} à {to}",
            rule = formula!("A → {right}", right),
            word,
            from,
            to
        );
        board::rule(lang.pick("Rule to transition", "Règle et transition").into(), [statement], Text::default())
    }

    /// Marks the right side of a rule, if it is the one that is being turned into a transition.
    pub(super) fn marks(&self, rule: usize, converted: usize) -> Marks {
        if rule != converted {
            return Marks::default();
        }
        let mut marks = Marks::lit_if(true).and(Mark::Colour(WORD_COLOUR), WHOLE);
        let right = &self.writer.grammar.rules()[rule].right;
        if let Some(at) = right.iter().position(|symbol| symbol.variable().is_some()) {
            marks = marks.and(Mark::Colour(VARIABLE_COLOUR), at..at + 1);
        }
        marks
    }
}
