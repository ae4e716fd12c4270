//! One input, and all that has been worked out from it.

use sagittal_formats::{Input, automaton, reading};
use sagittal_lesson_kit::{Catalogue, Context, Lesson, Medium, Outcome};
use sagittal_scene::{Attention, Diagram, Document, Lang, Placement, Problem, Scene, Settings};

use crate::chain::{Chain, Link};
use crate::glossary::Linker;
use crate::input::mistake;

/// A workspace serves every document that has its text and reads it in the same way.
pub(crate) struct Workspace {
    text: String,
    reading_settings: Settings,
    pub(crate) input: Input,
    pub(crate) chain: Chain,
}

impl Workspace {
    /// Reads a document's input. `previous` is where the states of the text before stood.
    pub(crate) fn new(
        catalogue: &'static Catalogue,
        document: &Document,
        previous: Placement,
        lang: Lang,
    ) -> Result<Workspace, Problem> {
        let reading_settings = reading_settings(document);
        let input = (catalogue.read)(&document.input, &reading_settings)
            .map_err(|error| mistake::in_input(&error, document, lang))?;
        let chain = Chain::new(catalogue, Outcome::of_input(&input, previous));
        Ok(Workspace { text: document.input.clone(), reading_settings, input, chain })
    }

    pub(crate) fn serves(&self, document: &Document) -> bool {
        self.text == document.input && self.reading_settings == reading_settings(document)
    }

    /// Returns the index of the link in view. A document that points past the chain sees its last link.
    pub(crate) fn index_in_view(&self, document: &Document) -> usize {
        let last = self.chain.links().len() - 1;
        document.at.map_or(last, |index| index.min(last))
    }

    pub(crate) fn link_in_view(&self, document: &Document) -> &Link {
        &self.chain.links()[self.index_in_view(document)]
    }

    /// Returns the lesson in view.
    pub(crate) fn lesson(&self, document: &Document) -> &dyn Lesson {
        self.link_in_view(document).lesson.as_ref()
    }

    /// Returns the result in view or, if that is an answer, the language that it is about.
    pub(crate) fn last_language(&self, document: &Document) -> Outcome {
        let up_to_view = &self.chain.links()[..=self.index_in_view(document)];
        let mut outcomes = up_to_view.iter().rev().map(|link| link.lesson.outcome());
        outcomes.find(|outcome| !outcome.is_answer()).expect("the input is not an answer")
    }

    pub(crate) fn context<'a>(
        &'a self,
        document: &'a Document,
        attention: &'a Attention,
        medium: Medium,
    ) -> Context<'a> {
        Context {
            lang: attention.lang,
            notation: self.input.notation,
            document,
            attention,
            medium,
            is_only_measured: false,
            run: self.chain.run_until(self.index_in_view(document)),
            titles: self.chain.catalogue,
        }
    }

    /// Builds a step of the lesson in view as it is when the user attends to nothing in it.
    pub(crate) fn plain_scene(&self, document: &Document, step: usize, medium: Medium, lang: Lang) -> Scene {
        let mut attention = Attention::default();
        attention.lang = lang;
        self.lesson(document).scene(step, &self.context(document, &attention, medium))
    }

    /// Returns the diagrams of the step in view, with the states that it has yet to reveal.
    pub(crate) fn drawings(&self, document: &Document) -> Vec<Diagram> {
        let step = document.step.among(self.lesson(document).steps());
        self.plain_scene(document, step, Medium::Positions, Lang::default()).diagrams().cloned().collect()
    }

    /// Returns what links the terms of the glossary in the lesson in view.
    pub(crate) fn linker(&self, document: &Document, lang: Lang) -> Linker {
        let operation = self.link_in_view(document).operation.map_or(Catalogue::SHOW, |operation| operation.name);
        Linker { glossary: self.chain.catalogue.glossary, operation, lang }
    }

    /// Returns where the input's states were last drawn, if it is an automaton and has been drawn.
    pub(crate) fn input_placement(&self) -> Option<Placement> {
        self.chain.input().as_figure()?.last_placement()
    }

    /// Returns the text that an edit rewrites. A table or a system of equations first becomes a list of transitions.
    pub(crate) fn editable_text(&self, lang: Lang) -> String {
        match self.chain.input().as_figure() {
            Some(figure) if !self.input.is_transition_list => automaton::write_in(figure, lang),
            _ => self.text.clone(),
        }
    }
}

/// Keeps the settings that say how to read the input.
fn reading_settings(document: &Document) -> Settings {
    let mut settings = Settings::new();
    for &(key, _) in reading::ALL {
        if let Some(value) = document.setting(key) {
            settings.insert(key.to_owned(), value.to_owned());
        }
    }
    settings
}
