//! How ε is spelt, and how to spell a name so that it reads back as itself.

use crate::normalize::{Dialect, is_rewritten, normalize};

const EPSILONS: [&str; 7] = ["ε", "ϵ", "λ", "Λ", "\\e", "\\epsilon", "\\varepsilon"];

pub(crate) fn is_epsilon(text: &str) -> bool {
    EPSILONS.contains(&text)
}

/// Tells whether an item of a list is ε. There it may be spelt out, since letters are not run together.
pub(super) fn is_epsilon_in_list(text: &str) -> bool {
    is_epsilon(text) || text == "eps" || text == "epsilon"
}

/// Tells whether a name has more than one character.
pub(crate) fn is_long(name: &str) -> bool {
    name.chars().nth(1).is_some()
}

/// Returns a name or a letter as it must be typed: in quotes unless it is plain.
pub fn spelt(name: &str) -> String {
    let is_plain = |c: char| (c.is_alphanumeric() && !is_rewritten(c)) || "_'′⊥∅".contains(c);
    if name.chars().all(is_plain) && !has_subscript(name) && !is_epsilon_in_list(name) {
        name.to_owned()
    } else {
        quoted(name)
    }
}

/// Tells whether a name would lose an underscore on being read, as `q_1` does.
fn has_subscript(name: &str) -> bool {
    name.contains('_') && normalize(name, Dialect::Names).text != name
}

pub(crate) fn quoted(name: &str) -> String {
    format!("\"{}\"", name.replace('\\', "\\\\").replace('"', "\\\""))
}
