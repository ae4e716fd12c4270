//! The graph as placement sees it: who is next to whom, and how far from the start.

use crate::Graph;

/// The one or two edges between two different nodes. It points the way of the first.
#[derive(Clone, Copy)]
pub(crate) struct Link {
    pub from: usize,
    pub to: usize,
    pub two_way: bool,
}

impl Link {
    pub(crate) fn other(self, node: usize) -> usize {
        self.from + self.to - node
    }

    pub(crate) fn touches(self, node: usize) -> bool {
        (self.from == node) | (self.to == node)
    }
}

pub(crate) struct Topology {
    pub links: Vec<Link>,
    /// The links of each node.
    pub incident: Vec<Vec<usize>>,
    pub successors: Vec<Vec<usize>>,
    pub looped: Vec<bool>,
    pub start: usize,
    /// The distance from the start. Nodes that it does not reach come before those they lead to.
    pub depth: Vec<i32>,
    /// The nodes in the order they are met from the start.
    pub order: Vec<usize>,
    /// A rejecting node that several others lead to, and that nothing leaves.
    pub sink: Option<usize>,
}

impl Topology {
    pub(crate) fn of(graph: &Graph, start: usize) -> Topology {
        let count = graph.nodes.len();
        let mut topology = Topology {
            links: Vec::new(),
            incident: vec![Vec::new(); count],
            successors: vec![Vec::new(); count],
            looped: vec![false; count],
            start,
            depth: vec![0; count],
            order: Vec::new(),
            sink: None,
        };
        for edge in &graph.edges {
            topology.add_edge(edge.from, edge.to);
        }
        topology.measure_depths();
        topology.sink = (0..count).find(|&node| {
            let dead = topology.successors[node].is_empty() && !graph.nodes[node].accepting;
            dead && node != start && topology.looped[node] && topology.incident[node].len() >= 2
        });
        topology
    }

    pub(crate) fn len(&self) -> usize {
        self.incident.len()
    }

    /// How many links lead to the sink.
    pub(crate) fn spokes(&self) -> usize {
        self.sink.map_or(0, |sink| self.incident[sink].len())
    }

    pub(crate) fn neighbours(&self, node: usize) -> impl Iterator<Item = usize> {
        self.incident[node].iter().map(move |&link| self.links[link].other(node))
    }

    pub(crate) fn link_between(&self, a: usize, b: usize) -> Option<usize> {
        self.incident[a].iter().copied().find(|&link| self.links[link].other(a) == b)
    }

    fn add_edge(&mut self, from: usize, to: usize) {
        if from == to {
            self.looped[from] = true;
            return;
        }
        self.successors[from].push(to);
        if let Some(link) = self.link_between(from, to) {
            self.links[link].two_way = true;
            return;
        }
        self.incident[from].push(self.links.len());
        self.incident[to].push(self.links.len());
        self.links.push(Link { from, to, two_way: false });
    }

    fn measure_depths(&mut self) {
        let mut seen = vec![false; self.len()];
        let mut root = Some((self.start, 0));
        while let Some((node, depth)) = root {
            let mut next = self.order.len();
            (seen[node], self.depth[node]) = (true, depth);
            self.order.push(node);
            while let Some(&from) = self.order.get(next) {
                next += 1;
                for &to in &self.successors[from] {
                    if !std::mem::replace(&mut seen[to], true) {
                        self.depth[to] = self.depth[from] + 1;
                        self.order.push(to);
                    }
                }
            }
            let leading_in = self
                .order
                .iter()
                .find_map(|&to| Some((self.neighbours(to).find(|&from| !seen[from])?, self.depth[to] - 1)));
            root = leading_in.or_else(|| Some((seen.iter().position(|seen| !seen)?, 0)));
        }
    }
}
