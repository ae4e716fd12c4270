//! Sentences with `{name}` placeholders: checked when they are compiled, and filled when they are said.

use crate::{Lang, Text};

/// Makes a [`Text`] of a sentence in English and in French. A missing translation or value does not compile.
///
/// What stands between `⟨` and `⟩` is mathematics, as in `⟨δ({state}, a) = ∅⟩`: see [`Text::formula`].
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

/// Makes a [`Text`] of a formula with `{name}` placeholders. A missing value does not compile.
///
/// ```
/// use sagittal_scene::{Text, formula};
/// let state = Text::name("q");
/// assert_eq!(formula!("δ({state}, a) = ∅", state).to_string(), "δ(q, a) = ∅");
/// ```
#[macro_export]
macro_rules! formula {
    ($template:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {{
        const {
            assert!($crate::placeholders_are_among($template, &[$(stringify!($name)),*]));
        }
        let values = [$((stringify!($name), $crate::say!(@value $name $($value)?))),*];
        $crate::Text::fill($crate::Lang::En, concat!("⟨", $template, "⟩"), &values)
    }};
}

const OPENS_FORMULA: char = '⟨';
const CLOSES_FORMULA: char = '⟩';

impl Text {
    /// Returns a formula that is written in the source, never by a user.
    ///
    /// Its small Latin letters are letters of an alphabet, unless three or more follow a capital, as in `Premiers`.
    pub fn formula(source: &str) -> Text {
        let mut text = Text::default();
        let mut rest = source;
        while let Some(first) = rest.chars().next() {
            let is_letter = |character: char| character.is_ascii_lowercase();
            let start = first.len_utf8();
            let small_letters = rest[start..].find(|next| !is_letter(next)).unwrap_or(rest.len() - start);
            // A capital takes the small letters after it only if they make a word: `Xa` is a product.
            let is_word = first.is_ascii_uppercase() && small_letters >= 3;
            let length = if is_word || is_letter(first) { start + small_letters } else { start };
            let (part, after) = rest.split_at(length);
            text += if is_letter(first) { Text::letter(part) } else { Text::math(part) };
            rest = after;
        }
        text
    }

    /// Fills the `{name}` placeholders of a template. One that has no value is left out, so prefer
    /// [`say!`](crate::say), which checks the names.
    pub fn fill(lang: Lang, template: &str, values: &[(&str, Text)]) -> Text {
        let mut text = Text::default();
        let mut is_in_formula = false;
        let mut prose_start = 0;
        let mut at = 0;
        while at < template.len() {
            let Some(end) = placeholder_end(template.as_bytes(), at) else {
                at += 1;
                continue;
            };
            text += fixed_part(lang, &template[prose_start..at], &mut is_in_formula);
            let placeholder = &template[at + 1..end];
            if let Some((_, value)) = values.iter().find(|(name, _)| *name == placeholder) {
                text += value.clone();
            }
            at = end + 1;
            prose_start = at;
        }
        text + fixed_part(lang, &template[prose_start..], &mut is_in_formula)
    }
}

/// Returns what a template has between two placeholders. A formula may begin before it, and end after it.
fn fixed_part(lang: Lang, part: &str, is_in_formula: &mut bool) -> Text {
    let mut text = Text::default();
    for piece in part.split_inclusive([OPENS_FORMULA, CLOSES_FORMULA]) {
        let content = piece.trim_end_matches([OPENS_FORMULA, CLOSES_FORMULA]);
        text += if *is_in_formula { Text::formula(content) } else { typeset(lang, content).into() };
        if content.len() < piece.len() {
            *is_in_formula = piece.ends_with(OPENS_FORMULA);
        }
    }
    text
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
    fn a_formula_in_a_sentence_is_mathematics() {
        use crate::Style::{Letter, Math, Name, Prose};
        let text = say!(Lang::Fr, "", "Donc ⟨Premiers(a) = {x}*⟩.", x = Text::name("X0"));
        let spans: Vec<_> = text.spans().iter().map(|span| (span.text.as_str(), span.style)).collect();
        let formula = [("Premiers(", Math), ("a", Letter), (") = ", Math), ("X0", Name), ("*", Math)];
        assert_eq!(spans, [&[("Donc ", Prose)], &formula[..], &[(".", Prose)]].concat());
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
