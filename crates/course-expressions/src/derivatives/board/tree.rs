//! An expression as it stands on the blackboard: with names of states in it, derivatives still to take, and marks.

use sagittal_core::StateId;
use sagittal_core::regex::{Derivatives, Pool, Term, TermId};

/// An expression of up to this many symbols is written out, even where a state's name could stand for it.
const LONGEST_UNNAMED: usize = 4;

/// A tree is one line of a working, or a part of one. Unlike a term of the pool, it is never simplified unseen.
#[derive(Clone, PartialEq)]
pub(crate) struct Tree {
    pub(crate) sign: Sign,
    pub(crate) parts: Vec<Tree>,
    /// This is what a move rewrites, or what that became.
    pub(crate) changes: bool,
    /// This is what the rule's variable of that rank stands for.
    pub(crate) variable: Option<u8>,
}

/// The sign is the top of a tree.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Sign {
    /// The term is ∅, ε, a letter, a class, Σ, or ¬∅, which is written Σ\*.
    Leaf(TermId),
    /// The name of a state stands for its expression.
    Name(StateId),
    /// The derivative of the only part is still to be taken.
    Derivative,
    Union,
    Intersection,
    Product,
    Complement,
    Star,
    Plus,
    Optional,
}

impl Tree {
    pub(crate) fn new(sign: Sign, parts: Vec<Tree>) -> Tree {
        Tree { sign, parts, changes: false, variable: None }
    }

    pub(crate) fn leaf(term: TermId) -> Tree {
        Tree::new(Sign::Leaf(term), Vec::new())
    }

    pub(crate) fn name(state: StateId) -> Tree {
        Tree::new(Sign::Name(state), Vec::new())
    }

    /// Joins parts by an associative operator. One part stands for itself.
    pub(super) fn joined(sign: Sign, mut parts: Vec<Tree>) -> Tree {
        if parts.len() == 1 { parts.remove(0) } else { Tree::new(sign, parts) }
    }

    /// Writes a term, with the names of the first `named` states wherever they can stand.
    pub(super) fn of(term: TermId, named: usize, trace: &Derivatives) -> Tree {
        match name_for(term, named, trace) {
            Some(state) => Tree::name(state),
            None => Tree::written_out(term, named, trace),
        }
    }

    /// Returns the expression of a state, in which earlier states go by their names.
    pub(crate) fn definition(state: StateId, trace: &Derivatives) -> Tree {
        Tree::written_out(trace.term(state), state.index(), trace)
    }

    fn written_out(term: TermId, named: usize, trace: &Derivatives) -> Tree {
        let over = |sign, terms: &[TermId]| {
            Tree::new(sign, terms.iter().map(|&term| Tree::of(term, named, trace)).collect()).flattened()
        };
        match *trace.pool().term(term) {
            Term::Empty | Term::Epsilon | Term::Letter(_) | Term::AnyLetter | Term::Class(_) => Tree::leaf(term),
            Term::Complement(Pool::EMPTY) => Tree::leaf(term),
            Term::Product(first, rest) => over(Sign::Product, &[first, rest]),
            Term::Union(ref members) => over(Sign::Union, members),
            Term::Intersection(ref members) => over(Sign::Intersection, members),
            Term::Complement(operand) => over(Sign::Complement, &[operand]),
            Term::Star(operand) => over(Sign::Star, &[operand]),
            Term::Plus(operand) => over(Sign::Plus, &[operand]),
            Term::Optional(operand) => over(Sign::Optional, &[operand]),
            _ => unreachable!("every term is listed above"),
        }
    }

    /// Makes the tree the operand of a sign.
    pub(crate) fn under(self, sign: Sign) -> Tree {
        Tree::new(sign, vec![self])
    }

    /// Returns the term that the tree stands for. The pool has it if the tree is part of a simplified derivative.
    pub(super) fn term(&self, trace: &Derivatives) -> Option<TermId> {
        let pool = trace.pool();
        let mut operands = Vec::new();
        for part in &self.parts {
            let term = part.term(trace)?;
            // A name may hide operands of this very operator.
            if let (Sign::Union, Term::Union(members)) | (Sign::Intersection, Term::Intersection(members)) =
                (self.sign, pool.term(term))
            {
                operands.extend_from_slice(members);
            } else if self.sign == Sign::Product {
                operands.extend(pool.factors(term));
            } else {
                operands.push(term);
            }
        }
        match self.sign {
            Sign::Leaf(term) => Some(term),
            Sign::Name(state) => Some(trace.term(state)),
            Sign::Derivative => None,
            Sign::Union => pool.find(Term::Union(operands.into())),
            Sign::Intersection => pool.find(Term::Intersection(operands.into())),
            Sign::Product => {
                let last = operands.pop()?;
                operands.iter().try_rfold(last, |rest, &factor| pool.find(Term::Product(factor, rest)))
            }
            Sign::Complement => pool.find(Term::Complement(operands[0])),
            Sign::Star => pool.find(Term::Star(operands[0])),
            Sign::Plus => pool.find(Term::Plus(operands[0])),
            Sign::Optional => pool.find(Term::Optional(operands[0])),
        }
    }

    /// Returns the tree without its marks, and without the groups that only served to carry them.
    pub(crate) fn wiped(&self) -> Tree {
        Tree::new(self.sign, self.parts.iter().map(Tree::wiped).collect()).flattened()
    }

    /// Merges the parts that have the tree's own associative operator. A reader sees no difference.
    fn flattened(self) -> Tree {
        if !matches!(self.sign, Sign::Union | Sign::Intersection | Sign::Product) {
            return self;
        }
        let mut parts = Vec::new();
        for part in self.parts {
            if part.sign == self.sign {
                parts.extend(part.parts);
            } else {
                parts.push(part);
            }
        }
        Tree::new(self.sign, parts)
    }

    /// Returns the first part, at any depth, that passes a test. It may be the tree itself.
    pub(crate) fn find(&self, test: &dyn Fn(&Tree) -> bool) -> Option<&Tree> {
        if test(self) { Some(self) } else { self.parts.iter().find_map(|part| part.find(test)) }
    }

    /// Returns the part that is reached by taking, at each level, the part of the next index in `path`.
    pub(super) fn part_at(&mut self, path: &[usize]) -> &mut Tree {
        path.iter().fold(self, |tree, &index| &mut tree.parts[index])
    }

    /// Returns the number of nodes.
    pub(super) fn size(&self) -> usize {
        1 + self.parts.iter().map(Tree::size).sum::<usize>()
    }
}

/// Returns the state whose name is written for a term, if it is among the first `named`.
pub(super) fn name_for(term: TermId, named: usize, trace: &Derivatives) -> Option<StateId> {
    trace.state_of(term).filter(|state| state.index() < named && trace.pool().length(term) > LONGEST_UNNAMED)
}

/// Returns ¬∅, which has every word.
pub(super) fn everything(pool: &Pool) -> TermId {
    pool.find(Term::Complement(Pool::EMPTY)).expect("every pool holds the complement of ∅")
}
