//! Glushkov's automaton: a state for each occurrence of a letter, and no ε-move.

use std::ops::Range;

use super::{Expression, Kind, Node};
use crate::automaton::{Automaton, Transition};
use crate::{Alphabet, LetterId, Limit, StateId, subscripted};

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Glushkov {
    /// State 0 is initial, and state n is the nth occurrence. Its transitions are the sets First and Follow.
    pub automaton: Automaton,
    /// The expression with its powers written out and each occurrence named as its state is.
    pub numbered: Expression,
    /// For each state, the bytes of its occurrence in the typed text.
    pub spans: Vec<Range<usize>>,
}

/// `None` for an expression with an intersection or a complement.
pub fn glushkov(expression: &Expression) -> Result<Option<Glushkov>, Limit> {
    if expression.is_extended() {
        return Ok(None);
    }
    Limit::ExpressionLength.check(expression.root().expanded_length())?;
    let alphabet = expression.alphabet();
    let start = Occurrence { name: "0".to_owned(), letters: Vec::new(), span: 0..0 };
    let mut builder = Builder { alphabet, occurrences: vec![start], transitions: Vec::new(), work: 0 };
    let whole = builder.visit(expression.root())?;
    builder.follow(&[StateId::new(0)], &whole.first)?;
    let mut is_final = vec![false; builder.occurrences.len()];
    is_final[0] = whole.is_nullable;
    whole.last.iter().for_each(|state| is_final[state.index()] = true);
    let (names, spans) = builder.occurrences.into_iter().map(|occurrence| (occurrence.name, occurrence.span)).unzip();
    let automaton = Automaton::new(alphabet.clone(), names, vec![StateId::new(0)], is_final, builder.transitions);
    Ok(Some(Glushkov { automaton, numbered: Expression::new(whole.numbered, &[]), spans }))
}

struct Occurrence {
    name: String,
    letters: Vec<LetterId>,
    span: Range<usize>,
}

struct Builder<'a> {
    alphabet: &'a Alphabet,
    occurrences: Vec<Occurrence>,
    transitions: Vec<Transition>,
    work: usize,
}

/// What a sub-expression tells the one that holds it.
struct Part {
    is_nullable: bool,
    first: Vec<StateId>,
    last: Vec<StateId>,
    numbered: Node,
}

impl Builder<'_> {
    fn visit(&mut self, node: &Node) -> Result<Part, Limit> {
        let constant = |is_nullable, kind| Part {
            is_nullable,
            first: Vec::new(),
            last: Vec::new(),
            numbered: Node::new(kind, 0..0),
        };
        Ok(match &node.kind {
            Kind::Empty => constant(false, Kind::Empty),
            Kind::Letter(letter) => self.occurrence(letter, std::slice::from_ref(letter), node),
            Kind::Class(letters) => self.occurrence("x", letters, node),
            Kind::AnyLetter => self.occurrence("x", self.alphabet.names(), node),
            Kind::Product(factors) => {
                let parts = factors.iter().map(|factor| self.visit(factor)).collect::<Result<_, _>>()?;
                self.product(parts)?
            }
            &Kind::Power(ref operand, least, most @ 1..) => {
                let copy = |index| {
                    self.visit(operand).map(|part| if index < least { part } else { part.within(true, Kind::Optional) })
                };
                let parts = (0..most).map(copy).collect::<Result<_, _>>()?;
                self.product(parts)?
            }
            Kind::Union(members) => {
                let (mut sum, mut numbered) = (constant(false, Kind::Empty), Vec::new());
                for member in members {
                    let part = self.visit(member)?;
                    sum.is_nullable |= part.is_nullable;
                    sum.first.extend(part.first);
                    sum.last.extend(part.last);
                    numbered.push(part.numbered);
                }
                Part { numbered: Node::new(Kind::Union(numbered), 0..0), ..sum }
            }
            Kind::Star(operand) => self.repeated(operand)?.within(true, Kind::Star),
            Kind::Plus(operand) => self.repeated(operand)?.within(false, Kind::Plus),
            Kind::Optional(operand) => self.visit(operand)?.within(true, Kind::Optional),
            _ => constant(true, Kind::Epsilon),
        })
    }

    fn occurrence(&mut self, stem: &str, letters: &[String], node: &Node) -> Part {
        let state = StateId::new(self.occurrences.len());
        // A letter that ends in a subscript would run into its number.
        let name = subscripted(&stem.replace(|c| ('₀'..='₉').contains(&c), ""), state.index());
        let letters = letters.iter().filter_map(|letter| self.alphabet.find(letter)).collect();
        self.occurrences.push(Occurrence { name: name.clone(), letters, span: node.span.clone() });
        Part {
            is_nullable: false,
            first: vec![state],
            last: vec![state],
            numbered: Node::new(Kind::Letter(name), 0..0),
        }
    }

    fn repeated(&mut self, operand: &Node) -> Result<Part, Limit> {
        let part = self.visit(operand)?;
        self.follow(&part.last, &part.first).map(|()| part)
    }

    fn product(&mut self, parts: Vec<Part>) -> Result<Part, Limit> {
        let (mut is_nullable, mut first, mut last, mut numbered) = (true, Vec::new(), Vec::new(), Vec::new());
        for part in parts {
            self.follow(&last, &part.first)?;
            first.extend(part.first.into_iter().filter(|_| is_nullable));
            if !part.is_nullable {
                (is_nullable, last) = (false, Vec::new());
            }
            last.extend(part.last);
            numbered.push(part.numbered);
        }
        Ok(Part { is_nullable, first, last, numbered: Node::new(Kind::Product(numbered), 0..0) })
    }

    fn follow(&mut self, before: &[StateId], after: &[StateId]) -> Result<(), Limit> {
        for &to in after {
            for &letter in &self.occurrences[to.index()].letters {
                self.transitions.extend(before.iter().map(|&from| Transition { from, letter: Some(letter), to }));
                // Nested stars give the same transitions again and again.
                if self.transitions.len() > Limit::Transitions.value() {
                    self.transitions.sort_unstable();
                    self.transitions.dedup();
                    self.work += 25 * Limit::Transitions.value();
                    Limit::Transitions.check(self.transitions.len()).and(Limit::check_effort(0, self.work))?;
                }
            }
        }
        Ok(())
    }
}

impl Part {
    fn within(self, adds_epsilon: bool, operator: fn(Box<Node>) -> Kind) -> Part {
        Part {
            is_nullable: self.is_nullable || adds_epsilon,
            numbered: Node::new(operator(Box::new(self.numbered)), 0..0),
            ..self
        }
    }
}
