//! Measures panels, and gathers the measures of many steps into the slots of an outline.

mod lines;
mod table;

use std::ops::RangeInclusive;

use sagittal_scene::geometry::Point;
use sagittal_scene::outline::{Heights, Needs, Slot, SlotKey, SlotKind, Writing};
use sagittal_scene::{Body, Panel, Role, Rows, Scene, Text};

pub use self::lines::{LINE_ROW, MARGIN_GAP, is_aligned, left_column, line_matters};
pub use self::table::{TABLE_ROW, cell_wraps, entry_width, row_matters};
use crate::setter::pieces;
use crate::width::unbroken_widths;

/// Titles, notes and margins are set at this fraction of the type size.
pub const SMALL: f32 = 0.76;
/// Each further line of a row is this high.
const LEADING: f32 = 1.3;

/// Writing is measured in this width, and in each one that is so many times the one before, up to so many widths.
const FIRST_WIDTH: f32 = 6.0;
const WIDTH_RATIO: f32 = 1.1;
const MOST_WIDTHS: usize = 28;

/// This size stands for a drawing that is being edited, or of which only a part is drawn, since theirs keep changing.
const USUAL_DRAWING: Point = Point::new(560.0, 380.0);
/// Returns the panels of a scene, each with the key of its slot.
pub fn keyed_panels(scene: &Scene) -> Vec<(SlotKey, &Panel)> {
    let mut keyed: Vec<(SlotKey, &Panel)> = Vec::new();
    for (index, panel) in scene.panels().enumerate() {
        let is_in_worksheet = index >= scene.figures.len();
        let kind = kind_of(panel);
        let rank = keyed.iter().filter(|(key, _)| key.kind == kind && key.is_in_worksheet == is_in_worksheet).count();
        keyed.push((SlotKey { is_in_worksheet, kind, rank }, panel));
    }
    keyed
}

/// Returns the slots that would just hold a scene.
pub fn slots(scene: &Scene) -> Vec<Slot> {
    let slot = |(key, panel): (SlotKey, &Panel)| Slot {
        key,
        role: panel.role,
        is_always_main: panel.role == Role::Main,
        title_width: width(&panel.title),
        note_width: width(&panel.note),
        has_entries: !panel.entries.is_empty(),
        needs: needs(&panel.body),
    };
    keyed_panels(scene).into_iter().map(slot).collect()
}

/// Enlarges slots until they also hold `others`. A new slot goes just after the one that it follows there.
pub fn enlarge(slots: &mut Vec<Slot>, others: &[Slot]) {
    let mut next_place = 0;
    for other in others {
        if let Some(place) = slots.iter().position(|slot| slot.key == other.key) {
            enlarge_slot(&mut slots[place], other);
            next_place = place + 1;
        } else {
            slots.insert(next_place, other.clone());
            next_place += 1;
        }
    }
}

/// Returns how high writing is in a width. Between two measured widths, it takes the narrower.
pub fn heights_in(writing: &Writing, width: f32) -> Heights {
    if width >= writing.widest {
        return writing.unbroken;
    }
    let measured = measured_widths().zip(&writing.broken).take_while(|(measured, _)| *measured <= width);
    measured.map(|(_, heights)| heights).last().or(writing.broken.first()).copied().unwrap_or(writing.unbroken)
}

/// Returns the width of a text on one line.
fn width(text: &Text) -> f32 {
    unbroken_widths(&pieces(text)).iter().sum()
}

fn kind_of(panel: &Panel) -> SlotKind {
    match &panel.body {
        Body::Diagram(_) => SlotKind::Diagram,
        Body::Tree(_) => SlotKind::Tree,
        Body::Table(_) | Body::Lines(_) if panel.role == Role::Rule => SlotKind::Rule,
        Body::Table(_) | Body::Lines(_) if panel.role == Role::Reference => SlotKind::Reference,
        Body::Table(_) => SlotKind::Table,
        Body::Lines(_) => SlotKind::Lines,
        _ => unreachable!("every kind of panel is listed above"),
    }
}

fn needs(body: &Body) -> Needs {
    match body {
        Body::Diagram(diagram) if diagram.editable || diagram.figure.is_empty() => Needs::Picture(USUAL_DRAWING),
        Body::Diagram(diagram) => Needs::Picture(Point::new(diagram.bounds.width(), diagram.bounds.height())),
        Body::Tree(tree) => Needs::Picture(Point::new(tree.bounds.width(), tree.bounds.height())),
        Body::Table(body) => Needs::Writing(table::measure(body)),
        Body::Lines(body) => Needs::Writing(lines::measure(body)),
        _ => unreachable!("every kind of panel is listed above"),
    }
}

fn enlarge_slot(slot: &mut Slot, other: &Slot) {
    if other.role == Role::Main || slot.role == Role::Reference {
        slot.role = other.role;
    }
    slot.is_always_main &= other.is_always_main;
    slot.title_width = slot.title_width.max(other.title_width);
    slot.note_width = slot.note_width.max(other.note_width);
    slot.has_entries |= other.has_entries;
    match (&mut slot.needs, &other.needs) {
        (Needs::Picture(size), Needs::Picture(other)) => *size = Point::new(size.x.max(other.x), size.y.max(other.y)),
        (Needs::Writing(writing), Needs::Writing(other)) => enlarge_writing(writing, other),
        (Needs::Picture(_), Needs::Writing(_)) | (Needs::Writing(_), Needs::Picture(_)) => {
            unreachable!("a slot's key tells pictures from writing")
        }
    }
}

fn enlarge_writing(writing: &mut Writing, other: &Writing) {
    writing.narrowest = writing.narrowest.max(other.narrowest);
    writing.widest = writing.widest.max(other.widest);
    writing.columns.resize(writing.columns.len().max(other.columns.len()), 0.0);
    for (column, other) in writing.columns.iter_mut().zip(&other.columns) {
        *column = column.max(*other);
    }
    writing.broken.resize(writing.broken.len().max(other.broken.len()), writing.unbroken);
    for (index, heights) in writing.broken.iter_mut().enumerate() {
        *heights = higher(*heights, other.broken.get(index).copied().unwrap_or(other.unbroken));
    }
    writing.unbroken = higher(writing.unbroken, other.unbroken);
}

fn higher(first: Heights, second: Heights) -> Heights {
    Heights {
        whole: first.whole.max(second.whole),
        current: first.current.max(second.current),
        essential: first.essential.max(second.essential),
    }
}

fn measured_widths() -> impl Iterator<Item = f32> {
    std::iter::successors(Some(FIRST_WIDTH), |width| Some(width * WIDTH_RATIO)).take(MOST_WIDTHS)
}

/// Measures writing in every width below its widest, given how high it is in one.
fn writing(columns: Vec<f32>, narrowest: f32, widest: f32, heights: impl Fn(f32) -> Heights) -> Writing {
    let broken = measured_widths().take_while(|&width| width < widest).map(&heights).collect();
    Writing { narrowest, widest, columns, unbroken: heights(f32::INFINITY), broken }
}

/// Returns the first and last of the rows held that the step is about, counted from the first that is held.
pub fn rows_that_matter<T>(rows: &Rows<T>, matters: fn(&T) -> bool) -> Option<RangeInclusive<usize>> {
    let is_wanted = |&index: &usize| matters(&rows.items[index]) || rows.focus == Some(rows.first + index);
    let first = (0..rows.items.len()).find(is_wanted)?;
    let last = (0..rows.items.len()).rfind(is_wanted)?;
    Some(first..=last)
}

fn is_marked(text: &Text) -> bool {
    text.spans().iter().any(|span| span.lit || span.underlined)
}

/// Adds up the heights of rows, of which the first `old_rows` are long done with.
///
/// However little is lit, the highest row and one more are essential, for context.
fn stack(heights: &[f32], old_rows: usize, essential: Option<RangeInclusive<usize>>, header: f32) -> Heights {
    let whole: f32 = heights.iter().sum();
    let highest = heights.iter().copied().fold(0.0, f32::max);
    let lit = essential.map_or(0.0, |rows| heights[rows].iter().sum());
    let essential = lit.max(highest + LINE_ROW).min(whole);
    let current = heights[old_rows..].iter().sum::<f32>().max(essential);
    Heights { whole: header + whole, current: header + current, essential: header + essential }
}

/// Counts the lines that runs take in a width, when all lines but the first are indented.
fn line_count(runs: &[f32], width: f32, indent: f32) -> f32 {
    let mut lines = 1.0;
    let mut used = 0.0;
    for &run in runs {
        if used > 0.0 && used + run > width + ROUNDING {
            lines += 1.0;
            used = indent;
        }
        used += run;
    }
    lines
}

/// Sums of widths that are equal on paper may differ by this much.
const ROUNDING: f32 = 0.01;

fn widest_of(widths: impl IntoIterator<Item = f32>) -> f32 {
    widths.into_iter().fold(0.0, f32::max)
}

#[cfg(test)]
mod tests {
    use sagittal_scene::{Line, formula};

    use super::*;

    fn scene(panels: Vec<Panel>) -> Scene {
        Scene::new(Text::default(), Vec::new(), panels)
    }

    fn lines(count: usize, text: Text) -> Panel {
        Panel::lines(vec![Line::new(text); count])
    }

    fn writing_of(slot: &Slot) -> &Writing {
        let Needs::Writing(writing) = &slot.needs else { panic!("the slot holds writing") };
        writing
    }

    #[test]
    fn a_slot_holds_the_highest_step_and_the_widest_in_every_width() {
        let high = slots(&scene(vec![lines(5, formula!("X = a"))]));
        let wide = slots(&scene(vec![lines(2, formula!("X = abab + baba + aabb + bbaa + abba + baab + aaaa"))]));
        let mut both = high.clone();
        enlarge(&mut both, &wide);
        for width in [7.0, 12.0, 20.0, 100.0] {
            let height = |slots: &[Slot]| heights_in(writing_of(&slots[0]), width).whole;
            assert_eq!(height(&both), height(&high).max(height(&wide)), "in {width} em");
        }
        assert!(heights_in(writing_of(&wide[0]), 7.0).whole > heights_in(writing_of(&high[0]), 7.0).whole);
    }

    #[test]
    fn a_panel_that_comes_later_takes_its_place_in_order() {
        let reference = || lines(1, formula!("a")).in_role(Role::Reference);
        let mut known = slots(&scene(vec![lines(1, formula!("a")), reference()]));
        let rule = lines(1, formula!("a")).in_role(Role::Rule);
        enlarge(&mut known, &slots(&scene(vec![lines(1, formula!("a")), rule, reference()])));
        let kinds: Vec<_> = known.iter().map(|slot| slot.key.kind).collect();
        assert_eq!(kinds, [SlotKind::Lines, SlotKind::Rule, SlotKind::Reference]);
    }

    #[test]
    fn all_the_rows_between_two_lit_ones_are_essential() {
        let line = |index| Line::new(formula!("a").lit_if(index == 2 || index == 5));
        let measured = slots(&scene(vec![Panel::lines((0..9).map(line).collect())]));
        let heights = writing_of(&measured[0]).unbroken;
        assert_eq!([heights.whole, heights.essential].map(|height| (height / LINE_ROW).round()), [9.0, 4.0]);
    }
}
