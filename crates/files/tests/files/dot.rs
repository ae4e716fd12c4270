use sagittal_core::Limit;
use sagittal_files::{Fault, Note};

use crate::{check, fault, open, other_reading, refusal};

const ONE_ARROW: &str = "initial: p\nfinal: q\np -a-> q";

fn graph(body: &str) -> String {
    format!("// by hand\ndigraph G {{\nrankdir=LR\n{body}\n}}\n")
}

#[test]
fn the_start_is_marked_in_many_ways() {
    for start in [
        "i [shape=point]; i -> p",
        "i [shape=none, label=\"\"] i -> p [label=start]",
        "{ node [shape=plaintext] i } i -> p",
        "i [style=invis] p -> i [dir=back]",
        "i [width=0] i:e -> p:w",
        "__start0 -> p",
        "Initial -> p",
        "\"\" -> p",
    ] {
        let opened = open(graph(&format!("{start}\np -> q [label=a]; q [shape=doublecircle]")));
        check(&opened, ONE_ARROW);
        assert_eq!(opened.notes, []);
    }
}

#[test]
fn the_fences_of_markdown_are_dropped() {
    check(&open("```dot\ndigraph { p -> q [label=a] }\n```\n"), "p -a-> q");
}

#[test]
fn final_states_are_marked_in_many_ways() {
    for finals in [
        "q [peripheries=2]",
        "node [shape=doublecircle] q",
        "f [shape=point] q -> f",
        "subgraph s { node [peripheries=2] q }",
    ] {
        check(&open(graph(&format!("start -> p\n{finals}\np -> q [label=a]"))), ONE_ARROW);
    }
}

#[test]
fn a_node_that_reads_a_letter_is_a_state() {
    check(&open(graph("node [shape=plaintext] i -> p; p -> q [label=a] q -> f; title")), ONE_ARROW);
    let opened = open(graph("start -> q [label=a]"));
    check(&opened, "initial: start\nstart -a-> q");
    assert_eq!(opened.notes, [Note::Start { state: "start".into(), is_taken: true }]);
}

#[test]
fn a_missing_start_is_offered() {
    let file = graph("s1 -> s0 [label=a]");
    check(&open(&file), "s1 -a-> s0");
    check(&other_reading(&file), "initial: s0\ns1 -a-> s0");
}

#[test]
fn labels_are_read_as_they_are_shown() {
    for (label, letters) in [
        (r#""a, b, \",\", ε""#, r#"a,b,",",ε"#),
        (r#""a\nb""#, "a,b"),
        (r#""0|1""#, "0,1"),
        (r#""[0-2], x""#, "0,1,2,x"),
        (r#"",""#, r#"",""#),
        (r#""push x""#, r#""push x""#),
        (r#""a" + "," + "b""#, "a,b"),
        ("<<i>a</i><br/>&epsilon;>", "a,ε"),
        (r#""&#949;""#, "ε"),
        (r#""$\varepsilon$""#, "ε"),
        ("epsilon", "ε"),
        (r#""""#, "ε"),
        ("“a,b”", "a,b"),
    ] {
        check(&open(graph(&format!("p -> q [label={label}]"))), &format!("p -{letters}-> q"));
    }
    check(
        &other_reading(graph("start -> p; p -> q [label=ab]")),
        "states: p q \"p_1\"\ninitial: p\np -a-> \"p_1\"\n\"p_1\" -b-> q",
    );
}

#[test]
fn states_bear_their_labels_when_those_differ() {
    let file =
        graph("edge [label=a] x [label=<q<sub>0</sub>>] y [label=s] z [label=s] x -> {y z} y -> z [style=invis]");
    check(&open(file), "q0 -a-> y, z");
}

#[test]
fn a_broken_or_a_huge_graph_is_refused() {
    assert_eq!(refusal(graph("p -> ;")), (Fault::Malformed("DOT"), Some(4)));
    assert_eq!(fault("digraph { p -> q"), Fault::Cut("DOT"));
    assert_eq!(fault("graph { p -- q }"), Fault::Undirected);
    assert_eq!(fault(graph(&"{".repeat(100_000))), Fault::Limit(Limit::Nesting));
    let nodes: String = (0..5_000).map(|node| format!("n{node} ")).collect();
    assert_eq!(fault(graph(&format!("{{{nodes}}} -> {{{nodes}}}"))), Fault::TooLargeAsText);
}
