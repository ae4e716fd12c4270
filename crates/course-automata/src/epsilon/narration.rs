//! The sentence of each step of the removal of ε-transitions.

use sagittal_core::StateId;
use sagittal_core::automaton::Transition;
use sagittal_lesson_kit::wording::{self, IN_A_SENTENCE, TRANSITION, sentences};
use sagittal_scene::{Lang, Text, formula, say};

use super::Removal;
use crate::scene_parts::without;

/// A sentence gives the targets of this many letters. Beyond that it counts the transitions, which the table lists.
const MOST_LETTERS_TOLD: usize = 3;

impl Removal {
    pub(super) fn tell_closure(&self, state: StateId, closure: &[StateId], lang: Lang) -> Text {
        let p = self.source.state(state);
        let set = self.source.set(closure, IN_A_SENTENCE).lit();
        if state.index() == 0 {
            return say!(
                lang,
                "To do without ε-transitions, we first find the ε-closure of each state: the states that it reaches without reading a letter. For {p}, this is {set}.",
                "Pour se passer des ε-transitions, on cherche d’abord l’ε-fermeture de chaque état : les états qu’il atteint sans rien lire. Celle de {p} est {set}.",
                p,
                set
            );
        }
        let others = without(closure, &[state]);
        if others.is_empty() {
            return say!(
                lang,
                "No ε-transition leads from {p} to another state, so its ε-closure is just {set}.",
                "Aucune ε-transition ne mène de {p} à un autre état : son ε-fermeture se réduit à {set}.",
                p,
                set
            );
        }
        say!(
            lang,
            "From {p}, ε-transitions lead to {others}. With {p} itself, this gives the ε-closure {set}.",
            "Depuis {p}, les ε-transitions mènent à {others}. Avec {p} lui-même, on obtient l’ε-fermeture {set}.",
            p,
            others = self.source.list(&others, lang),
            set
        )
    }

    pub(super) fn tell_row(&self, state: StateId, closure: &[StateId], lang: Lang) -> Text {
        let p = self.source.state(state).lit();
        let set = self.source.set(closure, IN_A_SENTENCE);
        let transitions = if self.result.leaving(state).is_empty() {
            say!(
                lang,
                "No letter can be read from the ε-closure {set}, so {p} gets no transition.",
                "Aucune lettre ne se lit depuis l’ε-fermeture {set} : l’état {p} ne reçoit donc aucune transition.",
                p,
                set
            )
        } else if closure.len() == 1 {
            say!(
                lang,
                "State {p} is alone in its ε-closure, so it just keeps its own transitions: {moves}.",
                "L’état {p} est seul dans son ε-fermeture : il garde simplement ses transitions, soit {moves}.",
                p,
                moves = self.new_transitions(state, lang)
            )
        } else {
            say!(
                lang,
                "State {p} gets every labelled transition that starts in its ε-closure {set}: {moves}.",
                "L’état {p} reçoit toutes les transitions étiquetées qui partent de son ε-fermeture {set} : {moves}.",
                p,
                set,
                moves = self.new_transitions(state, lang)
            )
        };
        sentences([transitions, self.tell_new_finality(state, closure, lang)])
    }

    /// Writes "δ′(p, a) = {q, r}" for each letter that a state of the result reads.
    fn new_transitions(&self, state: StateId, lang: Lang) -> Text {
        let leaving = self.result.leaving(state);
        let by_letter = leaving.chunk_by(|transition, next| transition.letter == next.letter);
        if by_letter.clone().nth(MOST_LETTERS_TOLD).is_some() {
            return wording::count(leaving.len(), TRANSITION, lang).into();
        }
        let written = |transitions: &[Transition]| {
            let letter = transitions[0].letter.expect("the result has no ε-transition");
            let targets = transitions.iter().map(|transition| self.source.state(transition.to));
            formula!(
                "δ′({p}, {a}) = {targets}",
                p = self.source.state(state),
                a = wording::letter(self.source.alphabet(), letter),
                targets = wording::set(targets, IN_A_SENTENCE)
            )
        };
        wording::list(by_letter.map(written), lang)
    }

    /// Says why a state becomes final, or nothing if it stays as it was.
    fn tell_new_finality(&self, state: StateId, closure: &[StateId], lang: Lang) -> Text {
        if self.source.is_final(state) {
            return Text::default();
        }
        match closure.iter().find(|&&member| self.source.is_final(member)) {
            Some(&member) => say!(
                lang,
                "It becomes final, as it reaches the final state {q} without reading a letter.",
                "Il devient final, car il atteint l’état final {q} sans rien lire.",
                q = self.source.state(member)
            ),
            None => Text::default(),
        }
    }

    pub(super) fn tell_end(&self, lang: Lang) -> Text {
        if self.source.has_epsilon_moves() {
            say!(
                lang,
                "No ε-transition is left, and the language is the same: each transition absorbs the ε-transitions that came before it, and any state whose ε-closure had a final state is now final.",
                "Il ne reste aucune ε-transition, et le langage est le même : chaque transition absorbe les ε-transitions qui la précédaient, et tout état dont l’ε-fermeture contenait un état final est final."
            )
        } else {
            say!(
                lang,
                "This automaton has no ε-transition: there is nothing to remove, and it stays as it is.",
                "Cet automate n’a pas d’ε-transition : il n’y a rien à éliminer, et il reste tel quel."
            )
        }
    }
}
