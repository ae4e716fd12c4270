//! The words of a context-free grammar in order, and the first one that has two trees.
//!
//! Rules are cut into joins of two parts. Each part lists its words, shortest first and then in dictionary order, and
//! one agenda merges the lists. Joining never gives an earlier word, so a word that is made twice is made twice in a
//! row. A word's turn comes at the length of the shortest word of the language that could hold it.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::{Grammar, Shortest, Symbol, Tree};
use crate::{LetterId, Limit};

/// In letters written, with a fixed charge for each word.
const BUDGET: usize = 8_000_000;
const CHARGE: usize = 48;
/// How much longer than the shortest word an ambiguous one is looked for.
const REACH: usize = 40;

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ShortestWords {
    pub trees: Vec<Tree>,
    /// The language has no other word.
    pub is_whole: bool,
}

#[derive(Clone, Debug)]
pub enum Ambiguity {
    /// Two trees of the first word that has two.
    Found(Box<[Tree; 2]>),
    /// The language is finite, and each of its so many words has one tree.
    Never { words: usize },
    /// Each of the so many words up to this length has one tree.
    NoneUpTo { length: usize, words: usize },
}

/// The first `most` words, or fewer if they grow too long.
pub fn shortest_words(grammar: &Grammar, most: usize) -> Result<ShortestWords, Limit> {
    let mut lists = Lists::new(grammar, most + 1);
    while lists.spent < BUDGET && lists.of_axiom().len() <= most && lists.step() {}
    let trees: Vec<_> = lists.of_axiom().iter().take(most).map_while(|&entry| lists.tree(entry, false).ok()).collect();
    let is_whole = lists.agenda.is_empty() && !lists.is_cut && trees.len() == lists.of_axiom().len();
    if trees.is_empty() && !is_whole { Err(Limit::Derivation) } else { Ok(ShortestWords { trees, is_whole }) }
}

pub fn ambiguity(grammar: &Grammar) -> Result<Ambiguity, Limit> {
    let mut lists = Lists::new(grammar, usize::MAX);
    let mut longest = lists.least[grammar.start().index()].saturating_add(REACH);
    while let Some(turn) = lists.turn().filter(|&turn| turn <= longest && lists.spent < BUDGET) {
        lists.step();
        if lists.has_repeat {
            longest = turn;
        }
    }
    let mut is_ambiguous = Vec::new();
    for entry in &lists.entries {
        let inherits = entry.first.is_some_and(|way| is_ambiguous[way.left] || is_ambiguous[way.right]);
        is_ambiguous.push(inherits || entry.second.is_some());
    }
    if let Some(&entry) = lists.of_axiom().iter().find(|&&entry| is_ambiguous[entry]) {
        return Ok(Ambiguity::Found(Box::new([lists.tree(entry, false)?, lists.tree(entry, true)?])));
    }
    Ok(match lists.turn() {
        _ if lists.is_cut => return Err(Limit::Derivation),
        None => Ambiguity::Never { words: lists.of_axiom().len() },
        Some(turn) => {
            let length = turn.checked_sub(1).ok_or(Limit::Work)?;
            let words = lists.of_axiom().iter().filter(|&&entry| lists.entries[entry].word.len() <= length).count();
            Ambiguity::NoneUpTo { length, words }
        }
    })
}

/// A part is a non-terminal, a letter, ε, or a suffix of a right side; they are numbered in that order.
#[derive(Clone, Copy)]
struct Join {
    whole: usize,
    left: usize,
    right: usize,
    /// When the whole is a non-terminal.
    rule: Option<usize>,
}

/// A join of two entries.
#[derive(Clone, Copy)]
struct Way {
    join: usize,
    left: usize,
    right: usize,
}

struct Entry {
    word: Vec<LetterId>,
    /// `None` for a letter or ε.
    first: Option<Way>,
    second: Option<Way>,
}

/// The order of the fields is that of the agenda.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    turn: usize,
    length: usize,
    word: Vec<LetterId>,
    join: usize,
    left: usize,
    /// In the right part's list.
    rank: usize,
}

struct Lists<'a> {
    grammar: &'a Grammar,
    joins: Vec<Join>,
    /// For each part: the length of its shortest word, and the fewest letters that surround it in a word.
    least: Vec<usize>,
    around: Vec<usize>,
    lists: Vec<Vec<usize>>,
    /// For each part, the joins that it begins.
    begins: Vec<Vec<usize>>,
    /// For each part, the joins and left entries that wait for its next word.
    waiting: Vec<Vec<(usize, usize)>>,
    entries: Vec<Entry>,
    agenda: BinaryHeap<Reverse<Candidate>>,
    most_in_a_list: usize,
    spent: usize,
    has_repeat: bool,
    /// The shortest word is too long to be written.
    is_cut: bool,
}

impl<'a> Lists<'a> {
    fn new(grammar: &'a Grammar, most_in_a_list: usize) -> Lists<'a> {
        let (joins, least) = cut_into_joins(grammar);
        let (count, variables) = (least.len(), grammar.names().len());
        let around = surroundings(&joins, &least, grammar.start().index());
        let mut begins = vec![Vec::new(); count];
        for (index, join) in joins.iter().enumerate().filter(|(_, join)| around[join.whole] != usize::MAX) {
            begins[join.left].push(index);
        }
        let is_cut = least[grammar.start().index()] > Limit::Derivation.value();
        let mut lists = Lists {
            grammar,
            joins,
            least,
            around,
            lists: vec![Vec::new(); count],
            begins,
            waiting: vec![Vec::new(); count],
            entries: Vec::new(),
            agenda: BinaryHeap::new(),
            most_in_a_list,
            spent: 0,
            has_repeat: false,
            is_cut,
        };
        let words = grammar.alphabet().letters().map(|letter| vec![letter]).chain([Vec::new()]);
        for (part, word) in (variables..).zip(words).filter(|_| !is_cut) {
            lists.enter(part, Entry { word, first: None, second: None });
        }
        lists
    }

    fn of_axiom(&self) -> &[usize] {
        &self.lists[self.grammar.start().index()]
    }

    fn turn(&self) -> Option<usize> {
        self.agenda.peek().map(|next| next.0.turn)
    }

    /// Takes the next word off the agenda. Tells whether there was one.
    fn step(&mut self) -> bool {
        let Some(Reverse(Candidate { word, join, left, rank, .. })) = self.agenda.pop() else { return false };
        let Join { whole, right, .. } = self.joins[join];
        if self.lists[whole].len() == self.most_in_a_list {
            return true;
        }
        let way = Way { join, left, right: self.lists[right][rank] };
        self.offer(join, left, rank + 1);
        match self.lists[whole].last().map(|&last| &mut self.entries[last]).filter(|last| last.word == word) {
            Some(last) => (last.second, self.has_repeat) = (last.second.or(Some(way)), true),
            None => self.enter(whole, Entry { word, first: Some(way), second: None }),
        }
        true
    }

    fn enter(&mut self, part: usize, entry: Entry) {
        let (index, rank) = (self.entries.len(), self.lists[part].len());
        self.entries.push(entry);
        self.lists[part].push(index);
        for (join, left) in std::mem::take(&mut self.waiting[part]) {
            self.offer(join, left, rank);
        }
        for at in 0..self.begins[part].len() {
            self.offer(self.begins[part][at], index, 0);
        }
    }

    /// Puts on the agenda a left entry joined to the right part's word of this rank, or waits for that word.
    fn offer(&mut self, join: usize, left: usize, rank: usize) {
        let Join { whole, right, .. } = self.joins[join];
        self.spent += CHARGE;
        let Some(&right) = self.lists[right].get(rank) else { return self.waiting[right].push((join, left)) };
        let word = [&self.entries[left].word[..], &self.entries[right].word].concat();
        self.spent += word.len();
        let (turn, length) = (word.len().saturating_add(self.around[whole]), word.len());
        self.agenda.push(Reverse(Candidate { turn, length, word, join, left, rank }));
    }

    /// With `strays`, the first entry that was made twice is made in its second way.
    fn tree(&self, entry: usize, mut strays: bool) -> Result<Tree, Limit> {
        let (mut rules, mut pending) = (Vec::new(), vec![entry]);
        while let Some(entry) = pending.pop().map(|entry| &self.entries[entry]) {
            let second = entry.second.filter(|_| std::mem::take(&mut strays));
            let Some(way) = second.or(entry.first) else { continue };
            rules.extend(self.joins[way.join].rule);
            Limit::Derivation.check(rules.len())?;
            pending.extend([way.right, way.left]);
        }
        Tree::leftmost(self.grammar, &rules)
    }
}

/// The joins of the rules that lead to a word, and the length of each part's shortest word.
fn cut_into_joins(grammar: &Grammar) -> (Vec<Join>, Vec<usize>) {
    let (shortest, variables) = (Shortest::of(grammar), grammar.names().len());
    let epsilon = variables + grammar.alphabet().len();
    let part = |symbol: Option<&Symbol>| match symbol {
        Some(Symbol::Variable(variable)) => variable.index(),
        Some(Symbol::Terminal(letter)) => variables + letter.index(),
        None => epsilon,
    };
    let of_variable = |variable| shortest.length(&[Symbol::Variable(variable)]).unwrap_or(0);
    let mut least: Vec<_> = grammar.variables().map(of_variable).collect();
    least.extend(grammar.alphabet().letters().map(|_| 1).chain([0]));
    let mut joins = Vec::new();
    for (index, rule) in grammar.rules().iter().enumerate().filter(|(_, rule)| shortest.length(&rule.right).is_some()) {
        let rest = rule.right.get(1..).unwrap_or_default();
        let mut right = part(rest.last());
        for left in rest.iter().rev().skip(1).map(|symbol| part(Some(symbol))) {
            joins.push(Join { whole: least.len(), left, right, rule: None });
            least.push(least[left].saturating_add(least[right]));
            right = least.len() - 1;
        }
        joins.push(Join { whole: rule.head().index(), left: part(rule.right.first()), right, rule: Some(index) });
    }
    (joins, least)
}

/// By Dijkstra's algorithm. `usize::MAX` for a part that is in no word.
fn surroundings(joins: &[Join], least: &[usize], start: usize) -> Vec<usize> {
    let (mut around, mut joins_of) = (vec![usize::MAX; least.len()], vec![Vec::new(); least.len()]);
    joins.iter().enumerate().for_each(|(index, join)| joins_of[join.whole].push(index));
    let mut pending = BinaryHeap::from([Reverse((0usize, start))]);
    while let Some(Reverse((letters, part))) = pending.pop() {
        if around[part] == usize::MAX {
            around[part] = letters.min(usize::MAX - 1);
            for &Join { left, right, .. } in joins_of[part].iter().map(|&join| &joins[join]) {
                pending.push(Reverse((letters.saturating_add(least[right]), left)));
                pending.push(Reverse((letters.saturating_add(least[left]), right)));
            }
        }
    }
    around
}
