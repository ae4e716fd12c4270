//! Grammars as people copy them from notes: compact, spaced, in BNF or in LaTeX.

mod lexer;
mod rules;
mod symbols;
mod write;

use std::collections::BTreeMap;

use sagittal_core::grammar::{Grammar, Rule, Shortest, Symbol, VariableId, reachable};
use sagittal_core::{Alphabet, Limit};
pub use write::write;

use self::lexer::{Kind, tokens};
use self::rules::Written;
use self::symbols::{Named, Splitter};
use crate::input::Reader;
use crate::lines::{Keyword, Piece, lines};
use crate::reading::{CHARACTERS, COMPACT, SYMBOLS, WORDS};
use crate::{Error, Fault, Note};

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum GrammarFault {
    NotARule,
    NoLeftSide,
    /// A left side of terminals only.
    NoVariable,
    /// `start:` does not name one non-terminal.
    Axiom,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum GrammarNote {
    /// A terminal such as `id`, which could be several symbols.
    WholeWord(String),
    /// Letters such as `id`, read one by one, which could be one symbol.
    SplitWord(String),
    /// Capitals such as `NUM`, read as one terminal.
    CapitalRun(String),
    PlusParts,
    PlusIsTerminal,
    /// A `#` that ends a rule, and could have been meant as a terminal.
    Comment,
    RepeatedRule,
    /// A non-terminal that had a terminal's name, and its new name.
    Renamed(String),
    /// A capital that is a terminal, since it has no rule.
    CapitalTerminal(String),
    NoRule(Vec<String>),
    Unproductive(Vec<String>),
    Unreachable(Vec<String>),
}

/// Whether the text has rules, and nothing that only an automaton has.
pub(crate) fn is_grammar(text: &str) -> bool {
    let mut has_rule = false;
    for line in lines(text) {
        match line.header() {
            Some((Keyword::Alphabet, _)) => {}
            Some(_) if rules::axiom_line(line).is_none() && !line.text.contains("::=") => return false,
            _ if is_transition(line) => return false,
            _ => has_rule = has_rule || is_rule(line),
        }
    }
    has_rule
}

/// `p -a-> q` or `p-a->q`, but not `if-stmt -> …`.
fn is_transition(line: Piece) -> bool {
    let is_dash = |c: char| "-–—−".contains(c);
    let definition = line.unquoted().find(|&(at, _)| line.text[at..].starts_with("::="));
    let Some(head) = line.arrow_head().filter(|head| definition.is_none_or(|(at, _)| at > head.start)) else {
        return false;
    };
    let before = line.text[..head.start].trim_end_matches(is_dash);
    let is_glued = !before.ends_with([' ', '\t', '>']);
    !before.starts_with('|') && before.match_indices(is_dash).any(|(at, _)| is_glued || before[..at].ends_with(' '))
}

/// A lone `p -> q` is more likely a transition that lacks its letter.
fn is_rule(line: Piece) -> bool {
    let has_arrow =
        ["::=", "\\to", "\\rightarrow", "\\longrightarrow", "—>", "−>"].map(|arrow| line.text.contains(arrow));
    let Some(head) = line.arrow_head() else { return has_arrow.contains(&true) };
    let (left, right) = (&line.text[..head.start], line.text[head.end..].trim());
    left.chars().filter(|c| c.is_alphabetic()).count() > 1
        || left.contains(|c: char| c.is_uppercase() || c == '<')
        || right.contains([' ', '|'])
        || right.contains(char::is_uppercase)
}

pub(crate) fn read(text: &str, reader: &mut Reader) -> Result<Grammar, Error> {
    let written = rules::read(text, reader)?;
    let reading = reader.choose(SYMBOLS, if symbols::has_words(&written) { WORDS } else { COMPACT });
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
    let grammar = assemble(&written, &splitter, &lefts, &rights, reader)?;
    if grammar.rules().len() < rights.len() {
        reader.note(Note::Grammar(GrammarNote::RepeatedRule));
    }
    other_reading(&written, &grammar, reading).into_iter().chain(warnings(&grammar, &written)).for_each(|note| {
        reader.note(Note::Grammar(note));
    });
    Ok(grammar)
}

/// Each right side comes with the index of its left side.
fn assemble(
    written: &Written,
    splitter: &Splitter,
    lefts: &[Vec<Named>],
    rights: &[(usize, Vec<Named>)],
    reader: &mut Reader,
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
            reader.note(Note::Grammar(GrammarNote::Renamed(name.clone())));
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
