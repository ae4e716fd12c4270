//! The entry points: they detect the kind of a text, and hand it to the reader of that kind.

use sagittal_core::automaton::Automaton;
use sagittal_core::grammar::Grammar;
use sagittal_core::regex::{Expression, System};
use sagittal_scene::Settings;

use crate::context::Context;
use crate::error::{Error, Fault};
use crate::expression::Notation;
use crate::note::Note;
use crate::setting::TextKind;
use crate::{automaton, detect, equations, expression, grammar, table};

/// A value is what a text stands for. Tables and equations both stand for automata.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Value {
    Expression(Expression),
    Automaton(Automaton),
    Grammar(Grammar),
}

/// An input is the value of a text, with the record of how it was read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Input {
    pub value: Value,
    /// Holds the equations that the automaton was made from, when that is what was typed.
    pub system: Option<System>,
    /// The text is an automaton in lines such as `p -a-> q`, which can be edited in place.
    pub is_transition_list: bool,
    pub notation: Notation,
    pub notes: Vec<Note>,
    /// Holds what detection chose, or would have chosen, for each setting that bears on this text.
    pub detected: Settings,
}

/// Reads anything that can be typed. The [`reading`](crate::reading) settings overrule detection.
pub fn read(text: &str, settings: &Settings) -> Result<Input, Error> {
    let readers = OptionalReaders { table: read_table, equations: read_equations, grammar: read_grammar };
    read_with(text, settings, readers)
}

/// Reads expressions and lists of transitions, and gives [`Fault::Deferred`] for any other kind.
/// A program that calls only this one does not carry the other readers.
pub fn read_common(text: &str, settings: &Settings) -> Result<Input, Error> {
    let readers = OptionalReaders { table: defer, equations: defer, grammar: defer };
    read_with(text, settings, readers)
}

type Reader = fn(&str, &mut Context) -> Result<Parsed, Error>;

/// These are the readers that a program can do without. [`read_with`] is handed them and does not name them, so the
/// linker drops them when nothing calls [`read`].
struct OptionalReaders {
    table: Reader,
    equations: Reader,
    grammar: Reader,
}

/// Holds the part of an [`Input`] that a reader returns.
struct Parsed {
    value: Value,
    system: Option<System>,
    notation: Notation,
}

impl From<Value> for Parsed {
    fn from(value: Value) -> Parsed {
        Parsed { value, system: None, notation: Notation::default() }
    }
}

fn read_with(text: &str, settings: &Settings, readers: OptionalReaders) -> Result<Input, Error> {
    let mut context = Context::checked(text, settings)?;
    let kind = context.choose(detect::kind(text));
    let reader = match kind {
        TextKind::Expression => read_expression,
        TextKind::Automaton => read_automaton,
        TextKind::Table => readers.table,
        TextKind::Equations => readers.equations,
        TextKind::Grammar => readers.grammar,
    };
    let Parsed { value, system, notation } = reader(text, &mut context)?;
    if kind != TextKind::Table && detect::is_bare_transitions(text) {
        context.note(match value {
            Value::Automaton(_) => Note::CouldBeExpression,
            Value::Expression(_) | Value::Grammar(_) => Note::CouldBeAutomaton,
        });
    }
    Ok(Input {
        value,
        system,
        is_transition_list: kind == TextKind::Automaton,
        notation,
        notes: context.notes,
        detected: context.detected,
    })
}

fn read_expression(text: &str, context: &mut Context) -> Result<Parsed, Error> {
    let (expression, notation) = expression::read(text, context)?;
    Ok(Parsed { value: Value::Expression(expression), system: None, notation })
}

fn read_automaton(text: &str, context: &mut Context) -> Result<Parsed, Error> {
    Ok(Value::Automaton(automaton::read(text, context)?).into())
}

fn read_table(text: &str, context: &mut Context) -> Result<Parsed, Error> {
    Ok(Value::Automaton(table::read(text, context)?).into())
}

fn read_equations(text: &str, context: &mut Context) -> Result<Parsed, Error> {
    let (system, notation) = equations::read(text, context)?;
    Ok(Parsed { value: Value::Automaton(system.automaton()?), system: Some(system), notation })
}

fn read_grammar(text: &str, context: &mut Context) -> Result<Parsed, Error> {
    Ok(Value::Grammar(grammar::read(text, context)?).into())
}

/// Stands in for a reader that the program does not carry.
fn defer(_text: &str, _context: &mut Context) -> Result<Parsed, Error> {
    Err(Fault::Deferred.without_span())
}
