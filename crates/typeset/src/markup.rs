//! Pieces as the elements of HTML, which the page and the printed solution both use.

use sagittal_scene::{Class, Span, Style};

use crate::piece::{Gap, Kind, Piece};
use crate::script::small_characters;

/// There are this many colours for the variables of a rule.
const VARIABLE_COLOURS: u8 = 4;
/// A browser would break a line after this hyphen, and leave the ε alone.
const PREFIX: &str = "ε-";

/// An inline is a piece, or several plain ones, as HTML has it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Inline {
    /// The text needs no element.
    Text(String),
    /// The text goes in a `span` of this class.
    Styled(&'static str, String),
    /// The text goes in a `sub`.
    Lowered(String),
    /// The text goes in a `sup`.
    Raised(String),
    /// A line may break here, at a `wbr`.
    Break,
}

/// Returns the pieces of one span with as few elements as can be, since a step's time goes into them.
pub fn inlines(pieces: &[Piece]) -> Vec<Inline> {
    let mut inlines = Vec::new();
    for piece in pieces {
        if piece.kind == Kind::Prose && piece.text.contains(PREFIX) {
            inlines.extend(with_prefixes_kept(&piece.text));
            continue;
        }
        match (inline(piece), inlines.last_mut()) {
            (Inline::Text(text), Some(Inline::Text(last))) => last.push_str(&text),
            (other, _) => inlines.push(other),
        }
    }
    inlines
}

/// Keeps each word that starts with the [`PREFIX`] on one line.
fn with_prefixes_kept(prose: &str) -> Vec<Inline> {
    let mut parts = prose.split(PREFIX);
    let mut inlines: Vec<_> = parts.next().map(|before| Inline::Text(before.to_owned())).into_iter().collect();
    for part in parts {
        let (word, after) = part.split_at(part.find(' ').unwrap_or(part.len()));
        inlines.push(Inline::Styled("unbroken", format!("{PREFIX}{word}")));
        inlines.push(Inline::Text(after.to_owned()));
    }
    inlines
}

fn inline(piece: &Piece) -> Inline {
    let text = piece.text.clone();
    match piece.kind {
        Kind::Gap(Gap::Space) => Inline::Text(" ".to_owned()),
        Kind::Gap(Gap::Tie) => Inline::Text("\u{a0}".to_owned()),
        Kind::Gap(Gap::Thin) => Inline::Text("\u{202f}".to_owned()),
        Kind::Gap(Gap::Break) => Inline::Break,
        Kind::Terminal => Inline::Styled("terminal", text),
        Kind::Lowered => small_characters(piece.kind, &text).map_or(Inline::Lowered(text), Inline::Text),
        Kind::Raised => small_characters(piece.kind, &text).map_or(Inline::Raised(text), Inline::Text),
        Kind::Upright if piece.span.style == Style::Letter => Inline::Styled("upright", text),
        Kind::Prose
        | Kind::Letters
        | Kind::Upright
        | Kind::Operator
        | Kind::Relation
        | Kind::Opening
        | Kind::Closing
        | Kind::Separator => Inline::Text(text),
    }
}

/// Returns the CSS classes of a span, parted by spaces. A span that has none needs no element.
pub fn css_classes(span: &Span) -> String {
    let mut classes = match span.style {
        Style::Math | Style::Name if span.thing.is_some() => "named".to_owned(),
        Style::Prose | Style::Math | Style::Name => String::new(),
        Style::Letter => "letter".to_owned(),
        Style::Soft => "soft".to_owned(),
        Style::Strong => "strong".to_owned(),
        Style::Off => "off".to_owned(),
        Style::Tape => "tape".to_owned(),
        Style::Code => "code".to_owned(),
        Style::Class(index) => format!("chip colour-{}", index % Class::COLOURS),
        _ => unreachable!("every style is listed above"),
    };
    if let Some(rank) = span.variable {
        classes += &format!(" variable variable-{}", rank % VARIABLE_COLOURS);
    }
    classes
}

/// Cuts pieces into the runs that come from one span.
pub fn by_span<'a, 'b>(pieces: &'a [Piece<'b>]) -> impl Iterator<Item = &'a [Piece<'b>]> {
    pieces.chunk_by(|left, right| std::ptr::eq(left.span, right.span))
}
