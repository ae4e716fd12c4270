//! The two paces of a lesson. With [`FINE_STEPS`], a step that holds several ideas is cut into parts, one for each.

use sagittal_scene::{Lang, Switch};

use crate::job::Job;
use crate::variant::FINE_STEPS;

/// A pace numbers the steps of a lesson, coarse or fine as was asked, and matches them with those of the other pace.
///
/// It keeps an entry for each coarse step, so it does not suit a lesson that has one for each cell of a huge table.
pub struct Pace {
    is_fine: bool,
    /// Each coarse step begins at this fine step. One more entry holds the number of fine steps.
    starts: Vec<usize>,
}

/// A moment is where a lesson stands, whatever its pace.
#[derive(Clone, Copy)]
pub struct Moment {
    /// The lesson is at this coarse step, or at a part of it.
    pub coarse: usize,
    /// Parts count from 0. A lesson that takes coarse steps has none.
    pub part: Option<usize>,
}

impl Pace {
    /// Makes the pace that a job asks for. `parts` gives the number of fine steps in each coarse one, at least 1.
    pub fn new(job: &Job, parts: &mut dyn Iterator<Item = usize>) -> Pace {
        let mut starts = vec![0];
        let mut total = 0;
        for count in parts {
            total += count;
            starts.push(total);
        }
        Pace { is_fine: FINE_STEPS.is_on(job), starts }
    }

    /// Tells whether the lesson takes fine steps.
    pub fn is_fine(&self) -> bool {
        self.is_fine
    }

    /// Returns the number of steps that the lesson takes.
    pub fn steps(&self) -> usize {
        self.first_step_of(self.starts.len() - 1)
    }

    /// Returns the lesson's step at which a coarse step begins.
    pub fn first_step_of(&self, coarse: usize) -> usize {
        if self.is_fine { self.starts[coarse] } else { coarse }
    }

    /// Tells whether the lesson takes several steps for a coarse one.
    pub fn is_cut(&self, coarse: usize) -> bool {
        self.first_step_of(coarse + 1) > self.first_step_of(coarse) + 1
    }

    /// Returns where the lesson stands at one of its steps.
    pub fn moment(&self, step: usize) -> Moment {
        if !self.is_fine {
            return Moment { coarse: step, part: None };
        }
        let coarse = self.starts.partition_point(|&start| start <= step) - 1;
        Moment { coarse, part: Some(step - self.starts[coarse]) }
    }

    /// Returns the switch that leads from a coarse step to its first part, and from any part to its coarse step.
    ///
    /// There is none if both paces have the same steps, since it would do nothing.
    pub fn switches(&self, step: usize, lang: Lang) -> Vec<Switch> {
        let coarse_steps = self.starts.len() - 1;
        if self.starts[coarse_steps] == coarse_steps {
            return Vec::new();
        }
        let matching_step = if self.is_fine { self.moment(step).coarse } else { self.starts[step] };
        vec![FINE_STEPS.switch(self.is_fine, matching_step, lang)]
    }
}
