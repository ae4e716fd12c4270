//! The residual by a word: the word is run a letter at a time, and the last step starts from where it led.

use std::cell::OnceCell;

use sagittal_core::automaton::{Dfa, accessible, canonical, started_from};
use sagittal_core::regex::{Residuals, Summand};
use sagittal_lesson_kit::wording::{IN_A_SENTENCE, sentences, spelt_word};
use sagittal_lesson_kit::{About, Context, Figure, Job, LessonResult, Operation, RESULT, Requirement, Script};
use sagittal_scene::{Phrase, Scene, Text, say};

use super::{first_words, residual_name, sigma_legend, written_sum};
use crate::scene_parts::result_scene;
use crate::word_input::WORD;
use crate::word_run::{READING, WordRun};

/// This operation gives an automaton that accepts what may follow a word in the language.
pub const RESIDUAL: Operation = Operation {
    name: "residual",
    title: Phrase("Residual by a word", "Résiduel par un mot"),
    about: About {
        definition: Phrase(
            "The residual ⟨u⁻¹L⟩ is the set of words ⟨v⟩ such that ⟨uv ∈ L⟩: what may still be read after ⟨u⟩.",
            "Le résiduel ⟨u⁻¹L⟩ est l’ensemble des mots ⟨v⟩ tels que ⟨uv ∈ L⟩ : ce qu’il reste à lire après ⟨u⟩.",
        ),
        rule: Phrase(
            "We read ⟨u⟩ in an automaton for ⟨L⟩. The states that it leads to become the initial states, and the automaton then recognises ⟨u⁻¹L⟩.",
            "On lit ⟨u⟩ dans un automate de ⟨L⟩. Les états atteints deviennent les états initiaux : l’automate reconnaît alors ⟨u⁻¹L⟩.",
        ),
    },
    requires: Requirement::Automaton,
    arguments: &[WORD],
    teach,
};

struct Residual {
    run: WordRun,
    result: Figure,
    /// This is worked out when the last step is first shown. It is `None` if the residual is too large to write out.
    value: OnceCell<Option<Value>>,
}

/// This is what the residual is written from.
struct Value {
    /// This is the minimal automaton of the residual.
    minimal: Dfa,
    /// This is its short form, in which the only unknown is L, if it has one.
    sum: Option<Vec<Summand>>,
}

fn teach(job: &Job) -> LessonResult {
    let source = job.figure();
    let run = WordRun::new(source, job.word(&WORD)?)?;
    let automaton = accessible(&started_from(source, run.trace.reached()));
    let result = Figure::like(job.figure_key, &automaton, source);
    let steps = run.steps();
    Script::new(Residual { run, result: result.clone(), value: OnceCell::new() }, result)
        .chapter(READING, steps, Residual::reading)
        .chapter(RESULT, 1, Residual::end)
        .build()
}

impl Residual {
    fn name(&self) -> Text {
        residual_name(spelt_word(&self.run.word), self.run.word.len())
    }

    fn reading(&self, letters_read: usize, context: &Context) -> Scene {
        let mut scene = self.run.scene(letters_read, context);
        if letters_read == 0 {
            let aim = say!(
                context.lang,
                "The residual {name} is the set of words that complete {word} to a word of the language ⟨L⟩.",
                "Le résiduel {name} est l’ensemble des mots qui complètent {word} en un mot du langage ⟨L⟩.",
                name = self.name(),
                word = spelt_word(&self.run.word)
            );
            scene.narration = sentences([aim, scene.narration]);
        }
        scene
    }

    fn end(&self, _: usize, context: &Context) -> Scene {
        let context = &context.without_digit_constants();
        let lang = context.lang;
        let run = &self.run;
        let word = spelt_word(&run.word);
        let name = self.name();
        let pruning = if self.result.state_count() < run.figure.state_count() {
            lang.pick("; we keep only the accessible states", "\u{a0}; on ne garde que les états accessibles")
        } else {
            ""
        };
        let narration = match run.trace.reached() {
            [] => say!(
                lang,
                "No state is left after {word}, so no word of ⟨L⟩ begins that way: ⟨{name} = {empty}⟩.",
                "Après {word}, il ne reste aucun état : aucun mot de ⟨L⟩ ne commence ainsi, donc ⟨{name} = {empty}⟩.",
                word,
                name,
                empty = Text::math(context.notation.empty).lit()
            ),
            reached => say!(
                lang,
                "The word {word} leads to {states}, which becomes the set of initial states{pruning}. The automaton now accepts the words that may follow {word}: it recognises {residual}.",
                "Le mot {word} mène à {states}, qui devient l’ensemble des états initiaux{pruning}. L’automate accepte alors les mots qui peuvent suivre {word} : il reconnaît {residual}.",
                word,
                states = run.figure.set(reached, IN_A_SENTENCE),
                pruning,
                residual = self.name_and_value(context)
            ),
        };
        result_scene(narration, &self.result, context)
    }

    /// Writes "(ab)⁻¹L = L + a", or the name alone if the residual is too large to write out.
    fn name_and_value(&self, context: &Context) -> Text {
        let Some(Value { minimal, sum }) = self.value.get_or_init(|| self.work_out_value()) else {
            return self.name().lit();
        };
        let alphabet = minimal.alphabet();
        let value = match sum {
            Some(sum) => written_sum(sum, alphabet, &|_| Text::default(), context),
            None => first_words(minimal, minimal.start(), context),
        };
        let equality = self.name() + Text::math(" = ") + value.text.lit();
        match sum.as_ref().and_then(|sum| sigma_legend(sum, alphabet)) {
            Some(legend) => {
                say!(context.lang, "{equality}, where {legend}", "{equality}, où {legend}", equality, legend)
            }
            None => equality,
        }
    }

    fn work_out_value(&self) -> Option<Value> {
        let minimal = canonical(&self.result).ok()?;
        let by_itself = Residuals::of(&minimal)?;
        let sum = self.sum_in_terms_of_language().or_else(|| by_itself.sum(minimal.start(), 0));
        Some(Value { minimal, sum })
    }

    fn sum_in_terms_of_language(&self) -> Option<Vec<Summand>> {
        let dfa = canonical(&self.run.figure).ok()?;
        let word: Option<Vec<_>> = self.run.word.iter().map(|letter| dfa.alphabet().find(letter)).collect();
        let only_language_is_named = 1;
        Residuals::of(&dfa)?.sum(dfa.after(dfa.start(), &word?), only_language_is_named)
    }
}
