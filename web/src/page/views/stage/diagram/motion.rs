//! Which shapes are in motion.
//!
//! Only those carry a transition or an animation, which would otherwise be a fifth of the cost of every step.

use yew::prelude::*;

/// How a shape that is new appears.
///
/// It means nothing to a shape that is there already, so it is no reason to render one again: all values are equal.
#[derive(Clone, Copy)]
pub(super) struct Entrance {
    /// The shape is drawn in, as it is not in a diagram's first picture.
    pub(super) is_animated: bool,
}

impl PartialEq for Entrance {
    fn eq(&self, _: &Entrance) -> bool {
        true
    }
}

/// Returns the class of a shape that has just arrived, or whose place is not what it was when it was last rendered.
#[hook]
pub(super) fn use_motion<Place>(place: Place, entrance: Entrance) -> Option<&'static str>
where
    Place: Copy + PartialEq + 'static,
{
    let last_place = use_mut_ref(|| None);
    match last_place.replace(Some(place)) {
        None => entrance.is_animated.then_some("arriving"),
        Some(before) => (before != place).then_some("moving"),
    }
}
