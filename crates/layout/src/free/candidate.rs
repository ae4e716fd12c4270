//! A placement that competes to be the drawing.

use super::sketch::Sketch;
use crate::plan::Plan;

/// A candidate is a plan with its scores before routing. Lower scores are better.
pub(super) struct Candidate {
    pub plan: Plan,
    /// This is the final score as far as a sketch can tell. Candidates are routed in this order.
    pub estimate: f32,
    /// The final score is this plus the cost of routing.
    pub placement_cost: f32,
}

impl Candidate {
    /// Returns a sketch as a candidate. The bonus stands for what its cost cannot see, such as a symmetry.
    pub(super) fn new(sketch: &Sketch, bonus: f32) -> Candidate {
        Candidate {
            plan: sketch.plan(),
            estimate: sketch.cost() - bonus,
            placement_cost: sketch.placement_cost() - bonus,
        }
    }
}
