//! Holds every step of every operation against a text that a lecturer can proofread.
//!
//! `operations/` has a file for each operation. Beside it are the corrections of wrong answers, the messages about
//! inputs, those about files, and the glossary.
//! After a change that is meant, rewrite them all and read their diff:
//!
//! ```text
//! UPDATE_EXPECT=1 cargo test -p sagittal-lessons --test snapshots
//! ```

mod answers;
mod cases;
mod files;
mod glossary;
mod messages;
mod panels;
mod transcript;

use std::collections::BTreeSet;
use std::path::Path;

use expect_test::expect_file;
use sagittal_course::CATALOGUE;
use sagittal_lesson_kit::Catalogue;

/// Declares a test for each operation, so that a failure names the lesson that changed.
macro_rules! snapshots {
    ($($operation:ident)*) => {
        const OPERATIONS: &[&str] = &[$(stringify!($operation)),*];
        $(
            #[test]
            fn $operation() {
                let name = operation_name(stringify!($operation));
                let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("tests/snapshots/operations/{name}.txt"));
                expect_file![path].assert_eq(&transcript::of_operation(&name, &cases::$operation()));
            }
        )*
    };
}

snapshots! {
    show exercise
    derivatives thompson glushkov simplify factors compare list
    subsets moore residuals remove_epsilon complete trim arden eliminate code
    accepts equivalent included test words
    complement intersection difference union concat star mirror residual morphism inverse_morphism
    classify derive derive_by_hand ambiguous ll1 parse first follow first_of
    clean remove_left_recursion left_factor to_automaton to_grammar
}

fn operation_name(identifier: &str) -> String {
    identifier.replace('_', "-")
}

#[test]
fn every_operation_has_a_snapshot() {
    let mut listed: BTreeSet<_> = CATALOGUE.operations().map(|operation| operation.name.to_owned()).collect();
    listed.insert(Catalogue::SHOW.to_owned());
    assert_eq!(listed, OPERATIONS.iter().map(|identifier| operation_name(identifier)).collect());
}
