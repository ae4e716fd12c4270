//! An operation: all that is known of a lesson before it is run.

use sagittal_scene::{Lang, Phrase, Text};

use crate::argument::Argument;
use crate::job::Job;
use crate::lesson::LessonResult;
use crate::requirement::Requirement;

/// Each lesson declares its operation as a constant, in its own file.
///
/// From it come the menus, the links, the command line and the handouts, so none of them changes for a new lesson.
#[derive(Clone, Copy)]
pub struct Operation {
    /// Links and the command line use this name, so it may never change. Operations on different kinds may share one.
    pub name: &'static str,
    /// Menus and the chain show this title.
    pub title: Phrase,
    /// This is the text of "How it works".
    pub about: About,
    /// The operand meets this requirement when `teach` is called.
    pub requires: Requirement,
    /// The job holds these settings of the document and no others, so the lesson is rebuilt only when they change.
    pub arguments: &'static [Argument],
    /// This function runs the algorithm, and returns the lesson that shows its trace.
    pub teach: fn(&Job) -> LessonResult,
}

/// "How it works" has two short paragraphs.
#[derive(Clone, Copy)]
pub struct About {
    /// The first paragraph defines what is computed.
    pub definition: Phrase,
    /// The second gives the rule that computes it.
    pub rule: Phrase,
}

impl About {
    /// Returns both paragraphs, with the spacing of their language.
    pub fn paragraphs(&self, lang: Lang) -> Vec<Text> {
        vec![Text::fill(lang, self.definition.of(lang), &[]), Text::fill(lang, self.rule.of(lang), &[])]
    }
}
