//! The scene of a grammar that was typed, before any operation is applied to it.

use sagittal_core::grammar::Grammar;
use sagittal_lesson_kit::Context;
use sagittal_lesson_kit::wording::{self, RULE};
use sagittal_scene::{Role, Scene, say};

use crate::classify::class_name;
use crate::panels::grammar_panel;
use crate::writer::GrammarWriter;

/// Shows a grammar's rules, and names its class.
pub fn show(grammar: &Grammar, context: &Context) -> Scene {
    let writer = GrammarWriter::new(grammar);
    let lang = context.lang;
    let narration = say!(
        lang,
        "This grammar is {class}, and has {rules}. Its language is the set of words derived from the start symbol {axiom}, by applying rules until only terminals are left.",
        "Cette grammaire est {class} et compte {rules}. Elle engendre les mots obtenus à partir de l’axiome {axiom} en appliquant des règles jusqu’à n’avoir que des terminaux.",
        rules = wording::count(grammar.rules().len(), RULE, lang),
        class = class_name(grammar.class(), lang),
        axiom = writer.axiom()
    );
    let rules = grammar_panel(&writer, &[], context).in_role(Role::Main).printed_if(true);
    Scene::new(narration, vec![rules], Vec::new())
}
