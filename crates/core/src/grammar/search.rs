//! A bounded search through all that the axiom derives, for grammars of types 0 and 1.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::{Class, Derivation, Grammar, Move, Symbol};
use crate::LetterId;

const MOST_FORMS: usize = 200_000;
const MOST_WORK: usize = 40_000_000;
const MOST_SYMBOLS: usize = 6_000_000;

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Search {
    /// The derivations of the words that were found, shortest word first.
    pub found: Vec<Derivation>,
    /// How many strings were looked at.
    pub explored: usize,
    /// No string that could lead to a wanted word was left out.
    pub is_exhaustive: bool,
}

/// Looks for one word.
pub fn search_word(grammar: &Grammar, word: &[LetterId]) -> Search {
    let goal: Vec<_> = word.iter().copied().map(Symbol::Terminal).collect();
    // A terminal that is on no left side stays for good, so the word must have room for it.
    let mut room = vec![0; grammar.alphabet().len()];
    word.iter().for_each(|letter| room[letter.index()] += 1);
    let on_the_left = grammar.rules().iter().flat_map(|rule| &rule.left);
    on_the_left.filter_map(|symbol| symbol.terminal()).for_each(|letter| room[letter.index()] = usize::MAX);
    let never_shortens = grammar.breach(Class::NonContracting).is_none();
    let is_hopeless = |form: &[Symbol]| {
        let lasting =
            form.iter().filter_map(|symbol| symbol.terminal()).filter(|letter| room[letter.index()] != usize::MAX);
        let mut unmatched = word.iter();
        (never_shortens && form.len() > word.len().max(1))
            || !lasting.into_iter().all(|letter| unmatched.any(|&next| next == letter))
    };
    explore(grammar, &is_hopeless, &|form| form == goal, 1)
}

/// Looks for up to `most` words. They are the shortest ones if no rule shortens.
pub fn search_words(grammar: &Grammar, most: usize) -> Search {
    explore(grammar, &|_| false, &|form| form.iter().all(|symbol| symbol.terminal().is_some()), most)
}

type Test<'a> = &'a dyn Fn(&[Symbol]) -> bool;

/// Short strings go first, so that rules that only lengthen cannot starve the others.
fn explore(grammar: &Grammar, is_hopeless: Test, is_wanted: Test, most: usize) -> Search {
    let start: Rc<[Symbol]> = Rc::new([Symbol::Variable(grammar.start())]);
    let mut forms: Vec<(Rc<[Symbol]>, usize, Move)> = vec![(start.clone(), 0, Move { at: 0, rule: 0 })];
    let (mut seen, mut pending) = (FxHashSet::default(), BinaryHeap::from([Reverse((1, 0))]));
    seen.insert(start);
    let (mut found, mut explored, mut work, mut symbols) = (Vec::new(), 0, 0, 0);
    let mut is_exhaustive = true;
    'search: while let Some(Reverse((length, index))) = pending.pop() {
        let form = forms[index].0.clone();
        explored += 1;
        found.extend(is_wanted(&form).then_some((length, index)));
        if found.len() == most {
            is_exhaustive = false;
            break;
        }
        for step in (0..form.len()).flat_map(|at| (0..grammar.rules().len()).map(move |rule| Move { at, rule })) {
            work += 1;
            if forms.len() > MOST_FORMS || work > MOST_WORK || symbols > MOST_SYMBOLS {
                is_exhaustive = false;
                break 'search;
            }
            if step.applies(grammar, &form) {
                let mut next = form.to_vec();
                step.apply(grammar, &mut next);
                work += next.len();
                let next: Rc<[Symbol]> = next.into();
                if !is_hopeless(&next) && seen.insert(next.clone()) {
                    symbols += next.len();
                    pending.push(Reverse((next.len(), forms.len())));
                    forms.push((next, index, step));
                }
            }
        }
    }
    found.sort_unstable();
    let derivation = |&(_, mut index): &(usize, usize)| {
        let mut moves = Vec::new();
        while index != 0 {
            moves.push(forms[index].2);
            index = forms[index].1;
        }
        moves.reverse();
        Derivation::from_axiom(grammar, moves)
    };
    Search { found: found.iter().map(derivation).collect(), explored, is_exhaustive }
}
