//! The sentence of each step of Moore's algorithm, and what is said of two states that the user compares.

use sagittal_core::automaton::missing_transitions;
use sagittal_core::{LetterId, StateId};
use sagittal_lesson_kit::Context;
use sagittal_lesson_kit::wording::{self, CLASS, STATE, sentences};
use sagittal_scene::{Lang, Text, say};

use super::{MooreLesson, Preparation, RoundEvent, SplitDetails, partition_name};

impl MooreLesson {
    pub(super) fn tell_preparation(&self, preparation: Preparation, lang: Lang) -> Text {
        match preparation {
            Preparation::Start => self.tell_start(lang),
            Preparation::RemoveUnreachable => say!(
                lang,
                "No word leads from the initial state to {states}. What cannot be reached has no bearing on the language, so it is removed.",
                "Aucun mot ne mène de l’état initial à {states}. Ce qui est inaccessible n’influe pas sur le langage : on le supprime.",
                states = self.source.list(&self.unreachable, lang).lit()
            ),
            Preparation::AddSink => self.tell_sink(lang),
        }
    }

    fn tell_start(&self, lang: Lang) -> Text {
        let aim = say!(
            lang,
            "To minimise is to merge the states that no word tells apart.",
            "Minimiser, c’est fusionner les états qu’aucun mot ne distingue."
        );
        let readiness = if self.unreachable.is_empty() && self.sink.is_none() {
            say!(
                lang,
                "This automaton is deterministic, accessible and complete, so Moore’s algorithm can begin.",
                "Cet automate est déterministe, accessible et complet : l’algorithme de Moore peut commencer."
            )
        } else {
            say!(
                lang,
                "This automaton is deterministic, but Moore’s algorithm also needs it accessible and complete.",
                "Cet automate est déterministe, mais l’algorithme de Moore le veut aussi accessible et complet."
            )
        };
        sentences([aim, readiness])
    }

    fn tell_sink(&self, lang: Lang) -> Text {
        let sink = self.sink.expect("this step exists only when a sink is added");
        let (state, letter) = missing_transitions(&self.source)
            .find(|&(state, _)| self.to_traced(state).is_some())
            .expect("a sink is added only when a reachable state lacks a transition");
        say!(
            lang,
            "{state} has no transition on {a}. Every missing transition now goes to a new state, the sink {sink}: without it, some states would be merged wrongly.",
            "{state} n’a pas de transition par {a}. Toute transition manquante va désormais vers un nouvel état, le puits {sink} : sans lui, on fusionnerait des états à tort.",
            state = self.source.state(state),
            a = wording::letter(self.source.alphabet(), letter),
            sink = self.shown.state(sink).lit()
        )
    }

    pub(super) fn tell_round(&self, round: usize, event: RoundEvent, context: &Context) -> Text {
        let lang = context.lang;
        match event {
            RoundEvent::Written if round == 0 => self.tell_first_partition(lang),
            RoundEvent::Written => say!(
                lang,
                "Every class has been examined, and {partition} has {classes}: no word of length up to {k} tells apart the states of a class. We fill in the table again with these classes.",
                "Toutes les classes sont examinées : {partition} compte {classes}, et aucun mot de longueur au plus {k} ne distingue deux états d’une même classe. On refait la table avec ces classes.",
                partition = Text::math(partition_name(round)),
                classes = wording::count(self.trace.class_count(round), CLASS, lang),
                k = round.to_string()
            ),
            RoundEvent::Splits(details) => self.tell_split(details, context),
            RoundEvent::Stable => say!(
                lang,
                "Within each class, all the rows agree: nothing splits, so {next} = {last}. No longer word can part these states, and the refinement stops.",
                "Dans chaque classe, toutes les lignes concordent : rien ne se scinde, donc {next} = {last}. Aucun mot plus long ne distinguera ces états : on s’arrête.",
                next = Text::math(partition_name(round + 1)),
                last = Text::math(partition_name(round))
            ),
        }
    }

    fn tell_first_partition(&self, lang: Lang) -> Text {
        let dfa = self.trace.source();
        let class_of = |state| self.class_chip(self.trace.class_in(0, state));
        let Some(final_state) = dfa.finals().next() else {
            return say!(
                lang,
                "No state is final, so the empty word tells none apart: Π₀ has the single class {all}.",
                "Aucun état n’est final : le mot vide n’en distingue aucun, et Π₀ n’a qu’une classe, {all}.",
                all = class_of(dfa.start())
            );
        };
        match dfa.states().find(|&state| !dfa.is_final(state)) {
            Some(non_final_state) => say!(
                lang,
                "Π₀ parts the final states, class {finals}, from the others, class {others}: the empty word is accepted from the former and not from the latter.",
                "Π₀ sépare les états finaux, classe {finals}, des autres, classe {others} : le mot vide est accepté depuis les premiers, pas depuis les seconds.",
                finals = class_of(final_state),
                others = class_of(non_final_state)
            ),
            None => say!(
                lang,
                "All the states are final, so the empty word tells none apart: Π₀ has the single class {all}.",
                "Tous les états sont finaux : le mot vide n’en distingue aucun, et Π₀ n’a qu’une classe, {all}.",
                all = class_of(final_state)
            ),
        }
    }

    fn tell_split(&self, details: &SplitDetails, context: &Context) -> Text {
        let lang = context.lang;
        let class = self.class_chip(details.split.class);
        let opening = match details.part_count {
            2 => say!(lang, "Class {class} splits:", "La classe {class} se scinde :", class),
            count => say!(
                lang,
                "Class {class} splits into {count}. For instance,",
                "La classe {class} se scinde en {count}. Par exemple,",
                class,
                count = lang.number(count)
            ),
        };

        let letter = details.letter();
        let first_part = details.parts[0];
        let second_part = details.parts[1];
        let first = wording::list(self.member_names(first_part), lang);
        let second = wording::list(self.member_names(second_part), lang);
        let target = |part: &[StateId]| self.class_chip(self.target_class(details.round_before(), part[0], letter));
        let cause = say!(
            lang,
            "{a} leads from {first} into {there}, but from {second} into {elsewhere}.",
            "{a} mène de {first} dans {there}, mais de {second} dans {elsewhere}.",
            a = wording::letter(self.source.alphabet(), letter),
            first,
            there = target(first_part),
            second,
            elsewhere = target(second_part)
        );
        let witness = self.tell_witness(&details.word, first_part[0], [first, second], context);
        sentences([opening, cause, witness])
    }

    /// Says from which of two states, or parts, a word is accepted. `first_state` stands for the first of the `names`.
    fn tell_witness(&self, word: &[LetterId], first_state: StateId, names: [Text; 2], context: &Context) -> Text {
        let dfa = self.trace.source();
        let [mut accepting, mut rejecting] = names;
        if !dfa.is_final(dfa.after(first_state, word)) {
            std::mem::swap(&mut accepting, &mut rejecting);
        }
        say!(
            context.lang,
            "The word {word} tells them apart: it is accepted from {accepting}, not from {rejecting}.",
            "Le mot {word} les distingue : il est accepté depuis {accepting}, pas depuis {rejecting}.",
            word = wording::word(self.source.alphabet(), word, context.notation).lit(),
            accepting,
            rejecting
        )
    }

    pub(super) fn tell_quotient(&self, lang: Lang) -> Text {
        let round = self.trace.last_round();
        let states = wording::count(self.result.state_count(), STATE, lang);
        match self.trace.classes(round, self.trace.order()).find(|class| class.len() > 1) {
            Some(members) => say!(
                lang,
                "Each class becomes one state: {members}, for instance, merge into {class}. This is the canonical automaton of the language, with {states}; no complete deterministic one has fewer.",
                "Chaque classe devient un état : ainsi {members} fusionnent en {class}. Voici l’automate canonique du langage, à {states} ; aucun automate déterministe complet n’en a moins.",
                members = wording::list(self.member_names(members), lang),
                class = self.class_chip(self.trace.class_in(round, members[0])),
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

    /// Compares the two traced states that the user clicked, or asks for those that are missing.
    pub(super) fn tell_picked(&self, picked: &[StateId], context: &Context) -> Text {
        let lang = context.lang;
        match *picked {
            [] => say!(lang, "Click two states to compare them.", "Cliquez sur deux états pour les comparer."),
            [state] => say!(
                lang,
                "Now click a state to compare with {state}.",
                "Cliquez sur un état à comparer à {state}.",
                state = self.state_name(state)
            ),
            [first, second, ..] => self.tell_comparison(first, second, context),
        }
    }

    fn tell_comparison(&self, first: StateId, second: StateId, context: &Context) -> Text {
        let lang = context.lang;
        let p = self.state_name(first);
        let q = self.state_name(second);
        let Some(word) = self.trace.separating_word(first, second) else {
            return say!(
                lang,
                "{p} and {q} are equivalent: the same words are accepted from both.",
                "{p} et {q} sont indiscernables : les mêmes mots sont acceptés depuis l’un et l’autre.",
                p,
                q
            );
        };
        let round = Text::math(partition_name(word.len()));
        let verdict = say!(lang, "{p} and {q} part in {round}.", "{p} et {q} se séparent dans {round}.", p, q, round);
        sentences([verdict, self.tell_witness(&word, first, [p, q], context)])
    }
}
