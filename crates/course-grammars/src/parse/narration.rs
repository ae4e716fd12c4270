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
            "The stack holds what the rest of the input must match: at first the axiom {axiom}, then the end, {end}. To parse {word}, we look only at its top and at the next letter.",
            "La pile contient ce que le reste du mot doit vérifier : d’abord l’axiome {axiom}, puis la fin, {end}. Pour analyser {word}, on ne regarde que son sommet et la lettre suivante.",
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
                "The terminal {next} is on top of the stack, and it is the next letter, as predicted. We pop it and read on.",
                "Le terminal {next} est au sommet de la pile, et c’est bien la lettre suivante, comme prévu. On le dépile et on avance dans le mot.",
                next = next.lit()
            );
        };

        let top = writer.head(rule);
        let choice = say!(
            lang,
            "With {top} on top and {next} next, the table gives {rule}, because {why}.",
            "Avec {top} au sommet et {next} à lire, la table donne {rule}, parce que {why}.",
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
                "On the stack, {right} replaces {top}.",
                "Sur la pile, {right} remplace {top}.",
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
                "{top} can vanish and {next} can follow it",
                "{top} peut s’effacer et que {next} peut le suivre",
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
                "The stack and the input end together, so {word} is accepted. The rules applied, in order, are its leftmost derivation.",
                "La pile et le mot s’achèvent ensemble : {word} est accepté. Les règles appliquées, dans l’ordre, forment sa dérivation gauche.",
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
            "With {top} on top and {next} next, the table gives {rules}: the grammar is not LL(1), and the parser cannot decide.",
            "Avec {top} au sommet et {next} à lire, la table donne {rules} : la grammaire n’est pas LL(1), et l’analyseur ne peut pas conclure.",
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
                "The stack is empty, so the end of the input was expected, but {next} is still to read.",
                "La pile est vide : on attendait la fin du mot, mais il reste {next} à lire.",
                next
            ),
            Some(Symbol::Terminal(letter)) => say!(
                lang,
                "The top of the stack expected {top}, but the input has {next}.",
                "Le sommet de la pile attendait {top}, mais on lit {next}.",
                top = writer.letter(letter),
                next
            ),
            Some(Symbol::Variable(variable)) => {
                let top = writer.variable(variable);
                let expected = self.expected_by(variable, lang);
                if expected.is_empty() {
                    say!(
                        lang,
                        "The row of {top} is empty: no input can match it.",
                        "La ligne de {top} est vide : aucune entrée ne lui convient.",
                        top
                    )
                } else {
                    say!(
                        lang,
                        "The table has no rule for {top} when {next} is next: it expected {expected}.",
                        "La table n’a pas de règle pour {top} devant {next} : elle attendait {expected}.",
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
                "As {next} is not even a terminal, the word is rejected.",
                "Comme {next} n’est même pas un terminal, le mot est rejeté.",
                next = self.next_letter(configuration).lit()
            ),
            Some(END_OF_INPUT) => {
                say!(lang, "The word ends too soon, and is rejected.", "Le mot s’arrête trop tôt : il est rejeté.")
            }
            Some(Some(_)) => say!(
                lang,
                "The word is rejected at letter {number}.",
                "Le mot est rejeté à la lettre {number}.",
                number = lang.number(configuration.read + 1)
            ),
        }
    }

    /// Writes the next letter of the input, or its end.
    fn next_letter(&self, configuration: Configuration) -> Text {
        self.target.letter_at(&self.sets.writer, configuration.read)
    }
}
