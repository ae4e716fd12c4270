//! A list of words, tested at once against what is expected of them.

use sagittal_core::Limit;
use sagittal_core::automaton::run;
use sagittal_formats::word::read_tests;
use sagittal_scene::{Action, Cell, Panel, Phrase, Row, Scene, Step, Style, Text, say};

use super::accepts::{Reading, sample_word};
use crate::answer::{Answer, Word};
use crate::argument::{Argument, Form};
use crate::figure::Figure;
use crate::lesson::{Context, Job, Taught};
use crate::picture::Picture;
use crate::refusal::Refusal;
use crate::script::{RESULT, Script, scene};
use crate::wording::{self, WORD, sentences};
use crate::worksheet;

pub(super) const WORDS: Argument = Argument {
    key: "words",
    form: Some(Form {
        label: Phrase("Words, one a line", "Mots, un par ligne"),
        hint: Phrase("+ expected in, - expected out", "+ attendu dedans, - dehors"),
        multiline: true,
        suggest: |operand| format!("+ {}\nε", sample_word(operand)),
    }),
};

struct Tests {
    figure: Figure,
    /// Each word, whether it is accepted, and whether it should be.
    words: Vec<(Word, bool, Option<bool>)>,
}

pub(super) fn teach(job: &Job) -> Taught {
    let figure = job.figure()?.clone();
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
    let (count, answer) = (tests.words.len(), Answer::Tests { results, holds: tests.surprises().next().is_none() });
    Script::new(tests, answer)
        .chapter(Phrase("Words", "Mots"), count, Tests::one)
        .chapter(RESULT, 1, Tests::all)
        .taught()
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
