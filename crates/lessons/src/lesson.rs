//! What a lesson is, and what it is given.

use std::cell::RefCell;
use std::rc::Rc;

use sagittal_core::automaton::{Automaton, Moore};
use sagittal_core::grammar::Grammar;
use sagittal_core::regex::Expression;
use sagittal_core::{Alphabet, Progress};
use sagittal_formats::expression::Notation;
use sagittal_scene::{Attention, Chapter, Document, Lang, Scene, Settings, Text};

use crate::answer::{Answer, Word};
use crate::argument::Argument;
use crate::classroom::question::Question;
use crate::figure::{Figure, Plan};
use crate::refusal::Refusal;

/// An algorithm's trace, able to show any of its steps.
pub(crate) trait Lesson {
    fn steps(&self) -> usize;

    /// The first one starts at step 0.
    fn chapters(&self, lang: Lang) -> Vec<Chapter>;

    /// Depends on nothing but its arguments, so that going back shows what was shown.
    fn scene(&self, step: usize, context: &Context) -> Scene;

    fn outcome(&self) -> Outcome;

    fn has_questions(&self) -> bool {
        false
    }

    /// A step as a question, to be asked while the step before is in view.
    fn question<'a>(&'a self, _step: usize, _context: &'a Context) -> Option<Question<'a>> {
        None
    }

    /// The rounds that the JSON output lists.
    fn rounds(&self) -> Option<&Moore> {
        None
    }
}

pub(crate) type Taught = Result<Box<dyn Lesson>, Refusal>;

/// What one link of the chain hands to the next.
#[derive(Clone)]
pub(crate) enum Outcome {
    Expression(Expression),
    Automaton(Figure),
    Grammar(Grammar),
    Answer(Rc<Answer>),
}

impl Outcome {
    pub(crate) fn alphabet(&self) -> Alphabet {
        match self {
            Outcome::Expression(expression) => expression.alphabet().clone(),
            Outcome::Automaton(figure) => figure.alphabet().clone(),
            Outcome::Grammar(grammar) => grammar.alphabet().clone(),
            Outcome::Answer(_) => Alphabet::default(),
        }
    }
}

impl From<Answer> for Outcome {
    fn from(answer: Answer) -> Outcome {
        Outcome::Answer(Rc::new(answer))
    }
}

/// What an operation works from.
pub(crate) struct Job<'a> {
    pub(crate) operand: &'a Outcome,
    /// The chain up to and including this operation, which names its figures.
    pub(crate) path: &'a str,
    pub(crate) arguments: &'a Settings,
    pub(crate) progress: Progress<'a>,
}

impl Job<'_> {
    pub(crate) fn figure(&self) -> Result<&Figure, Refusal> {
        if let Outcome::Automaton(figure) = self.operand { Ok(figure) } else { Err(Refusal::WrongKind) }
    }

    pub(crate) fn expression(&self) -> Result<&Expression, Refusal> {
        if let Outcome::Expression(expression) = self.operand { Ok(expression) } else { Err(Refusal::WrongKind) }
    }

    pub(crate) fn grammar(&self) -> Result<&Grammar, Refusal> {
        if let Outcome::Grammar(grammar) = self.operand { Ok(grammar) } else { Err(Refusal::WrongKind) }
    }

    /// Empty when it was not given.
    pub(crate) fn argument(&self, argument: &Argument) -> &str {
        self.arguments.get(argument.key).map_or("", String::as_str)
    }

    /// An argument read as a word. Some of its letters may be outside the operand's alphabet.
    pub(crate) fn word(&self, argument: &Argument) -> Result<Word, Refusal> {
        sagittal_formats::word::read(self.argument(argument), &self.operand.alphabet())
            .map_err(|error| Refusal::Misread(argument.key, error))
    }

    pub(crate) fn result(&self, automaton: &Automaton) -> Figure {
        Figure::new(self.path, automaton)
    }
}

/// What a scene is built for.
pub(crate) struct Context<'a> {
    pub(crate) lang: Lang,
    pub(crate) notation: Notation,
    pub(crate) document: &'a Document,
    pub(crate) attention: &'a Attention,
    pub(crate) medium: Medium,
    /// The operations asked for, up to the lesson in view.
    pub(crate) run: Vec<String>,
    /// The figures that the scene has drawn, and where it put their states.
    pub(crate) drawn: RefCell<Vec<(Figure, Rc<Plan>)>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Medium {
    /// Lists hold the rows in view.
    Screen,
    /// A picture to take away: drawn as on the screen, with nothing to click.
    Image,
    /// A graph for another program: every state and every letter, however many.
    Graph,
    /// Lists are whole, and nothing is drawn.
    Terminal,
    /// As for the terminal, but only the panels that a written solution holds are wanted.
    Solution,
    /// A written solution with its pictures.
    Handout,
}

impl Context<'_> {
    /// Words that offer something to click, which only the screen has.
    pub(crate) fn offer(&self, text: Text) -> Text {
        if self.medium == Medium::Screen { text } else { Text::default() }
    }
}

pub(crate) fn chapter(title: impl Into<String>, first_step: usize) -> Chapter {
    Chapter::new(title.into(), first_step)
}

/// A chapter for each of `count` items, or for one in every few when they are too many to tell apart.
pub(crate) fn chapters_among(count: usize, chapter_of: impl Fn(usize) -> Chapter) -> impl Iterator<Item = Chapter> {
    (0..count).step_by(if count <= 10 { 1 } else { count.div_ceil(6) }).map(chapter_of)
}
