//! The sentence of each step of the removal of ε-moves.

use sagittal_core::StateId;
use sagittal_lesson_kit::wording::{IN_A_SENTENCE, sentences};
use sagittal_scene::{Lang, Text, say};

use super::Removal;
use crate::scene_parts::{list_transitions, without};

impl Removal {
    pub(super) fn tell_closure(&self, state: StateId, closure: &[StateId], lang: Lang) -> Text {
        let p = self.source.state(state);
        let set = self.source.set(closure, IN_A_SENTENCE).lit();
        let others = without(closure, &[state]);
        if others.is_empty() {
            return say!(
                lang,
                "No ε-move leads from {p} to another state, so its ε-closure is just {set}.",
                "Aucune transition spontanée ne mène de {p} à un autre état : son ε-fermeture se réduit à {set}.",
                p,
                set
            );
        }
        say!(
            lang,
            "Without reading a letter, {p} reaches {others}. So its ε-closure, which always holds the state itself, is {set}.",
            "Sans lire de lettre, {p} atteint {others}. Son ε-fermeture, qui contient toujours l’état lui-même, est donc {set}.",
            p,
            others = self.source.list(&others, lang),
            set
        )
    }

    pub(super) fn tell_row(&self, state: StateId, closure: &[StateId], lang: Lang) -> Text {
        let p = self.source.state(state).lit();
        let set = self.source.set(closure, IN_A_SENTENCE);
        let moves = list_transitions(&self.result, state, &|target| self.source.state(target), lang);
        let transitions = if moves.is_empty() {
            say!(
                lang,
                "No state of the closure {set} reads a letter, so {p} gets no transition.",
                "Aucun état de la fermeture {set} ne lit de lettre : {p} ne reçoit aucune transition.",
                p,
                set
            )
        } else {
            say!(
                lang,
                "{p} takes over what its closure {set} can read: {moves}.",
                "{p} reprend ce que sa fermeture {set} sait lire : {moves}.",
                p,
                set,
                moves
            )
        };
        sentences([transitions, self.tell_new_finality(state, closure, lang)])
    }

    /// Says why a state becomes final, or nothing if it stays as it was.
    fn tell_new_finality(&self, state: StateId, closure: &[StateId], lang: Lang) -> Text {
        if self.source.is_final(state) {
            return Text::default();
        }
        match closure.iter().find(|&&member| self.source.is_final(member)) {
            Some(&member) => say!(
                lang,
                "It becomes final, since that closure holds {q}.",
                "Il devient final, car cette fermeture contient {q}.",
                q = self.source.state(member)
            ),
            None => Text::default(),
        }
    }

    pub(super) fn tell_end(&self, lang: Lang) -> Text {
        if self.source.has_epsilon_moves() {
            say!(
                lang,
                "No ε-move is left, and the language is the same: each letter now also does the ε-moves that came before it.",
                "Il ne reste aucune transition spontanée, et le langage est le même : chaque lettre fait désormais aussi celles qui la précédaient."
            )
        } else {
            say!(
                lang,
                "This automaton has no ε-move, so it stays as it is.",
                "Cet automate n’a pas de transition spontanée : il reste tel quel."
            )
        }
    }
}
