use sagittal_core::Limit;

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Error {
    pub fault: Fault,
    /// From 1. `None` when no line is to blame.
    pub line: Option<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    Empty,
    Limit(Limit),
    /// The file is within the size limit, but what it holds is not once written as typed text.
    TooLargeAsText,
    /// A [`choice`](crate::choice) has a value that means nothing.
    Choice(&'static str),
    NotText,
    /// Damaged Unicode, or two encodings in one file.
    Encoding,
    /// A known format that is not read, by name.
    Foreign(&'static str),
    /// The syntax of this format is broken.
    Malformed(&'static str),
    /// The file, of this format, stops too soon.
    Cut(&'static str),
    /// XML with a DTD, whose entities could unpack to anything.
    Doctype,
    /// Well-formed XML or JSON from some other program.
    Unknown(&'static str),
    Machine(Machine),
    /// The name of an element or a field that must be there.
    Missing(&'static str),
    /// The id that a transition names.
    NoSuchState(String),
    /// The id that two states have.
    SameId(String),
    ControlCharacter,
    Undirected,
    /// A left side of terminals only.
    NoVariable,
    /// A file of ours, of this later version.
    Newer(u64),
}

/// What other programs draw that is not a finite automaton.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Machine {
    Pushdown,
    Turing,
    Mealy,
    Moore,
    LSystem,
    PumpingLemma,
    /// As the file calls it.
    Other(String),
}

impl Machine {
    pub(crate) fn named(name: &str) -> Machine {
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

    pub(crate) fn at(self, text: &str, offset: usize) -> Error {
        self.on_line(text.bytes().take(offset).filter(|&byte| byte == b'\n').count() + 1)
    }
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
