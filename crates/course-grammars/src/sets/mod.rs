//! A grammar's FIRST, FOLLOW and director sets, and how they are written. Every lesson on LL(1) starts from these.

pub(crate) mod cards;
mod diagnosis;
mod explanation;
mod parse_table;
mod picking;

use std::rc::Rc;

use sagittal_core::Limit;
use sagittal_core::grammar::{Grammar, Ll1, Member, Symbol, VariableId};
use sagittal_lesson_kit::{Context, Medium, wording};
use sagittal_scene::{Cell, Lang, Line, Panel, Style, Text};

pub(crate) use self::parse_table::TableView;
pub(crate) use self::picking::invitation_to_click;
use crate::panels::{SUMMARY_LIST, lines_panel};
use crate::writer::GrammarWriter;

/// Asking a table of rounds for this round gives the finished sets.
pub(crate) const FINAL_ROUND: usize = usize::MAX;

/// The director set of a rule is written with this name, in both languages.
pub(crate) const DIRECTORS_NAME: &str = "Dir";

/// This is a context-free grammar with all its sets, and the means to write them.
pub(crate) struct Sets {
    pub(crate) writer: GrammarWriter,
    pub(crate) ll1: Rc<Ll1>,
    /// The user asked for FIRST of this string. It is empty in a lesson that takes no string.
    pub(crate) typed_string: Vec<Symbol>,
}

/// This names one of the sets.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum SetId {
    /// This is FIRST of a row of the FIRST table. A non-terminal's row is its index.
    First(usize),
    /// This is FOLLOW of a non-terminal.
    Follow(VariableId),
    /// This is the director set of a rule.
    Directors(usize),
    /// This is FIRST of [`Sets::typed_string`].
    FirstOfTyped,
}

impl Sets {
    /// Computes the sets of a context-free grammar.
    pub(crate) fn of(grammar: &Grammar) -> Result<Sets, Limit> {
        Ok(Sets::new(Rc::new(Ll1::of(grammar)?)))
    }

    pub(crate) fn new(ll1: Rc<Ll1>) -> Sets {
        Sets { writer: GrammarWriter::new(ll1.grammar()), ll1, typed_string: Vec::new() }
    }

    pub(crate) fn grammar(&self) -> &Grammar {
        &self.writer.grammar
    }

    /// Returns the members of a finished set: its letters in order, and then `None` if it is one.
    pub(crate) fn members(&self, set: SetId) -> Vec<Member> {
        match set {
            SetId::First(row) => self.ll1.first().rounds().set(row, FINAL_ROUND),
            SetId::Follow(variable) => self.ll1.follow().rounds().set(variable.index(), FINAL_ROUND),
            SetId::Directors(rule) => self.ll1.directors(rule),
            SetId::FirstOfTyped => self.ll1.first().of_string(&self.typed_string),
        }
    }

    /// Writes the name of a set, as in "FIRST(Sa)".
    pub(crate) fn name(&self, set: SetId, lang: Lang) -> Text {
        match set {
            SetId::First(row) => function_call(first_name(lang), self.row_string(row)),
            SetId::Follow(variable) => function_call(follow_name(lang), self.writer.variable(variable)),
            SetId::Directors(rule) => function_call(DIRECTORS_NAME, self.writer.rule(rule)),
            SetId::FirstOfTyped => function_call(first_name(lang), self.writer.string(&self.typed_string)),
        }
    }

    /// Writes the string that a row of the FIRST table is about.
    pub(crate) fn row_string(&self, row: usize) -> Text {
        self.writer.string(self.ll1.first().string(row))
    }

    /// Writes a member. `None` is ε in a FIRST set, and the end of the input in any other.
    pub(crate) fn member(&self, set: SetId, member: Member) -> Text {
        match set {
            SetId::First(_) | SetId::FirstOfTyped => self.writer.letter_or_epsilon(member),
            SetId::Follow(_) | SetId::Directors(_) => self.writer.letter_or_end(member),
        }
    }

    /// Writes some members in braces, for a sentence or a formula.
    pub(crate) fn braced(&self, set: SetId, members: &[Member]) -> Text {
        wording::set(members.iter().map(|&member| self.member(set, member)), wording::IN_A_SENTENCE)
    }

    /// Does as [`Sets::braced`], and lights the members that are among `news`.
    pub(crate) fn braced_with_news(&self, set: SetId, members: &[Member], news: &[Member]) -> Text {
        let member = |member: &Member| self.member(set, *member).lit_if(news.contains(member));
        wording::set(members.iter().map(member), wording::IN_A_SENTENCE)
    }

    /// Returns a cell that the step is not about. It has no button, whose colour would draw the eye, and is faint if empty.
    pub(crate) fn quiet_cell(&self, set: SetId, members: &[Member]) -> Cell {
        Cell::new(if members.is_empty() { Text::styled("∅", Style::Soft) } else { self.braced(set, members) })
    }

    /// Returns the symbols that decide how a string begins: those up to the first that is not nullable.
    pub(crate) fn leading<'a>(&self, symbols: &'a [Symbol]) -> &'a [Symbol] {
        &symbols[..symbols.len().min(self.ll1.first().erasable(symbols) + 1)]
    }

    /// Writes some members in braces for a line of a worksheet, each as a button that asks why it is there.
    pub(crate) fn buttons_for_line(&self, set: SetId, members: &[Member], context: &Context) -> Text {
        self.buttons(set, members, &[], wording::ON_A_LINE, context)
    }

    /// Does as [`Sets::buttons_for_line`] for a cell of a table, which has less room on the screen, and lights the `news`.
    pub(crate) fn buttons_for_cell(&self, set: SetId, members: &[Member], news: &[Member], context: &Context) -> Text {
        let most = if context.medium == Medium::Screen { wording::IN_A_SENTENCE } else { wording::ON_A_LINE };
        self.buttons(set, members, news, most, context)
    }

    fn buttons(&self, set: SetId, members: &[Member], news: &[Member], most: usize, context: &Context) -> Text {
        wording::set(
            members.iter().map(|&member| self.button(set, member, context).lit_if(news.contains(&member))),
            most,
        )
    }

    /// Lists the finished FIRST set of each non-terminal.
    pub(crate) fn first_summary(&self, context: &Context) -> Panel {
        self.summary(|variable| SetId::First(variable.index()), context)
    }

    /// Lists the finished FOLLOW set of each non-terminal.
    pub(crate) fn follow_summary(&self, context: &Context) -> Panel {
        self.summary(SetId::Follow, context)
    }

    fn summary(&self, set_of: fn(VariableId) -> SetId, context: &Context) -> Panel {
        let line = |index: usize| {
            let set = set_of(VariableId::new(index));
            let members = self.buttons_for_line(set, &self.members(set), context);
            Line::new(self.name(set, context.lang) + Text::math(" = ") + members)
        };
        lines_panel(context, SUMMARY_LIST, self.grammar().names().len(), None, &line).printed_if(true)
    }
}

pub(crate) fn first_name(lang: Lang) -> &'static str {
    lang.pick("FIRST", "Premiers")
}

pub(crate) fn follow_name(lang: Lang) -> &'static str {
    lang.pick("FOLLOW", "Suivants")
}

/// Writes "name(argument)".
pub(crate) fn function_call(name: &str, argument: Text) -> Text {
    Text::math(format!("{name}(")) + argument + Text::math(")")
}

/// Takes ε out of a FIRST set, where it comes last, and tells whether it was there.
pub(crate) fn remove_epsilon(members: &mut Vec<Member>) -> bool {
    members.pop_if(|member| member.is_none()).is_some()
}
