//! Director sets, the LL(1) table and its conflicts.

use super::follow::leading_to;
use super::rounds::{Member, ordered};
use super::{First, Follow, Grammar, Shortest, Symbol, Tree, VariableId};
use crate::{LetterId, Limit};

#[derive(Clone, Debug)]
pub struct Ll1 {
    grammar: Grammar,
    first: First,
    follow: Follow,
    conflicts: Vec<Conflict>,
}

/// A cell of the table with more than one rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Conflict {
    pub variable: VariableId,
    pub next: Member,
    /// The first two of them.
    pub rules: [usize; 2],
}

/// Two inputs that look alike up to the letter on which the parser must choose, and need different rules there.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Dilemma {
    /// What has been read by then.
    pub read: Vec<LetterId>,
    pub trees: [Tree; 2],
    /// The node that is to be rewritten, in both trees.
    pub node: usize,
}

impl Ll1 {
    /// For a context-free grammar.
    pub fn of(grammar: &Grammar) -> Result<Ll1, Limit> {
        let first = First::of(grammar)?;
        let follow = Follow::of(grammar, &first)?;
        let mut table = Ll1 { grammar: grammar.clone(), first, follow, conflicts: Vec::new() };
        let letters = grammar.alphabet().len();
        let column = |member: Member| member.map_or(letters, LetterId::index);
        // For each column, the first two rules in the latest row that has any there.
        let (mut cells, mut conflicts, mut work) = (vec![(None, 0, None); letters + 1], Vec::new(), 0);
        for variable in grammar.variables() {
            let mut clashes = Vec::new();
            for &rule in grammar.rules_of(variable) {
                for member in table.unordered_directors(rule) {
                    work += 4;
                    match &mut cells[column(member)] {
                        cell if cell.0 != Some(variable) => *cell = (Some(variable), rule, None),
                        (_, first, second @ None) if *first != rule => {
                            *second = Some(rule);
                            clashes.push(member);
                        }
                        _ => {}
                    }
                }
                Limit::check_effort(2 * conflicts.len() * size_of::<Conflict>(), work)?;
            }
            conflicts.extend(ordered(&mut clashes.into_iter()).into_iter().map(|next| {
                let (_, first, second) = cells[column(next)];
                Conflict { variable, next, rules: [first, second.unwrap_or(first)] }
            }));
        }
        table.conflicts = conflicts;
        Ok(table)
    }

    pub fn grammar(&self) -> &Grammar {
        &self.grammar
    }

    pub fn first(&self) -> &First {
        &self.first
    }

    pub fn follow(&self) -> &Follow {
        &self.follow
    }

    /// By row, then by column. There is none when the grammar is LL(1).
    pub fn conflicts(&self) -> &[Conflict] {
        &self.conflicts
    }

    /// Whether a rule's right side derives ε.
    pub fn is_nullable(&self, rule: usize) -> bool {
        self.first.rounds().holds(self.first.suffix(rule, 0), None)
    }

    /// Whether a letter is in FIRST of a rule's right side.
    pub fn begins_with(&self, rule: usize, next: Member) -> bool {
        next.is_some() && self.first.rounds().holds(self.first.suffix(rule, 0), next)
    }

    fn unordered_directors(&self, rule: usize) -> impl Iterator<Item = Member> {
        let head = self.is_nullable(rule).then(|| self.grammar.rules()[rule].head().index());
        let letters = self.first.rounds().members(self.first.suffix(rule, 0)).filter(Option::is_some);
        letters.chain(head.into_iter().flat_map(|row| self.follow.rounds().members(row)))
    }

    pub fn directors(&self, rule: usize) -> Vec<Member> {
        ordered(&mut self.unordered_directors(rule))
    }

    /// The rules in a cell of the table.
    pub fn cell(&self, variable: VariableId, next: Member) -> impl Iterator<Item = usize> {
        let follows = self.follow.rounds().holds(variable.index(), next);
        let rules = self.grammar.rules_of(variable).iter().copied();
        rules.filter(move |&rule| self.begins_with(rule, next) || (follows && self.is_nullable(rule)))
    }

    /// `None` when the conflict rests on symbols that are in no word's derivation.
    pub fn dilemma(&self, conflict: &Conflict) -> Result<Option<Dilemma>, Limit> {
        let (grammar, &Conflict { variable, next, rules }) = (&self.grammar, conflict);
        let (stem, node) = match rules.iter().all(|&rule| self.begins_with(rule, next)) {
            true => leading_to(grammar, variable)?,
            false => self.follow.why(&self.first, variable, next)?,
        };
        let (shortest, mut trees) = (Shortest::of(grammar), [stem.clone(), stem]);
        for (tree, rule) in trees.iter_mut().zip(rules) {
            let children = tree.expand(grammar, node, rule)?;
            let wanted = next.filter(|_| self.begins_with(rule, next));
            tree.expand_leftmost(grammar, children, &self.first.rules_towards(&grammar.rules()[rule].right, wanted)?)?;
            if tree.nodes()[0].symbol != Symbol::Variable(grammar.start()) || !tree.finish(grammar, &shortest)? {
                return Ok(None);
            }
        }
        let before = trees[0].preorder(true).into_iter().take_while(|&other| other != node);
        let read = before.filter_map(|other| trees[0].nodes()[other].symbol.terminal()).collect();
        Ok(Some(Dilemma { read, trees, node }))
    }
}
