//! Chooses which part to show of a drawing or a tree that is too large to be read whole.
//!
//! A view is a box of the drawing. It holds as much as it can of what the step is about, and moves only to hold more.

use sagittal_scene::geometry::{Point, Rect};
use yew::prelude::*;

/// The fade at an edge is this many pixels wide, as in the style sheet. What the step is about keeps out of it.
const FADE_WIDTH: f32 = 26.0;
/// Something that passes the edge of the view by no more than this many pixels still counts as in view.
const TOLERANCE: f32 = 2.0;
/// A group of spots is grown from each of so many spots, and so many spots are looked at in all.
const MOST_SEEDS: usize = 16;
const MOST_SPOTS: usize = 128;
/// Along each axis, the places that the view may take are parted into so many steps.
const PLACES: u8 = 24;
/// Each solid that is shown whole gains 1. One that is cut costs this much.
const CUT_COST: f32 = 2.5;
/// Having the step a whole view away from the middle would cost this much.
const OFF_CENTRE_COST: f32 = 3.0;

/// How much a spot matters to the step. The number is its weight when not all spots can be shown.
#[derive(Clone, Copy)]
pub(crate) enum Importance {
    /// It must be in view, whatever else is not.
    Focus = 1000,
    /// The step is about it.
    Lit = 4,
    /// The step comes from it, or leads on to it.
    Near = 1,
}

/// What a view is chosen for.
#[derive(Default)]
pub(crate) struct Subject {
    /// The view keeps within these bounds.
    pub(crate) bounds: Rect,
    /// The spots are to be in view, the most important first.
    pub(crate) spots: Vec<(Rect, Importance)>,
    /// The solids are the states or nodes, which the edge of the view had better not cut. The first is shown when there
    /// is no spot.
    pub(crate) solids: Vec<Rect>,
}

impl Subject {
    /// Returns `previous` if no other view of its size would show more of the step, and otherwise a view that does.
    /// The scale is in pixels to a unit of the drawing.
    pub(crate) fn follow(&self, previous: Rect, scale: f32) -> Rect {
        let size = previous.max - previous.min;
        let (_, best_weight) = self.best_group(size, scale);
        let view = previous.grow(TOLERANCE / scale);
        let in_view = self.clear_spots(size, scale).filter(|&(spot, _)| holds(view, spot));
        let weight: u32 = in_view.map(|(_, weight)| weight).sum();
        let shows_something = weight > 0 || self.solids.iter().any(|&solid| holds(view, solid));
        if weight >= best_weight && shows_something { previous } else { self.frame(size, scale) }
    }

    /// Returns the best view of a size, when there is none to hold on to.
    pub(crate) fn frame(&self, size: Point, scale: f32) -> Rect {
        let (group, _) = self.best_group(size, scale);
        let wanted = group.or(self.solids.first().copied()).unwrap_or(self.bounds);
        // From any corner between these two, the view holds what is wanted.
        let least = self.confined(at(wanted.max - size, size)).min;
        let greatest = self.confined(at(wanted.min, size)).min;
        let mut best = self.confined(Rect::centered(wanted.center(), size));
        for axis in [Point::new(1.0, 0.0), Point::new(0.0, 1.0)] {
            let start = best.min;
            let mut least_cost = self.cost(best, wanted);
            for place in 0..=PLACES {
                let corner = least.towards(greatest, f32::from(place) / f32::from(PLACES));
                let view = at(start + (corner - start).scaled(axis), size);
                let cost = self.cost(view, wanted);
                if cost < least_cost {
                    least_cost = cost;
                    best = view;
                }
            }
        }
        best
    }

    /// Moves a view into the bounds. Along an axis where they fit in it, they are centred.
    pub(crate) fn confined(&self, view: Rect) -> Rect {
        let size = view.max - view.min;
        let confine = |start: f32, least: f32, greatest: f32| {
            if greatest < least { least.midpoint(greatest) } else { start.max(least).min(greatest) }
        };
        let Rect { min, max } = self.bounds;
        at(Point::new(confine(view.min.x, min.x, max.x - size.x), confine(view.min.y, min.y, max.y - size.y)), size)
    }

    /// Returns each spot with the room that keeps it out of the fade, cut down to a size, and with its weight.
    fn clear_spots(&self, size: Point, scale: f32) -> impl Iterator<Item = (Rect, u32)> {
        let clearance = self.clearance(size, scale);
        self.spots.iter().take(MOST_SPOTS).map(move |&(spot, importance)| {
            let grown = spot.grow(clearance);
            let min = Point::new(grown.min.x.max(self.bounds.min.x), grown.min.y.max(self.bounds.min.y));
            let max = Point::new(grown.max.x.min(self.bounds.max.x), grown.max.y.min(self.bounds.max.y));
            let shown = Point::new(size.x.min(max.x - min.x), size.y.min(max.y - min.y));
            (Rect::centered(min.towards(max, 0.5), shown), importance as u32)
        })
    }

    /// Returns how far spots keep from the edge. They enter the fade if only that lets all that is lit be shown.
    fn clearance(&self, size: Point, scale: f32) -> f32 {
        let lit = self.spots.iter().filter(|(_, importance)| !matches!(importance, Importance::Near));
        let all_lit = lit.map(|&(spot, _)| spot).reduce(Rect::union).unwrap_or_default();
        let slack = (size.x - all_lit.width()).min(size.y - all_lit.height()) / 2.0;
        if slack < 0.0 { FADE_WIDTH / scale } else { slack.min(FADE_WIDTH / scale) }
    }

    /// Returns the box round the weightiest spots that fit together in a size, and their weight.
    fn best_group(&self, size: Point, scale: f32) -> (Option<Rect>, u32) {
        let room = size + Point::new(1.0, 1.0) * (TOLERANCE / scale);
        let mut best = (None, 0);
        for (seed, _) in self.clear_spots(size, scale).take(MOST_SEEDS) {
            let mut group = seed;
            let mut group_weight = 0;
            for (spot, weight) in self.clear_spots(size, scale) {
                let larger = group.union(spot);
                if larger.width() <= room.x && larger.height() <= room.y {
                    group = larger;
                    group_weight += weight;
                }
            }
            if group_weight > best.1 {
                best = (Some(group), group_weight);
            }
        }
        best
    }

    fn cost(&self, view: Rect, wanted: Rect) -> f32 {
        let mut cost = OFF_CENTRE_COST * view.center().distance(wanted.center()) / view.width().max(view.height());
        for &solid in &self.solids {
            if holds(view, solid) {
                cost -= 1.0;
            } else if view.meets(solid) {
                cost += CUT_COST;
            }
        }
        cost
    }
}

/// Tells whether a box lies wholly in a view.
pub(crate) fn holds(view: Rect, part: Rect) -> bool {
    view.contains(part.min) && view.contains(part.max)
}

fn at(corner: Point, size: Point) -> Rect {
    Rect { min: corner, max: corner + size }
}

/// Draws a fade on each side of the view beyond which something is drawn.
pub(crate) fn fades(view: Rect, drawn: Rect, scale: f32) -> Html {
    let view = view.grow(TOLERANCE / scale);
    let sides = [
        ("left", drawn.min.x < view.min.x),
        ("right", drawn.max.x > view.max.x),
        ("top", drawn.min.y < view.min.y),
        ("bottom", drawn.max.y > view.max.y),
    ];
    let fade =
        |(side, has_more): (&'static str, bool)| has_more.then(|| html! { <i class="beyond" data-side={side} /> });
    html! { <>{ for sides.into_iter().filter_map(fade) }</> }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A view of this size can end between two states, even at the ends of the row.
    const SIZE: Point = Point::new(480.0, 200.0);

    /// Returns twenty states in a row, some of which are lit.
    fn row(lit: &[usize]) -> Subject {
        let state = |index: u8| Rect::centered(Point::new(100.0 * f32::from(index), 0.0), Point::new(52.0, 52.0));
        let solids: Vec<_> = (0..20).map(state).collect();
        let spots = lit.iter().map(|&index| (solids[index], Importance::Lit)).collect();
        Subject { bounds: solids[0].union(solids[19]).grow(10.0), spots, solids }
    }

    #[test]
    fn the_view_holds_what_is_lit_cuts_no_state_and_seldom_moves() {
        let mut view = row(&[]).frame(SIZE, 1.0);
        let mut moves = 0;
        for lit in 0..20 {
            let subject = row(&[lit]);
            let next = subject.follow(view, 1.0);
            moves += usize::from(next != view);
            view = next;
            assert!(holds(view, subject.solids[lit]), "{lit}");
            assert!(subject.solids.iter().all(|&solid| holds(view, solid) || !view.meets(solid)), "{lit}");
        }
        assert!(moves <= 10, "{moves}");
    }

    #[test]
    fn of_spots_that_are_far_apart_the_larger_group_is_shown() {
        let subject = row(&[0, 14, 15, 16]);
        let view = subject.frame(SIZE, 1.0);
        assert!(holds(view, subject.solids[14].union(subject.solids[16])));
    }

    #[test]
    fn a_step_that_lights_nothing_leaves_the_view_where_it_is() {
        let view = row(&[12]).frame(SIZE, 1.0);
        assert_eq!(row(&[]).follow(view, 1.0), view);
    }
}
