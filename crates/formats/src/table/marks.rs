//! The words and signs that a table has besides states and letters.

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Marks {
    pub(super) is_initial: bool,
    pub(super) is_final: bool,
}

const INITIAL: Marks = Marks { is_initial: true, is_final: false };
const FINAL: Marks = Marks { is_initial: false, is_final: true };
const BOTH: Marks = Marks { is_initial: true, is_final: true };

/// The longer of two that begin alike comes first. French courses draw an arrow out of a final state.
const SIGNS: [(&[&str], Marks); 3] = [
    (&["<->", "↔", "⟷", "⇄", "⇆"], BOTH),
    (&["-->", "->", "–>", "—>", "−>", "=>", ">", "→", "⟶", "⇒"], INITIAL),
    (&["*", "∗", "<-", "←", "⟵"], FINAL),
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

impl Marks {
    pub(super) fn add(&mut self, more: Marks) {
        self.is_initial |= more.is_initial;
        self.is_final |= more.is_final;
    }
}

/// The marks before a name, and the name.
pub(super) fn split(head: &str) -> (Marks, &str) {
    let sign_before = |text: &str| {
        SIGNS
            .iter()
            .find_map(|&(signs, marks)| Some((signs.iter().find(|sign| text.starts_with(**sign))?.len(), marks)))
    };
    // In a spreadsheet, an apostrophe keeps `->p` from being taken for a formula.
    let mut rest = head.strip_prefix('\'').filter(|rest| sign_before(rest).is_some()).unwrap_or(head);
    let mut marks = Marks::default();
    while let Some((length, more)) = sign_before(rest) {
        marks.add(more);
        rest = rest[length..].trim_start();
    }
    (marks, rest)
}

/// The same for the head of a row, where a star may also follow the name.
pub(super) fn split_head(head: &str) -> (Marks, &str) {
    let (mut marks, name) = split(head);
    let bare = name.trim_end_matches(['*', '∗']);
    marks.is_final |= bare.len() < name.len();
    (marks, bare.trim_end())
}

fn folded(text: &str) -> String {
    text.chars().take(40).collect::<String>().to_lowercase().replace('é', "e")
}

/// Whether a cell is what people write above the states: `δ`, `State`, `État \ Lettre`.
pub(super) fn is_corner(text: &str) -> bool {
    let text = folded(text);
    let first_word = text.split(|c: char| !c.is_alphanumeric()).next().unwrap_or_default();
    CORNERS.contains(&first_word) || CORNERS.contains(&text.replace(' ', "").as_str())
}

/// What a column with this heading marks, if it is not for a letter.
pub(super) fn of_heading(text: &str) -> Option<Marks> {
    match folded(text).trim_end_matches(['?', ' ', '\u{a0}']) {
        "initial" | "start" => Some(INITIAL),
        "final" | "accepting" | "accept" | "acceptant" | "terminal" => Some(FINAL),
        _ => None,
    }
}

/// Whether a column with this heading holds remarks.
pub(super) fn is_for_remarks(heading: &str) -> bool {
    ["remark", "remarque", "comment", "commentaire", "note", "description"]
        .contains(&folded(heading).trim_end_matches('s'))
}

/// What a cell of a column of marks says; `None` if it is neither yes nor no.
pub(super) fn is_ticked(text: &str) -> Option<bool> {
    match folded(text).as_str() {
        "x" | "1" | "*" | "✓" | "✔" | "y" | "o" | "yes" | "oui" | "true" | "vrai" | "->" | "→" => Some(true),
        "0" | "n" | "no" | "non" | "false" | "faux" => Some(false),
        other => is_nothing(other).then_some(false),
    }
}

/// Whether a cell holds no state.
pub(super) fn is_nothing(text: &str) -> bool {
    ["", "-", "--", "---", "–", "—", "−", "∅", "Ø", "ø", "{}", "{ }", "/"].contains(&text)
}
