//! Binding, tightest first: postfix, complement, concatenation, intersection, union.

use std::ops::Range;

use sagittal_core::Limit;
use sagittal_core::regex::{Kind, Node};

use super::lexer::{Sign, Token};
use crate::error::{Error, Fault};

pub(super) fn parse(tokens: &[Token]) -> Result<Node, Error> {
    let mut parser = Parser { tokens, at: 0 };
    parser.check_brackets()?;
    let tree = parser.union()?;
    match tokens.get(parser.at) {
        Some(token) => Err(Fault::NoOperandBefore.at(token.span.clone())),
        None => Ok(tree.node),
    }
}

struct Parser<'a> {
    tokens: &'a [Token],
    at: usize,
}

struct Tree {
    node: Node,
    height: usize,
    /// The node's span with its brackets.
    extent: Range<usize>,
}

impl Tree {
    fn new(kind: Kind, span: Range<usize>, height: usize) -> Result<Tree, Error> {
        if height > Node::MAX_HEIGHT {
            return Err(Fault::Limit(Limit::Nesting).at(span));
        }
        Ok(Tree { node: Node::new(kind, span.clone()), height, extent: span })
    }

    /// One operand stands for itself.
    fn joining(mut operands: Vec<Tree>, make: fn(Vec<Node>) -> Kind) -> Result<Tree, Error> {
        if operands.len() == 1 {
            return Ok(operands.remove(0));
        }
        let span = operands[0].extent.start..operands[operands.len() - 1].extent.end;
        let height = operands.iter().map(|operand| operand.height).max().unwrap_or(0);
        Tree::new(make(operands.into_iter().map(|operand| operand.node).collect()), span, height + 1)
    }
}

impl Parser<'_> {
    /// Done first, since a missing bracket is the likelier cause of whatever else looks wrong.
    fn check_brackets(&self) -> Result<(), Error> {
        let mut open: Vec<&Token> = Vec::new();
        for token in self.tokens {
            match (&token.sign, open.last()) {
                (Sign::Open | Sign::OpenSet, _) => open.push(token),
                (Sign::Close, Some(Token { sign: Sign::Open, .. })) => _ = open.pop(),
                (Sign::CloseSet, Some(Token { sign: Sign::OpenSet, .. })) => _ = open.pop(),
                (Sign::Close | Sign::CloseSet, _) => return Err(Fault::Unopened.at(token.span.clone())),
                _ => {}
            }
            Limit::Nesting.check(open.len()).map_err(|limit| Fault::Limit(limit).at(token.span.clone()))?;
        }
        open.last().map_or(Ok(()), |token| Err(Fault::Unclosed.at(token.span.clone())))
    }

    fn peek(&self) -> Option<&Sign> {
        self.tokens.get(self.at).map(|token| &token.sign)
    }

    fn eat(&mut self, sign: &Sign) -> bool {
        let found = self.peek() == Some(sign);
        self.at += usize::from(found);
        found
    }

    fn list(&mut self, separator: &Sign, operand: fn(&mut Self) -> Result<Tree, Error>) -> Result<Vec<Tree>, Error> {
        let mut operands = vec![operand(self)?];
        while self.eat(separator) {
            operands.push(operand(self)?);
        }
        Ok(operands)
    }

    fn union(&mut self) -> Result<Tree, Error> {
        Tree::joining(self.list(&Sign::Union, Self::intersection)?, Kind::Union)
    }

    fn intersection(&mut self) -> Result<Tree, Error> {
        Tree::joining(self.list(&Sign::Intersection, Self::product)?, Kind::Intersection)
    }

    fn product(&mut self) -> Result<Tree, Error> {
        let mut factors = vec![self.factor()?];
        while self.eat(&Sign::Dot) || self.peek().is_some_and(Sign::begins_operand) {
            factors.push(self.factor()?);
        }
        Tree::joining(factors, Kind::Product)
    }

    fn factor(&mut self) -> Result<Tree, Error> {
        let first = self.at;
        while self.eat(&Sign::Complement) {}
        let complements = &self.tokens[first..self.at];
        let mut tree = self.atom()?;
        while let Some(token) = self.tokens.get(self.at) {
            let span = tree.extent.start..token.span.end;
            let kind = match token.sign {
                Sign::Star => Kind::Star(Box::new(tree.node)),
                Sign::OneOrMore => Kind::Plus(Box::new(tree.node)),
                Sign::Optional => Kind::Optional(Box::new(tree.node)),
                Sign::Power(least, most) => Kind::Power(Box::new(tree.node), least, most),
                _ => break,
            };
            tree = Tree::new(kind, span, tree.height + 1)?;
            self.at += 1;
        }
        complements.iter().try_rfold(tree, |tree, sign| {
            Tree::new(Kind::Complement(Box::new(tree.node)), sign.span.start..tree.extent.end, tree.height + 1)
        })
    }

    fn atom(&mut self) -> Result<Tree, Error> {
        let Some(token) = self.tokens.get(self.at).filter(|token| token.sign.begins_operand()) else {
            return Err(self.missing_operand());
        };
        self.at += 1;
        let (closing, if_empty) = match &token.sign {
            Sign::Leaf(kind) => return Tree::new(kind.clone(), token.span.clone(), 1),
            Sign::OpenSet => (Sign::CloseSet, Kind::Empty),
            _ => (Sign::Close, Kind::Epsilon),
        };
        let inside = match self.peek() == Some(&closing) {
            true => None,
            false if closing == Sign::Close => Some(self.union()?),
            false => Some(Tree::joining(self.list(&Sign::Comma, Self::union)?, Kind::Union)?),
        };
        if !self.eat(&closing) {
            return Err(Fault::Unclosed.at(token.span.clone()));
        }
        let extent = token.span.start..self.tokens[self.at - 1].span.end;
        match inside {
            Some(tree) => Ok(Tree { extent, ..tree }),
            None => Tree::new(if_empty, extent, 1),
        }
    }

    /// Blames the operator that waits for an operand, or else the one that came too soon.
    fn missing_operand(&self) -> Error {
        let before = self.at.checked_sub(1).map(|at| &self.tokens[at]);
        match (before.filter(|token| !matches!(token.sign, Sign::Open | Sign::OpenSet)), self.tokens.get(self.at)) {
            (Some(operator), _) => Fault::NoOperandAfter.at(operator.span.clone()),
            (None, Some(operator)) => Fault::NoOperandBefore.at(operator.span.clone()),
            (None, None) => Fault::Nothing.at(0..0),
        }
    }
}
