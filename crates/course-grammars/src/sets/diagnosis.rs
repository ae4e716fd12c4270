//! What a conflict of the LL(1) table comes from, and which operation could help.

use sagittal_core::grammar::{Conflict, Grammar, Shortest, Symbol, left_recursive, reachable};
use sagittal_lesson_kit::Context;
use sagittal_scene::{Lang, Text, say};

use super::Sets;

/// A diagnosis gives the cause of a conflict, and what to try next.
pub(crate) struct Diagnosis {
    pub(crate) cause: Text,
    /// This is a button that runs another operation on the grammar, so it is empty off the screen.
    pub(crate) remedy: Text,
}

impl Sets {
    /// Looks for a cause that one of the repairs removes. Failing that, it suggests looking for an ambiguity.
    pub(crate) fn diagnose(&self, conflict: &Conflict, context: &Context) -> Diagnosis {
        let grammar = self.grammar();
        let lang = context.lang;
        let diagnosis = |cause: Text, operation: &str| Diagnosis { cause, remedy: context.offer_instead(operation) };

        if has_useless_rule(grammar, conflict) {
            let cause = say!(
                lang,
                "One of these rules is in no word’s derivation.",
                "L’une de ces règles ne sert à dériver aucun mot."
            );
            return diagnosis(cause, "clean");
        }
        if left_recursive(grammar).iter().any(|group| group.contains(&conflict.variable)) {
            let variable = self.writer.variable(conflict.variable);
            let cause = say!(lang, "{variable} is left-recursive.", "{variable} est récursif à gauche.", variable);
            return diagnosis(cause, "remove-left-recursion");
        }
        if let Some(symbol) = common_first_symbol(grammar, conflict) {
            let symbol = self.writer.symbol(symbol);
            let cause =
                say!(lang, "Both rules begin with {symbol}.", "Les deux règles commencent par {symbol}.", symbol);
            return diagnosis(cause, "left-factor");
        }
        diagnosis(self.tell_overlap(conflict, lang), "ambiguous")
    }

    /// Says how the look-ahead came to be in the director sets of both rules.
    fn tell_overlap(&self, conflict: &Conflict, lang: Lang) -> Text {
        let next = self.writer.letter_or_end(conflict.next);
        let rules_that_begin = conflict.rules.iter().filter(|&&rule| self.ll1.begins_with(rule, conflict.next));
        match rules_that_begin.count() {
            0 => say!(lang, "Both right sides can vanish.", "Les deux membres droits peuvent s’effacer."),
            1 => say!(
                lang,
                "{next} can begin {variable}, but also follow it when it vanishes.",
                "{next} peut commencer {variable}, mais aussi le suivre quand il s’efface.",
                next,
                variable = self.writer.variable(conflict.variable)
            ),
            _ => say!(
                lang,
                "Both right sides can begin with {next}.",
                "Les deux membres droits peuvent commencer par {next}.",
                next
            ),
        }
    }
}

/// Tells whether one of the two rules derives no word, or the axiom does not lead to them by rules that do.
fn has_useless_rule(grammar: &Grammar, conflict: &Conflict) -> bool {
    let shortest = Shortest::of(grammar);
    let is_productive = |rule: usize| shortest.length(&grammar.rules()[rule].right).is_some();
    let is_reached = reachable(grammar, &is_productive).iter().any(|&(variable, _)| variable == conflict.variable);
    !is_reached || !conflict.rules.into_iter().all(is_productive)
}

fn common_first_symbol(grammar: &Grammar, conflict: &Conflict) -> Option<Symbol> {
    let [first_rule, second_rule] = conflict.rules;
    let symbol = grammar.rules()[first_rule].right.first()?;
    if grammar.rules()[second_rule].right.first() == Some(symbol) { Some(*symbol) } else { None }
}
