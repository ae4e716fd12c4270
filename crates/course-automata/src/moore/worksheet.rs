//! The worksheet of Moore's algorithm: a table at every step, and during the rounds the list of partitions.

use sagittal_core::automaton::ClassId;
use sagittal_core::{LetterId, StateId};
use sagittal_lesson_kit::wording::{self, IN_A_SENTENCE};
use sagittal_lesson_kit::worksheet::{self, columns, letter_headings, row_heading, state_heading};
use sagittal_lesson_kit::{Context, Medium, in_role};
use sagittal_scene::{Action, Cell, Line, Panel, Role, Row, Style, Text, say};

use super::{MooreLesson, Preparation, RoundEvent, SplitDetails, partition_name};

/// The list of partitions goes back this many rounds.
const ROUNDS_LISTED: usize = 4;
/// A line of that list spells out this many classes.
const CLASSES_LISTED: usize = 16;
/// A line that tells two parts apart spells out this many members of each.
const MEMBERS_IN_A_WITNESS: usize = 4;
/// A written solution gives the table of each round when there are at most this many states.
const MOST_PRINTED_ROWS: usize = 100;
/// The names of the states may take up this many signs of a row. Beyond that, a cell gives only its target's class.
const NAMES_IN_A_ROW: usize = 24;
/// A partition whose names take up more signs than this is too long for a slide, and is left for reference.
const NAMES_IN_A_PARTITION: usize = 40;
/// Of a class that splits, this many rows are lit on either side of the border between its first two parts.
const ROWS_LIT_EACH_SIDE: usize = 8;

/// This says whether the classes on a line are written in their colours.
#[derive(Clone, Copy)]
enum Colouring {
    ByClass,
    Plain,
}

impl MooreLesson {
    pub(super) fn preparation_worksheet(&self, preparation: Preparation, context: &Context) -> Option<Panel> {
        worksheet::panel(context, preparation == Preparation::AddSink, || self.preparation_table(preparation, context))
    }

    pub(super) fn round_worksheet(&self, round: usize, event: RoundEvent, context: &Context) -> [Option<Panel>; 2] {
        let prints_table = matches!(event, RoundEvent::Written) && self.shown.state_count() <= MOST_PRINTED_ROWS;
        let prints_partitions = matches!(event, RoundEvent::Stable);
        let table = worksheet::panel(context, prints_table, || self.round_table(round, event, context));
        let partitions = worksheet::panel(context, prints_partitions, || self.partitions(round, event, context));
        let names_width: usize = self.name_widths().map(|width| width + 1).sum();
        let partitions_role = if names_width <= NAMES_IN_A_PARTITION { Role::Support } else { Role::Reference };
        [in_role(table, Role::Main), in_role(partitions, partitions_role)]
    }

    /// Measures the names of the last states, which are enough to judge by, and the longest if they are numbered.
    fn name_widths(&self) -> impl Iterator<Item = usize> {
        self.shown_states.iter().rev().take(NAMES_IN_A_PARTITION).map(|&state| self.shown.label(state).chars().count())
    }

    pub(super) fn quotient_worksheet(&self, context: &Context) -> Option<Panel> {
        worksheet::panel(context, true, || self.quotient_table(context))
    }

    /// Builds the source's table. By the step that adds the sink, the unreachable states have left it.
    fn preparation_table(&self, preparation: Preparation, context: &Context) -> Panel {
        let shown = &self.shown;
        let has_sink = preparation == Preparation::AddSink;
        let is_removing = preparation == Preparation::RemoveUnreachable;
        let cell = |state, letter| match shown.targets(state, Some(letter)).next() {
            Some(target) if Some(target) != self.sink || has_sink => {
                Cell::new(shown.state(target)).lit_if(Some(target) == self.sink)
            }
            Some(_) | None => Cell::new(Text::math("–")),
        };
        let row = |index: usize| {
            let state = if has_sink { self.shown_states[index] } else { StateId::new(index) };
            let mut cells = vec![Cell::new(row_heading(shown, state))];
            cells.extend(columns(shown).map(|letter| cell(state, letter)));
            Row::new(cells).about(shown.thing(state)).lit_if(is_removing && self.to_traced(state).is_none())
        };

        let mut header = vec![state_heading(context.lang)];
        header.extend(letter_headings(shown));
        let total = if has_sink { self.shown_states.len() } else { self.source.state_count() };
        let focus = if is_removing { Some(self.unreachable[0].index()) } else { None };
        worksheet::table_by_letters(shown, header, worksheet::rows(context, 1, total, focus, row), context.lang)
    }

    /// Gives each state's class and its targets' classes in Πₖ, and its class in Πₖ₊₁ once that is known.
    fn round_table(&self, round: usize, event: RoundEvent, context: &Context) -> Panel {
        let split = event.split();
        let is_stable = matches!(event, RoundEvent::Stable);
        // On the screen, the column to come holds its place so that the table does not move.
        let has_next_column = split.is_some() || is_stable || context.medium == Medium::Screen;
        let longest_name = self.name_widths().max().unwrap_or(0);
        let names_targets = longest_name * (1 + self.shown.alphabet().len()) <= NAMES_IN_A_ROW;
        // The view centres on the border between the first two parts.
        let border = split.map(|details| details.rows.start + details.parts[0].len());
        let row = |index: usize| {
            let traced = self.trace.order()[index];
            let shown = self.to_shown(traced);
            let thing = self.shown.thing(shown);
            let class = self.trace.class_in(round, traced);
            let is_near_border = border.is_some_and(|border| border.abs_diff(index) <= ROWS_LIT_EACH_SIDE);
            let own_split = split.filter(|details| details.rows.contains(&index) && is_near_border);

            let heading = row_heading(&self.shown, shown).about(thing).doing(Action::Pick(thing));
            let mut cells = vec![Cell::new(heading), Cell::new(self.class_chip(class))];
            for letter in columns(&self.shown) {
                let is_lit = own_split.is_some_and(|details| self.splits_on(letter, details));
                cells.push(Cell::new(self.target(round, traced, letter, names_targets)).lit_if(is_lit));
            }
            // The classes of a round are examined in the order of their ids.
            if is_stable || split.is_some_and(|details| class <= details.split.class) {
                cells.push(Cell::new(self.class_chip(self.trace.class_in(round + 1, traced))));
            } else if has_next_column {
                cells.push(Cell::default());
            }
            Row::new(cells).about(thing).lit_if(own_split.is_some())
        };

        let mut header = vec![state_heading(context.lang), Text::math(partition_name(round))];
        header.extend(letter_headings(&self.shown));
        if has_next_column {
            header.push(Text::math(partition_name(round + 1)));
        }
        let rows = worksheet::rows(context, 1, self.trace.source().state_count(), border, row);
        worksheet::table_by_letters(&self.shown, header, rows, context.lang)
    }

    /// Writes the class that a letter leads to, after the target itself if there is room to name it.
    fn target(&self, round: usize, traced: StateId, letter: LetterId, is_named: bool) -> Text {
        let target = self.trace.source().target(traced, letter);
        let class = self.class_chip(self.trace.class_in(round, target));
        if is_named { self.state_name(target) + "\u{a0}" + class } else { class }
    }

    /// Tells whether a letter sends the parts of a split into different classes.
    fn splits_on(&self, letter: LetterId, details: &SplitDetails) -> bool {
        let target = |part: &[StateId]| self.target_class(details.round_before(), part[0], letter);
        details.parts.iter().any(|part| target(part) != target(details.parts[0]))
    }

    /// Lists the last few partitions, and what this step finds out about the next.
    fn partitions(&self, round: usize, event: RoundEvent, context: &Context) -> Panel {
        let line = |round, classes: Text| Line::new(Text::math(partition_name(round) + " = ") + classes);
        let order = self.trace.order();
        let mut lines = Vec::new();
        for earlier in round.saturating_sub(ROUNDS_LISTED - 1)..round {
            lines.push(line(earlier, self.written_classes(earlier, order, Colouring::Plain)).past_if(true));
        }
        lines.push(line(round, self.written_classes(round, order, Colouring::ByClass)));

        match event {
            RoundEvent::Written => {}
            RoundEvent::Splits(details) => {
                lines.push(line(round + 1, self.written_parts(details)));
                // The narration explains the first two parts, so these lines begin with the second and the third.
                for pair in details.parts[1..].windows(2) {
                    lines.push(Line::new(self.further_witness(pair[0], pair[1], context)));
                }
            }
            RoundEvent::Stable => lines.push(line(round + 1, Text::math(partition_name(round)).lit())),
        }
        Panel::lines(lines).titled("Partitions".into())
    }

    /// Writes the parts of a split, with dots for the classes on either side.
    fn written_parts(&self, details: &SplitDetails) -> Text {
        let order = self.trace.order();
        let before = if details.rows.start > 0 { "… " } else { "" };
        let after = if details.rows.end < order.len() { " …" } else { "" };
        let parts = self.written_classes(details.split.round, &order[details.rows.clone()], Colouring::Plain);
        Text::math(before) + parts.lit() + Text::math(after)
    }

    fn further_witness(&self, first: &[StateId], second: &[StateId], context: &Context) -> Text {
        say!(
            context.lang,
            "{word} tells {first} from {second}",
            "{word} distingue {first} de {second}",
            word = wording::word(self.source.alphabet(), &self.word_between(first, second), context.notation),
            first = wording::set(self.member_names(first), MEMBERS_IN_A_WITNESS),
            second = wording::set(self.member_names(second), MEMBERS_IN_A_WITNESS)
        )
    }

    /// Writes the classes that some states form in a round, as in "{p,q} {r}".
    fn written_classes(&self, round: usize, states: &[StateId], colouring: Colouring) -> Text {
        let written = |(index, members): (usize, &[StateId])| {
            if index == CLASSES_LISTED {
                return Text::math("…");
            }
            let style = match colouring {
                Colouring::ByClass => Style::Class(self.trace.class_in(round, members[0]).index() as u32),
                Colouring::Plain => Style::Name,
            };
            // One span keeps a class on one line, and as tight in every round.
            Text::styled(wording::tight_set(self.member_names(members), IN_A_SENTENCE).to_string(), style)
        };
        let classes = self.trace.classes(round, states).take(CLASSES_LISTED + 1);
        Text::join(classes.enumerate().map(written), Text::math(" "))
    }

    /// Builds the result's table, with a last column for the states that each class merges.
    fn quotient_table(&self, context: &Context) -> Panel {
        let lang = context.lang;
        let result = &self.result;
        let chip = |state: StateId| self.class_chip(ClassId::new(state.index())).about(result.thing(state));
        let row = |index| {
            let state = StateId::new(index);
            let members = &self.trace.order()[self.trace.span(self.trace.last_round(), ClassId::new(index))];
            let mut cells = vec![Cell::new(worksheet::marks(result, state) + chip(state))];
            cells.extend(columns(result).map(|letter| Cell::new(chip(self.trace.quotient().target(state, letter)))));
            cells.push(Cell::new(wording::set(self.member_names(members), IN_A_SENTENCE)));
            Row::new(cells).about(result.thing(state))
        };

        let mut header = vec![state_heading(lang)];
        header.extend(letter_headings(result));
        header.push(say!(lang, "class", "classe"));
        let rows = worksheet::rows(context, 1, result.state_count(), None, row);
        worksheet::table_by_letters(result, header, rows, lang)
    }
}
