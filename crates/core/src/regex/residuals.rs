//! Writes the residuals of a language as one would by hand: in terms of the language itself, and short expressions.
//!
//! Solving the automaton from a state gives a right answer that hides what the state means. The residual of Σ\*abaΣ\*
//! by a is better written L + baΣ\*. So a residual R is tried in the forms K + E, E·K + F and K + E·K + F, where K is
//! a residual that already has a name, or as Σ\*E, and the shortest form is kept.
//!
//! E and F come from running the automaton from R and from K side by side. A path is abandoned as soon as all that
//! may follow it is in K anyway, and that is what makes them short.

use super::{Kind, Node, Summand, System, solve};
use crate::StateId;
use crate::automaton::{Builder, Dfa, canonical};

/// Inclusions are worked out for an automaton of up to so many states.
const MAX_STATES: usize = 32;
/// Its pairs of states may have so many transitions in all.
const MAX_PAIR_TRANSITIONS: usize = 1 << 16;
/// A search that meets more pairs of states than this is given up.
const MAX_PAIRS: usize = 40;
/// An expression that needs more states than this, sink included, would be too long to read.
const MAX_STATES_SOLVED: usize = 12;
/// A sum of more symbols than this says less than the first words of its language do.
const MAX_SYMBOLS: usize = 28;
/// The name of a residual other than L counts as so many symbols, since the reader must look it up.
const SYMBOLS_IN_A_NAME: usize = 5;
/// So many letters with one target are written as a class.
const FEWEST_LETTERS_IN_A_CLASS: usize = 4;

/// These are the residuals of a language, which are the states of its minimal automaton, and their inclusions.
#[derive(Clone, Debug)]
pub struct Residuals {
    dfa: Dfa,
    /// The entry of row p and column q says whether q accepts every word that p does.
    inclusions: Vec<bool>,
}

/// A plan says which named residuals a sum may hold.
#[derive(Clone, Copy)]
struct Plan {
    /// This one is a term by itself.
    base: Option<StateId>,
    /// This one follows the words that lead to it.
    ending: Option<StateId>,
    /// Any word may come first, so the sum is Σ\*E. E need only hold the words that leave the residual if their first
    /// letter is taken off.
    begins_anyhow: bool,
}

/// A word leads to the first state from the residual that is being written, and to the second from the plan's base.
type Pair = (StateId, Option<StateId>);

impl Residuals {
    /// Prepares to write the residuals of an automaton as [`canonical`] gives it. Returns `None` if it is too large.
    pub fn of(dfa: &Dfa) -> Option<Residuals> {
        let count = dfa.state_count();
        if count > MAX_STATES || count * count * dfa.alphabet().len() > MAX_PAIR_TRANSITIONS {
            return None;
        }
        let mut residuals = Residuals { dfa: dfa.clone(), inclusions: vec![true; count * count] };
        while residuals.refute_inclusions() {}
        Some(residuals)
    }

    /// Returns the words accepted from a state as a sum, or `None` if no short one is found.
    ///
    /// The unknown of a term is the index of a state below `named`. The empty sum is ∅.
    ///
    /// # Panics
    ///
    /// Panics if the automaton has no such state, or fewer states than `named`.
    pub fn sum(&self, state: StateId, named: usize) -> Option<Vec<Summand>> {
        let sums = self.plans(state, named).into_iter().filter_map(|plan| self.follow(state, plan));
        sums.min_by_key(|sum| symbols(sum)).filter(|sum| symbols(sum) <= MAX_SYMBOLS)
    }

    /// Drops the inclusions that ε or one more letter refutes, and tells whether there was any.
    fn refute_inclusions(&mut self) -> bool {
        let dfa = &self.dfa;
        let mut has_changed = false;
        for small in dfa.states() {
            for large in dfa.states() {
                let is_kept_by = |letter| self.is_included(dfa.target(small, letter), dfa.target(large, letter));
                let is_kept_by_epsilon = dfa.is_final(large) || !dfa.is_final(small);
                if self.is_included(small, large) && !(is_kept_by_epsilon && dfa.alphabet().letters().all(is_kept_by)) {
                    self.inclusions[small.index() * dfa.state_count() + large.index()] = false;
                    has_changed = true;
                }
            }
        }
        has_changed
    }

    fn is_included(&self, small: StateId, large: StateId) -> bool {
        self.inclusions[small.index() * self.dfa.state_count() + large.index()]
    }

    /// Lists the forms to try: no name, then L, then the last named residual that is included or that a letter gives.
    fn plans(&self, state: StateId, named: usize) -> Vec<Plan> {
        let plain = Plan { base: None, ending: None, begins_anyhow: false };
        let mut plans = vec![plain];
        if self.dfa.leaving(state).iter().all(|transition| self.is_included(state, transition.to)) {
            plans.push(Plan { begins_anyhow: true, ..plain });
        }
        if named == 0 {
            return plans;
        }
        let language = Some(self.dfa.start());
        plans.push(Plan { ending: language, ..plain });
        if self.is_included(self.dfa.start(), state) {
            plans.push(Plan { base: language, ..plain });
            plans.push(Plan { base: language, ending: language, ..plain });
        }
        let others = (1..named).map(StateId::new).filter(|&other| !self.dfa.is_sink(other));
        if let Some(base) = others.clone().rfind(|&other| self.is_included(other, state)) {
            plans.push(Plan { base: Some(base), ..plain });
        }
        let is_next = |other: &StateId| self.dfa.leaving(state).iter().any(|transition| transition.to == *other);
        if let Some(ending) = others.clone().rfind(is_next) {
            plans.push(Plan { ending: Some(ending), ..plain });
        }
        plans
    }

    fn follow(&self, state: StateId, plan: Plan) -> Option<Vec<Summand>> {
        let mut sum = Vec::new();
        if let Some(base) = plan.base {
            sum.push(Summand::new(Node::computed(Kind::Epsilon), Some(base.index())));
        }
        for ending in plan.ending.map(Some).into_iter().chain([None]) {
            let mut coefficient = expression_of(&self.words_before(ending, state, plan)?)?;
            if coefficient.kind == Kind::Empty {
                continue;
            }
            if plan.begins_anyhow {
                let anything = Node::computed(Kind::Star(Box::new(Node::computed(Kind::AnyLetter))));
                coefficient = Node::computed(Kind::Product(vec![anything, coefficient]));
            }
            sum.push(Summand::new(coefficient, ending.map(StateId::index)));
        }
        Some(sum)
    }

    /// Returns the automaton of the words that go before the plan's ending or, given `None`, of those that need none.
    fn words_before(&self, ending: Option<StateId>, state: StateId, plan: Plan) -> Option<Dfa> {
        let dfa = &self.dfa;
        let mut builder = Builder::default();
        for name in dfa.alphabet().names() {
            builder.letter(name);
        }
        let start = builder.state("0");
        builder.set_initial(start);
        let mut pairs: Vec<Pair> = vec![(state, plan.base)];
        let mut done = 0;
        while let Some(&(own, base)) = pairs.get(done) {
            let from = StateId::new(done);
            done += 1;
            if pairs.len() > MAX_PAIRS {
                return None;
            }
            if base.is_some_and(|base| self.is_included(own, base)) {
                continue;
            }
            if Some(own) == plan.ending {
                if ending.is_some() {
                    builder.set_final(from);
                }
                continue;
            }
            if ending.is_none() && dfa.is_final(own) && !base.is_some_and(|base| dfa.is_final(base)) {
                builder.set_final(from);
            }
            for letter in dfa.alphabet().letters() {
                let target = dfa.target(own, letter);
                let is_first_letter = plan.begins_anyhow && from == start;
                let base = if is_first_letter { Some(state) } else { base.map(|base| dfa.target(base, letter)) };
                // Σ* is shorter than what the base would leave of it.
                let keeps_base =
                    base.is_some_and(|base| self.is_included(target, base)) || !self.accepts_everything(target);
                let next = (target, base.filter(|_| keeps_base));
                let known = pairs.iter().position(|&pair| pair == next);
                let to = builder.state(&known.unwrap_or(pairs.len()).to_string());
                if known.is_none() {
                    pairs.push(next);
                }
                builder.add(from, Some(dfa.alphabet().name(letter)), to);
            }
        }
        canonical(&builder.build()).ok()
    }

    fn accepts_everything(&self, state: StateId) -> bool {
        self.dfa.is_final(state) && self.dfa.leaving(state).iter().all(|transition| transition.to == state)
    }
}

/// Solves a small minimal automaton, with Σ or a class where many letters go the same way.
fn expression_of(dfa: &Dfa) -> Option<Node> {
    if dfa.state_count() > MAX_STATES_SOLVED {
        return None;
    }
    let alphabet = dfa.alphabet();
    let mut equations = Vec::new();
    for state in dfa.states() {
        let mut sum = Vec::new();
        for (target, letters) in dfa.edges(state) {
            let names: Vec<_> = letters.into_iter().flatten().map(|letter| alphabet.name(letter).to_owned()).collect();
            let mut add = |kind| sum.push(Summand::new(Node::computed(kind), Some(target.index())));
            if names.len() > 1 && names.len() == alphabet.len() {
                add(Kind::AnyLetter);
            } else if names.len() >= FEWEST_LETTERS_IN_A_CLASS {
                add(Kind::Class(names));
            } else {
                names.into_iter().map(Kind::Letter).for_each(add);
            }
        }
        if dfa.is_final(state) {
            sum.push(Summand::new(Node::computed(Kind::Epsilon), None));
        }
        equations.push((dfa.name(state).to_owned(), sum));
    }
    let solution = solve(&System::new(equations, alphabet.names()), &[]).ok()?;
    let is_short = solution.algebra.letters(solution.result) <= MAX_SYMBOLS;
    is_short.then(|| solution.algebra.node(solution.result))
}

/// Counts the letters, constants, operators and names of a sum. A product has no sign.
fn symbols(sum: &[Summand]) -> usize {
    let mut count = 0;
    for term in sum {
        if term.coefficient.kind != Kind::Epsilon || term.unknown.is_none() {
            count += term.coefficient.descendants().filter(|node| !matches!(node.kind, Kind::Product(_))).count();
        }
        count += match term.unknown {
            None => 0,
            Some(0) => 1,
            Some(_) => SYMBOLS_IN_A_NAME,
        };
    }
    count + sum.len().saturating_sub(1)
}
