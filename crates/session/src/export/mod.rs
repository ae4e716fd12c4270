//! Writes a lesson or its result as the contents of a file.

mod handout;
mod json;

use sagittal_formats::{automaton, expression, grammar, link};
use sagittal_lesson_kit::{Context, Medium, Outcome};
use sagittal_scene::protocol::Format;
use sagittal_scene::{Attention, Diagram, Document, Emphasis, Lang, Step, Text, say};

use self::handout::handout;
pub(crate) use self::json::json;
use crate::input::reading;
use crate::workspace::Workspace;

pub(crate) fn export(workspace: &Workspace, document: &Document, lang: Lang, format: Format) -> Result<String, Text> {
    let step = document.step.among(workspace.lesson(document).steps());
    let mut attention = Attention::default();
    attention.lang = lang;
    let context = |medium| workspace.context(document, &attention, medium);
    let diagram = |medium, rank| nth_diagram(workspace, step, rank, &context(medium));
    Ok(match format {
        Format::Step => sagittal_render::scene_text(&workspace.plain_scene(document, step, Medium::Terminal, lang)),
        Format::Svg(rank) => sagittal_render::svg(&diagram(Medium::Image, rank)?),
        Format::Tikz(rank) => sagittal_render::tikz(&diagram(Medium::Image, rank)?),
        Format::Dot(rank) => sagittal_render::dot(&diagram(Medium::Graph, rank)?),
        Format::Latex => sagittal_render::latex(&handout(workspace, &context(Medium::Handout))?),
        Format::Handout => sagittal_render::html(&handout(workspace, &context(Medium::Handout))?),
        Format::Source => source(workspace, document, Lang::En, lang),
        Format::InputBox => source(workspace, document, lang, lang),
        Format::Link => link_to_step(workspace, document, step, lang),
        // The formats that save work have methods of their own, which can say what the file leaves out.
        Format::Solution | Format::Own | Format::Jflap | Format::Csv => solution(workspace, &context(Medium::Solution)),
        _ => unreachable!("every format is listed above"),
    })
}

/// Returns the formats that are sure to be refused for the lesson in view, whatever the names of its letters.
pub(crate) fn impossible_formats(workspace: &Workspace, document: &Document) -> Vec<Format> {
    let mut formats = match workspace.lesson(document).outcome() {
        Outcome::Automaton(_) => Vec::new(),
        Outcome::Expression(expression) if expression.is_extended() => vec![Format::Jflap, Format::Csv],
        Outcome::Expression(_) | Outcome::Grammar(_) => vec![Format::Csv],
        Outcome::Answer(_) => vec![Format::Jflap, Format::Csv],
    };
    if handout::is_too_long(workspace) {
        formats.extend([Format::Handout, Format::Latex]);
    }
    formats
}

/// Returns a diagram of a step by its rank, of which the last is 0.
fn nth_diagram(workspace: &Workspace, step: usize, rank: usize, context: &Context) -> Result<Diagram, Text> {
    let scene = workspace.lesson(context.document).scene(step, context);
    let Some(diagram) = scene.diagrams().nth_back(rank) else {
        return Err(say!(
            context.lang,
            "This step has no diagram to export.",
            "Cette étape n’a pas de diagramme à exporter."
        ));
    };
    let mut diagram = diagram.clone();
    finish_animation(&mut diagram);
    Ok(diagram)
}

/// Lights what the page would light a moment later, since a file does not move.
fn finish_animation(diagram: &mut Diagram) {
    let of_states = diagram.states.iter_mut().map(|state| &mut state.emphasis);
    let of_edges = diagram.edges.iter_mut().map(|edge| &mut edge.emphasis);
    for emphasis in of_states.chain(of_edges) {
        if *emphasis == Emphasis::Ensuing {
            *emphasis = Emphasis::Lit;
        }
    }
}

/// Writes the result in view as it would be typed.
fn source(workspace: &Workspace, document: &Document, keywords: Lang, lang: Lang) -> String {
    match workspace.lesson(document).outcome() {
        Outcome::Automaton(figure) => automaton::write_in(&figure, keywords),
        Outcome::Expression(expression) => expression::write(&expression, workspace.input.notation),
        Outcome::Grammar(grammar) => grammar::write(&grammar),
        Outcome::Answer(answer) => answer.text(lang),
    }
}

fn link_to_step(workspace: &Workspace, document: &Document, step: usize, lang: Lang) -> String {
    let mut recorded = document.recording(&reading::describe(&workspace.input, "", lang));
    recorded.lang = Some(lang);
    if recorded.step != Step::Last {
        recorded.step = Step::At(step);
    }
    format!("#{}\n", link::shared(&recorded))
}

/// Writes every step of the whole chain as text.
fn solution(workspace: &Workspace, context: &Context) -> String {
    let mut text = String::new();
    for link in workspace.chain.links() {
        text += &sagittal_render::heading(&link.describe(context.lang).title);
        for step in 0..link.lesson.steps() {
            text += &sagittal_render::step_text(step, &link.lesson.scene(step, context));
        }
    }
    text
}
