//! The constructions that show regular languages closed under an operation.
//! The operands' states come first and keep their order; a new state comes last.

use rustc_hash::FxHashSet;

use super::{Automaton, Dfa, Transition};
use crate::{Alphabet, Limit, StateId};

pub fn complement(dfa: &Dfa) -> Automaton {
    let is_final = dfa.states().map(|state| !dfa.is_final(state)).collect();
    Automaton::new(
        dfa.alphabet().clone(),
        dfa.names().to_vec(),
        dfa.initial().to_vec(),
        is_final,
        dfa.transitions().to_vec(),
    )
}

pub fn mirror(source: &Automaton) -> Automaton {
    let reversed = source.transitions().iter().map(|edge| Transition { from: edge.to, to: edge.from, ..*edge });
    let is_final = source.states().map(|state| source.is_initial(state)).collect();
    Automaton::new(
        source.alphabet().clone(),
        source.names().to_vec(),
        source.finals().collect(),
        is_final,
        reversed.collect(),
    )
}

/// The same automaton with other initial states: that of a residual, when a word leads to them.
pub fn started_from(source: &Automaton, initial: &[StateId]) -> Automaton {
    Assembly { initial: initial.to_vec(), ..Assembly::of(source) }.finish()
}

/// The same automaton over more letters.
pub fn widened(source: &Automaton, more: &Alphabet) -> Automaton {
    let alphabet = Alphabet::new([source.alphabet().names(), more.names()].concat());
    let ranks: Vec<_> = source.alphabet().names().iter().map(|letter| alphabet.find(letter)).collect();
    let mut assembly = Assembly { alphabet, ..Assembly::of(source) };
    assembly.transitions.iter_mut().for_each(|edge| edge.letter = edge.letter.and_then(|letter| ranks[letter.index()]));
    assembly.finish()
}

/// A new state, initial and final, with ε to the old initial states and ε back from the old final ones.
pub fn star(source: &Automaton) -> Result<Automaton, Limit> {
    let mut assembly = Assembly::of(source);
    let hub = assembly.add_state(source.fresh_name("i"))?;
    assembly.link(&[hub], source.initial())?;
    assembly.link(&source.finals().collect::<Vec<_>>(), &[hub])?;
    (assembly.initial, assembly.finals) = (vec![hub], vec![hub]);
    Ok(assembly.finish())
}

/// A new initial state with ε to both automata.
pub fn union(first: &Automaton, second: &Automaton) -> Result<Automaton, Limit> {
    let both = side_by_side(first, second)?;
    let mut assembly = Assembly::of(&both);
    let start = assembly.add_state(both.fresh_name("i"))?;
    assembly.link(&[start], both.initial())?;
    assembly.initial = vec![start];
    Ok(assembly.finish())
}

/// ε from the first's final states to the second's initial states.
pub fn concatenation(first: &Automaton, second: &Automaton) -> Result<Automaton, Limit> {
    let mut assembly = Assembly::of(&side_by_side(first, second)?);
    let is_second = |state: &mut StateId| state.index() >= first.state_count();
    let entries: Vec<_> = assembly.initial.extract_if(.., is_second).collect();
    let exits: Vec<_> = assembly.finals.extract_if(.., |state| !is_second(state)).collect();
    assembly.link(&exits, &entries)?;
    Ok(assembly.finish())
}

/// Both automata as one. If names clash, all of the second's get a prime.
fn side_by_side(first: &Automaton, second: &Automaton) -> Result<Automaton, Limit> {
    Limit::States.check(first.state_count() + second.state_count())?;
    let (mut assembly, second) = (Assembly::of(&widened(first, second.alphabet())), widened(second, first.alphabet()));
    let (taken, mut names): (FxHashSet<_>, _) = (first.names().iter().collect(), second.names().to_vec());
    while names.iter().any(|name| taken.contains(name)) {
        names.iter_mut().for_each(|name| name.push('′'));
    }
    let shifted = |state: StateId| StateId::new(first.state_count() + state.index());
    assembly.names.extend(names);
    assembly.initial.extend(second.initial().iter().copied().map(shifted));
    assembly.finals.extend(second.finals().map(shifted));
    assembly.transitions.extend(second.transitions().iter().map(|edge| Transition {
        from: shifted(edge.from),
        to: shifted(edge.to),
        ..*edge
    }));
    Ok(assembly.finish())
}

/// An automaton taken apart, to be changed.
pub(super) struct Assembly {
    pub(super) alphabet: Alphabet,
    pub(super) names: Vec<String>,
    initial: Vec<StateId>,
    finals: Vec<StateId>,
    pub(super) transitions: Vec<Transition>,
}

impl Assembly {
    pub(super) fn of(source: &Automaton) -> Assembly {
        Assembly {
            alphabet: source.alphabet().clone(),
            names: source.names().to_vec(),
            initial: source.initial().to_vec(),
            finals: source.finals().collect(),
            transitions: source.transitions().to_vec(),
        }
    }

    pub(super) fn add_state(&mut self, name: String) -> Result<StateId, Limit> {
        self.names.push(name);
        Limit::States.check(self.names.len()).map(|()| StateId::new(self.names.len() - 1))
    }

    fn link(&mut self, sources: &[StateId], targets: &[StateId]) -> Result<(), Limit> {
        Limit::Transitions.check(sources.len().saturating_mul(targets.len()).saturating_add(self.transitions.len()))?;
        self.transitions.extend(
            sources.iter().flat_map(|&from| targets.iter().map(move |&to| Transition { from, letter: None, to })),
        );
        Ok(())
    }

    pub(super) fn finish(self) -> Automaton {
        let mut is_final = vec![false; self.names.len()];
        self.finals.iter().for_each(|state| is_final[state.index()] = true);
        Automaton::new(self.alphabet, self.names, self.initial, is_final, self.transitions)
    }
}
