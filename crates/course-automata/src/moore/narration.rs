//! The sentence of each step of Moore's algorithm, and what is said of two states that the user compares.

use sagittal_core::automaton::missing_transitions;
use sagittal_core::{LetterId, StateId};
use sagittal_lesson_kit::Context;
use sagittal_lesson_kit::wording::{self, CLASS, STATE, sentences};
use sagittal_scene::{Lang, Text, say};

use super::{MooreLesson, Preparation, RoundEvent, SplitDetails, partition_name};

/// Some states of a class are named in a sentence if that takes no more signs than this. Otherwise they are counted.
const LONGEST_LIST_OF_MEMBERS: usize = 26;

impl MooreLesson {
    pub(super) fn tell_preparation(&self, preparation: Preparation, lang: Lang) -> Text {
        match preparation {
            Preparation::Start => self.tell_start(lang),
            Preparation::RemoveUnreachable => say!(
                lang,
                "No word leads from the initial state to {states}. A state that is not accessible has no bearing on the language, so we remove it.",
                "Aucun mot ne mène de l’état initial à {states}. Un état qui n’est pas accessible ne change rien au langage : on le supprime.",
                states = self.source.list(&self.unreachable, lang).lit()
            ),
            Preparation::AddSink => self.tell_sink(lang),
        }
    }

    fn tell_start(&self, lang: Lang) -> Text {
        let aim = say!(
            lang,
            "To minimise, we merge equivalent states: those from which the same words are accepted.",
            "Pour minimiser, on fusionne les états équivalents : ceux depuis lesquels les mêmes mots sont acceptés."
        );
        let needed = match (self.unreachable.is_empty(), self.sink.is_none()) {
            (true, true) => {
                let method = say!(
                    lang,
                    "We find them by putting the states in classes, which we split round after round.",
                    "On les trouve en rangeant les états par classes, que l’on scinde tour après tour."
                );
                return sentences([aim, method]);
            }
            (false, true) => "accessible",
            (true, false) => lang.pick("complete", "complet"),
            (false, false) => lang.pick("accessible and complete", "accessible et complet"),
        };
        let preparation = say!(
            lang,
            "We will find them by splitting classes of states, once the automaton has been made {needed}.",
            "On les trouvera en scindant des classes d’états, une fois l’automate rendu {needed}.",
            needed
        );
        sentences([aim, preparation])
    }

    fn tell_sink(&self, lang: Lang) -> Text {
        let sink = self.sink.expect("this step exists only when a sink is added");
        let (state, letter) = missing_transitions(&self.source)
            .find(|&(state, _)| self.to_traced(state).is_some())
            .expect("a sink is added only when a reachable state lacks a transition");
        say!(
            lang,
            "State {state} has no transition on {a}, yet we must compare where each letter leads. So we complete the automaton: every missing transition goes to a sink {sink}.",
            "L’état {state} n’a pas de transition par {a}, or il faudra comparer où mène chaque lettre. On complète donc : toute transition manquante va dans un état puits {sink}.",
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
                "The round is over: {partition} has {classes}, and no word of length at most {k} tells two states of a class apart. We fill in the table again with the new classes.",
                "Fin du tour : {partition} compte {classes}, et aucun mot de longueur au plus {k} ne distingue deux états d’une même classe. On refait la table avec les nouvelles classes.",
                partition = Text::math(partition_name(round)),
                classes = wording::count(self.trace.class_count(round), CLASS, lang),
                k = round.to_string()
            ),
            RoundEvent::Splits(details) => self.tell_split(details, context),
            RoundEvent::Stable => say!(
                lang,
                "Each letter sends all the states of a class into the same class. No class splits, so ⟨{next} = {last}⟩ and we stop: the states of each class are equivalent.",
                "Chaque lettre envoie tous les états d’une classe dans une même classe. Aucune classe ne se scinde, donc ⟨{next} = {last}⟩ et on s’arrête : les états d’une classe sont équivalents.",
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
                "The partition ⟨Π₀⟩ should separate the final states from the others. Here no state is final, so it has a single class, {all}.",
                "La partition ⟨Π₀⟩ doit séparer les états finaux des autres. Ici, aucun état n’est final : elle n’a donc qu’une classe, {all}.",
                all = class_of(dfa.start())
            );
        };
        match dfa.states().find(|&state| !dfa.is_final(state)) {
            Some(non_final_state) => say!(
                lang,
                "The partition ⟨Π₀⟩ separates the final states ({finals}) from the others ({others}): ⟨ε⟩ is accepted only from the former. The table gives the class that each letter leads into.",
                "La partition ⟨Π₀⟩ sépare les états finaux ({finals}) des autres ({others}) : ⟨ε⟩ n’est accepté que depuis les premiers. La table indique dans quelle classe mène chaque lettre.",
                finals = class_of(final_state),
                others = class_of(non_final_state)
            ),
            None => say!(
                lang,
                "The partition ⟨Π₀⟩ should separate the final states from the others. Here every state is final, so it has a single class, {all}.",
                "La partition ⟨Π₀⟩ doit séparer les états finaux des autres. Ici, tous les états sont finaux : elle n’a donc qu’une classe, {all}.",
                all = class_of(final_state)
            ),
        }
    }

    fn tell_split(&self, details: &SplitDetails, context: &Context) -> Text {
        let lang = context.lang;
        let class = self.class_chip(details.split.class);
        let first = details.parts[0];
        let second = details.parts[1];
        let cause = say!(
            lang,
            "{a} sends {first}, but {second}",
            "{a} envoie {first}, mais {second}",
            a = wording::letter(self.source.alphabet(), details.letter()),
            first = self.tell_destination(first, details, lang),
            second = self.tell_destination(second, details, lang)
        );
        let split = if details.part_count == 2 {
            let new_class = |state| self.trace.class_in(details.split.round, state);
            let leaver = if new_class(first[0]) == details.split.class { second[0] } else { first[0] };
            say!(
                lang,
                "The letter {cause}, so class {class} splits. We write {new} for the new class of {p}.",
                "La lettre {cause} : la classe {class} se scinde. On note {new} la nouvelle classe de {p}.",
                cause,
                class,
                new = self.class_chip(new_class(leaver)),
                p = self.state_name(leaver)
            )
        } else {
            say!(
                lang,
                "Class {class} splits into {count}. For instance, the letter {cause}.",
                "La classe {class} se scinde en {count}. Par exemple, la lettre {cause}.",
                class,
                count = wording::count(details.part_count, CLASS, lang),
                cause
            )
        };
        sentences([split, self.tell_witness(&details.word, [first[0], second[0]], context)])
    }

    /// Says into which class the letter of a split sends one of its parts.
    fn tell_destination(&self, part: &[StateId], details: &SplitDetails, lang: Lang) -> Text {
        let states = self.some_members(part, lang);
        let class = self.class_chip(self.target_class(details.round_before(), part[0], details.letter()));
        say!(lang, "{states} into {class}", "{states} dans {class}", states, class)
    }

    /// Lists some states of a class, or names the first and counts the others if the list would be long.
    fn some_members(&self, members: &[StateId], lang: Lang) -> Text {
        let list = wording::list(self.member_names(members), lang);
        if members.len() <= 2 || list.width() <= LONGEST_LIST_OF_MEMBERS {
            return list;
        }
        say!(
            lang,
            "{p} and {count} other states",
            "{p} et {count} autres états",
            p = self.state_name(members[0]),
            count = lang.number(members.len() - 1)
        )
    }

    /// Says from which of two traced states a word that separates them is accepted.
    fn tell_witness(&self, word: &[LetterId], states: [StateId; 2], context: &Context) -> Text {
        let dfa = self.trace.source();
        let [mut accepting, mut rejecting] = states;
        if !dfa.is_final(dfa.after(accepting, word)) {
            std::mem::swap(&mut accepting, &mut rejecting);
        }
        say!(
            context.lang,
            "The word {word} is accepted from {accepting}, but not from {rejecting}.",
            "Le mot {word} est accepté depuis {accepting}, mais pas depuis {rejecting}.",
            word = wording::word(self.source.alphabet(), word, context.notation).lit(),
            accepting = self.state_name(accepting),
            rejecting = self.state_name(rejecting)
        )
    }

    pub(super) fn tell_quotient(&self, lang: Lang) -> Text {
        let round = self.trace.last_round();
        let states = wording::count(self.result.state_count(), STATE, lang);
        let merging = match self.trace.classes(round, self.trace.order()).find(|class| class.len() > 1) {
            Some(members) => say!(
                lang,
                "Each class becomes one state: for instance, {members} merge into {class}.",
                "Chaque classe devient un état : par exemple, {members} fusionnent en {class}.",
                members = self.some_members(members, lang),
                class = self.class_chip(self.trace.class_in(round, members[0]))
            ),
            None if self.unreachable.is_empty() && self.sink.is_none() => {
                return say!(
                    lang,
                    "Each class has a single state, so there is nothing to merge. This was already the minimal automaton, also called canonical: it has {states}.",
                    "Chaque classe n’a qu’un état : il n’y a rien à fusionner. C’était déjà l’automate minimal, aussi appelé canonique : il a {states}.",
                    states
                );
            }
            None => say!(
                lang,
                "Each class has a single state, so there is nothing to merge.",
                "Chaque classe n’a qu’un état : il n’y a rien à fusionner."
            ),
        };
        let result = say!(
            lang,
            "We obtain the minimal automaton of the language, also called canonical: it has {states}.",
            "On obtient l’automate minimal du langage, aussi appelé canonique : il a {states}.",
            states
        );
        sentences([merging, result])
    }

    /// Compares the two traced states that the user clicked, or asks for those that are missing.
    pub(super) fn tell_picked(&self, picked: &[StateId], context: &Context) -> Text {
        let lang = context.lang;
        match *picked {
            [] => say!(lang, "Pick two states to compare them.", "Choisissez deux états pour les comparer."),
            [state] => say!(
                lang,
                "Now pick a state to compare with {state}.",
                "Choisissez un état à comparer à {state}.",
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
                "{p} et {q} sont équivalents : les mêmes mots sont acceptés depuis l’un et depuis l’autre.",
                p,
                q
            );
        };
        let round = Text::math(partition_name(word.len()));
        let verdict = say!(
            lang,
            "{p} and {q} are in different classes from {round} on.",
            "{p} et {q} sont dans des classes différentes à partir de {round}.",
            p,
            q,
            round
        );
        sentences([verdict, self.tell_witness(&word, [first, second], context)])
    }
}
