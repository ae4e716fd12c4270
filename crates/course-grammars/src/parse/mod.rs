//! Predictive parsing of a word: the stack, the input, the cell of the table and the tree.
//!
//! Step 0 sets the parser up. Each later step is what it does in one configuration, and in the last one it halts.

mod narration;
mod worksheet;

use sagittal_core::grammar::{Configuration, Halt, Member, Parse, Symbol};
use sagittal_lesson_kit::worksheet::panel;
use sagittal_lesson_kit::{About, Context, Job, Lesson, LessonResult, Operation, Outcome, Requirement, chapter, scene};
use sagittal_scene::{Chapter, Lang, Phrase, Role, Scene};

use crate::derivation::{DerivationTree, TreeHighlights};
use crate::sets::{Sets, TableView};
use crate::target_word::{TargetWord, WORD};

/// This operation parses a word with a stack and the LL(1) table.
pub const PARSE: Operation = Operation {
    name: "parse",
    title: Phrase("Predictive parsing", "Analyse prédictive"),
    about: About {
        definition: Phrase(
            "A predictive parser reads the word from left to right and builds its leftmost derivation. Its stack holds the symbols from which the rest of the word must derive.",
            "Un analyseur prédictif lit le mot de gauche à droite et en construit la dérivation gauche. Sa pile contient les symboles dont doit dériver la suite du mot.",
        ),
        rule: Phrase(
            "A terminal on top of the stack must be the next one in the word: we pop it and read on. A non-terminal is replaced by the right side of the rule that the LL(1) table gives for the next terminal.",
            "Si le sommet de la pile est un terminal, ce doit être le prochain du mot : on le dépile et on avance. Si c’est un non-terminal, on le remplace par le membre droit de la règle que la table LL(1) indique pour le prochain terminal.",
        ),
    },
    requires: Requirement::ContextFree,
    arguments: &[WORD],
    teach,
};

/// As a column of the table, this member is the end of the input.
const END_OF_INPUT: Member = None;

struct ParseLesson {
    sets: Sets,
    target: TargetWord,
    parse: Parse,
    tree: DerivationTree,
}

fn teach(job: &Job) -> LessonResult {
    let sets = Sets::of(job.grammar())?;
    let target = TargetWord::read(job)?;
    let parse = Parse::of(&sets.ll1, &target.letters)?;
    let tree = DerivationTree::new(job.grammar(), parse.tree().clone());
    Ok(Box::new(ParseLesson { sets, target, parse, tree }))
}

impl Lesson for ParseLesson {
    fn steps(&self) -> usize {
        self.parse.configurations().len() + 1
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        vec![chapter(lang.pick("Parsing", "Analyse"), 0), chapter("Conclusion", self.steps() - 1)]
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let is_end = step + 1 == self.steps();
        // The first step and the last make no move, so for them these two are the same.
        let configurations = self.parse.configurations();
        let before = configurations[step.saturating_sub(1)];
        let after = configurations[step.min(configurations.len() - 1)];

        let narration = if step == 0 {
            self.tell_start(context.lang)
        } else if is_end {
            self.tell_halt(before, context)
        } else {
            self.tell_move(before, context.lang)
        };
        let highlights = TreeHighlights { lit: before.top, read: after.read, on_click: None };
        // An accepted word ends on its tree. Otherwise the table shows why the parser moves or halts.
        let is_accepted = is_end && self.parse.halt() == Halt::Accepted;
        let [tree_role, table_role, trace_role] = if is_accepted {
            [Role::Main, Role::Reference, Role::Support]
        } else {
            [Role::Support, Role::Main, Role::Main]
        };
        let tree = panel(context, is_end, || self.tree.panel(after.applied, &highlights, context).in_role(tree_role));
        let view = if step == 0 { TableView::WHOLE } else { self.table_view(before) };
        let table = panel(context, false, || self.sets.parse_table_panel(view, context).in_role(table_role));
        let trace = panel(context, is_end, || self.trace_table(step, context).in_role(trace_role));
        scene(narration, [table, tree], [trace])
    }

    fn outcome(&self) -> Outcome {
        self.target.verdict(match self.parse.halt() {
            Halt::Accepted => Some(true),
            Halt::Mismatch | Halt::EmptyCell => Some(false),
            Halt::Conflict => None,
        })
    }
}

impl ParseLesson {
    /// Returns the symbol on top of the stack, unless the stack is empty.
    fn top(&self, configuration: Configuration) -> Option<Symbol> {
        self.parse.stack(configuration).next()
    }

    /// Returns the table's column for what comes next in the input. A letter that is not a terminal has none.
    fn column(&self, configuration: Configuration) -> Option<Member> {
        match self.target.letters.get(configuration.read) {
            Some(&Some(letter)) => Some(Some(letter)),
            Some(None) => None,
            None => Some(END_OF_INPUT),
        }
    }

    /// Returns the rule that the parser applies, unless it reads a letter or halts.
    fn applied_rule(&self, configuration: Configuration) -> Option<usize> {
        self.parse.tree().nodes()[configuration.top?].rule
    }

    /// Lights the cell that the parser looks up, which it only does with a non-terminal on top.
    fn table_view(&self, configuration: Configuration) -> TableView {
        let Some(Symbol::Variable(variable)) = self.top(configuration) else { return TableView::WHOLE };
        TableView { row: Some(variable), column: self.column(configuration), ..TableView::WHOLE }
    }
}
