//! Tests of the subset construction, and of the steps that prepare an automaton for minimising.

use std::collections::BTreeSet;

use sagittal_core::automaton::{
    Automaton, Builder, Dfa, accessible, complete, missing_transitions, reachable, started_from, subsets,
};

use crate::{brute, random};

#[test]
fn each_word_leads_to_the_set_of_states_that_it_reaches() {
    for (index, mut rng) in random::seeds(150).enumerate() {
        // Some are large enough for a subset to span several blocks, and some for moves to be worked out one by one.
        let source = match index % 10 {
            0 => random::automaton(&mut rng, 70),
            1 => padded(&random::automaton(&mut rng, 12), 300),
            _ => random::automaton(&mut rng, 1 + index % 7),
        };
        let trace = subsets(&source, &|_| ()).unwrap();
        let dfa = trace.dfa();
        assert!(Dfa::new(dfa).is_some() && !reachable(dfa).contains(&false));
        assert_eq!(dfa.states().map(|state| trace.members(state)).collect::<BTreeSet<_>>().len(), dfa.state_count());
        assert_eq!(dfa.names().iter().collect::<BTreeSet<_>>().len(), dfa.state_count());
        for word in brute::words("ab", 4) {
            let subset = brute::reached(dfa, dfa.initial(), &word).pop_first().unwrap();
            assert_eq!(trace.members(subset), Vec::from_iter(brute::reached(&source, source.initial(), &word)));
            assert_eq!(dfa.is_final(subset), brute::accepts(&source, &word));
        }
    }
}

#[test]
fn names_are_said_to_be_numbered_only_when_one_is() {
    let check = |source: &Automaton, names: &[&str], are_numbered: bool| {
        let trace = subsets(source, &|_| ()).unwrap();
        assert_eq!(trace.dfa().names(), names);
        assert_eq!(trace.has_numbered_names(), are_numbered);
    };
    let lone_initial_state = |name| {
        let mut builder = Builder::default();
        let state = builder.state(name);
        builder.set_initial(state);
        builder.build()
    };
    check(&lone_initial_state("S"), &["{S}"], false);
    check(&lone_initial_state("a_long_name"), &["S₀"], true);

    let large = padded(&lone_initial_state("p"), 20);
    check(&large, &["S₀", "∅"], true);
    check(&started_from(&large, &[]), &["∅"], false);
}

/// Returns the automaton with so many idle states spread among its own.
fn padded(source: &Automaton, idle: usize) -> Automaton {
    let mut builder = Builder::default();
    builder.letter("a").letter("b");
    let spread = |state| {
        for rank in 0..idle / source.state_count() {
            builder.state(&format!("{}-{rank}", source.name(state)));
        }
        builder.state(source.name(state))
    };
    let states: Vec<_> = source.states().map(spread).collect();
    for edge in source.transitions() {
        let letter = edge.letter.map(|letter| source.alphabet().name(letter));
        builder.add(states[edge.from.index()], letter, states[edge.to.index()]);
    }
    for state in source.initial() {
        builder.set_initial(states[state.index()]);
    }
    for state in source.finals() {
        builder.set_final(states[state.index()]);
    }
    builder.build()
}

#[test]
fn reachable_states_are_those_that_some_word_reaches() {
    for mut rng in random::seeds(100) {
        let source = random::automaton(&mut rng, 7);
        let reached: BTreeSet<_> =
            brute::words("ab", 6).iter().flat_map(|word| brute::reached(&source, source.initial(), word)).collect();
        assert_eq!(reachable(&source), Vec::from_iter(source.states().map(|state| reached.contains(&state))));
    }
}

#[test]
fn preparing_keeps_the_language() {
    for mut rng in random::seeds(100) {
        let source = random::automaton(&mut rng, 5);
        let pruned = accessible(&source);
        let completed = complete(&source).unwrap();
        assert!(!reachable(&pruned).contains(&false));
        assert_eq!(missing_transitions(&completed).next(), None);
        for word in brute::words("ab", 5) {
            let wanted = brute::accepts(&source, &word);
            assert_eq!(brute::accepts(&pruned, &word), wanted);
            assert_eq!(brute::accepts(&completed, &word), wanted);
        }
    }
}
