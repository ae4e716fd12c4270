//! The second input of an operation such as `union`.

use sagittal_core::automaton::{canonical, trim};
use sagittal_scene::{Lang, Placement, Settings, Text, say};

use crate::argument::WITH;
use crate::catalogue::Need;
use crate::chain::{Chain, Terms};
use crate::figure::Figure;
use crate::lesson::{Job, Outcome};
use crate::refusal::Refusal;

pub(crate) struct Second {
    pub(crate) figure: Figure,
    /// It was typed as something else, and this is the canonical automaton of its language.
    is_converted: bool,
}

impl Second {
    /// Says where the figure comes from, unless it is as typed.
    pub(crate) fn origin(&self, name: Text, lang: Lang) -> Text {
        let origin = || {
            say!(
                lang,
                "{name} is a minimal automaton for the second input.",
                "{name} est un automate minimal de la seconde saisie.",
                name
            )
        };
        self.is_converted.then(origin).unwrap_or_default()
    }
}

impl Job<'_> {
    /// An automaton that meets the need stays as typed. Anything else becomes as small as it can be.
    pub(crate) fn second(&self, need: Need) -> Result<Second, Refusal> {
        let text = self.arguments.get(WITH.key).ok_or(Refusal::Missing(WITH.key))?;
        let input = sagittal_formats::read(text, &WITH.reading_settings(self.arguments))
            .map_err(|error| Refusal::Misread(WITH.key, error))?;
        let (mut chain, no_settings) = (Chain::new(&input, Placement::default()), Settings::new());
        let is_converted = !matches!(need.fit(&chain.outcome()), crate::catalogue::Fit::Ready);
        if is_converted {
            chain
                .convert(Need::Deterministic, Terms { progress: self.progress, ..Terms::strict(&no_settings) })
                .map_err(|(_, why)| why)?;
        }
        let Outcome::Automaton(figure) = chain.outcome() else { return Err(Refusal::WrongKind) };
        let smallest = is_converted.then(|| canonical(&figure)).transpose()?;
        let automaton = match smallest {
            // A sink only clutters an automaton that need not be deterministic.
            Some(dfa) if need == Need::Automaton && dfa.finals().next().is_some() => trim(&dfa),
            Some(dfa) => (*dfa).clone(),
            None => (*figure).clone(),
        };
        Ok(Second { figure: Figure::new(&format!("{}-with", self.path), &automaton), is_converted })
    }
}
