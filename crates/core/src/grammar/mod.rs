//! Grammars of every type, and one algorithm a file.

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
pub use predictive::{Configuration, Halt, Parse};
pub use repair::{Change, Repair, clean, left_factor, left_recursive, remove_left_recursion};
pub use rounds::{Member, Rounds};
pub use search::{Search, search_word, search_words};
pub use to_automaton::{Conversion, WordEdge, to_automaton};
pub use useful::{Shortest, reachable};

use crate::ids::id;
use crate::{Alphabet, LetterId, Limit};

id! {
    /// A non-terminal of one grammar.
    VariableId
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Symbol {
    Terminal(LetterId),
    Variable(VariableId),
}

/// The left side holds at least one non-terminal.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Rule {
    pub left: Vec<Symbol>,
    pub right: Vec<Symbol>,
}

/// A grammar. It never changes, and is cheap to clone. A rule is known by its index in [`Grammar::rules`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Grammar(Arc<Parts>);

#[derive(Debug, PartialEq, Eq)]
struct Parts {
    alphabet: Alphabet,
    names: Vec<String>,
    start: VariableId,
    rules: Vec<Rule>,
    by_head: Vec<Vec<usize>>,
    /// For each of [`Class::ALL`], the first rule that is not of its form.
    breaches: [Option<usize>; 6],
}

impl Symbol {
    pub fn terminal(self) -> Option<LetterId> {
        if let Symbol::Terminal(letter) = self { Some(letter) } else { None }
    }

    pub fn variable(self) -> Option<VariableId> {
        if let Symbol::Variable(variable) = self { Some(variable) } else { None }
    }
}

impl Rule {
    pub fn new(head: VariableId, right: Vec<Symbol>) -> Rule {
        Rule { left: vec![Symbol::Variable(head)], right }
    }

    /// The first non-terminal of the left side: all of it, in a context-free rule.
    pub fn head(&self) -> VariableId {
        self.left.iter().find_map(|symbol| symbol.variable()).unwrap_or_default()
    }

    /// The non-terminals of the right side, with their repeats.
    pub fn variables(&self) -> impl Iterator<Item = VariableId> + Clone {
        self.right.iter().filter_map(|symbol| symbol.variable())
    }
}

impl Grammar {
    /// `names` are those of the non-terminals. They differ from each other and from the letters.
    /// A rule that is given twice is kept once.
    pub fn new(alphabet: Alphabet, names: Vec<String>, start: VariableId, rules: Vec<Rule>) -> Result<Grammar, Limit> {
        let mut seen = rustc_hash::FxHashSet::default();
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

    /// The terminals.
    pub fn alphabet(&self) -> &Alphabet {
        &self.0.alphabet
    }

    /// Those of the non-terminals.
    pub fn names(&self) -> &[String] {
        &self.0.names
    }

    pub fn variables(&self) -> impl ExactSizeIterator<Item = VariableId> + Clone + use<> {
        (0..self.0.names.len()).map(VariableId::new)
    }

    pub fn name(&self, symbol: Symbol) -> &str {
        match symbol {
            Symbol::Terminal(letter) => self.0.alphabet.name(letter),
            Symbol::Variable(variable) => &self.0.names[variable.index()],
        }
    }

    /// The axiom.
    pub fn start(&self) -> VariableId {
        self.0.start
    }

    /// In the order in which they were written.
    pub fn rules(&self) -> &[Rule] {
        &self.0.rules
    }

    /// The rules that have this [`Rule::head`].
    pub fn rules_of(&self, variable: VariableId) -> &[usize] {
        &self.0.by_head[variable.index()]
    }
}
