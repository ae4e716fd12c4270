//! Finds the indices in a name, so that `X0`, `q_4` and `S₂` are all set alike.

use crate::piece::Kind;
use crate::script;

/// After an underscore, up to this many letters are an index, as in `q_acc`. More are a word of the name.
const LONGEST_LETTERED_INDEX: usize = 3;

/// A part of a name is upright, lowered or raised.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NamePart {
    /// The kind is [`Kind::Upright`], [`Kind::Lowered`] or [`Kind::Raised`].
    pub kind: Kind,
    /// These are the characters, at full size.
    pub text: String,
}

/// Splits a name into its parts. Each of its words is looked at alone, so `{q0,q1}` has two indices.
///
/// Only a single letter takes an index: `state1` and `not_seen` stay as they are.
pub fn name(name: &str) -> Vec<NamePart> {
    let mut parts = Vec::new();
    let mut rest = name;
    while let Some(first) = rest.chars().next() {
        let word_length = rest.find(|character| !is_in_word(character)).unwrap_or(rest.len());
        let (word, after) = rest.split_at(word_length.max(first.len_utf8()));
        if let Some((kind, full_size)) = script::enlarged(first) {
            push(&mut parts, kind, &full_size.to_string());
        } else if first == '′' {
            push(&mut parts, Kind::Raised, word);
        } else if let Some(index) = index_of(word) {
            push(&mut parts, Kind::Upright, &word[..first.len_utf8()]);
            push(&mut parts, Kind::Lowered, index);
        } else {
            push(&mut parts, Kind::Upright, word);
        }
        rest = after;
    }
    parts
}

pub(crate) fn is_in_word(character: char) -> bool {
    (character.is_alphanumeric() || character == '_') && script::enlarged(character).is_none()
}

/// Returns the index of a word that is one letter and an index.
fn index_of(word: &str) -> Option<&str> {
    let after_letter = word.strip_prefix(char::is_alphabetic)?;
    let index = after_letter.strip_prefix('_').unwrap_or(after_letter);
    let is_number = index.bytes().all(|byte| byte.is_ascii_digit());
    let is_announced = index.len() < after_letter.len();
    let is_short = index.len() <= LONGEST_LETTERED_INDEX && index.bytes().all(|byte| byte.is_ascii_alphanumeric());
    if !index.is_empty() && (is_number || (is_announced && is_short)) { Some(index) } else { None }
}

fn push(parts: &mut Vec<NamePart>, kind: Kind, text: &str) {
    match parts.last_mut() {
        Some(last) if last.kind == kind => last.text.push_str(text),
        _ => parts.push(NamePart { kind, text: text.to_owned() }),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn spelt(text: &str) -> String {
        let spell = |part: NamePart| match part.kind {
            Kind::Lowered => format!("_[{}]", part.text),
            Kind::Raised => format!("^[{}]", part.text),
            Kind::Upright => part.text,
            Kind::Prose
            | Kind::Letters
            | Kind::Terminal
            | Kind::Operator
            | Kind::Relation
            | Kind::Opening
            | Kind::Closing
            | Kind::Separator
            | Kind::Gap(_) => panic!("a name has no such part"),
        };
        name(text).into_iter().map(spell).collect()
    }

    #[test]
    fn every_spelling_of_an_index_is_lowered() {
        assert_eq!(["X0", "q_4", "S₁₂", "q_f", "q0′"].map(spelt), ["X_[0]", "q_[4]", "S_[12]", "q_[f]", "q_[0]^[′]"]);
        assert_eq!(spelt("{q0,q1}"), "{q_[0],q_[1]}");
    }

    #[test]
    fn other_names_stay_whole() {
        for text in ["12", "state1", "not_seen", "a0b1", "q_", "q_accept", "_1", "été"] {
            assert_eq!(spelt(text), text);
        }
    }
}
