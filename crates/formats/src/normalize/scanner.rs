//! The pass over a text that keeps or replaces each thing in turn.

use super::normalized::Normalized;
use super::{latex, unicode};

const LINE_ENDS: [char; 2] = ['\n', '\r'];
/// A name in curly quotes has at most so many characters. The bound keeps a line of open quotes quick to read.
const LONGEST_QUOTATION: usize = 200;

/// The dialect says how much of a text may be taken for LaTeX.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Dialect {
    /// `$` and `\{` are letters, unless something else shows LaTeX. `a_1` is one letter.
    Expression,
    /// Equations are like expressions, except that `X_1` is `X1` and that `#` begins a comment.
    Equations,
    /// The text holds states and letters, in an automaton or a cell. `q_1` is `q1`, but `state_1` and `q_1_2` are left.
    Names,
    /// Only what is invisible is removed: the reader of grammars knows LaTeX itself.
    Grammar,
}

pub(crate) fn normalize(text: &str, dialect: Dialect) -> Normalized {
    let mut scanner = Scanner {
        original: text,
        at: 0,
        dialect,
        is_latex: dialect == Dialect::Names || latex::is_evident_in(text),
        dollars_are_markup: false,
        closers: Vec::new(),
        output: Normalized::default(),
    };
    for line in text.split_inclusive(LINE_ENDS) {
        scanner.scan_line(line);
    }
    scanner.output
}

struct Scanner<'a> {
    original: &'a str,
    /// The original has been scanned up to this offset.
    at: usize,
    dialect: Dialect,
    is_latex: bool,
    /// The text is LaTeX, and the `$` of the current line pair up.
    dollars_are_markup: bool,
    /// Holds, for each brace that is open in a command's argument, what replaces its closing one.
    closers: Vec<&'static str>,
    output: Normalized,
}

/// The next `length` bytes of the original stand for `text`.
struct Replacement {
    length: usize,
    text: String,
}

impl Replacement {
    fn new(length: usize, text: &str) -> Replacement {
        Replacement { length, text: text.to_owned() }
    }
}

impl Scanner<'_> {
    fn scan_line(&mut self, line: &str) {
        let end = self.at + line.trim_end_matches(LINE_ENDS).len();
        self.dollars_are_markup = self.is_latex && line.matches('$').count().is_multiple_of(2);
        self.closers.clear();
        // Markdown fences a block of code with such lines.
        if line.starts_with("```") {
            self.replace(end - self.at, "");
        }
        while self.at < end {
            let rest = &self.original[self.at..end];
            match self.replacement(rest) {
                Some(replacement) => self.replace(replacement.length, &replacement.text),
                None => self.keep(self.kept_length(rest)),
            }
        }
        let is_lone_return = line.ends_with('\r') && !self.original[end + 1..].starts_with('\n');
        if is_lone_return {
            self.replace(1, "\n");
        } else if line.ends_with(LINE_ENDS) {
            self.keep(1);
        }
    }

    fn keep(&mut self, length: usize) {
        self.output.text += &self.original[self.at..self.at + length];
        self.at += length;
    }

    fn replace(&mut self, length: usize, new: &str) {
        self.output.push_replacement(new, self.at..self.at + length);
        self.at += length;
    }

    /// Returns how much of `rest` to keep at once: one character, or all of a quotation, an escape or a comment.
    fn kept_length(&self, rest: &str) -> usize {
        let length_of = |count| rest.chars().take(count).map(char::len_utf8).sum();
        match rest.as_bytes()[0] {
            b'"' => quotation_length(rest),
            b'#' if self.dialect != Dialect::Expression => rest.len(),
            b'\\' => length_of(2),
            _ => length_of(1),
        }
    }

    /// Returns what the beginning of `rest` stands for, unless it stands for itself.
    fn replacement(&mut self, rest: &str) -> Option<Replacement> {
        let mut characters = rest.chars();
        let first = characters.next()?;
        let second = characters.next();
        let plain = unicode::plain_form(first);
        if self.dialect == Dialect::Grammar {
            let is_invisible = plain == Some("");
            return is_invisible.then(|| Replacement::new(first.len_utf8(), ""));
        }
        if let Some(accent) = second
            && let Some(letter) = unicode::composed(first, accent)
        {
            return Some(Replacement { length: first.len_utf8() + accent.len_utf8(), text: letter.to_string() });
        }
        match (first, second) {
            ('“' | '„', _) if let Some(quotation) = curly_quotation(rest) => Some(quotation),
            ('\\', Some(letter)) if letter.is_ascii_alphabetic() => self.command(rest),
            ('\\', Some(sign)) if self.is_latex => Some(self.markup(2, latex::escaped_sign(sign)?)),
            ('$', _) if self.dollars_are_markup => Some(self.markup(1, "")),
            // The `&` that aligns equations is no intersection.
            ('&', _) if self.is_latex && rest[1..].trim_start().starts_with('=') => Some(Replacement::new(1, "")),
            ('^', _) if let Some((length, sign)) = latex::raised_sign(rest) => Some(Replacement::new(length, sign)),
            (letter, Some('_')) if letter.is_alphabetic() && plain.is_none() => self.subscript(letter, rest),
            // A plain brace inside a command's argument must not close that argument.
            ('{', _) if !self.closers.is_empty() => {
                self.closers.push("}");
                None
            }
            ('}', _) => Some(Replacement::new(1, self.closers.pop()?)),
            _ => Some(Replacement::new(first.len_utf8(), plain?)),
        }
    }

    /// Replaces something that could also have been a letter, and records the guess.
    fn markup(&mut self, length: usize, text: &str) -> Replacement {
        self.output.has_markup = true;
        Replacement::new(length, text)
    }

    /// Replaces the LaTeX command that `rest` begins with, if it is a known one.
    fn command(&mut self, rest: &str) -> Option<Replacement> {
        let name = latex::command_name(&rest[1..]);
        let length = 1 + name.len();
        let after = &rest[length..];
        if after.starts_with('{') {
            if name == "begin" || name == "end" {
                return Some(Replacement::new(length + latex::arguments_length(after), ""));
            }
            if let Some((opener, closer)) = latex::wrapping(name) {
                self.closers.push(closer);
                return Some(Replacement::new(length + 1, opener));
            }
        }
        // `{}` only ends the name of a command.
        let terminator = if after.starts_with("{}") { "{}" } else { "" };
        Some(Replacement::new(length + terminator.len(), latex::sign_of(name)?))
    }

    /// Replaces the `q_0` or `q_{10}` that `rest` begins with.
    fn subscript(&mut self, letter: char, rest: &str) -> Option<Replacement> {
        let base_length = letter.len_utf8() + "_".len();
        let after = &rest[base_length..];
        let (index, index_length) = match after.strip_prefix('{') {
            Some(inside) => {
                let index = braced_index(inside)?;
                (index, index.len() + "{}".len())
            }
            None => {
                let index = self.bare_index(after)?;
                (index, index.len())
            }
        };
        if index.is_empty() {
            return None;
        }
        let mut name = format!("{letter}{index}");
        if self.dialect == Dialect::Expression {
            self.output.first_subscripted.get_or_insert_with(|| name.clone());
            name = format!("\"{name}\"");
        }
        Some(Replacement { length: base_length + index_length, text: name })
    }

    /// Returns the digits after an underscore, unless they are only part of a name such as `state_1` or `q_1_2`.
    fn bare_index<'t>(&self, after_underscore: &'t str) -> Option<&'t str> {
        let is_in_name = |c: char| c.is_alphanumeric() || c == '_';
        let digit_count = after_underscore.bytes().take_while(u8::is_ascii_digit).count();
        let (digits, beyond) = after_underscore.split_at(digit_count);
        let is_in_longer_name = self.output.text.ends_with(is_in_name) || beyond.starts_with(is_in_name);
        if is_in_longer_name && self.dialect == Dialect::Names {
            return None;
        }
        Some(digits)
    }
}

/// Returns the letters and digits that a text begins with, if a closing brace follows them.
fn braced_index(after_brace: &str) -> Option<&str> {
    let (index, beyond) = after_brace.split_at(after_brace.find(|c: char| !c.is_alphanumeric())?);
    beyond.starts_with('}').then_some(index)
}

/// Returns the length of the `"…"` that a text begins with, or of the whole text if it is never closed.
fn quotation_length(text: &str) -> usize {
    let mut is_escaped = false;
    for (at, character) in text.char_indices().skip(1) {
        if character == '"' && !is_escaped {
            return at + 1;
        }
        is_escaped = character == '\\' && !is_escaped;
    }
    text.len()
}

/// Straightens the quotes of the `“q 1”` that `rest` begins with, and leaves its inside as it is.
fn curly_quotation(rest: &str) -> Option<Replacement> {
    let (end, quote) = rest.char_indices().skip(1).take(LONGEST_QUOTATION).find(|(_, c)| "”“\"".contains(*c))?;
    let inside = &rest['“'.len_utf8()..end];
    Some(Replacement { length: end + quote.len_utf8(), text: format!("\"{inside}\"") })
}
