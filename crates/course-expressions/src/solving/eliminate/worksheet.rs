//! Lists the arrows of a stage, and works out those that a removal makes.

use sagittal_core::regex::{Algebra, Form};
use sagittal_formats::expression::Binding;
use sagittal_lesson_kit::wording::ON_A_LINE;
use sagittal_lesson_kit::{Context, worksheet};
use sagittal_scene::{Body, Line, Panel, Text, say};

use super::graph::{Graph, Neighbours};

/// A label that has a line to itself is cut after this many letters.
const LETTERS_IN_A_LISTED_LABEL: usize = 2 * ON_A_LINE;
/// The working of a bypass cuts each of its labels after this many.
const LETTERS_IN_A_WORKED_LABEL: usize = ON_A_LINE / 2;

impl Graph {
    /// Lists the arrows of a stage in the order of its figure's transitions, with longer labels than it draws.
    pub(super) fn all_arrows(&self, stage: usize, context: &Context) -> Panel {
        let edges = self.figure(stage, context).transitions();
        let line = |index: usize| {
            let from = edges[index].from.index();
            let to = edges[index].to.index();
            let label = self.solved.write(self.label_or_empty(from, to, stage), LETTERS_IN_A_LISTED_LABEL, context);
            Line::new(self.heading(from, to, context) + label.text)
        };
        Panel::new(Body::Lines(worksheet::rows(context, 1, edges.len(), None, line)))
    }

    /// Works out the new arrow from each source of a turn's node to each of its targets.
    pub(super) fn bypasses(&self, turn: usize, neighbours: &Neighbours, context: &Context) -> Panel {
        let Neighbours { sources, targets } = neighbours;
        let line = |index: usize| {
            let from = sources[index / targets.len()];
            let to = targets[index % targets.len()];
            self.bypass(from, to, turn, context)
        };
        Panel::new(Body::Lines(worksheet::rows(context, 1, sources.len() * targets.len(), None, line)))
    }

    /// Writes "p → q: old + in·loop*·out = new", without the old arrow or the loop where there is none.
    fn bypass(&self, from: usize, to: usize, turn: usize, context: &Context) -> Line {
        let node = self.removed_by(turn);
        let write = |label| self.solved.write(label, LETTERS_IN_A_WORKED_LABEL, context);

        let mut factors = vec![write(self.label_or_empty(from, node, turn))];
        if let Some(loop_label) = self.label(node, node, turn) {
            factors.push(write(loop_label).postfixed("*"));
        }
        factors.push(write(self.label_or_empty(node, to, turn)));
        let path = Text::join(factors.into_iter().map(|factor| factor.within(Binding::Product)), Text::math("·"));

        let mut text = self.heading(from, to, context);
        if let Some(old_label) = self.label(from, to, turn) {
            text += write(old_label).text + Text::math(format!(" {} ", context.notation.union));
        }
        let new_label = write(self.label_or_empty(from, to, turn + 1));
        Line::new(text + path + Text::math(" = ") + new_label.text.lit())
    }

    /// To have no arrow is to have one labelled ∅.
    fn label_or_empty(&self, from: usize, to: usize, stage: usize) -> Form {
        self.label(from, to, stage).unwrap_or(Algebra::EMPTY)
    }

    /// Writes "p → q: ", to head a line.
    fn heading(&self, from: usize, to: usize, context: &Context) -> Text {
        let from = self.name(from, context);
        let to = self.name(to, context);
        say!(context.lang, "{from} → {to}: ", "{from} → {to} : ", from, to)
    }
}
