//! What fuzzing found.

use sagittal_formats::{Value, automaton, table};

use crate::read;

#[track_caller]
fn automaton_reads_back(text: &str) {
    let Value::Automaton(first) = read(text).value else { panic!("{text:?} is not an automaton") };
    for written in [automaton::write(&first), table::write(&first).unwrap()] {
        assert_eq!(read(&written).value, Value::Automaton(first.clone()), "{written}");
    }
}

#[test]
fn a_quoted_arrow_does_not_make_a_table_a_grammar() {
    automaton_reads_back("\"p::=\" -a-> q");
}

#[test]
fn a_quoted_sign_is_not_the_separator_of_a_table() {
    automaton_reads_back("\"p;\" -\"a;\"-> \"q;\"");
}

#[test]
fn a_quoted_arrow_does_not_make_an_expression_a_grammar() {
    assert_eq!(read("a\"::=\"\"\\\\to\"").detected["as"], "expression");
}

#[test]
fn a_line_end_is_never_a_letter() {
    let Value::Expression(class) = read("[a\\\nb]").value else { panic!("not an expression") };
    assert_eq!(class.alphabet().names(), ["a", "b"]);
}
