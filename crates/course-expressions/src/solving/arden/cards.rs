//! The rules of the solving by Arden's lemma, in general form.

use sagittal_lesson_kit::board::{rule, variable};
use sagittal_scene::{Lang, Panel, Text, formula, say};

use crate::algebra::FormWriter;

/// These stand for the terms of a sum, and take the colours after that of a common factor.
pub(super) const TERMS: [&str; 3] = ["F", "G", "H"];

pub(super) fn equation(writer: &FormWriter, lang: Lang) -> Panel {
    let epsilon = writer.epsilon();
    rule(
        say!(lang, "Equation of a state", "Équation d’un état"),
        [formula!("X = aY {plus} bZ {plus} … {plus} {epsilon}", plus = writer.plus(), epsilon)],
        say!(
            lang,
            "a term for each transition; {epsilon} if the state is final",
            "un terme par transition ; {epsilon} si l’état est final",
            epsilon
        ),
    )
}

pub(super) fn empty_terms(writer: &FormWriter, lang: Lang) -> Panel {
    let statement = formula!("E {plus} F{empty} = E", plus = writer.plus(), empty = writer.empty());
    identity(statement, lang)
}

pub(super) fn lemma(is_loop_nullable: bool, writer: &FormWriter, lang: Lang) -> Panel {
    let a = variable("A", 0);
    let b = variable("B", 1);
    let epsilon = writer.epsilon();
    let plus = writer.plus();
    let name = say!(lang, "Arden’s lemma", "Lemme d’Arden");
    if is_loop_nullable {
        // Larger languages may solve the equation too, so it implies only an inclusion.
        let statement = formula!("X = {a}X {plus} {b} ⇒ {a}*{b} ⊆ X", a, b, plus);
        let condition = say!(
            lang,
            "⟨{epsilon} ∈ {a}⟩: we take the least solution, ⟨{a}*{b}⟩",
            "⟨{epsilon} ∈ {a}⟩ : on prend la plus petite solution, ⟨{a}*{b}⟩",
            epsilon,
            a,
            b
        );
        return rule(name, [statement], condition);
    }
    let statement = formula!("X = {a}X {plus} {b} ⇒ X = {a}*{b}", a, b, plus);
    let condition =
        say!(lang, "the only solution if ⟨{epsilon} ∉ {a}⟩", "seule solution si ⟨{epsilon} ∉ {a}⟩", epsilon, a);
    rule(name, [statement], condition)
}

pub(super) fn substitution(lang: Lang) -> Panel {
    let statement = formula!("Y = {f} ⇒ {e}Y = {e}{f}", e = variable("E", 0), f = variable("F", 1));
    rule(say!(lang, "Substitution", "Substitution"), [statement], Text::default())
}

/// States E(F + G) = EF + EG, with as many terms as are multiplied, up to three.
pub(super) fn expansion(terms: usize, writer: &FormWriter, lang: Lang) -> Panel {
    let e = variable("E", 0);
    let variables = (1..).zip(TERMS).take(terms).map(|(rank, name)| variable(name, rank));
    let plus = formula!(" {plus} ", plus = writer.plus());
    let sum = Text::join(variables.clone(), plus.clone());
    let products = Text::join(variables.map(|term| e.clone() + term), plus);
    rule(
        say!(lang, "Distributivity", "Distributivité"),
        [formula!("{e}({sum}) = {products}", e, sum, products)],
        Text::default(),
    )
}

pub(super) fn factoring(writer: &FormWriter, lang: Lang) -> Panel {
    let e = variable("E", 0);
    let f = variable("F", 1);
    let statement = formula!("{e}X {plus} {f}X = ({e} {plus} {f})X", e, f, plus = writer.plus());
    rule(say!(lang, "Distributivity", "Distributivité"), [statement], Text::default())
}

pub(super) fn identity(statement: Text, lang: Lang) -> Panel {
    rule(say!(lang, "Identity", "Identité"), [statement], Text::default())
}
