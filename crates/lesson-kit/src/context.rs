//! What a scene is built for: the language, the medium, and what the user attends to.

use sagittal_formats::expression::Notation;
use sagittal_scene::{Action, Attention, Document, Lang, Phrase, Settings, Text};

/// The context holds all that a scene may depend on, besides its lesson and its step.
pub struct Context<'a> {
    /// Sentences are in this language.
    pub lang: Lang,
    /// Expressions are written with the signs that the user typed.
    pub notation: Notation,
    /// The document has the choices of view, and the states that the user has moved.
    pub document: &'a Document,
    /// The attention has what was clicked, scrolled or answered.
    pub attention: &'a Attention,
    /// The medium says where the scene will go.
    pub medium: Medium,
    /// The scene is built only for the room that its panels take, so what takes none may be left out.
    pub is_only_measured: bool,
    /// These operations were asked for, up to and including the lesson in view.
    pub run: Vec<String>,
    /// These are the titles of the other operations, for the buttons that lead to them.
    pub titles: &'a dyn OperationTitles,
}

/// This is all that a lesson may know of the catalogue that it is in.
pub trait OperationTitles {
    /// Returns the title of the first operation of this name, if there is one.
    fn title(&self, name: &str) -> Option<Phrase>;

    /// Returns the settings that show that operation best.
    fn preferred_settings(&self, name: &str) -> Settings;
}

/// The medium is where a scene goes. It decides which parts are worth building.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Medium {
    /// The page shows the scene, so lists hold only the rows in view.
    Screen,
    /// A picture is taken away. It is drawn as on the screen, with nothing to click.
    Image,
    /// A graph goes to another program, with every state and every letter, however many.
    Graph,
    /// An edit needs to know where the states stand, so pictures also hold those that the step has yet to reveal.
    Positions,
    /// A terminal shows one step. Lists are whole, and nothing is drawn.
    Terminal,
    /// A terminal shows every step, so only the panels that a written solution holds are wanted.
    Solution,
    /// A written solution is printed with its pictures.
    Handout,
}

impl Medium {
    /// Tells whether the medium has pictures, which cost a layout.
    pub fn draws(self) -> bool {
        match self {
            Medium::Screen | Medium::Image | Medium::Graph | Medium::Positions | Medium::Handout => true,
            Medium::Terminal | Medium::Solution => false,
        }
    }

    /// Tells whether a long list must have all its rows, because it cannot be scrolled.
    pub(crate) fn has_whole_lists(self) -> bool {
        match self {
            Medium::Terminal | Medium::Solution | Medium::Handout => true,
            Medium::Screen | Medium::Image | Medium::Graph | Medium::Positions => false,
        }
    }

    /// Tells whether the medium takes every step of a lesson, and of each only the panels worth writing down.
    pub(crate) fn is_written_solution(self) -> bool {
        match self {
            Medium::Solution | Medium::Handout => true,
            Medium::Screen | Medium::Image | Medium::Graph | Medium::Positions | Medium::Terminal => false,
        }
    }
}

impl Context<'_> {
    /// Returns the context with ε and ∅ in the place of 1 and 0, for a lesson where those would pass for letters or states.
    pub fn without_digit_constants(&self) -> Context<'_> {
        let mut notation = self.notation;
        if notation.epsilon == "1" {
            notation = Notation::default();
            notation.union = self.notation.union;
        }
        Context { notation, run: self.run.clone(), ..*self }
    }

    /// Keeps words that offer something to click, but only on the screen, where they can be clicked.
    pub fn offer(&self, text: Text) -> Text {
        if self.medium == Medium::Screen { text } else { Text::default() }
    }

    /// Returns the action that runs an operation on the result of the lesson in view.
    pub fn run_next(&self, operation: &str) -> Action {
        self.run_as_from_a_menu(&self.run, operation)
    }

    /// Offers a button that runs an operation on the result of the lesson in view.
    pub fn offer_next(&self, operation: &str) -> Text {
        self.button(operation, self.run_next(operation))
    }

    /// Offers a button that runs an operation in the place of the lesson in view, on the same operand.
    pub fn offer_instead(&self, operation: &str) -> Text {
        let earlier = &self.run[..self.run.len().saturating_sub(1)];
        self.button(operation, self.run_as_from_a_menu(earlier, operation))
    }

    fn run_as_from_a_menu(&self, earlier: &[String], operation: &str) -> Action {
        let run = followed_by(earlier, operation);
        let preferred = self.titles.preferred_settings(operation);
        if preferred.is_empty() { Action::Run(run) } else { Action::RunWith { run, preferred } }
    }

    /// Nothing is offered if the catalogue lacks the operation, since the button would lead to a refusal.
    fn button(&self, operation: &str, action: Action) -> Text {
        match self.titles.title(operation) {
            Some(title) => self.offer(Text::from(title.of(self.lang)).doing(action)),
            None => Text::default(),
        }
    }
}

/// Returns the action that runs a chain with one more operation at its end.
pub fn run_after(run: &[String], operation: &str) -> Action {
    Action::Run(followed_by(run, operation))
}

fn followed_by(run: &[String], operation: &str) -> Vec<String> {
    let mut longer = run.to_vec();
    longer.push(operation.to_owned());
    longer
}
