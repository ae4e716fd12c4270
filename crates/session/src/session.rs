//! The one way in: each method reads a document, runs its chain, and hands over to the module that has the job.

use sagittal_core::Progress;
use sagittal_lesson_kit::exercise::AskedForm;
use sagittal_lesson_kit::{Catalogue, Variant};
use sagittal_scene::protocol::Format;
use sagittal_scene::{Attention, Definition, Document, Edit, Lang, Placement, Problem, Reading, Settings, Text, View};

use crate::chain::RunOptions;
use crate::input::{self, editing};
use crate::problem::problem;
use crate::workspace::Workspace;
use crate::{another, exercise, export, files, glossary, view};

/// A session keeps the traces of the last document, so that going to another step costs only its scene.
pub struct Session {
    catalogue: &'static Catalogue,
    workspace: Option<Workspace>,
    /// The input's states were last drawn here, so that typing moves them little.
    previous_placement: Placement,
}

impl Session {
    /// Starts a session that can read, show and teach what a catalogue holds.
    pub fn new(catalogue: &'static Catalogue) -> Session {
        Session { catalogue, workspace: None, previous_placement: Placement::default() }
    }

    /// Returns all that the page shows. `progress` hears of long work.
    pub fn view(&mut self, document: &Document, attention: &Attention, progress: Progress) -> View {
        if !attention.typing {
            self.previous_placement = Placement::default();
        }
        let mut view = View::default();
        match self.read(document, attention.lang) {
            Err(problem) => view.problem = Some(problem),
            Ok(workspace) => {
                let options = RunOptions {
                    skips_unfit_operations: attention.typing,
                    suggests_arguments: true,
                    progress,
                    ..RunOptions::strict(&document.settings)
                };
                let refused = workspace.chain.run(&document.run, options, attention.lang).err();
                view = view::of_workspace(workspace, document, attention);
                view.problem = refused;
                if let Some(stage) = &mut view.stage {
                    stage.impossible_exports = export::impossible_formats(workspace, document);
                    workspace.linker(document, attention.lang).link_stage(stage);
                }
                self.previous_placement = workspace.input_placement().unwrap_or_default();
            }
        }
        view.banner = exercise::banner(document, attention.lang);
        view
    }

    /// Tells how the document's input is read.
    pub fn reading(&mut self, document: &Document, lang: Lang) -> Result<Reading, Problem> {
        Ok(input::reading::describe(&self.read(document, lang)?.input, "", lang))
    }

    /// Returns the definition and the rule of the lesson in view, a paragraph each. The input has none.
    pub fn about(&mut self, document: &Document, lang: Lang) -> Result<Vec<Text>, Problem> {
        let workspace = self.solve_as_far_as_possible(document, RunOptions::strict(&document.settings), lang)?;
        let operation = workspace.link_in_view(document).operation;
        let mut paragraphs = operation.map_or(Vec::new(), |operation| operation.about.paragraphs(lang));
        for paragraph in &mut paragraphs {
            workspace.linker(document, lang).link(paragraph);
        }
        Ok(paragraphs)
    }

    /// Returns the definitions that the terms of a sentence are linked to.
    pub fn glossary(&self, lang: Lang) -> Vec<Definition> {
        glossary::definitions(self.catalogue.glossary, lang)
    }

    /// Returns the settings with which the lessons of a chain are best shown, those of its conversions included.
    pub fn preferred_settings(&mut self, document: &Document, lang: Lang) -> Result<Settings, Problem> {
        let options = RunOptions { suggests_arguments: true, ..RunOptions::strict(&document.settings) };
        let links = self.solve_as_far_as_possible(document, options, lang)?.chain.links();
        let mut settings = Settings::new();
        for operation in links.iter().filter_map(|link| link.operation) {
            settings.extend(Variant::preferred_for(operation));
        }
        Ok(settings)
    }

    /// Returns the title of the last operation that the document asks for, without running its chain.
    pub fn title(&mut self, document: &Document, lang: Lang) -> Option<&'static str> {
        let input = self.read(document, lang).ok()?.chain.input();
        Some(self.catalogue.find(document.run.last()?, &input)?.title.of(lang))
    }

    /// Returns the document after an edit to the step in view.
    pub fn edit(&mut self, document: &Document, edit: &Edit, lang: Lang) -> Result<Document, Problem> {
        let options = RunOptions { skips_unfit_operations: true, ..RunOptions::strict(&document.settings) };
        let workspace = self.solve_as_far_as_possible(document, options, lang)?;
        let drawings = workspace.drawings(document);
        let edited = editing::apply(document, &workspace.editable_text(lang), edit, &drawings, lang).map_err(problem);
        if matches!(edit, Edit::Tidy { .. }) {
            // A tidy drawing must not take after the one before, which the workspace's figure remembers.
            *self = Session::new(self.catalogue);
        }
        edited
    }

    /// Returns a fresh problem of the size of the one in view. The same seed gives the same problem.
    pub fn another(&mut self, document: &Document, seed: u32, lang: Lang) -> Result<Document, Problem> {
        another::another(self.solve(document, lang)?, document, seed, lang).map_err(problem)
    }

    /// Returns an exercise, as its student will see it. Its reference is the last language up to the link in view.
    pub fn exercise(
        &mut self,
        document: &Document,
        task: &str,
        asked: AskedForm,
        lang: Lang,
    ) -> Result<Document, Problem> {
        let language = self.solve(document, lang)?.last_language(document);
        exercise::set(self.catalogue, language, task, asked, lang)
    }

    /// Writes the lesson in view, or its result, as the contents of a file.
    pub fn export(&mut self, document: &Document, lang: Lang, format: Format) -> Result<String, Problem> {
        export::export(self.solve(document, lang)?, document, lang, format).map_err(problem)
    }

    /// Writes the result in view as JSON. It is apart from [`Session::export`] so that the page need not carry it.
    pub fn json(&mut self, document: &Document, lang: Lang) -> Result<String, Problem> {
        export::json(self.solve(document, lang)?.lesson(document), lang).map_err(problem)
    }

    /// Writes the whole document as a file of our own.
    pub fn save_document(&mut self, document: &Document, lang: Lang) -> Result<String, Problem> {
        // An input with a mistake has no reading to record, and is saved all the same.
        let reading = self.reading(document, lang).unwrap_or_default();
        files::save::own(&document.recording(&reading), lang).map_err(problem)
    }

    /// Writes the result in view for JFLAP 7.
    pub fn save_jflap(&mut self, document: &Document, lang: Lang) -> Result<String, Problem> {
        files::save::jflap(self.solve(document, lang)?, document, lang).map_err(problem)
    }

    /// Says what [`Session::save_jflap`] has to change to suit the format, though the language stays the same.
    pub fn jflap_caveats(&mut self, document: &Document, lang: Lang) -> Result<Vec<Text>, Problem> {
        files::save::jflap_caveats(self.solve(document, lang)?, document, lang).map_err(problem)
    }

    /// Writes the transition table of the result in view as CSV.
    pub fn save_csv(&mut self, document: &Document, lang: Lang) -> Result<String, Problem> {
        files::save::csv(self.solve(document, lang)?, document, lang).map_err(problem)
    }

    fn solve(&mut self, document: &Document, lang: Lang) -> Result<&Workspace, Problem> {
        let workspace = self.read(document, lang)?;
        workspace.chain.run(&document.run, RunOptions::strict(&document.settings), lang)?;
        Ok(workspace)
    }

    /// Passes over a refusal, because the links before it are on the screen and can be asked about.
    fn solve_as_far_as_possible(
        &mut self,
        document: &Document,
        options: RunOptions,
        lang: Lang,
    ) -> Result<&Workspace, Problem> {
        let workspace = self.read(document, lang)?;
        _ = workspace.chain.run(&document.run, options, lang);
        Ok(workspace)
    }

    fn read(&mut self, document: &Document, lang: Lang) -> Result<&mut Workspace, Problem> {
        // Traces that no longer serve are freed before new work begins, so that both never fill the memory at once.
        let kept = self.workspace.take().filter(|workspace| workspace.serves(document));
        let workspace = match kept {
            Some(workspace) => workspace,
            None => Workspace::new(self.catalogue, document, self.previous_placement.clone(), lang)?,
        };
        Ok(self.workspace.insert(workspace))
    }
}
