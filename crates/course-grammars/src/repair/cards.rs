//! The card of each change: its scheme in general form.

use sagittal_core::grammar::Change;
use sagittal_lesson_kit::board;
use sagittal_scene::{Lang, Panel, Text, formula, say};

use super::RepairKind;

/// α has this colour, on a card and in the rules that it stands for.
pub(super) const ALPHA: u8 = 0;
/// β has this one.
pub(super) const BETA: u8 = 1;
/// The non-terminal B, which a change looks for in the right sides, has this one.
pub(super) const SOUGHT: u8 = 2;

/// Returns the card with which a lesson opens.
pub(super) fn main_card(kind: RepairKind, lang: Lang) -> Panel {
    match kind {
        RepairKind::Clean => productive(lang),
        RepairKind::LeftRecursion => unroll(lang),
        RepairKind::LeftFactor => factor(lang),
    }
}

pub(super) fn card(change: &Change, lang: Lang) -> Panel {
    let sought = board::variable("B", SOUGHT);
    match change {
        Change::Productive(_) => productive(lang),
        Change::Unroll(..) => unroll(lang),
        Change::Factor(..) => factor(lang),
        Change::Substitute(..) => substitute(lang),
        Change::DropUnproductive(_) => board::rule(
            lang.pick("Unproductive", "Improductif").into(),
            [removed(formula!("A → α{sought}β", sought), lang)],
            say!(lang, "if {sought} is unproductive", "si {sought} est improductif", sought),
        ),
        Change::Reached(..) => board::rule(
            lang.pick("Reachable", "Accessible").into(),
            [say!(
                lang,
                "⟨A → α{sought}β⟩ makes {sought} reachable",
                "⟨A → α{sought}β⟩ rend {sought} accessible",
                sought
            )],
            say!(lang, "if ⟨A⟩ is reachable", "si ⟨A⟩ est accessible"),
        ),
        Change::DropUnreachable(_) => board::rule(
            lang.pick("Unreachable", "Inaccessible").into(),
            [removed(formula!("A → α"), lang)],
            say!(lang, "if ⟨A⟩ is unreachable", "si ⟨A⟩ est inaccessible"),
        ),
        Change::NewAxiom(_) => board::rule(
            lang.pick("New start symbol", "Nouvel axiome").into(),
            [formula!("S′ → S | ε")],
            say!(lang, "if the start symbol ⟨S⟩ is nullable", "si l’axiome ⟨S⟩ est annulable"),
        ),
        Change::DropEpsilon(_) => board::rule(
            lang.pick("Removing ε-rules", "Suppression des ε-règles").into(),
            [becomes(formula!("A → α{sought}β", sought), lang), formula!("A → α{sought}β | αβ", sought)],
            say!(
                lang,
                "if {sought} is nullable; ⟨A → ε⟩ is removed",
                "si {sought} est annulable ; on supprime ⟨A → ε⟩",
                sought
            ),
        ),
        Change::MergeCycle(_) => board::rule(
            "Cycle".into(),
            [say!(lang, "{sought} is replaced by ⟨A⟩", "{sought} est remplacé par ⟨A⟩", sought)],
            say!(lang, "if ⟨A ⇒* {sought}⟩ and ⟨{sought} ⇒* A⟩", "si ⟨A ⇒* {sought}⟩ et ⟨{sought} ⇒* A⟩", sought),
        ),
        Change::DropLoop(_) => board::rule(
            lang.pick("Useless rule", "Règle inutile").into(),
            [removed(formula!("A → A"), lang)],
            Text::default(),
        ),
    }
}

fn productive(lang: Lang) -> Panel {
    let alpha = board::variable("α", ALPHA);
    board::rule(
        lang.pick("Productive", "Productif").into(),
        [say!(lang, "⟨A → {alpha}⟩ makes ⟨A⟩ productive", "⟨A → {alpha}⟩ rend ⟨A⟩ productif", alpha)],
        say!(lang, "if every non-terminal of {alpha} is productive", "si tout non-terminal de {alpha} l’est", alpha),
    )
}

fn unroll(lang: Lang) -> Panel {
    let alpha = board::variable("α", ALPHA);
    let beta = board::variable("β", BETA);
    let before = formula!("A → A{alpha} | {beta}", alpha, beta);
    let after = both(formula!("A → {beta}A′", beta), formula!("A′ → {alpha}A′ | ε", alpha), lang);
    let name = lang.pick("Direct left recursion", "Récursivité gauche directe");
    board::rule(name.into(), [becomes(before, lang), after], Text::default())
}

fn factor(lang: Lang) -> Panel {
    let alpha = board::variable("α", ALPHA);
    let first = board::variable("β₁", BETA);
    let second = board::variable("β₂", BETA);
    let before = formula!("A → {alpha}{first} | {alpha}{second}", alpha, first, second);
    let after = both(formula!("A → {alpha}A′", alpha), formula!("A′ → {first} | {second}", first, second), lang);
    let name = lang.pick("Left factoring", "Factorisation à gauche");
    board::rule(name.into(), [becomes(before, lang), after], Text::default())
}

fn substitute(lang: Lang) -> Panel {
    let first = board::variable("α₁", ALPHA);
    let second = board::variable("α₂", ALPHA);
    let beta = board::variable("β", BETA);
    let sought = board::variable("B", SOUGHT);
    let before = formula!("A → {sought}{beta}", sought, beta);
    let after = formula!("A → {first}{beta} | {second}{beta}", first, second, beta);
    let rules = formula!("{sought} → {first} | {second}", sought, first, second);
    board::rule("Substitution".into(), [becomes(before, lang), after], say!(lang, "where {rules}", "où {rules}", rules))
}

fn becomes(rules: Text, lang: Lang) -> Text {
    rules + lang.pick("\u{a0} becomes", "\u{a0} devient")
}

fn both(first: Text, second: Text, lang: Lang) -> Text {
    first + lang.pick("\u{a0} and \u{a0}", "\u{a0} et \u{a0}") + second
}

fn removed(rule: Text, lang: Lang) -> Text {
    rule + lang.pick("\u{a0} is removed", "\u{a0} est supprimée")
}
