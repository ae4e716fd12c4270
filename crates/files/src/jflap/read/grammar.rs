//! Reads JFLAP's grammars.
//!
//! ```text
//! <production><left>S</left><right>aSb</right></production>
//! ```
//!
//! Up to version 7 each character is a symbol, the capitals are the non-terminals, and no axiom is stored. Version 8
//! has `<lhs>` and `<rhs>`, stores its axiom, and declares its symbols, which may be long.

use std::collections::BTreeSet;

use roxmltree::Node;
use sagittal_core::grammar::{Grammar, Rule, Symbol, VariableId};
use sagittal_core::{Alphabet, Limit};
use sagittal_formats::{grammar, reading, word};
use sagittal_scene::Document;

use crate::choice::{AXIOM, CAPITAL_S, EMPTY, FIRST};
use crate::content::document_of_kind;
use crate::error::{Error, Fault};
use crate::guesses::Guesses;
use crate::jflap::xml::{blame, child, descendants, in_structure, own_text};
use crate::label::{Word, is_lambda, only_char, spelt_out};
use crate::note::Note;

/// Holds the symbols that a file of version 8 declares. An older file declares none.
struct Declarations {
    variables: BTreeSet<String>,
    terminals: BTreeSet<String>,
    all: Alphabet,
}

impl Declarations {
    fn read(structure: Node) -> Declarations {
        let declared = |list| -> BTreeSet<String> {
            in_structure(structure, list, "symbol").into_iter().map(own_text).filter(|name| !name.is_empty()).collect()
        };
        let variables = declared("variable_alph");
        let terminals = declared("terminal_alph");
        let all = Alphabet::new(variables.iter().chain(&terminals));
        Declarations { variables, terminals, all }
    }

    fn is_variable(&self, name: &str) -> bool {
        let is_capital = only_char(name).is_some_and(char::is_uppercase) && !is_lambda(name);
        self.variables.contains(name) || (is_capital && !self.terminals.contains(name))
    }
}

/// A production is a rule whose symbols are still names. Its left side has a non-terminal.
struct Production {
    left: Word,
    right: Word,
}

pub(super) fn read(structure: Node, guesses: &mut Guesses) -> Result<Document, Error> {
    let declarations = Declarations::read(structure);
    let productions = read_productions(structure, &declarations, guesses)?;
    let mut stored_axioms = in_structure(structure, "start_var", "value").into_iter().map(own_text);
    let axiom = match stored_axioms.find(|name| declarations.is_variable(name)) {
        Some(axiom) => axiom,
        None => guess_axiom(&productions, &declarations, guesses),
    };
    let text = grammar::write(&assemble(&productions, &axiom, &declarations)?);
    let mut document = document_of_kind(&text, reading::GRAMMAR);
    record_detected_settings(&mut document);
    Ok(document)
}

/// Writes down how the text is read, so that better detection never changes its meaning. Only the reader can tell which
/// settings bear on a text. If it refuses this one, there are none to record.
fn record_detected_settings(document: &mut Document) {
    if let Ok(input) = sagittal_formats::read(&document.input, &document.settings) {
        for (key, value) in input.detected {
            document.settings.entry(key).or_insert(value);
        }
    }
}

fn read_productions(
    structure: Node,
    declarations: &Declarations,
    guesses: &mut Guesses,
) -> Result<Vec<Production>, Error> {
    let mut productions = Vec::new();
    for node in descendants(structure, "production") {
        let mut side = |name_in_version_7, name_in_version_8| {
            let element = child(node, name_in_version_7).or(child(node, name_in_version_8));
            let text = element.map_or_else(String::new, own_text);
            read_side(&text, &declarations.all, guesses).map_err(|fault| blame(fault, node))
        };
        let left = side("left", "lhs")?;
        let right = side("right", "rhs")?;
        if left.is_empty() && right.is_empty() {
            continue;
        }
        if !left.iter().any(|name| declarations.is_variable(name)) {
            return Err(blame(Fault::NoVariable, node));
        }
        productions.push(Production { left, right });
        Limit::Rules.check(productions.len())?;
    }
    Ok(productions)
}

/// Cuts a side into the declared symbols or, where none is declared, into characters.
fn read_side(text: &str, declared: &Alphabet, guesses: &mut Guesses) -> Result<Word, Fault> {
    if !declared.is_empty() {
        return word::read(text, declared).map_err(|error| {
            if let sagittal_formats::Fault::Limit(limit) = error.fault {
                Fault::Limit(limit)
            } else {
                Fault::Malformed("JFLAP")
            }
        });
    }
    let mut symbols = spelt_out(text);
    symbols.retain(|name| !name.trim().is_empty() || guesses.space_is_letter(EMPTY));
    symbols.retain(|name| !(is_lambda(name) && guesses.lambda_is_empty(name)));
    Ok(symbols)
}

/// Returns the axiom of a grammar that stores none. JFLAP takes the first left side, but people who reorder their rules
/// still mean `S`.
fn guess_axiom(productions: &[Production], declarations: &Declarations, guesses: &mut Guesses) -> String {
    let mut heads = productions.iter().filter_map(|rule| rule.left.iter().find(|name| declarations.is_variable(name)));
    let Some(first) = heads.next() else { return CAPITAL_S.to_owned() };
    if first == CAPITAL_S || !heads.any(|name| name == CAPITAL_S) {
        return first.clone();
    }
    let is_first = guesses.chosen_or(AXIOM, FIRST) == FIRST;
    let taken = if is_first { first.clone() } else { CAPITAL_S.to_owned() };
    guesses.note(Note::Axiom { taken: taken.clone(), is_first });
    taken
}

fn assemble(productions: &[Production], axiom: &String, declarations: &Declarations) -> Result<Grammar, Error> {
    let used = || productions.iter().flat_map(|rule| rule.left.iter().chain(&rule.right));
    let terminals = Alphabet::new(used().chain(&declarations.terminals).filter(|name| !declarations.is_variable(name)));
    let variables = Alphabet::new(used().filter(|name| declarations.is_variable(name)).chain([axiom]));
    if terminals.names().iter().chain(variables.names()).any(|name| name.contains(char::is_control)) {
        return Err(Fault::ControlCharacter.into());
    }
    let variable = |name: &str| {
        let rank =
            variables.find(name).expect("the axiom, and each symbol that is no terminal, is among the variables");
        VariableId::new(rank.index())
    };
    let symbol = |name: &String| match terminals.find(name) {
        Some(letter) => Symbol::Terminal(letter),
        None => Symbol::Variable(variable(name)),
    };
    let side = |names: &Word| names.iter().map(symbol).collect();
    let rules = productions.iter().map(|rule| Rule { left: side(&rule.left), right: side(&rule.right) }).collect();
    Ok(Grammar::new(terminals.clone(), typable_names(variables.names()), variable(axiom), rules)?)
}

/// Returns distinct names that can be typed. Version 8 puts long non-terminals in brackets, which are no part of their
/// names.
fn typable_names(names: &[String]) -> Vec<String> {
    let mut typable = Vec::new();
    let mut taken = BTreeSet::new();
    for (index, name) in names.iter().enumerate() {
        let mut name: String = name.chars().filter(|&c| c.is_alphanumeric() || c == '\'').collect();
        if !name.starts_with(char::is_alphabetic) {
            name.insert(0, 'N');
        }
        while !taken.insert(name.clone()) {
            name += &index.to_string();
        }
        typable.push(name);
    }
    typable
}
