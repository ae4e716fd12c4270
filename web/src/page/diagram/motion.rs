//! Which shapes are in motion. Only those carry a transition or an animation, which would otherwise be a fifth of the cost
//! of every step.

use yew::prelude::*;

/// Whether a shape that is new is drawn in, as it is not in a diagram's first picture. It means nothing to a shape that is
/// there already, so it is no reason to render one again.
#[derive(Clone, Copy)]
pub(super) struct Entrance(pub(super) bool);

impl PartialEq for Entrance {
    fn eq(&self, _: &Entrance) -> bool {
        true
    }
}

/// The class of a shape that has just arrived, or whose place is not what it was when it was last rendered.
#[hook]
pub(super) fn use_motion<Place>(place: Place, entrance: Entrance) -> Option<&'static str>
where
    Place: Copy + PartialEq + 'static,
{
    match use_mut_ref(|| None).replace(Some(place)) {
        None => entrance.0.then_some("arriving"),
        Some(before) => (before != place).then_some("moving"),
    }
}
