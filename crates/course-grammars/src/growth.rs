//! A derivation as a step shows it: line by line, and as a tree that grows.

use std::ops::Range;

use sagittal_core::grammar::{Derivation, Tree};
use sagittal_lesson_kit::{Context, TreeFigure, TreeFigureNode, worksheet};
use sagittal_scene::geometry::{Point, Rect};
use sagittal_scene::{Action, Body, Emphasis, Line, Panel, Rows, Style, Text, TreeNode};

use crate::writing::{ON_A_LINE, Pen, listing, shown};

pub(super) struct Growth {
    pub(super) tree: Tree,
    outline: TreeFigure,
    /// For each node of the outline: that of the tree, or `None` for an ε; and the moves that it takes to appear.
    drawn: Vec<(Option<usize>, usize)>,
    /// For each node of the tree: its index in the outline, and the terminals of the word that lie under it.
    placed: Vec<(usize, Range<usize>)>,
}

/// What to bring out in a tree.
#[derive(Default)]
pub(super) struct Marks<'a> {
    /// The node in hand. Its children are lit with it.
    pub(super) lit: Option<usize>,
    /// So many terminals from the left are marked as read.
    pub(super) read: usize,
    pub(super) actions: Option<&'a dyn Fn(usize) -> Option<Action>>,
}

impl Growth {
    pub(super) fn new(pen: &Pen, tree: Tree) -> Growth {
        let nodes = tree.nodes();
        let (mut rewritten_at, mut parents) = (vec![0; nodes.len()], vec![None; nodes.len()]);
        for (index, &node) in tree.expanded().iter().enumerate() {
            rewritten_at[node] = index + 1;
            parents[nodes[node].children.clone()].fill(Some(node));
        }
        let (mut branches, mut drawn, mut placed, mut letters) =
            (Vec::new(), Vec::new(), vec![(0, 0..0); nodes.len()], 0);
        for node in tree.preorder(true) {
            let is_terminal = nodes[node].symbol.terminal().is_some();
            let (label, parent) = (shown(pen.grammar.name(nodes[node].symbol)), parents[node].map(|it| placed[it].0));
            placed[node] = (branches.len(), letters..letters + usize::from(is_terminal));
            letters = placed[node].1.end;
            branches.push(TreeFigureNode {
                label,
                style: if is_terminal { Style::Letter } else { Style::Strong },
                parent,
            });
            drawn.push((Some(node), parents[node].map_or(0, |parent| rewritten_at[parent])));
            if nodes[node].rule.is_some() && nodes[node].children.is_empty() {
                branches.push(TreeFigureNode {
                    label: "ε".to_owned(),
                    style: Style::Soft,
                    parent: Some(placed[node].0),
                });
                drawn.push((None, rewritten_at[node]));
            }
        }
        for node in (0..nodes.len()).rev() {
            if let Some(last) = nodes[node].children.clone().next_back() {
                placed[node].1.end = placed[last].1.end;
            }
        }
        Growth { outline: TreeFigure::new(branches), tree, drawn, placed }
    }

    /// The places in the word of the terminals under a node.
    pub(super) fn span(&self, node: usize) -> Range<usize> {
        self.placed[node].1.clone()
    }

    /// The tree after so many moves.
    pub(super) fn panel(&self, context: &Context, moves: usize, marks: &Marks) -> Panel {
        let lit_since = marks.lit.and_then(|lit| self.tree.expanded().iter().position(|&node| node == lit));
        let look = |index: usize| {
            let (node, since) = self.drawn[index];
            let is_read =
                |node: usize| self.tree.nodes()[node].symbol.terminal().is_some() && self.span(node).end <= marks.read;
            (since <= moves).then_some(match node {
                _ if (node.is_some() && node == marks.lit) || lit_since.is_some_and(|at| at + 1 == since) => {
                    Emphasis::Lit
                }
                Some(node) if is_read(node) => Emphasis::Origin,
                _ => Emphasis::Plain,
            })
        };
        let finish = |index: usize, drawn: &mut TreeNode| {
            drawn.action = marks.actions.zip(self.drawn[index].0).and_then(|(action, node)| action(node));
        };
        self.outline.panel(context, marks.lit.map_or(0, |node| self.placed[node].0), &look, &finish)
    }

    pub(super) fn whole(&self, context: &Context) -> Panel {
        self.panel(context, usize::MAX, &Marks::default())
    }
}

/// The first moves of a derivation, a line each. `lit` is a part of the last line.
pub(super) fn derivation_lines(
    pen: &Pen,
    context: &Context,
    derivation: &Derivation,
    moves: usize,
    lit: Range<usize>,
) -> Panel {
    let moves = moves.min(derivation.moves.len());
    let in_view = worksheet::rows(context, 3, moves + 1, Some(moves), |index| index);
    let mut form = derivation.form(&pen.grammar, in_view.first.saturating_sub(1));
    let line = |index: usize| {
        let step = index.checked_sub(1).map(|before| derivation.moves[before]);
        step.inspect(|step| step.apply(&pen.grammar, &mut form));
        let at = step.map_or(0, |step| step.at);
        let text = pen.marked(&form, if index == moves && !lit.is_empty() { lit.clone() } else { at..at }, ON_A_LINE);
        match step {
            None => Line::new(text),
            Some(step) => Line::new(Text::math("⇒\u{a0}") + text).with_margin(pen.rule(step.rule)),
        }
    };
    let lines = in_view.items.into_iter().map(line).collect();
    let title = context.lang.pick("Derivation", "Dérivation");
    listing(Rows::new(in_view.list, in_view.total, in_view.first, in_view.focus, lines)).titled(title.into())
}

/// Where the right side of the last of so many moves has gone.
pub(super) fn produced(pen: &Pen, derivation: &Derivation, moves: usize) -> Range<usize> {
    let step = moves.checked_sub(1).and_then(|last| derivation.moves.get(last));
    step.map_or(0..0, |step| step.at..step.at + pen.grammar.rules()[step.rule].right.len())
}

/// Gives two trees frames of one size, so that they are drawn to one scale.
pub(super) fn side_by_side(mut panels: [Panel; 2]) -> Vec<Panel> {
    let mut size = Point::default();
    for panel in &panels {
        if let Body::Tree(tree) = &panel.body {
            size = Point::new(size.x.max(tree.bounds.width()), size.y.max(tree.bounds.height()));
        }
    }
    for panel in &mut panels {
        if let Body::Tree(tree) = &mut panel.body {
            let corner = Point::new(tree.bounds.center().x - size.x / 2.0, tree.bounds.min.y);
            tree.bounds = Rect::spanning(corner, corner + size);
        }
    }
    panels.into()
}
