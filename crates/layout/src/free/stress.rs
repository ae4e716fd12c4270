//! First placements in which distances on the page follow distances in the graph.

use fastrand::Rng;
use sagittal_scene::geometry::Point;

use super::anneal::pick;
use super::symmetry::Mirror;
use crate::segment::least;
use crate::topology::Topology;

const ROUNDS: usize = 16;

/// The number of links between every two nodes.
pub(super) struct Distances(Vec<Vec<f32>>);

impl Distances {
    pub(super) fn of(topology: &Topology) -> Distances {
        // Separate parts are set a little apart, as far as the side of a square that would hold all the nodes.
        let apart = 1.0 + (topology.len() as f32).sqrt() / 2.0;
        let from = |source: usize| {
            let mut distances = vec![None; topology.len()];
            distances[source] = Some(0.0);
            let (mut queue, mut next) = (vec![source], 0);
            while let Some(&node) = queue.get(next) {
                next += 1;
                // The sink is next to everything, and would pull the rest into a ball.
                for other in topology.neighbours(node).filter(|_| node == source || topology.sink != Some(node)) {
                    if distances[other].is_none() {
                        distances[other] = distances[node].map(|distance| distance + 1.0);
                        queue.push(other);
                    }
                }
            }
            distances.into_iter().map(|distance| distance.unwrap_or(apart)).collect()
        };
        Distances((0..topology.len()).map(from).collect())
    }

    /// From random places, pulls each pair in turn towards its distance, ever more gently. A link is one unit long.
    pub(super) fn embed(&self, rng: &mut Rng, mirror: Option<&Mirror>) -> Vec<Point> {
        let count = self.0.len();
        let mut points: Vec<Point> = (0..count).map(|_| Point::new(rng.f32() - 0.5, rng.f32() - 0.5) * 4.0).collect();
        let mut rate = count as f32;
        for _ in 0..ROUNDS {
            let first = pick(rng, count);
            for a in (first..count).chain(0..first) {
                for (b, &distance) in self.0[a].iter().enumerate().take(a) {
                    let offset = points[b] - points[a];
                    let pull = least(rate / (distance * distance), 1.0);
                    let shift = offset * (0.5 * pull * (1.0 - distance / (offset.length() + 1e-3)));
                    points[a] += shift;
                    points[b] += -shift;
                }
            }
            if let Some(mirror) = mirror {
                points = (0..count)
                    .map(|node| points[node].towards(mirror.image(points[mirror.partners[node]]), 0.5))
                    .collect();
            }
            rate = 0.6 * rate + 0.03;
        }
        points
    }
}
