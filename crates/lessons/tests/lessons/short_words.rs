//! Reads a formula of a worksheet by brute force, as the set of its short words over {a, b}.

use std::collections::BTreeMap;

/// Languages are cut after words of this length. A derivative is exact up to one letter less.
const LONGEST_WORD: u32 = 6;

/// A language has a bit for each word. A word's number is a 1 followed by its letters in binary, with 0 for a.
type Language = u128;

fn number_of(word: &str) -> u32 {
    word.chars().fold(1, |number, letter| 2 * number + u32::from(letter == 'b'))
}

fn language(words: &[&str]) -> Language {
    words.iter().fold(0, |language, word| language | 1 << number_of(word))
}

/// Returns the words of a language that have a length, with a bit for each, from aa…a on.
fn words_of_length(language: Language, length: u32) -> Language {
    let count = 1 << length;
    (language >> count) & ((1 << count) - 1)
}

fn product(left: Language, right: Language) -> Language {
    let mut words = 0;
    for start in (1..Language::BITS).filter(|start| left >> start & 1 == 1) {
        for length in 0..=LONGEST_WORD - start.ilog2() {
            words |= words_of_length(right, length) << (start << length);
        }
    }
    words
}

fn star(operand: Language) -> Language {
    (0..LONGEST_WORD).fold(language(&[""]), |words, _| words | product(words, operand))
}

fn derivative(operand: Language, letter: &str) -> Language {
    let mut words = 0;
    for length in 0..LONGEST_WORD {
        let endings = operand >> (number_of(letter) << length) & ((1 << (1 << length)) - 1);
        words |= endings << (1 << length);
    }
    words
}

/// Drops the longest words, which a derivative lacks.
pub(crate) fn exact_part(words: Language) -> Language {
    words & ((1 << (1 << LONGEST_WORD)) - 1)
}

/// This reader shares no code with the product.
struct Reader<'a> {
    rest: &'a str,
    names: &'a BTreeMap<String, Language>,
}

pub(crate) fn read(formula: &str, names: &BTreeMap<String, Language>) -> Language {
    let formula = formula.replace([' ', '·'], "");
    let mut reader = Reader { rest: &formula, names };
    let words = reader.union();
    assert_eq!(reader.rest, "", "{formula}");
    words
}

impl Reader<'_> {
    fn takes(&mut self, sign: &str) -> bool {
        self.rest.strip_prefix(sign).map(|rest| self.rest = rest).is_some()
    }

    fn union(&mut self) -> Language {
        let first = self.intersection();
        if self.takes("+") { first | self.union() } else { first }
    }

    fn intersection(&mut self) -> Language {
        let first = self.product();
        if self.takes("∩") { first & self.intersection() } else { first }
    }

    fn product(&mut self) -> Language {
        let first = self.factor();
        if self.rest.is_empty() || self.rest.starts_with(['+', '∩', ')']) {
            first
        } else {
            product(first, self.product())
        }
    }

    fn factor(&mut self) -> Language {
        if self.takes("¬") {
            return star(language(&["a", "b"])) & !self.factor();
        }
        for letter in ["a", "b"] {
            if self.takes(&format!("{letter}⁻¹")) {
                return derivative(self.atom(), letter);
            }
        }
        let mut words = self.atom();
        loop {
            words = if self.takes("*") {
                star(words)
            } else if self.takes("⁺") {
                product(words, star(words))
            } else if self.takes("?") {
                words | language(&[""])
            } else if self.takes("^2") {
                product(words, words)
            } else {
                return words;
            };
        }
    }

    fn atom(&mut self) -> Language {
        if self.takes("(") {
            let words = self.union();
            assert!(self.takes(")"));
            return words;
        }
        let leaves: [(&[&str], &[&str]); 5] = [
            (&["a", "[a]"], &["a"]),
            (&["b", "[b]"], &["b"]),
            (&["Σ", "[ab]"], &["a", "b"]),
            (&["ε", "1"], &[""]),
            (&["∅", "0"], &[]),
        ];
        for (spellings, words) in leaves {
            if spellings.iter().any(|spelling| self.takes(spelling)) {
                return language(words);
            }
        }
        assert!(self.takes("e"), "{}", self.rest);
        let after = self.rest.trim_start_matches(|digit| ('₀'..='₉').contains(&digit));
        let name = format!("e{}", &self.rest[..self.rest.len() - after.len()]);
        self.rest = after;
        *self.names.get(&name).unwrap_or_else(|| panic!("{name} is not on the board"))
    }
}

#[test]
fn the_reader_finds_the_words_that_one_finds_by_hand() {
    let read = |formula| read(formula, &BTreeMap::new());
    assert_eq!(read("(a + ε)(ba + b)"), language(&["aba", "ab", "ba", "b"]));
    assert_eq!(read("(ab)* ∩ ¬ε"), language(&["ab", "abab", "ababab"]));
    assert_eq!(read("(b⁻¹(ab + bab + b)) a"), language(&["aba", "a"]));
}
