//! A tree with its layout. It is laid out whole, and each step reveals a part.

use sagittal_core::regex::{Expression, Kind};
use sagittal_formats::expression::{Notation, Purpose, Writer};
use sagittal_layout::lay_out_tree;
use sagittal_scene::geometry::{Point, Rect};
use sagittal_scene::{Body, Emphasis, Panel, Style, Text, Tree, TreeNode, say};

use crate::lesson::{Context, Medium};
use crate::wording::clipped;

/// Of a larger tree, only what is within [`REACH`] of the focus is drawn.
const DRAWN_WHOLE: usize = 1_500;
const REACH: Point = Point::new(3_000.0, 2_000.0);

pub(crate) struct Branch {
    pub(crate) label: String,
    pub(crate) style: Style,
    pub(crate) parent: Option<usize>,
}

pub(crate) struct Outline {
    branches: Vec<Branch>,
    centres: Vec<Point>,
    bounds: Rect,
}

impl Outline {
    /// Each node comes before its children, from left to right.
    pub(crate) fn new(branches: Vec<Branch>) -> Outline {
        let sizes: Vec<_> = branches.iter().map(|branch| (branch.parent, TreeNode::width(&branch.label))).collect();
        let (centres, bounds) = lay_out_tree(&sizes);
        Outline { branches, centres, bounds }
    }

    /// The syntax tree, in which a node's index is its rank.
    pub(crate) fn of_expression(expression: &Expression, notation: Notation) -> Outline {
        let writer = Writer::new(expression.alphabet(), notation, Purpose::Worksheet);
        let (mut branches, mut pending) = (Vec::new(), vec![(expression.root(), None)]);
        while let Some((node, parent)) = pending.pop() {
            let label = match node.kind {
                Kind::Product(_) => "•".to_owned(),
                Kind::Union(_) => notation.union.to_owned(),
                Kind::Intersection(_) => "∩".to_owned(),
                Kind::Complement(_) => "¬".to_owned(),
                Kind::Star(_) => "( )*".to_owned(),
                Kind::Plus(_) => "( )⁺".to_owned(),
                Kind::Optional(_) => "( )?".to_owned(),
                Kind::Power(_, least, most) if least == most => format!("{{{most}}}"),
                Kind::Power(_, least, most) => format!("{{{least},{most}}}"),
                _ => clipped(&writer.node(node).text.to_string(), 24),
            };
            pending.extend(node.operands().iter().rev().map(|operand| (operand, Some(branches.len()))));
            let style = if node.operands().is_empty() { Style::Letter } else { Style::Strong };
            branches.push(Branch { label, style, parent });
        }
        Outline::new(branches)
    }

    /// `look` gives `None` for a node that is not there yet, and `finish` may change the others further.
    pub(crate) fn panel(
        &self,
        context: &Context,
        focus: usize,
        look: &dyn Fn(usize) -> Option<Emphasis>,
        finish: &dyn Fn(usize, &mut TreeNode),
    ) -> Panel {
        let mut tree = Tree::default();
        (tree.bounds, tree.focus) = (self.bounds, self.centres.get(focus).copied().unwrap_or_default());
        let is_whole =
            self.branches.len() <= DRAWN_WHOLE || matches!(context.medium, Medium::Terminal | Medium::Solution);
        let window = Rect::spanning(tree.focus - REACH, tree.focus + REACH);
        let mut is_drawn: Vec<_> = self.centres.iter().map(|&centre| is_whole || window.contains(centre)).collect();
        for (index, branch) in self.branches.iter().enumerate() {
            if let Some(parent) = branch.parent.filter(|_| is_drawn[index]) {
                is_drawn[parent] = true;
            }
        }
        let mut drawn_at = vec![None; self.branches.len()];
        for (index, branch) in self.branches.iter().enumerate().filter(|&(index, _)| is_drawn[index]) {
            let Some(emphasis) = look(index) else { continue };
            let mut node = TreeNode::default();
            (node.key, node.label, node.style) = (index as u32, branch.label.clone(), branch.style);
            (node.position, node.emphasis) = (self.centres[index], emphasis);
            node.parent = branch.parent.and_then(|parent| drawn_at[parent]);
            finish(index, &mut node);
            drawn_at[index] = Some(tree.nodes.len());
            tree.nodes.push(node);
        }
        let note = match is_whole {
            true => Text::default(),
            false => say!(
                context.lang,
                "Of {count} nodes, only those near this step are drawn.",
                "Sur {count} nœuds, seuls ceux qui sont proches de cette étape sont dessinés.",
                count = context.lang.number(self.branches.len())
            ),
        };
        Panel::new(Body::Tree(tree)).noting(note)
    }
}
