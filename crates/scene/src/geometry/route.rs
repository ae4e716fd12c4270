use serde::{Deserialize, Serialize};

/// How an edge runs and where its label sits, relative to its two states.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Route {
    /// For an arc, how far its middle lies to the left of the straight line. For a loop, its angle in radians.
    pub bend: f32,
    pub form: Form,
    /// How far the label is from the middle of the curve towards its head, in hundredths of the curve.
    pub slide: i8,
    /// The label is inside the arc, or on the right of a straight edge.
    pub flip: bool,
}

/// The kind of curve between two states.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Form {
    /// A straight line, or nearly an arc of a circle.
    #[default]
    Round,
    /// An arc that leaves and arrives at right angles, so that it hugs a wide fragment.
    Square,
    /// An S from the end of one row to the start of the next, level in the middle.
    Return,
}

impl Route {
    /// The route with another bend: for an arc, how far its middle lies from the straight line; for a loop, its angle.
    pub fn with_bend(self, bend: f32) -> Route {
        Route { bend, flip: self.flip && bend == self.bend, ..self }
    }

    pub fn with_label(self, slide: i8, flip: bool) -> Route {
        Route { slide, flip, ..self }
    }

    pub fn with_form(self, form: Form) -> Route {
        Route { form, ..self }
    }

    /// Whether the label of an edge between two states is on its left, looking towards the head.
    pub fn label_is_left(self) -> bool {
        (self.bend >= 0.0) != self.flip
    }

    /// Where the label is along the curve, from 0 to 1.
    pub fn label_position(self) -> f32 {
        0.5 + f32::from(self.slide) / 100.0
    }
}
