//! The image and the inverse image under a morphism. This file holds what they share: the argument and its rules.

mod image;
mod inverse_image;

use sagittal_formats::automaton::spelt;
use sagittal_formats::word::read_morphism;
use sagittal_lesson_kit::wording::spelt_word;
use sagittal_lesson_kit::{
    Argument, Context, Figure, Form, FormKind, Job, Outcome, Picture, Refusal, Word, in_role, scene, worksheet,
};
use sagittal_scene::{Body, Line, Panel, Phrase, Role, Scene, Text, formula, say};

pub use self::image::MORPHISM;
pub use self::inverse_image::INVERSE_MORPHISM;
use super::{main_drawing, table_panel};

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

/// This number tells the list of rules from the transition table, which is the list 1.
const RULES_LIST: u32 = 2;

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
fn rules_panel(rules: &[Rule], current: Option<usize>, context: &Context) -> Option<Panel> {
    let line = |index: usize| Line::new(equation(&rules[index]).lit_if(Some(index) == current));
    let list = || {
        let lines = worksheet::rows(context, RULES_LIST, rules.len(), current, line);
        Panel::new(Body::Lines(lines)).titled(say!(context.lang, "Morphism", "Morphisme"))
    };
    worksheet::panel(context, current == Some(0), list)
}

fn equation((letter, image): &Rule) -> Text {
    formula!("h({letter}) = {image}", letter = spelt_letter(letter), image = spelt_word(image))
}

/// Builds the step of a letter, which shows the source beside what is built of the automaton of a language.
fn letter_scene(
    narration: Text,
    pictures: [Picture; 2],
    language: Text,
    rules: &[Rule],
    step: usize,
    context: &Context,
) -> Scene {
    let [source, result] = pictures;
    let figures = [main_drawing(source.panel(), formula!("L")), main_drawing(result.panel(), language)];
    let topic = say!(context.lang, "letter {a}", "lettre {a}", a = spelt_letter(&rules[step].0));
    scene(narration, figures, [rules_panel(rules, Some(step), context)]).on_topic(topic)
}

/// Builds the last step, which shows the automaton of a language.
fn last_scene(narration: Text, result: &Figure, language: Text, rules: &[Rule], context: &Context) -> Scene {
    let drawing = main_drawing(Picture::of(result, context).panel(), language);
    let table = in_role(table_panel(result, true, context), Role::Reference);
    let rules = if rules.is_empty() { None } else { rules_panel(rules, None, context) };
    scene(narration, [drawing], [rules, table])
}

fn spelt_letter(name: &String) -> Text {
    spelt_word(std::slice::from_ref(name))
}
