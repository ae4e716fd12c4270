//! Text copied from a PDF, a word processor or LaTeX.

use sagittal_formats::{Fault, Note, Value, automaton, expression};
use sagittal_scene::Edit;

use crate::{check_fault, read};

fn source(text: &str) -> String {
    let input = read(text);
    match &input.value {
        Value::Expression(read) => expression::write(read, input.notation),
        Value::Automaton(read) => automaton::write(read),
        other => panic!("{text:?} was read as {other:?}"),
    }
}

#[test]
fn it_gives_the_same_as_clean_text() {
    for (pasted, clean) in [
        (r"$(a \cup b)^{*} \cdot a \cup \varepsilon$", "(a ∪ b)*a ∪ ε"),
        (r"\[ \Sigma^\ast \left( \mathtt{a} \mid b \right)^{\star} \]", "Σ*(a|b)*"),
        (r"\{a, b\}^*", "{a, b}*"),
        ("\u{feff}(𝑎\u{a0}+\u{200b}𝑏)∗𝜀", "(a+b)*ε"),
        ("“ab”e\u{301}", "\"ab\"é"),
        ("a_{1}a_1", "\"a1\"\"a1\""),
        (
            "initial: $q_0$\rﬁnal: $\\{q_{1}\\}$\r$q_{0} \\xrightarrow{a, \\varepsilon} q_1$",
            "initial: q0\nfinal: q1\nq0 -a,ε-> q1",
        ),
        ("E\u{301}tats\u{a0}: “q 1” q’\n“q 1” -a\\to q’", "states: \"q 1\" q'\n\"q 1\" -a-> q'"),
        (
            "\\begin{align*}\nX_0 &= a \\cdot X_{1} \\\\\nX_1 &= bX_0 + \\varepsilon\n\\end{align*}",
            "X0 = aX1\nX1 = bX0 + ε",
        ),
        ("δ\ta\n$\\rightarrow q_{0}$\t$q_0$", "initial: q0\nq0 -a-> q0"),
    ] {
        assert_eq!(source(pasted), source(clean), "{pasted}");
    }
}

#[test]
fn what_is_not_latex_is_left() {
    assert_eq!(source(r"a$b$\{"), "a\\$b\\$\\{\n");
    assert_eq!(
        source("state_1 -a-> q_1_2, \"q_0\""),
        "states: state_1 q_1_2 \"q_0\"\ninitial:\nfinal:\nstate_1 -a-> q_1_2\nstate_1 -a-> \"q_0\"\n"
    );
}

#[test]
fn a_guess_about_an_expression_is_noted() {
    assert_eq!(read("$a_1$").notes, [Note::Latex, Note::Subscript("a1".into())]);
}

#[test]
fn places_are_in_the_text_as_it_was() {
    check_fault("\u{feff}$a \\cdot b «\\cup»$", Fault::NoOperandAfter);
    check_fault("a \\cup «\\frac»{a}{b}", Fault::Escape);
    let text = r"$a \cup \varepsilon$";
    let Value::Expression(read) = read(text).value else { panic!("not an expression") };
    assert_eq!(&text[read.root().operands()[1].span.clone()], r"\varepsilon");
}

#[test]
fn an_edit_finds_a_state_by_its_mended_name() {
    let edited = automaton::edit("# q_0\nq_{0} -a-> q_0", &Edit::ToggleFinal(vec!["q0".into()]));
    assert_eq!(edited.unwrap(), "# q_0\nfinal: q0\nq0 -a-> q0");
}
