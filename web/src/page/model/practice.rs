//! "Let me try", in which the next step is asked as a question.
//!
//! The answer itself is in the model's `Attention`, since the worker is sent it to judge.

#[derive(Default)]
pub(crate) struct Practice {
    /// The step in view was reached by a right answer.
    pub(crate) was_right: bool,
}

/// Returns an answer that lists states, with a name added to it, or taken out if it was there.
pub(super) fn toggle_name(answer: &str, name: &str) -> String {
    let mut names: Vec<_> = answer.split(", ").filter(|listed| !listed.is_empty()).collect();
    if let Some(index) = names.iter().position(|listed| *listed == name) {
        names.remove(index);
    } else {
        names.push(name);
    }
    names.join(", ")
}
