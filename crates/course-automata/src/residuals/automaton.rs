//! The automaton of residuals, a cell of its table at a time. An [`Exploration`] lays the steps out.
//!
//! The residuals are the states of the minimal automaton. So that is computed first, and the steps meet its states
//! breadth first, each as the residual by the first word that leads to it.

use std::cell::OnceCell;

use sagittal_core::automaton::{Dfa, canonical};
use sagittal_core::regex::{Residuals, Summand};
use sagittal_core::{LetterId, StateId, subscripted};
use sagittal_formats::expression::{Binding, Formula};
use sagittal_lesson_kit::wording::{self, STATE, sentences};
use sagittal_lesson_kit::{
    AUTOMATON, About, Context, Exploration, Figure, FilledCell, Job, Lesson, LessonResult, Operation, Outcome,
    Requirement, TableProgress, TableStep, WORKING, main_panel, scene, worksheet,
};
use sagittal_scene::{Body, Chapter, Lang, Line, Panel, Phrase, Role, Scene, Text, formula, say};

use super::{first_words, residual_name, sigma_legend, written_sum};

/// This operation gives the minimal automaton, whose states are the residuals of the language.
pub const RESIDUALS: Operation = Operation {
    name: "residuals",
    title: Phrase("Automaton of residuals", "Automate des résiduels"),
    about: About {
        definition: Phrase(
            "The residual ⟨u⁻¹L⟩ is the set of words ⟨v⟩ such that ⟨uv ∈ L⟩: what may still be read after ⟨u⟩. A language is regular exactly when it has finitely many residuals.",
            "Le résiduel ⟨u⁻¹L⟩ est l’ensemble des mots ⟨v⟩ tels que ⟨uv ∈ L⟩ : ce qu’il reste à lire après ⟨u⟩. Un langage est régulier si et seulement s’il a un nombre fini de résiduels.",
        ),
        rule: Phrase(
            "Each residual is a state, and the letter ⟨x⟩ leads from ⟨u⁻¹L⟩ to ⟨(ux)⁻¹L⟩. The initial state is ⟨L⟩, and a residual is final if it contains the empty word. This gives the minimal automaton.",
            "Chaque résiduel est un état, et la lettre ⟨x⟩ mène de ⟨u⁻¹L⟩ à ⟨(ux)⁻¹L⟩. L’état initial est ⟨L⟩, et un résiduel est final s’il contient le mot vide. On obtient l’automate minimal.",
        ),
    },
    requires: Requirement::Deterministic,
    arguments: &[],
    teach,
};

struct ResidualsLesson {
    dfa: Dfa,
    table: Exploration,
    /// This is `None` if the residuals are too many to be written out. It is worked out when one is first shown.
    residuals: OnceCell<Option<WrittenResiduals>>,
}

struct WrittenResiduals {
    residuals: Residuals,
    /// Each state has its short form here, if it has one, once it has been shown.
    sums: Vec<OnceCell<Option<Vec<Summand>>>>,
}

fn teach(job: &Job) -> LessonResult {
    let dfa = canonical(job.figure())?.named(|state| subscripted("L", state.index()));
    let empty_residual = dfa.states().find(|&state| dfa.is_sink(state));
    let table = Exploration::new(job.result(&dfa), &dfa, empty_residual);
    Ok(Box::new(ResidualsLesson { dfa, table, residuals: OnceCell::new() }))
}

impl Lesson for ResidualsLesson {
    fn steps(&self) -> usize {
        self.table.steps()
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        self.table.chapters(lang)
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let context = &context.without_digit_constants();
        let progress = self.table.at(step);
        let narration = self.narration(progress.step, context);
        let picture = self.table.picture(progress, context).with_sink(self.table.sink, false).panel();
        let list = worksheet::panel(context, progress.is_end(), || self.list(progress, context));
        let picture = main_panel(picture, AUTOMATON, context.lang);
        let working =
            self.working(progress.step, context).and_then(|working| worksheet::panel(context, false, || working));
        scene(narration, [picture], [list, working]).on_topic(self.topic(progress, context.lang))
    }

    fn outcome(&self) -> Outcome {
        Outcome::Automaton(self.figure().clone())
    }
}

impl ResidualsLesson {
    fn figure(&self) -> &Figure {
        &self.table.figure
    }

    fn topic(&self, progress: TableProgress, lang: Lang) -> Text {
        let Some(cell) = progress.cell() else { return Text::default() };
        let a = wording::letter(self.dfa.alphabet(), cell.letter);
        say!(lang, "{from}, letter {a}", "{from}, lettre {a}", from = self.figure().state(cell.from), a)
    }

    fn narration(&self, step: TableStep, context: &Context) -> Text {
        let lang = context.lang;
        let figure = self.figure();
        match step {
            TableStep::Start => {
                let start = self.dfa.start();
                let idea = say!(
                    lang,
                    "We build an automaton whose states are the residuals of ⟨L⟩: what may still be read after a word. The initial state is ⟨{first} = L⟩.",
                    "On construit un automate dont les états sont les résiduels de ⟨L⟩ : ce qu’il reste à lire après un mot. L’état initial est ⟨{first} = L⟩.",
                    first = figure.state(start).lit()
                );
                sentences([idea, self.tell_finality(start, lang)])
            }
            TableStep::Cell(cell) => self.tell_cell(cell, context),
            TableStep::SinkRow(sink) => say!(
                lang,
                "{sink} is empty, and so is its residual by any letter. All its transitions are therefore loops: it is a sink.",
                "{sink} est vide, et son résiduel par n’importe quelle lettre l’est aussi. Toutes ses transitions sont donc des boucles : c’est un état puits.",
                sink = figure.state(sink).lit()
            ),
            TableStep::End => say!(
                lang,
                "No new residual appears. We obtain the minimal automaton of ⟨L⟩, with {states}: any complete deterministic automaton for ⟨L⟩ needs at least one state for each residual.",
                "Aucun nouveau résiduel n’apparaît. On obtient l’automate minimal de ⟨L⟩, à {states} : tout automate déterministe complet qui reconnaît ⟨L⟩ a au moins un état par résiduel.",
                states = wording::count(figure.state_count(), STATE, lang)
            ),
        }
    }

    fn tell_cell(&self, cell: FilledCell, context: &Context) -> Text {
        let lang = context.lang;
        let to = self.figure().state(cell.to).lit();
        let a = wording::letter(self.dfa.alphabet(), cell.letter);
        let from = self.figure().state(cell.from);
        let method = if Some(cell.to) == self.table.sink {
            say!(
                lang,
                "No word of {from} begins with {a}, so the residual by {a} is empty.",
                "Aucun mot de {from} ne commence par {a} : le résiduel par {a} est vide.",
                from,
                a
            )
        } else if !cell.is_new && cell.from != self.dfa.start() {
            // By now the method is known, so it is only recalled.
            say!(
                lang,
                "In the words of {from}, we look at what may follow an initial {a}.",
                "Dans les mots de {from}, on regarde ce qui peut suivre un {a} initial.",
                from,
                a
            )
        } else {
            say!(
                lang,
                "We take the words of {from} that begin with {a}, and remove that letter.",
                "On prend les mots de {from} qui commencent par {a}, et on leur retire cette lettre.",
                from,
                a
            )
        };
        if cell.to == cell.from {
            let looping = say!(
                lang,
                "We get {to} itself, so the transition on {a} is a loop.",
                "On retrouve {to} lui-même : la transition par {a} est donc une boucle.",
                to,
                a
            );
            return sentences([method, looping]);
        }
        if !cell.is_new {
            let known = say!(
                lang,
                "We get {to} again, so {a} leads from {from} to {to}.",
                "On retrouve {to} : la lettre {a} mène donc de {from} à {to}.",
                to,
                from,
                a
            );
            return sentences([method, known]);
        }
        let new = say!(lang, "This is a new residual, {to}.", "C’est un nouveau résiduel, {to}.", to);
        sentences([method, new, self.tell_finality(cell.to, lang)])
    }

    fn tell_finality(&self, state: StateId, lang: Lang) -> Text {
        if self.dfa.is_final(state) {
            say!(lang, "It contains the empty word, so it is final.", "Il contient le mot vide : il est donc final.")
        } else {
            say!(
                lang,
                "It does not contain the empty word, so it is not final.",
                "Il ne contient pas le mot vide : il n’est donc pas final."
            )
        }
    }

    /// Lists the residuals met so far, as in "L₁ = a⁻¹L = L + b".
    fn list(&self, progress: TableProgress, context: &Context) -> Panel {
        let current = progress.cell().map(|cell| cell.to).or(progress.row());
        let line = |index| {
            let state = StateId::new(index);
            let mut sides = vec![self.figure().state(state).lit_if(current == Some(state))];
            if state != self.dfa.start() {
                sides.push(self.residual_by(&self.table.word_to(state), context));
            }
            sides.extend(self.value(state, context).map(|value| value.text));
            Line::new(Text::join(sides, Text::math(" = "))).about(self.figure().thing(state))
        };
        let lines = worksheet::rows(context, 1, progress.states, current.map(StateId::index), line);
        // Residuals that are too many to write out are not looked through.
        let written = self.written().map_or(0, |_| progress.states);
        let legend = (1..written).find_map(|index| sigma_legend(self.sum(StateId::new(index))?, self.dfa.alphabet()));
        let title = say!(context.lang, "Residuals", "Résiduels");
        Panel::new(Body::Lines(lines)).titled(title).in_role(Role::Main).noting(legend.unwrap_or_default())
    }

    /// Writes the residual that a step works out. The first step has the definition, and the last has nothing.
    fn working(&self, step: TableStep, context: &Context) -> Option<Panel> {
        let figure = self.figure();
        let lines = match step {
            TableStep::Start => vec![Line::new(formula!("u⁻¹L = { v | uv ∈ L }"))],
            TableStep::Cell(cell) => self.cell_working(cell, context),
            TableStep::SinkRow(sink) => {
                let sink = figure.state(sink);
                let empty = Text::math(context.notation.empty);
                vec![Line::new(formula!("u⁻¹{sink} = u⁻¹{empty} = {empty}", sink, empty))]
            }
            TableStep::End => return None,
        };
        Some(Panel::lines(lines).titled(WORKING.of(context.lang).into()).in_role(Role::Main))
    }

    /// Writes "b⁻¹L₁ = b⁻¹(L + ba)", and under it "= L + a = L₂".
    fn cell_working(&self, cell: FilledCell, context: &Context) -> Vec<Line> {
        let a = wording::letter(self.dfa.alphabet(), cell.letter);
        let source = match self.value(cell.from, context) {
            Some(value) => formula!("{a}⁻¹{value}", a, value = value.within(Binding::Atom)),
            None => {
                let mut word = self.table.word_to(cell.from);
                word.push(cell.letter);
                self.residual_by(&word, context)
            }
        };
        let mut outcome = Text::math("= ");
        if let Some(value) = self.value(cell.to, context) {
            outcome += value.text + Text::math(" = ");
        }
        vec![
            Line::new(formula!("{a}⁻¹{from} = {source}", a, from = self.figure().state(cell.from), source)),
            Line::new(outcome + self.figure().state(cell.to).lit()),
        ]
    }

    fn residual_by(&self, word: &[LetterId], context: &Context) -> Text {
        residual_name(wording::word(self.dfa.alphabet(), word, context.notation), word.len())
    }

    /// Writes a residual in terms of those before it, or else by its first words, unless the residuals are too many.
    fn value(&self, state: StateId, context: &Context) -> Option<Formula> {
        if state == self.dfa.start() {
            return Some(Formula::atom(Text::math("L")));
        }
        self.written()?;
        Some(match self.sum(state) {
            Some(sum) => written_sum(sum, self.dfa.alphabet(), &|other| self.figure().state(other), context),
            None => first_words(&self.dfa, state, context),
        })
    }

    fn sum(&self, state: StateId) -> Option<&[Summand]> {
        let written = self.written()?;
        written.sums[state.index()].get_or_init(|| written.residuals.sum(state, state.index())).as_deref()
    }

    fn written(&self) -> Option<&WrittenResiduals> {
        let prepare = || {
            let residuals = Residuals::of(&self.dfa)?;
            Some(WrittenResiduals { residuals, sums: vec![OnceCell::new(); self.dfa.state_count()] })
        };
        self.residuals.get_or_init(prepare).as_ref()
    }
}
