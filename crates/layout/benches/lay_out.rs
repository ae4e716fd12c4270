//! Times layout on graphs of each kind: `cargo bench -p sagittal-layout`.

#[path = "../tests/drawings/graphs.rs"]
mod graphs;

use std::hint::black_box;
use std::time::Instant;

use sagittal_layout::{Arrangement, Graph, lay_out};

const SEEDS: u64 = 9;
const REPEATS: usize = 3;

fn main() {
    for (states, letters) in
        [(6, 2), (10, 2), (16, 2), (16, 3), (16, 5), (16, 26), (40, 2), (100, 2), (100, 4), (100, 26)]
    {
        report(&format!("free, {states} states, {letters} letters"), |seed| graphs::random(seed, states, letters));
    }
    report("quick, 12 states", |seed| {
        let mut graph = graphs::random(seed, 12, 2);
        graph.arrangement = Arrangement::Quick;
        graph
    });
    report("nested, 100 states", |_| graphs::thompson(&"(a|b)*aba(ab)?".repeat(5)));
    report("all pinned, 16 states", |seed| pinned(graphs::random(seed, 16, 2)));
    report("all pinned, 100 states", |seed| pinned(graphs::random(seed, 100, 2)));
}

fn pinned(mut graph: Graph) -> Graph {
    let drawing = lay_out(&graph);
    for (node, placed) in graph.nodes.iter_mut().zip(drawing.nodes) {
        node.pinned = Some(placed.shape.center);
    }
    graph
}

fn report(name: &str, graph: impl Fn(u64) -> Graph) {
    let mut times: Vec<f64> = (0..SEEDS).map(|seed| milliseconds(&graph(seed))).collect();
    times.sort_by(f64::total_cmp);
    println!("{name:<30} median {:>7.2} ms, slowest {:>7.2} ms", times[times.len() / 2], times[times.len() - 1]);
}

/// Returns the best of a few runs, since the work is the same each time and the rest is noise.
fn milliseconds(graph: &Graph) -> f64 {
    let run = |_| {
        let start = Instant::now();
        black_box(lay_out(black_box(graph)));
        start.elapsed().as_secs_f64() * 1000.0
    };
    (0..REPEATS).map(run).fold(f64::MAX, f64::min)
}
