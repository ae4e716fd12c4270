//! The DOT language.

use std::collections::BTreeMap;

use sagittal_core::Limit;

use super::graph::{Edge, Graph, Look};
use super::lexer::{Lexer, Sign};
use super::text::{unescaped, without_entities, without_tags};
use crate::error::{Error, Fault};

/// Whether the text begins as a graph does, up to its brace.
pub(crate) fn is_dot(text: &str) -> bool {
    Parser::new(text).and_then(|mut parser| parser.heading()).is_ok()
}

pub(super) fn parse(text: &str) -> Result<Graph, Error> {
    let mut parser = Parser::new(text)?;
    if !parser.heading()? {
        return Err(Fault::Undirected.into());
    }
    parser.block(Defaults::default(), 1)?;
    parser.eat(';')?;
    if parser.ahead.is_some() { Err(parser.unexpected()) } else { Ok(parser.graph) }
}

#[derive(Clone, Default)]
struct Defaults {
    node: Look,
    edge: Look,
}

struct Parser<'a> {
    text: &'a str,
    lexer: Lexer<'a>,
    ahead: Option<(Sign, usize)>,
    graph: Graph,
    node_indices: BTreeMap<String, usize>,
    /// In a strict graph, a second edge between two nodes is the first one again.
    strict_edges: Option<BTreeMap<(usize, usize), usize>>,
    /// No more than the length of the edges as typed text. `{a b c} -> {d e f}` stands for many.
    size: usize,
}

impl<'a> Parser<'a> {
    fn new(text: &'a str) -> Result<Parser<'a>, Error> {
        let mut lexer = Lexer::new(text);
        let (ahead, graph) = (lexer.next()?, Graph::default());
        Ok(Parser { text, lexer, ahead, graph, node_indices: BTreeMap::new(), strict_edges: None, size: 0 })
    }

    /// Reads up to the first brace, and tells whether the graph is directed.
    fn heading(&mut self) -> Result<bool, Error> {
        self.strict_edges = self.keyword("strict")?.then(BTreeMap::new);
        let is_directed = self.keyword("digraph")?;
        if !is_directed && !self.keyword("graph")? {
            return Err(self.unexpected());
        }
        if !self.is_at('{') {
            self.graph.name = Some(self.name()?);
        }
        if self.is_at('{') { Ok(is_directed) } else { Err(self.unexpected()) }
    }

    /// Reads `{ … }`, and gives the nodes that it mentions.
    fn block(&mut self, mut defaults: Defaults, depth: usize) -> Result<Vec<usize>, Error> {
        Limit::Nesting.check(depth).map_err(|limit| Fault::Limit(limit).at(self.text, self.offset()))?;
        self.expect('{')?;
        let mut mentioned = Vec::new();
        while !self.eat('}')? {
            if self.keyword("node")? {
                defaults.node.update(&self.attributes()?);
            } else if self.keyword("edge")? {
                defaults.edge.update(&self.attributes()?);
            } else if self.keyword("graph")? {
                self.attributes()?;
            } else if !self.eat(';')? {
                mentioned.extend(self.statement(&defaults, depth)?);
            }
        }
        mentioned.sort_unstable();
        mentioned.dedup();
        Ok(mentioned)
    }

    /// Nodes, a subgraph, or a chain of edges between those.
    fn statement(&mut self, defaults: &Defaults, depth: usize) -> Result<Vec<usize>, Error> {
        let offset = self.offset();
        let mut ends = vec![self.end(defaults, depth)?];
        while matches!(self.ahead, Some((Sign::Arrow, _))) {
            self.advance()?;
            ends.push(self.end(defaults, depth)?);
        }
        let own = self.attributes()?;
        if let [nodes] = &ends[..] {
            nodes.iter().for_each(|&node| self.graph.nodes[node].1.update(&own));
        }
        for pair in ends.windows(2) {
            for (&from, &to) in pair[0].iter().flat_map(|from| pair[1].iter().map(move |to| (from, to))) {
                self.connect(Edge { from, to, look: defaults.edge.clone(), offset }, &own)?;
            }
        }
        Ok(ends.concat())
    }

    fn connect(&mut self, edge: Edge, own: &Look) -> Result<(), Error> {
        let next = self.graph.edges.len();
        let index = self.strict_edges.as_mut().map_or(next, |known| *known.entry((edge.from, edge.to)).or_insert(next));
        if index == next {
            self.graph.edges.push(edge);
        }
        let look = &mut self.graph.edges[index].look;
        look.update(own);
        self.size += "p -> q".len()
            + [&look.label, &look.side_label].into_iter().flatten().map(|text| text.len()).sum::<usize>();
        Limit::InputSize.check(self.size).or(Err(Fault::TooLargeAsText.into()))
    }

    /// One end of an edge. An attribute of the graph, `key = value`, begins alike and gives no node.
    fn end(&mut self, defaults: &Defaults, depth: usize) -> Result<Vec<usize>, Error> {
        if self.keyword("subgraph")? && !self.is_at('{') {
            self.name()?;
        }
        if self.is_at('{') {
            return self.block(defaults.clone(), depth + 1);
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
            nodes.push(*self.node_indices.entry(id).or_insert_with_key(|id| {
                self.graph.nodes.push((id.clone(), defaults.node.clone()));
                self.graph.nodes.len() - 1
            }));
            if !self.eat(',')? {
                return Ok(nodes);
            }
        }
    }

    fn attributes(&mut self) -> Result<Look, Error> {
        let mut look = Look::default();
        while self.eat('[')? {
            while !self.eat(']')? {
                let key = self.name()?;
                if self.eat('=')? {
                    look.set(&key, &without_entities(&self.name()?));
                }
                while self.eat(',')? || self.eat(';')? {}
            }
        }
        Ok(look)
    }

    fn name(&mut self) -> Result<String, Error> {
        let mut name = String::new();
        loop {
            name += &match &self.ahead {
                Some((Sign::Bare(text), _)) => text.clone(),
                Some((Sign::Quoted(text), _)) => unescaped(text),
                Some((Sign::Html(text), _)) => without_tags(text),
                _ => return Err(self.unexpected()),
            };
            self.advance()?;
            if !self.eat('+')? {
                return Ok(name);
            }
        }
    }

    fn advance(&mut self) -> Result<bool, Error> {
        self.ahead = self.lexer.next()?;
        Ok(true)
    }

    fn keyword(&mut self, keyword: &str) -> Result<bool, Error> {
        Ok(matches!(&self.ahead, Some((Sign::Bare(word), _)) if word.eq_ignore_ascii_case(keyword))
            && self.advance()?)
    }

    fn is_at(&self, sign: char) -> bool {
        matches!(self.ahead, Some((Sign::Punctuation(ahead), _)) if ahead == sign)
    }

    fn eat(&mut self, sign: char) -> Result<bool, Error> {
        Ok(self.is_at(sign) && self.advance()?)
    }

    fn expect(&mut self, sign: char) -> Result<(), Error> {
        if self.eat(sign)? { Ok(()) } else { Err(self.unexpected()) }
    }

    fn offset(&self) -> usize {
        self.ahead.as_ref().map_or(self.text.len(), |ahead| ahead.1)
    }

    fn unexpected(&self) -> Error {
        if self.ahead.is_some() {
            Fault::Malformed("DOT").at(self.text, self.offset())
        } else {
            Fault::Cut("DOT").into()
        }
    }
}
