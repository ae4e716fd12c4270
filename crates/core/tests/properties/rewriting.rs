//! Tests of simplification, of systems of equations, of Glushkov's automaton and of finite languages.

use sagittal_core::regex::{Relation, System, glushkov, languages, simplify, solve};

use crate::{brute, random};

#[test]
fn every_law_that_is_applied_keeps_the_language_and_adds_no_letter() {
    let mut laws = Vec::new();
    for (index, mut rng) in random::seeds(4000).enumerate() {
        let expression = random::expression(&mut rng, 2 + index % 11, index % 5 == 0);
        let trace = simplify(&expression).unwrap();
        for step in &trace.steps {
            let left = trace.algebra.node(step.rewrite.left);
            let right = trace.algebra.node(step.rewrite.right);
            let after = trace.algebra.node(step.after);
            for word in brute::words("ab", 3) {
                assert_eq!(
                    brute::matches(&left, &word),
                    brute::matches(&right, &word),
                    "{:?}: {left:?}",
                    step.rewrite.law
                );
                assert_eq!(brute::matches(&after, &word), brute::matches(expression.root(), &word));
            }
            assert!(trace.algebra.letters(step.after) <= trace.algebra.letters(step.before));
            if !laws.contains(&step.rewrite.law) {
                laws.push(step.rewrite.law);
            }
        }
    }
    assert!(laws.len() >= 15, "only {laws:?} were tried");
}

#[test]
fn a_system_is_solved_in_any_order() {
    for (index, mut rng) in random::seeds(200).enumerate() {
        let automaton = random::automaton(&mut rng, 1 + index % 6);
        let (system, _) = System::of(&automaton, rng.bool());
        let chosen: Vec<_> = (0..rng.usize(..4)).map(|_| rng.usize(..8)).collect();
        let solution = solve(&system, &chosen).unwrap();
        let answer = solution.algebra.node(solution.result);
        let back = system.automaton().unwrap();
        for word in brute::words("ab", 4) {
            assert_eq!(
                [brute::matches(&answer, &word), brute::accepts(&back, &word)],
                [brute::accepts(&automaton, &word); 2]
            );
        }
    }
}

#[test]
fn glushkov_and_the_listing_of_finite_languages_agree_with_the_definition() {
    for (index, mut rng) in random::seeds(400).enumerate() {
        let expression = random::expression(&mut rng, 1 + index % 8, index % 4 == 0);
        let built = glushkov(&expression).unwrap();
        let listed = languages(&expression).unwrap();
        for word in brute::words("ab", 4) {
            let belongs = brute::matches(expression.root(), &word);
            if let Some(built) = &built {
                assert!(!built.automaton.has_epsilon_moves());
                assert_eq!(brute::accepts(&built.automaton, &word), belongs);
            }
            if let Some(sets) = &listed {
                assert_eq!(sets[0].iter().any(|u| expression.alphabet().spell(u).concat() == word), belongs);
            }
        }
    }
}

#[test]
fn the_relations_between_words() {
    for long in brute::words("ab", 4) {
        for short in brute::words("ab", 3) {
            let holds = |relation: Relation| relation.matching(short.as_bytes(), long.as_bytes()).len() == short.len();
            let erased = |mask: u32| {
                long.chars().enumerate().filter(|(at, _)| mask >> at & 1 == 1).map(|(_, c)| c).collect::<String>()
            };
            assert_eq!(
                [Relation::Prefix, Relation::Suffix, Relation::Factor, Relation::Subword].map(holds),
                [
                    long.starts_with(&short),
                    long.ends_with(&short),
                    long.contains(&short),
                    (0..16).any(|mask| erased(mask) == short)
                ]
            );
        }
    }
}
