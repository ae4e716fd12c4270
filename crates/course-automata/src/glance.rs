//! The language at a glance: its shortest words, what it leaves out, whether it is finite, and how it grows.

use sagittal_core::LetterId;
use sagittal_core::automaton::{Dfa, Transition, complement, complete, counts_by_length, shortest_words, useful_cycle};
use sagittal_lesson_kit::wording::{self, WORD};
use sagittal_lesson_kit::{
    About, Context, Figure, Job, LessonResult, Operation, Picture, Requirement, Script, WordList, lit_if, scene,
};
use sagittal_scene::{Line, Panel, Phrase, Scene, Text, say};

use crate::accepts::Reading;

/// This is the operation `words`.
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

const WORDS_LISTED: usize = 20;
const LONGEST_COUNTED: usize = 10;

struct Glance {
    figure: Figure,
    accepted: Vec<Vec<LetterId>>,
    rejected: Vec<Vec<LetterId>>,
    cycle: Option<Vec<Transition>>,
    counts: Vec<Option<u64>>,
}

fn teach(job: &Job) -> LessonResult {
    let figure = job.figure().clone();
    let opposite = complement(&Dfa::new(&complete(&figure)?).expect("TODO say why the requirement makes this hold"));
    let (accepted, rejected) = (shortest_words(&figure, WORDS_LISTED + 1), shortest_words(&opposite, WORDS_LISTED + 1));
    let words = accepted.iter().take(WORDS_LISTED).map(|word| figure.alphabet().spell(word)).collect();
    let answer = WordList { words, is_whole: accepted.len() <= WORDS_LISTED };
    Script::new(
        Glance {
            cycle: useful_cycle(&figure),
            counts: counts_by_length(&figure, LONGEST_COUNTED),
            figure,
            accepted,
            rejected,
        },
        answer,
    )
    .chapter(Phrase("Empty?", "Vide ?"), 1, Glance::emptiness)
    .chapter(Phrase("Universal?", "Universel ?"), 1, Glance::universality)
    .chapter(Phrase("Finite?", "Fini ?"), 1, Glance::finiteness)
    .chapter(Phrase("Counts", "Effectifs"), 1, Glance::growth)
    .build()
}

impl Glance {
    fn word(&self, word: &[LetterId], context: &Context) -> Text {
        wording::word(self.figure.alphabet(), word, context.notation)
    }

    /// The picture of a word's fate, or the plain automaton.
    fn running(&self, word: Option<&Vec<LetterId>>, context: &Context) -> Option<Panel> {
        match word.and_then(|word| Reading::new(&self.figure, self.figure.alphabet().spell(word)).ok()) {
            Some(reading) => reading.outcome_picture(context).0,
            None => Picture::of(&self.figure, context).panel(),
        }
    }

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
        scene(narration, [self.running(self.accepted.first(), context)], [Some(self.facts(1, context))])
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
        scene(narration, [self.running(self.rejected.first(), context)], [Some(self.facts(2, context))])
    }

    fn finiteness(&self, _: usize, context: &Context) -> Scene {
        let cycle = self.cycle.as_deref().unwrap_or_default();
        let narration = match cycle.first() {
            Some(edge) => say!(
                context.lang,
                "It is infinite: {word} leads from {state} back to {state}, on the way to a final state, and can be repeated at will.",
                "Il est infini : {word} ramène de {state} à {state}, sur le chemin d’un état final, et peut se répéter à volonté.",
                word = self.word(&cycle.iter().filter_map(|edge| edge.letter).collect::<Vec<_>>(), context).lit(),
                state = self.figure.state(edge.from)
            ),
            None => say!(
                context.lang,
                "It is finite: no cycle lies on the way to a final state, so no accepted word is as long as there are states.",
                "Il est fini : aucun cycle n’est sur le chemin d’un état final, donc tout mot accepté a moins de lettres qu’il n’y a d’états."
            ),
        };
        let picture = Picture::of(&self.figure, context)
            .around(cycle.iter().map(|edge| edge.from))
            .transitions(|edge| Some(lit_if(cycle.contains(&edge))));
        scene(narration, [picture.panel()], [Some(self.facts(3, context))])
    }

    fn growth(&self, _: usize, context: &Context) -> Scene {
        let length = self
            .counts
            .iter()
            .rposition(|count| count.is_some_and(|count| (1..1_000_000).contains(&count)))
            .unwrap_or(0);
        let narration = say!(
            context.lang,
            "The automaton is deterministic, so counting words is counting paths to a final state. The language has {words} of length {length}.",
            "L’automate est déterministe : compter les mots, c’est compter les chemins vers un état final. Le langage a {words} de longueur {length}.",
            words = wording::count(self.counts[length].unwrap_or(0) as usize, WORD, context.lang),
            length = length.to_string()
        );
        scene(narration, [Picture::of(&self.figure, context).panel()], [Some(self.facts(4, context).printed_if(true))])
    }

    fn facts(&self, count: usize, context: &Context) -> Panel {
        let lang = context.lang;
        let listed = |words: &[Vec<LetterId>]| wording::set(words.iter().map(|word| self.word(word, context)), 12);
        let counts =
            self.counts.iter().map(|count| Text::math(count.map_or("…".to_owned(), |count| count.to_string())));
        let size = if self.cycle.is_some() { lang.pick("infinite", "infini") } else { lang.pick("finite", "fini") };
        let lines = [
            Line::new(listed(&self.accepted)).with_margin(say!(
                lang,
                "accepted, shortest first",
                "acceptés, par longueur"
            )),
            Line::new(listed(&self.rejected)).with_margin(say!(lang, "rejected", "rejetés")),
            Line::new(size.into()).with_margin(say!(lang, "size", "taille")),
            Line::new(Text::join(counts, ", ")).with_margin(say!(
                lang,
                "words of length 0, 1, 2, …",
                "mots de longueur 0, 1, 2, …"
            )),
        ];
        Panel::lines(lines.into_iter().take(count).collect())
    }
}
