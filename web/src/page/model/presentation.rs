//! Presenting to a class.

use super::effect::Effect;

#[derive(Default)]
pub(crate) struct Presentation {
    /// The page shows only the stage. It does so in its window too, where full screen is refused.
    pub(crate) is_on: bool,
    /// Each step is put to the class as a question before it is shown.
    pub(crate) class_answers_first: bool,
    /// The class is being asked for the next step. The board is still that of the step before, so it gives nothing away.
    pub(crate) is_asking: bool,
}

impl Presentation {
    pub(super) fn start(&mut self, effects: &mut Vec<Effect>) {
        self.is_on = true;
        effects.push(Effect::EnterFullscreen);
    }

    pub(super) fn stop(&mut self, effects: &mut Vec<Effect>) {
        self.is_on = false;
        effects.push(Effect::ExitFullscreen);
    }

    pub(super) fn toggle(&mut self, effects: &mut Vec<Effect>) {
        if self.is_on {
            self.stop(effects);
        } else {
            self.start(effects);
        }
    }
}
