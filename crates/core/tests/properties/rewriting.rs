//! Tests of simplification, of systems of equations, of Glushkov's automaton and of finite languages.

use sagittal_core::StateId;
use sagittal_core::automaton::canonical;
use sagittal_core::regex::{Kind, Node, Pattern, Relation, Residuals, System, glushkov, languages, simplify, solve};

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

/// Returns a tree in a form that ignores how products, unions and intersections are grouped.
fn flattened(node: &Node) -> String {
    let operator = std::mem::discriminant(&node.kind);
    let is_associative = matches!(node.kind, Kind::Product(_) | Kind::Union(_) | Kind::Intersection(_));
    let mut operands = Vec::new();
    let mut pending: Vec<_> = node.operands().iter().rev().collect();
    while let Some(operand) = pending.pop() {
        if is_associative && std::mem::discriminant(&operand.kind) == operator {
            pending.extend(operand.operands().iter().rev());
        } else {
            operands.push(flattened(operand));
        }
    }
    if operands.is_empty() { format!("{:?}", node.kind) } else { format!("{operator:?}{operands:?}") }
}

#[test]
fn each_rewriting_is_an_instance_of_an_identity_that_holds() {
    let mut checked = std::collections::BTreeSet::new();
    for (index, mut rng) in random::seeds(6000).enumerate() {
        let trace = simplify(&random::expression(&mut rng, 2 + index % 13, index % 5 == 0)).unwrap();
        let algebra = &trace.algebra;
        let instance = |pattern: &Pattern| pattern.instance(algebra, usize::MAX).tree.root().clone();
        let general = |pattern: &Pattern| pattern.general(algebra, usize::MAX).tree.root().clone();
        for step in &trace.steps {
            let identity = algebra.identity(step);
            for (pattern, form) in [
                (&identity.left, step.rewrite.left),
                (&identity.right, step.rewrite.right),
                (&identity.before, step.before),
                (&identity.after, step.after),
            ] {
                assert_eq!(flattened(&instance(pattern)), flattened(&algebra.node(form)), "{:?}", step.rewrite.law);
            }
            assert!(identity.nullable.iter().all(|part| brute::matches(&instance(part), "")));
            if let Some((small, large)) = &identity.inclusion {
                let is_kept =
                    |word: &String| !brute::matches(&instance(small), word) || brute::matches(&instance(large), word);
                assert!(brute::words("ab", 3).iter().all(is_kept));
            }

            // An identity without a condition must hold with a letter for each variable.
            let left = general(&identity.left);
            let right = general(&identity.right);
            assert!(
                left.descendants().all(|node| !matches!(&node.kind, Kind::Letter(name) if name == "a" || name == "b"))
            );
            if identity.nullable.is_empty() && identity.inclusion.is_none() && checked.insert(flattened(&left)) {
                for word in brute::words("EFG", 4) {
                    assert_eq!(brute::matches(&left, &word), brute::matches(&right, &word), "{left:?} on {word}");
                }
            }
        }
    }
    assert!(checked.len() > 60, "only {} identities were checked", checked.len());
}

#[test]
fn the_short_form_of_a_residual_has_its_words() {
    let mut with_a_name = 0;
    for (index, mut rng) in random::seeds(200).enumerate() {
        let dfa = canonical(&random::automaton(&mut rng, 2 + index % 4)).unwrap();
        let residuals = Residuals::of(&dfa).unwrap();
        for state in dfa.states() {
            let Some(sum) = residuals.sum(state, state.index()) else { continue };
            assert!(sum.iter().all(|term| term.unknown.is_none_or(|named| named < state.index())));
            with_a_name += usize::from(sum.iter().any(|term| term.unknown.is_some()));
            for word in brute::words("ab", 5) {
                let is_in_sum = sum.iter().any(|term| match term.unknown {
                    None => brute::matches(&term.coefficient, &word),
                    Some(named) => (0..=word.len()).any(|cut| {
                        brute::accepts_from(&dfa, &[StateId::new(named)], &word[cut..])
                            && brute::matches(&term.coefficient, &word[..cut])
                    }),
                });
                assert_eq!(is_in_sum, brute::accepts_from(&dfa, &[state], &word), "{sum:?} on {word}");
            }
        }
    }
    assert!(with_a_name > 30, "only {with_a_name} residuals were written with a name");
}
