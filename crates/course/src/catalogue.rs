//! The list of every operation, with its heading in the menu. A new lesson needs one line here.

use sagittal_course_automata as automata;
use sagittal_course_expressions as expressions;
use sagittal_course_grammars as grammars;
use sagittal_lesson_kit::{Catalogue, CatalogueEntry, Context, Operation, Outcome, Topic};
use sagittal_scene::{Phrase, Scene};

use crate::conversions::{conversion, explain_unmet};

/// This catalogue holds the whole course.
pub static CATALOGUE: Catalogue =
    Catalogue { topics: TOPICS, entries: ENTRIES, read: sagittal_formats::read, show, conversion, explain_unmet };

const DERIVE: Topic = Topic(Phrase("Derivations", "Dérivations"));
const PARSE: Topic = Topic(Phrase("LL(1) analysis", "Analyse LL(1)"));
const REPAIR: Topic = Topic(Phrase("Rewrite the grammar", "Réécrire la grammaire"));
const BUILD: Topic = Topic(Phrase("Build an automaton", "Construire un automate"));
const TRANSFORM: Topic = Topic(Phrase("Transform", "Transformer"));
const CONVERT: Topic = Topic(Phrase("Convert", "Convertir"));
const ASK: Topic = Topic(Phrase("Ask", "Interroger"));
const COMBINE: Topic = Topic(Phrase("Closure properties", "Propriétés de clôture"));
const WORDS: Topic = Topic(Phrase("Words", "Mots"));

pub(crate) const TOPICS: &[Topic] = &[DERIVE, PARSE, REPAIR, BUILD, TRANSFORM, CONVERT, ASK, COMBINE, WORDS];

pub(crate) const ENTRIES: &[CatalogueEntry] = &[
    under(DERIVE, grammars::CLASSIFY),
    under(DERIVE, grammars::DERIVE),
    under(DERIVE, grammars::DERIVE_BY_HAND),
    under(DERIVE, grammars::SHORTEST_WORDS),
    under(DERIVE, grammars::AMBIGUOUS),
    under(PARSE, grammars::LL1),
    under(PARSE, grammars::PARSE),
    under(PARSE, grammars::FIRST),
    under(PARSE, grammars::FOLLOW),
    under(PARSE, grammars::FIRST_OF),
    under(REPAIR, grammars::CLEAN),
    under(REPAIR, grammars::REMOVE_LEFT_RECURSION),
    under(REPAIR, grammars::LEFT_FACTOR),
    under(CONVERT, grammars::TO_AUTOMATON),
    under(BUILD, expressions::DERIVATIVES),
    under(BUILD, expressions::THOMPSON),
    under(BUILD, expressions::GLUSHKOV),
    under(CONVERT, expressions::SIMPLIFY),
    under(WORDS, expressions::FACTORS),
    under(WORDS, expressions::COMPARE),
    under(WORDS, expressions::LIST),
    under(TRANSFORM, automata::SUBSETS),
    under(TRANSFORM, automata::MOORE),
    under(TRANSFORM, automata::RESIDUALS),
    under(TRANSFORM, automata::REMOVE_EPSILON),
    under(TRANSFORM, automata::COMPLETE),
    under(TRANSFORM, automata::TRIM),
    under(CONVERT, expressions::ARDEN),
    under(CONVERT, expressions::ELIMINATE),
    under(CONVERT, automata::CODE),
    under(ASK, automata::ACCEPTS),
    under(ASK, automata::EQUIVALENT),
    under(ASK, automata::INCLUDED),
    under(ASK, automata::TEST_WORDS),
    under(ASK, automata::GLANCE),
    under(COMBINE, automata::COMPLEMENT),
    under(COMBINE, automata::INTERSECTION),
    under(COMBINE, automata::DIFFERENCE),
    under(COMBINE, automata::UNION),
    under(COMBINE, automata::CONCAT),
    under(COMBINE, automata::STAR),
    under(COMBINE, automata::MIRROR),
    under(COMBINE, automata::RESIDUAL),
    under(COMBINE, automata::MORPHISM),
    under(COMBINE, automata::INVERSE_MORPHISM),
    under(CONVERT, grammars::FROM_EXPRESSION),
    under(CONVERT, grammars::FROM_AUTOMATON),
    unlisted(automata::EXERCISE),
];

const fn under(topic: Topic, operation: Operation) -> CatalogueEntry {
    CatalogueEntry { topic: Some(topic), operation }
}

const fn unlisted(operation: Operation) -> CatalogueEntry {
    CatalogueEntry { topic: None, operation }
}

fn show(input: &Outcome, context: &Context) -> Scene {
    match input {
        Outcome::Automaton(figure) => automata::show(figure, context),
        Outcome::Expression(expression) => expressions::show(expression, context),
        Outcome::Grammar(grammar) => grammars::show(grammar, context),
        Outcome::Answer(_) => unreachable!("an answer cannot be typed"),
    }
}
