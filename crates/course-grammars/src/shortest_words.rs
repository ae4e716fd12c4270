//! The shortest words of a grammar. Each has a step, with its tree or its derivation, and a last step sums up.

use sagittal_core::LetterId;
use sagittal_core::grammar::{Class, Derivation, Tree, search_words, shortest_words};
use sagittal_lesson_kit::wording::{self, WORD, sentences};
use sagittal_lesson_kit::{
    About, Context, Job, Lesson, LessonResult, Operation, Outcome, Requirement, WordList, chapter, scene, worksheet,
};
use sagittal_scene::{Action, Chapter, Lang, Line, Panel, Phrase, Scene, Step, Text, say};

use crate::derivation::{DerivationTree, TreeHighlights, derivation_panel};
use crate::panels::{MAIN_LIST, grammar_reminder, lines_panel};
use crate::target_word::derived_word;
use crate::writer::{GrammarWriter, STEP, SYMBOLS_IN_A_LISTING, as_symbols};

/// This operation lists the first words of a grammar's language, the shortest first.
pub const SHORTEST_WORDS: Operation = Operation {
    name: "words",
    title: Phrase("Shortest words", "Mots les plus courts"),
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
    requires: Requirement::Grammar,
    arguments: &[],
    teach,
};

const MOST_WORDS: usize = 12;

struct ShortestWordsLesson {
    writer: GrammarWriter,
    words: Vec<DerivedWord>,
    /// The language has no other word.
    is_whole: bool,
}

struct DerivedWord {
    letters: Vec<LetterId>,
    derivation: Derivation,
    /// Only a context-free grammar has trees.
    tree: Option<Tree>,
}

fn teach(job: &Job) -> LessonResult {
    let grammar = job.grammar();
    let mut words = Vec::new();
    let is_whole = if grammar.is_context_free() {
        let shortest = shortest_words(grammar, MOST_WORDS)?;
        for tree in shortest.trees {
            words.push(DerivedWord { letters: tree.word(), derivation: tree.derivation(), tree: Some(tree) });
        }
        shortest.is_whole
    } else {
        let search = search_words(grammar, MOST_WORDS);
        for derivation in search.found {
            words.push(DerivedWord { letters: derived_word(grammar, &derivation), derivation, tree: None });
        }
        search.is_exhaustive
    };
    Ok(Box::new(ShortestWordsLesson { writer: GrammarWriter::new(grammar), words, is_whole }))
}

impl Lesson for ShortestWordsLesson {
    fn steps(&self) -> usize {
        self.words.len() + 1
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        let mut chapters = Vec::new();
        if !self.words.is_empty() {
            chapters.push(chapter(lang.pick("Words", "Mots"), 0));
        }
        chapters.push(chapter(lang.pick("Summary", "Bilan"), self.words.len()));
        chapters
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let is_end = step == self.words.len();
        let list = worksheet::panel(context, is_end, || self.list_panel(step, context));
        if is_end {
            return scene(self.tell_end(context.lang), [grammar_reminder(&self.writer, &[], context)], [list]);
        }
        let figure = worksheet::panel(context, false, || self.word_panel(&self.words[step], context));
        let narration = sentences([self.tell_rank(step, context.lang), self.tell_derivation(step, context.lang)]);
        scene(narration, [figure], [list])
    }

    fn outcome(&self) -> Outcome {
        let alphabet = self.writer.grammar.alphabet();
        let words = self.words.iter().map(|word| alphabet.spell(&word.letters)).collect();
        WordList { words, is_whole: self.is_whole }.into()
    }
}

impl ShortestWordsLesson {
    /// Lists the words up to that of this step. Each of the others is a button that goes back to its own step.
    fn list_panel(&self, step: usize, context: &Context) -> Panel {
        let lang = context.lang;
        let count = self.words.len().min(step + 1);
        let line = |index: usize| {
            let letters = &self.words[index].letters;
            let word = self.writer.highlighted(&as_symbols(letters), 0..0, SYMBOLS_IN_A_LISTING);
            let word = if index == step { word.lit() } else { word.doing(Action::Go(Step::At(index))) };
            let margin = say!(lang, "length {length}", "longueur {length}", length = letters.len().to_string());
            Line::new(word).with_margin(margin)
        };
        lines_panel(context, MAIN_LIST, count, count.checked_sub(1), &line).titled(lang.pick("Words", "Mots").into())
    }

    /// Shows how a word is derived.
    fn word_panel(&self, word: &DerivedWord, context: &Context) -> Panel {
        match &word.tree {
            Some(tree) => {
                DerivationTree::new(&self.writer.grammar, tree.clone()).whole_panel(&TreeHighlights::default(), context)
            }
            None => derivation_panel(&self.writer, &word.derivation, 0..0, context),
        }
    }

    /// Tells whether the list is sure to skip no word. Where a rule shortens, a short word may hide behind forms that
    /// are too long to search.
    fn skips_no_word(&self) -> bool {
        let grammar = &self.writer.grammar;
        self.is_whole || grammar.is_context_free() || grammar.breach(Class::NonContracting).is_none()
    }

    /// Says where a word stands among those of the language.
    fn tell_rank(&self, index: usize, lang: Lang) -> Text {
        let letters = &self.words[index].letters;
        let word = self.writer.word(letters).lit();
        let length = letters.len().to_string();
        if !self.skips_no_word() {
            say!(lang, "The search meets {word}.", "La recherche rencontre {word}.", word)
        } else if index == 0 {
            say!(
                lang,
                "No word of the language is shorter than {word}.",
                "Aucun mot du langage n’est plus court que {word}.",
                word
            )
        } else if self.words[index - 1].letters.len() == letters.len() {
            say!(
                lang,
                "{word} is another word of length {length}.",
                "{word} est un autre mot de longueur {length}.",
                word,
                length
            )
        } else {
            say!(
                lang,
                "There is no other word shorter than {word}, which has length {length}.",
                "Il n’y a pas d’autre mot plus court que {word}, de longueur {length}.",
                word,
                length
            )
        }
    }

    fn tell_derivation(&self, index: usize, lang: Lang) -> Text {
        let moves = &self.words[index].derivation.moves;
        let first = moves.first().expect("the axiom is not a word, so it takes a move to derive one");
        say!(
            lang,
            "It derives from {axiom} in {steps}, beginning with {rule}.",
            "Il dérive de {axiom} en {steps}, en commençant par {rule}.",
            axiom = self.writer.axiom(),
            steps = wording::count(moves.len(), STEP, lang),
            rule = self.writer.rule(first.rule)
        )
    }

    fn tell_end(&self, lang: Lang) -> Text {
        let words = wording::count(self.words.len(), WORD, lang);
        let axiom = self.writer.axiom();
        if self.is_whole && self.words.is_empty() {
            say!(
                lang,
                "No derivation from {axiom} ever gets rid of its non-terminals: the language is empty.",
                "Aucune dérivation issue de {axiom} n’élimine tous ses non-terminaux : le langage est vide.",
                axiom
            )
        } else if self.is_whole {
            say!(
                lang,
                "{axiom} derives no other word: the language is finite, and has {words}.",
                "Aucun autre mot ne dérive de {axiom} : le langage est fini, il compte {words}.",
                axiom,
                words
            )
        } else if !self.words.is_empty() && self.skips_no_word() {
            say!(
                lang,
                "The list stops here, after {words}. Any other word of the language is at least as long as the last one.",
                "La liste s’arrête ici, après {words}. Tout autre mot du langage est au moins aussi long que le dernier.",
                words
            )
        } else {
            say!(
                lang,
                "The search stopped with {words}. It is bounded, so the language may have others, even short ones.",
                "La recherche s’est arrêtée avec {words}. Elle est bornée : le langage peut en avoir d’autres, même courts.",
                words
            )
        }
    }
}
