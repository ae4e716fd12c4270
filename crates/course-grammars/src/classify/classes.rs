//! The names of the classes, and how they lie inside one another.

use sagittal_core::grammar::Class;
use sagittal_scene::{Lang, Phrase};

/// This is what the lesson's table says of a class.
pub(super) struct ClassEntry {
    pub(super) class: Class,
    pub(super) name: Phrase,
    pub(super) chomsky_type: &'static str,
    pub(super) rule_form: &'static str,
}

/// The classes are in the order in which [`Class`] declares them, so a class is its own index.
pub(super) const CLASSES: [ClassEntry; 7] = [
    ClassEntry {
        class: Class::RightLinear,
        name: Phrase("right-linear", "linéaire à droite"),
        chomsky_type: "3",
        rule_form: "A → uB | u",
    },
    ClassEntry {
        class: Class::LeftLinear,
        name: Phrase("left-linear", "linéaire à gauche"),
        chomsky_type: "3",
        rule_form: "A → Bu | u",
    },
    ClassEntry {
        class: Class::Linear,
        name: Phrase("linear", "linéaire"),
        chomsky_type: "2",
        rule_form: "A → uBv | u",
    },
    ClassEntry {
        class: Class::ContextFree,
        name: Phrase("context-free", "algébrique"),
        chomsky_type: "2",
        rule_form: "A → γ",
    },
    ClassEntry {
        class: Class::ContextSensitive,
        name: Phrase("context-sensitive", "contextuelle"),
        chomsky_type: "1",
        rule_form: "αAβ → αγβ, γ ≠ ε",
    },
    ClassEntry {
        class: Class::NonContracting,
        name: Phrase("non-contracting", "croissante"),
        chomsky_type: "0",
        rule_form: "α → β, |α|\u{a0}≤\u{a0}|β|",
    },
    ClassEntry {
        class: Class::Unrestricted,
        name: Phrase("unrestricted", "générale"),
        chomsky_type: "0",
        rule_form: "α → β",
    },
];

/// Returns the adjective for a grammar of this class.
pub(crate) fn class_name(class: Class, lang: Lang) -> &'static str {
    CLASSES[class as usize].name.of(lang)
}

/// Returns the class that is tried just before this one. Neither class of type 3 lies inside the other.
pub(super) fn narrower(class: Class) -> Option<Class> {
    match class {
        Class::RightLinear | Class::LeftLinear => None,
        Class::Linear => Some(Class::LeftLinear),
        Class::ContextFree => Some(Class::Linear),
        Class::ContextSensitive => Some(Class::ContextFree),
        Class::NonContracting => Some(Class::ContextSensitive),
        Class::Unrestricted => Some(Class::NonContracting),
    }
}
