//! One input, and all that has been worked out from it.

use sagittal_formats::Input;
use sagittal_scene::{Attention, Document, Placement, Settings, Stage};

use crate::catalogue::IS_WHOLE;
use crate::chain::Chain;
use crate::figure::Figure;
use crate::lesson::{Context, Lesson, Medium, Outcome};
use crate::menu::menu;

pub(crate) struct Work {
    text: String,
    /// Those that say how to read the text.
    settings: Settings,
    pub(crate) input: Input,
    pub(crate) chain: Chain,
}

impl Work {
    pub(crate) fn new(document: &Document, previous: Placement) -> Result<Work, sagittal_formats::Error> {
        let settings = reading_settings(document);
        let input = read(&document.input, &settings)?;
        Ok(Work { text: document.input.clone(), settings, chain: Chain::new(&input, previous), input })
    }

    pub(crate) fn serves(&self, document: &Document) -> bool {
        self.text == document.input && self.settings == reading_settings(document)
    }

    pub(crate) fn input_figure(&self) -> Option<Figure> {
        if let Outcome::Automaton(figure) = self.chain.links()[0].lesson.outcome() { Some(figure) } else { None }
    }

    /// The lesson in view.
    pub(crate) fn lesson(&self, document: &Document) -> &dyn Lesson {
        self.chain.links()[self.at(document)].lesson.as_ref()
    }

    pub(crate) fn context<'a>(&self, document: &'a Document, attention: &'a Attention, medium: Medium) -> Context<'a> {
        let run = self.chain.run_until(self.at(document));
        Context {
            lang: attention.lang,
            notation: self.input.notation,
            document,
            attention,
            medium,
            run,
            drawn: Default::default(),
        }
    }

    pub(crate) fn stage(&self, document: &Document, attention: &Attention) -> Stage {
        let (links, lesson, lang) = (self.chain.links(), self.lesson(document), attention.lang);
        let context = self.context(document, attention, Medium::Screen);
        let mut stage = Stage::default();
        stage.run = self.chain.run_until(links.len() - 1);
        stage.chain = links.iter().map(|link| link.describe(lang)).collect();
        stage.at = self.at(document);
        stage.reusable = stage.at > 0 && !matches!(lesson.outcome(), Outcome::Answer(_));
        stage.next = menu(&lesson.outcome(), &context.run, lang);
        stage.steps = lesson.steps();
        stage.step = document.step.among(stage.steps);
        stage.chapters = lesson.chapters(lang);
        stage.scene = lesson.scene(stage.step, &context);
        stage.has_questions = lesson.has_questions();
        if let Some(attempt) = attention.attempt.as_ref().filter(|_| IS_WHOLE && stage.step + 1 < stage.steps) {
            stage.question = lesson
                .question(stage.step + 1, &context)
                .map(|question| question.pose(attempt, &mut stage.scene, &context));
        }
        // The chain must not give a verdict away before the lesson reaches it.
        if matches!(lesson.outcome(), Outcome::Answer(_)) && stage.step + 1 < stage.steps {
            stage.chain[stage.at].outcome.clear();
        }
        stage
    }

    pub(crate) fn at(&self, document: &Document) -> usize {
        document.at.unwrap_or(usize::MAX).min(self.chain.links().len() - 1)
    }
}

pub(crate) fn read(text: &str, settings: &Settings) -> Result<Input, sagittal_formats::Error> {
    if IS_WHOLE { sagittal_formats::read(text, settings) } else { sagittal_formats::read_common(text, settings) }
}

fn reading_settings(document: &Document) -> Settings {
    let is_about_reading = |key: &String| sagittal_formats::reading::ALL.iter().any(|setting| setting.0 == key);
    document
        .settings
        .iter()
        .filter(|(key, _)| is_about_reading(key))
        .map(|(key, value)| (key.clone(), value.clone()))
        .collect()
}
