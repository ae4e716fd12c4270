//! FIRST and FOLLOW the short way: a set for each non-terminal, and passes over the rules until one adds nothing.
//!
//! The nullable non-terminals are found first, and their FIRST sets start with ε. The FOLLOW set of the axiom starts
//! with the end of the input. Each rule then gives some *inclusions*, which a pass applies in the order of the rules.
//! Unlike a round of [`Rounds`], a pass reads the sets as they stand, with what it has itself just added.
//!
//! An inclusion can add nothing unless a set that it reads has grown since it was last applied. So only those are
//! applied again, and only to the new members: the cost is the size of the grammar times the number of letters, and a
//! logarithm for the queue, however many passes there are.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::rounds::{BYTES_PER_FACT, Fact, Member, Rounds, WORK_PER_OFFER, ordered};
use super::{First, Grammar, Occurrence, Symbol, VariableId};
use crate::Limit;

/// The list of visits has room to grow.
const BYTES_PER_VISIT: usize = 2 * size_of::<Visit>();

/// Returns a rule for each nullable non-terminal, in the order in which they are found.
///
/// The right side of each holds only non-terminals that were found before, so the ε-rules come first. The grammar must
/// be context-free. The cost is its size.
pub fn nullable_rules(grammar: &Grammar) -> Vec<usize> {
    let rules = grammar.rules();
    let mut symbols_in_doubt: Vec<_> = rules.iter().map(|rule| rule.right.len()).collect();
    let mut rules_using = vec![Vec::new(); grammar.variable_count()];
    for (index, rule) in rules.iter().enumerate() {
        for variable in rule.variables() {
            rules_using[variable.index()].push(index);
        }
    }

    let mut queue: Vec<_> = (0..rules.len()).filter(|&rule| symbols_in_doubt[rule] == 0).collect();
    let mut is_nullable = vec![false; grammar.variable_count()];
    let mut found = Vec::new();
    let mut done = 0;
    while let Some(&rule) = queue.get(done) {
        done += 1;
        let head = rules[rule].head().index();
        if is_nullable[head] {
            continue;
        }
        is_nullable[head] = true;
        found.push(rule);
        for &user in &rules_using[head] {
            symbols_in_doubt[user] -= 1;
            if symbols_in_doubt[user] == 0 {
                queue.push(user);
            }
        }
    }
    found
}

/// An inclusion is what a rule says of the set of one non-terminal X.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Inclusion {
    /// FIRST(γ) ⊆ FIRST(X), by the rule X → γ of this index.
    RightSide(usize),
    /// FIRST(β) less ε ⊆ FOLLOW(X), by this occurrence Y → αXβ, where β is not empty.
    Begins(Occurrence),
    /// FOLLOW(Y) ⊆ FOLLOW(X), by this occurrence Y → αXβ, where β derives ε.
    Inherited(Occurrence),
}

/// A visit is the applying of an inclusion in a pass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Visit {
    /// Passes count from 1.
    pub pass: usize,
    /// This inclusion is applied.
    pub inclusion: Inclusion,
    /// The inclusion is into the set of this non-terminal.
    pub variable: VariableId,
    /// That set gains a member.
    pub adds: bool,
}

/// `Passes` is the trace of FIRST or of FOLLOW, computed by passes over the rules.
///
/// ```
/// use sagittal_core::grammar::{Grammar, Passes, Rule, Symbol, VariableId};
/// use sagittal_core::{Alphabet, LetterId};
///
/// // S → Sa | ε
/// let a = LetterId::new(0);
/// let s = VariableId::new(0);
/// let rules = vec![Rule::new(s, vec![Symbol::Variable(s), Symbol::Terminal(a)]), Rule::new(s, vec![])];
/// let first = Passes::of_first(&Grammar::new(Alphabet::new(["a"]), vec!["S".into()], s, rules)?)?;
///
/// // S is nullable, so the first visit already brings a, and the second pass adds nothing.
/// assert_eq!(first.set(s, 0), [None]);
/// assert_eq!(first.set(s, 1), [Some(a), None]);
/// assert_eq!(first.count(), 2);
/// # Ok::<(), sagittal_core::Limit>(())
/// ```
#[derive(Clone, Debug)]
pub struct Passes {
    /// The row of a non-terminal is its index, and the round of a member is the number of visits made when it enters.
    sets: Rounds,
    visits: Vec<Visit>,
}

/// An inclusion takes members from one source or several, and has a feed for each.
struct Feed<'a> {
    inclusion: Inclusion,
    source: Source<'a>,
    target: VariableId,
}

#[derive(Clone, Copy)]
enum Source<'a> {
    /// The feed brings this one member.
    Single(Member),
    /// It brings the letters of a row of a table that is finished.
    Finished(&'a Rounds, usize),
    /// It brings the letters of a set that is still growing.
    LettersOf(VariableId),
    /// It brings all the members of such a set.
    AllOf(VariableId),
}

impl Passes {
    /// Computes the FIRST sets of a grammar, which must be context-free. The member `None` is ε.
    ///
    /// # Errors
    ///
    /// Returns [`Limit::Memory`] or [`Limit::Work`] when the sets are too large.
    pub fn of_first(grammar: &Grammar) -> Result<Passes, Limit> {
        let nullable: Vec<_> = nullable_rules(grammar).into_iter().map(|rule| grammar.rules()[rule].head()).collect();
        let passes = Passes::start(grammar, &nullable)?;
        let mut feeds = Vec::new();
        for (index, rule) in grammar.rules().iter().enumerate() {
            for source in passes.sources_of(&rule.right) {
                feeds.push(Feed { inclusion: Inclusion::RightSide(index), source, target: rule.head() });
            }
        }
        passes.run(grammar, &feeds)
    }

    /// Computes the FOLLOW sets of a context-free grammar from its `first`. The member `None` is the end of the input.
    ///
    /// # Errors
    ///
    /// Returns [`Limit::Memory`] or [`Limit::Work`] when the sets are too large.
    pub fn of_follow(grammar: &Grammar, first: &First) -> Result<Passes, Limit> {
        let mut feeds = Vec::new();
        for (index, rule) in grammar.rules().iter().enumerate() {
            for (at, symbol) in rule.right.iter().enumerate() {
                let Some(target) = symbol.variable() else { continue };
                let occurrence = Occurrence { rule: index, at };
                let rest = first.suffix(index, at + 1);
                if at + 1 < rule.right.len() {
                    let source = Source::Finished(first.rounds(), rest);
                    feeds.push(Feed { inclusion: Inclusion::Begins(occurrence), source, target });
                }
                if first.rounds().holds(rest, None) {
                    let source = Source::AllOf(rule.head());
                    feeds.push(Feed { inclusion: Inclusion::Inherited(occurrence), source, target });
                }
            }
        }
        Passes::start(grammar, &[grammar.start()])?.run(grammar, &feeds)
    }

    /// Starts with empty sets, except for some that hold `None`.
    fn start(grammar: &Grammar, holding_none: &[VariableId]) -> Result<Passes, Limit> {
        let mut sets = Rounds::empty(grammar.variable_count(), grammar.alphabet().len())?;
        for variable in holding_none {
            sets.insert(variable.index(), Fact { member: None, round: 0, cause: 0 });
        }
        Ok(Passes { sets, visits: Vec::new() })
    }

    /// Returns what FIRST of a string is made of: its symbols up to the first that is not nullable, or else all and ε.
    fn sources_of(&self, symbols: &[Symbol]) -> Vec<Source<'static>> {
        let mut sources = Vec::new();
        for &symbol in symbols {
            sources.push(match symbol {
                Symbol::Terminal(letter) => Source::Single(Some(letter)),
                Symbol::Variable(variable) => Source::LettersOf(variable),
            });
            if !symbol.variable().is_some_and(|variable| self.sets.holds(variable.index(), None)) {
                return sources;
            }
        }
        sources.push(Source::Single(None));
        sources
    }

    /// Applies the feeds in order, pass after pass. The queue holds a pass and a feed for each that may add something.
    fn run(mut self, grammar: &Grammar, feeds: &[Feed]) -> Result<Passes, Limit> {
        let mut readers = vec![Vec::new(); grammar.variable_count()];
        let mut queue = BinaryHeap::new();
        for (index, feed) in feeds.iter().enumerate() {
            if let Source::LettersOf(variable) | Source::AllOf(variable) = feed.source {
                readers[variable.index()].push(index);
            }
            queue.push(Reverse((1, index)));
        }
        let mut is_queued = vec![true; feeds.len()];
        let mut members_seen = vec![0; feeds.len()];
        let mut facts = 0;
        let mut work = 0;
        while let Some(Reverse((pass, index))) = queue.pop() {
            is_queued[index] = false;
            let feed = &feeds[index];
            let offered = self.unseen_members(feed.source, &mut members_seen[index]);
            let added = self.apply(feed, pass, &offered);
            if added > 0 {
                for &reader in &readers[feed.target.index()] {
                    if !is_queued[reader] {
                        is_queued[reader] = true;
                        let next_pass = if reader > index { pass } else { pass + 1 };
                        queue.push(Reverse((next_pass, reader)));
                    }
                }
            }
            facts += added;
            work += WORK_PER_OFFER * (offered.len() + 1);
            Limit::check_effort(BYTES_PER_FACT * facts + BYTES_PER_VISIT * self.visits.len(), work)?;
        }
        Ok(self)
    }

    /// Returns what a source has to offer. Of a growing set, the first `seen` members are passed over, and all are then seen.
    fn unseen_members(&self, source: Source, seen: &mut usize) -> Vec<Member> {
        match source {
            Source::Single(member) => vec![member],
            Source::Finished(table, row) => table.letters(row).collect(),
            Source::LettersOf(variable) | Source::AllOf(variable) => {
                let mut members: Vec<_> =
                    self.sets.facts(variable.index())[*seen..].iter().map(|fact| fact.member).collect();
                *seen += members.len();
                members.retain(|member| member.is_some() || matches!(source, Source::AllOf(_)));
                members
            }
        }
    }

    /// Adds members to the target of a feed, and returns how many are new. The feeds of an inclusion share a visit.
    fn apply(&mut self, feed: &Feed, pass: usize, members: &[Member]) -> usize {
        let row = feed.target.index();
        let adds = members.iter().any(|&member| !self.sets.holds(row, member));
        match self.visits.last_mut() {
            Some(visit) if visit.pass == pass && visit.inclusion == feed.inclusion => visit.adds |= adds,
            _ if pass > 1 && !adds => return 0,
            _ => self.visits.push(Visit { pass, inclusion: feed.inclusion, variable: feed.target, adds }),
        }
        let round = self.visits.len() as u32;
        members.iter().filter(|&&member| self.sets.insert(row, Fact { member, round, cause: 0 })).count()
    }

    /// Returns, in order, every visit of the first pass, and those of later passes that add something.
    pub fn visits(&self) -> &[Visit] {
        &self.visits
    }

    /// Returns the number of passes, of which only the last adds nothing.
    pub fn count(&self) -> usize {
        self.visits.iter().rfind(|visit| visit.adds).map_or(0, |visit| visit.pass) + 1
    }

    /// Returns how many of the [`visits`](Passes::visits) are made by the end of a pass. Pass 0 is the start.
    pub fn visits_by_end_of(&self, pass: usize) -> usize {
        self.visits.partition_point(|visit| visit.pass <= pass)
    }

    /// Returns the set of a non-terminal once so many visits are made: its letters in order, then `None`.
    pub fn set(&self, variable: VariableId, visits_made: usize) -> Vec<Member> {
        self.sets.set(variable.index(), visits_made)
    }

    /// Returns what the visit of this index adds to its set, in the same order.
    ///
    /// # Panics
    ///
    /// Panics if there is no such visit.
    pub fn added_by(&self, visit: usize) -> Vec<Member> {
        self.sets.gained(self.visits[visit].variable.index(), visit + 1)
    }

    /// Returns how many visits are made when a member enters the set of a non-terminal, or `None` if it never does.
    pub fn entry_of(&self, variable: VariableId, member: Member) -> Option<usize> {
        self.sets.entry_of(variable.index(), member)
    }

    /// Returns FIRST of a string as far as it is known once so many visits are made. The passes must be those of FIRST.
    pub fn first_of(&self, symbols: &[Symbol], visits_made: usize) -> Vec<Member> {
        let mut members = Vec::new();
        for source in self.sources_of(symbols) {
            match source {
                Source::Single(member) => members.push(member),
                Source::LettersOf(variable) => {
                    members.extend(self.set(variable, visits_made).into_iter().filter(Option::is_some))
                }
                Source::Finished(..) | Source::AllOf(_) => unreachable!("only FOLLOW has such sources"),
            }
        }
        ordered(&mut members.into_iter())
    }
}
