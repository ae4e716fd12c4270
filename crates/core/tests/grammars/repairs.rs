//! Tests of the rewritings that keep the language of a grammar.

use sagittal_core::grammar::{Grammar, Shortest, Symbol, clean, left_factor, reachable, remove_left_recursion};

use crate::brute::language;
use crate::random_grammars;

fn assert_same_words(text: &str, before: &Grammar, after: &Grammar) {
    assert!(language(before, 4).keys().eq(language(after, 4).keys()), "{text}");
}

#[test]
fn cleaning_leaves_only_useful_symbols() {
    for (text, grammar) in random_grammars(300) {
        let cleaned = clean(&grammar).unwrap().result().clone();
        assert_same_words(&text, &grammar, &cleaned);
        assert_eq!(reachable(&cleaned, &|_| true).len(), cleaned.names().len(), "{text}");
        assert!(cleaned.rules().is_empty() || Shortest::of(&cleaned).productive().len() == cleaned.names().len());
    }
}

#[test]
fn factoring_leaves_no_common_first_symbol() {
    for (text, grammar) in random_grammars(300) {
        let factored = left_factor(&grammar).unwrap().result().clone();
        assert_same_words(&text, &grammar, &factored);
        for (index, rule) in factored.rules().iter().enumerate() {
            let mut earlier = factored.rules()[..index].iter();
            assert!(!earlier.any(|twin| twin.left == rule.left && twin.right.first() == rule.right.first()), "{text}");
        }
    }
}

#[test]
fn no_left_recursion_remains() {
    for (text, grammar) in random_grammars(400) {
        let repaired = remove_left_recursion(&grammar).unwrap().result().clone();
        assert_same_words(&text, &grammar, &repaired);
        let shortest = Shortest::of(&repaired);
        let count = repaired.names().len();
        let mut begins = vec![vec![false; count]; count];
        for rule in repaired.rules() {
            for &symbol in &rule.right {
                let Symbol::Variable(leader) = symbol else { break };
                begins[rule.head().index()][leader.index()] = true;
                if !shortest.is_nullable(symbol) {
                    break;
                }
            }
        }
        // This is Warshall's transitive closure.
        for k in 0..count {
            for i in 0..count {
                for j in 0..count {
                    begins[i][j] |= begins[i][k] && begins[k][j];
                }
            }
        }
        assert!((0..count).all(|variable| !begins[variable][variable]), "{text}");
    }
}
