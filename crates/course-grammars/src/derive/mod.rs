//! The derivation of a word, and for a context-free grammar its tree.
//!
//! Step 0 sets the task, each later step applies one rule, and the last gives the verdict. If the word is not in the
//! language, the steps derive the longest beginning of it that the grammar can produce. A grammar that is not
//! context-free has no trees, and gets the lesson in [`search`].

mod narration;
mod search;

use sagittal_core::grammar::{Derivation, Failure, Symbol, recognise};
use sagittal_lesson_kit::{
    About, Argument, Context, Job, Lesson, LessonResult, Operation, Outcome, Requirement, chapter, in_role, scene,
    worksheet,
};
use sagittal_scene::{Action, Chapter, Lang, Phrase, Role, Scene, Text, say};

use self::search::SearchLesson;
use crate::derivation::{DerivationTree, TreeHighlights, derivation_so_far, tell_move};
use crate::panels::grammar_reminder;
use crate::target_word::{TargetWord, WORD};
use crate::writer::GrammarWriter;

/// This operation derives a word from the axiom, or shows why it cannot be derived.
pub const DERIVE: Operation = Operation {
    name: "derive",
    title: Phrase("Derive a word", "Dériver un mot"),
    about: About {
        definition: Phrase(
            "We write ⟨α ⇒ β⟩ when ⟨β⟩ comes from ⟨α⟩ by applying one rule, and ⟨α ⇒* β⟩ for any number of steps. A word ⟨u⟩ is in the language if ⟨S ⇒* u⟩, where ⟨S⟩ is the start symbol.",
            "On note ⟨α ⇒ β⟩ si l’on passe de ⟨α⟩ à ⟨β⟩ en appliquant une règle, et ⟨α ⇒* β⟩ si l’on y parvient en un nombre quelconque d’étapes. Un mot ⟨u⟩ appartient au langage si ⟨S ⇒* u⟩, où ⟨S⟩ est l’axiome.",
        ),
        rule: Phrase(
            "A leftmost derivation always rewrites the leftmost non-terminal. In the derivation tree, the children of a non-terminal are the symbols of the right side that replaced it.",
            "Une dérivation gauche réécrit toujours le non-terminal le plus à gauche. Dans l’arbre de dérivation, un non-terminal a pour fils les symboles du membre droit qui l’a remplacé.",
        ),
    },
    requires: Requirement::Grammar,
    arguments: &[WORD, SIDE],
    teach,
};

/// This argument asks for the rightmost derivation when it is [`RIGHTMOST`], and otherwise for the leftmost.
const SIDE: Argument = Argument { key: "side", form: None };
const LEFTMOST: &str = "leftmost";
const RIGHTMOST: &str = "rightmost";

struct DeriveLesson {
    writer: GrammarWriter,
    target: TargetWord,
    tree: DerivationTree,
    derivation: Derivation,
    /// This is `None` when the word is in the language.
    failure: Option<Failure>,
    is_leftmost: bool,
}

fn teach(job: &Job) -> LessonResult {
    let grammar = job.grammar();
    let writer = GrammarWriter::new(grammar);
    let target = TargetWord::read(job)?;
    if !grammar.is_context_free() {
        return Ok(Box::new(SearchLesson::new(writer, target)));
    }
    let recognition = recognise(grammar, &[Symbol::Variable(grammar.start())], &target.letters)?;
    let failure = recognition.failure;
    // A word is read from the left, so that is the side from which its failure shows.
    let is_leftmost = job.argument(&SIDE) != RIGHTMOST || failure.is_some();
    let tree = DerivationTree::new(grammar, recognition.tree.regrown(is_leftmost));
    let derivation = tree.tree.derivation();
    Ok(Box::new(DeriveLesson { writer, target, tree, derivation, failure, is_leftmost }))
}

impl Lesson for DeriveLesson {
    fn steps(&self) -> usize {
        self.derivation.moves.len() + 2
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        vec![chapter(lang.pick("Derivation", "Dérivation"), 0), chapter("Verdict", self.steps() - 1)]
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let lang = context.lang;
        let is_end = step + 1 == self.steps();
        let rewritten = step.checked_sub(1).and_then(|index| self.tree.tree.expanded().get(index)).copied();
        let read = self.failure.as_ref().map_or(self.target.len(), |failure| failure.read);
        let (narration, lit_letters) = match (rewritten, &self.failure) {
            (Some(node), None) => {
                (tell_move(&self.writer, &self.tree, node, self.is_leftmost, lang), self.tree.span(node))
            }
            (Some(node), Some(_)) => (self.tell_move_towards_prefix(node, read, lang), 0..read),
            (None, None) if is_end => (self.tell_success(lang), 0..0),
            (None, Some(failure)) if is_end => (self.tell_failure(failure, lang), read..read + 1),
            (None, _) => (self.tell_start(lang), 0..0),
        };

        let highlights = TreeHighlights { lit: rewritten, read: if is_end { read } else { 0 }, on_click: None };
        let tree = worksheet::panel(context, is_end, || {
            self.tree.panel(step, &highlights, context).noting(self.other_ways(context))
        });
        let word = self.target.reminder(&self.writer, lit_letters, lang);
        let lines = worksheet::panel(context, is_end, || {
            derivation_so_far(&self.writer, &self.derivation, step, context).noting(word).in_role(Role::Main)
        });
        let rule = rewritten.map(|node| self.tree.rule_at(node));
        let rules = in_role(grammar_reminder(&self.writer, rule.as_slice(), context), Role::Reference);
        scene(narration, [in_role(tree, Role::Main)], [lines, rules])
    }

    fn outcome(&self) -> Outcome {
        self.target.verdict(Some(self.failure.is_none()))
    }
}

impl DeriveLesson {
    /// Offers to derive the word from the other side, or by hand, if it can be derived at all.
    fn other_ways(&self, context: &Context) -> Text {
        if self.failure.is_some() {
            return Text::default();
        }
        let lang = context.lang;
        let other_side = if self.is_leftmost {
            say!(lang, "Rightmost derivation", "Dérivation droite").doing(Action::set(SIDE.key, RIGHTMOST))
        } else {
            say!(lang, "Leftmost derivation", "Dérivation gauche").doing(Action::set(SIDE.key, LEFTMOST))
        };
        context.offer(other_side + " · " + context.offer_instead("derive-by-hand"))
    }
}
