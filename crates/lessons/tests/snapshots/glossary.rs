//! Every definition of the glossary, with the words that lead to it.

use std::collections::BTreeSet;

use expect_test::expect_file;
use sagittal_course::CATALOGUE;
use sagittal_lesson_kit::{Catalogue, Scope};
use sagittal_lessons::Session;
use sagittal_scene::Lang;

#[test]
fn glossary() {
    let mut text = String::from("# glossary\n");
    for lang in [Lang::Fr, Lang::En] {
        text += lang.pick("\n\n## English\n", "\n\n## Français\n");
        for (term, definition) in CATALOGUE.glossary.iter().zip(Session::default().glossary(lang)) {
            let forms = lang.pick(term.english_forms, term.french_forms).join(", ");
            let scope = match term.scope {
                Scope::Everywhere => String::new(),
                Scope::Only(operations) => format!(" in {}", operations.join(", ")),
                Scope::Except(operations) => format!(" but not in {}", operations.join(", ")),
            };
            text += &format!("\n### {}\n[{forms}]{scope}\n{}\n", definition.term, definition.meaning);
        }
    }
    expect_file!["glossary.txt"].assert_eq(&text);
}

#[test]
fn no_form_names_two_terms() {
    for lang in [Lang::Fr, Lang::En] {
        let mut forms = BTreeSet::new();
        for form in CATALOGUE.glossary.iter().flat_map(|term| lang.pick(term.english_forms, term.french_forms)) {
            assert!(forms.insert(form), "{form}");
        }
    }
}

#[test]
fn a_scope_names_only_operations() {
    for term in CATALOGUE.glossary {
        let (Scope::Only(names) | Scope::Except(names)) = term.scope else { continue };
        for name in names {
            let is_operation = CATALOGUE.operations().any(|operation| operation.name == *name);
            assert!(is_operation || *name == Catalogue::SHOW, "{name}");
        }
    }
}
