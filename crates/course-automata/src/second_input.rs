//! The second input of an operation such as `union`.

use sagittal_core::automaton::{canonical, trim};
use sagittal_formats::expression::{Notation, Purpose, Writer};
use sagittal_lesson_kit::{Argument, Figure, Form, FormKind, Job, Refusal, Requirement};
use sagittal_scene::{Lang, Phrase, Text, say};

/// A second input. Its reading is set by keys such as `with.plus`.
pub(crate) const WITH: Argument = Argument {
    key: "with",
    form: Some(Form {
        label: Phrase("Second input", "Seconde saisie"),
        hint: Phrase("Of any kind", "De toute nature"),
        kind: FormKind::Input,
        suggest: |operand| {
            let alphabet = operand.alphabet();
            let writer = Writer::new(&alphabet, Notation::default(), Purpose::Source);
            let letters = writer.each(alphabet.names().iter().take(6), |letter| writer.letter(letter));
            let Some(last) = letters.last().cloned() else { return "a*".to_owned() };
            writer.product(vec![writer.union(letters).postfixed("*"), last]).text.to_string()
        },
    }),
};

pub(crate) struct Second {
    pub(crate) figure: Figure,
    /// It was typed as something else, and this is the canonical automaton of its language.
    is_converted: bool,
}

impl Second {
    /// Says where the figure comes from, unless it is as typed.
    pub(crate) fn origin(&self, name: Text, lang: Lang) -> Text {
        let origin = || {
            say!(
                lang,
                "{name} is a minimal automaton for the second input.",
                "{name} est un automate minimal de la seconde saisie.",
                name
            )
        };
        self.is_converted.then(origin).unwrap_or_default()
    }
}

impl Second {
    /// An automaton that meets the requirement stays as typed. Anything else becomes as small as it can be.
    pub(crate) fn read(job: &Job, requirement: Requirement) -> Result<Second, Refusal> {
        let typed = job.read_input(&WITH)?;
        let is_converted = !requirement.is_met_by(&typed);
        let outcome = if is_converted { (job.convert)(typed, Requirement::Deterministic)? } else { typed };
        let figure = outcome.into_figure().expect("only an automaton meets the requirement");
        let smallest = is_converted.then(|| canonical(&figure)).transpose()?;
        let automaton = match smallest {
            // A sink only clutters an automaton that need not be deterministic.
            Some(dfa) if requirement == Requirement::Automaton && dfa.finals().next().is_some() => trim(&dfa),
            Some(dfa) => (*dfa).clone(),
            None => (*figure).clone(),
        };
        Ok(Second { figure: job.auxiliary_figure("with", &automaton), is_converted })
    }
}
