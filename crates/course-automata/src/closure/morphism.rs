//! The image and the inverse image under a morphism.

use sagittal_core::automaton::{Image, Transition, image, inverse_image};
use sagittal_core::{Alphabet, LetterId, StateId};
use sagittal_formats::automaton::spelt;
use sagittal_formats::word::read_morphism;
use sagittal_lesson_kit::wording::{self, sentences, spelt_word};
use sagittal_lesson_kit::{
    About, Argument, Context, Figure, Form, FormKind, Job, LessonResult, Operation, Picture, RESULT, Refusal,
    Requirement, Script, Word, lit_if, scene, worksheet,
};
use sagittal_scene::{Body, Lang, Line, Panel, Phrase, Scene, Text, say};

use super::finished;

/// This is the operation `morphism`.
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
    teach: teach_image,
};

/// This is the operation `inverse-morphism`.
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
    teach: teach_inverse,
};

const LETTERS: Phrase = Phrase("Letter by letter", "Lettre par lettre");

struct Mapping {
    source: Figure,
    result: Figure,
    /// In the order of the alphabet that it maps from.
    rules: Vec<(String, Word)>,
    /// For an image, the transitions that each letter gives, and whether the user gave its rule.
    replacements: Vec<(Vec<Transition>, bool)>,
}

fn rules(job: &Job) -> Result<Vec<(String, Word)>, Refusal> {
    let text = job.required_argument(&MAP)?;
    read_morphism(text, job.figure().alphabet()).map_err(|error| Refusal::Misread(MAP.key, error))
}

fn teach_image(job: &Job) -> LessonResult {
    let (source, given) = (job.figure().clone(), rules(job)?);
    let image_of = |letter: &String| given.iter().find(|rule| rule.0 == *letter).map(|rule| rule.1.clone());
    let letters = source.alphabet().names();
    let images: Vec<_> =
        letters.iter().map(|letter| image_of(letter).unwrap_or_else(|| vec![letter.clone()])).collect();
    let Image { automaton, replacements, .. } = image(&source, &images)?;
    let replacements = replacements.into_iter().zip(letters.iter().map(|letter| image_of(letter).is_some())).collect();
    let (rules, result): (Vec<_>, _) =
        (letters.iter().cloned().zip(images).collect(), Figure::like(job.figure_key, &automaton, &source));
    let count = rules.len();
    Script::new(Mapping { source, result: result.clone(), rules, replacements }, result)
        .chapter(LETTERS, count, Mapping::replace)
        .chapter(RESULT, 1, |mapping, _, context| {
            let narration = say!(
                context.lang,
                "A path that spelt u now spells h(u). So this automaton accepts the image h(L) of the first language.",
                "Un chemin qui épelait u épelle maintenant h(u). Cet automate reconnaît donc l’image h(L) du langage de départ."
            );
            finished(narration, &mapping.result, context)
        })
        .build()
}

fn teach_inverse(job: &Job) -> LessonResult {
    let (source, mut rules) = (job.figure().clone(), rules(job)?);
    let result = Figure::like(job.figure_key, &inverse_image(&source, &rules)?, &source);
    rules.sort_by_key(|rule| result.alphabet().find(&rule.0));
    let count = rules.len();
    Script::new(Mapping { source, result: result.clone(), rules, replacements: Vec::new() }, result)
        .chapter(LETTERS, count, Mapping::pull_back)
        .chapter(RESULT, 1, |mapping, _, context| {
            let narration = say!(
                context.lang,
                "Reading u here is reading h(u) in the first automaton. So this one accepts h⁻¹(L), the words whose image is in L.",
                "Lire u ici, c’est lire h(u) dans l’automate de départ. Celui-ci reconnaît donc h⁻¹(L), les mots dont l’image est dans L."
            );
            finished(narration, &mapping.result, context)
        })
        .build()
}

impl Mapping {
    fn replace(&self, index: usize, context: &Context) -> Scene {
        let (lang, (letter, word), (added, is_given)) = (context.lang, &self.rules[index], &self.replacements[index]);
        let (a, w) = (spelt_word(std::slice::from_ref(letter)).lit(), spelt_word(word));
        let narration = match word.len() {
            _ if !is_given => say!(
                lang,
                "The morphism does not mention {a}, so we keep it: its transitions are copied.",
                "Le morphisme ne mentionne pas {a} : on la garde, et ses transitions sont recopiées.",
                a
            ),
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
        };
        let step_of = |is_its: &dyn Fn(&Transition) -> bool| {
            self.replacements.iter().position(|(edges, _)| edges.iter().any(is_its))
        };
        let is_built = |state: StateId| {
            state.index() < self.source.state_count() || step_of(&|edge| edge.from == state) <= Some(index)
        };
        let result = Picture::of(&self.result, context)
            .around(added.iter().map(|edge| edge.from))
            .states(|state| is_built(state).then(|| lit_if(false)))
            .transitions(|edge| {
                (step_of(&|other| *other == edge) <= Some(index)).then(|| lit_if(added.contains(&edge)))
            });
        let source = Picture::of(&self.source, context)
            .transitions(|edge| Some(lit_if(edge.letter == Some(LetterId::new(index)))));
        self.scene(narration, source, result, "h(L)", index, context)
    }

    fn pull_back(&self, index: usize, context: &Context) -> Scene {
        let (lang, letter, word) = (context.lang, LetterId::new(index), &self.rules[index].1);
        let (a, w) = (wording::letter(self.result.alphabet(), letter).lit(), spelt_word(word));
        let rule = say!(
            lang,
            "The image of {a} is {w}, so {a} leads wherever {w} leads.",
            "L’image de {a} est {w} : {a} mène donc là où mène {w}.",
            a,
            w
        );
        let sample = self.result.transitions().iter().find(|edge| edge.letter == Some(letter));
        let path = sample.map(|edge| self.path(edge.from, word)).unwrap_or_default();
        let source = Picture::of(&self.source, context)
            .around(sample.map(|edge| edge.from))
            .transitions(|edge| Some(lit_if(path.contains(&edge))));
        let result = Picture::of(&self.result, context)
            .transitions(|edge| (edge.letter <= Some(letter)).then(|| lit_if(edge.letter == Some(letter))));
        self.scene(sentences([rule, self.tell_sample(sample, lang)]), source, result, "h⁻¹(L)", index, context)
    }

    fn tell_sample(&self, sample: Option<&Transition>, lang: Lang) -> Text {
        match sample.map(|edge| (self.source.state(edge.from), self.source.state(edge.to))) {
            Some((p, q)) => {
                say!(lang, "From {p}, for instance, that is {q}.", "Depuis {p}, par exemple, c’est en {q}.", p, q)
            }
            None => say!(
                lang,
                "No state can read that word, so no transition is added.",
                "Aucun état ne peut lire ce mot : on n’ajoute aucune transition."
            ),
        }
    }

    fn path(&self, start: StateId, word: &[String]) -> Vec<Transition> {
        let follow = |from: &mut StateId, name: &String| {
            let letter = self.source.alphabet().find(name);
            let to = self.source.targets(*from, letter).next()?;
            Some(Transition { from: std::mem::replace(from, to), letter, to })
        };
        word.iter().scan(start, follow).collect()
    }

    fn scene(
        &self,
        narration: Text,
        source: Picture,
        result: Picture,
        name: &str,
        current: usize,
        context: &Context,
    ) -> Scene {
        let line = |index: usize| {
            let (letter, word) = &self.rules[index];
            Line::new(
                (Text::math("h(") + spelt_word(std::slice::from_ref(letter)) + Text::math(") = ") + spelt_word(word))
                    .lit_if(index == current),
            )
        };
        let rules = || Panel::new(Body::Lines(worksheet::rows(context, 1, self.rules.len(), Some(current), line)));
        let figures = [
            source.panel().map(|panel| panel.titled(Text::math("L"))),
            result.panel().map(|panel| panel.titled(Text::math(name))),
        ];
        scene(narration, figures, [worksheet::panel(context, current == 0, rules)])
    }
}

pub(crate) const MAP: Argument = Argument {
    key: "map",
    form: Some(Form {
        label: Phrase("Morphism", "Morphisme"),
        hint: Phrase("a=01, b=", "a=01, b="),
        kind: FormKind::Line,
        suggest: |operand| sample_morphism(&operand.alphabet()),
    }),
};

/// Doubles the first letter and keeps the others, which suits an image and an inverse image alike.
fn sample_morphism(alphabet: &Alphabet) -> String {
    let rule = |(index, letter): (usize, &String)| {
        let gap = if letter.chars().count() > 1 { " " } else { "" };
        format!("{}={}", spelt(letter), vec![spelt(letter); if index == 0 { 2 } else { 1 }].join(gap))
    };
    alphabet.names().iter().enumerate().map(rule).collect::<Vec<_>>().join(", ")
}
