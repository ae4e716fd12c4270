//! Earley's algorithm, which finds a derivation in any context-free grammar.
//!
//! An *item* is a rule with a dot in its right side, and the position of the word at which the rule began. It is in the
//! chart at a position when what stands before the dot derives the letters since then, and the rule could be wanted
//! there. Three moves make items:
//!
//! - *Predict*: when the dot is before a non-terminal, its rules begin here. If it derives ε, the dot also steps over
//!   it at once, as Aycock and Horspool do, so that a rule that began here never has to be completed.
//! - *Complete*: when the dot is at the end, the items that waited for the rule's head where it began step over it.
//! - *Scan*: when the dot is before the next letter, it steps over it, into the next position.
//!
//! Rules that lead to no word are left out, so every item is part of some word's derivation. The chart thus runs dry
//! exactly after the longest prefix that a word of the language begins with.
//!
//! Each item keeps the first way in which it was made. That way uses only older items, so following it always ends,
//! even through cycles, and gives the derivation.
//!
//! For a given grammar and a word of n letters, there are O(n²) items, made in O(n³) time at worst.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Grammar, Shortest, Symbol, Tree, VariableId};
use crate::{LetterId, Limit};

/// A probe of a hash table costs about as much as this many elementary operations.
const WORK_PER_PROBE: usize = 8;
/// The list of items has room to grow.
const BYTES_PER_ITEM: usize = 2 * size_of::<Item>();
const BYTES_PER_WAITING_LIST: usize = 64;
/// This is the rule of the items that stand for the string to derive from.
const ROOT: u32 = u32::MAX;

/// A `Recognition` is what [`recognise`] finds out about a word.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Recognition {
    /// This is a leftmost derivation of the word, or else of a string that begins with all that could be read of it.
    pub tree: Tree,
    /// This is `None` when the word is derived.
    pub failure: Option<Failure>,
}

/// A failure tells where a word leaves the language.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Failure {
    /// This is the length of the longest prefix that some word of the language begins with.
    pub read: usize,
    /// These letters can come after that prefix, and `None` is the end. The list is empty only when the language is.
    pub expected: Vec<Option<LetterId>>,
}

#[derive(Clone, Copy)]
struct Item {
    rule: u32,
    /// So many symbols of the right side stand before the dot.
    dot: u32,
    /// The rule began at this position of the word.
    origin: u32,
    /// This is the item with the dot one symbol back; at dot 0, it is the item that predicted this one.
    previous: u32,
    /// This is the completed item for the symbol before the dot. It is `None` for a terminal, or for ε.
    child: Option<u32>,
}

struct Chart<'a> {
    grammar: &'a Grammar,
    /// This is the right side of [`ROOT`].
    from: &'a [Symbol],
    shortest: Shortest,
    /// This tells for each rule whether it leads to a word.
    is_usable: Vec<bool>,
    /// The items of all the positions stand end to end.
    items: Vec<Item>,
    /// For a position and a non-terminal, these are the items there whose dot is before it.
    waiting: FxHashMap<(u32, VariableId), Vec<u32>>,
    /// This holds the rule, dot and origin of each item at the current position.
    seen: FxHashSet<[u32; 3]>,
    work: usize,
}

/// Derives a word from a string, in a grammar that must be context-free.
///
/// In the word, `None` is a letter from outside the alphabet.
///
/// # Errors
///
/// Returns [`Limit::Memory`] or [`Limit::Work`] when the chart is too large, and [`Limit::Derivation`] when the tree
/// is.
///
/// # Examples
///
/// ```
/// use sagittal_core::grammar::{Grammar, Rule, Symbol, VariableId, recognise};
/// use sagittal_core::{Alphabet, LetterId};
///
/// // S → aSb | ε
/// let a = LetterId::new(0);
/// let b = LetterId::new(1);
/// let s = VariableId::new(0);
/// let nested = vec![Symbol::Terminal(a), Symbol::Variable(s), Symbol::Terminal(b)];
/// let rules = vec![Rule::new(s, nested), Rule::new(s, vec![])];
/// let grammar = Grammar::new(Alphabet::new(["a", "b"]), vec!["S".into()], s, rules)?;
/// let axiom = [Symbol::Variable(s)];
///
/// let accepted = recognise(&grammar, &axiom, &[Some(a), Some(b)])?;
/// assert_eq!(accepted.failure, None);
/// assert_eq!(accepted.tree.word(), [a, b]);
///
/// // Nothing can come after ab.
/// let failure = recognise(&grammar, &axiom, &[Some(a), Some(b), Some(b)])?.failure.unwrap();
/// assert_eq!(failure.read, 2);
/// assert_eq!(failure.expected, [None]);
/// # Ok::<(), sagittal_core::Limit>(())
/// ```
pub fn recognise(grammar: &Grammar, from: &[Symbol], word: &[Option<LetterId>]) -> Result<Recognition, Limit> {
    let shortest = Shortest::of(grammar);
    if !shortest.derives_a_word(from) {
        return Ok(Recognition { tree: Tree::new(from), failure: Some(Failure { read: 0, expected: Vec::new() }) });
    }
    let mut chart = Chart {
        grammar,
        from,
        is_usable: grammar.rules().iter().map(|rule| shortest.derives_a_word(&rule.right)).collect(),
        shortest,
        items: Vec::new(),
        waiting: FxHashMap::default(),
        seen: FxHashSet::default(),
        work: 0,
    };
    chart.add(Item { rule: ROOT, dot: 0, origin: 0, previous: 0, child: None });
    let mut first_item = 0;
    let mut position = 0;
    loop {
        chart.close(first_item, position as u32)?;
        let here = first_item..chart.items.len();
        if let Some(&Some(letter)) = word.get(position) {
            chart.scan(here.clone(), letter);
        }
        if chart.items.len() == here.end {
            return chart.conclude(here, position, word.len());
        }
        first_item = here.end;
        position += 1;
    }
}

impl Chart<'_> {
    fn right_side(&self, item: Item) -> &[Symbol] {
        if item.rule == ROOT { self.from } else { &self.grammar.rules()[item.rule as usize].right }
    }

    /// Returns the symbol after the dot of an item, or `None` when the dot is at the end.
    fn after_dot(&self, index: usize) -> Option<Symbol> {
        let item = self.items[index];
        self.right_side(item).get(item.dot as usize).copied()
    }

    /// Adds an item to the current position, unless it is already there.
    fn add(&mut self, item: Item) {
        self.work += WORK_PER_PROBE;
        if self.seen.insert([item.rule, item.dot, item.origin]) {
            self.items.push(item);
        }
    }

    /// Adds an item with its dot one symbol further.
    fn advance(&mut self, index: usize, child: Option<u32>) {
        let item = self.items[index];
        self.add(Item { dot: item.dot + 1, previous: index as u32, child, ..item });
    }

    /// Predicts and completes from the item `index` on, until the position has all of its items.
    fn close(&mut self, mut index: usize, position: u32) -> Result<(), Limit> {
        while let Some(&item) = self.items.get(index) {
            let bytes = BYTES_PER_ITEM * self.items.len() + BYTES_PER_WAITING_LIST * self.waiting.len();
            Limit::check_effort(bytes, self.work)?;
            match self.after_dot(index) {
                Some(Symbol::Variable(variable)) => self.predict(index, variable, position),
                None if item.rule != ROOT && item.origin < position => self.complete(index),
                Some(Symbol::Terminal(_)) | None => {}
            }
            index += 1;
        }
        Ok(())
    }

    /// Makes an item wait for the non-terminal after its dot. The first to do so at a position begins its rules.
    fn predict(&mut self, index: usize, variable: VariableId, position: u32) {
        let waiting = self.waiting.entry((position, variable)).or_default();
        waiting.push(index as u32);
        if waiting.len() == 1 {
            for &rule in self.grammar.rules_of(variable) {
                if self.is_usable[rule] {
                    self.add(Item { rule: rule as u32, dot: 0, origin: position, previous: index as u32, child: None });
                }
            }
        }
        if self.shortest.is_nullable(Symbol::Variable(variable)) {
            self.advance(index, None);
        }
    }

    /// Advances the items that waited for the head of a finished item.
    fn complete(&mut self, index: usize) {
        let item = self.items[index];
        let key = (item.origin, self.grammar.rules()[item.rule as usize].head());
        // The list is taken out while the chart changes, and put back for the rule's other ends.
        let parents = self.waiting.remove(&key).expect("a rule begins only where an item waits for its head");
        for &parent in &parents {
            self.advance(parent as usize, Some(index as u32));
        }
        self.waiting.insert(key, parents);
    }

    /// Begins the next position with the items of this one that can read a letter.
    fn scan(&mut self, here: Range<usize>, letter: LetterId) {
        self.seen.clear();
        for index in here {
            if self.after_dot(index) == Some(Symbol::Terminal(letter)) {
                self.advance(index, None);
            }
        }
    }

    /// Reads the verdict off the items of the last position, which was reached after `read` letters.
    fn conclude(&self, here: Range<usize>, read: usize, word_length: usize) -> Result<Recognition, Limit> {
        let finished = here.clone().find(|&index| self.items[index].rule == ROOT && self.after_dot(index).is_none());
        // Any item of the position accounts for all that was read.
        let tree = self.tree(finished.unwrap_or(here.start))?;
        if finished.is_some() && read == word_length {
            return Ok(Recognition { tree, failure: None });
        }
        let mut is_expected = vec![false; self.grammar.alphabet().len()];
        for index in here {
            if let Some(Symbol::Terminal(letter)) = self.after_dot(index) {
                is_expected[letter.index()] = true;
            }
        }
        let letters = self.grammar.alphabet().letters().filter(|letter| is_expected[letter.index()]);
        let mut expected: Vec<_> = letters.map(Some).collect();
        if finished.is_some() {
            expected.push(None);
        }
        Ok(Recognition { tree, failure: Some(Failure { read, expected }) })
    }

    /// Returns the leftmost derivation that leads to an item.
    fn tree(&self, last: usize) -> Result<Tree, Limit> {
        // The item's own rule is still open, and so is that of each item that predicted it, up to the root.
        let mut tasks = Vec::new();
        let mut open = Some(last as u32);
        while let Some(index) = open {
            open = self.push_tasks(index, &mut tasks);
        }

        let mut rules = Vec::new();
        while let Some(task) = tasks.pop() {
            match task {
                Task::Derive(index) => {
                    self.push_tasks(index, &mut tasks);
                }
                Task::Apply(rule) => rules.push(rule as usize),
                Task::Erase(variable) => {
                    let rule = self.shortest.rule(variable).expect("only a nullable non-terminal is stepped over");
                    rules.push(rule);
                    let right = self.grammar.rules()[rule].right.iter().rev();
                    tasks.extend(right.filter_map(|symbol| symbol.variable()).map(Task::Erase));
                }
            }
            Limit::Derivation.check(rules.len())?;
        }
        let mut tree = Tree::new(self.from);
        tree.expand_leftmost(self.grammar, 0..self.from.len(), &rules)?;
        Ok(tree)
    }

    /// Pushes the tasks that derive an item up to its dot, and returns the item that predicted it, if any did.
    ///
    /// Walking back from the dot meets the tasks last first, which is how a stack wants them.
    fn push_tasks(&self, index: u32, tasks: &mut Vec<Task>) -> Option<u32> {
        let mut item = self.items[index as usize];
        while item.dot > 0 {
            if let Symbol::Variable(variable) = self.right_side(item)[item.dot as usize - 1] {
                tasks.push(item.child.map_or(Task::Erase(variable), Task::Derive));
            }
            item = self.items[item.previous as usize];
        }
        if item.rule == ROOT {
            return None;
        }
        tasks.push(Task::Apply(item.rule));
        Some(item.previous)
    }
}

/// A task is a part of a leftmost derivation that is still to be written out.
enum Task {
    /// Derive what this completed item covers.
    Derive(u32),
    /// Derive ε from this non-terminal.
    Erase(VariableId),
    /// Apply this rule.
    Apply(u32),
}
