//! Parses the tokens of a regular expression by recursive descent, in linear time.
//!
//! ```text
//! union         intersection ("|" intersection)*
//! intersection  product ("&" product)*
//! product       factor ("."? factor)*
//! factor        "~"* atom ("*" | "⁺" | "?" | power)*
//! atom          leaf | "(" union? ")" | "{" (union ("," union)*)? "}"
//! ```
//!
//! `()` is ε and `{}` is ∅. The brackets are checked first, which bounds the depth of the recursion.

use std::ops::Range;

use sagittal_core::Limit;
use sagittal_core::regex::{Kind, Node};

use super::token::{Token, TokenKind};
use crate::error::{Error, Fault};

/// Parses tokens among which no [`TokenKind::Plus`] or [`TokenKind::Digit`] is left.
pub(super) fn parse(tokens: &[Token]) -> Result<Node, Error> {
    check_brackets(tokens)?;
    let mut parser = Parser { tokens, at: 0 };
    let tree = parser.union()?;
    match parser.peek() {
        Some(token) => Err(Fault::NoOperandBefore.at(token.span.clone())),
        None => Ok(tree.node),
    }
}

/// Checks that the brackets match and are not too deep. A missing one is the likelier cause of whatever else looks
/// wrong.
fn check_brackets(tokens: &[Token]) -> Result<(), Error> {
    let mut open: Vec<&Token> = Vec::new();
    for token in tokens {
        if token.kind.is_opening() {
            open.push(token);
            Limit::Nesting.check(open.len()).map_err(|limit| Fault::Limit(limit).at(token.span.clone()))?;
        } else if matches!(token.kind, TokenKind::Close | TokenKind::CloseSet) {
            let wanted = if token.kind == TokenKind::Close { TokenKind::Open } else { TokenKind::OpenSet };
            if open.pop().is_none_or(|opening| opening.kind != wanted) {
                return Err(Fault::Unopened.at(token.span.clone()));
            }
        }
    }
    match open.last() {
        Some(token) => Err(Fault::Unclosed.at(token.span.clone())),
        None => Ok(()),
    }
}

/// A tree is a node with what the parser must know of it to go on.
struct Tree {
    node: Node,
    /// The height is bounded because the algorithms recurse on the tree, and `a***…` grows without any bracket.
    height: usize,
    /// The extent is the node's span with its brackets.
    extent: Range<usize>,
}

impl Tree {
    fn leaf(kind: Kind, span: Range<usize>) -> Tree {
        Tree { node: Node::new(kind, span.clone()), height: 1, extent: span }
    }

    /// Returns an operation whose highest operand has the given height.
    fn operation(kind: Kind, span: Range<usize>, operand_height: usize) -> Result<Tree, Error> {
        let height = operand_height + 1;
        if height > Node::MAX_HEIGHT {
            return Err(Fault::Limit(Limit::Nesting).at(span));
        }
        Ok(Tree { node: Node::new(kind, span.clone()), height, extent: span })
    }

    /// Joins one or more operands by an operator. One operand stands for itself.
    fn join(mut operands: Vec<Tree>, operator: fn(Vec<Node>) -> Kind) -> Result<Tree, Error> {
        if operands.len() == 1 {
            return Ok(operands.remove(0));
        }
        let span = operands[0].extent.start..operands[operands.len() - 1].extent.end;
        let height = operands.iter().map(|operand| operand.height).fold(0, usize::max);
        let nodes = operands.into_iter().map(|operand| operand.node).collect();
        Tree::operation(operator(nodes), span, height)
    }
}

struct Parser<'a> {
    tokens: &'a [Token],
    /// This is the index of the next token.
    at: usize,
}

impl<'a> Parser<'a> {
    fn union(&mut self) -> Result<Tree, Error> {
        Tree::join(self.list(&TokenKind::Union, Self::intersection)?, Kind::Union)
    }

    fn intersection(&mut self) -> Result<Tree, Error> {
        Tree::join(self.list(&TokenKind::Intersection, Self::product)?, Kind::Intersection)
    }

    fn product(&mut self) -> Result<Tree, Error> {
        let mut factors = vec![self.factor()?];
        while self.eat(&TokenKind::Dot) || self.peek().is_some_and(|token| token.kind.begins_operand()) {
            factors.push(self.factor()?);
        }
        Tree::join(factors, Kind::Product)
    }

    fn factor(&mut self) -> Result<Tree, Error> {
        let first = self.at;
        while self.eat(&TokenKind::Complement) {}
        let complements = &self.tokens[first..self.at];
        let atom = self.atom()?;
        let mut tree = self.postfix_operators(atom)?;
        for complement in complements.iter().rev() {
            let span = complement.span.start..tree.extent.end;
            tree = Tree::operation(Kind::Complement(Box::new(tree.node)), span, tree.height)?;
        }
        Ok(tree)
    }

    /// Applies all the postfix operators that come next.
    fn postfix_operators(&mut self, mut tree: Tree) -> Result<Tree, Error> {
        while let Some(token) = self.peek() {
            let kind = match token.kind {
                TokenKind::Star => Kind::Star(Box::new(tree.node)),
                TokenKind::OneOrMore => Kind::Plus(Box::new(tree.node)),
                TokenKind::Optional => Kind::Optional(Box::new(tree.node)),
                TokenKind::Power { least, most } => Kind::Power(Box::new(tree.node), least, most),
                TokenKind::Leaf(_)
                | TokenKind::Digit(_)
                | TokenKind::Plus
                | TokenKind::Union
                | TokenKind::Intersection
                | TokenKind::Dot
                | TokenKind::Complement
                | TokenKind::Open
                | TokenKind::Close
                | TokenKind::OpenSet
                | TokenKind::CloseSet
                | TokenKind::Comma => break,
            };
            tree = Tree::operation(kind, tree.extent.start..token.span.end, tree.height)?;
            self.at += 1;
        }
        Ok(tree)
    }

    fn atom(&mut self) -> Result<Tree, Error> {
        let Some(first) = self.peek() else { return Err(self.missing_operand()) };
        if let TokenKind::Leaf(kind) = &first.kind {
            self.at += 1;
            return Ok(Tree::leaf(kind.clone(), first.span.clone()));
        }
        let (inside, closing) = if self.eat(&TokenKind::Open) {
            (self.inside_group()?, TokenKind::Close)
        } else if self.eat(&TokenKind::OpenSet) {
            (self.inside_set()?, TokenKind::CloseSet)
        } else {
            return Err(self.missing_operand());
        };
        if !self.eat(&closing) {
            return Err(Fault::Unclosed.at(first.span.clone()));
        }
        let extent = first.span.start..self.tokens[self.at - 1].span.end;
        Ok(match inside {
            Some(tree) => Tree { extent, ..tree },
            None if closing == TokenKind::Close => Tree::leaf(Kind::Epsilon, extent),
            None => Tree::leaf(Kind::Empty, extent),
        })
    }

    /// Parses what is between round brackets, if anything.
    fn inside_group(&mut self) -> Result<Option<Tree>, Error> {
        if self.is_at(&TokenKind::Close) {
            return Ok(None);
        }
        self.union().map(Some)
    }

    /// Parses the members between braces, if any, as their union.
    fn inside_set(&mut self) -> Result<Option<Tree>, Error> {
        if self.is_at(&TokenKind::CloseSet) {
            return Ok(None);
        }
        Tree::join(self.list(&TokenKind::Comma, Self::union)?, Kind::Union).map(Some)
    }

    /// Parses one or more operands with a separator between them.
    fn list(
        &mut self,
        separator: &TokenKind,
        operand: fn(&mut Self) -> Result<Tree, Error>,
    ) -> Result<Vec<Tree>, Error> {
        let mut operands = vec![operand(self)?];
        while self.eat(separator) {
            operands.push(operand(self)?);
        }
        Ok(operands)
    }

    /// Blames the operator that waits for an operand, or else the one that came too soon.
    fn missing_operand(&self) -> Error {
        if let Some(previous) = self.tokens[..self.at].last()
            && !previous.kind.is_opening()
        {
            return Fault::NoOperandAfter.at(previous.span.clone());
        }
        match self.peek() {
            Some(next) => Fault::NoOperandBefore.at(next.span.clone()),
            None => Fault::Nothing.without_span(),
        }
    }

    fn peek(&self) -> Option<&'a Token> {
        self.tokens.get(self.at)
    }

    fn is_at(&self, kind: &TokenKind) -> bool {
        self.peek().is_some_and(|token| token.kind == *kind)
    }

    /// Goes past the next token if it is of this kind, and tells whether it was.
    fn eat(&mut self, kind: &TokenKind) -> bool {
        let is_at_kind = self.is_at(kind);
        if is_at_kind {
            self.at += 1;
        }
        is_at_kind
    }
}
