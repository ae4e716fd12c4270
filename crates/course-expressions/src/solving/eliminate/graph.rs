//! Reads a solved system as a graph whose arrows carry expressions.
//!
//! The nodes are the unknowns, of which the first is the new start, and then the new end. A term with no unknown is an
//! arrow to the end. Stage n is the graph once n turns are done.

use std::cell::OnceCell;

use sagittal_core::StateId;
use sagittal_core::automaton::{Automaton, Builder};
use sagittal_core::regex::{Form, Monomial};
use sagittal_lesson_kit::{Context, Figure, formula_label};
use sagittal_scene::Text;

use crate::solving::{SolvedSystem, WANTED};

/// The words accepted from the start are the language.
pub(super) const START: usize = WANTED;
/// A drawn label is cut after this many letters.
pub(super) const LETTERS_IN_A_LABEL: usize = 12;

/// This is the graph at all its stages.
pub(super) struct Graph {
    pub(super) solved: SolvedSystem,
    /// Each node has its name here.
    names: Vec<String>,
    figure_key: String,
    /// Each stage has a figure, which is built when it is first needed.
    figures: Vec<OnceCell<Figure>>,
}

/// These are the nodes next to the one that a turn removes, which is not among them.
pub(super) struct Neighbours {
    /// These nodes have an arrow to it.
    pub(super) sources: Vec<usize>,
    /// It has an arrow to these.
    pub(super) targets: Vec<usize>,
}

struct Arrow {
    label: Form,
    to: usize,
}

impl Graph {
    /// The system must have an added first unknown, and then one for each state in order.
    pub(super) fn new(solved: SolvedSystem, figure_key: &str) -> Graph {
        let mut names = vec![solved.figure.fresh_name("α")];
        names.extend_from_slice(solved.figure.names());
        names.push(solved.figure.fresh_name("ω"));
        let figures = vec![OnceCell::new(); solved.removals().len() + 1];
        Graph { solved, names, figure_key: figure_key.to_owned(), figures }
    }

    pub(super) fn node_count(&self) -> usize {
        self.names.len()
    }

    pub(super) fn end(&self) -> usize {
        self.node_count() - 1
    }

    /// Only the start and the end are left at this stage.
    pub(super) fn last_stage(&self) -> usize {
        self.figures.len() - 1
    }

    /// Returns the node that a turn removes.
    pub(super) fn removed_by(&self, turn: usize) -> usize {
        self.solved.turns[turn].unknown
    }

    pub(super) fn is_gone(&self, node: usize, stage: usize) -> bool {
        self.solved.is_useless(node) || self.solved.is_removed(node, stage)
    }

    pub(super) fn name(&self, node: usize, context: &Context) -> Text {
        self.figure(0, context).state(StateId::new(node))
    }

    /// Returns the label of the arrow between two nodes, if there is one.
    pub(super) fn label(&self, from: usize, to: usize, stage: usize) -> Option<Form> {
        self.arrows_from(from, stage).find(|arrow| arrow.to == to).map(|arrow| arrow.label)
    }

    pub(super) fn neighbours(&self, turn: usize) -> Neighbours {
        let node = self.removed_by(turn);
        let leads_to_node = |from| self.label(from, node, turn).is_some() && !self.is_gone(from, turn);
        Neighbours {
            sources: (0..self.end()).filter(|&from| from != node && leads_to_node(from)).collect(),
            targets: self.arrows_from(node, turn).map(|arrow| arrow.to).filter(|&to| to != node).collect(),
        }
    }

    /// Returns the figure of a stage. Its states are all the nodes, in the same places at every stage.
    pub(super) fn figure(&self, stage: usize, context: &Context) -> &Figure {
        self.figures[stage].get_or_init(|| {
            let (automaton, formulas) = self.drawable(stage, context);
            let figure = if stage == 0 {
                Figure::spread(&self.figure_key, &automaton)
            } else {
                Figure::over(&automaton, self.figure(0, context))
            };
            figure.with_formulas(formulas)
        })
    }

    fn arrows_from(&self, node: usize, stage: usize) -> impl Iterator<Item = Arrow> {
        let terms: &[Monomial] =
            if node == self.end() { &[] } else { self.solved.right_side(node, self.solved.turns[stage].first_line) };
        terms.iter().map(|&(label, unknown)| Arrow { label, to: unknown.unwrap_or(self.end()) })
    }

    /// Builds an automaton for drawing, and the formulas that its letters stand for. [`Graph::label`] gives the values.
    fn drawable(&self, stage: usize, context: &Context) -> (Automaton, Vec<Text>) {
        let mut builder = Builder::default();
        let states: Vec<_> = self.names.iter().map(|name| builder.state(name)).collect();
        builder.set_initial(states[START]).set_final(states[self.end()]);

        // Asking `is_gone` of every node would take quadratic time.
        let mut is_gone = vec![false; self.node_count()];
        for &node in &self.solved.solution.useless {
            is_gone[node] = true;
        }
        for turn in &self.solved.turns[..stage] {
            is_gone[turn.unknown] = true;
        }

        let mut formulas = Vec::new();
        for from in (0..self.node_count()).filter(|&node| !is_gone[node]) {
            for arrow in self.arrows_from(from, stage) {
                let formula = self.solved.write(arrow.label, LETTERS_IN_A_LABEL, context).text;
                builder.add(states[from], Some(&formula_label(&formula)), states[arrow.to]);
                formulas.push(formula);
            }
        }
        (builder.build(), formulas)
    }
}
