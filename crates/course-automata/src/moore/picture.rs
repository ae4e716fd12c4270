//! The drawings of Moore's algorithm: the source as it is prepared, its classes in colour, and the quotient.

use sagittal_core::StateId;
use sagittal_core::automaton::{ClassId, Transition};
use sagittal_lesson_kit::{Context, Picture, lit_if};
use sagittal_scene::{Class, Diagram, Emphasis, Panel};

use super::{MooreLesson, Preparation, RoundEvent, SplitDetails};
use crate::scene_parts::untagged_class;

impl MooreLesson {
    pub(super) fn preparation_picture(&self, preparation: Preparation, context: &Context) -> Option<Panel> {
        let transition_look = |transition: Transition| {
            if self.preparation_look(preparation, transition.from)? == Emphasis::Faint {
                return Some(Emphasis::Faint);
            }
            Some(lit_if(Some(transition.to) == self.sink))
        };
        let focus = if preparation == Preparation::RemoveUnreachable { &self.unreachable[..] } else { &[] };
        Picture::of(&self.shown, context)
            .around(focus.iter().copied())
            .states(|state| self.preparation_look(preparation, state))
            .transitions(transition_look)
            .panel()
    }

    /// Returns `None` for the sink before it is added, and for an unreachable state after it is removed.
    fn preparation_look(&self, preparation: Preparation, shown: StateId) -> Option<Emphasis> {
        if Some(shown) == self.sink {
            return (preparation == Preparation::AddSink).then_some(Emphasis::Lit);
        }
        if self.to_traced(shown).is_some() {
            return Some(Emphasis::Plain);
        }
        match preparation {
            Preparation::Start => Some(Emphasis::Plain),
            Preparation::RemoveUnreachable => Some(Emphasis::Faint),
            Preparation::AddSink => None,
        }
    }

    /// Colours the states by their classes in a round. The class that splits is lit, unless the user has picked states.
    pub(super) fn round_picture(&self, round: usize, event: RoundEvent, context: &Context) -> Option<Panel> {
        let split = event.split();
        let picked = self.picked_states(context);
        let class_of = |shown| Some(self.trace.class_in(round, self.to_traced(shown)?));
        let is_splitting = |shown| split.is_some_and(|details| class_of(shown) == Some(details.split.class));
        let state_look = |shown| {
            let traced = self.to_traced(shown)?;
            Some(lit_if(if picked.is_empty() { is_splitting(shown) } else { picked.contains(&traced) }))
        };
        let letter = split.map(SplitDetails::letter);

        let mut picture = Picture::of(&self.shown, context)
            .states(state_look)
            .transitions(|transition| Some(lit_if(is_splitting(transition.from) && transition.letter == letter)))
            .classes(|shown| class_of(shown).map(|class| self.tagged_class(class)));
        if let Some(details) = split {
            picture = picture.around(details.parts[..2].iter().map(|part| self.to_shown(part[0])));
        }
        let panel = picture.panel_with(|diagram, _| diagram.pickable = true)?;
        // States can be compared in any round, but a slide is spared the invitation until the classes are final.
        if picked.is_empty() && !matches!(event, RoundEvent::Stable) {
            return Some(panel);
        }
        Some(panel.noting(context.offer(self.tell_picked(&picked, context))))
    }

    /// Returns the traced states of the pair that the user is comparing. A third click starts a new pair.
    fn picked_states(&self, context: &Context) -> Vec<StateId> {
        let mut pair = Vec::new();
        for thing in &context.attention.picked {
            if thing.family == self.shown.family()
                && let Some(traced) = self.to_traced(StateId::new(thing.index as usize))
            {
                if pair.len() == 2 {
                    pair.clear();
                }
                pair.push(traced);
            }
        }
        pair
    }

    fn tagged_class(&self, class: ClassId) -> Class {
        Class { index: class.index() as u32, tag: self.trace.class_name(class).to_owned() }
    }

    pub(super) fn quotient_picture(&self, context: &Context) -> Option<Panel> {
        Picture::of(&self.result, context)
            .classes(|state| Some(untagged_class(state.index())))
            .panel_with(|diagram, _| self.merge_members(diagram))
    }

    /// Makes the members of each class glide to its state in the quotient, since the page moves states by their keys.
    ///
    /// Each state of the quotient takes the key of its first member. The others are added in the same place.
    fn merge_members(&self, diagram: &mut Diagram) {
        if !self.shown.is_drawn_whole() {
            return;
        }
        let mut has_key = vec![false; diagram.states.len()];
        for traced in self.trace.source().states() {
            let shown = self.to_shown(traced);
            let key = shown.index() as u32;
            let class = self.trace.class_in(self.trace.last_round(), traced).index();
            if has_key[class] {
                let mut member = diagram.states[class].clone();
                member.key = key;
                member.label = self.shown.label(shown);
                member.merged = true;
                diagram.states.push(member);
            } else {
                diagram.states[class].key = key;
                has_key[class] = true;
            }
        }
        for edge in &mut diagram.edges {
            edge.key = (diagram.states[edge.from].key, diagram.states[edge.to].key);
        }
    }
}
