//! The sentence of each step of a comparison.

use sagittal_lesson_kit::Context;
use sagittal_lesson_kit::wording::{sentences, spelt_word};
use sagittal_scene::{Lang, Text, say};

use super::{Claim, Comparison, Counterexample};
use crate::side::Side;
use crate::word_run::WordRun;

impl Comparison {
    pub(super) fn tell_start(&self, lang: Lang) -> Text {
        say!(
            lang,
            "Is it true that {claim}? We will read the same words, shortest first, in the minimal automata {first} and {second} of the two languages, and check each new pair of states that we reach.",
            "A-t-on {claim} ? On va lire les mêmes mots, les plus courts d’abord, dans les automates minimaux {first} et {second} des deux langages, et examiner chaque nouveau couple d’états atteint.",
            claim = self.relation(true),
            first = Side::First.name(),
            second = Side::Second.name()
        )
    }

    pub(super) fn tell_pair(&self, pair: usize, context: &Context) -> Text {
        let lang = context.lang;
        let name = |side: Side| side.coloured(self.figure(side).state(self.member(side, pair)));
        let is_final = |side| self.figure(side).is_final(self.member(side, pair));
        let novelty = if pair == 0 {
            lang.pick("the initial states", "aux états initiaux")
        } else {
            lang.pick("a new pair", "à un nouveau couple")
        };
        let meeting = say!(
            lang,
            "The word {word} leads to {novelty}: {p} in {first}, and {q} in {second}.",
            "Le mot {word} mène {novelty} : {p} dans {first}, et {q} dans {second}.",
            novelty,
            word = self.word_to(pair, context).lit(),
            p = name(Side::First),
            first = Side::First.name(),
            q = name(Side::Second),
            second = Side::Second.name()
        );
        let judgement = match (is_final(Side::First), is_final(Side::Second)) {
            (true, true) => say!(
                lang,
                "Both states are final, so the word is in both languages.",
                "Ces deux états sont finaux : le mot appartient aux deux langages."
            ),
            (false, false) => say!(
                lang,
                "Neither state is final, so the word is in neither language.",
                "Aucun des deux n’est final : le mot n’appartient ni à ⟨L₁⟩ ni à ⟨L₂⟩."
            ),
            (false, true) if self.claim == Claim::Inclusion => say!(
                lang,
                "Only the second is final: the word is in ⟨L₂⟩ and not in ⟨L₁⟩, which the inclusion allows.",
                "Seul le second est final : le mot est dans ⟨L₂⟩ sans être dans ⟨L₁⟩, ce qui ne contredit pas l’inclusion."
            ),
            (false, true) => tell_disagreement(name(Side::Second), Side::Second, lang),
            (true, false) => tell_disagreement(name(Side::First), Side::First, lang),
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
                "No other word leads to a new pair. The pairing is a bijection that preserves transitions and final states, so the languages are equal: {claim}.",
                "Aucun autre mot ne mène à un nouveau couple. L’appariement est une bijection qui conserve les transitions et les états finaux, donc les langages sont égaux : {claim}.",
                claim = self.relation(true).lit()
            ),
            Claim::Inclusion => say!(
                lang,
                "No other word leads to a new pair, and in every pair where the state of {first} is final, so is that of {second}. The inclusion therefore holds: {claim}.",
                "Aucun autre mot ne mène à un nouveau couple, et chaque fois que l’état de {first} est final, celui de {second} l’est aussi. L’inclusion est donc vraie : {claim}.",
                claim = self.relation(true).lit(),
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
                "Let us check the counterexample {word} by reading it in both automata. They start in their initial states, {p} and {q}.",
                "Vérifions le contre-exemple {word} en le lisant dans les deux automates. On part de leurs états initiaux, {p} et {q}.",
                word = spelt_word(self.word()),
                p,
                q
            );
        }
        say!(
            lang,
            "After reading {prefix}, {first} is in state {p} and {second} in state {q}.",
            "Après avoir lu {prefix}, {first} est dans l’état {p} et {second} dans l’état {q}.",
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
        let (accepting, rejecting) = self.accepting_and_rejecting();
        let refutation = say!(
            lang,
            "{conclusion}: {accepting} accepts {word}, but {rejecting} rejects it.",
            "{conclusion} : {accepting} accepte {word}, mais {rejecting} le rejette.",
            conclusion,
            accepting = accepting.name(),
            word = spelt_word(self.word()).lit(),
            rejecting = rejecting.name()
        );
        sentences([refutation, self.on_first.tell_no_shorter_counterexample(lang)])
    }
}

fn tell_disagreement(final_state: Text, side: Side, lang: Lang) -> Text {
    say!(
        lang,
        "Only {state} is final, so the word is in {language} alone: it is a counterexample.",
        "Seul {state} est final : le mot n’appartient qu’à {language}. C’est un contre-exemple.",
        state = final_state,
        language = side.indexed("L")
    )
}
