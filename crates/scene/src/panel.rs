//! A scene, and the panels that it is made of: diagrams, tables, lines of formulas and trees.

use serde::{Deserialize, Serialize};

use crate::{Diagram, Entry, Place, Text, Thing, Tree};

/// A scene is one step of a lesson: a sentence and a few panels.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Scene {
    /// The narration says what happens at this step.
    pub narration: Text,
    /// The figures are the pictures, each in its own card.
    pub figures: Vec<Panel>,
    /// The worksheet is what a student would write, beside the pictures.
    pub worksheet: Vec<Panel>,
    /// The step is about this part of the typed input.
    pub highlight: Option<Place>,
    /// The topic says in a few words where the lesson stands, such as "state e₁, letter b". If it is empty, the title
    /// of the chapter does.
    #[serde(default)]
    pub topic: Text,
}

/// A panel is a body with a title above it and remarks below.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Panel {
    /// The title may be empty.
    pub title: Text,
    /// The body is what the panel shows.
    pub body: Body,
    /// The note is a remark below the body, which may offer actions.
    pub note: Text,
    /// The entries are boxes below the body, to add something with.
    pub entries: Vec<Entry>,
    /// A written solution shows the panel as it is at this step.
    pub printed: bool,
    /// The role says how much the panel matters to the step, and so how much room it gets.
    #[serde(default)]
    pub role: Role,
}

/// The role of a panel says what it does for the step.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Role {
    /// The panel goes with the step. On a small screen it may wait behind a tab.
    #[default]
    Support,
    /// The panel carries the step, so it gets the room first. Several may do so alike.
    Main,
    /// The panel states in general form the rule that the panel before it applies, and stands next to that one.
    Rule,
    /// The panel is there to look back at, such as the first system of equations. It may always wait behind a tab.
    Reference,
}

/// The body of a panel is of one of these kinds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Body {
    /// The panel shows an automaton.
    Diagram(Diagram),
    /// The panel shows a table.
    Table(Table),
    /// The panel shows formulas, one on each line.
    Lines(Rows<Line>),
    /// The panel shows a derivation tree or a syntax tree.
    Tree(Tree),
}

/// These are the rows of a list that are in view, so that a scene costs the same whatever the size of the automaton.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Rows<T> {
    /// This names the list in [`Attention::scrolled`](crate::Attention::scrolled).
    pub list: u32,
    /// The whole list has this many rows.
    pub total: usize,
    /// The first of `items` has this index in the whole list.
    pub first: usize,
    /// The row of this index is to be kept in view.
    pub focus: Option<usize>,
    /// The items are consecutive rows of the list.
    pub items: Vec<T>,
}

/// A table is a header and rows of cells.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Table {
    /// The header has a text for each column.
    pub header: Vec<Text>,
    /// These rows are in view.
    pub rows: Rows<Row>,
    /// The table has lines between its columns, because many of its cells are empty.
    #[serde(default)]
    pub is_ruled: bool,
}

/// A row belongs to a [`Table`].
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Row {
    /// The first cell heads the row.
    pub cells: Vec<Cell>,
    /// The step is about this row.
    pub lit: bool,
    /// The row stands for this thing.
    pub thing: Option<Thing>,
}

/// A cell belongs to a [`Row`].
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Cell {
    /// The cell shows this text.
    pub text: Text,
    /// The step is about this cell.
    pub lit: bool,
    /// The cell is a legend, in smaller type.
    pub aside: bool,
    /// This box to type in comes after the text.
    pub entry: Option<Box<Entry>>,
}

/// A line is a formula, with its reason in the margin.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Line {
    /// The text is the formula.
    pub text: Text,
    /// The margin gives the reason, if there is one.
    pub margin: Text,
    /// The line stands for this thing.
    pub thing: Option<Thing>,
    /// The line is done with, so it is set in a softer colour.
    #[serde(default)]
    pub is_past: bool,
}

impl Scene {
    /// Returns a scene that highlights no part of the input.
    pub fn new(narration: Text, figures: Vec<Panel>, worksheet: Vec<Panel>) -> Scene {
        Scene { narration, figures, worksheet, highlight: None, topic: Text::default() }
    }

    /// Returns the scene with a topic.
    pub fn on_topic(self, topic: Text) -> Scene {
        Scene { topic, ..self }
    }

    /// Returns the figures, then the panels of the worksheet.
    pub fn panels(&self) -> impl DoubleEndedIterator<Item = &Panel> {
        self.figures.iter().chain(&self.worksheet)
    }

    /// Returns the diagrams among the panels, in the same order.
    pub fn diagrams(&self) -> impl DoubleEndedIterator<Item = &Diagram> {
        self.panels().filter_map(|panel| match &panel.body {
            Body::Diagram(diagram) => Some(diagram),
            Body::Table(_) | Body::Lines(_) | Body::Tree(_) => None,
        })
    }
}

impl Panel {
    /// Returns a panel with nothing but a body. A written solution leaves it out.
    pub fn new(body: Body) -> Panel {
        Panel {
            title: Text::default(),
            body,
            note: Text::default(),
            entries: Vec::new(),
            printed: false,
            role: Role::Support,
        }
    }

    /// Returns a panel that shows a table.
    pub fn table(header: Vec<Text>, rows: Rows<Row>) -> Panel {
        Panel::new(Body::Table(Table { header, rows, is_ruled: false }))
    }

    /// Returns a panel that shows a table with lines between its columns.
    pub fn ruled_table(header: Vec<Text>, rows: Rows<Row>) -> Panel {
        Panel::new(Body::Table(Table { header, rows, is_ruled: true }))
    }

    /// Returns a panel that shows a few lines, all of them in view.
    pub fn lines(lines: Vec<Line>) -> Panel {
        Panel::new(Body::Lines(Rows { list: 0, total: lines.len(), first: 0, focus: None, items: lines }))
    }

    /// Returns the panel with a title.
    pub fn titled(self, title: Text) -> Panel {
        Panel { title, ..self }
    }

    /// Returns the panel in a role.
    pub fn in_role(self, role: Role) -> Panel {
        Panel { role, ..self }
    }

    /// Returns the panel with a remark after any that it has.
    pub fn noting(self, note: Text) -> Panel {
        let space = if self.note.is_empty() || note.is_empty() { "" } else { " " };
        Panel { note: self.note + space + note, ..self }
    }

    /// Returns the panel, marked as shown in a written solution or not.
    pub fn printed_if(self, printed: bool) -> Panel {
        Panel { printed, ..self }
    }
}

impl<T> Rows<T> {
    /// Returns the rows of a list that are in view. The arguments are the fields of [`Rows`].
    pub fn new(list: u32, total: usize, first: usize, focus: Option<usize>, items: Vec<T>) -> Rows<T> {
        Rows { list, total, first, focus, items }
    }
}

impl Row {
    /// Returns a row that is not lit and stands for nothing.
    pub fn new(cells: Vec<Cell>) -> Row {
        Row { cells, ..Row::default() }
    }

    /// Returns the row, standing for a thing.
    pub fn about(self, thing: Thing) -> Row {
        Row { thing: Some(thing), ..self }
    }

    /// Returns the row, lit or not.
    pub fn lit_if(self, lit: bool) -> Row {
        Row { lit, ..self }
    }
}

impl Cell {
    /// Returns a cell with nothing but a text.
    pub fn new(text: Text) -> Cell {
        Cell { text, ..Cell::default() }
    }

    /// Returns the cell with a box to type in.
    pub fn with_entry(self, entry: Entry) -> Cell {
        Cell { entry: Some(Box::new(entry)), ..self }
    }

    /// Returns the cell as a legend. Its text stands for nothing: the row marks what it is about.
    pub fn aside(self) -> Cell {
        let plain = self.text.spans().iter().map(|span| Text::styled(&span.text, span.style));
        Cell { text: Text::join(plain, ""), aside: true, ..self }
    }

    /// Returns the cell, lit or not.
    pub fn lit_if(self, lit: bool) -> Cell {
        Cell { lit, ..self }
    }
}

impl Line {
    /// Returns a line with an empty margin.
    pub fn new(text: Text) -> Line {
        Line { text, ..Line::default() }
    }

    /// Returns the line with a reason in its margin.
    pub fn with_margin(self, margin: Text) -> Line {
        Line { margin, ..self }
    }

    /// Returns the line, marked as done with or not.
    pub fn past_if(self, is_past: bool) -> Line {
        Line { is_past, ..self }
    }

    /// Returns the line, standing for a thing.
    pub fn about(self, thing: Thing) -> Line {
        Line { thing: Some(thing), ..self }
    }
}
