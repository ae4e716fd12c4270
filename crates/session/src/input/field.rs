//! The box of an argument.

use sagittal_lesson_kit::wording::sentences;
use sagittal_lesson_kit::{Argument, Catalogue, FormKind};
use sagittal_scene::{Field, Lang, Settings};

use super::reading;

/// Returns an argument's box, if it has one, and the settings that detection chose in reading it.
pub(crate) fn describe(
    catalogue: &Catalogue,
    argument: &Argument,
    settings: &Settings,
    lang: Lang,
) -> Option<(Field, Settings)> {
    let form = argument.form.as_ref()?;
    let mut field = Field::default();
    field.key = argument.key.to_owned();
    field.label = form.label.of(lang).to_owned();
    field.hint = form.hint.of(lang).to_owned();
    field.multiline = form.kind != FormKind::Line;

    let mut detected = Settings::new();
    // A mistake in the text is not told here: the operation that takes it is refused.
    if form.kind == FormKind::Input
        && let Some(text) = settings.get(argument.key)
        && let Ok(input) = (catalogue.read)(text, &argument.reading_settings(settings))
    {
        let reading = reading::describe(&input, &argument.prefix(), lang);
        let mut parts = vec![reading.summary];
        if !reading.structure.is_empty() {
            parts.push(reading.structure + ".");
        }
        parts.extend(reading.notes);
        field.reading = sentences(parts);
        detected = reading.detected;
    }
    Some((field, detected))
}
