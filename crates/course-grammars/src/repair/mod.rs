//! Removing useless symbols, removing left recursion and factoring: one lesson, which rewrites a grammar to three ends.
//!
//! Step 0 says what the trouble is, step n makes the nth change, and the last step shows the result. If there is no
//! change to show, that is the only step. With `detail=rules`, a change takes a step for each of its [`Phase`]s.

mod board;
mod cards;
mod marking;
mod narration;
mod rewritings;

use sagittal_core::grammar::{
    Change, Repair, Shortest, Symbol, VariableId, clean, left_factor, left_recursive, remove_left_recursion,
};
use sagittal_lesson_kit::{
    About, Context, FINE_STEPS, Job, Lesson, LessonResult, Operation, Outcome, Pace, RESULT, Requirement, chapter,
    scene, worksheet,
};
use sagittal_scene::{Chapter, Lang, Phrase, Role, Scene, Switch, Text, say};

use crate::panels::grammar_panel;
use crate::writer::GrammarWriter;

/// This operation removes the non-terminals that derive no word, and then those that the axiom does not lead to.
pub const CLEAN: Operation = Operation {
    name: "clean",
    title: Phrase("Remove useless symbols", "Supprimer les symboles inutiles"),
    about: About {
        definition: Phrase(
            "A non-terminal ⟨A⟩ is productive if ⟨A ⇒* u⟩ for some word ⟨u⟩ of terminals. It is reachable if ⟨S ⇒* αAβ⟩, where ⟨S⟩ is the start symbol.",
            "Un non-terminal ⟨A⟩ est productif si ⟨A ⇒* u⟩ pour un mot ⟨u⟩ formé de terminaux. Il est accessible si ⟨S ⇒* αAβ⟩, où ⟨S⟩ est l’axiome.",
        ),
        rule: Phrase(
            "Remove the unproductive non-terminals, then the unreachable ones. The order matters: removing a rule can make other non-terminals unreachable.",
            "On supprime les non-terminaux improductifs, puis les inaccessibles. L’ordre compte : supprimer une règle peut rendre d’autres non-terminaux inaccessibles.",
        ),
    },
    requires: Requirement::ContextFree,
    arguments: &[FINE_STEPS.argument],
    teach: teach_clean,
};

/// This operation rewrites a grammar so that no non-terminal derives a string that begins with itself.
pub const REMOVE_LEFT_RECURSION: Operation = Operation {
    name: "remove-left-recursion",
    title: Phrase("Remove left recursion", "Éliminer la récursivité gauche"),
    about: About {
        definition: Phrase(
            "A non-terminal ⟨A⟩ is left-recursive if ⟨A ⇒⁺ Aα⟩. A top-down parser would then expand ⟨A⟩ for ever without reading anything.",
            "Un non-terminal ⟨A⟩ est récursif à gauche si ⟨A ⇒⁺ Aα⟩. Une analyse descendante développerait alors ⟨A⟩ sans fin, sans rien lire.",
        ),
        rule: Phrase(
            "⟨A → Aα | β⟩ becomes ⟨A → βA′⟩ and ⟨A′ → αA′ | ε⟩: either way, ⟨A⟩ produces ⟨β⟩ followed by any number of ⟨α⟩. Indirect recursion is first made direct by substitution.",
            "⟨A → Aα | β⟩ devient ⟨A → βA′⟩ et ⟨A′ → αA′ | ε⟩ : dans les deux cas, ⟨A⟩ produit ⟨β⟩ suivi d’un nombre quelconque de ⟨α⟩. Une récursivité indirecte est d’abord rendue directe par substitution.",
        ),
    },
    requires: Requirement::ContextFree,
    arguments: &[FINE_STEPS.argument],
    teach: teach_left_recursion,
};

/// This operation rewrites a grammar so that no two rules of a non-terminal begin with the same symbol.
pub const LEFT_FACTOR: Operation = Operation {
    name: "left-factor",
    title: Phrase("Left factoring", "Factoriser à gauche"),
    about: About {
        definition: Phrase(
            "When two rules of a non-terminal begin with the same prefix, a parser cannot choose between them from the next terminal alone.",
            "Quand deux règles d’un non-terminal commencent par le même préfixe, le prochain terminal ne suffit pas à choisir entre elles.",
        ),
        rule: Phrase(
            "⟨A → αβ₁ | αβ₂⟩ becomes ⟨A → αA′⟩ and ⟨A′ → β₁ | β₂⟩: the choice is put off until ⟨α⟩ has been read.",
            "⟨A → αβ₁ | αβ₂⟩ devient ⟨A → αA′⟩ et ⟨A′ → β₁ | β₂⟩ : le choix est reporté après la lecture de ⟨α⟩.",
        ),
    },
    requires: Requirement::ContextFree,
    arguments: &[FINE_STEPS.argument],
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
    /// This tells which non-terminals of the source are nullable.
    shortest: Shortest,
    /// These non-terminals of the source are left-recursive, if the lesson is about that.
    recursive: Vec<VariableId>,
    pace: Pace,
}

/// A phase is how much of a change a step shows.
#[derive(Clone, Copy, PartialEq)]
enum Phase {
    /// The change is shown at once.
    Whole,
    /// The rules that are about to change are pointed out.
    Spot,
    /// They are rewritten.
    Rewrite,
    /// The new non-terminal that they now use gets its own rules.
    Define,
}

/// A change that is cut into steps goes through these phases, or through the first two.
const PHASES: [Phase; 3] = [Phase::Spot, Phase::Rewrite, Phase::Define];

/// This is the change that a step makes.
#[derive(Clone, Copy)]
struct StepChange<'a> {
    change: &'a Change,
    /// The rules of these non-terminals are rewritten.
    touched: &'a [VariableId],
    /// So many changes were made before this one.
    index: usize,
    phase: Phase,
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
    let shortest = Shortest::of(job.grammar());
    let recursive = if kind == RepairKind::LeftRecursion { left_recursive(job.grammar()).concat() } else { Vec::new() };
    let changes = repair.changes().len();
    let coarse_steps = if changes == 0 { 1 } else { changes + 2 };
    let parts = |step: usize| {
        if (1..=changes).contains(&step) { phase_count(&repair, step - 1, &shortest) } else { 1 }
    };
    let pace = Pace::new(job, &mut (0..coarse_steps).map(parts));
    Ok(Box::new(RepairLesson { kind, repair, source, symbols, shortest, recursive, pace }))
}

/// Returns the number of ideas that a change holds.
fn phase_count(repair: &Repair, index: usize, shortest: &Shortest) -> usize {
    let (change, touched) = &repair.changes()[index];
    match change {
        Change::Unroll(..) | Change::Factor(..) => PHASES.len(),
        Change::Productive(_) | Change::Reached(..) | Change::NewAxiom(_) | Change::DropLoop(_) => 1,
        Change::DropUnproductive(_) | Change::DropUnreachable(_) | Change::DropEpsilon(_) if touched.is_empty() => 1,
        Change::DropEpsilon(variable) if nullable_in(repair.alternatives(*variable, index), shortest).is_empty() => 1,
        Change::DropUnproductive(_)
        | Change::DropUnreachable(_)
        | Change::DropEpsilon(_)
        | Change::MergeCycle(_)
        | Change::Substitute(..) => 2,
    }
}

/// Returns the nullable non-terminals that occur in some right sides, each once.
fn nullable_in(rights: &[Vec<Symbol>], shortest: &Shortest) -> Vec<VariableId> {
    let mut nullable = Vec::new();
    for &symbol in rights.iter().flatten() {
        if let Some(variable) = symbol.variable()
            && shortest.is_nullable(symbol)
            && !nullable.contains(&variable)
        {
            nullable.push(variable);
        }
    }
    nullable
}

impl Lesson for RepairLesson {
    fn steps(&self) -> usize {
        self.pace.steps()
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        let mut chapters: Vec<Chapter> = Vec::new();
        for (index, (change, _)) in self.repair.changes().iter().enumerate() {
            let title = self.chapter_title(change).of(lang);
            if chapters.last().is_none_or(|last| last.title != title) {
                // The first chapter takes in the opening step too.
                let first_step = if index == 0 { 0 } else { self.pace.first_step_of(index + 1) };
                chapters.push(chapter(title, first_step));
            }
        }
        chapters.push(chapter(RESULT.of(lang), self.steps() - 1));
        chapters
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let lang = context.lang;
        let given = |role: Role| {
            let title = lang.pick("As given", "Au départ");
            worksheet::panel(context, false, || {
                grammar_panel(&self.source, &[], context).titled(title.into()).in_role(role)
            })
        };
        if step + 1 == self.steps() {
            let result = worksheet::panel(context, true, || self.result_board(context));
            let compared = if self.is_unchanged() { None } else { given(Role::Support) };
            return scene(self.tell_end(context), [], [compared, result]);
        }
        let Some(made) = self.change_at(step) else {
            let board = worksheet::panel(context, false, || self.opening_board(context));
            let card = worksheet::panel(context, false, || cards::main_card(self.kind, lang));
            return scene(self.tell_start(lang), [], [board, card, given(Role::Reference)]);
        };
        let board = worksheet::panel(context, false, || self.change_board(made, context));
        let card = worksheet::panel(context, false, || cards::card(made.change, lang));
        scene(self.tell_change(made, lang), [], [board, card, given(Role::Reference)]).on_topic(self.topic(made, lang))
    }

    fn outcome(&self) -> Outcome {
        Outcome::Grammar(self.repair.result().clone())
    }

    fn switches(&self, step: usize, lang: Lang) -> Vec<Switch> {
        self.pace.switches(step, lang)
    }
}

impl RepairLesson {
    fn is_unchanged(&self) -> bool {
        self.repair.changes().iter().all(|(_, touched)| touched.is_empty())
    }

    /// Returns the change that a step makes. The first step and the last make none.
    fn change_at(&self, step: usize) -> Option<StepChange<'_>> {
        let moment = self.pace.moment(step);
        let index = moment.coarse.checked_sub(1)?;
        let (change, touched) = self.repair.changes().get(index)?;
        let phase = moment.part.filter(|_| self.pace.is_cut(moment.coarse)).map_or(Phase::Whole, |part| PHASES[part]);
        Some(StepChange { change, touched, index, phase })
    }

    fn rights_before(&self, variable: VariableId, made: StepChange) -> &[Vec<Symbol>] {
        self.repair.alternatives(variable, made.index)
    }

    fn rights_after(&self, variable: VariableId, made: StepChange) -> &[Vec<Symbol>] {
        self.repair.alternatives(variable, made.index + 1)
    }

    /// Names the non-terminal whose rules a change rewrites. Cleaning is better told by its chapters.
    fn topic(&self, made: StepChange, lang: Lang) -> Text {
        match made.touched.first() {
            Some(&variable) if self.kind != RepairKind::Clean => {
                say!(lang, "rules of {head}", "règles de {head}", head = self.symbols.variable(variable))
            }
            Some(_) | None => Text::default(),
        }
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
