//! The scene of a grammar that was typed, before any operation is applied to it.

use sagittal_core::grammar::Grammar;
use sagittal_lesson_kit::Context;
use sagittal_lesson_kit::wording::{self, RULE};
use sagittal_scene::{Scene, Text, say};

use crate::classify::class_name;
use crate::panels::grammar_panel;
use crate::writer::GrammarWriter;

/// Shows a grammar's rules, and names its class.
pub fn show(grammar: &Grammar, context: &Context) -> Scene {
    let writer = GrammarWriter::new(grammar);
    let lang = context.lang;
    let narration = say!(
        lang,
        "This grammar has {rules} and is {class}. Its language is the words of terminals (in italics) that the axiom {axiom} derives, by replacing a left side with a right side.",
        "Cette grammaire a {rules} ; elle est {class}. Son langage : les mots terminaux (en italique) qui dérivent de l’axiome {axiom} en remplaçant un membre gauche par un membre droit.",
        rules = wording::count(grammar.rules().len(), RULE, lang),
        class = class_name(grammar.class(), lang),
        axiom = writer.axiom()
    );
    let rules = grammar_panel(&writer, &[], context).titled(Text::default()).printed_if(true);
    Scene::new(narration, vec![rules], Vec::new())
}
