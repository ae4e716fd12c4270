//! The names of an automaton's states. A construction may make 100,000 states of which a step shows twenty, so names that
//! follow a rule are spelt when they are asked for.

use std::fmt;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::OnceLock;

/// So many names are spelt together, so that an unspelt name costs only a share of one cell.
const PAGE: usize = 8;

pub(crate) trait Rule: Fn(usize) -> String + Send + Sync + UnwindSafe + RefUnwindSafe + 'static {}

impl<F: Fn(usize) -> String + Send + Sync + UnwindSafe + RefUnwindSafe + 'static> Rule for F {}

pub(crate) enum StateNames {
    Listed(Vec<String>),
    Ruled { count: usize, rule: Box<dyn Rule>, pages: Vec<OnceLock<Vec<String>>>, all: OnceLock<Vec<String>> },
}

impl StateNames {
    pub(crate) fn ruled(count: usize, rule: impl Rule) -> StateNames {
        let pages = vec![OnceLock::new(); count.div_ceil(PAGE)];
        StateNames::Ruled { count, rule: Box::new(rule), pages, all: OnceLock::new() }
    }

    pub(super) fn get(&self, index: usize) -> &str {
        match self {
            StateNames::Listed(names) => &names[index],
            StateNames::Ruled { count, rule, pages, .. } => {
                let page = || (index - index % PAGE..*count).take(PAGE).map(rule).collect();
                &pages[index / PAGE].get_or_init(page)[index % PAGE]
            }
        }
    }

    pub(super) fn all(&self) -> &[String] {
        match self {
            StateNames::Listed(names) => names,
            StateNames::Ruled { count, rule, all, .. } => all.get_or_init(|| (0..*count).map(rule).collect()),
        }
    }

    /// Enough of them to show what they look like.
    pub(super) fn samples(&self) -> impl Iterator<Item = &str> {
        let count = match self {
            StateNames::Listed(names) => names.len(),
            StateNames::Ruled { count, .. } => PAGE.min(*count),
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
