//! The derivation of a word in a grammar of type 0 or 1, when a bounded search finds one.
//!
//! Step 0 sets the task, each later step applies one rule, and the last gives the verdict. If nothing is found, a
//! single step says whether that proves anything.

use sagittal_core::grammar::{Class, Derivation, search_word};
use sagittal_lesson_kit::{Context, Lesson, Outcome, chapter, scene, worksheet};
use sagittal_scene::{Chapter, Lang, Role, Scene, Text, say};

use crate::classify::tolerated_rule;
use crate::derivation::{derivation_so_far, rewritten_by, tell_derived};
use crate::marks::{Mark, Marks};
use crate::panels::grammar_reminder;
use crate::target_word::{TargetWord, UnknownLetter};
use crate::writer::{GrammarWriter, SYMBOLS_IN_A_SENTENCE};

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
        let word = self.target.reminder(writer, 0..0, lang);
        let derivation = match &self.result {
            Ok(derivation) => derivation,
            Err(reason) => {
                let rules = grammar_reminder(writer, &[], context).map(|panel| panel.noting(word).in_role(Role::Main));
                return scene(self.tell_failure(*reason, lang), [rules], []);
            }
        };

        let is_end = step + 1 == self.steps();
        let (narration, lit_rule) = if step == 0 {
            (self.tell_start(lang), None)
        } else if is_end {
            (tell_derived(writer, self.target.text(writer), derivation.moves.len(), lang), None)
        } else {
            (self.tell_move(derivation, step - 1, lang), Some(derivation.moves[step - 1].rule))
        };
        let lines = worksheet::panel(context, is_end, || {
            derivation_so_far(writer, derivation, step, context).noting(word).in_role(Role::Main)
        });
        scene(narration, [lines], [grammar_reminder(writer, lit_rule.as_slice(), context)])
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
            "Is {word} in the language? The grammar is not context-free, so there is no tree: we search for a derivation from {axiom}, trying the shortest strings first.",
            "Le mot {word} est-il dans le langage ? La grammaire n’étant pas algébrique, il n’y a pas d’arbre : on cherche une dérivation issue de {axiom}, en commençant par les chaînes courtes.",
            word = self.target.text(&self.writer),
            axiom = self.writer.axiom()
        )
    }

    fn tell_move(&self, derivation: &Derivation, index: usize, lang: Lang) -> Text {
        let writer = &self.writer;
        let applied = derivation.moves[index];
        let form = derivation.form(&writer.grammar, index);
        let left_side = Marks::of(Mark::Underlined, rewritten_by(&writer.grammar, applied));
        say!(
            lang,
            "In {before}, we find the left side of the rule {rule}. We replace it with {right}, and leave the rest as it is.",
            "Dans {before}, on reconnaît le membre gauche de la règle {rule}. On le remplace par {right}, sans toucher au reste.",
            before = writer.marked(&form, &left_side, applied.at, SYMBOLS_IN_A_SENTENCE),
            rule = writer.rule(applied.rule),
            right = writer.right_side(applied.rule).lit()
        )
    }

    fn tell_failure(&self, reason: NotFound, lang: Lang) -> Text {
        let word = self.target.text(&self.writer);
        let never_shortens = self.writer.grammar.breach(Class::NonContracting).is_none();
        match reason {
            NotFound::UnknownLetter(letter) => self.target.tell_unknown_letter(letter, lang),
            NotFound::Exhausted { explored } if never_shortens => say!(
                lang,
                "No rule shortens a string{exception}, so we need only derive the strings no longer than {word}. We found them all ({count}), and it is not among them: this word is not in the language.",
                "Aucune règle ne raccourcit la chaîne{exception} : il suffit de dériver celles qui ne dépassent pas la longueur de {word}. On les a toutes ({count}), et ce mot n’y figure pas : il n’est pas dans le langage.",
                exception = tolerated_rule(&self.writer, lang),
                word,
                count = lang.number(explored)
            ),
            NotFound::Exhausted { explored } => say!(
                lang,
                "We tried every string that could lead to {word} ({count} in all), and none does: this word is not in the language.",
                "On a essayé toutes les chaînes qui pouvaient mener à {word} ({count} en tout), sans succès : ce mot n’appartient pas au langage.",
                word,
                count = lang.number(explored)
            ),
            NotFound::GaveUp { explored } => say!(
                lang,
                "We cannot conclude: the search stopped after {count} strings without finding {word}. A longer search might still find it.",
                "On ne peut pas conclure : la recherche s’est arrêtée après {count} chaînes sans trouver {word}. Une recherche plus longue pourrait encore aboutir.",
                word,
                count = lang.number(explored)
            ),
        }
    }
}
