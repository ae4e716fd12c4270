//! Turns a route into an arrow: one cubic Bézier curve, a head, and a place for the label.
//!
//! An arc is first drawn from centre to centre. The secant method then finds where it leaves each state, and the parts
//! inside are cut off. An arrow takes constant time, so the page works them out again while a state is dragged.

use super::{Form, Point, Rect, Route, Shape, label_size, rounded};

/// The wings of the head end this far behind its tip.
const HEAD_LENGTH: f32 = 13.5;
const HEAD_HALF_WIDTH: f32 = 5.5;
/// The notch in the base of the head, where the curve ends, is this far behind the tip.
const HEAD_NOTCH: f32 = 10.0;
/// The tip keeps off by half the stroke of a state, so that it touches the rim without entering it.
const TIP_GAP: f32 = 1.0;
/// The arrow into an initial state is this long, head included.
const ENTRY_LENGTH: f32 = 36.0;

/// A label keeps this far from its curve.
const LABEL_GAP: f32 = 4.5;
/// The corners of a text's box are mostly blank, so they are taken as rounded by this share of the shorter side.
const LABEL_ROUNDING: f32 = 0.25;
/// The higher this is, the less a curve must slant for a label to touch it with its end instead of its middle.
const LABEL_LEAN: f32 = 2.5;

/// Each foot of a loop is at this angle from its axis, in radians.
const LOOP_SPREAD: f32 = 0.46;
/// The first control point of a loop is this far from its start. With the next constant, it sets the loop's size.
const LOOP_OUT_HANDLE: f32 = 58.0;
/// The second control point of a loop is this far from the notch of its head.
const LOOP_BACK_HANDLE: f32 = 44.0;
/// The higher this is, the less a loop on a pill must lean to slide all the way to the pill's end.
const LOOP_SLIDE: f32 = 1.5;

/// On a flat round arc, each control point is this share of the chord from its end.
const ROUND_HANDLE: f32 = 0.3;
/// On a steep round arc, the control points move outwards, by this share of the chord at most.
const ROUND_OVERHANG: f32 = 0.2;
/// A [`Form::Return`] sets off outwards by this share of its width, so as to clear the end of a long row.
const RETURN_OVERHANG: f32 = 0.12;

/// A dragged edge whose bend would be less than this becomes straight.
const STRAIGHT_SNAP: f32 = 6.0;
/// An edge is taken to be dragged at least this share of its chord from either end. Nearer, it would take a huge bend
/// to pass by the pointer.
const DRAG_END_MARGIN: f32 = 0.2;

/// These are the control points of a cubic Bézier curve.
type Cubic = [Point; 4];

/// An arrow is ready to draw.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Arrow {
    /// This cubic Bézier curve runs from the rim of the source to the base of the head.
    pub curve: [Point; 4],
    /// The outline of the head starts at its tip.
    pub head: [Point; 4],
    /// The label is centred on this point.
    pub label: Point,
}

impl Arrow {
    /// Returns the arrow of an edge between two states, or of a loop when `to` is `None`.
    pub fn of_edge(from: Shape, to: Option<Shape>, route: Route, label: &str) -> Arrow {
        let arrow = match to {
            Some(to) => Arrow::of_arc(from, to, route),
            None => Arrow::of_loop(from, route.bend),
        };
        let is_loop = to.is_none();
        Arrow { label: arrow.label_center(route, is_loop, label_size(label)), ..arrow }
    }

    /// Returns the arrow into an initial state. Its tail lies at `angle` from the centre.
    pub fn of_entry(state: Shape, angle: f32) -> Arrow {
        let outwards = Point::at_angle(angle);
        let tip = state.rim(outwards) + outwards * TIP_GAP;
        let tail = tip + outwards * ENTRY_LENGTH;
        let base = tip + outwards * HEAD_NOTCH;
        Arrow::with_head([tail, tail.towards(base, 1.0 / 3.0), tail.towards(base, 2.0 / 3.0), base], tip)
    }

    /// Returns a straight arrow that leaves a state at `angle`, and ends `length` from its rim.
    pub(crate) fn of_exit(state: Shape, angle: f32, length: f32, route: Route, label: &str) -> Arrow {
        let outwards = Point::at_angle(angle);
        let tail = state.rim(outwards);
        let base = tail + outwards * (length - HEAD_NOTCH);
        let curve = [tail, tail.towards(base, 1.0 / 3.0), tail.towards(base, 2.0 / 3.0), base];
        let arrow = Arrow::with_head(curve, tail + outwards * length);
        Arrow { label: arrow.label_center(route, false, label_size(label)), ..arrow }
    }

    /// Returns the bend that makes an edge pass by a point, which is what dragging the edge does.
    pub fn bend_through(from: Shape, to: Option<Shape>, point: Point) -> f32 {
        let offset = point - from.center;
        let Some(to) = to else { return offset.angle() };
        let chord = to.center - from.center;
        let along = offset.dot(chord.unit()) / chord.length().max(1.0);
        let along = along.clamp(DRAG_END_MARGIN, 1.0 - DRAG_END_MARGIN);
        // An arc is lower away from its middle, much as a parabola is.
        let relative_height = 4.0 * along * (1.0 - along);
        let bend = offset.dot(chord.unit().left()) / relative_height;
        if bend.abs() < STRAIGHT_SNAP { 0.0 } else { bend }
    }

    /// Returns the point of the curve at a parameter from 0 to 1.
    #[inline]
    pub fn point_at(&self, t: f32) -> Point {
        blossom(&self.curve, t, t, t)
    }

    /// Returns where a route puts the centre of a label of this [`label_size`].
    pub fn label_center(&self, route: Route, is_loop: bool, size: Point) -> Point {
        let t = route.label_position();
        let tangent = blossom(&self.curve, t, t, 1.0) - blossom(&self.curve, t, t, 0.0);
        let left = tangent.unit().left();
        let normal = if is_loop || route.label_is_left() { left } else { -left };
        let corner = size.x.min(size.y) * LABEL_ROUNDING;
        let inner = Point::new(size.x / 2.0 - corner, size.y / 2.0 - corner);
        // A long label touches a slanting curve with its nearer end rather than standing far off.
        let lean = |component: f32| (component * LABEL_LEAN).clamp(-1.0, 1.0);
        self.point_at(t)
            + normal * (LABEL_GAP + corner)
            + Point::new(inner.x * lean(normal.x), inner.y * lean(normal.y))
    }

    /// Returns the box that the text of this arrow's label fills.
    pub fn label_box(&self, label: &str) -> Rect {
        Rect::centered(self.label, label_size(label))
    }

    /// Returns the curve as SVG path data. Every arrow has the same commands, so a browser can animate between two.
    pub fn curve_path(&self) -> String {
        path_data(self.curve, 'C')
    }

    /// Returns the outline of the head as SVG path data.
    pub fn head_path(&self) -> String {
        path_data(self.head, 'L') + "Z"
    }

    /// Returns the curve from centre to centre, less the parts inside the two states.
    fn of_arc(from: Shape, to: Shape, route: Route) -> Arrow {
        let forwards = curve_between(from.center, to.center, route);
        let backwards = [forwards[3], forwards[2], forwards[1], forwards[0]];
        let start = exit_parameter(&forwards, from, 0.0);
        let tip = 1.0 - exit_parameter(&backwards, to, TIP_GAP);
        let end = (1.0 - exit_parameter(&backwards, to, TIP_GAP + HEAD_NOTCH)).max(start);
        let visible = [
            blossom(&forwards, start, start, start),
            blossom(&forwards, start, start, end),
            blossom(&forwards, start, end, end),
            blossom(&forwards, end, end, end),
        ];
        Arrow::with_head(visible, blossom(&forwards, tip, tip, tip))
    }

    /// Returns a loop whose axis is at `angle`. Loops run clockwise, so their outside is on their left.
    fn of_loop(state: Shape, angle: f32) -> Arrow {
        let axis = Point::at_angle(angle);
        let shift = state.stretch * (axis.x * LOOP_SLIDE).clamp(-1.0, 1.0);
        let foot = |direction: Point| state.center + Point::new(shift, 0.0) + direction * state.reach(shift, direction);
        let out = Point::at_angle(angle - LOOP_SPREAD);
        let back = Point::at_angle(angle + LOOP_SPREAD);
        let start = foot(out);
        let tip = foot(back) + back * TIP_GAP;
        let base = tip + back * HEAD_NOTCH;
        Arrow::with_head([start, start + out * LOOP_OUT_HANDLE, base + back * LOOP_BACK_HANDLE, base], tip)
    }

    /// Returns a curve with a head that points from its end to `tip`. The label is not placed yet.
    fn with_head(curve: Cubic, tip: Point) -> Arrow {
        let backwards = (curve[3] - tip).unit();
        let base = tip + backwards * HEAD_LENGTH;
        let notch = tip + backwards * HEAD_NOTCH;
        let wing = backwards.left() * HEAD_HALF_WIDTH;
        Arrow { curve, head: [tip, base + wing, notch, base - wing], label: curve[0] }
    }
}

/// Returns the curve that a route takes from one centre to another.
fn curve_between(from: Point, to: Point, route: Route) -> Cubic {
    let chord = to - from;
    let left = chord.unit().left();
    let (along, side) = match route.form {
        Form::Round => {
            // The steeper the arc, the further out its control points, which keeps it close to a circle.
            let steepness = 2.0 * route.bend / chord.length().max(1.0);
            let handle = (ROUND_HANDLE - 0.5 * steepness * steepness).max(-ROUND_OVERHANG);
            (chord * handle, left)
        }
        Form::Square => (Point::default(), left),
        Form::Return => (Point::new(-RETURN_OVERHANG * chord.x, chord.y), Point::new(0.0, left.y.signum())),
    };
    // The middle of a cubic curve rises by three quarters of what its two control points do.
    let lift = side * (route.bend * 4.0 / 3.0);
    [from, from + along + lift, to - along + lift, to]
}

/// Runs de Casteljau's construction with a parameter for each round. Equal parameters give a point of the curve,
/// and mixed ones give the control points of a part of it.
#[inline]
fn blossom([a, b, c, d]: &Cubic, first: f32, second: f32, third: f32) -> Point {
    let ab = a.towards(*b, first);
    let bc = b.towards(*c, first);
    let cd = c.towards(*d, first);
    let abc = ab.towards(bc, second);
    let bcd = bc.towards(cd, second);
    abc.towards(bcd, third)
}

/// Returns the parameter at which a curve that starts at the centre of a shape is `margin` outside it.
///
/// It uses the secant method, which converges fast because distance is nearly proportional to the parameter.
fn exit_parameter(curve: &Cubic, shape: Shape, margin: f32) -> f32 {
    const FIRST_GUESS: f32 = 0.1;
    const MAX_ROUNDS: usize = 10;
    /// The search ends once the point is off the rim by less than this share of the rim's distance from the centre.
    const TOLERANCE: f32 = 0.002;
    /// A round divides the parameter by this at most, so it stays positive.
    const MAX_SHRINK: f32 = 8.0;
    const MAX_PARAMETER: f32 = 0.9;

    let shape = Shape { radius: shape.radius + margin, ..shape };
    let mut t = FIRST_GUESS;
    // The centre is the other point of the first secant: it falls short of the rim by the whole way.
    let mut last_t = 0.0;
    let mut last_excess = -1.0;
    for _ in 0..MAX_ROUNDS {
        let offset = blossom(curve, t, t, t) - shape.center;
        let excess = offset.length() / shape.reach(0.0, offset.unit()) - 1.0;
        if excess.abs() < TOLERANCE || excess == last_excess {
            break;
        }
        let next = t - excess * (t - last_t) / (excess - last_excess);
        last_t = t;
        last_excess = excess;
        t = next.clamp(t / MAX_SHRINK, MAX_PARAMETER);
    }
    t
}

/// Returns SVG path data that moves to the first point, and gives the other three to a command.
fn path_data(points: [Point; 4], command: char) -> String {
    let [a, b, c, d] = points.map(|point| format!("{} {}", rounded(point.x), rounded(point.y)));
    format!("M{a}{command}{b} {c} {d}")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn state(label: &str, x: f32, y: f32) -> Shape {
        Shape::holding(label, Point::new(x, y))
    }

    #[test]
    fn arrows_run_from_rim_to_rim() {
        for label in ["p", "{p,q,r,s}"] {
            let from = state(label, 0.0, 0.0);
            let to = state(label, 260.0, 90.0);
            for (to, bend) in [(Some(to), 0.0), (Some(to), 40.0), (Some(to), -150.0), (None, 0.0), (None, -1.0)] {
                let arrow = Arrow::of_edge(from, to, Route::default().with_bend(bend), "a");
                assert!(from.distance(arrow.curve[0]).abs() < 1.0, "{label} {bend}");
                assert!((to.unwrap_or(from).distance(arrow.head[0]) - TIP_GAP).abs() < 1.0, "{label} {bend}");
            }
        }
    }

    #[test]
    fn long_flat_curves_of_every_form_start_at_the_rim() {
        let from = state("p", 0.0, 0.0);
        let to = state("q", -1800.0, 120.0);
        for form in [Form::Round, Form::Square, Form::Return] {
            let arrow = Arrow::of_edge(from, Some(to), Route::default().with_form(form).with_bend(30.0), "a");
            assert!(from.distance(arrow.curve[0]).abs() < 0.5, "{form:?}");
        }
    }

    #[test]
    fn a_dragged_edge_passes_by_the_pointer() {
        let from = state("p", 0.0, 0.0);
        let to = Some(state("q", 200.0, 0.0));
        let pointer = Point::new(100.0, -50.0);
        let arrow = Arrow::of_edge(from, to, Route::default().with_bend(Arrow::bend_through(from, to, pointer)), "a");
        assert!((0..=100).any(|i| arrow.point_at(i as f32 / 100.0).distance(pointer) < 1.5));
        assert!(arrow.label_box("a").max.y < pointer.y);
    }

    #[test]
    fn states_on_top_of_each_other_still_give_numbers() {
        let arrow = Arrow::of_edge(state("p", 5.0, 5.0), Some(state("q", 5.0, 5.0)), Route::default(), "a");
        assert_eq!(arrow.curve_path(), "M5 5C5 5 5 5 5 5");
        assert!(arrow.head.iter().chain([&arrow.label]).all(|point| point.length().is_finite()));
    }
}
