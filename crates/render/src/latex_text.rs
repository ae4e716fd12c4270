//! Any text as LaTeX that plain pdflatex compiles, with no package and no font beyond the default ones.

/// These characters have a command in math mode.
#[rustfmt::skip]
const SYMBOLS: &[(char, &str)] = &[
    ('α', r"\alpha"), ('β', r"\beta"), ('γ', r"\gamma"), ('δ', r"\delta"), ('ε', r"\varepsilon"), ('ϵ', r"\epsilon"),
    ('ζ', r"\zeta"), ('η', r"\eta"), ('θ', r"\theta"), ('ι', r"\iota"), ('κ', r"\kappa"), ('λ', r"\lambda"),
    ('μ', r"\mu"), ('µ', r"\mu"), ('ν', r"\nu"), ('ξ', r"\xi"), ('ο', "o"), ('π', r"\pi"), ('ρ', r"\rho"),
    ('ς', r"\varsigma"), ('σ', r"\sigma"), ('τ', r"\tau"), ('υ', r"\upsilon"), ('φ', r"\varphi"), ('ϕ', r"\phi"),
    ('χ', r"\chi"), ('ψ', r"\psi"), ('ω', r"\omega"), ('Γ', r"\Gamma"), ('Δ', r"\Delta"), ('Θ', r"\Theta"),
    ('Λ', r"\Lambda"), ('Ξ', r"\Xi"), ('Π', r"\Pi"), ('Σ', r"\Sigma"), ('Υ', r"\Upsilon"), ('Φ', r"\Phi"),
    ('Ψ', r"\Psi"), ('Ω', r"\Omega"), ('Α', "A"), ('Β', "B"), ('Ε', "E"), ('Ζ', "Z"), ('Η', "H"), ('Ι', "I"),
    ('Κ', "K"), ('Μ', "M"), ('Ν', "N"), ('Ο', "O"), ('Ρ', "P"), ('Τ', "T"), ('Χ', "X"),
    ('∅', r"\emptyset"), ('⊥', r"\bot"), ('⊤', r"\top"), ('∪', r"\cup"), ('∩', r"\cap"), ('∈', r"\in"),
    ('∉', r"\notin"), ('⊂', r"\subset"), ('⊆', r"\subseteq"), ('⊃', r"\supset"), ('⊇', r"\supseteq"),
    ('∖', r"\setminus"), ('≡', r"\equiv"), ('≢', r"\not\equiv"), ('≠', r"\neq"), ('≤', r"\leq"), ('≥', r"\geq"),
    ('≈', r"\approx"), ('→', r"\to"), ('←', r"\gets"), ('↔', r"\leftrightarrow"), ('↦', r"\mapsto"),
    ('⇒', r"\Rightarrow"), ('⇐', r"\Leftarrow"), ('⇔', r"\Leftrightarrow"), ('↑', r"\uparrow"), ('↓', r"\downarrow"),
    ('¬', r"\neg"), ('∧', r"\wedge"), ('∨', r"\vee"), ('∀', r"\forall"), ('∃', r"\exists"), ('∞', r"\infty"),
    ('·', r"\cdot"), ('•', r"\bullet"), ('×', r"\times"), ('±', r"\pm"), ('−', "-"), ('∗', "*"), ('∘', r"\circ"),
    ('⊢', r"\vdash"), ('⊣', r"\dashv"), ('⟨', r"\langle"), ('⟩', r"\rangle"), ('‹', r"\langle"), ('›', r"\rangle"),
    ('✓', r"\surd"), ('✗', r"\times"), ('′', r"{}^\prime"), ('°', r"{}^\circ"), ('<', "<"), ('>', ">"), ('|', "|"),
    ('\\', r"\backslash"), ('{', r"\{"), ('}', r"\}"), ('~', r"\sim"),
];

/// These characters have a command in text mode.
#[rustfmt::skip]
const SIGNS: &[(char, &str)] = &[
    ('#', r"\#"), ('%', r"\%"), ('&', r"\&"), ('_', r"\_"), ('$', r"{\char36}"), ('^', r"\^{}"),
    ('"', r"\texttt{\char34}"), ('`', r"{}`{}"), ('–', "--"), ('—', "---"), ('…', r"\dots{}"), ('’', "'"), ('‘', "`"),
    ('“', "``"), ('”', "''"), ('«', "``"), ('»', "''"), ('\u{a0}', "~"), ('\u{202f}', r"\,"), ('\u{2009}', r"\,"),
    ('œ', r"\oe{}"), ('Œ', r"\OE{}"), ('æ', r"\ae{}"), ('Æ', r"\AE{}"), ('ß', r"\ss{}"), ('ø', r"\o{}"),
    ('Ø', r"\O{}"), ('␣', r"\texttt{\char32}"),
];

/// An accent is written as a command on a bare letter.
struct Accent {
    command: char,
    /// These letters carry the accent.
    accented: &'static str,
    /// These are the same letters without it.
    bare: &'static str,
}

const ACCENTS: &[Accent] = &[
    Accent { command: '\'', accented: "áéíóúýćńśźÁÉÍÓÚÝ", bare: "aeiouycnszAEIOUY" },
    Accent { command: '`', accented: "àèìòùÀÈÌÒÙ", bare: "aeiouAEIOU" },
    Accent { command: '^', accented: "âêîôûÂÊÎÔÛ", bare: "aeiouAEIOU" },
    Accent { command: '"', accented: "äëïöüÿÄËÏÖÜŸ", bare: "aeiouyAEIOUY" },
    Accent { command: '~', accented: "ãñõÃÑÕ", bare: "anoANO" },
    Accent { command: 'c', accented: "çşÇŞ", bare: "csCS" },
    Accent { command: 'r', accented: "åůÅ", bare: "auA" },
    Accent { command: 'v', accented: "čěňřšžČŠŽ", bare: "cenrszCSZ" },
];

/// A script is a subscript or a superscript.
struct Script {
    /// This sign opens the script in LaTeX.
    sign: char,
    /// Unicode has these small characters for it.
    small: &'static str,
    /// These are the same characters at full size.
    full_size: &'static str,
}

const SCRIPTS: &[Script] = &[
    Script {
        sign: '_', small: "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₒₓₕₖₗₘₙₚₛₜᵢⱼ", full_size: "0123456789+-=()aeoxhklmnpstij"
    },
    Script {
        sign: '^', small: "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿⁱᵏᴿ", full_size: "0123456789+-=()nikR"
    },
];

/// These signs stand for themselves in math mode.
const PLAIN_MATH_SIGNS: &str = "()[]+-*/=,.;:!?@";

/// Returns a text for use outside math mode. A character that the default fonts lack is written as its code.
pub(crate) fn prose(text: &str) -> String {
    let mut latex = String::new();
    let mut rest = text;
    while let Some(character) = rest.chars().next() {
        if let Some((script, after)) = leading_script(rest) {
            latex += &format!("${{}}{script}$");
            rest = after;
            continue;
        }
        rest = &rest[character.len_utf8()..];
        if let Some(symbol) = command(SYMBOLS, character) {
            latex += &format!("${symbol}$");
        } else if let Some(sign) = command(SIGNS, character) {
            latex += sign;
        } else if character.is_whitespace() {
            latex.push(' ');
        } else if character.is_ascii_graphic() {
            latex.push(character);
            // Two hyphens would join into a dash.
            if character == '-' && rest.starts_with('-') {
                latex += "{}";
            }
        } else if let Some(letter) = accented(character) {
            latex += &letter;
        } else {
            latex += &format!(r"\texttt{{[U+{:04X}]}}", u32::from(character));
        }
    }
    latex
}

/// Returns a name or a formula for use inside math mode.
pub(crate) fn math(text: &str) -> String {
    let mut latex = String::new();
    let mut rest = text;
    // TeX refuses a second subscript or superscript on one base, so a script that has no free base gets an empty one.
    let mut has_free_base = false;
    while let Some(character) = rest.chars().next() {
        if let Some((script, after)) = leading_script(rest) {
            if !has_free_base {
                latex += "{}";
            }
            latex += &script;
            has_free_base = false;
            rest = after;
        } else if let Some((word, after)) = leading_word(rest) {
            latex += &format!(r"\textit{{{}}}", prose(word));
            has_free_base = true;
            rest = after;
        } else {
            rest = &rest[character.len_utf8()..];
            latex += &math_character(character, &latex, rest);
            // These three are written as superscripts themselves.
            has_free_base = !matches!(character, '\'' | '′' | '°');
        }
    }
    latex
}

/// Returns one character in math mode, given the LaTeX that is written `before` it and the text that comes `after` it.
fn math_character(character: char, before: &str, after: &str) -> String {
    let follows_operand = before.ends_with(|last: char| last.is_alphanumeric() || ")]}".contains(last));
    match character {
        // This is the star of an expression.
        '*' if follows_operand => "{}^*".to_owned(),
        // The braces take away the spaces that TeX puts round a relation.
        '<' | '>' => format!("{{{character}}}"),
        '\'' => r"{}^\prime ".to_owned(),
        // TeX puts its own space after a comma, and ignores any other that is not escaped.
        ' ' if before.ends_with(',') => " ".to_owned(),
        ' ' => r"\ ".to_owned(),
        _ => {
            if let Some(symbol) = command(SYMBOLS, character) {
                // A letter would run into the name of a command.
                let needs_space = symbol.len() > 2 && after.starts_with(char::is_alphabetic);
                if needs_space { format!("{symbol} ") } else { symbol.to_owned() }
            } else if character.is_ascii_alphanumeric() || PLAIN_MATH_SIGNS.contains(character) {
                character.to_string()
            } else {
                format!(r"\textrm{{{}}}", prose(&character.to_string()))
            }
        }
    }
}

/// Splits off the Latin letters that open a text, if they must be set as a word. A lone letter without an accent need
/// not, since math mode sets it well.
fn leading_word(text: &str) -> Option<(&str, &str)> {
    let is_letter = |character: char| character.is_ascii_alphabetic() || accented(character).is_some();
    let end = text.find(|character| !is_letter(character)).unwrap_or(text.len());
    // An accented letter takes more than one byte, as two letters do.
    if end > 1 { Some(text.split_at(end)) } else { None }
}

/// Returns the subscript or superscript that opens a text, as LaTeX, and what follows it.
fn leading_script(text: &str) -> Option<(String, &str)> {
    for Script { sign, small, full_size } in SCRIPTS {
        let content: String = text.chars().map_while(|character| translate(character, small, full_size)).collect();
        if !content.is_empty() {
            let rest = text.trim_start_matches(|character| small.contains(character));
            return Some((format!("{sign}{{{content}}}"), rest));
        }
    }
    None
}

/// Returns the LaTeX for a letter that has one of the [`ACCENTS`].
fn accented(character: char) -> Option<String> {
    for Accent { command, accented, bare } in ACCENTS {
        if let Some(letter) = translate(character, accented, bare) {
            return Some(format!(r"\{command}{{{letter}}}"));
        }
    }
    None
}

/// Returns the LaTeX that a table has for a character.
fn command(table: &[(char, &'static str)], character: char) -> Option<&'static str> {
    table.iter().find(|(known, _)| *known == character).map(|(_, latex)| *latex)
}

/// Returns the character of `to` that stands where `character` does in `from`.
fn translate(character: char, from: &str, to: &str) -> Option<char> {
    from.chars().zip(to.chars()).find(|(known, _)| *known == character).map(|(_, translated)| translated)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_become_formulas() {
        assert_eq!(math("S₁₂"), "S_{12}");
        assert_eq!(math("(ab)*c* + d"), r"(\textit{ab}){}^*c{}^*\ +\ d");
        assert_eq!(math("{p,q}"), r"\{p,q\}");
        assert_eq!(math("εa, ∅"), r"\varepsilon a, \emptyset");
        assert_eq!(math("été"), r"\textit{\'{e}t\'{e}}");
        assert_eq!(math("a₁²₃"), "a_{1}{}^{2}{}_{3}");
    }

    #[test]
    fn special_characters_stay_text() {
        assert_eq!(math("q_1"), r"q\textrm{\_}1");
        assert_eq!(prose(r"50% & \x"), r"50\% \& $\backslash$x");
        assert_eq!(prose("語"), r"\texttt{[U+8A9E]}");
    }

    #[test]
    fn every_character_gives_printable_ascii() {
        let text: String = ('\0'..'\u{2300}').collect();
        assert!((math(&text) + &prose(&text)).chars().all(|character| matches!(character, ' '..='~')));
    }
}
