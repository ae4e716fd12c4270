//! The sentence of each step.

use sagittal_core::regex::{Form, Move};
use sagittal_lesson_kit::Context;
use sagittal_lesson_kit::wording::{self, ON_A_LINE, sentences};
use sagittal_scene::{Lang, Text, say};

use super::ArdenLesson;
use crate::simplify::law_name;

impl ArdenLesson {
    pub(super) fn tell_writing(&self, unknown: Option<usize>, context: &Context) -> Text {
        let (lang, figure, epsilon) = (context.lang, &self.solved.figure, context.notation.epsilon);
        let Some(unknown) = unknown else {
            return match figure.system() {
                Some(_) => say!(
                    lang,
                    "Each unknown is a language, and we want {first}. We will remove the others one by one, by Arden’s lemma and substitution.",
                    "Chaque inconnue est un langage, et l’on cherche {first}. On va éliminer les autres une à une, par le lemme d’Arden et par substitution.",
                    first = self.name(0).lit()
                ),
                None => say!(
                    lang,
                    "Each state has an unknown, the words accepted from it: a term for each transition, and {epsilon} if it is final. We want {first}.",
                    "Chaque état a son inconnue, les mots acceptés depuis lui : un terme par transition, et {epsilon} s’il est final. On cherche {first}.",
                    epsilon,
                    first = self.name(0).lit()
                ),
            };
        };
        let name = self.name(unknown).lit();
        let Some(state) = self.solved.states[unknown] else {
            return say!(
                lang,
                "There is not just one initial state, so the language {name} is the sum of what is accepted from each.",
                "Il n’y a pas un unique état initial : le langage {name} est la somme de ce qu’on accepte depuis chacun.",
                name
            );
        };
        let meaning = say!(
            lang,
            "{name} is the set of words accepted from {state}: each transition gives its letter, then the unknown of its target.",
            "{name} est l’ensemble des mots acceptés depuis {state} : chaque transition donne sa lettre, suivie de l’inconnue de sa cible.",
            name,
            state = figure.state(state)
        );
        let finality = figure.is_final(state).then(|| {
            say!(lang, "The state is final, so we add {epsilon}.", "L’état est final : on ajoute {epsilon}.", epsilon)
        });
        sentences([meaning].into_iter().chain(finality))
    }

    pub(super) fn tell_useless(&self, lang: Lang) -> Text {
        say!(
            lang,
            "We can do without {names}: what {first} never uses does not matter, and what reaches no final state has the least solution ∅.",
            "On peut se passer de {names} : ce dont {first} ne dépend pas est sans effet, et ce qui n’atteint aucun état final a pour plus petite solution ∅.",
            names = wording::list(self.solved.solution.useless.iter().map(|&unknown| self.name(unknown).lit()), lang),
            first = self.name(0)
        )
    }

    pub(super) fn tell_turn(&self, turn: usize, lang: Lang) -> Text {
        let (unknown, lines) = self.solved.solution.turns[turn];
        let (name, loops) =
            (self.name(unknown).lit(), self.solved.sum(unknown, lines).iter().any(|term| term.1 == Some(unknown)));
        match (unknown, loops) {
            (0, true) => say!(
                lang,
                "Only {name} is left. It occurs on its own right side, which calls for Arden’s lemma.",
                "Il ne reste que {name}. Elle figure dans son propre membre droit : c’est un cas pour le lemme d’Arden.",
                name
            ),
            (0, false) => say!(
                lang,
                "Only {name} is left, and its right side has no unknown: it is solved.",
                "Il ne reste que {name}, et son membre droit n’a plus d’inconnue : elle est résolue.",
                name
            ),
            (_, true) => say!(
                lang,
                "We remove {name} next. It occurs on its own right side, so Arden’s lemma must come before any substitution.",
                "On élimine maintenant {name}. Elle figure dans son propre membre droit : il faut le lemme d’Arden avant de substituer.",
                name
            ),
            (_, false) => say!(
                lang,
                "We remove {name} next. It does not occur on its own right side, so it can be substituted as it is.",
                "On élimine maintenant {name}. Elle ne figure pas dans son propre membre droit : on peut la substituer telle quelle.",
                name
            ),
        }
    }

    pub(super) fn tell_line(&self, index: usize, context: &Context) -> Text {
        let (lang, line) = (context.lang, &self.solved.solution.lines[index]);
        let name = self.name(line.unknown);
        match &line.action {
            &Move::Arden(looping) => self.tell_arden(looping, name, context),
            Move::Substitute => {
                let solved = self.name(self.solved.solution.turns[self.turn_of(index).unwrap_or(0)].0).lit();
                say!(
                    lang,
                    "In the equation of {name}, we replace {solved} by its right side, and multiply out.",
                    "Dans l’équation de {name}, on remplace {solved} par son membre droit, et l’on développe.",
                    name,
                    solved
                )
            }
            Move::Factor => say!(
                lang,
                "The equation of {name} has several terms in one unknown. We factor that unknown out.",
                "L’équation de {name} a plusieurs termes en une même inconnue. On met cette inconnue en facteur.",
                name
            ),
            Move::Simplify(laws) => {
                let laws = wording::list(
                    laws.iter()
                        .map(|&law| say!(lang, "“{law}”", "« {law} »", law = law_name(law, context.notation, lang))),
                    lang,
                );
                say!(
                    lang,
                    "We simplify the equation of {name} before it is copied any further, using {laws}.",
                    "Avant de reporter l’équation de {name}, on la simplifie grâce à {laws}.",
                    name,
                    laws
                )
            }
            _ => say!(
                lang,
                "In the equation of {name}, the terms that hold no word are dropped.",
                "Dans l’équation de {name}, on supprime les termes qui ne contiennent aucun mot.",
                name
            ),
        }
    }

    fn tell_arden(&self, looping: Form, name: Text, context: &Context) -> Text {
        let (lang, union) = (context.lang, context.notation.union);
        let a = self.solved.written(looping, 14, context).text.lit();
        let lemma = say!(
            lang,
            "The equation has the form {name} = A·{name} {union} B, with A = {a}. By Arden’s lemma, {name} = A*B.",
            "L’équation est de la forme {name} = A·{name} {union} B, avec A = {a}. Par le lemme d’Arden, {name} = A*B.",
            name,
            a,
            union
        );
        let uniqueness = match self.solved.solution.algebra.is_nullable(looping) {
            true => say!(
                lang,
                "A holds the empty word, so this is the least solution, but not the only one.",
                "A contient le mot vide : c’est la plus petite solution, mais pas la seule."
            ),
            false => say!(
                lang,
                "A lacks the empty word, so it is the only solution.",
                "A ne contient pas le mot vide : c’est la seule solution."
            ),
        };
        sentences([lemma, uniqueness])
    }

    pub(super) fn tell_end(&self, context: &Context) -> Text {
        let result = self.solved.written(self.solved.solution.result, ON_A_LINE, context).text.lit();
        say!(
            context.lang,
            "The system is solved for {name}: the language is {result}.",
            "Le système est résolu en {name} : le langage est {result}.",
            name = self.name(0),
            result
        )
    }
}
