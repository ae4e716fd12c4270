//! The image under a morphism: a step for each letter of the source replaces that letter's transitions by paths.

use sagittal_core::automaton::{Image, Transition, image};
use sagittal_core::{LetterId, StateId};
use sagittal_lesson_kit::wording::spelt_word;
use sagittal_lesson_kit::{
    About, Context, Figure, Job, LessonResult, Operation, Picture, RESULT, Requirement, Script, lit_if, scene,
};
use sagittal_scene::{Emphasis, Lang, Phrase, Scene, Text, say};

use super::{LETTER_BY_LETTER, MAP, Rule, language_panel, read_rules, rules_panel, spelt_letter};
use crate::scene_parts::result_scene;

/// This operation gives an automaton that accepts the images of its operand's words.
pub const MORPHISM: Operation = Operation {
    name: "morphism",
    title: Phrase("Image by a morphism", "Image par un morphisme"),
    about: About {
        definition: Phrase(
            "A morphism h sends each letter to a word, and h(uv) = h(u)h(v).",
            "Un morphisme h envoie chaque lettre sur un mot, et h(uv) = h(u)h(v).",
        ),
        rule: Phrase(
            "Each transition on a becomes a path that spells h(a).",
            "Chaque transition par a devient un chemin qui épelle h(a).",
        ),
    },
    requires: Requirement::Automaton,
    arguments: &[MAP],
    teach,
};

/// Each list has an entry for each letter of the source, in order.
struct ImageLesson {
    source: Figure,
    result: Figure,
    rules: Vec<Rule>,
    /// The user typed this letter's rule. Any other letter is its own image.
    is_typed: Vec<bool>,
    /// These transitions of the result take the place of the letter's own.
    replacements: Vec<Vec<Transition>>,
}

fn teach(job: &Job) -> LessonResult {
    let source = job.figure().clone();
    let typed_rules = read_rules(job)?;
    let letters = source.alphabet().names();
    let mut images = Vec::new();
    let mut is_typed = Vec::new();
    for letter in letters {
        let typed_rule = typed_rules.iter().find(|(mapped, _)| mapped == letter);
        is_typed.push(typed_rule.is_some());
        images.push(match typed_rule {
            Some((_, image)) => image.clone(),
            None => vec![letter.clone()],
        });
    }

    let Image { automaton, replacements, .. } = image(&source, &images)?;
    let result = Figure::like(job.figure_key, &automaton, &source);
    let rules: Vec<_> = letters.iter().cloned().zip(images).collect();
    let steps = rules.len();
    Script::new(ImageLesson { source, result: result.clone(), rules, is_typed, replacements }, result)
        .chapter(LETTER_BY_LETTER, steps, ImageLesson::replace_letter)
        .chapter(RESULT, 1, ImageLesson::end)
        .build()
}

impl ImageLesson {
    fn replace_letter(&self, step: usize, context: &Context) -> Scene {
        let letter = LetterId::new(step);
        let source = Picture::of(&self.source, context)
            .transitions(|transition| Some(lit_if(transition.letter == Some(letter))));
        let figures = [language_panel(source, "L"), language_panel(self.result_picture(step, context), "h(L)")];
        scene(self.tell_rule(step, context.lang), figures, [rules_panel(&self.rules, step, context)])
    }

    fn end(&self, _: usize, context: &Context) -> Scene {
        let narration = say!(
            context.lang,
            "A path that spelt u now spells h(u). So this automaton accepts the image h(L) of the first language.",
            "Un chemin qui épelait u épelle maintenant h(u). Cet automate reconnaît donc l’image h(L) du langage de départ."
        );
        result_scene(narration, &self.result, context)
    }

    fn tell_rule(&self, step: usize, lang: Lang) -> Text {
        let (letter, image) = &self.rules[step];
        let a = spelt_letter(letter).lit();
        if !self.is_typed[step] {
            return say!(
                lang,
                "The morphism does not mention {a}, so we keep it: its transitions are copied.",
                "Le morphisme ne mentionne pas {a} : on la garde, et ses transitions sont recopiées.",
                a
            );
        }
        let w = spelt_word(image);
        match image.len() {
            0 => say!(
                lang,
                "The morphism erases {a}, so each transition on {a} becomes an ε-move.",
                "Le morphisme efface {a} : chaque transition par {a} devient spontanée.",
                a
            ),
            1 => say!(
                lang,
                "The image of {a} is {w}, so each transition on {a} now reads {w}.",
                "L’image de {a} est {w} : chaque transition par {a} lit désormais {w}.",
                a,
                w
            ),
            _ => say!(
                lang,
                "The image of {a} is {w}. Each transition on {a} becomes a path that spells it, through new states.",
                "L’image de {a} est {w}. Chaque transition par {a} devient un chemin qui l’épelle, en passant par de nouveaux états.",
                a,
                w
            ),
        }
    }

    /// Draws the result as far as it is built, with this step's transitions lit.
    fn result_picture<'a>(&'a self, step: usize, context: &'a Context) -> Picture<'a> {
        let added = &self.replacements[step];
        let state_look = move |state: StateId| {
            let is_from_source = state.index() < self.source.state_count();
            let is_built = is_from_source || !self.is_added_after(step, &|transition| transition.from == state);
            is_built.then_some(Emphasis::Plain)
        };
        let transition_look = move |transition: Transition| {
            if self.is_added_after(step, &|candidate| *candidate == transition) {
                return None;
            }
            Some(lit_if(added.contains(&transition)))
        };
        Picture::of(&self.result, context)
            .around(added.iter().map(|transition| transition.from))
            .states(state_look)
            .transitions(transition_look)
    }

    /// Tells whether the first step to add a transition of some kind comes after this one.
    ///
    /// No step adds the source's own ε-moves, so they are there from the start.
    fn is_added_after(&self, step: usize, is_of_kind: &dyn Fn(&Transition) -> bool) -> bool {
        let first_step = self.replacements.iter().position(|transitions| transitions.iter().any(is_of_kind));
        first_step.is_some_and(|first_step| first_step > step)
    }
}
