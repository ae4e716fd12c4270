//! What a conflict of the LL(1) table comes from, and which operation could help.

use sagittal_core::grammar::{Conflict, Grammar, Shortest, Symbol, left_recursive, reachable};
use sagittal_lesson_kit::wording::sentences;
use sagittal_lesson_kit::{Context, board};
use sagittal_scene::{Lang, Panel, Text, formula, say};

use super::cards::rule_of;
use super::{Sets, first_name, follow_name, function_call};

/// A diagnosis gives the cause of a conflict, and what to try next.
pub(crate) struct Diagnosis {
    cause: Cause,
    /// This is a button that runs another operation on the grammar, so it is empty off the screen.
    pub(crate) remedy: Text,
}

/// A cause has a name, a formula that shows it, and a sentence that tells it.
struct Cause {
    name: Text,
    formula: Text,
    sentence: Text,
}

impl Diagnosis {
    /// Shows the cause and the remedy on a card.
    pub(crate) fn card(self) -> Panel {
        let Cause { name, formula, sentence } = self.cause;
        board::rule(name, [formula], sentences([sentence, self.remedy]))
    }
}

impl Sets {
    /// Looks for a cause that one of the repairs removes. Failing that, it suggests looking for an ambiguity.
    pub(crate) fn diagnose(&self, conflict: &Conflict, context: &Context) -> Diagnosis {
        let grammar = self.grammar();
        let lang = context.lang;
        let variable = self.writer.variable(conflict.variable);
        let diagnosis = |cause: Cause, operation: &str| Diagnosis { cause, remedy: context.offer_instead(operation) };

        if let Some(rule) = useless_rule(grammar, conflict) {
            let cause = Cause {
                name: say!(lang, "Useless rule", "Règle inutile"),
                formula: self.writer.rule(rule),
                sentence: say!(lang, "No derivation of a word uses it.", "Elle ne sert à dériver aucun mot."),
            };
            return diagnosis(cause, "clean");
        }
        if left_recursive(grammar).iter().any(|group| group.contains(&conflict.variable)) {
            let cause = Cause {
                name: say!(lang, "Left recursion", "Récursivité gauche"),
                formula: formula!("{variable} ⇒⁺ {variable}α", variable),
                sentence: say!(
                    lang,
                    "{variable} derives a string that begins with {variable}.",
                    "De {variable} dérive une chaîne qui commence par {variable}.",
                    variable
                ),
            };
            return diagnosis(cause, "remove-left-recursion");
        }
        if let Some(symbol) = common_first_symbol(grammar, conflict) {
            let symbol = self.writer.symbol(symbol);
            let cause = Cause {
                name: say!(lang, "Common prefix", "Préfixe commun"),
                formula: rule_of(variable, formula!("{symbol}α | {symbol}β", symbol)),
                sentence: say!(
                    lang,
                    "Both right sides begin with {symbol}.",
                    "Les deux membres droits commencent par {symbol}.",
                    symbol
                ),
            };
            return diagnosis(cause, "left-factor");
        }
        diagnosis(self.overlap(conflict, lang), "ambiguous")
    }

    /// Says how the look-ahead came to be in the director sets of both rules.
    fn overlap(&self, conflict: &Conflict, lang: Lang) -> Cause {
        let next = self.writer.letter_or_end(conflict.next);
        let variable = self.writer.variable(conflict.variable);
        let first = |rule: usize| function_call(first_name(lang), self.writer.right_side(rule));
        let in_both = |member: Text, one: Text, other: Text| formula!("{member} ∈ {one} ∩ {other}", member, one, other);
        let [one, other] = conflict.rules;
        let (formula, sentence) = match conflict.rules.map(|rule| self.ll1.begins_with(rule, conflict.next)) {
            [false, false] => (
                in_both(Text::math("ε"), first(one), first(other)),
                say!(lang, "Both right sides are nullable.", "Les deux membres droits sont annulables."),
            ),
            [true, true] => (
                in_both(next.clone(), first(one), first(other)),
                say!(
                    lang,
                    "Both right sides can begin with {next}.",
                    "Les deux membres droits peuvent commencer par {next}.",
                    next
                ),
            ),
            [true, false] | [false, true] => (
                in_both(
                    next.clone(),
                    function_call(first_name(lang), variable.clone()),
                    function_call(follow_name(lang), variable.clone()),
                ),
                say!(lang, "and {variable} is nullable.", "et {variable} est annulable.", variable),
            ),
        };
        Cause { name: say!(lang, "Cause of the conflict", "Cause du conflit"), formula, sentence }
    }
}

/// Returns one of the two rules if it derives no word, or if the axiom does not lead to it by rules that do.
fn useless_rule(grammar: &Grammar, conflict: &Conflict) -> Option<usize> {
    let shortest = Shortest::of(grammar);
    let is_productive = |rule: usize| shortest.length(&grammar.rules()[rule].right).is_some();
    let is_reached = reachable(grammar, &is_productive).iter().any(|&(variable, _)| variable == conflict.variable);
    conflict.rules.into_iter().find(|&rule| !is_reached || !is_productive(rule))
}

fn common_first_symbol(grammar: &Grammar, conflict: &Conflict) -> Option<Symbol> {
    let [first_rule, second_rule] = conflict.rules;
    let symbol = grammar.rules()[first_rule].right.first()?;
    if grammar.rules()[second_rule].right.first() == Some(symbol) { Some(*symbol) } else { None }
}
