//! Tests of Moore's algorithm and of its trace.

use std::collections::BTreeMap;

use sagittal_core::automaton::{Builder, Dfa, moore};

use crate::{brute, random};

#[test]
fn round_k_parts_the_states_that_a_word_of_length_k_parts() {
    for (index, mut rng) in random::seeds(200).enumerate() {
        let dfa = random::dfa(&mut rng, 1 + index % 9);
        let trace = moore(&dfa);
        let words = brute::words("ab", dfa.state_count() - 1);
        let verdicts: Vec<Vec<_>> = dfa
            .states()
            .map(|state| words.iter().map(|word| brute::accepts_from(&dfa, &[state], word)).collect())
            .collect();
        for (p, q) in dfa.states().flat_map(|p| dfa.states().map(move |q| (p, q))) {
            let first = (0..words.len()).find(|&word| verdicts[p.index()][word] != verdicts[q.index()][word]);
            let shortest = first.map(|word| words[word].clone());
            for round in 0..=trace.last_round() + 1 {
                let parted = shortest.as_ref().is_some_and(|word| word.len() <= round);
                assert_eq!(trace.class_in(round, p) != trace.class_in(round, q), parted);
            }
            let spelt = |word: Vec<_>| word.into_iter().map(|letter| dfa.alphabet().name(letter)).collect::<String>();
            assert_eq!(trace.separating_word(p, q).map(spelt), shortest);
        }
        for word in &words {
            assert_eq!(brute::accepts(trace.quotient(), word), brute::accepts(&dfa, word));
        }
    }
}

#[test]
fn every_class_is_a_slice_of_the_order_and_every_split_is_recorded() {
    for mut rng in random::seeds(100) {
        let dfa = random::dfa(&mut rng, 40);
        let trace = moore(&dfa);
        let mut splits = Vec::new();
        for round in 0..=trace.last_round() {
            let classes: Vec<_> = trace.classes(round, trace.order()).collect();
            assert_eq!(classes.len(), trace.class_count(round));
            for members in classes {
                let class = trace.class_in(round, members[0]);
                let mut sorted = members.to_vec();
                sorted.sort();
                assert_eq!(sorted, Vec::from_iter(dfa.states().filter(|&state| trace.class_in(round, state) == class)));
                assert_eq!(&trace.order()[trace.span(round, class)], members);
                if trace.classes(round + 1, members).count() > 1 {
                    splits.push((round + 1, class));
                }
            }
        }
        splits.sort();
        assert_eq!(Vec::from_iter(trace.splits().iter().map(|split| (split.round, split.class))), splits);
    }
}

/// Rounds in which most states move come first, then the chain is peeled a state at a time. Many letters need several
/// keys.
#[test]
fn rounds_are_the_textbook_s_on_a_tangle_with_a_long_tail() {
    for (index, mut rng) in random::seeds(12).enumerate() {
        let letters = [1, 2, 23][index % 3];
        let tangle = 150;
        let size = 220;
        let mut builder = Builder::default();
        let states: Vec<_> = (0..size).map(|state| builder.state(&state.to_string())).collect();
        for (from, letter) in (0..size).flat_map(|from| (0..letters).map(move |letter| (from, letter))) {
            let is_random = from < tangle && (letter == 0 || rng.u8(..10) == 0);
            let to = if is_random { rng.usize(..size) } else { (from + 1).min(size - 1) };
            builder.add(states[from], Some(&format!("x{letter}")), states[to]);
        }
        for _ in 0..tangle / 3 {
            builder.set_final(states[rng.usize(..tangle)]);
        }
        builder.set_initial(states[0]).set_final(states[size - 1]);
        let dfa = Dfa::new(&builder.build()).unwrap();
        let trace = moore(&dfa);
        assert!(trace.last_round() > 60);

        let mut classes = numbered(dfa.states().map(|state| dfa.is_final(state)));
        for round in 0..=trace.last_round() + 1 {
            assert_eq!(numbered(dfa.states().map(|state| trace.class_in(round, state))), classes);
            let row = |state| Vec::from_iter(dfa.leaving(state).iter().map(|edge| classes[edge.to.index()]));
            classes = numbered(dfa.states().map(|state| (classes[state.index()], row(state))));
        }
    }
}

fn numbered<K: Ord>(keys: impl Iterator<Item = K>) -> Vec<usize> {
    let mut first_seen = BTreeMap::new();
    keys.enumerate().map(|(index, key)| *first_seen.entry(key).or_insert(index)).collect()
}
