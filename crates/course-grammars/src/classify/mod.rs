//! Chomsky's classes, tried from the narrowest up.
//!
//! Step 0 gives the method. Then there is a step for each class that the grammar is not in, and one for the first that
//! it is in.

mod answer;
mod classes;
mod narration;

use sagittal_core::grammar::Class;
use sagittal_lesson_kit::{
    About, Context, Job, Lesson, LessonResult, Operation, Outcome, Requirement, chapter, in_role, scene,
};
use sagittal_scene::{Cell, Chapter, Lang, Panel, Phrase, Role, Row, Rows, Scene, Style, Text, say};

use self::answer::ClassAnswer;
pub(crate) use self::classes::class_name;
use self::classes::{CLASSES, narrower};
pub(crate) use self::narration::tolerated_rule;
pub use self::narration::{not_context_free, not_regular};
use crate::panels::grammar_reminder;
use crate::writer::GrammarWriter;

/// This operation finds the narrowest class of Chomsky's hierarchy that a grammar is in.
pub const CLASSIFY: Operation = Operation {
    name: "classify",
    title: Phrase("Classify (Chomsky)", "Classer (Chomsky)"),
    about: About {
        definition: Phrase(
            "Chomsky’s hierarchy sorts grammars by the form of their rules, from type\u{a0}3 (regular) to type\u{a0}0 (unrestricted). The type is that of the grammar, not of its language, which may have a simpler grammar.",
            "La hiérarchie de Chomsky classe les grammaires selon la forme de leurs règles, du type\u{a0}3 (régulières) au type\u{a0}0 (générales). Le type est celui de la grammaire, et non de son langage, qui peut avoir une grammaire plus simple.",
        ),
        rule: Phrase(
            "Type\u{a0}3: all rules are ⟨A → uB⟩ or ⟨A → u⟩, or else all are ⟨A → Bu⟩ or ⟨A → u⟩, where ⟨u⟩ is a word of terminals. Type\u{a0}2: ⟨A → γ⟩. Type\u{a0}1: ⟨αAβ → αγβ⟩ with ⟨γ ≠ ε⟩. Type\u{a0}0: any rule.",
            "Type\u{a0}3 : uniquement ⟨A → uB⟩ et ⟨A → u⟩, ou bien uniquement ⟨A → Bu⟩ et ⟨A → u⟩, où ⟨u⟩ est formé de terminaux. Type\u{a0}2 : ⟨A → γ⟩. Type\u{a0}1 : ⟨αAβ → αγβ⟩ avec ⟨γ ≠ ε⟩. Type\u{a0}0 : règles quelconques.",
        ),
    },
    requires: Requirement::Grammar,
    arguments: &[],
    teach,
};

/// The tick of the class that holds is a chip in this colour.
const TICK_COLOUR: u32 = 1;

struct ClassifyLesson {
    writer: GrammarWriter,
}

fn teach(job: &Job) -> LessonResult {
    Ok(Box::new(ClassifyLesson { writer: GrammarWriter::new(job.grammar()) }))
}

impl Lesson for ClassifyLesson {
    fn steps(&self) -> usize {
        let failed_classes = self.writer.grammar.class() as usize;
        failed_classes + 2
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        vec![chapter("Tests", 0), chapter(lang.pick("Class", "Classe"), self.steps() - 1)]
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let lang = context.lang;
        let (narration, lit_rule) = match step.checked_sub(1) {
            None => (narration::tell_start(lang), None),
            Some(index) => {
                let class = CLASSES[index].class;
                (narration::tell_test(&self.writer, class, lang), self.rule_to_light(class))
            }
        };
        let table = self.table(step, lang).printed_if(step + 1 == self.steps());
        let rules = in_role(grammar_reminder(&self.writer, lit_rule.as_slice(), context), Role::Main);
        scene(narration, [Some(table)], [rules])
    }

    fn outcome(&self) -> Outcome {
        ClassAnswer { class: self.writer.grammar.class() }.into()
    }
}

impl ClassifyLesson {
    /// Returns the rule that keeps the grammar out of a class or, if it is in that class, out of the one just inside.
    fn rule_to_light(&self, class: Class) -> Option<usize> {
        let grammar = &self.writer.grammar;
        grammar.breach(class).or_else(|| grammar.breach(narrower(class)?))
    }

    /// Lists all the classes, with a verdict for the first `tested` of them.
    fn table(&self, tested: usize, lang: Lang) -> Panel {
        let mut rows = Vec::new();
        for (index, entry) in CLASSES.iter().enumerate() {
            let verdict = if index < tested { self.verdict(entry.class) } else { Text::default() };
            let cells = vec![
                Cell::new(entry.name.of(lang).into()),
                Cell::new(Text::math(entry.chomsky_type)),
                Cell::new(Text::formula(entry.rule_form)),
                Cell::new(verdict),
            ];
            rows.push(Row::new(cells).lit_if(index + 1 == tested));
        }
        let header = lang.pick(["class", "type", "rules", "test"], ["classe", "type", "règles", "test"]);
        let legend = say!(
            lang,
            "⟨A, B⟩: non-terminals; ⟨u, v⟩: terminal words; ⟨α, β, γ⟩: any strings",
            "⟨A, B⟩ : non-terminaux ; ⟨u, v⟩ : mots terminaux ; ⟨α, β, γ⟩ : quelconques"
        );
        Panel::table(header.map(Text::from).into(), Rows::new(0, rows.len(), 0, None, rows))
            .titled("Classes".into())
            .noting(legend)
            .in_role(Role::Main)
    }

    fn verdict(&self, class: Class) -> Text {
        match self.writer.grammar.breach(class) {
            Some(_) => "✗".into(),
            None => Text::styled("✓", Style::Class(TICK_COLOUR)),
        }
    }
}
