//! Presenting to a class.

use super::effect::Effect;

#[derive(Default)]
pub(crate) struct Presentation {
    /// The page shows only the stage. It does so in its window too, where full screen is refused.
    pub(crate) is_on: bool,
    /// Each step's sentence is hidden until it is asked for, so that the class answers first.
    pub(crate) hides_sentences: bool,
    /// The sentence of the step in view is still hidden.
    pub(crate) is_sentence_hidden: bool,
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

    pub(super) fn toggle_hidden_sentences(&mut self) {
        self.hides_sentences = !self.hides_sentences;
        self.is_sentence_hidden = self.hides_sentences;
    }

    pub(super) fn note_other_step(&mut self) {
        self.is_sentence_hidden = self.hides_sentences;
    }
}
