//! Poses a lesson's question. The ladder of help is the same for all: the reason, then a hint, then the answer.

use sagittal_core::StateId;
use sagittal_lesson_kit::lit_if;
use sagittal_lesson_kit::question::{Objection, Picking, Question, find_shown_state, read_set};
use sagittal_lesson_kit::wording::sentences;
use sagittal_scene::{Action, Attempt, Body, Class, Diagram, Emphasis, Lang, Scene, Text, say};

use crate::input::mistake;

/// Returns the question as the page shows it after an attempt.
pub(crate) fn pose(question: Question, attempt: &Attempt, lang: Lang) -> sagittal_scene::Question {
    let mut posed = sagittal_scene::Question::default();
    let mut reason = Text::default();
    if attempt.is_submitted {
        match (question.judge)(&attempt.answer) {
            Ok(action) => posed.if_right = Some(Action::All(action.into_iter().collect())),
            Err(Objection::Wrong(why)) => reason = why,
            Err(Objection::Slip(why)) => {
                posed.is_slip = true;
                reason = why;
            }
            Err(Objection::Misread { text, error }) => {
                posed.is_slip = true;
                reason = mistake::cause(&error, &text, lang);
            }
        }
    }
    if posed.if_right.is_none() {
        // The page has already counted this try, and will take it back if it was a slip.
        let tries = if posed.is_slip { attempt.tries.saturating_sub(1) } else { attempt.tries };
        posed.feedback = sentences([reason, help(&question, tries, lang)]);
    }
    posed.prompt = question.prompt;
    posed.placeholder = question.placeholder.of(lang).to_owned();
    posed
}

fn help(question: &Question, tries: u32, lang: Lang) -> Text {
    if tries >= Attempt::SOLUTION {
        let solution = question.solution.clone().lit();
        say!(lang, "The answer is {solution}.", "La réponse est {solution}.", solution)
    } else if tries >= Attempt::HINT {
        say!(lang, "Hint: {hint}", "Indice : {hint}", hint = question.hint.clone())
    } else {
        Text::default()
    }
}

/// Turns the scene of the step before towards the question: its row comes into view, and its states can be clicked.
pub(crate) fn prepare_scene(question: &Question, attempt: &Attempt, scene: &mut Scene, lang: Lang) {
    if let Some(picking) = &question.picking {
        // An answer that is half typed lights nothing.
        let picked = read_set(&attempt.answer, |name| find_shown_state(picking.figure, name), lang).unwrap_or_default();
        show_picks(scene, picking, &picked);
    }
    if let Some(row) = question.row {
        show_row(scene, row);
    }
}

/// A long table holds only the rows near the step in view, so it stays where it is.
fn show_row(scene: &mut Scene, row: usize) {
    for panel in scene.figures.iter_mut().chain(&mut scene.worksheet) {
        if let Body::Table(table) = &mut panel.body
            && table.rows.items.len() == table.rows.total
        {
            table.rows.focus = Some(row);
        }
    }
}

fn show_picks(scene: &mut Scene, picking: &Picking, picked: &[StateId]) {
    for panel in &mut scene.figures {
        if let Body::Diagram(diagram) = &mut panel.body
            && diagram.states.first().is_some_and(|state| state.thing.family == picking.figure.family())
        {
            light_picks(diagram, &picking.marked, picked);
            panel.note = Text::default();
            if let Some(title) = &picking.title {
                panel.title = title.clone();
            }
        }
    }
}

/// Replaces what the step before had lit and filled. A class with a letter stays, since the question may be about it.
fn light_picks(diagram: &mut Diagram, marked: &[StateId], picked: &[StateId]) {
    diagram.pickable = true;
    diagram.pending = None;
    for edge in &mut diagram.edges {
        edge.emphasis = Emphasis::Plain;
    }
    for state in &mut diagram.states {
        let id = StateId::new(state.thing.index as usize);
        state.emphasis = lit_if(picked.contains(&id));
        if state.class.as_ref().is_none_or(|class| class.tag.is_empty()) {
            state.class = marked.contains(&id).then(|| Class { index: 0, tag: String::new() });
        }
    }
}
