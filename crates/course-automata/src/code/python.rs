//! A recogniser in Python: a script that prints the verdict on each of its arguments.

use sagittal_core::StateId;
use sagittal_core::automaton::Automaton;

use super::listing::{
    Branch, CodeStyle, Listing, branches, letter_literals, literal, name_comment, table_row, words_are_strings,
};

const COMMENT: &str = "  # ";

/// Writes the program of a deterministic automaton.
pub(super) fn listing(automaton: &Automaton, style: CodeStyle) -> Listing {
    let mut listing = Listing::default();
    listing.line("import sys");
    listing.line("");
    if style == CodeStyle::Table {
        write_tables(&mut listing, automaton);
        listing.line("");
    }
    listing.line("");
    write_accepts(&mut listing, automaton, style);
    listing.line("");
    listing.line("");
    write_main(&mut listing, automaton);
    listing
}

fn write_tables(listing: &mut Listing, automaton: &Automaton) {
    listing.line(format!("LETTERS = [{}]", letter_literals(automaton)));
    listing.line("NEXT = [");
    for state in automaton.states() {
        let row = table_row(automaton, state);
        let comment = name_comment(automaton, state, COMMENT);
        listing.state_line(state, format!("    [{row}],{comment}"));
    }
    listing.line("]");
}

fn write_accepts(listing: &mut Listing, automaton: &Automaton, style: CodeStyle) {
    listing.line("def accepts(word):");
    listing.line(format!("    state = {}", automaton.initial()[0].index()));
    listing.line("    for letter in word:");
    match style {
        CodeStyle::Branches => {
            for state in automaton.states() {
                write_case(listing, automaton, state);
            }
        }
        CodeStyle::Table => write_lookup(listing),
    }
    let finals: Vec<_> = automaton.finals().map(|state| state.index().to_string()).collect();
    listing.verdict_line(format!("    return state in [{}]", finals.join(", ")));
}

fn write_lookup(listing: &mut Listing) {
    listing.line("        if letter not in LETTERS:");
    listing.line("            return False");
    listing.line("        state = NEXT[state][LETTERS.index(letter)]");
    listing.line("        if state < 0:");
    listing.line("            return False");
}

fn write_case(listing: &mut Listing, automaton: &Automaton, state: StateId) {
    let keyword = |index: usize| if index == 0 { "if" } else { "elif" };
    let number = state.index();
    let comment = name_comment(automaton, state, COMMENT);
    listing.state_line(state, format!("        {} state == {number}:{comment}", keyword(number)));
    let branches = branches(automaton, state);
    for (index, Branch { letter, target }) in branches.iter().enumerate() {
        let letter = literal(letter, '"');
        listing.state_line(state, format!("            {} letter == {letter}: state = {target}", keyword(index)));
    }
    if branches.is_empty() {
        listing.state_line(state, "            return False");
    } else {
        listing.state_line(state, "            else: return False");
    }
}

fn write_main(listing: &mut Listing, automaton: &Automaton) {
    let letters = if words_are_strings(automaton) { "word" } else { "word.split()" };
    listing.line("if __name__ == \"__main__\":");
    listing.line("    for word in sys.argv[1:]:");
    listing.line(format!("        print(accepts({letters}))"));
}
