//! The small characters that Unicode has for indices and powers.

use crate::piece::Kind;

/// A script pairs each small character with the same one at full size.
struct Script {
    kind: Kind,
    small: &'static str,
    full_size: &'static str,
}

const SCRIPTS: [Script; 2] = [
    Script {
        kind: Kind::Lowered, small: "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₒₓₕₖₗₘₙₚₛₜᵢⱼ", full_size: "0123456789+−=()aeoxhklmnpstij"
    },
    Script {
        kind: Kind::Raised, small: "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿⁱᵏᴿ", full_size: "0123456789+−=()nikR"
    },
];

/// Every font draws these signs raised already.
const RAISED_BY_DESIGN: &str = "*′";

/// Returns whether a small character is raised or lowered, and the same character at full size.
pub(crate) fn enlarged(character: char) -> Option<(Kind, char)> {
    if character.is_ascii() {
        return None;
    }
    SCRIPTS.iter().find_map(|script| Some((script.kind, translate(character, script.small, script.full_size)?)))
}

/// Spells a raised or lowered text in characters that need no markup, if the page's font has them all.
///
/// It has no small letters, so an index such as `i` is left to markup.
pub fn small_characters(kind: Kind, text: &str) -> Option<String> {
    let script = SCRIPTS.iter().find(|script| script.kind == kind)?;
    let small = |character: char| {
        if RAISED_BY_DESIGN.contains(character) {
            Some(character)
        } else if character.is_alphabetic() {
            None
        } else {
            translate(character, script.full_size, script.small)
        }
    };
    text.chars().map(small).collect()
}

/// Returns the character of `to` that stands where `character` does in `from`.
fn translate(character: char, from: &str, to: &str) -> Option<char> {
    from.chars().zip(to.chars()).find(|(known, _)| *known == character).map(|(_, translated)| translated)
}
