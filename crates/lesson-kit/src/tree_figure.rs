//! A tree with its layout. It is laid out whole, and each step reveals a part, so that no node moves.

use sagittal_core::regex::{Expression, Kind, Node};
use sagittal_formats::expression::{Notation, Purpose, Writer};
use sagittal_layout::lay_out_tree;
use sagittal_scene::geometry::{Point, Rect};
use sagittal_scene::{Body, Emphasis, Panel, Style, Text, Tree, TreeNode, say};

use crate::context::Context;
use crate::wording::{LONGEST_NAME, clipped};

/// A tree with up to this many nodes is drawn whole.
const DRAWN_WHOLE: usize = 1_500;
/// Of a larger tree, only the nodes within this distance of the focus are drawn, with their parents.
const REACH: Point = Point::new(3_000.0, 2_000.0);

/// This is a node of a [`TreeFigure`], before it has a place.
pub struct TreeFigureNode {
    /// The label is drawn in the node's pill.
    pub label: String,
    /// The style tells operators and non-terminals from letters.
    pub style: Style,
    /// This is the index of the parent, or `None` for the root.
    pub parent: Option<usize>,
}

/// A tree figure is to a tree what a [`Figure`](crate::Figure) is to an automaton.
pub struct TreeFigure {
    nodes: Vec<TreeFigureNode>,
    centres: Vec<Point>,
    bounds: Rect,
}

impl TreeFigure {
    /// Lays out a tree. Each node must come before its children, and these from left to right.
    pub fn new(nodes: Vec<TreeFigureNode>) -> TreeFigure {
        let sizes: Vec<_> = nodes.iter().map(|node| (node.parent, TreeNode::width(&node.label))).collect();
        let (centres, bounds) = lay_out_tree(&sizes);
        TreeFigure { nodes, centres, bounds }
    }

    /// Lays out an expression's syntax tree, whose nodes are numbered in preorder.
    pub fn of_expression(expression: &Expression, notation: Notation) -> TreeFigure {
        let writer = Writer::new(expression.alphabet(), notation, Purpose::Worksheet);
        let mut nodes = Vec::new();
        let mut pending = vec![(expression.root(), None)];
        while let Some((node, parent)) = pending.pop() {
            let index = nodes.len();
            pending.extend(node.operands().iter().rev().map(|operand| (operand, Some(index))));
            let style = if node.operands().is_empty() { Style::Letter } else { Style::Strong };
            nodes.push(TreeFigureNode { label: syntax_label(node, &writer, notation), style, parent });
        }
        TreeFigure::new(nodes)
    }

    /// Draws the tree as one step shows it, with the node `focus` in view.
    ///
    /// `look` gives `None` for a node that is not there yet, and `finish` may change the others further.
    pub fn panel(
        &self,
        context: &Context,
        focus: usize,
        look: &dyn Fn(usize) -> Option<Emphasis>,
        finish: &dyn Fn(usize, &mut TreeNode),
    ) -> Panel {
        let mut tree = Tree::default();
        tree.bounds = self.bounds;
        tree.focus = self.centres[focus];

        // A terminal writes the tree as lines, which have no size to keep within.
        let is_whole = self.nodes.len() <= DRAWN_WHOLE || !context.medium.draws();
        let is_drawn = if is_whole { vec![true; self.nodes.len()] } else { self.within_reach(tree.focus) };
        let mut drawn_index = vec![None; self.nodes.len()];
        for (index, node) in self.nodes.iter().enumerate() {
            if !is_drawn[index] {
                continue;
            }
            let Some(emphasis) = look(index) else { continue };
            let mut drawn = TreeNode::default();
            drawn.key = index as u32;
            drawn.label = node.label.clone();
            drawn.style = node.style;
            drawn.position = self.centres[index];
            drawn.emphasis = emphasis;
            drawn.parent = node.parent.and_then(|parent| drawn_index[parent]);
            finish(index, &mut drawn);
            drawn_index[index] = Some(tree.nodes.len());
            tree.nodes.push(drawn);
        }

        let panel = Panel::new(Body::Tree(tree));
        if is_whole { panel } else { panel.noting(self.size_note(context)) }
    }

    /// Marks the nodes near a point, and their parents, without which their branches could not be drawn.
    fn within_reach(&self, focus: Point) -> Vec<bool> {
        let window = Rect::spanning(focus - REACH, focus + REACH);
        let mut is_drawn: Vec<_> = self.centres.iter().map(|&centre| window.contains(centre)).collect();
        for (index, node) in self.nodes.iter().enumerate() {
            if is_drawn[index]
                && let Some(parent) = node.parent
            {
                is_drawn[parent] = true;
            }
        }
        is_drawn
    }

    fn size_note(&self, context: &Context) -> Text {
        say!(
            context.lang,
            "The tree has {count} nodes: only those near this step are drawn.",
            "L’arbre a {count} nœuds : seuls les plus proches de cette étape sont dessinés.",
            count = context.lang.number(self.nodes.len())
        )
    }
}

/// Returns an operator's sign, or the whole of a leaf.
fn syntax_label(node: &Node, writer: &Writer, notation: Notation) -> String {
    match node.kind {
        Kind::Product(_) => "•".to_owned(),
        Kind::Union(_) => notation.union.to_owned(),
        Kind::Intersection(_) => "∩".to_owned(),
        Kind::Complement(_) => "¬".to_owned(),
        Kind::Star(_) => "( )*".to_owned(),
        Kind::Plus(_) => "( )⁺".to_owned(),
        Kind::Optional(_) => "( )?".to_owned(),
        Kind::Power(_, least, most) if least == most => format!("{{{most}}}"),
        Kind::Power(_, least, most) => format!("{{{least},{most}}}"),
        Kind::Empty | Kind::Epsilon | Kind::Letter(_) | Kind::AnyLetter | Kind::Class(_) => {
            clipped(&writer.node(node).text.to_string(), LONGEST_NAME)
        }
        _ => unreachable!("every kind of node is listed above"),
    }
}
