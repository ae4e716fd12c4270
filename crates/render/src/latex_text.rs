//! Any text as LaTeX that plain pdflatex compiles, with no package and no font beyond the default ones.

/// Characters that have a command in math mode.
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

/// Characters that have a command in text mode.
#[rustfmt::skip]
const SIGNS: &[(char, &str)] = &[
    ('#', r"\#"), ('%', r"\%"), ('&', r"\&"), ('_', r"\_"), ('$', r"{\char36}"), ('^', r"\^{}"),
    ('"', r"\texttt{\char34}"), ('`', r"{}`{}"), ('–', "--"), ('—', "---"), ('…', r"\dots{}"), ('’', "'"), ('‘', "`"),
    ('“', "``"), ('”', "''"), ('«', "``"), ('»', "''"), ('\u{a0}', "~"), ('\u{202f}', r"\,"), ('\u{2009}', r"\,"),
    ('œ', r"\oe{}"), ('Œ', r"\OE{}"), ('æ', r"\ae{}"), ('Æ', r"\AE{}"), ('ß', r"\ss{}"), ('ø', r"\o{}"),
    ('Ø', r"\O{}"), ('␣', r"\texttt{\char32}"),
];

/// An accent's command, the letters that carry it, and the same letters bare.
const ACCENTS: &[(&str, &str, &str)] = &[
    ("'", "áéíóúýćńśźÁÉÍÓÚÝ", "aeiouycnszAEIOUY"),
    ("`", "àèìòùÀÈÌÒÙ", "aeiouAEIOU"),
    ("^", "âêîôûÂÊÎÔÛ", "aeiouAEIOU"),
    ("\"", "äëïöüÿÄËÏÖÜŸ", "aeiouyAEIOUY"),
    ("~", "ãñõÃÑÕ", "anoANO"),
    ("c", "çşÇŞ", "csCS"),
    ("r", "åůÅ", "auA"),
    ("v", "čěňřšžČŠŽ", "cenrszCSZ"),
];

/// The sign that opens a script, its characters, and the same characters at full size.
const SCRIPTS: &[(char, &str, &str)] = &[
    ('_', "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₒₓₕₖₗₘₙₚₛₜᵢⱼ", "0123456789+-=()aeoxhklmnpstij"),
    ('^', "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿⁱᵏᴿ", "0123456789+-=()nikR"),
];

/// Text for use outside math mode.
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
        } else {
            latex += &accented(character).unwrap_or_else(|| format!(r"\texttt{{[U+{:04X}]}}", u32::from(character)));
        }
    }
    latex
}

/// A name or a formula for use inside math mode.
pub(crate) fn math(text: &str) -> String {
    let mut latex = String::new();
    let mut rest = text;
    let mut takes_script = false;
    while let Some(character) = rest.chars().next() {
        if let Some((script, after)) = leading_script(rest) {
            // TeX refuses a second subscript or superscript on one base.
            latex += if takes_script { "" } else { "{}" };
            latex += &script;
            (rest, takes_script) = (after, false);
            continue;
        }
        let word = rest.find(|letter: char| !letter.is_ascii_alphabetic() && accented(letter).is_none());
        let (piece, after) = rest.split_at(word.unwrap_or(rest.len()).max(character.len_utf8()));
        latex += &match (character, command(SYMBOLS, character)) {
            _ if piece.chars().count() > 1 || accented(character).is_some() => format!(r"\textit{{{}}}", prose(piece)),
            (_, Some(symbol)) if symbol.len() > 2 && after.starts_with(char::is_alphabetic) => format!("{symbol} "),
            // After an operand, it is the star of an expression.
            ('*', _) if latex.ends_with(|last: char| last.is_alphanumeric() || ")]}".contains(last)) => {
                "{}^*".to_owned()
            }
            ('<' | '>', _) => format!("{{{character}}}"),
            (_, Some(symbol)) => symbol.to_owned(),
            ('\'', _) => r"{}^\prime ".to_owned(),
            (' ', _) => if latex.ends_with(',') { " " } else { r"\ " }.to_owned(),
            _ if character.is_ascii_alphanumeric() || "()[]+-*/=,.;:!?@".contains(character) => piece.to_owned(),
            _ => format!(r"\textrm{{{}}}", prose(piece)),
        };
        (rest, takes_script) = (after, !matches!(character, '\'' | '′' | '°'));
    }
    latex
}

fn command(table: &[(char, &'static str)], character: char) -> Option<&'static str> {
    table.iter().find(|(known, _)| *known == character).map(|(_, latex)| *latex)
}

fn translate(character: char, from: &str, to: &str) -> Option<char> {
    from.chars().zip(to.chars()).find(|(known, _)| *known == character).map(|(_, plain)| plain)
}

fn accented(character: char) -> Option<String> {
    ACCENTS
        .iter()
        .find_map(|(accent, letters, bare)| Some(format!(r"\{accent}{{{}}}", translate(character, letters, bare)?)))
}

/// The subscript or superscript that opens a text, as LaTeX, and what follows it.
fn leading_script(text: &str) -> Option<(String, &str)> {
    SCRIPTS.iter().find_map(|(sign, small, full)| {
        let script: String = text.chars().map_while(|character| translate(character, small, full)).collect();
        let rest = text.trim_start_matches(|character| small.contains(character));
        (!script.is_empty()).then(|| (format!("{sign}{{{script}}}"), rest))
    })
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
