//! What each state and edge stands for, in a right-linear grammar and in the mirror case of a left-linear one.

use sagittal_core::StateId;
use sagittal_lesson_kit::wording::{self, STATE, sentences};
use sagittal_scene::{Lang, Text, say};

use super::ToAutomatonLesson;

impl ToAutomatonLesson {
    pub(super) fn tell_states(&self, lang: Lang) -> Text {
        let axiom = self.writer.axiom();
        let added = self.unsplit.state(self.conversion.added).lit();
        if self.conversion.is_mirrored {
            say!(
                lang,
                "The grammar is left-linear, so all is mirrored: a non-terminal is a state that stands for what has been read. A new state, {added}, is initial, and the axiom {axiom} is final.",
                "La grammaire est linéaire à gauche, d’où la construction miroir : un non-terminal est un état qui représente ce qu’on a déjà lu. Un nouvel état, {added}, est initial ; l’axiome {axiom} est final.",
                axiom,
                added
            )
        } else {
            say!(
                lang,
                "Each non-terminal becomes a state, which stands for what is still to be derived. The axiom {axiom} is initial, and a new final state, {added}, stands for “nothing is left”.",
                "Chaque non-terminal devient un état, qui représente ce qu’il reste à dériver. L’axiome {axiom} est initial ; un nouvel état final, {added}, signifie « il ne reste rien ».",
                axiom,
                added
            )
        }
    }

    /// Says what a rule means, and which edge that calls for.
    pub(super) fn tell_edge(&self, index: usize, lang: Lang) -> Text {
        let edge = &self.conversion.edges[index];
        let rule = self.writer.rule(index).lit();
        let from = self.unsplit.state(edge.from);
        let to = self.unsplit.state(edge.to);
        let word = self.writer.word(&edge.word);

        // The added state stands in for the non-terminal that a right side lacks.
        let has_variable = edge.from != self.conversion.added && edge.to != self.conversion.added;
        let meaning = if self.conversion.is_mirrored {
            if has_variable {
                say!(
                    lang,
                    "By {rule}, a word of {from} followed by {word} is a word of {to}.",
                    "D’après {rule}, un mot de {from} suivi de {word} est un mot de {to}.",
                    rule,
                    from,
                    word,
                    to
                )
            } else {
                say!(
                    lang,
                    "By {rule}, {word} is a word of {to}, with nothing read before it.",
                    "D’après {rule}, {word} est un mot de {to}, sans rien à lire avant.",
                    rule,
                    word,
                    to
                )
            }
        } else if has_variable {
            say!(
                lang,
                "{rule} writes {word}, then leaves {to} to derive.",
                "{rule} écrit {word}, puis laisse {to} à dériver.",
                rule,
                word,
                to
            )
        } else {
            say!(
                lang,
                "{rule} writes {word} and ends the derivation.",
                "{rule} écrit {word} et termine la dérivation.",
                rule,
                word
            )
        };
        let consequence = if edge.word.is_empty() {
            say!(
                lang,
                "So an ε-move goes from {from} to {to}.",
                "D’où une transition spontanée de {from} à {to}.",
                from,
                to
            )
        } else {
            say!(
                lang,
                "So an edge that reads {word} goes from {from} to {to}.",
                "D’où un arc de {from} à {to}, étiqueté {word}.",
                word,
                from,
                to
            )
        };
        sentences([meaning, consequence])
    }

    pub(super) fn tell_split(&self, rule: usize, lang: Lang) -> Text {
        let edge = &self.conversion.edges[rule];
        let new_states = edge.through.clone().map(|state| self.result.state(StateId::new(state)).lit());
        say!(
            lang,
            "A transition reads only one letter. So the edge {word} from {from} to {to} becomes a path through {through}, which remembers how much of {word} has been read.",
            "Une transition ne lit qu’une lettre. L’arc {word} de {from} à {to} devient donc un chemin passant par {through}, qui retient où l’on en est dans {word}.",
            word = self.writer.word(&edge.word),
            from = self.result.state(edge.from),
            to = self.result.state(edge.to),
            through = wording::list(new_states, lang)
        )
    }

    pub(super) fn tell_end(&self, lang: Lang) -> Text {
        say!(
            lang,
            "No edge reads more than one letter: this is an automaton, with {states}. Its accepting paths match the derivations from {axiom}, so it has the grammar’s language.",
            "Aucun arc ne lit plus d’une lettre : c’est un automate, à {states}. Ses chemins acceptants correspondent aux dérivations issues de {axiom} : il reconnaît le langage de la grammaire.",
            states = wording::count(self.result.state_count(), STATE, lang),
            axiom = self.writer.axiom()
        )
    }
}
