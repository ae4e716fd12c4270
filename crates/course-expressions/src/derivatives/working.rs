//! The working of one derivative: a move at a time for the fine steps, or in a few lines for a coarse one.

use sagittal_core::StateId;
use sagittal_lesson_kit::wording::ON_A_LINE;
use sagittal_lesson_kit::{Context, FilledCell, Medium, WORKING};
use sagittal_scene::{Body, Lang, Line, Panel, Role, Rows, Text, formula, say};

use super::DerivativesLesson;
use super::board::{Board, LONGEST_WORKED, Move, Reason, Sign, Tree};
use super::explanation::margin;
use super::writing::Pen;

/// On the screen, a working has at most so many lines.
const MOST_LINES_ON_A_SLIDE: usize = 7;
/// A summary shows so many rounds of rules before it gives the derivatives that are left, so that it fits on a slide.
const ROUNDS_IN_A_SUMMARY: usize = 2;
/// The margin of a round names at most so many rules.
const MOST_RULES_IN_A_MARGIN: usize = 2;

impl DerivativesLesson {
    /// Writes the working up to the move of an index. Past the last move, it ends on the name of the target.
    pub(super) fn unfolded_working(&self, cell: FilledCell, moves: &[Move], index: usize, context: &Context) -> Panel {
        let pen = Pen { lesson: self, context, letter: Some(cell.letter) };
        let current = moves.get(index);
        let mut lines = Vec::new();
        for (number, made) in moves.iter().enumerate().take(index + 1) {
            let right_side = match current {
                Some(current) if number == index => pen.marked(&current.after, Text::lit),
                Some(current) if number + 1 == index => pen.marked(&current.before, Text::underlined),
                Some(_) | None => pen.plain(&made.after),
            };
            let line = if number == 0 {
                self.opening_line(cell, right_side)
            } else {
                equality(right_side, margin(made.reason, context))
            };
            lines.push(line.past_if(number + 1 < index));
        }
        if current.is_none() {
            let last = moves.last().map(|last| last.after.wiped());
            self.conclude(&mut lines, last.as_ref(), cell, context);
        }
        if context.medium == Medium::Screen {
            erase_oldest(&mut lines, context.lang);
        }
        working_panel(lines, context.lang)
    }

    /// Writes the whole working in at most six lines. In a round, every derivative goes one rule further.
    pub(super) fn summary(&self, board: Board, context: &Context) -> Panel {
        let lang = context.lang;
        let cell = board.cell;
        if !board.is_short() {
            return self.bare_result(cell, context);
        }
        let pen = Pen { lesson: self, context, letter: Some(cell.letter) };
        let mut tree = board.first_line();
        let mut lines = vec![self.opening_line(cell, pen.plain(&tree))];
        while tree.find(&|part| part.sign == Sign::Derivative).is_some() {
            let mut margins = Vec::new();
            let is_round = lines.len() <= ROUNDS_IN_A_SUMMARY;
            replace_derivatives(&mut tree, &mut |derivative| {
                if !is_round {
                    return board.value_of(derivative);
                }
                let (reason, result) = board.derive(derivative, &mut Vec::new());
                let name = margin(reason, context);
                if !margins.contains(&name) {
                    margins.push(name);
                }
                result
            });
            tree = tree.wiped();
            let reason = match margins.len() {
                0 => say!(lang, "and so on", "et ainsi de suite"),
                1..=MOST_RULES_IN_A_MARGIN => Text::join(margins, ", "),
                _ => say!(lang, "several rules", "plusieurs règles"),
            };
            lines.push(equality(pen.quote(&tree, ON_A_LINE), reason));
        }
        // A line that holds the target's own name, as e₁ + ∅ does, comes down to that name.
        let name = Tree::name(cell.to);
        let simplified =
            if tree.find(&|part| *part == name).is_some() { name } else { Tree::definition(cell.to, &self.trace) };
        if tree != simplified {
            tree = simplified;
            lines.push(equality(pen.plain(&tree), say!(lang, "simplified", "on simplifie")));
        }
        self.conclude(&mut lines, Some(&tree), cell, context);
        working_panel(lines, lang)
    }

    /// Writes the one line that holds for the sink, whatever the letter.
    pub(super) fn sink_working(&self, sink: StateId, context: &Context) -> Panel {
        let empty = self.expression_of(sink, ON_A_LINE, context);
        let line = Line::new(formula!("x⁻¹{empty} = {result}", empty, result = empty.clone().lit()));
        working_panel(vec![line.with_margin(margin(Reason::Constant, context))], context.lang)
    }

    fn bare_result(&self, cell: FilledCell, context: &Context) -> Panel {
        let lang = context.lang;
        let mut lines = vec![self.opening_line(cell, self.expression_of(cell.to, ON_A_LINE, context))];
        self.conclude(&mut lines, None, cell, context);
        working_panel(lines, lang).noting(say!(
            lang,
            "Past {most} symbols, only the result is shown.",
            "Au-delà de {most} symboles, seul le résultat est donné.",
            most = lang.number(LONGEST_WORKED)
        ))
    }

    fn opening_line(&self, cell: FilledCell, right_side: Text) -> Line {
        Line::new(self.derivative_of(cell.from, cell.letter) + Text::math(" = ") + right_side)
    }

    /// Ends the lines on the cell's target, lit. If the `last` line already is the target, it is not written again.
    fn conclude(&self, lines: &mut Vec<Line>, last: Option<&Tree>, cell: FilledCell, context: &Context) {
        let lang = context.lang;
        let is_sink = self.is_sink(cell.to);
        if (is_sink || last == Some(&Tree::name(cell.to)))
            && let Some(line) = lines.last_mut()
        {
            let target =
                if is_sink { self.expression_of(cell.to, ON_A_LINE, context) } else { self.figure().state(cell.to) };
            let has_left_side = last.is_none();
            *line = if has_left_side {
                self.opening_line(cell, target.lit())
            } else {
                equality(target.lit(), line.margin.clone())
            };
            return;
        }
        let novelty = if cell.is_new {
            say!(lang, "new state", "nouvel état")
        } else {
            say!(lang, "known state", "état connu")
        };
        lines.push(equality(self.figure().state(cell.to).lit(), novelty));
    }
}

/// Makes room as a lecturer would: the first line stays, since it says what is being worked out, and dots follow it.
fn erase_oldest(lines: &mut Vec<Line>, lang: Lang) {
    if lines.len() <= MOST_LINES_ON_A_SLIDE {
        return;
    }
    let erased = lines.len() - MOST_LINES_ON_A_SLIDE + 1;
    let count = say!(lang, "{erased} lines", "{erased} lignes", erased = lang.number(erased));
    lines.drain(1..erased);
    lines[1] = equality(Text::math("…"), count).past_if(true);
}

fn replace_derivatives(tree: &mut Tree, replacement: &mut dyn FnMut(&mut Tree) -> Tree) {
    if tree.sign == Sign::Derivative {
        *tree = replacement(tree);
        return;
    }
    for part in &mut tree.parts {
        replace_derivatives(part, replacement);
    }
}

/// Makes a line "= …" with its reason in the margin.
fn equality(right_side: Text, reason: Text) -> Line {
    Line::new(Text::math("= ") + right_side).with_margin(reason)
}

/// Makes the panel of a working, which keeps its last line in view.
fn working_panel(lines: Vec<Line>, lang: Lang) -> Panel {
    let last_line = lines.len() - 1;
    Panel::new(Body::Lines(Rows::new(0, lines.len(), 0, Some(last_line), lines)))
        .titled(WORKING.of(lang).into())
        .in_role(Role::Main)
}
