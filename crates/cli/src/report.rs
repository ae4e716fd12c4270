//! What goes to standard error: how the input was read, what was guessed, and why something was refused.

use std::path::Path;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use sagittal_scene::{Action, Problem, Reading, Text};

use crate::files::Input;

/// Returns a line that says how the input was read, and then a line for each note.
pub(crate) fn reading(reading: &Reading) -> String {
    let summary = format!("{} {}", reading.summary, reading.structure);
    format!("{}\n{}", summary.trim_end(), notes(&reading.notes, Input::Main))
}

/// Returns a line for each note about an input.
pub(crate) fn notes(notes: &[Text], input: Input) -> String {
    notes.iter().map(|note| format!("{}\n", with_flags(note, input).trim_end())).collect()
}

/// Returns a problem's message. If the problem has a place in `source`, that line is quoted with the place marked.
pub(crate) fn problem(problem: &Problem, source: &str, path: Option<&Path>) -> String {
    let title = Level::ERROR.no_name().primary_title(with_flags(&problem.message, Input::Main));
    let mut report = Group::with_title(title);
    if let Some(place) = problem.place {
        let mark = AnnotationKind::Primary.span(place.bytes_in(source));
        let path = path.map(|path| path.display().to_string());
        report = report.element(Snippet::source(source).path(path).annotation(mark));
    }
    Renderer::plain().render(&[report])
}

/// Returns a problem's message on one line, without its place.
pub(crate) fn problem_line(problem: &Problem) -> String {
    with_flags(&problem.message, Input::Main).trim_end().replace(char::is_control, " ")
}

/// Returns a text in which each button of the page is followed by its flag. A button that has no flag is left out.
fn with_flags(text: &Text, input: Input) -> String {
    let mut line = String::new();
    for span in text.spans() {
        let Some(action) = &span.action else {
            line += &span.text;
            continue;
        };
        if let Some(flag) = flag(action, input) {
            line += &format!("{} ({flag})", span.text);
        }
    }
    line
}

/// Returns the flag that does what an action does, if there is one.
fn flag(action: &Action, input: Input) -> Option<String> {
    match action {
        Action::Set { key, value } => {
            // No flag removes a setting.
            let value = value.as_ref()?;
            Some(format!("--set {}{key}={value}", input.key_prefix()))
        }
        Action::Run(_)
        | Action::RunWith { .. }
        | Action::Go(_)
        | Action::Pick(_)
        | Action::Edit(_)
        | Action::Open(_)
        | Action::All(_)
        | Action::Define(_) => None,
        _ => None,
    }
}
