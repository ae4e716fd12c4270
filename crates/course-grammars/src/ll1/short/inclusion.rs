//! An inclusion as a step applies it: the rule that gives it, the sets that it reads, and what it adds.

use sagittal_core::grammar::{Inclusion, Member, Symbol, VariableId, Visit};
use sagittal_lesson_kit::wording::sentences;
use sagittal_scene::{Lang, Line, Panel, Text, say};

use super::PassesTable;
use crate::ll1::occurrence::{self, Taken};
use crate::ll1::set_function::{tell_added, working_panel};
use crate::sets::cards::{self, Functions, HEAD, STRING, SYMBOL, included, rule_of};
use crate::sets::{SetId, Sets, first_name, follow_name, function_call, remove_epsilon};
use crate::writer::or_list;

/// This is a visit, with the means to write about it.
#[derive(Clone, Copy)]
pub(super) struct Applied<'a> {
    sets: &'a Sets,
    table: &'a PassesTable,
    /// This many visits come before.
    index: usize,
    pub(super) visit: Visit,
    lang: Lang,
}

impl<'a> Applied<'a> {
    pub(super) fn new(sets: &'a Sets, table: &'a PassesTable, index: usize, lang: Lang) -> Applied<'a> {
        Applied { sets, table, index, visit: table.passes.visits()[index], lang }
    }

    /// Returns the index of the rule that gives the inclusion.
    pub(super) fn rule(&self) -> usize {
        match self.visit.inclusion {
            Inclusion::RightSide(rule) => rule,
            Inclusion::Begins(occurrence) | Inclusion::Inherited(occurrence) => occurrence.rule,
        }
    }

    /// Returns the symbols whose FIRST sets are read.
    pub(super) fn first_sets_read(&self) -> &'a [Symbol] {
        let sets = self.sets;
        match self.visit.inclusion {
            Inclusion::RightSide(rule) => sets.leading(&sets.grammar().rules()[rule].right),
            Inclusion::Begins(occurrence) => sets.leading(occurrence::rest(sets, occurrence)),
            Inclusion::Inherited(_) => &[],
        }
    }

    /// Returns the rank of the variable as which a row of the table is read, if it is read.
    pub(super) fn reads(&self, variable: VariableId) -> Option<u8> {
        match self.visit.inclusion {
            Inclusion::RightSide(_) if self.first_sets_read().contains(&Symbol::Variable(variable)) => Some(STRING),
            Inclusion::Inherited(occurrence) if occurrence::head(self.sets, occurrence) == variable => Some(HEAD),
            Inclusion::RightSide(_) | Inclusion::Begins(_) | Inclusion::Inherited(_) => None,
        }
    }

    /// Writes the rule, in the colours of the general form.
    pub(super) fn rule_text(&self) -> Text {
        let writer = &self.sets.writer;
        match self.visit.inclusion {
            Inclusion::RightSide(rule) => {
                rule_of(writer.head(rule).as_variable(SYMBOL), writer.right_side(rule).as_variable(STRING))
            }
            Inclusion::Begins(occurrence) | Inclusion::Inherited(occurrence) => {
                occurrence::write_rule(self.sets, occurrence)
            }
        }
    }

    /// Writes the name of the set that is included.
    pub(super) fn source(&self) -> Text {
        let writer = &self.sets.writer;
        match self.visit.inclusion {
            Inclusion::RightSide(rule) => {
                function_call(first_name(self.lang), writer.right_side(rule).as_variable(STRING))
            }
            Inclusion::Begins(occurrence) => occurrence::first_of_rest(self.sets, occurrence, self.lang),
            Inclusion::Inherited(occurrence) => {
                function_call(follow_name(self.lang), writer.head(occurrence.rule).as_variable(HEAD))
            }
        }
    }

    /// Writes the name of the set that it is included in.
    pub(super) fn target(&self) -> Text {
        let variable = self.sets.writer.variable(self.visit.variable).as_variable(SYMBOL);
        function_call(self.table.function.name(self.lang), variable)
    }

    /// Returns the members of the source, as far as they are known at this visit.
    fn offered(&self) -> Vec<Member> {
        let sets = self.sets;
        let passes = &self.table.passes;
        match self.visit.inclusion {
            Inclusion::RightSide(rule) => passes.first_of(&sets.grammar().rules()[rule].right, self.index),
            Inclusion::Begins(occurrence) => {
                let mut members = sets.members(SetId::First(occurrence::row_of_rest(sets, occurrence)));
                remove_epsilon(&mut members);
                members
            }
            Inclusion::Inherited(occurrence) => passes.set(occurrence::head(sets, occurrence), self.index),
        }
    }

    /// Returns the members that are new in the target.
    pub(super) fn added(&self) -> Vec<Member> {
        self.table.passes.added_by(self.index)
    }

    fn set(&self) -> SetId {
        self.table.function.set(self.visit.variable.index())
    }

    /// Shows the rule, the inclusion that it gives, and that inclusion again with the members known so far.
    pub(super) fn working(&self) -> Panel {
        let offered = self.sets.braced_with_news(self.set(), &self.offered(), &self.added());
        let lines = vec![
            Line::new(self.rule_text()),
            Line::new(included(self.source().underlined(), self.target())),
            Line::new(included(offered, self.target())),
        ];
        working_panel(lines, self.lang)
    }

    pub(super) fn card(&self) -> Panel {
        let functions = Functions::both(self.table.function.name(self.lang));
        match self.visit.inclusion {
            Inclusion::RightSide(_) => cards::first_of_variable(functions, self.lang),
            Inclusion::Begins(_) => occurrence::rule_card(Taken::Rest, functions, self.lang),
            Inclusion::Inherited(_) => occurrence::rule_card(Taken::Head, functions, self.lang),
        }
    }

    pub(super) fn narration(&self) -> Text {
        let sets = self.sets;
        let lang = self.lang;
        match self.visit.inclusion {
            Inclusion::RightSide(rule) if sets.grammar().rules()[rule].right.is_empty() => say!(
                lang,
                "The rule {rule} brings only ⟨ε⟩, which has been in {target} from the start.",
                "La règle {rule} n’apporte que ⟨ε⟩, qui est dans {target} depuis le départ.",
                rule = self.rule_text(),
                target = self.target()
            ),
            Inclusion::RightSide(rule) => {
                let inclusion = included(self.source(), self.target());
                let opening = say!(
                    lang,
                    "Since {rule}, we have {inclusion}.",
                    "Puisque {rule}, on a {inclusion}.",
                    rule = self.rule_text(),
                    inclusion
                );
                sentences([opening, self.tell_beginning(rule), self.tell_outcome()])
            }
            Inclusion::Inherited(occurrence) if occurrence::head(sets, occurrence) == self.visit.variable => say!(
                lang,
                "In {rule}, the {variable} on the right can come last, but the left side is {variable} too. This gives {inclusion}, which tells us nothing.",
                "Dans {rule}, le {variable} de droite peut venir en dernier, mais le membre gauche est aussi {variable}. Cela donne {inclusion}, ce qui n’apprend rien.",
                rule = self.rule_text(),
                variable = sets.writer.variable(self.visit.variable).as_variable(SYMBOL),
                inclusion = included(self.source(), self.target())
            ),
            Inclusion::Inherited(occurrence) => {
                sentences([occurrence::tell_reason(sets, occurrence, Taken::Head, lang), self.tell_outcome()])
            }
            Inclusion::Begins(occurrence) => {
                sentences([occurrence::tell_reason(sets, occurrence, Taken::Rest, lang), self.tell_outcome()])
            }
        }
    }

    /// Says which symbols of a right side that is not empty decide how it begins.
    fn tell_beginning(&self, rule: usize) -> Text {
        let writer = &self.sets.writer;
        let lang = self.lang;
        let leading = self.first_sets_read();
        let symbols = or_list(leading.iter().map(|&symbol| writer.symbol(symbol).as_variable(STRING)), lang);
        match leading {
            [Symbol::Terminal(_)] => say!(
                lang,
                "This right side begins with the terminal {symbols}.",
                "Ce membre droit commence par le terminal {symbols}.",
                symbols
            ),
            [_] if self.visit.pass > 1 => say!(
                lang,
                "The FIRST set of {symbols} has grown since we last saw this rule.",
                "Or les Premiers de {symbols} ont changé depuis le dernier examen de cette règle.",
                symbols
            ),
            [_] if self.sets.grammar().rules()[rule].right.len() == 1 => Text::default(),
            [_] => say!(
                lang,
                "Only the first symbol, {symbols}, counts, as it is not nullable.",
                "Seul compte le premier symbole, {symbols}, car il n’est pas annulable.",
                symbols
            ),
            _ => say!(
                lang,
                "A nullable symbol may be erased, so this right side can begin like {symbols}.",
                "Un symbole annulable pouvant s’effacer, ce membre droit peut commencer comme {symbols}.",
                symbols
            ),
        }
    }

    fn tell_outcome(&self) -> Text {
        let lang = self.lang;
        let may_grow = !matches!(self.visit.inclusion, Inclusion::Begins(_));
        if may_grow && self.offered().is_empty() {
            return say!(
                lang,
                "So far {source} is empty: we add nothing.",
                "Pour l’instant, {source} est vide : on n’ajoute rien.",
                source = self.source()
            );
        }
        tell_added(self.sets, self.set(), self.target(), &self.added(), lang)
    }
}
