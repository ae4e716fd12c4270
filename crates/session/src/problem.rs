//! Why a chain stopped, in words.

use sagittal_lesson_kit::wording::{cited, sentences};
use sagittal_lesson_kit::{Catalogue, Outcome, Refusal, limit_message};
use sagittal_scene::{Lang, Phrase, Problem, Settings, Text, say};

use crate::input::mistake;

/// A failure is a refusal, with the title of the operation that it stopped.
pub(crate) struct Failure {
    pub(crate) title: Phrase,
    pub(crate) refusal: Refusal,
}

/// Makes a problem that has no place in the input.
pub(crate) fn problem(message: Text) -> Problem {
    let mut problem = Problem::default();
    problem.message = message;
    problem
}

impl Failure {
    /// Puts the failure into words. `settings` has the text of an argument that was misread.
    pub(crate) fn explain(&self, catalogue: &Catalogue, settings: &Settings, lang: Lang) -> Problem {
        let title = self.title.of(lang);
        match &self.refusal {
            Refusal::Limit { limit, advice } => {
                let stopped = say!(lang, "“{title}” was stopped.", "L’opération « {title} » a été interrompue.", title);
                let advice = advice.map_or(Text::default(), |advice| Text::fill(lang, advice.of(lang), &[]));
                problem(sentences([stopped, limit_message(*limit, lang), advice]))
            }
            Refusal::Unmet(requirement, operand) => {
                let reason = (catalogue.explain_unmet)(*requirement, operand, title, lang);
                problem(reason.unwrap_or_else(|| does_not_apply(title, operand, lang)))
            }
            Refusal::Deferred => {
                let mut deferred = Problem::default();
                deferred.is_deferred = true;
                deferred
            }
            Refusal::Missing(key) => problem(say!(
                lang,
                "“{title}” needs a value for {key}.",
                "L’opération « {title} » demande une valeur pour {key}.",
                title,
                key = cited(key, lang)
            )),
            Refusal::Misread(key, error) => mistake::in_argument(error, key, settings, lang),
            Refusal::Other(reason) => problem(reason(lang)),
        }
    }
}

fn does_not_apply(title: &str, operand: &Outcome, lang: Lang) -> Text {
    let kind = match operand {
        Outcome::Automaton(_) => lang.pick("an automaton", "un automate"),
        Outcome::Expression(_) => lang.pick("this expression", "cette expression"),
        Outcome::Grammar(_) => lang.pick("a grammar", "une grammaire"),
        Outcome::Answer(_) => lang.pick("the answer to a question", "la réponse à une question"),
    };
    say!(
        lang,
        "“{title}” does not apply to {kind}.",
        "L’opération « {title} » ne s’applique pas à {kind}.",
        title,
        kind
    )
}

pub(crate) fn unknown_operation(catalogue: &Catalogue, name: &str, lang: Lang) -> Problem {
    let mut known = vec![Catalogue::SHOW];
    for operation in catalogue.operations() {
        if !known.contains(&operation.name) {
            known.push(operation.name);
        }
    }
    problem(say!(
        lang,
        "There is no operation {name}. The operations are: {known}.",
        "L’opération {name} n’existe pas. Voici celles qui existent : {known}.",
        name = cited(name, lang),
        known = known.join(", ")
    ))
}

pub(crate) fn long_chain(most: usize, lang: Lang) -> Problem {
    problem(say!(
        lang,
        "At most {most} operations can be chained.",
        "On ne peut pas enchaîner plus de {most} opérations.",
        most = most.to_string()
    ))
}
