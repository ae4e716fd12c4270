//! Text made of styled spans. It never holds markup, so what a user typed stays text everywhere.

use std::fmt;
use std::ops::{Add, AddAssign};

use serde::{Deserialize, Serialize};

use crate::Action;

/// A thing is something that is shown in several places, such as a state. Pointing at one place marks them all.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Thing {
    /// The family tells apart, say, the states of the source from those of the result.
    pub family: u32,
    /// The index tells apart the things of one family.
    pub index: u32,
}

/// The style of a span says what kind of text it is. Each medium chooses how that looks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Style {
    /// The span is ordinary prose.
    #[default]
    Prose,
    /// The span is a piece of a formula. Its signs are operators, relations and brackets, and are typeset as such.
    Math,
    /// The span is a letter of the alphabet, or a word. Its signs are letters, never operators or punctuation.
    Letter,
    /// The span matters less than what is round it.
    Soft,
    /// The span stands out, as a non-terminal does.
    Strong,
    /// The span is a switch that is off.
    Off,
    /// The span is a square of a tape.
    Tape,
    /// The span is a line of a program, whose spaces count.
    Code,
    /// The span is a chip in the colour of this class.
    Class(u32),
    /// The span is the name of a state or of an unknown. An index at its end is lowered, so `X0` is set as X₀.
    Name,
}

/// A span is a run of characters that look and behave alike.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Span {
    /// The characters are shown as they are.
    pub text: String,
    /// The style says what kind of text they are.
    pub style: Style,
    /// The span is part of what the step is about.
    pub lit: bool,
    /// The span stands for this thing.
    pub thing: Option<Thing>,
    /// The span is a button that does this.
    pub action: Option<Box<Action>>,
    /// The span is about to be rewritten.
    #[serde(default)]
    pub underlined: bool,
    /// The span is the variable of a rule that has this rank, or what that variable stands for. The two share a colour.
    #[serde(default)]
    pub variable: Option<u8>,
}

/// A text is a sequence of spans. Texts are joined with `+`, which merges neighbouring spans that are alike.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Text(Vec<Span>);

impl Text {
    /// Returns a text of one span in a style.
    pub fn styled(text: impl Into<String>, style: Style) -> Text {
        Text(vec![Span { text: text.into(), style, ..Span::default() }])
    }

    /// Returns a piece of a formula.
    pub fn math(text: impl Into<String>) -> Text {
        Text::styled(text, Style::Math)
    }

    /// Returns a letter of the alphabet, or a word.
    pub fn letter(text: impl Into<String>) -> Text {
        Text::styled(text, Style::Letter)
    }

    /// Returns the name of a state or of an unknown.
    pub fn name(text: impl Into<String>) -> Text {
        Text::styled(text, Style::Name)
    }

    /// Returns the spans in reading order.
    pub fn spans(&self) -> &[Span] {
        &self.0
    }

    /// Returns whether the text has no span.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Returns the number of characters.
    pub fn width(&self) -> usize {
        self.0.iter().map(|span| span.text.chars().count()).sum()
    }

    /// Returns the text with every span lit.
    pub fn lit(self) -> Text {
        self.lit_if(true)
    }

    /// Returns the text with every span lit if `lit` holds, and unchanged otherwise.
    pub fn lit_if(self, lit: bool) -> Text {
        self.map_spans(|span| span.lit |= lit)
    }

    /// Returns the text, marked as about to be rewritten.
    pub fn underlined(self) -> Text {
        self.underlined_if(true)
    }

    /// Returns the text, marked as about to be rewritten if `underlined` holds, and unchanged otherwise.
    pub fn underlined_if(self, underlined: bool) -> Text {
        self.map_spans(|span| span.underlined |= underlined)
    }

    /// Returns the text in the colour of a rule's variable. The first variable has the rank 0.
    pub fn as_variable(self, rank: u8) -> Text {
        self.map_spans(|span| span.variable = Some(rank))
    }

    /// Returns the text, standing for a thing.
    pub fn about(self, thing: Thing) -> Text {
        self.map_spans(|span| span.thing = Some(thing))
    }

    /// Returns the text as a button.
    pub fn doing(self, action: Action) -> Text {
        self.map_spans(|span| span.action = Some(Box::new(action.clone())))
    }

    /// Returns the text with every span in one style.
    pub fn restyled(self, style: Style) -> Text {
        self.map_spans(|span| span.style = style)
    }

    /// Returns the parts with a separator between every two. No parts give the empty text.
    pub fn join(parts: impl IntoIterator<Item = Text>, separator: impl Into<Text>) -> Text {
        let separator = separator.into();
        parts.into_iter().reduce(|text, part| text + separator.clone() + part).unwrap_or_default()
    }

    fn map_spans(mut self, change: impl Fn(&mut Span)) -> Text {
        for span in &mut self.0 {
            change(span);
        }
        self
    }
}

impl From<String> for Text {
    fn from(prose: String) -> Text {
        if prose.is_empty() { Text::default() } else { Text::styled(prose, Style::Prose) }
    }
}

impl From<&str> for Text {
    fn from(prose: &str) -> Text {
        Text::from(prose.to_owned())
    }
}

impl FromIterator<Span> for Text {
    fn from_iter<I: IntoIterator<Item = Span>>(spans: I) -> Text {
        Text::default() + Text(spans.into_iter().collect())
    }
}

impl<T: Into<Text>> AddAssign<T> for Text {
    fn add_assign(&mut self, more: T) {
        for span in more.into().0 {
            match self.0.last_mut() {
                Some(last) if last.merges_with(&span) => last.text.push_str(&span.text),
                _ => self.0.push(span),
            }
        }
    }
}

impl<T: Into<Text>> Add<T> for Text {
    type Output = Text;

    fn add(mut self, more: T) -> Text {
        self += more;
        self
    }
}

impl Span {
    /// Returns whether the span and the next one would look and behave the same as a single span.
    fn merges_with(&self, next: &Span) -> bool {
        let stands_alone = match self.style {
            Style::Class(_) | Style::Tape => true,
            // Two names side by side each keep their index.
            Style::Name => true,
            Style::Prose | Style::Math | Style::Letter | Style::Soft | Style::Strong | Style::Off | Style::Code => {
                false
            }
        };
        !stands_alone
            && self.style == next.style
            && self.lit == next.lit
            && self.underlined == next.underlined
            && self.variable == next.variable
            && self.thing == next.thing
            && self.action == next.action
    }
}

impl fmt::Display for Text {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for span in &self.0 {
            out.write_str(&span.text)?;
        }
        Ok(())
    }
}
