use sagittal_core::StateId;
use sagittal_lesson_kit::question::{Question, StateSetQuestion};
use sagittal_lesson_kit::{Context, wording};
use sagittal_scene::say;

use super::{Moment, MooreLesson, pi};

impl MooreLesson {
    pub(super) fn ask(&self, step: usize, context: &Context) -> Option<Question<'_>> {
        let Moment::Split(index) = self.moments[step] else { return None };
        let (lang, dfa, parting) = (context.lang, self.trace.source(), self.parting(index as usize));
        let (before, leader) = (parting.split.round - 1, parting.parts[0][0]);
        let class = move |state, letter| self.trace.class_in(before, dfa.target(state, letter));
        let why = move |shown: StateId, belongs: bool| {
            let state = self
                .traced(shown)
                .filter(|&state| self.trace.class_in(before, state) == self.trace.class_in(before, leader));
            let differing = state.and_then(|state| {
                Some((state, dfa.alphabet().letters().find(|&letter| class(state, letter) != class(leader, letter))?))
            });
            match differing {
                _ if shown == self.shown_states[leader.index()] => {
                    say!(lang, "it is to be named too", "il faut le citer lui aussi")
                }
                _ if belongs => say!(
                    lang,
                    "each letter sends it to the same class as {p}",
                    "chaque lettre l’envoie dans la même classe que {p}",
                    p = self.state(leader)
                ),
                Some((state, letter)) => say!(
                    lang,
                    "{a} sends it into {there}, but {p} into {here}",
                    "{a} l’envoie dans {there}, alors que {p} va dans {here}",
                    a = wording::letter(dfa.alphabet(), letter),
                    there = self.chip(class(state, letter)),
                    p = self.state(leader),
                    here = self.chip(class(leader, letter))
                ),
                None => say!(lang, "it was already in another class", "il était déjà dans une autre classe"),
            }
        };
        let mut wanted: Vec<_> = parting.parts[0].iter().map(|state| self.shown_states[state.index()]).collect();
        wanted.sort_unstable();
        let prompt = say!(
            lang,
            "Class {class} splits in {round}. Which states stay together with {p}? Name {p} too.",
            "La classe {class} se scinde dans {round}. Quels états restent avec {p} ? Citez aussi {p}.",
            class = self.chip(parting.split.class),
            round = pi(parting.split.round),
            p = self.state(leader)
        );
        let hint = say!(
            lang,
            "compare the classes in the column of {a}.",
            "comparez les classes dans la colonne de {a}.",
            a = wording::letter(dfa.alphabet(), parting.word[0])
        );
        let question = StateSetQuestion { figure: &self.shown, wanted, marked: Vec::new(), why: Box::new(why) }
            .ask(prompt, hint, lang);
        Some(Question { row: Some(parting.rows.end - 1), ..question })
    }
}
