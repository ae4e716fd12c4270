//! Panels that hold a long list of lines, and the one that most lessons show: the grammar's rules.

use sagittal_lesson_kit::{Context, Medium, worksheet};
use sagittal_scene::{Body, Lang, Line, Panel, Text, say};

use crate::marks::Marks;
use crate::writer::{Alternative, GrammarWriter};

// These numbers tell apart the long lists of one scene, so that each scrolls on its own.

/// This is the list that a lesson fills as it goes.
pub(crate) const MAIN_LIST: u32 = 1;
/// This is a list of rules, alone or with their director sets.
pub(crate) const RULES_LIST: u32 = 2;
/// This list holds the lines of a derivation.
pub(crate) const DERIVATION_LIST: u32 = 3;
/// This list holds a finished FIRST or FOLLOW set for each non-terminal.
pub(crate) const SUMMARY_LIST: u32 = 4;
/// This list holds the rows of the LL(1) table.
pub(crate) const PARSE_TABLE_LIST: u32 = 5;

/// Builds a panel of the lines that are in view. `line` is not generic, so that this is compiled once for all lessons.
pub(crate) fn lines_panel(
    context: &Context,
    list: u32,
    total: usize,
    focus: Option<usize>,
    line: &dyn Fn(usize) -> Line,
) -> Panel {
    Panel::new(Body::Lines(worksheet::rows(context, list, total, focus, line)))
}

/// Says so when a table shows only some of its columns.
pub(crate) fn columns_note(shown: usize, all: usize, lang: Lang) -> Text {
    if shown == all {
        return Text::default();
    }
    say!(
        lang,
        "Only {shown} of the {all} columns are shown.",
        "Seules {shown} des {all} colonnes sont affichées.",
        shown = shown.to_string(),
        all = lang.number(all)
    )
}

/// Shows the grammar as a reminder beside a step. A written solution has it only once, where the input is shown.
pub(crate) fn grammar_reminder(writer: &GrammarWriter, lit: &[usize], context: &Context) -> Option<Panel> {
    if context.medium == Medium::Solution {
        return None;
    }
    Some(grammar_panel(writer, lit, context))
}

/// Shows all the rules, with some lit.
pub(crate) fn grammar_panel(writer: &GrammarWriter, lit: &[usize], context: &Context) -> Panel {
    let marks = |rule: usize| Marks::lit_if(lit.contains(&rule));
    first_rules_panel(writer, writer.grammar.rules().len(), lit.first().copied(), &marks, context)
}

/// Shows up to `count` rules from the top, each with its marks, and the rule `focus` in view.
///
/// Neighbours with the same left side share a line.
pub(crate) fn first_rules_panel(
    writer: &GrammarWriter,
    count: usize,
    focus: Option<usize>,
    marks: &dyn Fn(usize) -> Marks,
    context: &Context,
) -> Panel {
    let rules = writer.grammar.rules();
    let rules = &rules[..count.min(rules.len())];
    let starts_a_line = |&rule: &usize| rule == 0 || rules[rule].left != rules[rule - 1].left;
    let line_starts: Vec<_> = (0..rules.len()).filter(starts_a_line).collect();
    let focus = focus.map(|rule| line_starts.partition_point(|&start| start <= rule) - 1);

    let line = |index: usize| {
        let start = line_starts[index];
        let end = line_starts.get(index + 1).copied().unwrap_or(rules.len());
        let alternative = |rank: usize| Alternative { symbols: &rules[start + rank].right, marks: marks(start + rank) };
        Line::new(writer.alternatives(&rules[start].left, end - start, &alternative))
    };
    let title = context.lang.pick("Grammar", "Grammaire");
    lines_panel(context, RULES_LIST, line_starts.len(), focus, &line).titled(title.into())
}
