//! Folds a list that is larger than its frame, by whole rows and columns.
//!
//! The arrangement works from estimates. This works from what the browser has laid out, so nothing is cut in half even
//! where an estimate was wrong. It sets attributes that the style sheet reads, and renders nothing again.

use std::ops::{Range, RangeInclusive};

use sagittal_scene::Lang;
use wasm_bindgen::JsCast;
use web_sys::Element;

/// A row or a column that sticks out by less than this many pixels only loses some of its padding.
const TOLERANCE: f64 = 2.0;
/// A press on a sign scrolls by this share of the frame, so that a row stays in view to go on from.
const PAGE: f64 = 0.7;
/// The style sheet hides an element that has this attribute.
const CUT: &str = "data-cut";
/// A sign is shown while it has this attribute, which says how many more there are.
const MORE: &str = "data-more";

/// There may be more of a list on any side of its frame.
#[derive(Clone, Copy)]
pub(super) enum Side {
    Above,
    Below,
    Before,
    After,
}

impl Side {
    pub(super) const ALL: [Side; 4] = [Side::Above, Side::Below, Side::Before, Side::After];

    pub(super) fn class(self) -> &'static str {
        match self {
            Side::Above => "above",
            Side::Below => "below",
            Side::Before => "before",
            Side::After => "after",
        }
    }
}

/// Scrolls some rows and their lit cells into view, moving as little as it can. If they cannot all be in view, the row
/// `focus` is, or else the first. Unlike `scrollIntoView`, it moves nothing else on the page.
///
/// With no rows, it goes back to the start.
pub(super) fn reveal(frame: &Element, rows: Option<RangeInclusive<usize>>, focus: Option<usize>) {
    set_attribute(frame, "style", None);
    let Some(rows) = rows else { return frame.scroll_to_with_x_and_y(0.0, 0.0) };
    if is_too_high(frame)
        && let Some(first) = find_row(frame, *rows.start())
        && let Some(last) = find_row(frame, *rows.end())
    {
        let view = rows_view(frame);
        let mut wanted = down(&first).start..down(&last).end;
        if length(&wanted) > length(&view) + TOLERANCE {
            wanted = down(&focus.and_then(|index| find_row(frame, index)).unwrap_or(first));
        }
        let rows = all(frame, "[data-row]").iter().map(down).collect::<Vec<_>>();
        let distance = distance_to_reveal(&wanted, &view, &rows);
        let reach = f64::from(frame.scroll_height() - frame.client_height() - frame.scroll_top());
        if distance > reach + TOLERANCE {
            set_attribute(frame, "style", Some(&format!("--overrun:{}px", (distance - reach).ceil())));
        }
        frame.scroll_by_with_x_and_y(0.0, distance);
    }
    if is_too_wide(frame) {
        let lit: Vec<_> = all(frame, "td.lit, td:has(mark, u)").iter().map(across).collect();
        let Some(last) = lit.iter().cloned().reduce(|last, cell| if cell.end > last.end { cell } else { last }) else {
            return;
        };
        let view = columns_view(frame);
        let all_lit = lit.iter().map(|cell| cell.start).fold(last.start, f64::min)..last.end;
        let wanted = if length(&all_lit) <= length(&view) { all_lit } else { last };
        let columns = headings(frame).iter().skip(1).map(across).collect::<Vec<_>>();
        frame.scroll_by_with_x_and_y(distance_to_reveal(&wanted, &view, &columns), 0.0);
    }
}

/// Hides the rows and columns that the frame cuts through, and tells its signs how many are out of view.
pub(super) fn settle(frame: &Element, total_rows: usize, lang: Lang) {
    let is_too_high = is_too_high(frame);
    let is_too_wide = is_too_wide(frame);
    // A frame that can scroll must be reachable by the keyboard, and one that cannot would only be in the way.
    let was_folded = frame.has_attribute("tabindex");
    if !(is_too_high || is_too_wide || was_folded) {
        return;
    }
    let mut cut = Vec::new();
    let rows = all(frame, "[data-row]");
    let [above, below] = if is_too_high { fold_rows(frame, &rows, total_rows, &mut cut) } else { [0, 0] };
    let [before, after] = if is_too_wide { fold_columns(frame, &mut cut) } else { [0, 0] };

    // Nothing is written until all is read, since each write would make the browser work out the styles again.
    for element in all(frame, "[data-cut]") {
        _ = element.remove_attribute(CUT);
    }
    for element in cut {
        _ = element.set_attribute(CUT, "");
    }
    set_attribute(frame, "tabindex", (is_too_high || is_too_wide).then_some("0"));
    let signs = std::iter::successors(frame.next_element_sibling(), Element::next_element_sibling);
    for (count, sign) in [above, below, before, after].into_iter().zip(signs) {
        set_attribute(&sign, MORE, (count > 0).then(|| lang.number(count)).as_deref());
    }
}

/// Scrolls towards a side by most of the frame.
pub(super) fn turn(frame: &Element, side: Side) {
    let height = length(&rows_view(frame)) * PAGE;
    let width = length(&columns_view(frame)) * PAGE;
    match side {
        Side::Above => frame.scroll_by_with_x_and_y(0.0, -height),
        Side::Below => frame.scroll_by_with_x_and_y(0.0, height),
        Side::Before => frame.scroll_by_with_x_and_y(-width, 0.0),
        Side::After => frame.scroll_by_with_x_and_y(width, 0.0),
    }
}

/// Returns how many rows are out of view above and below, and adds to `cut` those that show in part.
fn fold_rows(frame: &Element, rows: &[Element], total: usize, cut: &mut Vec<Element>) -> [usize; 2] {
    let extents: Vec<_> = rows.iter().map(down).collect();
    let whole = wholly_in(&extents, &rows_view(frame));
    // A row that is higher than the frame can only be shown in part.
    if whole.is_empty() {
        return [0, 0];
    }
    let outer = down(frame);
    for (index, row) in rows.iter().enumerate() {
        if !whole.contains(&index) && overlap(&extents[index], &outer) {
            cut.push(row.clone());
        }
    }
    let first_held = rows[0].get_attribute("data-row").and_then(|index| index.parse().ok()).unwrap_or(0);
    [first_held + whole.start, total.saturating_sub(first_held + whole.end)]
}

/// Does as [`fold_rows`] for the columns of a table, of which the first always stays.
fn fold_columns(frame: &Element, cut: &mut Vec<Element>) -> [usize; 2] {
    let extents: Vec<_> = headings(frame).iter().skip(1).map(across).collect();
    let whole = wholly_in(&extents, &columns_view(frame));
    if whole.is_empty() {
        return [0, 0];
    }
    let outer = across(frame);
    for (index, extent) in extents.iter().enumerate() {
        if !whole.contains(&index) && overlap(extent, &outer) {
            cut.extend(all(frame, &format!("tr > :nth-child({})", index + 2)));
        }
    }
    [whole.start, extents.len() - whole.end]
}

/// Returns how far to scroll so that `wanted` is in view and the view starts where one of `parts` does.
fn distance_to_reveal(wanted: &Range<f64>, view: &Range<f64>, parts: &[Range<f64>]) -> f64 {
    let earliest_start = (wanted.end - length(view)).min(wanted.start);
    let start = view.start.clamp(earliest_start, wanted.start);
    let mut starts = parts.iter().map(|part| part.start);
    starts.find(|&edge| edge >= start - TOLERANCE).unwrap_or(start).min(wanted.start) - view.start
}

/// Returns the indices of the parts that are wholly in a view.
fn wholly_in(parts: &[Range<f64>], view: &Range<f64>) -> Range<usize> {
    let start = parts.partition_point(|part| part.start < view.start - TOLERANCE);
    let end = parts.partition_point(|part| part.end <= view.end + TOLERANCE);
    start..end.max(start)
}

/// Returns where rows can be seen: in the frame, below a table's header, which stays.
fn rows_view(frame: &Element) -> Range<f64> {
    let outer = down(frame);
    first(frame, "thead tr > *").map_or(outer.start, |heading| down(&heading).end)..outer.end
}

/// Returns where columns can be seen: in the frame, after the first column, which stays.
fn columns_view(frame: &Element) -> Range<f64> {
    let outer = across(frame);
    first(frame, "thead tr > *").map_or(outer.start, |heading| across(&heading).end)..outer.end
}

fn is_too_high(frame: &Element) -> bool {
    f64::from(frame.scroll_height() - frame.client_height()) > TOLERANCE
}

fn is_too_wide(frame: &Element) -> bool {
    f64::from(frame.scroll_width() - frame.client_width()) > TOLERANCE
}

fn down(element: &Element) -> Range<f64> {
    let rect = element.get_bounding_client_rect();
    rect.top()..rect.bottom()
}

fn across(element: &Element) -> Range<f64> {
    let rect = element.get_bounding_client_rect();
    rect.left()..rect.right()
}

fn length(extent: &Range<f64>) -> f64 {
    extent.end - extent.start
}

fn overlap(first: &Range<f64>, second: &Range<f64>) -> bool {
    first.start < second.end && second.start < first.end
}

fn headings(frame: &Element) -> Vec<Element> {
    all(frame, "thead tr > *")
}

fn find_row(frame: &Element, index: usize) -> Option<Element> {
    first(frame, &format!("[data-row='{index}']"))
}

fn first(frame: &Element, selector: &str) -> Option<Element> {
    frame.query_selector(selector).ok()?
}

fn all(frame: &Element, selector: &str) -> Vec<Element> {
    let Ok(nodes) = frame.query_selector_all(selector) else { return Vec::new() };
    (0..nodes.length()).filter_map(|index| nodes.item(index)).map(JsCast::unchecked_into).collect()
}

fn set_attribute(element: &Element, name: &str, value: Option<&str>) {
    _ = match value {
        Some(value) => element.set_attribute(name, value),
        None => element.remove_attribute(name),
    };
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Ten rows of 30 pixels start at the top of a view of 100.
    fn distance_to_row(row: usize, scrolled: f64) -> f64 {
        let rows: Vec<_> = (0..10).map(|row| f64::from(row) * 30.0 - scrolled).map(|top| top..top + 30.0).collect();
        distance_to_reveal(&rows[row], &(0.0..100.0), &rows)
    }

    #[test]
    fn a_list_moves_by_whole_rows_and_no_more_than_it_must() {
        assert_eq!(distance_to_row(2, 0.0), 0.0);
        assert_eq!(distance_to_row(3, 0.0), 30.0);
        assert_eq!(distance_to_row(1, 120.0), -90.0);
        assert_eq!(distance_to_row(5, 110.0), 10.0);
    }
}
