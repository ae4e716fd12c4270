//! Testing a list of words against what is expected of them: a step for each word, and one for the tally.

use sagittal_core::Limit;
use sagittal_core::automaton::run;
use sagittal_formats::word::read_tests;
use sagittal_lesson_kit::wording::{self, WORD, sentences, spelt_word};
use sagittal_lesson_kit::{
    About, Answer, Argument, Context, Figure, Form, FormKind, Job, LessonResult, Operation, Picture, RESULT, Refusal,
    Requirement, Script, Word, scene, to_json, worksheet,
};
use sagittal_scene::{Action, Cell, Lang, Panel, Phrase, Row, Scene, Step, Text, say};
use serde::Serialize;

use crate::scene_parts::{RIGHT, WRONG};
use crate::word_input::sample_word;
use crate::word_run::WordRun;

/// This operation runs each word of a list, and tells whether every verdict is the one expected.
pub const TEST_WORDS: Operation = Operation {
    name: "test",
    title: Phrase("Test a list of words", "Tester une liste de mots"),
    about: About {
        definition: Phrase(
            "Each word of the list is run on the automaton.",
            "Chaque mot de la liste est lu par l’automate.",
        ),
        rule: Phrase(
            "A test can show that an automaton is wrong; only an equivalence shows that it is right.",
            "Un test peut montrer qu’un automate est faux ; seule une équivalence montre qu’il est juste.",
        ),
    },
    requires: Requirement::Automaton,
    arguments: &[WORDS],
    teach,
};

const WORDS: Argument = Argument {
    key: "words",
    form: Some(Form {
        label: Phrase("Words, one a line", "Mots, un par ligne"),
        hint: Phrase("+ expected in, - expected out", "+ attendu dedans, - dehors"),
        kind: FormKind::Lines,
        suggest: |operand| format!("+ {}\nε", sample_word(operand)),
    }),
};

/// A letter read by a deterministic automaton counts as so many operations.
const WORK_PER_DETERMINISTIC_LETTER: usize = 100;
/// A letter read by any other automaton counts as so many operations for each state, since all may be active.
const WORK_PER_LETTER_AND_STATE: usize = 10;
/// [`Limit::Work`] counts in millions of operations.
const OPERATIONS_PER_UNIT: usize = 1_000_000;

struct TestList {
    figure: Figure,
    tests: Vec<Test>,
}

struct Test {
    word: Word,
    is_accepted: bool,
    /// This says whether the word should be accepted, if the user put a sign before it.
    expected: Option<bool>,
}

#[derive(Serialize)]
#[serde(tag = "kind", rename = "tests")]
struct TestResults {
    /// All that was expected came true.
    holds: bool,
    /// Each word that was tested comes with whether it is accepted.
    results: Vec<(Word, bool)>,
}

fn teach(job: &Job) -> LessonResult {
    let figure = job.figure().clone();
    let listed =
        read_tests(job.argument(&WORDS), figure.alphabet()).map_err(|error| Refusal::Misread(WORDS.key, error))?;
    // Starting a word counts as one more letter.
    check_work(&figure, listed.iter().map(|(word, _)| word.len() + 1).sum())?;
    let mut tests = Vec::new();
    for (word, expected) in listed {
        let is_accepted = run(&figure, &word)?.accepts();
        tests.push(Test { word, is_accepted, expected });
    }

    let answer = TestResults {
        holds: !tests.iter().any(Test::fails),
        results: tests.iter().map(|test| (test.word.clone(), test.is_accepted)).collect(),
    };
    let steps = tests.len();
    Script::new(TestList { figure, tests }, answer)
        .chapter(Phrase("Words", "Mots"), steps, TestList::test_word)
        .chapter(RESULT, 1, TestList::tally)
        .build()
}

/// Refuses a list that would take too long as a whole, since a run only bounds the work on its own word.
fn check_work(figure: &Figure, letters: usize) -> Result<(), Limit> {
    let per_letter = if figure.is_deterministic() {
        WORK_PER_DETERMINISTIC_LETTER
    } else {
        WORK_PER_LETTER_AND_STATE * figure.state_count()
    };
    Limit::Work.check(letters.saturating_mul(per_letter) / OPERATIONS_PER_UNIT)
}

impl TestList {
    fn test_word(&self, index: usize, context: &Context) -> Scene {
        let lang = context.lang;
        let test = &self.tests[index];
        let run = WordRun::new(&self.figure, test.word.clone()).expect("the same run kept to the limits in `teach`");
        let mut narration = run.tell_verdict(lang);
        if test.fails() {
            narration = sentences([narration, say!(lang, "The opposite was expected.", "On attendait le contraire.")]);
        }
        let picture = run.verdict_picture(context);
        scene(narration, [picture], [worksheet::panel(context, false, || self.table(Some(index), context))])
    }

    fn tally(&self, _: usize, context: &Context) -> Scene {
        let lang = context.lang;
        let accepted = self.tests.iter().filter(|test| test.is_accepted).count();
        let tally = say!(
            lang,
            "The automaton accepts {accepted} out of {total}.",
            "L’automate accepte {accepted} sur {total}.",
            accepted = wording::count(accepted, WORD, lang),
            total = lang.number(self.tests.len())
        );
        let picture = Picture::of(&self.figure, context).panel();
        let table = self.table(None, context).printed_if(true);
        scene(sentences([tally, self.tell_failures(lang)]), [picture], [Some(table)])
    }

    fn tell_failures(&self, lang: Lang) -> Text {
        if self.tests.iter().all(|test| test.expected.is_none()) {
            return say!(
                lang,
                "Put “+ ” or “- ” before a word to say what you expect.",
                "Placez « + » ou « - » et une espace devant un mot pour dire ce que vous attendez."
            );
        }
        let failures = self.tests.iter().filter(|test| test.fails());
        let words = wording::list(failures.map(|test| spelt_word(&test.word).lit()), lang);
        if words.is_empty() {
            return say!(lang, "Every verdict is the one expected.", "Tous les verdicts sont ceux qu’on attendait.");
        }
        say!(
            lang,
            "The verdict is not the one expected for {words}.",
            "Le verdict n’est pas celui qu’on attendait pour {words}.",
            words
        )
    }

    /// Builds a row for each word, which is a button that goes to its step.
    fn table(&self, current: Option<usize>, context: &Context) -> Panel {
        let lang = context.lang;
        let row = |index: usize| {
            let test = &self.tests[index];
            let word = spelt_word(&test.word).doing(Action::Go(Step::At(index)));
            let verdict =
                if test.is_accepted { lang.pick("accepted", "accepté") } else { lang.pick("rejected", "rejeté") };
            let cells = vec![Cell::new(word), Cell::new(verdict.into()), Cell::new(test.mark())];
            Row::new(cells).lit_if(current == Some(index))
        };
        let header = vec![lang.pick("word", "mot").into(), "verdict".into(), lang.pick("expected", "attendu").into()];
        Panel::table(header, worksheet::rows(context, 1, self.tests.len(), current, row))
    }
}

impl Test {
    fn fails(&self) -> bool {
        self.expected.is_some_and(|expected| expected != self.is_accepted)
    }

    fn mark(&self) -> Text {
        if self.expected.is_none() {
            Text::default()
        } else if self.fails() {
            Text::styled("✗", WRONG)
        } else {
            Text::styled("✓", RIGHT)
        }
    }
}

impl Answer for TestResults {
    fn text(&self, _lang: Lang) -> String {
        let mut text = String::new();
        for (word, is_accepted) in &self.results {
            let sign = if *is_accepted { '+' } else { '-' };
            text += &format!("{sign} {}\n", sagittal_formats::word::write(word));
        }
        text
    }

    fn json(&self) -> String {
        to_json(self)
    }
}
