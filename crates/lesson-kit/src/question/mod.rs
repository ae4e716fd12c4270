//! A step as a question. A lesson says what is asked and how to judge it; a session poses it and gives the help.

mod sets;

use sagittal_core::StateId;
use sagittal_formats::Error;
use sagittal_scene::{Action, Phrase, Text};

pub use self::sets::{StateSetQuestion, find_shown_state, find_state, judge_set, read_set, typable};
use crate::figure::Figure;

/// A question asks for what the next step will show.
pub struct Question<'a> {
    /// This is the question itself.
    pub prompt: Text,
    /// The placeholder stands in the answer box while it is empty.
    pub placeholder: Phrase,
    /// The hint follows "Hint:", so it starts in lower case.
    pub hint: Text,
    /// The solution follows "The answer is". The judge must accept it as it is written.
    pub solution: Text,
    /// This function judges the text of an answer.
    pub judge: Box<dyn Fn(&str) -> Judgement + 'a>,
    /// This is set when the answer can be given by clicking states.
    pub picking: Option<Picking<'a>>,
    /// This row of the scene's table is brought into view, since the question is about it.
    pub row: Option<usize>,
}

/// This says how a figure looks while its states are clicked to answer.
pub struct Picking<'a> {
    /// The states of this figure can be clicked.
    pub figure: &'a Figure,
    /// The question is about these states, so they are filled.
    pub marked: Vec<StateId>,
    /// This replaces the figure's title, where that names something of the step before.
    pub title: Option<Text>,
}

/// A right answer may come with something to do before going on, such as recording the student's choice.
pub type Judgement = Result<Option<Action>, Objection>;

/// An objection says why an answer is not accepted. Only a wrong answer costs a try.
pub enum Objection {
    /// The answer is wrong, for this reason.
    Wrong(Text),
    /// The answer cannot be judged, for this reason.
    Slip(Text),
    /// The answer cannot be read.
    Misread {
        /// This is the text that the reader was given.
        text: String,
        /// This is the mistake, with its place in that text.
        error: Error,
    },
}

impl From<Text> for Objection {
    fn from(cause: Text) -> Objection {
        Objection::Slip(cause)
    }
}
