//! The sentences that all the derivations of a known word share.

use sagittal_lesson_kit::wording::{self, sentences};
use sagittal_scene::{Lang, Text, say};

use super::DerivationTree;
use crate::writer::{GrammarWriter, STEP};

/// Names the side from which a derivation rewrites.
pub(crate) fn side_name(is_leftmost: bool, lang: Lang) -> &'static str {
    if is_leftmost { lang.pick("leftmost", "gauche") } else { lang.pick("rightmost", "droite") }
}

/// Says which part of the word a node of a finished tree is to produce, and how its rule goes about it.
pub(crate) fn tell_move(
    writer: &GrammarWriter,
    tree: &DerivationTree,
    node: usize,
    is_leftmost: bool,
    lang: Lang,
) -> Text {
    let nodes = tree.tree.nodes();
    let word = tree.tree.word();
    let part_under = |node: usize| writer.word(&word[tree.span(node)]);
    let task = say!(
        lang,
        "The {side} non-terminal, {variable}, has to produce {part}.",
        "Le non-terminal le plus à {side}, {variable}, doit produire {part}.",
        side = side_name(is_leftmost, lang),
        variable = writer.symbol(nodes[node].symbol).underlined(),
        part = part_under(node)
    );

    let rule = writer.rule(tree.rule_at(node)).lit();
    let share = |child: usize| {
        let variable = writer.symbol(nodes[child].symbol);
        say!(lang, "{part} from {variable}", "{part} de {variable}", part = part_under(child), variable)
    };
    let rewritten_children = nodes[node].children.clone().filter(|&child| nodes[child].rule.is_some());
    let shares = wording::list(rewritten_children.map(share), lang);
    let choice = if nodes[node].children.is_empty() {
        say!(lang, "So we erase it, by the rule {rule}.", "On l’efface donc, par la règle {rule}.", rule)
    } else if shares.is_empty() {
        say!(lang, "The rule {rule} does so in one step.", "La règle {rule} le fait en une seule étape.", rule)
    } else {
        say!(
            lang,
            "The rule {rule} fits: it remains to derive {shares}.",
            "La règle {rule} convient : il restera à dériver {shares}.",
            rule,
            shares
        )
    };
    sentences([task, choice])
}

/// Concludes from a derivation of so many moves that its word is in the language.
pub(crate) fn tell_derived(writer: &GrammarWriter, word: Text, moves: usize, lang: Lang) -> Text {
    say!(
        lang,
        "Only terminals are left: ⟨{axiom} ⇒* {word}⟩ in {steps}, so this word is in the language.",
        "Il ne reste que des terminaux : ⟨{axiom} ⇒* {word}⟩ en {steps}, donc ce mot appartient au langage.",
        axiom = writer.axiom(),
        word = word.lit(),
        steps = wording::count(moves, STEP, lang)
    )
}
