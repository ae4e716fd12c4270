//! A shortest word with two trees, or how far none was found.
//!
//! Two trees take three steps: what their leftmost derivations share, the move at which they part, and both trees
//! whole. Any other result takes one step.

use sagittal_core::LetterId;
use sagittal_core::grammar::{Ambiguity, Derivation, Ll1, Tree, ambiguity};
use sagittal_lesson_kit::wording::{self, WORD, sentences};
use sagittal_lesson_kit::{
    About, Context, Job, Lesson, LessonResult, Operation, Outcome, Requirement, Verdict, chapter, scene,
};
use sagittal_scene::{Chapter, Lang, Panel, Phrase, Scene, Text, say};

use crate::derivation::{DerivationTree, TreeHighlights, side_by_side};
use crate::panels::grammar_reminder;
use crate::writer::{GrammarWriter, SYMBOLS_IN_A_SENTENCE};

/// This operation looks for a word that has two derivation trees.
pub const AMBIGUOUS: Operation = Operation {
    name: "ambiguous",
    title: Phrase("Is it ambiguous?", "Est-elle ambiguë\u{a0}?"),
    about: About {
        definition: Phrase(
            "A grammar is ambiguous when some word has two derivation trees.",
            "Une grammaire est ambiguë quand un mot a deux arbres de dérivation.",
        ),
        rule: Phrase(
            "No algorithm decides this for every grammar, so we search the short words.",
            "Aucun algorithme n’en décide pour toute grammaire : on cherche parmi les mots courts.",
        ),
    },
    requires: Requirement::ContextFree,
    arguments: &[],
    teach,
};

const SHARED_STEP: usize = 0;
const FORK_STEP: usize = 1;
const VERDICT_STEP: usize = 2;

struct TwoTreesLesson {
    writer: GrammarWriter,
    word: Vec<LetterId>,
    trees: [DerivationTree; 2],
    derivations: [Derivation; 2],
    /// The two leftmost derivations begin with this many moves in common.
    shared_moves: usize,
}

struct NoWitnessLesson {
    writer: GrammarWriter,
    reason: NoWitness,
}

/// This is the reason why no word with two trees is shown.
#[derive(Clone, Copy)]
enum NoWitness {
    /// The grammar is LL(1), so there was no need to search.
    Ll1,
    /// The language has only this many words, and each has one tree.
    Finite { words: usize },
    /// The search stopped at this length, after this many words.
    NoneUpTo { length: usize, words: usize },
}

fn teach(job: &Job) -> LessonResult {
    let grammar = job.grammar();
    let writer = GrammarWriter::new(grammar);
    let reason = if Ll1::of(grammar).is_ok_and(|table| table.conflicts().is_empty()) {
        NoWitness::Ll1
    } else {
        match ambiguity(grammar)? {
            Ambiguity::Found(trees) => return Ok(Box::new(TwoTreesLesson::new(writer, *trees))),
            Ambiguity::Never { words } => NoWitness::Finite { words },
            Ambiguity::NoneUpTo { length, words } => NoWitness::NoneUpTo { length, words },
        }
    };
    Ok(Box::new(NoWitnessLesson { writer, reason }))
}

impl Lesson for TwoTreesLesson {
    fn steps(&self) -> usize {
        VERDICT_STEP + 1
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        vec![chapter(lang.pick("Two derivations", "Deux dérivations"), SHARED_STEP), chapter("Verdict", VERDICT_STEP)]
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let lang = context.lang;
        let narration = match step {
            SHARED_STEP => self.tell_start(lang),
            FORK_STEP => self.tell_fork(lang),
            _ => self.tell_verdict(lang),
        };
        let first =
            self.tree_panel(&self.trees[0], step, context).titled(lang.pick("First tree", "Premier arbre").into());
        let second =
            self.tree_panel(&self.trees[1], step, context).titled(lang.pick("Second tree", "Second arbre").into());
        Scene::new(narration, side_by_side(first, second), Vec::new())
    }

    fn outcome(&self) -> Outcome {
        let witness = self.writer.grammar.alphabet().spell(&self.word);
        Verdict { holds: Some(true), witness: Some(witness) }.into()
    }
}

impl TwoTreesLesson {
    fn new(writer: GrammarWriter, trees: [Tree; 2]) -> TwoTreesLesson {
        let word = trees[0].word();
        let derivations = trees.each_ref().map(Tree::derivation);
        let paired_moves = derivations[0].moves.iter().zip(&derivations[1].moves);
        let shared_moves = paired_moves.take_while(|(first, second)| first == second).count();
        let trees = trees.map(|tree| DerivationTree::new(&writer.grammar, tree));
        TwoTreesLesson { writer, word, trees, derivations, shared_moves }
    }

    /// Draws one of the trees as far as a step has it, lit where the two derivations part.
    fn tree_panel(&self, tree: &DerivationTree, step: usize, context: &Context) -> Panel {
        let fork = tree.tree.expanded()[self.shared_moves];
        let highlights = TreeHighlights { lit: Some(fork), ..TreeHighlights::default() };
        match step {
            SHARED_STEP => tree.panel(self.shared_moves, &highlights, context),
            FORK_STEP => tree.panel(self.shared_moves + 1, &highlights, context),
            _ => tree.whole_panel(&highlights, context).printed_if(true),
        }
    }

    /// Writes the last form that the two derivations share, lit where they rewrite it differently.
    fn shared_form(&self) -> Text {
        let derivation = &self.derivations[0];
        let form = derivation.form(&self.writer.grammar, self.shared_moves);
        let place = derivation.moves[self.shared_moves].at;
        self.writer.highlighted(&form, place..place + 1, SYMBOLS_IN_A_SENTENCE)
    }

    fn tell_start(&self, lang: Lang) -> Text {
        say!(
            lang,
            "A grammar is ambiguous when some word has two derivation trees. Trying words from the shortest up, we come to {word}. Let us derive it in two ways from {form}.",
            "Une grammaire est ambiguë si un mot a deux arbres de dérivation. En essayant les mots du plus court au plus long, on arrive à {word}. Dérivons-le de deux façons depuis {form}.",
            word = self.writer.word(&self.word),
            form = self.shared_form()
        )
    }

    fn tell_fork(&self, lang: Lang) -> Text {
        let rule_at_fork = |derivation: &Derivation| self.writer.rule(derivation.moves[self.shared_moves].rule);
        say!(
            lang,
            "Here the two leftmost derivations part. In {form}, the first applies {first_rule} and the second {second_rule}, so their trees will differ.",
            "Ici, les deux dérivations gauches se séparent. Dans {form}, la première applique {first_rule} et la seconde {second_rule} : leurs arbres seront différents.",
            form = self.shared_form(),
            first_rule = rule_at_fork(&self.derivations[0]),
            second_rule = rule_at_fork(&self.derivations[1])
        )
    }

    fn tell_verdict(&self, lang: Lang) -> Text {
        say!(
            lang,
            "Yet the leaves of both trees spell {word}. The grammar is therefore ambiguous, and no shorter word shows it.",
            "Les feuilles des deux arbres épellent pourtant le même mot, {word}. La grammaire est donc ambiguë, et aucun mot plus court ne le montre.",
            word = self.writer.word(&self.word).lit()
        )
    }
}

impl Lesson for NoWitnessLesson {
    fn steps(&self) -> usize {
        1
    }

    fn chapters(&self, _lang: Lang) -> Vec<Chapter> {
        vec![chapter("Verdict", 0)]
    }

    fn scene(&self, _step: usize, context: &Context) -> Scene {
        let rules = grammar_reminder(&self.writer, &[], context).map(|panel| panel.titled(Text::default()));
        scene(self.tell(context), [rules], [])
    }

    fn outcome(&self) -> Outcome {
        let holds = match self.reason {
            NoWitness::Ll1 | NoWitness::Finite { .. } => Some(false),
            NoWitness::NoneUpTo { .. } => None,
        };
        Verdict { holds, witness: None }.into()
    }
}

impl NoWitnessLesson {
    fn tell(&self, context: &Context) -> Text {
        let lang = context.lang;
        match self.reason {
            NoWitness::Ll1 => {
                let verdict = say!(
                    lang,
                    "This grammar is LL(1): the next letter always fixes the rule to apply. So no word has two leftmost derivations, and it is not ambiguous.",
                    "Cette grammaire est LL(1) : la lettre suivante impose toujours la règle. Aucun mot n’a donc deux dérivations gauches, et elle n’est pas ambiguë."
                );
                sentences([verdict, context.offer_instead("ll1")])
            }
            NoWitness::Finite { words } => say!(
                lang,
                "The language is finite ({words}), and no word of it has two trees: the grammar is not ambiguous.",
                "Le langage est fini ({words}) et aucun de ses mots n’a deux arbres : la grammaire n’est pas ambiguë.",
                words = wording::count(words, WORD, lang)
            ),
            NoWitness::NoneUpTo { length, words } => say!(
                lang,
                "No word has two trees up to length {length} ({words} tried). A longer one might: no algorithm decides ambiguity for every grammar.",
                "Aucun mot n’a deux arbres jusqu’à la longueur {length} (essai sur {words}). Un mot plus long le pourrait : aucun algorithme ne décide l’ambiguïté de toute grammaire.",
                length = lang.number(length),
                words = wording::count(words, WORD, lang)
            ),
        }
    }
}
