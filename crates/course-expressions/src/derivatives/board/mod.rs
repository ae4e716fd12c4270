//! Works one derivative out as on a blackboard, a move at a time.
//!
//! The construction goes straight to a term of the pool, where the laws apply unseen. Here each move applies one rule
//! of derivation or one law, to the leftmost innermost part that has one. Once there is none, names are written out or
//! recognised, until the line is the definition of the target state, but for the order of its terms.
//!
//! A move costs a few passes over its line, and the lengths and the moves are limited, so a working is cheap whatever
//! the size of the automaton.

mod laws;
mod names;
mod rules;
mod tree;

use sagittal_core::regex::{Derivatives, TermId};
use sagittal_core::{LetterId, StateId};
use sagittal_lesson_kit::FilledCell;

pub(super) use self::tree::{Sign, Tree};

/// A derivative has no working if it, or the expression that is derived, has more symbols than this.
pub(super) const LONGEST_WORKED: usize = 80;
/// A derivative is not unfolded if that would take more moves than this.
pub(super) const MOST_MOVES: usize = 60;
/// Nor is it if a line would have more nodes than this.
pub(super) const LARGEST_LINE: usize = 200;

/// A reason says why a move may be made.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Reason {
    /// The working begins: the state that is derived gives way to its expression.
    Opening,

    Constant,
    SameLetter,
    OtherLetter,
    InClass,
    NotInClass,
    /// Σ\* is its own derivative.
    Everything,
    Union,
    Product,
    NullableProduct,
    Star,
    Plus,
    Optional,
    Intersection,
    Complement,
    /// The operand is a state whose transition is already drawn.
    KnownTransition,
    /// The same derivative was worked out on the way to that of this state.
    WorkedBefore(StateId),
    /// The same derivative was worked out higher up in this working.
    WorkedAbove,

    EmptyFactor,
    EpsilonFactor,
    EmptyInUnion,
    EverythingInUnion,
    RepeatInUnion,
    EmptyInIntersection,
    EverythingInIntersection,
    RepeatInIntersection,
    ComplementOfConstant,
    DoubleComplement,
    StarOfConstant,
    DoubleStar,

    /// A state's name gives way to its expression, so that it can be derived.
    NameToDerive(StateId),
    /// A state's name gives way to its expression, so that the result can be compared with the states.
    NameToCompare(StateId),
    /// A state's expression gives way to its name.
    Recognised(StateId),
}

/// A move rewrites one part of a line. Both lines are marked with what changes, and with the rule's variables.
pub(super) struct Move {
    pub(super) reason: Reason,
    pub(super) before: Tree,
    pub(super) after: Tree,
}

/// This records that the derivative of a term was worked out, on the way to that of a state.
#[derive(Clone, Copy)]
pub(super) struct Worked {
    term: TermId,
    letter: LetterId,
    state: StateId,
}

/// The board holds what is known while one cell is worked out.
#[derive(Clone, Copy)]
pub(super) struct Board<'a> {
    pub(super) trace: &'a Derivatives,
    pub(super) cell: FilledCell,
    /// So many states were met before this cell, so their names can be used.
    pub(super) named: usize,
    /// These derivatives are not worked out again. Those of this cell and of later ones are passed over.
    pub(super) earlier: &'a [Worked],
}

/// This is what a part becomes, and why. Whatever finds it also marks the part.
type Rewritten = Option<(Reason, Tree)>;

/// This says which of two nested parts is rewritten, if both could be.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Order {
    InnermostFirst,
    OutermostFirst,
}

impl Board<'_> {
    /// Tells whether the cell's expressions are short enough to have a working.
    pub(super) fn is_short(&self) -> bool {
        let length = |state| self.trace.pool().length(self.trace.term(state));
        length(self.cell.from).max(length(self.cell.to)) <= LONGEST_WORKED
    }

    /// Returns the derivative to take, with the state's expression written out.
    pub(super) fn first_line(&self) -> Tree {
        Tree::definition(self.cell.from, self.trace).under(Sign::Derivative)
    }

    /// Returns the moves, of which the first is the opening, and the derivatives that they work out on the way.
    ///
    /// Returns `None` past one of the limits.
    pub(super) fn unfold(&self) -> Option<(Vec<Move>, Vec<Worked>)> {
        if !self.is_short() {
            return None;
        }
        let mut line = self.first_line();
        let mut opening = Move {
            reason: Reason::Opening,
            before: Tree::name(self.cell.from).under(Sign::Derivative),
            after: line.clone(),
        };
        opening.before.parts[0].changes = true;
        opening.after.parts[0].changes = true;

        let mut moves = vec![opening];
        let mut worked = Vec::new();
        while let Some(next) = self.calculate(&line, &mut worked).or_else(|| self.rename(&line)) {
            line = next.after.wiped();
            if moves.len() == MOST_MOVES || line.size() > LARGEST_LINE {
                return None;
            }
            moves.push(next);
        }
        debug_assert!(line.term(self.trace) == Some(self.trace.term(self.cell.to)), "the working ends on the target");
        Some((moves, worked))
    }

    /// Takes a derivative all the way at once, and simplifies it.
    pub(super) fn value_of(&self, derivative: &Tree) -> Tree {
        let forgetful = Board { earlier: &[], ..*self };
        let mut line = derivative.wiped();
        while let Some(next) = forgetful.calculate(&line, &mut Vec::new()) {
            line = next.after.wiped();
        }
        line.term(self.trace).map_or(line, |term| Tree::of(term, self.named, self.trace))
    }

    /// Applies the next rule or law. A law waits until its operands have no derivative left.
    fn calculate(&self, line: &Tree, worked: &mut Vec<Worked>) -> Option<Move> {
        first_move(line, Order::InnermostFirst, &mut |part| {
            if part.sign == Sign::Derivative { Some(self.derive(part, worked)) } else { self.simplify(part) }
        })
    }

    /// Brings the names in a simplified line closer to those in the target's definition.
    fn rename(&self, line: &Tree) -> Option<Move> {
        first_move(line, Order::OutermostFirst, &mut |part| self.write_name_out(part))
            .or_else(|| first_move(line, Order::OutermostFirst, &mut |part| self.recognise(part)))
    }
}

/// Rewrites the leftmost part that can be. Where `rewrite` marks nothing smaller as changing, the whole part does.
fn first_move(line: &Tree, order: Order, rewrite: &mut dyn FnMut(&mut Tree) -> Rewritten) -> Option<Move> {
    let mut before = line.clone();
    let mut path = Vec::new();
    let (reason, result) = search(&mut before, &mut path, order, rewrite)?;
    let mut after = line.clone();
    *after.part_at(&path) = result;
    for side in [&mut before, &mut after] {
        let part = side.part_at(&path);
        part.changes |= part.find(&|inner| inner.changes).is_none();
    }
    Some(Move { reason, before, after })
}

/// Leaves in `path` the way to the part that is rewritten. The operand of a derivative is never searched.
fn search(
    tree: &mut Tree,
    path: &mut Vec<usize>,
    order: Order,
    rewrite: &mut dyn FnMut(&mut Tree) -> Rewritten,
) -> Rewritten {
    if tree.sign == Sign::Derivative {
        return rewrite(tree);
    }
    if order == Order::OutermostFirst
        && let Some(found) = rewrite(tree)
    {
        return Some(found);
    }
    for (index, part) in tree.parts.iter_mut().enumerate() {
        path.push(index);
        if let Some(found) = search(part, path, order, rewrite) {
            return Some(found);
        }
        path.pop();
    }
    if order == Order::InnermostFirst { rewrite(tree) } else { None }
}
