//! Lists the words of every part of a grammar at once, each list shortest first and then in dictionary order.
//!
//! For each join and each word of its left part, a cursor goes down the list of its right part. The word under each
//! cursor is a candidate, and one agenda merges them all. A cursor at the end of its list waits for the next word
//! there.
//!
//! A candidate's *turn* is the length of the shortest word of the language that could hold it, so no part runs ahead of
//! what the axiom needs. Joining never gives an earlier word, so each list grows in order, and a word that is made
//! twice is made twice in a row.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::joins::{IN_NO_WORD, Join, cut_into_joins, epsilon_part, letters_around};
use crate::grammar::{Grammar, Symbol, Tree};
use crate::{LetterId, Limit};

/// The budget is in letters written.
const BUDGET: usize = 8_000_000;
/// Each step of a cursor costs so many letters besides its word.
const COST_PER_OFFER: usize = 48;

/// An entry is a word of a part, with the first two ways in which it was made.
struct Entry {
    word: Vec<LetterId>,
    /// A letter or ε has none.
    first_way: Option<Way>,
    second_way: Option<Way>,
}

/// A way is a join of two entries.
#[derive(Clone, Copy)]
struct Way {
    join: usize,
    left: usize,
    right: usize,
}

/// A cursor joins an entry of a join's left part to the word of this rank in the list of its right part.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Cursor {
    join: usize,
    left: usize,
    rank: usize,
}

/// A candidate is the word under a cursor. The order of the fields is that of the agenda.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    turn: usize,
    length: usize,
    word: Vec<LetterId>,
    cursor: Cursor,
}

/// This tells which way to take at an entry that was made in two.
#[derive(Clone, Copy)]
enum Choice {
    FirstWay,
    SecondWay,
}

pub(super) struct Enumerator<'a> {
    grammar: &'a Grammar,
    joins: Vec<Join>,
    /// The language's shortest word has this length.
    shortest_length: usize,
    /// Each part has at least so many letters round it in a word of the language.
    letters_around: Vec<usize>,
    /// Each part is the left part of these joins. Joins that are in no word are left out.
    joins_begun_by: Vec<Vec<usize>>,
    entries: Vec<Entry>,
    /// Each part has these entries so far, in order.
    lists: Vec<Vec<usize>>,
    max_list_length: usize,
    /// These cursors wait for the next word of each part.
    waiting: Vec<Vec<Cursor>>,
    agenda: BinaryHeap<Reverse<Candidate>>,
    spent: usize,
    has_repeat: bool,
}

impl<'a> Enumerator<'a> {
    /// Starts from the letters and ε. No part will list more than `max_list_length` words.
    pub(super) fn new(grammar: &'a Grammar, max_list_length: usize) -> Enumerator<'a> {
        let (joins, lengths) = cut_into_joins(grammar);
        let parts = lengths.len();
        let axiom = grammar.start().index();
        let letters_around = letters_around(&joins, &lengths, axiom);
        let mut joins_begun_by = vec![Vec::new(); parts];
        for (index, join) in joins.iter().enumerate() {
            if letters_around[join.whole] != IN_NO_WORD {
                joins_begun_by[join.left].push(index);
            }
        }
        let mut enumerator = Enumerator {
            grammar,
            joins,
            shortest_length: lengths[axiom],
            letters_around,
            joins_begun_by,
            entries: Vec::new(),
            lists: vec![Vec::new(); parts],
            max_list_length,
            waiting: vec![Vec::new(); parts],
            agenda: BinaryHeap::new(),
            spent: 0,
            has_repeat: false,
        };
        if !enumerator.is_too_long() {
            for letter in grammar.alphabet().letters() {
                enumerator.enter(grammar.symbol_index(Symbol::Terminal(letter)), vec![letter], None);
            }
            enumerator.enter(epsilon_part(grammar), Vec::new(), None);
        }
        enumerator
    }

    pub(super) fn shortest_length(&self) -> usize {
        self.shortest_length
    }

    /// Tells whether even the shortest word is too long to be written, so that nothing is listed.
    pub(super) fn is_too_long(&self) -> bool {
        self.shortest_length > Limit::Derivation.value()
    }

    pub(super) fn has_budget(&self) -> bool {
        self.spent < BUDGET
    }

    /// Tells whether some part has made a word twice.
    pub(super) fn has_repeat(&self) -> bool {
        self.has_repeat
    }

    /// Returns the entries of the language's words so far, in order.
    pub(super) fn words_of_axiom(&self) -> &[usize] {
        &self.lists[self.grammar.start().index()]
    }

    pub(super) fn word(&self, entry: usize) -> &[LetterId] {
        &self.entries[entry].word
    }

    /// Returns the turn of the next candidate, or `None` when every list is finished.
    pub(super) fn next_turn(&self) -> Option<usize> {
        self.agenda.peek().map(|Reverse(candidate)| candidate.turn)
    }

    /// Takes the next candidate off the agenda, which must have one, and puts its word in the list of its part.
    pub(super) fn step(&mut self) {
        let Reverse(Candidate { word, cursor, .. }) = self.agenda.pop().expect("there is a next turn");
        let Join { whole, right, .. } = self.joins[cursor.join];
        if self.lists[whole].len() == self.max_list_length {
            return;
        }
        let way = Way { join: cursor.join, left: cursor.left, right: self.lists[right][cursor.rank] };
        self.offer(Cursor { rank: cursor.rank + 1, ..cursor });
        if let Some(&last) = self.lists[whole].last()
            && self.entries[last].word == word
        {
            self.entries[last].second_way.get_or_insert(way);
            self.has_repeat = true;
        } else {
            self.enter(whole, word, Some(way));
        }
    }

    /// Adds a word to the list of a part, wakes the cursors that wait for it, and starts those that it is the left of.
    fn enter(&mut self, part: usize, word: Vec<LetterId>, first_way: Option<Way>) {
        let entry = self.entries.len();
        self.entries.push(Entry { word, first_way, second_way: None });
        self.lists[part].push(entry);
        for cursor in std::mem::take(&mut self.waiting[part]) {
            self.offer(cursor);
        }
        for index in 0..self.joins_begun_by[part].len() {
            self.offer(Cursor { join: self.joins_begun_by[part][index], left: entry, rank: 0 });
        }
    }

    /// Puts the word under a cursor on the agenda, or makes the cursor wait if its list has no such word yet.
    fn offer(&mut self, cursor: Cursor) {
        let join = self.joins[cursor.join];
        self.spent += COST_PER_OFFER;
        let Some(&right) = self.lists[join.right].get(cursor.rank) else {
            self.waiting[join.right].push(cursor);
            return;
        };
        let word = [self.word(cursor.left), self.word(right)].concat();
        let length = word.len();
        self.spent += length;
        let turn = length.saturating_add(self.letters_around[join.whole]);
        self.agenda.push(Reverse(Candidate { turn, length, word, cursor }));
    }

    /// Returns the entry of the first word of the language so far that has two trees.
    pub(super) fn first_ambiguous_word(&self) -> Option<usize> {
        // An entry's first way uses only older entries, so one pass in order is enough.
        let mut is_ambiguous = Vec::new();
        for entry in &self.entries {
            let inherits = entry.first_way.is_some_and(|way| is_ambiguous[way.left] || is_ambiguous[way.right]);
            is_ambiguous.push(inherits || entry.second_way.is_some());
        }
        self.words_of_axiom().iter().copied().find(|&entry| is_ambiguous[entry])
    }

    /// Returns the tree of a word of the language in which every entry is made in its first way.
    pub(super) fn first_tree(&self, entry: usize) -> Result<Tree, Limit> {
        self.tree(entry, Choice::FirstWay)
    }

    /// Returns the tree that differs from that one at the first entry with a second way.
    pub(super) fn second_tree(&self, entry: usize) -> Result<Tree, Limit> {
        self.tree(entry, Choice::SecondWay)
    }

    /// A second way may go round a cycle, so it is taken at most once.
    fn tree(&self, root: usize, mut choice: Choice) -> Result<Tree, Limit> {
        let mut rules = Vec::new();
        let mut pending = vec![root];
        while let Some(index) = pending.pop() {
            let entry = &self.entries[index];
            let mut way = entry.first_way;
            if matches!(choice, Choice::SecondWay) && entry.second_way.is_some() {
                way = entry.second_way;
                choice = Choice::FirstWay;
            }
            let Some(Way { join, left, right }) = way else { continue };
            if let Some(rule) = self.joins[join].rule {
                rules.push(rule);
                Limit::Derivation.check(rules.len())?;
            }
            pending.extend([right, left]);
        }
        Tree::leftmost(self.grammar, &rules)
    }
}
