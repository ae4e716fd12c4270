//! A word with two trees.
//!
//! There are three steps: what the two leftmost derivations share, the move at which they part, and both trees whole.
//! With `detail=rules`, the first derivation is made a move at a time, and then the second from where it parts.

use sagittal_core::LetterId;
use sagittal_core::grammar::{Derivation, Tree};
use sagittal_lesson_kit::wording::sentences;
use sagittal_lesson_kit::{Context, Job, Lesson, Outcome, Pace, Verdict, chapter, worksheet};
use sagittal_scene::{Chapter, Lang, Line, Panel, Phrase, Role, Scene, Switch, Text, formula, say};

use crate::derivation::{
    DerivationTree, TreeHighlights, derivation_so_far, leading_to, produced_by, side_by_side, tell_move,
};
use crate::marks::{Mark, Marks};
use crate::panels::grammar_reminder;
use crate::writer::{GrammarWriter, SYMBOLS_IN_A_SENTENCE, SYMBOLS_ON_A_LINE};

const SHARED_STEP: usize = 0;
const FORK_STEP: usize = 1;

/// These index whatever there is one of for each tree.
const FIRST: usize = 0;
const SECOND: usize = 1;
const TREE_TITLES: [Phrase; 2] = [Phrase("First tree", "Premier arbre"), Phrase("Second tree", "Second arbre")];
const DERIVATION_TITLES: [Phrase; 2] =
    [Phrase("First derivation", "Première dérivation"), Phrase("Second derivation", "Seconde dérivation")];

pub(super) struct TwoTreesLesson {
    writer: GrammarWriter,
    word: Vec<LetterId>,
    trees: [DerivationTree; 2],
    derivations: [Derivation; 2],
    /// The two leftmost derivations begin with this many moves in common.
    shared_moves: usize,
    pace: Pace,
}

impl Lesson for TwoTreesLesson {
    fn steps(&self) -> usize {
        self.pace.steps()
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        let verdict = chapter("Verdict", self.steps() - 1);
        if !self.pace.is_fine() {
            return vec![chapter(lang.pick("Two derivations", "Deux dérivations"), SHARED_STEP), verdict];
        }
        let first = chapter(DERIVATION_TITLES[FIRST].of(lang), 0);
        let second = chapter(DERIVATION_TITLES[SECOND].of(lang), self.pace.first_step_of(FORK_STEP));
        vec![first, second, verdict]
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let moment = self.pace.moment(step);
        let part = moment.part.unwrap_or(0);
        match moment.coarse {
            SHARED_STEP if self.pace.is_fine() => self.move_scene(FIRST, part, context),
            FORK_STEP if self.pace.is_fine() => self.move_scene(SECOND, self.shared_moves + 1 + part, context),
            SHARED_STEP => self.fork_scene(false, context),
            FORK_STEP => self.fork_scene(true, context),
            _ => self.verdict_scene(context),
        }
    }

    fn outcome(&self) -> Outcome {
        let witness = self.writer.grammar.alphabet().spell(&self.word);
        Verdict { holds: Some(true), witness: Some(witness) }.into()
    }

    fn switches(&self, step: usize, lang: Lang) -> Vec<Switch> {
        self.pace.switches(step, lang)
    }
}

impl TwoTreesLesson {
    pub(super) fn new(job: &Job, writer: GrammarWriter, trees: [Tree; 2]) -> TwoTreesLesson {
        let word = trees[FIRST].word();
        let derivations = trees.each_ref().map(Tree::derivation);
        let paired_moves = derivations[FIRST].moves.iter().zip(&derivations[SECOND].moves);
        let shared_moves = paired_moves.take_while(|(first, second)| first == second).count();
        let trees = trees.map(|tree| DerivationTree::new(&writer.grammar, tree));
        let parts = [1 + derivations[FIRST].moves.len(), derivations[SECOND].moves.len() - shared_moves, 1];
        let pace = Pace::new(job, &mut parts.into_iter());
        TwoTreesLesson { writer, word, trees, derivations, shared_moves, pace }
    }

    /// Shows both derivations up to where they part, and perhaps the move by which they do.
    fn fork_scene(&self, has_parted: bool, context: &Context) -> Scene {
        let lang = context.lang;
        let narration = if has_parted { self.tell_fork(lang) } else { self.tell_start(lang) };
        let moves = self.shared_moves + usize::from(has_parted);
        let tree = |which: usize| self.tree_panel(which, moves, Some(self.shared_moves), context);
        let lines = worksheet::panel(context, false, || self.fork_panel(has_parted, lang));
        Scene::new(narration, side_by_side(tree(FIRST), tree(SECOND)), lines.into_iter().collect())
    }

    /// Shows one of the derivations after so many moves. The first tree stays beside the second, to be compared.
    fn move_scene(&self, which: usize, moves: usize, context: &Context) -> Scene {
        let lang = context.lang;
        let last_move = moves.checked_sub(1);
        let is_fork = which == SECOND && last_move == Some(self.shared_moves);
        let narration = match last_move {
            None => self.tell_start(lang),
            Some(_) if is_fork => self.tell_fork(lang),
            Some(last) => {
                let tree = &self.trees[which];
                let is_leftmost = true;
                tell_move(&self.writer, tree, tree.tree.expanded()[last], is_leftmost, lang)
            }
        };
        let growing = self.tree_panel(which, moves, last_move, context);
        let figures = if which == FIRST {
            vec![growing]
        } else {
            let finished = self.tree_panel(FIRST, usize::MAX, last_move.filter(|_| is_fork), context);
            side_by_side(finished.in_role(Role::Support), growing)
        };
        let derivation = &self.derivations[which];
        let lines = worksheet::panel(context, moves == derivation.moves.len(), || {
            derivation_so_far(&self.writer, derivation, moves, context).in_role(Role::Main)
        });
        // The second tree takes the room of the grammar.
        let rule = last_move.map(|last| derivation.moves[last].rule);
        let rules = if which == FIRST { grammar_reminder(&self.writer, rule.as_slice(), context) } else { None };
        Scene::new(narration, figures, lines.into_iter().chain(rules).collect())
    }

    fn verdict_scene(&self, context: &Context) -> Scene {
        let narration = say!(
            context.lang,
            "The two trees differ, yet their leaves form the same word, {word}. So the grammar is ambiguous, and no shorter word has two trees.",
            "Les deux arbres sont différents, mais leurs feuilles forment le même mot, {word}. La grammaire est donc ambiguë ; aucun mot plus court n’a deux arbres.",
            word = self.writer.word(&self.word).lit()
        );
        let tree = |which: usize| self.tree_panel(which, usize::MAX, Some(self.shared_moves), context).printed_if(true);
        Scene::new(narration, side_by_side(tree(FIRST), tree(SECOND)), Vec::new())
    }

    /// Draws one of the trees after at most so many moves, lit where one of its moves rewrites.
    fn tree_panel(&self, which: usize, moves: usize, lit_move: Option<usize>, context: &Context) -> Panel {
        let tree = &self.trees[which];
        let lit = lit_move.map(|index| tree.tree.expanded()[index]);
        let highlights = TreeHighlights { lit, ..TreeHighlights::default() };
        tree.panel(moves, &highlights, context).titled(TREE_TITLES[which].of(context.lang).into()).in_role(Role::Main)
    }

    /// Writes how the shared form is reached, or else the two moves that leave it.
    fn fork_panel(&self, has_parted: bool, lang: Lang) -> Panel {
        let writer = &self.writer;
        let shared = self.shared_form(SYMBOLS_ON_A_LINE);
        let parting = |which: usize| {
            let derivation = &self.derivations[which];
            let form = derivation.form(&writer.grammar, self.shared_moves + 1);
            let produced = produced_by(&writer.grammar, derivation.moves[self.shared_moves]);
            let after = leading_to(writer.highlighted(&form, produced, SYMBOLS_ON_A_LINE));
            let margin = say!(lang, "tree {number}", "arbre {number}", number = (which + 1).to_string());
            Line::new(shared.clone() + Text::math(" ") + after).with_margin(margin)
        };
        let lines = if has_parted {
            vec![parting(FIRST), parting(SECOND)]
        } else if self.shared_moves == 0 {
            vec![Line::new(shared)]
        } else {
            vec![Line::new(formula!("{axiom} ⇒* {shared}", axiom = writer.axiom(), shared))]
        };
        Panel::lines(lines).titled(lang.pick("Derivations", "Dérivations").into())
    }

    /// Writes the last form that the two derivations share, underlined where they rewrite it differently.
    fn shared_form(&self, most: usize) -> Text {
        let derivation = &self.derivations[FIRST];
        let form = derivation.form(&self.writer.grammar, self.shared_moves);
        let place = derivation.moves[self.shared_moves].at;
        self.writer.marked(&form, &Marks::of(Mark::Underlined, place..place + 1), place, most)
    }

    fn tell_start(&self, lang: Lang) -> Text {
        let aim = say!(
            lang,
            "To show that the grammar is ambiguous, we build two different derivation trees for one word, {word}.",
            "Pour montrer que la grammaire est ambiguë, on construit deux arbres de dérivation différents pour un même mot, {word}.",
            word = self.writer.word(&self.word)
        );
        let plan = if self.pace.is_fine() || self.shared_moves == 0 {
            say!(lang, "Both start from {axiom}.", "Tous deux partent de {axiom}.", axiom = self.writer.axiom())
        } else {
            let form = self.shared_form(SYMBOLS_IN_A_SENTENCE);
            say!(
                lang,
                "Their leftmost derivations agree as far as {form}.",
                "Leurs dérivations gauches coïncident jusqu’à {form}.",
                form
            )
        };
        sentences([aim, plan])
    }

    fn tell_fork(&self, lang: Lang) -> Text {
        let rule_at_fork = |which: usize| self.writer.rule(self.derivations[which].moves[self.shared_moves].rule);
        say!(
            lang,
            "The two derivations part at {form}: the first applies {first_rule}, the second {second_rule}. From here on, their trees differ.",
            "Les deux dérivations se séparent en {form} : la première applique {first_rule}, la seconde {second_rule}. Leurs arbres diffèrent à partir d’ici.",
            form = self.shared_form(SYMBOLS_IN_A_SENTENCE),
            first_rule = rule_at_fork(FIRST),
            second_rule = rule_at_fork(SECOND).lit()
        )
    }
}
