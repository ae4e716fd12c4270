use sagittal_core::Limit;
use sagittal_core::regex::Expression;
use sagittal_formats::expression::{Notation, Purpose, Writer, write};
use sagittal_formats::{Fault, Input, Note, Value};

use crate::{check_fault, jumbles, read, read_with};

fn expression(input: &Input) -> &Expression {
    let Value::Expression(expression) = &input.value else { panic!("not an expression: {input:?}") };
    expression
}

fn written(input: &Input, purpose: Purpose) -> String {
    let expression = expression(input);
    Writer::new(expression.alphabet(), input.notation, purpose).node(expression.root()).text.to_string()
}

#[test]
fn every_spelling_is_read() {
    for (text, strict) in [
        ("a|b ∪ c", "a|b|c"),
        ("a+b", "a|b"),
        ("a.b·c•d e", "abcde"),
        ("a* b∗ c^* d^{*}", "a*b*c*d*"),
        ("a⁺ b^+ c? (d)+", "a⁺b⁺c?d⁺"),
        ("a^3 b² c{2} [de]{1,2} f⁰", "aaabbcc(d|e)(d|e)?ε"),
        ("{a, ab, ε}{b}", "(a|ab|ε)b"),
        ("{0,1}* {0,1}", "(0|1)*(0|1)"),
        ("[a-c]Σ", "(a|b|c)(a|b|c)"),
        ("ε ϵ λ Λ \\e \\epsilon \\varepsilon ()", "εεεεεεεε"),
        ("∅ Ø ø \\emptyset {}", "∅∅∅∅∅"),
        ("\\*\\(é", "\\*\\(é"),
        ("alphabet: a b  # two letters\nΣ*", "(a|b)*"),
        ("a+ • b | Λ", "a⁺b|ε"),
        ("a+b+", "a|b⁺"),
        ("\"25\" \"50\"*", "\"25\"\"50\"*"),
    ] {
        assert_eq!(written(&read(text), Purpose::Strict), strict, "{text}");
    }
}

#[test]
fn the_structure_shows_the_binding() {
    assert_eq!(written(&read("ab + ~c*d & e"), Purpose::Structure), "(a·b) + ((¬c*·d) ∩ e)");
}

#[test]
fn one_is_the_empty_word_only_when_it_stands_alone() {
    for (text, strict) in [
        ("(1 + (a.b))", "ε|ab"),
        ("(0+1)01", "(0|1)01"),
        ("1+a1", "1|a1"),
        ("1+1", "1|1"),
        ("1|a", "1|a"),
        ("1+a+2", "1|a|2"),
    ] {
        assert_eq!(written(&read(text), Purpose::Strict), strict, "{text}");
    }
}

#[test]
fn a_guess_is_noted_and_can_be_overruled() {
    assert_eq!(read("1+a").notes, [Note::PlusIsUnion, Note::DigitsAreConstants]);
    let other = read_with("1+a", &[("plus", "repeat"), ("digits", "letters")]).unwrap();
    assert_eq!(written(&other, Purpose::Strict), "1⁺a");
    assert_eq!(other.notes, [Note::PlusIsRepeat, Note::DigitsAreLetters]);
    assert_eq!(written(&read_with("0a+1", &[("digits", "constants")]).unwrap(), Purpose::Strict), "∅a|ε");
    assert_eq!(read_with("a", &[("plus", "minus")]).unwrap_err().fault, Fault::Setting("plus"));
}

#[test]
fn output_follows_the_notation_but_source_reads_back() {
    assert_eq!(written(&read("1+a"), Purpose::Worksheet), "1+a");
    assert_eq!(written(&read("1+a"), Purpose::Source), "ε+a");
    assert_eq!(written(&read("Λ|a+"), Purpose::Worksheet), "Λ|a⁺");
    assert_eq!(write(expression(&read("1|a")), Notation::default()), "\\1+a\n");
}

#[test]
fn a_mistake_is_named_at_its_place() {
    check_fault("«(»a+b", Fault::Unclosed);
    check_fault("a«)»", Fault::Unopened);
    check_fault("(a«}»", Fault::Unopened);
    check_fault("«*»a", Fault::NoOperandBefore);
    check_fault("(«|»a)", Fault::NoOperandBefore);
    check_fault("é«|»", Fault::NoOperandAfter);
    check_fault("a«^»b", Fault::Power);
    check_fault("a«{3,2}»", Fault::Backwards);
    check_fault("«[z-a]»", Fault::Backwards);
    check_fault("«[^a]»", Fault::EmptyClass);
    check_fault("a«\\foo»", Fault::Escape);
    check_fault("«Σ»*", Fault::NoAlphabet);
    check_fault("«» ", Fault::Nothing);
}

#[test]
fn nesting_is_bounded() {
    let nested = |depth| "(a+b".repeat(depth) + &")*".repeat(depth);
    assert_eq!(expression(&read(&nested(250))).root().descendants().count(), 1249);
    for text in [nested(251), format!("a{}", "*".repeat(5000)), format!("{}a", "~".repeat(5000))] {
        assert_eq!(read_with(&text, &[]).unwrap_err().fault, Fault::Limit(Limit::Nesting));
    }
}

#[test]
fn whatever_is_read_is_written_so_that_it_reads_back() {
    let fragments =
        "a b 1 0 é + | * ? ( ) ( ) { } , [a-e] [ ] ^ ² {1,2} \\ \" ε Σ ~ & - > : #".split(' ').chain([" ", "\n"]);
    let mut read_back = 0;
    for text in jumbles(&fragments.collect::<Vec<_>>(), 30_000) {
        let Ok(input) = read_with(&text, &[("as", "expression")]) else { continue };
        let source = write(expression(&input), input.notation);
        let again = read(&source);
        assert_eq!(written(&again, Purpose::Strict), written(&input, Purpose::Strict), "{text:?} as {source:?}");
        assert_eq!(expression(&again).alphabet(), expression(&input).alphabet());
        read_back += 1;
    }
    assert!(read_back > 2000);
}
