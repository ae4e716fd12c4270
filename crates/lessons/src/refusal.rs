//! Why something was not done, in words.

use std::rc::Rc;

use sagittal_core::Limit;
use sagittal_formats::Error;
use sagittal_formats::link::Damage;
use sagittal_scene::{Lang, Problem, Settings, Text, say};

use crate::catalogue::{IS_WHOLE, Need, Operation, SHOW, Topic, operations};
use crate::grammars::classify;
use crate::input::mistake;
use crate::lesson::Outcome;
use crate::session::problem;
use crate::wording::{cited, sentences};

#[derive(Clone)]
pub(crate) enum Refusal {
    Limit(Limit),
    WrongKind,
    /// This build leaves the lesson out.
    Deferred,
    /// The key of an argument that was not given.
    Missing(&'static str),
    /// The key of an argument, and the mistake in it.
    Misread(&'static str, Error),
    /// A reason of the lesson's own.
    Said(Rc<dyn Fn(Lang) -> Text>),
}

impl From<Limit> for Refusal {
    fn from(limit: Limit) -> Refusal {
        Refusal::Limit(limit)
    }
}

impl Refusal {
    pub(crate) fn saying(reason: impl Fn(Lang) -> Text + 'static) -> Refusal {
        Refusal::Said(Rc::new(reason))
    }

    pub(crate) fn explain(&self, operation: &Operation, operand: &Outcome, settings: &Settings, lang: Lang) -> Problem {
        let title = operation.title.of(lang);
        problem(match self {
            Refusal::Limit(passed) => {
                let stopped = say!(lang, "“{title}” was stopped.", "Calcul interrompu (« {title} »).", title);
                let hint = match (passed, operand) {
                    (Limit::ExpressionLength | Limit::Memory | Limit::Work, Outcome::Automaton(_))
                        if operation.topic == Topic::Convert =>
                    {
                        say!(
                            lang,
                            "Minimise the automaton first, if it is not minimal.",
                            "Minimisez d’abord l’automate, s’il n’est pas minimal."
                        )
                    }
                    _ => Text::default(),
                };
                sentences([stopped, limit(*passed, lang), hint])
            }
            Refusal::WrongKind
                if IS_WHOLE && let (Outcome::Grammar(grammar), Need::ContextFree) = (operand, operation.need) =>
            {
                classify::not_context_free(grammar, title, lang)
            }
            Refusal::WrongKind => {
                let kind = match operand {
                    Outcome::Automaton(_) => lang.pick("an automaton", "un automate"),
                    Outcome::Expression(_) => lang.pick("this expression", "cette expression"),
                    Outcome::Grammar(_) => lang.pick("a grammar", "une grammaire"),
                    Outcome::Answer(_) => lang.pick("an answer", "une réponse"),
                };
                say!(
                    lang,
                    "“{title}” does not apply to {kind}.",
                    "L’opération « {title} » ne s’applique pas à {kind}.",
                    title,
                    kind
                )
            }
            Refusal::Missing(key) => {
                say!(
                    lang,
                    "“{title}” needs its argument {key}.",
                    "Il manque à « {title} » son argument {key}.",
                    title,
                    key = cited(key, lang)
                )
            }
            Refusal::Misread(key, error) => return mistake::in_argument(error, key, settings, lang),
            Refusal::Deferred => {
                let mut deferred = Problem::default();
                deferred.is_deferred = true;
                return deferred;
            }
            Refusal::Said(reason) => reason(lang),
        })
    }
}

pub(crate) fn limit(limit: Limit, lang: Lang) -> Text {
    let most = lang.number(limit.value());
    match limit {
        Limit::InputSize => say!(lang, "The text passes the limit of 2 MB.", "Le texte dépasse la limite de 2 Mo."),
        Limit::Nesting => say!(
            lang,
            "The nesting passes the limit of {most} levels.",
            "L’imbrication dépasse la limite de {most} niveaux.",
            most
        ),
        Limit::States => say!(
            lang,
            "The automaton would pass the limit of {most} states.",
            "L’automate dépasserait la limite de {most} états.",
            most
        ),
        Limit::Transitions => say!(
            lang,
            "The automaton would pass the limit of {most} transitions.",
            "L’automate dépasserait la limite de {most} transitions.",
            most
        ),
        Limit::ExpressionLength => say!(
            lang,
            "An expression would pass the limit of {most} symbols.",
            "Une expression dépasserait la limite de {most} symboles.",
            most
        ),
        Limit::Rules => say!(
            lang,
            "The grammar would pass the limit of {most} rules.",
            "La grammaire dépasserait la limite de {most} règles.",
            most
        ),
        Limit::GrammarSize => say!(
            lang,
            "The rules would pass the limit of {most} symbols in all.",
            "Les règles dépasseraient la limite de {most} symboles en tout.",
            most
        ),
        Limit::Derivation => say!(
            lang,
            "The derivation would pass the limit of {most} symbols.",
            "La dérivation dépasserait la limite de {most} symboles.",
            most
        ),
        Limit::Memory => say!(
            lang,
            "It would pass the limit of {most} MB of memory.",
            "Il dépasserait la limite de {most} Mo de mémoire.",
            most
        ),
        _ => say!(
            lang,
            "It would pass the limit of {most} million elementary operations.",
            "Il dépasserait la limite de {most} millions d’opérations élémentaires.",
            most
        ),
    }
}

pub(crate) fn unknown_operation(name: &str, lang: Lang) -> Text {
    let mut known = vec![SHOW];
    for operation in operations() {
        known.extend((!known.contains(&operation.name)).then_some(operation.name));
    }
    say!(
        lang,
        "There is no operation {name}. These exist: {known}.",
        "L’opération {name} n’existe pas. Voici celles qui existent : {known}.",
        name = cited(name, lang),
        known = known.join(", ")
    )
}

pub(crate) fn long_chain(most: usize, lang: Lang) -> Text {
    say!(
        lang,
        "A chain holds at most {most} operations.",
        "Une chaîne compte au plus {most} opérations.",
        most = most.to_string()
    )
}

/// What is wrong with a link, and what to do.
pub fn link_damage(damage: &Damage, lang: Lang) -> Text {
    match damage {
        Damage::Cut => say!(
            lang,
            "This link was cut short: its end is missing. Copy the whole of it, or ask for it again.",
            "Ce lien est tronqué : il en manque la fin. Copiez-le en entier, ou redemandez-le."
        ),
        Damage::Value(key) => say!(
            lang,
            "This link is damaged: its part {key} cannot be read.",
            "Ce lien est abîmé : sa partie {key} est illisible.",
            key = cited(key, lang)
        ),
        Damage::NoInput => say!(
            lang,
            "This link holds no expression and no automaton: its part “in=” is missing.",
            "Ce lien ne contient ni expression ni automate : il lui manque sa partie « in= »."
        ),
        Damage::Newer => say!(
            lang,
            "This link was made by a newer Sagittal. Reload the page, or open the link on the site that made it.",
            "Ce lien vient d’une version plus récente de Sagittal. Rechargez la page, ou ouvrez-le sur son site d’origine."
        ),
        Damage::TooLarge => say!(lang, "This link passes the limit of 2 MB.", "Ce lien dépasse la limite de 2 Mo."),
        _ => say!(
            lang,
            "This link was cut short or altered, and cannot be unpacked. Copy the whole of it, or ask for it again.",
            "Ce lien a été tronqué ou modifié : impossible de le décompresser. Copiez-le en entier, ou redemandez-le."
        ),
    }
}
