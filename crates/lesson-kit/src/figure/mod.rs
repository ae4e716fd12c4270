//! An automaton with its layout. One lesson's result and the next one's source are the same figure, so nothing jumps.

mod label_growth;
mod layout;
mod pending;

use std::cell::{OnceCell, RefCell};
use std::ops::Deref;
use std::rc::Rc;

use sagittal_core::automaton::{Automaton, Dfa};
use sagittal_core::regex::System;
use sagittal_core::{LetterId, StateId};
use sagittal_formats::automaton::spelt;
use sagittal_formats::expression::compact_letters;
use sagittal_layout::Arrangement;
use sagittal_scene::{Document, Lang, Placement, Text, Thing};
use sagittal_typeset::label;

pub use self::layout::FigureLayout;
pub(crate) use self::layout::{Focus, LayoutEdge};
pub(crate) use self::pending::place_pending;
use crate::wording::{self, LONGEST_NAME, clipped, with_visible_spaces};

/// Beyond so many states, only a neighbourhood is drawn.
const DRAWN_WHOLE: usize = 104;
/// An input follows the drawing before it only if they share this many states. Fewer are better laid out afresh.
const FEWEST_SHARED_STATES: usize = 4;

/// A figure is an automaton, to which it dereferences, and the layouts that have been worked out for it.
///
/// Clones share both. Nothing is laid out until a [`Picture`](crate::Picture) is drawn.
#[derive(Clone)]
pub struct Figure(Rc<FigureData>);

struct FigureData {
    key: String,
    automaton: Automaton,
    arrangement: Arrangement,
    guide: LayoutGuide,
    system: Option<System>,
    labels: Rc<[StateLabel]>,
    is_deterministic: OnceCell<bool>,
    /// If the letters stand for expressions, each has its own here.
    formulas: OnceCell<Vec<Text>>,
    /// The layout that was used last comes first.
    layouts: RefCell<Vec<Rc<FigureLayout>>>,
}

/// A state of this name is shown under a label that says more, as the subset S₁ is shown as `{q0,q1,q2}`.
struct StateLabel {
    name: String,
    label: String,
}

/// A guide is what a layout takes after. States are matched by name.
enum LayoutGuide {
    None,
    /// The states stay near where they stood before the text was changed.
    Previous(Placement),
    /// The states stay near those of another figure.
    Like(Figure),
    /// The states stand exactly on those of another figure.
    Over(Figure),
    /// The states stand further apart than usual.
    Spread,
}

impl FigureData {
    fn new(key: &str, automaton: &Automaton, guide: LayoutGuide) -> FigureData {
        FigureData {
            key: key.to_owned(),
            automaton: automaton.clone(),
            arrangement: Arrangement::Free,
            guide,
            system: None,
            labels: Rc::default(),
            is_deterministic: OnceCell::new(),
            formulas: OnceCell::new(),
            layouts: RefCell::default(),
        }
    }
}

/// Returns the name for a letter that stands for an expression. It takes the room that the typeset expression needs.
pub fn formula_label(formula: &Text) -> String {
    label::characters(&label::of_formula(formula))
}

impl Figure {
    /// Makes a figure that is laid out freely. Under `key`, a link stores what the user moves in it.
    pub fn new(key: &str, automaton: &Automaton) -> Figure {
        Figure::arranged(key, automaton, Arrangement::Free)
    }

    /// Makes a figure whose layout shows how it was built, such as the grid of a product.
    pub fn arranged(key: &str, automaton: &Automaton, arrangement: Arrangement) -> Figure {
        Figure(Rc::new(FigureData { arrangement, ..FigureData::new(key, automaton, LayoutGuide::None) }))
    }

    /// Makes a figure whose states stay near those of the figure that it was made from.
    pub fn like(key: &str, automaton: &Automaton, source: &Figure) -> Figure {
        Figure(Rc::new(FigureData::new(key, automaton, LayoutGuide::Like(source.clone())))).labelled_like(source)
    }

    /// Makes a figure with room for the long labels of those that are drawn [`Figure::over`] it.
    pub fn spread(key: &str, automaton: &Automaton) -> Figure {
        Figure(Rc::new(FigureData::new(key, automaton, LayoutGuide::Spread)))
    }

    /// Makes a later stage of a figure: the same states in the same places, with other edges.
    pub fn over(automaton: &Automaton, base: &Figure) -> Figure {
        Figure(Rc::new(FigureData::new(base.key(), automaton, LayoutGuide::Over(base.clone())))).labelled_like(base)
    }

    /// Gives a new figure a label for each state, in order. Files, links and JSON keep to the names.
    pub fn labelled(self, labels: Vec<String>) -> Figure {
        let labelled = |(name, label): (&String, String)| StateLabel { name: name.clone(), label };
        let labels = self.names().iter().zip(labels).map(labelled).collect();
        self.with_labels(labels)
    }

    /// Gives the states of a new figure the labels that those of the same names have in another.
    pub fn labelled_like(self, other: &Figure) -> Figure {
        self.with_labels(other.0.labels.clone())
    }

    fn with_labels(mut self, labels: Rc<[StateLabel]>) -> Figure {
        Rc::get_mut(&mut self.0).expect("a figure is labelled before it is shared").labels = labels;
        self
    }

    /// Gives a new figure the expressions that its edges carry. Each letter must be the [`formula_label`] of one.
    pub fn with_formulas(self, formulas: Vec<Text>) -> Figure {
        let mut by_letter = vec![Text::default(); self.alphabet().len()];
        for formula in formulas {
            if let Some(letter) = self.alphabet().find(&formula_label(&formula)) {
                by_letter[letter.index()] = formula;
            }
        }
        self.0.formulas.get_or_init(|| by_letter);
        self
    }

    /// Returns the expression on an edge with these letters, if the figure's edges carry expressions.
    pub(crate) fn formula(&self, letters: &[Option<LetterId>]) -> Option<&Text> {
        let &[Some(letter)] = letters else { return None };
        self.0.formulas.get()?.get(letter.index())
    }

    /// Makes the input's figure. It stays near the previous drawing if two thirds of their states are the same.
    pub(crate) fn of_input(automaton: &Automaton, system: Option<System>, previous: Placement) -> Figure {
        let shared = previous.states.iter().filter(|(name, _)| automaton.names().contains(name)).count();
        let larger = automaton.state_count().max(previous.states.len());
        let is_alike = shared >= FEWEST_SHARED_STATES && 3 * shared >= 2 * larger;
        let guide = if is_alike { LayoutGuide::Previous(previous) } else { LayoutGuide::None };
        Figure(Rc::new(FigureData { system, ..FigureData::new(Document::INPUT_FIGURE, automaton, guide) }))
    }

    /// Tells whether the drawing depends on the one before, so that the text alone would not give it again.
    pub fn follows_previous_drawing(&self) -> bool {
        matches!(self.0.guide, LayoutGuide::Previous(_))
    }

    /// Returns the figure's key among the document's placements.
    pub fn key(&self) -> &str {
        &self.0.key
    }

    /// Tells whether the automaton is deterministic. Every menu asks, so the answer is kept.
    pub fn is_deterministic(&self) -> bool {
        *self.0.is_deterministic.get_or_init(|| self.nondeterminism().is_none())
    }

    /// Tells whether the automaton is deterministic and has a transition from every state on every letter.
    pub fn is_complete_dfa(&self) -> bool {
        Dfa::new(self).is_some()
    }

    /// Returns the equations that the automaton was typed as, if it was.
    pub fn system(&self) -> Option<&System> {
        self.0.system.as_ref()
    }

    /// Tells whether a picture holds every state, as opposed to those near the step.
    pub fn is_drawn_whole(&self) -> bool {
        self.state_count() <= DRAWN_WHOLE
    }

    /// Returns the number that tells this figure's states from another's when the user points at one.
    ///
    /// The page knows the input's as 0. Any other is a hash of the key, with bit 30 set and bit 31 clear, so that it is
    /// never 0.
    pub fn family(&self) -> u32 {
        if self.key() == Document::INPUT_FIGURE {
            return 0;
        }
        let hash = self.key().bytes().fold(0, |hash: u32, byte| hash.wrapping_mul(31).wrapping_add(byte.into()));
        (1 << 30) | (hash >> 2)
    }

    /// Returns what the page knows a state by, wherever it is shown.
    pub fn thing(&self, state: StateId) -> Thing {
        Thing { family: self.family(), index: state.index() as u32 }
    }

    /// Returns a state's label, or else its name, cut to fit in a drawing.
    pub fn label(&self, state: StateId) -> String {
        let name = self.name(state);
        let labelled = self.0.labels.iter().find(|labelled| labelled.name == name);
        clipped(labelled.map_or(name, |labelled| &labelled.label), LONGEST_NAME)
    }

    /// Returns the name of the state that is shown under a label, if there is one.
    pub(crate) fn name_behind(&self, label: &str) -> Option<&str> {
        let labelled = self.0.labels.iter().find(|labelled| labelled.label == label)?;
        Some(&labelled.name)
    }

    /// Writes a state's name, so that pointing at it marks the state wherever it is shown.
    pub fn state(&self, state: StateId) -> Text {
        Text::name(self.label(state)).about(self.thing(state))
    }

    /// Writes states as in "{p, q}", cut after `most`.
    pub fn set(&self, states: &[StateId], most: usize) -> Text {
        wording::set(states.iter().map(|&state| self.state(state)), most)
    }

    /// Writes states as in "{p,q}", cut after `most`.
    pub fn tight_set(&self, states: &[StateId], most: usize) -> Text {
        wording::tight_set(states.iter().map(|&state| self.state(state)), most)
    }

    /// Writes states as in "p, q and r".
    pub fn list(&self, states: &[StateId], lang: Lang) -> Text {
        wording::list(states.iter().map(|&state| self.state(state)), lang)
    }

    /// Writes the letters of an edge as a drawing has them: "a, b" or "0–9".
    pub fn edge_label(&self, letters: &[Option<LetterId>]) -> String {
        let name = |letter: &Option<LetterId>| letter.map_or("ε", |letter| self.alphabet().name(letter));
        if self.formula(letters).is_some() {
            return name(&letters[0]).to_owned();
        }
        let names: Vec<_> = letters.iter().map(name).collect();
        let parts: Vec<_> = compact_letters(&names, '–').iter().map(|part| with_visible_spaces(part)).collect();
        clipped(&parts.join(", "), LONGEST_NAME)
    }

    /// Writes all the letters of an edge as they would be typed.
    pub(crate) fn typed_label(&self, letters: &[Option<LetterId>]) -> String {
        let typed = |letter: &Option<LetterId>| match letter {
            Some(letter) => spelt(self.alphabet().name(*letter)),
            None => "ε".to_owned(),
        };
        letters.iter().map(typed).collect::<Vec<_>>().join(", ")
    }
}

impl Deref for Figure {
    type Target = Automaton;

    fn deref(&self) -> &Automaton {
        &self.0.automaton
    }
}
