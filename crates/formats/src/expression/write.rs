//! Writes expressions out, from a syntax tree or from a pool of terms, with only the brackets that they need.

use std::cell::Cell;

use sagittal_core::Alphabet;
use sagittal_core::regex::{Expression, Kind, Node, Pool, Term, TermId};
use sagittal_scene::Text;

use super::formula::{Binding, Formula};
use super::lexer::{SUPERSCRIPTS, is_special};
use super::notation::Notation;
use crate::lines::{is_long, letter_range, quoted, spelt};

/// The purpose of a written expression decides its signs and its brackets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Purpose {
    /// It is shown in a lesson, in the user's own notation.
    Worksheet,
    /// It shows how a text was read: every product has its dots, and inside a union its brackets.
    Structure,
    /// It is to be read back as the same expression.
    Source,
    /// It is for programs: it has `|`, and no class, Σ or power.
    Strict,
}

/// Returns the expression as typed input, with its alphabet when the letters do not tell it.
pub fn write(expression: &Expression, notation: Notation) -> String {
    let alphabet = expression.alphabet();
    let body = Writer::new(alphabet, notation, Purpose::Source).node(expression.root()).text;
    let uses_every_letter = Expression::new(expression.root().clone(), &[]).alphabet() == alphabet;
    if uses_every_letter {
        return format!("{body}\n");
    }
    let letters: Vec<_> = alphabet.names().iter().map(|letter| spelt(letter)).collect();
    format!("alphabet: {}\n{body}\n", letters.join(" "))
}

/// Returns sorted letters with each run of four or more as a range such as `a–z`.
pub fn compact_letters(letters: &[&str], dash: char) -> Vec<String> {
    let mut compacted = Vec::new();
    for run in letters.chunk_by(|letter, next| are_consecutive(letter, next)) {
        if let [first, _, _, .., last] = run {
            compacted.push(format!("{first}{dash}{last}"));
        } else {
            compacted.extend(run.iter().map(|&letter| letter.to_owned()));
        }
    }
    compacted
}

/// Tells whether two letters are neighbours in a range, as `c` and `d` are.
fn are_consecutive(letter: &str, next: &str) -> bool {
    let &[letter] = letter.as_bytes() else { return false };
    let &[next] = next.as_bytes() else { return false };
    letter + 1 == next && letter_range(char::from(letter), char::from(next)).is_some()
}

/// A writer turns expressions over one alphabet into formulas.
pub struct Writer<'a> {
    alphabet: &'a Alphabet,
    notation: Notation,
    purpose: Purpose,
    /// So many more leaves are written before `…` takes the place of the rest.
    room: Cell<usize>,
    has_long_letters: bool,
}

impl<'a> Writer<'a> {
    /// Returns a writer. Only a worksheet follows the whole notation; elsewhere `1` and `0` would be ambiguous.
    pub fn new(alphabet: &'a Alphabet, notation: Notation, purpose: Purpose) -> Writer<'a> {
        let notation = match purpose {
            Purpose::Worksheet => notation,
            Purpose::Structure | Purpose::Source => Notation { union: notation.union, ..Notation::default() },
            Purpose::Strict => Notation { union: "|", ..Notation::default() },
        };
        let has_long_letters = alphabet.names().iter().any(|letter| is_long(letter));
        Writer { alphabet, notation, purpose, room: Cell::new(usize::MAX), has_long_letters }
    }

    /// Cuts what is written short after so many letters, so that the cost is that of what is shown.
    pub fn up_to(self, letters: usize) -> Writer<'a> {
        self.room.set(letters);
        self
    }

    /// Returns the signs that this writer uses.
    pub fn notation(&self) -> Notation {
        self.notation
    }

    /// Writes a syntax tree.
    pub fn node(&self, node: &Node) -> Formula {
        self.node_marking(node, &|_| false)
    }

    /// Writes `node`, and lights some of its descendants.
    pub fn node_marking(&self, node: &Node, is_marked: &dyn Fn(&Node) -> bool) -> Formula {
        self.node_styling(node, &|node, formula| formula.lit_if(is_marked(node)))
    }

    /// Writes `node`, and lets `style` change what is written for it and for each of its descendants.
    pub fn node_styling(&self, node: &Node, style: &dyn Fn(&Node, Formula) -> Formula) -> Formula {
        let write = |operand: &Node| self.node_styling(operand, style);
        let formula = match &node.kind {
            Kind::Empty => self.leaf(self.notation.empty),
            Kind::Epsilon => self.leaf(self.notation.epsilon),
            Kind::Letter(letter) => self.letter(letter),
            Kind::AnyLetter => self.any_letter(),
            Kind::Class(letters) => self.class(letters.iter().map(String::as_str).collect()),
            Kind::Product(factors) => self.product(self.each(factors, write)),
            Kind::Union(members) => self.union(self.each(members, write)),
            Kind::Intersection(members) => self.intersection(self.each(members, write)),
            Kind::Complement(operand) => write(operand).prefixed(if self.is_strict() { "~" } else { "¬" }),
            Kind::Star(operand) => write(operand).postfixed("*"),
            Kind::Plus(operand) => write(operand).postfixed("⁺"),
            Kind::Optional(operand) => write(operand).postfixed("?"),
            Kind::Power(_, _, 0) if self.is_strict() => self.leaf("ε"),
            Kind::Power(operand, least, most) => self.power(write(operand), *least, *most),
            _ => self.leaf(self.notation.empty),
        };
        style(node, formula)
    }

    /// Writes a term of a pool.
    pub fn term(&self, pool: &Pool, id: TermId) -> Formula {
        let write = |operand: TermId| self.term(pool, operand);
        match pool.term(id) {
            Term::Empty => self.leaf(self.notation.empty),
            Term::Epsilon => self.leaf(self.notation.epsilon),
            Term::Letter(letter) => self.letter(self.alphabet.name(*letter)),
            Term::AnyLetter => self.any_letter(),
            Term::Class(letters) => self.class(letters.iter().map(|&letter| self.alphabet.name(letter)).collect()),
            Term::Product(..) => self.product(self.each(pool.factors(id), write)),
            Term::Union(members) => self.union(self.each(members.iter().copied(), write)),
            Term::Intersection(members) => self.intersection(self.each(members.iter().copied(), write)),
            Term::Complement(Pool::EMPTY) => self.any_letter().postfixed("*"),
            Term::Complement(operand) => write(*operand).prefixed("¬"),
            Term::Star(operand) => write(*operand).postfixed("*"),
            Term::Plus(operand) => write(*operand).postfixed("⁺"),
            Term::Optional(operand) => write(*operand).postfixed("?"),
            _ => self.leaf(self.notation.empty),
        }
    }

    /// Writes a letter, with the backslash or the quotes that it needs for this purpose.
    pub fn letter(&self, letter: &str) -> Formula {
        if is_long(letter) {
            if self.purpose != Purpose::Worksheet {
                return self.leaf(&quoted(letter));
            }
        } else if letter.starts_with(|character| self.needs_escape(character)) {
            return self.styled_leaf(Text::math("\\") + Text::letter(letter));
        }
        self.styled_leaf(Text::letter(letter))
    }

    /// Writes each item while there is room, and then `…` for all the others.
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

    /// Joins factors into a product.
    pub fn product(&self, factors: Vec<Formula>) -> Formula {
        let separator = match self.purpose {
            Purpose::Structure => "·",
            // A worksheet puts no quotes round long letters, so only a dot shows where they end.
            Purpose::Worksheet if self.has_long_letters => "·",
            Purpose::Worksheet | Purpose::Source | Purpose::Strict => "",
        };
        Formula::chain(factors, separator, Binding::Product)
    }

    /// Joins members into a union.
    pub fn union(&self, members: Vec<Formula>) -> Formula {
        self.infix(members, self.notation.union, Binding::Union)
    }

    fn intersection(&self, members: Vec<Formula>) -> Formula {
        let sign = if self.is_strict() { "&" } else { "∩" };
        self.infix(members, sign, Binding::Intersection)
    }

    fn infix(&self, members: Vec<Formula>, sign: &str, binding: Binding) -> Formula {
        if self.purpose != Purpose::Structure || members.len() == 1 {
            return Formula::chain(members, sign, binding);
        }
        let bracketed = members.into_iter().map(|member| Formula::atom(member.within(Binding::Prefix)));
        Formula::chain(bracketed, &format!(" {sign} "), binding)
    }

    fn power(&self, operand: Formula, least: usize, most: usize) -> Formula {
        if self.is_strict() {
            let copy = |index| if index < least { operand.clone() } else { operand.clone().postfixed("?") };
            return self.product((0..most).map(copy).collect());
        }
        let exponent = if least == most { superscript(most) } else { format!("{{{least},{most}}}") };
        Formula::atom(operand.within(Binding::Atom)).postfixed(&exponent)
    }

    fn any_letter(&self) -> Formula {
        if self.is_strict() {
            return self.class(self.alphabet.names().iter().map(String::as_str).collect());
        }
        self.leaf("Σ")
    }

    /// Writes a class in square brackets if its letters are plain enough, or else as a union.
    fn class(&self, letters: Vec<&str>) -> Formula {
        let is_plain = |letter: &&str| matches!(letter.as_bytes(), [byte] if byte.is_ascii_alphanumeric());
        if self.is_strict() || !letters.iter().all(is_plain) {
            return self.union(self.each(letters, |letter| self.letter(letter)));
        }
        self.leaf(&format!("[{}]", compact_letters(&letters, '-').concat()))
    }

    fn needs_escape(&self, letter: char) -> bool {
        let has_digit = |name: &&String| name.contains(|c: char| c.is_ascii_digit());
        match (self.purpose, letter) {
            // Where it is the only digit, `1+a` would read back as `ε+a`.
            (Purpose::Source, '1') => {
                self.notation.union == "+" && self.alphabet.names().iter().filter(has_digit).count() == 1
            }
            // These mislead only a program that reads the text back.
            (Purpose::Worksheet | Purpose::Structure, ',' | '#' | ':' | '>' | '=' | '_' | '$' | '`') => false,
            _ => is_special(letter),
        }
    }

    fn leaf(&self, text: &str) -> Formula {
        self.styled_leaf(Text::math(text))
    }

    fn styled_leaf(&self, text: Text) -> Formula {
        self.room.set(self.room.get().saturating_sub(1));
        Formula::atom(text)
    }

    fn is_strict(&self) -> bool {
        self.purpose == Purpose::Strict
    }
}

fn superscript(number: usize) -> String {
    number.to_string().bytes().map(|digit| SUPERSCRIPTS[usize::from(digit - b'0')]).collect()
}
