//! Looks over a grammar that was read, for what its author may not have meant.

use sagittal_core::grammar::{Grammar, Shortest, VariableId, reachable};

use super::lexer::TokenKind;
use super::parser::Syntax;
use super::symbols::is_capital;
use crate::lines::is_long;
use crate::note::GrammarNote;
use crate::setting::SymbolMode;

/// Returns a note on the first word that another mode would cut differently.
pub(super) fn doubtful_word(
    syntax: &Syntax,
    grammar: &Grammar,
    mode: SymbolMode,
    detected_mode: SymbolMode,
) -> Option<GrammarNote> {
    let is_terminal = |word: &String| grammar.alphabet().find(word).is_some();
    let is_variable = |word: &String| grammar.names().contains(word);
    let has_capital = |word: &String| word.contains(char::is_uppercase);
    let mut long_words = syntax.right_words().filter(|word| is_long(word));

    if mode == SymbolMode::Words {
        let whole = long_words.find(|word| is_terminal(word))?;
        return Some(GrammarNote::WholeWord(whole.clone()));
    }
    if let Some(run) = capital_run(syntax, grammar) {
        return Some(GrammarNote::CapitalRun(run.clone()));
    }
    // Read as a whole word, `aSb` would lose its non-terminal: nobody means that.
    let embeds_variable = |word: &String| has_capital(word) && !is_variable(word) && !is_terminal(word);
    if mode == SymbolMode::Compact && detected_mode == SymbolMode::Compact && syntax.right_words().any(embeds_variable)
    {
        return None;
    }
    let could_be_whole = |word: &String| mode == SymbolMode::Characters || !has_capital(word);
    let split = long_words.find(|word| could_be_whole(word) && !is_variable(word))?;
    Some(GrammarNote::SplitWord(split.clone()))
}

/// Returns the first long terminal that begins with a capital, unless its author put it in quotes.
fn capital_run<'a>(syntax: &Syntax, grammar: &'a Grammar) -> Option<&'a String> {
    let run = grammar.alphabet().names().iter().find(|name| is_long(name) && name.starts_with(char::is_uppercase))?;
    let is_quoted = syntax.right_tokens().any(|token| token.kind == TokenKind::Quoted && token.text == *run);
    if is_quoted { None } else { Some(run) }
}

/// Returns a note on the first capital that is a terminal without being in quotes.
pub(super) fn capital_terminal(syntax: &Syntax, grammar: &Grammar) -> Option<GrammarNote> {
    let capital = syntax.right_words().find(|word| is_capital(word) && grammar.alphabet().find(word).is_some())?;
    Some(GrammarNote::CapitalTerminal(capital.clone()))
}

/// Returns notes on the non-terminals that have no rule and, in a context-free grammar, on those that derive no word or
/// that the axiom does not lead to.
pub(super) fn useless_variables(grammar: &Grammar) -> Vec<GrammarNote> {
    let mut has_rule = vec![false; grammar.names().len()];
    for rule in grammar.rules() {
        for variable in rule.left.iter().filter_map(|symbol| symbol.variable()) {
            has_rule[variable.index()] = true;
        }
    }
    let mut notes = Vec::new();
    if let Some(names) = names_where(grammar, &|variable| !has_rule[variable.index()]) {
        notes.push(GrammarNote::NoRule(names));
    }
    if !grammar.is_context_free() {
        return notes;
    }

    let shortest = Shortest::of(grammar);
    if let Some(names) =
        names_where(grammar, &|variable| has_rule[variable.index()] && shortest.rule(variable).is_none())
    {
        notes.push(GrammarNote::Unproductive(names));
    }
    let mut is_reached = vec![false; grammar.names().len()];
    for (variable, _) in reachable(grammar, &|_| true) {
        is_reached[variable.index()] = true;
    }
    if let Some(names) = names_where(grammar, &|variable| !is_reached[variable.index()]) {
        notes.push(GrammarNote::Unreachable(names));
    }
    notes
}

/// Returns the names of the non-terminals that meet a condition, if any does.
fn names_where(grammar: &Grammar, condition: &dyn Fn(VariableId) -> bool) -> Option<Vec<String>> {
    let variables = grammar.variables().filter(|&variable| condition(variable));
    let names: Vec<_> = variables.map(|variable| grammar.names()[variable.index()].clone()).collect();
    if names.is_empty() { None } else { Some(names) }
}
