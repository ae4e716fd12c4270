//! Runs operations one after the other, putting in the conversions that they need.

use std::cell::OnceCell;

use sagittal_core::Progress;
use sagittal_lesson_kit::wording::{self, RULE, STATE};
use sagittal_lesson_kit::{
    Argument, Catalogue, Context, Fit, Job, Lesson, LessonResult, Operation, Outcome, Refusal, Requirement, chapter,
};
use sagittal_scene::{ChainLink, Chapter, Lang, Phrase, Problem, Scene, Settings, Text};

use crate::outline::Survey;
use crate::problem::{self, Failure};

/// More operations than this in one chain can only be a mistake, and each holds on to its memory.
const MOST_OPERATIONS: usize = 24;

/// A chain holds the lessons worked out for one input. They are kept for as long as the next run begins alike.
pub(crate) struct Chain {
    pub(crate) catalogue: &'static Catalogue,
    /// The first link shows the input. Those from `length` on are left from an earlier run, and may serve again.
    links: Vec<Link>,
    /// So many links belong to the last run.
    length: usize,
    /// What was refused after the last of `links` is remembered, so that it is not tried again at every step.
    refused: Option<RefusedLink>,
    /// The last run takes these arguments, the refused operation's included.
    pub(crate) arguments: Vec<&'static Argument>,
    /// These values were made up for the arguments that the document lacks.
    pub(crate) suggested: Settings,
}

pub(crate) struct Link {
    /// This is `None` for the input.
    pub(crate) operation: Option<&'static Operation>,
    pub(crate) lesson: Box<dyn Lesson>,
    pub(crate) survey: Survey,
    pub(crate) named_arguments: NamedArguments,
    /// The operation was not asked for: it is a conversion that the next one needs.
    pub(crate) is_inserted: bool,
    pub(crate) arguments: Settings,
}

/// A link keeps the names of its arguments in each language, so that a second input is not read again at each step.
#[derive(Default)]
pub(crate) struct NamedArguments {
    pub(crate) english: OnceCell<Text>,
    pub(crate) french: OnceCell<Text>,
}

struct RefusedLink {
    name: &'static str,
    arguments: Settings,
    refusal: Refusal,
}

/// The options say with what a chain is run, and how forgiving it is.
#[derive(Clone, Copy)]
pub(crate) struct RunOptions<'a> {
    /// The operations' arguments are among these.
    pub(crate) settings: &'a Settings,
    /// An operation that does not apply is passed over, because the input may be half typed.
    pub(crate) skips_unfit_operations: bool,
    /// A missing argument is made up.
    pub(crate) suggests_arguments: bool,
    pub(crate) progress: Progress<'a>,
}

impl<'a> RunOptions<'a> {
    /// Returns the options that run a document exactly as it is written, in silence.
    pub(crate) fn strict(settings: &'a Settings) -> RunOptions<'a> {
        RunOptions { settings, skips_unfit_operations: false, suggests_arguments: false, progress: &|_| () }
    }
}

/// Brings a value to a requirement by a chain of its own, for the sake of the operation that has this title.
pub(crate) fn convert(
    catalogue: &'static Catalogue,
    value: Outcome,
    requirement: Requirement,
    title: Phrase,
    progress: Progress,
) -> Result<Outcome, Failure> {
    let no_settings = Settings::new();
    let mut chain = Chain::new(catalogue, value);
    chain.insert_conversions(requirement, title, RunOptions { progress, ..RunOptions::strict(&no_settings) })?;
    Ok(chain.outcome())
}

impl Chain {
    pub(crate) fn new(catalogue: &'static Catalogue, input: Outcome) -> Chain {
        let lesson = Box::new(InputLesson { input, show: catalogue.show });
        Chain {
            catalogue,
            links: vec![Link::new(None, lesson, Settings::new())],
            length: 1,
            refused: None,
            arguments: Vec::new(),
            suggested: Settings::new(),
        }
    }

    /// Returns the links of the last run, of which there is always one for the input.
    pub(crate) fn links(&self) -> &[Link] {
        &self.links[..self.length]
    }

    pub(crate) fn input(&self) -> Outcome {
        self.links[0].lesson.outcome()
    }

    /// Returns the outcome of the last link.
    fn outcome(&self) -> Outcome {
        self.links[self.length - 1].lesson.outcome()
    }

    /// Returns the names that would run the chain as far as a link: those asked for before it, and its own.
    pub(crate) fn run_until(&self, last: usize) -> Vec<String> {
        let mut names = Vec::new();
        for (index, link) in self.links[..=last].iter().enumerate() {
            if let Some(operation) = link.operation
                && (!link.is_inserted || index == last)
            {
                names.push(operation.name.to_owned());
            }
        }
        names
    }

    /// Runs the operations of these names on the input. After a refusal, the links that worked remain.
    pub(crate) fn run(&mut self, names: &[String], options: RunOptions, lang: Lang) -> Result<(), Problem> {
        self.length = 1;
        self.arguments.clear();
        self.suggested.clear();
        if names.len() > MOST_OPERATIONS {
            return Err(problem::long_chain(MOST_OPERATIONS, lang));
        }
        for name in names.iter().filter(|name| *name != Catalogue::SHOW) {
            let operand = self.outcome();
            let Some(operation) = self.catalogue.find(name, &operand) else {
                return Err(problem::unknown_operation(self.catalogue, name, lang));
            };
            if options.skips_unfit_operations && self.catalogue.fit(operation.requires, &operand) == Fit::Never {
                continue;
            }
            self.append(operation, options)
                .map_err(|failure| failure.explain(self.catalogue, options.settings, lang))?;
        }
        Ok(())
    }

    /// Adds a link for an operation, after the conversions that it needs.
    fn append(&mut self, operation: &'static Operation, options: RunOptions) -> Result<(), Failure> {
        for argument in operation.arguments {
            if self.arguments.iter().all(|known| known.key != argument.key) {
                self.arguments.push(argument);
            }
        }
        self.insert_conversions(operation.requires, operation.title, options)?;

        if options.suggests_arguments {
            self.suggest_arguments(operation, options.settings);
        }
        let arguments = self.arguments_of(operation, options.settings);
        if !self.can_reuse_next_link(operation, &arguments) {
            self.replace_next_link(operation, arguments, options.progress)
                .map_err(|refusal| Failure { title: operation.title, refusal })?;
        }
        self.links[self.length].is_inserted = false;
        self.length += 1;
        Ok(())
    }

    /// Adds the conversions that bring the last outcome to a requirement.
    fn insert_conversions(
        &mut self,
        requirement: Requirement,
        title: Phrase,
        options: RunOptions,
    ) -> Result<(), Failure> {
        loop {
            let outcome = self.outcome();
            let conversion = match self.catalogue.fit(requirement, &outcome) {
                Fit::Ready => return Ok(()),
                Fit::Through(name) => self.catalogue.find(name, &outcome).expect("a catalogue lists its conversions"),
                Fit::Never => return Err(Failure { title, refusal: Refusal::Unmet(requirement, outcome) }),
            };
            self.append(conversion, options)?;
            self.links[self.length - 1].is_inserted = true;
        }
    }

    fn suggest_arguments(&mut self, operation: &Operation, settings: &Settings) {
        for argument in operation.arguments {
            if let Some(form) = &argument.form
                && !settings.contains_key(argument.key)
                && !self.suggested.contains_key(argument.key)
            {
                self.suggested.insert(argument.key.to_owned(), (form.suggest)(&self.outcome()));
            }
        }
    }

    /// Picks out the settings that an operation takes, so that a change to any other leaves its lesson standing.
    fn arguments_of(&self, operation: &Operation, settings: &Settings) -> Settings {
        let mut arguments = Settings::new();
        for (key, value) in settings.iter().chain(&self.suggested) {
            if operation.arguments.iter().any(|argument| argument.owns(key)) {
                arguments.insert(key.clone(), value.clone());
            }
        }
        arguments
    }

    fn can_reuse_next_link(&self, operation: &Operation, arguments: &Settings) -> bool {
        let Some(link) = self.links.get(self.length) else { return false };
        link.operation.is_some_and(|known| known.name == operation.name) && link.arguments == *arguments
    }

    /// Drops what an earlier run left after the last link, and teaches an operation there.
    fn replace_next_link(
        &mut self,
        operation: &'static Operation,
        arguments: Settings,
        progress: Progress,
    ) -> Result<(), Refusal> {
        if let Some(refused) = &self.refused
            && self.links.len() == self.length
            && refused.name == operation.name
            && refused.arguments == arguments
        {
            return Err(refused.refusal.clone());
        }
        self.refused = None;
        self.links.truncate(self.length);
        match self.teach(operation, &arguments, progress) {
            Ok(lesson) => {
                self.links.push(Link::new(Some(operation), lesson, arguments));
                Ok(())
            }
            Err(refusal) => {
                self.refused = Some(RefusedLink { name: operation.name, arguments, refusal: refusal.clone() });
                Err(refusal)
            }
        }
    }

    fn teach(&self, operation: &Operation, arguments: &Settings, progress: Progress) -> LessonResult {
        // Links store a figure's placement under the names of all the operations that made it.
        let mut names: Vec<_> = self.links().iter().filter_map(|link| Some(link.operation?.name)).collect();
        names.push(operation.name);
        (operation.teach)(&Job {
            operand: &self.outcome(),
            input: &self.input(),
            earlier_operations: self.length - 1,
            figure_key: &names.join(","),
            arguments,
            progress,
            convert: &|value, requirement| {
                convert(self.catalogue, value, requirement, operation.title, progress)
                    .map_err(|failure| failure.refusal)
            },
        })
    }
}

impl Link {
    fn new(operation: Option<&'static Operation>, lesson: Box<dyn Lesson>, arguments: Settings) -> Link {
        Link {
            operation,
            lesson,
            survey: Survey::default(),
            named_arguments: NamedArguments::default(),
            is_inserted: false,
            arguments,
        }
    }

    /// Returns the link as the page lists it: a title, and what it gives.
    pub(crate) fn describe(&self, lang: Lang) -> ChainLink {
        let outcome = self.lesson.outcome();
        let mut link = ChainLink::default();
        link.title =
            self.operation.map_or_else(|| kind_name(&outcome), |operation| operation.title).of(lang).to_owned();
        link.outcome = match outcome {
            Outcome::Expression(_) => String::new(),
            // Typed equations have no states that the user knows of yet.
            Outcome::Automaton(figure) if self.operation.is_none() && figure.system().is_some() => String::new(),
            Outcome::Automaton(figure) => wording::count(figure.state_count(), STATE, lang),
            Outcome::Grammar(grammar) => wording::count(grammar.rules().len(), RULE, lang),
            Outcome::Answer(answer) => answer.summary(lang).to_owned(),
        };
        link.inserted = self.is_inserted;
        link
    }
}

/// Returns the title of the first link.
fn kind_name(input: &Outcome) -> Phrase {
    match input {
        Outcome::Expression(_) => Phrase("Expression", "Expression"),
        Outcome::Automaton(figure) if figure.system().is_some() => Phrase("Equations", "Équations"),
        Outcome::Automaton(_) => Phrase("Automaton", "Automate"),
        Outcome::Grammar(_) => Phrase("Grammar", "Grammaire"),
        Outcome::Answer(_) => unreachable!("an answer cannot be typed"),
    }
}

/// The first link of every chain has one step, which shows the input as it was read.
struct InputLesson {
    input: Outcome,
    show: fn(&Outcome, &Context) -> Scene,
}

impl Lesson for InputLesson {
    fn steps(&self) -> usize {
        1
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        vec![chapter(lang.pick("Input", "Saisie"), 0)]
    }

    fn scene(&self, _step: usize, context: &Context) -> Scene {
        (self.show)(&self.input, context)
    }

    fn outcome(&self) -> Outcome {
        self.input.clone()
    }
}
