//! Parts a text into left sides and their alternatives.

use std::collections::BTreeSet;
use std::ops::Range;

use sagittal_core::Limit;

use super::lexer::{Kind, Token, tokens};
use crate::context::Context;
use crate::error::GrammarFault;
use crate::error::{Error, Fault};
use crate::lines::{Keyword, Piece, axiom_line, lines};
use crate::note::GrammarNote;
use crate::note::Note;
use crate::reading::{ALTERNATIVES, BAR, SUM};

#[derive(Default)]
pub(super) struct Written<'a> {
    pub(super) groups: Vec<Group>,
    /// What follows `start:`.
    pub(super) axiom: Option<Piece<'a>>,
    /// What follows `alphabet:`.
    pub(super) letters: Vec<String>,
}

/// A left side with its alternatives.
pub(super) struct Group {
    pub(super) left: Vec<Token>,
    /// That of the left side.
    pub(super) span: Range<usize>,
    pub(super) alternatives: Vec<Vec<Token>>,
}

impl Written<'_> {
    pub(super) fn alternatives(&self) -> impl Iterator<Item = &Vec<Token>> {
        self.groups.iter().flat_map(|group| &group.alternatives)
    }

    pub(super) fn right_tokens(&self) -> impl Iterator<Item = &Token> {
        self.alternatives().flatten()
    }
}

pub(super) fn read<'a>(text: &'a str, context: &mut Context) -> Result<Written<'a>, Error> {
    let (mut written, mut start, mut count) = (Written::default(), 0, 0);
    for whole in text.split_inclusive('\n') {
        let line = Piece { text: whole, start }.trim();
        start += whole.len();
        // In a rule, # may be a terminal, so only the other lines lose their comment here.
        let Some(bare) = lines(line.text).next().map(|bare| line.until(bare.text.len())) else { continue };
        match (axiom_line(bare), bare.header()) {
            (Some(axiom), _) => written.axiom = Some(axiom),
            (_, Some((Keyword::Alphabet, list))) if !list.text.starts_with(":=") => {
                written.letters.extend(list.alphabet()?)
            }
            _ => {
                let mut tokens = tokens(line)?;
                if tokens
                    .pop_if(|last| last.kind == Kind::Comment)
                    .is_some_and(|c| !text[..c.span.start].ends_with("  "))
                {
                    context.note(Note::Grammar(GrammarNote::Comment));
                }
                count += tokens.len();
                Limit::GrammarSize.check(count.saturating_sub(3 * Limit::Rules.value()))?;
                add_line(&tokens, line, &mut written.groups)?;
            }
        }
    }
    if written.groups.is_empty() {
        return Err(Fault::Grammar(GrammarFault::NotARule).at(0..text.trim_end().len()));
    }
    part_sums(&mut written, context);
    for group in &mut written.groups {
        group.alternatives.retain(|right| !matches!(&right[..], [only] if only.kind == Kind::Nothing));
        for right in &mut group.alternatives {
            let is_spelt_out = matches!(&right[..], [only] if is_word(only, "eps") || is_word(only, "epsilon"));
            right.retain(|token| token.kind != Kind::Epsilon && !is_spelt_out);
        }
    }
    Limit::Rules.check(written.alternatives().count())?;
    Limit::GrammarSize.check(written.right_tokens().count())?;
    Ok(written)
}

fn is_word(token: &Token, word: &str) -> bool {
    token.kind == Kind::Word && token.text == word
}

/// A line holds a rule, or several parted by commas or semicolons, or it goes on with the rule above.
fn add_line(mut rest: &[Token], line: Piece, groups: &mut Vec<Group>) -> Result<(), Error> {
    let arrow_in = |tokens: &[Token]| tokens.iter().position(|token| token.kind == Kind::Arrow);
    let not_a_rule = || Fault::Grammar(GrammarFault::NotARule).at(line.span());
    while let Some(first) = rest.first() {
        let body = if first.kind == Kind::Bar { 0 } else { arrow_in(rest).ok_or_else(not_a_rule)? };
        if first.kind != Kind::Bar {
            let last = rest[..body].last().ok_or(Fault::Grammar(GrammarFault::NoLeftSide).at(first.span.clone()))?;
            if rest[..body].iter().any(|token| token.kind == Kind::Bar) {
                return Err(not_a_rule());
            }
            let left = rest[..body].iter().filter(|token| token.kind != Kind::Epsilon).cloned().collect();
            groups.push(Group { left, span: first.span.start..last.span.end, alternatives: Vec::new() });
        }
        rest = &rest[body + 1..];
        let is_parting = |token: &Token| token.is_sign(",") || token.is_sign(";");
        let end = match arrow_in(rest) {
            Some(next) => {
                rest[..next].iter().rposition(is_parting).ok_or(Fault::SecondArrow.at(rest[next].span.clone()))?
            }
            None => rest.len(),
        };
        let alternatives = rest[..end].split(|token| token.kind == Kind::Bar).map(<[Token]>::to_vec);
        groups.last_mut().ok_or_else(not_a_rule)?.alternatives.extend(alternatives);
        rest = rest.get(end + 1..).unwrap_or_default();
    }
    Ok(())
}

/// Reads `S → 1 + aSb`, where + parts the alternatives and 1 is the empty word.
fn part_sums(written: &mut Written, context: &mut Context) {
    if !written.right_tokens().any(|token| token.is_sign("+")) {
        return;
    }
    let is_one = |term: &[Token]| matches!(term, [only] if is_word(only, "1"));
    let mut lefts = BTreeSet::new();
    let has_one_rule_each = written.groups.iter().all(|group| {
        group.alternatives.len() == 1 && lefts.insert(group.left.iter().map(|token| &*token.text).collect::<String>())
    });
    let is_sum =
        has_one_rule_each && written.alternatives().any(|right| right.split(|token| token.is_sign("+")).any(is_one));
    if context.choose(ALTERNATIVES, if is_sum { SUM } else { BAR }) == BAR {
        if has_one_rule_each {
            context.note(Note::Grammar(GrammarNote::PlusIsTerminal));
        }
        return;
    }
    context.note(Note::Grammar(GrammarNote::PlusParts));
    for group in &mut written.groups {
        let terms = group.alternatives.iter().flat_map(|right| right.split(|token| token.is_sign("+")));
        group.alternatives = terms.map(|term| if is_one(term) { Vec::new() } else { term.to_vec() }).collect();
    }
}
