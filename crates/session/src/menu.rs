//! The operations on offer for a value.

use sagittal_lesson_kit::{Catalogue, Fit, Operation, Outcome, Variant, run_after};
use sagittal_scene::{Choice, Group, Lang};

/// Returns the operations that apply to an outcome, each as the chain that goes on from `run` with it.
pub(crate) fn menu(catalogue: &Catalogue, outcome: &Outcome, run: &[String], lang: Lang) -> Vec<Group> {
    let mut groups = Vec::new();
    for &topic in catalogue.topics {
        let mut choices = Vec::new();
        for entry in catalogue.entries {
            let operation = &entry.operation;
            if entry.topic == Some(topic) && is_offered(catalogue, operation, outcome) {
                let title = operation.title.of(lang).to_owned();
                let mut choice = Choice::new(operation.name.to_owned(), title, run_after(run, operation.name));
                choice.preferred = Variant::preferred_for(operation);
                choice.keywords = entry.keywords.to_owned();
                choices.push(choice);
            }
        }
        if !choices.is_empty() {
            groups.push(Group::new(topic.0.of(lang).to_owned(), choices));
        }
    }
    groups
}

/// Of the operations that share a name, only the one that the name would run is offered.
fn is_offered(catalogue: &Catalogue, operation: &Operation, outcome: &Outcome) -> bool {
    catalogue.fit(operation.requires, outcome) != Fit::Never
        && catalogue.find(operation.name, outcome).is_some_and(|best| best.requires == operation.requires)
}
