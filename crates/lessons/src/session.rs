use sagittal_core::Progress;
use sagittal_formats::Input;
use sagittal_scene::{Attention, Document, Lang, Problem, Reading, Settings, Stage, Text, View};

use crate::chain::Chain;
use crate::export::{self, Format};
use crate::input::{mistake, reading};
use crate::lesson::{Context, Medium};
use crate::menu::menu;
use crate::picture::SINK;

/// Answers questions about documents, and keeps the traces of the last one, so that a step costs only its scene.
#[derive(Default)]
pub struct Session {
    work: Option<Work>,
}

pub(crate) struct Work {
    text: String,
    /// Those that bear on the computation.
    settings: Settings,
    pub(crate) input: Input,
    pub(crate) chain: Chain,
}

impl Session {
    /// All that the page shows. `progress` hears of long work.
    pub fn view(&mut self, document: &Document, attention: &Attention, progress: Progress) -> View {
        let (mut view, lang) = (View::default(), attention.lang);
        match self.read(document, lang) {
            Err(problem) => view.problem = Some(problem),
            Ok(work) => {
                view.problem = work.chain.run(&document.run, attention.typing, lang, progress).err().map(problem);
                view.reading = Some(reading::describe(&work.input, lang));
                view.menu = menu(&work.chain.links()[0].lesson.outcome(), &[], lang);
                view.stage = Some(work.stage(document, attention));
            }
        }
        view
    }

    /// How the document's input is read.
    pub fn reading(&mut self, document: &Document, lang: Lang) -> Result<Reading, Problem> {
        Ok(reading::describe(&self.read(document, lang)?.input, lang))
    }

    /// The lesson in view, or its result, as the contents of a file.
    pub fn export(&mut self, document: &Document, lang: Lang, format: Format) -> Result<String, Problem> {
        export::export(self.solve(document, lang)?, document, lang, format).map_err(problem)
    }

    /// The result in view as JSON. It is apart from [`Session::export`] so that the page need not carry it.
    pub fn json(&mut self, document: &Document, lang: Lang) -> Result<String, Problem> {
        let work = self.solve(document, lang)?;
        let lesson = &work.chain.links()[work.at(document)].lesson;
        crate::json::write(lesson.as_ref()).map_err(|limit| problem(crate::refusal::limit(limit, lang)))
    }

    fn solve(&mut self, document: &Document, lang: Lang) -> Result<&Work, Problem> {
        let work = self.read(document, lang)?;
        work.chain.run(&document.run, false, lang, &|_| ()).map_err(problem)?;
        Ok(work)
    }

    fn read(&mut self, document: &Document, lang: Lang) -> Result<&mut Work, Problem> {
        let mut settings = document.settings.clone();
        settings.remove(SINK);
        // What no longer serves is freed before new work begins.
        let kept = self.work.take().filter(|work| work.text == document.input && work.settings == settings);
        let work = match kept {
            Some(work) => work,
            None => {
                let input = sagittal_formats::read(&document.input, &settings)
                    .map_err(|error| mistake::describe(&error, document, lang))?;
                Work { text: document.input.clone(), settings, chain: Chain::new(&input), input }
            }
        };
        Ok(self.work.insert(work))
    }
}

impl Work {
    /// The index of the link in view.
    pub(crate) fn at(&self, document: &Document) -> usize {
        document.at.unwrap_or(usize::MAX).min(self.chain.links().len() - 1)
    }

    fn stage(&self, document: &Document, attention: &Attention) -> Stage {
        let (links, at, lang) = (self.chain.links(), self.at(document), attention.lang);
        let (lesson, run) = (&links[at].lesson, self.chain.run_until(at));
        let context =
            Context { lang, notation: self.input.notation, document, attention, medium: Medium::Screen, run: &run };
        let mut stage = Stage::default();
        stage.run = self.chain.run_until(links.len() - 1);
        stage.chain = links.iter().map(|link| link.describe(lang)).collect();
        (stage.at, stage.reusable) = (at, at > 0);
        stage.next = menu(&lesson.outcome(), &run, lang);
        stage.steps = lesson.steps();
        stage.step = document.step.among(stage.steps);
        stage.chapters = lesson.chapters(lang);
        stage.scene = lesson.scene(stage.step, &context);
        stage
    }
}

pub(crate) fn problem(message: Text) -> Problem {
    let mut problem = Problem::default();
    problem.message = message;
    problem
}
