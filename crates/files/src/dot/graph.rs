//! A graph, with the few attributes that bear on its meaning as an automaton.

use std::rc::Rc;

use sagittal_scene::geometry::Point;

/// A node of fewer inches across than this cannot be seen.
const LEAST_VISIBLE_WIDTH: f32 = 0.02;

#[derive(Default)]
pub(super) struct Graph {
    pub(super) name: Option<String>,
    /// The nodes are in the order of their first mention.
    pub(super) nodes: Vec<Node>,
    pub(super) edges: Vec<Edge>,
}

pub(super) struct Node {
    pub(super) id: String,
    pub(super) attributes: Attributes,
}

/// The ends of an edge are indices into [`Graph::nodes`].
pub(super) struct Edge {
    pub(super) from: usize,
    pub(super) to: usize,
    pub(super) attributes: Attributes,
    /// Its statement is at this offset in the text.
    pub(super) offset: usize,
}

impl Edge {
    pub(super) fn reversed(&self) -> Edge {
        Edge { from: self.to, to: self.from, attributes: self.attributes.clone(), offset: self.offset }
    }
}

/// The direction says at which end of an edge its head is drawn.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Direction {
    Forwards,
    Backwards,
    Both,
}

/// The outline is what is drawn round a node.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Outline {
    Absent,
    Single,
    Double,
}

/// Each attribute is `None` until it is set. They are cheap to clone, since a default is copied to every node or edge
/// after it.
#[derive(Clone, Default)]
pub(super) struct Attributes {
    label: Option<Rc<str>>,
    /// This label is set beside an edge, and counts when there is no other.
    side_label: Option<Rc<str>>,
    position: Option<Point>,
    direction: Option<Direction>,
    outline: Option<Outline>,
    peripheries: Option<u32>,
    is_invisible: Option<bool>,
    has_no_width: Option<bool>,
}

impl Attributes {
    /// Sets an attribute from its text, unless it has no bearing on an automaton.
    pub(super) fn set(&mut self, key: &str, value: &str) {
        let word = || value.trim().to_ascii_lowercase();
        match key.to_ascii_lowercase().as_str() {
            "label" => self.label = Some(value.into()),
            "xlabel" | "taillabel" | "headlabel" | "texlbl" => self.side_label = Some(value.into()),
            "pos" => self.position = read_position(value),
            "dir" => {
                self.direction = Some(match word().as_str() {
                    "back" => Direction::Backwards,
                    "both" => Direction::Both,
                    _ => Direction::Forwards,
                });
            }
            "shape" => {
                self.outline = Some(match word().as_str() {
                    "point" | "none" | "plaintext" | "plain" => Outline::Absent,
                    "doublecircle" | "doubleoctagon" => Outline::Double,
                    _ => Outline::Single,
                });
            }
            "peripheries" => self.peripheries = value.trim().parse().ok(),
            "style" => self.is_invisible = Some(word().contains("invis")),
            "width" => {
                self.has_no_width = Some(value.trim().parse().is_ok_and(|inches: f32| inches < LEAST_VISIBLE_WIDTH))
            }
            _ => {}
        }
    }

    /// Takes whatever `newer` sets.
    pub(super) fn update(&mut self, newer: &Attributes) {
        *self = Attributes {
            label: newer.label.clone().or(self.label.take()),
            side_label: newer.side_label.clone().or(self.side_label.take()),
            position: newer.position.or(self.position),
            direction: newer.direction.or(self.direction),
            outline: newer.outline.or(self.outline),
            peripheries: newer.peripheries.or(self.peripheries),
            is_invisible: newer.is_invisible.or(self.is_invisible),
            has_no_width: newer.has_no_width.or(self.has_no_width),
        };
    }

    pub(super) fn label(&self) -> Option<&str> {
        self.label.as_deref()
    }

    /// Returns the label and then the side label, those of them that are set.
    pub(super) fn labels(&self) -> impl Iterator<Item = &str> {
        [self.label.as_deref(), self.side_label.as_deref()].into_iter().flatten()
    }

    /// Returns what is written on an edge, which may be nothing.
    pub(super) fn edge_text(&self) -> &str {
        self.labels().map(str::trim).find(|text| !text.is_empty()).unwrap_or("")
    }

    pub(super) fn position(&self) -> Option<Point> {
        self.position
    }

    pub(super) fn points_backwards(&self) -> bool {
        self.direction == Some(Direction::Backwards)
    }

    pub(super) fn points_both_ways(&self) -> bool {
        self.direction == Some(Direction::Both)
    }

    pub(super) fn is_invisible(&self) -> bool {
        self.is_invisible == Some(true)
    }

    /// Tells whether a node is drawn as a final state is. A number of peripheries overrules the shape.
    pub(super) fn has_double_rim(&self) -> bool {
        match self.peripheries {
            Some(count) => count >= 2,
            None => self.outline == Some(Outline::Double),
        }
    }

    /// Tells whether a node is not drawn as a state is.
    pub(super) fn is_hidden(&self) -> bool {
        self.is_invisible()
            || self.outline == Some(Outline::Absent)
            || self.peripheries == Some(0)
            || self.has_no_width == Some(true)
    }
}

/// Reads `x,y` or `x,y!`. Graphviz's y grows upwards, and ours downwards.
fn read_position(value: &str) -> Option<Point> {
    let (x, y) = value.trim_end_matches('!').split_once(',')?;
    let x: f32 = x.trim().parse().ok()?;
    let y: f32 = y.trim().parse().ok()?;
    Some(Point::new(x, -y))
}
