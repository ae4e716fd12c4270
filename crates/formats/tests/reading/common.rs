//! `read_common` reads as `read` does, or leaves the text to it.

use sagittal_formats::{Fault, read, read_common};
use sagittal_scene::Settings;

#[test]
fn expressions_and_transitions_are_read_in_full() {
    for text in ["(a+b)*1", "p a q", "initial: p\np -ab-> q", "(a"] {
        let settings = Settings::new();
        assert_eq!(format!("{:?}", read_common(text, &settings)), format!("{:?}", read(text, &settings)));
    }
}

#[test]
fn other_kinds_are_deferred_even_when_they_are_wrong() {
    for text in ["state,a\n->p,p", "X = aX + 1", "S -> aSb | ε", "X = a +"] {
        assert_eq!(read_common(text, &Settings::new()).unwrap_err().fault, Fault::Deferred, "{text}");
    }
}

#[test]
fn a_setting_decides_what_is_deferred() {
    let as_kind = |kind: &str| Settings::from([("as".to_owned(), kind.to_owned())]);
    assert_eq!(read_common("ab", &as_kind("grammar")).unwrap_err().fault, Fault::Deferred);
    assert!(read_common("X = a", &as_kind("expression")).is_ok());
}
