use std::collections::BTreeSet;

use sagittal_core::automaton::{Dfa, accessible, complete, missing_transitions, reachable, subsets};

use crate::{brute, random};

#[test]
fn each_word_leads_to_the_set_of_states_that_it_reaches() {
    for (index, mut rng) in random::seeds(150).enumerate() {
        // Some are large enough for a subset to span several blocks.
        let source = random::automaton(&mut rng, if index % 10 == 0 { 70 } else { 1 + index % 7 });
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
fn preparing_keeps_the_language() {
    for mut rng in random::seeds(100) {
        let source = random::automaton(&mut rng, 5);
        let (pruned, completed) = (accessible(&source), complete(&source).unwrap());
        assert!(!reachable(&pruned).contains(&false));
        assert_eq!(missing_transitions(&completed).next(), None);
        for word in brute::words("ab", 5) {
            let wanted = brute::accepts(&source, &word);
            assert_eq!((brute::accepts(&pruned, &word), brute::accepts(&completed, &word)), (wanted, wanted));
        }
    }
}
