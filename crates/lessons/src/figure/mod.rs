//! An automaton with its layout. One lesson's result and the next one's source are the same figure, so nothing jumps.

mod plan;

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

pub(crate) use self::plan::{Around, Plan};
use crate::lesson::Outcome;
use crate::wording::{self, clipped};

pub(crate) const INPUT: &str = Document::INPUT_FIGURE;
/// Beyond so many states, only a neighbourhood is drawn.
const DRAWN_WHOLE: usize = 104;
const LONGEST_LABEL: usize = 24;

#[derive(Clone)]
pub(crate) struct Figure(Rc<Shared>);

struct Shared {
    name: String,
    automaton: Automaton,
    arrangement: Arrangement,
    guide: Guide,
    system: Option<System>,
    is_deterministic: OnceCell<bool>,
    /// The latest first.
    plans: RefCell<Vec<Rc<Plan>>>,
}

/// What a layout takes after. States are matched by name.
enum Guide {
    Nothing,
    /// Where the states stood before the text was changed.
    Previous(Placement),
    Like(Figure),
    Over(Figure),
    Spread,
}

impl Figure {
    pub(crate) fn new(name: &str, automaton: &Automaton) -> Figure {
        Figure::arranged(name, automaton, Arrangement::Free)
    }

    pub(crate) fn arranged(name: &str, automaton: &Automaton, arrangement: Arrangement) -> Figure {
        Figure::guided(name, automaton, arrangement, Guide::Nothing, None)
    }

    /// Its states stay near those of the figure that it was made from.
    pub(crate) fn like(name: &str, automaton: &Automaton, source: &Figure) -> Figure {
        Figure::guided(name, automaton, Arrangement::Free, Guide::Like(source.clone()), None)
    }

    /// With room for the long labels of the figures that are drawn [`Figure::over`] it.
    pub(crate) fn spread(name: &str, automaton: &Automaton) -> Figure {
        Figure::guided(name, automaton, Arrangement::Free, Guide::Spread, None)
    }

    /// A later stage of a figure: the same states in the same places, with other edges.
    pub(crate) fn over(automaton: &Automaton, base: &Figure) -> Figure {
        Figure::guided(base.key(), automaton, Arrangement::Free, Guide::Over(base.clone()), None)
    }

    /// The drawing stays near the previous one if the two automata have most of their states in common.
    pub(crate) fn of_input(automaton: &Automaton, system: Option<System>, previous: Placement) -> Figure {
        let kept = previous.states.iter().filter(|(name, _)| automaton.names().contains(name)).count();
        let is_alike = kept >= 4 && 3 * kept >= 2 * automaton.state_count().max(previous.states.len());
        Figure::guided(
            INPUT,
            automaton,
            Arrangement::Free,
            if is_alike { Guide::Previous(previous) } else { Guide::Nothing },
            system,
        )
    }

    fn guided(
        name: &str,
        automaton: &Automaton,
        arrangement: Arrangement,
        guide: Guide,
        system: Option<System>,
    ) -> Figure {
        let (name, automaton) = (name.to_owned(), automaton.clone());
        Figure(Rc::new(Shared {
            name,
            automaton,
            arrangement,
            guide,
            system,
            is_deterministic: OnceCell::new(),
            plans: RefCell::default(),
        }))
    }

    /// Whether its drawing depends on the one before, so that the text alone would not give it again.
    pub(crate) fn follows_another(&self) -> bool {
        matches!(self.0.guide, Guide::Previous(_))
    }

    /// Its key among the document's placements.
    pub(crate) fn key(&self) -> &str {
        &self.0.name
    }

    pub(crate) fn is_deterministic(&self) -> bool {
        *self.0.is_deterministic.get_or_init(|| self.nondeterminism().is_none())
    }

    pub(crate) fn is_complete_dfa(&self) -> bool {
        Dfa::new(self).is_some()
    }

    /// The equations that it was typed as.
    pub(crate) fn system(&self) -> Option<&System> {
        self.0.system.as_ref()
    }

    pub(crate) fn is_drawn_whole(&self) -> bool {
        self.state_count() <= DRAWN_WHOLE
    }

    /// A number from its name, to tell its states from another figure's. The input's is 0.
    pub(crate) fn family(&self) -> u32 {
        let mix = |hash: u32, byte: u8| hash.wrapping_mul(31).wrapping_add(byte.into());
        if self.0.name == INPUT { 0 } else { 1 << 30 | self.0.name.bytes().fold(0, mix) >> 2 }
    }

    pub(crate) fn thing(&self, state: StateId) -> Thing {
        Thing { family: self.family(), index: state.index() as u32 }
    }

    pub(crate) fn label(&self, state: StateId) -> String {
        clipped(self.name(state), LONGEST_LABEL)
    }

    /// A state's name, which marks the state wherever it is shown.
    pub(crate) fn state(&self, state: StateId) -> Text {
        Text::math(self.label(state)).about(self.thing(state))
    }

    pub(crate) fn set(&self, states: &[StateId], most: usize) -> Text {
        wording::set(states.iter().map(|&state| self.state(state)), most)
    }

    pub(crate) fn tight_set(&self, states: &[StateId], most: usize) -> Text {
        wording::tight_set(states.iter().map(|&state| self.state(state)), most)
    }

    pub(crate) fn list(&self, states: &[StateId], lang: Lang) -> Text {
        wording::list(states.iter().map(|&state| self.state(state)), lang)
    }

    /// "a, b" or "0–9".
    pub(crate) fn edge_label(&self, letters: &[Option<LetterId>]) -> String {
        let names: Vec<_> =
            letters.iter().map(|letter| letter.map_or("ε", |letter| self.alphabet().name(letter))).collect();
        clipped(&compact_letters(&names, '–').join(", "), LONGEST_LABEL)
    }

    /// Its letters as they would be typed.
    pub(crate) fn typed_label(&self, letters: &[Option<LetterId>]) -> String {
        let typed =
            letters.iter().map(|letter| letter.map_or("ε".to_owned(), |letter| spelt(self.alphabet().name(letter))));
        typed.collect::<Vec<_>>().join(", ")
    }
}

impl From<Figure> for Outcome {
    fn from(figure: Figure) -> Outcome {
        Outcome::Automaton(figure)
    }
}

impl Deref for Figure {
    type Target = Automaton;

    fn deref(&self) -> &Automaton {
        &self.0.automaton
    }
}
