//! A term of the glossary. A session links terms by itself, so no lesson has markup for them.

use sagittal_scene::Phrase;

/// A term is a notion of the course, with the words that name it in a sentence.
#[derive(Clone, Copy)]
pub struct Term {
    /// The name heads the definition.
    pub name: Phrase,
    /// These words are linked in English. A form in small letters is also found with a capital at its start.
    ///
    /// A term that nearly every sentence uses has no form, and is only listed.
    pub english_forms: &'static [&'static str],
    /// These words are linked in French.
    pub french_forms: &'static [&'static str],
    /// The forms have this meaning in these lessons.
    pub scope: Scope,
    /// The meaning is a sentence or two, with its mathematics between ⟨ and ⟩.
    pub meaning: Phrase,
}

/// A scope keeps a term from being linked where its words mean something else, as the factor of a product does.
#[derive(Clone, Copy)]
pub enum Scope {
    /// The words have one meaning throughout the course.
    Everywhere,
    /// The term is linked only in the lessons of these operations.
    Only(&'static [&'static str]),
    /// The term is linked in all lessons but those of these operations.
    Except(&'static [&'static str]),
}

impl Scope {
    /// Tells whether the term is linked in the lesson of an operation.
    pub fn covers(self, operation: &str) -> bool {
        match self {
            Scope::Everywhere => true,
            Scope::Only(operations) => operations.contains(&operation),
            Scope::Except(operations) => !operations.contains(&operation),
        }
    }
}
