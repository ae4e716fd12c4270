//! A graph, with the few attributes that bear on its meaning as an automaton.

use std::rc::Rc;

use sagittal_scene::geometry::Point;

#[derive(Default)]
pub(super) struct Graph {
    pub(super) name: Option<String>,
    /// In the order of their first mention.
    pub(super) nodes: Vec<(String, Look)>,
    pub(super) edges: Vec<Edge>,
}

pub(super) struct Edge {
    pub(super) from: usize,
    pub(super) to: usize,
    pub(super) look: Look,
    /// Where its statement is in the text.
    pub(super) offset: usize,
}

/// Cheap to clone, since a default is copied to every node or edge after it.
#[derive(Clone, Default)]
pub(super) struct Look {
    pub(super) label: Option<Rc<str>>,
    /// A label that is set beside, and counts when there is no other.
    pub(super) side_label: Option<Rc<str>>,
    pub(super) position: Option<Point>,
    pub(super) is_invisible: Option<bool>,
    pub(super) is_backwards: Option<bool>,
    pub(super) is_two_way: Option<bool>,
    is_shapeless: Option<bool>,
    is_double: Option<bool>,
    has_no_width: Option<bool>,
    rims: Option<u32>,
}

impl Look {
    pub(super) fn set(&mut self, key: &str, value: &str) {
        let is = |values: &[&str]| Some(values.iter().any(|known| value.trim().eq_ignore_ascii_case(known)));
        match key.to_ascii_lowercase().as_str() {
            "label" => self.label = Some(value.into()),
            "xlabel" | "taillabel" | "headlabel" | "texlbl" => self.side_label = Some(value.into()),
            "shape" => {
                self.is_shapeless = is(&["point", "none", "plaintext", "plain"]);
                self.is_double = is(&["doublecircle", "doubleoctagon"]);
            }
            "style" => self.is_invisible = Some(value.to_ascii_lowercase().contains("invis")),
            "width" => self.has_no_width = Some(value.trim().parse().is_ok_and(|inches: f32| inches < 0.02)),
            "peripheries" => self.rims = value.trim().parse().ok(),
            "dir" => (self.is_backwards, self.is_two_way) = (is(&["back"]), is(&["both"])),
            "pos" => self.position = position(value),
            _ => {}
        }
    }

    /// Takes whatever `other` sets.
    pub(super) fn update(&mut self, other: &Look) {
        *self = Look {
            label: other.label.clone().or(self.label.take()),
            side_label: other.side_label.clone().or(self.side_label.take()),
            position: other.position.or(self.position),
            is_invisible: other.is_invisible.or(self.is_invisible),
            is_backwards: other.is_backwards.or(self.is_backwards),
            is_two_way: other.is_two_way.or(self.is_two_way),
            is_shapeless: other.is_shapeless.or(self.is_shapeless),
            is_double: other.is_double.or(self.is_double),
            has_no_width: other.has_no_width.or(self.has_no_width),
            rims: other.rims.or(self.rims),
        };
    }

    pub(super) fn is_final(&self) -> bool {
        self.rims.map_or(self.is_double == Some(true), |rims| rims >= 2)
    }

    /// It is not drawn as a state is.
    pub(super) fn is_hidden(&self) -> bool {
        [self.is_shapeless, self.is_invisible, self.has_no_width].contains(&Some(true)) || self.rims == Some(0)
    }

    /// What is written on an edge.
    pub(super) fn text(&self) -> &str {
        [&self.label, &self.side_label]
            .into_iter()
            .flatten()
            .map(|text| text.trim())
            .find(|text| !text.is_empty())
            .unwrap_or("")
    }
}

/// Graphviz's y grows upwards.
fn position(value: &str) -> Option<Point> {
    let (x, y) = value.trim_end_matches('!').split_once(',')?;
    Some(Point::new(x.trim().parse().ok()?, -y.trim().parse::<f32>().ok()?))
}
