//! A derivation that the user makes, by clicking a symbol and then a rule.
//!
//! The moves made so far are an argument, so a link holds them. Step n shows the form after n of them, and offers the
//! moves that can come next.

mod choices;
mod narration;

use sagittal_core::Limit;
use sagittal_core::grammar::{Derivation, Grammar, Move, Symbol, Tree};
use sagittal_lesson_kit::{
    About, Argument, Context, Job, Lesson, LessonResult, Operation, Outcome, Requirement, chapter, scene, worksheet,
};
use sagittal_scene::{Action, Chapter, Lang, Panel, Phrase, Role, Scene, Step};

use self::choices::Choices;
use crate::derivation::{DerivationTree, TreeHighlights, derivation_so_far};
use crate::panels::grammar_reminder;
use crate::target_word::{TargetWord, WORD};
use crate::writer::{GrammarWriter, as_symbols};

/// This operation lets the user derive a word, and says after each move where that has led.
pub const DERIVE_BY_HAND: Operation = Operation {
    name: "derive-by-hand",
    title: Phrase("Derive by hand", "Dériver à la main"),
    about: About {
        definition: Phrase(
            "A step ⟨α ⇒ β⟩ replaces the left side of a rule, somewhere in ⟨α⟩, with its right side. A word is in the language if such steps lead to it from the start symbol.",
            "Une étape ⟨α ⇒ β⟩ remplace, quelque part dans ⟨α⟩, le membre gauche d’une règle par son membre droit. Un mot appartient au langage si de telles étapes y mènent depuis l’axiome.",
        ),
        rule: Phrase(
            "Choose a non-terminal, then one of its rules, and go on until only terminals are left. You can take back any step.",
            "Choisissez un non-terminal, puis l’une de ses règles, et continuez jusqu’à n’avoir que des terminaux. Vous pouvez annuler chaque étape.",
        ),
    },
    requires: Requirement::Grammar,
    arguments: &[WORD, MOVES],
    teach,
};

/// This argument is written as in `0.0_1.1`. Each move is a place and a rule, both counted from 0.
const MOVES: Argument = Argument { key: "moves", form: None };

struct ByHandLesson {
    writer: GrammarWriter,
    target: TargetWord,
    derivation: Derivation,
    /// Only a context-free grammar has trees.
    tree: Option<DerivationTree>,
}

fn teach(job: &Job) -> LessonResult {
    let grammar = job.grammar();
    let derivation = read_moves(job.argument(&MOVES), grammar)?;
    let tree = if grammar.is_context_free() {
        Some(DerivationTree::new(grammar, Tree::of(grammar, &derivation)?))
    } else {
        None
    };
    let target = TargetWord::read(job)?;
    Ok(Box::new(ByHandLesson { writer: GrammarWriter::new(grammar), target, derivation, tree }))
}

/// Reads [`MOVES`]. They may have been made in another grammar, so they are kept for as long as they apply.
fn read_moves(text: &str, grammar: &Grammar) -> Result<Derivation, Limit> {
    let mut derivation = Derivation::from_axiom(grammar, Vec::new());
    let mut form = derivation.from.clone();
    let mut symbols_written = 0;
    for next in text.split('_').map_while(read_move) {
        if !next.applies(grammar, &form) {
            break;
        }
        symbols_written += grammar.rules()[next.rule].right.len().max(1);
        Limit::Derivation.check(symbols_written)?;
        next.apply(grammar, &mut form);
        derivation.moves.push(next);
    }
    Ok(derivation)
}

fn read_move(text: &str) -> Option<Move> {
    let (at, rule) = text.split_once('.')?;
    Some(Move { at: at.parse().ok()?, rule: rule.parse().ok()? })
}

/// Returns the action that sets [`MOVES`] to the moves that are kept and perhaps one more, and shows where they lead.
fn set_moves(kept: &[Move], next: Option<Move>) -> Action {
    let written: Vec<_> = kept.iter().chain(&next).map(|Move { at, rule }| format!("{at}.{rule}")).collect();
    let value = if written.is_empty() { None } else { Some(written.join("_")) };
    Action::All(vec![Action::Set { key: MOVES.key.to_owned(), value }, Action::Go(Step::Last)])
}

impl Lesson for ByHandLesson {
    fn steps(&self) -> usize {
        self.derivation.moves.len() + 1
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        vec![chapter(lang.pick("Your derivation", "Votre dérivation"), 0)]
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let writer = &self.writer;
        let is_end = step + 1 == self.steps();
        let form = self.derivation.form(&writer.grammar, step);
        let choices = Choices::new(writer, &form, context);

        let narration = self.tell(step, &choices, context.lang);
        let lines = worksheet::panel(context, is_end, || {
            derivation_so_far(writer, &self.derivation, step, context).in_role(Role::Main)
        });
        let buttons = worksheet::panel(context, false, || choices.panel(&self.derivation.moves[..step], context));
        match &self.tree {
            Some(tree) => {
                let tree = worksheet::panel(context, is_end, || self.tree_panel(tree, step, &choices, context));
                scene(narration, [tree], [lines, buttons])
            }
            None => scene(narration, [lines], [buttons, grammar_reminder(writer, &[], context)]),
        }
    }

    fn outcome(&self) -> Outcome {
        let last_form = self.derivation.form(&self.writer.grammar, self.derivation.moves.len());
        // A derivation that has not reached the word does not show that none could.
        let holds = if self.is_target(&last_form) { Some(true) } else { None };
        self.target.verdict(holds)
    }
}

impl ByHandLesson {
    fn is_target(&self, form: &[Symbol]) -> bool {
        self.target.terminals().is_ok_and(|word| as_symbols(&word) == form)
    }

    /// Draws the tree so far, in which a leaf can be clicked like the place of the form that it stands for.
    fn tree_panel(&self, tree: &DerivationTree, step: usize, choices: &Choices, context: &Context) -> Panel {
        let root = 0;
        let mut leaves = vec![root];
        for (applied, &node) in self.derivation.moves[..step].iter().zip(tree.tree.expanded()) {
            leaves.splice(applied.at..applied.at + 1, tree.tree.nodes()[node].children.clone());
        }
        let on_click = |node: usize| {
            let place = leaves.iter().position(|&leaf| leaf == node)?;
            choices.select_action(place)
        };
        let lit = choices.selected.map(|place| leaves[place]);
        tree.panel(step, &TreeHighlights { lit, read: 0, on_click: Some(&on_click) }, context)
    }
}
