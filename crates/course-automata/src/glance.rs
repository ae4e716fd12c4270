//! The language at a glance, a step for each question: is it empty, universal or finite, and how does it grow?
//!
//! Each step adds a line to one list of facts, and the last one a table.

use sagittal_core::LetterId;
use sagittal_core::automaton::{Dfa, Transition, complement, complete, counts_by_length, shortest_words, useful_cycle};
use sagittal_lesson_kit::wording::{self, WORD};
use sagittal_lesson_kit::{
    AUTOMATON, About, Context, Figure, Job, LessonResult, Operation, Picture, Requirement, Script, WordList, lit_if,
    main_panel, scene, worksheet,
};
use sagittal_scene::{Cell, Line, Panel, Phrase, Role, Row, Scene, Text, formula, say};

use crate::word_run::WordRun;

/// This operation lists the first words of a language, and answers the usual questions about it.
pub const GLANCE: Operation = Operation {
    name: "words",
    title: Phrase("The language at a glance", "Le langage en bref"),
    about: About {
        definition: Phrase(
            "An automaton answers the usual questions about its language: is it empty, does it contain every word, is it finite, and how many words does it have of each length?",
            "Un automate permet de répondre aux questions usuelles sur son langage : est-il vide, contient-il tous les mots, est-il fini, combien a-t-il de mots de chaque longueur ?",
        ),
        rule: Phrase(
            "Each is a question about the paths that lead to a final state. To list the words, go by length, and in dictionary order within a length.",
            "Chacune se ramène à une question sur les chemins qui mènent à un état final. On énumère les mots par longueur, puis dans l’ordre lexicographique.",
        ),
    },
    requires: Requirement::Deterministic,
    arguments: &[],
    teach,
};

/// The answer holds at most this many words.
const WORDS_IN_ANSWER: usize = 20;
/// A line of the worksheet spells out this many words.
const WORDS_ON_A_LINE: usize = 4;
/// Words are counted for this many lengths, from that of the shortest word on.
const LENGTHS_COUNTED: usize = 6;
/// Counting starts at this length at the latest, since each length costs a pass over the transitions.
const LATEST_FIRST_LENGTH: usize = 10;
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
}

fn teach(job: &Job) -> LessonResult {
    let figure = job.figure().clone();
    let dfa = Dfa::new(&complete(&figure)?).expect("completing keeps an automaton deterministic");
    // One word more than the answer holds tells whether it is the whole language.
    let accepted = shortest_words(&figure, WORDS_IN_ANSWER + 1);
    let rejected = shortest_words(&complement(&dfa), WORDS_IN_ANSWER + 1);
    let cycle = useful_cycle(&figure).unwrap_or_default();
    let first_length = accepted.first().map_or(0, Vec::len).min(LATEST_FIRST_LENGTH);
    let counts = counts_by_length(&figure, first_length + LENGTHS_COUNTED - 1);

    let words = accepted.iter().take(WORDS_IN_ANSWER).map(|word| figure.alphabet().spell(word)).collect();
    let answer = WordList { words, is_whole: accepted.len() <= WORDS_IN_ANSWER };
    Script::new(Glance { figure, accepted, rejected, cycle, counts }, answer)
        .chapter(Phrase("Empty?", "Vide ?"), 1, Glance::emptiness)
        .chapter(Phrase("Universal?", "Universel ?"), 1, Glance::universality)
        .chapter(Phrase("Finite?", "Fini ?"), 1, Glance::finiteness)
        .chapter(Phrase("Counting", "Dénombrement"), 1, Glance::growth)
        .build()
}

impl Glance {
    fn emptiness(&self, _: usize, context: &Context) -> Scene {
        let narration = match self.accepted.first() {
            Some(word) => say!(
                context.lang,
                "We read the properties of the language ⟨L⟩ off the paths of its automaton. First, ⟨L⟩ is not empty, since a final state is accessible: the word {word} leads to one.",
                "Les propriétés du langage ⟨L⟩ se lisent sur les chemins de l’automate. D’abord, ⟨L⟩ n’est pas vide, car un état final est accessible : le mot {word} y mène.",
                word = self.word(word, context).lit()
            ),
            None => say!(
                context.lang,
                "We read the properties of the language ⟨L⟩ off the paths of its automaton. First, ⟨L⟩ is empty, since no final state is accessible.",
                "Les propriétés du langage ⟨L⟩ se lisent sur les chemins de l’automate. D’abord, ⟨L⟩ est vide, car aucun état final n’est accessible."
            ),
        };
        let picture = self.first_word_picture(&self.accepted, context);
        self.fact_scene(narration, picture, Fact::AcceptedWords, context)
    }

    fn universality(&self, _: usize, context: &Context) -> Scene {
        let alphabet = wording::alphabet(self.figure.alphabet());
        let narration = match self.rejected.first() {
            Some(word) => say!(
                context.lang,
                "⟨L⟩ does not contain every word over ⟨Σ = {alphabet}⟩. The first one missing is {word}, which does not lead to a final state.",
                "⟨L⟩ ne contient pas tous les mots sur ⟨Σ = {alphabet}⟩. Le premier qui manque est {word}, qui ne mène pas à un état final.",
                alphabet,
                word = self.word(word, context).lit()
            ),
            None => say!(
                context.lang,
                "⟨L⟩ contains every word over ⟨Σ = {alphabet}⟩: no word gets stuck, and every accessible state is final.",
                "⟨L⟩ contient tous les mots sur ⟨Σ = {alphabet}⟩ : la lecture ne se bloque jamais, et tous les états accessibles sont finaux.",
                alphabet
            ),
        };
        let picture = self.first_word_picture(&self.rejected, context);
        self.fact_scene(narration, picture, Fact::RejectedWords, context)
    }

    fn finiteness(&self, _: usize, context: &Context) -> Scene {
        let letters: Vec<_> = self.cycle.iter().filter_map(|transition| transition.letter).collect();
        let narration = match self.cycle.first() {
            Some(first) => say!(
                context.lang,
                "⟨L⟩ is infinite: an accepting path goes through {state}, where it can repeat the cycle labelled {word} any number of times.",
                "⟨L⟩ est infini : un chemin acceptant passe par {state}, où il peut répéter le cycle d’étiquette {word} autant de fois qu’on veut.",
                word = self.word(&letters, context).lit(),
                state = self.figure.state(first.from)
            ),
            None if self.accepted.is_empty() => say!(
                context.lang,
                "⟨L⟩ is finite, since it is empty: no path is accepting, whatever cycles the automaton has.",
                "⟨L⟩ est fini, puisqu’il est vide : même si l’automate a des cycles, aucun chemin n’est acceptant."
            ),
            None => say!(
                context.lang,
                "⟨L⟩ is finite: no accepting path has a cycle, so an accepted word has fewer letters than the automaton has states.",
                "⟨L⟩ est fini : aucun chemin acceptant ne contient de cycle, donc un mot accepté a moins de lettres que l’automate n’a d’états."
            ),
        };
        let picture = Picture::of(&self.figure, context)
            .around(self.cycle.iter().map(|transition| transition.from))
            .transitions(|transition| Some(lit_if(self.cycle.contains(&transition))))
            .panel();
        self.fact_scene(narration, picture, Fact::Size, context)
    }

    fn growth(&self, _: usize, context: &Context) -> Scene {
        let lang = context.lang;
        let quoted = self.count_to_quote();
        let narration = match quoted {
            Some((length, count)) => say!(
                lang,
                "The automaton is deterministic, so each word of ⟨L⟩ has exactly one path. By counting those paths, we find for instance that ⟨L⟩ has {words} of length {length}.",
                "L’automate étant déterministe, chaque mot de ⟨L⟩ suit un seul chemin. En comptant ces chemins, on trouve par exemple que ⟨L⟩ contient {words} de longueur {length}.",
                words = wording::count(count as usize, WORD, lang),
                length = length.to_string()
            ),
            None if self.accepted.is_empty() => say!(
                lang,
                "There is no accepting path to count: ⟨L⟩ has no word of any length.",
                "Il n’y a aucun chemin acceptant à compter : ⟨L⟩ ne contient aucun mot, quelle que soit la longueur."
            ),
            None => say!(
                lang,
                "The automaton is deterministic, so each word of ⟨L⟩ has exactly one path. To count the words of a length, we count the accepting paths of that length.",
                "L’automate étant déterministe, chaque mot de ⟨L⟩ suit un seul chemin. Pour compter les mots d’une longueur donnée, on compte les chemins acceptants de cette longueur."
            ),
        };
        let picture =
            Picture::of(&self.figure, context).panel().map(|panel| panel.titled(AUTOMATON.of(context.lang).into()));
        let facts = self.facts_up_to(Fact::Size, context).printed_if(true);
        scene(narration, [picture], [Some(facts), Some(self.counts_table(quoted.map(|(length, _)| length), context))])
    }

    fn fact_scene(&self, narration: Text, picture: Option<Panel>, fact: Fact, context: &Context) -> Scene {
        let picture = main_panel(picture, AUTOMATON, context.lang);
        scene(narration, [picture], [Some(self.facts_up_to(fact, context).in_role(Role::Main))])
    }

    fn counts_table(&self, quoted_length: Option<usize>, context: &Context) -> Panel {
        let lang = context.lang;
        let row = |index: usize| {
            let length = self.counts.len() - LENGTHS_COUNTED + index;
            let cells = vec![Cell::new(Text::math(length.to_string())), Cell::new(written_count(self.counts[length]))];
            Row::new(cells).lit_if(Some(length) == quoted_length)
        };
        let header = vec![say!(lang, "length", "longueur"), say!(lang, "words", "mots")];
        Panel::table(header, worksheet::rows(context, 1, LENGTHS_COUNTED, None, row))
            .titled(say!(lang, "Counting", "Dénombrement"))
            .in_role(Role::Main)
            .printed_if(true)
    }

    /// Returns the greatest length that has some words but not too many to quote, and their number.
    fn count_to_quote(&self) -> Option<(usize, u64)> {
        for (length, &count) in self.counts.iter().enumerate().rev() {
            if let Some(count @ 1..QUOTED_COUNT_BOUND) = count {
                return Some((length, count));
            }
        }
        None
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
        let facts = [Fact::AcceptedWords, Fact::RejectedWords, Fact::Size];
        let lines = facts[..=last as usize].iter().map(|&fact| self.fact_line(fact, context)).collect();
        Panel::lines(lines).titled(say!(context.lang, "Language", "Langage"))
    }

    fn fact_line(&self, fact: Fact, context: &Context) -> Line {
        let lang = context.lang;
        Line::new(match fact {
            Fact::AcceptedWords => formula!("L = {words}", words = self.word_set(&self.accepted, context)),
            Fact::RejectedWords => formula!("Σ* ∖ L = {words}", words = self.word_set(&self.rejected, context)),
            Fact::Size if self.cycle.is_empty() => say!(lang, "⟨L⟩ is finite", "⟨L⟩ est fini"),
            Fact::Size => say!(lang, "⟨L⟩ is infinite", "⟨L⟩ est infini"),
        })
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
