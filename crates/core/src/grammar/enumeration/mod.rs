//! The words of a context-free grammar in order, and the first one that has two trees.
//!
//! 1. The rules are cut into [`joins`] of two parts, as for Chomsky's normal form.
//! 2. An [`Enumerator`] lists the words of every part at once, shortest first and then in dictionary order. It notes
//!    the first two ways in which each word is made.
//! 3. The trees are read back from those ways. A word has two trees when it, or a word that it is made from, was made
//!    in two ways.
//!
//! Each word that is made costs its length and a turn through a heap. There may be exponentially many up to a length,
//! and ambiguity is undecidable, so the work has a fixed budget, and the answers say how far they hold.

mod enumerator;
mod joins;

use self::enumerator::Enumerator;
use super::{Grammar, Tree};
use crate::Limit;

/// An ambiguous word is looked for up to so many letters longer than the shortest word.
const AMBIGUITY_REACH: usize = 40;

/// `ShortestWords` holds the first words of a language, as [`shortest_words`] returns them.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ShortestWords {
    /// There is a tree for each word, shortest first and then in dictionary order.
    pub trees: Vec<Tree>,
    /// This holds when the language has no other word.
    pub is_whole: bool,
}

/// An `Ambiguity` is what [`ambiguity`] finds out about a grammar.
#[derive(Clone, Debug)]
pub enum Ambiguity {
    /// These are two trees of the first word that has two.
    Found(Box<[Tree; 2]>),
    /// The language is finite, and each of its words has one tree.
    Never {
        /// The language has so many words.
        words: usize,
    },
    /// Each word up to some length has one tree. Nothing is known of the longer ones.
    NoneUpTo {
        /// Every word of up to so many letters was checked.
        length: usize,
        /// There are so many of them.
        words: usize,
    },
}

/// Returns the first `most` words of a grammar, which must be context-free, or fewer if they grow too long.
///
/// # Errors
///
/// Returns [`Limit::Derivation`] when the language has words, and none is given.
pub fn shortest_words(grammar: &Grammar, most: usize) -> Result<ShortestWords, Limit> {
    // One word more tells whether the language goes on.
    let mut enumerator = Enumerator::new(grammar, most + 1);
    while enumerator.has_budget() && enumerator.words_of_axiom().len() <= most && enumerator.next_turn().is_some() {
        enumerator.step();
    }
    let words = enumerator.words_of_axiom();
    let trees: Vec<_> = words.iter().take(most).map_while(|&entry| enumerator.first_tree(entry).ok()).collect();
    let is_whole = enumerator.next_turn().is_none() && !enumerator.is_too_long() && trees.len() == words.len();
    if trees.is_empty() && !is_whole { Err(Limit::Derivation) } else { Ok(ShortestWords { trees, is_whole }) }
}

/// Looks for the first word with two trees, in a grammar that must be context-free.
///
/// # Errors
///
/// Returns [`Limit::Derivation`] when the shortest word or a tree is too large, and [`Limit::Work`] when not even the
/// empty word could be checked.
pub fn ambiguity(grammar: &Grammar) -> Result<Ambiguity, Limit> {
    let mut enumerator = Enumerator::new(grammar, usize::MAX);
    let mut last_turn = enumerator.shortest_length().saturating_add(AMBIGUITY_REACH);
    while let Some(turn) = enumerator.next_turn()
        && turn <= last_turn
        && enumerator.has_budget()
    {
        enumerator.step();
        // A word that is made twice lies in a word of the language that is made in the same turn.
        if enumerator.has_repeat() {
            last_turn = turn;
        }
    }

    if let Some(entry) = enumerator.first_ambiguous_word() {
        return Ok(Ambiguity::Found(Box::new([enumerator.first_tree(entry)?, enumerator.second_tree(entry)?])));
    }
    if enumerator.is_too_long() {
        return Err(Limit::Derivation);
    }
    let words = enumerator.words_of_axiom();
    match enumerator.next_turn() {
        None => Ok(Ambiguity::Never { words: words.len() }),
        Some(0) => Err(Limit::Work),
        Some(unfinished) => {
            let words = words.iter().filter(|&&entry| enumerator.word(entry).len() < unfinished).count();
            Ok(Ambiguity::NoneUpTo { length: unfinished - 1, words })
        }
    }
}
