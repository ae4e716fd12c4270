//! Running a word: a step to start, a step for each letter, and the verdict with a path that accepts.

use sagittal_core::StateId;
use sagittal_core::automaton::Transition;
use sagittal_lesson_kit::wording::{self, ON_A_LINE};
use sagittal_lesson_kit::{
    AUTOMATON, About, Context, Figure, Job, LessonResult, Operation, Requirement, Script, Verdict, main_panel, scene,
    tape, worksheet,
};
use sagittal_scene::{Line, Panel, Phrase, Role, Scene, Style, Text, say};

use crate::scene_parts::VERDICT;
use crate::word_input::WORD;
use crate::word_run::{READING, TAPE, WordRun};

/// This operation tells whether an automaton accepts a word.
pub const ACCEPTS: Operation = Operation {
    name: "accepts",
    title: Phrase("Run a word", "Lire un mot"),
    about: About {
        definition: Phrase(
            "A word is accepted if it is the label of a path from an initial state to a final state.",
            "Un mot est accepté s’il est l’étiquette d’un chemin qui va d’un état initial à un état final.",
        ),
        rule: Phrase(
            "Follow all paths at once: after each letter, keep the set of states reached. The word is accepted if the last set contains a final state.",
            "On suit tous les chemins à la fois : après chaque lettre, on retient l’ensemble des états atteints. Le mot est accepté si le dernier ensemble contient un état final.",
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
    Script::new(run, answer).chapter(READING, steps, read).chapter(VERDICT, 1, verdict).build()
}

/// Builds a step of the run. The first also says what the run is for.
fn read(run: &WordRun, letters_read: usize, context: &Context) -> Scene {
    let mut scene = run.scene(letters_read, context);
    if letters_read == 0 && !run.figure.initial().is_empty() {
        scene.narration += if run.figure.is_deterministic() {
            say!(
                context.lang,
                " The word is accepted if we end in a final state.",
                " Le mot est accepté si l’on finit dans un état final."
            )
        } else {
            say!(
                context.lang,
                " The word is accepted if at least one path ends in a final state.",
                " Le mot est accepté si un chemin au moins finit dans un état final."
            )
        };
    }
    scene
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
    let word_and_path = Panel::lines(lines).titled(TAPE.of(context.lang).into()).in_role(Role::Main).printed_if(true);
    let picture = main_panel(picture, AUTOMATON, context.lang);
    let history = worksheet::panel(context, true, || run.history(run.trace.letters_read(), context));
    scene(run.tell_verdict(context.lang), [picture], [Some(word_and_path), history])
}

/// Writes a path as in "p –a→ q –b→ r", cut to fit on a line.
fn written_path(figure: &Figure, start: StateId, path: &[Transition]) -> Text {
    let mut text = figure.state(start);
    for transition in path.iter().take(ON_A_LINE) {
        let label = match transition.letter {
            Some(letter) => wording::letter(figure.alphabet(), letter),
            None => Text::math("ε"),
        };
        // The two halves of the arrow are no operators, so they must not be spaced as mathematics would have them.
        text += Text::from(" –") + label + "→\u{a0}" + figure.state(transition.to);
    }
    if path.len() > ON_A_LINE {
        text += Text::math(" …") + Text::styled(format!("\u{a0}(+{})", path.len() - ON_A_LINE), Style::Soft);
    }
    text
}
