//! How well a panel does in a card of some size, as a loss: 0 is as good as can be.
//!
//! Losses are logarithms of ratios, so that they add up alike on every screen. Their weights state an order of
//! preference, and were settled by looking at every lesson: smaller type first, then broken lines, then folded rows or
//! a drawing shown in part, and last of all losing sight of what the step is about.

use sagittal_scene::Role;
use sagittal_scene::geometry::{FONT_SIZE, Point};
use sagittal_scene::outline::{Heights, Needs, Slot, SlotKind, Writing};
use sagittal_typeset::room::{SMALL, heights_in};

use super::super::type_sizes::TypeSizes;
use super::super::{diagram, tree};

/// A panel leaves this much blank across and down, both sides together, in em. The style sheet has the same lengths.
const PADDING: Point = Point::new(1.1, 0.6);
/// A rule stands in a box of its own, which takes this much more.
const RULE_PADDING: Point = Point::new(0.6, 0.4);
/// A line of a title or a note is this many times its type size high.
const CAPTION_LINE: f32 = 1.35;
const ENTRIES_HEIGHT: f32 = 2.0;
/// A note that takes several lines leaves some of each blank.
const USED_SHARE_OF_A_LINE: f32 = 0.9;
/// The card's borders take this many pixels.
const BORDERS: f32 = 2.0;

/// So many type sizes are tried, from the least to the ample.
const SIZES_TRIED: usize = 5;
/// Room that nothing else wants lets type grow past the ample size by this much.
const GREATEST_ENLARGEMENT: f32 = 1.125;

const SMALLER_TYPE: f32 = 1.6;
const BROKEN_LINES: f32 = 1.4;
const NARROW_WRITING: f32 = 0.5;
const NARROW_RULE: f32 = 3.5;
const FOLDED_OLD_LINES: f32 = 0.6;
const ANY_FOLD: f32 = 0.45;
const FOLDED_ROWS: f32 = 2.2;
const FOLDED_COLUMNS: f32 = 3.0;
const ANY_LOSS_OF_SIGHT: f32 = 4.0;
const LOST_SIGHT: f32 = 8.0;
/// No stage holds more of a list than this, in em, so folding the rest is nobody's loss.
const HIGHEST_LIST: f32 = 20.0;

/// A picture is large enough when its labels are this fraction of the ample type.
const AMPLE_LABELS: f32 = 0.85;
const SMALLER_PICTURE: f32 = 1.5;
const ANY_CROP: f32 = 0.35;
const CROPPED_PICTURE: f32 = 1.2;
/// Less than this much of a drawing, at its own scale, does not show a state with its neighbours.
const SMALLEST_VIEW: Point = Point::new(330.0, 210.0);

const HIDDEN_REFERENCE: f32 = 0.4;
const HIDDEN_PICTURE: f32 = 1.6;
const HIDDEN_WRITING: f32 = 2.4;
const HIDDEN_MAIN_PANEL: f32 = 6.0;
/// In the hand, a tab is one touch away.
const HANDHELD_DISCOUNT: f32 = 0.45;

/// Room to spare is worth a little, up to so many times what is needed, so that it is shared out evenly.
const SPARE_ROOM: f32 = 0.04;
const MOST_SPARE: f32 = 2.5;

/// A fit is the best that a panel can do in a card.
#[derive(Clone, Copy)]
pub(super) struct Fit {
    pub(super) loss: f32,
    /// Writing is set in this size. A picture is given the ample size, for its captions.
    pub(super) type_size: f32,
}

/// Returns how a panel fits a card. `tabs` is the height of the tabs that take the place of its title, if it has any.
pub(super) fn fit(slot: &Slot, card: Point, tabs: Option<f32>, sizes: TypeSizes) -> Fit {
    match &slot.needs {
        Needs::Picture(size) => {
            let room = body_room(slot, card, tabs, sizes.ample * AMPLE_LABELS);
            Fit { loss: picture_loss(slot.key.kind, *size, room, sizes), type_size: sizes.ample }
        }
        Needs::Writing(writing) => {
            let mut best = Fit { loss: f32::INFINITY, type_size: sizes.least };
            for rank in 0..SIZES_TRIED {
                let type_size = sizes.ample - (sizes.ample - sizes.least) * rank as f32 / (SIZES_TRIED - 1) as f32;
                let smaller_type = SMALLER_TYPE * (sizes.ample / type_size).ln();
                if smaller_type >= best.loss {
                    break;
                }
                let room = body_room(slot, card, tabs, type_size) * (1.0 / type_size);
                let loss = smaller_type + writing_loss(slot.key.kind, writing, room);
                if loss < best.loss {
                    best = Fit { loss, type_size };
                }
            }
            best
        }
    }
}

/// Returns the size to which writing grows when all of it fits unbroken, however ample its type already is.
pub(super) fn enlarged_type(slot: &Slot, card: Point, tabs: Option<f32>, sizes: TypeSizes) -> Option<f32> {
    let type_size = (sizes.ample * GREATEST_ENLARGEMENT).round();
    let spare = spare_room(slot, card, tabs, type_size, SMALL * type_size);
    (spare.x > 0.0 && spare.y > 0.0).then_some(type_size)
}

/// Returns the size of a panel's title, note and margins. They are smaller than its formulas, but if that would make
/// them less than the least size of formulas, they take what room the panel has to spare to come near it.
pub(super) fn small_type(slot: &Slot, card: Point, tabs: Option<f32>, type_size: f32, sizes: TypeSizes) -> f32 {
    let usual = SMALL * type_size;
    let Needs::Writing(writing) = &slot.needs else { return usual };
    let has_margins = slot.key.kind != SlotKind::Table && writing.columns.len() == 3;
    let margin = if has_margins { writing.columns[2] * type_size } else { 0.0 };
    let costs_nothing = |&small: &f32| {
        let room = room_between_captions(slot, card, tabs, type_size, small);
        let width = room.x - margin * (small / usual - 1.0);
        let height = heights_in(writing, width / type_size).whole;
        height * type_size <= room.y && height <= heights_in(writing, room.x / type_size).whole
    };
    let whole_pixels = std::iter::successors(Some(sizes.least), |size| Some(size - 1.0));
    whole_pixels.take_while(|&small| small > usual).find(costs_nothing).unwrap_or(usual)
}

/// Returns the pixels that writing never needs at any step. A picture takes all that it is given, and a table that
/// is being edited may yet grow.
pub(super) fn spare_room(slot: &Slot, card: Point, tabs: Option<f32>, type_size: f32, small_type: f32) -> Point {
    let Needs::Writing(writing) = &slot.needs else { return Point::default() };
    if slot.has_entries {
        return Point::default();
    }
    let room = room_between_captions(slot, card, tabs, type_size, small_type);
    let height = heights_in(writing, room.x / type_size).whole;
    Point::new((room.x - writing.widest * type_size).max(0.0), (room.y - height * type_size).max(0.0))
}

/// Returns how much a panel's loss counts beside the others'.
pub(super) fn weight(slot: &Slot) -> f32 {
    match slot.role {
        Role::Main => 1.0,
        Role::Rule => 0.7,
        Role::Support => 0.5,
        Role::Reference => 0.2,
        _ => unreachable!("every role is listed above"),
    }
}

/// Returns the loss of keeping a panel behind a tab. A class cannot click, so on a slide it is a last resort.
pub(super) fn hiding_loss(slot: &Slot, sizes: TypeSizes) -> f32 {
    let on_a_slide = if slot.role == Role::Reference {
        HIDDEN_REFERENCE
    } else if slot.is_always_main {
        HIDDEN_MAIN_PANEL
    } else if matches!(slot.needs, Needs::Picture(_)) {
        HIDDEN_PICTURE
    } else {
        HIDDEN_WRITING
    };
    if sizes.is_handheld { on_a_slide * HANDHELD_DISCOUNT } else { on_a_slide }
}

/// Returns the width that a panel's body has in a card, in em.
pub(in super::super) fn body_width(slot: &Slot, card_width: f32, type_size: f32) -> f32 {
    body_room(slot, Point::new(card_width, 0.0), None, type_size).x / type_size
}

/// Returns the pixels that are left for the body once padding, title and note have theirs. They are never quite 0.
fn body_room(slot: &Slot, card: Point, tabs: Option<f32>, type_size: f32) -> Point {
    room_between_captions(slot, card, tabs, type_size, SMALL * type_size)
}

/// Does as [`body_room`], with the title and the note in a size of their own.
fn room_between_captions(slot: &Slot, card: Point, tabs: Option<f32>, type_size: f32, caption_size: f32) -> Point {
    let padding = match slot.key.kind {
        SlotKind::Diagram | SlotKind::Tree => PADDING * 0.5,
        SlotKind::Rule => PADDING + RULE_PADDING,
        SlotKind::Table | SlotKind::Lines | SlotKind::Reference => PADDING,
    };
    let width = (card.x - BORDERS - padding.x * type_size).max(1.0);
    let caption_height = |caption_width: f32| {
        let lines = caption_width * caption_size / width;
        let lines = if lines > 1.0 { lines / USED_SHARE_OF_A_LINE } else { lines };
        lines.ceil() * CAPTION_LINE * caption_size
    };
    let head = tabs.unwrap_or_else(|| caption_height(slot.title_width));
    let entries = if slot.has_entries { ENTRIES_HEIGHT * type_size } else { 0.0 };
    let height = card.y - BORDERS - padding.y * type_size - head - caption_height(slot.note_width) - entries;
    Point::new(width, height.max(1.0))
}

/// The room is in em.
fn writing_loss(kind: SlotKind, writing: &Writing, room: Point) -> f32 {
    let Heights { whole, current, essential } = heights_in(writing, room.x);
    if whole == 0.0 {
        return 0.0;
    }
    let mut loss = BROKEN_LINES * (whole / writing.unbroken.whole).ln();
    // The highest step may hide that another one breaks, so a lack of width counts by itself too.
    loss += shortfall(room.x, writing.widest, 0.0, if kind == SlotKind::Rule { NARROW_RULE } else { NARROW_WRITING });
    loss += shortfall(room.y.max(current), whole.min(HIGHEST_LIST), 0.0, FOLDED_OLD_LINES);
    loss += shortfall(room.y, current.min(HIGHEST_LIST), ANY_FOLD, FOLDED_ROWS);
    loss += shortfall(room.y, essential.min(HIGHEST_LIST), ANY_LOSS_OF_SIGHT, LOST_SIGHT);
    loss += shortfall(room.x, writing.narrowest, ANY_LOSS_OF_SIGHT / 2.0, FOLDED_COLUMNS);
    loss + tightness(room.x / writing.widest.max(1.0), room.y / whole)
}

fn picture_loss(kind: SlotKind, size: Point, room: Point, sizes: TypeSizes) -> f32 {
    let least_scale =
        if kind == SlotKind::Tree { tree::least_scale(sizes.smallest) } else { diagram::least_scale(sizes.smallest) };
    let ample_scale = sizes.ample * AMPLE_LABELS / FONT_SIZE;
    let across = room.x / size.x.max(1.0);
    let down = room.y / size.y.max(1.0);
    let scale = across.min(down).clamp(least_scale, ample_scale);

    let mut loss = SMALLER_PICTURE * (ample_scale / scale).ln();
    let share_in_view = (across / scale).min(1.0) * (down / scale).min(1.0);
    loss += shortfall(share_in_view, 1.0, ANY_CROP, CROPPED_PICTURE);
    loss += shortfall(room.x, size.x.min(SMALLEST_VIEW.x) * least_scale, ANY_LOSS_OF_SIGHT / 2.0, LOST_SIGHT);
    loss += shortfall(room.y, size.y.min(SMALLEST_VIEW.y) * least_scale, ANY_LOSS_OF_SIGHT / 2.0, LOST_SIGHT);
    loss + tightness(across / ample_scale, down / ample_scale)
}

/// Returns 0 if there is as much as is needed, and otherwise a fixed loss with one that grows with what is lacking.
fn shortfall(available: f32, needed: f32, fixed: f32, growing: f32) -> f32 {
    if available >= needed { 0.0 } else { fixed + growing * (needed / available).ln() }
}

/// Returns a small loss that falls as there is more room across and down than is needed.
fn tightness(across: f32, down: f32) -> f32 {
    let lack = |ratio: f32| 1.0 / ratio.clamp(1.0, MOST_SPARE) - 1.0 / MOST_SPARE;
    SPARE_ROOM * (lack(across) + lack(down))
}
