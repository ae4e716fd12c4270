//! The sentence of each step of a product.

use sagittal_core::StateId;
use sagittal_lesson_kit::wording::{self, STATE, sentences};
use sagittal_lesson_kit::{FilledCell, TableProgress};
use sagittal_scene::{Lang, Text, say};

use super::{ProductLesson, SetOperation};
use crate::side::Side;

impl ProductLesson {
    pub(super) fn tell_start(&self, lang: Lang) -> Text {
        let start = StateId::new(0);
        let is_final = self.table.figure.is_final(start);
        let idea = say!(
            lang,
            "To recognise {language}, the product automaton runs {first} and {second} at once: its states are pairs. We start from the initial pair {pair}{finality}.",
            "Pour reconnaître {language}, l’automate produit fait avancer {first} et {second} ensemble : ses états sont des couples. On part du couple initial {pair}{finality}.",
            language = self.language(),
            first = Side::First.name(),
            second = Side::Second.name(),
            pair = self.table.figure.state(start).lit(),
            finality = if is_final { lang.pick(", which is final", ", qui est final") } else { "" }
        );
        let mut parts = vec![idea, self.second_input.tell_origin(lang)];
        if self.has_added_sink {
            parts.push(say!(
                lang,
                "Missing transitions go to a sink.",
                "Les transitions manquantes vont dans un état puits."
            ));
        }
        sentences(parts)
    }

    pub(super) fn tell_cell(&self, cell: FilledCell, lang: Lang) -> Text {
        let result = &self.table.figure;
        let movement = say!(
            lang,
            "On {a}, {first} and {second}, so ⟨δ({from}, {a}) = {to}⟩.",
            "Par {a}, {first} et {second}, donc ⟨δ({from}, {a}) = {to}⟩.",
            a = wording::letter(result.alphabet(), cell.letter),
            first = self.tell_move(Side::First, cell, lang),
            second = self.tell_move(Side::Second, cell, lang),
            from = result.state(cell.from),
            to = result.state(cell.to).lit()
        );
        let novelty = if cell.is_new {
            self.tell_new_pair(cell.to, lang)
        } else {
            say!(lang, "This pair is already a state of the product.", "Ce couple est déjà un état du produit.")
        };
        sentences([movement, novelty])
    }

    fn tell_move(&self, side: Side, cell: FilledCell, lang: Lang) -> Text {
        let operand = side.name();
        let from = self.member_name(side, cell.from);
        if self.member(side, cell.from) == self.member(side, cell.to) {
            return say!(lang, "{operand} stays in {from}", "{operand} reste en {from}", operand, from);
        }
        let to = self.member_name(side, cell.to);
        say!(lang, "{operand} goes from {from} to {to}", "{operand} va de {from} à {to}", operand, from, to)
    }

    /// Says whether a pair is final, and which of its members decides that.
    fn tell_new_pair(&self, pair: StateId, lang: Lang) -> Text {
        if self.table.figure.is_final(pair) {
            return say!(
                lang,
                "This pair is new. It is final, since {first} and {second}.",
                "Ce couple est nouveau. Il est final, car {first} et {second}.",
                first = self.tell_member(Side::First, pair, lang),
                second = self.tell_member(Side::Second, pair, lang)
            );
        }
        let deciding_side = if self.is_member_final(Side::First, pair) { Side::Second } else { Side::First };
        say!(
            lang,
            "This pair is new. It is not final, since {reason}.",
            "Ce couple est nouveau. Il n’est pas final, car {reason}.",
            reason = self.tell_member(deciding_side, pair, lang)
        )
    }

    fn tell_member(&self, side: Side, pair: StateId, lang: Lang) -> Text {
        let state = self.member_name(side, pair);
        let operand = side.name();
        if self.is_member_final(side, pair) {
            say!(lang, "{state} is final in {operand}", "{state} est final dans {operand}", state, operand)
        } else {
            say!(lang, "{state} is not final in {operand}", "{state} n’est pas final dans {operand}", state, operand)
        }
    }

    fn is_member_final(&self, side: Side, pair: StateId) -> bool {
        self.operand(side).is_final(self.member(side, pair))
    }

    pub(super) fn tell_end(&self, lang: Lang) -> Text {
        let verb = match self.operation {
            SetOperation::Intersection => lang.pick("accepts too", "accepte aussi"),
            SetOperation::Difference => lang.pick("rejects", "rejette"),
        };
        say!(
            lang,
            "Every accessible pair has been dealt with. The product has {states} and recognises {language}: the words that {first} accepts and {second} {verb}.",
            "Tous les couples accessibles ont été traités. Le produit a {states} et reconnaît {language} : les mots que {first} accepte et que {second} {verb}.",
            states = wording::count(self.table.figure.state_count(), STATE, lang),
            language = self.language().lit(),
            first = Side::First.name(),
            second = Side::Second.name(),
            verb
        )
    }

    pub(super) fn topic(&self, progress: TableProgress, lang: Lang) -> Text {
        let figure = &self.table.figure;
        match progress.cell() {
            Some(cell) => say!(
                lang,
                "pair {pair}, letter {a}",
                "couple {pair}, lettre {a}",
                pair = figure.state(cell.from),
                a = wording::letter(figure.alphabet(), cell.letter)
            ),
            None if progress.is_end() => Text::default(),
            None => say!(lang, "initial pair", "couple initial"),
        }
    }
}
