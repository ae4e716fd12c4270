//! A derivation tree that is laid out once, and revealed a move at a time.
//!
//! There are two numberings. A *node* is an index in the core's [`Tree`]. The figure numbers its own nodes in preorder,
//! and has one more under each non-terminal that a rule erases, for the ε.

use std::ops::Range;

use sagittal_core::grammar::{Grammar, Symbol, Tree};
use sagittal_lesson_kit::wording::nonterminal_label;
use sagittal_lesson_kit::{Context, TreeFigure, TreeFigureNode};
use sagittal_scene::geometry::{Point, Rect};
use sagittal_scene::{Action, Body, Emphasis, Panel, Style, TreeNode};

/// This is a derivation tree with its figure.
pub(crate) struct DerivationTree {
    pub(crate) tree: Tree,
    figure: TreeFigure,
    /// There is one of these for each node of the figure.
    drawn: Vec<DrawnNode>,
    /// There is one of these for each node of the tree.
    locations: Vec<NodeLocation>,
}

/// This says what a node of the figure stands for.
#[derive(Clone, Copy)]
struct DrawnNode {
    /// This is the node of the tree, or `None` for an ε.
    node: Option<usize>,
    /// The node appears once this many moves are made.
    appears_after: usize,
}

/// This says where a node of the tree is, in the figure and in the word.
#[derive(Clone, Default)]
struct NodeLocation {
    figure_index: usize,
    /// These are the places in the word of the terminals under the node.
    span: Range<usize>,
}

/// The highlights say what a step brings out in a tree.
#[derive(Default)]
pub(crate) struct TreeHighlights<'a> {
    /// This node is lit with its children, and kept in view.
    pub(crate) lit: Option<usize>,
    /// This many terminals from the left are marked as read.
    pub(crate) read: usize,
    /// This function says what a click on a node does.
    pub(crate) on_click: Option<&'a dyn Fn(usize) -> Option<Action>>,
}

impl DerivationTree {
    /// Lays out a tree. It must have a root, as any tree from the axiom has, since the view starts there.
    pub(crate) fn new(grammar: &Grammar, tree: Tree) -> DerivationTree {
        let nodes = tree.nodes();
        let mut rewritten_after = vec![0; nodes.len()];
        let mut parents = vec![None; nodes.len()];
        for (index, &node) in tree.expanded().iter().enumerate() {
            rewritten_after[node] = index + 1;
            parents[nodes[node].children.clone()].fill(Some(node));
        }

        let mut figure_nodes = Vec::new();
        let mut drawn = Vec::new();
        let mut locations = vec![NodeLocation::default(); nodes.len()];
        let mut letters = 0;
        let from_the_left = true;
        for node in tree.preorder(from_the_left) {
            let symbol = nodes[node].symbol;
            let figure_index = figure_nodes.len();
            let span_start = letters;
            if symbol.terminal().is_some() {
                letters += 1;
            }
            locations[node] = NodeLocation { figure_index, span: span_start..letters };

            let parent = parents[node];
            figure_nodes.push(figure_node(grammar, symbol, parent.map(|parent| locations[parent].figure_index)));
            drawn.push(DrawnNode {
                node: Some(node),
                appears_after: parent.map_or(0, |parent| rewritten_after[parent]),
            });

            let is_erased = nodes[node].rule.is_some() && nodes[node].children.is_empty();
            if is_erased {
                figure_nodes.push(TreeFigureNode {
                    label: "ε".to_owned(),
                    style: Style::Soft,
                    parent: Some(figure_index),
                });
                drawn.push(DrawnNode { node: None, appears_after: rewritten_after[node] });
            }
        }

        // A span ends with that of the last child. Children come after their parents, so this settles them first.
        for node in (0..nodes.len()).rev() {
            if let Some(last_child) = nodes[node].children.clone().next_back() {
                locations[node].span.end = locations[last_child].span.end;
            }
        }
        DerivationTree { tree, figure: TreeFigure::new(figure_nodes), drawn, locations }
    }

    /// Returns the places in the word of the terminals under a node.
    pub(crate) fn span(&self, node: usize) -> Range<usize> {
        self.locations[node].span.clone()
    }

    /// Returns the rule that rewrites a node, which must be one that the tree has expanded.
    pub(crate) fn rule_at(&self, node: usize) -> usize {
        self.tree.nodes()[node].rule.expect("a step is about a node that the tree has expanded")
    }

    /// Draws the whole tree.
    pub(crate) fn whole_panel(&self, highlights: &TreeHighlights, context: &Context) -> Panel {
        self.panel(self.tree.expanded().len(), highlights, context)
    }

    /// Draws the tree as it is after `moves` moves.
    pub(crate) fn panel(&self, moves: usize, highlights: &TreeHighlights, context: &Context) -> Panel {
        // The children of the lit node are the nodes that appear with the move that rewrites it.
        let lit_move = highlights.lit.and_then(|lit| self.tree.expanded().iter().position(|&node| node == lit));
        let look = |index: usize| {
            let DrawnNode { node, appears_after } = self.drawn[index];
            if appears_after > moves {
                return None;
            }
            let is_lit_node = node.is_some() && node == highlights.lit;
            let is_lit_child = lit_move.is_some_and(|lit_move| lit_move + 1 == appears_after);
            if is_lit_node || is_lit_child {
                Some(Emphasis::Lit)
            } else if node.is_some_and(|node| self.is_among_first_letters(node, highlights.read)) {
                Some(Emphasis::Origin)
            } else {
                Some(Emphasis::Plain)
            }
        };
        let add_action = |index: usize, drawn: &mut TreeNode| {
            if let Some(on_click) = highlights.on_click
                && let Some(node) = self.drawn[index].node
            {
                drawn.action = on_click(node);
            }
        };
        let focus = highlights.lit.map_or(0, |node| self.locations[node].figure_index);
        self.figure.panel(context, focus, &look, &add_action).titled(context.lang.pick("Tree", "Arbre").into())
    }

    fn is_among_first_letters(&self, node: usize, count: usize) -> bool {
        self.tree.nodes()[node].symbol.terminal().is_some() && self.span(node).end <= count
    }
}

fn figure_node(grammar: &Grammar, symbol: Symbol, parent: Option<usize>) -> TreeFigureNode {
    let style = match symbol {
        Symbol::Terminal(_) => Style::Letter,
        Symbol::Variable(_) => Style::Strong,
    };
    TreeFigureNode { label: nonterminal_label(grammar.name(symbol)), style, parent }
}

/// Gives the panels of two trees frames of one size, so that they are drawn to one scale.
pub(crate) fn side_by_side(mut left: Panel, mut right: Panel) -> Vec<Panel> {
    let (Body::Tree(left_tree), Body::Tree(right_tree)) = (&mut left.body, &mut right.body) else {
        panic!("only trees are put side by side")
    };
    let width = left_tree.bounds.width().max(right_tree.bounds.width());
    let height = left_tree.bounds.height().max(right_tree.bounds.height());
    for bounds in [&mut left_tree.bounds, &mut right_tree.bounds] {
        let corner = Point::new(bounds.center().x - width / 2.0, bounds.min.y);
        *bounds = Rect::spanning(corner, corner + Point::new(width, height));
    }
    vec![left, right]
}
