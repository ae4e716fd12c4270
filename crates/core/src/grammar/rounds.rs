//! A least fixed point as a table: a set in each row, and a column for each round, which reads only the one before.
//!
//! FIRST and FOLLOW are both stated as *seeds*, which are members that a row has from the outset, and *feeds*, by which
//! one row takes the members of another in the next round.
//!
//! The columns are not computed one by one. Each *fact*, that a member enters a row in a round, goes into a queue, and
//! is passed along the feeds of its row once. The queue stays in order of rounds, so a member enters a row in the very
//! round in which the full table would first show it. A cell is the facts of its row up to its round.
//!
//! Each feed thus carries each member at most twice, however many rounds there are. The memory is that of the last
//! column, with a bit for each row and member.

use crate::{LetterId, Limit};

/// Offering a member to a row counts as so many operations.
pub(super) const WORK_PER_OFFER: usize = 4;
/// A fact is held in its row and in the queue, and both lists have room to grow.
pub(super) const BYTES_PER_FACT: usize = 4 * size_of::<Fact>();
const WORD_BITS: usize = u64::BITS as usize;
/// This round never comes.
const NEVER: u32 = u32::MAX;

/// A member of a set is a letter, or `None`, which is ε in FIRST and the end of the input elsewhere.
pub type Member = Option<LetterId>;

/// A fact is a member of a row, the round in which it enters, and what brings it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Fact {
    pub(super) member: Member,
    pub(super) round: u32,
    /// The cause is that of the seed or of the feed. Its meaning is the caller's.
    pub(super) cause: u32,
}

/// By a feed, one row takes the members of another.
#[derive(Clone, Copy)]
pub(super) struct Feed {
    pub(super) from: usize,
    pub(super) to: usize,
    pub(super) passes: Passes,
    pub(super) cause: u32,
}

/// This says which members a feed passes on.
#[derive(Clone, Copy)]
pub(super) enum Passes {
    Everything,
    /// It passes everything but `None`.
    Letters,
    /// It passes everything, but only once the guard, which is a row, holds `None`.
    EverythingOnceOpen {
        guard: usize,
    },
}

/// `Rounds` is the table of a least fixed point, with a row for each set and a column for each round.
///
/// Only what enters a row is stored, so a table of thousands of rounds costs no more than its last column.
#[derive(Clone, Debug)]
pub struct Rounds {
    letters: usize,
    /// Each row has its facts here, in the order in which they enter.
    facts: Vec<Vec<Fact>>,
    /// This bit set has a bit for each row and member.
    held: Vec<u64>,
    /// `None` enters each row in this round, or [`NEVER`].
    none_since: Vec<u32>,
    last: usize,
}

impl Rounds {
    /// Computes the table. The seeds are facts with their rows: those of round 0, and then those of round 1.
    pub(super) fn solve(
        rows: usize,
        letters: usize,
        feeds: &[Feed],
        seeds: &mut dyn Iterator<Item = (usize, Fact)>,
    ) -> Result<Rounds, Limit> {
        let mut solver = Solver { table: Rounds::empty(rows, letters)?, queue: Vec::new(), work: 0 };
        let mut feeds_from = vec![Vec::new(); rows];
        let mut feeds_guarded_by = vec![Vec::new(); rows];
        for (index, feed) in feeds.iter().enumerate() {
            feeds_from[feed.from].push(index);
            if let Passes::EverythingOnceOpen { guard } = feed.passes {
                feeds_guarded_by[guard].push(index);
            }
        }

        for (row, fact) in seeds {
            solver.work += WORK_PER_OFFER;
            solver.offer(row, fact);
            solver.check_effort()?;
        }
        let mut done = 0;
        let mut last_gain = 0;
        while let Some(&(row, fact)) = solver.queue.get(done) {
            for &feed in &feeds_from[row] {
                solver.pass_on(&feeds[feed], fact);
            }
            if fact.member.is_none() {
                for &feed in &feeds_guarded_by[row] {
                    solver.open(&feeds[feed], fact.round);
                }
            }
            solver.check_effort()?;
            last_gain = fact.round as usize;
            done += 1;
        }
        Ok(Rounds { last: last_gain + 1, ..solver.table })
    }

    /// Returns a table in which no row holds anything.
    pub(super) fn empty(rows: usize, letters: usize) -> Result<Rounds, Limit> {
        let words = rows.saturating_mul(letters + 1).div_ceil(WORD_BITS);
        Limit::check_memory(words.saturating_mul(size_of::<u64>()))?;
        Ok(Rounds {
            letters,
            facts: vec![Vec::new(); rows],
            held: vec![0; words],
            none_since: vec![NEVER; rows],
            last: 0,
        })
    }

    /// Returns the index in `held` of the bit of a member in a row.
    fn bit(&self, row: usize, member: Member) -> usize {
        row * (self.letters + 1) + member.map_or(self.letters, LetterId::index)
    }

    /// Adds a fact, unless its row already holds the member, and tells whether it did. Rounds must come in order.
    pub(super) fn insert(&mut self, row: usize, fact: Fact) -> bool {
        if self.holds(row, fact.member) {
            return false;
        }
        let bit = self.bit(row, fact.member);
        self.held[bit / WORD_BITS] |= 1 << (bit % WORD_BITS);
        if fact.member.is_none() {
            self.none_since[row] = fact.round;
        }
        self.facts[row].push(fact);
        true
    }

    /// Returns the facts of a row, in the order in which they enter.
    pub(super) fn facts(&self, row: usize) -> &[Fact] {
        &self.facts[row]
    }

    /// Returns how a member enters a row, if it does.
    pub(super) fn fact(&self, row: usize, member: Member) -> Option<Fact> {
        self.facts[row].iter().copied().find(|fact| fact.member == member)
    }

    /// Returns the members of a row in the last column, in the order in which they enter.
    pub(super) fn members(&self, row: usize) -> impl Iterator<Item = Member> {
        self.facts[row].iter().map(|fact| fact.member)
    }

    /// Returns those members without `None`.
    pub(super) fn letters(&self, row: usize) -> impl Iterator<Item = Member> {
        self.members(row).filter(Option::is_some)
    }

    /// Returns the round that repeats the one before.
    pub fn last(&self) -> usize {
        self.last
    }

    /// Tells whether the row holds the member in the end.
    pub fn holds(&self, row: usize, member: Member) -> bool {
        let bit = self.bit(row, member);
        self.held[bit / WORD_BITS] >> (bit % WORD_BITS) & 1 == 1
    }

    /// Returns the round in which a member enters a row, or `None` if it never does.
    pub fn entry_of(&self, row: usize, member: Member) -> Option<usize> {
        self.fact(row, member).map(|fact| fact.round as usize)
    }

    /// Returns a cell: its letters in order, then `None`. Every round after the last is like the last.
    pub fn set(&self, row: usize, round: usize) -> Vec<Member> {
        ordered(&mut self.facts[row].iter().take_while(|fact| fact.round as usize <= round).map(|fact| fact.member))
    }

    /// Returns what a cell has that the one on its left lacks, in the same order.
    pub fn gained(&self, row: usize, round: usize) -> Vec<Member> {
        ordered(&mut self.facts[row].iter().filter(|fact| fact.round as usize == round).map(|fact| fact.member))
    }

    /// Returns the rounds in which a row gains something, in increasing order.
    pub fn growth(&self, row: usize) -> impl Iterator<Item = usize> {
        self.facts[row].chunk_by(|a, b| a.round == b.round).map(|facts| facts[0].round as usize)
    }
}

struct Solver {
    table: Rounds,
    /// The queue has every fact so far, with its row, in order of rounds.
    queue: Vec<(usize, Fact)>,
    work: usize,
}

impl Solver {
    /// Passes a new fact of a feed's source on to the next round, if the feed lets it through.
    fn pass_on(&mut self, feed: &Feed, fact: Fact) {
        self.work += WORK_PER_OFFER;
        let is_passed = match feed.passes {
            Passes::Everything => true,
            Passes::Letters => fact.member.is_some(),
            Passes::EverythingOnceOpen { guard } => self.table.none_since[guard] <= fact.round,
        };
        if is_passed {
            self.offer(feed.to, Fact { member: fact.member, round: fact.round + 1, cause: feed.cause });
        }
    }

    /// Passes on all that a feed's source holds by the round in which its guard gains `None`.
    fn open(&mut self, feed: &Feed, round: u32) {
        let held_by_then = self.table.facts[feed.from].partition_point(|fact| fact.round <= round);
        for index in 0..held_by_then {
            self.work += WORK_PER_OFFER;
            let member = self.table.facts[feed.from][index].member;
            self.offer(feed.to, Fact { member, round: round + 1, cause: feed.cause });
        }
    }

    /// Adds a fact, unless its row already holds the member.
    fn offer(&mut self, row: usize, fact: Fact) {
        if self.table.insert(row, fact) {
            self.queue.push((row, fact));
        }
    }

    fn check_effort(&self) -> Result<(), Limit> {
        Limit::check_effort(BYTES_PER_FACT * self.queue.len(), self.work)
    }
}

/// Returns members without repeats: the letters in order, then `None`.
pub(super) fn ordered(members: &mut dyn Iterator<Item = Member>) -> Vec<Member> {
    const RANK_OF_NONE: usize = usize::MAX;
    let mut ranks: Vec<_> = members.map(|member| member.map_or(RANK_OF_NONE, LetterId::index)).collect();
    ranks.sort_unstable();
    ranks.dedup();
    ranks.into_iter().map(|rank| if rank == RANK_OF_NONE { None } else { Some(LetterId::new(rank)) }).collect()
}
