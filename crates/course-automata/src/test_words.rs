//! Testing a list of words against what is expected of them: a step for each word, and one for the tally.

use sagittal_core::Limit;
use sagittal_core::automaton::run;
use sagittal_formats::word::read_tests;
use sagittal_lesson_kit::wording::{self, WORD, sentences, spelt_word};
use sagittal_lesson_kit::{
    AUTOMATON, About, Answer, Argument, Context, Figure, Form, FormKind, Job, LessonResult, Operation, Picture, RESULT,
    Refusal, Requirement, Script, Word, in_role, main_panel, scene, to_json, worksheet,
};
use sagittal_scene::{Action, Cell, Lang, Panel, Phrase, Role, Row, Scene, Step, Text, say};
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
            "Each word of the list is run on the automaton, and its verdict is compared with the one that you expect.",
            "On fait lire à l’automate chaque mot de la liste, et on compare son verdict à celui que vous attendez.",
        ),
        rule: Phrase(
            "One wrong verdict proves that an automaton is wrong. No list of words proves that it is right: for that, compare it with another description of the language.",
            "Un seul verdict inattendu prouve que l’automate est faux. Aucune liste de mots ne prouve qu’il est juste : il faut pour cela le comparer à une autre description du langage.",
        ),
    },
    requires: Requirement::Automaton,
    arguments: &[WORDS],
    teach,
};

const WORDS: Argument = Argument {
    key: "words",
    form: Some(Form {
        label: Phrase("Words, one per line", "Mots, un par ligne"),
        hint: Phrase("+ to accept, - to reject", "+ à accepter, - à rejeter"),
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
        if index == 0 {
            let words = wording::count(self.tests.len(), WORD, lang);
            let aim = say!(lang, "We test the automaton on {words}.", "On teste l’automate sur {words}.", words);
            narration = sentences([aim, narration]);
        }
        if test.fails() {
            narration = sentences([narration, say!(lang, "The opposite was expected.", "On attendait le contraire.")]);
        }
        let picture = main_panel(run.verdict_picture(context), AUTOMATON, lang);
        let table = worksheet::panel(context, false, || self.table(Some(index), context));
        let topic = say!(
            lang,
            "word {rank} of {total}",
            "mot {rank} sur {total}",
            rank = lang.number(index + 1),
            total = lang.number(self.tests.len())
        );
        scene(narration, [picture], [in_role(table, Role::Main)]).on_topic(topic)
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
        let picture = Picture::of(&self.figure, context).panel().map(|panel| panel.titled(AUTOMATON.of(lang).into()));
        let table = self.table(None, context).in_role(Role::Main).printed_if(true);
        scene(sentences([tally, self.tell_failures(lang)]), [picture], [Some(table)])
    }

    fn tell_failures(&self, lang: Lang) -> Text {
        if self.tests.iter().all(|test| test.expected.is_none()) {
            return say!(
                lang,
                "To say what you expect, start a line with “+” (to accept) or “-” (to reject), then a space.",
                "Pour dire ce que vous attendez, commencez la ligne par « + » (à accepter) ou « - » (à rejeter), puis une espace."
            );
        }
        let failures = self.tests.iter().filter(|test| test.fails());
        let words = wording::list(failures.map(|test| spelt_word(&test.word).lit()), lang);
        if words.is_empty() {
            return say!(
                lang,
                "Every verdict is the one expected.",
                "Tous les verdicts sont conformes à ce qu’on attendait."
            );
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
        let header =
            vec![lang.pick("word", "mot").into(), "verdict".into(), lang.pick("as expected", "conforme").into()];
        let rows = worksheet::rows(context, 1, self.tests.len(), current, row);
        Panel::table(header, rows).titled(say!(lang, "Words", "Mots"))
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
