//! The two drawings of the subset construction.
//!
//! In the source, the current subset is filled, the letter's transitions are lit, and the ε-transitions that ensue have
//! an emphasis of their own. The result grows by one transition for each cell.

use sagittal_core::automaton::Transition;
use sagittal_lesson_kit::{Context, Picture, TableProgress, lit_if};
use sagittal_scene::{Diagram, Emphasis, Lang, Panel, Style, Text, say};

use super::{Phase, Step, SubsetsLesson};
use crate::scene_parts::{holds, untagged_class};

/// The states of the current subset are filled in this colour.
const SUBSET_COLOUR: usize = 0;
/// Of a source too large to draw whole, this many members of the current subset are kept in view.
const MEMBERS_IN_VIEW: usize = 3;

impl SubsetsLesson {
    pub(super) fn source_picture(&self, step: &Step, context: &Context) -> Option<Panel> {
        let cell = step.progress.cell();
        // Each fine step lights its own transitions only.
        let letter = cell.filter(|_| matches!(step.phase, Phase::Move | Phase::Whole)).map(|cell| cell.letter);
        let shows_closure = matches!(step.phase, Phase::Closure | Phase::Whole);
        let state_look = |state| {
            if holds(&step.moved, state) {
                Emphasis::Lit
            } else if step.phase == Phase::Move || !holds(&step.closed, state) {
                Emphasis::Plain
            } else if shows_closure {
                Emphasis::Ensuing
            } else {
                Emphasis::Lit
            }
        };
        let transition_look = |transition: Transition| match transition.letter {
            None if shows_closure && holds(&step.closed, transition.from) => Emphasis::Ensuing,
            None => Emphasis::Plain,
            Some(_) => lit_if(transition.letter == letter && holds(&step.from, transition.from)),
        };
        let panel = Picture::of(&self.source, context)
            .in_strip()
            .around(step.from.iter().take(MEMBERS_IN_VIEW).chain(&step.moved).chain(&step.closed).copied())
            .states(|state| Some(state_look(state)))
            .transitions(|transition| Some(transition_look(transition)))
            // The current subset is a fill, so that it still shows under the halo of a state that is also reached.
            .classes(|state| holds(&step.from, state).then(|| untagged_class(SUBSET_COLOUR)))
            .panel()?;

        let mut title = source_title(context.lang);
        // A name such as S₁ does not say which states are filled, so it is shown in their colour.
        if let Some(cell) = cell
            && self.needs_legend
        {
            title += " · ";
            title += self.subset(cell.from).restyled(Style::Class(SUBSET_COLOUR as u32));
        }
        Some(panel.titled(title))
    }

    pub(super) fn result_picture(&self, progress: TableProgress, context: &Context) -> Option<Panel> {
        let picture = self.table.picture(progress, context).with_sink(self.table.sink, false);
        let panel = picture.panel_with(|diagram, _| {
            if progress.is_start_pending() {
                hide_initial_state(diagram);
            }
        })?;
        Some(panel.titled(say!(context.lang, "Deterministic", "Déterminisé")))
    }
}

/// Keeps the only state so far from giving away the ε-closure that the next step finds.
fn hide_initial_state(diagram: &mut Diagram) {
    if let Some(state) = diagram.states.first_mut() {
        state.label = "?".to_owned();
        state.accepting = false;
    }
}

pub(super) fn source_title(lang: Lang) -> Text {
    say!(lang, "Given automaton", "Automate de départ")
}
