//! Sentences with `{name}` placeholders: checked when they are compiled, and filled when they are said.

use crate::{Lang, Text};

/// Makes a [`Text`] of a sentence in English and in French. A missing translation or value does not compile.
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

impl Text {
    /// Fills the `{name}` placeholders of a template. One that has no value is left out, so prefer
    /// [`say!`](crate::say), which checks the names.
    pub fn fill(lang: Lang, template: &str, values: &[(&str, Text)]) -> Text {
        let mut text = Text::default();
        let mut prose_start = 0;
        let mut at = 0;
        while at < template.len() {
            let Some(end) = placeholder_end(template.as_bytes(), at) else {
                at += 1;
                continue;
            };
            text += typeset(lang, &template[prose_start..at]);
            let placeholder = &template[at + 1..end];
            if let Some((_, value)) = values.iter().find(|(name, _)| *name == placeholder) {
                text += value.clone();
            }
            at = end + 1;
            prose_start = at;
        }
        text + typeset(lang, &template[prose_start..])
    }
}

/// Makes spaces unbreakable where French needs it: a line never starts with a high punctuation mark, nor ends with «.
fn typeset(lang: Lang, prose: &str) -> String {
    let mut result = String::with_capacity(prose.len());
    let mut characters = prose.chars().peekable();
    while let Some(character) = characters.next() {
        let binds = result.ends_with('«') || characters.peek().is_some_and(|next| ":;?!»".contains(*next));
        if character == ' ' && lang == Lang::Fr && binds {
            result.push('\u{a0}');
        } else {
            result.push(character);
        }
    }
    result
}

/// Returns where the closing brace is, if a `{name}` starts at `at`.
const fn placeholder_end(template: &[u8], at: usize) -> Option<usize> {
    if template[at] != b'{' {
        return None;
    }
    let mut end = at + 1;
    while end < template.len() && (template[end].is_ascii_lowercase() || template[end] == b'_') {
        end += 1;
    }
    let has_name = end > at + 1;
    let is_closed = end < template.len() && template[end] == b'}';
    if has_name && is_closed { Some(end) } else { None }
}

/// Returns whether every placeholder of a template is one of these names.
///
/// [`say!`](crate::say) calls it at compile time, where iterators and slicing by a range are not available.
pub const fn placeholders_are_among(template: &str, names: &[&str]) -> bool {
    let template = template.as_bytes();
    let mut at = 0;
    while at < template.len() {
        if let Some(end) = placeholder_end(template, at) {
            let (before_end, _) = template.split_at(end);
            let (_, placeholder) = before_end.split_at(at + 1);
            if !is_among(placeholder, names) {
                return false;
            }
        }
        at += 1;
    }
    true
}

const fn is_among(placeholder: &[u8], names: &[&str]) -> bool {
    let mut index = 0;
    while index < names.len() {
        // `==` on slices is not available at compile time either.
        if placeholder.eq_ignore_ascii_case(names[index].as_bytes()) {
            return true;
        }
        index += 1;
    }
    false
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
