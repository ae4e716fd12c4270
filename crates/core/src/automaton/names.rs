//! The names of an automaton's states.
//!
//! A construction may make 100,000 states of which a step shows twenty, so names that follow a rule are spelt when they
//! are asked for.

use std::fmt;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::OnceLock;

/// So many names are spelt together, so that an unspelt name costs only a share of one cell.
const PAGE_SIZE: usize = 8;

/// A naming rule spells the name of the state with a given index. Its bounds keep the auto traits of an automaton.
pub(crate) trait NamingRule: Fn(usize) -> String + Send + Sync + UnwindSafe + RefUnwindSafe + 'static {}

impl<F: Fn(usize) -> String + Send + Sync + UnwindSafe + RefUnwindSafe + 'static> NamingRule for F {}

pub(crate) enum StateNames {
    Listed(Vec<String>),
    /// `pages` caches the names that were asked for one by one, and `all` the whole list once it is asked for.
    Lazy {
        count: usize,
        rule: Box<dyn NamingRule>,
        pages: Vec<OnceLock<Vec<String>>>,
        all: OnceLock<Vec<String>>,
    },
}

impl StateNames {
    /// Names `count` states by a rule, which must give each a name of its own.
    pub(crate) fn lazy(count: usize, rule: impl NamingRule) -> StateNames {
        let pages = vec![OnceLock::new(); count.div_ceil(PAGE_SIZE)];
        StateNames::Lazy { count, rule: Box::new(rule), pages, all: OnceLock::new() }
    }

    pub(super) fn get(&self, index: usize) -> &str {
        match self {
            StateNames::Listed(names) => &names[index],
            StateNames::Lazy { count, rule, pages, .. } => {
                let page = index / PAGE_SIZE;
                let spell_page = || (page * PAGE_SIZE..*count).take(PAGE_SIZE).map(rule).collect();
                &pages[page].get_or_init(spell_page)[index % PAGE_SIZE]
            }
        }
    }

    pub(super) fn all(&self) -> &[String] {
        match self {
            StateNames::Listed(names) => names,
            StateNames::Lazy { count, rule, all, .. } => all.get_or_init(|| (0..*count).map(rule).collect()),
        }
    }

    /// Returns enough of the names to show what they look like: all that are listed, or the first page of a rule's.
    pub(super) fn samples(&self) -> impl Iterator<Item = &str> {
        let count = match self {
            StateNames::Listed(names) => names.len(),
            StateNames::Lazy { count, .. } => PAGE_SIZE.min(*count),
        };
        (0..count).map(|index| self.get(index))
    }
}

impl PartialEq for StateNames {
    fn eq(&self, other: &StateNames) -> bool {
        self.all() == other.all()
    }
}

impl Eq for StateNames {}

impl fmt::Debug for StateNames {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.all().fmt(out)
    }
}
