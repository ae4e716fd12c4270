use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use crate::Alphabet;

/// An expression as it was written, with nothing simplified. Cheap to clone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Expression {
    alphabet: Alphabet,
    root: Arc<Node>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Node {
    pub kind: Kind,
    /// Its bytes in the text that it was read from; empty when it was computed.
    pub span: Range<usize>,
    rank: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    Empty,
    Epsilon,
    Letter(String),
    /// Σ.
    AnyLetter,
    /// One of these letters.
    Class(Vec<String>),
    /// Of two or more, like `Union` and `Intersection`.
    Product(Vec<Node>),
    Union(Vec<Node>),
    Intersection(Vec<Node>),
    Complement(Box<Node>),
    Star(Box<Node>),
    Plus(Box<Node>),
    Optional(Box<Node>),
    /// From the first number of copies to the second.
    Power(Box<Node>, usize, usize),
}

impl Expression {
    /// The alphabet is the letters of `root` and `more_letters`.
    ///
    /// The algorithms recurse on the tree, so keep it under [`Node::MAX_HEIGHT`].
    pub fn new(mut root: Node, more_letters: &[String]) -> Expression {
        root.number(&mut 0);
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

    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    pub fn root(&self) -> &Node {
        &self.root
    }

    /// Its letters, when it is nothing but letters in a row.
    pub fn as_word(&self) -> Option<Vec<&str>> {
        let nodes = self.root.descendants().filter(|node| !matches!(node.kind, Kind::Product(_) | Kind::Epsilon));
        nodes.map(|node| if let Kind::Letter(letter) = &node.kind { Some(letter.as_str()) } else { None }).collect()
    }

    /// Whether it has no star, no `⁺` and no complement, so that its words can be listed part by part.
    pub fn is_finite_in_form(&self) -> bool {
        !self.root.descendants().any(|node| matches!(node.kind, Kind::Star(_) | Kind::Plus(_) | Kind::Complement(_)))
    }

    /// Whether it has an intersection or a complement.
    pub fn is_extended(&self) -> bool {
        self.root.descendants().any(|node| matches!(node.kind, Kind::Intersection(_) | Kind::Complement(_)))
    }
}

impl Node {
    /// Room for a union, a product and a star at each level of brackets.
    pub const MAX_HEIGHT: usize = 4 * crate::Limit::Nesting.value();

    pub fn new(kind: Kind, span: Range<usize>) -> Node {
        Node { kind, span, rank: 0 }
    }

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

    /// Its place in its [`Expression`]: the root is 0, and a node comes before its operands.
    pub fn rank(&self) -> usize {
        self.rank
    }

    /// The node of this rank, at or below this one.
    pub fn descendant(&self, rank: usize) -> &Node {
        let operands = self.operands();
        match operands.partition_point(|operand| operand.rank <= rank) {
            0 => self,
            after => operands[after - 1].descendant(rank),
        }
    }

    fn number(&mut self, next: &mut usize) {
        self.rank = *next;
        *next += 1;
        match &mut self.kind {
            Kind::Empty | Kind::Epsilon | Kind::Letter(_) | Kind::AnyLetter | Kind::Class(_) => {}
            Kind::Product(nodes) | Kind::Union(nodes) | Kind::Intersection(nodes) => {
                nodes.iter_mut().for_each(|node| node.number(next))
            }
            Kind::Complement(node)
            | Kind::Star(node)
            | Kind::Plus(node)
            | Kind::Optional(node)
            | Kind::Power(node, ..) => node.number(next),
        }
    }

    /// The node and all below it, each before its operands, from left to right.
    pub fn descendants(&self) -> impl Iterator<Item = &Node> {
        let mut pending = vec![self];
        std::iter::from_fn(move || pending.pop().inspect(|node| pending.extend(node.operands().iter().rev())))
    }

    /// The number of symbols once powers are written out. Juxtaposition is not a symbol.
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
