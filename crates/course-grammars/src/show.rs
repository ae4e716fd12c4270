//! A typed grammar, as it was read.

use sagittal_core::grammar::Grammar;
use sagittal_lesson_kit::Context;
use sagittal_lesson_kit::wording::{self, RULE};
use sagittal_scene::{Scene, Text, say};

use crate::classify;
use crate::writing::Pen;

/// Shows a grammar's rules, and names its class.
pub fn show(grammar: &Grammar, context: &Context) -> Scene {
    let (pen, lang) = (Pen::new(grammar), context.lang);
    let narration = say!(
        lang,
        "This grammar has {rules} and is {class}. Its language is the words of terminals (in italics) that the axiom {axiom} derives, by replacing a left side with a right side.",
        "Cette grammaire a {rules} ; elle est {class}. Son langage : les mots terminaux (en italique) qui dérivent de l’axiome {axiom} en remplaçant un membre gauche par un membre droit.",
        rules = wording::count(grammar.rules().len(), RULE, lang),
        class = classify::name(grammar.class(), lang),
        axiom = pen.axiom()
    );
    let rules = pen.first_rules(context, usize::MAX, &[]).titled(Text::default());
    Scene::new(narration, vec![rules.printed_if(true)], Vec::new())
}
