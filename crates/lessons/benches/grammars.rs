//! Times the way from a typed grammar to the last scene of a lesson.

use std::time::Instant;

use sagittal_lessons::Session;
use sagittal_scene::{Attention, Document, Step};

/// The shortest of so many runs is reported.
const RUNS: usize = 20;

fn main() {
    let level = |n| format!("E{n} -> E{0} R{n}\nR{n} -> op{n} E{0} R{n} | ε\n", n + 1);
    let grammar = (0..166).map(level).collect::<String>() + "E166 -> id | ( E0 )";
    time("LL(1) table of 500 rules", &grammar, "ll1", "");
    let word = "(IDF+NUM)*".repeat(33) + "(NUM)";
    time("derivation of 201 symbols", include_str!("../../../examples/grammar-arithmetic.txt"), "derive", &word);
}

fn time(name: &str, input: &str, chain: &str, word: &str) {
    let mut document = Document::new(input, chain);
    document.settings.insert("word".to_owned(), word.to_owned());
    document.step = Step::Last;
    let once = |_| {
        let start = Instant::now();
        assert_eq!(Session::default().view(&document, &Attention::default(), &|_| ()).problem, None);
        start.elapsed()
    };
    let shortest = (0..RUNS).map(once).min().expect("there is at least one run");
    println!("{name}: {shortest:.1?}");
}
