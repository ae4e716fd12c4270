//! A worked solution, as the writers of HTML and LaTeX take it.

use sagittal_scene::{Lang, Panel, Text};

/// A handout is a worked solution, ready to be set on paper.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Handout {
    /// The sentences are in this language.
    pub lang: Lang,
    /// The title heads the first page.
    pub title: String,
    /// The sections follow the order of the chain.
    pub sections: Vec<Section>,
}

impl Handout {
    /// Returns a handout with these sections.
    pub fn new(lang: Lang, title: String, sections: Vec<Section>) -> Handout {
        Handout { lang, title, sections }
    }
}

/// A section of a handout works through one link of the chain.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Section {
    /// The title heads the section.
    pub title: String,
    /// Each step is a sentence, with the panels that are written down there.
    pub steps: Vec<(Text, Vec<Panel>)>,
}

impl Section {
    /// Returns a section with these steps.
    pub fn new(title: String, steps: Vec<(Text, Vec<Panel>)>) -> Section {
        Section { title, steps }
    }
}
