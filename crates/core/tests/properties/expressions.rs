//! Tests of Thompson's construction and of derivatives.

use sagittal_core::regex::{Pool, TermId, Working, derivatives, thompson};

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

#[test]
fn the_working_on_paper_ends_in_the_derivative_that_was_computed() {
    fn normalised(working: &Working, pool: &mut Pool) -> TermId {
        let parts: Vec<_> = working.parts().iter().map(|part| normalised(part, pool)).collect();
        match working {
            Working::Pending(_) => panic!("a derivative is still pending"),
            Working::Done(term) => *term,
            Working::Union(_) => pool.union(&parts),
            Working::Intersection(_) => pool.intersection(&parts),
            Working::Product(_) => parts.into_iter().rfold(Pool::EPSILON, |rest, first| pool.product(first, rest)),
            Working::Complement(_) => pool.complement(parts[0]),
            Working::Star(_) => pool.star(parts[0]),
        }
    }
    for mut rng in random::seeds(200) {
        let trace = derivatives(&random::expression(&mut rng, 8, true), &|_| ()).unwrap();
        let mut pool = trace.pool().clone();
        for transition in trace.dfa().transitions() {
            let mut working = Working::Pending(trace.term(transition.from));
            while !working.apply_rules(&pool, transition.letter.unwrap()).is_empty() {}
            assert_eq!(normalised(&working, &mut pool), trace.term(transition.to));
            working.drop_units();
            assert_eq!(normalised(&working, &mut pool), trace.term(transition.to));
        }
    }
}
