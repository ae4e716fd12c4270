//! How large a drawing or a tree is shown, and how large its text is set so that it can still be read.

use sagittal_scene::geometry::{FONT_SIZE, Point, Rect, TAG_FONT_SIZE};

/// Nothing is shown at less than this scale, however large it is.
pub(crate) const LEAST_SCALE: f32 = 0.02;
/// These many pixels of the card's width and height are left blank.
const PADDING: Point = Point::new(12.0, 8.0);

/// Labels are enlarged once they would be less than this many times the smallest text.
const COMFORTABLE_TEXT: f32 = 1.35;
/// They grow in steps of this share of their size, so that zooming seldom sets them again.
const GROWTH_STEP: f32 = 0.05;

/// A small figure is enlarged until its labels are this many times the smallest text, which is the size of the
/// formulas round it.
const USUAL_TEXT: f32 = 2.0;
/// In a card that is higher than this many labels, they grow with the card, up to this many times the smallest text.
const LINES_IN_A_CARD: f32 = 13.0;
const LARGEST_TEXT: f32 = 2.6;

/// What limits the size of a figure's text.
#[derive(Clone, Copy)]
pub(crate) struct TextLimits {
    /// No text is to be smaller than this many pixels.
    pub(crate) smallest: f32,
    /// Labels have room to grow by this share of their size.
    pub(crate) growth: f32,
}

/// The sizes at which a figure's text is set, in the units of the drawing.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Lettering {
    /// Labels are this many times their natural size.
    pub(crate) enlargement: f32,
    /// The letter of a state's class has this size.
    pub(super) tag_size: f32,
}

impl TextLimits {
    /// Returns the scale below which labels cannot be read, however they are enlarged.
    pub(crate) fn least_scale(self) -> f32 {
        self.smallest / (FONT_SIZE * (1.0 + self.growth))
    }

    /// Returns the least scale at which labels could be read without being enlarged.
    pub(super) fn plain_scale(self) -> f32 {
        self.smallest / FONT_SIZE
    }

    /// Returns the scale at which labels have the size of the formulas round them.
    pub(super) fn usual_scale(self) -> f32 {
        USUAL_TEXT * self.smallest / FONT_SIZE
    }

    /// Returns the scale at which the bounds fill a card, short of being out of proportion with the text round it.
    pub(crate) fn fitting_scale(self, bounds: Rect, card: Point) -> f32 {
        let largest_text = (card.y / LINES_IN_A_CARD).min(LARGEST_TEXT * self.smallest);
        let greatest = self.usual_scale().max(largest_text / FONT_SIZE);
        let room = card - PADDING;
        (room.x / bounds.width()).min(room.y / bounds.height()).min(greatest).max(LEAST_SCALE)
    }

    pub(crate) fn lettering(self, scale: f32) -> Lettering {
        let wanted_growth = COMFORTABLE_TEXT * self.smallest / (FONT_SIZE * scale) - 1.0;
        let growth = ((wanted_growth / GROWTH_STEP).ceil() * GROWTH_STEP).min(self.growth).max(0.0);
        let tag_size = (self.smallest / scale.max(self.least_scale())).ceil().max(TAG_FONT_SIZE);
        Lettering { enlargement: 1.0 + growth, tag_size }
    }
}

impl Lettering {
    pub(crate) fn label_size(self) -> f32 {
        FONT_SIZE * self.enlargement
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn from_the_least_scale_up_no_text_is_smaller_than_the_smallest() {
        for growth in [0.0, 0.15, 0.5] {
            let limits = TextLimits { smallest: 16.0, growth };
            for tenths in 0..30_u8 {
                let scale = limits.least_scale() * (1.0 + f32::from(tenths) / 10.0);
                let lettering = limits.lettering(scale);
                assert!(lettering.label_size().min(lettering.tag_size) * scale > 15.99, "{growth} {scale}");
                assert!(lettering.enlargement <= 1.0 + growth);
            }
        }
    }
}
