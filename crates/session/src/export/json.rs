//! Writes a result for programs to read. They rely on these fields, so none may be renamed or removed.

use sagittal_core::Limit;
use sagittal_core::automaton::Automaton;
use sagittal_core::grammar::{Grammar, Symbol};
use sagittal_core::regex::Expression;
use sagittal_formats::expression::{Notation, Purpose, Writer};
use sagittal_lesson_kit::{Lesson, Outcome, Rounds, limit_message, to_json};
use sagittal_scene::{Lang, Text};
use serde::Serialize;

#[derive(Serialize)]
#[serde(tag = "kind", rename = "automaton")]
struct AutomatonJson<'a> {
    alphabet: &'a [String],
    states: &'a [String],
    initial: Vec<&'a str>,
    r#final: Vec<&'a str>,
    /// Each is a source, a letter and a target. The letter of an ε-move is empty.
    transitions: Vec<[&'a str; 3]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    rounds: Option<Rounds<'a>>,
}

#[derive(Serialize)]
#[serde(tag = "kind", rename = "regex")]
struct ExpressionJson<'a> {
    alphabet: &'a [String],
    text: String,
}

#[derive(Serialize)]
#[serde(tag = "kind", rename = "grammar")]
struct GrammarJson<'a> {
    start: &'a str,
    terminals: &'a [String],
    nonterminals: &'a [String],
    /// Each is a left side and a right side.
    rules: Vec<[Vec<&'a str>; 2]>,
}

/// Writes a lesson's outcome as one line.
pub(crate) fn json(lesson: &dyn Lesson, lang: Lang) -> Result<String, Text> {
    let object = match lesson.outcome() {
        Outcome::Automaton(figure) => automaton_json(&figure, lesson.rounds()),
        Outcome::Expression(expression) => expression_json(&expression).map_err(|limit| limit_message(limit, lang))?,
        Outcome::Grammar(grammar) => grammar_json(&grammar),
        Outcome::Answer(answer) => answer.json(),
    };
    Ok(object + "\n")
}

fn automaton_json(automaton: &Automaton, rounds: Option<Rounds>) -> String {
    let mut transitions = Vec::new();
    for transition in automaton.transitions() {
        let letter = transition.letter.map_or("", |letter| automaton.alphabet().name(letter));
        transitions.push([automaton.name(transition.from), letter, automaton.name(transition.to)]);
    }
    to_json(&AutomatonJson {
        alphabet: automaton.alphabet().names(),
        states: automaton.names(),
        initial: automaton.initial().iter().map(|&state| automaton.name(state)).collect(),
        r#final: automaton.finals().map(|state| automaton.name(state)).collect(),
        transitions,
        rounds,
    })
}

/// The strict syntax has no powers, so the text can be far longer than the expression.
fn expression_json(expression: &Expression) -> Result<String, Limit> {
    Limit::ExpressionLength.check(expression.root().expanded_length())?;
    let writer = Writer::new(expression.alphabet(), Notation::default(), Purpose::Strict);
    let text = writer.node(expression.root()).text.to_string();
    Ok(to_json(&ExpressionJson { alphabet: expression.alphabet().names(), text }))
}

fn grammar_json(grammar: &Grammar) -> String {
    let names = |side: &[Symbol]| side.iter().map(|&symbol| grammar.name(symbol)).collect();
    to_json(&GrammarJson {
        start: grammar.name(Symbol::Variable(grammar.start())),
        terminals: grammar.alphabet().names(),
        nonterminals: grammar.names(),
        rules: grammar.rules().iter().map(|rule| [names(&rule.left), names(&rule.right)]).collect(),
    })
}
