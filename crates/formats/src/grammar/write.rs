//! Writes a grammar as text that reads back.
//!
//! Whether a spelling is ambiguous depends on all the guesses of the reader. So the writer does not predict them: it
//! tries each spelling, from the lightest, and keeps the first that the reader gives the same rules for.

use sagittal_core::grammar::{Grammar, Symbol};
use sagittal_scene::Settings;

use super::read::read;
use crate::context::Context;
use crate::detect;
use crate::lines::{quoted, spelt};
use crate::setting::TextKind;

#[derive(Clone, Copy, PartialEq)]
enum Spelling {
    /// Symbols are run together.
    Compact,
    /// Symbols have spaces between them.
    Spaced,
    /// Symbols are spaced, and terminals are in quotes unless they are one small letter or digit.
    Quoted,
    /// Every symbol says what it is: terminals are in quotes, and non-terminals in angle brackets.
    Marked,
}

/// Returns the grammar in the lightest spelling that gives the same rules when it is read with no setting.
pub fn write(grammar: &Grammar) -> String {
    let marked = spell(grammar, Spelling::Marked);
    for spelling in [Spelling::Compact, Spelling::Spaced, Spelling::Quoted] {
        let text = spell(grammar, spelling);
        // The reader may number the non-terminals otherwise, so the grammars are compared by their marked spellings.
        if read_back(&text).is_some_and(|again| spell(&again, Spelling::Marked) == marked) {
            return text;
        }
    }
    marked
}

/// Returns the grammar that a text gives with no setting, unless it is refused or taken for another kind.
fn read_back(text: &str) -> Option<Grammar> {
    let no_settings = Settings::new();
    let mut context = Context::checked(text, &no_settings).ok()?;
    if detect::kind(text) != TextKind::Grammar {
        return None;
    }
    read(text, &mut context).ok()
}

fn spell(grammar: &Grammar, spelling: Spelling) -> String {
    let side = |symbols: &[Symbol]| spell_side(grammar, symbols, spelling);
    let mut lines = Vec::new();
    if has_unused_letter(grammar) {
        let letters: Vec<_> = grammar.alphabet().names().iter().map(|name| spelt(name)).collect();
        lines.push(format!("alphabet: {}", letters.join(" ")));
    }
    let axiom = [Symbol::Variable(grammar.start())];
    if grammar.rules_of(grammar.start()).is_empty() {
        lines.push(format!("{} -> ∅", side(&axiom)));
    } else if grammar.rules()[0].left != axiom {
        lines.push(format!("start: {}", side(&axiom)));
    }
    for group in grammar.rules().chunk_by(|rule, next| rule.left == next.left) {
        let alternatives: Vec<_> = group.iter().map(|rule| side(&rule.right)).collect();
        lines.push(format!("{} -> {}", side(&group[0].left), alternatives.join(" | ")));
    }
    lines.join("\n") + "\n"
}

fn has_unused_letter(grammar: &Grammar) -> bool {
    let mut is_used = vec![false; grammar.alphabet().len()];
    for rule in grammar.rules() {
        for letter in rule.left.iter().chain(&rule.right).filter_map(|symbol| symbol.terminal()) {
            is_used[letter.index()] = true;
        }
    }
    is_used.contains(&false)
}

fn spell_side(grammar: &Grammar, symbols: &[Symbol], spelling: Spelling) -> String {
    if symbols.is_empty() {
        return "ε".to_owned();
    }
    let separator = if spelling == Spelling::Compact { "" } else { " " };
    let names: Vec<_> = symbols.iter().map(|&symbol| spell_symbol(grammar, symbol, spelling)).collect();
    names.join(separator)
}

fn spell_symbol(grammar: &Grammar, symbol: Symbol, spelling: Spelling) -> String {
    let name = grammar.name(symbol);
    let is_plain = matches!(name.as_bytes(), [b'a'..=b'z' | b'0'..=b'9']);
    match (symbol, spelling) {
        (Symbol::Variable(_), Spelling::Marked) => format!("<{name}>"),
        (Symbol::Terminal(_), Spelling::Marked) => quoted(name),
        (Symbol::Terminal(_), Spelling::Quoted) if !is_plain => quoted(name),
        _ => name.to_owned(),
    }
}
