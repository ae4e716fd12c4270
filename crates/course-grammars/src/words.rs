//! The shortest words of a grammar, each with its derivation.

use sagittal_core::LetterId;
use sagittal_core::grammar::{Class, Derivation, Symbol, Tree, search_words, shortest_words};
use sagittal_lesson_kit::wording::{self, WORD, sentences};
use sagittal_lesson_kit::{
    About, Context, Job, Lesson, LessonResult, Operation, Outcome, Requirement, WordList, chapter, worksheet,
};
use sagittal_scene::{Action, Chapter, Lang, Line, Phrase, Scene, Step, Text, say};

use crate::growth::{Growth, derivation_lines};
use crate::word::spelt;
use crate::writing::{ON_A_LINE, Pen, STEP, lines, listing, panels};

/// This is the operation `words`.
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

struct WordsLesson {
    pen: Pen,
    /// Only a context-free grammar has trees.
    words: Vec<(Vec<LetterId>, Derivation, Option<Tree>)>,
    is_whole: bool,
}

fn teach(job: &Job) -> LessonResult {
    let grammar = job.grammar();
    let (words, is_whole) = if grammar.is_context_free() {
        let found = shortest_words(grammar, MOST_WORDS)?;
        (found.trees.into_iter().map(|tree| (tree.word(), tree.derivation(), Some(tree))).collect(), found.is_whole)
    } else {
        let search = search_words(grammar, MOST_WORDS);
        let word = |found: &Derivation| found.form(grammar, usize::MAX).iter().filter_map(|it| it.terminal()).collect();
        (search.found.into_iter().map(|found| (word(&found), found, None)).collect(), search.is_exhaustive)
    };
    Ok(Box::new(WordsLesson { pen: Pen::new(grammar), words, is_whole }))
}

impl Lesson for WordsLesson {
    fn steps(&self) -> usize {
        self.words.len() + 1
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        let words = (!self.words.is_empty()).then(|| chapter(lang.pick("Words", "Mots"), 0));
        words.into_iter().chain([chapter(lang.pick("Summary", "Bilan"), self.words.len())]).collect()
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let (pen, lang, count) = (&self.pen, context.lang, self.words.len().min(step + 1));
        let line = |index: usize| {
            let word: Vec<_> = self.words[index].0.iter().copied().map(Symbol::Terminal).collect();
            let text = pen.marked(&word, 0..0, 2 * ON_A_LINE);
            let length = say!(lang, "length {n}", "longueur {n}", n = word.len().to_string());
            Line::new(if index == step { text.lit() } else { text.doing(Action::Go(Step::At(index))) })
                .with_margin(length)
        };
        let list = worksheet::panel(context, step == self.words.len(), || {
            listing(lines(context, 1, count, count.checked_sub(1), &line)).titled(lang.pick("Words", "Mots").into())
        });
        let Some((_, derivation, tree)) = self.words.get(step) else {
            return Scene::new(self.tell_end(lang), panels([pen.rules(context, &[])]), panels([list]));
        };
        let figure = worksheet::panel(context, false, || match tree {
            Some(tree) => Growth::new(pen, tree.clone()).whole(context),
            None => derivation_lines(pen, context, derivation, usize::MAX, 0..0),
        });
        Scene::new(self.tell(step, lang), panels([figure]), panels([list]))
    }

    fn outcome(&self) -> Outcome {
        let words = self.words.iter().map(|(word, ..)| spelt(&self.pen.grammar, word)).collect();
        WordList { words, is_whole: self.is_whole }.into()
    }
}

impl WordsLesson {
    /// Where a rule shortens, a short word may hide behind strings too long to search.
    fn is_in_order(&self) -> bool {
        let grammar = &self.pen.grammar;
        self.is_whole || grammar.is_context_free() || grammar.breach(Class::NonContracting).is_none()
    }

    fn tell(&self, step: usize, lang: Lang) -> Text {
        let (letters, derivation, _) = &self.words[step];
        let (word, n) = (self.pen.word(letters).lit(), letters.len().to_string());
        let rank = match step.checked_sub(1).map(|before| self.words[before].0.len()) {
            _ if !self.is_in_order() => say!(lang, "The search meets {word}.", "La recherche rencontre {word}.", word),
            None => say!(
                lang,
                "No word of the language is shorter than {word}.",
                "Aucun mot du langage n’est plus court que {word}.",
                word
            ),
            Some(before) if before == letters.len() => {
                say!(lang, "{word} is another word of length {n}.", "{word} est un autre mot de longueur {n}.", word, n)
            }
            Some(_) => say!(
                lang,
                "There is no other word shorter than {word}, which has length {n}.",
                "Il n’y a pas d’autre mot plus court que {word}, de longueur {n}.",
                word,
                n
            ),
        };
        let how = say!(
            lang,
            "It derives from {axiom} in {steps}, beginning with {rule}.",
            "Il dérive de {axiom} en {steps}, en commençant par {rule}.",
            axiom = self.pen.axiom(),
            steps = wording::count(derivation.moves.len(), STEP, lang),
            rule = derivation.moves.first().map(|first| self.pen.rule(first.rule)).unwrap_or_default()
        );
        sentences([rank, how])
    }

    fn tell_end(&self, lang: Lang) -> Text {
        let (words, axiom) = (wording::count(self.words.len(), WORD, lang), self.pen.axiom());
        match (self.is_whole, self.words.is_empty()) {
            (true, true) => say!(
                lang,
                "No derivation from {axiom} ever gets rid of its non-terminals: the language is empty.",
                "Aucune dérivation issue de {axiom} n’élimine tous ses non-terminaux : le langage est vide.",
                axiom
            ),
            (true, false) => say!(
                lang,
                "{axiom} derives no other word: the language is finite, and has {words}.",
                "Aucun autre mot ne dérive de {axiom} : le langage est fini, il compte {words}.",
                axiom,
                words
            ),
            (false, false) if self.is_in_order() => say!(
                lang,
                "The list stops here, after {words}. Any other word of the language is at least as long as the last one.",
                "La liste s’arrête ici, après {words}. Tout autre mot du langage est au moins aussi long que le dernier.",
                words
            ),
            _ => say!(
                lang,
                "The search stopped with {words}. It is bounded, so the language may have others, even short ones.",
                "La recherche s’est arrêtée avec {words}. Elle est bornée : le langage peut en avoir d’autres, même courts.",
                words
            ),
        }
    }
}
