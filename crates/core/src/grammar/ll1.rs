//! Director sets, the LL(1) table and its conflicts.
//!
//! The director set of X → α is FIRST(α) less ε, with FOLLOW(X) when α derives ε. The table has that rule in the row of
//! X, under each member of the set, and the grammar is LL(1) when no cell has two rules.
//!
//! The table is not stored, since it may have millions of cells. A cell is read off FIRST and FOLLOW when it is asked
//! for, and the conflicts are found a row at a time. Besides those two, the cost is the size of the director sets.

use super::derivation::Direction;
use super::follow::leading_to;
use super::rounds::{Member, ordered};
use super::{First, Follow, Grammar, Shortest, Symbol, Tree, VariableId};
use crate::{LetterId, Limit};

/// Putting a rule in a cell counts as so many operations.
const WORK_PER_ENTRY: usize = 4;
/// The list of conflicts has room to grow.
const BYTES_PER_CONFLICT: usize = 2 * size_of::<Conflict>();

/// `Ll1` is the table that tells a predictive parser which rule to apply, with the sets that it is made from.
///
/// ```
/// use sagittal_core::grammar::{Grammar, Ll1, Rule, Symbol, VariableId};
/// use sagittal_core::{Alphabet, LetterId};
///
/// // S → Sa | ε is left-recursive, so both of its rules are called for on a.
/// let a = LetterId::new(0);
/// let s = VariableId::new(0);
/// let rules = vec![Rule::new(s, vec![Symbol::Variable(s), Symbol::Terminal(a)]), Rule::new(s, vec![])];
/// let table = Ll1::of(&Grammar::new(Alphabet::new(["a"]), vec!["S".into()], s, rules)?)?;
///
/// assert_eq!(table.directors(0), [Some(a)]);
/// assert_eq!(table.directors(1), [Some(a), None]);
/// let [conflict] = table.conflicts() else { panic!("there is one conflict") };
/// assert_eq!(conflict.next, Some(a));
/// assert_eq!(conflict.rules, [0, 1]);
/// # Ok::<(), sagittal_core::Limit>(())
/// ```
#[derive(Clone, Debug)]
pub struct Ll1 {
    grammar: Grammar,
    first: First,
    follow: Follow,
    conflicts: Vec<Conflict>,
}

/// A conflict is a cell of the table with more than one rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Conflict {
    /// The cell is in the row of this non-terminal.
    pub variable: VariableId,
    /// The cell is in the column of this letter, or of the end of the input for `None`.
    pub next: Member,
    /// These are the first two of its rules.
    pub rules: [usize; 2],
}

/// A dilemma is two inputs that look alike up to the letter on which the parser must choose, and need different rules.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Dilemma {
    /// These letters have been read by then.
    pub read: Vec<LetterId>,
    /// The trees of the two inputs use the two rules of the conflict, in order.
    pub trees: [Tree; 2],
    /// This node is to be rewritten. It has the same index in both trees.
    pub node: usize,
}

/// A cell holds the first two rules in a column, for the latest row that has any there.
#[derive(Clone, Copy)]
struct Cell {
    row: VariableId,
    first: usize,
    second: Option<usize>,
}

impl Ll1 {
    /// Computes the table of a grammar, which must be context-free but need not be LL(1).
    ///
    /// # Errors
    ///
    /// Returns [`Limit::Memory`] or [`Limit::Work`] when the sets are too large, or the conflicts too many.
    pub fn of(grammar: &Grammar) -> Result<Ll1, Limit> {
        let first = First::of(grammar)?;
        let follow = Follow::of(grammar, &first)?;
        let mut table = Ll1 { grammar: grammar.clone(), first, follow, conflicts: Vec::new() };
        table.conflicts = table.find_conflicts()?;
        Ok(table)
    }

    /// Fills each row in turn over the one before, so that a row costs its entries and not its width.
    fn find_conflicts(&self) -> Result<Vec<Conflict>, Limit> {
        let letters = self.grammar.alphabet().len();
        let column = |member: Member| member.map_or(letters, LetterId::index);
        let mut cells: Vec<Option<Cell>> = vec![None; letters + 1];
        let mut conflicts = Vec::new();
        let mut work = 0;
        for variable in self.grammar.variables() {
            let mut clashes = Vec::new();
            for &rule in self.grammar.rules_of(variable) {
                for member in self.unordered_directors(rule) {
                    work += WORK_PER_ENTRY;
                    match &mut cells[column(member)] {
                        Some(cell) if cell.row == variable => {
                            if cell.second.is_none() && cell.first != rule {
                                cell.second = Some(rule);
                                clashes.push(member);
                            }
                        }
                        stale => *stale = Some(Cell { row: variable, first: rule, second: None }),
                    }
                }
                Limit::check_effort(BYTES_PER_CONFLICT * conflicts.len(), work)?;
            }
            for next in ordered(&mut clashes.into_iter()) {
                let Some(Cell { first, second: Some(second), .. }) = cells[column(next)] else {
                    unreachable!("a cell with a clash has two rules")
                };
                conflicts.push(Conflict { variable, next, rules: [first, second] });
            }
        }
        Ok(conflicts)
    }

    /// Returns the grammar that the table is for.
    pub fn grammar(&self) -> &Grammar {
        &self.grammar
    }

    /// Returns the FIRST sets.
    pub fn first(&self) -> &First {
        &self.first
    }

    /// Returns the FOLLOW sets.
    pub fn follow(&self) -> &Follow {
        &self.follow
    }

    /// Returns the conflicts by row, then by column. There is none when the grammar is LL(1).
    pub fn conflicts(&self) -> &[Conflict] {
        &self.conflicts
    }

    /// Tells whether a rule's right side derives ε.
    pub fn is_nullable(&self, rule: usize) -> bool {
        self.first.rounds().holds(self.first.suffix(rule, 0), None)
    }

    /// Tells whether a letter is in FIRST of a rule's right side. The end of the input never is.
    pub fn begins_with(&self, rule: usize, next: Member) -> bool {
        next.is_some() && self.first.rounds().holds(self.first.suffix(rule, 0), next)
    }

    /// Returns the director set of a rule in no order. A letter of both FIRST and FOLLOW comes twice.
    fn unordered_directors(&self, rule: usize) -> Vec<Member> {
        let mut directors: Vec<_> = self.first.rounds().letters(self.first.suffix(rule, 0)).collect();
        if self.is_nullable(rule) {
            directors.extend(self.follow.rounds().members(self.grammar.rules()[rule].head().index()));
        }
        directors
    }

    /// Returns the director set of a rule: its letters in order, then `None` for the end of the input.
    pub fn directors(&self, rule: usize) -> Vec<Member> {
        ordered(&mut self.unordered_directors(rule).into_iter())
    }

    /// Returns the rules in a cell of the table, in increasing order.
    pub fn cell(&self, variable: VariableId, next: Member) -> impl Iterator<Item = usize> {
        let follows = self.follow.rounds().holds(variable.index(), next);
        let rules = self.grammar.rules_of(variable).iter().copied();
        rules.filter(move |&rule| self.begins_with(rule, next) || (follows && self.is_nullable(rule)))
    }

    /// Returns two inputs that show a conflict, or `None` when it rests on symbols that are in no word's derivation.
    ///
    /// # Errors
    ///
    /// Returns [`Limit::Derivation`] when a tree is too large.
    pub fn dilemma(&self, conflict: &Conflict) -> Result<Option<Dilemma>, Limit> {
        let grammar = &self.grammar;
        let &Conflict { variable, next, rules } = conflict;
        // A rule that gives ε needs the letter to come after the non-terminal. Otherwise any way to it will do.
        let (stem, node) = if rules.iter().all(|&rule| self.begins_with(rule, next)) {
            leading_to(grammar, variable)?
        } else {
            self.follow.why(&self.first, variable, next)?
        };

        let shortest = Shortest::of(grammar);
        let mut trees = [stem.clone(), stem];
        for (tree, rule) in trees.iter_mut().zip(rules) {
            let children = tree.expand(grammar, node, rule)?;
            let wanted = if self.begins_with(rule, next) { next } else { None };
            let rules_below = self.first.rules_towards(&grammar.rules()[rule].right, wanted)?;
            tree.expand_leftmost(grammar, children, &rules_below)?;
            let is_from_axiom = tree.nodes()[0].symbol == Symbol::Variable(grammar.start());
            if !is_from_axiom || !tree.finish(grammar, &shortest)? {
                return Ok(None);
            }
        }
        let read = letters_before(&trees[0], node);
        Ok(Some(Dilemma { read, trees, node }))
    }
}

/// Returns the terminals to the left of a node.
fn letters_before(tree: &Tree, node: usize) -> Vec<LetterId> {
    let before = tree.walk(Direction::LeftToRight).into_iter().take_while(|&index| index != node);
    before.filter_map(|index| tree.nodes()[index].symbol.terminal()).collect()
}
