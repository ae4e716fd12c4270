//! The kinds of step of Moore's algorithm, and their order through the rounds.

use sagittal_core::automaton::Split;

#[derive(Clone, Copy)]
pub(super) enum Step {
    Preparation(Preparation),
    /// The step writes down the partition of this round.
    Partition(u32),
    /// The step shows the split that has this index in the trace.
    Split(u32),
    /// The step finds that no class splits.
    Stable,
    Quotient,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Preparation {
    Start,
    RemoveUnreachable,
    AddSink,
}

/// Adds the step of Π₀, and then for each round those of its splits and of its partition.
pub(super) fn push_rounds(steps: &mut Vec<Step>, splits: &[Split]) {
    steps.push(Step::Partition(0));
    for (index, split) in splits.iter().enumerate() {
        steps.push(Step::Split(index as u32));
        let ends_round = splits.get(index + 1).is_none_or(|next| next.round > split.round);
        if ends_round {
            steps.push(Step::Partition(split.round as u32));
        }
    }
}
