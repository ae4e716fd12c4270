//! FIRST, as a table with a row for each non-terminal, right side and suffix of a right side.
//!
//! FIRST(α) holds the letters that can begin a string derived from α, and ε when α derives ε. Round 0 knows only the
//! letters, ε, and the rules X → ε. Each later round reads only the one before:
//!
//! - The row of X takes the row of γ, for each rule X → γ.
//! - The row of Xβ takes the row of X less ε, and the row of β once that of X holds ε.
//!
//! Those are the feeds from which [`Rounds`] computes the table. Equal suffixes share a row, so there are at most two
//! feeds for each symbol of the grammar and one for each rule. The cost is their number times the number of letters.
//!
//! Each member keeps the feed that first brought it, and following those back gives a derivation that shows why.

use rustc_hash::FxHashMap;

use super::rounds::{Fact, Feed, Member, Passes, Rounds, ordered};
use super::{Grammar, Occurrence, Symbol, Tree};
use crate::Limit;

// The cause of a member in the row of a non-terminal is the index of a rule. Other rows have these causes.
/// The member of Xβ comes from X.
const FROM_HEAD: u32 = u32::MAX;
/// The member of Xβ comes from β.
const FROM_TAIL: u32 = u32::MAX - 1;
/// The row is a letter or ε, and the member is itself.
const BY_DEFINITION: u32 = u32::MAX - 2;

/// `First` is the table of the FIRST sets, round by round.
///
/// Its rows are numbered: the non-terminals by their ids, then the letters, then ε, and then the longer strings.
///
/// ```
/// use sagittal_core::grammar::{First, Grammar, Rule, Symbol, VariableId};
/// use sagittal_core::{Alphabet, LetterId};
///
/// // S → Sa | ε
/// let a = LetterId::new(0);
/// let s = VariableId::new(0);
/// let rules = vec![Rule::new(s, vec![Symbol::Variable(s), Symbol::Terminal(a)]), Rule::new(s, vec![])];
/// let first = First::of(&Grammar::new(Alphabet::new(["a"]), vec!["S".into()], s, rules)?)?;
///
/// // The row of Sa gains a in round 1, and hands it to the row of S in round 2.
/// assert_eq!(first.rounds().set(first.suffix(0, 0), 1), [Some(a)]);
/// assert_eq!(first.rounds().set(s.index(), 1), [None]);
/// assert_eq!(first.rounds().set(s.index(), 2), [Some(a), None]);
/// assert_eq!(first.rounds().last(), 3);
/// # Ok::<(), sagittal_core::Limit>(())
/// ```
#[derive(Clone, Debug)]
pub struct First {
    grammar: Grammar,
    rounds: Rounds,
    rows: Rows,
    listed: Vec<usize>,
}

/// `Rows` tells which string each row stands for.
#[derive(Clone, Debug)]
struct Rows {
    /// The first rows are these symbols. The row of ε comes next.
    symbols: Vec<Symbol>,
    /// Each row after that is a string of two or more symbols, which begins at this place and ends with the rule.
    longer: Vec<Occurrence>,
    /// Each rule has here the row of each suffix of its right side, from the whole down to ε.
    suffixes: Vec<Vec<usize>>,
}

impl Rows {
    /// Numbers the rows, and returns them with the feeds between them.
    fn with_feeds(grammar: &Grammar) -> (Rows, Vec<Feed>) {
        let terminals = grammar.alphabet().letters().map(Symbol::Terminal);
        let symbols = grammar.variables().map(Symbol::Variable).chain(terminals).collect();
        let mut rows = Rows { symbols, longer: Vec::new(), suffixes: Vec::new() };
        let epsilon = rows.epsilon();
        let mut row_by_parts = FxHashMap::default();
        let mut feeds = Vec::new();
        for (index, rule) in grammar.rules().iter().enumerate() {
            let mut suffixes = vec![epsilon; rule.right.len() + 1];
            for (at, &symbol) in rule.right.iter().enumerate().rev() {
                let head = grammar.symbol_index(symbol);
                let tail = suffixes[at + 1];
                if tail == epsilon {
                    suffixes[at] = head;
                    continue;
                }
                suffixes[at] = *row_by_parts.entry((head, tail)).or_insert_with(|| {
                    let to = rows.count();
                    rows.longer.push(Occurrence { rule: index, at });
                    let once_head_is_nullable = Passes::EverythingOnceOpen { guard: head };
                    feeds.push(Feed { from: head, to, passes: Passes::Letters, cause: FROM_HEAD });
                    feeds.push(Feed { from: tail, to, passes: once_head_is_nullable, cause: FROM_TAIL });
                    to
                });
            }
            let to = rule.head().index();
            feeds.push(Feed { from: suffixes[0], to, passes: Passes::Everything, cause: index as u32 });
            rows.suffixes.push(suffixes);
        }
        (rows, feeds)
    }

    fn epsilon(&self) -> usize {
        self.symbols.len()
    }

    fn count(&self) -> usize {
        self.epsilon() + 1 + self.longer.len()
    }

    /// Returns where a row's string begins, if it has two or more symbols.
    fn place(&self, row: usize) -> Option<Occurrence> {
        if row > self.epsilon() { Some(self.longer[row - self.epsilon() - 1]) } else { None }
    }

    /// Returns the facts of round 0, each with its row.
    fn seeds(&self, grammar: &Grammar) -> Vec<(usize, Fact)> {
        let fact = |member, cause| Fact { member, round: 0, cause };
        let mut seeds = vec![(self.epsilon(), fact(None, BY_DEFINITION))];
        for letter in grammar.alphabet().letters() {
            seeds.push((grammar.symbol_index(Symbol::Terminal(letter)), fact(Some(letter), BY_DEFINITION)));
        }
        for (index, rule) in grammar.rules().iter().enumerate() {
            if rule.right.is_empty() {
                seeds.push((rule.head().index(), fact(None, index as u32)));
            }
        }
        seeds
    }

    /// Returns the rows of the non-terminals, and then those of the right sides and their suffixes, each once.
    fn listed(&self, variables: usize) -> Vec<usize> {
        let mut listed: Vec<_> = (0..variables).collect();
        let mut is_listed = vec![false; self.count()];
        is_listed[..variables].fill(true);
        // The letters and ε never change, so they go below the rows that do.
        let mut constant = Vec::new();
        for suffixes in &self.suffixes {
            // ε is listed as a right side, but not as the last suffix of another.
            let shown = (suffixes.len() - 1).max(1);
            for &row in &suffixes[..shown] {
                if is_listed[row] {
                    continue;
                }
                is_listed[row] = true;
                if row <= self.epsilon() {
                    constant.push(row);
                } else {
                    listed.push(row);
                }
            }
        }
        listed.extend(constant);
        listed
    }
}

impl First {
    /// Computes the FIRST sets of a grammar, which must be context-free.
    ///
    /// # Errors
    ///
    /// Returns [`Limit::Memory`] or [`Limit::Work`] when the sets are too large.
    pub fn of(grammar: &Grammar) -> Result<First, Limit> {
        let (rows, feeds) = Rows::with_feeds(grammar);
        let mut seeds = rows.seeds(grammar).into_iter();
        let rounds = Rounds::solve(rows.count(), grammar.alphabet().len(), &feeds, &mut seeds)?;
        let listed = rows.listed(grammar.variable_count());
        Ok(First { grammar: grammar.clone(), rounds, rows, listed })
    }

    /// Returns the table, in which the member `None` is ε.
    pub fn rounds(&self) -> &Rounds {
        &self.rounds
    }

    /// Returns the rows that a student writes, from the top down.
    pub fn listed(&self) -> &[usize] {
        &self.listed
    }

    /// Returns the string that a row is the FIRST of.
    pub fn string(&self, row: usize) -> &[Symbol] {
        if row == self.rows.epsilon() {
            return &[];
        }
        match self.rows.place(row) {
            Some(Occurrence { rule, at }) => &self.grammar.rules()[rule].right[at..],
            None => std::slice::from_ref(&self.rows.symbols[row]),
        }
    }

    /// Returns the row of a rule's right side without its first `skipped` symbols.
    ///
    /// # Panics
    ///
    /// Panics if the right side has fewer than `skipped` symbols.
    pub fn suffix(&self, rule: usize, skipped: usize) -> usize {
        self.rows.suffixes[rule][skipped]
    }

    /// Returns the rows of X and of β for the row of Xβ, or `None` for a string of fewer than two symbols.
    pub fn parts(&self, row: usize) -> Option<(usize, usize)> {
        let Occurrence { rule, at } = self.rows.place(row)?;
        let head = self.grammar.symbol_index(self.grammar.rules()[rule].right[at]);
        Some((head, self.suffix(rule, at + 1)))
    }

    /// Returns the rule that brings a member to a non-terminal's row, or `None` for another row or member.
    pub fn rule_for(&self, row: usize, member: Member) -> Option<usize> {
        if row >= self.grammar.variable_count() {
            return None;
        }
        Some(self.rounds.fact(row, member)?.cause as usize)
    }

    /// Returns FIRST of any string: its letters in order, then `None` if it derives ε.
    pub fn of_string(&self, symbols: &[Symbol]) -> Vec<Member> {
        let erasable = self.erasable(symbols);
        let mut is_seen = vec![false; self.rows.symbols.len()];
        let mut members = Vec::new();
        for &symbol in symbols.iter().take(erasable + 1) {
            let row = self.grammar.symbol_index(symbol);
            if !is_seen[row] {
                is_seen[row] = true;
                members.extend(self.rounds.letters(row));
            }
        }
        if erasable == symbols.len() {
            members.push(None);
        }
        ordered(&mut members.into_iter())
    }

    /// Returns how many symbols at the start of a string derive ε.
    pub fn erasable(&self, symbols: &[Symbol]) -> usize {
        symbols.iter().take_while(|&&symbol| self.rounds.holds(self.grammar.symbol_index(symbol), None)).count()
    }

    /// Shows why a member is in FIRST of a string, by a leftmost derivation of ε or of a string that begins with it.
    ///
    /// The member must be in that set. Otherwise the tree shows nothing.
    ///
    /// # Errors
    ///
    /// Returns [`Limit::Derivation`] when the tree is too large.
    pub fn why(&self, symbols: &[Symbol], member: Member) -> Result<Tree, Limit> {
        let rules = self.rules_towards(symbols, member)?;
        let mut tree = Tree::new(symbols);
        tree.expand_leftmost(&self.grammar, 0..symbols.len(), &rules)?;
        Ok(tree)
    }

    /// Returns the rules of that derivation. Each fact rests on facts of earlier rounds, so this ends.
    pub(super) fn rules_towards(&self, symbols: &[Symbol], member: Member) -> Result<Vec<usize>, Limit> {
        // A goal is a row and the member to derive from it. The symbols before the one that gives the letter give ε.
        let mut goals = Vec::new();
        for &symbol in symbols {
            let row = self.grammar.symbol_index(symbol);
            if member.is_some() && self.rounds.holds(row, member) {
                goals.push((row, member));
                break;
            }
            goals.push((row, None));
        }
        goals.reverse();

        let mut rules = Vec::new();
        while let Some((row, member)) = goals.pop() {
            if let Some((head, tail)) = self.parts(row) {
                if self.rounds.fact(row, member).is_some_and(|fact| fact.cause == FROM_HEAD) {
                    goals.push((head, member));
                } else {
                    goals.push((tail, member));
                    goals.push((head, None));
                }
            } else if let Some(rule) = self.rule_for(row, member) {
                rules.push(rule);
                Limit::Derivation.check(rules.len())?;
                goals.push((self.suffix(rule, 0), member));
            }
        }
        Ok(rules)
    }
}
