//! The outputs and the refusals of `sagittal run`.

use crate::{Finished, sagittal};

#[test]
fn json_has_the_documented_fields() {
    let Finished { status, stdout: output, stderr: notes } =
        sagittal(&["run", "moore", "-", "--to", "json"], b"initial: p\nfinal: p q\np a q\nq a p");
    let wanted = serde_json::json!({
        "kind": "automaton", "alphabet": ["a"], "states": ["A"], "initial": ["A"], "final": ["A"],
        "transitions": [["A", "a", "A"]], "rounds": [[["p", "q"]], [["p", "q"]]],
    });
    assert_eq!((status, serde_json::from_str::<serde_json::Value>(&output).unwrap()), (0, wanted));
    assert!(notes.starts_with("Read as an automaton"));
}

#[test]
fn text_is_the_worked_solution_or_one_step() {
    let Finished { stdout: whole, .. } = sagittal(&["run", "moore", "-e", "ab*", "--lang", "fr"], b"");
    assert!(whole.contains("Construction de Thompson\n====") && whole.contains("automate minimal du langage"));
    let Finished { stdout: step, .. } = sagittal(&["run", "derivatives", "-e", "ab*", "--step", "1"], b"");
    assert!(step.starts_with("The derivative of e by a is b*."));
}

#[test]
fn a_link_records_the_reading_and_the_step() {
    let Finished { stdout: link, stderr: notes, .. } =
        sagittal(&["run", "moore", "-e", "a+b", "--step", "2", "--to", "link"], b"");
    assert_eq!(link, "http://127.0.0.1:8080/#n=6&in=a+b&run=moore&as=expression&plus=union&step=2&lang=en\n");
    assert!(notes.contains("--set plus=repeat"));
    assert_eq!(sagittal(&["run", "show", "-e", "a+b", "--set", "plus=repeat", "--to", "source"], b"").stdout, "a⁺b\n");
}

#[test]
fn bad_input_exits_with_2_and_points_at_the_place() {
    let Finished { status, stdout: output, stderr: error } = sagittal(&["run", "moore", "-e", "é(a+b"], b"");
    assert_eq!((status, output.as_str()), (2, ""));
    assert!(error.contains("This “(” is never closed.") && error.contains("1 | é(a+b\n  |  ^"), "{error}");
    assert_eq!(sagittal(&["run", "moore", "no-such-file"], b"").status, 2);
}
