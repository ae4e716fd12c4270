use sagittal_core::StateId;
use sagittal_core::automaton::missing_transitions;
use sagittal_lesson_kit::Context;
use sagittal_lesson_kit::wording::{self, CLASS, STATE, sentences};
use sagittal_scene::{Lang, Text, say};

use super::{Moment, MooreLesson, Parting, pi};

impl MooreLesson {
    pub(super) fn narration(&self, moment: Moment, parting: Option<&Parting>, context: &Context) -> Text {
        let lang = context.lang;
        match moment {
            Moment::Start => self.tell_start(lang),
            Moment::Unreachable => say!(
                lang,
                "No word leads from the initial state to {states}. What cannot be reached has no bearing on the language, so it is removed.",
                "Aucun mot ne mène de l’état initial à {states}. Ce qui est inaccessible n’influe pas sur le langage : on le supprime.",
                states = self.source.list(&self.unreachable, lang).lit()
            ),
            Moment::Sink => self.tell_sink(lang),
            Moment::Round(0) => self.tell_first_round(lang),
            Moment::Round(round) => say!(
                lang,
                "Every class has been examined, and {now} has {classes}: no word of length up to {k} tells apart the states of a class. We fill in the table again with these classes.",
                "Toutes les classes sont examinées : {now} compte {classes}, et aucun mot de longueur au plus {k} ne distingue deux états d’une même classe. On refait la table avec ces classes.",
                now = Text::math(pi(round as usize)),
                classes = wording::count(self.trace.class_count(round as usize), CLASS, lang),
                k = round.to_string()
            ),
            Moment::Split(_) => parting.map(|parting| self.tell_split(parting, context)).unwrap_or_default(),
            Moment::Stable => say!(
                lang,
                "Within each class, all the rows agree: nothing splits, so {next} = {last}. No longer word can part these states, and the refinement stops.",
                "Dans chaque classe, toutes les lignes concordent : rien ne se scinde, donc {next} = {last}. Aucun mot plus long ne distinguera ces états : on s’arrête.",
                next = Text::math(pi(self.trace.last_round() + 1)),
                last = Text::math(pi(self.trace.last_round()))
            ),
            Moment::Quotient => self.tell_quotient(lang),
        }
    }

    fn tell_start(&self, lang: Lang) -> Text {
        let aim = say!(
            lang,
            "To minimise is to merge the states that no word tells apart.",
            "Minimiser, c’est fusionner les états qu’aucun mot ne distingue."
        );
        let readiness = match self.unreachable.is_empty() && self.sink.is_none() {
            true => say!(
                lang,
                "This automaton is deterministic, accessible and complete, so Moore’s algorithm can begin.",
                "Cet automate est déterministe, accessible et complet : l’algorithme de Moore peut commencer."
            ),
            false => say!(
                lang,
                "This automaton is deterministic, but Moore’s algorithm also needs it accessible and complete.",
                "Cet automate est déterministe, mais l’algorithme de Moore le veut aussi accessible et complet."
            ),
        };
        sentences([aim, readiness])
    }

    fn tell_sink(&self, lang: Lang) -> Text {
        let gap =
            missing_transitions(&self.source).find(|&(state, _)| self.traced(state).is_some()).unwrap_or_default();
        say!(
            lang,
            "{state} has no transition on {a}. Every missing transition now goes to a new state, the sink {sink}: without it, some states would be merged wrongly.",
            "{state} n’a pas de transition par {a}. Toute transition manquante va désormais vers un nouvel état, le puits {sink} : sans lui, on fusionnerait des états à tort.",
            state = self.source.state(gap.0),
            a = wording::letter(self.source.alphabet(), gap.1),
            sink = self.shown.state(self.sink.unwrap_or_default()).lit()
        )
    }

    fn tell_first_round(&self, lang: Lang) -> Text {
        let dfa = self.trace.source();
        let class_of = |is_final| {
            dfa.states()
                .find(|&state| dfa.is_final(state) == is_final)
                .map(|state| self.chip(self.trace.class_in(0, state)))
        };
        match (class_of(true), class_of(false)) {
            (Some(finals), Some(others)) => say!(
                lang,
                "Π₀ parts the final states, class {finals}, from the others, class {others}: the empty word is accepted from the former and not from the latter.",
                "Π₀ sépare les états finaux, classe {finals}, des autres, classe {others} : le mot vide est accepté depuis les premiers, pas depuis les seconds.",
                finals,
                others
            ),
            (Some(all), None) => say!(
                lang,
                "All the states are final, so the empty word tells none apart: Π₀ has the single class {all}.",
                "Tous les états sont finaux : le mot vide n’en distingue aucun, et Π₀ n’a qu’une classe, {all}.",
                all
            ),
            (None, all) => say!(
                lang,
                "No state is final, so the empty word tells none apart: Π₀ has the single class {all}.",
                "Aucun état n’est final : le mot vide n’en distingue aucun, et Π₀ n’a qu’une classe, {all}.",
                all = all.unwrap_or_default()
            ),
        }
    }

    fn tell_split(&self, parting: &Parting, context: &Context) -> Text {
        let (lang, dfa) = (context.lang, self.trace.source());
        let (class, letter) = (self.chip(parting.split.class), parting.word[0]);
        let opening = match parting.count {
            2 => say!(lang, "Class {class} splits:", "La classe {class} se scinde :", class),
            count => say!(
                lang,
                "Class {class} splits into {count}. For instance,",
                "La classe {class} se scinde en {count}. Par exemple,",
                class,
                count = lang.number(count)
            ),
        };
        let names = |part: &[StateId]| wording::list(self.names(part), lang);
        let target =
            |part: &[StateId]| self.chip(self.trace.class_in(parting.split.round - 1, dfa.target(part[0], letter)));
        let (one, other) = (parting.parts[0], parting.parts[1]);
        let cause = say!(
            lang,
            "{a} leads from {one} into {there}, but from {other} into {elsewhere}.",
            "{a} mène de {one} dans {there}, mais de {other} dans {elsewhere}.",
            a = wording::letter(dfa.alphabet(), letter),
            one = names(one),
            there = target(one),
            other = names(other),
            elsewhere = target(other)
        );
        let (yes, no) = if dfa.is_final(dfa.after(one[0], &parting.word)) { (one, other) } else { (other, one) };
        sentences([opening, cause, self.tell_witness(&parting.word, names(yes), names(no), context)])
    }

    fn tell_witness(&self, word: &[sagittal_core::LetterId], yes: Text, no: Text, context: &Context) -> Text {
        say!(
            context.lang,
            "The word {word} tells them apart: it is accepted from {yes}, not from {no}.",
            "Le mot {word} les distingue : il est accepté depuis {yes}, pas depuis {no}.",
            word = wording::word(self.source.alphabet(), word, context.notation).lit(),
            yes,
            no
        )
    }

    fn tell_quotient(&self, lang: Lang) -> Text {
        let states = wording::count(self.result.state_count(), STATE, lang);
        let mut classes = self.trace.classes(self.trace.last_round(), self.trace.order());
        match classes.find(|class| class.len() > 1) {
            Some(class) => say!(
                lang,
                "Each class becomes one state: {members}, for instance, merge into {chip}. This is the canonical automaton of the language, with {states}; no complete deterministic one has fewer.",
                "Chaque classe devient un état : ainsi {members} fusionnent en {chip}. Voici l’automate canonique du langage, à {states} ; aucun automate déterministe complet n’en a moins.",
                members = wording::list(self.names(class), lang),
                chip = self.chip(self.trace.class_in(self.trace.last_round(), class[0])),
                states
            ),
            None => say!(
                lang,
                "Every class holds a single state, so there is nothing to merge: this was already the canonical automaton, with {states}.",
                "Chaque classe n’a qu’un état : il n’y a rien à fusionner, c’était déjà l’automate canonique, à {states}.",
                states
            ),
        }
    }

    /// What is said of the states that the user clicked.
    pub(super) fn comparison(&self, picked: &[StateId], context: &Context) -> Text {
        let (lang, dfa) = (context.lang, self.trace.source());
        let &[p, q] = picked else {
            return match picked.first() {
                Some(&state) => say!(
                    lang,
                    "Now click a state to compare with {state}.",
                    "Cliquez sur un état à comparer à {state}.",
                    state = self.state(state)
                ),
                None => say!(lang, "Click two states to compare them.", "Cliquez sur deux états pour les comparer."),
            };
        };
        let (one, other) = (self.state(p), self.state(q));
        let Some(word) = self.trace.separating_word(p, q) else {
            return say!(
                lang,
                "{one} and {other} are equivalent: the same words are accepted from both.",
                "{one} et {other} sont indiscernables : les mêmes mots sont acceptés depuis l’un et l’autre.",
                one,
                other
            );
        };
        let round = Text::math(pi(word.len()));
        let verdict = say!(
            lang,
            "{one} and {other} part in {round}.",
            "{one} et {other} se séparent dans {round}.",
            one,
            other,
            round
        );
        let (yes, no) = if dfa.is_final(dfa.after(p, &word)) { (one, other) } else { (other, one) };
        sentences([verdict, self.tell_witness(&word, yes, no, context)])
    }
}
