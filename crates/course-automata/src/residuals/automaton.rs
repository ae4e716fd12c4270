//! The automaton of residuals, a cell of its table at a time. An [`Exploration`] lays the steps out.
//!
//! The residuals are the states of the canonical automaton. So that is computed first, and the steps meet its states
//! breadth first, each as the residual by the first word that leads to it.

use std::cell::OnceCell;

use sagittal_core::automaton::{Dfa, canonical, started_from};
use sagittal_core::regex::Expression;
use sagittal_core::{LetterId, StateId, subscripted};
use sagittal_lesson_kit::wording::{self, ON_A_LINE, STATE, sentences};
use sagittal_lesson_kit::{
    About, Context, Exploration, Figure, FilledCell, Job, Lesson, LessonResult, Operation, Outcome, Requirement,
    TableProgress, TableStep, scene, worksheet,
};
use sagittal_scene::{Body, Chapter, Lang, Line, Panel, Phrase, Scene, Text, say};

use super::{MOST_STATES_FOR_EXPRESSION, expression_of, residual_name, written_expression};

/// This operation gives the canonical automaton, whose states are the residuals of the language.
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
    teach,
};

struct ResidualsLesson {
    dfa: Dfa,
    table: Exploration,
    /// Each of the first states has its expression here, worked out when it is first shown.
    expressions: Vec<OnceCell<Option<Expression>>>,
}

fn teach(job: &Job) -> LessonResult {
    let dfa = canonical(job.figure())?.named(|state| subscripted("L", state.index()));
    let empty_residual = dfa.states().find(|&state| dfa.is_sink(state));
    let table = Exploration::new(job.result(&dfa), &dfa, empty_residual);
    let expressions = vec![OnceCell::new(); dfa.state_count().min(MOST_STATES_FOR_EXPRESSION)];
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
        let progress = self.table.at(step);
        let narration = self.narration(progress.step, context);
        let picture = self.table.picture(progress, context).with_sink(self.table.sink, false).panel();
        let list = worksheet::panel(context, progress.is_end(), || self.list(progress, context));
        scene(narration, [picture], [list])
    }

    fn outcome(&self) -> Outcome {
        Outcome::Automaton(self.figure().clone())
    }
}

impl ResidualsLesson {
    fn figure(&self) -> &Figure {
        &self.table.figure
    }

    fn narration(&self, step: TableStep, context: &Context) -> Text {
        let lang = context.lang;
        let figure = self.figure();
        match step {
            TableStep::Start => say!(
                lang,
                "The residual u⁻¹L holds the words that complete u into a word of L. Each different one becomes a state, and the first is {first} = ε⁻¹L, which is L itself.",
                "Le résiduel u⁻¹L contient les mots qui complètent u en un mot de L. Chacun devient un état, et le premier est {first} = ε⁻¹L, c’est-à-dire L lui-même.",
                first = figure.state(self.dfa.start()).lit()
            ),
            TableStep::Cell(cell) => sentences([self.tell_move(cell, context), self.tell_arrival(cell, lang)]),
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
        }
    }

    fn tell_move(&self, cell: FilledCell, context: &Context) -> Text {
        let mut word = self.table.word_to(cell.from);
        word.push(cell.letter);
        say!(
            context.lang,
            "Reading {a} from {from} leaves {residual}.",
            "Lire {a} depuis {from} laisse {residual}.",
            a = wording::letter(self.dfa.alphabet(), cell.letter),
            from = self.figure().state(cell.from),
            residual = self.residual_by(&word, context)
        )
    }

    fn tell_arrival(&self, cell: FilledCell, lang: Lang) -> Text {
        let to = self.figure().state(cell.to).lit();
        if !cell.is_new {
            say!(
                lang,
                "It has the same words as {to}, so it is that state.",
                "Il a les mêmes mots que {to} : c’est donc cet état.",
                to
            )
        } else if self.dfa.is_final(cell.to) {
            say!(
                lang,
                "It differs from all those before, and becomes {to}. It holds ε, so it is final.",
                "Il diffère de tous les précédents et devient {to}. Il contient ε : il est final.",
                to
            )
        } else {
            say!(
                lang,
                "It differs from all those before, and becomes {to}. It lacks ε, so it is not final.",
                "Il diffère de tous les précédents et devient {to}. Sans ε, il n’est pas final.",
                to
            )
        }
    }

    /// Lists the residuals met so far, as in "L₁ = a⁻¹L = b*".
    fn list(&self, progress: TableProgress, context: &Context) -> Panel {
        let current = progress.cell().map(|cell| cell.to).or(progress.row());
        let line = |index| {
            let state = StateId::new(index);
            let mut equation = self.figure().state(state).lit_if(current == Some(state));
            equation += Text::math(" = ") + self.residual_by(&self.table.word_to(state), context);
            if let Some(expression) = self.expression(state) {
                equation += Text::math(" = ") + written_expression(expression, ON_A_LINE, context);
            }
            Line::new(equation).about(self.figure().thing(state))
        };
        Panel::new(Body::Lines(worksheet::rows(context, 1, progress.states, current.map(StateId::index), line)))
    }

    fn residual_by(&self, word: &[LetterId], context: &Context) -> Text {
        residual_name(wording::word(self.dfa.alphabet(), word, context.notation), word.len())
    }

    fn expression(&self, state: StateId) -> Option<&Expression> {
        let cached = self.expressions.get(state.index())?;
        cached.get_or_init(|| expression_of(&started_from(&self.dfa, &[state]))).as_ref()
    }
}
