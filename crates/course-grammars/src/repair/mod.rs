//! Removing useless symbols, removing left recursion and factoring: one lesson, which rewrites a grammar to three ends.
//!
//! Step 0 says what the trouble is, step n shows the grammar after n changes, and the last step shows the result. If
//! there is no change to show, that is the only step.

mod narration;
mod worksheet;

use sagittal_core::grammar::{Change, Repair, VariableId, clean, left_factor, remove_left_recursion};
use sagittal_lesson_kit::{
    About, Context, Job, Lesson, LessonResult, Operation, Outcome, RESULT, Requirement, chapter, scene,
};
use sagittal_scene::{Chapter, Lang, Phrase, Scene};

use crate::writer::GrammarWriter;

/// This operation removes the non-terminals that derive no word, and then those that the axiom does not lead to.
pub const CLEAN: Operation = Operation {
    name: "clean",
    title: Phrase("Remove useless symbols", "Supprimer les symboles inutiles"),
    about: About {
        definition: Phrase(
            "A symbol is useful when it derives a terminal word and the axiom leads to it.",
            "Un symbole est utile s’il dérive un mot terminal et si l’axiome y mène.",
        ),
        rule: Phrase(
            "Remove the unproductive symbols first, and then the unreachable ones.",
            "On supprime d’abord les symboles improductifs, puis les inaccessibles.",
        ),
    },
    requires: Requirement::ContextFree,
    arguments: &[],
    teach: teach_clean,
};

/// This operation rewrites a grammar so that no non-terminal derives a string that begins with itself.
pub const REMOVE_LEFT_RECURSION: Operation = Operation {
    name: "remove-left-recursion",
    title: Phrase("Remove left recursion", "Éliminer la récursivité gauche"),
    about: About {
        definition: Phrase(
            "X is left-recursive when it derives a string that begins with X.",
            "X est récursif à gauche quand il dérive une chaîne qui commence par X.",
        ),
        rule: Phrase(
            "X → Xα | β becomes X → βX′ and X′ → αX′ | ε. Substitution first makes indirect recursion direct.",
            "X → Xα | β devient X → βX′ et X′ → αX′ | ε. Des substitutions rendent d’abord directe une récursivité indirecte.",
        ),
    },
    requires: Requirement::ContextFree,
    arguments: &[],
    teach: teach_left_recursion,
};

/// This operation rewrites a grammar so that no two rules of a non-terminal begin with the same symbol.
pub const LEFT_FACTOR: Operation = Operation {
    name: "left-factor",
    title: Phrase("Factor on the left", "Factoriser à gauche"),
    about: About {
        definition: Phrase(
            "Two rules that begin alike cannot be told apart by one letter.",
            "Une seule lettre ne départage pas deux règles qui commencent pareil.",
        ),
        rule: Phrase("X → αβ | αγ becomes X → αX′ and X′ → β | γ.", "X → αβ | αγ devient X → αX′ et X′ → β | γ."),
    },
    requires: Requirement::ContextFree,
    arguments: &[],
    teach: teach_left_factor,
};

#[derive(Clone, Copy, PartialEq)]
enum RepairKind {
    Clean,
    LeftRecursion,
    LeftFactor,
}

struct RepairLesson {
    kind: RepairKind,
    repair: Repair,
    /// This writer has the grammar that was given, to whose rules the changes refer.
    source: GrammarWriter,
    /// This writer has no rule, but it knows the non-terminals of every step.
    symbols: GrammarWriter,
}

/// This is the change that a step makes.
#[derive(Clone, Copy)]
struct StepChange<'a> {
    change: &'a Change,
    /// The rules of these non-terminals are rewritten.
    touched: &'a [VariableId],
}

fn teach_clean(job: &Job) -> LessonResult {
    teach(job, RepairKind::Clean, clean(job.grammar())?)
}

fn teach_left_recursion(job: &Job) -> LessonResult {
    teach(job, RepairKind::LeftRecursion, remove_left_recursion(job.grammar())?)
}

fn teach_left_factor(job: &Job) -> LessonResult {
    teach(job, RepairKind::LeftFactor, left_factor(job.grammar())?)
}

fn teach(job: &Job, kind: RepairKind, repair: Repair) -> LessonResult {
    let source = GrammarWriter::new(job.grammar());
    let symbols = GrammarWriter::new(repair.symbols());
    Ok(Box::new(RepairLesson { kind, repair, source, symbols }))
}

impl Lesson for RepairLesson {
    fn steps(&self) -> usize {
        if self.repair.changes().is_empty() { 1 } else { self.repair.changes().len() + 2 }
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        let mut chapters: Vec<Chapter> = Vec::new();
        for (index, (change, _)) in self.repair.changes().iter().enumerate() {
            let title = self.chapter_title(change).of(lang);
            if chapters.last().is_none_or(|last| last.title != title) {
                // The first chapter takes in the opening step too.
                let first_step = if index == 0 { 0 } else { index + 1 };
                chapters.push(chapter(title, first_step));
            }
        }
        chapters.push(chapter(RESULT.of(lang), self.steps() - 1));
        chapters
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let change = self.change_at(step).map(|made| made.change);
        let narration = match change {
            Some(change) => self.tell_change(change, step, context.lang),
            None if self.is_end(step) => self.tell_end(context),
            None => self.tell_start(context.lang),
        };
        let pattern = change.and_then(|change| worksheet::pattern_panel(change, context.lang));
        scene(narration, [self.grammar_after(step, context)], [self.grammar_before(step, context), pattern])
    }

    fn outcome(&self) -> Outcome {
        Outcome::Grammar(self.repair.result().clone())
    }
}

impl RepairLesson {
    fn is_end(&self, step: usize) -> bool {
        step + 1 == self.steps()
    }

    /// Returns the change that a step makes. The first step and the last make none.
    fn change_at(&self, step: usize) -> Option<StepChange<'_>> {
        let (change, touched) = self.repair.changes().get(step.checked_sub(1)?)?;
        Some(StepChange { change, touched })
    }

    /// Returns the title of the chapter that a change is in.
    fn chapter_title(&self, change: &Change) -> Phrase {
        match self.kind {
            RepairKind::Clean => match change {
                Change::Productive(_) | Change::DropUnproductive(_) => Phrase("Productive", "Productifs"),
                Change::Reached(..)
                | Change::DropUnreachable(_)
                | Change::NewAxiom(_)
                | Change::DropEpsilon(_)
                | Change::MergeCycle(_)
                | Change::Substitute(..)
                | Change::DropLoop(_)
                | Change::Unroll(..)
                | Change::Factor(..) => Phrase("Reachable", "Accessibles"),
            },
            RepairKind::LeftRecursion => match change {
                Change::Substitute(..) | Change::DropLoop(_) | Change::Unroll(..) => {
                    Phrase("Left recursion", "Récursivité gauche")
                }
                Change::Productive(_)
                | Change::DropUnproductive(_)
                | Change::Reached(..)
                | Change::DropUnreachable(_)
                | Change::NewAxiom(_)
                | Change::DropEpsilon(_)
                | Change::MergeCycle(_)
                | Change::Factor(..) => Phrase("Preparation", "Préparation"),
            },
            RepairKind::LeftFactor => Phrase("Common prefixes", "Préfixes communs"),
        }
    }
}
