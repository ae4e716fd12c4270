//! Small inputs of every kind, drawn so that the degenerate ones come often.

use fastrand::Rng;
use sagittal_scene::Document;

/// Letters come from one of these, as they are typed. Some are signs, digits, or longer than a character.
const ALPHABETS: &[&[&str]] = &[
    &["a", "b"],
    &["a", "b"],
    &["a"],
    &["a", "b", "c"],
    &["0", "1"],
    &["\"+\"", "\"(\""],
    &["\"if\"", "\"<&_%>\"", "x"],
];
const STATES: &[&[&str]] = &[&["p", "q", "r", "s"], &["0", "1", "2", "3"], &["X", "S0", "\"⊥\"", "\"{p,q}\""]];
const NONTERMINALS: &[&[&str]] = &[&["S", "A", "B", "C"], &["E", "E'", "T", "F"]];
const LONGEST_WORD: usize = 4;

/// Returns an input, with a second input and a word for the operations that take them.
pub(crate) fn document(seed: u64) -> Document {
    let mut random = Rng::with_seed(seed);
    let letters = pick(&mut random, ALPHABETS);
    let input = match seed % 8 {
        0 | 1 => expression(&mut random, letters, 3),
        2 | 3 => automaton(&mut random, letters),
        4 => equations(&mut random, letters),
        _ => grammar(&mut random, letters),
    };
    let mut document = Document::new(&input, "");
    // Otherwise the operations make their arguments up.
    if random.bool() {
        let second = if random.bool() { expression(&mut random, letters, 2) } else { automaton(&mut random, letters) };
        document.settings.insert("with".to_owned(), second);
        document.settings.insert("word".to_owned(), word(&mut random, letters));
    }
    document
}

fn pick<T: Copy>(random: &mut Rng, items: &[T]) -> T {
    items[random.u32(..items.len() as u32) as usize]
}

fn word(random: &mut Rng, letters: &[&str]) -> String {
    let length = random.usize(..=LONGEST_WORD);
    (0..length).map(|_| pick(random, letters).trim_matches('"')).collect::<Vec<_>>().join(" ")
}

fn expression(random: &mut Rng, letters: &[&str], depth: usize) -> String {
    if depth == 0 || random.u8(..6) == 0 {
        return match random.u8(..10) {
            0 => "ε".to_owned(),
            1 => "∅".to_owned(),
            2 if random.bool() => "Σ".to_owned(),
            _ => pick(random, letters).to_owned(),
        };
    }
    let left = expression(random, letters, depth - 1);
    let right = expression(random, letters, depth - 1);
    match random.u8(..16) {
        0..=3 => format!("({left} | {right})"),
        4..=7 => format!("({left})({right})"),
        8..=10 => format!("({left})*"),
        11 => format!("({left})⁺"),
        12 => format!("({left})?"),
        13 => format!("({left}){}", pick(random, &["^0", "^1", "^2", "{0,2}"])),
        14 => format!("({left} & {right})"),
        _ => format!("~({left})"),
    }
}

fn automaton(random: &mut Rng, letters: &[&str]) -> String {
    let names = pick(random, STATES);
    let states = &names[..random.usize(1..=names.len())];
    let some_states = |random: &mut Rng| {
        let count = pick(random, &[0, 1, 1, 1, 1, 1, 2]);
        let mut chosen: Vec<_> = (0..count).map(|_| pick(random, states)).collect();
        chosen.dedup();
        chosen.join(" ")
    };
    let mut text = format!("states: {}", states.join(" "));
    text += &format!("\ninitial: {}\nfinal: {}", some_states(random), some_states(random));
    for _ in 0..random.usize(..=2 * states.len() + 1) {
        let letter = if random.u8(..6) == 0 { "ε" } else { pick(random, letters) };
        text += &format!("\n{} -{letter}-> {}", pick(random, states), pick(random, states));
    }
    text
}

fn equations(random: &mut Rng, letters: &[&str]) -> String {
    let unknowns = &["X", "Y", "Z"][..random.usize(1..=3)];
    let mut lines = Vec::new();
    for unknown in unknowns {
        let mut terms = Vec::new();
        for rank in 0..random.usize(1..=3) {
            let depth = random.usize(..2);
            let coefficient = expression(random, letters, depth);
            // Without an unknown on the right, the text could be a definition.
            let has_unknown = rank == 0 || random.bool();
            terms.push(format!("({coefficient}){}", if has_unknown { pick(random, unknowns) } else { "" }));
        }
        lines.push(format!("{unknown} = {}", terms.join(" + ")));
    }
    lines.join("\n")
}

fn grammar(random: &mut Rng, letters: &[&str]) -> String {
    let names = pick(random, NONTERMINALS);
    let nonterminals = &names[..random.usize(1..=names.len())];
    let mut lines = Vec::new();
    for (rank, left) in nonterminals.iter().enumerate() {
        if rank > 0 && random.u8(..8) == 0 {
            continue;
        }
        let mut alternatives = Vec::new();
        for _ in 0..random.usize(1..=3) {
            let mut symbols = Vec::new();
            for _ in 0..random.usize(..=3) {
                let among = if random.bool() { letters } else { nonterminals };
                symbols.push(pick(random, among));
            }
            alternatives.push(if symbols.is_empty() { "ε".to_owned() } else { symbols.join(" ") });
        }
        lines.push(format!("{left} -> {}", alternatives.join(" | ")));
    }
    lines.join("\n")
}
