//! The examples on offer. Their inputs are the plain files of `examples/`.

use sagittal_scene::{Document, Example, Lang, Phrase};

use crate::catalogue;

macro_rules! example {
    ($file:literal, $chain:literal, $en:literal, $fr:literal) => {
        (include_str!(concat!("../../../examples/", $file, ".txt")), $chain, Phrase($en, $fr))
    };
}

const FIRST_VISIT: (&str, &str, Phrase) =
    example!("factor-aba", "moore", "Words that contain aba", "Mots qui contiennent aba");

const EXAMPLES: &[(&str, &str, Phrase)] = &[
    FIRST_VISIT,
    example!("ends-in-ab", "subsets", "Words that end in ab", "Mots qui finissent par ab"),
    example!("a-then-b-then-c", "subsets", "a*b*c*, with ε-moves", "a*b*c*, avec transitions spontanées"),
    example!("six-states-to-four", "moore", "Six states become four", "De six états à quatre"),
    example!(
        "four-derivatives",
        "derivatives",
        "An expression with four derivatives",
        "Une expression à quatre dérivées"
    ),
    example!("six-fragments", "thompson", "An automaton in six fragments", "Un automate en six fragments"),
    example!("third-from-the-end", "derivatives", "An a third from the end", "Un a en antépénultième position"),
];

pub fn examples(lang: Lang) -> Vec<Example> {
    let describe = |&(input, chain, title): &(&str, &str, Phrase)| {
        let mut example = Example::default();
        example.title = title.of(lang).to_owned();
        example.lesson = catalogue::operations()
            .find(|operation| operation.name == chain)
            .map(|operation| operation.title.of(lang).to_owned())
            .unwrap_or_default();
        example.document = Document::new(input.trim_end(), chain);
        example
    };
    EXAMPLES.iter().map(describe).collect()
}

/// What the page opens on when its address holds no document.
pub fn first_visit() -> Document {
    Document::new(FIRST_VISIT.0.trim_end(), FIRST_VISIT.1)
}
