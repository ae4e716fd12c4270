//! The image and the inverse image under a morphism. This file holds what they share: the argument and its rules.

mod image;
mod inverse_image;

use sagittal_formats::automaton::spelt;
use sagittal_formats::word::read_morphism;
use sagittal_lesson_kit::wording::spelt_word;
use sagittal_lesson_kit::{Argument, Context, Form, FormKind, Job, Outcome, Picture, Refusal, Word, worksheet};
use sagittal_scene::{Body, Line, Panel, Phrase, Text};

pub use self::image::MORPHISM;
pub use self::inverse_image::INVERSE_MORPHISM;

const MAP: Argument = Argument {
    key: "map",
    form: Some(Form {
        label: Phrase("Morphism", "Morphisme"),
        hint: Phrase("a=01, b=", "a=01, b="),
        kind: FormKind::Line,
        suggest: sample_morphism,
    }),
};

const LETTER_BY_LETTER: Phrase = Phrase("Letter by letter", "Lettre par lettre");

/// A rule is the name of a letter, with its image.
type Rule = (String, Word);

/// Returns the rules in the order in which they were typed.
fn read_rules(job: &Job) -> Result<Vec<Rule>, Refusal> {
    let text = job.required_argument(&MAP)?;
    read_morphism(text, job.figure().alphabet()).map_err(|error| Refusal::Misread(MAP.key, error))
}

/// Doubles the first letter and keeps the others, which suits an image and an inverse image alike.
fn sample_morphism(operand: &Outcome) -> String {
    let mut rules = Vec::new();
    for (index, name) in operand.alphabet().names().iter().enumerate() {
        let letter = spelt(name);
        if index == 0 {
            let gap = if name.chars().count() > 1 { " " } else { "" };
            rules.push(format!("{letter}={letter}{gap}{letter}"));
        } else {
            rules.push(format!("{letter}={letter}"));
        }
    }
    rules.join(", ")
}

/// Lists the rules, with the current one lit. A written solution gives them once, at the first step.
fn rules_panel(rules: &[Rule], current: usize, context: &Context) -> Option<Panel> {
    let line = |index: usize| {
        let (letter, image) = &rules[index];
        let equation = Text::math("h(") + spelt_letter(letter) + Text::math(") = ") + spelt_word(image);
        Line::new(equation.lit_if(index == current))
    };
    let list = || Panel::new(Body::Lines(worksheet::rows(context, 1, rules.len(), Some(current), line)));
    worksheet::panel(context, current == 0, list)
}

/// Draws an automaton under the name of its language.
fn language_panel(picture: Picture, language: &str) -> Option<Panel> {
    Some(picture.panel()?.titled(Text::math(language)))
}

fn spelt_letter(name: &String) -> Text {
    spelt_word(std::slice::from_ref(name))
}
