//! FIRST, as a table with a row for each non-terminal, right side and suffix of a right side.

use rustc_hash::FxHashMap;

use super::rounds::{Fact, Feed, Member, Rounds, ordered};
use super::{Grammar, Symbol, Tree};
use crate::Limit;

/// The causes of a member of Xβ. That of a non-terminal's is a rule.
const FROM_HEAD: u32 = u32::MAX;
const FROM_TAIL: u32 = u32::MAX - 1;

/// Rows are numbered: the non-terminals by their ids, the letters, ε, and then the longer strings.
#[derive(Clone, Debug)]
pub struct First {
    grammar: Grammar,
    rounds: Rounds,
    singles: Vec<Symbol>,
    /// For each longer string, a rule and the place in its right side where the string begins.
    places: Vec<(usize, usize)>,
    /// For each rule, the row of each suffix, down to ε.
    suffixes: Vec<Vec<usize>>,
    listed: Vec<usize>,
}

fn row_of(grammar: &Grammar, symbol: Symbol) -> usize {
    match symbol {
        Symbol::Variable(variable) => variable.index(),
        Symbol::Terminal(letter) => grammar.names().len() + letter.index(),
    }
}

impl First {
    pub fn of(grammar: &Grammar) -> Result<First, Limit> {
        let letters = grammar.alphabet().letters();
        let singles: Vec<_> =
            grammar.variables().map(Symbol::Variable).chain(letters.clone().map(Symbol::Terminal)).collect();
        let epsilon = singles.len();
        let seed = |row, member, cause| (row, Fact { member, round: 0, cause });
        let mut seeds = vec![seed(epsilon, None, 0)];
        seeds.extend(letters.map(|letter| seed(row_of(grammar, Symbol::Terminal(letter)), Some(letter), 0)));
        let (mut known, mut places, mut suffixes, mut feeds) =
            (FxHashMap::default(), Vec::new(), Vec::new(), Vec::new());
        for (index, rule) in grammar.rules().iter().enumerate() {
            let mut rows = vec![epsilon; rule.right.len() + 1];
            for (at, &symbol) in rule.right.iter().enumerate().rev() {
                let (head, tail) = (row_of(grammar, symbol), rows[at + 1]);
                let add_row = || {
                    places.push((index, at));
                    let to = epsilon + places.len();
                    feeds.push(Feed { from: head, to, guard: None, passes_none: false, cause: FROM_HEAD });
                    feeds.push(Feed { from: tail, to, guard: Some(head), passes_none: true, cause: FROM_TAIL });
                    to
                };
                rows[at] = if tail == epsilon { head } else { *known.entry((head, tail)).or_insert_with(add_row) };
            }
            let (to, cause) = (rule.head().index(), index as u32);
            feeds.push(Feed { from: rows[0], to, guard: None, passes_none: true, cause });
            seeds.extend(rule.right.is_empty().then(|| seed(to, None, cause)));
            suffixes.push(rows);
        }
        let count = epsilon + 1 + places.len();
        let rounds = Rounds::solve((count, grammar.alphabet().len()), &feeds, &mut seeds.into_iter())?;
        let of_rules = suffixes.iter().flat_map(|rows| &rows[..rows.len().max(2) - 1]).copied();
        let mut is_listed = vec![false; count];
        let mut listed: Vec<_> = (0..grammar.names().len()).chain(of_rules).collect();
        listed.retain(|&row| !std::mem::replace(&mut is_listed[row], true));
        // The letters and ε never change, so they go below the rows that do.
        let (constant, mut listed): (Vec<_>, Vec<_>) =
            listed.iter().partition(|row| (grammar.names().len()..=epsilon).contains(row));
        listed.extend(constant);
        Ok(First { grammar: grammar.clone(), rounds, singles, places, suffixes, listed })
    }

    pub fn rounds(&self) -> &Rounds {
        &self.rounds
    }

    /// The rows that a student writes, from the top down.
    pub fn listed(&self) -> &[usize] {
        &self.listed
    }

    /// What a row is the FIRST of.
    pub fn string(&self, row: usize) -> &[Symbol] {
        match self.place(row) {
            Some((rule, at)) => &self.grammar.rules()[rule].right[at..],
            None => self.singles.get(row..row + 1).unwrap_or_default(),
        }
    }

    fn place(&self, row: usize) -> Option<(usize, usize)> {
        row.checked_sub(self.singles.len() + 1).map(|longer| self.places[longer])
    }

    /// The row of a right side without its first `skipped` symbols.
    pub fn suffix(&self, rule: usize, skipped: usize) -> usize {
        self.suffixes[rule][skipped]
    }

    /// For the row of Xβ, those of X and of β.
    pub fn parts(&self, row: usize) -> Option<(usize, usize)> {
        self.place(row).map(|(rule, at)| (row_of(&self.grammar, self.string(row)[0]), self.suffix(rule, at + 1)))
    }

    /// The rule that brings a member to a non-terminal's row.
    pub fn rule_for(&self, row: usize, member: Member) -> Option<usize> {
        self.rounds.fact(row, member).filter(|_| row < self.grammar.names().len()).map(|fact| fact.cause as usize)
    }

    /// FIRST of any string.
    pub fn of_string(&self, symbols: &[Symbol]) -> Vec<Member> {
        let erasable = self.erasable(symbols);
        let mut is_seen = vec![false; self.singles.len()];
        let rows = symbols.iter().take(erasable + 1).map(|&symbol| row_of(&self.grammar, symbol));
        let rows = rows.filter(|&row| !std::mem::replace(&mut is_seen[row], true));
        let letters = rows.flat_map(|row| self.rounds.members(row)).filter(Option::is_some);
        ordered(&mut letters.chain((erasable == symbols.len()).then_some(None)))
    }

    /// How many symbols at the start of a string derive ε.
    pub fn erasable(&self, symbols: &[Symbol]) -> usize {
        symbols.iter().take_while(|&&symbol| self.rounds.holds(row_of(&self.grammar, symbol), None)).count()
    }

    /// Why a member is in FIRST of a string: a leftmost derivation of ε, or of something that begins with the letter.
    pub fn why(&self, symbols: &[Symbol], member: Member) -> Result<Tree, Limit> {
        let mut tree = Tree::new(symbols);
        tree.expand_leftmost(&self.grammar, 0..symbols.len(), &self.rules_towards(symbols, member)?)?;
        Ok(tree)
    }

    /// The rules of that derivation. Each fact rests on facts of earlier rounds, so this ends.
    pub(super) fn rules_towards(&self, symbols: &[Symbol], member: Member) -> Result<Vec<usize>, Limit> {
        let mut pending = Vec::new();
        for row in symbols.iter().map(|&symbol| row_of(&self.grammar, symbol)) {
            let gives_it = member.is_some() && self.rounds.holds(row, member);
            pending.push((row, member.filter(|_| gives_it)));
            if gives_it {
                break;
            }
        }
        pending.reverse();
        let mut rules = Vec::new();
        while let Some((row, member)) = pending.pop() {
            match (self.parts(row), self.rounds.fact(row, member).map(|fact| fact.cause)) {
                (Some((head, _)), Some(FROM_HEAD)) => pending.push((head, member)),
                (Some((head, tail)), _) => pending.extend([(tail, member), (head, None)]),
                _ => {
                    let Some(rule) = self.rule_for(row, member) else { continue };
                    rules.push(rule);
                    Limit::Derivation.check(rules.len())?;
                    pending.push((self.suffix(rule, 0), member));
                }
            }
        }
        Ok(rules)
    }
}
