//! The residual by one word, and the canonical automaton built from all the residuals.

use std::cell::OnceCell;

use sagittal_core::automaton::{Automaton, Dfa, accessible, canonical, started_from};
use sagittal_core::regex::{Expression, System, solve};
use sagittal_core::{StateId, subscripted};
use sagittal_formats::expression::{Purpose, Writer};
use sagittal_lesson_kit::wording::{self, ON_A_LINE, STATE, sentences, spelt_word};
use sagittal_lesson_kit::{
    About, Context, Exploration, Figure, Job, Lesson, LessonResult, Operation, Outcome, RESULT, Requirement, Script,
    TableProgress, TableStep, scene, worksheet,
};
use sagittal_scene::{Body, Chapter, Lang, Line, Panel, Phrase, Scene, Text, say};

use crate::accepts::{READING, Reading, WORD};
use crate::closure::finished;

/// This is the operation `residuals`.
pub const RESIDUALS: Operation = Operation {
    name: "residuals",
    title: Phrase("Automaton of residuals", "Automate des résiduels"),
    about: About {
        definition: Phrase(
            "The residual u⁻¹L holds the words v such that uv is in L. A language is regular when it has finitely many.",
            "Le résiduel u⁻¹L contient les mots v tels que uv est dans L. Un langage est régulier quand il en a un nombre fini.",
        ),
        rule: Phrase(
            "The letter a leads from u⁻¹L to (ua)⁻¹L. L is initial, and a residual that holds ε is final.",
            "La lettre a mène de u⁻¹L à (ua)⁻¹L. L est initial, et un résiduel qui contient ε est final.",
        ),
    },
    requires: Requirement::Deterministic,
    arguments: &[],
    teach: teach_all,
};

/// This is the operation `residual`.
pub const RESIDUAL: Operation = Operation {
    name: "residual",
    title: Phrase("Residual by a word", "Résiduel par un mot"),
    about: About {
        definition: Phrase(
            "The residual u⁻¹L holds the words v such that uv is in L.",
            "Le résiduel u⁻¹L contient les mots v tels que uv est dans L.",
        ),
        rule: Phrase(
            "Read u, and make the states that it leads to initial.",
            "On lit u, et les états atteints deviennent initiaux.",
        ),
    },
    requires: Requirement::Automaton,
    arguments: &[WORD],
    teach: teach_one,
};

/// Beyond so many states, an expression for each residual would be too long to read.
const WITH_EXPRESSIONS: usize = 12;

fn teach_one(job: &Job) -> LessonResult {
    let reading = Reading::new(job.figure(), job.word(&WORD)?)?;
    let result = Figure::like(
        job.figure_key,
        &accessible(&started_from(&reading.figure, reading.run.reached())),
        &reading.figure,
    );
    let steps = reading.steps();
    Script::new((reading, result.clone()), result)
        .chapter(READING, steps, |(reading, _), read, context| reading.scene(read, context))
        .chapter(RESULT, 1, |(reading, result), _, context| {
            let (lang, name) = (context.lang, inverse(spelt_word(&reading.word), reading.word.len() > 1).lit());
            let meaning = say!(
                lang,
                "{name} holds the words that complete {word} into a word of L: those accepted from {states}, where we now start.",
                "{name} contient les mots qui complètent {word} en un mot de L : ceux qu’on accepte depuis {states}, d’où l’on part désormais.",
                name, word = spelt_word(&reading.word), states = reading.figure.set(reading.run.reached(), wording::IN_A_SENTENCE)
            );
            let value = canonical(result).ok().and_then(|dfa| expression_of(&dfa)).map(|expression| written(&expression, 16, context));
            finished(sentences([meaning].into_iter().chain(value.map(|value| say!(lang, "It is {value}.", "C’est {value}.", value)))), result, context)
        })
        .build()
}

fn inverse(word: Text, is_long: bool) -> Text {
    if is_long { Text::math("(") + word + Text::math(")⁻¹L") } else { word + Text::math("⁻¹L") }
}

fn expression_of(automaton: &Automaton) -> Option<Expression> {
    let solution =
        (automaton.state_count() <= WITH_EXPRESSIONS).then(|| solve(&System::of(automaton, false).0, &[]))?.ok()?;
    Some(Expression::new(solution.algebra.node(solution.result), automaton.alphabet().names()))
}

fn written(expression: &Expression, most: usize, context: &Context) -> Text {
    Writer::new(expression.alphabet(), context.notation, Purpose::Worksheet).up_to(most).node(expression.root()).text
}

struct ResidualsLesson {
    dfa: Dfa,
    table: Exploration,
    expressions: Vec<OnceCell<Option<Expression>>>,
}

fn teach_all(job: &Job) -> LessonResult {
    let dfa = canonical(job.figure())?.renamed(|number| subscripted("L", number.parse().unwrap_or_default()));
    let table = Exploration::new(job.result(&dfa), &dfa, dfa.states().find(|&state| dfa.is_sink(state)));
    let expressions = dfa.states().take(WITH_EXPRESSIONS).map(|_| OnceCell::new()).collect();
    Ok(Box::new(ResidualsLesson { dfa, table, expressions }))
}

impl Lesson for ResidualsLesson {
    fn steps(&self) -> usize {
        self.table.steps()
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        self.table.chapters(lang)
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let (progress, lang, figure) = (self.table.at(step), context.lang, &self.table.figure);
        let narration = match progress.step {
            TableStep::Start => say!(
                lang,
                "The residual u⁻¹L holds the words that complete u into a word of L. Each different one becomes a state, and the first is {first} = ε⁻¹L, which is L itself.",
                "Le résiduel u⁻¹L contient les mots qui complètent u en un mot de L. Chacun devient un état, et le premier est {first} = ε⁻¹L, c’est-à-dire L lui-même.",
                first = figure.state(StateId::new(0)).lit()
            ),
            TableStep::Cell(cell) => {
                let mut word = self.table.word_to(cell.from);
                word.push(cell.letter);
                let residual = inverse(wording::word(figure.alphabet(), &word, context.notation), word.len() > 1);
                let (a, from, to) = (
                    wording::letter(figure.alphabet(), cell.letter),
                    figure.state(cell.from),
                    figure.state(cell.to).lit(),
                );
                let found = say!(
                    lang,
                    "Reading {a} from {from} leaves {residual}.",
                    "Lire {a} depuis {from} laisse {residual}.",
                    a,
                    from,
                    residual
                );
                let novelty = match (cell.is_new, figure.is_final(cell.to)) {
                    (false, _) => say!(
                        lang,
                        "It has the same words as {to}, so it is that state.",
                        "Il a les mêmes mots que {to} : c’est donc cet état.",
                        to
                    ),
                    (true, true) => say!(
                        lang,
                        "It differs from all those before, and becomes {to}. It holds ε, so it is final.",
                        "Il diffère de tous les précédents et devient {to}. Il contient ε : il est final.",
                        to
                    ),
                    (true, false) => say!(
                        lang,
                        "It differs from all those before, and becomes {to}. It lacks ε, so it is not final.",
                        "Il diffère de tous les précédents et devient {to}. Sans ε, il n’est pas final.",
                        to
                    ),
                };
                sentences([found, novelty])
            }
            TableStep::SinkRow(sink) => say!(
                lang,
                "{sink} is empty: nothing completes such a word any more. Every letter leads back to it.",
                "{sink} est vide : plus rien ne complète un tel mot. Toute lettre y ramène.",
                sink = figure.state(sink).lit()
            ),
            TableStep::End => say!(
                lang,
                "No new residual appears. L has finitely many, and they form its canonical automaton, with {states}.",
                "Plus de nouveau résiduel. L en a un nombre fini, et ils forment son automate canonique, à {states}.",
                states = wording::count(figure.state_count(), STATE, lang)
            ),
        };
        let picture = self.table.picture(progress, context).with_sink(self.table.sink, false);
        scene(
            narration,
            [picture.panel()],
            [worksheet::panel(context, progress.is_end(), || self.list(progress, context))],
        )
    }

    fn outcome(&self) -> Outcome {
        Outcome::Automaton(self.table.figure.clone())
    }
}

impl ResidualsLesson {
    fn list(&self, progress: TableProgress, context: &Context) -> Panel {
        let (figure, current) = (&self.table.figure, progress.cell().map(|cell| cell.to).or(progress.row()));
        let line = |index: usize| {
            let (state, word) = (StateId::new(index), self.table.word_to(StateId::new(index)));
            let name = figure.state(state).lit_if(current == Some(state))
                + Text::math(" = ")
                + inverse(wording::word(figure.alphabet(), &word, context.notation), word.len() > 1);
            let expression = self
                .expressions
                .get(index)
                .and_then(|known| known.get_or_init(|| expression_of(&started_from(&self.dfa, &[state]))).as_ref());
            Line::new(
                name + expression
                    .map(|expression| Text::math(" = ") + written(expression, ON_A_LINE, context))
                    .unwrap_or_default(),
            )
            .about(figure.thing(state))
        };
        Panel::new(Body::Lines(worksheet::rows(context, 1, progress.states, current.map(StateId::index), line)))
    }
}
