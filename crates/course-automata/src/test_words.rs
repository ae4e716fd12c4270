//! A list of words, tested at once against what is expected of them.

use sagittal_core::Limit;
use sagittal_core::automaton::run;
use sagittal_formats::word::read_tests;
use sagittal_lesson_kit::wording::{self, WORD, sentences};
use sagittal_lesson_kit::{
    About, Answer, Argument, Context, Figure, Form, FormKind, Job, LessonResult, Operation, Picture, RESULT, Refusal,
    Requirement, Script, Word, scene, to_json, worksheet,
};
use sagittal_scene::{Action, Cell, Lang, Panel, Phrase, Row, Scene, Step, Style, Text, say};
use serde::Serialize;

use crate::accepts::{Reading, sample_word};

/// This is the operation `test`.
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

pub(super) const WORDS: Argument = Argument {
    key: "words",
    form: Some(Form {
        label: Phrase("Words, one a line", "Mots, un par ligne"),
        hint: Phrase("+ expected in, - expected out", "+ attendu dedans, - dehors"),
        kind: FormKind::Lines,
        suggest: |operand| format!("+ {}\nε", sample_word(operand)),
    }),
};

struct Tests {
    figure: Figure,
    /// Each word, whether it is accepted, and whether it should be.
    words: Vec<(Word, bool, Option<bool>)>,
}

fn teach(job: &Job) -> LessonResult {
    let figure = job.figure().clone();
    let listed =
        read_tests(job.argument(&WORDS), figure.alphabet()).map_err(|error| Refusal::Misread(WORDS.key, error))?;
    let letters: usize = listed.iter().map(|(word, _)| word.len() + 1).sum();
    Limit::Work.check(
        letters.saturating_mul(if figure.is_deterministic() { 100 } else { 10 * figure.state_count() }) / 1_000_000,
    )?;
    let tested = listed
        .into_iter()
        .map(|(word, expected)| run(&figure, &word).map(|run| (word.clone(), run.accepts(), expected)));
    let tests = Tests { words: tested.collect::<Result<_, _>>()?, figure };
    let results = tests.words.iter().map(|(word, accepted, _)| (word.clone(), *accepted)).collect();
    let (count, answer) = (tests.words.len(), TestResults { results, holds: tests.surprises().next().is_none() });
    Script::new(tests, answer)
        .chapter(Phrase("Words", "Mots"), count, Tests::one)
        .chapter(RESULT, 1, Tests::all)
        .build()
}

impl Tests {
    fn surprises(&self) -> impl Iterator<Item = &Word> {
        self.words.iter().filter(|(_, accepted, expected)| *expected == Some(!accepted)).map(|test| &test.0)
    }

    fn one(&self, index: usize, context: &Context) -> Scene {
        let (word, accepted, expected) = &self.words[index];
        let Ok(reading) = Reading::new(&self.figure, word.clone()) else { return self.all(0, context) };
        let surprise = (*expected == Some(!accepted))
            .then(|| say!(context.lang, "The opposite was expected.", "On attendait le contraire."));
        let narration = sentences([reading.tell_verdict(context.lang)].into_iter().chain(surprise));
        scene(
            narration,
            [reading.outcome_picture(context).0],
            [worksheet::panel(context, false, || self.table(Some(index), context))],
        )
    }

    fn all(&self, _: usize, context: &Context) -> Scene {
        let lang = context.lang;
        let tally = say!(
            lang,
            "The automaton accepts {accepted} out of {total}.",
            "L’automate accepte {accepted} sur {total}.",
            accepted = wording::count(self.words.iter().filter(|test| test.1).count(), WORD, lang),
            total = lang.number(self.words.len())
        );
        let surprises = wording::list(self.surprises().map(|word| wording::spelt_word(word).lit()), lang);
        let comment = match self.words.iter().any(|test| test.2.is_some()) {
            false => say!(
                lang,
                "Put “+ ” or “- ” before a word to say what you expect.",
                "Placez « + » ou « - » et une espace devant un mot pour dire ce que vous attendez."
            ),
            true if surprises.is_empty() => {
                say!(lang, "Every verdict is the one expected.", "Tous les verdicts sont ceux qu’on attendait.")
            }
            true => say!(
                lang,
                "The verdict is not the one expected for {surprises}.",
                "Le verdict n’est pas celui qu’on attendait pour {surprises}.",
                surprises
            ),
        };
        scene(
            sentences([tally, comment]),
            [Picture::of(&self.figure, context).panel()],
            [Some(self.table(None, context).printed_if(true))],
        )
    }

    fn table(&self, current: Option<usize>, context: &Context) -> Panel {
        let lang = context.lang;
        let row = |index: usize| {
            let (word, accepted, expected) = &self.words[index];
            let verdict = if *accepted { lang.pick("accepted", "accepté") } else { lang.pick("rejected", "rejeté") };
            let mark = expected.map(|expected| {
                if expected == *accepted {
                    Text::styled("✓", Style::Class(1))
                } else {
                    Text::styled("✗", Style::Class(4))
                }
            });
            let cells = [
                wording::spelt_word(word).doing(Action::Go(Step::At(index))),
                verdict.into(),
                mark.unwrap_or_default(),
            ];
            Row::new(cells.map(Cell::new).to_vec()).lit_if(current == Some(index))
        };
        let header = [lang.pick("word", "mot"), "verdict", lang.pick("expected", "attendu")].map(Text::from);
        Panel::table(header.to_vec(), worksheet::rows(context, 1, self.words.len(), current, row))
    }
}

#[derive(Serialize)]
#[serde(tag = "kind", rename = "tests")]
struct TestResults {
    /// All that was expected came true.
    holds: bool,
    /// Each word that was tested comes with whether it is accepted.
    results: Vec<(Word, bool)>,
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
