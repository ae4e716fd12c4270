//! The lessons that work on a grammar, or make one.

pub(crate) mod reading;
pub(crate) mod show;
mod writing;

use sagittal_scene::Phrase;

use crate::wording::Noun;

pub(crate) const RULE: Noun = Noun(Phrase("rule", "règle"), Phrase("rules", "règles"));
