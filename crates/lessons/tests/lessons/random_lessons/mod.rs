//! Every operation on random small inputs, with and without its variant, at every step and in every export.
//!
//! `SAGITTAL_SEEDS=100..500` tries other inputs than the usual ones.

mod inputs;
mod texts;

use std::ops::Range;
use std::panic::{AssertUnwindSafe, catch_unwind};

use sagittal_lessons::Session;
use sagittal_scene::protocol::Format;
use sagittal_scene::{Action, Attempt, Attention, Choice, Document, Lang, Stage, Step};
use sagittal_typeset::room::keyed_panels;

use crate::attention;

const USUAL_SEEDS: Range<u64> = 0..8;
/// Each question is given one of these, whatever it asks for.
const ANSWERS: &[&str] = &["a", "∅", "ε", "p", "S", "a, b", "0", "(", "aX + 1"];

#[test]
fn every_lesson_holds_on_random_inputs() {
    let mut lessons_taught = 0;
    let mut failures = Vec::new();
    for seed in seeds() {
        let input = inputs::document(seed);
        for choice in crate::view(&input).menu.into_iter().flat_map(|group| group.choices) {
            match catch_unwind(AssertUnwindSafe(|| check_operation(&input, &choice))) {
                Ok(was_taught) => lessons_taught += usize::from(was_taught),
                Err(_) => {
                    let failure = format!("{} on {:?} with {:?}", choice.name, input.input, input.settings);
                    eprintln!("That was seed {seed}: {failure}");
                    failures.push(failure);
                }
            }
        }
    }
    assert!(failures.is_empty(), "{} lessons fail, first {}", failures.len(), failures[0]);
    assert!(lessons_taught > 10 * seeds().count(), "most inputs should be read, but only {lessons_taught} lessons ran");
}

fn seeds() -> Range<u64> {
    let Ok(asked) = std::env::var("SAGITTAL_SEEDS") else { return USUAL_SEEDS };
    let (start, end) = asked.split_once("..").expect("seeds are written as a range");
    start.parse().unwrap()..end.parse().unwrap()
}

/// Returns false if the operation refuses the input.
fn check_operation(input: &Document, choice: &Choice) -> bool {
    let mut session = Session::default();
    let mut plain = input.clone();
    plain.run = vec![choice.name.clone()];
    let view = session.view(&plain, &attention(Lang::Fr), &|_| ());
    plain.settings.extend(view.suggested);
    if let Some(problem) = view.problem {
        texts::check_sentence(&problem.message);
        return false;
    }
    check_lesson(&mut session, &plain);

    if !choice.preferred.is_empty() {
        let mut variant = plain.clone();
        variant.settings.extend(choice.preferred.clone());
        let result = session.json(&plain, Lang::En);
        assert_eq!(session.json(&variant, Lang::En), result, "a variant changes the result");
        check_lesson(&mut session, &variant);
    }
    true
}

fn check_lesson(session: &mut Session, document: &Document) {
    for lang in [Lang::En, Lang::Fr] {
        let first = stage_at(session, document, 0, &attention(lang));
        check_chapters(&first);
        for step in 0..first.steps {
            check_stage(&stage_at(session, document, step, &attention(lang)));
            if first.has_questions {
                check_stage(&stage_at(session, document, step, &answering(step, lang)));
            }
        }
        for format in [Format::Solution, Format::Step, Format::Latex, Format::Handout] {
            texts::check_export(&session.export(document, lang, format).unwrap());
        }
    }
    check_switches(session, document);
}

fn stage_at(session: &mut Session, document: &Document, step: usize, attention: &Attention) -> Stage {
    let mut document = document.clone();
    document.step = Step::At(step);
    let view = session.view(&document, attention, &|_| ());
    assert_eq!(view.problem, None);
    let stage = view.stage.unwrap();
    assert_eq!(stage.step, step, "the step does not exist");
    stage
}

/// From step to step, the attempt goes through every answer and every rung of help.
fn answering(step: usize, lang: Lang) -> Attention {
    let mut attempt = Attempt::default();
    attempt.answer = ANSWERS[step % ANSWERS.len()].to_owned();
    attempt.tries = (step as u32 + u32::from(lang == Lang::Fr)) % (Attempt::SOLUTION + 1);
    attempt.is_submitted = attempt.tries > 0;
    let mut attention = attention(lang);
    attention.attempt = Some(attempt);
    attention
}

fn check_chapters(stage: &Stage) {
    let starts: Vec<_> = stage.chapters.iter().map(|chapter| chapter.first_step).chain([stage.steps]).collect();
    assert!(starts[0] == 0 && starts.is_sorted_by(|a, b| a < b), "chapters start at {starts:?}");
    assert!(stage.chapters.iter().all(|chapter| !chapter.title.is_empty()), "a chapter has no title");
}

fn check_stage(stage: &Stage) {
    texts::check_stage(stage);
    for (key, _) in keyed_panels(&stage.scene) {
        for slots in [&stage.outline.chapter, &stage.outline.neighbourhood] {
            assert!(slots.iter().any(|slot| slot.key == key), "step {}: no slot for {key:?}", stage.step);
        }
    }
}

/// The other variant has its own session, so that neither lesson is worked out again at each flip.
fn check_switches(session: &mut Session, document: &Document) {
    let attention = attention(Lang::En);
    let mut other_session = Session::default();
    for step in 0..stage_at(session, document, 0, &attention).steps {
        let here = stage_at(session, document, step, &attention);
        for (rank, switch) in here.switches.iter().enumerate() {
            let (flipped, matching_step) = flip(document, &switch.action);
            let there = stage_at(&mut other_session, &flipped, matching_step, &attention);
            assert_ne!(there.switches[rank].is_on, switch.is_on, "step {step}: the switch does not move");
            let (_, step_back) = flip(&flipped, &there.switches[rank].action);
            let back = stage_at(session, document, step_back, &attention);
            // The short table and the long one find members in different orders, so their chapters do not match.
            if switch.key != "rows" {
                assert_eq!(back.chapter(), here.chapter(), "a switch goes {step} → {matching_step} → {step_back}");
            }
        }
    }
}

/// Returns the document and the step that a switch leads to.
fn flip(document: &Document, action: &Action) -> (Document, usize) {
    let Action::All(actions) = action else { panic!("{action:?} is not a switch") };
    let [Action::Set { key, value: Some(value) }, Action::Go(Step::At(step))] = actions.as_slice() else {
        panic!("{action:?} is not a switch")
    };
    let mut flipped = document.clone();
    flipped.settings.insert(key.clone(), value.clone());
    (flipped, *step)
}
