//! The syntax tree of an expression, as it was written.

use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use crate::{Alphabet, Limit};

/// An expression is a tree as it was written, with nothing simplified, and its alphabet. It is cheap to clone.
///
/// ```
/// use sagittal_core::regex::{Expression, Kind, Node};
///
/// let node = |kind| Node::new(kind, 0..0);
/// let letter = |name: &str| node(Kind::Letter(name.into()));
///
/// // The expression ab*, over {a, b, c}.
/// let root = node(Kind::Product(vec![letter("a"), node(Kind::Star(Box::new(letter("b"))))]));
/// let expression = Expression::new(root, &["c".into()]);
/// assert_eq!(expression.alphabet().names(), ["a", "b", "c"]);
/// assert_eq!(expression.root().descendant(3).kind, Kind::Letter("b".into()));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Expression {
    alphabet: Alphabet,
    root: Arc<Node>,
}

/// A node is a sub-expression, with the place where it was written.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Node {
    /// The kind is its operator, with the operands.
    pub kind: Kind,
    /// The span is its bytes in the text that it was read from. It is empty when the node was computed.
    pub span: Range<usize>,
    rank: usize,
}

/// A kind is the operator at the top of a [`Node`], with its operands.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// ∅ has no word.
    Empty,
    /// ε has only the empty word.
    Epsilon,
    /// This is one letter.
    Letter(String),
    /// Σ is any one letter of the alphabet.
    AnyLetter,
    /// This is any one of these letters.
    Class(Vec<String>),
    /// This is the concatenation of two or more factors.
    Product(Vec<Node>),
    /// This is the union of two or more members.
    Union(Vec<Node>),
    /// This is the intersection of two or more members.
    Intersection(Vec<Node>),
    /// ¬e has the words over the alphabet that e lacks.
    Complement(Box<Node>),
    /// e\* is any number of copies of e.
    Star(Box<Node>),
    /// e⁺ is one or more copies of e.
    Plus(Box<Node>),
    /// e? is e or ε.
    Optional(Box<Node>),
    /// This is from the first number of copies up to the second, which must be no smaller.
    Power(Box<Node>, usize, usize),
}

impl Expression {
    /// Makes an expression whose alphabet is the letters of `root` and `more_letters`, and ranks its nodes.
    ///
    /// The algorithms recurse on the tree, so its height must be under [`Node::MAX_HEIGHT`].
    pub fn new(mut root: Node, more_letters: &[String]) -> Expression {
        root.assign_ranks(&mut 0);
        let mut letters: FxHashSet<&String> = more_letters.iter().collect();
        for node in root.descendants() {
            match &node.kind {
                Kind::Letter(letter) => letters.extend([letter]),
                Kind::Class(class) => letters.extend(class),
                _ => {}
            }
        }
        Expression { alphabet: Alphabet::new(letters), root: Arc::new(root) }
    }

    /// Returns the alphabet, which has every letter of the tree.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// Returns the top of the tree.
    pub fn root(&self) -> &Node {
        &self.root
    }

    /// Returns its letters, when it is nothing but letters in a row.
    pub fn as_word(&self) -> Option<Vec<&str>> {
        let mut word = Vec::new();
        for node in self.root.descendants() {
            match &node.kind {
                Kind::Letter(letter) => word.push(letter.as_str()),
                Kind::Product(_) | Kind::Epsilon => {}
                _ => return None,
            }
        }
        Some(word)
    }

    /// Tells whether it has no star, no `⁺` and no complement, so that its words can be listed part by part.
    pub fn is_finite_in_form(&self) -> bool {
        !self.root.descendants().any(|node| matches!(node.kind, Kind::Star(_) | Kind::Plus(_) | Kind::Complement(_)))
    }

    /// Tells whether it has an intersection or a complement.
    pub fn is_extended(&self) -> bool {
        self.root.descendants().any(|node| matches!(node.kind, Kind::Intersection(_) | Kind::Complement(_)))
    }
}

impl Node {
    /// This height leaves room for a union, a product and a star at each level of brackets.
    pub const MAX_HEIGHT: usize = 4 * Limit::Nesting.value();

    /// Makes a node. Its rank is 0 until it is put in an [`Expression`].
    pub fn new(kind: Kind, span: Range<usize>) -> Node {
        Node { kind, span, rank: 0 }
    }

    /// Makes a node that stands nowhere in a text.
    pub(super) fn computed(kind: Kind) -> Node {
        Node::new(kind, 0..0)
    }

    /// Returns the nodes just below this one, from left to right.
    pub fn operands(&self) -> &[Node] {
        match &self.kind {
            Kind::Empty | Kind::Epsilon | Kind::Letter(_) | Kind::AnyLetter | Kind::Class(_) => &[],
            Kind::Product(nodes) | Kind::Union(nodes) | Kind::Intersection(nodes) => nodes,
            Kind::Complement(node)
            | Kind::Star(node)
            | Kind::Plus(node)
            | Kind::Optional(node)
            | Kind::Power(node, ..) => std::slice::from_ref(node),
        }
    }

    fn operands_mut(&mut self) -> &mut [Node] {
        match &mut self.kind {
            Kind::Empty | Kind::Epsilon | Kind::Letter(_) | Kind::AnyLetter | Kind::Class(_) => &mut [],
            Kind::Product(nodes) | Kind::Union(nodes) | Kind::Intersection(nodes) => nodes,
            Kind::Complement(node)
            | Kind::Star(node)
            | Kind::Plus(node)
            | Kind::Optional(node)
            | Kind::Power(node, ..) => std::slice::from_mut(node),
        }
    }

    /// Returns its place in its [`Expression`], in preorder: the root is 0, and a node comes before its operands.
    pub fn rank(&self) -> usize {
        self.rank
    }

    /// Returns the node of this rank, which must be at or below this one.
    pub fn descendant(&self, rank: usize) -> &Node {
        let operands = self.operands();
        match operands.partition_point(|operand| operand.rank <= rank) {
            0 => self,
            after => operands[after - 1].descendant(rank),
        }
    }

    fn assign_ranks(&mut self, next: &mut usize) {
        self.rank = *next;
        *next += 1;
        for operand in self.operands_mut() {
            operand.assign_ranks(next);
        }
    }

    /// Returns the node and all below it, in preorder: each before its operands, from left to right.
    pub fn descendants(&self) -> impl Iterator<Item = &Node> {
        let mut pending = vec![self];
        std::iter::from_fn(move || {
            let node = pending.pop()?;
            pending.extend(node.operands().iter().rev());
            Some(node)
        })
    }

    /// Returns the number of symbols once powers are written out. Juxtaposition is not a symbol.
    pub fn expanded_length(&self) -> usize {
        let operands = self.operands().iter().fold(0usize, |sum, node| sum.saturating_add(node.expanded_length()));
        match &self.kind {
            Kind::Product(_) => operands,
            Kind::Power(_, _, most) => operands.saturating_mul((*most).max(1)),
            Kind::Union(nodes) | Kind::Intersection(nodes) => operands.saturating_add(nodes.len().saturating_sub(1)),
            _ => operands.saturating_add(1),
        }
    }
}
