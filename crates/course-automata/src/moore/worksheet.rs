//! The worksheet of Moore's algorithm: a table at every step, and during the rounds the list of partitions.

use sagittal_core::automaton::ClassId;
use sagittal_core::{LetterId, StateId};
use sagittal_lesson_kit::wording::{self, IN_A_SENTENCE};
use sagittal_lesson_kit::worksheet::{self, columns, columns_note, letter_headings, row_heading, state_heading};
use sagittal_lesson_kit::{Context, Medium};
use sagittal_scene::{Action, Cell, Line, Panel, Row, Style, Text, say};

use super::{MooreLesson, Preparation, RoundEvent, SplitDetails, partition_name};

/// The list of partitions goes back this many rounds.
const ROUNDS_LISTED: usize = 5;
/// A line of that list spells out this many classes.
const CLASSES_LISTED: usize = 16;
/// A line that tells two parts apart spells out this many members of each.
const MEMBERS_IN_A_WITNESS: usize = 4;
/// A written solution gives the table of each round when there are at most this many states.
const MOST_PRINTED_ROWS: usize = 100;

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
        [
            worksheet::panel(context, prints_table, || self.round_table(round, event.split(), context)),
            worksheet::panel(context, prints_partitions, || self.partitions(round, event, context)),
        ]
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
        Panel::table(header, worksheet::rows(context, 1, total, focus, row)).noting(columns_note(shown, context.lang))
    }

    /// Gives each state's class and its targets' classes in Πₖ, and its class in Πₖ₊₁ once that is known.
    fn round_table(&self, round: usize, split: Option<&SplitDetails>, context: &Context) -> Panel {
        // On the screen, the column to come holds its place so that the table does not move.
        let has_next_column = split.is_some() || context.medium == Medium::Screen;
        let row = |index: usize| {
            let traced = self.trace.order()[index];
            let shown = self.to_shown(traced);
            let thing = self.shown.thing(shown);
            let class = self.trace.class_in(round, traced);
            let own_split = split.filter(|details| details.rows.contains(&index));

            let heading = row_heading(&self.shown, shown).about(thing).doing(Action::Pick(thing));
            let mut cells = vec![Cell::new(heading), Cell::new(self.class_chip(class))];
            cells.extend(columns(&self.shown).map(|letter| self.target_cell(round, traced, letter, own_split)));
            // The classes of a round are examined in the order of their ids.
            if split.is_some_and(|details| class <= details.split.class) {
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
        // The view centres on the border between the first two parts.
        let focus = split.map(|details| details.rows.start + details.parts[0].len());
        let rows = worksheet::rows(context, 1, self.trace.source().state_count(), focus, row);
        Panel::table(header, rows).noting(columns_note(&self.shown, context.lang))
    }

    /// Gives a target with its class. The cell is lit if the state's class splits, and its parts differ on this letter.
    fn target_cell(&self, round: usize, traced: StateId, letter: LetterId, own_split: Option<&SplitDetails>) -> Cell {
        let target = self.trace.source().target(traced, letter);
        let class = self.trace.class_in(round, target);
        let goes_elsewhere = |part: &&[StateId]| self.target_class(round, part[0], letter) != class;
        let causes_split = own_split.is_some_and(|details| details.parts.iter().any(goes_elsewhere));
        Cell::new(self.state_name(target) + "\u{a0}" + self.class_chip(class)).lit_if(causes_split)
    }

    /// Lists the last few partitions, and what this step finds out about the next.
    fn partitions(&self, round: usize, event: RoundEvent, context: &Context) -> Panel {
        let line = |round, classes: Text| Line::new(Text::math(partition_name(round) + " = ") + classes);
        let order = self.trace.order();
        let mut lines = Vec::new();
        for earlier in round.saturating_sub(ROUNDS_LISTED - 1)..round {
            lines.push(line(earlier, self.written_classes(earlier, order, Colouring::Plain)));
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
        Panel::lines(lines)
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
            "{word} parts {first} from {second}",
            "{word} sépare {first} de {second}",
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
                Colouring::Plain => Style::Math,
            };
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
            cells.push(Cell::new(wording::set(self.member_names(members), IN_A_SENTENCE)).aside());
            Row::new(cells).about(result.thing(state))
        };

        let mut header = vec![state_heading(lang)];
        header.extend(letter_headings(result));
        header.push(say!(lang, "merges", "réunit"));
        let rows = worksheet::rows(context, 1, result.state_count(), None, row);
        Panel::table(header, rows).noting(columns_note(result, lang))
    }
}
