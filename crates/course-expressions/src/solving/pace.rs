//! Numbers the steps of a lesson in which a coarse step is one fine step or several.

use sagittal_lesson_kit::{FINE_STEPS, Job};
use sagittal_scene::{Lang, Switch};

/// The pace says whether a lesson takes fine steps, and which of them make up each coarse one.
pub(super) struct Pace {
    pub(super) is_fine: bool,
    /// Each coarse step starts at this fine step. A last entry holds the number of fine steps.
    starts: Vec<usize>,
}

/// A position is a coarse step, or a part of it.
#[derive(Clone, Copy)]
pub(super) struct Position {
    pub(super) coarse: usize,
    /// Parts count from 0. A lesson that takes coarse steps has none.
    pub(super) part: Option<usize>,
}

impl Pace {
    /// `parts` gives the number of fine steps in each coarse one, which is at least 1.
    pub(super) fn new(job: &Job, parts: &mut dyn Iterator<Item = usize>) -> Pace {
        let mut starts = vec![0];
        let mut total = 0;
        for count in parts {
            total += count;
            starts.push(total);
        }
        Pace { is_fine: FINE_STEPS.is_on(job), starts }
    }

    pub(super) fn steps(&self) -> usize {
        self.first_step_of(self.starts.len() - 1)
    }

    /// Returns the lesson's step at which a coarse step begins.
    pub(super) fn first_step_of(&self, coarse: usize) -> usize {
        if self.is_fine { self.starts[coarse] } else { coarse }
    }

    pub(super) fn locate(&self, step: usize) -> Position {
        if !self.is_fine {
            return Position { coarse: step, part: None };
        }
        let coarse = self.starts.partition_point(|&start| start <= step) - 1;
        Position { coarse, part: Some(step - self.starts[coarse]) }
    }

    /// Leads from a coarse step to its first part, and from any part to its coarse step.
    pub(super) fn switch(&self, step: usize, lang: Lang) -> Switch {
        let matching = if self.is_fine { self.locate(step).coarse } else { self.starts[step] };
        FINE_STEPS.switch(self.is_fine, matching, lang)
    }
}
