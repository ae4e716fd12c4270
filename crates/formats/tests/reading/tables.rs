use sagittal_formats::{Fault, Note, Value, automaton, table};

use crate::{check_fault, read, read_with};

const ENDS_IN_AB: &str = "states: p q r\ninitial: p\nfinal: r\np -a,b-> p\np -a-> q\nq -b-> r\n";

#[track_caller]
fn check(table: &str, typed: &str) {
    let input = read(table);
    assert_eq!((input.detected["as"].as_str(), input.is_transition_list), ("table", false), "{table}");
    assert_eq!(input.value, read(typed).value, "{table}");
}

#[test]
fn every_usual_form_gives_the_same_automaton() {
    for table in [
        "state,a,b\n->p,\"p,q\",p\nq,-,r\n*r,-,-\n",
        "```csv\nétat,a,b,Remarques\n->p,{p,q},p,au début\nq,,r,\n*r,,,fin\n```",
        "Q,a,b\n->p,{p,q},p\nq,,r\nr*\n",
        "sep=;\r\n;a;b;;\r\n'->p;p,q;p;;\r\n;;;;\r\nq;;r;;\r\n*r;;;;\r\n",
        "\u{feff}δ\ta\tb\r→\u{a0}p\t{p,\u{a0}q}\t{p}\rq\t∅\t{r}\r← r\t∅\t∅",
        "a\tb\n→p\tp q\tp\nq\t\tr\n*r\t\t",
        "|   | a | b |\n|---|:-:|---|\n| **->p** | p, q | `p` |\n| q | | r |\n| \\*r | | |",
        "    | a   | b\n----+-----+--\n->p | p,q | p\n  q | -   | r\n *r | -   | -",
        ",État,a,b\n→,p,“p,q”,p\n,q,,r\n*,r,,\n",
        "State,Input,\n,a,b\n>p,p;q,p\nq,,r\n*r,,\n",
        "state;initial;a;b;Final\np;oui;p,q;p;non\nq;;;r;\nr;;;;x\n",
        "initial: p\nfinal: r\n,a,b\np,\"p,q\",p\nq,,r\nr,,\n",
        "a b\n→ p {p, q} p\nq ∅ r\n∗ r ∅ ∅\n",
        "\\begin{tabular}{c|cc}\n$\\delta$ & $a$ & $b$ \\\\ \\hline\n$\\to p$ & $\\{p,q\\}$ & $p$ \\\\\n\
         $q$ & $\\emptyset$ & $r$ \\\\\n$*r$ & -- & -- \\\\\n\\end{tabular}",
    ] {
        check(table, ENDS_IN_AB);
    }
}

#[test]
fn a_title_and_a_remark_are_skipped_and_said() {
    let table = "Exercice 2, question 1, 2024\n\nstate,a,b\n->p,\"p,q\",p\nq,,r\n*r,,\n\nFait en TD,,\n";
    check(table, ENDS_IN_AB);
    assert_eq!(read(table).notes, [Note::SkippedLine("Exercice 2 question 1 2024".into())]);
}

#[test]
fn a_cell_that_names_a_row_is_that_state() {
    check(";a\n->{p};{p, q}\n*{p,q};∅\n∅;∅", "initial: \"{p}\"\nfinal: {p,q}\n{p} -a-> {p,q}\n{p,q} -a-> ∅\n∅ -a-> ∅");
}

#[test]
fn an_unfinished_table_is_read_with_notes() {
    let notes = read("\ta\tε\np\tq\tP\nq\tp\t").notes;
    assert_eq!(notes, [Note::StateWithoutRow("P".into()), Note::NoInitialState, Note::NoFinalState]);
}

#[test]
fn other_texts_are_not_taken_for_tables() {
    for (text, kind) in [
        ("p\ta\tq\nq\tb\tp", "automaton"),
        ("\tp\ta\tq\n\tq\tb\tp", "automaton"),
        ("p a,b q\nq a,b p", "automaton"),
        ("S -> a | b\n | c | d\n | * S | e", "grammar"),
        ("a | b\n| c | d", "expression"),
        ("{a, b}\n{a, b}", "expression"),
        ("X = a X | b Y\nY = a Y | 1", "equations"),
    ] {
        assert_eq!(read(text).detected["as"], kind, "{text}");
    }
}

#[test]
fn a_mistake_points_at_its_cell_or_row() {
    check_fault("state,a,b\n«->p,p,q,p»\nq,,p", Fault::CellCount);
    check_fault("δ a b\n→ p p q\n«q p»", Fault::CellCount);
    check_fault("a b\n«→ p q»\nq p", Fault::CellCount);
    check_fault(",a\n->p,p\n«*p»,p", Fault::DefinedTwice);
    check_fault(",a,«a»\n->p,p,p", Fault::DefinedTwice);
    check_fault(",a,,b\n->p,p,«p»,p", Fault::NoHeading);
    check_fault(",a\n->p,p\n«,p»", Fault::NoName);
    check_fault(",a,final\n->p,p,«p»", Fault::NotYesOrNo);
    assert_eq!(read_with("state,a,b\n", &[]).unwrap_err().fault, Fault::NoHeader);
    assert_eq!(read_with("ab", &[("as", "table")]).unwrap_err().fault, Fault::NoHeader);
}

#[test]
fn csv_reads_back_and_holds_no_formula() {
    let typed = "initial: \"=1+1\" \"-\"\nfinal: \"@q \\\"1\\\"\"\n\"=1+1\" -\"+\",\",\",ε-> \"-\", state\n\"-\" -final-> \"@q \\\"1\\\"\"";
    let Value::Automaton(automaton) = read(typed).value else { panic!("not an automaton") };
    let csv = table::write(&automaton).unwrap();
    check(&csv, &automaton::write(&automaton));
    assert!(csv.contains(r#""→ ""=1+1""""#), "{csv}");
    for sign in ["=", "+", "-", "@"] {
        assert!(["\n", ",", "\n\"", ",\""].iter().all(|before| !csv.contains(&format!("{before}{sign}"))), "{csv}");
    }
}
