//! The way to the LL(1) table. It is one lesson in six parts, of which the first two also stand alone.
//!
//! FIRST and FOLLOW each fill a table of rounds, a cell at a time. Then there is a step for the director set of each
//! rule, one for each row of the LL(1) table, one for each conflict, and the verdict.

mod answer;
mod conflict;
mod directors;
mod first;
mod follow;
mod question;
mod rounds_table;
mod table;

use sagittal_core::grammar::VariableId;
use sagittal_lesson_kit::question::Question;
use sagittal_lesson_kit::{About, Context, Job, Lesson, LessonResult, Operation, Outcome, Requirement, chapter};
use sagittal_scene::{Chapter, Lang, Phrase, Scene};

use self::answer::SetsAnswer;
use self::rounds_table::RoundsTable;
use crate::sets::{Sets, first_name, follow_name};

/// This operation builds the LL(1) table from the FIRST, FOLLOW and director sets, and explains its conflicts.
pub const LL1: Operation = Operation {
    name: "ll1",
    title: Phrase("LL(1) table", "Table LL(1)"),
    about: About {
        definition: Phrase(
            "A grammar is LL(1) when the next letter always tells which rule to apply.",
            "Une grammaire est LL(1) quand la lettre suivante dit toujours quelle règle appliquer.",
        ),
        rule: Phrase(
            "The director set of X → α is FIRST(α) less ε, with FOLLOW(X) when α derives ε. Those of one non-terminal must be disjoint.",
            "Les symboles directeurs de X → α sont Premiers(α) sauf ε, avec Suivants(X) si α dérive ε. Ceux d’un même non-terminal doivent être disjoints.",
        ),
    },
    requires: Requirement::ContextFree,
    arguments: &[],
    teach: teach_ll1,
};

/// This operation computes the FIRST sets, round by round.
pub const FIRST: Operation = Operation {
    name: "first",
    title: Phrase("FIRST sets", "Premiers"),
    about: About {
        definition: Phrase(
            "FIRST(α) holds the letters that can begin what α derives, and ε if α derives ε.",
            "Premiers(α) contient les lettres qui peuvent commencer ce que α dérive, et ε si α dérive ε.",
        ),
        rule: Phrase(
            "X gets FIRST of its right sides. Xβ gets FIRST(X) less ε, and FIRST(β) when X derives ε. Repeat until nothing changes.",
            "X reçoit les Premiers de ses membres droits. Xβ reçoit Premiers(X) sauf ε, et Premiers(β) si X dérive ε. On itère jusqu’à stabilité.",
        ),
    },
    requires: Requirement::ContextFree,
    arguments: &[],
    teach: teach_first,
};

/// This operation computes the FOLLOW sets, round by round.
pub const FOLLOW: Operation = Operation {
    name: "follow",
    title: Phrase("FOLLOW sets", "Suivants"),
    about: About {
        definition: Phrase(
            "FOLLOW(X) holds the letters that can come just after X, and $ if X can come last.",
            "Suivants(X) contient les lettres qui peuvent venir juste après X, et $ si X peut venir en dernier.",
        ),
        rule: Phrase(
            "For each rule Y → αXβ, X gets FIRST(β) less ε, and FOLLOW(Y) when β derives ε.",
            "Pour chaque règle Y → αXβ, X reçoit Premiers(β) sauf ε, et Suivants(Y) si β dérive ε.",
        ),
    },
    requires: Requirement::ContextFree,
    arguments: &[],
    teach: teach_follow,
};

/// Only this many conflicts get a step of their own.
const MOST_CONFLICTS: usize = 30;

#[derive(Clone, Copy, PartialEq)]
enum Part {
    First,
    Follow,
    Directors,
    Table,
    Conflicts,
    Verdict,
}

struct Ll1Lesson {
    sets: Sets,
    first: RoundsTable,
    follow: RoundsTable,
    /// The lesson goes through these parts. Some may have no step.
    parts: &'static [Part],
}

fn teach_first(job: &Job) -> LessonResult {
    teach(job, &[Part::First])
}

fn teach_follow(job: &Job) -> LessonResult {
    teach(job, &[Part::Follow])
}

fn teach_ll1(job: &Job) -> LessonResult {
    teach(job, &[Part::First, Part::Follow, Part::Directors, Part::Table, Part::Conflicts, Part::Verdict])
}

fn teach(job: &Job, parts: &'static [Part]) -> LessonResult {
    let sets = Sets::of(job.grammar())?;
    let first = RoundsTable::of_first(&sets);
    let follow = RoundsTable::of_follow(&sets);
    Ok(Box::new(Ll1Lesson { sets, first, follow, parts }))
}

impl Lesson for Ll1Lesson {
    fn steps(&self) -> usize {
        self.parts.iter().map(|&part| self.steps_in(part)).sum()
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        // A table of rounds that stands alone has its rounds for chapters.
        if let &[only] = self.parts
            && let Some(table) = self.rounds_table(only)
        {
            return table.chapters(lang);
        }
        let mut chapters = Vec::new();
        let mut first_step = 0;
        for &part in self.parts {
            let steps = self.steps_in(part);
            if steps > 0 {
                chapters.push(chapter(part.title(lang), first_step));
            }
            first_step += steps;
        }
        chapters
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let sets = &self.sets;
        let (part, index) = self.locate(step).expect("every step of the lesson is in one of its parts");
        let mut scene = match part {
            Part::First => first::step_scene(sets, &self.first, index, context),
            Part::Follow => follow::step_scene(sets, &self.follow, index, context),
            Part::Directors => directors::rule_scene(sets, index, context),
            Part::Table => table::row_scene(sets, VariableId::new(index), context),
            Part::Conflicts => conflict::conflict_scene(sets, &sets.ll1.conflicts()[index], context),
            Part::Verdict => table::verdict_scene(sets, context),
        };
        sets.explain_picked_member(&mut scene, context);
        scene
    }

    fn has_questions(&self) -> bool {
        true
    }

    fn question<'a>(&'a self, step: usize, context: &'a Context) -> Option<Question<'a>> {
        let (part, index) = self.locate(step)?;
        question::ask(&self.sets, self.rounds_table(part)?, index, context.lang)
    }

    fn outcome(&self) -> Outcome {
        SetsAnswer { ll1: self.sets.ll1.clone() }.into()
    }
}

impl Ll1Lesson {
    fn steps_in(&self, part: Part) -> usize {
        match part {
            Part::First => self.first.steps(),
            Part::Follow => self.follow.steps(),
            Part::Directors => self.sets.grammar().rules().len(),
            Part::Table => self.sets.grammar().names().len(),
            Part::Conflicts => self.sets.ll1.conflicts().len().min(MOST_CONFLICTS),
            Part::Verdict => 1,
        }
    }

    /// Returns the part that a step is in and its index there, or `None` past the last step.
    fn locate(&self, step: usize) -> Option<(Part, usize)> {
        let mut index = step;
        for &part in self.parts {
            let steps = self.steps_in(part);
            if index < steps {
                return Some((part, index));
            }
            index -= steps;
        }
        None
    }

    /// Returns the table of rounds that a part fills, if it fills one.
    fn rounds_table(&self, part: Part) -> Option<&RoundsTable> {
        match part {
            Part::First => Some(&self.first),
            Part::Follow => Some(&self.follow),
            Part::Directors | Part::Table | Part::Conflicts | Part::Verdict => None,
        }
    }
}

impl Part {
    fn title(self, lang: Lang) -> &'static str {
        match self {
            Part::First => first_name(lang),
            Part::Follow => follow_name(lang),
            Part::Directors => lang.pick("Director sets", "Directeurs"),
            Part::Table => "Table",
            Part::Conflicts => lang.pick("Conflicts", "Conflits"),
            Part::Verdict => "Verdict",
        }
    }
}
