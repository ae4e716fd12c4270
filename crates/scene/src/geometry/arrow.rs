use super::{Form, Point, Rect, Route, Shape, label_size, rounded};

const HEAD_LENGTH: f32 = 13.5;
const HEAD_HALF_WIDTH: f32 = 5.5;
/// From the tip of the head to the notch in its base, where the curve ends.
const HEAD_NOTCH: f32 = 10.0;
/// Half the stroke of a state, so that a tip touches the rim without entering it.
const TIP_GAP: f32 = 1.0;
const ENTRY_LENGTH: f32 = 36.0;
const LABEL_GAP: f32 = 4.5;
/// The angle between the axis of a loop and each of its feet.
const LOOP_SPREAD: f32 = 0.46;
/// A dragged edge whose bend would be less than this becomes straight.
const STRAIGHT_SNAP: f32 = 6.0;

type Cubic = [Point; 4];

/// An arrow ready to draw.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Arrow {
    /// A cubic Bézier curve from the rim of the source to the base of the head.
    pub curve: [Point; 4],
    /// The head's outline, tip first.
    pub head: [Point; 4],
    /// The centre of the label.
    pub label: Point,
}

impl Arrow {
    /// An edge between two states, or a loop when `to` is `None`.
    pub fn of_edge(from: Shape, to: Option<Shape>, route: Route, label: &str) -> Arrow {
        let arrow = to.map_or_else(|| Arrow::of_loop(from, route.bend), |to| Arrow::of_arc(from, to, route));
        Arrow { label: arrow.label_center(route, to.is_none(), label_size(label)), ..arrow }
    }

    /// The arrow into an initial state.
    pub fn of_entry(state: Shape, angle: f32) -> Arrow {
        let outwards = Point::at_angle(angle);
        let tip = state.rim(outwards) + outwards * TIP_GAP;
        let (tail, base) = (tip + outwards * ENTRY_LENGTH, tip + outwards * HEAD_NOTCH);
        Arrow::with_head([tail, tail.towards(base, 1.0 / 3.0), tail.towards(base, 2.0 / 3.0), base], tip)
    }

    /// The bend that makes an edge pass by a point: what dragging it does.
    pub fn bend_through(from: Shape, to: Option<Shape>, point: Point) -> f32 {
        let offset = point - from.center;
        let Some(to) = to else { return offset.angle() };
        let chord = to.center - from.center;
        // An arc is lower away from its middle. Near the ends that would call for a huge bend, hence the clamp.
        let along = (offset.dot(chord.unit()) / chord.length().max(1.0)).clamp(0.2, 0.8);
        let bend = offset.dot(chord.unit().left()) / (4.0 * along * (1.0 - along));
        if bend.abs() < STRAIGHT_SNAP { 0.0 } else { bend }
    }

    /// The point of the curve at a parameter from 0 to 1.
    #[inline]
    pub fn point_at(&self, t: f32) -> Point {
        blossom(&self.curve, t, t, t)
    }

    /// Where a route puts the centre of a label of this [`label_size`].
    pub fn label_center(&self, route: Route, is_loop: bool, size: Point) -> Point {
        let t = route.label_position();
        let left = (blossom(&self.curve, t, t, 1.0) - blossom(&self.curve, t, t, 0.0)).unit().left();
        let normal = if is_loop || route.label_is_left() { left } else { -left };
        // The corners of a text's box are mostly blank, so the box is taken as rounded.
        let corner = size.x.min(size.y) * 0.25;
        let inner = Point::new(size.x / 2.0 - corner, size.y / 2.0 - corner);
        // A long label touches a slanting curve with its nearer end rather than standing far off.
        let lean = |component: f32| (component * 2.5).clamp(-1.0, 1.0);
        self.point_at(t)
            + normal * (LABEL_GAP + corner)
            + Point::new(inner.x * lean(normal.x), inner.y * lean(normal.y))
    }

    /// The box that the text of this arrow's label fills.
    pub fn label_box(&self, label: &str) -> Rect {
        Rect::centered(self.label, label_size(label))
    }

    /// The curve as SVG path data. Every arrow has the same commands, so a browser can animate between two.
    pub fn curve_path(&self) -> String {
        path_data(self.curve, 'C')
    }

    pub fn head_path(&self) -> String {
        path_data(self.head, 'L') + "Z"
    }

    /// Nearly a circular arc from centre to centre, less the parts inside the two states.
    fn of_arc(from: Shape, to: Shape, route: Route) -> Arrow {
        let chord = to.center - from.center;
        let steepness = 2.0 * route.bend / chord.length().max(1.0);
        let along = match route.form {
            Form::Round => chord * (0.3 - 0.5 * steepness * steepness).max(-0.2),
            Form::Square => Point::default(),
            // It sets off a little outwards, so as to clear the end of a long row.
            Form::Return => Point::new(-0.12 * chord.x, chord.y),
        };
        let side = chord.unit().left();
        let side = if route.form == Form::Return { Point::new(0.0, side.y.signum()) } else { side };
        let lift = side * (route.bend * 4.0 / 3.0);
        let forwards = [from.center, from.center + along + lift, to.center - along + lift, to.center];
        let backwards = [forwards[3], forwards[2], forwards[1], forwards[0]];
        let start = leaving(&forwards, from, 0.0);
        let tip = 1.0 - leaving(&backwards, to, TIP_GAP);
        let end = (1.0 - leaving(&backwards, to, TIP_GAP + HEAD_NOTCH)).max(start);
        let at = |a, b, c| blossom(&forwards, a, b, c);
        Arrow::with_head(
            [at(start, start, start), at(start, start, end), at(start, end, end), at(end, end, end)],
            at(tip, tip, tip),
        )
    }

    /// Loops run clockwise, so their outside is on their left.
    fn of_loop(state: Shape, angle: f32) -> Arrow {
        let axis = Point::at_angle(angle);
        let shift = state.stretch * (axis.x * 1.5).clamp(-1.0, 1.0);
        let foot = |direction: Point| state.center + Point::new(shift, 0.0) + direction * state.reach(shift, direction);
        let (out, back) = (Point::at_angle(angle - LOOP_SPREAD), Point::at_angle(angle + LOOP_SPREAD));
        let (start, tip) = (foot(out), foot(back) + back * TIP_GAP);
        let base = tip + back * HEAD_NOTCH;
        Arrow::with_head([start, start + out * 58.0, base + back * 44.0, base], tip)
    }

    fn with_head(curve: Cubic, tip: Point) -> Arrow {
        let backwards = (curve[3] - tip).unit();
        let (base, wing) = (tip + backwards * HEAD_LENGTH, backwards.left() * HEAD_HALF_WIDTH);
        Arrow { curve, head: [tip, base + wing, tip + backwards * HEAD_NOTCH, base - wing], label: curve[0] }
    }
}

/// De Casteljau's construction with a parameter for each round. Equal parameters give a point of the curve,
/// and mixed ones the control points of a part of it.
#[inline]
fn blossom([a, b, c, d]: &Cubic, first: f32, second: f32, third: f32) -> Point {
    let (e, f, g) = (a.towards(*b, first), b.towards(*c, first), c.towards(*d, first));
    e.towards(f, second).towards(f.towards(g, second), third)
}

/// The parameter at which a curve that starts at the centre of a shape is `margin` outside it.
fn leaving(curve: &Cubic, shape: Shape, margin: f32) -> f32 {
    let shape = Shape { radius: shape.radius + margin, ..shape };
    // The secant method. Distance is nearly proportional to the parameter, so it takes two or three rounds.
    let (mut t, mut last_t, mut last_excess) = (0.1, 0.0, -1.0);
    for _ in 0..10 {
        let offset = blossom(curve, t, t, t) - shape.center;
        let excess = offset.length() / shape.reach(0.0, offset.unit()) - 1.0;
        if excess.abs() < 0.002 || excess == last_excess {
            break;
        }
        let next = t - excess * (t - last_t) / (excess - last_excess);
        (t, last_t, last_excess) = (next.clamp(t / 8.0, 0.9), t, excess);
    }
    t
}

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
            let (from, to) = (state(label, 0.0, 0.0), state(label, 260.0, 90.0));
            for (to, bend) in [(Some(to), 0.0), (Some(to), 40.0), (Some(to), -150.0), (None, 0.0), (None, -1.0)] {
                let arrow = Arrow::of_edge(from, to, Route::default().with_bend(bend), "a");
                assert!(from.distance(arrow.curve[0]).abs() < 1.0, "{label} {bend}");
                assert!((to.unwrap_or(from).distance(arrow.head[0]) - TIP_GAP).abs() < 1.0, "{label} {bend}");
            }
        }
    }

    #[test]
    fn long_flat_curves_of_every_form_start_at_the_rim() {
        let (from, to) = (state("p", 0.0, 0.0), state("q", -1800.0, 120.0));
        for form in [Form::Round, Form::Square, Form::Return] {
            let arrow = Arrow::of_edge(from, Some(to), Route::default().with_form(form).with_bend(30.0), "a");
            assert!(from.distance(arrow.curve[0]).abs() < 0.5, "{form:?}");
        }
    }

    #[test]
    fn a_dragged_edge_passes_by_the_pointer() {
        let (from, to, pointer) = (state("p", 0.0, 0.0), Some(state("q", 200.0, 0.0)), Point::new(100.0, -50.0));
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
