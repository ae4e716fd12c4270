//! Brzozowski's construction: its worksheet, and how its questions read an answer.

use sagittal_lessons::Session;
use sagittal_scene::{Action, Document, Step};

use crate::{asked, example, narration, plain, rows, scenes};

#[test]
fn the_course_equations() {
    let last = scenes(&example("four-derivatives"), "derivatives").pop().unwrap();
    assert_eq!(rows(&last, 0), ["e = (ca*b + b)(aa*b + b)*", "e₁ = (aa*b + b)* | final", "e₂ = a*b·e₁"]);
    assert_eq!(rows(&last, 1), ["e = b·e₁ + c·e₂", "e₁ = 1 + a·e₂ + b·e₁", "e₂ = a·e₂ + b·e₁"]);
    assert!(narration(&last).contains("4 states (sink included)"));
    assert!(narration(&last).contains("it is the minimal automaton"));
}

#[test]
fn a_derivative_is_worked_rule_by_rule() {
    let wanted = [
        "a⁻¹e₁ = a⁻¹((aa*b + b)*)",
        "= (a⁻¹(aa*b + b)) (aa*b + b)* | star",
        "= (a⁻¹(aa*b) + a⁻¹b)(aa*b + b)* | union",
        "= (a*b + 0)(aa*b + b)* | and so on",
        "= a*b·e₁ | simplified",
        "= e₂ | known state",
    ];
    assert_eq!(rows(&scenes(&example("four-derivatives"), "derivatives")[5], 1), wanted);
}

#[test]
fn the_equations_follow_the_bar_notation() {
    assert_eq!(rows(&scenes("Λ|ab", "derivatives").pop().unwrap(), 1)[0], "e = Λ | a·e₁");
}

#[test]
fn derivatives_of_one_language_are_offered_a_merge() {
    let last = scenes(&example("factor-aba"), "derivatives").pop().unwrap();
    assert!(narration(&last).contains("It is not minimal") && narration(&last).ends_with("Reduce it to 4 states"));
    let offer = last.narration.spans().last().unwrap().action.as_deref();
    assert_eq!(offer, Some(&Action::Run(vec!["derivatives".into(), "moore".into()])));
}

/// Answers the first question, which is the derivative of the input by its first letter. A mistake gives its message.
fn judged(input: &str, answer: &str) -> Result<(), String> {
    let mut document = Document::new(input, "derivatives");
    document.step = Step::At(0);
    let question = asked(&mut Session::default(), &document, answer, 0).unwrap();
    match question.if_right {
        Some(_) => Ok(()),
        None => Err(plain(&question.feedback)),
    }
}

#[test]
fn a_name_in_an_answer_stands_for_its_state() {
    // The states are e = (ab)* and e₁ = b(ab)*.
    for answer in ["e1", "E1", "b(ab)*", "be", "b·e*", "e₁e", "e1{1}", "e1 + bae1", r"$b \cdot e$", r"\epsilon e1"] {
        assert_eq!(judged("(ab)*", answer), Ok(()), "{answer}");
    }
    assert_eq!(judged("(ab)*", "e1*").unwrap_err(), "Your expression contains ε, but a is not a word of e.");
    assert_eq!(judged("(ab)*", "bae1").unwrap_err(), "Your expression does not contain b, although ab is a word of e.");
}

#[test]
fn a_letter_is_never_taken_for_a_name() {
    assert_eq!(judged("(ae)*", "eE"), Ok(()));
    assert_eq!(judged("(@@)*", "@e"), Ok(()));
    assert_eq!(judged(r#"(a"open")*"#, r#""open"(a"open")*"#), Ok(()));
}

#[test]
fn a_name_stands_for_an_expression_of_any_length() {
    assert_eq!(judged("(ab^2500)*", "b^2500 e"), Ok(()));
    assert!(judged("(ab^2500)*", &"e".repeat(50)).unwrap_err().ends_with("the limit of 100,000 symbols."));
}

#[test]
fn the_signs_in_a_named_expression_keep_their_meaning() {
    assert_eq!(judged("(a|b)*", "e+a"), judged("(a|b)*", "((a|b)*)+a"));
    assert_eq!(judged("(a+b)*", "e+a"), Ok(()));
    assert_eq!(judged("(a+b)*", "e|a"), Ok(()));
    assert_eq!(judged("aΣ*", "e1*"), Ok(()));
}

#[test]
fn a_mistake_is_quoted_as_it_was_typed() {
    for (answer, quoted) in [
        ("e1(e", "“(” is never closed"),
        ("e1 e ?|", "missing after “|”"),
        (r"e1\beta", r"“\beta” is not understood"),
        ("e1[^e]", "“[^e]” must list the letters"),
        ("e1[be]", "“e” is not a letter"),
        (r#"e"be1""#, "“be1” is not a letter"),
        ("e1@", "“@” is not a letter"),
    ] {
        let message = judged("(ab)*", answer).unwrap_err();
        assert!(message.contains(quoted), "{answer}: {message}");
    }
}
