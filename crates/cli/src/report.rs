//! What goes to standard error.

use std::path::Path;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use sagittal_scene::{Action, Problem, Reading, Text};

pub(crate) fn reading(reading: &Reading) -> String {
    let summary = format!("{} {}", reading.summary, reading.structure);
    format!("{}\n{}", summary.trim_end(), notes(&reading.notes, ""))
}

/// A line for each. `prefix` goes before the keys of the settings that they offer.
pub(crate) fn notes(notes: &[Text], prefix: &str) -> String {
    notes.iter().map(|note| format!("{}\n", with_flags(note, prefix).trim_end())).collect()
}

pub(crate) fn problem(problem: &Problem, input: &str, path: Option<&Path>) -> String {
    let mut report = Group::with_title(Level::ERROR.no_name().primary_title(with_flags(&problem.message, "")));
    if let Some(place) = problem.place {
        let mark = AnnotationKind::Primary.span(place.bytes_in(input));
        report =
            report.element(Snippet::source(input).path(path.map(|path| path.display().to_string())).annotation(mark));
    }
    Renderer::plain().render(&[report])
}

/// What is a button on the page is a flag here.
fn with_flags(text: &Text, prefix: &str) -> String {
    let written = text.spans().iter().map(|span| match span.action.as_deref() {
        None => span.text.clone(),
        Some(Action::Set { key, value: Some(value) }) => format!("{} (--set {prefix}{key}={value})", span.text),
        Some(_) => String::new(),
    });
    written.collect()
}
