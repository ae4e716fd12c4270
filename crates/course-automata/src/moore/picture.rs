use sagittal_core::StateId;
use sagittal_core::automaton::ClassId;
use sagittal_lesson_kit::{Context, Picture, lit_if};
use sagittal_scene::{Class, Diagram, Emphasis, Panel, State};

use super::{Moment, MooreLesson, Parting};

impl MooreLesson {
    pub(super) fn picture(&self, moment: Moment, parting: Option<&Parting>, context: &Context) -> Option<Panel> {
        match self.round_shown(moment) {
            None => self.preparation(moment, context),
            Some(_) if moment == Moment::Quotient => self.quotient(context),
            Some(round) => self.refinement(round, parting, context),
        }
    }

    fn preparation(&self, moment: Moment, context: &Context) -> Option<Panel> {
        let look = |state: StateId| match (moment, self.traced(state)) {
            (Moment::Sink, None) => None,
            (_, Some(_)) if Some(state) == self.sink => (moment == Moment::Sink).then_some(Emphasis::Lit),
            (Moment::Unreachable, None) => Some(Emphasis::Faint),
            _ => Some(Emphasis::Plain),
        };
        let focus = if moment == Moment::Unreachable { &self.unreachable[..] } else { &[] };
        Picture::of(&self.shown, context)
            .around(focus.iter().copied())
            .states(look)
            .transitions(|transition| match look(transition.from)? {
                Emphasis::Faint => Some(Emphasis::Faint),
                _ => Some(lit_if(Some(transition.to) == self.sink)),
            })
            .panel()
    }

    fn refinement(&self, round: usize, parting: Option<&Parting>, context: &Context) -> Option<Panel> {
        let picked = self.picked(context);
        let class_of = |shown| self.traced(shown).map(|state| self.trace.class_in(round, state));
        let is_splitting = |shown| parting.is_some_and(|parting| class_of(shown) == Some(parting.split.class));
        let is_lit = |shown| {
            if picked.is_empty() {
                is_splitting(shown)
            } else {
                picked.iter().any(|&state| self.traced(shown) == Some(state))
            }
        };
        let focus =
            parting.into_iter().flat_map(|parting| &parting.parts[..2]).map(|part| self.shown_states[part[0].index()]);
        let panel = Picture::of(&self.shown, context)
            .around(focus)
            .states(|state| self.traced(state).map(|_| lit_if(is_lit(state))))
            .transitions(|transition| {
                Some(lit_if(
                    is_splitting(transition.from) && transition.letter == parting.map(|parting| parting.word[0]),
                ))
            })
            .classes(|state| class_of(state).map(|class| self.colour(class, true)))
            .panel_with(|diagram, _| diagram.pickable = true);
        panel.map(|panel| panel.noting(self.comparison(&picked, context)))
    }

    /// The last two states clicked, in the trace's automaton.
    fn picked(&self, context: &Context) -> Vec<StateId> {
        let own = context.attention.picked.iter().filter(|thing| thing.family == self.shown.family());
        let states: Vec<_> = own.filter_map(|thing| self.traced(StateId::new(thing.index as usize))).collect();
        // A third click starts a new pair.
        states.chunks(2).last().map(<[_]>::to_vec).unwrap_or_default()
    }

    fn quotient(&self, context: &Context) -> Option<Panel> {
        Picture::of(&self.result, context)
            .classes(|state| Some(self.colour(ClassId::new(state.index()), false)))
            .panel_with(|diagram, _| self.glide(diagram))
    }

    /// Gives each state of the quotient the key of one of its members, and sends the others to the same place.
    fn glide(&self, diagram: &mut Diagram) {
        if !self.shown.is_drawn_whole() {
            return;
        }
        let mut is_taken = vec![false; diagram.states.len()];
        for (state, &shown) in self.trace.source().states().zip(&self.shown_states) {
            let class = self.trace.class_in(self.trace.last_round(), state).index();
            if std::mem::replace(&mut is_taken[class], true) {
                let mut member: State = diagram.states[class].clone();
                (member.key, member.label, member.merged) = (shown.index() as u32, self.shown.label(shown), true);
                diagram.states.push(member);
            } else {
                diagram.states[class].key = shown.index() as u32;
            }
        }
        for edge in &mut diagram.edges {
            edge.key = (diagram.states[edge.from].key, diagram.states[edge.to].key);
        }
    }

    fn colour(&self, class: ClassId, is_tagged: bool) -> Class {
        Class { index: class.index() as u32, tag: if is_tagged { self.trace.class_name(class) } else { "" }.to_owned() }
    }
}
