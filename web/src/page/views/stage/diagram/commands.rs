//! What the editor's commands and keys do to a diagram.

use sagittal_scene::geometry::{Point, Shape};
use sagittal_scene::{Action, Diagram, Edit, State};
use yew::prelude::*;

use super::canvas::{Canvas, Props};
use super::editor::{Command, Editor};
use super::item::{Item, find_edge};
use super::new_state::{free_spot, next_name};
use crate::model::Message;

/// What choosing an item does to the selection.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Choice {
    /// The item becomes the selection, unless several are being selected.
    Replace,
    /// The item is added to the selection, or taken out.
    Toggle,
}

impl Canvas {
    pub(super) fn on_key(&mut self, event: &KeyboardEvent, props: &Props) {
        let focused = Item::of_element(&event.target_unchecked_into());
        let is_choosing = self.editor.selects_several || self.editor.linking_from.is_some();
        let key = event.key();
        if self.editor.open_box.is_some() {
            self.type_ahead(event, props);
        } else if event.type_() == "keyup" {
            // The selection follows the focus, which has moved by the time Tab is released.
            if key == "Tab" && self.editor.to_focus.is_none() {
                self.follow_focus(focused, is_choosing, props);
            }
        } else if key == "Tab" && self.editor.linking_from.is_some() {
            self.focus_next_target(focused, event.shift_key(), props);
        } else if key == "Enter" || key == " " {
            if is_choosing {
                self.choose(focused, Choice::Toggle, props);
            } else {
                self.run(Command::Rename, props);
            }
        } else if let Some(command) = Command::of_key(event) {
            self.run(command, props);
        }
    }

    fn follow_focus(&mut self, focused: Option<Item>, is_choosing: bool, props: &Props) {
        if let Some(item) = &focused {
            self.reveal(item, props);
        }
        if !is_choosing {
            self.editor.select_only(focused);
        }
    }

    /// Goes round the states, since only they can end the transition that is being made.
    fn focus_next_target(&self, focused: Option<Item>, goes_back: bool, props: &Props) {
        let diagram = self.shown(props);
        let count = diagram.states.len();
        let current = (0..count).find(|&index| focused == Some(Item::state(diagram, index)));
        let next = match current {
            Some(index) if goes_back => (index + count - 1) % count,
            Some(index) => (index + 1) % count,
            None => 0,
        };
        if next < count {
            self.focus(Some(&Item::state(diagram, next)));
        }
    }

    pub(super) fn run(&mut self, command: Command, props: &Props) {
        if !self.editor.allows(command) {
            return;
        }
        let states = self.editor.selected_states();
        match command {
            Command::AddState => {
                self.add_state(free_spot(self.shown(props), &states), props);
            }
            Command::Link if self.editor.linking_from.is_some() => self.editor.linking_from = None,
            Command::Link => {
                self.editor.linking_from = states.into_iter().next();
                // The keyboard goes on from the source, even if the toolbar gave the command.
                self.editor.to_focus = self.editor.linking_from.clone().map(Item::State);
            }
            Command::ToggleInitial => self.commit(Edit::ToggleInitial(states), props),
            Command::ToggleFinal => self.commit(Edit::ToggleFinal(states), props),
            Command::Rename => self.open_box(self.editor.selection[0].clone(), props),
            Command::Delete => {
                let edges = self.editor.selected_edges();
                self.editor = Editor::default();
                self.focus(None);
                self.commit(Edit::Remove { states, edges }, props);
            }
            Command::SelectSeveral => self.editor.selects_several = !self.editor.selects_several,
            Command::SelectAll => self.editor.selection = Item::all(self.shown(props)).collect(),
            Command::Escape => self.editor = Editor::default(),
            Command::Nudge(by) => self.nudge(by, &states, props),
            Command::Tidy => {
                self.user_camera = None;
                self.holds_camera = false;
                props.send.emit(Message::Act(Action::Edit(Edit::Tidy { figure: props.diagram.figure.clone() })));
            }
        }
    }

    /// Takes a click, or Enter, on an item or on nothing. That ends a transition that waits for its target.
    pub(super) fn choose(&mut self, item: Option<Item>, choice: Choice, props: &Props) {
        let toggles = choice == Choice::Toggle || self.editor.selects_several;
        match (self.editor.linking_from.take(), item) {
            (Some(from), Some(Item::State(to))) => self.open_box(Item::Edge { from, to }, props),
            (_, Some(item)) if toggles => self.editor.toggle_selected(item),
            (_, item) => self.editor.select_only(item),
        }
    }

    /// Adds a state and returns its name. The state shows at once, so that the next command can already use it.
    pub(super) fn add_state(&mut self, at: Point, props: &Props) -> String {
        let diagram = self.preview_mut(props);
        let name = next_name(diagram);
        let mut state = State::default();
        state.key = diagram.states.len() as u32;
        state.name = name.clone();
        state.label = name.clone();
        state.shape = Shape::holding(&name, at);
        diagram.states.push(state);
        self.editor.select_only(Some(Item::State(name.clone())));
        self.editor.to_focus = Some(Item::State(name.clone()));
        self.commit(Edit::AddState { text: name.clone(), at: Some(at) }, props);
        name
    }

    /// Opens a box on a state's name or on an edge's letters. The edge need not exist yet.
    pub(super) fn open_box(&mut self, item: Item, props: &Props) {
        let diagram = self.shown(props);
        self.editor.open_box = Some(match item {
            Item::State(state) => Edit::Rename { text: state.clone(), state },
            Item::Edge { from, to } => {
                let typed = find_edge(diagram, &from, &to).map(|index| diagram.edges[index].typed.clone());
                Edit::SetLetters { from, to, text: typed.unwrap_or_default() }
            }
        });
        self.editor.to_focus = None;
    }

    /// Closes the open box, makes its edit if it has one, and selects the state that the box was about.
    pub(super) fn close_box(&mut self, typed: Option<Edit>, props: &Props) {
        let Some(opened) = self.editor.open_box.take() else { return };
        self.editor.typed_ahead.clear();
        let state = match (&opened, &typed) {
            (_, Some(Edit::Rename { text, .. })) => text.trim(),
            (Edit::Rename { state, .. } | Edit::SetLetters { to: state, .. }, _) => state,
            _ => "",
        };
        let state = Item::State(state.to_owned());
        if self.has_focus_within() {
            self.editor.to_focus = Some(state.clone());
            self.focus(None);
        }
        self.editor.select_only(Some(state));
        if let Some(edit) = typed {
            self.commit(edit, props);
        }
    }

    /// Moves the selected states, or else bends the selected edge.
    fn nudge(&mut self, by: Point, states: &[String], props: &Props) {
        let first_selected = self.editor.selection.first().cloned();
        let diagram = self.preview_mut(props);
        let mut edit = move_states(diagram, states, by);
        if edit.is_none()
            && let Some(Item::Edge { from, to }) = first_selected
        {
            edit = bend_edge(diagram, from, to, by);
        }
        match edit {
            Some(edit) => self.commit(edit, props),
            None => self.preview = None,
        }
    }
}

/// Moves states in a preview, and returns the edit that does the same, if any of them is there.
fn move_states(diagram: &mut Diagram, names: &[String], by: Point) -> Option<Edit> {
    let mut states = Vec::new();
    for state in &mut diagram.states {
        if names.contains(&state.name) {
            state.shape.center += by;
            states.push((state.name.clone(), state.shape.center));
        }
    }
    if states.is_empty() { None } else { Some(Edit::Move { figure: diagram.figure.clone(), states }) }
}

/// Bends an edge in a preview, or turns a loop, and returns the edit that does the same, if the edge is there.
fn bend_edge(diagram: &mut Diagram, from: String, to: String, by: Point) -> Option<Edit> {
    let index = find_edge(diagram, &from, &to)?;
    let edge = &mut diagram.edges[index];
    let bend = if from == to {
        by.angle()
    } else {
        let along = (diagram.states[edge.to].shape.center - diagram.states[edge.from].shape.center).unit();
        edge.route.bend + by.dot(along.left())
    };
    edge.route = edge.route.with_bend(bend);
    Some(Edit::Bend { figure: diagram.figure.clone(), from, to, bend })
}
