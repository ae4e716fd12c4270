//! From an automaton to a right-linear grammar.

use super::names::Names;
use super::{Grammar, Rule, Symbol, VariableId};
use crate::automaton::Automaton;
use crate::{Limit, StateId, subscripted};

/// A state is the non-terminal of the same index, whose rules are its transitions in order, then ε if it is final.
/// Unless one state is initial, a last non-terminal is the axiom. The axiom's rules come first.
pub fn from_automaton(automaton: &Automaton) -> Result<Grammar, Limit> {
    Limit::Rules.check(automaton.transitions().len())?;
    let mut fresh = Names::besides(automaton.alphabet(), &[]);
    let is_plain = |c: char| (c.is_alphanumeric() && !"εϵλΛ".contains(c)) || "'′".contains(c);
    let name = |state: StateId| match automaton.name(state) {
        name if name.starts_with(char::is_alphabetic) && name.chars().all(is_plain) => {
            fresh.fresh(&name.replace('′', "'"))
        }
        name => fresh.fresh(&subscripted("Q", name.parse().unwrap_or(state.index()))),
    };
    let mut names: Vec<_> = automaton.states().map(name).collect();
    let variable = |state: StateId| VariableId::new(state.index());
    let (start, mut rules) = match automaton.initial() {
        &[only] => (variable(only), Vec::new()),
        initial => {
            names.push(fresh.fresh("S"));
            let start = VariableId::new(names.len() - 1);
            (start, initial.iter().map(|&state| Rule::new(start, vec![Symbol::Variable(variable(state))])).collect())
        }
    };
    let is_axiom = |state: &StateId| variable(*state) == start;
    for state in automaton.states().filter(is_axiom).chain(automaton.states().filter(|state| !is_axiom(state))) {
        for transition in automaton.leaving(state) {
            let right =
                transition.letter.map(Symbol::Terminal).into_iter().chain([Symbol::Variable(variable(transition.to))]);
            rules.push(Rule::new(variable(state), right.collect()));
        }
        rules.extend(automaton.is_final(state).then(|| Rule::new(variable(state), Vec::new())));
    }
    Grammar::new(automaton.alphabet().clone(), names, start, rules)
}
