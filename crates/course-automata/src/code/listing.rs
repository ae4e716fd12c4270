//! The text of a recogniser. Letters become string literals and names become comments, so neither can be code.

use sagittal_core::StateId;
use sagittal_core::automaton::Automaton;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Language {
    Java,
    Python,
}

pub(super) struct Listing {
    /// Each with the state that it is about.
    pub(super) lines: Vec<(String, Option<StateId>)>,
    /// The index of the line that gives the verdict.
    pub(super) verdict: usize,
}

impl Language {
    pub(super) fn name(self) -> &'static str {
        if self == Language::Java { "java" } else { "python" }
    }
}

impl Listing {
    pub(super) fn of(automaton: &Automaton, language: Language, is_table: bool) -> Listing {
        // Where every letter is one Java `char`, a word is a string. Otherwise it is a list of letters.
        let is_string = automaton.alphabet().names().iter().all(|letter| letter.encode_utf16().count() == 1);
        let mut writer = Writer { automaton, is_string, listing: Listing { lines: Vec::new(), verdict: 0 } };
        if language == Language::Java {
            writer.java(is_table)
        } else {
            writer.python(is_table)
        }
        writer.listing
    }

    pub(super) fn text(&self) -> String {
        self.lines.iter().map(|(line, _)| format!("{line}\n")).collect()
    }
}

struct Writer<'a> {
    automaton: &'a Automaton,
    is_string: bool,
    listing: Listing,
}

impl Writer<'_> {
    fn java(&mut self, is_table: bool) {
        let (automaton, is_string) = (self.automaton, self.is_string);
        self.say("public class Recogniser {");
        if is_table {
            self.say(&match is_string {
                true => {
                    format!("  static final String LETTERS = {};", literal(&automaton.alphabet().names().concat(), '"'))
                }
                false => {
                    format!("  static final java.util.List<String> LETTERS = java.util.List.of({});", self.letters())
                }
            });
            self.say("  static final int[][] NEXT = {");
            automaton.states().for_each(|state| {
                self.about(state, format!("    {{{}}},{}", self.row(state), self.comment("//", state)))
            });
            self.say("  };\n");
        }
        self.say(if is_string {
            "  static boolean accepts(String word) {"
        } else {
            "  static boolean accepts(String[] word) {"
        });
        self.say(&format!("    int state = {};", automaton.initial()[0].index()));
        self.say(if is_string {
            "    for (char letter : word.toCharArray()) {"
        } else {
            "    for (String letter : word) {"
        });
        if is_table {
            self.say("      int column = LETTERS.indexOf(letter);\n      if (column < 0) return false;");
            self.say("      state = NEXT[state][column];\n      if (state < 0) return false;");
        } else {
            self.say("      switch (state) {");
            automaton.states().for_each(|state| self.java_case(state));
            self.say("      }");
        }
        self.say("    }");
        let finals: Vec<_> = automaton.finals().map(|state| format!("state == {}", state.index())).collect();
        self.verdict(&format!(
            "    return {};",
            if finals.is_empty() { "false".to_owned() } else { finals.join(" || ") }
        ));
        self.say("  }\n\n  public static void main(String[] words) {\n    for (String word : words)");
        let letters = if is_string { "word" } else { "word.isEmpty() ? new String[0] : word.split(\" \")" };
        self.say(&format!("      System.out.println(accepts({letters}));\n  }}\n}}"));
    }

    fn java_case(&mut self, state: StateId) {
        self.about(state, format!("        case {}:{}", state.index(), self.comment("//", state)));
        let branches = self.branches(state);
        for (index, (letter, target)) in branches.iter().enumerate() {
            let test = if self.is_string {
                format!("letter == {}", literal(letter, '\''))
            } else {
                format!("letter.equals({})", literal(letter, '"'))
            };
            self.about(
                state,
                format!("          {}if ({test}) state = {target};", if index > 0 { "else " } else { "" }),
            );
        }
        let ending: &[&str] = if branches.is_empty() { &["return false;"] } else { &["else return false;", "break;"] };
        ending.iter().for_each(|line| self.about(state, format!("          {line}")));
    }

    fn python(&mut self, is_table: bool) {
        let automaton = self.automaton;
        self.say("import sys\n");
        if is_table {
            self.say(&format!("LETTERS = [{}]\nNEXT = [", self.letters()));
            automaton.states().for_each(|state| {
                self.about(state, format!("    [{}],{}", self.row(state), self.comment(" #", state)))
            });
            self.say("]\n");
        }
        self.say(&format!(
            "\ndef accepts(word):\n    state = {}\n    for letter in word:",
            automaton.initial()[0].index()
        ));
        if is_table {
            self.say("        if letter not in LETTERS:\n            return False\n        state = NEXT[state][LETTERS.index(letter)]");
            self.say("        if state < 0:\n            return False");
        } else {
            automaton.states().for_each(|state| self.python_case(state));
        }
        let finals: Vec<_> = automaton.finals().map(|state| state.index().to_string()).collect();
        self.verdict(&format!("    return state in [{}]", finals.join(", ")));
        self.say("\n\nif __name__ == \"__main__\":\n    for word in sys.argv[1:]:");
        self.say(if self.is_string { "        print(accepts(word))" } else { "        print(accepts(word.split()))" });
    }

    fn python_case(&mut self, state: StateId) {
        let keyword = |index: usize| if index > 0 { "elif" } else { "if" };
        self.about(
            state,
            format!("        {} state == {}:{}", keyword(state.index()), state.index(), self.comment(" #", state)),
        );
        let branches = self.branches(state);
        for (index, (letter, target)) in branches.iter().enumerate() {
            self.about(
                state,
                format!("            {} letter == {}: state = {target}", keyword(index), literal(letter, '"')),
            );
        }
        self.about(state, format!("            {}return False", if branches.is_empty() { "" } else { "else: " }));
    }

    fn branches(&self, state: StateId) -> Vec<(String, usize)> {
        let leaving = self.automaton.leaving(state).iter();
        leaving
            .filter_map(|edge| Some((self.automaton.alphabet().name(edge.letter?).to_owned(), edge.to.index())))
            .collect()
    }

    /// -1 where there is no transition.
    fn row(&self, state: StateId) -> String {
        let target = |letter| {
            self.automaton.targets(state, Some(letter)).next().map_or("-1".to_owned(), |to| to.index().to_string())
        };
        self.automaton.alphabet().letters().map(target).collect::<Vec<_>>().join(", ")
    }

    fn letters(&self) -> String {
        self.automaton.alphabet().names().iter().map(|letter| literal(letter, '"')).collect::<Vec<_>>().join(", ")
    }

    /// Java reads `\u` as an escape even in a comment.
    fn comment(&self, sign: &str, state: StateId) -> String {
        let name = self.automaton.name(state).replace(|c: char| c == '\\' || c.is_control(), "?");
        if name == state.index().to_string() { String::new() } else { format!(" {sign} {name}") }
    }

    fn say(&mut self, text: &str) {
        self.listing.lines.extend(text.split('\n').map(|line| (line.to_owned(), None)));
    }

    fn about(&mut self, state: StateId, line: String) {
        self.listing.lines.push((line, Some(state)));
    }

    fn verdict(&mut self, line: &str) {
        self.listing.verdict = self.listing.lines.len();
        self.say(line);
    }
}

/// The same in Java and in Python.
fn literal(text: &str, quote: char) -> String {
    let escaped = text.chars().map(|character| match character {
        '\\' => "\\\\".to_owned(),
        _ if character == quote => format!("\\{quote}"),
        _ if character.is_control() => format!("\\{:03o}", u32::from(character)),
        _ => character.to_string(),
    });
    format!("{quote}{}{quote}", escaped.collect::<String>())
}
