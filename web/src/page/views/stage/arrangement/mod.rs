//! Shares the stage among the panels of an outline, and picks the size of their type.
//!
//! Only the outline is looked at, never the step in view, so nothing moves from step to step.

mod fit;
mod search;
#[cfg(test)]
mod tests;

use sagittal_scene::Role;
use sagittal_scene::geometry::{Point, Rect};
use sagittal_scene::outline::{Needs, Outline, Slot, SlotKind};
use sagittal_typeset::room::SMALL;

pub(super) use self::fit::body_width;
use self::fit::{enlarged_type, fit, small_type, spare_room};
use super::type_sizes::TypeSizes;

/// A chapter gets an arrangement of its own only if that saves this much loss over the one that its neighbours share.
const WORTH_A_CHANGE: f32 = 1.1;
/// Within the shared cards, a chapter's working gets type of its own only if that is so many times larger.
const WORTH_LARGER_TYPE: f32 = 1.15;

/// An arrangement says where each panel stands.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Arrangement {
    pub(super) cards: Vec<Card>,
    /// Titles, and the notes of pictures, have this size, so that they match from card to card.
    pub(super) caption_size: f32,
    loss: f32,
}

/// A card holds one panel, or several as tabs, and perhaps the rule that they apply.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Card {
    pub(super) rect: Rect,
    pub(super) places: Vec<Place>,
    pub(super) rule: Option<Place>,
}

/// A place is the room of one panel on the stage.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Place {
    pub(super) slot: Slot,
    pub(super) rect: Rect,
    pub(super) type_size: f32,
    /// The panel is one of several in its card, under tabs of this height.
    tabs: Option<f32>,
}

impl Place {
    /// Returns the place of a panel in a rectangle, with the largest type that suits it there.
    fn new(slot: &Slot, rect: Rect, tabs: Option<f32>, sizes: TypeSizes) -> Place {
        let size = rect.max - rect.min;
        let enlarged = enlarged_type(slot, size, tabs, sizes);
        let type_size = enlarged.unwrap_or_else(|| fit(slot, size, tabs, sizes).type_size);
        Place { slot: slot.clone(), rect, type_size, tabs }
    }

    /// Returns the same room, fitted to what one chapter puts in it.
    fn for_chapter(&self, chapter: &[Slot], sizes: TypeSizes) -> Place {
        let slot = chapter.iter().find(|slot| slot.key == self.slot.key).unwrap_or(&self.slot);
        Place::new(slot, self.rect, self.tabs, sizes)
    }

    fn is_writing(&self) -> bool {
        matches!(self.slot.needs, Needs::Writing(_))
    }

    /// Returns the size of the panel's note and margins.
    pub(super) fn small_type(&self, sizes: TypeSizes) -> f32 {
        small_type(&self.slot, self.rect.max - self.rect.min, self.tabs, self.type_size, sizes)
    }

    /// Returns the height that the panel's body never needs, by which it can be moved towards the middle.
    pub(super) fn spare_height(&self, sizes: TypeSizes) -> f32 {
        spare_room(&self.slot, self.rect.max - self.rect.min, self.tabs, self.type_size, self.small_type(sizes)).y
    }
}

/// Returns the arrangement of a chapter, given the one that would suit its whole neighbourhood.
pub(super) fn for_chapter(outline: &Outline, shared: &Arrangement, stage: Point, sizes: TypeSizes) -> Arrangement {
    if outline.chapter == outline.neighbourhood {
        return shared.clone();
    }
    if shared.loss >= WORTH_A_CHANGE {
        let own = arrange(&outline.chapter, stage, sizes);
        if own.loss + WORTH_A_CHANGE < shared.loss {
            return own;
        }
    }
    let mut arrangement = shared.clone();
    for card in &mut arrangement.cards {
        enlarge_working(card, &outline.chapter, sizes);
    }
    arrangement
}

/// Keeps a long working in one chapter from making those of the others small. A table is left alone, since it only
/// grows, and would shrink from chapter to chapter.
fn enlarge_working(card: &mut Card, chapter: &[Slot], sizes: TypeSizes) {
    let has_rule = card.rule.is_some();
    let is_working =
        |place: &&mut Place| place.slot.key.kind == SlotKind::Lines && (has_rule || place.slot.is_always_main);
    for place in card.places.iter_mut().filter(is_working) {
        let own = place.for_chapter(chapter, sizes);
        if own.type_size < WORTH_LARGER_TYPE * place.type_size {
            continue;
        }
        if let Some(rule) = &mut card.rule {
            *rule = rule.for_chapter(chapter, sizes);
            rule.type_size = rule.type_size.min(own.type_size);
        }
        *place = own;
    }
}

/// Returns the best arrangement of some slots on a stage of a size.
pub(super) fn arrange(slots: &[Slot], stage: Point, sizes: TypeSizes) -> Arrangement {
    if slots.is_empty() {
        return Arrangement { cards: Vec::new(), caption_size: SMALL * sizes.ample, loss: 0.0 };
    }
    let (mut cards, loss) = search::best_cards(in_order(slots), stage, sizes);
    cap_type_sizes(&mut cards);
    let caption_size = caption_size(&cards, sizes);
    Arrangement { cards, caption_size, loss }
}

/// Puts references between the pictures and the writing, so that they can be tabs of either. If no panel is said to
/// carry the step, all do.
fn in_order(slots: &[Slot]) -> Vec<Slot> {
    let (references, mut ordered): (Vec<_>, Vec<_>) =
        slots.iter().cloned().partition(|slot| slot.key.kind == SlotKind::Reference);
    let figures = ordered.iter().take_while(|slot| !slot.key.is_in_worksheet).count();
    ordered.splice(figures..figures, references);
    if ordered.iter().all(|slot| slot.role != Role::Main) {
        for slot in ordered.iter_mut().filter(|slot| slot.role == Role::Support) {
            slot.role = Role::Main;
        }
    }
    ordered
}

/// Keeps the panels that go with the step from outshining those that carry it.
fn cap_type_sizes(cards: &mut [Card]) {
    let places = cards.iter().flat_map(|card| &card.places);
    let main = places.filter(|place| place.is_writing() && place.slot.role == Role::Main);
    let main_size = main.map(|place| place.type_size).fold(f32::INFINITY, f32::min);
    for place in cards.iter_mut().flat_map(|card| card.places.iter_mut().chain(&mut card.rule)) {
        if place.is_writing() {
            place.type_size = place.type_size.min(main_size);
        }
    }
}

/// Titles follow the smallest among the writing that has one. With no such writing, they are all that there is to read.
fn caption_size(cards: &[Card], sizes: TypeSizes) -> f32 {
    let places = cards.iter().flat_map(|card| card.places.iter().chain(&card.rule));
    let titled = places.filter(|place| place.is_writing() && place.tabs.is_none());
    titled.map(|place| place.small_type(sizes)).fold(SMALL * sizes.ample, f32::min)
}
