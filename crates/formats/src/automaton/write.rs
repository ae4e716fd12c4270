//! Writes an automaton as typed text.

use std::collections::BTreeSet;

use sagittal_core::automaton::Automaton;
use sagittal_scene::Lang;

use crate::lines::{Keyword, is_long, spelt};

/// Returns the automaton as typed input, which reads back with the same states in the same order.
pub fn write(automaton: &Automaton) -> String {
    write_in(automaton, Lang::En)
}

/// Does as [`write()`], with the keywords of a language.
pub fn write_in(automaton: &Automaton, lang: Lang) -> String {
    let alphabet = automaton.alphabet();
    let mut text = String::new();
    if needs_alphabet_line(automaton) {
        text += &header_line(Keyword::Alphabet, lang, alphabet.names().iter().map(String::as_str).collect());
    }
    // The reader numbers the sources of transitions first, so a state that is no source would lose its place.
    if automaton.states().any(|state| automaton.leaving(state).is_empty()) {
        text += &header_line(Keyword::States, lang, automaton.names().iter().map(String::as_str).collect());
    }
    text +=
        &header_line(Keyword::Initial, lang, automaton.initial().iter().map(|&state| automaton.name(state)).collect());
    text += &header_line(Keyword::Final, lang, automaton.finals().map(|state| automaton.name(state)).collect());
    for from in automaton.states() {
        for (to, letters) in automaton.edges(from) {
            let letters: Vec<_> = letters.iter().map(|letter| letter.map(|letter| alphabet.name(letter))).collect();
            text += &transition_line(automaton.name(from), &letters, automaton.name(to));
            text.push('\n');
        }
    }
    text
}

/// Tells whether some letter must be declared: an unused one would be lost, and a long one would earn a note.
fn needs_alphabet_line(automaton: &Automaton) -> bool {
    let alphabet = automaton.alphabet();
    let used: BTreeSet<_> = automaton.transitions().iter().filter_map(|transition| transition.letter).collect();
    used.len() < alphabet.len() || alphabet.names().iter().any(|letter| is_long(letter))
}

fn header_line(keyword: Keyword, lang: Lang, names: Vec<&str>) -> String {
    let mut line = format!("{}:", keyword.name(lang));
    for name in names {
        line.push(' ');
        line += &spelt(name);
    }
    line + "\n"
}

/// Returns `p -a,b-> q`, without a line break. A letter that is `None` is ε.
pub(super) fn transition_line(from: &str, letters: &[Option<&str>], to: &str) -> String {
    let letters: Vec<_> = letters.iter().map(|letter| letter.map_or("ε".to_owned(), spelt)).collect();
    format!("{} -{}-> {}", spelt(from), letters.join(","), spelt(to))
}
