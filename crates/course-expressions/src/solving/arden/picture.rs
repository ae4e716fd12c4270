//! Draws the automaton beside its equations, with each state tagged by its unknown.

use sagittal_core::StateId;
use sagittal_core::automaton::Transition;
use sagittal_lesson_kit::{Context, Picture, lit_if};
use sagittal_scene::{Class, Emphasis, Panel, say};

use super::{ArdenLesson, Step};

/// All the tags have this one of the class colours, since they name states and do not group them.
const TAG_COLOUR: u32 = 7;

impl ArdenLesson {
    pub(super) fn picture(&self, step: Step, context: &Context) -> Option<Panel> {
        let current = self.current_unknown(step).and_then(|unknown| self.solved.states[unknown]);
        let is_dropped = |state| !step.is_writing() && self.is_state_useless(state);
        let state_look = |state| if is_dropped(state) { Emphasis::Faint } else { lit_if(Some(state) == current) };
        let transition_look = |edge: Transition| {
            if is_dropped(edge.from) || is_dropped(edge.to) {
                return Emphasis::Faint;
            }
            lit_if(step.is_writing() && Some(edge.from) == current)
        };
        Picture::of(&self.solved.figure, context)
            .around(current)
            .states(|state| Some(state_look(state)))
            .transitions(|edge| Some(transition_look(edge)))
            .classes(|state| self.tag(state))
            .panel()
            .map(|panel| panel.titled(say!(context.lang, "Automaton", "Automate")))
    }

    fn is_state_useless(&self, state: StateId) -> bool {
        self.solved.solution.useless.iter().any(|&unknown| self.solved.states[unknown] == Some(state))
    }

    /// The states of a typed system need no tag, since they are named after its unknowns.
    fn tag(&self, state: StateId) -> Option<Class> {
        if self.solved.figure.system().is_some() {
            return None;
        }
        let unknown = self.solved.states.iter().position(|&candidate| candidate == Some(state))?;
        Some(Class { index: TAG_COLOUR, tag: self.name(unknown).to_string() })
    }
}
