//! What PDFs and word processors write for our signs and letters.

/// The mathematical bold, italic and bold italic letters begin here, each style as a run of [`LATIN_LETTERS`].
const FIRST_STYLED_LETTER: char = '\u{1d400}';
const LAST_STYLED_LETTER: char = '\u{1d49b}';
const LATIN_LETTERS: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

/// A combining mark turns each of the `bare` letters, which are ASCII, into the `accented` one of the same rank.
struct Accent {
    mark: char,
    bare: &'static str,
    accented: &'static str,
}

const ACCENTS: [Accent; 5] = [
    Accent { mark: '\u{300}', bare: "aeuAEU", accented: "àèùÀÈÙ" },
    Accent { mark: '\u{301}', bare: "eE", accented: "éÉ" },
    Accent { mark: '\u{302}', bare: "aeiouAEIOU", accented: "âêîôûÂÊÎÔÛ" },
    Accent { mark: '\u{308}', bare: "aeiouAEIOU", accented: "äëïöüÄËÏÖÜ" },
    Accent { mark: '\u{327}', bare: "cC", accented: "çÇ" },
];

/// Tells whether normalizing rewrites a character, so that it needs quotes or a backslash to stay itself.
pub(crate) fn is_rewritten(character: char) -> bool {
    plain_form(character).is_some() || ACCENTS.iter().any(|accent| accent.mark == character)
}

/// Returns what a character stands for, if that is not itself. An invisible one stands for the empty string.
pub(super) fn plain_form(character: char) -> Option<&'static str> {
    Some(match character {
        '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2064}' | '\u{feff}' => "",
        '\u{fe0e}' | '\u{fe0f}' => "",
        '“' | '”' | '„' => "\"",
        '‘' | '’' => "'",
        '‐' | '‑' => "-",
        'ɛ' | '𝜀' | '𝜖' | '𝛆' | '𝜺' => "ε",
        '𝜆' => "λ",
        '∑' | '𝛴' => "Σ",
        '𝛿' => "δ",
        '⌀' => "∅",
        '⋆' | '＊' => "*",
        '∣' | '｜' => "|",
        '⋃' => "∪",
        '∙' => "·",
        '➔' | '➝' | '➞' | '\u{f0e0}' | '\u{f0ae}' => "→",
        'ﬀ' => "ff",
        'ﬁ' => "fi",
        'ﬂ' => "fl",
        'ℎ' => "h",
        FIRST_STYLED_LETTER..=LAST_STYLED_LETTER => {
            let rank = (character as usize - FIRST_STYLED_LETTER as usize) % LATIN_LETTERS.len();
            &LATIN_LETTERS[rank..=rank]
        }
        _ => return None,
    })
}

/// Returns the one character for a letter and the combining mark after it, which macOS and PDFs write apart.
pub(super) fn composed(letter: char, mark: char) -> Option<char> {
    let accent = ACCENTS.iter().find(|accent| accent.mark == mark)?;
    accent.accented.chars().nth(accent.bare.find(letter)?)
}
