//! Runs operations one after the other, putting in the conversions that they need.

use sagittal_core::Progress;
use sagittal_formats::Input;
use sagittal_scene::{ChainLink, Lang, Placement, Text};

use crate::catalogue::{self, Fit, Operation, SHOW};
use crate::input::show;
use crate::lesson::{Job, Lesson, Outcome};
use crate::refusal::{self, Refusal};
use crate::wording::{self, STATE};

/// More operations than this in one chain can only be a mistake, and each holds on to its memory.
const MOST_OPERATIONS: usize = 24;

pub(crate) struct Link {
    /// `None` for the input.
    pub(crate) operation: Option<&'static Operation>,
    pub(crate) inserted: bool,
    pub(crate) lesson: Box<dyn Lesson>,
}

/// The lessons worked out for one input. They are kept while the next chain begins alike.
pub(crate) struct Chain {
    links: Vec<Link>,
    /// How many of the links belong to the chain last asked for.
    length: usize,
    /// The path that was last refused, so that it is not tried again at every step.
    refused: Option<(String, Refusal)>,
}

impl Chain {
    pub(crate) fn new(input: &Input, previous: Placement) -> Chain {
        Chain {
            links: vec![Link { operation: None, inserted: false, lesson: show::lesson(input, previous) }],
            length: 1,
            refused: None,
        }
    }

    /// Never empty: the first shows the input.
    pub(crate) fn links(&self) -> &[Link] {
        &self.links[..self.length]
    }

    /// The operations asked for, up to and including a link.
    pub(crate) fn run_until(&self, at: usize) -> Vec<String> {
        let asked = self.links[..=at].iter().enumerate().filter(|&(index, link)| !link.inserted || index == at);
        asked.filter_map(|(_, link)| link.operation).map(|operation| operation.name.to_owned()).collect()
    }

    /// On a refusal the links that worked remain. When `lenient`, operations that do not apply are passed over.
    pub(crate) fn run(&mut self, names: &[String], lenient: bool, lang: Lang, progress: Progress) -> Result<(), Text> {
        self.length = 1;
        if names.len() > MOST_OPERATIONS {
            return Err(refusal::long_chain(MOST_OPERATIONS, lang));
        }
        for name in names.iter().filter(|name| *name != SHOW) {
            let operation = catalogue::find(name).ok_or_else(|| refusal::unknown_operation(name, lang))?;
            if !(lenient && matches!(operation.need.fit(&self.outcome()), Fit::Never)) {
                self.convert_and_apply(operation, false, progress)
                    .map_err(|(by, why)| why.explain(by, &self.outcome(), lang))?;
            }
        }
        Ok(())
    }

    fn outcome(&self) -> Outcome {
        self.links[self.length - 1].lesson.outcome()
    }

    fn convert_and_apply(
        &mut self,
        operation: &'static Operation,
        inserted: bool,
        progress: Progress,
    ) -> Result<(), (&'static Operation, Refusal)> {
        loop {
            match operation.need.fit(&self.outcome()) {
                Fit::Ready => return self.apply(operation, inserted, progress).map_err(|why| (operation, why)),
                Fit::Through(name) => self.convert_and_apply(
                    catalogue::find(name).ok_or((operation, Refusal::WrongKind))?,
                    true,
                    progress,
                )?,
                Fit::Never => return Err((operation, Refusal::WrongKind)),
            }
        }
    }

    fn apply(&mut self, operation: &'static Operation, inserted: bool, progress: Progress) -> Result<(), Refusal> {
        let is_known = |link: &Link| link.operation.is_some_and(|known| known.name == operation.name);
        if !self.links.get(self.length).is_some_and(is_known) {
            self.links.truncate(self.length);
            let before = self.links.iter().filter_map(|link| link.operation);
            let path = before.chain([operation]).map(|operation| operation.name).collect::<Vec<_>>().join(",");
            if let Some((_, why)) = self.refused.as_ref().filter(|(refused, _)| *refused == path) {
                return Err(why.clone());
            }
            let taught = (operation.teach)(&Job { operand: &self.outcome(), path: &path, progress });
            let lesson = taught.inspect_err(|why| self.refused = Some((path, why.clone())))?;
            self.links.push(Link { operation: Some(operation), inserted, lesson });
        }
        self.links[self.length].inserted = inserted;
        self.length += 1;
        Ok(())
    }
}

impl Link {
    pub(crate) fn describe(&self, lang: Lang) -> ChainLink {
        let (kind, outcome) = match self.lesson.outcome() {
            Outcome::Expression(_) => ("Expression", String::new()),
            Outcome::Automaton(figure) => {
                (lang.pick("Automaton", "Automate"), wording::count(figure.state_count(), STATE, lang))
            }
        };
        let mut link = ChainLink::default();
        link.title = self.operation.map_or(kind, |operation| operation.title.of(lang)).to_owned();
        (link.outcome, link.inserted) = (outcome, self.inserted);
        link
    }
}
