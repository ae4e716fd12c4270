//! A whole chain as a written solution.

use sagittal_render::{Handout, Section};
use sagittal_scene::{Body, Lang, Panel, Text, say};

use crate::export::still;
use crate::lesson::Context;
use crate::work::Work;

/// A longer solution is better read as text.
const MOST_STEPS: usize = 1_500;

pub(crate) fn handout(work: &Work, context: &Context) -> Result<Handout, Text> {
    let (links, lang) = (work.chain.links(), context.lang);
    if links.iter().map(|link| link.lesson.steps()).sum::<usize>() > MOST_STEPS {
        return Err(too_long(lang));
    }
    let section = |link: &crate::chain::Link| {
        let steps = link.lesson.steps();
        let written = (0..steps).map(|step| {
            let scene = link.lesson.scene(step, context);
            let is_picture = |panel: &Panel| matches!(panel.body, Body::Diagram(_) | Body::Tree(_));
            let panels =
                scene.panels().filter(|panel| panel.printed || (step + 1 == steps && is_picture(panel))).cloned().map(
                    |mut panel| {
                        if let Body::Diagram(diagram) = &mut panel.body {
                            *diagram = still(std::mem::take(diagram));
                        }
                        panel
                    },
                );
            (scene.narration.clone(), panels.collect())
        });
        Section::new(link.describe(lang).title, written.collect())
    };
    Ok(Handout::new(lang, lang.pick("Worked solution", "Corrigé").to_owned(), links.iter().map(section).collect()))
}

fn too_long(lang: Lang) -> Text {
    say!(
        lang,
        "A solution to print holds at most {most} steps. Export this one as text.",
        "Un corrigé à imprimer compte au plus {most} étapes. Exportez celui-ci en texte.",
        most = lang.number(MOST_STEPS)
    )
}
