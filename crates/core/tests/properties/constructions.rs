//! Tests of the constructions on automata, and of what is read off their languages.

use sagittal_core::automaton::*;

use crate::{brute, random};

fn letters(word: &str) -> Vec<String> {
    word.chars().map(String::from).collect()
}

fn check(automaton: &Automaton, belongs: impl Fn(&str) -> bool) {
    for word in brute::words("ab", 4) {
        assert_eq!(brute::accepts(automaton, &word), belongs(&word), "on {word:?}");
    }
}

fn is_in_star(automaton: &Automaton, word: &str) -> bool {
    word.is_empty()
        || (1..=word.len()).any(|cut| brute::accepts(automaton, &word[..cut]) && is_in_star(automaton, &word[cut..]))
}

#[test]
fn each_construction_has_the_language_of_its_definition() {
    for mut rng in random::seeds(80) {
        let left = random::automaton(&mut rng, 4);
        let right = random::automaton(&mut rng, 3);
        let in_left = |word: &str| brute::accepts(&left, word);
        let in_right = |word: &str| brute::accepts(&right, word);
        let first = canonical(&left).unwrap();
        let second = canonical(&right).unwrap();
        let without_epsilon = remove_epsilon(&left).unwrap();
        assert!(!without_epsilon.has_epsilon_moves() && !useful(&trim(&left)).contains(&false));
        check(&without_epsilon, in_left);
        check(&trim(&left), in_left);
        check(&complement(&first), |word| !in_left(word));
        check(&mirror(&left), |word| in_left(&word.chars().rev().collect::<String>()));
        check(&star(&left).unwrap(), |word| is_in_star(&left, word));
        check(&union(&left, &right).unwrap(), |word| in_left(word) || in_right(word));
        check(&concatenation(&left, &right).unwrap(), |word| {
            (0..=word.len()).any(|cut| in_left(&word[..cut]) && in_right(&word[cut..]))
        });
        check(&product(&first, &second, |a, b| a && !b).unwrap().dfa, |word| in_left(word) && !in_right(word));
        check(&started_from(&left, run(&left, &letters("ab")).unwrap().reached()), |word| {
            in_left(&format!("ab{word}"))
        });
        let morphism = [("a".to_owned(), letters("ba")), ("b".to_owned(), letters(""))];
        check(&inverse_image(&first, &morphism).unwrap(), |word| in_left(&word.replace('b', "").replace('a', "ba")));
        let preimages = |word: &str| {
            brute::words("ab", 4)
                .into_iter()
                .filter(|u| u.replace('b', "bb").replace('a', "ab") == word)
                .collect::<Vec<_>>()
        };
        check(&image(&left, &[letters("ab"), letters("bb")]).unwrap().automaton, |word| {
            preimages(word).iter().any(|u| in_left(u))
        });
    }
}

#[test]
fn a_parting_word_is_the_first_on_which_two_automata_differ() {
    for mut rng in random::seeds(200) {
        let left = random::dfa(&mut rng, 3);
        let right = random::dfa(&mut rng, 3);
        let first =
            brute::words("ab", 5).into_iter().find(|word| brute::accepts(&left, word) != brute::accepts(&right, word));
        assert_eq!(parting_word(&left, &right).unwrap().map(|word| word.concat()), first);
        assert_eq!(canonical(&left) == canonical(&right), first.is_none());
    }
}

#[test]
fn an_accepting_path_is_a_path_that_spells_the_word() {
    for mut rng in random::seeds(100) {
        let automaton = random::automaton(&mut rng, 5);
        for word in brute::words("abc", 3) {
            let run = run(&automaton, &letters(&word)).unwrap();
            assert_eq!([run.accepts(), run.accepting_path().is_some()], [brute::accepts(&automaton, &word); 2]);
            let Some((start, path)) = run.accepting_path() else { continue };
            let end = path.iter().fold(start, |at, edge| {
                assert!(edge.from == at && automaton.transitions().contains(edge));
                edge.to
            });
            assert!(automaton.is_initial(start) && automaton.is_final(end));
            assert_eq!(
                path.iter()
                    .filter_map(|edge| edge.letter)
                    .map(|letter| automaton.alphabet().name(letter))
                    .collect::<String>(),
                word
            );
        }
    }
}

#[test]
fn the_glance_agrees_with_listing_every_word() {
    for mut rng in random::seeds(150) {
        let dfa = subsets(&random::automaton(&mut rng, 3), &|_| ()).unwrap().dfa().clone();
        let accepted: Vec<_> = brute::words("ab", 7).into_iter().filter(|word| brute::accepts(&dfa, word)).collect();
        let listed: Vec<_> = shortest_words(&dfa, 6)
            .iter()
            .map(|word| dfa.alphabet().spell(word).concat())
            .filter(|word| word.len() <= 7)
            .collect();
        assert_eq!(listed, accepted[..accepted.len().min(6)]);
        let counts: Vec<_> =
            (0..=7).map(|length| Some(accepted.iter().filter(|word| word.len() == length).count() as u64)).collect();
        assert_eq!(counts_by_length(&dfa, 7), counts);
        // By pumping, the language of three states is infinite when it has a word of three to five letters.
        assert_eq!(useful_cycle(&dfa).is_some(), accepted.iter().any(|word| word.len() >= 3));
    }
}
