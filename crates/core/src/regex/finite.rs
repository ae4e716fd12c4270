//! Words and finite languages: how one word lies in another, and the words of an expression without a star.
//!
//! The words of an expression are listed from the leaves up. Each list is kept in shortlex order, which is by length
//! and then by alphabet, and without repeats. A product has as many words as its factors' counts multiplied, so its
//! size is checked before it is written.

use std::cmp::Ordering;

use super::{Expression, Kind, Node};
use crate::{Alphabet, LetterId, Limit};

/// Each list counts as so many symbols more than it holds, so that a great many small ones reach a limit too.
const SYMBOLS_PER_LIST: usize = 20;
const WORK_PER_SYMBOL: usize = 4;

type Word = Vec<LetterId>;

/// A relation is a way in which one word can lie in another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    /// The long word begins with the short one.
    Prefix,
    /// The long word ends with the short one.
    Suffix,
    /// The long word holds the short one in one piece.
    Factor,
    /// The long word holds the letters of the short one in order, perhaps with others between them.
    Subword,
}

impl Relation {
    /// Returns the positions of `long` that match the letters of `short`, in order.
    ///
    /// The relation holds when all the letters are matched. Otherwise the positions are those of the best attempt.
    ///
    /// ```
    /// use sagittal_core::regex::Relation;
    ///
    /// assert_eq!(Relation::Subword.matching(b"faq", b"informatique"), [2, 6, 9]);
    /// assert_eq!(Relation::Factor.matching(b"fort", b"informatique"), [2, 3, 4]);
    /// ```
    pub fn matching<T: PartialEq>(self, short: &[T], long: &[T]) -> Vec<usize> {
        let matched_from = |start: usize| short.iter().zip(&long[start..]).take_while(|(a, b)| a == b).count();
        match self {
            Relation::Prefix => (0..matched_from(0)).collect(),
            Relation::Suffix => {
                let matched = short.iter().rev().zip(long.iter().rev()).take_while(|(a, b)| a == b).count();
                (long.len() - matched..long.len()).collect()
            }
            Relation::Factor => {
                let mut best = 0..0;
                for start in 0..long.len() {
                    let matched = matched_from(start);
                    if matched > best.len() {
                        best = start..start + matched;
                    }
                }
                best.collect()
            }
            Relation::Subword => {
                let mut positions = 0..long.len();
                short.iter().map_while(|letter| positions.find(|&at| long[at] == *letter)).collect()
            }
        }
    }
}

/// Returns the distinct factors of a word, shortest first and then in dictionary order, up to `most` of them.
pub fn factors(word: &[LetterId], most: usize) -> Vec<Word> {
    let mut factors = vec![Word::new()];
    for length in 1..=word.len() {
        if factors.len() >= most {
            break;
        }
        factors.extend(into_set(word.windows(length).map(<[_]>::to_vec).collect()));
    }
    factors.truncate(most);
    factors
}

/// Returns the words of each sub-expression, by [`Node::rank`], shortest first and then in dictionary order.
///
/// Returns `None` when the expression is not [finite in form](Expression::is_finite_in_form).
///
/// # Errors
///
/// Returns [`Limit::ExpressionLength`] when a list is too long, and [`Limit::Memory`] or [`Limit::Work`] when all of
/// them together are.
pub fn languages(expression: &Expression) -> Result<Option<Vec<Vec<Word>>>, Limit> {
    if !expression.is_finite_in_form() {
        return Ok(None);
    }
    let nodes: Vec<_> = expression.root().descendants().collect();
    let mut languages = vec![Vec::new(); nodes.len()];
    let mut lister = Lister { alphabet: expression.alphabet(), symbols_written: 0 };
    // Preorder backwards meets every operand before its node.
    for node in nodes.into_iter().rev() {
        languages[node.rank()] = lister.words(node, &languages)?;
    }
    Ok(Some(languages))
}

struct Lister<'a> {
    alphabet: &'a Alphabet,
    symbols_written: usize,
}

impl Lister<'_> {
    /// Returns the words of a node, from those of its operands.
    fn words(&mut self, node: &Node, languages: &[Vec<Word>]) -> Result<Vec<Word>, Limit> {
        let operands: Vec<&[Word]> = node.operands().iter().map(|operand| &languages[operand.rank()][..]).collect();
        let words = match &node.kind {
            Kind::Empty => Vec::new(),
            Kind::Epsilon => vec![Word::new()],
            Kind::Letter(name) => self.one_letter_words(std::slice::from_ref(name)),
            Kind::Class(names) => self.one_letter_words(names),
            Kind::AnyLetter => self.one_letter_words(self.alphabet.names()),
            Kind::Union(_) => operands.concat(),
            Kind::Optional(_) => [operands[0], &[Word::new()]].concat(),
            Kind::Intersection(_) => intersection(&operands),
            Kind::Product(_) => {
                let mut words = vec![Word::new()];
                for factor in operands {
                    words = self.product(&words, factor)?;
                }
                words
            }
            &Kind::Power(_, least, most) => self.powers(operands[0], least, most)?,
            Kind::Star(_) | Kind::Plus(_) | Kind::Complement(_) => unreachable!("the expression is finite in form"),
        };
        self.count(size(&words))?;
        Ok(into_set(words))
    }

    fn one_letter_words(&self, names: &[String]) -> Vec<Word> {
        names.iter().map(|name| vec![self.alphabet.id_of(name)]).collect()
    }

    /// Returns the words of all the powers of a language, from the exponent `least` to `most`.
    fn powers(&mut self, base: &[Word], least: usize, most: usize) -> Result<Vec<Word>, Limit> {
        let mut power = vec![Word::new()];
        let mut words = Vec::new();
        for exponent in 0..=most {
            if exponent > 0 {
                power = self.product(&power, base)?;
            }
            if exponent >= least {
                words.extend_from_slice(&power);
            }
        }
        Ok(words)
    }

    fn product(&mut self, left: &[Word], right: &[Word]) -> Result<Vec<Word>, Limit> {
        // Each word is copied once for each word on the other side. Half of that is charged, before any is written.
        let from_left = size(left).saturating_mul(right.len());
        let from_right = size(right).saturating_mul(left.len());
        self.count(from_left.saturating_add(from_right) / 2)?;
        let mut words = Vec::new();
        for u in left {
            for v in right {
                words.push([&u[..], v].concat());
            }
        }
        Ok(into_set(words))
    }

    /// Counts a list of so many symbols against the limits.
    fn count(&mut self, symbols: usize) -> Result<(), Limit> {
        self.symbols_written = self.symbols_written.saturating_add(symbols + SYMBOLS_PER_LIST);
        Limit::ExpressionLength.check(symbols)?;
        Limit::check_effort(self.symbols_written, self.symbols_written.saturating_mul(WORK_PER_SYMBOL))
    }
}

/// Returns the words of the first language that all the others have too, and none if there is no language.
fn intersection(languages: &[&[Word]]) -> Vec<Word> {
    let Some((first, others)) = languages.split_first() else { return Vec::new() };
    let has = |language: &[Word], word: &Word| language.binary_search_by(|member| shortlex(member, word)).is_ok();
    first.iter().filter(|word| others.iter().all(|language| has(language, word))).cloned().collect()
}

/// Returns how many symbols it takes to write the words, with a separator after each.
fn size(words: &[Word]) -> usize {
    words.iter().map(|word| word.len() + 1).sum()
}

fn shortlex(a: &Word, b: &Word) -> Ordering {
    (a.len(), a).cmp(&(b.len(), b))
}

/// Puts words in shortlex order, without repeats.
fn into_set(mut words: Vec<Word>) -> Vec<Word> {
    words.sort_unstable_by(shortlex);
    words.dedup();
    words
}
