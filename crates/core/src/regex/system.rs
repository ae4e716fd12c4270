//! Systems of right-linear equations on languages, and their conversion from and to automata.
//!
//! The unknown of a state is the language that is accepted from it. So its equation has a term aX for each transition
//! on a to the state of X, and the term ε if the state is final. The way back reads each term as a path. Either way
//! takes one pass over the transitions or the terms.

use super::{Expression, Kind, Node, thompson};
use crate::automaton::{Automaton, Builder, Transition};
use crate::{Alphabet, Limit, StateId, subscripted};

/// A summand is a term of a right side: a coefficient, followed by an unknown or by nothing.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Summand {
    /// The coefficient is an expression without unknowns.
    pub coefficient: Node,
    /// The unknown is given by the index of its equation.
    pub unknown: Option<usize>,
}

/// A system has an equation for each unknown. It stands for the least solution of its first unknown.
///
/// [`solve`](super::solve) shows how to make one and solve it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct System {
    alphabet: Alphabet,
    equations: Vec<(String, Vec<Summand>)>,
}

impl Summand {
    /// Makes a term of a coefficient and of the unknown that follows it, if any.
    pub fn new(coefficient: Node, unknown: Option<usize>) -> Summand {
        Summand { coefficient, unknown }
    }
}

impl System {
    /// Makes a system of equations, each of which is an unknown's name and its right side.
    ///
    /// The alphabet is the letters of the coefficients and `more_letters`. There must be at least one equation, and one
    /// for each unknown that a term holds. No coefficient may have an intersection or a complement.
    pub fn new(equations: Vec<(String, Vec<Summand>)>, more_letters: &[String]) -> System {
        let coefficients = equations.iter().flat_map(|(_, sum)| sum).map(|summand| summand.coefficient.clone());
        let all_coefficients = Expression::new(Node::computed(Kind::Union(coefficients.collect())), more_letters);
        System { alphabet: all_coefficients.alphabet().clone(), equations }
    }

    /// Returns an equation for each state, with a term for each transition and ε if it is final.
    ///
    /// Also returns each unknown's state. The first unknown is the initial state's, or else a new one with no state,
    /// which is the sum of the initial states' unknowns. `adds_start` asks for that one in any case.
    pub fn of(automaton: &Automaton, adds_start: bool) -> (System, Vec<Option<StateId>>) {
        let first = match automaton.initial() {
            &[only] if !adds_start => Some(only),
            _ => None,
        };
        let mut states = vec![first];
        let mut unknown_of = vec![0; automaton.state_count()];
        for state in automaton.states() {
            if Some(state) != first {
                unknown_of[state.index()] = states.len();
                states.push(Some(state));
            }
        }

        let subscripts = subscripts(automaton);
        let mut equations = Vec::new();
        for &state in &states {
            equations.push(match state {
                Some(state) => (subscripted("X", subscripts[state.index()]), right_side(automaton, state, &unknown_of)),
                None => {
                    let term = |to: &StateId| Summand::new(Node::computed(Kind::Epsilon), Some(unknown_of[to.index()]));
                    ("X".to_owned(), automaton.initial().iter().map(term).collect())
                }
            });
        }
        (System { alphabet: automaton.alphabet().clone(), equations }, states)
    }

    /// Returns which unknown leads to which, as an automaton without letters. One with a constant term is final.
    pub(super) fn dependency_graph(&self) -> Automaton {
        let mut is_final = vec![false; self.equations.len()];
        let mut transitions = Vec::new();
        for (index, (_, sum)) in self.equations.iter().enumerate() {
            let from = StateId::new(index);
            for summand in sum.iter().filter(|summand| summand.coefficient.kind != Kind::Empty) {
                match summand.unknown {
                    Some(unknown) => transitions.push(Transition { from, letter: None, to: StateId::new(unknown) }),
                    None => is_final[index] = true,
                }
            }
        }
        let names = self.equations.iter().map(|(name, _)| name.clone()).collect();
        Automaton::new(Alphabet::default(), names, vec![StateId::new(0)], is_final, transitions)
    }

    /// Returns the alphabet, which has every letter of the coefficients.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// Returns the name and the right side of each unknown.
    pub fn equations(&self) -> &[(String, Vec<Summand>)] {
        &self.equations
    }

    /// Returns an automaton whose first states are the unknowns. A coefficient that is more than a letter brings its
    /// own states.
    ///
    /// # Errors
    ///
    /// Returns [`Limit::States`] or [`Limit::Transitions`] when the coefficients are too large.
    ///
    /// # Panics
    ///
    /// Panics if a term holds an unknown that has no equation.
    pub fn automaton(&self) -> Result<Automaton, Limit> {
        let mut builder = Builder::default();
        for letter in self.alphabet.names() {
            builder.letter(letter);
        }
        let states: Vec<_> = self.equations.iter().map(|(name, _)| builder.state(name)).collect();
        if let Some(&first) = states.first() {
            builder.set_initial(first);
        }

        let mut paths = PathBuilder { system: self, builder, added_states: 0 };
        for (&from, (_, sum)) in states.iter().zip(&self.equations) {
            for Summand { coefficient, unknown } in sum {
                match (&coefficient.kind, unknown) {
                    (Kind::Empty, _) => {}
                    (_, Some(unknown)) => paths.connect(from, coefficient, states[*unknown])?,
                    (Kind::Epsilon, None) => {
                        paths.builder.set_final(from);
                    }
                    (_, None) => {
                        let end = paths.add_state()?;
                        paths.builder.set_final(end);
                        paths.connect(from, coefficient, end)?;
                    }
                }
            }
        }
        Ok(paths.builder.build())
    }
}

/// Returns the subscript of each state's unknown: its name if all the names are plain numbers, and otherwise its index.
fn subscripts(automaton: &Automaton) -> Vec<usize> {
    let mut numbers = Vec::new();
    for state in automaton.states() {
        let name = automaton.name(state);
        match name.parse::<u32>() {
            // Names such as 01 and +1 would get the same subscript as 1.
            Ok(number) if number.to_string() == name => numbers.push(number as usize),
            _ => return (0..automaton.state_count()).collect(),
        }
    }
    numbers
}

/// Returns the right side of a state's equation.
fn right_side(automaton: &Automaton, state: StateId, unknown_of: &[usize]) -> Vec<Summand> {
    let mut sum = Vec::new();
    for transition in automaton.leaving(state) {
        let label = match transition.letter {
            Some(letter) => Kind::Letter(automaton.alphabet().name(letter).to_owned()),
            None => Kind::Epsilon,
        };
        sum.push(Summand::new(Node::computed(label), Some(unknown_of[transition.to.index()])));
    }
    if automaton.is_final(state) {
        sum.push(Summand::new(Node::computed(Kind::Epsilon), None));
    }
    sum
}

/// A `PathBuilder` turns coefficients into paths between the states of a system's unknowns.
struct PathBuilder<'a> {
    system: &'a System,
    builder: Builder,
    added_states: usize,
}

impl PathBuilder<'_> {
    fn add_state(&mut self) -> Result<StateId, Limit> {
        self.added_states += 1;
        Limit::States.check(self.system.equations.len() + self.added_states)?;
        Ok(self.builder.state(&subscripted("·", self.added_states)))
    }

    /// Adds paths from one state to another that spell the words of a coefficient.
    fn connect(&mut self, from: StateId, coefficient: &Node, to: StateId) -> Result<(), Limit> {
        match &coefficient.kind {
            Kind::Epsilon => {
                self.builder.add(from, None, to);
            }
            Kind::Letter(letter) => {
                self.builder.add(from, Some(letter), to);
            }
            Kind::Union(members) => {
                for member in members {
                    self.connect(from, member, to)?;
                }
            }
            Kind::Product(factors) => {
                let mut current = from;
                for (index, factor) in factors.iter().enumerate() {
                    let next = if index + 1 == factors.len() { to } else { self.add_state()? };
                    self.connect(current, factor, next)?;
                    current = next;
                }
            }
            _ => self.connect_by_thompson(from, coefficient, to)?,
        }
        Ok(())
    }

    fn connect_by_thompson(&mut self, from: StateId, coefficient: &Node, to: StateId) -> Result<(), Limit> {
        let alphabet = &self.system.alphabet;
        // An intersection or a complement, which a system must not have, gets no path.
        let Some(trace) = thompson(&Expression::new(coefficient.clone(), alphabet.names()))? else { return Ok(()) };
        let fragment = trace.automaton();
        // Nothing enters a fragment's first state or leaves its last, so they can be `from` and `to`.
        let mut states = vec![from];
        for _ in 2..fragment.state_count() {
            states.push(self.add_state()?);
        }
        states.push(to);
        for transition in fragment.transitions() {
            let letter = transition.letter.map(|letter| alphabet.name(letter));
            self.builder.add(states[transition.from.index()], letter, states[transition.to.index()]);
        }
        Ok(())
    }
}
