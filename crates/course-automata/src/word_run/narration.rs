//! The sentences of a run: one for each letter, and the verdict.

use sagittal_core::StateId;
use sagittal_lesson_kit::wording::{self, IN_A_SENTENCE, sentences, spelt_word};
use sagittal_scene::{Lang, Text, say};

use super::WordRun;
use crate::scene_parts::{holds, movers, without};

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
            "By ε-transitions, we also reach {added}.",
            "Par ε-transitions, on atteint aussi {added}.",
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
                "The automaton has no initial state, so we cannot even begin to read {word}.",
                "L’automate n’a pas d’état initial : on ne peut même pas commencer à lire {word}.",
                word
            );
        }
        let states = self.figure.list(initial, lang).lit();
        let start = if initial.len() == 1 {
            say!(lang, "the initial state {states}", "l’état initial {states}", states)
        } else {
            say!(lang, "the initial states {states}", "les états initiaux {states}", states)
        };
        if self.word.is_empty() {
            say!(
                lang,
                "The empty word ⟨ε⟩ has no letters. We start in {start}.",
                "Le mot vide ⟨ε⟩ n’a aucune lettre. On se place dans {start}.",
                start
            )
        } else if self.figure.is_deterministic() {
            say!(
                lang,
                "We read {word} from {start}, following one transition for each letter.",
                "On lit {word} depuis {start}, en suivant une transition par lettre.",
                word,
                start
            )
        } else {
            say!(
                lang,
                "We read {word} from {start}, following all paths at once.",
                "On lit {word} depuis {start}, en suivant tous les chemins à la fois.",
                word,
                start
            )
        }
    }

    /// Says that the letter at a position leads to the states `moved`, or why it leads nowhere.
    fn tell_letter(&self, position: usize, moved: &[StateId], lang: Lang) -> Text {
        let figure = &self.figure;
        let a = spelt_word(&self.word[position..=position]);
        let Some(letter) = self.trace.letter(position) else {
            return say!(
                lang,
                "The letter {a} is not in the alphabet {alphabet}, so no transition can read it.",
                "La lettre {a} n’est pas dans l’alphabet {alphabet} : aucune transition ne peut la lire.",
                a,
                alphabet = wording::alphabet(figure.alphabet())
            );
        };
        let active = self.trace.active(position);
        if moved.is_empty() {
            return say!(
                lang,
                "The next letter is {a}, but no transition on {a} leaves {from}: the automaton is stuck.",
                "La lettre à lire est {a}, mais aucune transition par {a} ne part de {from} : l’automate est bloqué.",
                a,
                from = self.state_or_set(active)
            );
        }
        let from = self.state_or_set(active);
        let to = self.state_or_set(moved).lit();
        if active.len() == 1 && moved == active {
            return say!(
                lang,
                "We read {a}: the transition on {a} is a loop, so we stay in {to}.",
                "On lit {a} : la transition par {a} est une boucle, donc on reste en {to}.",
                a,
                to
            );
        }
        if active.len() == 1 && moved.len() == 1 {
            return say!(
                lang,
                "We read {a}: the transition on {a} leads from {from} to {to}.",
                "On lit {a} : la transition par {a} mène de {from} à {to}.",
                a,
                from,
                to
            );
        }
        let movement = say!(
            lang,
            "We read {a}, following every transition on {a}: ⟨δ({from}, {a}) = {to}⟩.",
            "On lit {a}, en suivant toutes les transitions par {a} : ⟨δ({from}, {a}) = {to}⟩.",
            a,
            from,
            to = figure.set(moved, IN_A_SENTENCE).lit()
        );
        // Among ε-transitions, most states are only passed through, and it means nothing that they read no letter.
        // Nor is it helpful to say that a path stops in a state which the next sentence reaches again.
        let ensuing = without(self.trace.active(position + 1), moved);
        let dead_end = match without(active, &movers(figure, active, letter))[..] {
            [state] if figure.targets(state, None).next().is_none() && !holds(&ensuing, state) => say!(
                lang,
                "The path that was in {q} before this letter stops, as {q} has no transition on {a}.",
                "Le chemin qui était en {q} avant cette lettre s’arrête, faute de transition par {a}.",
                q = figure.state(state),
                a
            ),
            _ => Text::default(),
        };
        sentences([movement, dead_end])
    }

    /// Says whether the word is accepted, and why.
    pub(crate) fn tell_verdict(&self, lang: Lang) -> Text {
        let word = spelt_word(&self.word).lit();
        let reached = self.trace.reached();
        if let Some(&state) = reached.iter().find(|&&state| self.figure.is_final(state)) {
            // The path then has no transition, so it would be odd to speak of its label.
            if self.word.is_empty() && self.figure.is_initial(state) {
                return say!(
                    lang,
                    "The empty word {word} is accepted, since the initial state {state} is also final.",
                    "Le mot vide {word} est accepté, car l’état initial {state} est aussi final.",
                    word,
                    state = self.figure.state(state)
                );
            }
            return say!(
                lang,
                "The word {word} is accepted: it is the label of a path from an initial state to the final state {state}.",
                "Le mot {word} est accepté : il est l’étiquette d’un chemin qui va d’un état initial à l’état final {state}.",
                word,
                state = self.figure.state(state)
            );
        }
        if let &[state] = reached {
            return say!(
                lang,
                "The word {word} is rejected: it leads to state {state}, which is not final.",
                "Le mot {word} est rejeté : il mène à l’état {state}, qui n’est pas final.",
                word,
                state = self.figure.state(state)
            );
        }
        if !reached.is_empty() {
            return say!(
                lang,
                "The word {word} is rejected: it leads to the set {states}, which contains no final state.",
                "Le mot {word} est rejeté : il mène à l’ensemble {states}, qui ne contient aucun état final.",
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
                "The word {word} is rejected, since its letter {a} is not in the alphabet.",
                "Le mot {word} est rejeté, car sa lettre {a} n’est pas dans l’alphabet.",
                word,
                a = spelt_word(&self.word[last..=last])
            );
        }
        if self.figure.initial().is_empty() {
            return say!(
                lang,
                "The word {word} is rejected: with no initial state, the automaton accepts nothing.",
                "Le mot {word} est rejeté : sans état initial, l’automate n’accepte aucun mot.",
                word
            );
        }
        say!(
            lang,
            "The word {word} is rejected: no path from an initial state is labelled {prefix}, so the reading gets stuck at letter {rank}.",
            "Le mot {word} est rejeté : aucun chemin issu d’un état initial n’a pour étiquette {prefix}, et la lecture se bloque donc à la lettre {rank}.",
            word,
            rank = lang.number(letters_read),
            prefix = spelt_word(&self.word[..letters_read])
        )
    }

    /// Says that the word is a shortest counterexample, unless it is empty and that goes without saying.
    pub(crate) fn tell_no_shorter_counterexample(&self, lang: Lang) -> Text {
        if self.word.is_empty() {
            return Text::default();
        }
        say!(lang, "There is no shorter counterexample.", "Il n’existe pas de contre-exemple plus court.")
    }

    fn state_or_set(&self, states: &[StateId]) -> Text {
        match *states {
            [only] => self.figure.state(only),
            _ => self.figure.set(states, IN_A_SENTENCE),
        }
    }
}
