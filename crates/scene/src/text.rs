//! Text made of styled spans. It never holds markup, so what a user typed stays text everywhere.

use std::fmt;
use std::ops::{Add, AddAssign};

use serde::{Deserialize, Serialize};

use crate::{Action, Lang};

/// Something that is shown in several places, such as a state. Pointing at one place marks them all.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Thing {
    /// Tells apart, say, the states of the source from those of the result.
    pub family: u32,
    pub index: u32,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Style {
    #[default]
    Prose,
    /// A name or a piece of a formula.
    Math,
    /// A letter of the alphabet, or a word.
    Letter,
    Soft,
    Strong,
    /// A switch that is off.
    Off,
    /// A square of a tape.
    Tape,
    /// A line of a program, whose spaces count.
    Code,
    /// A chip in the colour of this class.
    Class(u32),
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Span {
    pub text: String,
    pub style: Style,
    /// Part of what the step is about.
    pub lit: bool,
    pub thing: Option<Thing>,
    pub action: Option<Box<Action>>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Text(Vec<Span>);

impl Text {
    pub fn styled(text: impl Into<String>, style: Style) -> Text {
        Text(vec![Span { text: text.into(), style, ..Span::default() }])
    }

    pub fn math(text: impl Into<String>) -> Text {
        Text::styled(text, Style::Math)
    }

    pub fn letter(text: impl Into<String>) -> Text {
        Text::styled(text, Style::Letter)
    }

    pub fn spans(&self) -> &[Span] {
        &self.0
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The number of characters.
    pub fn width(&self) -> usize {
        self.0.iter().map(|span| span.text.chars().count()).sum()
    }

    pub fn lit(self) -> Text {
        self.lit_if(true)
    }

    pub fn lit_if(self, lit: bool) -> Text {
        self.each(|span| span.lit |= lit)
    }

    pub fn about(self, thing: Thing) -> Text {
        self.each(|span| span.thing = Some(thing))
    }

    /// Makes the text a button.
    pub fn doing(self, action: Action) -> Text {
        self.each(|span| span.action = Some(Box::new(action.clone())))
    }

    pub fn restyled(self, style: Style) -> Text {
        self.each(|span| span.style = style)
    }

    pub fn join(parts: impl IntoIterator<Item = Text>, separator: impl Into<Text>) -> Text {
        let separator = separator.into();
        parts.into_iter().reduce(|text, part| text + separator.clone() + part).unwrap_or_default()
    }

    /// Fills the `{name}` places of a template. Use [`say!`](crate::say), which checks the names.
    pub fn fill(lang: Lang, template: &str, values: &[(&str, Text)]) -> Text {
        let (mut text, mut done, mut at) = (Text::default(), 0, 0);
        while at < template.len() {
            let Some(end) = placeholder_end(template.as_bytes(), at) else {
                at += 1;
                continue;
            };
            text += typeset(lang, &template[done..at]);
            let value = values.iter().find(|(name, _)| *name == &template[at + 1..end]);
            text += value.map(|(_, value)| value.clone()).unwrap_or_default();
            (done, at) = (end + 1, end + 1);
        }
        text + typeset(lang, &template[done..])
    }

    fn each(mut self, change: impl Fn(&mut Span)) -> Text {
        self.0.iter_mut().for_each(change);
        self
    }
}

/// French never starts a line with a high punctuation mark, nor ends one with «.
fn typeset(lang: Lang, prose: &str) -> String {
    let mut set = String::with_capacity(prose.len());
    let mut characters = prose.chars().peekable();
    while let Some(character) = characters.next() {
        let binds = set.ends_with('«') || characters.peek().is_some_and(|next| ":;?!»".contains(*next));
        set.push(if character == ' ' && lang == Lang::Fr && binds { '\u{a0}' } else { character });
    }
    set
}

/// Where the closing brace is, when `{name}` starts at `at`.
const fn placeholder_end(template: &[u8], at: usize) -> Option<usize> {
    if template[at] != b'{' {
        return None;
    }
    let mut end = at + 1;
    while end < template.len() && (template[end].is_ascii_lowercase() || template[end] == b'_') {
        end += 1;
    }
    if end > at + 1 && end < template.len() && template[end] == b'}' { Some(end) } else { None }
}

pub const fn placeholders_are_among(template: &str, names: &[&str]) -> bool {
    let (template, mut at) = (template.as_bytes(), 0);
    while at < template.len() {
        if let Some(end) = placeholder_end(template, at) {
            let (used, mut known, mut index) = (template.split_at(end).0.split_at(at + 1).1, false, 0);
            while index < names.len() {
                known |= used.eq_ignore_ascii_case(names[index].as_bytes());
                index += 1;
            }
            if !known {
                return false;
            }
        }
        at += 1;
    }
    true
}

/// A sentence in English and in French, as a [`Text`]. A missing translation or value does not compile.
///
/// ```
/// use sagittal_scene::{Lang, Text, say};
/// let state = Text::math("q");
/// let text = say!(Lang::Fr, "{state} reads {a}.", "{state} lit {a}.", state, a = Text::letter("b"));
/// assert_eq!(text.to_string(), "q lit b.");
/// ```
#[macro_export]
macro_rules! say {
    (@value $name:ident) => { $crate::Text::from($name.clone()) };
    (@value $name:ident $value:expr) => { $crate::Text::from($value) };
    ($lang:expr, $en:literal, $fr:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {{
        const {
            let names: &[&str] = &[$(stringify!($name)),*];
            assert!($crate::placeholders_are_among($en, names) && $crate::placeholders_are_among($fr, names));
        }
        let lang: $crate::Lang = $lang;
        $crate::Text::fill(lang, lang.pick($en, $fr), &[$((stringify!($name), $crate::say!(@value $name $($value)?))),*])
    }};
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

impl<T: Into<Text>> AddAssign<T> for Text {
    fn add_assign(&mut self, more: T) {
        for span in more.into().0 {
            match self.0.last_mut() {
                Some(last) if last.continues_as(&span) => last.text.push_str(&span.text),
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
    fn continues_as(&self, next: &Span) -> bool {
        !matches!(self.style, Style::Class(_) | Style::Tape)
            && (self.style, self.lit, self.thing, &self.action) == (next.style, next.lit, next.thing, &next.action)
    }
}

impl fmt::Display for Text {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|span| out.write_str(&span.text))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_is_never_read_as_a_template() {
        let text = say!(Lang::En, "{a} and {b}, {x, y}", "{a} et {b}", a = "{b}", b = "c :");
        assert_eq!(text.to_string(), "{b} and c :, {x, y}");
    }

    #[test]
    fn french_punctuation_stays_on_its_line() {
        assert_eq!(say!(Lang::Fr, "", "« a » : b").to_string(), "«\u{a0}a\u{a0}»\u{a0}: b");
    }

    #[test]
    fn an_unknown_placeholder_is_caught() {
        assert!(placeholders_are_among("{a} {a, b}", &["a"]));
        assert!(!placeholders_are_among("{a} {ab}", &["a"]));
    }
}
