//! Writes the system as it stands at a step, and the equation that the step rewrites.

use sagittal_core::regex::{Algebra, Monomial, Move};
use sagittal_formats::expression::Binding;
use sagittal_lesson_kit::wording::ON_A_LINE;
use sagittal_lesson_kit::{Context, worksheet};
use sagittal_scene::{Body, Lang, Line, Panel, Style, Text};

use super::{ArdenLesson, Step};

/// A right side is cut after this many terms.
const MOST_TERMS: usize = ON_A_LINE / 2;

impl ArdenLesson {
    /// Writes the system at the step of this index. A written solution holds it once, when its writing is complete.
    pub(super) fn system_panel(&self, index: usize, context: &Context) -> Option<Panel> {
        let step = self.steps[index];
        let completes_the_system = step.is_writing() && !self.steps[index + 1].is_writing();
        let panel = worksheet::panel(context, completes_the_system, || self.equations(step, context))?;
        let Step::Turn(turn) = step else { return Some(panel) };
        Some(panel.noting(self.solved.other_choices(turn, index, |unknown| self.name(unknown), context)))
    }

    fn equations(&self, step: Step, context: &Context) -> Panel {
        let written = if let Step::WriteEquation(unknown) = step { unknown + 1 } else { self.solved.unknown_count() };
        let line = |unknown| self.equation(unknown, step, context);
        Panel::new(Body::Lines(worksheet::rows(context, 1, written, self.current_unknown(step), line)))
    }

    /// An equation that is out of the system is dimmed. In the others, an unknown is lit when its turn comes.
    fn equation(&self, unknown: usize, step: Step, context: &Context) -> Line {
        let current = self.current_unknown(step);
        let why_out = self.why_out(unknown, step, context.lang);
        let lit_unknown = if why_out.is_none() && matches!(step, Step::Turn(_)) { current } else { None };
        let sum = self.solved.right_side(unknown, self.lines_written(step));
        let left_side = self.name(unknown).lit_if(current == Some(unknown));
        let equation = left_side + Text::math(" = ") + self.write_sum(sum, lit_unknown, ON_A_LINE, context);
        match why_out {
            Some(reason) => Line::new(equation.restyled(Style::Soft)).with_margin(reason.into()),
            None => Line::new(equation),
        }
    }

    /// Says why an unknown is out of the system at a step, if it is.
    fn why_out(&self, unknown: usize, step: Step, lang: Lang) -> Option<&'static str> {
        if !step.is_writing() && self.solved.is_useless(unknown) {
            return Some(lang.pick("useless", "inutile"));
        }
        if self.solved.is_removed(unknown, self.removals_done(step)) {
            return Some(lang.pick("removed", "éliminée"));
        }
        None
    }

    /// Returns how many lines of the solution are written by the end of a step.
    fn lines_written(&self, step: Step) -> usize {
        match step {
            Step::WriteEquation(_) | Step::WriteSystem | Step::DropUseless => 0,
            Step::Turn(turn) => self.solved.turns[turn].first_line,
            Step::Line(line) => line + 1,
            Step::End => self.solved.solution.lines.len(),
        }
    }

    /// Returns how many unknowns were removed by the turns that ended before a step.
    fn removals_done(&self, step: Step) -> usize {
        match step {
            Step::WriteEquation(_) | Step::WriteSystem | Step::DropUseless => 0,
            Step::Turn(turn) => turn,
            // A line that belongs to no turn comes before them all.
            Step::Line(line) => self.turn_of(line).unwrap_or(0),
            Step::End => self.solved.removals().len(),
        }
    }

    /// Writes an equation before and after a line of the solution.
    pub(super) fn working(&self, index: usize, context: &Context) -> Panel {
        let line = &self.solved.solution.lines[index];
        let (reason, lit_unknown) = match line.action {
            Move::Arden(_) => ("Arden", self.unknown_removed_by(index)),
            Move::Substitute => ("substitution", self.unknown_removed_by(index)),
            Move::Factor => (context.lang.pick("factoring", "factorisation"), None),
            Move::Prune | Move::Simplify(_) => ("simplification", None),
            _ => unreachable!("every move is listed above"),
        };
        let old_sum = self.write_sum(self.solved.right_side(line.unknown, index), lit_unknown, ON_A_LINE, context);
        let new_sum = self.write_sum(&line.sum, None, ON_A_LINE, context);
        let before = Line::new(self.name(line.unknown) + Text::math(" = ") + old_sum);
        let after = Line::new(Text::math("= ") + new_sum).with_margin(reason.into());
        Panel::lines(vec![before, after]).printed_if(true)
    }

    /// Writes a right side, with the terms in `lit_unknown` lit. Each coefficient is cut after `most_letters`.
    pub(super) fn write_sum(
        &self,
        sum: &[Monomial],
        lit_unknown: Option<usize>,
        most_letters: usize,
        context: &Context,
    ) -> Text {
        if sum.is_empty() {
            return Text::math(context.notation.empty);
        }
        let mut terms = Vec::new();
        for &(coefficient, unknown) in sum.iter().take(MOST_TERMS) {
            let factor = self.solved.write(coefficient, most_letters, context);
            let term = match unknown {
                None => factor.text,
                Some(unknown) if coefficient == Algebra::EPSILON => self.name(unknown),
                Some(unknown) => factor.within(Binding::Product) + Text::math("·") + self.name(unknown),
            };
            terms.push(term.lit_if(unknown.is_some() && unknown == lit_unknown));
        }
        if sum.len() > MOST_TERMS {
            terms.push(Text::math("…"));
        }
        Text::join(terms, Text::math(format!(" {} ", context.notation.union)))
    }
}
