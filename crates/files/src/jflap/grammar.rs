//! JFLAP's grammars. Up to version 7 each character is a symbol, and the capitals are the non-terminals.

use std::collections::BTreeSet;

use roxmltree::Node;
use sagittal_core::grammar::{Grammar, Rule, Symbol, VariableId};
use sagittal_core::{Alphabet, Limit};
use sagittal_formats::{grammar, reading, word};
use sagittal_scene::Document;

use super::obstacle::{Obstacle, one_character};
use super::xml::{blame, child, content, element, in_part, named};
use crate::choice::{AXIOM, CAPITAL_S, FIRST};
use crate::content::typed;
use crate::error::{Error, Fault};
use crate::guesses::Guesses;
use crate::label::{Word, is_lambda, single, spelt_out};
use crate::note::Note;

pub(super) fn read(root: Node, guesses: &mut Guesses) -> Result<Document, Error> {
    let declared = |part| in_part(root, part, "symbol").map(content).filter(|name| !name.is_empty());
    let variables: BTreeSet<String> = declared("variable_alph").collect();
    let terminals: BTreeSet<String> = declared("terminal_alph").collect();
    let known = Alphabet::new(variables.iter().chain(&terminals));
    let is_variable = |name: &str| variables.contains(name) || (!terminals.contains(name) && is_capital(name));

    let mut sides = Vec::new();
    for production in named(root, "production") {
        let mut side = |old, new| {
            let text = child(production, old).or(child(production, new)).map(content).unwrap_or_default();
            symbols(&text, &known, guesses).map_err(|fault| blame(fault, production))
        };
        match (side("left", "lhs")?, side("right", "rhs")?) {
            (left, right) if left.is_empty() && right.is_empty() => {}
            (left, right) if left.iter().any(|name| is_variable(name)) => sides.push((left, right)),
            _ => return Err(blame(Fault::NoVariable, production)),
        }
        Limit::Rules.check(sides.len())?;
    }
    let heads: Vec<_> = sides.iter().filter_map(|(left, _)| left.iter().find(|name| is_variable(name))).collect();
    let stored = in_part(root, "start_var", "value").map(content).find(|name| is_variable(name));
    let axiom = stored.unwrap_or_else(|| guess_axiom(&heads, guesses));

    let all = || sides.iter().flat_map(|(left, right)| left.iter().chain(right));
    let alphabet = Alphabet::new(all().chain(&terminals).filter(|name| !is_variable(name)));
    let names = Alphabet::new(all().filter(|name| is_variable(name)).chain([&axiom]));
    if alphabet.names().iter().chain(names.names()).any(|name| name.contains(char::is_control)) {
        return Err(Fault::ControlCharacter.into());
    }
    let variable = |name: &str| VariableId::new(names.find(name).unwrap_or_default().index());
    let symbol = |name: &String| alphabet.find(name).map_or_else(|| Symbol::Variable(variable(name)), Symbol::Terminal);
    let side = |side: &Word| side.iter().map(symbol).collect();
    let rules = sides.iter().map(|(left, right)| Rule { left: side(left), right: side(right) }).collect();
    let text = grammar::write(&Grammar::new(alphabet.clone(), typable(names.names()), variable(&axiom), rules)?);
    let mut document = typed(&text, reading::GRAMMAR);
    let detected = sagittal_formats::read(&text, &document.settings).map(|input| input.detected);
    document.settings = detected.unwrap_or_default().into_iter().chain(document.settings).collect();
    Ok(document)
}

fn is_capital(name: &str) -> bool {
    single(name).is_some_and(char::is_uppercase) && !is_lambda(name)
}

/// Version 8 declares its symbols, which may be long.
fn symbols(side: &str, known: &Alphabet, guesses: &mut Guesses) -> Result<Word, Fault> {
    if !known.is_empty() {
        return word::read(side, known).map_err(|error| match error.fault {
            sagittal_formats::Fault::Limit(limit) => Fault::Limit(limit),
            _ => Fault::Malformed("JFLAP"),
        });
    }
    let mut symbols = spelt_out(side);
    symbols.retain(|name| if name.trim().is_empty() { guesses.space_is_letter(false) } else { true });
    symbols.retain(|name| !(is_lambda(name) && guesses.lambda_is_empty(name)));
    Ok(symbols)
}

/// JFLAP takes the first left side, but people who reorder their rules still mean `S`.
fn guess_axiom(heads: &[&String], guesses: &mut Guesses) -> String {
    let first = heads.first().map_or(CAPITAL_S, |name| name.as_str());
    if first == CAPITAL_S || !heads.iter().any(|name| *name == CAPITAL_S) {
        return first.to_owned();
    }
    let is_first = guesses.is(AXIOM, FIRST, true);
    let taken = if is_first { first } else { CAPITAL_S }.to_owned();
    guesses.note(Note::Axiom { taken: taken.clone(), is_first });
    taken
}

/// Version 8 puts long non-terminals in brackets, which are no part of their names.
fn typable(names: &[String]) -> Vec<String> {
    let mut taken = BTreeSet::new();
    let name = |(index, name): (usize, &String)| {
        let mut name: String = name.chars().filter(|&c| c.is_alphanumeric() || c == '\'').collect();
        if !name.starts_with(char::is_alphabetic) {
            name.insert(0, 'N');
        }
        while !taken.insert(name.clone()) {
            name += &index.to_string();
        }
        name
    };
    names.iter().enumerate().map(name).collect()
}

/// The axiom's rules come first, which is how JFLAP knows it.
pub(super) fn write(grammar: &Grammar) -> Result<Vec<String>, Obstacle> {
    let capitals = capitals(grammar).ok_or(Obstacle::TooManyNonTerminals)?;
    let character = |&symbol: &Symbol| match (symbol, grammar.name(symbol)) {
        (Symbol::Variable(variable), _) => Ok(capitals[variable.index()]),
        (_, name) => match one_character(name)? {
            sign if sign.is_uppercase() || sign.is_whitespace() || is_lambda(name) => {
                Err(Obstacle::Reserved(name.to_owned()))
            }
            sign => Ok(sign),
        },
    };
    let side = |name, side: &[Symbol]| {
        side.iter().map(character).collect::<Result<String, _>>().map(|text| element(name, &text))
    };
    let (of_axiom, others): (Vec<_>, Vec<_>) =
        grammar.rules().iter().partition(|rule| rule.left == [Symbol::Variable(grammar.start())]);
    if of_axiom.is_empty() {
        return Err(Obstacle::EmptySet);
    }
    let production = |rule: &Rule| {
        Ok(format!("<production>{}{}</production>", side("left", &rule.left)?, side("right", &rule.right)?))
    };
    of_axiom.into_iter().chain(others).map(production).collect()
}

/// The non-terminals that are not a capital already, each with the one that it gets.
pub(super) fn renaming(grammar: &Grammar) -> Option<Vec<(String, char)>> {
    let pairs = grammar.names().iter().cloned().zip(capitals(grammar)?);
    Some(pairs.filter(|(name, capital)| single(name) != Some(*capital)).collect::<Vec<_>>())
        .filter(|pairs| !pairs.is_empty())
}

/// A capital for each non-terminal: itself, or its initial if that is free, or the last that is.
fn capitals(grammar: &Grammar) -> Option<Vec<char>> {
    let own = |name: &String| single(name).filter(char::is_ascii_uppercase);
    let mut free: BTreeSet<char> = ('A'..='Z').collect();
    grammar.names().iter().filter_map(own).for_each(|capital| _ = free.remove(&capital));
    let capital = |name: &String| {
        let initial = name.chars().next().map(|first| first.to_ascii_uppercase());
        own(name).or_else(|| free.take(&initial?)).or_else(|| free.pop_last())
    };
    grammar.names().iter().map(capital).collect()
}
