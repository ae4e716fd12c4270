//! Holds submissions against a reference.

use sagittal_core::automaton::{Automaton, parting_word};
use sagittal_scene::{Document, Lang, Placement, Problem, Settings, Text, say};

use crate::catalogue::Need;
use crate::chain::Terms;
use crate::input::mistake;
use crate::lesson::Outcome;
use crate::refusal;
use crate::session::problem;
use crate::work::Work;

/// The language that is asked for. It is worked out once, for any number of submissions.
pub struct Reference(Automaton);

/// A shortest word on which a submission is wrong.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct CounterExample {
    /// As it would be typed.
    pub word: String,
    /// Says which side has the word.
    pub explanation: Text,
}

impl Reference {
    /// The language of a document's input; its chain is not run.
    pub fn new(document: &Document, lang: Lang) -> Result<Reference, Problem> {
        automaton(document, lang).map(Reference)
    }

    /// `None` when the submission has the same language.
    pub fn counter_example(&self, submission: &Document, lang: Lang) -> Result<Option<CounterExample>, Problem> {
        let parting = parting_word(&self.0, &automaton(submission, lang)?);
        let Some(letters) = parting.map_err(|limit| problem(refusal::limit(limit, lang)))? else { return Ok(None) };
        let word = sagittal_formats::word::write(&letters);
        let explanation = match self.accepts(&letters) {
            true => say!(
                lang,
                "It rejects “{word}”, which is in the language.",
                "Le mot « {word} » est refusé, alors qu’il est dans le langage.",
                word
            ),
            false => say!(
                lang,
                "It accepts “{word}”, which is not in the language.",
                "Le mot « {word} » est accepté, alors qu’il n’est pas dans le langage.",
                word
            ),
        };
        Ok(Some(CounterExample { word, explanation }))
    }

    fn accepts(&self, word: &[String]) -> bool {
        let automaton = &self.0;
        let read = |states: Vec<_>, letter: &String| Some(automaton.moved(&states, automaton.alphabet().find(letter)?));
        let reached = word.iter().try_fold(automaton.initial().to_vec(), read);
        reached.is_some_and(|states| states.iter().any(|&state| automaton.is_final(state)))
    }
}

/// A deterministic automaton for the input.
fn automaton(document: &Document, lang: Lang) -> Result<Automaton, Problem> {
    let mut work =
        Work::new(document, Placement::default()).map_err(|error| mistake::describe(&error, document, lang))?;
    let no_settings = Settings::new();
    let converted = work.chain.convert(Need::Deterministic, Terms::strict(&no_settings));
    match (converted, work.chain.outcome()) {
        (Ok(true), Outcome::Automaton(figure)) => Ok((*figure).clone()),
        (Err((operation, why)), outcome) => Err(why.explain(operation, &outcome, &no_settings, lang)),
        _ => Err(problem(say!(
            lang,
            "Only regular languages can be compared, and this grammar is neither right-linear nor left-linear.",
            "Seuls des langages réguliers peuvent être comparés, et cette grammaire n’est linéaire ni à droite ni à gauche."
        ))),
    }
}
