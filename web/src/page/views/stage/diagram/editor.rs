//! The editor's selection, and the commands that the toolbar and the keyboard both give.

use sagittal_scene::geometry::Point;
use sagittal_scene::{Edit, Lang, Phrase};
use web_sys::KeyboardEvent;

use super::item::Item;

/// An arrow key moves this far, or this far with Shift.
const NUDGE: f32 = 10.0;
const LONG_NUDGE: f32 = 40.0;

#[derive(Default)]
pub(super) struct Editor {
    pub(super) selection: Vec<Item>,
    /// Choosing an item adds it to the selection.
    pub(super) selects_several: bool,
    /// A transition from this state waits for its target.
    pub(super) linking_from: Option<String>,
    /// The text of this edit, a state's name or an edge's letters, is being typed in a box.
    pub(super) open_box: Option<Edit>,
    /// This was typed after the box opened, but before it had the focus.
    pub(super) typed_ahead: String,
    /// This item is to be given the keyboard's focus once it is drawn.
    pub(super) to_focus: Option<Item>,
}

#[derive(Clone, Copy)]
pub(crate) enum Command {
    AddState,
    /// Begins a transition from the selected state, or gives it up.
    Link,
    ToggleInitial,
    ToggleFinal,
    /// Opens a box on the selected item.
    Rename,
    Delete,
    SelectSeveral,
    SelectAll,
    Escape,
    /// Moves the selected states by this much, or bends the selected edge.
    Nudge(Point),
    Tidy,
}

/// A command that has a button and a key.
pub(super) struct Tool {
    pub(super) command: Command,
    pub(super) name: Phrase,
    pub(super) key: &'static str,
}

pub(super) const TOOLS: [Tool; 7] = [
    Tool { command: Command::AddState, name: Phrase("+ State", "+ État"), key: "N" },
    Tool { command: Command::Link, name: Phrase("Transition", "Transition"), key: "T" },
    Tool { command: Command::ToggleInitial, name: Phrase("Initial", "Initial"), key: "I" },
    Tool { command: Command::ToggleFinal, name: Phrase("Final", "Final"), key: "F" },
    Tool { command: Command::Rename, name: Phrase("Rename", "Renommer"), key: "F2" },
    Tool { command: Command::Delete, name: Phrase("Delete", "Supprimer"), key: "Delete" },
    Tool { command: Command::SelectSeveral, name: Phrase("Select several", "Sélection multiple"), key: "M" },
];

impl Tool {
    /// Returns what the keyboards of a language have written on the tool's key.
    pub(super) fn key_name(&self, lang: Lang) -> &'static str {
        if matches!(self.command, Command::Delete) { lang.pick("Del", "Suppr") } else { self.key }
    }
}

impl Command {
    pub(super) fn of_key(event: &KeyboardEvent) -> Option<Command> {
        let key = event.key().to_ascii_uppercase();
        if event.ctrl_key() || event.meta_key() {
            return (key == "A").then_some(Command::SelectAll);
        }
        if event.alt_key() {
            return None;
        }
        let distance = if event.shift_key() { LONG_NUDGE } else { NUDGE };
        match key.as_str() {
            "BACKSPACE" => Some(Command::Delete),
            "ESCAPE" => Some(Command::Escape),
            "ARROWLEFT" => Some(Command::Nudge(Point::new(-distance, 0.0))),
            "ARROWRIGHT" => Some(Command::Nudge(Point::new(distance, 0.0))),
            "ARROWUP" => Some(Command::Nudge(Point::new(0.0, -distance))),
            "ARROWDOWN" => Some(Command::Nudge(Point::new(0.0, distance))),
            _ => TOOLS.iter().find(|tool| tool.key.eq_ignore_ascii_case(&key)).map(|tool| tool.command),
        }
    }
}

impl Editor {
    pub(super) fn selected_states(&self) -> Vec<String> {
        let name = |item: &Item| match item {
            Item::State(name) => Some(name.clone()),
            Item::Edge { .. } => None,
        };
        self.selection.iter().filter_map(name).collect()
    }

    /// Returns the names of the two ends of each selected edge.
    pub(super) fn selected_edges(&self) -> Vec<(String, String)> {
        let ends = |item: &Item| match item {
            Item::State(_) => None,
            Item::Edge { from, to } => Some((from.clone(), to.clone())),
        };
        self.selection.iter().filter_map(ends).collect()
    }

    /// Makes the selection one item, or nothing.
    pub(super) fn select_only(&mut self, item: Option<Item>) {
        self.selection = Vec::from_iter(item);
    }

    pub(super) fn toggle_selected(&mut self, item: Item) {
        if let Some(index) = self.selection.iter().position(|selected| *selected == item) {
            self.selection.remove(index);
        } else {
            self.selection.push(item);
        }
    }

    /// Tells whether the selection is one that a command can work on.
    pub(super) fn allows(&self, command: Command) -> bool {
        match command {
            Command::Link => self.selected_states().len() == 1,
            Command::ToggleInitial | Command::ToggleFinal => !self.selected_states().is_empty(),
            Command::Rename => self.selection.len() == 1,
            Command::Delete => !self.selection.is_empty(),
            Command::AddState
            | Command::SelectSeveral
            | Command::SelectAll
            | Command::Escape
            | Command::Nudge(_)
            | Command::Tidy => true,
        }
    }

    /// Tells whether the mode that a command switches is on, or returns `None` if it switches none.
    pub(super) fn is_on(&self, command: Command) -> Option<bool> {
        match command {
            Command::Link => Some(self.linking_from.is_some()),
            Command::SelectSeveral => Some(self.selects_several),
            Command::AddState
            | Command::ToggleInitial
            | Command::ToggleFinal
            | Command::Rename
            | Command::Delete
            | Command::SelectAll
            | Command::Escape
            | Command::Nudge(_)
            | Command::Tidy => None,
        }
    }
}
