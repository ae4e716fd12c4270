//! The image under a morphism: a step for each letter of the source replaces that letter's transitions by paths.

use sagittal_core::automaton::{Image, Transition, image};
use sagittal_core::{LetterId, StateId};
use sagittal_lesson_kit::wording::{sentences, spelt_word};
use sagittal_lesson_kit::{
    About, Context, Figure, Job, LessonResult, Operation, Picture, RESULT, Requirement, Script, lit_if,
};
use sagittal_scene::{Emphasis, Lang, Phrase, Scene, Text, formula, say};

use super::{LETTER_BY_LETTER, MAP, Rule, equation, last_scene, letter_scene, read_rules, spelt_letter};

/// This operation gives an automaton that accepts the images of its operand's words.
pub const MORPHISM: Operation = Operation {
    name: "morphism",
    title: Phrase("Image under a morphism", "Image par un morphisme"),
    about: About {
        definition: Phrase(
            "A morphism ⟨h⟩ replaces each letter by a word, so that ⟨h(uv) = h(u)h(v)⟩. The image ⟨h(L)⟩ is the set of words ⟨h(u)⟩ with ⟨u ∈ L⟩.",
            "Un morphisme ⟨h⟩ remplace chaque lettre par un mot, si bien que ⟨h(uv) = h(u)h(v)⟩. L’image ⟨h(L)⟩ est l’ensemble des mots ⟨h(u)⟩ où ⟨u ∈ L⟩.",
        ),
        rule: Phrase(
            "Replace each transition on a letter ⟨x⟩ by a path labelled ⟨h(x)⟩.",
            "On remplace chaque transition d’étiquette ⟨x⟩ par un chemin d’étiquette ⟨h(x)⟩.",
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
        let mut narration = self.tell_rule(step, context.lang);
        if step == 0 {
            let idea = say!(
                context.lang,
                "To recognise ⟨h(L)⟩, the images of the words of ⟨L⟩, we apply ⟨h⟩ to the labels of the transitions.",
                "Pour reconnaître ⟨h(L)⟩, les images des mots de ⟨L⟩, on applique ⟨h⟩ aux étiquettes des transitions."
            );
            narration = sentences([idea, narration]);
        }
        let pictures = [source, self.result_picture(step, context)];
        letter_scene(narration, pictures, formula!("h(L)"), &self.rules, step, context)
    }

    fn end(&self, _: usize, context: &Context) -> Scene {
        let language = formula!("h(L)");
        let narration = say!(
            context.lang,
            "A path that was labelled ⟨u⟩ is now labelled ⟨h(u)⟩, and still joins the same states. So this automaton recognises {language}.",
            "Un chemin d’étiquette ⟨u⟩ a maintenant pour étiquette ⟨h(u)⟩, et relie toujours les mêmes états. Cet automate reconnaît donc {language}.",
            language = language.clone().lit()
        );
        last_scene(narration, &self.result, language, &self.rules, context)
    }

    fn tell_rule(&self, step: usize, lang: Lang) -> Text {
        let (letter, image) = &self.rules[step];
        let a = spelt_letter(letter);
        let w = spelt_word(image);
        let rule = equation(&self.rules[step]).lit();
        if !self.is_typed[step] {
            return say!(
                lang,
                "No image is given for {a}, so we take {rule}: the transitions on {a} are copied as they are.",
                "L’image de {a} n’est pas précisée : on prend {rule}, et l’on recopie telles quelles les transitions par {a}.",
                a,
                rule
            );
        }
        match image.len() {
            0 => say!(
                lang,
                "Since {rule}, the letter is erased: each transition on {a} becomes an ε-transition.",
                "Comme {rule}, la lettre est effacée : chaque transition par {a} devient une ε-transition.",
                rule,
                a
            ),
            1 => say!(
                lang,
                "Since {rule}, each transition on {a} is copied with the label {w}.",
                "Comme {rule}, chaque transition par {a} est recopiée avec l’étiquette {w}.",
                rule,
                a,
                w
            ),
            _ => say!(
                lang,
                "Since {rule}, each transition on {a} becomes a path labelled {w}, through new states.",
                "Comme {rule}, chaque transition par {a} devient un chemin d’étiquette {w}, qui passe par de nouveaux états.",
                rule,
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
    /// No step adds the source's own ε-transitions, so they are there from the start.
    fn is_added_after(&self, step: usize, is_of_kind: &dyn Fn(&Transition) -> bool) -> bool {
        let first_step = self.replacements.iter().position(|transitions| transitions.iter().any(is_of_kind));
        first_step.is_some_and(|first_step| first_step > step)
    }
}
