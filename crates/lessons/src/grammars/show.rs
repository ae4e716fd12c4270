//! A typed grammar, as it was read.

use sagittal_core::grammar::Grammar;
use sagittal_scene::{Scene, Text, say};

use super::writing::Pen;
use super::{RULE, classify};
use crate::lesson::Context;
use crate::wording;

pub(crate) fn scene(grammar: &Grammar, context: &Context) -> Scene {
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
