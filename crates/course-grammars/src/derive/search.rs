//! The derivation of a word in a grammar of type 0 or 1, when a bounded search finds one.
//!
//! Step 0 sets the task, each later step applies one rule, and the last gives the verdict. If nothing is found, a
//! single step says whether that proves anything.

use sagittal_core::grammar::{Class, Derivation, search_word};
use sagittal_lesson_kit::{Context, Lesson, Outcome, chapter, scene, wording, worksheet};
use sagittal_scene::{Chapter, Lang, Scene, Text, say};

use crate::derivation::derivation_so_far;
use crate::panels::grammar_reminder;
use crate::target_word::{TargetWord, UnknownLetter};
use crate::writer::{GrammarWriter, STEP, SYMBOLS_IN_A_SENTENCE};

pub(super) struct SearchLesson {
    writer: GrammarWriter,
    target: TargetWord,
    result: Result<Derivation, NotFound>,
}

/// This is the reason why the search gave no derivation.
#[derive(Clone, Copy)]
enum NotFound {
    /// There was no need to search.
    UnknownLetter(UnknownLetter),
    /// Every form that could lead to the word was tried.
    Exhausted { explored: usize },
    /// The search reached its bound, which proves nothing.
    GaveUp { explored: usize },
}

impl SearchLesson {
    pub(super) fn new(writer: GrammarWriter, target: TargetWord) -> SearchLesson {
        let result = find_derivation(&writer, &target);
        SearchLesson { writer, target, result }
    }
}

fn find_derivation(writer: &GrammarWriter, target: &TargetWord) -> Result<Derivation, NotFound> {
    let word = target.terminals().map_err(NotFound::UnknownLetter)?;
    let search = search_word(&writer.grammar, &word);
    match search.found.into_iter().next() {
        Some(derivation) => Ok(derivation),
        None if search.is_exhaustive => Err(NotFound::Exhausted { explored: search.explored }),
        None => Err(NotFound::GaveUp { explored: search.explored }),
    }
}

impl Lesson for SearchLesson {
    fn steps(&self) -> usize {
        match &self.result {
            Ok(derivation) => derivation.moves.len() + 2,
            Err(_) => 1,
        }
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        let mut chapters = Vec::new();
        if self.result.is_ok() {
            chapters.push(chapter(lang.pick("Derivation", "Dérivation"), 0));
        }
        chapters.push(chapter("Verdict", self.steps() - 1));
        chapters
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let writer = &self.writer;
        let lang = context.lang;
        let tape = Some(self.target.tape(writer, 0..0, lang));
        let derivation = match &self.result {
            Ok(derivation) => derivation,
            Err(reason) => {
                return scene(self.tell_failure(*reason, lang), [grammar_reminder(writer, &[], context)], [tape]);
            }
        };

        let is_end = step + 1 == self.steps();
        let (narration, lit_rule) = if step == 0 {
            (self.tell_start(lang), None)
        } else if is_end {
            (self.tell_success(derivation, lang), None)
        } else {
            (self.tell_move(derivation, step - 1, lang), Some(derivation.moves[step - 1].rule))
        };
        let lines = worksheet::panel(context, is_end, || {
            derivation_so_far(writer, derivation, step, context).titled(Text::default())
        });
        scene(narration, [lines], [tape, grammar_reminder(writer, lit_rule.as_slice(), context)])
    }

    fn outcome(&self) -> Outcome {
        self.target.verdict(match self.result {
            Ok(_) => Some(true),
            Err(NotFound::UnknownLetter(_) | NotFound::Exhausted { .. }) => Some(false),
            Err(NotFound::GaveUp { .. }) => None,
        })
    }
}

impl SearchLesson {
    fn tell_start(&self, lang: Lang) -> Text {
        say!(
            lang,
            "A left side has several symbols here, so there is no tree. To derive {word}, we search through the strings that {axiom} derives, the shortest first.",
            "Un membre gauche a ici plusieurs symboles : il n’y a donc pas d’arbre. Pour dériver {word}, on explore les chaînes issues de {axiom}, les plus courtes d’abord.",
            word = self.target.text(&self.writer),
            axiom = self.writer.axiom()
        )
    }

    fn tell_move(&self, derivation: &Derivation, index: usize, lang: Lang) -> Text {
        let writer = &self.writer;
        let applied = derivation.moves[index];
        let form = derivation.form(&writer.grammar, index);
        let left_side = applied.at..applied.at + writer.grammar.rules()[applied.rule].left.len();
        say!(
            lang,
            "The string {before} holds the left side of {rule}. We replace it with {right}, and the rest stays as it is.",
            "La chaîne {before} contient le membre gauche de {rule}. On le remplace par {right} ; le reste ne change pas.",
            before = writer.highlighted(&form, left_side, SYMBOLS_IN_A_SENTENCE),
            rule = writer.rule(applied.rule),
            right = writer.right_side(applied.rule)
        )
    }

    fn tell_success(&self, derivation: &Derivation, lang: Lang) -> Text {
        say!(
            lang,
            "Only terminals are left: {axiom} derives {word} in {steps}, so the word is in the language.",
            "Il ne reste que des terminaux : {word} dérive de {axiom} en {steps} et appartient donc au langage.",
            axiom = self.writer.axiom(),
            word = self.target.text(&self.writer).lit(),
            steps = wording::count(derivation.moves.len(), STEP, lang)
        )
    }

    fn tell_failure(&self, reason: NotFound, lang: Lang) -> Text {
        let word = self.target.text(&self.writer);
        let never_shortens = self.writer.grammar.breach(Class::NonContracting).is_none();
        match reason {
            NotFound::UnknownLetter(letter) => self.target.tell_unknown_letter(letter, lang),
            NotFound::Exhausted { explored } if never_shortens => say!(
                lang,
                "No rule shortens, so only strings no longer than {word} could lead to it. All were tried ({count}), and none does: the word is not in the language.",
                "Aucune règle ne raccourcit : seules des chaînes pas plus longues que {word} peuvent y mener. Toutes ont été essayées ({count}), en vain : le mot n’est pas dans le langage.",
                word,
                count = lang.number(explored)
            ),
            NotFound::Exhausted { explored } => say!(
                lang,
                "Every string that could lead to {word} was tried ({count}), and none does: the word is not in the language.",
                "Toutes les chaînes qui pouvaient mener à {word} ont été essayées ({count}), en vain : le mot n’est pas dans le langage.",
                word,
                count = lang.number(explored)
            ),
            NotFound::GaveUp { explored } => say!(
                lang,
                "Undecided: the search stopped after {count} strings without meeting {word}. That is not a “no”, since a longer search might find it.",
                "Indécis : la recherche s’est arrêtée après {count} chaînes sans rencontrer {word}. Ce n’est pas un « non » : une recherche plus longue pourrait aboutir.",
                word,
                count = lang.number(explored)
            ),
        }
    }
}
