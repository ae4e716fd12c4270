//! The sentence and the card of each step of the solving by Arden's lemma, but for those that rewrite an equation.

use sagittal_core::StateId;
use sagittal_core::automaton::Transition;
use sagittal_lesson_kit::Context;
use sagittal_lesson_kit::wording::{self, sentences};
use sagittal_scene::{Lang, Panel, Text, say};

use super::{ArdenLesson, Shown, Step, cards};
use crate::solving::{LETTERS_IN_THE_RESULT, Turn, WANTED};

/// The sentence of an equation names this many transitions.
const TRANSITIONS_NAMED: usize = 3;

impl ArdenLesson {
    pub(super) fn show(&self, step: Step, part: Option<usize>, context: &Context) -> Shown {
        let lang = context.lang;
        let writer = self.solved.writer(context);
        let (narration, card) = match step {
            Step::Line(line) => return self.show_line(line, part, context),
            Step::WriteEquation(unknown) => {
                (self.tell_equation(unknown, context), Some(cards::equation(&writer, lang)))
            }
            Step::WriteSystem if self.solved.figure.system().is_some() => {
                (self.tell_typed_system(lang), Some(cards::lemma(false, &writer, lang)))
            }
            Step::WriteSystem => (self.tell_system(lang), Some(cards::equation(&writer, lang))),
            Step::DropUseless => (self.tell_useless(context), Some(cards::empty_terms(&writer, lang))),
            Step::Turn(turn) => self.show_turn(self.solved.turns[turn], context),
            Step::End => (self.tell_end(context), None),
        };
        Shown { narration, card, ..Shown::default() }
    }

    fn tell_typed_system(&self, lang: Lang) -> Text {
        say!(
            lang,
            "Each unknown is a language, and we want a regular expression for {first}. We will solve the equations one by one, by Arden’s lemma and substitution.",
            "Chaque inconnue est un langage, et l’on cherche une expression régulière pour {first}. On va résoudre les équations une à une, par le lemme d’Arden et par substitution.",
            first = self.name(WANTED).lit()
        )
    }

    fn tell_system(&self, lang: Lang) -> Text {
        say!(
            lang,
            "To find a regular expression, we turn the automaton into equations. Each state has an unknown: the language accepted from it. We are looking for {first}.",
            "Pour trouver une expression régulière, on met l’automate en équations. Chaque état a son inconnue : le langage des mots acceptés depuis cet état. On cherche {first}.",
            first = self.name(WANTED).lit()
        )
    }

    fn tell_equation(&self, unknown: usize, context: &Context) -> Text {
        let lang = context.lang;
        let figure = &self.solved.figure;
        let x = self.name(unknown).lit();
        let aim = say!(
            lang,
            "To find a regular expression, we turn the automaton into equations.",
            "Pour trouver une expression régulière, on met l’automate en équations."
        );
        let Some(state) = self.solved.states[unknown] else {
            let meaning = if figure.initial().is_empty() {
                say!(
                    lang,
                    "It has no initial state, so its language {x} is empty.",
                    "Il n’a pas d’état initial : son langage {x} est vide.",
                    x
                )
            } else {
                say!(
                    lang,
                    "Its language {x} is the union of the languages accepted from its initial states, each of which gets an unknown.",
                    "Son langage {x} est l’union des langages reconnus depuis ses états initiaux, qui ont chacun leur inconnue.",
                    x
                )
            };
            return sentences([aim, meaning]);
        };

        let q = figure.state(state);
        let mut parts = Vec::new();
        if unknown == WANTED {
            parts.push(aim);
            parts.push(say!(
                lang,
                "We want the set {x} of words accepted from the initial state {q}. Each transition from {q} gives a term.",
                "On cherche l’ensemble {x} des mots acceptés depuis l’état initial {q}. Chaque transition issue de {q} donne un terme.",
                x,
                q
            ));
        } else {
            parts.push(say!(
                lang,
                "{x} is the set of words accepted from {q}.",
                "{x} est l’ensemble des mots acceptés depuis {q}.",
                x,
                q
            ));
            parts.push(self.tell_transitions(state, context));
        }
        if figure.is_final(state) {
            let epsilon = self.solved.writer(context).epsilon();
            parts.push(say!(
                lang,
                "As {q} is final, we add {epsilon}.",
                "Comme {q} est final, on ajoute {epsilon}.",
                q,
                epsilon
            ));
        }
        sentences(parts)
    }

    /// Says how a word that is accepted from a state may begin.
    fn tell_transitions(&self, state: StateId, context: &Context) -> Text {
        let lang = context.lang;
        let figure = &self.solved.figure;
        let leaving = figure.leaving(state);
        if leaving.is_empty() {
            return say!(lang, "No transition leaves this state.", "Aucune transition ne part de cet état.");
        }
        if leaving.len() > TRANSITIONS_NAMED {
            return say!(
                lang,
                "Each of its {count} transitions gives a term: its letter, then the unknown of the state that it reaches.",
                "Chacune de ses {count} transitions donne un terme : sa lettre, puis l’inconnue de l’état atteint.",
                count = lang.number(leaving.len())
            );
        }
        let way = |transition: &Transition| {
            let y = self.unknown_of(transition.to).map_or_else(|| figure.state(transition.to), |y| self.name(y));
            let Some(letter) = transition.letter else {
                return say!(lang, "a word of {y} (by an ε-transition)", "un mot de {y} (par ε-transition)", y);
            };
            let a = wording::letter(figure.alphabet(), letter);
            say!(lang, "the letter {a} followed by a word of {y}", "la lettre {a} suivie d’un mot de {y}", a, y)
        };
        let ways = wording::joined_in_prose(leaving.iter().map(way).collect(), lang.pick(", or ", ", ou "));
        if figure.is_final(state) {
            return say!(
                lang,
                "Unless it is empty, such a word is {ways}.",
                "S’il n’est pas vide, un tel mot est {ways}.",
                ways
            );
        }
        say!(lang, "Such a word is {ways}.", "Un tel mot est {ways}.", ways)
    }

    fn tell_useless(&self, context: &Context) -> Text {
        let lang = context.lang;
        let useless = &self.solved.solution.useless;
        let names = wording::list(useless.iter().map(|&unknown| self.name(unknown).lit()), lang);
        say!(
            lang,
            "We set {names} aside. An unknown is useless if {first} does not depend on it, or if it equals {empty} because it leads to no final state.",
            "On écarte {names}. Une inconnue est inutile si {first} n’en dépend pas, ou si elle vaut {empty}, faute de mener à un état final.",
            names,
            first = self.name(WANTED),
            empty = self.solved.writer(context).empty()
        )
    }

    /// Announces a turn, beside the rule that it begins with.
    fn show_turn(&self, turn: Turn, context: &Context) -> (Text, Option<Panel>) {
        let lang = context.lang;
        let writer = self.solved.writer(context);
        let x = self.name(turn.unknown).lit();
        let choice = if turn.unknown == WANTED {
            say!(lang, "It remains to solve for {x}.", "Il reste à calculer l’inconnue {x}.", x)
        } else {
            say!(lang, "We eliminate the unknown {x}.", "On élimine l’inconnue {x}.", x)
        };
        let right_side = self.solved.right_side(turn.unknown, turn.first_line);
        let (method, card) = match right_side.iter().find(|&&(_, unknown)| unknown == Some(turn.unknown)) {
            Some(&(looping, _)) => (
                say!(
                    lang,
                    "It occurs on both sides of its equation, so substituting would never get rid of it: we need Arden’s lemma.",
                    "Comme elle figure dans les deux membres de son équation, une substitution ne la ferait pas disparaître : il faut le lemme d’Arden."
                ),
                Some(cards::lemma(writer.algebra.is_nullable(looping), &writer, lang)),
            ),
            None if turn.unknown == WANTED => (
                say!(
                    lang,
                    "No unknown is left on the right side of its equation, so that is its value.",
                    "Le membre droit de son équation ne contient plus d’inconnue : c’est donc sa valeur."
                ),
                None,
            ),
            None => (
                say!(
                    lang,
                    "It does not occur on the right side of its own equation, so we can substitute that side for it in the other equations.",
                    "Elle ne figure pas dans le membre droit de son équation : on peut donc reporter celui-ci, tel quel, dans les autres équations."
                ),
                Some(cards::substitution(lang)),
            ),
        };
        (sentences([choice, method]), card)
    }

    fn tell_end(&self, context: &Context) -> Text {
        say!(
            context.lang,
            "We obtain the regular expression we were looking for: ⟨L = {x} = {result}⟩.",
            "On obtient l’expression régulière cherchée : ⟨L = {x} = {result}⟩.",
            x = self.name(WANTED),
            result = self.solved.write(self.solved.solution.result, LETTERS_IN_THE_RESULT, context).text.lit()
        )
    }
}
