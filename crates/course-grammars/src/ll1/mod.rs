//! The way to the LL(1) table. It is one lesson in several parts, of which FIRST and FOLLOW also stand alone.
//!
//! FIRST and FOLLOW each fill a table: the `long` one a cell at a time, or the `short` one a rule at a time. Then there
//! is a step for the director set of each rule, one for each row of the LL(1) table, one for each conflict, and the
//! verdict.

mod answer;
mod conflict;
mod directors;
mod grid;
mod long;
mod occurrence;
mod operations;
mod set_function;
mod short;
mod switch;
mod table;

use sagittal_core::grammar::VariableId;
use sagittal_lesson_kit::question::Question;
use sagittal_lesson_kit::{Context, Job, Lesson, LessonResult, Outcome, SHORT_TABLE, chapter};
use sagittal_scene::{Chapter, Lang, Scene, Switch};

use self::answer::SetsAnswer;
use self::long::RoundsTable;
pub use self::operations::{FIRST, FOLLOW, LL1};
use self::set_function::SetFunction;
use self::short::{PassesTable, ShortTables};
use crate::sets::Sets;

/// Only this many conflicts get a step of their own.
const MOST_CONFLICTS: usize = 30;

/// The goal is what the lesson builds in the end.
#[derive(Clone, Copy, PartialEq)]
enum Goal {
    First,
    Follow,
    Table,
}

#[derive(Clone, Copy, PartialEq)]
enum Part {
    /// Only the short way has steps in this part.
    Nullable,
    Sets(SetFunction),
    Directors,
    Table,
    Conflicts,
    Verdict,
}

/// This says which tables FIRST and FOLLOW are computed in.
#[derive(Clone, Copy, PartialEq)]
enum Way {
    Long,
    Short,
}

/// The lesson holds the tables of both ways, since its switch must know where each step stands in the other.
struct Ll1Lesson {
    sets: Sets,
    goal: Goal,
    way: Way,
    first: RoundsTable,
    follow: RoundsTable,
    /// This is `None` if the passes are past a limit that the rounds are within. The way is then the long one.
    short: Option<ShortTables>,
}

fn teach(job: &Job, goal: Goal) -> LessonResult {
    let sets = Sets::of(job.grammar())?;
    let first = RoundsTable::of_first(&sets);
    let follow = RoundsTable::of_follow(&sets);
    let short = ShortTables::of(&sets).ok();
    let way = if SHORT_TABLE.is_on(job) && short.is_some() { Way::Short } else { Way::Long };
    Ok(Box::new(Ll1Lesson { sets, goal, way, first, follow, short }))
}

impl Lesson for Ll1Lesson {
    fn steps(&self) -> usize {
        self.goal.parts().iter().map(|&part| self.steps_in(part, self.way)).sum()
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        let mut chapters = Vec::new();
        for &part in self.goal.parts().iter().filter(|&&part| self.steps_in(part, self.way) > 0) {
            let first_step = self.first_step_of(part, self.way);
            match part {
                // A table that stands alone has its columns for chapters.
                Part::Sets(function) if self.goal != Goal::Table => chapters.extend(match self.way {
                    Way::Long => self.long_table(function).chapters(lang),
                    Way::Short => self.short_table(function).chapters(first_step, lang),
                }),
                Part::Nullable | Part::Sets(_) | Part::Directors | Part::Table | Part::Conflicts | Part::Verdict => {
                    chapters.push(chapter(part.title(lang), first_step));
                }
            }
        }
        chapters
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let sets = &self.sets;
        let (part, index) = self.locate(step).expect("every step of the lesson is in one of its parts");
        let mut scene = match part {
            Part::Nullable => self.short_tables().nullable.scene(sets, self.goal, index, context),
            Part::Sets(function) => match self.way {
                Way::Long => self.long_table(function).scene(sets, self.goal, index, context),
                Way::Short => self.short_table(function).scene(sets, index, context),
            },
            Part::Directors => directors::rule_scene(sets, index, context),
            Part::Table => table::row_scene(sets, VariableId::new(index), context),
            Part::Conflicts => conflict::conflict_scene(sets, &sets.ll1.conflicts()[index], context),
            Part::Verdict => table::verdict_scene(sets, context),
        };
        sets.explain_picked_member(&mut scene, context);
        scene
    }

    fn has_questions(&self) -> bool {
        // The short table of FOLLOW asks nothing when no rule adds to it.
        let asks_nothing = self.way == Way::Short && self.goal == Goal::Follow && !self.short_tables().follow.grows();
        !asks_nothing
    }

    fn question<'a>(&'a self, step: usize, context: &'a Context) -> Option<Question<'a>> {
        let (part, index) = self.locate(step)?;
        match part {
            Part::Nullable => self.short_tables().nullable.question(&self.sets, index, context.lang),
            Part::Sets(function) => match self.way {
                Way::Long => self.long_table(function).question(&self.sets, index, context.lang),
                Way::Short => self.short_table(function).question(&self.sets, index, context.lang),
            },
            Part::Directors => Some(directors::question(&self.sets, index, context.lang)),
            Part::Table | Part::Conflicts | Part::Verdict => None,
        }
    }

    fn switches(&self, step: usize, lang: Lang) -> Vec<Switch> {
        let switch = |matching_step| SHORT_TABLE.switch(self.way == Way::Short, matching_step, lang);
        self.matching_step(step).map(switch).into_iter().collect()
    }

    fn outcome(&self) -> Outcome {
        SetsAnswer { ll1: self.sets.ll1.clone() }.into()
    }
}

impl Ll1Lesson {
    fn steps_in(&self, part: Part, way: Way) -> usize {
        match (part, way) {
            (Part::Nullable, Way::Long) => 0,
            (Part::Nullable, Way::Short) => self.short_tables().nullable.steps(),
            (Part::Sets(function), Way::Long) => self.long_table(function).steps(),
            (Part::Sets(function), Way::Short) => self.short_table(function).steps(),
            (Part::Directors, _) => self.sets.grammar().rules().len(),
            (Part::Table, _) => self.sets.grammar().names().len(),
            (Part::Conflicts, _) => self.sets.ll1.conflicts().len().min(MOST_CONFLICTS),
            (Part::Verdict, _) => 1,
        }
    }

    fn first_step_of(&self, part: Part, way: Way) -> usize {
        let earlier = self.goal.parts().iter().take_while(|&&earlier| earlier != part);
        earlier.map(|&earlier| self.steps_in(earlier, way)).sum()
    }

    /// Returns the part that a step is in and its index there, or `None` past the last step.
    fn locate(&self, step: usize) -> Option<(Part, usize)> {
        let mut index = step;
        for &part in self.goal.parts() {
            let steps = self.steps_in(part, self.way);
            if index < steps {
                return Some((part, index));
            }
            index -= steps;
        }
        None
    }

    fn long_table(&self, function: SetFunction) -> &RoundsTable {
        match function {
            SetFunction::First => &self.first,
            SetFunction::Follow => &self.follow,
        }
    }

    fn short_tables(&self) -> &ShortTables {
        self.short.as_ref().expect("the short way is neither taken nor offered without its tables")
    }

    fn short_table(&self, function: SetFunction) -> &PassesTable {
        match function {
            SetFunction::First => &self.short_tables().first,
            SetFunction::Follow => &self.short_tables().follow,
        }
    }
}

impl Goal {
    /// Returns the parts that the lesson goes through. Some may have no step.
    fn parts(self) -> &'static [Part] {
        const FIRST_SETS: Part = Part::Sets(SetFunction::First);
        const FOLLOW_SETS: Part = Part::Sets(SetFunction::Follow);
        match self {
            Goal::First => &[Part::Nullable, FIRST_SETS],
            Goal::Follow => &[FOLLOW_SETS],
            Goal::Table => {
                &[Part::Nullable, FIRST_SETS, FOLLOW_SETS, Part::Directors, Part::Table, Part::Conflicts, Part::Verdict]
            }
        }
    }
}

impl Part {
    fn title(self, lang: Lang) -> &'static str {
        match self {
            Part::Nullable => short::nullable_name(lang),
            Part::Sets(function) => function.name(lang),
            Part::Directors => lang.pick("Director sets", "Symboles directeurs"),
            Part::Table => "Table",
            Part::Conflicts => lang.pick("Conflicts", "Conflits"),
            Part::Verdict => "Conclusion",
        }
    }
}
