//! Parses the lines of a grammar into left sides and their alternatives, which are still tokens and not yet symbols.
//!
//! ```text
//! line   "start:" symbol
//!        "alphabet:" letters
//!        group (("," | ";") group)*
//! group  tokens arrow alternatives
//!        "|" alternatives               goes on with the group before
//! ```
//!
//! A comma or a semicolon separates two groups only if it is the last one before an arrow. Elsewhere it is a terminal.

use std::collections::BTreeSet;
use std::ops::Range;

use sagittal_core::Limit;

use super::lexer::{self, Token, TokenKind};
use crate::context::Context;
use crate::error::{Error, Fault, GrammarFault};
use crate::lines::{Piece, raw_lines};
use crate::note::{GrammarNote, Note};
use crate::setting::Alternatives;

/// The syntax is a grammar as it is written. Once parsed, it has at least one group.
#[derive(Default)]
pub(super) struct Syntax<'a> {
    pub(super) groups: Vec<Group>,
    /// Holds what follows `start:`.
    pub(super) axiom: Option<Piece<'a>>,
    /// Holds what follows `alphabet:`.
    pub(super) declared_letters: Vec<String>,
}

/// A group is a left side with its alternatives. The empty word is an alternative with no token.
pub(super) struct Group {
    pub(super) left: Vec<Token>,
    pub(super) left_span: Range<usize>,
    pub(super) alternatives: Vec<Vec<Token>>,
}

impl Syntax<'_> {
    pub(super) fn alternatives(&self) -> impl Iterator<Item = &Vec<Token>> {
        self.groups.iter().flat_map(|group| &group.alternatives)
    }

    pub(super) fn right_tokens(&self) -> impl Iterator<Item = &Token> {
        self.alternatives().flatten()
    }

    /// Returns the text of each word on a right side.
    pub(super) fn right_words(&self) -> impl Iterator<Item = &String> {
        self.right_tokens().filter(|token| token.kind == TokenKind::Word).map(|token| &token.text)
    }
}

pub(super) fn parse<'a>(text: &'a str, context: &mut Context) -> Result<Syntax<'a>, Error> {
    let mut syntax = parse_lines(text, context)?;
    if syntax.groups.is_empty() {
        return Err(GrammarFault::NotARule.at(0..text.trim_end().len()));
    }
    if syntax.right_tokens().any(|token| token.is_sign("+")) {
        resolve_pluses(&mut syntax, context);
    }
    for group in &mut syntax.groups {
        remove_constants(&mut group.alternatives);
    }
    Limit::Rules.check(syntax.alternatives().count())?;
    Limit::GrammarSize.check(syntax.right_tokens().count())?;
    Ok(syntax)
}

fn parse_lines<'a>(text: &'a str, context: &mut Context) -> Result<Syntax<'a>, Error> {
    let mut syntax = Syntax::default();
    let mut token_count = 0;
    for line in raw_lines(text).map(Piece::trim) {
        // In a rule, # may be a terminal, so only the other lines lose their comment here.
        let uncommented = line.without_comment();
        if uncommented.text.is_empty() {
            continue;
        }
        if let Some(axiom) = uncommented.axiom() {
            syntax.axiom = Some(axiom);
        } else if let Some(list) = uncommented.alphabet_list()
            && !list.text.starts_with(":=")
        {
            syntax.declared_letters.extend(list.alphabet()?);
        } else {
            let mut tokens = lexer::tokens(line)?;
            // Two spaces before a # leave no doubt that it begins a comment.
            if let Some(comment) = tokens.pop_if(|last| last.kind == TokenKind::Comment)
                && !text[..comment.span.start].ends_with("  ")
            {
                context.note(Note::Grammar(GrammarNote::Comment));
            }
            // Three tokens a rule are allowed for what is no symbol, such as arrows, bars and ε.
            token_count += tokens.len();
            Limit::GrammarSize.check(token_count.saturating_sub(3 * Limit::Rules.value()))?;
            add_groups(&tokens, line, &mut syntax.groups)?;
        }
    }
    Ok(syntax)
}

/// Adds the rules of one line.
fn add_groups(tokens: &[Token], line: Piece, groups: &mut Vec<Group>) -> Result<(), Error> {
    let not_a_rule = || GrammarFault::NotARule.at(line.span());
    let mut rest = tokens;
    while let [first, after_first @ ..] = rest {
        if first.kind == TokenKind::Bar {
            rest = after_first;
        } else {
            let arrow = find_arrow(rest).ok_or_else(not_a_rule)?;
            let left = &rest[..arrow];
            let last = left.last().ok_or(GrammarFault::NoLeftSide.at(first.span.clone()))?;
            if left.iter().any(|token| token.kind == TokenKind::Bar) {
                return Err(not_a_rule());
            }
            groups.push(Group {
                left: left.iter().filter(|token| token.kind != TokenKind::Epsilon).cloned().collect(),
                left_span: first.span.start..last.span.end,
                alternatives: Vec::new(),
            });
            rest = &rest[arrow + 1..];
        }
        let (right, next_groups) = split_off_right_side(rest)?;
        let group = groups.last_mut().ok_or_else(not_a_rule)?;
        group.alternatives.extend(right.split(|token| token.kind == TokenKind::Bar).map(<[Token]>::to_vec));
        rest = next_groups;
    }
    Ok(())
}

fn find_arrow(tokens: &[Token]) -> Option<usize> {
    tokens.iter().position(|token| token.kind == TokenKind::Arrow)
}

/// Returns the right side that the tokens begin with, and the groups that follow it on the line.
fn split_off_right_side(tokens: &[Token]) -> Result<(&[Token], &[Token]), Error> {
    let Some(next_arrow) = find_arrow(tokens) else { return Ok((tokens, &[])) };
    match tokens[..next_arrow].iter().rposition(|token| token.is_sign(",") || token.is_sign(";")) {
        Some(separator) => Ok((&tokens[..separator], &tokens[separator + 1..])),
        None => Err(Fault::SecondArrow.at(tokens[next_arrow].span.clone())),
    }
}

/// Decides whether `+` is a terminal, or separates alternatives as in `S → 1 + aSb`, where 1 is the empty word.
fn resolve_pluses(syntax: &mut Syntax, context: &mut Context) {
    let could_be_sums = has_one_rule_each(&syntax.groups);
    let are_sums = could_be_sums && syntax.alternatives().any(|right| terms(right).any(is_one));
    let detected = if are_sums { Alternatives::Sum } else { Alternatives::Bar };
    match context.choose(detected) {
        Alternatives::Bar => {
            if could_be_sums {
                context.note(Note::Grammar(GrammarNote::PlusIsTerminal));
            }
        }
        Alternatives::Sum => {
            context.note(Note::Grammar(GrammarNote::PlusParts));
            for group in &mut syntax.groups {
                let terms = group.alternatives.iter().flat_map(|right| terms(right));
                group.alternatives = terms.map(|term| if is_one(term) { Vec::new() } else { term.to_vec() }).collect();
            }
        }
    }
}

/// Tells whether no left side has two alternatives, which is odd unless something other than `|` separates them.
fn has_one_rule_each(groups: &[Group]) -> bool {
    let mut lefts = BTreeSet::new();
    for group in groups {
        let left: String = group.left.iter().map(|token| token.text.as_str()).collect();
        if group.alternatives.len() != 1 || !lefts.insert(left) {
            return false;
        }
    }
    true
}

fn terms(sum: &[Token]) -> impl Iterator<Item = &[Token]> {
    sum.split(|token| token.is_sign("+"))
}

fn is_one(term: &[Token]) -> bool {
    matches!(term, [only] if only.is_word("1"))
}

/// Drops the alternatives that are ∅, and takes every ε out of the others.
fn remove_constants(alternatives: &mut Vec<Vec<Token>>) {
    alternatives.retain(|right| !matches!(&right[..], [only] if only.kind == TokenKind::EmptySet));
    for right in alternatives {
        if matches!(&right[..], [only] if only.is_word("eps") || only.is_word("epsilon")) {
            right.clear();
        }
        right.retain(|token| token.kind != TokenKind::Epsilon);
    }
}
