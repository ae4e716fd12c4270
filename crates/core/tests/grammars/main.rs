//! Seeded random grammars, held against brute force on short words.

mod brute;
mod conversions;
mod derivations;
mod passes;
mod repairs;
mod sets;

use sagittal_core::Alphabet;
use sagittal_core::grammar::{Grammar, Rule, Symbol, VariableId};

/// Makes a grammar from rules such as `S>aSb S>`. The capitals are the non-terminals, and the first is the axiom.
fn grammar(text: &str) -> Grammar {
    let alphabet = Alphabet::new(["a", "b", "c"]);
    let mut names: Vec<String> = Vec::new();
    let mut symbol = |name: char| match alphabet.find(&name.to_string()) {
        Some(letter) => Symbol::Terminal(letter),
        None => {
            let index = names.iter().position(|known| known.starts_with(name)).unwrap_or(names.len());
            if index == names.len() {
                names.push(name.into());
            }
            Symbol::Variable(VariableId::new(index))
        }
    };
    let sides = text.split(' ').map(|rule| rule.split_once('>').unwrap());
    let rules = sides
        .map(|(left, right)| Rule {
            left: left.chars().map(&mut symbol).collect(),
            right: right.chars().map(&mut symbol).collect(),
        })
        .collect();
    Grammar::new(alphabet.clone(), names, VariableId::new(0), rules).unwrap()
}

/// Returns small context-free grammars, rich in ε-rules, cycles and useless symbols.
fn random_grammars(count: u64) -> impl Iterator<Item = (String, Grammar)> {
    (0..count).map(|seed| {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut rules = Vec::new();
        let heads = &"SABC"[..random.usize(1..=4)];
        let symbols: Vec<_> = heads.chars().chain("aab".chars()).collect();
        for head in heads.chars() {
            for _ in 0..random.usize(1..=3) {
                let right: String = (0..random.usize(0..=3)).map(|_| symbols[random.usize(..symbols.len())]).collect();
                rules.push(format!("{head}>{right}"));
            }
        }
        (rules.join(" "), grammar(&rules.join(" ")))
    })
}
