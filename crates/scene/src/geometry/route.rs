//! The few numbers from which the curve of an edge, and the place of its label, are worked out.

use serde::{Deserialize, Serialize};

/// A route says how an edge runs and where its label sits, relative to its two states.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Route {
    /// For an arc, the bend is how far its middle lies to the left of the straight line. For a loop, it is the angle in
    /// radians.
    pub bend: f32,
    /// The form is the kind of curve. A loop ignores it.
    pub form: Form,
    /// The label is this far from the middle of the curve towards its head, in hundredths of the curve.
    pub slide: i8,
    /// The label is inside the arc, or on the right of a straight edge.
    pub flip: bool,
}

/// The form is the kind of curve between two states.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Form {
    /// The edge is a straight line, or nearly an arc of a circle.
    #[default]
    Round,
    /// The edge leaves and arrives at right angles, so that it hugs a wide fragment.
    Square,
    /// The edge is an S from the end of one row to the start of the next, level in the middle.
    Return,
}

impl Route {
    /// Returns the route with a [`Route::bend`]. If that changes the bend, the label goes back to its usual side.
    pub fn with_bend(self, bend: f32) -> Route {
        Route { bend, flip: self.flip && bend == self.bend, ..self }
    }

    /// Returns the route with a [`Route::slide`] and a [`Route::flip`].
    pub fn with_label(self, slide: i8, flip: bool) -> Route {
        Route { slide, flip, ..self }
    }

    /// Returns the route with another kind of curve.
    pub fn with_form(self, form: Form) -> Route {
        Route { form, ..self }
    }

    /// Returns whether the label of an edge between two states is on its left, looking towards the head.
    pub fn label_is_left(self) -> bool {
        (self.bend >= 0.0) != self.flip
    }

    /// Returns where the label is along the curve, from 0 to 1.
    pub fn label_position(self) -> f32 {
        0.5 + f32::from(self.slide) / 100.0
    }
}
