//! Gathers what the page shows of a chain that has been run: the reading, the menu, the boxes and the stage.

use sagittal_lesson_kit::Medium;
use sagittal_scene::{Attention, Document, Stage, View};

use crate::input::{field, reading};
use crate::menu::menu;
use crate::workspace::Workspace;
use crate::{question, subject};

/// Builds all of a view but its problem and its banner, which do not depend on a workspace.
pub(crate) fn of_workspace(workspace: &Workspace, document: &Document, attention: &Attention) -> View {
    let lang = attention.lang;
    let chain = &workspace.chain;
    let mut view = View::default();
    view.suggested = chain.suggested.clone();
    view.menu = menu(chain.catalogue, &chain.input(), &[], lang);
    view.stage = Some(stage(workspace, document, attention));

    let mut reading = reading::describe(&workspace.input, "", lang);
    let mut settings = chain.suggested.clone();
    settings.extend(document.settings.clone());
    for argument in &chain.arguments {
        if let Some((field, detected)) = field::describe(chain.catalogue, argument, &settings, lang) {
            view.fields.push(field);
            reading.detected.extend(detected);
        }
    }
    // The text alone would not give such a drawing again, so a link must record it.
    if let Some(figure) = chain.input().as_figure()
        && figure.follows_previous_drawing()
    {
        reading.placement = figure.last_placement();
    }
    view.reading = Some(reading);
    view
}

fn stage(workspace: &Workspace, document: &Document, attention: &Attention) -> Stage {
    let lang = attention.lang;
    let links = workspace.chain.links();
    let lesson = workspace.lesson(document);
    let outcome = lesson.outcome();
    let context = workspace.context(document, attention, Medium::Screen);

    let mut stage = Stage::default();
    stage.run = workspace.chain.run_until(links.len() - 1);
    stage.chain = links.iter().map(|link| link.describe(lang)).collect();
    stage.at = workspace.index_in_view(document);
    stage.subject = subject::of_link(workspace, stage.at, lang);
    stage.reusable = stage.at > 0 && !outcome.is_answer();
    stage.next = menu(workspace.chain.catalogue, &outcome, &context.run, lang);
    stage.steps = lesson.steps();
    stage.step = document.step.among(stage.steps);
    stage.chapters = lesson.chapters(lang);
    stage.scene = lesson.scene(stage.step, &context);
    stage.outline = links[stage.at].survey.outline(lesson, &stage, &context);
    stage.switches = lesson.switches(stage.step, lang);
    stage.has_questions = lesson.has_questions();

    let next_step = stage.step + 1;
    if next_step == stage.steps {
        return stage;
    }
    if let Some(attempt) = &attention.attempt
        && let Some(asked) = lesson.question(next_step, &context)
    {
        question::prepare_scene(&asked, attempt, &mut stage.scene, lang);
        stage.question = Some(question::pose(asked, attempt, lang));
    }
    // The chain must not give a verdict away before the lesson reaches it.
    if outcome.is_answer() {
        stage.chain[stage.at].outcome.clear();
    }
    stage
}
