use sagittal_core::Progress;
use sagittal_scene::protocol::Format;
use sagittal_scene::{Attention, Document, Edit, Lang, Placement, Problem, Reading, Text, View};

use crate::chain::Terms;
use crate::classroom::about::about;
use crate::classroom::{another, exercise};
use crate::input::{editing, mistake, reading};
use crate::lesson::{Medium, Outcome};
use crate::menu::menu;
use crate::work::Work;
use crate::{export, json, refusal};

/// Answers questions about documents, and keeps the traces of the last one, so that a step costs only its scene.
#[derive(Default)]
pub struct Session {
    work: Option<Work>,
    /// Where the input's states were last drawn, so that typing moves them little.
    previous: Placement,
}

impl Session {
    /// All that the page shows. `progress` hears of long work.
    pub fn view(&mut self, document: &Document, attention: &Attention, progress: Progress) -> View {
        let (mut view, lang) = (View::default(), attention.lang);
        view.banner = exercise::banner(document, lang);
        if !attention.typing {
            self.previous = Placement::default();
        }
        match self.read(document, lang) {
            Err(problem) => view.problem = Some(problem),
            Ok(work) => {
                let terms =
                    Terms { settings: &document.settings, is_lenient: attention.typing, suggests: true, progress };
                view.problem = work.chain.run(&document.run, terms, lang).err();
                view.suggested = work.chain.suggested.clone();
                view.menu = menu(&work.chain.links()[0].lesson.outcome(), &[], lang);
                view.stage = Some(work.stage(document, attention));
                let (figure, mut reading) = (work.input_figure(), reading::describe(&work.input, "", lang));
                let settings = view.suggested.clone().into_iter().chain(document.settings.clone()).collect();
                for (field, detected) in
                    work.chain.arguments.iter().filter_map(|argument| argument.field(&settings, lang))
                {
                    view.fields.push(field);
                    reading.detected.extend(detected);
                }
                let placement = figure.as_ref().and_then(|figure| figure.last_placement());
                reading.placement = placement.clone().filter(|_| figure.is_some_and(|figure| figure.follows_another()));
                (view.reading, self.previous) = (Some(reading), placement.unwrap_or_default());
            }
        }
        view
    }

    /// How the document's input is read.
    pub fn reading(&mut self, document: &Document, lang: Lang) -> Result<Reading, Problem> {
        Ok(reading::describe(&self.read(document, lang)?.input, "", lang))
    }

    /// The lesson in view, or its result, as the contents of a file.
    pub fn export(&mut self, document: &Document, lang: Lang, format: Format) -> Result<String, Problem> {
        export::export(self.solve(document, lang)?, document, lang, format).map_err(problem)
    }

    /// The result in view as JSON. It is apart from [`Session::export`] so that the page need not carry it.
    pub fn json(&mut self, document: &Document, lang: Lang) -> Result<String, Problem> {
        json::write(self.solve(document, lang)?.lesson(document)).map_err(|limit| problem(refusal::limit(limit, lang)))
    }

    /// The document after an edit to the step in view.
    pub fn edit(&mut self, document: &Document, edit: &Edit, lang: Lang) -> Result<Document, Problem> {
        let (work, attention) = (self.read(document, lang)?, Attention::default());
        // Past a refusal, the links that worked are on the screen, and can be edited.
        _ = work.chain.run(&document.run, Terms { is_lenient: true, ..Terms::strict(&document.settings) }, lang);
        let (context, lesson) = (work.context(document, &attention, Medium::Screen), work.lesson(document));
        lesson.scene(document.step.among(lesson.steps()), &context);
        let drawn = context.drawn.take();
        let placement = |key: &str| {
            drawn.iter().find(|(figure, _)| figure.key() == key).and_then(|(figure, plan)| figure.placement(plan))
        };
        let rewritten = work
            .input_figure()
            .filter(|_| !work.input.is_transition_list)
            .map(|figure| sagittal_formats::automaton::write(&figure));
        let edited = editing::apply(document, rewritten.as_ref().unwrap_or(&document.input), edit, placement, lang)
            .map_err(problem);
        if matches!(edit, Edit::Tidy { .. }) {
            *self = Session::default();
        }
        edited
    }

    /// The definition and the rule of the lesson in view, a paragraph each.
    pub fn about(&mut self, document: &Document, lang: Lang) -> Result<Vec<Text>, Problem> {
        let work = self.read(document, lang)?;
        // Past a refusal, the links that worked are in view.
        _ = work.chain.run(&document.run, Terms::strict(&document.settings), lang);
        Ok(work.chain.links()[work.at(document)]
            .operation
            .map(|operation| about(operation.name, lang))
            .unwrap_or_default())
    }

    /// A fresh problem of the size of the one in view. The same seed gives the same problem.
    pub fn another(&mut self, document: &Document, seed: u32, lang: Lang) -> Result<Document, Problem> {
        another::another(self.solve(document, lang)?, document, seed, lang).map_err(problem)
    }

    /// An exercise whose reference is the last regular language up to the link in view, as its student will see it.
    pub fn exercise(&mut self, document: &Document, task: &str, asks: &str, lang: Lang) -> Result<Document, Problem> {
        let work = self.solve(document, lang)?;
        let is_answer = |at: &usize| matches!(work.chain.links()[*at].lesson.outcome(), Outcome::Answer(_));
        let mut reference = document.clone();
        reference.run = work.chain.run_until((0..=work.at(document)).rfind(|at| !is_answer(at)).unwrap_or(0));
        reference.run.push("moore".to_owned());
        reference.at = None;
        match self.solve(&reference, lang)?.chain.outcome() {
            Outcome::Automaton(figure) => exercise::set(&figure, task, asks, lang).map_err(problem),
            _ => Err(Problem::default()),
        }
    }

    fn solve(&mut self, document: &Document, lang: Lang) -> Result<&Work, Problem> {
        let work = self.read(document, lang)?;
        work.chain.run(&document.run, Terms::strict(&document.settings), lang)?;
        Ok(work)
    }

    fn read(&mut self, document: &Document, lang: Lang) -> Result<&mut Work, Problem> {
        // What no longer serves is freed before new work begins.
        let work = match self.work.take().filter(|work| work.serves(document)) {
            Some(work) => work,
            None => {
                Work::new(document, self.previous.clone()).map_err(|error| mistake::describe(&error, document, lang))?
            }
        };
        Ok(self.work.insert(work))
    }
}

pub(crate) fn problem(message: Text) -> Problem {
    let mut problem = Problem::default();
    problem.message = message;
    problem
}
