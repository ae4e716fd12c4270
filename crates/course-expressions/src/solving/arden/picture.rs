//! Draws the automaton beside its equations, with each state tagged by its unknown.

use sagittal_core::StateId;
use sagittal_core::automaton::Transition;
use sagittal_lesson_kit::{AUTOMATON, Context, Picture, lit_if};
use sagittal_scene::{Class, Diagram, Emphasis, Panel};

use super::{ArdenLesson, Step};

/// All the tags have this one of the class colours, since they name states and do not group them.
const TAG_COLOUR: u32 = 7;
/// A name of up to this many characters fits both in a state and in its tag.
const LONGEST_SHORT_NAME: usize = 3;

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
            .panel_with(|diagram, _| self.put_unknowns_inside(diagram, step))
            .map(|panel| panel.titled(AUTOMATON.of(context.lang).into()))
    }

    /// Once the system is written, the steps speak only of unknowns. These then go inside the states, where they can be
    /// read from afar, and the states' own names go in the tags.
    fn put_unknowns_inside(&self, diagram: &mut Diagram, step: Step) {
        let is_short = |name: &str| name.chars().count() <= LONGEST_SHORT_NAME;
        let all_fit = diagram.states.iter().all(|state| state.class.as_ref().is_some_and(|class| is_short(&class.tag)));
        if step.is_writing() || !all_fit {
            return;
        }
        for state in &mut diagram.states {
            let Some(class) = &mut state.class else { continue };
            std::mem::swap(&mut state.label, &mut class.tag);
            if !is_short(&class.tag) {
                class.tag.clear();
            }
        }
    }

    fn is_state_useless(&self, state: StateId) -> bool {
        self.solved.solution.useless.iter().any(|&unknown| self.solved.states[unknown] == Some(state))
    }

    /// The states of a typed system need no tag, since they are named after its unknowns.
    fn tag(&self, state: StateId) -> Option<Class> {
        if self.solved.figure.system().is_some() {
            return None;
        }
        let unknown = self.unknown_of(state)?;
        Some(Class { index: TAG_COLOUR, tag: self.name(unknown).to_string() })
    }
}
