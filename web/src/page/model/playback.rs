//! Play, its pace, and how fast steps are coming.

use super::effect::{Effect, Timer};

/// At the normal pace, a step stays this long, and longer for each character of its sentence.
const MILLISECONDS_FOR_A_STEP: f32 = 1000.0;
const MILLISECONDS_FOR_A_CHARACTER: f32 = 15.0;

/// Steps that follow each other within this time are hurried.
const MILLISECONDS_OF_HURRY: f64 = 250.0;

#[derive(Default)]
pub(crate) struct Playback {
    pub(crate) is_playing: bool,
    pub(crate) pace: Pace,
    /// Steps come faster than their motion could be followed, from a held key or the scrubber.
    pub(crate) is_hurried: bool,
    /// The last press of Next or Back began on this step. If its key is then held, the chapter is skipped from there.
    pub(super) pressed_at: Option<usize>,
    last_step_time: f64,
}

/// How fast Play goes.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Pace {
    #[default]
    Normal,
    Double,
    Quadruple,
    Half,
}

impl Playback {
    pub(super) fn pause(&mut self, effects: &mut Vec<Effect>) {
        if self.is_playing {
            self.is_playing = false;
            effects.push(Effect::StopTimer(Timer::Play));
        }
    }

    /// Plans the next step, for when a sentence of so many characters has been read.
    pub(super) fn schedule_step(&self, characters: usize, effects: &mut Vec<Effect>) {
        let at_normal_pace = MILLISECONDS_FOR_A_STEP + MILLISECONDS_FOR_A_CHARACTER * characters as f32;
        let milliseconds = (at_normal_pace / self.pace.factor()) as u32;
        effects.push(Effect::StartTimer { timer: Timer::Play, milliseconds });
    }

    pub(super) fn note_step(&mut self, now: f64) {
        self.is_hurried = now - self.last_step_time < MILLISECONDS_OF_HURRY;
        self.last_step_time = now;
    }
}

impl Pace {
    pub(crate) fn label(self) -> &'static str {
        match self {
            Pace::Normal => "×1",
            Pace::Double => "×2",
            Pace::Quadruple => "×4",
            Pace::Half => "×½",
        }
    }

    /// Returns the pace that a press of the speed button leads to.
    pub(super) fn next(self) -> Pace {
        match self {
            Pace::Normal => Pace::Double,
            Pace::Double => Pace::Quadruple,
            Pace::Quadruple => Pace::Half,
            Pace::Half => Pace::Normal,
        }
    }

    fn factor(self) -> f32 {
        match self {
            Pace::Normal => 1.0,
            Pace::Double => 2.0,
            Pace::Quadruple => 4.0,
            Pace::Half => 0.5,
        }
    }
}
