//! The lessons that work on a grammar, or make one.

mod ambiguous;
mod by_hand;
pub(crate) mod classify;
mod derive;
mod from_automaton;
mod from_expression;
mod growth;
mod parse;
pub(crate) mod reading;
mod repair;
mod search;
mod sets;
pub(crate) mod show;
mod to_automaton;
mod word;
mod words;
mod writing;

use sagittal_scene::{Phrase, Text};
pub(crate) use sets::as_text as sets_as_text;
pub(crate) use writing::end_marker;

use crate::catalogue::{Need, Operation, Topic};
use crate::lesson::Context;
use crate::menu::then;
use crate::wording::{Noun, WORD};

pub(crate) const RULE: Noun = Noun(Phrase("rule", "règle"), Phrase("rules", "règles"));
const STEP: Noun = Noun(Phrase("step", "étape"), Phrase("steps", "étapes"));

/// The conversion that takes a regular grammar into any chain.
pub(crate) const TO_AUTOMATON: &str = "to-automaton";
const TO_GRAMMAR: Phrase = Phrase("To a grammar", "Vers une grammaire");

#[rustfmt::skip]
pub(crate) const OPERATIONS: &[Operation] = &[
    Operation::new("classify", Phrase("Classify (Chomsky)", "Classer (Chomsky)"), Topic::Derive, Need::Grammar, classify::teach),
    Operation::new("derive", Phrase("Derive a word", "Dériver un mot"), Topic::Derive, Need::Grammar, derive::teach).taking(&[word::WORD, derive::SIDE]),
    Operation::new("derive-by-hand", Phrase("Derive by hand", "Dériver à la main"), Topic::Derive, Need::Grammar, by_hand::teach).taking(&[word::WORD, by_hand::MOVES]),
    Operation::new("words", Phrase("Shortest words", "Mots les plus courts"), Topic::Derive, Need::Grammar, words::teach),
    Operation::new("ambiguous", Phrase("Is it ambiguous?", "Est-elle ambiguë\u{a0}?"), Topic::Derive, Need::ContextFree, ambiguous::teach),
    Operation::new("ll1", Phrase("LL(1) table", "Table LL(1)"), Topic::Parse, Need::ContextFree, sets::teach_ll1),
    Operation::new("parse", Phrase("Predictive parsing", "Analyse prédictive"), Topic::Parse, Need::ContextFree, parse::teach).taking(&[word::WORD]),
    Operation::new("first", Phrase("FIRST sets", "Premiers"), Topic::Parse, Need::ContextFree, sets::teach_first),
    Operation::new("follow", Phrase("FOLLOW sets", "Suivants"), Topic::Parse, Need::ContextFree, sets::teach_follow),
    Operation::new("first-of", Phrase("FIRST of a string", "Premiers d’une chaîne"), Topic::Parse, Need::ContextFree, sets::string::teach).taking(&[sets::string::STRING]),
    Operation::new("clean", Phrase("Remove useless symbols", "Supprimer les symboles inutiles"), Topic::Repair, Need::ContextFree, repair::teach_clean),
    Operation::new("remove-left-recursion", Phrase("Remove left recursion", "Éliminer la récursivité gauche"), Topic::Repair, Need::ContextFree, repair::teach_left_recursion),
    Operation::new("left-factor", Phrase("Factor on the left", "Factoriser à gauche"), Topic::Repair, Need::ContextFree, repair::teach_left_factor),
    Operation::new(TO_AUTOMATON, Phrase("To an automaton", "Vers un automate"), Topic::Convert, Need::RegularGrammar, to_automaton::teach),
];

/// Those that make a grammar of something else.
#[rustfmt::skip]
pub(crate) const CONVERSIONS: &[Operation] = &[
    Operation::new("to-grammar", TO_GRAMMAR, Topic::Convert, Need::PlainExpression, from_expression::teach),
    Operation::new("to-grammar", TO_GRAMMAR, Topic::Convert, Need::Automaton, from_automaton::teach),
];

/// A button that runs one of these operations on what the lesson in view was given, or `after` it on its result.
fn offer(name: &str, after: bool, context: &Context) -> Text {
    let run = &context.run[..context.run.len().saturating_sub(usize::from(!after))];
    let title = OPERATIONS.iter().find(|operation| operation.name == name).map_or(name, |it| it.title.of(context.lang));
    context.offer(Text::from(title).doing(then(run, name)))
}
