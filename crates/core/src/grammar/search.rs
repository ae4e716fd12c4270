//! A bounded search through all that the axiom derives, for grammars of types 0 and 1.
//!
//! Every rule is tried at every place of each string, and no string is looked at twice. Short strings go first, so that
//! rules that only lengthen cannot starve the others.
//!
//! Membership is undecidable for type 0, and the strings up to a length are exponentially many for type 1. So the
//! search has a fixed budget, and says whether it saw everything: only then does not finding a word prove anything.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::{Class, Derivation, Grammar, Move, Symbol};
use crate::LetterId;

/// The search gives up past so many strings.
const MAX_FORMS: usize = 200_000;
/// It gives up past so many symbols in those strings.
const MAX_SYMBOLS: usize = 6_000_000;
/// It gives up past so many moves tried and symbols copied.
const MAX_WORK: usize = 40_000_000;

/// A `Search` is what [`search_word`] or [`search_words`] finds.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Search {
    /// These are the derivations of the words that were found, shortest word first.
    pub found: Vec<Derivation>,
    /// So many strings were looked at.
    pub explored: usize,
    /// This holds when no string that could lead to a wanted word was left out.
    pub is_exhaustive: bool,
}

/// Looks for a derivation of one word, in a grammar of any type.
pub fn search_word(grammar: &Grammar, word: &[LetterId]) -> Search {
    let goal: Vec<_> = word.iter().copied().map(Symbol::Terminal).collect();
    let never_shortens = grammar.breach(Class::NonContracting).is_none();
    // A terminal that is on no left side stays for good.
    let mut is_permanent = vec![true; grammar.alphabet().len()];
    for symbol in grammar.rules().iter().flat_map(|rule| &rule.left) {
        if let Symbol::Terminal(letter) = symbol {
            is_permanent[letter.index()] = false;
        }
    }
    let is_hopeless = |form: &[Symbol]| {
        // The axiom may still give ε, which is shorter than it.
        if never_shortens && form.len() > word.len().max(1) {
            return true;
        }
        let mut permanent = form.iter().filter_map(|symbol| symbol.terminal()).filter(|a| is_permanent[a.index()]);
        let mut unmatched = word.iter();
        let is_subword = permanent.all(|letter| unmatched.any(|&next| next == letter));
        !is_subword
    };
    explore(grammar, &is_hopeless, &|form| form == goal, 1)
}

/// Looks for up to `most` words, in a grammar of any type. They are the shortest ones if no rule shortens.
pub fn search_words(grammar: &Grammar, most: usize) -> Search {
    explore(grammar, &|_| false, &|form| form.iter().all(|symbol| symbol.terminal().is_some()), most)
}

type Predicate<'a> = &'a dyn Fn(&[Symbol]) -> bool;

/// Searches until `most` wanted strings are found, without going through a hopeless one.
fn explore(grammar: &Grammar, is_hopeless: Predicate, is_wanted: Predicate, most: usize) -> Search {
    let mut explorer = Explorer::new(grammar, is_hopeless);
    let mut found = Vec::new();
    let mut explored = 0;
    let is_exhaustive = loop {
        let Some(Reverse((length, index))) = explorer.pending.pop() else { break true };
        explored += 1;
        if is_wanted(&explorer.forms[index].symbols) {
            found.push((length, index));
        }
        if found.len() == most || explorer.expand(index).is_err() {
            break false;
        }
    };
    found.sort_unstable();
    let found = found.iter().map(|&(_, index)| explorer.derivation(index)).collect();
    Search { found, explored, is_exhaustive }
}

/// A form is a string that the axiom derives.
struct Form {
    symbols: Rc<[Symbol]>,
    /// It was first made from the form with this index, by this move. The axiom has none.
    origin: Option<(usize, Move)>,
}

struct Explorer<'a> {
    grammar: &'a Grammar,
    is_hopeless: Predicate<'a>,
    forms: Vec<Form>,
    seen: FxHashSet<Rc<[Symbol]>>,
    /// This holds the length and the index of each form that is not yet expanded.
    pending: BinaryHeap<Reverse<(usize, usize)>>,
    /// The forms that were derived have so many symbols.
    symbols: usize,
    work: usize,
}

struct OutOfBudget;

impl<'a> Explorer<'a> {
    fn new(grammar: &'a Grammar, is_hopeless: Predicate<'a>) -> Explorer<'a> {
        let axiom: Rc<[Symbol]> = Rc::new([Symbol::Variable(grammar.start())]);
        let mut seen = FxHashSet::default();
        seen.insert(axiom.clone());
        let pending = BinaryHeap::from([Reverse((axiom.len(), 0))]);
        let forms = vec![Form { symbols: axiom, origin: None }];
        Explorer { grammar, is_hopeless, forms, seen, pending, symbols: 0, work: 0 }
    }

    /// Adds all that one move makes of a form.
    fn expand(&mut self, index: usize) -> Result<(), OutOfBudget> {
        let form = self.forms[index].symbols.clone();
        for at in 0..form.len() {
            for rule in 0..self.grammar.rules().len() {
                self.work += 1;
                if self.forms.len() > MAX_FORMS || self.work > MAX_WORK || self.symbols > MAX_SYMBOLS {
                    return Err(OutOfBudget);
                }
                let step = Move { at, rule };
                if step.applies(self.grammar, &form) {
                    let mut next = form.to_vec();
                    step.apply(self.grammar, &mut next);
                    self.add(Form { symbols: next.into(), origin: Some((index, step)) });
                }
            }
        }
        Ok(())
    }

    /// Keeps a form, unless it is hopeless or known.
    fn add(&mut self, form: Form) {
        let length = form.symbols.len();
        self.work += length;
        if !(self.is_hopeless)(&form.symbols) && self.seen.insert(form.symbols.clone()) {
            self.symbols += length;
            self.pending.push(Reverse((length, self.forms.len())));
            self.forms.push(form);
        }
    }

    fn derivation(&self, mut index: usize) -> Derivation {
        let mut moves = Vec::new();
        while let Some((parent, step)) = self.forms[index].origin {
            moves.push(step);
            index = parent;
        }
        moves.reverse();
        Derivation::from_axiom(self.grammar, moves)
    }
}
