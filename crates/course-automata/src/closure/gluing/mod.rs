//! Union, concatenation and star, which glue automata together with ε-transitions. This file holds their common scenes.
//!
//! Every step draws the result, so that no state moves. The first leaves the glue out, and so shows the operands apart.

mod concatenation;
mod star;
mod union;

use sagittal_core::StateId;
use sagittal_core::automaton::{Automaton, Transition};
use sagittal_lesson_kit::wording::{self, IN_A_SENTENCE, LONGEST_NAME, sentences};
use sagittal_lesson_kit::{Context, Figure, FigureLayout, Job, Picture, Script, in_role, lit_if, scene, worksheet};
use sagittal_scene::{Diagram, Emphasis, Lang, Line, Panel, Phrase, Role, Scene, Text, formula};

pub use self::concatenation::CONCAT;
pub use self::star::STAR;
pub use self::union::UNION;
use super::{construction_card, main_drawing, readable_labels, table_panel};
use crate::scene_parts::untagged_class;
use crate::second_input::SecondInput;
use crate::side::Side;

const EPSILON_MOVES: Phrase = Phrase("ε-transitions", "ε-transitions");

/// A sentence spells out the final states if that takes no more signs than this. The worksheet always lists them.
const LONGEST_SET_IN_A_SENTENCE: usize = 48;

struct Gluing {
    first: Figure,
    /// This is `None` for the star.
    second: Option<SecondInput>,
    /// The result holds the first operand's states, then the second's, then perhaps a new one.
    result: Figure,
    /// The result recognises this language, written as a formula.
    language: Text,
}

/// A construction is stated in general form, with the lines that a step applies lit.
struct Construction {
    statement: Vec<Text>,
    condition: Text,
}

/// This says where a state of the result comes from.
struct Origin<'a> {
    side: Side,
    operand: &'a Figure,
    /// This is the same state in the operand.
    state: StateId,
}

impl Gluing {
    /// Starts a lesson on how the job's operand, and perhaps a second, became the `glued` automaton of a language.
    fn script(job: &Job, second: Option<SecondInput>, glued: &Automaton, language: Text) -> Script<Gluing> {
        let first = job.figure();
        let label = |state: StateId| {
            if state.index() < first.state_count() { first.label(state) } else { glued.name(state).to_owned() }
        };
        let labels = readable_labels(glued, LONGEST_NAME, &label);
        let result = job.result(glued).labelled(labels.unwrap_or_default());
        Script::new(Gluing { first: first.clone(), second, result: result.clone(), language }, result)
    }

    /// Shows the operands as they were, each with its own initial and final states.
    fn apart(&self, idea: Text, construction: Construction, context: &Context) -> Scene {
        let narration = match &self.second {
            Some(second) => sentences([idea, second.tell_origin(context.lang)]),
            None => idea,
        };
        let picture = self
            .coloured_picture(context)
            .states(|state| (!self.is_new(state)).then_some(Emphasis::Plain))
            .transitions(|transition| (!self.is_glue(transition)).then_some(Emphasis::Plain))
            .panel_with(|diagram, layout| {
                self.restore_roles(diagram);
                self.enter_from_new_state(diagram, layout);
            });
        let operands = Text::join(self.sides().iter().map(|side| side.name()), " ");
        self.working_scene(narration, main_drawing(picture, operands), construction, context)
    }

    /// Shows the operands with the glue that has been added so far, and with that of this step lit.
    fn joined(
        &self,
        narration: Text,
        glue_look: &dyn Fn(Transition) -> Option<Emphasis>,
        construction: Construction,
        context: &Context,
    ) -> Scene {
        let transition_look =
            |transition| if self.is_glue(transition) { glue_look(transition) } else { Some(Emphasis::Plain) };
        let lit =
            self.result.transitions().iter().filter(|&&transition| transition_look(transition) == Some(Emphasis::Lit));
        let picture = self
            .coloured_picture(context)
            .around(lit.flat_map(|transition| [transition.from, transition.to]))
            .states(|state| Some(lit_if(self.is_new(state))))
            .transitions(transition_look)
            .panel_with(|diagram, _| self.restore_roles(diagram));
        self.working_scene(narration, main_drawing(picture, self.language.clone()), construction, context)
    }

    /// Shows the result, with its own initial and final states.
    fn finished(&self, narration: Text, construction: Construction, context: &Context) -> Scene {
        let drawing = main_drawing(self.coloured_picture(context).panel(), self.language.clone());
        let table = in_role(table_panel(&self.result, true, context), Role::Reference);
        let mut scene = self.working_scene(narration, drawing, construction, context);
        scene.worksheet.extend(table);
        scene
    }

    fn working_scene(
        &self,
        narration: Text,
        drawing: Option<Panel>,
        construction: Construction,
        context: &Context,
    ) -> Scene {
        let summary = worksheet::panel(context, false, || self.summary(context.lang));
        let card = construction_card(construction.statement, construction.condition, context);
        scene(narration, [drawing], [summary, card])
    }

    fn coloured_picture<'a>(&'a self, context: &'a Context) -> Picture<'a> {
        Picture::of(&self.result, context).classes(|state| self.side(state).map(|side| untagged_class(side.index())))
    }

    /// Draws each state as initial or final if it is so in its operand, whatever it is in the result.
    ///
    /// Once a new state is drawn, that alone is initial.
    fn restore_roles(&self, diagram: &mut Diagram) {
        let has_new_state = diagram.states.iter().any(|drawn| self.is_new(StateId::new(drawn.key as usize)));
        for drawn in &mut diagram.states {
            let Some(origin) = self.origin(StateId::new(drawn.key as usize)) else { continue };
            drawn.accepting = origin.operand.is_final(origin.state);
            if has_new_state || !origin.operand.is_initial(origin.state) {
                drawn.entry = None;
            } else if drawn.entry.is_none() {
                // The layout has no arrow for this state, so the arrow takes the place that is kept for a tag.
                drawn.entry = Some(drawn.tag_offset.angle());
            }
        }
    }

    /// Has the arrows of the initial states come from where the new state will stand, as its ε-transitions will.
    fn enter_from_new_state(&self, diagram: &mut Diagram, layout: &FigureLayout) {
        let last = StateId::new(self.result.state_count().saturating_sub(1));
        let Some(node) = layout.drawing.nodes.last().filter(|_| self.result.is_drawn_whole() && self.is_new(last))
        else {
            return;
        };
        for drawn in diagram.states.iter_mut().filter(|drawn| drawn.entry.is_some()) {
            drawn.entry = Some((node.shape.center - drawn.shape.center).angle());
        }
    }

    /// Lists the initial and the final states of each operand.
    fn summary(&self, lang: Lang) -> Panel {
        let mut lines = Vec::new();
        for &side in self.sides() {
            lines.push(Line::new(self.initial_states(side)).with_margin(lang.pick("initial", "initiaux").into()));
            lines.push(Line::new(self.final_states(side)).with_margin(lang.pick("final", "finaux").into()));
        }
        Panel::lines(lines).titled(lang.pick("States", "États").into())
    }

    fn sides(&self) -> &'static [Side] {
        if self.second.is_some() { &[Side::First, Side::Second] } else { &[Side::First] }
    }

    /// Writes an equation such as "I₁ = {p}".
    fn initial_states(&self, side: Side) -> Text {
        formula!(
            "{name} = {states}",
            name = side.indexed("I"),
            states = self.states_with_role(side, Automaton::is_initial)
        )
    }

    /// Writes an equation such as "F₁ = {q}".
    fn final_states(&self, side: Side) -> Text {
        formula!(
            "{name} = {states}",
            name = side.indexed("F"),
            states = self.states_with_role(side, Automaton::is_final)
        )
    }

    /// Writes "F₁ = {q}", or just "F₁" if the set is long.
    fn final_states_in_a_sentence(&self, side: Side) -> Text {
        let equation = self.final_states(side);
        if equation.width() <= LONGEST_SET_IN_A_SENTENCE { equation } else { side.indexed("F") }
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
        self.result.state(StateId::new(self.result.state_count() - 1))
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
