use serde::{Deserialize, Serialize};

use crate::{Diagram, Entry, Place, Text, Thing, Tree};

/// One step of a lesson: a sentence and a few panels.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Scene {
    pub narration: Text,
    /// The pictures, each in its own card.
    pub figures: Vec<Panel>,
    /// What a student would write, beside the pictures.
    pub worksheet: Vec<Panel>,
    /// The part of the typed input that the step is about.
    pub highlight: Option<Place>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Panel {
    pub title: Text,
    pub body: Body,
    /// A remark below, which may offer actions.
    pub note: Text,
    /// Boxes below, to add something with.
    pub entries: Vec<Entry>,
    /// A written solution shows the panel as it is at this step.
    pub printed: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Body {
    Diagram(Diagram),
    Table(Table),
    Lines(Rows<Line>),
    Tree(Tree),
}

/// The part of a list that is in view, so that a scene costs the same whatever the size of the automaton.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Rows<T> {
    /// Names the list in [`Attention::scrolled`](crate::Attention::scrolled).
    pub list: u32,
    pub total: usize,
    /// The index of the first of `items`.
    pub first: usize,
    /// The row to keep in view.
    pub focus: Option<usize>,
    pub items: Vec<T>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Table {
    pub header: Vec<Text>,
    pub rows: Rows<Row>,
}

/// The first cell heads the row.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Row {
    pub cells: Vec<Cell>,
    pub lit: bool,
    pub thing: Option<Thing>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Cell {
    pub text: Text,
    pub lit: bool,
    /// A legend, in smaller type.
    pub aside: bool,
    /// A box after the text.
    pub entry: Option<Box<Entry>>,
}

/// A formula, with its reason in the margin.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Line {
    pub text: Text,
    pub margin: Text,
    pub thing: Option<Thing>,
}

impl Scene {
    pub fn new(narration: Text, figures: Vec<Panel>, worksheet: Vec<Panel>) -> Scene {
        Scene { narration, figures, worksheet, highlight: None }
    }

    pub fn panels(&self) -> impl DoubleEndedIterator<Item = &Panel> {
        self.figures.iter().chain(&self.worksheet)
    }

    pub fn diagrams(&self) -> impl DoubleEndedIterator<Item = &Diagram> {
        self.panels().filter_map(|panel| match &panel.body {
            Body::Diagram(diagram) => Some(diagram),
            _ => None,
        })
    }
}

impl Panel {
    pub fn new(body: Body) -> Panel {
        Panel { title: Text::default(), body, note: Text::default(), entries: Vec::new(), printed: false }
    }

    pub fn table(header: Vec<Text>, rows: Rows<Row>) -> Panel {
        Panel::new(Body::Table(Table { header, rows }))
    }

    /// A few lines, all of them in view.
    pub fn lines(lines: Vec<Line>) -> Panel {
        Panel::new(Body::Lines(Rows::new(0, lines.len(), 0, None, lines)))
    }

    pub fn titled(self, title: Text) -> Panel {
        Panel { title, ..self }
    }

    /// Adds a remark after any that the panel has.
    pub fn noting(self, note: Text) -> Panel {
        let space = if self.note.is_empty() || note.is_empty() { "" } else { " " };
        Panel { note: self.note + space + note, ..self }
    }

    pub fn printed_if(self, printed: bool) -> Panel {
        Panel { printed, ..self }
    }
}

impl<T> Rows<T> {
    pub fn new(list: u32, total: usize, first: usize, focus: Option<usize>, items: Vec<T>) -> Rows<T> {
        Rows { list, total, first, focus, items }
    }
}

impl Row {
    pub fn new(cells: Vec<Cell>) -> Row {
        Row { cells, ..Row::default() }
    }

    pub fn about(self, thing: Thing) -> Row {
        Row { thing: Some(thing), ..self }
    }

    pub fn lit_if(self, lit: bool) -> Row {
        Row { lit, ..self }
    }
}

impl Cell {
    pub fn new(text: Text) -> Cell {
        Cell { text, ..Cell::default() }
    }

    pub fn with_entry(self, entry: Entry) -> Cell {
        Cell { entry: Some(Box::new(entry)), ..self }
    }

    /// Its text becomes one plain span: the row marks what it is about, and a long table stays light.
    pub fn aside(self) -> Cell {
        Cell { text: Text::math(self.text.to_string()), aside: true, ..self }
    }

    pub fn lit_if(self, lit: bool) -> Cell {
        Cell { lit, ..self }
    }
}

impl Line {
    pub fn new(text: Text) -> Line {
        Line { text, ..Line::default() }
    }

    pub fn with_margin(self, margin: Text) -> Line {
        Line { margin, ..self }
    }

    pub fn about(self, thing: Thing) -> Line {
        Line { thing: Some(thing), ..self }
    }
}
