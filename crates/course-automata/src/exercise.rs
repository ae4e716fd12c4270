//! An exercise: the input is the student's attempt, and the reference is a setting that no box shows.

use sagittal_core::automaton::{canonical, parting_word, run, trim, widened};
use sagittal_formats::Value;
use sagittal_lesson_kit::exercise::{ASKS, AskedForm, REFERENCE};
use sagittal_lesson_kit::wording::{self, STATE, sentences, spelt_word};
use sagittal_lesson_kit::{
    About, Context, Figure, Job, LessonResult, Operation, Outcome, Picture, Refusal, Requirement, Script, Verdict,
    scene, tape,
};
use sagittal_scene::{Action, Document, Phrase, Scene, Step, Style, Text, say};

use crate::accepts::{READING, Reading};

/// This is the operation `exercise`.
pub const EXERCISE: Operation = Operation {
    name: Document::CORRECTION,
    title: Phrase("Check", "Correction"),
    about: About {
        definition: Phrase(
            "Your answer is compared with the reference on every word, by way of their canonical automata.",
            "Votre réponse est comparée à la référence sur tous les mots, grâce à leurs automates canoniques.",
        ),
        rule: Phrase(
            "If they differ, you get a shortest word on which they do.",
            "Si elles diffèrent, vous obtenez un plus court mot qui le montre.",
        ),
    },
    requires: Requirement::Automaton,
    arguments: &[REFERENCE, ASKS],
    teach,
};

const VERDICT: Phrase = Phrase("Verdict", "Verdict");

fn teach(job: &Job) -> LessonResult {
    let (attempt, asked) = (job.figure().clone(), AskedForm::from_setting(job.argument(&ASKS)));
    let Ok(Value::Automaton(reference)) =
        sagittal_formats::read(job.argument(&REFERENCE), &Default::default()).map(|input| input.value)
    else {
        return Err(Refusal::saying(|lang| {
            say!(
                lang,
                "This link holds no exercise, or its reference is damaged.",
                "Ce lien ne contient pas d’exercice, ou sa référence est abîmée."
            )
        }));
    };
    if !is_typed_as_asked(job, asked) {
        return Err(Refusal::saying(move |lang| {
            say!(
                lang,
                "This exercise asks for {what}, typed or drawn by you.",
                "Cet exercice demande {what}, à saisir vous-même.",
                what = asked.name().of(lang)
            )
        }));
    }
    if let Some(word) = parting_word(&attempt, &reference)? {
        let is_accepted = run(&attempt, &word)?.accepts();
        let reading = Reading::new(&attempt, word.clone())?;
        let steps = reading.steps();
        return Script::new((reading, is_accepted), Verdict { holds: Some(false), witness: Some(word) })
            .chapter(VERDICT, 1, |(reading, is_accepted), _, context| wrong(reading, *is_accepted, true, context))
            .chapter(READING, steps, |(reading, _), read, context| reading.scene(read, context))
            .chapter(Phrase("Why", "Pourquoi"), 1, |(reading, is_accepted), _, context| {
                wrong(reading, *is_accepted, false, context)
            })
            .build();
    }
    let smallest = canonical(&widened(&reference, attempt.alphabet()))?;
    // With or without its sink, an automaton can be minimal.
    let fewest = if attempt.is_complete_dfa() && attempt.alphabet() == smallest.alphabet() {
        smallest.state_count()
    } else {
        trim(&smallest).state_count().max(1)
    };
    let flaw = match asked {
        AskedForm::Deterministic | AskedForm::Minimal if !attempt.is_deterministic() => Some(Flaw::NotDeterministic),
        AskedForm::Minimal if attempt.state_count() > fewest => Some(Flaw::TooLarge(fewest)),
        _ => None,
    };
    Script::new((attempt, flaw), Verdict { holds: Some(flaw.is_none()), witness: None })
        .chapter(VERDICT, 1, right_language)
        .build()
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

#[derive(Clone, Copy)]
enum Flaw {
    NotDeterministic,
    TooLarge(usize),
}

fn wrong(reading: &Reading, is_accepted: bool, is_opening: bool, context: &Context) -> Scene {
    let (lang, word) = (context.lang, spelt_word(&reading.word).lit());
    let fault = match is_accepted {
        true => say!(
            lang,
            "Your answer accepts {word}, which is not in the language.",
            "Votre réponse accepte {word}, qui n’est pas dans le langage.",
            word
        ),
        false => say!(
            lang,
            "Your answer rejects {word}, which is in the language.",
            "Votre réponse rejette {word}, qui est dans le langage.",
            word
        ),
    };
    let narration = match is_opening {
        true => sentences([
            Text::styled(lang.pick("✗ Not yet", "✗ Pas encore"), Style::Class(4)),
            fault,
            say!(lang, "No shorter word goes wrong.", "Aucun mot plus court ne pose problème."),
            context.offer(say!(lang, "Replay it", "Le rejouer").doing(Action::Go(Step::At(1)))),
        ]),
        false => sentences([
            reading.tell_verdict(lang),
            say!(lang, "That is what must change.", "C’est cela qu’il faut changer."),
        ]),
    };
    scene(narration, [reading.outcome_picture(context).0], [Some(tape::reading(&reading.word, 0))])
}

fn right_language((attempt, flaw): &(Figure, Option<Flaw>), _: usize, context: &Context) -> Scene {
    let lang = context.lang;
    let nearly = Text::styled(lang.pick("Nearly", "Presque"), Style::Class(3)) + " ";
    let narration = match *flaw {
        None => {
            Text::styled(lang.pick("✓ Right", "✓ Juste"), Style::Class(1))
                + " "
                + say!(
                    lang,
                    "Your answer defines exactly the language that was asked for.",
                    "Votre réponse définit exactement le langage demandé."
                )
        }
        Some(Flaw::NotDeterministic) => {
            nearly
                + say!(
                    lang,
                    "The language is right, but your automaton is not deterministic.",
                    "Le langage est le bon, mais votre automate n’est pas déterministe."
                )
        }
        Some(Flaw::TooLarge(fewest)) => {
            let [yours, enough] = [attempt.state_count(), fewest].map(|count| wording::count(count, STATE, lang));
            nearly
                + say!(
                    lang,
                    "The language is right, but your automaton has {yours}, and it can be done with {enough}.",
                    "Le langage est le bon, mais votre automate a {yours}, alors qu’il suffit de {enough}.",
                    yours,
                    enough
                )
        }
    };
    scene(narration, [Picture::of(attempt, context).panel()], [])
}
