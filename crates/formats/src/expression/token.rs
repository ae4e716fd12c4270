//! The tokens of a regular expression.

use std::ops::Range;

use sagittal_core::regex::Kind;

#[derive(Clone, Debug)]
pub(super) struct Token {
    pub(super) kind: TokenKind,
    pub(super) span: Range<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum TokenKind {
    /// The token is a whole operand: a letter, a class, Σ, ε or ∅.
    Leaf(Kind),
    /// The token is `0` or `1`, until it is known to be a letter or a constant.
    Digit(char),
    /// The token is `+`, until it is known to be a union or a repetition.
    Plus,
    Union,
    Intersection,
    Dot,
    Complement,
    Star,
    OneOrMore,
    Optional,
    Power {
        least: usize,
        most: usize,
    },
    Open,
    Close,
    OpenSet,
    CloseSet,
    Comma,
}

impl TokenKind {
    /// Returns the token that a character is by itself, unless it is a letter or needs what is round it.
    pub(super) fn of(character: char) -> Option<TokenKind> {
        Some(match character {
            'ε' | 'ϵ' | 'λ' | 'Λ' => TokenKind::Leaf(Kind::Epsilon),
            '∅' | 'Ø' | 'ø' => TokenKind::Leaf(Kind::Empty),
            'Σ' => TokenKind::Leaf(Kind::AnyLetter),
            '+' => TokenKind::Plus,
            '|' | '∪' => TokenKind::Union,
            '&' | '∩' => TokenKind::Intersection,
            '.' | '·' | '•' | '⋅' => TokenKind::Dot,
            '~' | '¬' => TokenKind::Complement,
            '*' | '∗' => TokenKind::Star,
            '⁺' => TokenKind::OneOrMore,
            '?' => TokenKind::Optional,
            '(' => TokenKind::Open,
            ')' => TokenKind::Close,
            '{' => TokenKind::OpenSet,
            '}' => TokenKind::CloseSet,
            _ => return None,
        })
    }

    pub(super) fn letter(name: String) -> TokenKind {
        TokenKind::Leaf(Kind::Letter(name))
    }

    pub(super) fn exact_power(count: usize) -> TokenKind {
        TokenKind::Power { least: count, most: count }
    }

    pub(super) fn is_digit(&self) -> bool {
        matches!(self, TokenKind::Digit(_))
    }

    pub(super) fn is_opening(&self) -> bool {
        matches!(self, TokenKind::Open | TokenKind::OpenSet)
    }

    pub(super) fn begins_operand(&self) -> bool {
        self.is_opening() || matches!(self, TokenKind::Leaf(_) | TokenKind::Digit(_) | TokenKind::Complement)
    }

    /// Returns the letters that the token names.
    pub(super) fn letters(&self) -> &[String] {
        if let TokenKind::Leaf(Kind::Letter(letter)) = self {
            std::slice::from_ref(letter)
        } else if let TokenKind::Leaf(Kind::Class(letters)) = self {
            letters
        } else {
            &[]
        }
    }
}
