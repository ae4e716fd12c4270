use std::collections::BTreeSet;

use sagittal_core::automaton::Automaton;

use crate::lines::spelt;

/// The automaton as typed input, which reads back with the same states in the same order.
pub fn write(automaton: &Automaton) -> String {
    let alphabet = automaton.alphabet();
    let mut text = String::new();
    let mut list = |keyword: &str, names: Vec<&str>| {
        text += keyword;
        names.into_iter().for_each(|name| text += &format!(" {}", spelt(name)));
        text.push('\n');
    };
    let used: BTreeSet<_> = automaton.transitions().iter().filter_map(|transition| transition.letter).collect();
    if used.len() < alphabet.len() || alphabet.names().iter().any(|letter| letter.chars().count() > 1) {
        list("alphabet:", alphabet.names().iter().map(String::as_str).collect());
    }
    if automaton.states().any(|state| automaton.leaving(state).is_empty()) {
        list("states:", automaton.names().iter().map(String::as_str).collect());
    }
    list("initial:", automaton.initial().iter().map(|&state| automaton.name(state)).collect());
    list("final:", automaton.finals().map(|state| automaton.name(state)).collect());
    for state in automaton.states() {
        for (to, letters) in automaton.edges(state) {
            let letters: Vec<_> = letters.iter().map(|letter| letter.map(|letter| alphabet.name(letter))).collect();
            text += &transition_line(automaton.name(state), &letters, automaton.name(to));
            text.push('\n');
        }
    }
    text
}

pub(super) fn transition_line(from: &str, letters: &[Option<&str>], to: &str) -> String {
    let letters: Vec<_> = letters.iter().map(|letter| letter.map_or("ε".to_owned(), spelt)).collect();
    format!("{} -{}-> {}", spelt(from), letters.join(","), spelt(to))
}
