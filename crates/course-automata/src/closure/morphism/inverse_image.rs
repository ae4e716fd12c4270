//! The inverse image under a morphism: a step for each letter gives it transitions to where its image leads.

use sagittal_core::automaton::{Transition, inverse_image};
use sagittal_core::{LetterId, StateId};
use sagittal_lesson_kit::wording::{self, sentences, spelt_word};
use sagittal_lesson_kit::{
    About, Context, Figure, Job, LessonResult, Operation, Picture, RESULT, Requirement, Script, lit_if, scene,
};
use sagittal_scene::{Lang, Phrase, Scene, Text, say};

use super::{LETTER_BY_LETTER, MAP, Rule, language_panel, read_rules, rules_panel};
use crate::scene_parts::result_scene;

/// This operation gives an automaton that accepts the words whose images its operand accepts.
pub const INVERSE_MORPHISM: Operation = Operation {
    name: "inverse-morphism",
    title: Phrase("Inverse image", "Image réciproque"),
    about: About {
        definition: Phrase(
            "h⁻¹(L) holds the words whose image by h is in L.",
            "h⁻¹(L) contient les mots dont l’image par h est dans L.",
        ),
        rule: Phrase(
            "Keep the states; the letter a leads where the word h(a) led.",
            "On garde les états ; la lettre a mène là où menait le mot h(a).",
        ),
    },
    requires: Requirement::Deterministic,
    arguments: &[MAP],
    teach,
};

struct InverseImageLesson {
    source: Figure,
    result: Figure,
    /// There is a rule for each letter of the result, in order.
    rules: Vec<Rule>,
}

fn teach(job: &Job) -> LessonResult {
    let source = job.figure().clone();
    let mut rules = read_rules(job)?;
    let result = Figure::like(job.figure_key, &inverse_image(&source, &rules)?, &source);
    rules.sort_by_key(|(letter, _)| result.alphabet().find(letter));
    let steps = rules.len();
    Script::new(InverseImageLesson { source, result: result.clone(), rules }, result)
        .chapter(LETTER_BY_LETTER, steps, InverseImageLesson::add_letter)
        .chapter(RESULT, 1, InverseImageLesson::end)
        .build()
}

impl InverseImageLesson {
    /// Lights a letter's transitions in the result, and in the source the path that gives the first of them.
    fn add_letter(&self, step: usize, context: &Context) -> Scene {
        let lang = context.lang;
        let letter = LetterId::new(step);
        let (_, image) = &self.rules[step];
        let rule = say!(
            lang,
            "The image of {a} is {w}, so {a} leads wherever {w} leads.",
            "L’image de {a} est {w} : {a} mène donc là où mène {w}.",
            a = wording::letter(self.result.alphabet(), letter).lit(),
            w = spelt_word(image)
        );
        let example = self.result.transitions().iter().find(|transition| transition.letter == Some(letter));
        let narration = sentences([rule, self.tell_example(example, lang)]);

        let path = match example {
            Some(example) => self.source_path(example.from, image),
            None => Vec::new(),
        };
        let source = Picture::of(&self.source, context)
            .around(example.map(|example| example.from))
            .transitions(|transition| Some(lit_if(path.contains(&transition))));
        let result = Picture::of(&self.result, context).transitions(|transition| {
            let is_added = transition.letter <= Some(letter);
            is_added.then(|| lit_if(transition.letter == Some(letter)))
        });
        let figures = [language_panel(source, "L"), language_panel(result, "h⁻¹(L)")];
        scene(narration, figures, [rules_panel(&self.rules, step, context)])
    }

    fn end(&self, _: usize, context: &Context) -> Scene {
        let narration = say!(
            context.lang,
            "Reading u here is reading h(u) in the first automaton. So this one accepts h⁻¹(L), the words whose image is in L.",
            "Lire u ici, c’est lire h(u) dans l’automate de départ. Celui-ci reconnaît donc h⁻¹(L), les mots dont l’image est dans L."
        );
        result_scene(narration, &self.result, context)
    }

    fn tell_example(&self, example: Option<&Transition>, lang: Lang) -> Text {
        match example {
            Some(example) => say!(
                lang,
                "From {p}, for instance, that is {q}.",
                "Depuis {p}, par exemple, c’est en {q}.",
                p = self.source.state(example.from),
                q = self.source.state(example.to)
            ),
            None => say!(
                lang,
                "No state can read that word, so no transition is added.",
                "Aucun état ne peut lire ce mot : on n’ajoute aucune transition."
            ),
        }
    }

    /// Follows a word in the source, which is deterministic, for as long as it can be read.
    fn source_path(&self, mut from: StateId, word: &[String]) -> Vec<Transition> {
        let mut path = Vec::new();
        for name in word {
            let letter = self.source.alphabet().find(name);
            let Some(to) = self.source.targets(from, letter).next() else { break };
            path.push(Transition { from, letter, to });
            from = to;
        }
        path
    }
}
