use sagittal_core::automaton::Automaton;
use sagittal_core::grammar::Grammar;
use sagittal_core::regex::{Expression, System};
use sagittal_scene::Settings;

use crate::context::Context;
use crate::error::{Error, Fault};
use crate::expression::Notation;
use crate::note::Note;
use crate::{automaton, detect, equations, expression, grammar, reading, table};

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Value {
    Expression(Expression),
    Automaton(Automaton),
    Grammar(Grammar),
}

/// A text as it was read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Input {
    pub value: Value,
    /// The equations that the automaton was made from, when that is what was typed.
    pub system: Option<System>,
    /// The text is an automaton in lines such as `p -a-> q`, which can be edited in place.
    pub is_transition_list: bool,
    pub notation: Notation,
    pub notes: Vec<Note>,
    /// What detection chose, or would have chosen, for each setting that bears on this text.
    pub detected: Settings,
}

/// Reads anything that can be typed. The [`reading`] settings overrule detection.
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

/// The readers that a program can do without. [`read_with`] is handed them and does not name them, so the linker drops
/// those that no caller names either.
struct OptionalReaders {
    table: Reader,
    equations: Reader,
    grammar: Reader,
}

/// The part of an [`Input`] that depends on the reader.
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
    let kind = context.choose(reading::KIND, detect::kind(text));
    let reader = match kind {
        reading::TABLE => readers.table,
        reading::EQUATIONS => readers.equations,
        reading::GRAMMAR => readers.grammar,
        reading::AUTOMATON => read_automaton,
        _ => read_expression,
    };
    let Parsed { value, system, notation } = reader(text, &mut context)?;
    if kind != reading::TABLE && detect::is_bare_transitions(text) {
        context.note(match value {
            Value::Automaton(_) => Note::CouldBeExpression,
            Value::Expression(_) | Value::Grammar(_) => Note::CouldBeAutomaton,
        });
    }
    Ok(Input {
        value,
        system,
        is_transition_list: kind == reading::AUTOMATON,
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
    Err(Fault::Deferred.at(0..0))
}
