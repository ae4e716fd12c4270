//! Brzozowski's construction: one derivative of one state at a time.

mod working;

use std::cell::OnceCell;

use sagittal_core::StateId;
use sagittal_core::automaton::{moore, started_from};
use sagittal_core::regex::{Derivatives, Pool, derivatives};
use sagittal_formats::expression::{Purpose, Writer};
use sagittal_lesson_kit::question::{Objection, Question, find_state, typable};
use sagittal_lesson_kit::wording::{self, ON_A_LINE, STATE, sentences};
use sagittal_lesson_kit::worksheet::{self, columns};
use sagittal_lesson_kit::{
    About, Context, Exploration, FilledCell, Job, Lesson, LessonResult, Operation, Outcome, Requirement, TableProgress,
    TableStep,
};
use sagittal_scene::{Body, Chapter, Lang, Line, Panel, Phrase, Scene, Text, say};

use crate::typed_expression::{check_letters, read_expression, wrong_word};

/// This is the operation `derivatives`.
pub const DERIVATIVES: Operation = Operation {
    name: "derivatives",
    title: Phrase("Derivatives (Brzozowski)", "Dérivées (Brzozowski)"),
    about: About {
        definition: Phrase(
            "The derivative a⁻¹e denotes what is left of the words of e that begin with a. Each different derivative is a state, final when it accepts ε.",
            "La dérivée a⁻¹e désigne ce qui reste des mots de e commençant par a. Chaque dérivée distincte est un état, final si elle accepte ε.",
        ),
        rule: Phrase(
            "a⁻¹a = ε, a⁻¹b = ∅; a⁻¹(e+f) = a⁻¹e + a⁻¹f; a⁻¹(e*) = a⁻¹e·e*; a⁻¹(ef) = a⁻¹e·f, plus a⁻¹f when e accepts ε.",
            "a⁻¹a = ε, a⁻¹b = ∅ ; a⁻¹(e+f) = a⁻¹e + a⁻¹f ; a⁻¹(e*) = a⁻¹e·e* ; a⁻¹(ef) = a⁻¹e·f, plus a⁻¹f si e accepte ε.",
        ),
    },
    requires: Requirement::Expression,
    arguments: &[],
    teach,
};

/// In letters. Terms share their parts, so one can be far longer written than stored.
const LONGEST_SPELT_OUT: usize = 2_000;

struct DerivativesLesson {
    trace: Derivatives,
    table: Exploration,
    /// Two derivatives with one language, and the size once all such are merged. Only the last step needs it.
    twins: OnceCell<Option<(StateId, StateId, usize)>>,
}

fn teach(job: &Job) -> LessonResult {
    let trace = derivatives(job.expression(), job.progress)?;
    let table = Exploration::new(job.result(trace.dfa()), trace.dfa(), trace.state_of(Pool::EMPTY));
    Ok(Box::new(DerivativesLesson { trace, table, twins: OnceCell::new() }))
}

impl Lesson for DerivativesLesson {
    fn steps(&self) -> usize {
        self.table.steps()
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        self.table.chapters(lang)
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let (progress, lang) = (self.table.at(step), context.lang);
        let narration = match progress.step {
            TableStep::Start => self.tell_start(context),
            TableStep::Cell(cell) => self.tell_cell(cell, context),
            TableStep::SinkRow(sink) => say!(
                lang,
                "Every derivative of the empty language is empty: each letter leads from {sink} back to {sink}. It is the sink.",
                "Toute dérivée du langage vide est vide : chaque lettre ramène de {sink} à {sink}. C’est le puits.",
                sink = self.table.figure.state(sink)
            ),
            TableStep::End => self.tell_end(context),
        };
        let picture = self.table.picture(progress, context).with_sink(self.table.sink, true).panel();
        let equations = worksheet::panel(context, progress.is_end(), || self.equations(progress, context));
        let working = progress.cell().and_then(|cell| {
            worksheet::panel(context, self.table.figure.is_drawn_whole(), || {
                working::panel(self, cell, progress, context)
            })
        });
        Scene::new(narration, picture.into_iter().collect(), equations.into_iter().chain(working).collect())
    }

    fn has_questions(&self) -> bool {
        true
    }

    fn question<'a>(&'a self, step: usize, context: &'a Context) -> Option<Question<'a>> {
        self.table.at(step).cell().map(|cell| self.ask(cell, context))
    }

    fn outcome(&self) -> Outcome {
        Outcome::Automaton(self.table.figure.clone())
    }
}

impl DerivativesLesson {
    fn writer(&self, most: usize, context: &Context) -> Writer<'_> {
        Writer::new(self.table.figure.alphabet(), context.notation, Purpose::Worksheet).up_to(most)
    }

    fn expression_of(&self, state: StateId, most: usize, context: &Context) -> Text {
        self.writer(most, context).term(self.trace.pool(), self.trace.term(state)).text
    }

    /// An answer with each state's name replaced by its expression, as the worksheet's equations use those names.
    fn spelt_out(&self, answer: &str, context: &Context) -> String {
        let figure = &self.table.figure;
        let (answer, stem) = (typable(answer), figure.name(StateId::new(0)));
        if figure.alphabet().names().iter().any(|letter| letter.contains(stem)) {
            return answer;
        }
        let mut pieces = answer.split(stem);
        let mut spelt = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            let rest = piece.trim_start_matches(|c: char| c.is_ascii_digit());
            let name = format!("{stem}{}", &piece[..piece.len() - rest.len()]);
            let writer = Writer::new(figure.alphabet(), context.notation, Purpose::Source).up_to(LONGEST_SPELT_OUT);
            let written = |state| format!("({})", writer.term(self.trace.pool(), self.trace.term(state)).text);
            spelt += &find_state(figure, &name).map_or(name, written);
            spelt += rest;
        }
        spelt
    }

    /// Any expression of the right language will do, and it may use the names of states.
    fn ask<'a>(&'a self, cell: FilledCell, context: &'a Context) -> Question<'a> {
        let (lang, figure) = (context.lang, &self.table.figure);
        let (name, a) = (figure.state(cell.from), wording::letter(figure.alphabet(), cell.letter));
        let prompt = say!(
            lang,
            "What is the derivative by {a} of {name} = {e}?",
            "Quelle est la dérivée par {a} de {name} = {e} ?",
            a,
            name,
            e = self.expression_of(cell.from, 24, context)
        );
        let hint = say!(
            lang,
            "keep the words of {name} that begin with {a}, and remove that {a}.",
            "gardez les mots de {name} qui commencent par {a}, et ôtez-leur ce {a}.",
            a,
            name
        );
        let judge = move |answer: &str| {
            let named = find_state(figure, answer.trim())
                .filter(|_| figure.alphabet().find(answer.trim()).is_none())
                .map(|state| Ok(started_from(figure, &[state])));
            let given =
                named.unwrap_or_else(|| read_expression(&self.spelt_out(answer, context), context.notation, lang))?;
            check_letters(&given, |name| figure.alphabet().find(name).is_some(), lang)?;
            let Some((word, is_given)) = wrong_word(&given, &started_from(figure, &[cell.to]), lang)? else {
                return Ok(None);
            };
            let whole = wording::spelt_word(&[figure.alphabet().spell(&[cell.letter]), word.clone()].concat());
            let word = wording::spelt_word(&word).lit();
            Err(Objection::Wrong(match is_given {
                true => say!(
                    lang,
                    "Yours has the word {word}, but {whole} is not a word of {name}.",
                    "Votre langage contient {word}, or {whole} n’est pas un mot de {name}.",
                    word,
                    whole,
                    name
                ),
                false => say!(
                    lang,
                    "Yours lacks the word {word}, although {whole} is a word of {name}.",
                    "Votre langage ne contient pas {word}, alors que {whole} est un mot de {name}.",
                    word,
                    whole,
                    name
                ),
            }))
        };
        let (placeholder, solution) =
            (Phrase("An expression", "Une expression"), self.expression_of(cell.to, ON_A_LINE, context));
        Question { prompt, placeholder, hint, solution, judge: Box::new(judge), picking: None, row: None }
    }

    fn tell_start(&self, context: &Context) -> Text {
        let (start, lang) = (StateId::new(0), context.lang);
        let opening = say!(
            lang,
            "Each state is an expression: what is still to be read. At the start that is all of {name} = {expression}.",
            "Chaque état est une expression : ce qu’il reste à lire. Au départ, c’est {name} = {expression} tout entière.",
            name = self.table.figure.state(start).lit(),
            expression = self.expression_of(start, 16, context)
        );
        sentences([opening, self.tell_finality(start, lang)])
    }

    fn tell_cell(&self, cell: FilledCell, context: &Context) -> Text {
        let (figure, lang) = (&self.table.figure, context.lang);
        let (from, to, a) =
            (figure.state(cell.from), figure.state(cell.to), wording::letter(figure.alphabet(), cell.letter));
        let value = self.expression_of(cell.to, 16, context);
        if Some(cell.to) == self.table.sink {
            return say!(
                lang,
                "No word of {from} begins with {a}, so the derivative of {from} by {a} is {value}, the empty language. This transition leads to the sink.",
                "Aucun mot de {from} ne commence par {a} : la dérivée de {from} par {a} vaut donc {value}, le langage vide. Cette transition mène au puits.",
                from,
                a,
                value = value.lit()
            );
        }
        let derived = say!(
            lang,
            "The derivative of {from} by {a} is {value}.",
            "La dérivée de {from} par {a} vaut {value}.",
            from,
            a,
            value
        );
        let name = to.clone().lit();
        let verdict = match cell.is_new {
            true => {
                say!(
                    lang,
                    "It is new, so it becomes the state {name}.",
                    "Elle est nouvelle et devient l’état {name}.",
                    name
                ) + " "
                    + self.tell_finality(cell.to, lang)
            }
            false if cell.from == cell.to => say!(
                lang,
                "That is {name} itself: reading {a} changes nothing, so we add a loop.",
                "C’est {name} elle-même : lire {a} ne change rien, on ajoute une boucle.",
                name,
                a
            ),
            false => say!(
                lang,
                "That is {name}, already met: no new state, only a transition from {from} to {to}.",
                "C’est {name}, déjà rencontrée : pas de nouvel état, seulement une transition de {from} vers {to}.",
                name,
                from,
                to
            ),
        };
        sentences([derived, verdict])
    }

    fn tell_finality(&self, state: StateId, lang: Lang) -> Text {
        match self.table.figure.is_final(state) {
            true => say!(
                lang,
                "It accepts the empty word, so the state is final.",
                "Elle accepte le mot vide : l’état est final."
            ),
            false => say!(
                lang,
                "It rejects the empty word, so the state is not final.",
                "Elle refuse le mot vide : l’état n’est pas final."
            ),
        }
    }

    fn tell_end(&self, context: &Context) -> Text {
        let (figure, lang) = (&self.table.figure, context.lang);
        let states = wording::count(figure.state_count(), STATE, lang);
        let states = if self.table.sink.is_some() {
            say!(lang, "{states} with the sink", "{states} avec le puits", states)
        } else {
            states.into()
        };
        let done = say!(
            lang,
            "No new derivative appears: the automaton has {states}.",
            "Plus de nouvelle dérivée : l’automate a {states}.",
            states
        );
        let Some((one, other, size)) = *self.twins.get_or_init(|| self.find_twins()) else {
            return done
                + " "
                + say!(
                    lang,
                    "No two of them denote the same language, so it is the canonical automaton.",
                    "Tous désignent des langages différents : c’est l’automate canonique."
                );
        };
        let flaw = say!(
            lang,
            "It is not canonical: {one} and {other} look different, but denote the same language.",
            "Il n’est pas canonique : {one} et {other} s’écrivent différemment, mais désignent le même langage.",
            one = figure.state(one).lit(),
            other = figure.state(other).lit()
        );
        let merge = say!(
            lang,
            "Merge them, down to {size}",
            "Fusionner, pour n’avoir que {size}",
            size = wording::count(size, STATE, lang)
        );
        sentences([done, flaw, context.offer(merge.doing(context.run_next("moore")))])
    }

    fn find_twins(&self) -> Option<(StateId, StateId, usize)> {
        let refined = moore(self.trace.dfa());
        let class = refined.classes(refined.last_round(), refined.order()).find(|class| class.len() > 1)?;
        Some((class[0], class[1], refined.quotient().state_count()))
    }

    /// `e₂ = 1 + a·e₁ + …` for each state met, with its expression in the margin.
    fn equations(&self, progress: TableProgress, context: &Context) -> Panel {
        let (figure, notation) = (&self.table.figure, context.notation);
        let sink = self.table.sink.map(StateId::index).filter(|&sink| sink > 0 && sink < progress.states);
        let line = |index: usize| {
            let state = StateId::new(index + usize::from(sink.is_some_and(|sink| sink <= index)));
            let term = |letter| {
                let target = self.trace.dfa().target(state, letter);
                let product = wording::letter(figure.alphabet(), letter) + Text::math("·") + figure.state(target);
                (progress.is_filled(state, letter) && Some(target) != self.table.sink)
                    .then(|| product.lit_if(progress.is_current(state, letter)))
            };
            let is_whole = figure.alphabet().letters().all(|letter| progress.is_filled(state, letter))
                && columns(figure).count() == figure.alphabet().len();
            let constant = figure.is_final(state).then(|| Text::math(notation.epsilon));
            let terms = constant
                .into_iter()
                .chain(columns(figure).filter_map(term))
                .chain((!is_whole).then(|| Text::math("…")));
            let sum = Text::join(terms, Text::math(format!(" {} ", notation.union)));
            let equation =
                figure.state(state) + Text::math(" = ") + if sum.is_empty() { Text::math(notation.empty) } else { sum };
            Line::new(equation).with_margin(self.expression_of(state, ON_A_LINE, context)).about(figure.thing(state))
        };
        let focus = progress.row().map(|row| row.index() - usize::from(sink.is_some_and(|sink| sink <= row.index())));
        Panel::new(Body::Lines(worksheet::rows(context, 1, progress.states - usize::from(sink.is_some()), focus, line)))
    }
}
