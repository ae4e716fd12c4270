//! Words and finite languages.

use super::{Expression, Kind, Node};
use crate::{Alphabet, LetterId, Limit};

type Word = Vec<LetterId>;

/// The ways in which one word can lie in another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Prefix,
    Suffix,
    Factor,
    Subword,
}

impl Relation {
    /// The positions of `long` that match the letters of `short`, in order. The relation holds when all are matched.
    /// Otherwise they are those of the best attempt.
    pub fn matching<T: PartialEq>(self, short: &[T], long: &[T]) -> Vec<usize> {
        let common = |from: usize| short.iter().zip(&long[from..]).take_while(|(a, b)| a == b).count();
        match self {
            Relation::Prefix => (0..common(0)).collect(),
            Relation::Suffix => {
                (long.len() - short.iter().rev().zip(long.iter().rev()).take_while(|(a, b)| a == b).count()..long.len())
                    .collect()
            }
            Relation::Factor => (0..long.len())
                .rev()
                .max_by_key(|&from| common(from))
                .map_or(0..0, |from| from..from + common(from))
                .collect(),
            Relation::Subword => {
                let mut positions = 0..long.len();
                short.iter().map_while(|letter| positions.find(|&at| long[at] == *letter)).collect()
            }
        }
    }
}

/// The distinct factors of a word, shortest first and then in dictionary order, up to `most` of them.
pub fn factors(word: &[LetterId], most: usize) -> Vec<Word> {
    let of_length = |length| sorted(word.windows(length).map(<[_]>::to_vec).collect());
    [Vec::new()].into_iter().chain((1..=word.len()).flat_map(of_length)).take(most).collect()
}

/// The words of each sub-expression, by [`Node::rank`], shortest first. `None` when it is not finite in form.
pub fn languages(expression: &Expression) -> Result<Option<Vec<Vec<Word>>>, Limit> {
    if !expression.is_finite_in_form() {
        return Ok(None);
    }
    let nodes: Vec<_> = expression.root().descendants().collect();
    let (mut sets, mut lister) =
        (vec![Vec::new(); nodes.len()], Lister { alphabet: expression.alphabet(), written: 0 });
    for node in nodes.into_iter().rev() {
        sets[node.rank()] = lister.words(node, &sets)?;
    }
    Ok(Some(sets))
}

struct Lister<'a> {
    alphabet: &'a Alphabet,
    written: usize,
}

impl Lister<'_> {
    fn words(&mut self, node: &Node, sets: &[Vec<Word>]) -> Result<Vec<Word>, Limit> {
        let mut operands = node.operands().iter().map(|operand| &sets[operand.rank()]);
        let letters = |names: &[String]| {
            names.iter().filter_map(|name| self.alphabet.find(name)).map(|letter| vec![letter]).collect()
        };
        let words = match &node.kind {
            Kind::Epsilon => vec![Vec::new()],
            Kind::Letter(letter) => letters(std::slice::from_ref(letter)),
            Kind::Class(names) => letters(names),
            Kind::AnyLetter => letters(self.alphabet.names()),
            Kind::Optional(_) => operands.flatten().cloned().chain([Vec::new()]).collect(),
            Kind::Product(_) => operands.try_fold(vec![Vec::new()], |words, factor| self.product(&words, factor))?,
            Kind::Intersection(_) => {
                let first = operands.next().cloned().unwrap_or_default();
                let holds = |set: &Vec<Word>, word: &Word| set.binary_search_by(|other| shortlex(other, word)).is_ok();
                first.into_iter().filter(|word| operands.clone().all(|set| holds(set, word))).collect()
            }
            &Kind::Power(ref operand, least, most) => {
                let (mut power, mut words) = (vec![Vec::new()], Vec::new());
                for exponent in 0..=most {
                    power = if exponent == 0 { power } else { self.product(&power, &sets[operand.rank()])? };
                    words.extend(power.iter().filter(|_| exponent >= least).cloned());
                }
                words
            }
            _ => operands.flatten().cloned().collect(),
        };
        self.count(size(&words)).map(|()| sorted(words))
    }

    fn product(&mut self, left: &[Word], right: &[Word]) -> Result<Vec<Word>, Limit> {
        self.count(size(left).saturating_mul(right.len()).saturating_add(size(right).saturating_mul(left.len())) / 2)?;
        Ok(sorted(left.iter().flat_map(|u| right.iter().map(move |v| [&u[..], v].concat())).collect()))
    }

    fn count(&mut self, symbols: usize) -> Result<(), Limit> {
        self.written = self.written.saturating_add(symbols + 20);
        Limit::ExpressionLength.check(symbols)?;
        Limit::check_effort(self.written, self.written.saturating_mul(4))
    }
}

fn size(words: &[Word]) -> usize {
    words.iter().map(|word| word.len() + 1).sum()
}

fn shortlex(a: &Word, b: &Word) -> std::cmp::Ordering {
    (a.len(), a).cmp(&(b.len(), b))
}

fn sorted(mut words: Vec<Word>) -> Vec<Word> {
    words.sort_unstable_by(shortlex);
    words.dedup();
    words
}
