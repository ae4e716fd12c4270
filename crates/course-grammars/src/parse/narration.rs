//! Why the parser makes each move, and why it halts.

use sagittal_core::grammar::{Configuration, Halt, Symbol, VariableId};
use sagittal_lesson_kit::Context;
use sagittal_lesson_kit::wording::sentences;
use sagittal_scene::{Lang, Text, say};

use super::{END_OF_INPUT, ParseLesson};
use crate::writer::or_list;

impl ParseLesson {
    pub(super) fn tell_start(&self, lang: Lang) -> Text {
        let writer = &self.sets.writer;
        say!(
            lang,
            "We parse {word} with the LL(1) table. The stack, with its top on the left, holds the symbols from which the rest of the word must derive: at first the start symbol {axiom}, then the end marker {end}.",
            "On analyse {word} avec la table LL(1). La pile, sommet à gauche, contient les symboles dont doit dériver la suite du mot : au départ, l’axiome {axiom} et le marqueur de fin {end}.",
            axiom = writer.axiom(),
            end = writer.end(),
            word = self.target.text(writer)
        )
    }

    pub(super) fn tell_move(&self, configuration: Configuration, lang: Lang) -> Text {
        let writer = &self.sets.writer;
        let next = self.next_letter(configuration);
        let Some(rule) = self.applied_rule(configuration) else {
            return say!(
                lang,
                "The terminal {next} is on top of the stack, and it matches the next symbol of the input. We pop it and read on.",
                "Le terminal {next} est au sommet de la pile, et c’est bien le prochain symbole à lire. On le dépile et on avance.",
                next = next.lit()
            );
        };

        let top = writer.head(rule);
        let choice = say!(
            lang,
            "{top} is on top of the stack and the next symbol is {next}. The table gives {rule}, because {why}.",
            "Le sommet de la pile est {top} et le prochain symbole est {next}. La table indique {rule}, car {why}.",
            top,
            next,
            rule = writer.rule(rule).lit(),
            why = self.why_rule_is_chosen(rule, configuration, lang)
        );
        let effect = if writer.grammar.rules()[rule].right.is_empty() {
            say!(lang, "We pop {top} and push nothing.", "On dépile {top} sans rien empiler.", top)
        } else {
            say!(
                lang,
                "We pop {top} and push {right}.",
                "On dépile {top} et on empile {right}.",
                right = writer.right_side(rule),
                top
            )
        };
        sentences([choice, effect])
    }

    /// Returns a clause that says why the next letter is in the rule's director set.
    fn why_rule_is_chosen(&self, rule: usize, configuration: Configuration, lang: Lang) -> Text {
        let writer = &self.sets.writer;
        let next = self.next_letter(configuration);
        let can_begin = self.column(configuration).is_some_and(|column| self.sets.ll1.begins_with(rule, column));
        if !can_begin {
            say!(
                lang,
                "this rule lets us erase {top}, and {next} can follow {top}",
                "cette règle permet d’effacer {top}, et {next} peut suivre {top}",
                top = writer.head(rule),
                next
            )
        } else if writer.grammar.rules()[rule].right[0].terminal().is_some() {
            say!(lang, "this right side begins with {next}", "ce membre droit commence par {next}", next)
        } else {
            say!(
                lang,
                "{right} can begin with {next}",
                "{right} peut commencer par {next}",
                right = writer.right_side(rule),
                next
            )
        }
    }

    pub(super) fn tell_halt(&self, configuration: Configuration, context: &Context) -> Text {
        let lang = context.lang;
        match self.parse.halt() {
            Halt::Accepted => say!(
                lang,
                "Only the end marker is left, on the stack and in the input, so {word} is accepted. The rules applied, in order, form its leftmost derivation.",
                "Il ne reste que le marqueur de fin, dans la pile comme dans le mot : {word} est accepté. Les règles appliquées, dans l’ordre, forment sa dérivation gauche.",
                word = self.target.text(&self.sets.writer).lit()
            ),
            Halt::Conflict => self.tell_conflict(configuration, context),
            Halt::Mismatch | Halt::EmptyCell => {
                sentences([self.tell_error(configuration, lang), self.tell_rejection(configuration, lang)])
            }
        }
    }

    fn tell_conflict(&self, configuration: Configuration, context: &Context) -> Text {
        let sets = &self.sets;
        let lang = context.lang;
        let top = self.top(configuration).and_then(Symbol::variable);
        let column = self.column(configuration);
        let mut conflicts = sets.ll1.conflicts().iter();
        let conflict = conflicts
            .find(|conflict| Some(conflict.variable) == top && Some(conflict.next) == column)
            .expect("the parser halted on a cell with several rules, and the table lists every such cell");

        let rules = sets.ll1.cell(conflict.variable, conflict.next).map(|rule| sets.writer.rule(rule));
        let trouble = say!(
            lang,
            "{top} is on top of the stack and the next symbol is {next}, but the table offers {rules}. The grammar is not LL(1), so the parser cannot tell whether the word is in the language.",
            "Le sommet de la pile est {top} et le prochain symbole est {next}, mais la table propose {rules}. La grammaire n’est pas LL(1) : l’analyseur ne peut pas conclure.",
            top = sets.writer.variable(conflict.variable),
            next = self.next_letter(configuration).lit(),
            rules = or_list(rules, lang)
        );
        sentences([trouble, sets.diagnose(conflict, context).remedy])
    }

    /// Says what the top of the stack expected, and what came instead.
    fn tell_error(&self, configuration: Configuration, lang: Lang) -> Text {
        let writer = &self.sets.writer;
        let next = self.next_letter(configuration).lit();
        match self.top(configuration) {
            None => say!(
                lang,
                "Only the end marker is left on the stack, so the word should end here, but {next} comes next.",
                "La pile ne contient plus que le marqueur de fin : le mot devrait s’arrêter ici, mais on trouve {next}.",
                next
            ),
            Some(Symbol::Terminal(letter)) => say!(
                lang,
                "With the terminal {top} on top of the stack, we expected {top}, but {next} comes next.",
                "Le terminal {top} est au sommet de la pile : c’est lui qu’il faudrait lire, mais on trouve {next}.",
                top = writer.letter(letter),
                next
            ),
            Some(Symbol::Variable(variable)) => {
                let top = writer.variable(variable);
                let expected = self.expected_by(variable, lang);
                if expected.is_empty() {
                    say!(
                        lang,
                        "{top} is on top, but its row of the table is empty, so no rule applies.",
                        "{top} est au sommet, mais sa ligne de la table est vide : aucune règle ne s’applique.",
                        top
                    )
                } else {
                    say!(
                        lang,
                        "The table has no rule for {top} when the next symbol is {next}: we expected {expected}.",
                        "La table n’indique aucune règle pour {top} quand le prochain symbole est {next} : il aurait fallu {expected}.",
                        top,
                        next,
                        expected
                    )
                }
            }
        }
    }

    /// Lists the look-aheads for which a non-terminal has a rule.
    fn expected_by(&self, variable: VariableId, lang: Lang) -> Text {
        let sets = &self.sets;
        let columns = sets.grammar().alphabet().letters().map(Some).chain([END_OF_INPUT]);
        let filled = columns.filter(|&next| sets.ll1.cell(variable, next).next().is_some());
        or_list(filled.map(|next| sets.writer.letter_or_end(next)), lang)
    }

    fn tell_rejection(&self, configuration: Configuration, lang: Lang) -> Text {
        match self.column(configuration) {
            None => say!(
                lang,
                "{next} is not a terminal of this grammar, so the word is rejected.",
                "Comme {next} n’est pas un terminal de la grammaire, le mot est rejeté.",
                next = self.next_letter(configuration).lit()
            ),
            Some(END_OF_INPUT) => {
                say!(lang, "The word ends too soon, and is rejected.", "Le mot s’arrête trop tôt : il est rejeté.")
            }
            Some(Some(_)) => say!(
                lang,
                "The word is rejected, with a syntax error at position {number}.",
                "Le mot est rejeté : erreur de syntaxe en position {number}.",
                number = lang.number(configuration.read + 1)
            ),
        }
    }

    /// Writes the next letter of the input, or its end.
    fn next_letter(&self, configuration: Configuration) -> Text {
        self.target.letter_at(&self.sets.writer, configuration.read)
    }
}
