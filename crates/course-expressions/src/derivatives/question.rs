//! Asks for a derivative. Any expression of the right language will do.

use sagittal_core::automaton::started_from;
use sagittal_lesson_kit::question::{Judgement, Objection, Question};
use sagittal_lesson_kit::wording::{self, ON_A_LINE, spelt_word};
use sagittal_lesson_kit::{Context, FilledCell, limit_message};
use sagittal_scene::{Lang, Phrase, Text, say};

use super::{DerivativesLesson, answer};
use crate::typed_expression::{Counterexample, check_letters, counterexample};

/// The prompt cuts the expression to derive after this many letters.
const LETTERS_IN_THE_PROMPT: usize = 24;

impl DerivativesLesson {
    pub(super) fn ask<'a>(&'a self, cell: FilledCell, context: &'a Context) -> Question<'a> {
        let lang = context.lang;
        let name = self.figure().state(cell.from);
        let a = wording::letter(self.figure().alphabet(), cell.letter);
        let prompt = say!(
            lang,
            "What is ⟨{a}⁻¹{name}⟩, the derivative by {a} of ⟨{name} = {e}⟩?",
            "Que vaut ⟨{a}⁻¹{name}⟩, la dérivée par {a} de ⟨{name} = {e}⟩ ?",
            a,
            name,
            e = self.expression_of(cell.from, LETTERS_IN_THE_PROMPT, context)
        );
        let hint = say!(
            lang,
            "keep the words of {name} that begin with {a}, and remove that {a}. You may use the names of the states.",
            "gardez les mots de {name} qui commencent par {a}, et retirez-leur ce {a}. Vous pouvez utiliser les noms des états.",
            a,
            name
        );
        Question {
            prompt,
            placeholder: Phrase("An expression", "Une expression"),
            hint,
            solution: self.writer(ON_A_LINE, context).term(self.trace.pool(), self.trace.term(cell.to)).text,
            judge: Box::new(move |answer| self.judge(answer, cell, context)),
            picking: None,
            row: None,
        }
    }

    fn judge(&self, answer: &str, cell: FilledCell, context: &Context) -> Judgement {
        let lang = context.lang;
        let given = answer::read(answer, &self.trace, context)?;
        check_letters(&given, self.figure().alphabet(), lang)?;
        let wanted = started_from(self.figure(), &[cell.to]);
        match counterexample(&given, &wanted).map_err(|limit| limit_message(limit, lang))? {
            Some(counterexample) => Err(Objection::Wrong(self.tell_counterexample(&counterexample, cell, lang))),
            None => Ok(None),
        }
    }

    /// Puts the cell's letter back before the word, to set it against the expression that is derived.
    fn tell_counterexample(&self, counterexample: &Counterexample, cell: FilledCell, lang: Lang) -> Text {
        let (Counterexample::Extra(letters) | Counterexample::Missing(letters)) = counterexample;
        let mut prefixed = self.figure().alphabet().spell(&[cell.letter]);
        prefixed.extend_from_slice(letters);
        let word = spelt_word(letters).lit();
        let whole = spelt_word(&prefixed);
        let name = self.figure().state(cell.from);
        match counterexample {
            Counterexample::Extra(_) => say!(
                lang,
                "Your expression contains {word}, but {whole} is not a word of {name}.",
                "Votre expression contient {word}, alors que {whole} n’est pas un mot de {name}.",
                word,
                whole,
                name
            ),
            Counterexample::Missing(_) => say!(
                lang,
                "Your expression does not contain {word}, although {whole} is a word of {name}.",
                "Votre expression ne contient pas {word}, alors que {whole} est un mot de {name}.",
                word,
                whole,
                name
            ),
        }
    }
}
