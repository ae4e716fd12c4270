//! Turns text copied from a PDF, a word processor or LaTeX into what would have been typed.
//!
//! Comments, and whatever is in straight double quotes or after a backslash, are left as they are.

mod signs;

use std::ops::Range;

use sagittal_core::regex::{Expression, Kind, Node};

use crate::error::Error;

/// How much of a text may be taken for LaTeX.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Dialect {
    /// `$` and `\{` are letters, unless something else shows LaTeX. `a_1` is one letter.
    Expression,
    /// The same, except that `X_1` is `X1`.
    Equations,
    /// States and letters, in an automaton or a cell. `q_1` is `q1`, but `state_1` and `q_1_2` are left.
    Names,
    /// Only what is invisible is mended: the reader of grammars knows LaTeX itself.
    Grammar,
}

pub(crate) struct Mended {
    pub(crate) text: String,
    /// For each replacement in turn: where it is in `text`, and what it replaced in the original.
    changes: Vec<(Range<usize>, Range<usize>)>,
    /// A `$`, or a sign after a backslash, was read as LaTeX would.
    pub(crate) has_markup: bool,
    /// The first letter of an expression that had a subscript.
    pub(crate) subscripted: Option<String>,
}

/// Whether a character is mended, so that it needs quotes or a backslash to stay itself.
pub(crate) fn is_mended(character: char) -> bool {
    signs::plain_form(character).is_some() || signs::is_accent(character)
}

pub(crate) fn mend(text: &str, dialect: Dialect) -> Mended {
    let mended = Mended { text: String::new(), changes: Vec::new(), has_markup: false, subscripted: None };
    let is_latex = dialect == Dialect::Names || shows_latex(text);
    let mut mender = Mender { original: text, at: 0, dialect, is_latex, closers: Vec::new(), mended };
    for line in text.split_inclusive(['\n', '\r']) {
        mender.line(line);
    }
    mender.mended
}

/// The spellings of ε and ∅ prove nothing, since they are ours too.
fn shows_latex(text: &str) -> bool {
    let is_command = |after: &str| {
        let name = command_name(after);
        signs::command(name).is_some_and(|sign| sign != "ε" && sign != "∅")
            || signs::wrapping(name).is_some()
            || name == "begin"
    };
    let is_in_dollars = |line: &str| line.len() > 2 && line.starts_with('$') && line.ends_with('$');
    // Quoted letters may hold anything.
    !text.contains('"')
        && (text.replace("\\\\", "").split('\\').skip(1).any(is_command)
            || text.contains("\\}^")
            || text.split(['\n', '\r']).any(|line| is_in_dollars(line.trim().trim_end_matches(['.', ',', '\\', ' ']))))
}

fn command_name(after_backslash: &str) -> &str {
    &after_backslash[..after_backslash.bytes().take_while(u8::is_ascii_alphabetic).count()]
}

struct Mender<'a> {
    original: &'a str,
    at: usize,
    dialect: Dialect,
    is_latex: bool,
    /// For each brace that is open, what replaces its closing one.
    closers: Vec<&'static str>,
    mended: Mended,
}

impl Mender<'_> {
    fn line(&mut self, line: &str) {
        let end = self.at + line.trim_end_matches(['\n', '\r']).len();
        let has_math = self.is_latex && line.matches('$').count().is_multiple_of(2);
        self.closers.clear();
        // The fence round a block of code in Markdown.
        if line.starts_with("```") {
            self.replace(end - self.at, "");
        }
        while self.at < end {
            let rest = &self.original[self.at..end];
            match self.replacement(rest, has_math) {
                Some((length, new)) => self.replace(length, &new),
                None => self.keep(self.kept_length(rest)),
            }
        }
        if line.ends_with('\r') && !self.original[end + 1..].starts_with('\n') {
            self.replace(1, "\n");
        } else if line.ends_with(['\n', '\r']) {
            self.keep(1);
        }
    }

    fn keep(&mut self, length: usize) {
        self.mended.text += &self.original[self.at..self.at + length];
        self.at += length;
    }

    fn replace(&mut self, length: usize, new: &str) {
        let start = self.mended.text.len();
        self.mended.changes.push((start..start + new.len(), self.at..self.at + length));
        self.mended.text += new;
        self.at += length;
    }

    /// One character, or all of a quotation, an escape or a comment.
    fn kept_length(&self, rest: &str) -> usize {
        let length_of = |count| rest.chars().take(count).map(char::len_utf8).sum();
        let mut is_escaped = false;
        let mut closes = |c: char| {
            !std::mem::replace(&mut is_escaped, false) && {
                is_escaped = c == '\\';
                c == '"'
            }
        };
        match rest.as_bytes()[0] {
            b'"' => rest[1..].find(&mut closes).map_or(rest.len(), |at| at + 2),
            b'#' if self.dialect != Dialect::Expression => rest.len(),
            b'\\' => length_of(2),
            _ => length_of(1),
        }
    }

    /// The length of what `rest` begins with, and what it stands for, if that differs.
    fn replacement(&mut self, rest: &str, has_math: bool) -> Option<(usize, String)> {
        let mut characters = rest.chars();
        let (first, second) = (characters.next()?, characters.next());
        let plain = signs::plain_form(first);
        if self.dialect == Dialect::Grammar {
            return plain.filter(|plain| plain.is_empty()).map(|_| (first.len_utf8(), String::new()));
        }
        if let Some((accent, letter)) = second.and_then(|accent| Some((accent, signs::composed(first, accent)?))) {
            return Some((first.len_utf8() + accent.len_utf8(), letter.to_string()));
        }
        let (length, new) = match (first, second) {
            ('“' | '„', _) if let Some(quotation) = curly_quotation(rest) => return Some(quotation),
            ('\\', Some(letter)) if letter.is_ascii_alphabetic() => self.command(rest)?,
            ('\\', Some(sign)) if self.is_latex => self.markup(2, escaped_sign(sign)?),
            ('$', _) if has_math => self.markup(1, ""),
            // The `&` that aligns equations is no intersection.
            ('&', _) if self.is_latex && rest[1..].trim_start().starts_with('=') => (1, ""),
            ('^', _) if let Some(power) = raised(rest) => power,
            (_, Some('_')) if first.is_alphabetic() && plain.is_none() => return self.subscript(first, rest),
            ('{', _) if !self.closers.is_empty() => {
                self.closers.push("}");
                return None;
            }
            ('}', _) => (1, self.closers.pop()?),
            _ => (first.len_utf8(), plain?),
        };
        Some((length, new.to_owned()))
    }

    fn markup(&mut self, length: usize, new: &'static str) -> (usize, &'static str) {
        self.mended.has_markup = true;
        (length, new)
    }

    fn command(&mut self, rest: &str) -> Option<(usize, &'static str)> {
        let name = command_name(&rest[1..]);
        let after = &rest[1 + name.len()..];
        if name == "begin" || name == "end" {
            return after.starts_with('{').then(|| (rest.len() - after.len() + arguments_length(after), ""));
        }
        if let Some((before, closer)) = signs::wrapping(name).filter(|_| after.starts_with('{')) {
            self.closers.push(closer);
            return Some((name.len() + "\\{".len(), before));
        }
        // `{}` only ends the name of a command.
        Some((1 + name.len() + if after.starts_with("{}") { 2 } else { 0 }, signs::command(name)?))
    }

    /// `q_0` or `q_{10}`, which `rest` begins with.
    fn subscript(&mut self, letter: char, rest: &str) -> Option<(usize, String)> {
        let after = &rest[letter.len_utf8() + 1..];
        let is_in_name = |c: char| c.is_alphanumeric() || c == '_';
        let (index, length) = match after.strip_prefix('{') {
            Some(inside) => {
                let end = inside.find(|c: char| !c.is_alphanumeric()).filter(|&end| inside[end..].starts_with('}'))?;
                (&inside[..end], end + 2)
            }
            None => {
                let end = after.bytes().take_while(u8::is_ascii_digit).count();
                let is_part = self.mended.text.ends_with(is_in_name) || after[end..].starts_with(is_in_name);
                (!(is_part && self.dialect == Dialect::Names)).then_some((&after[..end], end))?
            }
        };
        let mut name = Some(format!("{letter}{index}")).filter(|_| !index.is_empty())?;
        if self.dialect == Dialect::Expression {
            self.mended.subscripted.get_or_insert_with(|| name.clone());
            name = format!("\"{name}\"");
        }
        Some((letter.len_utf8() + 1 + length, name))
    }
}

/// `“q 1”`, whose inside is not mended either. Names are short, and a bound keeps a line of open quotes quick.
fn curly_quotation(rest: &str) -> Option<(usize, String)> {
    let (end, quote) = rest.char_indices().skip(1).take(200).find(|(_, c)| "”“\"".contains(*c))?;
    Some((end + quote.len_utf8(), format!("\"{}\"", &rest['“'.len_utf8()..end])))
}

fn escaped_sign(sign: char) -> Option<&'static str> {
    Some(match sign {
        '{' => "{",
        '}' => "}",
        '(' | ')' | '[' | ']' | '!' | '\\' => "",
        ',' | ';' | ':' | ' ' => " ",
        _ => return None,
    })
}

fn raised(rest: &str) -> Option<(usize, &'static str)> {
    let forms = [("^{\\ast}", "*"), ("^{\\star}", "*"), ("^{\\prime}", "'"), ("^\\prime", "'")];
    forms.into_iter().find(|form| rest.starts_with(form.0)).map(|(form, sign)| (form.len(), sign))
}

/// The length of the `{tabular}{c|cc}` that a text begins with.
fn arguments_length(text: &str) -> usize {
    let mut depth = 0;
    let is_past = |byte: u8| {
        let is_outside = depth == 0 && byte != b'{';
        depth += i32::from(byte == b'{') - i32::from(byte == b'}');
        is_outside
    };
    text.bytes().position(is_past).unwrap_or(text.len())
}

impl Mended {
    /// Where a span of the mended text was in the original.
    pub(crate) fn original(&self, span: &Range<usize>) -> Range<usize> {
        if span.is_empty() {
            return 0..0;
        }
        let origin =
            |byte: usize| match self.changes[..self.changes.partition_point(|change| change.0.start <= byte)].last() {
                Some((new, old)) if byte < new.end => old.clone(),
                Some((new, old)) => old.end + byte - new.end..old.end + byte - new.end + 1,
                None => byte..byte + 1,
            };
        origin(span.start).start..origin(span.end - 1).end
    }

    /// Returns the error with its span pointing into the original.
    pub(crate) fn relocate_error(&self, error: Error) -> Error {
        error.fault.at(self.original(&error.span))
    }

    /// The expression with its parts pointing into the original, where the page lights them.
    pub(crate) fn relocated(&self, expression: Expression) -> Expression {
        if self.changes.is_empty() {
            return expression;
        }
        let mut root = expression.root().clone();
        let mut pending: Vec<&mut Node> = vec![&mut root];
        while let Some(node) = pending.pop() {
            node.span = self.original(&node.span);
            match &mut node.kind {
                Kind::Product(nodes) | Kind::Union(nodes) | Kind::Intersection(nodes) => pending.extend(nodes),
                Kind::Complement(node) | Kind::Star(node) | Kind::Plus(node) => pending.push(node),
                Kind::Optional(node) | Kind::Power(node, ..) => pending.push(node),
                _ => {}
            }
        }
        Expression::new(root, expression.alphabet().names())
    }
}
