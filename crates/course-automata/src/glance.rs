//! The language at a glance, a step for each question: is it empty, universal or finite, and how does it grow?
//!
//! Each step adds a line to one list of facts.

use sagittal_core::LetterId;
use sagittal_core::automaton::{Dfa, Transition, complement, complete, counts_by_length, shortest_words, useful_cycle};
use sagittal_lesson_kit::wording::{self, WORD};
use sagittal_lesson_kit::{
    About, Context, Figure, Job, LessonResult, Operation, Picture, Requirement, Script, WordList, lit_if, scene,
};
use sagittal_scene::{Line, Panel, Phrase, Scene, Text, say};

use crate::word_run::WordRun;

/// This operation lists the first words of a language, and answers the usual questions about it.
pub const GLANCE: Operation = Operation {
    name: "words",
    title: Phrase("The language at a glance", "Le langage en bref"),
    about: About {
        definition: Phrase(
            "A language can be infinite, but it has finitely many words of each length.",
            "Un langage peut être infini, mais il a un nombre fini de mots de chaque longueur.",
        ),
        rule: Phrase(
            "List them by length, and in dictionary order within a length.",
            "On les énumère par longueur, puis dans l’ordre lexicographique.",
        ),
    },
    requires: Requirement::Deterministic,
    arguments: &[],
    teach,
};

/// The answer holds at most this many words.
const WORDS_IN_ANSWER: usize = 20;
/// A line of the worksheet spells out this many words.
const WORDS_ON_A_LINE: usize = 12;
/// Words are counted up to this length.
const LONGEST_COUNTED: usize = 10;
/// The count that the last sentence quotes is below this.
const QUOTED_COUNT_BOUND: u64 = 1_000_000;

struct Glance {
    figure: Figure,
    /// These are the first words of the language, by length and then by alphabet.
    accepted: Vec<Vec<LetterId>>,
    /// These are the first words of its complement.
    rejected: Vec<Vec<LetterId>>,
    /// This cycle shows that the language is infinite. It is empty if the language is finite.
    cycle: Vec<Transition>,
    /// There are so many words of each length. A count past 2⁶⁴ is `None`.
    counts: Vec<Option<u64>>,
}

/// The worksheet gives its facts in this order.
#[derive(Clone, Copy)]
enum Fact {
    AcceptedWords,
    RejectedWords,
    Size,
    Counts,
}

fn teach(job: &Job) -> LessonResult {
    let figure = job.figure().clone();
    let dfa = Dfa::new(&complete(&figure)?).expect("completing keeps an automaton deterministic");
    // One word more than the answer holds tells whether it is the whole language.
    let accepted = shortest_words(&figure, WORDS_IN_ANSWER + 1);
    let rejected = shortest_words(&complement(&dfa), WORDS_IN_ANSWER + 1);
    let cycle = useful_cycle(&figure).unwrap_or_default();
    let counts = counts_by_length(&figure, LONGEST_COUNTED);

    let words = accepted.iter().take(WORDS_IN_ANSWER).map(|word| figure.alphabet().spell(word)).collect();
    let answer = WordList { words, is_whole: accepted.len() <= WORDS_IN_ANSWER };
    Script::new(Glance { figure, accepted, rejected, cycle, counts }, answer)
        .chapter(Phrase("Empty?", "Vide ?"), 1, Glance::emptiness)
        .chapter(Phrase("Universal?", "Universel ?"), 1, Glance::universality)
        .chapter(Phrase("Finite?", "Fini ?"), 1, Glance::finiteness)
        .chapter(Phrase("Counts", "Effectifs"), 1, Glance::growth)
        .build()
}

impl Glance {
    fn emptiness(&self, _: usize, context: &Context) -> Scene {
        let narration = match self.accepted.first() {
            Some(word) => say!(
                context.lang,
                "The language is not empty: a final state can be reached. Searching breadth first finds its shortest word, {word}.",
                "Le langage n’est pas vide : un état final est accessible. Un parcours en largeur trouve son plus court mot, {word}.",
                word = self.word(word, context).lit()
            ),
            None => say!(
                context.lang,
                "The language is empty: no final state can be reached.",
                "Le langage est vide : aucun état final n’est accessible."
            ),
        };
        let picture = self.first_word_picture(&self.accepted, context);
        scene(narration, [picture], [Some(self.facts_up_to(Fact::AcceptedWords, context))])
    }

    fn universality(&self, _: usize, context: &Context) -> Scene {
        let alphabet = wording::alphabet(self.figure.alphabet());
        let narration = match self.rejected.first() {
            Some(word) => say!(
                context.lang,
                "It does not hold every word over {alphabet}. The shortest one that reaches no final state is {word}.",
                "Il ne contient pas tous les mots sur {alphabet}. Le plus court qui n’atteint aucun état final est {word}.",
                alphabet,
                word = self.word(word, context).lit()
            ),
            None => say!(
                context.lang,
                "It is universal: every word over {alphabet} can be read, and every state that it can reach is final.",
                "Il est universel : tout mot sur {alphabet} peut être lu, et tout état accessible est final.",
                alphabet
            ),
        };
        let picture = self.first_word_picture(&self.rejected, context);
        scene(narration, [picture], [Some(self.facts_up_to(Fact::RejectedWords, context))])
    }

    fn finiteness(&self, _: usize, context: &Context) -> Scene {
        let letters: Vec<_> = self.cycle.iter().filter_map(|transition| transition.letter).collect();
        let narration = match self.cycle.first() {
            Some(first) => say!(
                context.lang,
                "It is infinite: {word} leads from {state} back to {state}, on the way to a final state, and can be repeated at will.",
                "Il est infini : {word} ramène de {state} à {state}, sur le chemin d’un état final, et peut se répéter à volonté.",
                word = self.word(&letters, context).lit(),
                state = self.figure.state(first.from)
            ),
            None => say!(
                context.lang,
                "It is finite: no cycle lies on the way to a final state, so no accepted word is as long as there are states.",
                "Il est fini : aucun cycle n’est sur le chemin d’un état final, donc tout mot accepté a moins de lettres qu’il n’y a d’états."
            ),
        };
        let picture = Picture::of(&self.figure, context)
            .around(self.cycle.iter().map(|transition| transition.from))
            .transitions(|transition| Some(lit_if(self.cycle.contains(&transition))))
            .panel();
        scene(narration, [picture], [Some(self.facts_up_to(Fact::Size, context))])
    }

    fn growth(&self, _: usize, context: &Context) -> Scene {
        let (length, count) = self.count_to_quote();
        let narration = say!(
            context.lang,
            "The automaton is deterministic, so counting words is counting paths to a final state. The language has {words} of length {length}.",
            "L’automate est déterministe : compter les mots, c’est compter les chemins vers un état final. Le langage a {words} de longueur {length}.",
            words = wording::count(count as usize, WORD, context.lang),
            length = length.to_string()
        );
        let picture = Picture::of(&self.figure, context).panel();
        scene(narration, [picture], [Some(self.facts_up_to(Fact::Counts, context).printed_if(true))])
    }

    /// Returns the greatest length that has some words but not too many to quote, and their number.
    fn count_to_quote(&self) -> (usize, u64) {
        for (length, &count) in self.counts.iter().enumerate().rev() {
            if let Some(count @ 1..QUOTED_COUNT_BOUND) = count {
                return (length, count);
            }
        }
        // The empty word would have been quoted, so there is no word of length 0.
        (0, 0)
    }

    /// Draws where the first of some words leads. If there is none, or its run passes a limit, nothing is lit.
    fn first_word_picture(&self, words: &[Vec<LetterId>], context: &Context) -> Option<Panel> {
        if let Some(word) = words.first()
            && let Ok(run) = WordRun::new(&self.figure, self.figure.alphabet().spell(word))
        {
            return run.verdict_picture(context);
        }
        Picture::of(&self.figure, context).panel()
    }

    fn facts_up_to(&self, last: Fact, context: &Context) -> Panel {
        let facts = [Fact::AcceptedWords, Fact::RejectedWords, Fact::Size, Fact::Counts];
        Panel::lines(facts[..=last as usize].iter().map(|&fact| self.fact_line(fact, context)).collect())
    }

    fn fact_line(&self, fact: Fact, context: &Context) -> Line {
        let lang = context.lang;
        let value = match fact {
            Fact::AcceptedWords => self.word_set(&self.accepted, context),
            Fact::RejectedWords => self.word_set(&self.rejected, context),
            Fact::Size if self.cycle.is_empty() => lang.pick("finite", "fini").into(),
            Fact::Size => lang.pick("infinite", "infini").into(),
            Fact::Counts => Text::join(self.counts.iter().copied().map(written_count), ", "),
        };
        let margin = match fact {
            Fact::AcceptedWords => say!(lang, "accepted, shortest first", "acceptés, par longueur"),
            Fact::RejectedWords => say!(lang, "rejected", "rejetés"),
            Fact::Size => say!(lang, "size", "taille"),
            Fact::Counts => say!(lang, "words of length 0, 1, 2, …", "mots de longueur 0, 1, 2, …"),
        };
        Line::new(value).with_margin(margin)
    }

    fn word_set(&self, words: &[Vec<LetterId>], context: &Context) -> Text {
        wording::set_beginning(words.iter().map(|word| self.word(word, context)), WORDS_ON_A_LINE)
    }

    fn word(&self, word: &[LetterId], context: &Context) -> Text {
        wording::word(self.figure.alphabet(), word, context.notation)
    }
}

fn written_count(count: Option<u64>) -> Text {
    match count {
        Some(count) => Text::math(count.to_string()),
        None => Text::math("…"),
    }
}
