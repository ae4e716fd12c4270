//! The correction of an exercise. The input is the student's attempt, and the reference is a setting that no box shows.
//!
//! An attempt with the right language gets one step, which also says whether it has the form that was asked for. Any
//! other gets a shortest word on which it goes wrong: the verdict, the run of that word, and why it ends as it does.

use sagittal_core::automaton::{Automaton, canonical, parting_word, trim, widened};
use sagittal_formats::Value;
use sagittal_lesson_kit::exercise::{ASKS, AskedForm, REFERENCE};
use sagittal_lesson_kit::wording::{self, STATE, sentences, spelt_word};
use sagittal_lesson_kit::{
    About, Context, Figure, Job, LessonResult, Operation, Outcome, Picture, Refusal, Requirement, Script, Verdict,
    Word, main_panel, scene, tape,
};
use sagittal_scene::{Action, Document, Lang, Phrase, Role, Scene, Settings, Step, Text, say};

use crate::scene_parts::{NEARLY_RIGHT, RIGHT, VERDICT, WRONG};
use crate::word_run::{READING, TAPE, WordRun};

/// This operation checks a student's attempt against the reference of an exercise.
pub const EXERCISE: Operation = Operation {
    name: Document::CORRECTION,
    title: Phrase("Check", "Correction"),
    about: About {
        definition: Phrase(
            "Your answer is right if it defines the same language as the teacher’s. The two are compared on all words, not on a sample.",
            "Votre réponse est juste si elle définit le même langage que celle de l’enseignant. La comparaison porte sur tous les mots, pas sur un échantillon.",
        ),
        rule: Phrase(
            "If the languages differ, you are shown a shortest counterexample: a word that is in only one of them.",
            "Si les langages diffèrent, on vous montre un contre-exemple le plus court possible : un mot qui n’appartient qu’à l’un des deux.",
        ),
    },
    requires: Requirement::Automaton,
    arguments: &[REFERENCE, ASKS],
    teach,
};

/// The run of a counterexample starts at this step, after the verdict.
const FIRST_STEP_OF_RUN: usize = 1;

const YOUR_ANSWER: Phrase = Phrase("Your answer", "Votre réponse");

/// This attempt has the right language.
struct RightLanguage {
    attempt: Figure,
    flaw: Option<Flaw>,
}

/// A flaw keeps an attempt with the right language from having the form that was asked for.
#[derive(Clone, Copy)]
enum Flaw {
    NotDeterministic,
    TooLarge { fewest_states: usize },
}

fn teach(job: &Job) -> LessonResult {
    let reference = read_reference(job).ok_or_else(|| Refusal::saying(tell_no_reference))?;
    let asked = AskedForm::from_setting(job.argument(&ASKS));
    if !is_typed_as_asked(job, asked) {
        return Err(Refusal::saying(move |lang| tell_asked_form(asked, lang)));
    }
    let attempt = job.figure();
    match parting_word(attempt, &reference)? {
        Some(word) => teach_wrong_language(attempt, word),
        None => teach_right_language(attempt, &reference, asked),
    }
}

fn read_reference(job: &Job) -> Option<Automaton> {
    let input = sagittal_formats::read(job.argument(&REFERENCE), &Settings::default()).ok()?;
    match input.value {
        Value::Automaton(reference) => Some(reference),
        Value::Expression(_) | Value::Grammar(_) => None,
        _ => unreachable!("every kind of value is listed above"),
    }
}

/// An answer must be the student's own: of the kind that is asked, and at most converted into an automaton.
fn is_typed_as_asked(job: &Job, asked: AskedForm) -> bool {
    match job.input {
        Outcome::Automaton(_) => {
            let wants_automaton = matches!(asked, AskedForm::Automaton | AskedForm::Deterministic | AskedForm::Minimal);
            wants_automaton && job.earlier_operations == 0
        }
        Outcome::Expression(_) => asked == AskedForm::Expression && job.earlier_operations == 1,
        Outcome::Grammar(_) => asked == AskedForm::Grammar && job.earlier_operations == 1,
        Outcome::Answer(_) => false,
    }
}

fn tell_no_reference(lang: Lang) -> Text {
    say!(
        lang,
        "This link holds no exercise, or its solution cannot be read.",
        "Ce lien ne contient pas d’exercice, ou sa solution est illisible."
    )
}

fn tell_asked_form(asked: AskedForm, lang: Lang) -> Text {
    say!(
        lang,
        "This exercise asks for {what}. Write it yourself: the result of an operation does not count.",
        "Cet exercice demande {what}. À vous de l’écrire : le résultat d’une opération ne compte pas.",
        what = asked.name().of(lang)
    )
}

fn teach_wrong_language(attempt: &Figure, counterexample: Word) -> LessonResult {
    let run = WordRun::new(attempt, counterexample.clone())?;
    let steps = run.steps();
    Script::new(run, Verdict { holds: Some(false), witness: Some(counterexample) })
        .chapter(VERDICT, 1, announce_counterexample)
        .chapter(READING, steps, WordRun::scene)
        .chapter(Phrase("Why", "Pourquoi"), 1, explain_counterexample)
        .build()
}

fn announce_counterexample(run: &WordRun, _: usize, context: &Context) -> Scene {
    let lang = context.lang;
    let mark = Text::styled(lang.pick("✗ Not yet", "✗ Pas encore"), WRONG);
    let word = spelt_word(&run.word).lit();
    let fault = if run.trace.accepts() {
        say!(
            lang,
            "Your answer accepts {word}, but that word is not in the language.",
            "Votre réponse accepte {word}, alors que ce mot n’est pas dans le langage demandé.",
            word
        )
    } else {
        say!(
            lang,
            "Your answer rejects {word}, but that word is in the language.",
            "Votre réponse rejette {word}, alors que ce mot est dans le langage demandé.",
            word
        )
    };
    let shortest = run.tell_no_shorter_counterexample(lang);
    let replay = say!(lang, "See how it is read", "Suivre sa lecture").doing(Action::Go(Step::At(FIRST_STEP_OF_RUN)));
    counterexample_scene(sentences([mark, fault, shortest, context.offer(replay)]), run, context)
}

fn explain_counterexample(run: &WordRun, _: usize, context: &Context) -> Scene {
    let advice = if run.trace.accepts() {
        say!(context.lang, "Yet it should be rejected.", "Il devrait pourtant être rejeté.")
    } else {
        say!(context.lang, "Yet it should be accepted.", "Il devrait pourtant être accepté.")
    };
    counterexample_scene(sentences([run.tell_verdict(context.lang), advice]), run, context)
}

fn counterexample_scene(narration: Text, run: &WordRun, context: &Context) -> Scene {
    let tape = tape::reading(&run.word, 0).titled(TAPE.of(context.lang).into());
    scene(
        narration,
        [main_panel(run.verdict_picture(context), YOUR_ANSWER, context.lang)],
        [Some(tape.in_role(Role::Main))],
    )
}

fn teach_right_language(attempt: &Figure, reference: &Automaton, asked: AskedForm) -> LessonResult {
    let fewest_states = fewest_states(attempt, reference)?;
    let must_be_deterministic = matches!(asked, AskedForm::Deterministic | AskedForm::Minimal);
    let flaw = if must_be_deterministic && !attempt.is_deterministic() {
        Some(Flaw::NotDeterministic)
    } else if asked == AskedForm::Minimal && attempt.state_count() > fewest_states {
        Some(Flaw::TooLarge { fewest_states })
    } else {
        None
    };
    let answer = Verdict { holds: Some(flaw.is_none()), witness: None };
    Script::new(RightLanguage { attempt: attempt.clone(), flaw }, answer)
        .chapter(VERDICT, 1, RightLanguage::verdict)
        .build()
}

/// Returns the size of a minimal automaton. The sink counts only if the attempt is complete, since it may be left out.
fn fewest_states(attempt: &Figure, reference: &Automaton) -> Result<usize, Refusal> {
    let minimal = canonical(&widened(reference, attempt.alphabet()))?;
    if attempt.is_complete_dfa() && attempt.alphabet() == minimal.alphabet() {
        return Ok(minimal.state_count());
    }
    // Even for the empty language, a deterministic automaton has an initial state.
    Ok(trim(&minimal).state_count().max(1))
}

impl RightLanguage {
    fn verdict(&self, _: usize, context: &Context) -> Scene {
        let lang = context.lang;
        let mark = match self.flaw {
            None => Text::styled(lang.pick("✓ Right", "✓ Juste"), RIGHT),
            Some(_) => Text::styled(lang.pick("Nearly", "Presque"), NEARLY_RIGHT),
        };
        let comment = match self.flaw {
            None => say!(
                lang,
                "Your answer defines exactly the language that was asked for.",
                "Votre réponse définit exactement le langage demandé."
            ),
            Some(Flaw::NotDeterministic) => say!(
                lang,
                "The language is right, but your automaton is not deterministic.",
                "Le langage est le bon, mais votre automate n’est pas déterministe."
            ),
            Some(Flaw::TooLarge { fewest_states }) => say!(
                lang,
                "The language is right, but your automaton is not minimal: it has {yours}, when it can be done with {enough}.",
                "Le langage est le bon, mais votre automate n’est pas minimal : il a {yours}, alors qu’on peut se contenter de {enough}.",
                yours = wording::count(self.attempt.state_count(), STATE, lang),
                enough = lang.number(fewest_states)
            ),
        };
        scene(
            sentences([mark, comment]),
            [main_panel(Picture::of(&self.attempt, context).panel(), YOUR_ANSWER, lang)],
            [],
        )
    }
}
