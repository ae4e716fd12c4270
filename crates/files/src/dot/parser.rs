//! Parses the DOT language by recursive descent, with one token of lookahead.
//!
//! ```text
//! graph       "strict"? "digraph" name? block ";"?
//! block       "{" (("node" | "edge" | "graph") attributes | statement | ";")* "}"
//! statement   endpoint ("->" endpoint)* attributes
//! endpoint    ("subgraph" name?)? block | node ("," node)* | name "=" name
//! node        name (":" name)*
//! attributes  ("[" (name ("=" name)? ("," | ";")*)* "]")*
//! ```
//!
//! No tree is built: each statement is applied to the graph as it is read, with the defaults that hold at that point.

use std::collections::BTreeMap;

use sagittal_core::Limit;

use super::graph::{Attributes, Edge, Graph, Node};
use super::lexer::{Lexer, Token, TokenKind};
use super::text::{unescaped, without_entities, without_tags};
use crate::error::{Error, Fault, check_size_as_text};

/// Tells whether the text begins as a graph does, up to its brace.
pub(crate) fn is_dot(text: &str) -> bool {
    Parser::new(text).and_then(|mut parser| parser.heading()).is_ok()
}

pub(super) fn parse(text: &str) -> Result<Graph, Error> {
    let mut parser = Parser::new(text)?;
    if parser.heading()? == GraphKind::Undirected {
        return Err(Fault::Undirected.into());
    }
    parser.block(Scope::default())?;
    parser.eat(';')?;
    if parser.ahead.is_some() {
        return Err(parser.unexpected());
    }
    Ok(parser.graph)
}

#[derive(PartialEq, Eq)]
enum GraphKind {
    Directed,
    Undirected,
}

/// The scope is what a block inherits from those round it.
#[derive(Clone, Default)]
struct Scope {
    node_defaults: Attributes,
    edge_defaults: Attributes,
    /// So many blocks are open.
    depth: usize,
}

struct Parser<'a> {
    text: &'a str,
    lexer: Lexer<'a>,
    /// This is the next token, or `None` at the end of the text.
    ahead: Option<Token>,
    graph: Graph,
    node_indices: BTreeMap<String, usize>,
    /// In a strict graph, a second edge between two nodes is the first one again. This maps their indices to its own.
    strict_edges: Option<BTreeMap<(usize, usize), usize>>,
    /// This estimates the length of the edges as typed text. It is checked as it grows: `{a b c} -> {d e f}` stands for
    /// many.
    size: usize,
}

impl<'a> Parser<'a> {
    fn new(text: &'a str) -> Result<Parser<'a>, Error> {
        let mut lexer = Lexer::new(text);
        let ahead = lexer.next_token()?;
        Ok(Parser {
            text,
            lexer,
            ahead,
            graph: Graph::default(),
            node_indices: BTreeMap::new(),
            strict_edges: None,
            size: 0,
        })
    }

    /// Reads up to the first brace.
    fn heading(&mut self) -> Result<GraphKind, Error> {
        if self.eat_keyword("strict")? {
            self.strict_edges = Some(BTreeMap::new());
        }
        let kind = if self.eat_keyword("digraph")? {
            GraphKind::Directed
        } else if self.eat_keyword("graph")? {
            GraphKind::Undirected
        } else {
            return Err(self.unexpected());
        };
        if !self.is_at('{') {
            self.graph.name = Some(self.name()?);
        }
        if self.is_at('{') { Ok(kind) } else { Err(self.unexpected()) }
    }

    /// Reads `{ … }`, and returns the nodes that it mentions.
    fn block(&mut self, mut scope: Scope) -> Result<Vec<usize>, Error> {
        scope.depth += 1;
        Limit::Nesting.check(scope.depth).map_err(|limit| Fault::Limit(limit).at(self.text, self.offset()))?;
        self.expect('{')?;
        let mut mentioned = Vec::new();
        while !self.eat('}')? {
            if self.eat_keyword("node")? {
                scope.node_defaults.update(&self.attributes()?);
            } else if self.eat_keyword("edge")? {
                scope.edge_defaults.update(&self.attributes()?);
            } else if self.eat_keyword("graph")? {
                self.attributes()?;
            } else if !self.eat(';')? {
                mentioned.extend(self.statement(&scope)?);
            }
        }
        mentioned.sort_unstable();
        mentioned.dedup();
        Ok(mentioned)
    }

    /// Reads nodes, a subgraph, or a chain of edges between those, and returns the nodes that it mentions.
    fn statement(&mut self, scope: &Scope) -> Result<Vec<usize>, Error> {
        let offset = self.offset();
        let mut endpoints = vec![self.endpoint(scope)?];
        while self.eat_arrow()? {
            endpoints.push(self.endpoint(scope)?);
        }
        let attributes = self.attributes()?;
        if let [nodes] = &endpoints[..] {
            for &node in nodes {
                self.graph.nodes[node].attributes.update(&attributes);
            }
        }
        for [sources, targets] in endpoints.array_windows() {
            for &from in sources {
                for &to in targets {
                    self.add_edge(Edge { from, to, attributes: scope.edge_defaults.clone(), offset }, &attributes)?;
                }
            }
        }
        Ok(endpoints.concat())
    }

    /// Adds an edge that has the default attributes, unless a strict graph has it already, and gives it its own
    /// attributes.
    fn add_edge(&mut self, edge: Edge, own_attributes: &Attributes) -> Result<(), Fault> {
        let new_index = self.graph.edges.len();
        let index = match &mut self.strict_edges {
            Some(known) => *known.entry((edge.from, edge.to)).or_insert(new_index),
            None => new_index,
        };
        if index == new_index {
            self.graph.edges.push(edge);
        }
        let attributes = &mut self.graph.edges[index].attributes;
        attributes.update(own_attributes);
        self.size += "p -> q".len() + attributes.labels().map(str::len).sum::<usize>();
        check_size_as_text(self.size)
    }

    /// Reads one end of an edge, and returns its nodes. An attribute of the graph, `key = value`, begins alike and has
    /// none.
    fn endpoint(&mut self, scope: &Scope) -> Result<Vec<usize>, Error> {
        if self.eat_keyword("subgraph")? && !self.is_at('{') {
            self.name()?;
        }
        if self.is_at('{') {
            return self.block(scope.clone());
        }
        let mut nodes = Vec::new();
        loop {
            let id = self.name()?;
            if self.eat('=')? {
                self.name()?;
                self.eat(',')?;
                return Ok(nodes);
            }
            // A port says only where on the node the edge ends.
            while self.eat(':')? {
                self.name()?;
            }
            nodes.push(self.node_index(id, scope));
            if !self.eat(',')? {
                return Ok(nodes);
            }
        }
    }

    /// Returns the index of a node, which is added with the default attributes if this is its first mention.
    fn node_index(&mut self, id: String, scope: &Scope) -> usize {
        if let Some(&index) = self.node_indices.get(&id) {
            return index;
        }
        let index = self.graph.nodes.len();
        self.node_indices.insert(id.clone(), index);
        self.graph.nodes.push(Node { id, attributes: scope.node_defaults.clone() });
        index
    }

    fn attributes(&mut self) -> Result<Attributes, Error> {
        let mut attributes = Attributes::default();
        while self.eat('[')? {
            while !self.eat(']')? {
                let key = self.name()?;
                if self.eat('=')? {
                    attributes.set(&key, &without_entities(&self.name()?));
                }
                while self.eat(',')? || self.eat(';')? {}
            }
        }
        Ok(attributes)
    }

    /// Reads a name, a string or an HTML label, or several of them joined by `+`, and returns the text that is shown.
    fn name(&mut self) -> Result<String, Error> {
        let mut name = String::new();
        loop {
            match self.peek() {
                Some(TokenKind::Bare(text)) => name += text,
                Some(TokenKind::Quoted(text)) => name += &unescaped(text),
                Some(TokenKind::Html(text)) => name += &without_tags(text),
                Some(TokenKind::Arrow | TokenKind::Punctuation(_)) | None => return Err(self.unexpected()),
            }
            self.advance()?;
            if !self.eat('+')? {
                return Ok(name);
            }
        }
    }

    fn peek(&self) -> Option<&TokenKind> {
        self.ahead.as_ref().map(|token| &token.kind)
    }

    fn is_at(&self, sign: char) -> bool {
        self.peek() == Some(&TokenKind::Punctuation(sign))
    }

    fn advance(&mut self) -> Result<(), Error> {
        self.ahead = self.lexer.next_token()?;
        Ok(())
    }

    /// Goes past the next token if it is the one wanted, and tells whether it was.
    fn eat_if(&mut self, is_wanted: impl Fn(&TokenKind) -> bool) -> Result<bool, Error> {
        if !self.peek().is_some_and(is_wanted) {
            return Ok(false);
        }
        self.advance()?;
        Ok(true)
    }

    fn eat(&mut self, sign: char) -> Result<bool, Error> {
        self.eat_if(|kind| *kind == TokenKind::Punctuation(sign))
    }

    fn eat_arrow(&mut self) -> Result<bool, Error> {
        self.eat_if(|kind| *kind == TokenKind::Arrow)
    }

    fn eat_keyword(&mut self, keyword: &str) -> Result<bool, Error> {
        self.eat_if(|kind| matches!(kind, TokenKind::Bare(word) if word.eq_ignore_ascii_case(keyword)))
    }

    fn expect(&mut self, sign: char) -> Result<(), Error> {
        if self.eat(sign)? { Ok(()) } else { Err(self.unexpected()) }
    }

    fn offset(&self) -> usize {
        self.ahead.as_ref().map_or(self.text.len(), |token| token.offset)
    }

    /// Returns the error for a token that does not belong here, or for a text that ends here.
    fn unexpected(&self) -> Error {
        match &self.ahead {
            Some(token) => Fault::Malformed("DOT").at(self.text, token.offset),
            None => Fault::Cut("DOT").into(),
        }
    }
}
