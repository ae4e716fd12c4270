//! A lesson or its result as the contents of a file.

use sagittal_formats::{automaton, expression, link};
use sagittal_scene::{Attention, Document, Lang, Step, Text};

use crate::lesson::{Context, Medium, Outcome};
use crate::session::Work;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// The whole chain, step by step.
    Solution,
    /// The step in view alone.
    Step,
    /// The result as typed input.
    Source,
    /// The fragment of a link to the step in view, with its `#`.
    Link,
}

pub(crate) fn export(work: &Work, document: &Document, lang: Lang, format: Format) -> Result<String, Text> {
    let lesson = &work.chain.links()[work.at(document)].lesson;
    let attention = Attention::default();
    let context = Context {
        lang,
        notation: work.input.notation,
        document,
        attention: &attention,
        medium: Medium::Terminal,
        run: &[],
    };
    Ok(match format {
        Format::Solution => solution(work, &Context { medium: Medium::Solution, ..context }),
        Format::Step => sagittal_render::scene_text(&lesson.scene(document.step.among(lesson.steps()), &context)),
        Format::Source => match lesson.outcome() {
            Outcome::Automaton(figure) => automaton::write(&figure),
            Outcome::Expression(expression) => expression::write(&expression, work.input.notation),
        },
        Format::Link => {
            let mut recorded = document.recording(&work.input.detected);
            recorded.lang = Some(lang);
            if recorded.step != Step::Last {
                recorded.step = Step::At(recorded.step.among(lesson.steps()));
            }
            format!("#{}\n", link::shared(&recorded))
        }
    })
}

fn solution(work: &Work, context: &Context) -> String {
    let mut text = String::new();
    for link in work.chain.links() {
        text += &sagittal_render::heading(&link.describe(context.lang).title);
        for step in 0..link.lesson.steps() {
            text += &sagittal_render::step_text(step, &link.lesson.scene(step, context));
        }
    }
    text
}
