use sagittal_core::StateId;
use sagittal_core::automaton::ClassId;
use sagittal_lesson_kit::wording::{self, IN_A_SENTENCE};
use sagittal_lesson_kit::worksheet::{self, columns, columns_note, letter_headings, row_heading, state_heading};
use sagittal_lesson_kit::{Context, Medium};
use sagittal_scene::{Action, Cell, Line, Panel, Row, Style, Text, say};

use super::{Moment, MooreLesson, Parting, pi};

/// How many rounds the list goes back, and how many classes of each it spells out.
const ROUNDS_LISTED: usize = 5;
const CLASSES_LISTED: usize = 16;
/// A written solution gives the table of each round up to so many states.
const PRINTED_ROWS: usize = 100;

impl MooreLesson {
    pub(super) fn worksheet(&self, moment: Moment, parting: Option<&Parting>, context: &Context) -> Vec<Panel> {
        let is_small = self.shown.state_count() <= PRINTED_ROWS;
        let panels = match self.round_shown(moment) {
            None => [worksheet::panel(context, moment == Moment::Sink, || self.prepared_table(moment, context)), None],
            Some(_) if moment == Moment::Quotient => {
                [worksheet::panel(context, true, || self.quotient_table(context)), None]
            }
            Some(round) => [
                worksheet::panel(context, is_small && matches!(moment, Moment::Round(_)), || {
                    self.round_table(round, parting, context)
                }),
                worksheet::panel(context, moment == Moment::Stable, || {
                    self.partitions(round, moment, parting, context)
                }),
            ],
        };
        panels.into_iter().flatten().collect()
    }

    fn prepared_table(&self, moment: Moment, context: &Context) -> Panel {
        let (shown, has_sink) = (&self.shown, moment == Moment::Sink);
        let row = |index: usize| {
            let state = if has_sink { self.shown_states[index] } else { StateId::new(index) };
            let cells = columns(shown).map(|letter| match shown.targets(state, Some(letter)).next() {
                Some(target) if Some(target) != self.sink || has_sink => {
                    Cell::new(shown.state(target)).lit_if(Some(target) == self.sink)
                }
                _ => Cell::new(Text::math("–")),
            });
            let is_removed = moment == Moment::Unreachable && self.traced(state).is_none();
            Row::new([Cell::new(row_heading(shown, state))].into_iter().chain(cells).collect())
                .about(shown.thing(state))
                .lit_if(is_removed)
        };
        let total = if has_sink { self.shown_states.len() } else { self.source.state_count() };
        let focus = self.unreachable.first().filter(|_| moment == Moment::Unreachable).map(|state| state.index());
        let header = [state_heading(context.lang)].into_iter().chain(letter_headings(shown));
        Panel::table(header.collect(), worksheet::rows(context, 1, total, focus, row))
            .noting(columns_note(shown, context.lang))
    }

    /// Each state's class and its targets' classes in Πₖ, and its class in Πₖ₊₁ once that is known.
    fn round_table(&self, round: usize, parting: Option<&Parting>, context: &Context) -> Panel {
        let (trace, dfa) = (&self.trace, self.trace.source());
        // On the screen, the column to come holds its place so that the table does not move.
        let has_next = parting.is_some() || context.medium == Medium::Screen;
        let target_class = |state, letter| trace.class_in(round, dfa.target(state, letter));
        let row = |index: usize| {
            let state = trace.order()[index];
            let (shown, class) = (self.shown_states[state.index()], trace.class_in(round, state));
            let splitting = parting.filter(|parting| parting.rows.contains(&index));
            let targets = columns(&self.shown).map(|letter| {
                let differs = |parting: &Parting| {
                    parting.parts.iter().any(|part| target_class(part[0], letter) != target_class(state, letter))
                };
                let text = self.state(dfa.target(state, letter)) + "\u{a0}" + self.chip(target_class(state, letter));
                Cell::new(text).lit_if(splitting.is_some_and(differs))
            });
            let is_examined = parting.is_some_and(|parting| class <= parting.split.class);
            let next = if is_examined { self.chip(trace.class_in(round + 1, state)) } else { Text::default() };
            let heading = row_heading(&self.shown, shown)
                .about(self.shown.thing(shown))
                .doing(Action::Pick(self.shown.thing(shown)));
            let cells = [heading, self.chip(class)]
                .map(Cell::new)
                .into_iter()
                .chain(targets)
                .chain(has_next.then(|| Cell::new(next)));
            Row::new(cells.collect()).about(self.shown.thing(shown)).lit_if(splitting.is_some())
        };
        let header =
            [state_heading(context.lang), Text::math(pi(round))].into_iter().chain(letter_headings(&self.shown));
        let focus = parting.map(|parting| parting.rows.start + parting.parts[0].len());
        let rows = worksheet::rows(context, 1, dfa.state_count(), focus, row);
        Panel::table(header.chain(has_next.then(|| Text::math(pi(round + 1)))).collect(), rows)
            .noting(columns_note(&self.shown, context.lang))
    }

    fn partitions(&self, round: usize, moment: Moment, parting: Option<&Parting>, context: &Context) -> Panel {
        let line = |round, classes: Text| Line::new(Text::math(pi(round) + " = ") + classes);
        let classes = |round, states, coloured| self.classes(round, states, coloured);
        let listed = round.saturating_sub(ROUNDS_LISTED - 1)..=round;
        let mut lines: Vec<_> = listed.map(|k| line(k, classes(k, self.trace.order(), k == round))).collect();
        if moment == Moment::Stable {
            lines.push(line(round + 1, Text::math(pi(round)).lit()));
        }
        if let Some(parting) = parting {
            let before = if parting.rows.start > 0 { "… " } else { "" };
            let after = if parting.rows.end < self.trace.order().len() { " …" } else { "" };
            let parts = classes(round + 1, &self.trace.order()[parting.rows.clone()], false).lit();
            lines.push(line(round + 1, Text::math(before) + parts + Text::math(after)));
            lines.extend(parting.parts.windows(2).skip(1).map(|pair| self.further_witness(pair[0], pair[1], context)));
        }
        Panel::lines(lines)
    }

    /// The sentence explains the first two parts of a split. This explains a later one.
    fn further_witness(&self, one: &[StateId], other: &[StateId], context: &Context) -> Line {
        let word = self.trace.separating_word(one[0], other[0]).unwrap_or_default();
        Line::new(say!(
            context.lang,
            "{word} parts {one} from {other}",
            "{word} sépare {one} de {other}",
            word = wording::word(self.source.alphabet(), &word, context.notation),
            one = wording::set(self.names(one), 4),
            other = wording::set(self.names(other), 4)
        ))
    }

    fn classes(&self, round: usize, states: &[StateId], coloured: bool) -> Text {
        let written = |(index, members): (usize, &[StateId])| {
            let set = wording::tight_set(self.names(members), IN_A_SENTENCE).to_string();
            match coloured {
                _ if index == CLASSES_LISTED => Text::math("…"),
                true => Text::styled(set, Style::Class(self.trace.class_in(round, members[0]).index() as u32)),
                false => Text::math(set),
            }
        };
        Text::join(self.trace.classes(round, states).take(CLASSES_LISTED + 1).enumerate().map(written), Text::math(" "))
    }

    fn quotient_table(&self, context: &Context) -> Panel {
        let (result, lang, round) = (&self.result, context.lang, self.trace.last_round());
        let members = |index| &self.trace.order()[self.trace.span(round, ClassId::new(index))];
        let chip = |state: StateId| self.chip(ClassId::new(state.index())).about(result.thing(state));
        let row = |index: usize| {
            let state = StateId::new(index);
            let targets = columns(result).map(|letter| Cell::new(chip(self.trace.quotient().target(state, letter))));
            let legend = Cell::new(wording::set(self.names(members(index)), IN_A_SENTENCE)).aside();
            let cells =
                [Cell::new(worksheet::marks(result, state) + chip(state))].into_iter().chain(targets).chain([legend]);
            Row::new(cells.collect()).about(result.thing(state))
        };
        let header =
            [state_heading(lang)].into_iter().chain(letter_headings(result)).chain([say!(lang, "merges", "réunit")]);
        Panel::table(header.collect(), worksheet::rows(context, 1, result.state_count(), None, row))
            .noting(columns_note(result, lang))
    }
}
