use sagittal_core::regex::{derivatives, thompson};

use crate::{brute, random};

#[test]
fn each_thompson_fragment_is_closed_and_the_whole_has_the_language() {
    for (index, mut rng) in random::seeds(300).enumerate() {
        let expression = random::expression(&mut rng, 1 + index % 9, false);
        let trace = thompson(&expression).unwrap().unwrap();
        for word in brute::words("ab", 4) {
            assert_eq!(brute::accepts(trace.automaton(), &word), brute::matches(expression.root(), &word));
        }
        for fragment in trace.fragments() {
            let inside = |state| (fragment.start..=fragment.end).contains(&state);
            for edge in trace.automaton().transitions() {
                assert!(inside(edge.from) || !inside(edge.to) || edge.to == fragment.start);
                assert!(inside(edge.to) || !inside(edge.from) || edge.from == fragment.end);
            }
        }
        assert_eq!(trace.fragments().last().unwrap().start.index(), 0);
    }
}

#[test]
fn the_automaton_of_derivatives_has_the_language() {
    for (index, mut rng) in random::seeds(400).enumerate() {
        let expression = random::expression(&mut rng, 1 + index % 10, true);
        let trace = derivatives(&expression, &|_| ()).unwrap();
        for word in brute::words("ab", 5) {
            assert_eq!(brute::accepts(trace.dfa(), &word), brute::matches(expression.root(), &word), "{expression:?}");
        }
    }
}
