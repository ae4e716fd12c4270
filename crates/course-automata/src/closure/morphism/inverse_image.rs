//! The inverse image under a morphism: a step for each letter gives it transitions to where its image leads.

use sagittal_core::automaton::{Transition, inverse_image};
use sagittal_core::{LetterId, StateId};
use sagittal_lesson_kit::wording::{sentences, spelt_word};
use sagittal_lesson_kit::{
    About, Context, Figure, Job, LessonResult, Operation, Picture, RESULT, Requirement, Script, lit_if,
};
use sagittal_scene::{Lang, Phrase, Scene, Text, formula, say};

use super::{LETTER_BY_LETTER, MAP, Rule, equation, last_scene, letter_scene, read_rules, spelt_letter};
use crate::closure::construction_card;

/// This operation gives an automaton that accepts the words whose images its operand accepts.
pub const INVERSE_MORPHISM: Operation = Operation {
    name: "inverse-morphism",
    title: Phrase("Inverse image", "Image réciproque"),
    about: About {
        definition: Phrase(
            "A morphism ⟨h⟩ replaces each letter by a word. The inverse image ⟨h⁻¹(L)⟩ is the set of words ⟨u⟩ such that ⟨h(u) ∈ L⟩.",
            "Un morphisme ⟨h⟩ remplace chaque lettre par un mot. L’image réciproque ⟨h⁻¹(L)⟩ est l’ensemble des mots ⟨u⟩ tels que ⟨h(u) ∈ L⟩.",
        ),
        rule: Phrase(
            "Keep the states, and let the letter ⟨x⟩ lead where the word ⟨h(x)⟩ led: ⟨δ′(q, x) = δ(q, h(x))⟩.",
            "On garde les états, et la lettre ⟨x⟩ mène là où menait le mot ⟨h(x)⟩ : ⟨δ′(q, x) = δ(q, h(x))⟩.",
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
        let example = self.result.transitions().iter().find(|transition| transition.letter == Some(letter));
        let mut narration = self.tell_letter(step, example, lang);
        if step == 0 {
            let idea = say!(
                lang,
                "To recognise ⟨h⁻¹(L)⟩, the words whose image is in ⟨L⟩, we keep the states and redo the transitions.",
                "Pour reconnaître ⟨h⁻¹(L)⟩, les mots dont l’image est dans ⟨L⟩, on garde les états et l’on refait les transitions."
            );
            narration = sentences([idea, narration]);
        }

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
        let mut scene = letter_scene(narration, [source, result], formula!("h⁻¹(L)"), &self.rules, step, context);
        scene.worksheet.extend(construction_card(vec![formula!("δ′(q, x) = δ(q, h(x))")], Text::default(), context));
        scene
    }

    fn end(&self, _: usize, context: &Context) -> Scene {
        let language = formula!("h⁻¹(L)");
        let narration = say!(
            context.lang,
            "A word ⟨u⟩ now leads where ⟨h(u)⟩ used to lead, so it is accepted exactly when ⟨h(u) ∈ L⟩. This automaton recognises {language}.",
            "Un mot ⟨u⟩ mène maintenant là où menait ⟨h(u)⟩ : il est accepté si et seulement si ⟨h(u) ∈ L⟩. Cet automate reconnaît donc {language}.",
            language = language.clone().lit()
        );
        last_scene(narration, &self.result, language, &self.rules, context)
    }

    fn tell_letter(&self, step: usize, example: Option<&Transition>, lang: Lang) -> Text {
        let (letter, image) = &self.rules[step];
        let rule = equation(&self.rules[step]).lit();
        let a = spelt_letter(letter);
        let w = spelt_word(image);
        match example {
            Some(_) if image.is_empty() => say!(
                lang,
                "Since {rule}, reading {a} amounts to reading nothing: every state gets a loop on {a}.",
                "Comme {rule}, lire {a} revient à ne rien lire : chaque état reçoit une boucle par {a}.",
                rule,
                a
            ),
            Some(example) if example.from == example.to => say!(
                lang,
                "Since {rule}, the letter {a} leads wherever {w} led: for instance, it loops on {p}.",
                "Comme {rule}, la lettre {a} mène là où menait {w} : par exemple, elle boucle sur {p}.",
                rule,
                a,
                w,
                p = self.source.state(example.from)
            ),
            Some(example) => say!(
                lang,
                "Since {rule}, the letter {a} leads wherever {w} led: from {p} to {q}, for instance.",
                "Comme {rule}, la lettre {a} mène là où menait {w} : par exemple, de {p} à {q}.",
                rule,
                a,
                w,
                p = self.source.state(example.from),
                q = self.source.state(example.to)
            ),
            None => say!(
                lang,
                "We have {rule}, but no path is labelled {w}: there is no transition on {a}.",
                "On a {rule}, mais aucun chemin n’a pour étiquette {w} : il n’y a aucune transition par {a}.",
                rule,
                w,
                a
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
