//! The worksheet of the subset construction: the table so far, and how the current cell is worked out.

use sagittal_core::StateId;
use sagittal_lesson_kit::wording::{self, IN_A_SENTENCE, ON_A_LINE};
use sagittal_lesson_kit::{Context, FilledCell, Medium, TableProgress, worksheet};
use sagittal_scene::{Line, Panel, Text, say};

use super::{StepSets, SubsetsLesson};

impl SubsetsLesson {
    pub(super) fn transition_table(&self, progress: TableProgress, context: &Context) -> Option<Panel> {
        let members: &dyn Fn(StateId) -> Text =
            &|subset| self.source.tight_set(&self.trace.members(subset), 2 * IN_A_SENTENCE);
        let legend = if self.needs_legend() { Some((say!(context.lang, "holds", "contient"), members)) } else { None };
        worksheet::panel(context, progress.is_end(), || self.table.transition_table(progress, legend, context))
    }

    /// Works a cell out in two lines: the states that the letter leads to, and then the subset that they make.
    pub(super) fn calculation(&self, cell: FilledCell, sets: &StepSets, context: &Context) -> Panel {
        Panel::lines(vec![self.move_line(cell, sets, context), self.arrival_line(cell, sets, context)])
    }

    fn move_line(&self, cell: FilledCell, sets: &StepSets, context: &Context) -> Line {
        let result = &self.table.figure;
        let letter = wording::letter(result.alphabet(), cell.letter);
        let left_side = Text::math("δ(") + result.state(cell.from) + Text::math(", ") + letter + Text::math(") = ");
        Line::new(left_side + self.set_on_a_line(&sets.moved, context)).with_margin(say!(
            context.lang,
            "move",
            "lecture"
        ))
    }

    fn arrival_line(&self, cell: FilledCell, sets: &StepSets, context: &Context) -> Line {
        let lang = context.lang;
        let novelty = if cell.is_new { say!(lang, "new", "nouveau") } else { say!(lang, "already seen", "déjà vu") };
        let mut subset = self.table.figure.state(cell.to).lit();
        if !self.has_epsilon_moves {
            return Line::new(Text::math("= ") + subset).with_margin(novelty);
        }
        if self.needs_legend() {
            subset = subset + Text::math(" = ") + self.set_on_a_line(&sets.closed, context);
        }
        Line::new(subset).with_margin(say!(lang, "ε-closure, {novelty}", "ε-fermeture, {novelty}", novelty))
    }

    /// Writes a set of source states. A large one is a single span with spaces, where its line may break.
    fn set_on_a_line(&self, states: &[StateId], context: &Context) -> Text {
        if states.len() <= IN_A_SENTENCE {
            return self.source.tight_set(states, IN_A_SENTENCE);
        }
        let most = if context.medium == Medium::Screen { ON_A_LINE / 2 } else { ON_A_LINE };
        Text::math(self.source.set(states, most).to_string())
    }
}
