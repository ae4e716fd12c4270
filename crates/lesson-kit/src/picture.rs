//! A figure as one step shows it: what is revealed, what is lit, and in which colours.

use std::rc::Rc;

use sagittal_core::automaton::Transition;
use sagittal_core::{LetterId, StateId};
use sagittal_layout::PlacedNode;
use sagittal_scene::geometry::Point;
use sagittal_scene::{Action, Body, Class, Diagram, Edge, Emphasis, Panel, State, Text, say};

use crate::context::{Context, Medium};
use crate::figure::{Figure, FigureLayout, Focus, LayoutEdge, place_pending};

/// This setting says whether the sink is drawn: its value is `show` or `hide`.
const SINK: &str = "sink";
/// No more states than this could be drawn in a neighbourhood, so a longer focus is not read to its end.
const MOST_IN_FOCUS: usize = 16;
/// A figure with more states than this is laid out as a strip when it shares the stage.
const MOST_STATES_WITHOUT_STRIP: usize = 10;
/// A strip has this width and height to fit in.
const STRIP: Point = Point::new(1040.0, 200.0);
/// The editor suggests so many letters for a new transition.
const SAMPLE_LETTERS: usize = 2;
/// An edge stands for several transitions, and takes the first of these that one of them has.
const STRONGEST_FIRST: [Emphasis; 5] =
    [Emphasis::Lit, Emphasis::Ensuing, Emphasis::Origin, Emphasis::Plain, Emphasis::Faint];

type Look<'a, T, R> = Box<dyn Fn(T) -> Option<R> + 'a>;

/// A picture is a builder: start from [`Picture::of`], say how the step differs, and end with [`Picture::panel`].
pub struct Picture<'a> {
    figure: &'a Figure,
    context: &'a Context<'a>,
    focus: Focus,
    is_editable: bool,
    room: Option<Point>,
    sink: Option<Sink>,
    pending: Option<(StateId, LetterId)>,
    state_look: Look<'a, StateId, Emphasis>,
    transition_look: Look<'a, Transition, Emphasis>,
    class_of: Look<'a, StateId, Class>,
}

#[derive(Clone, Copy)]
struct Sink {
    state: StateId,
    is_hidden: bool,
}

/// Returns `Lit` when the condition holds, and `Plain` otherwise.
pub fn lit_if(condition: bool) -> Emphasis {
    if condition { Emphasis::Lit } else { Emphasis::Plain }
}

impl<'a> Picture<'a> {
    /// Starts from the whole figure, with nothing lit.
    pub fn of(figure: &'a Figure, context: &'a Context) -> Picture<'a> {
        Picture {
            figure,
            context,
            focus: Focus::default(),
            is_editable: false,
            room: None,
            sink: None,
            pending: None,
            state_look: Box::new(|_| Some(Emphasis::Plain)),
            transition_look: Box::new(|_| Some(Emphasis::Plain)),
            class_of: Box::new(|_| None),
        }
    }

    /// Names the states to keep in view when there are too many to draw, the most important first.
    pub fn around(self, states: impl IntoIterator<Item = StateId>) -> Self {
        let states = states.into_iter().take(MOST_IN_FOCUS).collect();
        Picture { focus: Focus { states, is_exact: false }, ..self }
    }

    /// Keeps to the states given to [`Picture::around`], whose own transitions may be yet to come.
    pub fn and_no_further(mut self) -> Self {
        self.focus.is_exact = !self.focus.states.is_empty();
        self
    }

    /// Lets the user add and change states and edges, which only makes sense for the input.
    pub fn editable_if(self, is_editable: bool) -> Self {
        Picture { is_editable, ..self }
    }

    /// Lays a large figure out as a strip, to stand above another one.
    pub fn in_strip(mut self) -> Self {
        // On a phone, a question gives this figure a tall card of its own.
        let is_alone = self.context.attention.is_narrow && self.context.attention.attempt.is_some();
        if self.figure.state_count() > MOST_STATES_WITHOUT_STRIP && !is_alone {
            self.room = Some(STRIP);
        }
        self
    }

    /// Says how each state looks. `None` leaves it out, with its transitions.
    pub fn states(self, look: impl Fn(StateId) -> Option<Emphasis> + 'a) -> Self {
        Picture { state_look: Box::new(look), ..self }
    }

    /// Says how each transition looks. `None` leaves it out.
    pub fn transitions(self, look: impl Fn(Transition) -> Option<Emphasis> + 'a) -> Self {
        Picture { transition_look: Box::new(look), ..self }
    }

    /// Fills states with the colours of their classes.
    pub fn classes(self, class_of: impl Fn(StateId) -> Option<Class> + 'a) -> Self {
        Picture { class_of: Box::new(class_of), ..self }
    }

    /// Shows the transition that is being worked out, as an arrow to a question mark. Its state must be revealed.
    pub fn pending(self, state: StateId, letter: LetterId) -> Self {
        Picture { pending: Some((state, letter)), ..self }
    }

    /// Lets the user hide or show a sink. One that is initial is always shown, or nothing would be left.
    pub fn with_sink(mut self, sink: Option<StateId>, is_hidden_by_default: bool) -> Self {
        if let Some(state) = sink
            && !self.figure.is_initial(state)
        {
            let is_hidden = self.context.document.setting(SINK).map_or(is_hidden_by_default, |choice| choice == "hide");
            self.sink = Some(Sink { state, is_hidden });
        }
        self
    }

    /// Draws the picture, or returns `None` if the medium has no pictures.
    pub fn panel(self) -> Option<Panel> {
        self.panel_with(|_, _| ())
    }

    /// Does as [`Picture::panel`], and lets `finish` change the diagram further.
    pub fn panel_with(self, finish: impl FnOnce(&mut Diagram, &FigureLayout)) -> Option<Panel> {
        if !self.context.medium.draws() {
            return None;
        }
        let mut diagram = Diagram::default();
        // A part of a large figure is given the same room whatever it holds, so it is measured without a layout.
        if self.figure.is_drawn_whole() || !self.context.is_only_measured {
            let layout = self.layout();
            diagram = self.diagram(&layout);
            finish(&mut diagram, &layout);
        }
        Some(Panel::new(Body::Diagram(diagram)).noting(self.size_note()).noting(self.sink_note()))
    }

    fn layout(&self) -> Rc<FigureLayout> {
        if self.context.medium == Medium::Graph && !self.figure.is_drawn_whole() {
            return Rc::new(self.figure.without_positions());
        }
        let hidden = self.sink.filter(|sink| sink.is_hidden).map(|sink| sink.state);
        self.figure.layout(&self.focus, hidden, self.context.document, self.room)
    }

    fn diagram(&self, layout: &FigureLayout) -> Diagram {
        let mut diagram = Diagram::default();
        if self.figure.is_drawn_whole() {
            diagram.figure = self.figure.key().to_owned();
        }
        diagram.bounds = layout.drawing.bounds;
        diagram.label_growth = layout.label_growth;
        diagram.editable = self.is_editable;
        if self.is_editable {
            let letters = (0..self.figure.alphabet().len().min(SAMPLE_LETTERS)).map(|index| Some(LetterId::new(index)));
            diagram.sample_letters = self.figure.typed_label(&letters.collect::<Vec<_>>());
        }
        diagram.is_arranged = self.context.document.placements.contains_key(self.figure.key());

        // For each state of the layout, this is its index in the diagram, if it is revealed.
        let mut shown_index = vec![None; layout.states.len()];
        for (index, (&id, node)) in layout.states.iter().zip(&layout.drawing.nodes).enumerate() {
            if let Some(state) = self.state(id, node) {
                shown_index[index] = Some(diagram.states.len());
                diagram.states.push(state);
            }
        }
        for (laid_out, &route) in layout.edges.iter().zip(&layout.drawing.routes) {
            if let Some(from) = shown_index[laid_out.from]
                && let Some(to) = shown_index[laid_out.to]
                && let Some(mut edge) = self.labelled_edge(laid_out, layout)
            {
                edge.key = (diagram.states[from].key, diagram.states[to].key);
                edge.from = from;
                edge.to = to;
                edge.route = route;
                diagram.edges.push(edge);
            }
        }
        if let Some((state, letter)) = self.pending
            && !self.context.is_only_measured
            && let Some(from) = diagram.states.iter().position(|drawn| drawn.thing == self.figure.thing(state))
        {
            diagram.pending = Some(place_pending(&diagram, from, self.figure.edge_label(&[Some(letter)])));
        }
        diagram
    }

    /// Returns `None` for a state that the step does not reveal.
    fn state(&self, id: StateId, node: &PlacedNode) -> Option<State> {
        let figure = self.figure;
        let mut state = State::default();
        state.emphasis = match (self.state_look)(id) {
            Some(emphasis) => emphasis,
            None if self.context.medium == Medium::Positions => Emphasis::Faint,
            None => return None,
        };
        state.key = id.index() as u32;
        state.thing = figure.thing(id);
        state.name = figure.name(id).to_owned();
        state.label = if self.context.medium == Medium::Graph { state.name.clone() } else { figure.label(id) };
        state.shape = node.shape;
        state.entry = node.entry;
        state.tag_offset = node.tag_offset;
        state.accepting = figure.is_final(id);
        state.class = (self.class_of)(id);
        Some(state)
    }

    /// Gives an edge the letters that the step reveals, or returns `None` if there is none.
    fn labelled_edge(&self, laid_out: &LayoutEdge, layout: &FigureLayout) -> Option<Edge> {
        let from = layout.states[laid_out.from];
        let to = layout.states[laid_out.to];
        let mut letters = Vec::new();
        let mut looks = Vec::new();
        for &letter in &laid_out.letters {
            if let Some(look) = (self.transition_look)(Transition { from, letter, to }) {
                letters.push(letter);
                looks.push(look);
            }
        }

        let mut edge = Edge::default();
        edge.emphasis = STRONGEST_FIRST.into_iter().find(|emphasis| looks.contains(emphasis))?;
        edge.label = if self.context.medium == Medium::Graph {
            self.figure.typed_label(&letters)
        } else {
            self.figure.edge_label(&letters)
        };
        edge.formula = self.figure.formula(&letters).cloned().unwrap_or_default();
        if self.is_editable {
            edge.typed = self.figure.typed_label(&letters);
        }
        Some(edge)
    }

    fn size_note(&self) -> Text {
        if self.figure.is_drawn_whole() {
            return Text::default();
        }
        let lang = self.context.lang;
        say!(
            lang,
            "The automaton has {count} states: only a part of it is drawn.",
            "L’automate a {count} états : seule une partie est dessinée.",
            count = lang.number(self.figure.state_count())
        )
    }

    /// Offers to hide or show the sink, from the step that reveals it on.
    fn sink_note(&self) -> Text {
        let lang = self.context.lang;
        let Some(sink) = self.sink else { return Text::default() };
        if (self.state_look)(sink.state).is_none() {
            return Text::default();
        }
        let switch = |label: &str, value| self.context.offer(Text::from(label).doing(Action::set(SINK, value)));
        if !sink.is_hidden {
            return switch(lang.pick("Hide the sink", "Masquer l’état puits"), "hide");
        }
        say!(
            lang,
            "The sink {sink} is hidden. {show}",
            "L’état puits {sink} est masqué. {show}",
            sink = self.figure.state(sink.state),
            show = switch(lang.pick("Show it", "L’afficher"), "show")
        )
    }
}
