//! What an operation is given to work from.

use sagittal_core::Progress;
use sagittal_core::automaton::Automaton;
use sagittal_core::grammar::Grammar;
use sagittal_core::regex::Expression;
use sagittal_scene::{Placement, Settings};

use crate::answer::Word;
use crate::argument::Argument;
use crate::figure::Figure;
use crate::outcome::Outcome;
use crate::refusal::Refusal;
use crate::requirement::Requirement;

/// A lesson may depend on nothing but its job, since it is kept for as long as the job would be the same.
pub struct Job<'a> {
    /// The operand meets the operation's requirement.
    pub operand: &'a Outcome,
    /// This is the value that the user typed or drew, at the head of the chain.
    pub input: &'a Outcome,
    /// So many operations led from the input to the operand, conversions included.
    pub earlier_operations: usize,
    /// This key names the result's figure among the placements of a link. No other operation of the chain has it.
    pub figure_key: &'a str,
    /// These are the settings that the operation's arguments own.
    pub arguments: &'a Settings,
    /// Long work reports to this function.
    pub progress: Progress<'a>,
    /// This function brings another value to a requirement, by the conversions that a chain would put in.
    pub convert: &'a dyn Fn(Outcome, Requirement) -> Result<Outcome, Refusal>,
}

impl Job<'_> {
    /// Returns the operand of an operation that requires an automaton. It panics for any other operation.
    pub fn figure(&self) -> &Figure {
        self.operand.as_figure().expect("the operation requires an automaton")
    }

    /// Returns the operand of an operation that requires an expression. It panics for any other operation.
    pub fn expression(&self) -> &Expression {
        self.operand.as_expression().expect("the operation requires an expression")
    }

    /// Returns the operand of an operation that requires a grammar. It panics for any other operation.
    pub fn grammar(&self) -> &Grammar {
        self.operand.as_grammar().expect("the operation requires a grammar")
    }

    /// Returns the text of an argument, which is empty if it was not given.
    pub fn argument(&self, argument: &Argument) -> &str {
        self.arguments.get(argument.key).map_or("", String::as_str)
    }

    /// Returns the text of an argument for which an empty text is no default.
    pub fn required_argument(&self, argument: &Argument) -> Result<&str, Refusal> {
        self.arguments.get(argument.key).map(String::as_str).ok_or(Refusal::Missing(argument.key))
    }

    /// Reads an argument as a word. Some of its letters may be outside the operand's alphabet.
    pub fn word(&self, argument: &Argument) -> Result<Word, Refusal> {
        sagittal_formats::word::read(self.argument(argument), &self.operand.alphabet())
            .map_err(|error| Refusal::Misread(argument.key, error))
    }

    /// Reads an argument as an input of any kind.
    pub fn read_input(&self, argument: &Argument) -> Result<Outcome, Refusal> {
        let text = self.required_argument(argument)?;
        let input = sagittal_formats::read(text, &argument.reading_settings(self.arguments))
            .map_err(|error| Refusal::Misread(argument.key, error))?;
        Ok(Outcome::of_input(&input, Placement::default()))
    }

    /// Makes the figure of the operation's result, laid out afresh.
    pub fn result(&self, automaton: &Automaton) -> Figure {
        Figure::new(self.figure_key, automaton)
    }

    /// Makes a figure that the lesson shows on the way. Links store its role, so that may never change.
    pub fn auxiliary_figure(&self, role: &str, automaton: &Automaton) -> Figure {
        Figure::new(&format!("{}-{role}", self.figure_key), automaton)
    }
}
