use crate::lesson::Outcome;

pub(crate) fn sample_word(operand: &Outcome) -> String {
    sagittal_formats::word::write(&operand.alphabet().names().iter().cycle().take(4).cloned().collect::<Vec<_>>())
}
