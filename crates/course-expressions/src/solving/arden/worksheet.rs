//! Writes the system as it stands at a step, with the current equation being rewritten in its place.

use sagittal_lesson_kit::wording::ON_A_LINE;
use sagittal_lesson_kit::{Context, worksheet};
use sagittal_scene::{Body, Line, Panel, Role, Text, formula, say};

use super::{ArdenLesson, Shown, Step};
use crate::algebra::{coloured, underlined};
use crate::solving::WANTED;

/// These tell apart the two lists of equations, each of which scrolls by itself.
const CURRENT_SYSTEM: u32 = 1;
const FIRST_SYSTEM: u32 = 2;

impl ArdenLesson {
    /// Writes the system at a coarse step.
    ///
    /// A written solution holds it once, when its writing is complete, and after that only what is rewritten.
    pub(super) fn system_panel(&self, coarse: usize, shown: &Shown, context: &Context) -> Option<Panel> {
        let step = self.steps[coarse];
        let completes_the_system = step.is_writing() && !self.steps[coarse + 1].is_writing();
        let Some(panel) = worksheet::panel(context, completes_the_system, || self.equations(step, shown, context))
        else {
            return self.printed_working(step, shown);
        };
        let Step::Turn(turn) = step else { return Some(panel) };
        let stay = self.pace.first_step_of(coarse);
        Some(panel.noting(self.solved.other_choices(turn, stay, |unknown| self.name(unknown), context)))
    }

    /// Keeps the system in reach as it was first written, from the step that follows its writing.
    pub(super) fn first_system(&self, step: Step, context: &Context) -> Option<Panel> {
        if step.is_writing() {
            return None;
        }
        let line = |unknown: usize| {
            let sum = self.write_sum(&self.solved.solution.given[unknown], ON_A_LINE, context);
            equation(self.name(unknown), sum.text)
        };
        worksheet::panel(context, false, || {
            let lines = worksheet::rows(context, FIRST_SYSTEM, self.solved.unknown_count(), None, line);
            let title = say!(context.lang, "Original system", "Système initial");
            Panel::new(Body::Lines(lines)).titled(title).in_role(Role::Reference)
        })
    }

    fn printed_working(&self, step: Step, shown: &Shown) -> Option<Panel> {
        let unknown = self.current_unknown(step)?;
        let mut lines: Vec<_> = (0..shown.working.len()).map(|rank| self.working_line(unknown, shown, rank)).collect();
        lines.get_mut(1)?.margin = shown.reason.clone();
        Some(Panel::lines(lines).printed_if(true))
    }

    fn equations(&self, step: Step, shown: &Shown, context: &Context) -> Panel {
        let written = if let Step::WriteEquation(unknown) = step { unknown + 1 } else { self.solved.unknown_count() };
        let current = self.current_unknown(step);
        let added = shown.working.len().saturating_sub(1);
        let line = |row: usize| match current {
            Some(current) if row > current + added => self.standing_equation(row - added, step, shown, context),
            Some(current) if row >= current && added > 0 => self.working_line(current, shown, row - current),
            Some(_) | None => self.standing_equation(row, step, shown, context),
        };
        let lines = worksheet::rows(context, CURRENT_SYSTEM, written + added, current.map(|row| row + added), line);
        Panel::new(Body::Lines(lines)).titled(say!(context.lang, "System", "Système")).in_role(Role::Main)
    }

    fn working_line(&self, unknown: usize, shown: &Shown, rank: usize) -> Line {
        let right_side = shown.working[rank].clone();
        if rank == 0 { equation(self.name(unknown), right_side) } else { Line::new(Text::math("= ") + right_side) }
    }

    /// Writes an equation that the step does not rewrite. One that is out of the system is set in a softer colour.
    fn standing_equation(&self, unknown: usize, step: Step, shown: &Shown, context: &Context) -> Line {
        let solved = &self.solved;
        let sum = match step {
            Step::WriteEquation(_) | Step::WriteSystem | Step::DropUseless => &solved.solution.given[unknown],
            Step::Turn(turn) => solved.right_side(unknown, solved.turns[turn].first_line),
            Step::Line(line) => solved.right_side(unknown, line),
            Step::End => solved.right_side(unknown, solved.solution.lines.len()),
        };
        let name = self.name(unknown);
        let right_side = self.write_sum(sum, ON_A_LINE, context);
        if !step.is_writing() && solved.is_useless(unknown) {
            let line = equation(name.lit_if(step == Step::DropUseless), right_side.text);
            return line.past_if(true).with_margin(say!(context.lang, "useless", "inutile"));
        }
        if solved.is_removed(unknown, self.removals_done(step)) {
            return equation(name, right_side.text).past_if(true);
        }
        match step {
            Step::WriteEquation(newest) => equation(name, right_side.text.lit_if(unknown == newest)),
            Step::Turn(turn) => {
                let chosen = solved.turns[turn].unknown;
                let mark = |index: usize, term| if sum[index].1 == Some(chosen) { underlined(term) } else { term };
                equation(name.lit_if(unknown == chosen), self.marked_sum(sum, &mark, context))
            }
            Step::Line(_) if shown.substituted == Some(unknown) => equation(name, coloured(right_side, 1).text),
            Step::End if unknown == WANTED => equation(name, right_side.text.lit()),
            Step::WriteSystem | Step::DropUseless | Step::Line(_) | Step::End => equation(name, right_side.text),
        }
    }

    /// Returns how many unknowns were removed by the turns that ended before a step.
    fn removals_done(&self, step: Step) -> usize {
        match step {
            Step::WriteEquation(_) | Step::WriteSystem | Step::DropUseless => 0,
            Step::Turn(turn) => turn,
            // A line that belongs to no turn comes before them all.
            Step::Line(line) => self.solved.turn_of(line).unwrap_or(0),
            Step::End => self.solved.removals().len(),
        }
    }
}

fn equation(left: Text, right: Text) -> Line {
    Line::new(formula!("{left} = {right}", left, right))
}
