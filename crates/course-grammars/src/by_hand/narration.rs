//! What the user's last move did, and whether the word can still be reached.

use sagittal_core::grammar::{Symbol, recognise};
use sagittal_lesson_kit::wording::sentences;
use sagittal_scene::{Lang, Text, say};

use super::ByHandLesson;
use super::choices::Choices;
use crate::derivation::produced_by;
use crate::writer::SYMBOLS_IN_A_SENTENCE;

impl ByHandLesson {
    pub(super) fn tell(&self, step: usize, choices: &Choices, lang: Lang) -> Text {
        if step == 0 {
            return self.tell_task(choices.form, lang);
        }
        sentences([self.tell_last_move(step, choices.form, lang), self.tell_prospects(choices, lang)])
    }

    fn tell_task(&self, form: &[Symbol], lang: Lang) -> Text {
        let task = say!(
            lang,
            "Derive {word} from the start symbol {axiom}: at each step, choose the symbol to rewrite, then the rule to apply.",
            "À vous de dériver {word} de l’axiome {axiom} : à chaque étape, choisissez le symbole à réécrire, puis la règle à appliquer.",
            word = self.target.text(&self.writer),
            axiom = self.writer.axiom()
        );
        if !self.is_known_dead_end(form) {
            return task;
        }
        let warning = say!(
            lang,
            "This word is not in the language: try, and see where it fails.",
            "Ce mot n’est pas dans le langage : essayez, pour voir où cela bloque."
        );
        sentences([task, warning])
    }

    fn tell_last_move(&self, step: usize, form: &[Symbol], lang: Lang) -> Text {
        let writer = &self.writer;
        let applied = self.derivation.moves[step - 1];
        let produced = produced_by(&writer.grammar, applied);
        say!(
            lang,
            "The rule {rule} gives {string}.",
            "La règle {rule} donne {string}.",
            rule = writer.rule(applied.rule),
            string = writer.highlighted(form, produced, SYMBOLS_IN_A_SENTENCE)
        )
    }

    fn tell_prospects(&self, choices: &Choices, lang: Lang) -> Text {
        let form = choices.form;
        let word = self.target.text(&self.writer);
        if self.is_target(form) {
            say!(
                lang,
                "That is the word: you have shown that it is in the language.",
                "C’est le mot cherché : vous avez montré qu’il appartient au langage."
            )
        } else if form.iter().all(|symbol| symbol.terminal().is_some()) {
            say!(
                lang,
                "This is a word of the language, but it is not {word}: undo a step and try another rule.",
                "C’est un mot du langage, mais ce n’est pas {word} : annulez une étape et essayez une autre règle.",
                word
            )
        } else if choices.selected.is_none() || self.is_known_dead_end(form) {
            say!(
                lang,
                "That is a dead end: {word} cannot be derived from there, whichever rules follow.",
                "C’est une impasse : quelles que soient les règles suivantes, on n’obtiendra pas {word}.",
                word
            )
        } else if self.writer.grammar.is_context_free() {
            say!(
                lang,
                "You can still reach {word} from there: choose the next rule.",
                "Vous pouvez encore atteindre {word} : choisissez la règle suivante.",
                word
            )
        } else {
            say!(
                lang,
                "Non-terminals remain: choose the next rule towards {word}.",
                "Il reste des non-terminaux : choisissez la règle suivante pour aller vers {word}.",
                word
            )
        }
    }

    /// Tells whether a form is sure not to derive the word. That is only worked out for a context-free grammar.
    fn is_known_dead_end(&self, form: &[Symbol]) -> bool {
        let grammar = &self.writer.grammar;
        grammar.is_context_free()
            && recognise(grammar, form, &self.target.letters).is_ok_and(|recognition| recognition.failure.is_some())
    }
}
