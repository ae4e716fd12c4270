//! An exercise: the input is the student's attempt, and the reference is a setting that no box shows.

use sagittal_core::automaton::{Automaton, Builder, canonical, parting_word, run, trim, widened};
use sagittal_formats::{Value, automaton};
use sagittal_scene::{Action, Document, Lang, Phrase, Scene, Step, Style, Text, say};

use crate::answer::Answer;
use crate::argument::Argument;
use crate::automata::accepts::{READING, Reading};
use crate::automata::tape;
use crate::catalogue::{Need, Operation, Topic};
use crate::figure::Figure;
use crate::lesson::{Context, Job, Taught};
use crate::picture::Picture;
use crate::refusal::{self, Refusal};
use crate::script::{Script, scene};
use crate::wording::{self, STATE, sentences, spelt_word};

const NAME: &str = Document::CORRECTION;
const TASK: &str = "task";
const REFERENCE: Argument = Argument { key: Document::REFERENCE, form: None };
const ASKS: Argument = Argument { key: "asks", form: None };
const VERDICT: Phrase = Phrase("Verdict", "Verdict");

pub(crate) const OPERATIONS: &[Operation] =
    &[Operation::new(NAME, Phrase("Check", "Correction"), Topic::Unlisted, Need::Automaton, teach)
        .taking(&[REFERENCE, ASKS])];

const NO_STATE: &str = "initial:\nfinal:\n";

/// What can be asked: its value in a link, its name, and the blank that the student starts from.
const KINDS: [(&str, Phrase, &str); 5] = [
    ("automaton", Phrase("an automaton", "un automate"), NO_STATE),
    ("deterministic", Phrase("a deterministic automaton", "un automate déterministe"), NO_STATE),
    ("minimal", Phrase("a minimal deterministic automaton", "un automate déterministe minimal"), NO_STATE),
    ("expression", Phrase("an expression", "une expression"), "∅"),
    ("grammar", Phrase("a regular grammar", "une grammaire régulière"), "S -> ε"),
];

fn kind(asks: &str) -> (&'static str, Phrase, &'static str) {
    KINDS.into_iter().find(|kind| kind.0 == asks).unwrap_or(KINDS[0])
}

/// The document that a student opens. It holds only the canonical automaton, which gives away less than the source.
pub(crate) fn set(reference: &Automaton, task: &str, asks: &str, lang: Lang) -> Result<Document, Text> {
    let reference = canonical(reference).map_err(|limit| refusal::limit(limit, lang))?;
    // The alphabet is part of the question, and it gives the blank table its columns.
    let blank = match kind(asks).2 {
        NO_STATE => automaton::write(&widened(&Builder::default().build(), reference.alphabet())),
        other => other.to_owned(),
    };
    let mut document = Document::new(&blank, "");
    let settings = [
        (TASK, task.trim().to_owned()),
        (ASKS.key, kind(asks).0.to_owned()),
        (REFERENCE.key, automaton::write(&reference)),
    ];
    document.settings.extend(settings.map(|(key, value)| (key.to_owned(), value)));
    Ok(document)
}

pub(super) fn demand(asks: &str, lang: Lang) -> Text {
    say!(lang, "Give {what}.", "Donnez {what}.", what = kind(asks).1.of(lang))
}

/// The statement, and the button that checks the attempt or goes back to it. Empty outside an exercise.
pub(crate) fn banner(document: &Document, lang: Lang) -> Text {
    if !document.is_exercise() {
        return Text::default();
    }
    let task = wording::clipped(document.setting(TASK).unwrap_or_default(), 2000);
    let stop = if task.is_empty() || task.ends_with(['.', '?', '!', ':', '…']) { "" } else { "." };
    let task = Text::styled(task, Style::Strong) + stop;
    let demand = demand(document.setting(ASKS.key).unwrap_or_default(), lang);
    let button = match document.is_correction() && document.at.is_none() {
        true => say!(lang, "Back to my answer", "Revenir à ma réponse").doing(Action::Run(Vec::new())),
        false => say!(lang, "Check my answer", "Vérifier ma réponse").doing(Action::Run(vec![NAME.to_owned()])),
    };
    sentences([task, demand, button])
}

fn teach(job: &Job) -> Taught {
    let (attempt, asked) = (job.figure()?.clone(), kind(job.argument(&ASKS)));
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
    // The conversions that led here tell what was typed.
    let conversions: &[&str] = match asked.0 {
        "expression" => &["thompson,", "derivatives,"],
        "grammar" => &["to-automaton,"],
        _ => &[""],
    };
    if !conversions.contains(&job.path.trim_end_matches(NAME)) {
        return Err(Refusal::saying(move |lang| {
            say!(
                lang,
                "This exercise asks for {what}, typed or drawn by you.",
                "Cet exercice demande {what}, à saisir vous-même.",
                what = asked.1.of(lang)
            )
        }));
    }
    if let Some(word) = parting_word(&attempt, &reference)? {
        let is_accepted = run(&attempt, &word)?.accepts();
        let reading = Reading::new(&attempt, word.clone())?;
        let steps = reading.steps();
        return Script::new((reading, is_accepted), Answer::Verdict { holds: Some(false), witness: Some(word) })
            .chapter(VERDICT, 1, |(reading, is_accepted), _, context| wrong(reading, *is_accepted, true, context))
            .chapter(READING, steps, |(reading, _), read, context| reading.scene(read, context))
            .chapter(Phrase("Why", "Pourquoi"), 1, |(reading, is_accepted), _, context| {
                wrong(reading, *is_accepted, false, context)
            })
            .taught();
    }
    let smallest = canonical(&widened(&reference, attempt.alphabet()))?;
    // With or without its sink, an automaton can be minimal.
    let fewest = if attempt.is_complete_dfa() && attempt.alphabet() == smallest.alphabet() {
        smallest.state_count()
    } else {
        trim(&smallest).state_count().max(1)
    };
    let flaw = match asked.0 {
        "deterministic" | "minimal" if !attempt.is_deterministic() => Some(Flaw::NotDeterministic),
        "minimal" if attempt.state_count() > fewest => Some(Flaw::TooLarge(fewest)),
        _ => None,
    };
    Script::new((attempt, flaw), Answer::Verdict { holds: Some(flaw.is_none()), witness: None })
        .chapter(VERDICT, 1, right_language)
        .taught()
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
