//! A lesson or its result as the contents of a file.

use sagittal_formats::{automaton, expression, link};
use sagittal_scene::protocol::Format;
use sagittal_scene::{Attention, Diagram, Document, Emphasis, Lang, Step, Text, say};

use crate::classroom::handout::handout;
use crate::input::reading;
use crate::lesson::{Context, Medium, Outcome};
use crate::work::Work;

pub(crate) fn export(work: &Work, document: &Document, lang: Lang, format: Format) -> Result<String, Text> {
    let (lesson, mut attention) = (work.lesson(document), Attention::default());
    attention.lang = lang;
    let step = document.step.among(lesson.steps());
    let scene = |medium| lesson.scene(step, &work.context(document, &attention, medium));
    let diagram = |medium, rank| {
        let missing =
            || say!(lang, "This step has no diagram to export.", "Cette étape n’a pas de diagramme à exporter.");
        scene(medium).diagrams().nth_back(rank).cloned().map(still).ok_or_else(missing)
    };
    Ok(match format {
        Format::Step => sagittal_render::scene_text(&scene(Medium::Terminal)),
        Format::Svg(rank) => sagittal_render::svg(&diagram(Medium::Image, rank)?),
        Format::Tikz(rank) => sagittal_render::tikz(&diagram(Medium::Image, rank)?),
        Format::Dot(rank) => sagittal_render::dot(&diagram(Medium::Graph, rank)?),
        Format::Latex => sagittal_render::latex(&handout(work, &work.context(document, &attention, Medium::Handout))?),
        Format::Handout => sagittal_render::html(&handout(work, &work.context(document, &attention, Medium::Handout))?),
        Format::Source => match lesson.outcome() {
            Outcome::Automaton(figure) => automaton::write(&figure),
            Outcome::Expression(expression) => expression::write(&expression, work.input.notation),
            Outcome::Grammar(grammar) => sagittal_formats::grammar::write(&grammar),
            Outcome::Answer(answer) => answer.text(lang),
        },
        Format::Link => {
            let mut recorded = document.recording(&reading::describe(&work.input, "", lang));
            recorded.lang = Some(lang);
            if recorded.step != Step::Last {
                recorded.step = Step::At(step);
            }
            format!("#{}\n", link::shared(&recorded))
        }
        _ => solution(work, &work.context(document, &attention, Medium::Solution)),
    })
}

/// In a still picture, what would light up later is lit.
pub(crate) fn still(mut diagram: Diagram) -> Diagram {
    let of_states = diagram.states.iter_mut().map(|state| &mut state.emphasis);
    let all = of_states.chain(diagram.edges.iter_mut().map(|edge| &mut edge.emphasis));
    all.filter(|emphasis| **emphasis == Emphasis::Ensuing).for_each(|emphasis| *emphasis = Emphasis::Lit);
    diagram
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
