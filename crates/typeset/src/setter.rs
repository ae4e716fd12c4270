//! Cuts a text into pieces, and puts in the spaces that mathematics has round its signs.
//!
//! As in TeX, a sign's part depends on what comes before it: `+` with no operand on its left is no operator. A space
//! that was written is kept, and none is put beside it.

use sagittal_scene::{Span, Style, Text};

use crate::name::{is_in_word, name};
use crate::piece::{Gap, Kind, Piece};
use crate::{breaks, script};

const OPERATORS: &str = "+|∪∩∖−×";
const RELATIONS: &str = "=≠<>≤≥≈≡≢∼∈∉⊂⊄⊆⊈⊊⊃⊇→←↔↦⇒⇐⇔⟹⟺⇏⊢";
const OPENINGS: &str = "([{";
const CLOSINGS: &str = ")]}";
const SEPARATORS: &str = ",;";
const PUNCTUATION_OF_A_NAME: &str = "(){}, ";
/// In a word, these signs stand for letters that are left out, or part two letters. They are not letters themselves.
const SIGNS_IN_A_WORD: &str = "…·–∅";

/// Returns the pieces of a text, in reading order.
pub fn pieces(text: &Text) -> Vec<Piece<'_>> {
    let mut setter = Setter::default();
    let spans = text.spans();
    for (index, span) in spans.iter().enumerate() {
        match span.style {
            Style::Math => {
                // Plain text needs a backslash to show that a sign is a letter. Here its box does.
                let escapes = spans.get(index + 1).is_some_and(|next| next.style == Style::Letter);
                let formula = if escapes { span.text.trim_end_matches('\\') } else { &span.text };
                setter.formula(span, formula);
            }
            Style::Letter => setter.word(span),
            Style::Name | Style::Class(_) => setter.compound_name(span),
            Style::Strong => setter.name(span, &span.text),
            Style::Tape => setter.push(span, Kind::Letters, &span.text),
            Style::Prose | Style::Soft | Style::Off | Style::Code => setter.push(span, Kind::Prose, &span.text),
            _ => unreachable!("every style is listed above"),
        }
    }
    breaks::settle(setter.pieces)
}

#[derive(Default)]
struct Setter<'a> {
    pieces: Vec<Piece<'a>>,
    /// A sign of this span is owed this gap after it. The gap waits, because a star may yet join the sign, as in `⇒*`.
    owed: Option<(&'a Span, Gap)>,
    /// A bar has opened a length, as in `|u|`, so the next bar closes it.
    is_in_length: bool,
}

impl<'a> Setter<'a> {
    fn formula(&mut self, span: &'a Span, formula: &str) {
        let mut rest = formula;
        while let Some(first) = rest.chars().next() {
            let word_length = rest.find(|character| !is_in_word(character)).unwrap_or(rest.len());
            let (part, after) = rest.split_at(word_length.max(first.len_utf8()));
            if word_length > 0 {
                self.name(span, part);
            } else {
                self.sign(span, first, after);
            }
            rest = after;
        }
    }

    fn sign(&mut self, span: &'a Span, sign: char, after: &str) {
        let text = sign.to_string();
        let last = self.pieces.last().map(|piece| piece.kind);
        let before_gap = self.pieces.iter().rev().find(|piece| !is_blank(piece));
        let follows_operand = before_gap.is_some_and(|piece| piece.kind.ends_operand());
        let can_be_raised = last.is_some_and(|kind| kind.ends_operand() || kind == Kind::Relation);

        if sign.is_whitespace() {
            self.space(span, sign);
        } else if let Some((kind, full_size)) = script::enlarged(sign) {
            self.push(span, kind, &full_size.to_string());
        } else if "*′".contains(sign) && can_be_raised {
            self.push(span, Kind::Raised, &text);
        } else if sign == '|' && (self.is_in_length || !(follows_operand || after.starts_with(' '))) {
            self.push(span, if self.is_in_length { Kind::Closing } else { Kind::Opening }, &text);
            self.is_in_length = !self.is_in_length;
        } else if RELATIONS.contains(sign) {
            self.between_spaces(span, Kind::Relation, &text, follows_operand);
        } else if OPERATORS.contains(sign) && follows_operand {
            self.between_spaces(span, Kind::Operator, &text, true);
        } else if SEPARATORS.contains(sign) {
            self.push(span, Kind::Separator, &text);
            self.owed = Some((span, Gap::Thin));
        } else if OPENINGS.contains(sign) {
            self.push(span, Kind::Opening, &text);
        } else if CLOSINGS.contains(sign) {
            self.push(span, Kind::Closing, &text);
        } else {
            self.push(span, Kind::Upright, &text);
        }
    }

    /// A line may break after the sign but not before it, so that the reader sees that the formula goes on.
    fn between_spaces(&mut self, span: &'a Span, kind: Kind, sign: &str, follows_operand: bool) {
        match self.pieces.last_mut() {
            Some(last) if last.kind == Kind::Gap(Gap::Space) => last.kind = Kind::Gap(Gap::Tie),
            Some(last) if follows_operand && !is_blank(last) => self.push(span, Kind::Gap(Gap::Tie), ""),
            _ => {}
        }
        self.push(span, kind, sign);
        self.owed = Some((span, Gap::Space));
    }

    fn word(&mut self, span: &'a Span) {
        for character in span.text.chars() {
            let text = character.to_string();
            if character.is_whitespace() {
                self.space(span, character);
            } else if let Some((kind, full_size)) = script::enlarged(character) {
                self.push(span, kind, &full_size.to_string());
            } else if "εΛ".contains(character) || SIGNS_IN_A_WORD.contains(character) {
                self.push(span, Kind::Upright, &text);
            } else if character.is_alphanumeric() || self.joins_letters(span, character) {
                self.push(span, Kind::Letters, &text);
            } else {
                self.push(span, Kind::Terminal, &text);
            }
        }
    }

    /// Tells whether a sign is part of a long letter, as in `end_if`, or is an accent on the letter before it.
    fn joins_letters(&self, span: &Span, sign: char) -> bool {
        let follows_letter =
            self.pieces.last().is_some_and(|last| last.kind == Kind::Letters && std::ptr::eq(last.span, span));
        follows_letter && matches!(sign, '_' | '’' | '\u{300}'..='\u{36f}')
    }

    /// A name may be a set or a pair. Its brackets and commas are set as in any other, but it has no operators.
    fn compound_name(&mut self, span: &'a Span) {
        for part in span.text.split_inclusive(|character| PUNCTUATION_OF_A_NAME.contains(character)) {
            let name = part.trim_end_matches(|character| PUNCTUATION_OF_A_NAME.contains(character));
            self.name(span, name);
            for sign in part[name.len()..].chars() {
                self.sign(span, sign, "");
            }
        }
    }

    fn name(&mut self, span: &'a Span, text: &str) {
        for part in name(text) {
            self.push(span, part.kind, &part.text);
        }
    }

    fn space(&mut self, span: &'a Span, space: char) {
        let gap = match space {
            '\u{a0}' => Gap::Tie,
            '\u{202f}' | '\u{2009}' => Gap::Thin,
            _ => Gap::Space,
        };
        self.push(span, Kind::Gap(gap), "");
    }

    fn push(&mut self, span: &'a Span, kind: Kind, text: &str) {
        let is_script = kind == Kind::Raised || kind == Kind::Lowered;
        let brings_own_space = matches!(kind, Kind::Gap(_)) || kind == Kind::Prose;
        if !is_script
            && let Some((owner, gap)) = self.owed.take()
            && !brings_own_space
        {
            self.pieces.push(Piece { span: owner, kind: Kind::Gap(gap), text: String::new() });
        }
        let can_run_on = is_script || kind == Kind::Letters || kind == Kind::Upright;
        match self.pieces.last_mut() {
            Some(last) if can_run_on && last.kind == kind && std::ptr::eq(last.span, span) => last.text.push_str(text),
            _ => self.pieces.push(Piece { span, kind, text: text.to_owned() }),
        }
    }
}

/// Tells whether a piece is a gap, or prose that only parts two pieces of a formula.
fn is_blank(piece: &Piece) -> bool {
    matches!(piece.kind, Kind::Gap(_)) || (piece.kind == Kind::Prose && piece.text.trim().is_empty())
}

#[cfg(test)]
mod tests {
    use sagittal_scene::formula;

    use super::*;

    /// Writes a tie as `~`, a thin space as `˘` and a bare break as `/`, with ‹boxed› letters and ^raised text.
    fn spelt(text: &Text) -> String {
        let spell = |piece: Piece| match piece.kind {
            Kind::Gap(Gap::Space) => " ".to_owned(),
            Kind::Gap(Gap::Tie) => "~".to_owned(),
            Kind::Gap(Gap::Thin) => "˘".to_owned(),
            Kind::Gap(Gap::Break) => "/".to_owned(),
            Kind::Terminal => format!("‹{}›", piece.text),
            Kind::Raised => format!("^{}", piece.text),
            Kind::Lowered => format!("_{}", piece.text),
            Kind::Prose
            | Kind::Letters
            | Kind::Upright
            | Kind::Operator
            | Kind::Relation
            | Kind::Opening
            | Kind::Closing
            | Kind::Separator => piece.text,
        };
        pieces(text).into_iter().map(spell).collect()
    }

    #[test]
    fn operators_get_their_spaces_whether_or_not_they_were_written() {
        let expected = "X_0~= (a~+~b)^*X_1~+ ε";
        assert_eq!(spelt(&formula!("X0=(a+b)*X1+ε")), expected);
        assert_eq!(spelt(&formula!("X₀ = (a + b)*X₁ + ε")), expected);
    }

    #[test]
    fn a_sign_that_is_a_letter_is_boxed_and_needs_no_backslash() {
        let set = formula!("{{open}, {comma}}", open = Text::letter("("), comma = Text::letter(","));
        assert_eq!(spelt(&set), "{‹(›,~‹,›}");
        assert_eq!(spelt(&formula!("a+\\{star}*", star = Text::letter("*"))), "a~+ ‹*›^*");
    }

    #[test]
    fn a_sign_plays_its_part_only_where_it_can() {
        assert_eq!(spelt(&formula!("|u|=2")), "|u|~= 2");
        assert_eq!(spelt(&formula!("S⇒*a|b")), "S~⇒^* a~| b");
        assert_eq!(spelt(&formula!("b⁻¹E")), "b^−1E");
        assert_eq!(spelt(&formula!("*\u{a0}Q")), "*~Q");
    }

    #[test]
    fn a_state_that_is_a_set_is_set_like_one() {
        assert_eq!(spelt(&Text::name("{q0,a+b}")), "{q_0,˘a+b}");
    }

    #[test]
    fn a_short_formula_in_a_sentence_stays_on_one_line() {
        assert_eq!(spelt(&(Text::from("So ") + formula!("X=a+b") + ".")), "So X~=~a~+~b.");
    }

    #[test]
    fn prose_is_left_alone() {
        assert_eq!(spelt(&Text::from("a+b, X0 (x=y)")), "a+b, X0 (x=y)");
    }

    #[test]
    fn a_long_formula_can_break_between_terms_but_never_in_a_word() {
        assert_eq!(spelt(&formula!("{10,11,12,13,14,15,16}")), "{10,˘/11,˘/12,˘/13,˘/14,˘/15,˘/16}");
        let product = spelt(&formula!("(a+b)*abba(a+b)*abba(a+b)*abba"));
        assert_eq!(product, "(a~+~b)^*/abba/(a~+~b)^*/abba/(a~+~b)^*/abba");
        let word = "ab".repeat(20);
        assert_eq!(spelt(&Text::letter(&word)), word);
    }
}
