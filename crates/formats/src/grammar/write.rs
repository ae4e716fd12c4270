//! A grammar as text that reads back.

use sagittal_core::grammar::{Grammar, Symbol};
use sagittal_scene::Settings;

use super::read::read;
use crate::context::Context;
use crate::lines::{quoted, spelt};
use crate::{detect, reading};

#[derive(Clone, Copy, PartialEq)]
enum Spelling {
    Compact,
    Spaced,
    /// Spaced, with terminals in quotes unless they are one small letter or digit.
    Quoted,
    /// Every symbol says what it is.
    Marked,
}

/// In the lightest spelling that gives the same rules when it is read with no setting.
pub fn write(grammar: &Grammar) -> String {
    let marked = spell(grammar, Spelling::Marked);
    let reads_back = |text: &String| read_back(text).is_some_and(|read| spell(&read, Spelling::Marked) == marked);
    let lighter = [Spelling::Compact, Spelling::Spaced, Spelling::Quoted].into_iter();
    lighter.map(|spelling| spell(grammar, spelling)).find(reads_back).unwrap_or(marked)
}

/// Returns the grammar that a text gives with no setting, unless it is refused or taken for another kind.
fn read_back(text: &str) -> Option<Grammar> {
    let no_settings = Settings::new();
    let mut context = Context::checked(text, &no_settings).ok()?;
    if detect::kind(text) != reading::GRAMMAR {
        return None;
    }
    read(text, &mut context).ok()
}

fn spell(grammar: &Grammar, spelling: Spelling) -> String {
    let symbol = |&symbol: &Symbol| {
        let name = grammar.name(symbol);
        let is_plain = name.len() == 1 && name.starts_with(|c: char| c.is_ascii_lowercase() || c.is_ascii_digit());
        match (symbol, spelling) {
            (Symbol::Variable(_), Spelling::Marked) => format!("<{name}>"),
            (Symbol::Terminal(_), Spelling::Marked) => quoted(name),
            (Symbol::Terminal(_), Spelling::Quoted) if !is_plain => quoted(name),
            _ => name.to_owned(),
        }
    };
    let side = |side: &[Symbol]| match side {
        [] => "ε".to_owned(),
        _ => side.iter().map(symbol).collect::<Vec<_>>().join(if spelling == Spelling::Compact { "" } else { " " }),
    };
    let (mut lines, start) = (Vec::new(), [Symbol::Variable(grammar.start())]);
    let mut is_used = vec![false; grammar.alphabet().len()];
    let symbols = grammar.rules().iter().flat_map(|rule| rule.left.iter().chain(&rule.right));
    symbols.filter_map(|symbol| symbol.terminal()).for_each(|letter| is_used[letter.index()] = true);
    if is_used.contains(&false) {
        let letters: Vec<_> = grammar.alphabet().names().iter().map(|name| spelt(name)).collect();
        lines.push(format!("alphabet: {}", letters.join(" ")));
    }
    if grammar.rules_of(grammar.start()).is_empty() {
        lines.push(format!("{} -> ∅", side(&start)));
    } else if grammar.rules()[0].left != start {
        lines.push(format!("start: {}", side(&start)));
    }
    for group in grammar.rules().chunk_by(|a, b| a.left == b.left) {
        let alternatives: Vec<_> = group.iter().map(|rule| side(&rule.right)).collect();
        lines.push(format!("{} -> {}", side(&group[0].left), alternatives.join(" | ")));
    }
    lines.join("\n") + "\n"
}
