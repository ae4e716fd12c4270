//! Builds an automaton from `keyword:` lines and transitions such as `p -a,b-> q`, which may come in any order.
//!
//! All the lines are parsed first. The states are then numbered, and the transitions added. What looks like a slip,
//! such as a letter that `alphabet:` leaves out, is accepted with a note.

use std::collections::BTreeSet;

use sagittal_core::Limit;
use sagittal_core::automaton::{Automaton, Builder};

use super::statement::{Statement, listed_states, statements, transition_lines};
use crate::context::Context;
use crate::error::Error;
use crate::lines::{Keyword, ListedLetter, Piece, is_long};
use crate::normalize::{Dialect, normalize};
use crate::note::Note;

pub(crate) fn read(text: &str, context: &mut Context) -> Result<Automaton, Error> {
    let normalized = normalize(text, Dialect::Names);
    let statements = statements(&normalized.text).map_err(|error| normalized.relocate_error(error))?;
    let mut builder = Builder::default();
    add_states(&statements, &mut builder, context);
    add_transitions(&statements, &mut builder, context)?;
    let automaton = builder.build();
    Limit::States.check(automaton.state_count())?;
    note_undeclared_state(&statements, &automaton, context);
    note_missing_marks(&automaton, context);
    Ok(automaton)
}

/// Returns the letters of a label such as `a, "b c", 0-9, ε`; `None` is ε.
pub fn read_letters(label: &str) -> Result<Vec<Option<String>>, Error> {
    let normalized = normalize(label, Dialect::Names);
    Piece::whole(&normalized.text).letter_names().map_err(|error| normalized.relocate_error(error))
}

/// Adds the states in the order of the table's rows: as declared, then as their transitions were typed.
fn add_states(statements: &[Statement], builder: &mut Builder, context: &mut Context) {
    let sources = transition_lines(statements).flat_map(|line| &line.sources);
    let targets = transition_lines(statements).flat_map(|line| &line.targets);
    let mut declared_or_connected = BTreeSet::new();
    for name in listed_states(statements, Keyword::States).chain(sources).chain(targets) {
        declared_or_connected.insert(builder.state(&name.text));
    }

    let has_transitions = transition_lines(statements).next().is_some();
    for keyword in [Keyword::Initial, Keyword::Final] {
        for name in listed_states(statements, keyword) {
            let state = builder.state(&name.text);
            if keyword == Keyword::Initial {
                builder.set_initial(state);
            } else {
                builder.set_final(state);
            }
            if has_transitions && !declared_or_connected.contains(&state) {
                context.note(Note::IsolatedState(name.text.clone()));
            }
        }
    }
}

fn add_transitions(statements: &[Statement], builder: &mut Builder, context: &mut Context) -> Result<(), Limit> {
    let declared: BTreeSet<&String> = statements.iter().flat_map(Statement::declared_letters).collect();
    for letter in &declared {
        builder.letter(letter);
    }
    let mut count = 0usize;
    for line in transition_lines(statements) {
        count = count.saturating_add(line.transition_count());
        Limit::Transitions.check(count)?;
        for letter in &line.letters {
            note_odd_letter(letter, &declared, context);
            for source in &line.sources {
                let from = builder.state(&source.text);
                for target in &line.targets {
                    let to = builder.state(&target.text);
                    builder.add(from, letter.name.as_deref(), to);
                }
            }
        }
    }
    Ok(())
}

/// Notes a letter that the declared alphabet lacks or, where none is declared, a long letter without quotes.
fn note_odd_letter(letter: &ListedLetter, declared: &BTreeSet<&String>, context: &mut Context) {
    let Some(name) = &letter.name else { return };
    if declared.is_empty() {
        if !letter.is_quoted && is_long(name) {
            context.note(Note::LongLetter(name.clone()));
        }
    } else if !declared.contains(name) {
        context.note(Note::UndeclaredLetter(name.clone()));
    }
}

fn note_undeclared_state(statements: &[Statement], automaton: &Automaton, context: &mut Context) {
    let declared: BTreeSet<&String> = listed_states(statements, Keyword::States).map(|name| &name.text).collect();
    // The declared states are numbered first, so the next one is the first that is not declared.
    if !declared.is_empty()
        && let Some(name) = automaton.names().get(declared.len())
    {
        context.note(Note::UndeclaredState(name.clone()));
    }
}

/// Notes that an automaton has states, but no initial one or no final one.
pub(crate) fn note_missing_marks(automaton: &Automaton, context: &mut Context) {
    if automaton.state_count() == 0 {
        return;
    }
    if automaton.initial().is_empty() {
        context.note(Note::NoInitialState);
    }
    if automaton.finals().next().is_none() {
        context.note(Note::NoFinalState);
    }
}
