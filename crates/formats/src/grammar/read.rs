//! Reads a grammar: rules such as `S → aSb | ε`, with an optional `start:` and `alphabet:` line.
//!
//! Whether `id` is one symbol or two shows only in the grammar as a whole. So the text is first parsed into rules of
//! tokens. A mode is then chosen for all of them, the tokens are cut into named symbols, and the names are numbered.

use std::collections::BTreeMap;

use sagittal_core::grammar::{Grammar, Rule, Symbol, VariableId};
use sagittal_core::{Alphabet, Limit};

use super::parser::{self, Syntax};
use super::symbols::{NamedSymbol, Splitter, detect_mode};
use super::{lexer, notes};
use crate::context::Context;
use crate::error::{Error, GrammarFault};
use crate::lines::Piece;
use crate::normalize::{Dialect, normalize};
use crate::note::{GrammarNote, Note};
use crate::setting::SymbolMode;
use crate::word;

/// Holds a left side and its alternatives, cut into symbols.
struct NamedGroup {
    left: Vec<NamedSymbol>,
    alternatives: Vec<Vec<NamedSymbol>>,
}

pub(crate) fn read(text: &str, context: &mut Context) -> Result<Grammar, Error> {
    let normalized = normalize(text, Dialect::Grammar);
    parse(&normalized.text, context).map_err(|error| normalized.relocate_error(error))
}

/// Reads a string of the grammar's own symbols, run together or spaced. Where several names fit, the longest is taken.
/// A name that the grammar does not have is returned as an `Err`, in its place.
pub fn read_symbols(text: &str, grammar: &Grammar) -> Result<Vec<Result<Symbol, String>>, Error> {
    let all_names = Alphabet::new(grammar.names().iter().chain(grammar.alphabet().names()).cloned());
    let names = word::read(&text.replace(['′', '’'], "'"), &all_names)?;
    Ok(names.into_iter().map(|name| find_symbol(grammar, &name).ok_or(name)).collect())
}

fn find_symbol(grammar: &Grammar, name: &str) -> Option<Symbol> {
    if let Some(letter) = grammar.alphabet().find(name) {
        return Some(Symbol::Terminal(letter));
    }
    let index = grammar.names().iter().position(|known| known == name)?;
    Some(Symbol::Variable(VariableId::new(index)))
}

fn parse(text: &str, context: &mut Context) -> Result<Grammar, Error> {
    let syntax = parser::parse(text, context)?;
    let detected_mode = detect_mode(&syntax);
    let mode = context.choose(detected_mode);
    if mode != SymbolMode::Words {
        // One token may be about to become a great many symbols.
        Limit::GrammarSize.check(syntax.right_words().map(|word| word.matches(char::is_alphabetic).count()).sum())?;
    }
    let splitter = Splitter::new(&syntax, mode);
    let groups = split_groups(&syntax, &splitter)?;
    let grammar = assemble(&syntax, &splitter, &groups, context)?;

    let mut notes = Vec::new();
    if grammar.rules().len() < syntax.alternatives().count() {
        notes.push(GrammarNote::RepeatedRule);
    }
    notes.extend(notes::doubtful_word(&syntax, &grammar, mode, detected_mode));
    notes.extend(notes::capital_terminal(&syntax, &grammar));
    notes.extend(notes::useless_variables(&grammar));
    for note in notes {
        context.note(Note::Grammar(note));
    }
    Ok(grammar)
}

fn split_groups(syntax: &Syntax, splitter: &Splitter) -> Result<Vec<NamedGroup>, Error> {
    let mut groups = Vec::new();
    for group in &syntax.groups {
        let left = splitter.split(&group.left);
        if !left.iter().any(|symbol| symbol.is_variable) {
            return Err(GrammarFault::NoVariable.at(group.left_span.clone()));
        }
        let alternatives = group.alternatives.iter().map(|right| splitter.split(right)).collect();
        groups.push(NamedGroup { left, alternatives });
    }
    Ok(groups)
}

fn assemble(
    syntax: &Syntax,
    splitter: &Splitter,
    groups: &[NamedGroup],
    context: &mut Context,
) -> Result<Grammar, Error> {
    let table = SymbolTable::new(groups, &syntax.declared_letters);
    let names = table.distinct_variable_names(context);
    let start = match syntax.axiom {
        Some(axiom) => read_axiom(axiom, splitter, &table)?,
        None => VariableId::new(0),
    };
    // A left side is copied for each of its alternatives, so the size is checked first.
    Limit::GrammarSize
        .check(groups.iter().map(|group| group.left.len().saturating_mul(group.alternatives.len())).sum())?;
    let mut rules = Vec::new();
    for group in groups {
        for right in &group.alternatives {
            rules.push(Rule { left: table.symbols(&group.left), right: table.symbols(right) });
        }
    }
    Ok(Grammar::new(table.alphabet, names, start, rules)?)
}

fn read_axiom(axiom: Piece, splitter: &Splitter, table: &SymbolTable) -> Result<VariableId, Error> {
    if let [only] = &splitter.split(&lexer::tokens(axiom)?)[..]
        && let Some(&index) = table.variable_indices.get(only.name.as_str())
    {
        return Ok(VariableId::new(index));
    }
    Err(GrammarFault::Axiom.at(axiom.span()))
}

/// The table numbers the symbols of a grammar.
struct SymbolTable<'a> {
    alphabet: Alphabet,
    /// The non-terminals are in the order of their first mention, with all left sides before any right side.
    variable_names: Vec<&'a str>,
    variable_indices: BTreeMap<&'a str, usize>,
}

impl<'a> SymbolTable<'a> {
    fn new(groups: &'a [NamedGroup], declared_letters: &[String]) -> SymbolTable<'a> {
        let on_the_left = groups.iter().flat_map(|group| &group.left);
        let on_the_right = groups.iter().flat_map(|group| &group.alternatives).flatten();
        let mut letters = declared_letters.to_vec();
        let mut variable_names = Vec::new();
        let mut variable_indices = BTreeMap::new();
        for symbol in on_the_left.chain(on_the_right) {
            let name = symbol.name.as_str();
            if !symbol.is_variable {
                letters.push(name.to_owned());
            } else if !variable_indices.contains_key(name) {
                variable_indices.insert(name, variable_names.len());
                variable_names.push(name);
            }
        }
        SymbolTable { alphabet: Alphabet::new(letters), variable_names, variable_indices }
    }

    /// Returns the names of the non-terminals, with primes added to any that a terminal has too.
    fn distinct_variable_names(&self, context: &mut Context) -> Vec<String> {
        let is_letter = |name: &str| self.alphabet.find(name).is_some();
        let mut names: Vec<String> = self.variable_names.iter().map(|&name| name.to_owned()).collect();
        for index in 0..names.len() {
            if !is_letter(&names[index]) {
                continue;
            }
            let mut primed = format!("{}'", names[index]);
            while is_letter(&primed) || names.contains(&primed) {
                primed.push('\'');
            }
            context.note(Note::Grammar(GrammarNote::Renamed(primed.clone())));
            names[index] = primed;
        }
        names
    }

    /// Numbers a side of one of the groups that the table was made from.
    fn symbols(&self, side: &[NamedSymbol]) -> Vec<Symbol> {
        side.iter().map(|symbol| self.symbol(symbol)).collect()
    }

    fn symbol(&self, symbol: &NamedSymbol) -> Symbol {
        if symbol.is_variable {
            Symbol::Variable(VariableId::new(self.variable_indices[symbol.name.as_str()]))
        } else {
            Symbol::Terminal(self.alphabet.find(&symbol.name).expect("the alphabet has every terminal of the groups"))
        }
    }
}
