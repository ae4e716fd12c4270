//! What PDFs, word processors and LaTeX write for our signs.

/// What a character stands for, if it is not itself: `Some("")` for one that is invisible.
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
        // Bold, italic and bold italic letters: three runs of A to Z and a to z.
        '\u{1d400}'..='\u{1d49b}' => {
            let at = (character as usize - 0x1d400) % 52;
            &"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"[at..=at]
        }
        _ => return None,
    })
}

/// Each combining accent, the letters that take it, and what they become.
const ACCENTS: [(char, &str, &str); 5] = [
    ('\u{300}', "aeuAEU", "àèùÀÈÙ"),
    ('\u{301}', "eE", "éÉ"),
    ('\u{302}', "aeiouAEIOU", "âêîôûÂÊÎÔÛ"),
    ('\u{308}', "aeiouAEIOU", "äëïöüÄËÏÖÜ"),
    ('\u{327}', "cC", "çÇ"),
];

pub(super) fn is_accent(character: char) -> bool {
    ACCENTS.iter().any(|accent| accent.0 == character)
}

/// The one character for a letter and the accent after it, as macOS and PDFs part them.
pub(super) fn composed(letter: char, accent: char) -> Option<char> {
    let (_, bare, accented) = ACCENTS.iter().find(|known| known.0 == accent)?;
    accented.chars().nth(bare.find(letter)?)
}

/// What a LaTeX command without an argument stands for.
pub(super) fn command(name: &str) -> Option<&'static str> {
    Some(match name {
        "varepsilon" | "epsilon" => "ε",
        "lambda" => "λ",
        "Lambda" => "Λ",
        "emptyset" | "varnothing" => "∅",
        "Sigma" => "Σ",
        "delta" => "δ",
        "cup" => "∪",
        "cap" => "∩",
        "mid" | "vert" => "|",
        "cdot" | "bullet" => "·",
        "ast" | "star" => "*",
        "neg" | "lnot" => "¬",
        "prime" => "'",
        "bot" => "⊥",
        "to" | "rightarrow" | "longrightarrow" => "→",
        "gets" | "leftarrow" => "←",
        "leftrightarrow" => "↔",
        "quad" | "qquad" => " ",
        "left" | "right" | "big" | "bigl" | "bigr" | "Big" | "Bigl" | "Bigr" | "displaystyle" => "",
        "hline" | "toprule" | "midrule" | "bottomrule" | "centering" => "",
        _ => return None,
    })
}

/// What goes before and after the argument of a command that has one.
pub(super) fn wrapping(name: &str) -> Option<(&'static str, &'static str)> {
    Some(match name {
        "xrightarrow" => (" -", "-> "),
        "overline" => ("¬(", ")"),
        "text" | "texttt" | "textbf" | "textit" | "mathtt" | "mathrm" | "mathbf" | "mathit" | "mathsf" => ("", ""),
        _ => return None,
    })
}
