//! The card of each case of the induction.

use sagittal_core::regex::Construction;
use sagittal_lesson_kit::board;
use sagittal_scene::{Lang, Panel, Text, formula, say};

/// A, the axiom of the first operand, has this colour.
pub(super) const FIRST_OPERAND: u8 = 0;
/// B, the axiom of any other operand, has this one.
pub(super) const OTHER_OPERAND: u8 = 1;
/// S, the non-terminal that a case adds, has this one.
pub(super) const NEW: u8 = 2;

pub(super) fn card(construction: Construction, lang: Lang) -> Panel {
    let first = board::variable("A", FIRST_OPERAND);
    let other = board::variable("B", OTHER_OPERAND);
    let new = board::variable("S", NEW);
    let once_more = formula!("{new} → {first} | ε", new, first);
    let going_on_to =
        |next: &Text| say!(lang, "⟨X → u⟩ becomes ⟨X → u{next}⟩", "⟨X → u⟩ devient ⟨X → u{next}⟩", next = next.clone());
    let endings = say!(
        lang,
        "for each rule that ends a word of {first}",
        "pour toute règle qui termine un mot de {first}",
        first
    );
    let (name, statement, condition) = match construction {
        Construction::Leaf => (
            lang.pick("Base case", "Cas de base"),
            vec![formula!("{new} → u", new)],
            say!(lang, "for each word ⟨u⟩ of the leaf", "pour chaque mot ⟨u⟩ de la feuille"),
        ),
        Construction::Union => (
            "Union",
            vec![formula!("{new} → {first} | {other}", new, first, other)],
            say!(
                lang,
                "{first}, {other}: the operands’ start symbols",
                "{first}, {other} : axiomes des opérandes",
                first,
                other
            ),
        ),
        Construction::Product => (lang.pick("Product", "Produit"), vec![going_on_to(&other)], endings),
        Construction::Star => (lang.pick("Star", "Étoile"), vec![once_more, going_on_to(&new)], endings),
        Construction::Plus => (lang.pick("Repetition", "Répétition"), vec![once_more, going_on_to(&new)], endings),
        Construction::Optional => (
            "Option",
            vec![once_more],
            say!(lang, "{first}: the operand’s start symbol", "{first} : axiome de l’opérande", first),
        ),
        _ => unreachable!("every construction is listed above"),
    };
    board::rule(name.into(), statement, condition)
}
