use std::collections::BTreeMap;

use sagittal_core::grammar::{Grammar, Rule, Shortest, Symbol, VariableId, reachable};
use sagittal_core::{Alphabet, Limit};

use super::lexer::{self, Kind, tokens};
use super::rules::{self, Written};
use super::symbols::{self, Named, Splitter};
use crate::context::Context;
use crate::error::GrammarFault;
use crate::error::{Error, Fault};
use crate::mend::{Dialect, mend};
use crate::note::GrammarNote;
use crate::note::Note;
use crate::reading::{CHARACTERS, COMPACT, SYMBOLS, WORDS};

pub(crate) fn read(text: &str, context: &mut Context) -> Result<Grammar, Error> {
    let mended = mend(text, Dialect::Grammar);
    read_mended(&mended.text, context).map_err(|error| mended.relocate_error(error))
}

fn read_mended(text: &str, context: &mut Context) -> Result<Grammar, Error> {
    let written = rules::read(text, context)?;
    let reading = context.choose(SYMBOLS, if symbols::has_words(&written) { WORDS } else { COMPACT });
    if reading != WORDS {
        let words = written.right_tokens().filter(|token| token.kind == Kind::Word);
        Limit::GrammarSize.check(words.map(|word| word.text.matches(char::is_alphabetic).count()).sum())?;
    }
    let splitter = Splitter::new(&written, reading);
    let (mut lefts, mut rights) = (Vec::new(), Vec::new());
    for group in &written.groups {
        let left = splitter.split(&group.left);
        if !left.iter().any(|symbol| symbol.is_variable) {
            return Err(Fault::Grammar(GrammarFault::NoVariable).at(group.span.clone()));
        }
        rights.extend(group.alternatives.iter().map(|right| (lefts.len(), splitter.split(right))));
        lefts.push(left);
    }
    let grammar = assemble(&written, &splitter, &lefts, &rights, context)?;
    if grammar.rules().len() < rights.len() {
        context.note(Note::Grammar(GrammarNote::RepeatedRule));
    }
    other_reading(&written, &grammar, reading).into_iter().chain(warnings(&grammar, &written)).for_each(|note| {
        context.note(Note::Grammar(note));
    });
    Ok(grammar)
}

/// Each right side comes with the index of its left side.
fn assemble(
    written: &Written,
    splitter: &Splitter,
    lefts: &[Vec<Named>],
    rights: &[(usize, Vec<Named>)],
    context: &mut Context,
) -> Result<Grammar, Error> {
    let all = || lefts.iter().chain(rights.iter().map(|right| &right.1)).flatten();
    let mut letters = written.letters.clone();
    letters.extend(all().filter(|symbol| !symbol.is_variable).map(|symbol| symbol.name.clone()));
    let (alphabet, mut indices, mut names) = (Alphabet::new(letters), BTreeMap::new(), Vec::new());
    for symbol in all().filter(|symbol| symbol.is_variable) {
        indices.entry(symbol.name.as_str()).or_insert_with(|| {
            names.push(symbol.name.clone());
            names.len() - 1
        });
    }
    for index in 0..names.len() {
        let mut name = names[index].clone();
        while alphabet.find(&name).is_some() || (name != names[index] && names.contains(&name)) {
            name.push('\'');
        }
        if name != names[index] {
            context.note(Note::Grammar(GrammarNote::Renamed(name.clone())));
            names[index] = name;
        }
    }
    let symbol = |named: &Named| match named.is_variable {
        true => Symbol::Variable(VariableId::new(indices[named.name.as_str()])),
        false => Symbol::Terminal(alphabet.find(&named.name).unwrap_or_default()),
    };
    let start = match written.axiom {
        None => 0,
        Some(axiom) => match &splitter.split(&tokens(axiom)?)[..] {
            [only] if let Some(&index) = indices.get(only.name.as_str()) => index,
            _ => return Err(Fault::Grammar(GrammarFault::Axiom).at(axiom.span())),
        },
    };
    // A left side is copied for each of its alternatives, so the size is checked first.
    Limit::GrammarSize.check(rights.iter().map(|(left, _)| lefts[*left].len()).sum())?;
    let side = |side: &[Named]| side.iter().map(symbol).collect();
    let rules = rights.iter().map(|(left, right)| Rule { left: side(&lefts[*left]), right: side(right) }).collect();
    Ok(Grammar::new(alphabet, names, VariableId::new(start), rules)?)
}

/// A word that another reading would take differently.
fn other_reading(written: &Written, grammar: &Grammar, reading: &str) -> Option<GrammarNote> {
    let is_long = |name: &&String| name.chars().nth(1).is_some();
    let words = || written.right_tokens().filter(|token| token.kind == Kind::Word).map(|token| &token.text);
    if reading == WORDS {
        let whole = words().filter(is_long).find(|word| grammar.alphabet().find(word).is_some())?;
        return Some(GrammarNote::WholeWord(whole.clone()));
    }
    let is_run = |name: &&String| is_long(name) && name.starts_with(char::is_uppercase);
    let is_quoted =
        |name: &String| written.right_tokens().any(|token| token.kind == Kind::Quoted && token.text == *name);
    if let Some(run) = grammar.alphabet().names().iter().find(is_run).filter(|run| !is_quoted(run)) {
        return Some(GrammarNote::CapitalRun(run.clone()));
    }
    // Read as a whole word, `aSb` would lose its non-terminal: nobody means that.
    if reading == COMPACT && !symbols::has_words(written) && words().any(|word| is_glued(word, grammar)) {
        return None;
    }
    let could_be_whole = |word: &&String| reading == CHARACTERS || !word.contains(char::is_uppercase);
    let split = words().filter(is_long).filter(could_be_whole).find(|word| !grammar.names().contains(word))?;
    Some(GrammarNote::SplitWord(split.clone()))
}

fn is_glued(word: &String, grammar: &Grammar) -> bool {
    word.contains(char::is_uppercase) && !grammar.names().contains(word) && grammar.alphabet().find(word).is_none()
}

fn warnings(grammar: &Grammar, written: &Written) -> Vec<GrammarNote> {
    let is_bare_capital = |token: &&lexer::Token| {
        token.kind == Kind::Word && symbols::is_capital(&token.text) && grammar.alphabet().find(&token.text).is_some()
    };
    let capital = written.right_tokens().find(is_bare_capital);
    let mut notes: Vec<_> = capital.map(|token| GrammarNote::CapitalTerminal(token.text.clone())).into_iter().collect();
    let count = grammar.names().len();
    let (mut has_rule, mut is_reached) = (vec![false; count], vec![false; count]);
    for variable in grammar.rules().iter().flat_map(|rule| &rule.left).filter_map(|symbol| symbol.variable()) {
        has_rule[variable.index()] = true;
    }
    let mut warn = |note: fn(Vec<String>) -> GrammarNote, is_concerned: &dyn Fn(usize) -> bool| {
        let names: Vec<_> = (0..count).filter(|&at| is_concerned(at)).map(|at| grammar.names()[at].clone()).collect();
        notes.extend((!names.is_empty()).then(|| note(names)));
    };
    warn(GrammarNote::NoRule, &|at| !has_rule[at]);
    if grammar.is_context_free() {
        let shortest = Shortest::of(grammar);
        reachable(grammar, &|_| true).iter().for_each(|(variable, _)| is_reached[variable.index()] = true);
        warn(GrammarNote::Unproductive, &|at| has_rule[at] && shortest.rule(VariableId::new(at)).is_none());
        warn(GrammarNote::Unreachable, &|at| !is_reached[at]);
    }
    notes
}

/// A string of the grammar's own symbols, run together or spaced. Where several names fit, the longest is taken.
pub fn read_symbols(text: &str, grammar: &Grammar) -> Result<Vec<Result<Symbol, String>>, Error> {
    let names = Alphabet::new(grammar.names().iter().chain(grammar.alphabet().names()).cloned());
    let symbol = |name: String| {
        let variable = || grammar.names().iter().position(|known| *known == name).map(VariableId::new);
        grammar.alphabet().find(&name).map(Symbol::Terminal).or_else(|| variable().map(Symbol::Variable)).ok_or(name)
    };
    Ok(crate::word::read(&text.replace(['′', '’'], "'"), &names)?.into_iter().map(symbol).collect())
}
