//! A split as a question: which states stay together with the first one, which leads its part?

use sagittal_core::StateId;
use sagittal_lesson_kit::question::{Question, StateSetQuestion};
use sagittal_lesson_kit::wording;
use sagittal_scene::{Lang, Text, say};

use super::{MooreLesson, SplitDetails, partition_name};

impl MooreLesson {
    pub(super) fn ask(&self, details: &SplitDetails, lang: Lang) -> Question<'_> {
        let part = details.parts[0];
        let leader = part[0];
        let prompt = say!(
            lang,
            "Class {class} splits. Which states make up the class of {p} in {round}?",
            "La classe {class} se scinde. Quels états forment la classe de {p} dans {round} ?",
            class = self.class_chip(details.split.class),
            round = Text::math(partition_name(details.split.round)),
            p = self.state_name(leader)
        );
        let hint = say!(
            lang,
            "in the column of {a}, compare the classes that the states go into.",
            "dans la colonne de {a}, comparez les classes d’arrivée.",
            a = wording::letter(self.source.alphabet(), details.letter())
        );

        let mut wanted: Vec<_> = part.iter().map(|&traced| self.to_shown(traced)).collect();
        wanted.sort_unstable();
        let round = details.round_before();
        let why = Box::new(move |shown, belongs| {
            if belongs { self.why_together(shown, leader, lang) } else { self.why_apart(shown, leader, round, lang) }
        });
        let question =
            StateSetQuestion { figure: &self.shown, wanted, marked: Vec::new(), why }.ask(prompt, hint, lang);
        Question { row: Some(details.rows.end - 1), ..question }
    }

    fn why_together(&self, shown: StateId, leader: StateId, lang: Lang) -> Text {
        if shown == self.to_shown(leader) {
            return say!(lang, "a state belongs to its own class", "un état appartient à sa propre classe");
        }
        say!(
            lang,
            "each letter sends it into the same class as {p}",
            "chaque lettre l’envoie dans la même classe que {p}",
            p = self.state_name(leader)
        )
    }

    /// Says why a state is not with the leader in the round after this one.
    fn why_apart(&self, shown: StateId, leader: StateId, round: usize, lang: Lang) -> Text {
        let alphabet = self.source.alphabet();
        let target = |traced, letter| self.target_class(round, traced, letter);
        if let Some(traced) = self.to_traced(shown)
            && self.trace.class_in(round, traced) == self.trace.class_in(round, leader)
            && let Some(letter) = alphabet.letters().find(|&letter| target(traced, letter) != target(leader, letter))
        {
            return say!(
                lang,
                "on {a}, it goes into {there}, while {p} goes into {here}",
                "par {a}, il va dans {there}, tandis que {p} va dans {here}",
                a = wording::letter(alphabet, letter),
                there = self.class_chip(target(traced, letter)),
                p = self.state_name(leader),
                here = self.class_chip(target(leader, letter))
            );
        }
        say!(
            lang,
            "it was not in the class of {p} before, and classes only split",
            "il n’était pas dans la classe de {p}, et les classes ne font que se scinder",
            p = self.state_name(leader)
        )
    }
}
