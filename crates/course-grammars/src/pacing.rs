//! The two paces of a lesson. With `detail=rules`, a step that holds several ideas is cut into parts, one for each.

use sagittal_lesson_kit::{FINE_STEPS, Job};
use sagittal_scene::{Lang, Switch};

/// A pacing numbers the steps of a lesson at the pace that was asked for, and matches them with those of the other.
pub(crate) struct Pacing {
    is_fine: bool,
    /// Each coarse step begins at this fine step. One more entry holds the number of fine steps.
    starts: Vec<usize>,
}

/// A moment is where a lesson stands, whatever its pace.
#[derive(Clone, Copy)]
pub(crate) struct Moment {
    pub(crate) coarse_step: usize,
    /// This is the part that is shown, from 0, or `None` if the step is shown whole.
    pub(crate) part: Option<usize>,
}

impl Pacing {
    /// `parts` says into how many parts each of the coarse steps is cut, which is at least 1.
    pub(crate) fn new(job: &Job, coarse_steps: usize, parts: &dyn Fn(usize) -> usize) -> Pacing {
        let mut starts = vec![0];
        for step in 0..coarse_steps {
            starts.push(starts[step] + parts(step));
        }
        Pacing { is_fine: FINE_STEPS.is_on(job), starts }
    }

    pub(crate) fn is_fine(&self) -> bool {
        self.is_fine
    }

    pub(crate) fn steps(&self) -> usize {
        self.first_step_of(self.starts.len() - 1)
    }

    /// Returns the step at which a coarse step begins.
    pub(crate) fn first_step_of(&self, coarse_step: usize) -> usize {
        if self.is_fine { self.starts[coarse_step] } else { coarse_step }
    }

    pub(crate) fn moment(&self, step: usize) -> Moment {
        if !self.is_fine {
            return Moment { coarse_step: step, part: None };
        }
        let coarse_step = self.starts.partition_point(|&start| start <= step) - 1;
        let start = self.starts[coarse_step];
        let is_cut = self.starts[coarse_step + 1] > start + 1;
        Moment { coarse_step, part: is_cut.then_some(step - start) }
    }

    /// Returns the switch to the other pace, unless no step is cut, when it would do nothing.
    pub(crate) fn switches(&self, step: usize, lang: Lang) -> Vec<Switch> {
        let coarse_steps = self.starts.len() - 1;
        if self.starts[coarse_steps] == coarse_steps {
            return Vec::new();
        }
        let matching_step = if self.is_fine { self.moment(step).coarse_step } else { self.starts[step] };
        vec![FINE_STEPS.switch(self.is_fine, matching_step, lang)]
    }
}
