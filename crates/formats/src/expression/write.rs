use std::cell::Cell;

use sagittal_core::Alphabet;
use sagittal_core::regex::{Expression, Kind, Node, Pool, Term, TermId};
use sagittal_scene::Text;

use super::formula::{Binding, Formula};
use super::lexer::{SUPERSCRIPTS, is_special};
use crate::lines::{letter_range, quoted};

/// The signs that the user writes with, which results follow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Notation {
    pub union: &'static str,
    pub epsilon: &'static str,
    pub empty: &'static str,
}

impl Default for Notation {
    fn default() -> Notation {
        Notation { union: "+", epsilon: "ε", empty: "∅" }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Purpose {
    Worksheet,
    /// To show how a text was read: every product has its dots, and inside a union its brackets.
    Structure,
    /// To be read back as the same expression.
    Source,
    /// For programs: `|`, and no class, Σ or power.
    Strict,
}

/// The expression as typed input, with its alphabet when the letters do not tell it.
pub fn write(expression: &Expression, notation: Notation) -> String {
    let alphabet = expression.alphabet();
    let body = Writer::new(alphabet, notation, Purpose::Source).node(expression.root()).text;
    if Expression::new(expression.root().clone(), &[]).alphabet() == alphabet {
        return format!("{body}\n");
    }
    let letters: Vec<_> = alphabet.names().iter().map(|letter| crate::lines::spelt(letter)).collect();
    format!("alphabet: {}\n{body}\n", letters.join(" "))
}

/// Sorted letters, with each run of four or more as a range such as `a–z`.
pub fn compact_letters(letters: &[&str], dash: char) -> Vec<String> {
    let single = |letter: &str| letter.chars().next().filter(|_| letter.len() == 1);
    let follows = |a: &&str, b: &&str| {
        single(a).zip(single(b)).and_then(|(a, b)| letter_range(a, b)).is_some_and(|run| run.count() == 2)
    };
    let written = |run: &[&str]| match run {
        [first, _, _, .., last] => vec![format!("{first}{dash}{last}")],
        _ => run.iter().map(|&letter| letter.to_owned()).collect(),
    };
    letters.chunk_by(follows).flat_map(written).collect()
}

/// Writes expressions out.
pub struct Writer<'a> {
    alphabet: &'a Alphabet,
    notation: Notation,
    purpose: Purpose,
    /// How many more leaves to write before `…`.
    room: Cell<usize>,
    has_long_letters: bool,
}

impl<'a> Writer<'a> {
    pub fn new(alphabet: &'a Alphabet, mut notation: Notation, purpose: Purpose) -> Writer<'a> {
        if purpose != Purpose::Worksheet {
            notation = Notation {
                union: if purpose == Purpose::Strict { "|" } else { notation.union },
                ..Notation::default()
            };
        }
        let has_long_letters = alphabet.names().iter().any(|letter| letter.chars().nth(1).is_some());
        Writer { alphabet, notation, purpose, room: Cell::new(usize::MAX), has_long_letters }
    }

    /// Cuts what is written short after so many letters, so that the cost is that of what is shown.
    pub fn up_to(self, letters: usize) -> Writer<'a> {
        self.room.set(letters);
        self
    }

    pub fn notation(&self) -> Notation {
        self.notation
    }

    pub fn node(&self, node: &Node) -> Formula {
        self.node_marking(node, &|_| false)
    }

    /// Writes `node`, and lights some of its descendants.
    pub fn node_marking(&self, node: &Node, is_marked: &dyn Fn(&Node) -> bool) -> Formula {
        let write = |operand: &Node| self.node_marking(operand, is_marked);
        let strict = self.purpose == Purpose::Strict;
        let formula = match &node.kind {
            Kind::Epsilon => self.leaf(self.notation.epsilon),
            Kind::Letter(letter) => self.letter(letter),
            Kind::AnyLetter => self.any_letter(),
            Kind::Class(letters) => self.class(letters.iter().map(String::as_str).collect()),
            Kind::Product(factors) => self.product(self.each(factors, write)),
            Kind::Union(members) => self.union(self.each(members, write)),
            Kind::Intersection(members) => self.intersection(self.each(members, write)),
            Kind::Complement(operand) => write(operand).prefixed(if strict { "~" } else { "¬" }),
            Kind::Star(operand) => write(operand).postfixed("*"),
            Kind::Plus(operand) => write(operand).postfixed("⁺"),
            Kind::Optional(operand) => write(operand).postfixed("?"),
            Kind::Power(_, _, 0) if strict => self.leaf("ε"),
            &Kind::Power(ref operand, least, most) => self.power(write(operand), least, most),
            _ => self.leaf(self.notation.empty),
        };
        formula.lit_if(is_marked(node))
    }

    pub fn term(&self, pool: &Pool, id: TermId) -> Formula {
        let write = |operand: TermId| self.term(pool, operand);
        match pool.term(id) {
            Term::Epsilon => self.leaf(self.notation.epsilon),
            &Term::Letter(letter) => self.letter(self.alphabet.name(letter)),
            Term::AnyLetter => self.any_letter(),
            Term::Class(letters) => self.class(letters.iter().map(|&letter| self.alphabet.name(letter)).collect()),
            Term::Product(..) => self.product(self.each(pool.factors(id), write)),
            Term::Union(members) => self.union(self.each(members.iter().copied(), write)),
            Term::Intersection(members) => self.intersection(self.each(members.iter().copied(), write)),
            Term::Complement(Pool::EMPTY) => self.any_letter().postfixed("*"),
            &Term::Complement(operand) => write(operand).prefixed("¬"),
            &Term::Star(operand) => write(operand).postfixed("*"),
            &Term::Plus(operand) => write(operand).postfixed("⁺"),
            &Term::Optional(operand) => write(operand).postfixed("?"),
            _ => self.leaf(self.notation.empty),
        }
    }

    pub fn letter(&self, letter: &str) -> Formula {
        let mut characters = letter.chars();
        match (characters.next(), characters.next()) {
            (Some(single), None) if self.needs_escape(single) => self.leaf(&format!("\\{single}")),
            (Some(_), Some(_)) if self.purpose != Purpose::Worksheet => self.leaf(&quoted(letter)),
            _ => self.leaf(letter),
        }
    }

    /// Writes each item while there is room.
    pub fn each<T>(&self, items: impl IntoIterator<Item = T>, write: impl Fn(T) -> Formula) -> Vec<Formula> {
        let mut parts = Vec::new();
        for item in items {
            if self.room.get() == 0 {
                parts.push(Formula::atom(Text::math("…")));
                break;
            }
            parts.push(write(item));
        }
        parts
    }

    pub fn product(&self, factors: Vec<Formula>) -> Formula {
        let dotted =
            self.purpose == Purpose::Structure || (self.has_long_letters && self.purpose == Purpose::Worksheet);
        Formula::chain(factors, if dotted { "·" } else { "" }, Binding::Product)
    }

    pub fn union(&self, members: Vec<Formula>) -> Formula {
        self.infix(members, self.notation.union, Binding::Union)
    }

    fn intersection(&self, members: Vec<Formula>) -> Formula {
        self.infix(members, if self.purpose == Purpose::Strict { "&" } else { "∩" }, Binding::Intersection)
    }

    fn infix(&self, members: Vec<Formula>, sign: &str, binding: Binding) -> Formula {
        if self.purpose != Purpose::Structure || members.len() == 1 {
            return Formula::chain(members, sign, binding);
        }
        let bracketed = members.into_iter().map(|member| Formula::atom(member.within(Binding::Prefix)));
        Formula::chain(bracketed, &format!(" {sign} "), binding)
    }

    fn power(&self, operand: Formula, least: usize, most: usize) -> Formula {
        if self.purpose == Purpose::Strict {
            let copy = |index| if index < least { operand.clone() } else { operand.clone().postfixed("?") };
            return self.product((0..most).map(copy).collect());
        }
        let raised = most.to_string().bytes().map(|digit| SUPERSCRIPTS[usize::from(digit - b'0')]).collect();
        let exponent = if least == most { raised } else { format!("{{{least},{most}}}") };
        Formula::atom(operand.within(Binding::Atom)).postfixed(&exponent)
    }

    fn any_letter(&self) -> Formula {
        match self.purpose {
            Purpose::Strict => self.class(self.alphabet.names().iter().map(String::as_str).collect()),
            _ => self.leaf("Σ"),
        }
    }

    fn class(&self, letters: Vec<&str>) -> Formula {
        let is_plain = |letter: &&str| letter.len() == 1 && letter.bytes().all(|byte| byte.is_ascii_alphanumeric());
        if self.purpose == Purpose::Strict || !letters.iter().all(is_plain) {
            return self.union(self.each(letters, |letter| self.letter(letter)));
        }
        self.leaf(&format!("[{}]", compact_letters(&letters, '-').concat()))
    }

    fn needs_escape(&self, letter: char) -> bool {
        let is_digit = |name: &&String| name.contains(|c: char| c.is_ascii_digit());
        match (self.purpose, letter) {
            // Where it is the only digit, `1+a` would read back as `ε+a`.
            (Purpose::Source, '1') => {
                self.notation.union == "+" && self.alphabet.names().iter().filter(is_digit).count() == 1
            }
            (Purpose::Worksheet | Purpose::Structure, ',' | '#' | ':' | '>' | '=' | '_' | '$' | '`') => false,
            _ => is_special(letter),
        }
    }

    fn leaf(&self, text: &str) -> Formula {
        self.room.set(self.room.get().saturating_sub(1));
        Formula::atom(Text::math(text))
    }
}
