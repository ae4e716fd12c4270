//! A shortest word with two trees, or how far none was found.
//!
//! Such a word gets the lesson in [`two_trees`]. Any other result takes one step.

mod two_trees;

use sagittal_core::grammar::{Ambiguity, Ll1, ambiguity};
use sagittal_lesson_kit::wording::{self, WORD, sentences};
use sagittal_lesson_kit::{
    About, Context, FINE_STEPS, Job, Lesson, LessonResult, Operation, Outcome, Requirement, Verdict, chapter, in_role,
    scene,
};
use sagittal_scene::{Chapter, Lang, Phrase, Role, Scene, Text, say};

use self::two_trees::TwoTreesLesson;
use crate::panels::grammar_reminder;
use crate::writer::GrammarWriter;

/// This operation looks for a word that has two derivation trees.
pub const AMBIGUOUS: Operation = Operation {
    name: "ambiguous",
    title: Phrase("Is it ambiguous?", "Est-elle ambiguë\u{a0}?"),
    about: About {
        definition: Phrase(
            "A grammar is ambiguous if some word has two different derivation trees or, equivalently, two different leftmost derivations.",
            "Une grammaire est ambiguë si un même mot a deux arbres de dérivation différents ou, ce qui revient au même, deux dérivations gauches différentes.",
        ),
        rule: Phrase(
            "No algorithm decides this for every grammar. We try the words from the shortest up: one with two trees proves ambiguity, but finding none usually proves nothing.",
            "Aucun algorithme ne le décide pour toutes les grammaires. On essaie les mots par longueur croissante : un seul mot à deux arbres prouve l’ambiguïté, mais ne pas en trouver ne prouve rien, en général.",
        ),
    },
    requires: Requirement::ContextFree,
    arguments: &[FINE_STEPS.argument],
    teach,
};

struct NoWitnessLesson {
    writer: GrammarWriter,
    reason: NoWitness,
}

/// This is the reason why no word with two trees is shown.
#[derive(Clone, Copy)]
enum NoWitness {
    /// The grammar is LL(1), so there was no need to search.
    Ll1,
    /// The language has only this many words, and each has one tree.
    Finite { words: usize },
    /// The search stopped at this length, after this many words.
    NoneUpTo { length: usize, words: usize },
}

fn teach(job: &Job) -> LessonResult {
    let grammar = job.grammar();
    let writer = GrammarWriter::new(grammar);
    let reason = if Ll1::of(grammar).is_ok_and(|table| table.conflicts().is_empty()) {
        NoWitness::Ll1
    } else {
        match ambiguity(grammar)? {
            Ambiguity::Found(trees) => return Ok(Box::new(TwoTreesLesson::new(job, writer, *trees))),
            Ambiguity::Never { words } => NoWitness::Finite { words },
            Ambiguity::NoneUpTo { length, words } => NoWitness::NoneUpTo { length, words },
        }
    };
    Ok(Box::new(NoWitnessLesson { writer, reason }))
}

impl Lesson for NoWitnessLesson {
    fn steps(&self) -> usize {
        1
    }

    fn chapters(&self, _lang: Lang) -> Vec<Chapter> {
        vec![chapter("Verdict", 0)]
    }

    fn scene(&self, _step: usize, context: &Context) -> Scene {
        let rules = in_role(grammar_reminder(&self.writer, &[], context), Role::Main);
        scene(self.tell(context), [rules], [])
    }

    fn outcome(&self) -> Outcome {
        let holds = match self.reason {
            NoWitness::Ll1 | NoWitness::Finite { .. } => Some(false),
            NoWitness::NoneUpTo { .. } => None,
        };
        Verdict { holds, witness: None }.into()
    }
}

impl NoWitnessLesson {
    fn tell(&self, context: &Context) -> Text {
        let lang = context.lang;
        match self.reason {
            NoWitness::Ll1 => {
                let verdict = say!(
                    lang,
                    "This grammar is not ambiguous, because it is LL(1): the next terminal always determines the rule to apply, so no word has two leftmost derivations.",
                    "Cette grammaire n’est pas ambiguë, car elle est LL(1) : le prochain terminal impose toujours la règle à appliquer, donc aucun mot n’a deux dérivations gauches."
                );
                sentences([verdict, context.offer_instead("ll1")])
            }
            NoWitness::Finite { words } => say!(
                lang,
                "This grammar is not ambiguous: its language is finite ({words}), so we tried every word, and none has two derivation trees.",
                "Cette grammaire n’est pas ambiguë : son langage est fini ({words}), on a donc pu l’examiner en entier, et aucun mot n’a deux arbres de dérivation.",
                words = wording::count(words, WORD, lang)
            ),
            NoWitness::NoneUpTo { length, words } => say!(
                lang,
                "We cannot conclude. No word of length {length} or less has two trees ({words} tried), but a longer one might: ambiguity is undecidable in general.",
                "On ne peut pas conclure. Jusqu’à la longueur {length} ({words}), aucun mot n’a deux arbres, mais un mot plus long pourrait en avoir deux : l’ambiguïté est indécidable en général.",
                length = lang.number(length),
                words = wording::count(words, WORD, lang)
            ),
        }
    }
}
