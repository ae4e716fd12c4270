//! Union, concatenation and star, which glue automata together with ε-moves. This file holds their common scenes.
//!
//! Every step draws the result, so that no state moves. The first leaves the glue out, and so shows the operands apart.

mod concatenation;
mod star;
mod union;

use sagittal_core::StateId;
use sagittal_core::automaton::{Automaton, Transition};
use sagittal_lesson_kit::wording::{self, IN_A_SENTENCE, sentences};
use sagittal_lesson_kit::{Context, Figure, Job, Picture, Script, lit_if, scene, worksheet};
use sagittal_scene::{Diagram, Emphasis, Lang, Line, Panel, Phrase, Scene, Text};

pub use self::concatenation::CONCAT;
pub use self::star::STAR;
pub use self::union::UNION;
use crate::scene_parts::untagged_class;
use crate::second_input::SecondInput;
use crate::side::Side;

const EPSILON_MOVES: Phrase = Phrase("ε-moves", "Transitions spontanées");

struct Gluing {
    first: Figure,
    /// This is `None` for the star.
    second: Option<SecondInput>,
    /// The result holds the first operand's states, then the second's, then perhaps a new one.
    result: Figure,
}

/// This says where a state of the result comes from.
struct Origin<'a> {
    side: Side,
    operand: &'a Figure,
    /// This is the same state in the operand.
    state: StateId,
}

impl Gluing {
    /// Starts a lesson on how the job's operand, and perhaps a second, became the `glued` automaton.
    fn script(job: &Job, second: Option<SecondInput>, glued: &Automaton) -> Script<Gluing> {
        let result = job.result(glued);
        Script::new(Gluing { first: job.figure().clone(), second, result: result.clone() }, result)
    }

    /// Shows the operands as they were, each with its own initial and final states.
    fn apart(&self, idea: Text, context: &Context) -> Scene {
        let narration = match &self.second {
            Some(second) => sentences([idea, second.tell_origin(context.lang)]),
            None => idea,
        };
        let picture = self
            .coloured_picture(context)
            .states(|state| (!self.is_new(state)).then_some(Emphasis::Plain))
            .transitions(|transition| (!self.is_glue(transition)).then_some(Emphasis::Plain))
            .panel_with(|diagram, _| self.restore_roles(diagram));
        scene(narration, [picture], [worksheet::panel(context, false, || self.summary(context.lang))])
    }

    /// Shows the operands with all the glue, lit.
    fn joined(&self, narration: Text, context: &Context) -> Scene {
        self.partly_joined(narration, &|_| true, context)
    }

    /// Shows the operands with the glue that has been added so far, lit.
    fn partly_joined(&self, narration: Text, is_added: &dyn Fn(Transition) -> bool, context: &Context) -> Scene {
        let transition_look = |transition| {
            if self.is_glue(transition) { is_added(transition).then_some(Emphasis::Lit) } else { Some(Emphasis::Plain) }
        };
        let lit =
            self.result.transitions().iter().filter(|&&transition| transition_look(transition) == Some(Emphasis::Lit));
        let picture = self
            .coloured_picture(context)
            .around(lit.flat_map(|transition| [transition.from, transition.to]))
            .states(|state| Some(lit_if(self.is_new(state))))
            .transitions(transition_look)
            .panel();
        scene(narration, [picture], [worksheet::panel(context, false, || self.summary(context.lang))])
    }

    fn coloured_picture<'a>(&'a self, context: &'a Context) -> Picture<'a> {
        Picture::of(&self.result, context).classes(|state| self.side(state).map(|side| untagged_class(side.index())))
    }

    /// Draws each state as initial or final if it is so in its operand, whatever it is in the result.
    fn restore_roles(&self, diagram: &mut Diagram) {
        for drawn in &mut diagram.states {
            let Some(origin) = self.origin(StateId::new(drawn.key as usize)) else { continue };
            drawn.accepting = origin.operand.is_final(origin.state);
            if !origin.operand.is_initial(origin.state) {
                drawn.entry = None;
            } else if drawn.entry.is_none() {
                // The layout has no arrow for this state, so the arrow takes the place that is kept for a tag.
                drawn.entry = Some(drawn.tag_offset.angle());
            }
        }
    }

    /// Lists the initial and the final states of each operand.
    fn summary(&self, lang: Lang) -> Panel {
        let sides: &[Side] = if self.second.is_some() { &[Side::First, Side::Second] } else { &[Side::First] };
        let mut lines = Vec::new();
        for &side in sides {
            let line = |states: Text, role: &str| Line::new(side.name() + "  " + states).with_margin(role.into());
            lines.push(line(self.initial_states(side), lang.pick("initial", "initiaux")));
            lines.push(line(self.final_states(side), lang.pick("final", "finaux")));
        }
        Panel::lines(lines)
    }

    fn initial_states(&self, side: Side) -> Text {
        self.states_with_role(side, Automaton::is_initial)
    }

    fn final_states(&self, side: Side) -> Text {
        self.states_with_role(side, Automaton::is_final)
    }

    /// Writes the set of an operand's states that have a role in it, under their names in the result.
    fn states_with_role(&self, side: Side, has_role: fn(&Automaton, StateId) -> bool) -> Text {
        let is_wanted = |&state: &StateId| {
            self.origin(state).is_some_and(|origin| origin.side == side && has_role(origin.operand, origin.state))
        };
        wording::set(self.result.states().filter(is_wanted).map(|state| self.result.state(state)), IN_A_SENTENCE)
    }

    /// Names the state that a union or a star adds.
    fn new_state(&self) -> Text {
        self.result.state(StateId::new(self.result.state_count() - 1)).lit()
    }

    /// Returns `None` for the new state.
    fn origin(&self, state: StateId) -> Option<Origin<'_>> {
        let Some(index) = state.index().checked_sub(self.first.state_count()) else {
            return Some(Origin { side: Side::First, operand: &self.first, state });
        };
        let second = &self.second.as_ref()?.figure;
        if index >= second.state_count() {
            return None;
        }
        Some(Origin { side: Side::Second, operand: second, state: StateId::new(index) })
    }

    fn side(&self, state: StateId) -> Option<Side> {
        self.origin(state).map(|origin| origin.side)
    }

    fn is_new(&self, state: StateId) -> bool {
        self.origin(state).is_none()
    }

    /// Tells whether a transition belongs to neither operand.
    fn is_glue(&self, transition: Transition) -> bool {
        self.side(transition.from) != self.side(transition.to)
    }
}
