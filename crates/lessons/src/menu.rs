use sagittal_scene::{Action, Choice, Group, Lang};

use crate::catalogue::{self, Fit, Operation, TOPICS};
use crate::lesson::Outcome;

/// The operations that apply to an outcome, each as the chain that goes on from `run` with it.
pub(crate) fn menu(outcome: &Outcome, run: &[String], lang: Lang) -> Vec<Group> {
    let choice = |operation: &Operation| {
        Choice::new(operation.name.to_owned(), operation.title.of(lang).to_owned(), then(run, operation.name))
    };
    let applies = |operation: &&Operation| {
        !matches!(operation.need.fit(outcome), Fit::Never)
            && catalogue::find(operation.name, outcome).is_some_and(|best| best.need == operation.need)
    };
    let applicable: Vec<_> = catalogue::operations().filter(applies).collect();
    let groups = TOPICS.iter().map(|&(topic, title)| {
        Group::new(
            title.of(lang).to_owned(),
            applicable.iter().copied().filter(|operation| operation.topic == topic).map(choice).collect(),
        )
    });
    groups.filter(|group| !group.choices.is_empty()).collect()
}

pub(crate) fn then(run: &[String], operation: &str) -> Action {
    Action::Run(run.iter().cloned().chain([operation.to_owned()]).collect())
}
