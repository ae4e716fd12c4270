//! A figure as one step shows it: what is revealed, what is lit, and in which colours.

use sagittal_core::StateId;
use sagittal_core::automaton::Transition;
use sagittal_scene::geometry::Point;
use sagittal_scene::{Action, Body, Class, Diagram, Edge, Emphasis, Panel, State, Text, say};

use crate::figure::{Around, Figure, Plan};
use crate::lesson::{Context, Medium};

/// The setting that says whether the sink is drawn.
const SINK: &str = "sink";

type Look<'a, T, R> = Box<dyn Fn(T) -> Option<R> + 'a>;

pub(crate) struct Picture<'a> {
    figure: &'a Figure,
    context: &'a Context<'a>,
    around: Around,
    is_editable: bool,
    room: Option<Point>,
    /// The sink, if there is one, and whether it is hidden.
    sink: Option<(StateId, bool)>,
    states: Look<'a, StateId, Emphasis>,
    transitions: Look<'a, Transition, Emphasis>,
    classes: Look<'a, StateId, Class>,
}

/// `Lit` when the condition holds.
pub(crate) fn lit_if(condition: bool) -> Emphasis {
    if condition { Emphasis::Lit } else { Emphasis::Plain }
}

impl<'a> Picture<'a> {
    /// All of the figure, plain.
    pub(crate) fn of(figure: &'a Figure, context: &'a Context) -> Picture<'a> {
        Picture {
            figure,
            context,
            around: Around::default(),
            is_editable: false,
            room: None,
            sink: None,
            states: Box::new(|_| Some(Emphasis::Plain)),
            transitions: Box::new(|_| Some(Emphasis::Plain)),
            classes: Box::new(|_| None),
        }
    }

    /// The states to keep in view when there are too many to draw, the most important first.
    pub(crate) fn around(self, states: impl IntoIterator<Item = StateId>) -> Self {
        Picture { around: Around { states: states.into_iter().take(16).collect(), is_exact: false }, ..self }
    }

    /// Keeps to the states given to [`Picture::around`], whose own transitions may be yet to come.
    pub(crate) fn and_no_further(mut self) -> Self {
        self.around.is_exact = !self.around.states.is_empty();
        self
    }

    pub(crate) fn editable_if(self, is_editable: bool) -> Self {
        Picture { is_editable, ..self }
    }

    /// Lays a large figure out as a strip, to stand above another one.
    pub(crate) fn in_strip(self) -> Self {
        // On a phone, a question gives this figure a tall card of its own.
        let is_alone = self.context.attention.is_narrow && self.context.attention.attempt.is_some();
        let is_strip = self.figure.state_count() > 10 && !is_alone;
        Picture { room: is_strip.then_some(Point::new(1040.0, 200.0)), ..self }
    }

    /// `None` leaves a state out, with its transitions.
    pub(crate) fn states(self, look: impl Fn(StateId) -> Option<Emphasis> + 'a) -> Self {
        Picture { states: Box::new(look), ..self }
    }

    pub(crate) fn transitions(self, look: impl Fn(Transition) -> Option<Emphasis> + 'a) -> Self {
        Picture { transitions: Box::new(look), ..self }
    }

    pub(crate) fn classes(self, class: impl Fn(StateId) -> Option<Class> + 'a) -> Self {
        Picture { classes: Box::new(class), ..self }
    }

    /// Lets the user hide or show a sink.
    pub(crate) fn with_sink(self, sink: Option<StateId>, hidden_by_default: bool) -> Self {
        let is_hidden = self.context.document.setting(SINK).map_or(hidden_by_default, |choice| choice == "hide");
        Picture { sink: sink.filter(|&sink| !self.figure.is_initial(sink)).map(|sink| (sink, is_hidden)), ..self }
    }

    pub(crate) fn panel(self) -> Option<Panel> {
        self.panel_with(|_, _| ())
    }

    /// `None` where nothing is drawn. `finish` may change the diagram further.
    pub(crate) fn panel_with(self, finish: impl FnOnce(&mut Diagram, &Plan)) -> Option<Panel> {
        let hidden = self.sink.filter(|sink| sink.1).map(|sink| sink.0);
        let plan = match self.context.medium {
            _ if !self.context.draws() => return None,
            Medium::Graph if !self.figure.is_drawn_whole() => self.figure.unplaced(),
            _ => self.figure.plan(&self.around, hidden, self.context.document, self.room),
        };
        self.context.drawn.borrow_mut().push((self.figure.clone(), plan.clone()));
        let mut diagram = self.diagram(&plan);
        finish(&mut diagram, &plan);
        Some(Panel::new(Body::Diagram(diagram)).noting(self.size_note()).noting(self.sink_note()))
    }

    fn diagram(&self, plan: &Plan) -> Diagram {
        let figure = self.figure;
        let mut diagram = Diagram::default();
        diagram.figure = if figure.is_drawn_whole() { figure.key().to_owned() } else { String::new() };
        (diagram.bounds, diagram.editable) = (plan.drawing.bounds, self.is_editable);
        diagram.is_arranged = self.context.document.placements.contains_key(figure.key());
        let is_graph = self.context.medium == Medium::Graph;
        let mut shown_at = vec![None; plan.states.len()];
        for (index, (&id, node)) in plan.states.iter().zip(&plan.drawing.nodes).enumerate() {
            let Some(emphasis) = (self.states)(id) else { continue };
            let mut state = State::default();
            (state.key, state.thing) = (id.index() as u32, figure.thing(id));
            (state.name, state.label) =
                (figure.name(id).to_owned(), if is_graph { figure.name(id).to_owned() } else { figure.label(id) });
            (state.shape, state.entry, state.tag_offset) = (node.shape, node.entry, node.tag_offset);
            (state.accepting, state.class, state.emphasis) = (figure.is_final(id), (self.classes)(id), emphasis);
            shown_at[index] = Some(diagram.states.len());
            diagram.states.push(state);
        }
        for (&(from, to, ref letters), &route) in plan.edges.iter().zip(&plan.drawing.routes) {
            let (Some(shown_from), Some(shown_to)) = (shown_at[from], shown_at[to]) else { continue };
            let look = |letter| (self.transitions)(Transition { from: plan.states[from], letter, to: plan.states[to] });
            let (letters, looks): (Vec<_>, Vec<_>) =
                letters.iter().filter_map(|&letter| Some((letter, look(letter)?))).unzip();
            let strongest = [Emphasis::Lit, Emphasis::Ensuing, Emphasis::Origin, Emphasis::Plain, Emphasis::Faint];
            let Some(emphasis) = strongest.into_iter().find(|emphasis| looks.contains(emphasis)) else { continue };
            let mut edge = Edge::default();
            edge.key = (diagram.states[shown_from].key, diagram.states[shown_to].key);
            (edge.from, edge.to, edge.route, edge.emphasis) = (shown_from, shown_to, route, emphasis);
            edge.label = if is_graph { figure.typed_label(&letters) } else { figure.edge_label(&letters) };
            edge.typed = if self.is_editable { figure.typed_label(&letters) } else { String::new() };
            diagram.edges.push(edge);
        }
        diagram
    }

    fn size_note(&self) -> Text {
        if self.figure.is_drawn_whole() {
            return Text::default();
        }
        let lang = self.context.lang;
        say!(
            lang,
            "Of {count} states, only those near this step are drawn.",
            "Sur {count} états, seuls ceux qui touchent à cette étape sont dessinés.",
            count = lang.number(self.figure.state_count())
        )
    }

    fn sink_note(&self) -> Text {
        let lang = self.context.lang;
        match self.sink.filter(|&(sink, _)| (self.states)(sink).is_some()) {
            None => Text::default(),
            Some((sink, true)) => say!(
                lang,
                "The sink {sink} is hidden. {show}",
                "Le puits {sink} est masqué. {show}",
                sink = self.figure.state(sink),
                show =
                    self.context.offer(Text::from(lang.pick("Show it", "L’afficher")).doing(Action::set(SINK, "show")))
            ),
            Some(_) => self
                .context
                .offer(Text::from(lang.pick("Hide the sink", "Masquer le puits")).doing(Action::set(SINK, "hide"))),
        }
    }
}

impl Context<'_> {
    pub(crate) fn draws(&self) -> bool {
        !matches!(self.medium, Medium::Terminal | Medium::Solution)
    }
}
