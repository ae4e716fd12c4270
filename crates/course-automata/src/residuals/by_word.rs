//! The residual by a word: the word is run a letter at a time, and the last step starts from where it led.

use sagittal_core::automaton::{accessible, canonical, started_from};
use sagittal_lesson_kit::wording::{IN_A_SENTENCE, sentences, spelt_word};
use sagittal_lesson_kit::{About, Context, Figure, Job, LessonResult, Operation, RESULT, Requirement, Script};
use sagittal_scene::{Phrase, Scene, Text, say};

use super::{expression_of, residual_name, written_expression};
use crate::scene_parts::result_scene;
use crate::word_input::WORD;
use crate::word_run::{READING, WordRun};

/// This operation gives an automaton that accepts what may follow a word in the language.
pub const RESIDUAL: Operation = Operation {
    name: "residual",
    title: Phrase("Residual by a word", "Résiduel par un mot"),
    about: About {
        definition: Phrase(
            "The residual u⁻¹L holds the words v such that uv is in L.",
            "Le résiduel u⁻¹L contient les mots v tels que uv est dans L.",
        ),
        rule: Phrase(
            "Read u, and make the states that it leads to initial.",
            "On lit u, et les états atteints deviennent initiaux.",
        ),
    },
    requires: Requirement::Automaton,
    arguments: &[WORD],
    teach,
};

/// The expression in the last sentence is cut after this many letters.
const LETTERS_IN_A_SENTENCE: usize = 16;

struct Residual {
    run: WordRun,
    result: Figure,
}

fn teach(job: &Job) -> LessonResult {
    let source = job.figure();
    let run = WordRun::new(source, job.word(&WORD)?)?;
    let automaton = accessible(&started_from(source, run.trace.reached()));
    let result = Figure::like(job.figure_key, &automaton, source);
    let steps = run.steps();
    Script::new(Residual { run, result: result.clone() }, result)
        .chapter(READING, steps, |residual, letters_read, context| residual.run.scene(letters_read, context))
        .chapter(RESULT, 1, Residual::end)
        .build()
}

impl Residual {
    fn end(&self, _: usize, context: &Context) -> Scene {
        let run = &self.run;
        let word = spelt_word(&run.word);
        let meaning = say!(
            context.lang,
            "{name} holds the words that complete {word} into a word of L: those accepted from {states}, where we now start.",
            "{name} contient les mots qui complètent {word} en un mot de L : ceux qu’on accepte depuis {states}, d’où l’on part désormais.",
            name = residual_name(word.clone(), run.word.len()).lit(),
            word,
            states = run.figure.set(run.trace.reached(), IN_A_SENTENCE)
        );
        result_scene(sentences([meaning, self.tell_expression(context)]), &self.result, context)
    }

    /// Gives the residual as an expression, or says nothing if none is to be had.
    fn tell_expression(&self, context: &Context) -> Text {
        let Ok(minimal) = canonical(&self.result) else { return Text::default() };
        let Some(expression) = expression_of(&minimal) else { return Text::default() };
        let value = written_expression(&expression, LETTERS_IN_A_SENTENCE, context);
        say!(context.lang, "It is {value}.", "C’est {value}.", value)
    }
}
