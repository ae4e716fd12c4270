//! The graph as placement sees it: which nodes are neighbours, how far each is from the start, and which is the sink.
//!
//! Opposite edges are merged into one link, and loops are set aside. Depths come from a breadth-first search, which
//! starts again wherever it has left nodes out. Merging scans a node's links for each of its edges, and each new start
//! scans the links of the nodes that were reached so far.

use crate::Graph;

/// A state that fewer others lead to is placed like any other, even if nothing leaves it.
const MIN_SINK_DEGREE: usize = 2;

/// A link stands for the one or two edges between two different nodes. It points the way of the first.
#[derive(Clone, Copy)]
pub(crate) struct Link {
    pub from: usize,
    pub to: usize,
    pub is_two_way: bool,
}

impl Link {
    /// Returns the end that is not `node`, which must be one of the two.
    pub(crate) fn other_end(self, node: usize) -> usize {
        self.from + self.to - node
    }

    pub(crate) fn touches(self, node: usize) -> bool {
        (self.from == node) | (self.to == node)
    }

    pub(crate) fn edge_count(self) -> u8 {
        1 + u8::from(self.is_two_way)
    }
}

pub(crate) struct Topology {
    pub links: Vec<Link>,
    /// For each node, these are the indices of its links.
    pub incident: Vec<Vec<usize>>,
    /// For each node, these are the targets of its edges, other than itself.
    pub successors: Vec<Vec<usize>>,
    /// The drawing is read from this node.
    pub start: usize,
    /// Each node is this far from the start. One that the start does not reach comes just before one that it leads to.
    pub depth: Vec<i32>,
    /// The search meets the nodes in this order. Every node is in it once.
    pub order: Vec<usize>,
    /// The sink is a rejecting node that several others lead to, and that only a loop leaves.
    pub sink: Option<usize>,
}

impl Topology {
    /// Returns the topology of a graph that has the node `start`.
    pub(crate) fn of(graph: &Graph, start: usize) -> Topology {
        let count = graph.nodes.len();
        let mut topology = Topology {
            links: Vec::new(),
            incident: vec![Vec::new(); count],
            successors: vec![Vec::new(); count],
            start,
            depth: vec![0; count],
            order: Vec::new(),
            sink: None,
        };
        let mut has_loop = vec![false; count];
        for edge in &graph.edges {
            if edge.from == edge.to {
                has_loop[edge.from] = true;
            } else {
                topology.add_edge(edge.from, edge.to);
            }
        }
        topology.measure_depths();
        topology.sink = (0..count).find(|&node| {
            let is_dead = topology.successors[node].is_empty() && !graph.nodes[node].accepting;
            is_dead && node != start && has_loop[node] && topology.degree(node) >= MIN_SINK_DEGREE
        });
        topology
    }

    pub(crate) fn node_count(&self) -> usize {
        self.incident.len()
    }

    pub(crate) fn node_count_without_sink(&self) -> usize {
        self.node_count() - usize::from(self.sink.is_some())
    }

    /// Returns how many links a node has.
    pub(crate) fn degree(&self, node: usize) -> usize {
        self.incident[node].len()
    }

    pub(crate) fn is_sink(&self, node: usize) -> bool {
        self.sink == Some(node)
    }

    /// Returns how many links lead to the sink, which is 0 if there is no sink.
    pub(crate) fn sink_degree(&self) -> usize {
        self.sink.map_or(0, |sink| self.degree(sink))
    }

    pub(crate) fn neighbours(&self, node: usize) -> impl Iterator<Item = usize> {
        self.incident[node].iter().map(move |&link| self.links[link].other_end(node))
    }

    /// Returns the index of the link between two nodes, whichever way it points.
    pub(crate) fn link_between(&self, a: usize, b: usize) -> Option<usize> {
        self.incident[a].iter().copied().find(|&link| self.links[link].other_end(a) == b)
    }

    /// Records an edge between two different nodes.
    fn add_edge(&mut self, from: usize, to: usize) {
        self.successors[from].push(to);
        if let Some(link) = self.link_between(from, to) {
            self.links[link].is_two_way = true;
            return;
        }
        self.incident[from].push(self.links.len());
        self.incident[to].push(self.links.len());
        self.links.push(Link { from, to, is_two_way: false });
    }

    fn measure_depths(&mut self) {
        let mut seen = vec![false; self.node_count()];
        let mut next_root = Some((self.start, 0));
        while let Some((root, depth)) = next_root {
            self.search_from(root, depth, &mut seen);
            next_root = self.unseen_root(&seen);
        }
    }

    /// Gives a depth to each unseen node that `root` reaches. The end of `order` serves as the queue.
    fn search_from(&mut self, root: usize, depth: i32, seen: &mut [bool]) {
        let mut queue_head = self.order.len();
        seen[root] = true;
        self.depth[root] = depth;
        self.order.push(root);
        while let Some(&from) = self.order.get(queue_head) {
            queue_head += 1;
            for &to in &self.successors[from] {
                if !seen[to] {
                    seen[to] = true;
                    self.depth[to] = self.depth[from] + 1;
                    self.order.push(to);
                }
            }
        }
    }

    /// Returns the node to search from next, with its depth: one that leads into what is seen, or else the first node
    /// of a separate component.
    fn unseen_root(&self, seen: &[bool]) -> Option<(usize, i32)> {
        for &to in &self.order {
            if let Some(from) = self.neighbours(to).find(|&from| !seen[from]) {
                return Some((from, self.depth[to] - 1));
            }
        }
        let separate = seen.iter().position(|is_seen| !is_seen)?;
        Some((separate, 0))
    }
}
