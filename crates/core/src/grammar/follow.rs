//! FOLLOW, as a table with a row for each non-terminal.
//!
//! The end of the input follows the axiom, in round 0. Each occurrence of X in a rule Y → αXβ then gives the row of X
//! two things: the letters of FIRST(β), in round 1; and, when β derives ε, all that the row of Y held in the round
//! before. Those are the seeds and the feeds from which [`Rounds`] computes the table. The cost is the number of
//! occurrences times the number of letters.
//!
//! Each member keeps the occurrence that first brought it, and following those up gives a derivation that shows why.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::rounds::{Fact, Feed, Member, Passes, Rounds};
use super::{First, Grammar, Shortest, Symbol, Tree, VariableId};
use crate::Limit;

/// An occurrence is a place of a symbol X in a rule Y → αXβ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Occurrence {
    /// This is the index of the rule.
    pub rule: usize,
    /// This is the length of α.
    pub at: usize,
}

/// This is the reason why a member is in FOLLOW(X).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FollowCause {
    /// X is the axiom, and the member is the end.
    Axiom,
    /// It is in FIRST(β), at this occurrence Y → αXβ.
    Begins(Occurrence),
    /// It is in FOLLOW(Y), and β derives ε, at this occurrence Y → αXβ.
    Inherited(Occurrence),
}

/// The cause of a fact is the rank of an occurrence among those of its row, with this bit set when it is inherited.
const INHERITED: u32 = 1 << 31;

/// `Follow` is the table of the FOLLOW sets, round by round. Round 0 knows only that the end follows the axiom.
///
/// ```
/// use sagittal_core::grammar::{First, Follow, FollowCause, Grammar, Occurrence, Rule, Symbol, VariableId};
/// use sagittal_core::{Alphabet, LetterId};
///
/// // S → aSb | ε
/// let a = LetterId::new(0);
/// let b = LetterId::new(1);
/// let s = VariableId::new(0);
/// let nested = vec![Symbol::Terminal(a), Symbol::Variable(s), Symbol::Terminal(b)];
/// let rules = vec![Rule::new(s, nested), Rule::new(s, vec![])];
/// let grammar = Grammar::new(Alphabet::new(["a", "b"]), vec!["S".into()], s, rules)?;
///
/// let follow = Follow::of(&grammar, &First::of(&grammar)?)?;
/// assert_eq!(follow.rounds().set(s.index(), follow.rounds().last()), [Some(b), None]);
/// assert_eq!(follow.cause(s, Some(b)), Some(FollowCause::Begins(Occurrence { rule: 0, at: 1 })));
/// assert_eq!(follow.cause(s, None), Some(FollowCause::Axiom));
/// # Ok::<(), sagittal_core::Limit>(())
/// ```
#[derive(Clone, Debug)]
pub struct Follow {
    grammar: Grammar,
    rounds: Rounds,
    /// Each non-terminal has its occurrences here.
    occurrences: Vec<Vec<Occurrence>>,
}

/// The letters of a row of FIRST seed a row of FOLLOW.
struct Seeding {
    first_row: usize,
    follow_row: usize,
    cause: u32,
}

impl Follow {
    /// Computes the FOLLOW sets of a grammar, which must be context-free. `first` must be of the same grammar.
    ///
    /// # Errors
    ///
    /// Returns [`Limit::Memory`] or [`Limit::Work`] when the sets are too large.
    pub fn of(grammar: &Grammar, first: &First) -> Result<Follow, Limit> {
        let mut occurrences = vec![Vec::new(); grammar.variable_count()];
        let mut seedings = Vec::new();
        let mut feeds = Vec::new();
        for (index, rule) in grammar.rules().iter().enumerate() {
            for (at, symbol) in rule.right.iter().enumerate() {
                let Symbol::Variable(variable) = symbol else { continue };
                let row = variable.index();
                let rank = occurrences[row].len() as u32;
                occurrences[row].push(Occurrence { rule: index, at });
                let rest = first.suffix(index, at + 1);
                seedings.push(Seeding { first_row: rest, follow_row: row, cause: rank });
                if first.rounds().holds(rest, None) {
                    let from = rule.head().index();
                    feeds.push(Feed { from, to: row, passes: Passes::Everything, cause: rank | INHERITED });
                }
            }
        }

        // There may be far more seeds than facts, so they are made one at a time.
        let end = (grammar.start().index(), Fact { member: None, round: 0, cause: 0 });
        let letters = seedings.into_iter().flat_map(|Seeding { first_row, follow_row, cause }| {
            first.rounds().letters(first_row).map(move |member| (follow_row, Fact { member, round: 1, cause }))
        });
        let mut seeds = [end].into_iter().chain(letters);
        let rounds = Rounds::solve(grammar.variable_count(), grammar.alphabet().len(), &feeds, &mut seeds)?;
        Ok(Follow { grammar: grammar.clone(), rounds, occurrences })
    }

    /// Returns the table, in which a non-terminal's row is its index, and the member `None` is the end of the input.
    pub fn rounds(&self) -> &Rounds {
        &self.rounds
    }

    /// Returns the places of a non-terminal on right sides, in the order in which they are written.
    pub fn occurrences(&self, variable: VariableId) -> &[Occurrence] {
        &self.occurrences[variable.index()]
    }

    /// Returns what first brings a member to the FOLLOW of a non-terminal, or `None` when it is not in that set.
    pub fn cause(&self, variable: VariableId, member: Member) -> Option<FollowCause> {
        let Fact { round, cause, .. } = self.rounds.fact(variable.index(), member)?;
        if round == 0 {
            return Some(FollowCause::Axiom);
        }
        let occurrence = self.occurrences(variable)[(cause & !INHERITED) as usize];
        Some(if cause & INHERITED == 0 { FollowCause::Begins(occurrence) } else { FollowCause::Inherited(occurrence) })
    }

    /// Shows why a member is in FOLLOW(X): returns a derivation in which it comes just after a leaf X, and that leaf.
    ///
    /// The derivation starts from the axiom, unless the rule that brings the member is out of the axiom's reach. The
    /// member must be in that set, and `first` must be of the same grammar. Otherwise the tree shows nothing.
    ///
    /// # Errors
    ///
    /// Returns [`Limit::Derivation`] when the tree is too large.
    pub fn why(&self, first: &First, variable: VariableId, member: Member) -> Result<(Tree, usize), Limit> {
        let rules = self.grammar.rules();
        // Go up from X through the occurrences that hand the member down, each with what its β must derive.
        let mut path = Vec::new();
        let mut top = variable;
        loop {
            match self.cause(top, member) {
                Some(FollowCause::Inherited(occurrence)) => {
                    path.push((occurrence, None));
                    top = rules[occurrence.rule].head();
                }
                Some(FollowCause::Begins(occurrence)) => {
                    path.push((occurrence, member));
                    top = rules[occurrence.rule].head();
                    break;
                }
                Some(FollowCause::Axiom) | None => break,
            }
        }

        let (mut tree, mut leaf) = leading_to(&self.grammar, top)?;
        for (Occurrence { rule, at }, wanted) in path.into_iter().rev() {
            let children = tree.expand(&self.grammar, leaf, rule)?;
            leaf = children.start + at;
            let rules_of_rest = first.rules_towards(&rules[rule].right[at + 1..], wanted)?;
            tree.expand_leftmost(&self.grammar, leaf + 1..children.end, &rules_of_rest)?;
        }
        Ok((tree, leaf))
    }
}

/// Returns a tree from the axiom with a leaf for a non-terminal and as few letters round it as can be, and that leaf.
///
/// When the axiom does not reach the non-terminal, the tree is that leaf alone.
pub(super) fn leading_to(grammar: &Grammar, variable: VariableId) -> Result<(Tree, usize), Limit> {
    let cheapest = cheapest_occurrences(grammar);
    let mut path = Vec::new();
    let mut top = variable;
    while let Some(occurrence) = cheapest[top.index()] {
        path.push(occurrence);
        top = grammar.rules()[occurrence.rule].head();
    }
    let mut tree = Tree::new(&[Symbol::Variable(top)]);
    let mut leaf = 0;
    for Occurrence { rule, at } in path.into_iter().rev() {
        leaf = tree.expand(grammar, leaf, rule)?.start + at;
    }
    Ok((tree, leaf))
}

/// Returns for each non-terminal the occurrence by which the axiom reaches it with the fewest letters round it.
///
/// This is Dijkstra's algorithm, where going from Y to X by Y → αXβ costs the shortest words of α and β.
fn cheapest_occurrences(grammar: &Grammar) -> Vec<Option<Occurrence>> {
    let shortest = Shortest::of(grammar);
    // An unproductive symbol is a last resort: it counts as more letters than any tree can hold.
    let too_many = Limit::Derivation.value();
    let length = |symbol: &Symbol| shortest.length(&[*symbol]).map_or(too_many, |length| length.min(too_many));

    let mut cheapest = vec![None; grammar.variable_count()];
    let mut letters_around = vec![usize::MAX; grammar.variable_count()];
    letters_around[grammar.start().index()] = 0;
    let mut pending = BinaryHeap::from([Reverse((0, grammar.start().index()))]);
    while let Some(Reverse((around_head, head))) = pending.pop() {
        if around_head > letters_around[head] {
            continue;
        }
        for &rule in grammar.rules_of(VariableId::new(head)) {
            let right = &grammar.rules()[rule].right;
            let total: usize = right.iter().map(length).sum();
            for (at, symbol) in right.iter().enumerate() {
                let Symbol::Variable(variable) = symbol else { continue };
                let around = around_head.saturating_add(total - length(symbol));
                if around < letters_around[variable.index()] {
                    letters_around[variable.index()] = around;
                    cheapest[variable.index()] = Some(Occurrence { rule, at });
                    pending.push(Reverse((around, variable.index())));
                }
            }
        }
    }
    cheapest
}
