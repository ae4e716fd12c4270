//! FIRST, FOLLOW, the director sets and the LL(1) table: the parts of one lesson, of which the first two also stand alone.

mod conflict;
mod directors;
mod filling;
mod first;
mod follow;
mod question;
pub(super) mod string;
pub(super) mod table;
mod why;

use std::collections::BTreeMap;
use std::rc::Rc;

use sagittal_core::grammar::{Ll1, Member, Rounds, Symbol, VariableId};
use sagittal_lesson_kit::question::Question;
use sagittal_lesson_kit::{
    About, Answer, Context, Job, Lesson, LessonResult, Medium, Operation, Outcome, Refusal, Requirement, chapter,
    to_json, wording,
};
use sagittal_scene::{Chapter, Lang, Phrase, Scene, Text};
use serde::Serialize;

use self::filling::Filling;
use crate::writing::{Pen, end_marker};

/// This is the operation `ll1`.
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

/// This is the operation `first`.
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

/// This is the operation `follow`.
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

/// More conflicts than this get no step of their own.
const MOST_CONFLICTS: usize = 30;

/// A grammar with its sets, and the means to write them.
pub(super) struct Sets {
    pub(super) pen: Pen,
    pub(super) table: Rc<Ll1>,
    /// A string whose FIRST was asked for.
    typed: Vec<Symbol>,
}

/// One set that the lesson computes.
#[derive(Clone, Copy, PartialEq)]
enum Set {
    /// Of a row of the FIRST table.
    First(usize),
    Follow(VariableId),
    /// Of a rule.
    Directors(usize),
    /// FIRST of the typed string.
    Typed,
}

#[derive(Clone, Copy, PartialEq)]
enum Part {
    First,
    Follow,
    Directors,
    Table,
    Conflicts,
    Verdict,
}

struct SetsLesson {
    sets: Sets,
    first: Filling,
    follow: Filling,
    /// Each with its number of steps, which is never 0.
    parts: Vec<(Part, usize)>,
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

fn teach(job: &Job, parts: &[Part]) -> LessonResult {
    let sets = Sets::of(job)?;
    let (grammar, table) = (&sets.pen.grammar, &sets.table);
    let is_constant = |row: usize| table.first().parts(row).is_none() && row >= grammar.names().len();
    let computed = table.first().listed().iter().filter(|&&row| !is_constant(row)).count();
    let first = Filling::new(table.first().rounds(), table.first().listed().to_vec(), computed);
    let follow = Filling::new(table.follow().rounds(), (0..grammar.names().len()).collect(), grammar.names().len());
    let steps = |part: Part| match part {
        Part::First => first.steps(),
        Part::Follow => follow.steps(),
        Part::Directors => grammar.rules().len(),
        Part::Table => grammar.names().len(),
        Part::Conflicts => table.conflicts().len().min(MOST_CONFLICTS),
        Part::Verdict => 1,
    };
    let parts = parts.iter().map(|&part| (part, steps(part))).filter(|part| part.1 > 0).collect();
    Ok(Box::new(SetsLesson { sets, first, follow, parts }))
}

impl Lesson for SetsLesson {
    fn steps(&self) -> usize {
        self.parts.iter().map(|part| part.1).sum()
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        match self.parts[..] {
            [(Part::First, _)] => return self.first.chapters(first::STEM),
            [(Part::Follow, _)] => return self.follow.chapters(follow::stem(lang)),
            _ => {}
        }
        let mut start = 0;
        let of_part = |&(part, steps): &(Part, usize)| {
            let title = match part {
                Part::First => first_name(lang),
                Part::Follow => follow_name(lang),
                Part::Directors => lang.pick("Director sets", "Directeurs"),
                Part::Table => "Table",
                Part::Conflicts => lang.pick("Conflicts", "Conflits"),
                Part::Verdict => "Verdict",
            };
            start += steps;
            chapter(title, start - steps)
        };
        self.parts.iter().map(of_part).collect()
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let scene = match self.locate(step) {
            (Part::First, step) => self.sets.first_scene(&self.first, step, context),
            (Part::Follow, step) => self.sets.follow_scene(&self.follow, step, context),
            (Part::Directors, rule) => self.sets.directors_scene(rule, context),
            (Part::Table, row) => self.sets.row_scene(VariableId::new(row), context),
            (Part::Conflicts, index) => self.sets.conflict_scene(index, context),
            (Part::Verdict, _) => self.sets.verdict_scene(context),
        };
        self.sets.answering_clicks(scene, context)
    }

    fn has_questions(&self) -> bool {
        true
    }

    fn question<'a>(&'a self, step: usize, context: &'a Context) -> Option<Question<'a>> {
        self.ask(step, context.lang)
    }

    fn outcome(&self) -> Outcome {
        SetsAnswer(self.sets.table.clone()).into()
    }
}

impl SetsLesson {
    /// The part that a step is in, and its number there.
    fn locate(&self, mut step: usize) -> (Part, usize) {
        for &(part, steps) in &self.parts {
            if step < steps {
                return (part, step);
            }
            step -= steps;
        }
        (Part::Verdict, 0)
    }
}

/// Every set, a line each.
fn as_text(table: &Rc<Ll1>, lang: Lang) -> String {
    let (grammar, sets) =
        (table.grammar(), Sets { pen: Pen::new(table.grammar()), table: table.clone(), typed: Vec::new() });
    let first = (0..grammar.names().len()).map(Set::First);
    let all = first.chain(grammar.variables().map(Set::Follow)).chain((0..grammar.rules().len()).map(Set::Directors));
    let line = |set: Set| {
        let members = sets.members(set).into_iter().map(|member| sets.member(set, member));
        format!("{} = {}\n", sets.name(set, lang), wording::set(members, grammar.alphabet().len()))
            .replace('\u{a0}', " ")
    };
    all.map(line).collect()
}

fn first_name(lang: Lang) -> &'static str {
    lang.pick("FIRST", "Premiers")
}

fn follow_name(lang: Lang) -> &'static str {
    lang.pick("FOLLOW", "Suivants")
}

/// `name(argument)`.
fn applied(name: &str, argument: Text) -> Text {
    Text::math(format!("{name}(")) + argument + Text::math(")")
}

impl Sets {
    pub(super) fn of(job: &Job) -> Result<Sets, Refusal> {
        Ok(Sets { pen: Pen::new(job.grammar()), table: Rc::new(Ll1::of(job.grammar())?), typed: Vec::new() })
    }

    fn members(&self, set: Set) -> Vec<Member> {
        match set {
            Set::First(row) => self.table.first().rounds().set(row, usize::MAX),
            Set::Follow(variable) => self.table.follow().rounds().set(variable.index(), usize::MAX),
            Set::Directors(rule) => self.table.directors(rule),
            Set::Typed => self.table.first().of_string(&self.typed),
        }
    }

    /// "FIRST(Sa)".
    fn name(&self, set: Set, lang: Lang) -> Text {
        match set {
            Set::First(row) => applied(first_name(lang), self.pen.string(self.table.first().string(row))),
            Set::Follow(variable) => applied(follow_name(lang), self.pen.variable(variable)),
            Set::Directors(rule) => applied("Dir", self.pen.rule(rule)),
            Set::Typed => applied(first_name(lang), self.pen.string(&self.typed)),
        }
    }

    fn member(&self, set: Set, member: Member) -> Text {
        if matches!(set, Set::First(_) | Set::Typed) { self.pen.beginning(member) } else { self.pen.next(member) }
    }

    /// Some members of a set, for a sentence.
    fn written(&self, set: Set, members: &[Member]) -> Text {
        wording::set(members.iter().map(|&member| self.member(set, member)), wording::IN_A_SENTENCE)
    }

    fn list(&self, set: Set, members: &[Member], lang: Lang) -> Text {
        wording::list(members.iter().map(|&member| self.member(set, member).lit()), lang)
    }

    /// Some members of a set, each a button that asks why it is there.
    fn clickable(&self, set: Set, members: &[Member], context: &Context) -> Text {
        wording::set(members.iter().map(|&member| self.button(set, member, context)), wording::ON_A_LINE)
    }

    /// The same, cut short for a cell of a table.
    fn cell(&self, set: Set, members: &[Member], context: &Context) -> Text {
        let most = if context.medium == Medium::Screen { wording::IN_A_SENTENCE } else { wording::ON_A_LINE };
        wording::set(members.iter().map(|&member| self.button(set, member, context)), most)
    }
}

struct SetsAnswer(Rc<Ll1>);

#[derive(Serialize)]
#[serde(tag = "kind", rename = "ll1")]
struct SetsJson<'a> {
    first: BTreeMap<&'a str, Vec<&'a str>>,
    follow: BTreeMap<&'a str, Vec<&'a str>>,
    end: &'a str,
    directors: Vec<Vec<&'a str>>,
    conflicts: Vec<[&'a str; 2]>,
}

impl Answer for SetsAnswer {
    fn text(&self, lang: Lang) -> String {
        as_text(&self.0, lang)
    }

    fn json(&self) -> String {
        to_json(&sets_json(&self.0, &end_marker(self.0.grammar().alphabet())))
    }
}

fn sets_json<'a>(table: &'a Ll1, end: &'a str) -> SetsJson<'a> {
    let grammar = table.grammar();
    let name = |member: Member, none| member.map_or(none, |letter| grammar.alphabet().name(letter));
    let names = |members: Vec<Member>, none| members.into_iter().map(|member| name(member, none)).collect();
    let by_variable = |rounds: &Rounds, none| {
        let rows = grammar.names().iter().enumerate();
        rows.map(|(row, variable)| (variable.as_str(), names(rounds.set(row, usize::MAX), none))).collect()
    };
    let conflicts = table.conflicts().iter();
    SetsJson {
        first: by_variable(table.first().rounds(), ""),
        follow: by_variable(table.follow().rounds(), end),
        end,
        directors: (0..grammar.rules().len()).map(|rule| names(table.directors(rule), end)).collect(),
        conflicts: conflicts.map(|it| [grammar.name(Symbol::Variable(it.variable)), name(it.next, end)]).collect(),
    }
}
