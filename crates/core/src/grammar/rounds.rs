//! A least fixed point as a table: a set in each row, and a column for each round, which reads only the one before.

use crate::{LetterId, Limit};

/// A member of a set. `None` is ε in FIRST, and the end of the input elsewhere.
pub type Member = Option<LetterId>;

/// A member of a row, the round in which it enters, and what brings it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Fact {
    pub(super) member: Member,
    pub(super) round: u32,
    pub(super) cause: u32,
}

/// One row takes the members of another.
#[derive(Clone, Copy)]
pub(super) struct Feed {
    pub(super) from: usize,
    pub(super) to: usize,
    /// Only once this row holds `None`.
    pub(super) guard: Option<usize>,
    pub(super) passes_none: bool,
    pub(super) cause: u32,
}

/// Only what enters a row is stored, so a table of thousands of rounds costs no more than its last column.
#[derive(Clone, Debug)]
pub struct Rounds {
    letters: usize,
    /// For each row, in the order in which they enter.
    facts: Vec<Vec<Fact>>,
    /// A bit for each row and member.
    held: Vec<u64>,
    /// For each row, the round in which `None` enters.
    none_since: Vec<u32>,
    last: usize,
}

impl Rounds {
    /// The seeds are the facts that no feed brings: those of round 0, and then those of round 1.
    pub(super) fn solve(
        (rows, letters): (usize, usize),
        feeds: &[Feed],
        seeds: &mut dyn Iterator<Item = (usize, Fact)>,
    ) -> Result<Rounds, Limit> {
        let words = rows.saturating_mul(letters + 1).div_ceil(64);
        Limit::check_effort(words.saturating_mul(8), 0)?;
        let (facts, none_since) = (vec![Vec::new(); rows], vec![u32::MAX; rows]);
        let mut table = Rounds { letters, facts, held: vec![0; words], none_since, last: 0 };
        let (mut leaving, mut guarded) = (vec![Vec::new(); rows], vec![Vec::new(); rows]);
        for (index, feed) in feeds.iter().enumerate() {
            leaving[feed.from].push(index);
            feed.guard.inspect(|&guard| guarded[guard].push(index));
        }
        // Every fact, by round: those before `done` have been passed on.
        let (mut entered, mut done, mut work) = (Vec::new(), 0, 0);
        let check = |facts: usize, work| Limit::check_effort(facts * 4 * size_of::<Fact>(), work);
        for (row, fact) in seeds {
            table.add(row, fact, &mut entered);
            work += 4;
            check(entered.len(), work)?;
        }
        while let Some(&(row, Fact { member, round, .. })) = entered.get(done) {
            let next = |feed: &Feed, member| Fact { member, round: round + 1, cause: feed.cause };
            for feed in leaving[row].iter().map(|&feed| &feeds[feed]) {
                let is_open = feed.guard.is_none_or(|guard| table.none_since[guard] <= round);
                if is_open && (feed.passes_none || member.is_some()) {
                    table.add(feed.to, next(feed, member), &mut entered);
                }
            }
            for feed in guarded[row].iter().filter(|_| member.is_none()).map(|&feed| &feeds[feed]) {
                for index in 0..table.facts[feed.from].partition_point(|fact| fact.round <= round) {
                    table.add(feed.to, next(feed, table.facts[feed.from][index].member), &mut entered);
                    work += 4;
                }
            }
            (done, work, table.last) = (done + 1, work + 4 * leaving[row].len(), round as usize);
            check(entered.len(), work)?;
        }
        table.last += 1;
        Ok(table)
    }

    fn add(&mut self, row: usize, fact: Fact, entered: &mut Vec<(usize, Fact)>) {
        if !self.holds(row, fact.member) {
            let bit = self.bit(row, fact.member);
            self.held[bit / 64] |= 1 << (bit % 64);
            if fact.member.is_none() {
                self.none_since[row] = fact.round;
            }
            self.facts[row].push(fact);
            entered.push((row, fact));
        }
    }

    fn bit(&self, row: usize, member: Member) -> usize {
        row * (self.letters + 1) + member.map_or(self.letters, LetterId::index)
    }

    pub(super) fn fact(&self, row: usize, member: Member) -> Option<Fact> {
        self.facts[row].iter().copied().find(|fact| fact.member == member)
    }

    /// Those of the last column, in no order.
    pub(super) fn members(&self, row: usize) -> impl Iterator<Item = Member> {
        self.facts[row].iter().map(|fact| fact.member)
    }

    /// The round that repeats the one before.
    pub fn last(&self) -> usize {
        self.last
    }

    /// Whether the row holds the member in the end.
    pub fn holds(&self, row: usize, member: Member) -> bool {
        let bit = self.bit(row, member);
        self.held[bit / 64] >> (bit % 64) & 1 == 1
    }

    /// A cell: its letters in order, then `None`.
    pub fn set(&self, row: usize, round: usize) -> Vec<Member> {
        ordered(&mut self.facts[row].iter().take_while(|fact| fact.round as usize <= round).map(|fact| fact.member))
    }

    /// What a cell has that the one on its left lacks.
    pub fn gained(&self, row: usize, round: usize) -> Vec<Member> {
        ordered(&mut self.facts[row].iter().filter(|fact| fact.round as usize == round).map(|fact| fact.member))
    }

    /// The rounds in which a row gains something.
    pub fn growth(&self, row: usize) -> impl Iterator<Item = usize> {
        self.facts[row].chunk_by(|a, b| a.round == b.round).map(|facts| facts[0].round as usize)
    }
}

/// Letters in order and without repeats, then `None`.
pub(super) fn ordered(members: &mut dyn Iterator<Item = Member>) -> Vec<Member> {
    let mut ranks: Vec<_> = members.map(|member| member.map_or(usize::MAX, LetterId::index)).collect();
    ranks.sort_unstable();
    ranks.dedup();
    ranks.into_iter().map(|rank| (rank != usize::MAX).then(|| LetterId::new(rank))).collect()
}
