//! Glushkov's automaton, which has a state for each occurrence of a letter, one more to start from, and no ε-move.
//!
//! One walk of the tree works out three things for each sub-expression: whether it accepts ε, the occurrences that can
//! begin one of its words (First), and those that can end one (Last). A product lets the First of each factor follow
//! the Last of what comes before it, and a star lets its own First follow its own Last. Each such pair is a transition,
//! which reads the letter of its target.
//!
//! In the end the First of the whole follows the initial state, and the Last of the whole are final. With n occurrences
//! there may be n² transitions, and each star around a pair may add it again.

use std::ops::Range;

use super::{Expression, Kind, Node};
use crate::automaton::{Automaton, Transition};
use crate::{Alphabet, LetterId, Limit, StateId, subscripted};

/// Sorting the transitions, to drop the repeats, counts as so many operations for each.
const WORK_PER_SORTED_TRANSITION: usize = 25;
/// An occurrence of a class or of Σ is named after this stem, as that of a letter is named after the letter.
const CLASS_STEM: &str = "x";

/// `Glushkov` holds the result of [`glushkov`], with what ties its states to the expression.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Glushkov {
    /// State 0 is initial, and state n is the nth occurrence. Its transitions are the sets First and Follow.
    pub automaton: Automaton,
    /// This is the expression with its powers written out, and each occurrence named as its state is.
    pub numbered: Expression,
    /// Each state's occurrence takes these bytes of the typed text. The span of the initial state is empty.
    pub spans: Vec<Range<usize>>,
}

/// Builds Glushkov's automaton. Returns `None` for an expression with an intersection or a complement.
///
/// # Errors
///
/// Returns [`Limit::ExpressionLength`] when the expression is too long with its powers written out, and
/// [`Limit::Transitions`] or [`Limit::Work`] when too many occurrences follow one another.
///
/// # Examples
///
/// ```
/// use sagittal_core::regex::{Expression, Kind, Node, glushkov};
///
/// let node = |kind| Node::new(kind, 0..0);
/// let letter = |name: &str| node(Kind::Letter(name.into()));
///
/// // In ab*, both a₁ and b₂ can be followed by b₂, and both can end a word.
/// let root = node(Kind::Product(vec![letter("a"), node(Kind::Star(Box::new(letter("b"))))]));
/// let automaton = glushkov(&Expression::new(root, &[]))?.unwrap().automaton;
/// assert_eq!(automaton.names(), ["0", "a₁", "b₂"]);
/// assert_eq!(automaton.transitions().len(), 3);
/// assert_eq!(automaton.finals().count(), 2);
/// # Ok::<(), sagittal_core::Limit>(())
/// ```
pub fn glushkov(expression: &Expression) -> Result<Option<Glushkov>, Limit> {
    if expression.is_extended() {
        return Ok(None);
    }
    Limit::ExpressionLength.check(expression.root().expanded_length())?;
    let alphabet = expression.alphabet();
    let start = StateId::new(0);
    let occurrences = vec![Occurrence { name: "0".to_owned(), letters: Vec::new(), span: 0..0 }];
    let mut builder = Builder { alphabet, occurrences, transitions: Vec::new(), work: 0 };
    let whole = builder.visit(expression.root())?;
    builder.link(&[start], &whole.first)?;

    let mut is_final = vec![false; builder.occurrences.len()];
    is_final[start.index()] = whole.is_nullable;
    for state in &whole.last {
        is_final[state.index()] = true;
    }
    let (names, spans) = builder.occurrences.into_iter().map(|occurrence| (occurrence.name, occurrence.span)).unzip();
    let automaton = Automaton::new(alphabet.clone(), names, vec![start], is_final, builder.transitions);
    Ok(Some(Glushkov { automaton, numbered: Expression::new(whole.numbered, &[]), spans }))
}

/// An occurrence is a leaf of the expression that reads a letter, and the state that stands for it.
struct Occurrence {
    name: String,
    /// Any one of these letters leads into the state.
    letters: Vec<LetterId>,
    span: Range<usize>,
}

/// A summary is what a sub-expression tells the one that holds it.
struct Summary {
    is_nullable: bool,
    first: Vec<StateId>,
    last: Vec<StateId>,
    numbered: Node,
}

impl Summary {
    /// Returns the summary of ∅ or of ε.
    fn constant(kind: Kind) -> Summary {
        let is_nullable = matches!(kind, Kind::Epsilon);
        Summary { is_nullable, first: Vec::new(), last: Vec::new(), numbered: Node::computed(kind) }
    }

    /// Puts the sub-expression under a star, a `⁺` or a `?`, none of which changes First or Last.
    fn under(self, operator: fn(Box<Node>) -> Kind) -> Summary {
        let kind = operator(Box::new(self.numbered));
        let is_nullable = self.is_nullable || matches!(kind, Kind::Star(_) | Kind::Optional(_));
        Summary { is_nullable, first: self.first, last: self.last, numbered: Node::computed(kind) }
    }
}

struct Builder<'a> {
    alphabet: &'a Alphabet,
    occurrences: Vec<Occurrence>,
    transitions: Vec<Transition>,
    work: usize,
}

impl Builder<'_> {
    /// Adds the occurrences of a sub-expression, and the transitions among them.
    fn visit(&mut self, node: &Node) -> Result<Summary, Limit> {
        Ok(match &node.kind {
            Kind::Empty => Summary::constant(Kind::Empty),
            Kind::Epsilon | Kind::Power(_, _, 0) => Summary::constant(Kind::Epsilon),
            Kind::Letter(letter) => self.add_occurrence(letter, std::slice::from_ref(letter), node),
            Kind::Class(letters) => self.add_occurrence(CLASS_STEM, letters, node),
            Kind::AnyLetter => self.add_occurrence(CLASS_STEM, self.alphabet.names(), node),
            Kind::Union(members) => union(self.visit_each(members)?),
            Kind::Product(factors) => {
                let factors = self.visit_each(factors)?;
                self.product(factors)?
            }
            Kind::Power(operand, least, most) => self.visit_power(operand, *least, *most)?,
            Kind::Star(operand) => self.visit_repeated(operand)?.under(Kind::Star),
            Kind::Plus(operand) => self.visit_repeated(operand)?.under(Kind::Plus),
            Kind::Optional(operand) => self.visit(operand)?.under(Kind::Optional),
            Kind::Intersection(_) | Kind::Complement(_) => unreachable!("the expression is not extended"),
        })
    }

    fn visit_each(&mut self, nodes: &[Node]) -> Result<Vec<Summary>, Limit> {
        let mut summaries = Vec::new();
        for node in nodes {
            summaries.push(self.visit(node)?);
        }
        Ok(summaries)
    }

    /// Visits a product of `most` copies, of which those after the first `least` are optional.
    fn visit_power(&mut self, operand: &Node, least: usize, most: usize) -> Result<Summary, Limit> {
        let mut copies = Vec::new();
        for index in 0..most {
            let copy = self.visit(operand)?;
            copies.push(if index < least { copy } else { copy.under(Kind::Optional) });
        }
        self.product(copies)
    }

    /// Visits the operand of a star or a `⁺`, which may follow itself.
    fn visit_repeated(&mut self, operand: &Node) -> Result<Summary, Limit> {
        let summary = self.visit(operand)?;
        self.link(&summary.last, &summary.first)?;
        Ok(summary)
    }

    fn add_occurrence(&mut self, stem: &str, letters: &[String], node: &Node) -> Summary {
        let state = StateId::new(self.occurrences.len());
        // A letter that ends in a subscript would run into its number.
        let name = subscripted(&stem.replace(|c| ('₀'..='₉').contains(&c), ""), state.index());
        let letters = letters.iter().map(|letter| self.alphabet.id_of(letter)).collect();
        self.occurrences.push(Occurrence { name: name.clone(), letters, span: node.span.clone() });
        let numbered = Node::computed(Kind::Letter(name));
        Summary { is_nullable: false, first: vec![state], last: vec![state], numbered }
    }

    /// Links each factor to what can come just before it. The variables describe the factors so far.
    fn product(&mut self, factors: Vec<Summary>) -> Result<Summary, Limit> {
        let mut is_nullable = true;
        let mut first = Vec::new();
        let mut last = Vec::new();
        let mut numbered = Vec::new();
        for factor in factors {
            self.link(&last, &factor.first)?;
            if is_nullable {
                first.extend(factor.first);
            }
            if !factor.is_nullable {
                is_nullable = false;
                last.clear();
            }
            last.extend(factor.last);
            numbered.push(factor.numbered);
        }
        Ok(Summary { is_nullable, first, last, numbered: Node::computed(Kind::Product(numbered)) })
    }

    /// Lets each of the targets follow each of the sources.
    fn link(&mut self, sources: &[StateId], targets: &[StateId]) -> Result<(), Limit> {
        for &to in targets {
            for &letter in &self.occurrences[to.index()].letters {
                self.transitions.extend(sources.iter().map(|&from| Transition { from, letter: Some(letter), to }));
                // Nested stars give the same transitions again and again, and only distinct ones count.
                if self.transitions.len() > Limit::Transitions.value() {
                    self.transitions.sort_unstable();
                    self.transitions.dedup();
                    self.work += WORK_PER_SORTED_TRANSITION * Limit::Transitions.value();
                    Limit::Transitions.check(self.transitions.len())?;
                    Limit::check_work(self.work)?;
                }
            }
        }
        Ok(())
    }
}

fn union(members: Vec<Summary>) -> Summary {
    let mut is_nullable = false;
    let mut first = Vec::new();
    let mut last = Vec::new();
    let mut numbered = Vec::new();
    for member in members {
        is_nullable |= member.is_nullable;
        first.extend(member.first);
        last.extend(member.last);
        numbered.push(member.numbered);
    }
    Summary { is_nullable, first, last, numbered: Node::computed(Kind::Union(numbered)) }
}
