//! Earley's algorithm, which finds a derivation in any context-free grammar.
//!
//! Each item keeps the first way in which it was made. That way uses only older items, so following it always ends,
//! even through cycles. ε is stepped over as soon as it is predicted, as Aycock and Horspool do.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Grammar, Shortest, Symbol, Tree, VariableId};
use crate::{LetterId, Limit};

/// What is known of a word.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Recognition {
    /// A leftmost derivation of the word, or else of a string that begins with all that could be read of it.
    pub tree: Tree,
    pub failure: Option<Failure>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Failure {
    /// The length of the longest prefix that some word of the language begins with.
    pub read: usize,
    /// What can come after that prefix; `None` is the end. Empty only when the language is.
    pub expected: Vec<Option<LetterId>>,
}

/// The rule of the items that stand for the string to derive from.
const ROOT: u32 = u32::MAX;

#[derive(Clone, Copy)]
struct Item {
    rule: u32,
    dot: u32,
    origin: u32,
    /// The item one symbol back; at dot 0, the item that predicted this one.
    before: u32,
    /// The finished item for the symbol before the dot. `None` for a terminal, or for ε.
    child: Option<u32>,
}

struct Chart<'a> {
    grammar: &'a Grammar,
    from: &'a [Symbol],
    shortest: Shortest,
    items: Vec<Item>,
    /// For a position and a non-terminal, the items there that expect it.
    waiting: FxHashMap<(u32, VariableId), Vec<u32>>,
    /// The rule, dot and origin of the items at the current position.
    seen: FxHashSet<[u32; 3]>,
    work: usize,
}

/// Derives a word from a string. In the word, `None` is a letter from outside the alphabet.
pub fn recognise(grammar: &Grammar, from: &[Symbol], word: &[Option<LetterId>]) -> Result<Recognition, Limit> {
    let (shortest, waiting, seen) = (Shortest::of(grammar), FxHashMap::default(), FxHashSet::default());
    if shortest.length(from).is_none() {
        return Ok(Recognition { tree: Tree::new(from), failure: Some(Failure { read: 0, expected: Vec::new() }) });
    }
    // Without the rules that lead to no word, every item is part of some word's derivation.
    let is_usable: Vec<_> = grammar.rules().iter().map(|rule| shortest.length(&rule.right).is_some()).collect();
    let mut chart = Chart { grammar, from, shortest, items: Vec::new(), waiting, seen, work: 0 };
    chart.add(Item { rule: ROOT, dot: 0, origin: 0, before: 0, child: None });
    let (mut first, mut read) = (0, 0);
    loop {
        chart.close(first, read as u32, &is_usable)?;
        let here = first..chart.items.len();
        chart.seen.clear();
        if let Some(&Some(letter)) = word.get(read) {
            for index in here.clone() {
                if chart.next(index) == Some(Symbol::Terminal(letter)) {
                    chart.advance(index, None);
                }
            }
        }
        if chart.items.len() == here.end {
            return chart.conclude(here, read, read == word.len());
        }
        (first, read) = (here.end, read + 1);
    }
}

impl Chart<'_> {
    fn right(&self, item: Item) -> &[Symbol] {
        if item.rule == ROOT { self.from } else { &self.grammar.rules()[item.rule as usize].right }
    }

    fn next(&self, index: usize) -> Option<Symbol> {
        self.right(self.items[index]).get(self.items[index].dot as usize).copied()
    }

    fn add(&mut self, item: Item) {
        // A probe of the table costs about as much as this many elementary operations.
        self.work += 8;
        if self.seen.insert([item.rule, item.dot, item.origin]) {
            self.items.push(item);
        }
    }

    fn advance(&mut self, index: usize, child: Option<u32>) {
        let item = self.items[index];
        self.add(Item { dot: item.dot + 1, before: index as u32, child, ..item });
    }

    /// Predicts and completes, from the item `index` on.
    fn close(&mut self, mut index: usize, position: u32, is_usable: &[bool]) -> Result<(), Limit> {
        let grammar = self.grammar;
        while let Some(&item) = self.items.get(index) {
            Limit::check_effort(2 * size_of::<Item>() * self.items.len() + 64 * self.waiting.len(), self.work)?;
            match self.next(index) {
                Some(symbol @ Symbol::Variable(variable)) => {
                    let waiting = self.waiting.entry((position, variable)).or_default();
                    waiting.push(index as u32);
                    let rules = if waiting.len() == 1 { grammar.rules_of(variable) } else { &[] };
                    for &rule in rules.iter().filter(|&&rule| is_usable[rule]) {
                        self.add(Item {
                            rule: rule as u32,
                            dot: 0,
                            origin: position,
                            before: index as u32,
                            child: None,
                        });
                    }
                    if self.shortest.is_nullable(symbol) {
                        self.advance(index, None);
                    }
                }
                None if item.rule != ROOT && item.origin < position => {
                    let key = (item.origin, grammar.rules()[item.rule as usize].head());
                    let waiting = self.waiting.remove(&key).unwrap_or_default();
                    waiting.iter().for_each(|&parent| self.advance(parent as usize, Some(index as u32)));
                    self.waiting.insert(key, waiting);
                }
                _ => {}
            }
            index += 1;
        }
        Ok(())
    }

    fn conclude(&self, here: std::ops::Range<usize>, read: usize, is_all_read: bool) -> Result<Recognition, Limit> {
        let finished = here.clone().find(|&index| self.items[index].rule == ROOT && self.next(index).is_none());
        if let Some(finished) = finished.filter(|_| is_all_read) {
            return Ok(Recognition { tree: self.tree(finished)?, failure: None });
        }
        let mut is_expected = vec![false; self.grammar.alphabet().len()];
        here.clone()
            .filter_map(|index| self.next(index)?.terminal())
            .for_each(|letter| is_expected[letter.index()] = true);
        let letters = self.grammar.alphabet().letters().filter(|letter| is_expected[letter.index()]);
        let expected = letters.map(Some).chain(finished.map(|_| None)).collect();
        Ok(Recognition { tree: self.tree(finished.unwrap_or(here.start))?, failure: Some(Failure { read, expected }) })
    }

    /// The leftmost derivation that leads to an item.
    fn tree(&self, last: usize) -> Result<Tree, Limit> {
        enum Task {
            Item(u32),
            Erase(VariableId),
            Apply(u32),
        }
        // Walking back from an item meets the tasks last first, which is how a stack wants them.
        let walk_back = |mut index: u32, tasks: &mut Vec<Task>| loop {
            let item = self.items[index as usize];
            if item.dot == 0 {
                tasks.extend((item.rule != ROOT).then_some(Task::Apply(item.rule)));
                return (item.rule != ROOT).then_some(item.before);
            }
            let passed = self.right(item)[item.dot as usize - 1].variable();
            tasks.extend(passed.map(|variable| item.child.map_or(Task::Erase(variable), Task::Item)));
            index = item.before;
        };
        let (mut tasks, mut rules, mut open) = (Vec::new(), Vec::new(), Some(last as u32));
        while let Some(index) = open {
            open = walk_back(index, &mut tasks);
        }
        while let Some(task) = tasks.pop() {
            match task {
                Task::Item(index) => _ = walk_back(index, &mut tasks),
                Task::Apply(rule) => rules.push(rule as usize),
                Task::Erase(variable) => {
                    let rule = self.shortest.rule(variable).unwrap_or_default();
                    rules.push(rule);
                    let erased = self.grammar.rules()[rule].right.iter().rev();
                    tasks.extend(erased.filter_map(|symbol| symbol.variable()).map(Task::Erase));
                }
            }
            Limit::Derivation.check(rules.len())?;
        }
        let mut tree = Tree::new(self.from);
        tree.expand_leftmost(self.grammar, 0..self.from.len(), &rules)?;
        Ok(tree)
    }
}
