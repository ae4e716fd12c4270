use sagittal_scene::{Lang, Panel, Text};

/// A worked solution, ready to be set on paper.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Handout {
    pub lang: Lang,
    pub title: String,
    pub sections: Vec<Section>,
}

impl Handout {
    pub fn new(lang: Lang, title: String, sections: Vec<Section>) -> Handout {
        Handout { lang, title, sections }
    }
}

/// One link of the chain: each step's sentence, with the panels that are written down there.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Section {
    pub title: String,
    pub steps: Vec<(Text, Vec<Panel>)>,
}

impl Section {
    pub fn new(title: String, steps: Vec<(Text, Vec<Panel>)>) -> Section {
        Section { title, steps }
    }
}
