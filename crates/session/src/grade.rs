//! Holds submissions against a reference.

use sagittal_core::automaton::{Automaton, parting_word};
use sagittal_lesson_kit::{Catalogue, Outcome, Requirement, limit_message};
use sagittal_scene::{Document, Lang, Phrase, Placement, Problem, Settings, Text, say};

use crate::chain;
use crate::problem::problem;
use crate::workspace::Workspace;

/// A refusal names the marking so, as it would name an operation.
const MARKING: Phrase = Phrase("Check", "Correction");

/// A reference is the language that is asked for. It is worked out once, for any number of submissions.
pub struct Reference {
    catalogue: &'static Catalogue,
    /// The automaton is deterministic.
    automaton: Automaton,
}

/// A counter-example is a shortest word on which a submission is wrong.
pub struct CounterExample {
    /// The word is written as it would be typed.
    pub word: String,
    /// The explanation says which side has the word.
    pub explanation: Text,
}

impl Reference {
    /// Takes the language of a document's input. Its chain is not run.
    pub fn new(catalogue: &'static Catalogue, document: &Document, lang: Lang) -> Result<Reference, Problem> {
        Ok(Reference { catalogue, automaton: input_automaton(catalogue, document, lang)? })
    }

    /// Returns `None` when the submission has the same language.
    pub fn counter_example(&self, submission: &Document, lang: Lang) -> Result<Option<CounterExample>, Problem> {
        let submitted = input_automaton(self.catalogue, submission, lang)?;
        let parting = parting_word(&self.automaton, &submitted).map_err(|limit| problem(limit_message(limit, lang)))?;
        let Some(letters) = parting else { return Ok(None) };
        let word = sagittal_formats::word::write(&letters);
        let explanation = if self.accepts(&letters) {
            say!(
                lang,
                "It rejects “{word}”, which is in the language.",
                "Le mot « {word} » est rejeté, alors qu’il est dans le langage.",
                word
            )
        } else {
            say!(
                lang,
                "It accepts “{word}”, which is not in the language.",
                "Le mot « {word} » est accepté, alors qu’il n’est pas dans le langage.",
                word
            )
        };
        Ok(Some(CounterExample { word, explanation }))
    }

    fn accepts(&self, word: &[String]) -> bool {
        let mut states = self.automaton.initial().to_vec();
        for name in word {
            let Some(letter) = self.automaton.alphabet().find(name) else { return false };
            states = self.automaton.moved(&states, letter);
        }
        states.iter().any(|&state| self.automaton.is_final(state))
    }
}

fn input_automaton(catalogue: &'static Catalogue, document: &Document, lang: Lang) -> Result<Automaton, Problem> {
    let workspace = Workspace::new(catalogue, document, Placement::default(), lang)?;
    deterministic_automaton(catalogue, workspace.chain.input(), lang)
}

/// Returns a deterministic automaton for a language, by the catalogue's conversions.
pub(crate) fn deterministic_automaton(
    catalogue: &'static Catalogue,
    language: Outcome,
    lang: Lang,
) -> Result<Automaton, Problem> {
    let converted = chain::convert(catalogue, language, Requirement::Deterministic, MARKING, &|_| ())
        .map_err(|failure| failure.explain(catalogue, &Settings::new(), lang))?;
    let figure = converted.as_figure().expect("only an automaton is deterministic");
    Ok(Automaton::clone(figure))
}
