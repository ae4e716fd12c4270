//! The second input of an operation such as `union`.

use sagittal_core::automaton::{Dfa, accessible, complete, moore};
use sagittal_scene::{Placement, Settings};

use crate::argument::WITH;
use crate::catalogue::Need;
use crate::chain::{Chain, Terms};
use crate::figure::Figure;
use crate::lesson::{Job, Outcome};
use crate::refusal::Refusal;

pub(crate) struct Second {
    pub(crate) figure: Figure,
    /// It was typed as something else, and this is the canonical automaton of its language.
    pub(crate) is_converted: bool,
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
        let canonical = || -> Result<_, Refusal> {
            Ok(moore(&Dfa::new(&complete(&accessible(&figure))?).ok_or(Refusal::WrongKind)?).quotient().numbered())
        };
        let automaton = if is_converted { (*canonical()?).clone() } else { (*figure).clone() };
        Ok(Second { figure: Figure::new(&format!("{}-with", self.path), &automaton), is_converted })
    }
}
