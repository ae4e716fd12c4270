//! The traces that a template leaves when a value is missing, or a formula is not closed.

use sagittal_scene::{Body, Panel, Stage, Style, Text};

/// An empty value leaves one of these in a sentence.
const GAPS: &[&str] = &["  ", " .", " ,", ",,", ",.", ":.", "«\u{a0}\u{a0}»"];

pub(super) fn check_stage(stage: &Stage) {
    check_sentence(&stage.scene.narration);
    check_text(&stage.scene.topic);
    check_text(&stage.subject);
    stage.scene.panels().for_each(check_panel);
    if let Some(question) = &stage.question {
        check_sentence(&question.prompt);
        if !question.feedback.is_empty() {
            check_sentence(&question.feedback);
        }
    }
}

pub(super) fn check_sentence(sentence: &Text) {
    check_text(sentence);
    let plain = sentence.to_string();
    assert!(!plain.trim().is_empty(), "a sentence is empty");
    assert!(GAPS.iter().all(|gap| !plain.contains(gap)), "a value is missing in: {plain}");
}

pub(super) fn check_export(export: &str) {
    assert!(!export.trim().is_empty(), "an export is empty");
    assert!(!export.contains(['⟨', '⟩']), "an export has a stray bracket");
}

fn check_panel(panel: &Panel) {
    check_text(&panel.title);
    check_text(&panel.note);
    if let Body::Table(table) = &panel.body {
        table.header.iter().for_each(check_text);
        table.rows.items.iter().flat_map(|row| &row.cells).for_each(|cell| check_text(&cell.text));
    }
    if let Body::Lines(lines) = &panel.body {
        lines.items.iter().flat_map(|line| [&line.text, &line.margin]).for_each(check_text);
    }
}

fn check_text(text: &Text) {
    for span in text.spans() {
        assert!(!span.text.contains(['⟨', '⟩']), "a stray bracket in: {text}");
        assert!(span.style != Style::Prose || !has_placeholder(&span.text), "a placeholder in: {text}");
    }
}

fn has_placeholder(prose: &str) -> bool {
    let is_name = |name: &str| !name.is_empty() && name.chars().all(|sign| sign.is_ascii_lowercase() || sign == '_');
    prose.split('{').skip(1).any(|rest| rest.split_once('}').is_some_and(|(name, _)| is_name(name)))
}
