//! Why an operation gave no lesson.

use std::rc::Rc;

use sagittal_core::Limit;
use sagittal_formats::Error;
use sagittal_scene::{Lang, Phrase, Text, say};

use crate::outcome::Outcome;
use crate::requirement::Requirement;

/// A refusal is kept like a lesson, and outlives a change of language, so it is put into words only when it is shown.
#[derive(Clone)]
pub enum Refusal {
    /// The algorithm stopped at a limit.
    Limit {
        /// This is the limit that would have been passed.
        limit: Limit,
        /// The lesson may know what to try instead.
        advice: Option<Phrase>,
    },
    /// No conversion brings this value to this requirement.
    Unmet(Requirement, Outcome),
    /// Nothing is wrong, but this catalogue holds only the operation's title. A larger one has the lesson.
    Deferred,
    /// The argument with this key was not given.
    Missing(&'static str),
    /// The argument with this key has a mistake in it.
    Misread(&'static str, Error),
    /// The lesson has a reason of its own.
    Other(Rc<dyn Fn(Lang) -> Text>),
}

impl From<Limit> for Refusal {
    fn from(limit: Limit) -> Refusal {
        Refusal::Limit { limit, advice: None }
    }
}

impl Refusal {
    /// Makes a refusal with a reason of the lesson's own.
    pub fn saying(reason: impl Fn(Lang) -> Text + 'static) -> Refusal {
        Refusal::Other(Rc::new(reason))
    }
}

/// Says which limit was passed, and its value.
pub fn limit_message(limit: Limit, lang: Lang) -> Text {
    let most = lang.number(limit.value());
    match limit {
        Limit::InputSize => say!(lang, "The text passes the limit of 2 MB.", "Le texte dépasse la limite de 2 Mo."),
        Limit::Nesting => say!(
            lang,
            "The nesting exceeds the limit of {most} levels.",
            "L’imbrication dépasse la limite de {most} niveaux.",
            most
        ),
        Limit::States => say!(
            lang,
            "The automaton would exceed the limit of {most} states.",
            "L’automate dépasserait la limite de {most} états.",
            most
        ),
        Limit::Transitions => say!(
            lang,
            "The automaton would exceed the limit of {most} transitions.",
            "L’automate dépasserait la limite de {most} transitions.",
            most
        ),
        Limit::ExpressionLength => say!(
            lang,
            "An expression would exceed the limit of {most} symbols.",
            "Une expression dépasserait la limite de {most} symboles.",
            most
        ),
        Limit::Rules => say!(
            lang,
            "The grammar would exceed the limit of {most} rules.",
            "La grammaire dépasserait la limite de {most} règles.",
            most
        ),
        Limit::GrammarSize => say!(
            lang,
            "The rules would exceed the limit of {most} symbols in all.",
            "Les règles dépasseraient la limite de {most} symboles en tout.",
            most
        ),
        Limit::Derivation => say!(
            lang,
            "The derivation would exceed the limit of {most} symbols.",
            "La dérivation dépasserait la limite de {most} symboles.",
            most
        ),
        Limit::Memory => say!(
            lang,
            "The computation would exceed the limit of {most} MB of memory.",
            "Le calcul dépasserait la limite de {most} Mo de mémoire.",
            most
        ),
        Limit::Work => say!(
            lang,
            "The computation would exceed the limit of {most} million elementary operations.",
            "Le calcul dépasserait la limite de {most} millions d’opérations élémentaires.",
            most
        ),
        _ => unreachable!("every limit is listed above"),
    }
}
