//! Sets an exercise, and shows its statement. In an exercise, the input is the student's attempt.

use sagittal_core::Alphabet;
use sagittal_core::automaton::{Builder, canonical, widened};
use sagittal_formats::automaton;
use sagittal_lesson_kit::exercise::{ASKS, AskedForm, REFERENCE, TASK};
use sagittal_lesson_kit::wording::{clipped, sentences};
use sagittal_lesson_kit::{Catalogue, Outcome, limit_message};
use sagittal_scene::{Action, Document, Lang, Problem, Style, Text, say};

use crate::grade::deterministic_automaton;
use crate::problem::problem;

/// A statement is cut after this many characters, so that a link cannot fill the page with it.
const LONGEST_TASK: usize = 2_000;

/// Returns the document that a student opens.
///
/// It holds only the canonical automaton of the language, which gives away less than its source would.
pub(crate) fn set(
    catalogue: &'static Catalogue,
    language: Outcome,
    task: &str,
    asked: AskedForm,
    lang: Lang,
) -> Result<Document, Problem> {
    let deterministic = deterministic_automaton(catalogue, language, lang)?;
    let reference = canonical(&deterministic).map_err(|limit| problem(limit_message(limit, lang)))?;
    let mut document = Document::new(&blank_answer(asked, reference.alphabet()), "");
    document.settings.insert(TASK.to_owned(), task.trim().to_owned());
    document.settings.insert(ASKS.key.to_owned(), asked.setting().to_owned());
    document.settings.insert(REFERENCE.key.to_owned(), automaton::write(&reference));
    Ok(document)
}

/// Returns the text that the student starts from.
fn blank_answer(asked: AskedForm, alphabet: &Alphabet) -> String {
    match asked {
        // The alphabet is part of the question, and it gives the blank table its columns.
        AskedForm::Automaton | AskedForm::Deterministic | AskedForm::Minimal => {
            automaton::write(&widened(&Builder::default().build(), alphabet))
        }
        AskedForm::Expression => "∅".to_owned(),
        AskedForm::Grammar => "S -> ε".to_owned(),
    }
}

/// Says in which form an exercise wants its answer.
pub fn demand(asked: AskedForm, lang: Lang) -> Text {
    say!(lang, "Give {what}.", "Donnez {what}.", what = asked.name().of(lang))
}

/// Returns the statement, and the button that checks the attempt or goes back to it. It is empty outside an exercise.
pub(crate) fn banner(document: &Document, lang: Lang) -> Text {
    if !document.is_exercise() {
        return Text::default();
    }
    let task = clipped(document.setting(TASK).unwrap_or(""), LONGEST_TASK);
    let full_stop = if task.is_empty() || task.ends_with(['.', '?', '!', ':', '…']) { "" } else { "." };
    let asked = AskedForm::from_setting(document.setting(ASKS.key).unwrap_or(""));
    let button = if document.is_correction() && document.at.is_none() {
        say!(lang, "Back to my answer", "Revenir à ma réponse").doing(Action::Run(Vec::new()))
    } else {
        say!(lang, "Check my answer", "Vérifier ma réponse").doing(Action::Run(vec![Document::CORRECTION.to_owned()]))
    };
    sentences([Text::styled(task, Style::Strong) + full_stop, demand(asked, lang), button])
}
