//! The sentences of a derivation in a context-free grammar.

use sagittal_core::grammar::{Failure, Member};
use sagittal_lesson_kit::wording::{self, sentences};
use sagittal_scene::{Lang, Text, say};

use super::DeriveLesson;
use crate::writer::{STEP, or_list};

impl DeriveLesson {
    pub(super) fn tell_start(&self, lang: Lang) -> Text {
        say!(
            lang,
            "We try to derive {word} from the axiom {axiom}, the root of the tree. In a {side} derivation, each step rewrites the {side} non-terminal.",
            "On cherche à dériver {word} de l’axiome {axiom}, racine de l’arbre. Dans une dérivation {side}, chaque étape réécrit le non-terminal le plus à {side}.",
            word = self.target.text(&self.writer),
            axiom = self.writer.axiom(),
            side = self.side_name(lang)
        )
    }

    /// Says which part of the word a node is to produce, and how its rule goes about it.
    pub(super) fn tell_move(&self, node: usize, lang: Lang) -> Text {
        let side = self.side_name(lang);
        let variable = self.symbol_at(node);
        let task = if self.tree.span(node).is_empty() {
            say!(
                lang,
                "The {side} non-terminal, {variable}, has no letter to produce.",
                "Le non-terminal le plus à {side}, {variable}, n’a aucune lettre à produire.",
                side,
                variable
            )
        } else {
            say!(
                lang,
                "The {side} non-terminal, {variable}, is to produce {part}.",
                "Le non-terminal le plus à {side}, {variable}, doit produire {part}.",
                side,
                variable,
                part = self.part_under(node)
            )
        };
        sentences([task, self.tell_rule(node, lang)])
    }

    /// Says how a node's rule shares its part of the word among the non-terminals of the right side.
    fn tell_rule(&self, node: usize, lang: Lang) -> Text {
        let nodes = self.tree.tree.nodes();
        let rule = self.rule_at(node);
        if nodes[node].children.is_empty() {
            return say!(lang, "The rule {rule} erases it.", "La règle {rule} l’efface.", rule);
        }
        let rewritten_children = nodes[node].children.clone().filter(|&child| nodes[child].rule.is_some());
        let shares = wording::list(rewritten_children.map(|child| self.tell_share(child, lang)), lang);
        if shares.is_empty() {
            return say!(lang, "The rule {rule} gives just that.", "La règle {rule} donne exactement cela.", rule);
        }
        say!(lang, "We apply {rule}, in which {shares}.", "On applique {rule}, où {shares}.", rule, shares)
    }

    fn tell_share(&self, node: usize, lang: Lang) -> Text {
        say!(
            lang,
            "{variable} will give {part}",
            "{variable} donnera {part}",
            variable = self.symbol_at(node),
            part = self.part_under(node)
        )
    }

    /// Tells a move of a derivation that will get no further than the first `read` letters.
    pub(super) fn tell_move_towards_prefix(&self, node: usize, read: usize, lang: Lang) -> Text {
        say!(
            lang,
            "We rewrite the leftmost non-terminal, {variable}, by {rule}: this leads to {prefix}, the longest beginning of the word that the grammar can produce.",
            "On réécrit le non-terminal le plus à gauche, {variable}, par {rule} : cela mène à {prefix}, le plus long début du mot que la grammaire sache produire.",
            variable = self.symbol_at(node),
            rule = self.rule_at(node),
            prefix = self.target.prefix(&self.writer, read)
        )
    }

    pub(super) fn tell_success(&self, lang: Lang) -> Text {
        say!(
            lang,
            "Only terminals are left: {axiom} derives {word} in {steps}, so the word is in the language. The leaves of the tree spell it from left to right.",
            "Il ne reste que des terminaux : {word} dérive de {axiom} en {steps} et appartient donc au langage. Il se lit sur les feuilles de l’arbre, de gauche à droite.",
            axiom = self.writer.axiom(),
            word = self.target.text(&self.writer).lit(),
            steps = wording::count(self.derivation.moves.len(), STEP, lang)
        )
    }

    /// Says where the word leaves the language, and what could have come there.
    pub(super) fn tell_failure(&self, failure: &Failure, lang: Lang) -> Text {
        let writer = &self.writer;
        let read = failure.read;
        if failure.expected.is_empty() {
            return say!(
                lang,
                "No derivation from {axiom} ever gets rid of its non-terminals: the language is empty, so this word is not in it.",
                "Aucune dérivation issue de {axiom} n’élimine tous ses non-terminaux : le langage est vide, ce mot n’en fait donc pas partie.",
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
            None => lang.pick("the end", "la fin du mot").into(),
        };
        let expected = or_list(failure.expected.iter().map(in_words), lang);
        let instead = if read == self.target.len() {
            say!(lang, "the word ends there", "le mot s’arrête là")
        } else {
            say!(lang, "the word has {found}", "on y lit {found}", found = self.target.letter_at(writer, read).lit())
        };
        say!(
            lang,
            "{place}, whatever the rules chosen, only {expected} can come next, but {instead}. So it is not in the language.",
            "{place}, quelles que soient les règles choisies, il ne peut venir que {expected} ; or {instead}. Ce mot n’appartient donc pas au langage.",
            place,
            expected,
            instead
        )
    }

    fn side_name(&self, lang: Lang) -> &'static str {
        if self.is_leftmost { lang.pick("leftmost", "gauche") } else { lang.pick("rightmost", "droite") }
    }

    fn symbol_at(&self, node: usize) -> Text {
        self.writer.symbol(self.tree.tree.nodes()[node].symbol)
    }

    /// Writes, lit, the rule that rewrites a node.
    fn rule_at(&self, node: usize) -> Text {
        let rule = self.tree.tree.nodes()[node].rule.expect("a step is about a node that the tree has expanded");
        self.writer.rule(rule).lit()
    }

    /// Writes the part of the word that lies under a node.
    fn part_under(&self, node: usize) -> Text {
        self.target.part(&self.writer, self.tree.span(node))
    }
}
