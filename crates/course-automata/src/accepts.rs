//! Running a word: a step to start, a step for each letter, and the verdict with a path that accepts.

use sagittal_core::StateId;
use sagittal_core::automaton::Transition;
use sagittal_lesson_kit::wording::{self, ON_A_LINE};
use sagittal_lesson_kit::{
    About, Context, Figure, Job, LessonResult, Operation, Requirement, Script, Verdict, scene, tape, worksheet,
};
use sagittal_scene::{Line, Panel, Phrase, Scene, Text};

use crate::scene_parts::VERDICT;
use crate::word_input::WORD;
use crate::word_run::{READING, WordRun};

/// This operation tells whether an automaton accepts a word.
pub const ACCEPTS: Operation = Operation {
    name: "accepts",
    title: Phrase("Run a word", "Lire un mot"),
    about: About {
        definition: Phrase(
            "A word is accepted when some path from an initial state to a final state spells it.",
            "Un mot est accepté quand un chemin d’un état initial à un état final l’épelle.",
        ),
        rule: Phrase(
            "Follow all paths at once: keep the set of states reached after each letter.",
            "On suit tous les chemins à la fois : on retient l’ensemble des états atteints après chaque lettre.",
        ),
    },
    requires: Requirement::Automaton,
    arguments: &[WORD],
    teach,
};

fn teach(job: &Job) -> LessonResult {
    let run = WordRun::new(job.figure(), job.word(&WORD)?)?;
    let steps = run.steps();
    let answer = Verdict { holds: Some(run.trace.accepts()), witness: None };
    Script::new(run, answer).chapter(READING, steps, WordRun::scene).chapter(VERDICT, 1, verdict).build()
}

fn verdict(run: &WordRun, _: usize, context: &Context) -> Scene {
    let mut lines = vec![Line::new(tape::tape(&run.word, run.word.len(), |_| false))];
    let picture = match run.trace.accepting_path() {
        Some((start, path)) => {
            lines.push(Line::new(written_path(&run.figure, start, &path)));
            run.path_picture(start, &path, context)
        }
        None => run.rejection_picture(context),
    };
    let word_and_path = Panel::lines(lines).printed_if(true);
    let history = worksheet::panel(context, true, || run.history(run.trace.letters_read(), context));
    scene(run.tell_verdict(context.lang), [picture], [Some(word_and_path), history])
}

/// Writes a path as in "p –a→ q –b→ r", cut to fit on a line.
fn written_path(figure: &Figure, start: StateId, path: &[Transition]) -> Text {
    let mut text = figure.state(start);
    for transition in path.iter().take(ON_A_LINE) {
        let label = match transition.letter {
            Some(letter) => wording::letter(figure.alphabet(), letter),
            None => Text::letter("ε"),
        };
        text += Text::math(" –") + label + Text::math("→\u{a0}") + figure.state(transition.to);
    }
    if path.len() > ON_A_LINE {
        text += " …";
    }
    text
}
