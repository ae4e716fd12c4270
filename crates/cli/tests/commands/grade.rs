//! The lines and the exit status of `sagittal grade`.

use crate::{Finished, folder, sagittal_in};

const FILES: [(&str, &str); 7] = [
    ("reference.txt", "(a+b)*ab"),
    ("class/ada/table.csv", ",a,b\n->p,{p,q},p\nq,,r\n*r,,"),
    ("class/bob.txt", "(a+b"),
    ("class/cyd.dot", "digraph { start -> p; p -> p [label=\"a,b\"]; p -> q [label=b]; q [peripheries=2] }"),
    ("class/dan.jff", "<structure><type>re</type><expression>a*ab</expression></structure>"),
    ("class/.hidden", "("),
    ("=1+1", "\\="),
];

#[test]
fn each_submission_has_its_line_whatever_the_others() {
    let folder = folder("lines", &FILES);
    let Finished { status, stdout: output, .. } =
        sagittal_in(&folder, &["grade", "reference.txt", "class", "absent"], b"");
    let lines: Vec<_> = output.lines().map(|line| line.replace('\\', "/")).collect();
    let wanted = [
        "class/ada/table.csv: equivalent.",
        "class/bob.txt: not graded. This “(” is never closed.",
        "class/cyd.dot: different. It accepts “b”, which is not in the language.",
        "class/dan.jff: different. It rejects “bab”, which is in the language.",
    ];
    assert_eq!((status, &lines[..4]), (1, &wanted.map(String::from)[..]));
    assert!(lines.len() == 5 && lines[4].starts_with("absent: not graded. It cannot be read"), "{output}");
}

#[test]
fn the_status_is_0_when_all_are_equivalent_and_2_for_a_bad_reference() {
    let folder = folder("status", &FILES);
    assert_eq!(sagittal_in(&folder, &["grade", "reference.txt", "class/ada"], b"").status, 0);
    assert_eq!(sagittal_in(&folder, &["grade", "class/bob.txt", "class/ada"], b"").status, 2);
}

#[test]
fn csv_holds_no_formula() {
    let Finished { stdout: output, .. } =
        sagittal_in(&folder("csv", &FILES), &["grade", "reference.txt", "=1+1", "--to", "csv"], b"");
    let line = "'=1+1,different,'=,\"It accepts “=”, which is not in the language.\"";
    assert_eq!(output, format!("\u{feff}file,verdict,witness,explanation\n{line}\n"));
}
