//! The sentence of each step of a comparison.

use sagittal_lesson_kit::Context;
use sagittal_lesson_kit::wording::{self, STATE, sentences, spelt_word};
use sagittal_scene::{Lang, Text, say};

use super::{Claim, Comparison, Counterexample};
use crate::side::Side;
use crate::word_run::WordRun;

impl Comparison {
    pub(super) fn tell_start(&self, lang: Lang) -> Text {
        let size = |side| wording::count(self.figure(side).state_count(), STATE, lang);
        let sizes = say!(
            lang,
            "Here are the canonical automata of the two languages: {first} has {first_size}, {second} has {second_size}.",
            "Voici les automates canoniques des deux langages : {first} a {first_size}, {second} a {second_size}.",
            first = Side::First.name(),
            first_size = size(Side::First),
            second = Side::Second.name(),
            second_size = size(Side::Second)
        );
        let plan = say!(
            lang,
            "We pair the states that the same word leads to.",
            "On apparie les états auxquels mène un même mot."
        );
        sentences([sizes, plan])
    }

    pub(super) fn tell_pair(&self, pair: usize, context: &Context) -> Text {
        let lang = context.lang;
        let name = |side| self.figure(side).state(self.member(side, pair));
        let is_final = |side| self.figure(side).is_final(self.member(side, pair));
        let meeting = say!(
            lang,
            "The word {word} leads to {p} and to {q}.",
            "Le mot {word} mène à {p} et à {q}.",
            word = self.word_to(pair, context).lit(),
            p = name(Side::First),
            q = name(Side::Second)
        );
        let judgement = match (is_final(Side::First), is_final(Side::Second)) {
            (true, true) => say!(lang, "Both are final: they agree.", "Tous deux sont finaux : ils s’accordent."),
            (false, false) => say!(lang, "Neither is final: they agree.", "Aucun n’est final : ils s’accordent."),
            (false, true) if self.claim == Claim::Inclusion => say!(
                lang,
                "Only the second is final, which an inclusion allows.",
                "Seul le second est final, ce que l’inclusion permet."
            ),
            (false, true) => tell_disagreement(name(Side::Second), lang),
            (true, false) => tell_disagreement(name(Side::First), lang),
        };
        sentences([meeting, judgement])
    }

    pub(super) fn tell_verdict(&self, lang: Lang) -> Text {
        if let Some(counterexample) = &self.counterexample {
            return counterexample.tell_refutation(self.claim, lang);
        }
        match self.claim {
            Claim::Equivalence => say!(
                lang,
                "Each state has exactly one partner, and partners agree: the canonical automata are isomorphic, so the languages are equal.",
                "Chaque état a un seul partenaire, et tous s’accordent : les automates canoniques sont isomorphes, donc les langages sont égaux."
            ),
            Claim::Inclusion => say!(
                lang,
                "In no pair is the first state final without the second. So every word of {first} is a word of {second}: the inclusion holds.",
                "Dans aucun couple le premier état n’est final sans le second. Tout mot de {first} est donc un mot de {second} : l’inclusion est vraie.",
                first = Side::First.name(),
                second = Side::Second.name()
            ),
        }
    }
}

impl Counterexample {
    pub(super) fn tell_replay(&self, letters_read: usize, lang: Lang) -> Text {
        let active = |run: &WordRun| run.figure.list(run.trace.active(letters_read), lang).lit();
        let p = active(&self.on_first);
        let q = active(&self.on_second);
        if letters_read == 0 {
            return say!(
                lang,
                "We replay {word} on both automata, starting in {p} and in {q}.",
                "On rejoue {word} sur les deux automates, en partant de {p} et de {q}.",
                word = spelt_word(self.word()),
                p,
                q
            );
        }
        say!(
            lang,
            "After {prefix}, {first} is in {p} and {second} is in {q}.",
            "Après {prefix}, {first} est en {p} et {second} est en {q}.",
            prefix = spelt_word(&self.word()[..letters_read]),
            first = Side::First.name(),
            p,
            second = Side::Second.name(),
            q
        )
    }

    fn tell_refutation(&self, claim: Claim, lang: Lang) -> Text {
        let conclusion = match claim {
            Claim::Equivalence => lang.pick("The languages differ", "Les langages diffèrent"),
            Claim::Inclusion => lang.pick("The inclusion fails", "L’inclusion est fausse"),
        };
        let first_accepts = self.on_first.trace.accepts();
        let accepting = if first_accepts { Side::First } else { Side::Second };
        let rejecting = if first_accepts { Side::Second } else { Side::First };
        say!(
            lang,
            "{conclusion}: {accepting} accepts {word} and {rejecting} rejects it. No shorter word shows it.",
            "{conclusion} : {accepting} accepte {word} et {rejecting} le rejette. Aucun mot plus court ne le montre.",
            conclusion,
            accepting = accepting.name(),
            word = spelt_word(self.word()).lit(),
            rejecting = rejecting.name()
        )
    }
}

fn tell_disagreement(final_state: Text, lang: Lang) -> Text {
    say!(
        lang,
        "Only {state} is final: one automaton accepts this word, and the other does not.",
        "Seul {state} est final : un automate accepte ce mot, et l’autre non.",
        state = final_state
    )
}
