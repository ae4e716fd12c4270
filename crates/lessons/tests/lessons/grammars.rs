use sagittal_scene::Document;

use crate::{plain, view};

#[test]
fn the_reading_names_both_kinds_of_symbol_and_warns() {
    let reading = view(&Document::new("S -> aSb | B | ε\nC -> c", "")).reading.unwrap();
    assert!(plain(&reading.summary).ends_with("non-terminals {S, C, B} and terminals {a, b, c}."));
    let notes: Vec<_> = reading.notes.iter().map(plain).collect();
    assert_eq!(notes, ["No rule rewrites B.", "The axiom never leads to C (unreachable)."]);
}
