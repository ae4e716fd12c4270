//! Removing useless symbols, removing left recursion and factoring: three lessons that rewrite a grammar in steps.

mod narration;

use sagittal_core::Limit;
use sagittal_core::grammar::{self, Change, Grammar, Repair, Symbol, VariableId};
use sagittal_lesson_kit::{
    About, Context, Job, Lesson, LessonResult, Operation, Outcome, Requirement, chapter, worksheet,
};
use sagittal_scene::{Chapter, Lang, Line, Panel, Phrase, Scene, Text};

use crate::writing::{Pen, lines, listing, panels};

/// This is the operation `clean`.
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

/// This is the operation `remove-left-recursion`.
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

/// This is the operation `left-factor`.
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
enum Aim {
    Clean,
    LeftRecursion,
    LeftFactor,
}

struct RepairLesson {
    aim: Aim,
    repair: Repair,
    /// Writes the rules of the source; `pen` writes the symbols of every step.
    source: Pen,
    pen: Pen,
}

fn teach_clean(job: &Job) -> LessonResult {
    teach(job, Aim::Clean, grammar::clean)
}

fn teach_left_recursion(job: &Job) -> LessonResult {
    teach(job, Aim::LeftRecursion, grammar::remove_left_recursion)
}

fn teach_left_factor(job: &Job) -> LessonResult {
    teach(job, Aim::LeftFactor, grammar::left_factor)
}

fn teach(job: &Job, aim: Aim, run: fn(&Grammar) -> Result<Repair, Limit>) -> LessonResult {
    let repair = run(job.grammar())?;
    Ok(Box::new(RepairLesson { aim, source: Pen::new(job.grammar()), pen: Pen::new(repair.symbols()), repair }))
}

impl Lesson for RepairLesson {
    fn steps(&self) -> usize {
        if self.repair.changes().is_empty() { 1 } else { self.repair.changes().len() + 2 }
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        let mut chapters: Vec<Chapter> = Vec::new();
        for (index, (change, _)) in self.repair.changes().iter().enumerate() {
            let title = self.heading(change).of(lang);
            if chapters.last().is_none_or(|last| last.title != title) {
                chapters.push(chapter(title, if index == 0 { 0 } else { index + 1 }));
            }
        }
        chapters.push(chapter(lang.pick("Result", "Résultat"), self.steps() - 1));
        chapters
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let is_end = step + 1 == self.steps();
        let change = step.checked_sub(1).and_then(|index| self.repair.changes().get(index));
        let narration = match change {
            Some((change, _)) => self.tell(change, step, context.lang),
            None if is_end => self.tell_end(context),
            None => self.tell_start(context.lang),
        };
        let now = worksheet::panel(context, is_end, || self.grammar_at(step, context));
        let touched = change.map_or(&[][..], |(_, touched)| touched);
        let before = worksheet::panel(context, false, || self.before(step, touched, context));
        let schema = change.and_then(|(change, _)| schema(change)).map(|[from, to]| {
            let lines = vec![
                Line::new(Text::math(from)),
                Line::new(Text::math(to)).with_margin(context.lang.pick("after", "après").into()),
            ];
            Panel::lines(lines).titled(context.lang.pick("Pattern", "Schéma").into())
        });
        Scene::new(narration, panels([now]), panels([before, schema]))
    }

    fn outcome(&self) -> Outcome {
        Outcome::Grammar(self.repair.result().clone())
    }
}

fn schema(change: &Change) -> Option<[&'static str; 2]> {
    match change {
        Change::Unroll(..) => Some(["A → Aα | β", "A → βA′, A′ → αA′ | ε"]),
        Change::Factor(..) => Some(["A → αβ | αγ", "A → αA′, A′ → β | γ"]),
        Change::Substitute(..) => Some(["A → Bγ, B → α | β", "A → αγ | βγ"]),
        _ => None,
    }
}

impl RepairLesson {
    fn heading(&self, change: &Change) -> Phrase {
        match (self.aim, change) {
            (Aim::Clean, Change::Productive(_) | Change::DropUnproductive(_)) => Phrase("Productive", "Productifs"),
            (Aim::Clean, _) => Phrase("Reachable", "Accessibles"),
            (Aim::LeftFactor, _) => Phrase("Common prefixes", "Préfixes communs"),
            (_, Change::Substitute(..) | Change::DropLoop(_) | Change::Unroll(..)) => {
                Phrase("Left recursion", "Récursivité gauche")
            }
            _ => Phrase("Preparation", "Préparation"),
        }
    }

    /// A non-terminal's line after so many changes. The right sides that it lacks after `other` changes are lit.
    fn line(&self, variable: VariableId, changes: usize, other: usize) -> Text {
        let (rights, others) = (self.repair.alternatives(variable, changes), self.repair.alternatives(variable, other));
        let cited = match changes.checked_sub(1).and_then(|last| self.repair.changes().get(last)) {
            Some((Change::Productive(rule) | Change::Reached(_, rule), _)) if other < changes => {
                Some(&self.source.grammar.rules()[*rule]).filter(|rule| rule.head() == variable)
            }
            _ => None,
        };
        let is_same = std::ptr::eq(rights, others);
        let is_lit =
            |right: &Vec<Symbol>| (!is_same && !others.contains(right)) || cited.is_some_and(|it| it.right == *right);
        let rights: Vec<_> = rights.iter().map(|right| (&right[..], is_lit(right))).collect();
        self.pen.alternatives(&[Symbol::Variable(variable)], &rights)
    }

    fn grammar_at(&self, step: usize, context: &Context) -> Panel {
        let (repair, lang) = (&self.repair, context.lang);
        let (mut marks, mut subject) = (vec![""; self.pen.grammar.names().len()], None);
        for (change, touched) in repair.changes().iter().take(step) {
            subject = touched.first().copied();
            match change {
                Change::Productive(rule) => {
                    let head = *subject.insert(self.source.grammar.rules()[*rule].head());
                    marks[head.index()] = lang.pick("✓ productive", "✓ productif");
                }
                Change::Reached(variable, _) => {
                    marks[subject.insert(*variable).index()] = lang.pick("✓ reachable", "✓ accessible")
                }
                Change::DropUnproductive(_) if self.aim == Aim::Clean => {
                    marks.fill("");
                    marks[self.source.grammar.start().index()] = lang.pick("axiom", "axiome");
                }
                _ => {}
            }
        }
        let mut shown = repair.order().to_vec();
        shown.retain(|&variable| !repair.alternatives(variable, step).is_empty());
        if shown.is_empty() {
            shown.push(self.pen.grammar.start());
        }
        let line = |index: usize| {
            let mark = if step + 1 == self.steps() { "" } else { marks[shown[index].index()] };
            Line::new(self.line(shown[index], step, step.saturating_sub(1))).with_margin(mark.into())
        };
        listing(lines(context, 1, shown.len(), shown.iter().position(|&variable| Some(variable) == subject), &line))
    }

    /// What this step replaces, or else the grammar that was given.
    fn before(&self, step: usize, touched: &[VariableId], context: &Context) -> Panel {
        let mut old = touched.to_vec();
        old.retain(|&variable| !self.repair.alternatives(variable, step - 1).is_empty());
        if old.is_empty() {
            let title = context.lang.pick("Grammar at the start", "Grammaire de départ");
            return self.source.first_rules(context, usize::MAX, &[]).titled(title.into());
        }
        let line = |index: usize| Line::new(self.line(old[index], step - 1, step));
        listing(lines(context, 2, old.len(), None, &line))
            .titled(context.lang.pick("Before this step", "Avant cette étape").into())
    }
}
