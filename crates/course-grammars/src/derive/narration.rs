//! The sentences of a derivation in a context-free grammar.

use sagittal_core::grammar::{Failure, Member};
use sagittal_lesson_kit::wording::sentences;
use sagittal_scene::{Lang, Text, say};

use super::DeriveLesson;
use crate::derivation::{side_name, tell_derived};
use crate::writer::or_list;

impl DeriveLesson {
    pub(super) fn tell_start(&self, lang: Lang) -> Text {
        say!(
            lang,
            "Is {word} in the language? We try to derive it from the start symbol {axiom}, always rewriting the {side} non-terminal. The tree records each rule applied.",
            "Le mot {word} est-il dans le langage ? On tente de le dériver de l’axiome {axiom} en réécrivant toujours le non-terminal le plus à {side}. L’arbre garde la trace des règles.",
            word = self.target.text(&self.writer),
            axiom = self.writer.axiom(),
            side = side_name(self.is_leftmost, lang)
        )
    }

    /// Tells a move of a derivation that will get no further than the first `read` letters. The first move says why.
    pub(super) fn tell_move_towards_prefix(&self, node: usize, read: usize, lang: Lang) -> Text {
        let variable = self.writer.symbol(self.tree.tree.nodes()[node].symbol).underlined();
        let rule = self.writer.rule(self.tree.rule_at(node)).lit();
        let prefix = self.target.prefix(&self.writer, read);
        if self.tree.tree.expanded().first() == Some(&node) {
            return say!(
                lang,
                "We go as far as we can: {prefix} is the longest prefix of our word that also begins a word of the language. To produce it, we first apply {rule} to {variable}.",
                "On va aussi loin que possible : {prefix} est le plus long préfixe de notre mot qui soit aussi le début d’un mot du langage. Pour l’obtenir, on applique d’abord {rule} à {variable}.",
                prefix,
                rule,
                variable
            );
        }
        say!(
            lang,
            "Still aiming at the prefix {prefix}, we apply {rule} to the leftmost non-terminal, {variable}.",
            "Toujours pour obtenir le préfixe {prefix}, on applique {rule} au non-terminal le plus à gauche, {variable}.",
            prefix,
            rule,
            variable
        )
    }

    pub(super) fn tell_success(&self, lang: Lang) -> Text {
        let verdict = tell_derived(&self.writer, self.target.text(&self.writer), self.derivation.moves.len(), lang);
        let leaves = say!(
            lang,
            "It can be read off the leaves of the tree, from left to right.",
            "Il se lit sur les feuilles de l’arbre, de gauche à droite."
        );
        sentences([verdict, leaves])
    }

    /// Says where the word leaves the language, and what could have come there.
    pub(super) fn tell_failure(&self, failure: &Failure, lang: Lang) -> Text {
        let writer = &self.writer;
        let read = failure.read;
        if failure.expected.is_empty() {
            return say!(
                lang,
                "No derivation from {axiom} ever gets rid of all its non-terminals. The language is empty, so this word is not in it.",
                "Aucune dérivation issue de {axiom} n’élimine tous les non-terminaux. Le langage est vide : ce mot ne lui appartient donc pas.",
                axiom = writer.axiom()
            );
        }
        if let Some(letter) = self.target.unknown_letter_at(read) {
            return self.target.tell_unknown_letter(letter, lang);
        }

        let place = if read == 0 {
            say!(lang, "At the start", "Au début")
        } else {
            say!(lang, "After {prefix}", "Après {prefix}", prefix = self.target.prefix(writer, read))
        };
        let in_words = |member: &Member| match *member {
            Some(letter) => writer.letter(letter),
            None => lang.pick("the end of the word", "la fin du mot").into(),
        };
        let expected = or_list(failure.expected.iter().map(in_words), lang);
        let instead = if read == self.target.len() {
            say!(lang, "the word ends there", "le mot s’arrête là")
        } else {
            say!(
                lang,
                "the word has {found} there",
                "on trouve {found}",
                found = self.target.letter_at(writer, read).lit()
            )
        };
        say!(
            lang,
            "{place}, whichever rules we choose, only {expected} can come next, but {instead}. So this word is not in the language.",
            "{place}, quelles que soient les règles choisies, on attend {expected} ; or {instead}. Ce mot n’appartient donc pas au langage.",
            place,
            expected,
            instead
        )
    }
}
