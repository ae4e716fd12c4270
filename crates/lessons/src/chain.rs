//! Runs operations one after the other, putting in the conversions that they need.

use sagittal_core::Progress;
use sagittal_formats::Input;
use sagittal_scene::{ChainLink, Lang, Placement, Problem, Settings};

use crate::argument::Argument;
use crate::catalogue::{self, Fit, Need, Operation, SHOW};
use crate::grammars::{RULE, TO_AUTOMATON, classify};
use crate::input::show;
use crate::lesson::{Job, Lesson, Outcome};
use crate::refusal::{self, Refusal};
use crate::session::problem;
use crate::wording::{self, STATE};

/// More operations than this in one chain can only be a mistake, and each holds on to its memory.
const MOST_OPERATIONS: usize = 24;

pub(crate) struct Link {
    /// `None` for the input.
    pub(crate) operation: Option<&'static Operation>,
    pub(crate) inserted: bool,
    pub(crate) lesson: Box<dyn Lesson>,
    arguments: Settings,
}

/// The lessons worked out for one input. They are kept while the next chain begins alike.
pub(crate) struct Chain {
    links: Vec<Link>,
    /// How many of the links belong to the chain last asked for.
    length: usize,
    /// What was refused after the last link, so that it is not tried again at every step.
    refused: Option<(&'static str, Settings, Refusal)>,
    /// Those of the chain last asked for, the refused operation's included.
    pub(crate) arguments: Vec<&'static Argument>,
    /// What was made up for arguments that the document lacks.
    pub(crate) suggested: Settings,
}

/// What a chain is run with.
#[derive(Clone, Copy)]
pub(crate) struct Terms<'a> {
    pub(crate) settings: &'a Settings,
    /// Operations that do not apply are passed over.
    pub(crate) is_lenient: bool,
    /// A missing argument is made up.
    pub(crate) suggests: bool,
    pub(crate) progress: Progress<'a>,
}

type Refused = (&'static Operation, Refusal);

impl<'a> Terms<'a> {
    pub(crate) fn strict(settings: &'a Settings) -> Terms<'a> {
        Terms { settings, is_lenient: false, suggests: false, progress: &|_| () }
    }
}

impl Chain {
    pub(crate) fn new(input: &Input, previous: Placement) -> Chain {
        let first = Link {
            operation: None,
            inserted: false,
            lesson: show::lesson(input, previous),
            arguments: Settings::new(),
        };
        Chain { links: vec![first], length: 1, refused: None, arguments: Vec::new(), suggested: Settings::new() }
    }

    /// Never empty: the first shows the input.
    pub(crate) fn links(&self) -> &[Link] {
        &self.links[..self.length]
    }

    pub(crate) fn outcome(&self) -> Outcome {
        self.links[self.length - 1].lesson.outcome()
    }

    /// The operations asked for, up to and including a link.
    pub(crate) fn run_until(&self, at: usize) -> Vec<String> {
        let asked = self.links[..=at].iter().enumerate().filter(|&(index, link)| !link.inserted || index == at);
        asked.filter_map(|(_, link)| link.operation).map(|operation| operation.name.to_owned()).collect()
    }

    /// On a refusal the links that worked remain.
    pub(crate) fn run(&mut self, names: &[String], terms: Terms, lang: Lang) -> Result<(), Problem> {
        (self.length, self.arguments, self.suggested) = (1, Vec::new(), Settings::new());
        if names.len() > MOST_OPERATIONS {
            return Err(problem(refusal::long_chain(MOST_OPERATIONS, lang)));
        }
        for name in names.iter().filter(|name| *name != SHOW) {
            let operation = catalogue::find(name, &self.outcome())
                .ok_or_else(|| problem(refusal::unknown_operation(name, lang)))?;
            if !(terms.is_lenient && matches!(operation.need.fit(&self.outcome()), Fit::Never)) {
                self.add(operation, false, terms)
                    .map_err(|(by, why)| why.explain(by, &self.outcome(), terms.settings, lang))?;
            }
        }
        Ok(())
    }

    /// Adds the conversions that bring the last outcome to a need. Tells whether they could.
    pub(crate) fn convert(&mut self, need: Need, terms: Terms) -> Result<bool, Refused> {
        loop {
            match need.fit(&self.outcome()) {
                Fit::Ready => return Ok(true),
                Fit::Through(name) => match catalogue::find(name, &self.outcome()) {
                    Some(conversion) => self.add(conversion, true, terms)?,
                    None => return Ok(false),
                },
                Fit::Never => return self.irregularity(need).map_or(Ok(false), Err),
            }
        }
    }

    /// The refusal that names the rule at fault, when an automaton is needed of a grammar that is not regular.
    fn irregularity(&self, need: Need) -> Option<Refused> {
        let outcome = self.outcome();
        let conversion = catalogue::find(TO_AUTOMATON, &outcome)?;
        let Outcome::Grammar(grammar) = outcome else { return None };
        (catalogue::IS_WHOLE && (need.is_automaton() || need == Need::RegularGrammar))
            .then(|| (conversion, Refusal::saying(move |lang| classify::not_regular(&grammar, lang))))
    }

    fn add(&mut self, operation: &'static Operation, inserted: bool, terms: Terms) -> Result<(), Refused> {
        let unseen = operation.arguments.iter().filter(|new| self.arguments.iter().all(|known| known.key != new.key));
        self.arguments.extend(unseen.collect::<Vec<_>>());
        match self.convert(operation.need, terms)? {
            true => self.apply(operation, inserted, terms).map_err(|why| (operation, why)),
            false => Err((operation, Refusal::WrongKind)),
        }
    }

    fn apply(&mut self, operation: &'static Operation, inserted: bool, terms: Terms) -> Result<(), Refusal> {
        let (operand, arguments) = (self.outcome(), self.arguments_of(operation, terms));
        let is_known = |link: &Link| {
            link.operation.is_some_and(|known| known.name == operation.name) && link.arguments == arguments
        };
        if !self.links.get(self.length).is_some_and(is_known) {
            let refused = self.refused.take().filter(|_| self.links.len() == self.length);
            self.links.truncate(self.length);
            let before = self.links.iter().filter_map(|link| link.operation);
            let path = before.chain([operation]).map(|operation| operation.name).collect::<Vec<_>>().join(",");
            let taught = match refused {
                Some((name, same, why)) if name == operation.name && same == arguments => Err(why),
                _ => (operation.teach)(&Job {
                    operand: &operand,
                    path: &path,
                    arguments: &arguments,
                    progress: terms.progress,
                }),
            };
            let lesson =
                taught.inspect_err(|why| self.refused = Some((operation.name, arguments.clone(), why.clone())))?;
            self.links.push(Link { operation: Some(operation), inserted, lesson, arguments });
        }
        self.links[self.length].inserted = inserted;
        self.length += 1;
        Ok(())
    }

    fn arguments_of(&mut self, operation: &Operation, terms: Terms) -> Settings {
        let operand = self.outcome();
        for argument in
            operation.arguments.iter().filter(|argument| terms.suggests && !terms.settings.contains_key(argument.key))
        {
            if let Some(form) = &argument.form {
                self.suggested.entry(argument.key.to_owned()).or_insert_with(|| (form.suggest)(&operand));
            }
        }
        let is_own = |key: &String| operation.arguments.iter().any(|argument| argument.owns(key));
        terms
            .settings
            .iter()
            .chain(&self.suggested)
            .filter(|(key, _)| is_own(key))
            .map(|(key, value)| (key.clone(), value.clone()))
            .collect()
    }
}

impl Link {
    pub(crate) fn describe(&self, lang: Lang) -> ChainLink {
        let (kind, outcome) = match self.lesson.outcome() {
            Outcome::Expression(_) => ("Expression", String::new()),
            Outcome::Automaton(figure) if self.operation.is_none() && figure.system().is_some() => {
                (lang.pick("Equations", "Équations"), String::new())
            }
            Outcome::Automaton(figure) => {
                (lang.pick("Automaton", "Automate"), wording::count(figure.state_count(), STATE, lang))
            }
            Outcome::Grammar(grammar) => {
                (lang.pick("Grammar", "Grammaire"), wording::count(grammar.rules().len(), RULE, lang))
            }
            Outcome::Answer(answer) => ("", answer.summary(lang).to_owned()),
        };
        let mut link = ChainLink::default();
        link.title = self.operation.map_or(kind, |operation| operation.title.of(lang)).to_owned();
        (link.outcome, link.inserted) = (outcome, self.inserted);
        link
    }
}
