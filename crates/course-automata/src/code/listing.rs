//! The text of a recogniser, and the pieces of it that are the same in Java and in Python.
//!
//! Letters become string literals and the names of states become comments, so nothing that a user typed can be code.

use sagittal_core::StateId;
use sagittal_core::automaton::Automaton;

/// The style says where a program takes its next state from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum CodeStyle {
    /// The program branches on the state, and then on the letter.
    Branches,
    /// The program looks the state up in a table.
    Table,
}

/// A listing is a program whose lines know what they are about, so that a step can light them.
#[derive(Default)]
pub(super) struct Listing {
    pub(super) lines: Vec<CodeLine>,
}

pub(super) struct CodeLine {
    pub(super) text: String,
    pub(super) subject: Option<Subject>,
}

/// The subject is what a line, or a step, is about.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Subject {
    /// The line holds this state's transitions, or some of them.
    State(StateId),
    /// The line says whether the word is accepted.
    Verdict,
}

/// A branch is a transition as a program has it: the name of its letter, and the number of its target.
pub(super) struct Branch<'a> {
    pub(super) letter: &'a str,
    pub(super) target: usize,
}

impl Listing {
    /// Adds a line that no step lights.
    pub(super) fn line(&mut self, text: impl Into<String>) {
        self.lines.push(CodeLine { text: text.into(), subject: None });
    }

    pub(super) fn state_line(&mut self, state: StateId, text: impl Into<String>) {
        self.lines.push(CodeLine { text: text.into(), subject: Some(Subject::State(state)) });
    }

    pub(super) fn verdict_line(&mut self, text: String) {
        self.lines.push(CodeLine { text, subject: Some(Subject::Verdict) });
    }

    pub(super) fn text(&self) -> String {
        self.lines.iter().map(|line| format!("{}\n", line.text)).collect()
    }
}

/// Tells whether every letter is one Java `char`. A word is then a string, and otherwise a list of letters.
pub(super) fn words_are_strings(automaton: &Automaton) -> bool {
    automaton.alphabet().names().iter().all(|letter| letter.encode_utf16().count() == 1)
}

/// Returns the transitions out of a state of a deterministic automaton.
pub(super) fn branches(automaton: &Automaton, state: StateId) -> Vec<Branch<'_>> {
    let mut branches = Vec::new();
    for transition in automaton.leaving(state) {
        let letter = transition.letter.expect("a deterministic automaton has no ε-move");
        branches.push(Branch { letter: automaton.alphabet().name(letter), target: transition.to.index() });
    }
    branches
}

/// Writes the numbers of a state's targets, parted by commas, with -1 where there is no transition.
pub(super) fn table_row(automaton: &Automaton, state: StateId) -> String {
    let target = |letter| match automaton.targets(state, Some(letter)).next() {
        Some(target) => target.index().to_string(),
        None => "-1".to_owned(),
    };
    automaton.alphabet().letters().map(target).collect::<Vec<_>>().join(", ")
}

/// Writes the letters as string literals, parted by commas.
pub(super) fn letter_literals(automaton: &Automaton) -> String {
    automaton.alphabet().names().iter().map(|letter| literal(letter, '"')).collect::<Vec<_>>().join(", ")
}

/// Writes a state's name after `opening`, or nothing if the name is the state's number in the program.
pub(super) fn name_comment(automaton: &Automaton, state: StateId, opening: &str) -> String {
    // A backslash has to go because Java reads `\u` as an escape even in a comment.
    let name = automaton.name(state).replace(|character: char| character == '\\' || character.is_control(), "?");
    if name == state.index().to_string() { String::new() } else { format!("{opening}{name}") }
}

/// Puts a text between quotes, with escapes that Java and Python read alike.
pub(super) fn literal(text: &str, quote: char) -> String {
    let mut literal = String::from(quote);
    for character in text.chars() {
        if character == '\\' || character == quote {
            literal.push('\\');
            literal.push(character);
        } else if character.is_control() {
            literal += &format!("\\{:03o}", u32::from(character));
        } else {
            literal.push(character);
        }
    }
    literal.push(quote);
    literal
}
