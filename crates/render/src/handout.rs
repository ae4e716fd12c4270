use sagittal_scene::{Lang, Panel, Text};

/// A worked solution, ready to be set on paper.
#[derive(Clone, Debug)]
pub struct Handout {
    pub lang: Lang,
    pub title: String,
    pub sections: Vec<Section>,
}

/// One link of the chain: each step's sentence, with the panels that are written down there.
#[derive(Clone, Debug)]
pub struct Section {
    pub title: String,
    pub steps: Vec<(Text, Vec<Panel>)>,
}
