//! What the user can click at one step: a place of the form, and then a rule that applies there.

use sagittal_core::grammar::{Move, Symbol};
use sagittal_lesson_kit::Context;
use sagittal_scene::{Action, Lang, Line, Panel, Role, Text, Thing, say};

use super::set_moves;
use crate::writer::{GrammarWriter, SYMBOLS_ON_A_LINE, excerpt};

/// Among the things that can be picked, this family holds the places of the form.
const PLACE_FAMILY: u32 = 0x7000_0000;
const MOST_RULES_ON_OFFER: usize = 200;

/// The choices are the moves that apply to one form.
pub(super) struct Choices<'a> {
    writer: &'a GrammarWriter,
    pub(super) form: &'a [Symbol],
    /// The rules that apply at this place are on offer. It is `None` when no rule applies anywhere.
    pub(super) selected: Option<usize>,
}

impl<'a> Choices<'a> {
    /// Selects the place that was last clicked if a rule applies there, and otherwise the first where one does.
    pub(super) fn new(writer: &'a GrammarWriter, form: &'a [Symbol], context: &Context) -> Choices<'a> {
        let mut choices = Choices { writer, form, selected: None };
        if let Some(thing) = context.attention.picked.last()
            && thing.family == PLACE_FAMILY
            && choices.can_rewrite(thing.index as usize)
        {
            choices.selected = Some(thing.index as usize);
        } else {
            choices.selected = (0..form.len()).find(|&place| choices.can_rewrite(place));
        }
        choices
    }

    /// Returns the moves whose left side begins at a place, which may be past the end of the form.
    fn moves_at(&self, at: usize) -> impl Iterator<Item = Move> {
        let grammar = &self.writer.grammar;
        // Rules are filed under their first non-terminal. Unless they are context-free, terminals may come before it.
        let reach = if grammar.is_context_free() { 1 } else { self.form.len() };
        let rules = match self.form.iter().skip(at).take(reach).find_map(|symbol| symbol.variable()) {
            Some(head) => grammar.rules_of(head),
            None => &[],
        };
        rules.iter().map(move |&rule| Move { at, rule }).filter(move |next| next.applies(grammar, self.form))
    }

    fn can_rewrite(&self, place: usize) -> bool {
        self.moves_at(place).next().is_some()
    }

    /// Returns the action that selects a place, unless it is selected already or no rule applies there.
    pub(super) fn select_action(&self, place: usize) -> Option<Action> {
        if self.selected == Some(place) || !self.can_rewrite(place) {
            return None;
        }
        Some(Action::Pick(Thing { family: PLACE_FAMILY, index: place as u32 }))
    }

    /// Shows the form and the rules on offer as buttons. `made` holds the moves that led to the form.
    pub(super) fn panel(&self, made: &[Move], context: &Context) -> Panel {
        let lang = context.lang;
        let focus = self.selected.unwrap_or(0);
        let form = excerpt(self.form.len(), focus, SYMBOLS_ON_A_LINE, &|place| self.symbol_button(place));
        let mut lines = vec![Line::new(form).with_margin(self.form_margin(lang).into())];
        if let Some(place) = self.selected {
            let moves = self.moves_at(place).take(MOST_RULES_ON_OFFER);
            let buttons = moves.map(|next| self.writer.rule(next.rule).doing(set_moves(made, Some(next))));
            lines.push(
                Line::new(Text::join(buttons, "\u{a0} · \u{a0}"))
                    .with_margin(lang.pick("which rule?", "quelle règle\u{a0}?").into()),
            );
        }
        let title = lang.pick("Your move", "À vous");
        Panel::lines(lines).titled(title.into()).noting(context.offer(undo_buttons(made, lang))).in_role(Role::Main)
    }

    fn form_margin(&self, lang: Lang) -> &'static str {
        match self.selected {
            Some(_) => lang.pick("which symbol?", "quel symbole\u{a0}?"),
            None => lang.pick("no rule applies", "aucune règle applicable"),
        }
    }

    fn symbol_button(&self, place: usize) -> Text {
        let is_selected = self.selected == Some(place);
        let mut symbol = self.writer.symbol(self.form[place]).underlined_if(is_selected).lit_if(is_selected);
        if let Some(action) = self.select_action(place) {
            symbol = symbol.doing(action);
        }
        if place == 0 { symbol } else { Text::math(" ") + symbol }
    }
}

fn undo_buttons(made: &[Move], lang: Lang) -> Text {
    let Some((_, earlier)) = made.split_last() else { return Text::default() };
    let take_back = say!(lang, "Undo this step", "Annuler cette étape").doing(set_moves(earlier, None));
    let start_again = say!(lang, "Start again", "Recommencer").doing(set_moves(&[], None));
    take_back + " · " + start_again
}
