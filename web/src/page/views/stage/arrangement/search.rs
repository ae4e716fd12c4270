//! Finds the cutting of the stage into cards that has the least loss.
//!
//! The stage is cut in two, across or down, and so is each part, until every part is one card. Panels keep their order.
//! Of all such cuttings along a grid, the one with the least loss is found by dynamic programming over the runs of
//! panels and the sizes of parts: for n panels and a grid of g by g, that takes about n³g³/6 steps. Several panels may
//! share a card as tabs, at a loss for each that is out of sight.

use std::ops::Range;

use sagittal_scene::geometry::{Point, Rect};
use sagittal_scene::outline::{Needs, Slot, SlotKind};

use super::fit::{body_width, fit, hiding_loss, weight};
use super::{Card, Place, TypeSizes};

/// The stage is cut along a grid of so many cells each way.
const GRID: usize = 22;
/// A drawing that is being edited takes so many of them, or so many beside a wide table.
const EDITOR_CELLS: usize = 14;
const FEWEST_EDITOR_CELLS: usize = 10;
/// Cards stand this fraction of the least type size apart.
const GAP: f32 = 0.5;
/// A row of tabs is this many times the least type size high, as in the style sheet, and never too low for a finger.
const TABS_HEIGHT: f32 = 1.5;
const LOWEST_TABS: f32 = 30.0;

/// Returns the best cards for at least one slot, with their loss.
pub(super) fn best_cards(slots: Vec<Slot>, stage: Point, sizes: TypeSizes) -> (Vec<Card>, f32) {
    let all = 0..slots.len();
    let mut search = Search { slots, stage, sizes, cards: Vec::new(), parts: Vec::new() };
    search.run();
    let whole = Cells { left: 0, top: 0, across: GRID, down: GRID };
    if let Some(cut) = search.editor_cut(whole) {
        let index = search.run_index(&all);
        search.parts[index][whole.index()].cut = Some(cut);
    }
    let mut cards = Vec::new();
    search.collect(all.clone(), whole, &mut cards);
    (cards, search.parts[search.run_index(&all)][whole.index()].loss)
}

/// This is a rectangle of the grid.
#[derive(Clone, Copy)]
struct Cells {
    left: usize,
    top: usize,
    across: usize,
    down: usize,
}

/// A cut parts a run of panels, and its room, in two.
#[derive(Clone, Copy)]
struct Cut {
    /// The second part starts with this panel.
    second: usize,
    /// The parts stand side by side, not one above the other.
    is_side_by_side: bool,
    /// The first part takes so many cells.
    cells: usize,
}

/// This is the best that a run of panels can do in a room. With no cut, they are in one card.
#[derive(Clone, Copy)]
struct Part {
    loss: f32,
    cut: Option<Cut>,
}

struct Search {
    slots: Vec<Slot>,
    stage: Point,
    sizes: TypeSizes,
    /// For each run of panels and each size of room, this is their loss in one card.
    cards: Vec<Vec<Part>>,
    /// For each run of panels and each size of room, this is their best cutting.
    parts: Vec<Vec<Part>>,
}

impl Cells {
    fn index(self) -> usize {
        (self.down - 1) * GRID + self.across - 1
    }

    fn every_size() -> impl Iterator<Item = Cells> {
        (0..GRID * GRID).map(|index| Cells { left: 0, top: 0, across: index % GRID + 1, down: index / GRID + 1 })
    }

    fn cut(self, cut: Cut) -> [Cells; 2] {
        if cut.is_side_by_side {
            let second = Cells { left: self.left + cut.cells, across: self.across - cut.cells, ..self };
            [Cells { across: cut.cells, ..self }, second]
        } else {
            let second = Cells { top: self.top + cut.cells, down: self.down - cut.cells, ..self };
            [Cells { down: cut.cells, ..self }, second]
        }
    }
}

impl Search {
    /// Fills the tables, the shortest runs first.
    fn run(&mut self) {
        let count = self.slots.len();
        self.cards = vec![Vec::new(); count * count];
        self.parts = vec![Vec::new(); count * count];
        let as_tabs: Vec<_> = self.slots.iter().map(|slot| self.losses(slot, Some(self.tabs_height()))).collect();
        for length in 1..=count {
            for start in 0..=count - length {
                let run = start..start + length;
                let losses =
                    if length == 1 { self.losses(&self.slots[start], None) } else { self.tab_losses(&run, &as_tabs) };
                let index = self.run_index(&run);
                self.cards[index] = losses.into_iter().map(|loss| Part { loss, cut: None }).collect();
                self.parts[index] = self.best_parts(&run);
            }
        }
    }

    fn run_index(&self, run: &Range<usize>) -> usize {
        run.start * self.slots.len() + run.end - 1
    }

    fn tabs_height(&self) -> f32 {
        (TABS_HEIGHT * self.sizes.least).max(LOWEST_TABS)
    }

    fn rect(&self, cells: Cells) -> Rect {
        let gap = GAP * self.sizes.least;
        let corner = |column: usize, row: usize| {
            let x = (self.stage.x + gap) * column as f32 / GRID as f32;
            let y = (self.stage.y + gap) * row as f32 / GRID as f32;
            Point::new(x.round(), y.round())
        };
        let max = corner(cells.left + cells.across, cells.top + cells.down) - Point::new(gap, gap);
        Rect { min: corner(cells.left, cells.top), max }
    }

    fn losses(&self, slot: &Slot, tabs: Option<f32>) -> Vec<f32> {
        let loss = |cells| {
            let rect = self.rect(cells);
            weight(slot) * fit(slot, rect.max - rect.min, tabs, self.sizes).loss
        };
        Cells::every_size().map(loss).collect()
    }

    /// The panel that is dearest to hide is taken to be the one in view.
    fn tab_losses(&self, run: &Range<usize>, as_tabs: &[Vec<f32>]) -> Vec<f32> {
        let slots = &self.slots[run.clone()];
        if slots.iter().any(|slot| slot.key.kind == SlotKind::Rule) {
            return vec![f32::INFINITY; GRID * GRID];
        }
        let hiding = slots.iter().map(|slot| hiding_loss(slot, self.sizes));
        let hidden = hiding.clone().sum::<f32>() - hiding.fold(0.0, f32::max);
        let loss = |size: usize| hidden + as_tabs[run.clone()].iter().map(|losses| losses[size]).sum::<f32>();
        (0..GRID * GRID).map(loss).collect()
    }

    fn best_parts(&self, run: &Range<usize>) -> Vec<Part> {
        let mut best = self.cards[self.run_index(run)].clone();
        for second in run.start + 1..run.end {
            // A rule may only be cut off from the one card that it stands in.
            let cuts_off_rule = self.slots[second].key.kind == SlotKind::Rule;
            if cuts_off_rule && second + 1 < run.end {
                continue;
            }
            // Two trees are there to be compared, so they share one part, in which they get like sizes.
            let parts_trees = self.slots[second - 1..=second].iter().all(|slot| slot.key.kind == SlotKind::Tree);
            if parts_trees && run.len() > 2 {
                continue;
            }
            let firsts = if cuts_off_rule { &self.cards } else { &self.parts };
            let firsts = &firsts[self.run_index(&(run.start..second))];
            let seconds = &self.parts[self.run_index(&(second..run.end))];
            for room in Cells::every_size() {
                let best = &mut best[room.index()];
                for (is_side_by_side, length, stride) in [(true, room.across, 1), (false, room.down, GRID)] {
                    for cells in 1..length {
                        let first = &firsts[room.index() - (length - cells) * stride];
                        let loss = first.loss + seconds[room.index() - cells * stride].loss;
                        if loss < best.loss {
                            *best = Part { loss, cut: Some(Cut { second, is_side_by_side, cells }) };
                        }
                    }
                }
            }
        }
        best
    }

    /// Returns the cut between a drawing that is being edited and its table, if those are the panels. It gives way
    /// only to a table that would lose a column, since the drawing must not move from under the pointer at each edit.
    fn editor_cut(&self, whole: Cells) -> Option<Cut> {
        let [_, table] = &self.slots[..] else { return None };
        let Needs::Writing(writing) = &table.needs else { return None };
        let is_side_by_side = self.stage.x > self.stage.y;
        let cut = |cells| Cut { second: 1, is_side_by_side, cells };
        let holds_table = |cut: &Cut| {
            let width = self.rect(whole.cut(*cut)[1]).width();
            !is_side_by_side || body_width(table, width, self.sizes.least) >= writing.narrowest
        };
        let widest = (FEWEST_EDITOR_CELLS..=EDITOR_CELLS).rev().map(cut).find(holds_table);
        table.has_entries.then(|| widest.unwrap_or(cut(FEWEST_EDITOR_CELLS)))
    }

    /// Follows the best cuts down to their cards.
    fn collect(&self, run: Range<usize>, room: Cells, cards: &mut Vec<Card>) {
        let Some(cut) = self.parts[self.run_index(&run)][room.index()].cut else {
            cards.push(Card { rect: self.rect(room), places: self.places(run, room), rule: None });
            return;
        };
        let [first, second] = room.cut(cut);
        if self.slots[cut.second].key.kind == SlotKind::Rule {
            let rule = self.places(cut.second..run.end, second).pop();
            cards.push(Card { rect: self.rect(room), places: self.places(run.start..cut.second, first), rule });
        } else {
            self.collect(run.start..cut.second, first, cards);
            self.collect(cut.second..run.end, second, cards);
        }
    }

    fn places(&self, run: Range<usize>, room: Cells) -> Vec<Place> {
        let rect = self.rect(room);
        let tabs = (run.len() > 1).then(|| self.tabs_height());
        self.slots[run].iter().map(|slot| Place::new(slot, rect, tabs, self.sizes)).collect()
    }
}
