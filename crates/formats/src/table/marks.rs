//! The words and signs that a table has besides states and letters.

/// The marks say whether a state is initial and whether it is final.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Marks {
    pub(super) is_initial: bool,
    pub(super) is_final: bool,
}

impl Marks {
    pub(super) const NONE: Marks = Marks { is_initial: false, is_final: false };
    pub(super) const INITIAL: Marks = Marks { is_initial: true, is_final: false };
    pub(super) const FINAL: Marks = Marks { is_initial: false, is_final: true };
    const BOTH: Marks = Marks { is_initial: true, is_final: true };

    pub(super) fn add(&mut self, more: Marks) {
        self.is_initial |= more.is_initial;
        self.is_final |= more.is_final;
    }
}

/// Holds the text of a cell, such as `→ * p`, taken apart.
pub(super) struct MarkedName<'a> {
    pub(super) marks: Marks,
    pub(super) name: &'a str,
}

/// The longer of two signs that begin alike comes first. French courses draw an arrow out of a final state.
const SIGNS: [(&[&str], Marks); 3] = [
    (&["<->", "↔", "⟷", "⇄", "⇆"], Marks::BOTH),
    (&["-->", "->", "–>", "—>", "−>", "=>", ">", "→", "⟶", "⇒"], Marks::INITIAL),
    (&["*", "∗", "<-", "←", "⟵"], Marks::FINAL),
];

const CORNERS: [&str; 12] = [
    "δ",
    "delta",
    "state",
    "states",
    "etat",
    "etats",
    "q\\σ",
    "q/σ",
    "transition",
    "transitions",
    "current",
    "present",
];

/// Only so many characters of a cell are compared with the words known here.
const LONGEST_COMPARED: usize = 40;

/// Separates the marks before a name from the name.
pub(super) fn split(text: &str) -> MarkedName<'_> {
    let mut name = text;
    // In a spreadsheet, an apostrophe keeps `->p` from being taken for a formula.
    if let Some(after_apostrophe) = text.strip_prefix('\'')
        && strip_sign(after_apostrophe).is_some()
    {
        name = after_apostrophe;
    }
    let mut marks = Marks::NONE;
    while let Some((more, rest)) = strip_sign(name) {
        marks.add(more);
        name = rest.trim_start();
    }
    MarkedName { marks, name }
}

/// Does as [`split`] for the head of a row, where a star may also follow the name.
pub(super) fn split_head(text: &str) -> MarkedName<'_> {
    let MarkedName { mut marks, name } = split(text);
    let without_stars = name.trim_end_matches(['*', '∗']);
    if without_stars.len() < name.len() {
        marks.add(Marks::FINAL);
    }
    MarkedName { marks, name: without_stars.trim_end() }
}

/// Returns the meaning of the sign that a text begins with, and the text after it.
fn strip_sign(text: &str) -> Option<(Marks, &str)> {
    for &(signs, marks) in &SIGNS {
        if let Some(rest) = signs.iter().find_map(|sign| text.strip_prefix(sign)) {
            return Some((marks, rest));
        }
    }
    None
}

/// Returns the beginning of a text in lower case and with `e` for `é`, to be compared with known words.
fn folded(text: &str) -> String {
    text.chars().take(LONGEST_COMPARED).collect::<String>().to_lowercase().replace('é', "e")
}

/// Tells whether a cell is what people write above the states: `δ`, `State`, `État \ Lettre`.
pub(super) fn is_corner(text: &str) -> bool {
    let text = folded(text);
    let first_word_end = text.find(|c: char| !c.is_alphanumeric()).unwrap_or(text.len());
    CORNERS.contains(&&text[..first_word_end]) || CORNERS.contains(&text.replace(' ', "").as_str())
}

/// Returns what a column with this heading marks, if it is a column of marks.
pub(super) fn of_heading(text: &str) -> Option<Marks> {
    match folded(text).trim_end_matches(['?', ' ', '\u{a0}']) {
        "initial" | "start" => Some(Marks::INITIAL),
        "final" | "accepting" | "accept" | "acceptant" | "terminal" => Some(Marks::FINAL),
        _ => None,
    }
}

/// Tells whether a column with this heading holds remarks.
pub(super) fn is_for_remarks(heading: &str) -> bool {
    let headings = ["remark", "remarque", "comment", "commentaire", "note", "description"];
    headings.contains(&folded(heading).trim_end_matches('s'))
}

/// Returns what a cell of a column of marks says, or `None` if that is neither yes nor no.
pub(super) fn is_ticked(text: &str) -> Option<bool> {
    match folded(text).as_str() {
        "x" | "1" | "*" | "✓" | "✔" | "y" | "o" | "yes" | "oui" | "true" | "vrai" | "->" | "→" => Some(true),
        "0" | "n" | "no" | "non" | "false" | "faux" => Some(false),
        blank if is_nothing(blank) => Some(false),
        _ => None,
    }
}

/// Tells whether a cell holds no state.
pub(super) fn is_nothing(text: &str) -> bool {
    ["", "-", "--", "---", "–", "—", "−", "∅", "Ø", "ø", "{}", "{ }", "/"].contains(&text)
}
