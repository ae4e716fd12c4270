//! The sentences of a run: one for each letter, and the verdict.

use sagittal_core::StateId;
use sagittal_lesson_kit::wording::{self, IN_A_SENTENCE, sentences, spelt_word};
use sagittal_scene::{Lang, Text, say};

use super::WordRun;
use crate::scene_parts::without;

impl WordRun {
    pub(super) fn tell_step(&self, letters_read: usize, lang: Lang) -> Text {
        let moved = self.reached_before_closure(letters_read);
        let movement = match letters_read.checked_sub(1) {
            None => self.tell_start(lang),
            Some(position) => self.tell_letter(position, &moved, lang),
        };
        let added = without(self.trace.active(letters_read), &moved);
        if added.is_empty() {
            return movement;
        }
        let closure = say!(
            lang,
            "From there, ε-moves also reach {added}.",
            "De là, les transitions spontanées atteignent aussi {added}.",
            added = self.figure.list(&added, lang)
        );
        sentences([movement, closure])
    }

    fn tell_start(&self, lang: Lang) -> Text {
        let word = spelt_word(&self.word);
        let initial = self.figure.initial();
        if initial.is_empty() {
            return say!(
                lang,
                "To read {word} we need an initial state, and there is none.",
                "Pour lire {word}, il faudrait un état initial : il n’y en a pas.",
                word
            );
        }
        say!(
            lang,
            "We read {word} from left to right, starting in {initial}.",
            "On lit {word} de gauche à droite, en partant de {initial}.",
            word,
            initial = self.figure.list(initial, lang).lit()
        )
    }

    /// Says that the letter at a position leads to the states `moved`, or why it leads nowhere.
    fn tell_letter(&self, position: usize, moved: &[StateId], lang: Lang) -> Text {
        let figure = &self.figure;
        let a = spelt_word(&self.word[position..=position]);
        let Some(letter) = self.trace.letter(position) else {
            return say!(
                lang,
                "{a} is not in the alphabet {alphabet}: no transition can read it.",
                "{a} n’est pas dans l’alphabet {alphabet} : aucune transition ne peut la lire.",
                a,
                alphabet = wording::alphabet(figure.alphabet())
            );
        };
        let active = self.trace.active(position);
        if moved.is_empty() {
            return say!(
                lang,
                "No transition reads {a} from {from}: the automaton is stuck.",
                "Aucune transition ne lit {a} depuis {from} : l’automate est bloqué.",
                a,
                from = figure.list(active, lang)
            );
        }
        let can_move = |&state: &StateId| figure.targets(state, Some(letter)).next().is_some();
        let movers: Vec<_> = active.iter().copied().filter(can_move).collect();
        say!(
            lang,
            "Letter number {rank} is {a}. Its transitions lead from {from} to {to}.",
            "La lettre numéro {rank} est {a}. Ses transitions mènent de {from} à {to}.",
            rank = lang.number(position + 1),
            a,
            from = figure.list(&movers, lang),
            to = figure.list(moved, lang).lit()
        )
    }

    /// Says whether the word is accepted, and why.
    pub(crate) fn tell_verdict(&self, lang: Lang) -> Text {
        let word = spelt_word(&self.word).lit();
        let reached = self.trace.reached();
        if let Some(&state) = reached.iter().find(|&&state| self.figure.is_final(state)) {
            return say!(
                lang,
                "{word} is accepted: the lit path spells it, from an initial state to the final state {state}.",
                "{word} est accepté : le chemin en couleur l’épelle, d’un état initial à l’état final {state}.",
                word,
                state = self.figure.state(state)
            );
        }
        if !reached.is_empty() {
            return say!(
                lang,
                "{word} is rejected: it is read to its end, but leads only to {states}, where no state is final.",
                "{word} est rejeté : il est lu en entier, mais ne mène qu’à {states}, où aucun état n’est final.",
                word,
                states = self.figure.set(reached, IN_A_SENTENCE)
            );
        }
        let letters_read = self.trace.letters_read();
        if let Some(last) = letters_read.checked_sub(1)
            && self.trace.letter(last).is_none()
        {
            return say!(
                lang,
                "{word} is not in the language, since its letter {a} is not in the alphabet.",
                "{word} n’est pas dans le langage, car sa lettre {a} n’est pas dans l’alphabet.",
                word,
                a = spelt_word(&self.word[last..=last])
            );
        }
        say!(
            lang,
            "{word} is rejected: no path from an initial state spells even its prefix {prefix}.",
            "{word} est rejeté : aucun chemin issu d’un état initial n’épelle seulement son préfixe {prefix}.",
            word,
            prefix = spelt_word(&self.word[..letters_read])
        )
    }
}
