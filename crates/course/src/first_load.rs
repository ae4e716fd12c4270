//! The small catalogue that the page loads first, so that the commonest lessons do not wait for all the others.

use sagittal_course_automata as automata;
use sagittal_course_expressions as expressions;
use sagittal_lesson_kit::{
    About, Argument, Catalogue, CatalogueEntry, Context, FINE_STEPS, Operation, Outcome, Refusal, SHORT_TABLE, Term,
};
use sagittal_scene::{Phrase, Scene};

use crate::catalogue::{ENTRIES, TOPICS};
use crate::conversions::conversion;
use crate::glossary::GLOSSARY;

/// This catalogue has the whole menu, but teaches only four lessons and reads only expressions and lists of
/// transitions. To anything else, a session that holds it answers that it is deferred.
pub static FIRST_LOAD: Catalogue = Catalogue {
    topics: TOPICS,
    entries: &first_entries(),
    glossary: &terms_without_meanings(),
    read: sagittal_formats::read_common,
    show,
    conversion,
    // There is more to say only of a grammar.
    explain_unmet: |_, _, _, _| None,
};

const NOTHING: Phrase = Phrase("", "");

const FIRST_LESSONS: [&str; 4] =
    [expressions::THOMPSON.name, expressions::DERIVATIVES.name, automata::SUBSETS.name, automata::MOORE.name];

/// This runs while compiling, so the linker never sees the lessons that it leaves out.
const fn first_entries() -> [CatalogueEntry; ENTRIES.len()] {
    let mut entries = [ENTRIES[0]; ENTRIES.len()];
    let mut index = 0;
    while index < entries.len() {
        entries[index] = ENTRIES[index];
        if !is_first_lesson(entries[index].operation.name) {
            entries[index].operation = deferred(entries[index].operation);
        }
        index += 1;
    }
    entries
}

const fn is_first_lesson(name: &str) -> bool {
    let mut index = 0;
    while index < FIRST_LESSONS.len() {
        // Names are in lower case, and `==` cannot be called while compiling.
        if FIRST_LESSONS[index].eq_ignore_ascii_case(name) {
            return true;
        }
        index += 1;
    }
    false
}

/// Keeps of an operation only what the menu needs.
const fn deferred(operation: Operation) -> Operation {
    Operation {
        about: About { definition: NOTHING, rule: NOTHING },
        arguments: variant_arguments(operation.arguments),
        teach: |_| Err(Refusal::Deferred),
        ..operation
    }
}

/// Keeps the argument that chooses a variant, since the menu turns that on. No operation has two.
const fn variant_arguments(arguments: &[Argument]) -> &'static [Argument] {
    let mut index = 0;
    while index < arguments.len() {
        if arguments[index].key.eq_ignore_ascii_case(FINE_STEPS.argument.key) {
            return &[FINE_STEPS.argument];
        }
        if arguments[index].key.eq_ignore_ascii_case(SHORT_TABLE.argument.key) {
            return &[SHORT_TABLE.argument];
        }
        index += 1;
    }
    &[]
}

/// Keeps of the glossary only what it takes to link its terms. The page asks the whole worker for the definitions.
const fn terms_without_meanings() -> [Term; GLOSSARY.len()] {
    let mut terms = [GLOSSARY[0]; GLOSSARY.len()];
    let mut index = 0;
    while index < terms.len() {
        terms[index] = Term { name: NOTHING, meaning: NOTHING, ..GLOSSARY[index] };
        index += 1;
    }
    terms
}

fn show(input: &Outcome, context: &Context) -> Scene {
    match input {
        Outcome::Automaton(figure) => automata::show(figure, context),
        Outcome::Expression(expression) => expressions::show(expression, context),
        Outcome::Grammar(_) | Outcome::Answer(_) => unreachable!("this catalogue reads no other kind"),
    }
}
