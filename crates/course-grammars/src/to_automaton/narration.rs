//! What each state and edge stands for, in a right-linear grammar and in the mirror case of a left-linear one.

use sagittal_core::StateId;
use sagittal_lesson_kit::wording::{self, STATE, sentences};
use sagittal_scene::{Lang, Text, say};

use super::ToAutomatonLesson;
use super::card::WORD_COLOUR;

impl ToAutomatonLesson {
    pub(super) fn tell_states(&self, lang: Lang) -> Text {
        let axiom = self.writer.axiom();
        let added = self.unsplit.state(self.conversion.added).lit();
        if self.conversion.is_mirrored {
            say!(
                lang,
                "We build an automaton for this left-linear grammar. The state reached is a non-terminal that produces what has been read so far: {axiom} is final, and a new state, {added}, is initial.",
                "On construit un automate pour cette grammaire linéaire à gauche. L’état atteint est un non-terminal qui produit ce qu’on a lu : {axiom} est final, et un nouvel état, {added}, est initial.",
                axiom,
                added
            )
        } else {
            say!(
                lang,
                "We build an automaton that mimics the derivations. Its state is the non-terminal still to be rewritten: {axiom} at first, and a new final state, {added}, when none is left.",
                "On construit un automate qui imite les dérivations. Son état est le non-terminal qui reste à réécrire : {axiom} au départ, et un nouvel état final, {added}, quand il n’en reste plus.",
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
        let word = self.writer.word(&edge.word).as_variable(WORD_COLOUR);

        // The added state stands in for the non-terminal that a right side lacks.
        let has_variable = edge.from != self.conversion.added && edge.to != self.conversion.added;
        let writes = if edge.word.is_empty() {
            say!(lang, "writes nothing", "n’écrit rien")
        } else {
            say!(lang, "writes {word}", "écrit {word}", word)
        };
        let meaning = if self.conversion.is_mirrored {
            if has_variable {
                say!(
                    lang,
                    "By the rule {rule}, if {from} produces a word, then {to} produces that word followed by {word}.",
                    "D’après la règle {rule}, si {from} produit un mot, alors {to} produit ce mot suivi de {word}.",
                    rule,
                    from,
                    word,
                    to
                )
            } else {
                say!(
                    lang,
                    "By the rule {rule}, {to} produces {word} directly, with nothing to read before it.",
                    "D’après la règle {rule}, {to} produit directement {word}, sans rien à lire avant.",
                    rule,
                    word,
                    to
                )
            }
        } else if has_variable {
            say!(
                lang,
                "The rule {rule} {writes}, and the derivation goes on from {to}.",
                "La règle {rule} {writes}, et la dérivation se poursuit avec {to}.",
                rule,
                writes,
                to
            )
        } else {
            say!(
                lang,
                "The rule {rule} {writes} and ends the derivation.",
                "La règle {rule} {writes} et termine la dérivation.",
                rule,
                writes
            )
        };
        let consequence = if edge.word.is_empty() {
            say!(
                lang,
                "So we add an ε-transition from {from} to {to}.",
                "On ajoute donc une ε-transition de {from} vers {to}.",
                from,
                to
            )
        } else {
            say!(
                lang,
                "So we add a transition labelled {word} from {from} to {to}.",
                "On ajoute donc une transition étiquetée {word} de {from} vers {to}.",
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
            "An automaton reads one letter at a time. So we replace the transition {word} from {from} to {to} with a path through {through}, which reads the same word letter by letter.",
            "Un automate lit une lettre à la fois. On remplace donc la transition {word} de {from} vers {to} par un chemin qui passe par {through} et lit le même mot, lettre par lettre.",
            word = self.writer.word(&edge.word),
            from = self.result.state(edge.from),
            to = self.result.state(edge.to),
            through = wording::list(new_states, lang)
        )
    }

    pub(super) fn tell_end(&self, lang: Lang) -> Text {
        say!(
            lang,
            "The resulting automaton has {states}. Its accepting paths match the derivations from {axiom}, so it recognises the language that the grammar generates.",
            "L’automate obtenu a {states}. Ses chemins acceptants correspondent aux dérivations issues de {axiom} : il reconnaît donc le langage engendré par la grammaire.",
            states = wording::count(self.result.state_count(), STATE, lang),
            axiom = self.writer.axiom()
        )
    }
}
