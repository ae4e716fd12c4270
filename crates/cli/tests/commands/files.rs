//! Reading and writing files with `sagittal run`.

use crate::{Finished, folder, sagittal, sagittal_in};

const LISTED: &str = "<structure><type>fa</type><state id='0' name='p'><initial/><final/></state>\
                      <transition><from>0</from><to>0</to><read>a,b</read></transition></structure>";

fn printed(chain: &str, input: &str, format: &str) -> String {
    let Finished { status, stdout: output, stderr: error } =
        sagittal(&["run", chain, "-", "--to", format], input.as_bytes());
    assert_eq!(status, 0, "{error}");
    output
}

#[test]
fn every_format_that_is_written_reads_back() {
    let typed =
        "initial: \"=<b>&p\"\nfinal: \"q\\\\ 1\"\n\"=<b>&p\" -a-> \"q\\\\ 1\"\n\"q\\\\ 1\" -ε,\",\",\"\\\"\"-> {x,y}";
    for format in ["source", "dot", "jff", "csv", "sagittal"] {
        assert_eq!(
            printed("show", &printed("show", typed, format), "json"),
            printed("show", typed, "json"),
            "{format}"
        );
    }
}

#[test]
fn a_result_is_saved_as_it_is_drawn() {
    let file = printed("moore", "(a+b)*ab", "jff");
    assert_eq!(printed("show", &file, "source"), printed("moore", "(a+b)*ab", "source"));
    assert!(printed("show", &file, "sagittal").contains(r#""input": {"states":[["#));
}

#[test]
fn a_guess_is_said_with_the_flag_for_the_other_reading() {
    let folder = folder("guess", &[("listed.jff", LISTED)]);
    let Finished { stderr: notes, .. } =
        sagittal_in(&folder, &["run", "union", "listed.jff", "--with", "listed.jff"], b"");
    assert!(notes.contains("(--set lists=literal)") && notes.contains("(--set with.lists=literal)"), "{notes}");
    let Finished { stdout: source, .. } =
        sagittal(&["run", "show", "-", "--set", "lists=literal", "--to", "source"], LISTED.as_bytes());
    assert!(source.contains("-\",\"->"), "{source}");
}

#[test]
fn what_a_format_lacks_is_said() {
    let Finished { status, stderr: notes, .. } = sagittal(&["run", "show", "-e", "initial: p q", "--to", "jff"], b"");
    assert!(status == 0 && notes.contains("JFLAP allows only one initial state"), "{notes}");
    let Finished { status, stderr: error, .. } =
        sagittal(&["run", "show", "-e", "a*", "--to", "csv", "--lang", "fr"], b"");
    assert!(status == 2 && error.contains("n’est pas un automate"), "{error}");
}
