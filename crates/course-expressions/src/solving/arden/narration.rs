//! The sentence of each step of the solving by Arden's lemma.

use sagittal_core::regex::{Form, Law, Move};
use sagittal_lesson_kit::Context;
use sagittal_lesson_kit::wording::{self, ON_A_LINE, sentences};
use sagittal_scene::{Lang, Text, say};

use super::{ArdenLesson, LETTERS_IN_A_SENTENCE, Step};
use crate::algebra::law_name;
use crate::solving::{Turn, WANTED};

impl ArdenLesson {
    pub(super) fn tell(&self, step: Step, context: &Context) -> Text {
        match step {
            Step::WriteEquation(unknown) => self.tell_equation(unknown, context),
            Step::WriteSystem => self.tell_system(context),
            Step::DropUseless => self.tell_useless(context.lang),
            Step::Turn(turn) => self.tell_turn(self.solved.turns[turn], context.lang),
            Step::Line(line) => self.tell_line(line, context),
            Step::End => self.tell_end(context),
        }
    }

    fn tell_system(&self, context: &Context) -> Text {
        let first = self.name(WANTED).lit();
        if self.solved.figure.system().is_some() {
            return say!(
                context.lang,
                "Each unknown is a language, and we want {first}. We will remove the others one by one, by Arden’s lemma and substitution.",
                "Chaque inconnue est un langage, et l’on cherche {first}. On va éliminer les autres une à une, par le lemme d’Arden et par substitution.",
                first
            );
        }
        say!(
            context.lang,
            "Each state has an unknown, the words accepted from it: a term for each transition, and {epsilon} if it is final. We want {first}.",
            "Chaque état a son inconnue, les mots acceptés depuis lui : un terme par transition, et {epsilon} s’il est final. On cherche {first}.",
            epsilon = context.notation.epsilon,
            first
        )
    }

    fn tell_equation(&self, unknown: usize, context: &Context) -> Text {
        let lang = context.lang;
        let figure = &self.solved.figure;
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
        if !figure.is_final(state) {
            return meaning;
        }
        let epsilon = context.notation.epsilon;
        let finality =
            say!(lang, "The state is final, so we add {epsilon}.", "L’état est final : on ajoute {epsilon}.", epsilon);
        sentences([meaning, finality])
    }

    fn tell_useless(&self, lang: Lang) -> Text {
        let useless = self.solved.solution.useless.iter().map(|&unknown| self.name(unknown).lit());
        say!(
            lang,
            "We can do without {names}: what {first} never uses does not matter, and what reaches no final state has the least solution ∅.",
            "On peut se passer de {names} : ce dont {first} ne dépend pas est sans effet, et ce qui n’atteint aucun état final a pour plus petite solution ∅.",
            names = wording::list(useless, lang),
            first = self.name(WANTED)
        )
    }

    fn tell_turn(&self, turn: Turn, lang: Lang) -> Text {
        let name = self.name(turn.unknown).lit();
        let right_side = self.solved.right_side(turn.unknown, turn.first_line);
        let is_recursive = right_side.iter().any(|&(_, unknown)| unknown == Some(turn.unknown));
        match (turn.unknown, is_recursive) {
            (WANTED, true) => say!(
                lang,
                "Only {name} is left. It occurs on its own right side, which calls for Arden’s lemma.",
                "Il ne reste que {name}. Elle figure dans son propre membre droit : c’est un cas pour le lemme d’Arden.",
                name
            ),
            (WANTED, false) => say!(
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

    fn tell_line(&self, index: usize, context: &Context) -> Text {
        let lang = context.lang;
        let line = &self.solved.solution.lines[index];
        let name = self.name(line.unknown);
        match &line.action {
            Move::Prune => say!(
                lang,
                "In the equation of {name}, the terms that hold no word are dropped.",
                "Dans l’équation de {name}, on supprime les termes qui ne contiennent aucun mot.",
                name
            ),
            &Move::Arden(coefficient) => self.tell_arden(coefficient, name, context),
            Move::Substitute => {
                let removed = self.unknown_removed_by(index).expect("only a turn substitutes");
                say!(
                    lang,
                    "In the equation of {name}, we replace {solved} by its right side, and multiply out.",
                    "Dans l’équation de {name}, on remplace {solved} par son membre droit, et l’on développe.",
                    name,
                    solved = self.name(removed).lit()
                )
            }
            Move::Factor => say!(
                lang,
                "The equation of {name} has several terms in one unknown. We factor that unknown out.",
                "L’équation de {name} a plusieurs termes en une même inconnue. On met cette inconnue en facteur.",
                name
            ),
            Move::Simplify(laws) => say!(
                lang,
                "We simplify the equation of {name} before it is copied any further, using {laws}.",
                "Avant de reporter l’équation de {name}, on la simplifie grâce à {laws}.",
                name,
                laws = wording::list(laws.iter().map(|&law| quoted_law(law, context)), lang)
            ),
            _ => unreachable!("every move is listed above"),
        }
    }

    /// States the lemma for the unknown `name`, which has this coefficient in its own equation.
    fn tell_arden(&self, coefficient: Form, name: Text, context: &Context) -> Text {
        let lang = context.lang;
        let lemma = say!(
            lang,
            "The equation has the form {name} = A·{name} {union} B, with A = {a}. By Arden’s lemma, {name} = A*B.",
            "L’équation est de la forme {name} = A·{name} {union} B, avec A = {a}. Par le lemme d’Arden, {name} = A*B.",
            name,
            a = self.solved.write(coefficient, LETTERS_IN_A_SENTENCE, context).text.lit(),
            union = context.notation.union
        );
        let uniqueness = if self.solved.solution.algebra.is_nullable(coefficient) {
            say!(
                lang,
                "A holds the empty word, so this is the least solution, but not the only one.",
                "A contient le mot vide : c’est la plus petite solution, mais pas la seule."
            )
        } else {
            say!(
                lang,
                "A lacks the empty word, so it is the only solution.",
                "A ne contient pas le mot vide : c’est la seule solution."
            )
        };
        sentences([lemma, uniqueness])
    }

    fn tell_end(&self, context: &Context) -> Text {
        say!(
            context.lang,
            "The system is solved for {name}: the language is {result}.",
            "Le système est résolu en {name} : le langage est {result}.",
            name = self.name(WANTED),
            result = self.solved.write(self.solved.solution.result, ON_A_LINE, context).text.lit()
        )
    }
}

fn quoted_law(law: Law, context: &Context) -> Text {
    say!(context.lang, "“{law}”", "« {law} »", law = law_name(law, context.notation, context.lang))
}
