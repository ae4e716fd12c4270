//! Tests of the algorithms that find derivations and list words.

use sagittal_core::Limit;
use sagittal_core::grammar::{
    Ambiguity, Class, Symbol, ambiguity, recognise, search_word, search_words, shortest_words,
};

use crate::brute::{all_words, derived, language, letters};
use crate::{grammar, random_grammars};

#[test]
fn a_word_is_derived_exactly_when_it_is_in_the_language() {
    for (text, grammar) in random_grammars(300) {
        let words = language(&grammar, 5);
        let axiom = [Symbol::Variable(grammar.start())];
        for word in all_words(4) {
            let found = recognise(&grammar, &axiom, &letters(&grammar, &word)).unwrap();
            assert_eq!(found.failure.is_none(), words.contains_key(&word), "{text}: {word}");
            let Some(failure) = found.failure else {
                for from_the_left in [true, false] {
                    assert_eq!(derived(&grammar, &found.tree.clone().regrown(from_the_left).derivation()), word);
                }
                continue;
            };
            let read = &word[..failure.read];
            assert!(derived(&grammar, &found.tree.derivation()).starts_with(read), "{text}: {word}");
            assert!(word.get(failure.read..=failure.read).is_none_or(|next| {
                let next = letters(&grammar, next)[0];
                !failure.expected.contains(&next)
            }));
            for rest in words.keys().filter_map(|other| other.strip_prefix(read)) {
                let next = letters(&grammar, rest).first().copied().flatten();
                assert!(failure.expected.contains(&next), "{text}: {word}");
            }
        }
    }
}

#[test]
fn the_shortest_words_come_in_order() {
    for (text, grammar) in random_grammars(300) {
        let mut wanted: Vec<_> = language(&grammar, 5).into_keys().collect();
        wanted.sort_by_key(String::len);
        wanted.truncate(8);
        let listed = shortest_words(&grammar, 8).unwrap();
        let words: Vec<_> = listed.trees.iter().map(|tree| derived(&grammar, &tree.derivation())).collect();
        assert_eq!(words.iter().filter(|word| word.len() <= 5).cloned().collect::<Vec<_>>(), wanted, "{text}");
        assert!(listed.is_whole || words.len() == 8, "{text}");
    }
}

#[test]
fn the_first_ambiguous_word_is_found() {
    for (text, grammar) in random_grammars(120) {
        let twice = language(&grammar, 5).into_iter().filter(|(_, trees)| *trees > 1);
        let wanted = twice.map(|(word, _)| word).min_by_key(String::len);
        let found = match ambiguity(&grammar).unwrap() {
            Ambiguity::Found(trees) => {
                let first = trees[0].derivation();
                let second = trees[1].derivation();
                assert!(first != second && derived(&grammar, &first) == derived(&grammar, &second), "{text}");
                Some(derived(&grammar, &first))
            }
            _ => None,
        };
        assert_eq!(found.filter(|word| word.len() <= 5), wanted, "{text}");
    }
}

#[test]
fn a_search_says_no_only_when_it_has_seen_everything() {
    let abc = grammar("S>aSBc S>abc cB>Bc bB>bb");
    assert_eq!(abc.class(), Class::NonContracting);
    let search =
        |grammar, word| search_word(grammar, &letters(grammar, word).into_iter().flatten().collect::<Vec<_>>());
    assert_eq!(derived(&abc, &search(&abc, "aaabbbccc").found[0]), "aaabbbccc");
    let missing = search(&abc, "aabbc");
    assert!(missing.found.is_empty() && missing.is_exhaustive);
    let words: Vec<_> = search_words(&abc, 3).found.iter().map(|found| derived(&abc, found)).collect();
    assert_eq!(words, ["abc", "aabbcc", "aaabbbccc"]);

    let endless = grammar("S>SAA S>a aA>a");
    let undecided = search(&endless, "b");
    assert!(undecided.found.is_empty() && !undecided.is_exhaustive);
}

#[test]
fn a_tree_that_doubles_at_each_level_is_refused() {
    let names: Vec<_> = ('A'..='Z').collect();
    let rules: Vec<_> = names.windows(2).map(|pair| format!("{0}>{1}{1}", pair[0], pair[1])).collect();
    let erasing = grammar(&(rules.join(" ") + " Z>"));
    assert_eq!(recognise(&erasing, &[Symbol::Variable(erasing.start())], &[]).err(), Some(Limit::Derivation));
    assert_eq!(shortest_words(&grammar(&(rules.join(" ") + " Z>a")), 5).err(), Some(Limit::Derivation));
}
