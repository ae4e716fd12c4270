//! Right-linear equations on languages.

use super::{Expression, Kind, Node, thompson};
use crate::automaton::{Automaton, Builder, Transition};
use crate::{Alphabet, Limit, StateId, subscripted};

/// A coefficient, followed by an unknown or by nothing.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Summand {
    pub coefficient: Node,
    pub unknown: Option<usize>,
}

/// An equation for each unknown. The system stands for the least solution of its first unknown.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct System {
    alphabet: Alphabet,
    equations: Vec<(String, Vec<Summand>)>,
}

impl Summand {
    pub fn new(coefficient: Node, unknown: Option<usize>) -> Summand {
        Summand { coefficient, unknown }
    }
}

impl System {
    /// There is at least one equation. Each is an unknown's name and its right side. No coefficient has an intersection or a complement.
    pub fn new(equations: Vec<(String, Vec<Summand>)>, more_letters: &[String]) -> System {
        let coefficients = equations.iter().flat_map(|(_, sum)| sum).map(|summand| summand.coefficient.clone());
        let all = Expression::new(Node::new(Kind::Union(coefficients.collect()), 0..0), more_letters);
        System { alphabet: all.alphabet().clone(), equations }
    }

    /// An equation for each state, with a term for each transition and ε if it is final.
    ///
    /// Also gives each unknown's state. The first unknown is the initial state's, or else a new one with no state, which
    /// is the sum of the initial states' unknowns. `adds_start` asks for that one in any case.
    pub fn of(automaton: &Automaton, adds_start: bool) -> (System, Vec<Option<StateId>>) {
        let first = if let (&[only], false) = (automaton.initial(), adds_start) { Some(only) } else { None };
        let states: Vec<_> =
            [first].into_iter().chain(automaton.states().map(Some).filter(|&state| state != first)).collect();
        let mut unknown_of = vec![0; automaton.state_count()];
        states
            .iter()
            .enumerate()
            .filter_map(|(unknown, state)| Some((unknown, (*state)?)))
            .for_each(|(unknown, state)| unknown_of[state.index()] = unknown);
        let term = |letter: Option<_>, to: Option<StateId>| {
            let kind =
                letter.map_or(Kind::Epsilon, |letter| Kind::Letter(automaton.alphabet().name(letter).to_owned()));
            Summand::new(Node::new(kind, 0..0), to.map(|to| unknown_of[to.index()]))
        };
        let number = |state| {
            automaton.name(state).parse::<u32>().ok().filter(|number| number.to_string() == automaton.name(state))
        };
        let is_numbered = automaton.states().all(|state| number(state).is_some());
        let equation = |&state: &Option<StateId>| match state {
            None => ("X".to_owned(), automaton.initial().iter().map(|&state| term(None, Some(state))).collect()),
            Some(state) => {
                let terms = automaton.leaving(state).iter().map(|edge| term(edge.letter, Some(edge.to)));
                let name = subscripted(
                    "X",
                    number(state).filter(|_| is_numbered).map_or(state.index(), |number| number as usize),
                );
                (name, terms.chain(automaton.is_final(state).then(|| term(None, None))).collect())
            }
        };
        (System { alphabet: automaton.alphabet().clone(), equations: states.iter().map(equation).collect() }, states)
    }

    /// Which unknown leads to which, as an automaton without letters.
    pub(super) fn skeleton(&self) -> Automaton {
        let terms = |from: usize| self.equations[from].1.iter().filter(|term| term.coefficient.kind != Kind::Empty);
        let edges = |from| {
            terms(from).filter_map(move |term| {
                Some(Transition { from: StateId::new(from), letter: None, to: StateId::new(term.unknown?) })
            })
        };
        let all = 0..self.equations.len();
        let is_final = all.clone().map(|from| terms(from).any(|term| term.unknown.is_none())).collect();
        let names = self.equations.iter().map(|(name, _)| name.clone()).collect();
        Automaton::new(Alphabet::default(), names, vec![StateId::new(0)], is_final, all.flat_map(edges).collect())
    }

    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    pub fn equations(&self) -> &[(String, Vec<Summand>)] {
        &self.equations
    }

    /// An automaton whose first states are the unknowns. A coefficient that is more than a letter brings its own states.
    pub fn automaton(&self) -> Result<Automaton, Limit> {
        let mut builder = Builder::default();
        self.alphabet.names().iter().for_each(|letter| _ = builder.letter(letter));
        let unknowns: Vec<_> = self.equations.iter().map(|(name, _)| builder.state(name)).collect();
        unknowns.first().inspect(|&&first| _ = builder.set_initial(first));
        let mut added = 0;
        let mut fresh = |builder: &mut Builder| {
            added += 1;
            Limit::States.check(unknowns.len() + added).map(|()| builder.state(&subscripted("·", added)))
        };
        for (&from, summand) in unknowns
            .iter()
            .zip(&self.equations)
            .flat_map(|(from, (_, sum))| sum.iter().map(move |summand| (from, summand)))
        {
            let to = match (summand.unknown, &summand.coefficient.kind) {
                (_, Kind::Empty) => continue,
                (None, Kind::Epsilon) => {
                    builder.set_final(from);
                    continue;
                }
                (Some(unknown), _) => unknowns[unknown],
                (None, _) => fresh(&mut builder).inspect(|&end| _ = builder.set_final(end))?,
            };
            self.connect(&mut builder, from, &summand.coefficient, to, &mut fresh)?;
        }
        Ok(builder.build())
    }

    fn connect(
        &self,
        builder: &mut Builder,
        from: StateId,
        coefficient: &Node,
        to: StateId,
        fresh: &mut dyn FnMut(&mut Builder) -> Result<StateId, Limit>,
    ) -> Result<(), Limit> {
        match &coefficient.kind {
            Kind::Epsilon => _ = builder.add(from, None, to),
            Kind::Letter(letter) => _ = builder.add(from, Some(letter), to),
            Kind::Union(members) => {
                members.iter().try_for_each(|member| self.connect(builder, from, member, to, fresh))?
            }
            Kind::Product(factors) => {
                let mut at = from;
                for (index, factor) in factors.iter().enumerate() {
                    let next = if index + 1 == factors.len() { to } else { fresh(builder)? };
                    self.connect(builder, std::mem::replace(&mut at, next), factor, next, fresh)?;
                }
            }
            _ => {
                let Some(built) = thompson(&Expression::new(coefficient.clone(), self.alphabet.names()))? else {
                    return Ok(());
                };
                let inner = built.automaton();
                // Nothing enters a fragment's first state or leaves its last, so they can be `from` and `to`.
                let middle: Vec<_> = (2..inner.state_count()).map(|_| fresh(builder)).collect::<Result<_, _>>()?;
                let states = [&[from], &middle[..], &[to]].concat();
                for edge in inner.transitions() {
                    builder.add(
                        states[edge.from.index()],
                        edge.letter.map(|letter| self.alphabet.name(letter)),
                        states[edge.to.index()],
                    );
                }
            }
        }
        Ok(())
    }
}
