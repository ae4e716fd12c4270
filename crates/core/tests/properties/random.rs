//! Seeded random automata and expressions.

use fastrand::Rng;
use sagittal_core::automaton::{Automaton, Builder, Dfa};
use sagittal_core::regex::{Expression, Kind, Node};

pub(crate) fn seeds(count: u64) -> impl Iterator<Item = Rng> {
    (0..count).map(Rng::with_seed)
}

/// Returns an automaton over {a, b}, with ε-moves and any number of initial states.
pub(crate) fn automaton(rng: &mut Rng, size: usize) -> Automaton {
    let mut builder = Builder::default();
    builder.letter("a").letter("b");
    let states: Vec<_> = (0..size).map(|index| builder.state(&format!("q{index}"))).collect();
    for _ in 0..=2 * size {
        let letter = [None, Some("a"), Some("a"), Some("b"), Some("b")][rng.usize(..5)];
        builder.add(states[rng.usize(..size)], letter, states[rng.usize(..size)]);
    }
    for _ in 0..[0, 1, 1, 1, 1, 2][rng.usize(..6)] {
        builder.set_initial(states[rng.usize(..size)]);
    }
    for _ in 0..rng.usize(..=size) {
        builder.set_final(states[rng.usize(..size)]);
    }
    builder.build()
}

pub(crate) fn dfa(rng: &mut Rng, size: usize) -> Dfa {
    let mut builder = Builder::default();
    let states: Vec<_> = (0..size).map(|index| builder.state(&format!("q{index}"))).collect();
    let finals_in_ten = rng.u8(..=10);
    for &state in &states {
        builder.add(state, Some("a"), states[rng.usize(..size)]).add(state, Some("b"), states[rng.usize(..size)]);
        if rng.u8(..10) < finals_in_ten {
            builder.set_final(state);
        }
    }
    builder.set_initial(states[0]);
    Dfa::new(&builder.build()).unwrap()
}

/// Returns an expression over {a, b}, with intersections and complements when `extended`.
pub(crate) fn expression(rng: &mut Rng, size: usize, extended: bool) -> Expression {
    Expression::new(node(rng, size, extended), &["a".into(), "b".into()])
}

fn node(rng: &mut Rng, size: usize, extended: bool) -> Node {
    let one = |rng: &mut Rng| Box::new(node(rng, size - 1, extended));
    let two = |rng: &mut Rng| {
        let cut = rng.usize(1..size);
        vec![node(rng, cut, extended), node(rng, size - cut, extended)]
    };
    let kind = match (size, rng.usize(..if extended { 14 } else { 12 })) {
        (1, 0) => Kind::Empty,
        (1, 1) => Kind::Epsilon,
        (1, 2) => Kind::AnyLetter,
        (1, 3) => Kind::Class(vec!["b".into()]),
        (1, choice) => Kind::Letter(["a", "b"][choice % 2].into()),
        (_, 0..=3) => Kind::Product(two(rng)),
        (_, 4..=6) => Kind::Union(two(rng)),
        (_, 7 | 8) => Kind::Star(one(rng)),
        (_, 9) => Kind::Plus(one(rng)),
        (_, 10) => Kind::Optional(one(rng)),
        (_, 11) => {
            let least = rng.usize(..2);
            Kind::Power(one(rng), least, least + rng.usize(..2))
        }
        (_, 12) => Kind::Intersection(two(rng)),
        _ => Kind::Complement(one(rng)),
    };
    Node::new(kind, 0..0)
}
