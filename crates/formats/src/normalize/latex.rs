//! What LaTeX writes for our signs, and how to tell that a text is LaTeX.

/// Tells whether a text shows that it is LaTeX: by a known command, by `\}^`, or by a line between dollars.
pub(super) fn is_evident_in(text: &str) -> bool {
    // Quoted letters may hold anything.
    if text.contains('"') {
        return false;
    }
    let without_line_breaks = text.replace("\\\\", "");
    let mut commands = without_line_breaks.split('\\').skip(1).map(command_name);
    commands.any(is_telling_command) || text.contains("\\}^") || text.split(['\n', '\r']).any(is_in_dollars)
}

/// Tells whether only LaTeX has a command. The spellings of ε and ∅ prove nothing, since they are ours too.
fn is_telling_command(name: &str) -> bool {
    sign_of(name).is_some_and(|sign| sign != "ε" && sign != "∅") || wrapping(name).is_some() || name == "begin"
}

fn is_in_dollars(line: &str) -> bool {
    let line = line.trim().trim_end_matches(['.', ',', '\\', ' ']);
    line.len() > "$$".len() && line.starts_with('$') && line.ends_with('$')
}

pub(super) fn command_name(after_backslash: &str) -> &str {
    let length = after_backslash.bytes().take_while(u8::is_ascii_alphabetic).count();
    &after_backslash[..length]
}

/// Returns what a command without an argument stands for.
pub(super) fn sign_of(command: &str) -> Option<&'static str> {
    Some(match command {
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

/// Returns what goes before and what goes after the argument of a command that has one.
pub(super) fn wrapping(command: &str) -> Option<(&'static str, &'static str)> {
    Some(match command {
        "xrightarrow" => (" -", "-> "),
        "overline" => ("¬(", ")"),
        "text" | "texttt" | "textbf" | "textit" | "mathtt" | "mathrm" | "mathbf" | "mathit" | "mathsf" => ("", ""),
        _ => return None,
    })
}

/// Returns what a sign stands for after a backslash.
pub(super) fn escaped_sign(sign: char) -> Option<&'static str> {
    Some(match sign {
        '{' => "{",
        '}' => "}",
        '(' | ')' | '[' | ']' | '!' | '\\' => "",
        ',' | ';' | ':' | ' ' => " ",
        _ => return None,
    })
}

/// Returns the length of the raised star or prime that a text begins with, and the plain sign for it.
pub(super) fn raised_sign(text: &str) -> Option<(usize, &'static str)> {
    for (form, sign) in [("^{\\ast}", "*"), ("^{\\star}", "*"), ("^{\\prime}", "'"), ("^\\prime", "'")] {
        if text.starts_with(form) {
            return Some((form.len(), sign));
        }
    }
    None
}

/// Returns the length of the `{tabular}{c|cc}` that a text begins with.
pub(super) fn arguments_length(text: &str) -> usize {
    let mut depth = 0;
    for (at, byte) in text.bytes().enumerate() {
        if byte == b'{' {
            depth += 1;
        } else if depth == 0 {
            return at;
        } else if byte == b'}' {
            depth -= 1;
        }
    }
    text.len()
}
