//! Writes a grammar for JFLAP 7, in which each symbol is one character and the capitals are the non-terminals.

use std::collections::BTreeSet;

use sagittal_core::grammar::{Grammar, Symbol};

use crate::jflap::obstacle::{Obstacle, one_character};
use crate::jflap::xml::element;
use crate::label::{is_lambda, only_char};

/// Returns a line for each rule. The axiom's rules come first, which is how JFLAP knows it.
pub(super) fn write(grammar: &Grammar) -> Result<Vec<String>, Obstacle> {
    let capitals = assign_capitals(grammar).ok_or(Obstacle::TooManyNonTerminals)?;
    let axiom = [Symbol::Variable(grammar.start())];
    let (axiom_rules, other_rules): (Vec<_>, Vec<_>) = grammar.rules().iter().partition(|rule| rule.left == axiom);
    if axiom_rules.is_empty() {
        return Err(Obstacle::EmptySet);
    }
    let mut lines = Vec::new();
    for rule in axiom_rules.into_iter().chain(other_rules) {
        let left = write_side(&rule.left, grammar, &capitals)?;
        let right = write_side(&rule.right, grammar, &capitals)?;
        lines.push(format!("<production>{}{}</production>", element("left", &left), element("right", &right)));
    }
    Ok(lines)
}

/// Returns the non-terminals that are not a capital already, each with the one that it gets.
pub(super) fn renamed_variables(grammar: &Grammar) -> Vec<(String, char)> {
    // With too many non-terminals, nothing is written and so nothing is renamed.
    let Some(capitals) = assign_capitals(grammar) else { return Vec::new() };
    let assigned = grammar.names().iter().cloned().zip(capitals);
    assigned.filter(|(name, capital)| only_char(name) != Some(*capital)).collect()
}

fn write_side(symbols: &[Symbol], grammar: &Grammar, capitals: &[char]) -> Result<String, Obstacle> {
    let mut text = String::new();
    for &symbol in symbols {
        text.push(match symbol {
            Symbol::Variable(variable) => capitals[variable.index()],
            Symbol::Terminal(_) => terminal(grammar.name(symbol))?,
        });
    }
    Ok(text)
}

fn terminal(name: &str) -> Result<char, Obstacle> {
    let character = one_character(name)?;
    if character.is_uppercase() || character.is_whitespace() || is_lambda(name) {
        return Err(Obstacle::Reserved(name.to_owned()));
    }
    Ok(character)
}

/// Returns a capital for each non-terminal: itself, or its initial if that is free, or the last that is. Returns `None`
/// if the capitals run out.
fn assign_capitals(grammar: &Grammar) -> Option<Vec<char>> {
    let as_capital = |name: &String| only_char(name).filter(char::is_ascii_uppercase);
    let mut free: BTreeSet<char> = ('A'..='Z').collect();
    for capital in grammar.names().iter().filter_map(as_capital) {
        free.remove(&capital);
    }
    let mut capitals = Vec::new();
    for name in grammar.names() {
        let initial = name.chars().next().map(|first| first.to_ascii_uppercase());
        if let Some(capital) = as_capital(name) {
            capitals.push(capital);
        } else if let Some(initial) = initial
            && free.remove(&initial)
        {
            capitals.push(initial);
        } else {
            capitals.push(free.pop_last()?);
        }
    }
    Some(capitals)
}
