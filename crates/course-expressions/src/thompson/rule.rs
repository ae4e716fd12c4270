//! The card of each case of Thompson's construction: the transitions that it adds, in general form.

use sagittal_core::regex::{Construction, Fragment, Kind};
use sagittal_lesson_kit::{Context, board};
use sagittal_scene::{Lang, Panel, Text, formula, say};

/// Returns the card of the case that builds a fragment. `kind` is that of its sub-expression.
pub(super) fn of_fragment(fragment: &Fragment, kind: &Kind, context: &Context) -> Panel {
    let lang = context.lang;
    let [e, f] = [board::variable("E", 0), board::variable("F", 1)];
    let entry_word = lang.pick("entry", "entrée");
    let exit_word = lang.pick("exit", "sortie");
    let entry = |of: &Text| Text::math(entry_word) + formula!("({of})", of);
    let exit = |of: &Text| Text::math(exit_word) + formula!("({of})", of);
    let arrow = |from: Text, to: Text| from + Text::math(" → ") + to;
    let both = |first: Text, second: Text| first + Text::math(", ") + second;
    // With nothing in brackets, the words name the ends of the fragment that is being built.
    let start = Text::math(entry_word);
    let end = Text::math(exit_word);
    let by = |label: Text| say!(lang, "by {label}", "par {label}", label);
    let by_epsilon = by(Text::math("ε"));
    let by_letter = by(Text::letter("x"));
    let or = Text::math(context.notation.union);
    let (name, statement, condition) = match fragment.construction {
        Construction::Leaf if matches!(kind, Kind::Empty) => (
            say!(lang, "Empty language", "Langage vide"),
            vec![both(start, end)],
            say!(lang, "no transition", "aucune transition"),
        ),
        Construction::Leaf if matches!(kind, Kind::Epsilon | Kind::Power(..)) => {
            (say!(lang, "Empty word", "Mot vide"), vec![arrow(start, end)], by_epsilon)
        }
        Construction::Leaf => (say!(lang, "Letter ⟨x⟩", "Lettre ⟨x⟩"), vec![arrow(start, end)], by_letter),
        Construction::Product => (
            say!(lang, "Product {e}{f}", "Produit {e}{f}", e, f),
            vec![arrow(exit(&e), entry(&f))],
            say!(lang, "by ⟨ε⟩; no new state", "par ⟨ε⟩ ; aucun nouvel état"),
        ),
        Construction::Union => (
            Text::from("Union ") + formula!("{e} {or} {f}", e, or, f),
            vec![arrow(start, both(entry(&e), entry(&f))), arrow(both(exit(&e), exit(&f)), end)],
            by_epsilon,
        ),
        Construction::Star => (
            say!(lang, "Star ⟨{e}*⟩", "Étoile ⟨{e}*⟩", e),
            vec![arrow(start, both(entry(&e), end.clone())), arrow(exit(&e), both(entry(&e), end))],
            by_epsilon,
        ),
        Construction::Plus => (
            say!(lang, "Repetition ⟨{e}⁺⟩", "Répétition ⟨{e}⁺⟩", e),
            vec![arrow(start, entry(&e)), arrow(exit(&e), both(entry(&e), end))],
            by_epsilon,
        ),
        Construction::Optional => (
            Text::from("Option ") + formula!("{e}?", e),
            vec![arrow(start, both(entry(&e), end.clone())), arrow(exit(&e), end)],
            by_epsilon,
        ),
        _ => unreachable!("every construction is listed above"),
    };
    board::rule(name, statement, condition)
}

/// Returns the card of what every case keeps true, and which makes the result right.
pub(super) fn of_every_fragment(lang: Lang) -> Panel {
    let e = board::variable("E", 0);
    let invariant = say!(lang, "The fragment of {e} recognises ⟨L({e})⟩.", "Le fragment de {e} reconnaît ⟨L({e})⟩.", e);
    board::rule(say!(lang, "At every step", "À chaque étape"), [invariant], Text::default())
}
