//! The second input of an operation such as `union`: its argument, and how it becomes an automaton.

use sagittal_core::automaton::{Automaton, canonical, trim};
use sagittal_formats::expression::{Notation, Purpose, Writer};
use sagittal_lesson_kit::{Argument, Figure, Form, FormKind, Job, Outcome, Refusal, Requirement};
use sagittal_scene::{Lang, Phrase, Text, say};

use crate::side::Side;

/// This argument holds a second input of any kind. Keys such as `with.plus` say how to read it.
pub(crate) const WITH: Argument = Argument {
    key: "with",
    form: Some(Form {
        label: Phrase("Second input", "Seconde saisie"),
        hint: Phrase("An expression, an automaton or a grammar", "Une expression, un automate ou une grammaire"),
        kind: FormKind::Input,
        suggest: sample_expression,
    }),
};

/// The suggested expression uses at most this many letters.
const MOST_SAMPLE_LETTERS: usize = 6;

/// This is the second input, as an automaton.
pub(crate) struct SecondInput {
    pub(crate) figure: Figure,
    /// The input did not meet the requirement as typed, so the figure is a minimal automaton of its language.
    is_converted: bool,
}

impl SecondInput {
    /// Reads [`WITH`]. An automaton that meets the requirement stays as typed, and anything else is minimised.
    pub(crate) fn read(job: &Job, requirement: Requirement) -> Result<SecondInput, Refusal> {
        let typed = job.read_input(&WITH)?;
        let is_converted = !requirement.is_met_by(&typed);
        let outcome = if is_converted { (job.convert)(typed, Requirement::Deterministic)? } else { typed };
        let figure = outcome.as_figure().expect("only an automaton meets the requirement");

        let mut automaton = Automaton::clone(figure);
        if is_converted {
            let minimal = canonical(figure)?;
            // A sink only clutters an automaton that need not be deterministic, unless it is the only state.
            let drops_sink = requirement == Requirement::Automaton && minimal.finals().next().is_some();
            automaton = if drops_sink { trim(&minimal) } else { (*minimal).clone() };
        }
        Ok(SecondInput { figure: job.auxiliary_figure("with", &automaton), is_converted })
    }

    /// Says where the figure comes from, unless it is as typed.
    pub(crate) fn tell_origin(&self, lang: Lang) -> Text {
        if !self.is_converted {
            return Text::default();
        }
        say!(
            lang,
            "{name} comes from the second input.",
            "{name} vient de la seconde saisie.",
            name = Side::Second.name()
        )
    }
}

/// Returns an expression such as `(a|b)*b`, over the first letters of the operand.
fn sample_expression(operand: &Outcome) -> String {
    let alphabet = operand.alphabet();
    let writer = Writer::new(&alphabet, Notation::default(), Purpose::Source);
    let letters = writer.each(alphabet.names().iter().take(MOST_SAMPLE_LETTERS), |letter| writer.letter(letter));
    let Some(last) = letters.last().cloned() else { return "a*".to_owned() };
    let any_word = writer.union(letters).postfixed("*");
    writer.product(vec![any_word, last]).text.to_string()
}
