//! Holds what "Let me try" says of answers that are wrong, or cannot be read.

use expect_test::expect_file;
use sagittal_lessons::Session;
use sagittal_scene::{Attempt, Attention, Document, Lang, Step};

use crate::panels::marked;

/// These answers are given to the question that is asked while a step is in view.
struct Tries {
    input: &'static str,
    operation: &'static str,
    step: usize,
    answers: &'static [&'static str],
}

const ENDS_IN_AB: &str = "initial: p\nfinal: r\np -a,b-> p\np -a-> q\nq -b-> r";
const WITH_EPSILON: &str = "initial: 0\nfinal: 1\n0 -a-> 0\n0 -ε-> 1\n1 -b-> 1";
const A_CHAIN: &str = "initial: 0\nfinal: 3\n0 -a-> 1\n0 -b-> 1\n1 -a,b-> 2\n2 -a,b-> 3\n3 -a,b-> 3";
const EQUATIONS: &str = "X0 = cX1 + bX2\nX1 = aX1 + bX2\nX2 = aX1 + bX2 + 1";
const NULLABLE: &str = "S -> Ab\nA -> a | ε";

const TRIES: &[Tries] = &[
    Tries { input: ENDS_IN_AB, operation: "subsets", step: 0, answers: &["{p, q}", "p", "p q r", "z"] },
    Tries { input: WITH_EPSILON, operation: "subsets", step: 0, answers: &["0"] },
    Tries { input: WITH_EPSILON, operation: "remove-epsilon", step: 0, answers: &["1", "", "0 1"] },
    Tries { input: WITH_EPSILON, operation: "remove-epsilon", step: 1, answers: &["0", "", "0 1"] },
    Tries { input: A_CHAIN, operation: "moore", step: 1, answers: &["0 1", "1", "0", "0 1 2", "0 1 3"] },
    Tries { input: "a*b", operation: "derivatives", step: 0, answers: &["a*b", "a*", "b", "c", "(a", ""] },
    Tries { input: EQUATIONS, operation: "arden", step: 0, answers: &["X1", "X0", "Y"] },
    Tries { input: EQUATIONS, operation: "arden", step: 1, answers: &["aX1 + bX2", "a*", "∅"] },
    Tries { input: NULLABLE, operation: "first", step: 1, answers: &["ε", "a, b, ε", "a, ε", "z"] },
    Tries { input: NULLABLE, operation: "follow", step: 0, answers: &["$", "", "a, $"] },
];

#[test]
fn answers_and_their_corrections() {
    let mut text = String::new();
    for tries in TRIES {
        let mut document = Document::new(tries.input, tries.operation);
        document.step = Step::At(tries.step);
        text += &format!("## {}: {}\n", tries.operation, tries.input.replace('\n', " ⏎ "));
        for lang in [Lang::Fr, Lang::En] {
            text += &dialogue(&document, tries.answers, lang);
        }
        text.push('\n');
    }
    expect_file!["answers.txt"].assert_eq(&text);
}

fn dialogue(document: &Document, answers: &[&str], lang: Lang) -> String {
    let mut session = Session::default();
    let mut text = String::new();
    for answer in answers {
        let mut attempt = Attempt::default();
        attempt.answer = answer.to_string();
        attempt.is_submitted = true;
        let mut attention = Attention::default();
        attention.lang = lang;
        attention.attempt = Some(attempt);
        let stage = session.view(document, &attention, &|_| ()).stage.unwrap();
        let question = stage.question.unwrap_or_else(|| panic!("nothing is asked in {document:?}"));

        if text.is_empty() {
            text += &format!("? {}\n", marked(&question.prompt));
        }
        if question.if_right.is_some() {
            text += &format!("  [{answer}] ✓\n");
        } else {
            let sign = if question.is_slip { "…" } else { "✗" };
            text += &format!("  [{answer}] {sign} {}\n", marked(&question.feedback));
        }
    }
    text
}
