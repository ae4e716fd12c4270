//! Reads a solved system as a graph whose arrows carry expressions.
//!
//! The nodes are the unknowns, of which the first is the new start, and then the new end. A term with no unknown is an
//! arrow to the end. Stage n is the graph once n turns are done.

use std::cell::OnceCell;

use sagittal_core::StateId;
use sagittal_core::automaton::Builder;
use sagittal_core::regex::{Algebra, Form, Line, Monomial, Move};
use sagittal_lesson_kit::Figure;
use sagittal_scene::Text;

use super::Step;
use super::picture::Drawn;
use crate::solving::{SolvedSystem, WANTED};

/// The words accepted from the start are the language.
pub(super) const START: usize = WANTED;

/// This is the graph at all its stages.
pub(super) struct Graph {
    pub(super) solved: SolvedSystem,
    /// The states of this figure are all the nodes. It is never drawn: it names them, the same at every stage.
    pub(super) nodes: Figure,
    /// The lesson takes fine steps.
    pub(super) is_fine: bool,
    /// Each node is in this many stages, from the first on.
    lifetimes: Vec<usize>,
    /// Each stage has its arrows listed when they are first needed.
    arrows: Vec<OnceCell<Vec<(usize, usize)>>>,
    /// Each stage has a figure, which is built when it is first needed.
    pub(super) drawn: Vec<OnceCell<Drawn>>,
}

impl Graph {
    /// The system must have an added first unknown, and then one for each state in order.
    pub(super) fn new(solved: SolvedSystem, figure_key: &str, is_fine: bool) -> Graph {
        let mut builder = Builder::default();
        builder.state(&solved.figure.fresh_name("α"));
        for name in solved.figure.names() {
            builder.state(name);
        }
        builder.state(&solved.figure.fresh_name("ω"));
        let nodes = Figure::new(figure_key, &builder.build()).labelled_like(&solved.figure);

        let stages = solved.turns.len();
        let mut lifetimes = vec![stages; nodes.state_count()];
        for &node in &solved.solution.useless {
            lifetimes[node] = 0;
        }
        for (index, turn) in solved.removals().iter().enumerate() {
            lifetimes[turn.unknown] = index + 1;
        }
        let drawn = (0..stages).map(|_| OnceCell::new()).collect();
        Graph { solved, nodes, is_fine, lifetimes, arrows: vec![OnceCell::new(); stages], drawn }
    }

    pub(super) fn end(&self) -> usize {
        self.nodes.state_count() - 1
    }

    /// Only the start and the end are left at this stage.
    pub(super) fn last_stage(&self) -> usize {
        self.solved.removals().len()
    }

    /// Returns the stage whose nodes a step shows.
    pub(super) fn stage_of(&self, step: Step) -> usize {
        match step {
            Step::Start => 0,
            Step::Paths(turn) => turn,
            Step::Bypass(progress) => progress.turn,
            Step::Removal(turn) => turn + 1,
            Step::End => self.last_stage(),
        }
    }

    /// Returns the node that a turn removes.
    pub(super) fn removed_by(&self, turn: usize) -> usize {
        self.solved.turns[turn].unknown
    }

    pub(super) fn is_gone(&self, node: usize, stage: usize) -> bool {
        stage >= self.lifetimes[node]
    }

    pub(super) fn name(&self, node: usize) -> Text {
        self.nodes.state(StateId::new(node))
    }

    /// Returns the label of the arrow between two nodes, if there is one.
    pub(super) fn label(&self, from: usize, to: usize, stage: usize) -> Option<Form> {
        let (label, _) = self.terms(from, stage).iter().find(|&&term| self.target_of(term) == to)?;
        Some(*label)
    }

    /// To have no arrow is to have one labelled ∅.
    pub(super) fn label_or_empty(&self, from: usize, to: usize, stage: usize) -> Form {
        self.label(from, to, stage).unwrap_or(Algebra::EMPTY)
    }

    /// Lists the two ends of each arrow of a stage.
    pub(super) fn arrows(&self, stage: usize) -> &[(usize, usize)] {
        self.arrows[stage].get_or_init(|| {
            let mut arrows = Vec::new();
            for from in (0..self.end()).filter(|&node| !self.is_gone(node, stage)) {
                arrows.extend(self.terms(from, stage).iter().map(|&term| (from, self.target_of(term))));
            }
            arrows
        })
    }

    /// Returns the other nodes that have an arrow to the node of a turn.
    pub(super) fn sources(&self, turn: usize) -> Vec<usize> {
        self.lines(turn).iter().filter(|line| line.action == Move::Substitute).map(|line| line.unknown).collect()
    }

    /// Returns the other nodes that the node of a turn has an arrow to.
    pub(super) fn targets(&self, turn: usize) -> Vec<usize> {
        let node = self.removed_by(turn);
        self.terms(node, turn).iter().map(|&term| self.target_of(term)).filter(|&to| to != node).collect()
    }

    /// Returns the lines of the solution that a turn writes.
    pub(super) fn lines(&self, turn: usize) -> &[Line] {
        let turns = &self.solved.turns;
        &self.solved.solution.lines[turns[turn].first_line..turns[turn + 1].first_line]
    }

    /// Returns a term for each arrow that leaves a node.
    pub(super) fn terms(&self, node: usize, stage: usize) -> &[Monomial] {
        if node == self.end() { &[] } else { self.solved.right_side(node, self.solved.turns[stage].first_line) }
    }

    pub(super) fn target_of(&self, (_, unknown): Monomial) -> usize {
        unknown.unwrap_or(self.end())
    }
}
