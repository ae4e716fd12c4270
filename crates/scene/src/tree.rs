use serde::{Deserialize, Serialize};

use crate::geometry::{Point, Rect, text_width};
use crate::{Action, Emphasis, Style};

/// A derivation tree or a syntax tree, as it is drawn at one step.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Tree {
    /// Holds the finished tree, so that the view does not move while it grows.
    pub bounds: Rect,
    /// Each before its children, from left to right.
    pub nodes: Vec<TreeNode>,
    /// The spot to keep in view when the tree is too large to fit.
    pub focus: Point,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TreeNode {
    /// The same from step to step.
    pub key: u32,
    pub label: String,
    /// `Strong` for a non-terminal or an operator, `Letter` for a terminal, `Soft` for ε.
    pub style: Style,
    /// An index into [`Tree::nodes`].
    pub parent: Option<usize>,
    /// Of its centre.
    pub position: Point,
    pub emphasis: Emphasis,
    /// What clicking it does.
    pub action: Option<Action>,
}

impl TreeNode {
    pub const HEIGHT: f32 = 34.0;

    /// That of the pill round a label.
    pub fn width(label: &str) -> f32 {
        (text_width(label, crate::geometry::FONT_SIZE) * 1.06 + 16.0).max(TreeNode::HEIGHT).round()
    }
}
