//! Gathers a whole chain into a written solution.

use sagittal_lesson_kit::Context;
use sagittal_render::{Handout, Section};
use sagittal_scene::{Body, Panel, Scene, Text, say};

use super::finish_animation;
use crate::chain::Link;
use crate::workspace::Workspace;

/// A longer solution is better read as text.
const MOST_STEPS: usize = 1_500;

pub(super) fn is_too_long(workspace: &Workspace) -> bool {
    workspace.chain.links().iter().map(|link| link.lesson.steps()).sum::<usize>() > MOST_STEPS
}

pub(super) fn handout(workspace: &Workspace, context: &Context) -> Result<Handout, Text> {
    let lang = context.lang;
    let links = workspace.chain.links();
    if is_too_long(workspace) {
        return Err(say!(
            lang,
            "This solution has more than {most} steps, which is too long to print. Export it as text instead.",
            "Ce corrigé dépasse {most} étapes : il est trop long pour être imprimé. Exportez-le plutôt en texte.",
            most = lang.number(MOST_STEPS)
        ));
    }
    let sections = links.iter().map(|link| section(link, context)).collect();
    Ok(Handout::new(lang, lang.pick("Worked solution", "Corrigé").to_owned(), sections))
}

/// A section has the panels that its lesson marks as printed, and the pictures of its last step.
fn section(link: &Link, context: &Context) -> Section {
    let steps = link.lesson.steps();
    let mut written = Vec::new();
    for step in 0..steps {
        let Scene { narration, figures, worksheet, .. } = link.lesson.scene(step, context);
        let is_last = step + 1 == steps;
        let mut panels: Vec<_> = figures.into_iter().chain(worksheet).collect();
        panels.retain(|panel| panel.printed || (is_last && is_picture(panel)));
        for panel in &mut panels {
            if let Body::Diagram(diagram) = &mut panel.body {
                finish_animation(diagram);
            }
        }
        written.push((narration, panels));
    }
    Section::new(link.describe(context.lang).title, written)
}

fn is_picture(panel: &Panel) -> bool {
    match panel.body {
        Body::Diagram(_) | Body::Tree(_) => true,
        Body::Table(_) | Body::Lines(_) => false,
        _ => unreachable!("every kind of panel is listed above"),
    }
}
