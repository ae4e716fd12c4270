//! The sentences that say which occurrences come first, follow one another, and come last.

use sagittal_core::StateId;
use sagittal_lesson_kit::wording::{IN_A_SENTENCE, sentences};
use sagittal_scene::{Lang, Text, say};

use super::{GlushkovLesson, INITIAL};

impl GlushkovLesson {
    pub(super) fn tell_first(&self, first: &[StateId], lang: Lang) -> Text {
        match *first {
            [] => say!(
                lang,
                "No word of the expression has a first letter, so no transition leaves {initial}.",
                "Aucun mot de l’expression n’a de première lettre : aucune transition ne part de {initial}.",
                initial = self.figure.state(INITIAL)
            ),
            [only] => say!(
                lang,
                "A word can only begin with {only}. So one transition leaves the initial state: it goes to {only}, labelled with its letter.",
                "Un mot ne peut commencer que par {only}. Une seule transition part donc de l’état initial : elle mène à {only} et porte sa lettre.",
                only = self.figure.state(only).lit()
            ),
            _ => say!(
                lang,
                "A word can begin with any letter of {set}. So a transition goes from the initial state to each of these states, labelled with its letter.",
                "Un mot peut commencer par chacune des lettres de {set}. De l’état initial, on trace donc une transition vers chacun de ces états, étiquetée par sa lettre.",
                set = self.figure.set(first, IN_A_SENTENCE).lit()
            ),
        }
    }

    /// Says what can follow an occurrence, and why: the next factor of a product, or another round of a repetition.
    pub(super) fn tell_followers(&self, state: StateId, followers: &[StateId], lang: Lang) -> Text {
        let p = self.figure.state(state);
        let mut onwards = Vec::new();
        let mut again = Vec::new();
        for &follower in followers {
            if self.is_in_later_factor(follower, state) { onwards.push(follower) } else { again.push(follower) }
        }
        let choice = |states: &[StateId]| match *states {
            [only] => self.figure.state(only).lit(),
            _ => say!(lang, "one of {set}", "une lettre de {set}", set = self.figure.set(states, IN_A_SENTENCE).lit()),
        };
        let mut ways = Vec::new();
        if !again.is_empty() {
            ways.push(say!(
                lang,
                "start the repeated part again with {q}",
                "reprendre la partie répétée avec {q}",
                q = choice(&again)
            ));
        }
        if !onwards.is_empty() {
            ways.push(say!(lang, "move on to {q}", "avancer dans l’expression avec {q}", q = choice(&onwards)));
        }
        if ways.is_empty() {
            return say!(
                lang,
                "No letter can follow {p} in a word, so no transition leaves this state.",
                "Aucune lettre ne peut suivre {p} dans un mot : aucune transition ne part de cet état.",
                p
            );
        }
        let transitions = if followers.len() == 1 {
            say!(
                lang,
                "So we draw a transition to that state, labelled with its letter.",
                "D’où une transition vers cet état, étiquetée par sa lettre."
            )
        } else {
            say!(
                lang,
                "So we draw a transition to each of these states, labelled with its letter.",
                "D’où une transition vers chacun de ces états, étiquetée par sa lettre."
            )
        };
        let ways = Text::join(ways, lang.pick(", or ", ", ou "));
        sentences([say!(lang, "After {p}, we can {ways}.", "Après {p}, on peut {ways}.", p, ways), transitions])
    }

    pub(super) fn tell_last(&self, last: &[StateId], lang: Lang) -> Text {
        match *last {
            [] => say!(lang, "No word has a last letter.", "Aucun mot n’a de dernière lettre."),
            [only] => say!(
                lang,
                "A word can only end with {only}, so that state is final.",
                "Un mot ne peut se terminer que par {only} : cet état est final.",
                only = self.figure.state(only).lit()
            ),
            _ => say!(
                lang,
                "A word can end with any letter of {set}, so those states are final.",
                "Un mot peut se terminer par chacune des lettres de {set} : ces états sont finaux.",
                set = self.figure.set(last, IN_A_SENTENCE).lit()
            ),
        }
    }

    pub(super) fn tell_empty_word(&self, lang: Lang) -> Text {
        if self.figure.is_final(INITIAL) {
            say!(
                lang,
                "The expression contains the empty word, so {initial} is final.",
                "L’expression contient le mot vide, donc {initial} est final.",
                initial = self.figure.state(INITIAL)
            )
        } else {
            say!(
                lang,
                "The expression does not contain the empty word, so {initial} is not final.",
                "L’expression ne contient pas le mot vide, donc {initial} n’est pas final.",
                initial = self.figure.state(INITIAL)
            )
        }
    }
}
