//! A derivation tree or a syntax tree, as it is drawn at one step.

use serde::{Deserialize, Serialize};

use crate::geometry::{FONT_SIZE, Point, Rect, text_width};
use crate::{Action, Emphasis, Style};

/// A label is given this many times its estimated width.
const WIDTH_SLACK: f32 = 1.06;
/// The pill leaves this much room on each side of its label.
const SIDE_PADDING: f32 = 8.0;

/// A tree holds the nodes that are drawn at one step, each in its place.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Tree {
    /// The bounds hold the finished tree, so that the view does not move while it grows.
    pub bounds: Rect,
    /// Each node comes before its children, which come from left to right.
    pub nodes: Vec<TreeNode>,
    /// This spot is to be kept in view when the tree is too large to fit.
    pub focus: Point,
}

/// A node of a tree is drawn as a pill round its label.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TreeNode {
    /// The key is the same from step to step.
    pub key: u32,
    /// The label is a symbol or an operator.
    pub label: String,
    /// The style is `Strong` for a non-terminal or an operator, `Letter` for a terminal, and `Soft` for ε.
    pub style: Style,
    /// The parent has this index in [`Tree::nodes`]. A root has none.
    pub parent: Option<usize>,
    /// The position is that of the node's centre.
    pub position: Point,
    /// The emphasis says what part the node plays in the step.
    pub emphasis: Emphasis,
    /// Clicking the node does this.
    pub action: Option<Action>,
}

impl TreeNode {
    /// Every node is this high, and at least this wide.
    pub const HEIGHT: f32 = 34.0;

    /// Returns the width of the pill round a label.
    pub fn width(label: &str) -> f32 {
        let padded = text_width(label, FONT_SIZE) * WIDTH_SLACK + 2.0 * SIDE_PADDING;
        padded.max(TreeNode::HEIGHT).round()
    }

    /// Returns the box of the node's pill.
    pub fn bounds(&self) -> Rect {
        Rect::centered(self.position, Point::new(TreeNode::width(&self.label), TreeNode::HEIGHT))
    }

    /// Returns the share of its size by which the label can grow before it is too wide for its pill.
    #[doc(hidden)]
    pub fn label_growth(&self) -> f32 {
        let room = TreeNode::width(&self.label) - SIDE_PADDING / 2.0;
        room / text_width(&self.label, FONT_SIZE) - 1.0
    }
}
