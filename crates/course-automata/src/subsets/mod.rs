//! The subset construction, a cell of the table at a time.

mod narration;

use sagittal_core::StateId;
use sagittal_core::automaton::{Subsets, subsets};
use sagittal_lesson_kit::question::{Question, StateSetQuestion};
use sagittal_lesson_kit::wording::{self, IN_A_SENTENCE, ON_A_LINE};
use sagittal_lesson_kit::{
    About, Context, Exploration, Figure, FilledCell, Job, Lesson, LessonResult, Medium, Operation, Outcome, Picture,
    Requirement, TableProgress, TableStep, worksheet,
};
use sagittal_scene::{Chapter, Class, Emphasis, Lang, Line, Panel, Phrase, Scene, Style, Text, say};

/// This is the operation `subsets`.
pub const SUBSETS: Operation = Operation {
    name: "subsets",
    title: Phrase("Determinise (subsets)", "Déterminiser"),
    about: About {
        definition: Phrase(
            "A state of the result is the set of states that the source can be in. It is final when it holds a final state.",
            "Un état du résultat est l’ensemble des états où l’automate peut se trouver. Il est final s’il contient un état final.",
        ),
        rule: Phrase(
            "Start from the ε-closure of the initial states. From S, the letter a leads to the ε-closure of δ(S, a).",
            "On part de l’ε-fermeture des états initiaux. De S, la lettre a mène à l’ε-fermeture de δ(S, a).",
        ),
    },
    requires: Requirement::Automaton,
    arguments: &[],
    teach,
};

struct SubsetsLesson {
    source: Figure,
    trace: Subsets,
    table: Exploration,
    has_epsilon_moves: bool,
    /// The names are S₀, S₁, …, so the table must say what each holds.
    needs_legend: bool,
}

/// The sets of source states that one step goes through, each in increasing order.
#[derive(Default)]
struct Move {
    from: Vec<StateId>,
    moved: Vec<StateId>,
    closed: Vec<StateId>,
}

fn teach(job: &Job) -> LessonResult {
    let source = job.figure().clone();
    let trace = subsets(&source, job.progress)?;
    let dfa = trace.dfa();
    let sink = dfa.states().find(|&state| dfa.is_sink(state) && trace.members(state).is_empty());
    let (has_epsilon_moves, needs_legend) = (source.has_epsilon_moves(), dfa.name(dfa.start()).starts_with('S'));
    let table = Exploration::new(job.result(dfa), dfa, sink);
    Ok(Box::new(SubsetsLesson { source, trace, table, has_epsilon_moves, needs_legend }))
}

impl Lesson for SubsetsLesson {
    fn steps(&self) -> usize {
        self.table.steps()
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        self.table.chapters(lang)
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let (progress, lang) = (self.table.at(step), context.lang);
        let sets = self.sets(progress.step);
        let narration = match progress.step {
            TableStep::Start => self.tell_start(&sets, lang),
            TableStep::Cell(cell) => self.tell_cell(cell, &sets, lang),
            TableStep::SinkRow(_) => say!(
                lang,
                "From ∅ there is no state to leave, so every letter leads back to ∅. A word that falls into this sink is rejected.",
                "De ∅ ne part aucune transition : toute lettre ramène donc à ∅. Un mot qui tombe dans ce puits est rejeté."
            ),
            TableStep::End => self.tell_end(lang),
        };
        let source = self.source_picture(progress, &sets, context);
        let result = self.table.picture(progress, context).with_sink(self.table.sink, false).panel();
        let figures = [
            source.map(|panel| panel.titled(self.source_title(progress, lang))),
            result.map(|panel| panel.titled(say!(lang, "Subsets", "Automate des parties"))),
        ];
        let table = worksheet::panel(context, progress.is_end(), || self.transition_table(progress, context));
        let worksheet = [table, progress.cell().map(|cell| self.working(cell, &sets, context))];
        Scene::new(narration, figures.into_iter().flatten().collect(), worksheet.into_iter().flatten().collect())
    }

    fn has_questions(&self) -> bool {
        true
    }

    fn question<'a>(&'a self, step: usize, context: &'a Context) -> Option<Question<'a>> {
        self.table.at(step).cell().map(|cell| self.ask(cell, context.lang))
    }

    fn outcome(&self) -> Outcome {
        Outcome::Automaton(self.table.figure.clone())
    }
}

impl SubsetsLesson {
    fn sets(&self, moment: TableStep) -> Move {
        match moment {
            TableStep::Start => Move {
                from: Vec::new(),
                moved: self.source.initial().to_vec(),
                closed: self.trace.members(StateId::new(0)),
            },
            TableStep::Cell(cell) => {
                let from = self.trace.members(cell.from);
                Move { moved: self.source.moved(&from, cell.letter), closed: self.trace.members(cell.to), from }
            }
            TableStep::SinkRow(_) | TableStep::End => Move::default(),
        }
    }

    fn ask(&self, cell: FilledCell, lang: Lang) -> Question<'_> {
        let (source, sets) = (&self.source, self.sets(TableStep::Cell(cell)));
        let (name, a) = (self.table.figure.state(cell.from), wording::letter(source.alphabet(), cell.letter));
        let prompt = match self.has_epsilon_moves {
            true => say!(
                lang,
                "From {name}, which states does {a} lead to, ε-closure included?",
                "Depuis {name}, à quels états mène {a}, ε-fermeture comprise ?",
                name,
                a
            ),
            false => say!(
                lang,
                "From {name}, which states does {a} lead to?",
                "Depuis {name}, à quels états mène {a} ?",
                name,
                a
            ),
        };
        let from = source.set(&sets.from, IN_A_SENTENCE);
        let hint = say!(
            lang,
            "follow each arrow {a} out of {from}{then}.",
            "suivez chaque flèche {a} qui part de {from}{then}.",
            a,
            from,
            then = if self.has_epsilon_moves {
                lang.pick(", then every ε-move", ", puis toutes les transitions spontanées")
            } else {
                ""
            }
        );
        let (wanted, marked) = (sets.closed.clone(), sets.from.clone());
        let why = move |state: StateId, belongs: bool| {
            let leads = |among: &[StateId], letter| {
                among.iter().copied().find(|&p| belongs && source.targets(p, letter).any(|to| to == state))
            };
            match (leads(&sets.from, Some(cell.letter)), leads(&sets.closed, None)) {
                (Some(p), _) => {
                    say!(lang, "{p} reaches it by {a}", "on y arrive depuis {p} en lisant {a}", p = source.state(p), a)
                }
                (_, Some(p)) => say!(lang, "{p} reaches it by ε", "on y arrive depuis {p} par ε", p = source.state(p)),
                _ => say!(
                    lang,
                    "no path from {from} reads {a} and ends there",
                    "aucun chemin issu de {from} ne lit {a} pour y finir",
                    from,
                    a
                ),
            }
        };
        let mut question =
            StateSetQuestion { figure: source, wanted, marked, why: Box::new(why) }.ask(prompt, hint, lang);
        question.row = Some(cell.from.index());
        if let Some(picking) = &mut question.picking {
            picking.title = Some(say!(lang, "Source", "Automate de départ"));
        }
        question
    }

    /// The current subset's name is in the colour that fills its states.
    fn source_title(&self, progress: TableProgress, lang: Lang) -> Text {
        let title = say!(lang, "Source", "Automate de départ");
        match progress.cell() {
            Some(cell) => title + " · " + self.table.figure.state(cell.from).restyled(Style::Class(0)),
            None => title,
        }
    }

    fn source_picture(&self, progress: TableProgress, sets: &Move, context: &Context) -> Option<Panel> {
        let holds = |set: &[StateId], state| set.binary_search(&state).is_ok();
        let letter = progress.cell().map(|cell| cell.letter);
        Picture::of(&self.source, context)
            .in_strip()
            .around(sets.from.iter().take(3).chain(&sets.moved).chain(&sets.closed).copied())
            .states(|state| match state {
                _ if holds(&sets.moved, state) => Some(Emphasis::Lit),
                _ if holds(&sets.closed, state) => Some(Emphasis::Ensuing),
                _ => Some(Emphasis::Plain),
            })
            .transitions(|transition| match transition.letter {
                None if holds(&sets.closed, transition.from) => Some(Emphasis::Ensuing),
                read if read == letter && holds(&sets.from, transition.from) => Some(Emphasis::Lit),
                _ => Some(Emphasis::Plain),
            })
            // The current subset is a fill, so that it still shows under the halo of a state that is also reached.
            .classes(|state| holds(&sets.from, state).then(|| Class { index: 0, tag: String::new() }))
            .panel()
    }

    fn transition_table(&self, progress: TableProgress, context: &Context) -> Panel {
        let members: &dyn Fn(StateId) -> Text =
            &|state| self.source.tight_set(&self.trace.members(state), 2 * IN_A_SENTENCE);
        self.table.transition_table(
            progress,
            self.needs_legend.then(|| (say!(context.lang, "holds", "contient"), members)),
            context,
        )
    }

    fn working(&self, cell: FilledCell, sets: &Move, context: &Context) -> Panel {
        let (result, lang) = (&self.table.figure, context.lang);
        let a = wording::letter(result.alphabet(), cell.letter);
        let call = Text::math("δ(") + result.state(cell.from) + Text::math(", ") + a + Text::math(") = ");
        let most = if context.medium == Medium::Screen { ON_A_LINE / 2 } else { ON_A_LINE };
        // A large set has spaces, where its line may break.
        let spelt = |states: &[StateId]| match states.len() {
            ..=IN_A_SENTENCE => self.source.tight_set(states, IN_A_SENTENCE),
            _ => Text::math(self.source.set(states, most).to_string()),
        };
        let mut lines = vec![Line::new(call + spelt(&sets.moved)).with_margin(say!(lang, "move", "lecture"))];
        let novelty = if cell.is_new { say!(lang, "new", "nouveau") } else { say!(lang, "already seen", "déjà vu") };
        let name = result.state(cell.to).lit();
        lines.push(
            match self.has_epsilon_moves {
                true if self.needs_legend => Line::new(name + Text::math(" = ") + spelt(&sets.closed)),
                true => Line::new(name),
                false => Line::new(Text::math("= ") + name),
            }
            .with_margin(if self.has_epsilon_moves {
                say!(lang, "ε-closure, {novelty}", "ε-fermeture, {novelty}", novelty)
            } else {
                novelty
            }),
        );
        Panel::lines(lines)
    }
}
