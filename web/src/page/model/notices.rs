//! What the page tells the user about itself, as opposed to the document.

use sagittal_scene::Text;

use super::effect::{Effect, Timer};

const MILLISECONDS_OF_A_FLASH: u32 = 3500;

#[derive(Default)]
pub(crate) struct Notices {
    /// Something that went wrong, such as a damaged link. It stays until it is closed or the view is left.
    pub(crate) warning: Option<Text>,
    /// A word of confirmation, which goes away by itself.
    pub(crate) flash: Option<&'static str>,
}

impl Notices {
    pub(super) fn warn(&mut self, warning: Text) {
        self.warning = Some(warning);
    }

    pub(super) fn show_flash(&mut self, words: &'static str, effects: &mut Vec<Effect>) {
        self.flash = Some(words);
        effects.push(Effect::StartTimer { timer: Timer::Flash, milliseconds: MILLISECONDS_OF_A_FLASH });
    }
}
