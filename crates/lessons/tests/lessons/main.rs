//! The lessons as the page sees them.

mod catalogue;
mod chains;
mod classroom;
mod closure;
mod derivative_workings;
mod derivatives;
mod drawings;
mod every_step;
mod gallery;
mod glushkov;
mod grammars;
mod moore;
mod random_lessons;
mod short_words;
mod solving;
mod subsets;
mod thompson;

use sagittal_lessons::Session;
use sagittal_scene::{Attempt, Attention, Body, Diagram, Document, Lang, Question, Scene, Step, View};
use serde_json::Value;

fn example(name: &str) -> String {
    std::fs::read_to_string(format!("{}/../../examples/{name}.txt", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn attention(lang: Lang) -> Attention {
    let mut attention = Attention::default();
    attention.lang = lang;
    attention
}

fn view(document: &Document) -> View {
    Session::default().view(document, &attention(Lang::En), &|_| ())
}

/// Returns the question of a document's step once an answer is given. An empty answer is not submitted.
fn asked(session: &mut Session, document: &Document, answer: &str, tries: u32) -> Option<Question> {
    let mut attempt = Attempt::default();
    attempt.answer = answer.to_owned();
    attempt.is_submitted = !answer.is_empty();
    attempt.tries = tries;
    let mut attention = attention(Lang::En);
    attention.attempt = Some(attempt);
    session.view(document, &attention, &|_| ()).stage.unwrap().question
}

fn scenes_of(mut document: Document, lang: Lang) -> Vec<Scene> {
    let mut session = Session::default();
    let mut scenes = Vec::new();
    loop {
        document.step = Step::At(scenes.len());
        let view = session.view(&document, &attention(lang), &|_| ());
        assert_eq!(view.problem, None, "{document:?}");
        let stage = view.stage.unwrap();
        scenes.push(stage.scene);
        if scenes.len() == stage.steps {
            return scenes;
        }
    }
}

fn scenes(input: &str, chain: &str) -> Vec<Scene> {
    scenes_of(Document::new(input, chain), Lang::En)
}

fn plain(text: &impl ToString) -> String {
    text.to_string().replace('\u{a0}', " ")
}

fn narration(scene: &Scene) -> String {
    plain(&scene.narration)
}

/// Returns a worksheet panel as a string for each row: its cells, or its formula and margin, parted by ` | `.
fn rows(scene: &Scene, panel: usize) -> Vec<String> {
    let joined = |cells: Vec<String>| cells.join(" | ").trim_end_matches([' ', '|']).to_owned();
    match &scene.worksheet[panel].body {
        Body::Table(table) => table
            .rows
            .items
            .iter()
            .map(|row| joined(row.cells.iter().map(|cell| plain(&cell.text)).collect()))
            .collect(),
        Body::Lines(lines) => {
            lines.items.iter().map(|line| joined(vec![plain(&line.text), plain(&line.margin)])).collect()
        }
        other => panic!("not a list: {other:?}"),
    }
}

fn last_diagram(scene: &Scene) -> &Diagram {
    scene.diagrams().next_back().unwrap()
}

fn result_of(document: &Document) -> Value {
    serde_json::from_str(&Session::default().json(document, Lang::En).unwrap()).unwrap()
}

fn state_count(input: &str, chain: &str) -> usize {
    result_of(&Document::new(input, chain))["states"].as_array().unwrap().len()
}
