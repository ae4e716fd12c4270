use sagittal_scene::Action;

use crate::{example, rows, said, scenes};

#[test]
fn the_course_equations() {
    let last = scenes(&example("four-derivatives"), "derivatives").pop().unwrap();
    let wanted =
        ["e = b·e₁ + c·e₂ | (ca*b+b)(aa*b+b)*", "e₁ = 1 + a·e₂ + b·e₁ | (aa*b+b)*", "e₂ = a·e₂ + b·e₁ | a*b(aa*b+b)*"];
    assert_eq!(rows(&last, 0), wanted);
    assert!(said(&last).contains("4 states with the sink") && said(&last).contains("it is the canonical automaton"));
}

#[test]
fn a_derivative_is_worked_rule_by_rule() {
    let wanted = [
        "a⁻¹((aa*b+b)*)",
        "= a⁻¹(aa*b+b)·e₁ | star",
        "= (a⁻¹(aa*b) + a⁻¹b)·e₁ | union",
        "= (a⁻¹a·a*b + 0)·e₁ | product, letter",
        "= (1·a*b + 0)·e₁ | letter",
        "= a*b·e₁ | zero and unit laws",
        "= e₂ | already met",
    ];
    assert_eq!(rows(&scenes(&example("four-derivatives"), "derivatives")[5], 1), wanted);
}

#[test]
fn the_equations_follow_the_bar_notation() {
    assert_eq!(rows(&scenes("Λ|ab", "derivatives").pop().unwrap(), 0)[0], "e = Λ | a·e₁ | Λ|ab");
}

#[test]
fn derivatives_of_one_language_are_offered_a_merge() {
    let last = scenes(&example("factor-aba"), "derivatives").pop().unwrap();
    assert!(said(&last).contains("It is not canonical") && said(&last).ends_with("down to 4 states"));
    let offer = last.narration.spans().last().unwrap().action.as_deref();
    assert_eq!(offer, Some(&Action::Run(vec!["derivatives".into(), "moore".into()])));
}
