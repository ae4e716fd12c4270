//! The name and the place that the editor chooses for a new state.

use sagittal_scene::Diagram;
use sagittal_scene::geometry::Point;

/// A new state stands a multiple of this far from its neighbour, and at least half as far from any other.
const SPACING: f32 = 130.0;

/// The directions in which room is looked for, the best first.
const DIRECTIONS: [Point; 5] =
    [Point::new(1.0, 0.0), Point::new(0.0, 1.0), Point::new(0.0, -1.0), Point::new(1.0, 1.0), Point::new(1.0, -1.0)];

/// Returns an unused name that goes on as the last state is named: q3 after q2, 6 after 5, r after q.
pub(super) fn next_name(diagram: &Diagram) -> String {
    let is_free = |name: &str| diagram.states.iter().all(|state| state.name != name);
    let last = diagram.states.last().map_or("q0", |state| &state.name);
    if let &[letter] = last.as_bytes() {
        for later in (letter..).take_while(u8::is_ascii_alphabetic) {
            let name = char::from(later).to_string();
            if is_free(&name) {
                return name;
            }
        }
    }
    let (stem, mut number) = split_number(last).unwrap_or(("q", 0));
    loop {
        let name = format!("{stem}{number}");
        if is_free(&name) {
            return name;
        }
        number += 1;
    }
}

/// Splits a name that ends in a number into what comes before and that number.
fn split_number(name: &str) -> Option<(&str, u64)> {
    let stem = name.trim_end_matches(|character: char| character.is_ascii_digit());
    let number: u32 = name[stem.len()..].parse().ok()?;
    Some((stem, u64::from(number)))
}

/// Returns a free spot next to the selected state, or to the last one: to its right if there is room.
pub(super) fn free_spot(diagram: &Diagram, selected: &[String]) -> Point {
    let neighbour = diagram.states.iter().find(|state| selected.contains(&state.name)).or(diagram.states.last());
    let Some(neighbour) = neighbour else { return Point::default() };
    let is_free = |spot: Point| diagram.states.iter().all(|state| state.shape.distance(spot) > SPACING / 2.0);
    let mut distance = SPACING;
    loop {
        for direction in DIRECTIONS {
            let spot = neighbour.shape.center + direction * distance;
            if is_free(spot) {
                return spot;
            }
        }
        distance += SPACING;
    }
}
