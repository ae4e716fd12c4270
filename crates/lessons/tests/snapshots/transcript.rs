//! Writes out the whole of a lesson, as the page would show it step by step.

use sagittal_lessons::Session;
use sagittal_scene::{Attempt, Attention, Document, Lang, Stage, Step, View};

use crate::cases::Case;
use crate::panels::{self, marked};

const LEGEND: &str = "⟦…⟧ is lit, ⌊…⌋ is about to change, ‹…› is a button, and ▶ marks a lit row. In a drawing, → is initial and * final.";

/// Returns the text of an operation's file: all its examples in French, then all of them in English.
pub(crate) fn of_operation(operation: &str, cases: &[Case]) -> String {
    let mut lines = vec![format!("# {operation}"), String::new(), LEGEND.to_owned()];
    for lang in [Lang::Fr, Lang::En] {
        let mut last_about = Vec::new();
        for (index, case) in cases.iter().enumerate() {
            let mut transcript = Transcript::new(operation, case, lang);
            transcript.write_input(index + 1);
            let about = transcript.about();
            if about != last_about {
                transcript.lines.extend(about.iter().cloned());
                last_about = about;
            }
            transcript.write_steps();
            lines.extend(transcript.lines);
        }
    }
    lines.iter().map(|line| format!("{}\n", line.trim_end())).collect()
}

struct Transcript {
    session: Session,
    document: Document,
    lang: Lang,
    lines: Vec<String>,
}

impl Transcript {
    fn new(operation: &str, case: &Case, lang: Lang) -> Transcript {
        let mut document = Document::new(case.input, operation);
        for &(key, value) in &case.settings {
            document.settings.insert(key.to_owned(), value.to_owned());
        }
        Transcript { session: Session::default(), document, lang, lines: Vec::new() }
    }

    fn view(&mut self, step: usize, attempt: Option<Attempt>) -> View {
        let mut attention = Attention::default();
        attention.lang = self.lang;
        attention.attempt = attempt;
        self.document.step = Step::At(step);
        self.session.view(&self.document, &attention, &|_| ())
    }

    fn write_input(&mut self, number: usize) {
        let heading = self.lang.pick("English, example", "Français, exemple");
        self.lines.extend([String::new(), String::new(), format!("## {heading} {number}"), String::new()]);
        self.lines.extend(self.document.input.lines().map(|line| format!("    {line}")));
        for (key, value) in &self.document.settings {
            self.lines.push(format!("    ({key}: {})", value.replace('\n', " ; ")));
        }
        self.lines.push(String::new());

        let view = self.view(0, None);
        if !view.banner.is_empty() {
            self.lines.push(marked(&view.banner));
        }
        let reading = view.reading.expect("every example can be read");
        self.lines.push(format!("{} {}", marked(&reading.summary), marked(&reading.structure)));
        self.lines.extend(reading.notes.iter().map(marked));
        for field in &view.fields {
            self.lines.push(format!("[{} ({})] {}", field.label, field.hint, marked(&field.reading)));
        }
    }

    /// Returns the paragraphs of "How it works".
    fn about(&mut self) -> Vec<String> {
        let paragraphs = self.session.about(&self.document, self.lang).expect("every example can be read");
        paragraphs.iter().map(|paragraph| format!("> {}", marked(paragraph))).collect()
    }

    fn write_steps(&mut self) {
        let last = self.view(usize::MAX, None);
        let last_stage = last.stage.expect("an input that can be read has a stage");
        self.lines.push(chain(&last_stage));
        if let Some(problem) = last.problem {
            self.lines.push(format!("! {}", marked(&problem.message)));
            return;
        }

        let mut panels_before = Vec::new();
        for step in 0..last_stage.steps {
            let stage = self.view(step, None).stage.expect("every step has a stage");
            let chapter = stage.chapters.iter().find(|chapter| chapter.first_step == step);
            let chapter = chapter.map_or(String::new(), |chapter| format!(" · {}", chapter.title));
            self.lines.push(String::new());
            let topic = &stage.scene.topic;
            let topic = if topic.is_empty() { String::new() } else { format!(" ({topic})") };
            self.lines.push(format!("### {} {step}{chapter}{topic}", self.lang.pick("Step", "Étape")));
            if step > 0 {
                self.write_question_before(step);
            }
            self.lines.push(marked(&stage.scene.narration));
            if let Some(place) = stage.scene.highlight {
                self.lines.push(format!("  {}", panels::highlighted(&self.document.input, place)));
            }
            let panels_now: Vec<_> = stage.scene.panels().map(panels::written).collect();
            for panel in &panels_now {
                self.write_panel(panel, &panels_before);
            }
            panels_before = panels_now;
        }
    }

    /// A panel that has not changed is only named, so that a proofreader reads nothing twice.
    fn write_panel(&mut self, panel: &Vec<String>, panels_before: &[Vec<String>]) {
        if panels_before.contains(panel) {
            self.lines.push(format!("  {} {}", panel[0], self.lang.pick("as before", "comme avant")));
            return;
        }
        self.lines.push(format!("  {}", panel[0]));
        self.lines.extend(panel[1..].iter().map(|line| format!("    {line}")));
    }

    /// Writes what "Let me try" asks before it shows a step, with the hint and the answer.
    fn write_question_before(&mut self, step: usize) {
        for tries in [Attempt::HINT, Attempt::SOLUTION] {
            let mut attempt = Attempt::default();
            attempt.tries = tries;
            let Some(question) = self.view(step - 1, Some(attempt)).stage.and_then(|stage| stage.question) else {
                return;
            };
            if tries == Attempt::HINT {
                self.lines.push(format!("? {} [{}]", marked(&question.prompt), question.placeholder));
            }
            self.lines.push(format!("? {}", marked(&question.feedback)));
        }
    }
}

fn chain(stage: &Stage) -> String {
    let mut links = Vec::new();
    for link in &stage.chain {
        if link.outcome.is_empty() {
            links.push(link.title.clone());
        } else {
            links.push(format!("{} ({})", link.title, link.outcome));
        }
    }
    links.join(" › ")
}
