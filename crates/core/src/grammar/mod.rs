//! Grammars of every type, and one algorithm a file.
//!
//! A [`Grammar`] may be of any of Chomsky's types. Most algorithms are for context-free ones, and say so: check with
//! [`Grammar::is_context_free`] first. Given another, they read each left side as its [`Rule::head`], and their result
//! means nothing.

mod class;
mod derivation;
mod earley;
mod enumeration;
mod first;
mod follow;
mod from_automaton;
mod from_expression;
mod ll1;
mod names;
mod passes;
mod predictive;
mod repair;
mod rounds;
mod search;
mod to_automaton;
mod useful;

use std::sync::Arc;

pub use class::Class;
pub use derivation::{Derivation, Move, Tree, TreeNode};
pub use earley::{Failure, Recognition, recognise};
pub use enumeration::{Ambiguity, ShortestWords, ambiguity, shortest_words};
pub use first::First;
pub use follow::{Follow, FollowCause, Occurrence};
pub use from_automaton::from_automaton;
pub use from_expression::{Induction, from_expression};
pub use ll1::{Conflict, Dilemma, Ll1};
pub use passes::{Inclusion, Passes, Visit, nullable_rules};
pub use predictive::{Configuration, Halt, Parse};
pub use repair::{Change, Repair, clean, left_factor, left_recursive, remove_left_recursion};
pub use rounds::{Member, Rounds};
use rustc_hash::FxHashSet;
pub use search::{Search, search_word, search_words};
pub use to_automaton::{Conversion, WordEdge, to_automaton};
pub use useful::{Shortest, reachable};

use crate::ids::id;
use crate::{Alphabet, LetterId, Limit};

id! {
    /// A `VariableId` is a non-terminal of one grammar: its index in [`Grammar::names`].
    VariableId
}

/// A symbol is one element of a side of a rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Symbol {
    /// A terminal is a letter of the grammar's alphabet.
    Terminal(LetterId),
    /// A variable is a non-terminal.
    Variable(VariableId),
}

/// A rule rewrites its left side into its right side.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Rule {
    /// The left side must hold at least one non-terminal.
    pub left: Vec<Symbol>,
    /// An empty right side is ε.
    pub right: Vec<Symbol>,
}

/// A grammar never changes, and is cheap to clone. A rule is known by its index in [`Grammar::rules`].
///
/// ```
/// use sagittal_core::Alphabet;
/// use sagittal_core::grammar::{Class, Grammar, Rule, Symbol, VariableId};
///
/// // S → aSb | ε
/// let alphabet = Alphabet::new(["a", "b"]);
/// let a = Symbol::Terminal(alphabet.find("a").unwrap());
/// let b = Symbol::Terminal(alphabet.find("b").unwrap());
/// let s = VariableId::new(0);
/// let rules = vec![Rule::new(s, vec![a, Symbol::Variable(s), b]), Rule::new(s, vec![])];
/// let grammar = Grammar::new(alphabet, vec!["S".into()], s, rules)?;
///
/// assert_eq!(grammar.rules_of(s), [0, 1]);
/// assert_eq!(grammar.class(), Class::Linear);
/// assert_eq!(grammar.breach(Class::RightLinear), Some(0));
/// # Ok::<(), sagittal_core::Limit>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Grammar(Arc<Parts>);

#[derive(Debug, PartialEq, Eq)]
struct Parts {
    alphabet: Alphabet,
    names: Vec<String>,
    start: VariableId,
    rules: Vec<Rule>,
    /// Each non-terminal is the head of these rules.
    by_head: Vec<Vec<usize>>,
    breaches: class::Breaches,
}

impl Symbol {
    /// Returns the letter, if the symbol is a terminal.
    pub fn terminal(self) -> Option<LetterId> {
        if let Symbol::Terminal(letter) = self { Some(letter) } else { None }
    }

    /// Returns the non-terminal, if the symbol is one.
    pub fn variable(self) -> Option<VariableId> {
        if let Symbol::Variable(variable) = self { Some(variable) } else { None }
    }
}

impl Rule {
    /// Makes a context-free rule.
    pub fn new(head: VariableId, right: Vec<Symbol>) -> Rule {
        Rule { left: vec![Symbol::Variable(head)], right }
    }

    /// Returns the first non-terminal of the left side, which is all of it in a context-free rule.
    ///
    /// The fields are public, so a left side may lack the non-terminal that it must have. The head is then number 0.
    pub fn head(&self) -> VariableId {
        self.left.iter().find_map(|symbol| symbol.variable()).unwrap_or(VariableId::new(0))
    }

    /// Returns the non-terminals of the right side, with their repeats.
    pub fn variables(&self) -> impl Iterator<Item = VariableId> + Clone {
        self.right.iter().filter_map(|symbol| symbol.variable())
    }
}

impl Grammar {
    /// Makes a grammar whose axiom is `start`. A rule that is given twice is kept once.
    ///
    /// `names` are those of the non-terminals, and must differ from each other and from the letters. The axiom and
    /// every symbol of the rules must be among those letters and non-terminals.
    ///
    /// # Errors
    ///
    /// Returns [`Limit::Rules`] or [`Limit::GrammarSize`] when there are too many rules, or too many symbols in them.
    ///
    /// # Panics
    ///
    /// Panics if the head of a rule has no name.
    pub fn new(alphabet: Alphabet, names: Vec<String>, start: VariableId, rules: Vec<Rule>) -> Result<Grammar, Limit> {
        let mut seen = FxHashSet::default();
        let rules: Vec<Rule> = rules.iter().filter(|rule| seen.insert(*rule)).cloned().collect();
        Limit::Rules.check(rules.len())?;
        Limit::GrammarSize.check(rules.iter().map(|rule| rule.left.len() + rule.right.len()).sum())?;
        let mut by_head = vec![Vec::new(); names.len()];
        for (index, rule) in rules.iter().enumerate() {
            by_head[rule.head().index()].push(index);
        }
        let breaches = class::breaches(&rules, start);
        Ok(Grammar(Arc::new(Parts { alphabet, names, start, rules, by_head, breaches })))
    }

    /// Returns the terminals.
    pub fn alphabet(&self) -> &Alphabet {
        &self.0.alphabet
    }

    /// Returns the names of the non-terminals, by id.
    pub fn names(&self) -> &[String] {
        &self.0.names
    }

    /// Returns the non-terminals, in increasing order.
    pub fn variables(&self) -> impl ExactSizeIterator<Item = VariableId> + Clone + use<> {
        (0..self.variable_count()).map(VariableId::new)
    }

    fn variable_count(&self) -> usize {
        self.0.names.len()
    }

    /// Returns the number of a symbol in one list of them all: the non-terminals by their ids, and then the letters.
    fn symbol_index(&self, symbol: Symbol) -> usize {
        match symbol {
            Symbol::Variable(variable) => variable.index(),
            Symbol::Terminal(letter) => self.variable_count() + letter.index(),
        }
    }

    /// Returns the name of a terminal or of a non-terminal.
    pub fn name(&self, symbol: Symbol) -> &str {
        match symbol {
            Symbol::Terminal(letter) => self.0.alphabet.name(letter),
            Symbol::Variable(variable) => &self.0.names[variable.index()],
        }
    }

    /// Returns the axiom.
    pub fn start(&self) -> VariableId {
        self.0.start
    }

    /// Returns the rules, in the order in which they were written.
    pub fn rules(&self) -> &[Rule] {
        &self.0.rules
    }

    /// Returns the indices of the rules that have this [`Rule::head`], in increasing order.
    pub fn rules_of(&self, variable: VariableId) -> &[usize] {
        &self.0.by_head[variable.index()]
    }
}
