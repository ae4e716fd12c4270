//! Why a file is refused, and on which line.

use sagittal_core::Limit;

/// An error is a fault with its line in the file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Error {
    pub fault: Fault,
    /// Lines count from 1. It is `None` when no line is to blame.
    pub line: Option<usize>,
}

/// A fault says what is wrong with a file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    /// The file holds nothing but white space.
    Empty,
    /// The file, or what it stands for, is too large.
    Limit(Limit),
    /// The file is within the size limit, but what it holds is not once written as typed text.
    TooLargeAsText,
    /// A [`choice`](crate::choice) has a value that means nothing.
    Choice(&'static str),
    /// The file is binary, of no known format.
    NotText,
    /// The file has damaged Unicode, or two encodings.
    Encoding,
    /// The file is of this format, which is known but not read.
    Foreign(&'static str),
    /// The syntax of this format is broken.
    Malformed(&'static str),
    /// The file, of this format, stops too soon.
    Cut(&'static str),
    /// The file is XML with a DTD, whose entities could unpack to anything.
    Doctype,
    /// The file is XML or JSON from some other program.
    Unknown(&'static str),
    /// The file holds something that is not read here, such as a pushdown automaton.
    Machine(Machine),
    /// The element or the field of this name must be there, and is not.
    Missing(&'static str),
    /// A transition names this id, which no state has.
    NoSuchState(String),
    /// Two states have this id.
    SameId(String),
    /// A letter or a symbol holds a control character.
    ControlCharacter,
    /// The edges of a graph have no direction.
    Undirected,
    /// A left side has terminals only.
    NoVariable,
    /// The file is one of ours, of this later version.
    Newer(u64),
}

/// A machine is something that other programs draw and that is not a finite automaton.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Machine {
    Pushdown,
    Turing,
    Mealy,
    Moore,
    LSystem,
    PumpingLemma,
    /// It is none of the others, and this is what the file calls it.
    Other(String),
}

impl Machine {
    /// Returns the machine that JFLAP or Automatarium calls by this type.
    pub(crate) fn of_type(name: &str) -> Machine {
        match name.to_lowercase().as_str() {
            "pda" => Machine::Pushdown,
            "tm" | "turing" | "turingbb" | "block_tm" => Machine::Turing,
            "mealy" | "mealy_machine" => Machine::Mealy,
            "moore" | "moore_machine" => Machine::Moore,
            "lsystem" => Machine::LSystem,
            lemma if lemma.contains("pumping") => Machine::PumpingLemma,
            _ => Machine::Other(name.to_owned()),
        }
    }
}

impl Fault {
    pub(crate) fn on_line(self, line: usize) -> Error {
        Error { fault: self, line: Some(line) }
    }

    /// Returns an error on the line of a text that has the byte at this offset.
    pub(crate) fn at(self, text: impl AsRef<[u8]>, offset: usize) -> Error {
        let line_breaks = text.as_ref().iter().take(offset).filter(|&&byte| byte == b'\n').count();
        self.on_line(line_breaks + 1)
    }
}

/// Checks the size of the typed text that a file stands for.
pub(crate) fn check_size_as_text(bytes: usize) -> Result<(), Fault> {
    Limit::InputSize.check(bytes).map_err(|_| Fault::TooLargeAsText)
}

impl From<Fault> for Error {
    fn from(fault: Fault) -> Error {
        Error { fault, line: None }
    }
}

impl From<Limit> for Error {
    fn from(limit: Limit) -> Error {
        Fault::Limit(limit).into()
    }
}

impl From<serde_json::Error> for Error {
    fn from(error: serde_json::Error) -> Error {
        if error.is_eof() { Fault::Cut("JSON").into() } else { Fault::Malformed("JSON").on_line(error.line()) }
    }
}
