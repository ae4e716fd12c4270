//! The editor's selection and commands. The toolbar and the keyboard give the same ones.

use sagittal_scene::geometry::{Point, Shape};
use sagittal_scene::{Action, Diagram, Edit, State};

use super::shapes::arrow_of;
use super::{DiagramView, Props};
use crate::app::Message;

/// From one state to the next, when the editor chooses the place.
const SPACING: f32 = 130.0;

#[derive(Clone, PartialEq)]
pub(crate) enum Item {
    State(String),
    Edge(String, String),
}

#[derive(Default)]
pub(super) struct Editor {
    pub(super) selection: Vec<Item>,
    /// Choosing adds to the selection.
    pub(super) is_gathering: bool,
    /// A transition from this state waits for its target.
    pub(super) linking_from: Option<String>,
    /// The box that is open: where, and what it will do.
    pub(super) writing: Option<(Point, Edit)>,
    /// To be given the keyboard's focus once it is drawn.
    pub(super) to_focus: Option<Item>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Command {
    AddState,
    Link,
    Initial,
    Final,
    Write,
    Delete,
    Gather,
    SelectAll,
    Escape,
    Nudge(Point),
    Tidy,
}

impl Item {
    pub(super) fn state(diagram: &Diagram, state: usize) -> Item {
        Item::State(diagram.states[state].name.clone())
    }

    pub(super) fn edge(diagram: &Diagram, edge: usize) -> Item {
        let edge = &diagram.edges[edge];
        Item::Edge(diagram.states[edge.from].name.clone(), diagram.states[edge.to].name.clone())
    }

    pub(super) fn all(diagram: &Diagram) -> impl Iterator<Item = Item> {
        let states = (0..diagram.states.len()).map(|state| Item::state(diagram, state));
        states.chain((0..diagram.edges.len()).map(|edge| Item::edge(diagram, edge)))
    }
}

impl Editor {
    pub(super) fn states(&self) -> Vec<String> {
        self.selection
            .iter()
            .filter_map(|item| if let Item::State(name) = item { Some(name.clone()) } else { None })
            .collect()
    }

    fn edges(&self) -> Vec<(String, String)> {
        let ends = |item: &Item| if let Item::Edge(from, to) = item { Some((from.clone(), to.clone())) } else { None };
        self.selection.iter().filter_map(ends).collect()
    }

    pub(super) fn allows(&self, command: Command) -> bool {
        match command {
            Command::Link => self.states().len() == 1,
            Command::Initial | Command::Final => !self.states().is_empty(),
            Command::Write => self.selection.len() == 1,
            Command::Delete => !self.selection.is_empty(),
            _ => true,
        }
    }
}

impl DiagramView {
    pub(super) fn obey(&mut self, command: Command, props: &Props) {
        let (states, edges) = (self.editor.states(), self.editor.edges());
        match command {
            _ if !self.editor.allows(command) => {}
            Command::AddState => _ = self.add_state(None, props),
            Command::Link => {
                self.editor.linking_from = states.into_iter().next().filter(|_| self.editor.linking_from.is_none())
            }
            Command::Initial => self.commit(Edit::ToggleInitial(states), props),
            Command::Final => self.commit(Edit::ToggleFinal(states), props),
            Command::Write => self.write_on(self.editor.selection[0].clone(), props),
            Command::Delete => {
                self.editor = Editor::default();
                self.focus(None);
                self.commit(Edit::Remove { states, edges }, props);
            }
            Command::Gather => self.editor.is_gathering = !self.editor.is_gathering,
            Command::SelectAll => self.editor.selection = Item::all(self.shown(props)).collect(),
            Command::Escape => self.editor = Editor::default(),
            Command::Nudge(by) => self.nudge(by, props),
            Command::Tidy => {
                (self.camera, self.holds_camera) = (None, false);
                props.send.emit(Message::Act(Action::Edit(Edit::Tidy { figure: props.diagram.figure.clone() })));
            }
        }
    }

    /// The camera stays where it is, so that what was just placed does not slide from under the pointer.
    pub(super) fn commit(&mut self, edit: Edit, props: &Props) {
        (self.camera, self.holds_camera) = (Some(self.camera(props)), true);
        props.send.emit(Message::Act(Action::Edit(edit)));
    }

    /// A click, or Enter, on an item or on nothing.
    pub(super) fn choose(&mut self, item: Option<Item>, adds: bool, props: &Props) {
        let selection = &mut self.editor.selection;
        match (self.editor.linking_from.take(), item) {
            (Some(from), Some(Item::State(to))) => self.write_on(Item::Edge(from, to), props),
            (_, Some(item)) if adds || self.editor.is_gathering => {
                match selection.iter().position(|chosen| *chosen == item) {
                    Some(index) => _ = selection.remove(index),
                    None => selection.push(item),
                }
            }
            (_, item) => *selection = item.into_iter().collect(),
        }
    }

    /// Shows the state at once, so that the next command can already use it. Gives its name.
    pub(super) fn add_state(&mut self, at: Option<Point>, props: &Props) -> String {
        let diagram = self.shown(props);
        let (name, at) = (next_name(diagram), at.unwrap_or_else(|| free_spot(diagram, &self.editor.states())));
        let mut state = State::default();
        state.key = diagram.states.len() as u32;
        (state.name, state.label, state.shape) = (name.clone(), name.clone(), Shape::holding(&name, at));
        self.preview_mut(props).states.push(state);
        self.editor.selection = vec![Item::State(name.clone())];
        self.editor.to_focus = Some(Item::State(name.clone()));
        self.commit(Edit::AddState { text: name.clone(), at: Some(at) }, props);
        name
    }

    /// Opens a box on a state's name or on an edge's letters. The edge need not exist yet.
    pub(super) fn write_on(&mut self, item: Item, props: &Props) {
        let diagram = self.shown(props);
        let centre = |name: &String| {
            diagram.states.iter().find(|state| state.name == *name).map(|state| state.shape.center).unwrap_or_default()
        };
        let edge =
            (0..diagram.edges.len()).find(|&edge| Item::edge(diagram, edge) == item).map(|edge| &diagram.edges[edge]);
        self.editor.writing = Some(match item {
            Item::State(state) => (centre(&state), Edit::Rename { text: state.clone(), state }),
            Item::Edge(from, to) => {
                let between =
                    centre(&from).towards(centre(&to), 0.5) - Point::new(0.0, if from == to { 62.0 } else { 0.0 });
                let at = edge.map_or(between, |edge| arrow_of(diagram, edge).label);
                (at, Edit::SetLetters { from, to, text: edge.map(|edge| edge.typed.clone()).unwrap_or_default() })
            }
        });
        self.editor.to_focus = None;
    }

    /// `None` gives up what was typed.
    pub(super) fn finish_writing(&mut self, written: Option<Edit>, props: &Props) {
        let Some((_, opened)) = self.editor.writing.take() else { return };
        let state = match (&opened, &written) {
            (_, Some(Edit::Rename { text, .. })) => text.trim(),
            (Edit::Rename { state, .. } | Edit::SetLetters { to: state, .. }, _) => state,
            _ => "",
        };
        self.editor.selection = vec![Item::State(state.to_owned())];
        if self.has_focus_within() {
            self.editor.to_focus = self.editor.selection.first().cloned();
            self.focus(None);
        }
        written.into_iter().for_each(|edit| self.commit(edit, props));
    }

    /// Moves the selected states, or else bends the selected edge.
    fn nudge(&mut self, by: Point, props: &Props) {
        let (chosen, first) = (self.editor.states(), self.editor.selection.first().cloned());
        let diagram = self.preview_mut(props);
        let figure = diagram.figure.clone();
        let moved = diagram.states.iter_mut().filter(|state| chosen.contains(&state.name)).map(|state| {
            state.shape.center += by;
            (state.name.clone(), state.shape.center)
        });
        let states: Vec<_> = moved.collect();
        let edge = (0..diagram.edges.len()).find(|&edge| Some(Item::edge(diagram, edge)) == first);
        let edit = match (edge, first) {
            _ if !states.is_empty() => Edit::Move { figure, states },
            (Some(edge), Some(Item::Edge(from, to))) => {
                let edge = &mut diagram.edges[edge];
                let along = (diagram.states[edge.to].shape.center - diagram.states[edge.from].shape.center).unit();
                let bend = if from == to { by.angle() } else { edge.route.bend + by.dot(along.left()) };
                edge.route = edge.route.with_bend(bend);
                Edit::Bend { figure, from, to, bend }
            }
            _ => return self.preview = None,
        };
        self.commit(edit, props);
    }
}

/// Goes on as the last state is named: q3 after q2, 6 after 5, r after q.
fn next_name(diagram: &Diagram) -> String {
    let last = diagram.states.last().map_or("q0", |state| &state.name);
    let stem = last.trim_end_matches(|c: char| c.is_ascii_digit());
    let later_letters = match last.as_bytes() {
        &[letter] if letter.is_ascii_alphabetic() => {
            (letter..).take_while(u8::is_ascii_alphabetic).map(|letter| char::from(letter).to_string()).collect()
        }
        _ => Vec::new(),
    };
    let (stem, first) = last[stem.len()..].parse::<u32>().map_or(("q", 0), |number| (stem, u64::from(number)));
    let mut names = later_letters.into_iter().chain((first..).map(|number| format!("{stem}{number}")));
    names.find(|name| diagram.states.iter().all(|state| state.name != *name)).unwrap_or_default()
}

/// Next to the selected state, or to the last one: to its right if there is room.
fn free_spot(diagram: &Diagram, selected: &[String]) -> Point {
    let anchor = diagram.states.iter().find(|state| selected.contains(&state.name)).or(diagram.states.last());
    let Some(anchor) = anchor.map(|state| state.shape.center) else { return Point::default() };
    let directions = [(1.0, 0.0), (0.0, 1.0), (0.0, -1.0), (1.0, 1.0), (1.0, -1.0)];
    let mut spots = (1..).flat_map(|ring| directions.map(|(x, y)| anchor + Point::new(x, y) * (SPACING * ring as f32)));
    spots.find(|&spot| diagram.states.iter().all(|state| state.shape.distance(spot) > SPACING / 2.0)).unwrap_or(anchor)
}
