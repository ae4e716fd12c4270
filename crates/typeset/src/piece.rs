//! The pieces that a text is set in.

use sagittal_scene::Span;

/// A piece is a run of characters that play one part in a text.
#[derive(Clone, Debug, PartialEq)]
pub struct Piece<'a> {
    /// The piece comes from this span, which says whether it is lit, coloured or a button.
    pub span: &'a Span,
    /// The kind says how the characters are set.
    pub kind: Kind,
    /// These are the characters, at full size even if they are raised or lowered. A gap has none.
    pub text: String,
}

/// The kind of a piece says how it is set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// The piece is no mathematics, and is set as it is, with its own spaces.
    Prose,
    /// The piece is made of letters of an alphabet, and is set in italics.
    Letters,
    /// The piece is one letter that is a sign, such as `(`. It is boxed, so that it is not taken for punctuation.
    Terminal,
    /// The piece is a name, a number or a constant, and is set upright.
    Upright,
    /// The piece is an operator between two operands, such as `+`.
    Operator,
    /// The piece is a relation, such as `=` or `→`.
    Relation,
    /// The piece opens a bracket.
    Opening,
    /// The piece closes a bracket.
    Closing,
    /// The piece is a comma or a semicolon.
    Separator,
    /// The piece is a star, a prime or a power.
    Raised,
    /// The piece is an index.
    Lowered,
    /// The piece is blank room, or a place where a line may break.
    Gap(Gap),
}

/// A gap parts two pieces of a formula.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gap {
    /// The gap is a space at which a line may break.
    Space,
    /// The gap is a space that keeps its neighbours on one line.
    Tie,
    /// The gap is a thin space that keeps its neighbours on one line.
    Thin,
    /// The gap has no width, and a line may break at it.
    Break,
}

impl Kind {
    /// Tells whether an operator that comes next has something to work on.
    pub(crate) fn ends_operand(self) -> bool {
        match self {
            Kind::Letters | Kind::Terminal | Kind::Upright | Kind::Closing | Kind::Raised | Kind::Lowered => true,
            Kind::Prose | Kind::Operator | Kind::Relation | Kind::Opening | Kind::Separator | Kind::Gap(_) => false,
        }
    }
}

/// Parts a line into what comes before its relation and the rest. There is no left side if the line has no relation,
/// or if its list is not aligned.
pub fn sides<'a, 'b>(line: &'a [Piece<'b>], is_aligned: bool) -> (Option<&'a [Piece<'b>]>, &'a [Piece<'b>]) {
    match first_relation(line) {
        Some(relation) if is_aligned => (Some(&line[..relation]), &line[relation..]),
        Some(_) | None => (None, line),
    }
}

/// Returns the index of the relation on which a line is aligned: the first one outside brackets, unless prose comes
/// before it, or it is part of a button, which may not be cut in two.
fn first_relation(pieces: &[Piece]) -> Option<usize> {
    let mut depth = 0_usize;
    for (index, piece) in pieces.iter().enumerate() {
        if piece.kind == Kind::Opening {
            depth += 1;
        } else if piece.kind == Kind::Closing {
            depth = depth.saturating_sub(1);
        } else if piece.kind == Kind::Relation && depth == 0 {
            return piece.span.action.is_none().then_some(index);
        } else if piece.kind == Kind::Prose && !piece.text.trim().is_empty() {
            return None;
        }
    }
    None
}
