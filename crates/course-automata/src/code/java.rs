//! A recogniser in Java: a class whose `main` prints the verdict on each of its arguments.

use sagittal_core::StateId;
use sagittal_core::automaton::Automaton;

use super::listing::{
    Branch, CodeStyle, Listing, branches, letter_literals, literal, name_comment, table_row, words_are_strings,
};

const COMMENT: &str = " // ";

struct JavaWriter<'a> {
    automaton: &'a Automaton,
    words_are_strings: bool,
    listing: Listing,
}

/// Writes the program of a deterministic automaton.
pub(super) fn listing(automaton: &Automaton, style: CodeStyle) -> Listing {
    let mut writer =
        JavaWriter { automaton, words_are_strings: words_are_strings(automaton), listing: Listing::default() };
    writer.listing.line("public class Recogniser {");
    if style == CodeStyle::Table {
        writer.write_tables();
        writer.listing.line("");
    }
    writer.write_accepts(style);
    writer.listing.line("");
    writer.write_main();
    writer.listing.line("}");
    writer.listing
}

impl JavaWriter<'_> {
    fn write_tables(&mut self) {
        let automaton = self.automaton;
        if self.words_are_strings {
            let letters = literal(&automaton.alphabet().names().concat(), '"');
            self.listing.line(format!("  static final String LETTERS = {letters};"));
        } else {
            let letters = letter_literals(automaton);
            self.listing.line(format!("  static final java.util.List<String> LETTERS = java.util.List.of({letters});"));
        }
        self.listing.line("  static final int[][] NEXT = {");
        for state in automaton.states() {
            let row = table_row(automaton, state);
            let comment = name_comment(automaton, state, COMMENT);
            self.listing.state_line(state, format!("    {{{row}}},{comment}"));
        }
        self.listing.line("  };");
    }

    fn write_accepts(&mut self, style: CodeStyle) {
        let word_type = if self.words_are_strings { "String" } else { "String[]" };
        self.listing.line(format!("  static boolean accepts({word_type} word) {{"));
        self.listing.line(format!("    int state = {};", self.automaton.initial()[0].index()));
        if self.words_are_strings {
            self.listing.line("    for (char letter : word.toCharArray()) {");
        } else {
            self.listing.line("    for (String letter : word) {");
        }
        match style {
            CodeStyle::Branches => self.write_switch(),
            CodeStyle::Table => self.write_lookup(),
        }
        self.listing.line("    }");

        let tests: Vec<_> = self.automaton.finals().map(|state| format!("state == {}", state.index())).collect();
        let is_final = if tests.is_empty() { "false".to_owned() } else { tests.join(" || ") };
        self.listing.verdict_line(format!("    return {is_final};"));
        self.listing.line("  }");
    }

    fn write_lookup(&mut self) {
        self.listing.line("      int column = LETTERS.indexOf(letter);");
        self.listing.line("      if (column < 0) return false;");
        self.listing.line("      state = NEXT[state][column];");
        self.listing.line("      if (state < 0) return false;");
    }

    fn write_switch(&mut self) {
        self.listing.line("      switch (state) {");
        for state in self.automaton.states() {
            self.write_case(state);
        }
        self.listing.line("      }");
    }

    fn write_case(&mut self, state: StateId) {
        let comment = name_comment(self.automaton, state, COMMENT);
        self.listing.state_line(state, format!("        case {}:{comment}", state.index()));
        let branches = branches(self.automaton, state);
        for (index, Branch { letter, target }) in branches.iter().enumerate() {
            let keyword = if index == 0 { "if" } else { "else if" };
            let test = if self.words_are_strings {
                format!("letter == {}", literal(letter, '\''))
            } else {
                format!("letter.equals({})", literal(letter, '"'))
            };
            self.listing.state_line(state, format!("          {keyword} ({test}) state = {target};"));
        }
        if branches.is_empty() {
            self.listing.state_line(state, "          return false;");
        } else {
            self.listing.state_line(state, "          else return false;");
            self.listing.state_line(state, "          break;");
        }
    }

    fn write_main(&mut self) {
        let letters =
            if self.words_are_strings { "word" } else { "word.isEmpty() ? new String[0] : word.split(\" \")" };
        self.listing.line("  public static void main(String[] words) {");
        self.listing.line("    for (String word : words)");
        self.listing.line(format!("      System.out.println(accepts({letters}));"));
        self.listing.line("  }");
    }
}
