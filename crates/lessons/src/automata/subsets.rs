//! The subset construction, a cell of the table at a time.

use sagittal_core::StateId;
use sagittal_core::automaton::{Subsets, subsets};
use sagittal_scene::{Chapter, Class, Emphasis, Lang, Line, Panel, Scene, Style, Text, say};

use crate::catalogue::IS_WHOLE;
use crate::classroom::question::{Question, StatesWanted};
use crate::exploration::{Exploration, Filled, Moment, Progress};
use crate::figure::Figure;
use crate::lesson::{Context, Job, Lesson, Outcome, Taught};
use crate::picture::Picture;
use crate::wording::{self, IN_A_SENTENCE, ON_A_LINE, STATE, sentences};
use crate::worksheet;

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

pub(crate) fn teach(job: &Job) -> Taught {
    let source = job.figure()?.clone();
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
        let sets = self.sets(progress.moment);
        let narration = match progress.moment {
            Moment::Start => self.tell_start(&sets, lang),
            Moment::Cell(cell) => self.tell_cell(cell, &sets, lang),
            Moment::SinkRow(_) => say!(
                lang,
                "From ∅ there is no state to leave, so every letter leads back to ∅. A word that falls into this sink is rejected.",
                "De ∅ ne part aucune transition : toute lettre ramène donc à ∅. Un mot qui tombe dans ce puits est rejeté."
            ),
            Moment::End => self.tell_end(lang),
        };
        let source = self.source_picture(progress, &sets, context);
        let result = self.table.picture(progress, context).with_sink(self.table.sink, false).panel();
        let figures = [
            source.map(|panel| panel.titled(self.source_title(progress, lang))),
            result.map(|panel| panel.titled(say!(lang, "Subsets", "Automate des parties"))),
        ];
        let table = worksheet::panel(context, progress.is_end(), || self.transition_table(progress, context));
        let worksheet = [table, progress.cell().map(|cell| self.working(cell, &sets, lang))];
        Scene::new(narration, figures.into_iter().flatten().collect(), worksheet.into_iter().flatten().collect())
    }

    fn has_questions(&self) -> bool {
        true
    }

    fn question<'a>(&'a self, step: usize, context: &'a Context) -> Option<Question<'a>> {
        self.table.at(step).cell().filter(|_| IS_WHOLE).map(|cell| self.ask(cell, context.lang))
    }

    fn outcome(&self) -> Outcome {
        Outcome::Automaton(self.table.figure.clone())
    }
}

impl SubsetsLesson {
    fn sets(&self, moment: Moment) -> Move {
        match moment {
            Moment::Start => Move {
                from: Vec::new(),
                moved: self.source.initial().to_vec(),
                closed: self.trace.members(StateId::new(0)),
            },
            Moment::Cell(cell) => {
                let from = self.trace.members(cell.from);
                Move { moved: self.source.moved(&from, cell.letter), closed: self.trace.members(cell.to), from }
            }
            Moment::SinkRow(_) | Moment::End => Move::default(),
        }
    }

    fn ask(&self, cell: Filled, lang: Lang) -> Question<'_> {
        let (source, sets) = (&self.source, self.sets(Moment::Cell(cell)));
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
            "follow each arrow {a} out of {from}, then every ε-move.",
            "suivez chaque flèche {a} qui part de {from}, puis toutes les transitions spontanées.",
            a,
            from
        );
        let (wanted, marked) = (sets.closed.clone(), sets.from.clone());
        let why = move |state: StateId, belongs: bool| {
            let leads = |among: &[StateId], letter| {
                among.iter().copied().find(|&p| belongs && source.targets(p, letter).any(|to| to == state))
            };
            match (leads(&sets.from, Some(cell.letter)), leads(&sets.closed, None)) {
                (Some(p), _) => say!(lang, "{p} reaches it by {a}", "{p} l’atteint par {a}", p = source.state(p), a),
                (_, Some(p)) => say!(lang, "{p} reaches it by ε", "{p} l’atteint par ε", p = source.state(p)),
                _ => say!(
                    lang,
                    "no path from {from} reads {a} and ends there",
                    "aucun chemin issu de {from} ne lit {a} pour y finir",
                    from,
                    a
                ),
            }
        };
        StatesWanted { figure: source, wanted, marked, why: Box::new(why) }.ask(prompt, hint, lang)
    }

    fn tell_start(&self, sets: &Move, lang: Lang) -> Text {
        let start = StateId::new(0);
        let (name, initial) = (self.table.figure.state(start).lit(), self.source.list(&sets.moved, lang));
        let named = if self.needs_legend { name + " = " + self.source.set(&sets.closed, IN_A_SENTENCE) } else { name };
        let beginning = match sets.moved.len() {
            0 => say!(
                lang,
                "No state is initial, so we start from {named}.",
                "Aucun état n’est initial : on part donc de {named}.",
                named
            ),
            count if count < sets.closed.len() => say!(
                lang,
                "We start from the ε-closure of {initial}, all that is reached without reading a letter: {named}.",
                "On part de l’ε-fermeture de {initial}, tout ce qu’on atteint sans lire de lettre : {named}.",
                initial,
                named
            ),
            _ => say!(
                lang,
                "Before any letter is read, that is the set of initial states, {named}.",
                "Avant toute lecture, c’est l’ensemble des états initiaux, {named}.",
                named
            ),
        };
        let idea = say!(
            lang,
            "Each new state is the set of states that the source could be in.",
            "Chaque nouvel état est l’ensemble des états où l’automate peut se trouver."
        );
        let finality =
            if self.table.figure.is_final(start) { self.tell_finality(&sets.closed, lang) } else { Text::default() };
        sentences([idea, beginning, finality])
    }

    fn tell_cell(&self, cell: Filled, sets: &Move, lang: Lang) -> Text {
        let result = &self.table.figure;
        let (from, to) = (result.state(cell.from), result.state(cell.to).lit());
        let a = wording::letter(result.alphabet(), cell.letter);
        if sets.moved.is_empty() {
            let nowhere = say!(
                lang,
                "No state of {from} has a transition on {a}, so {a} leads to the empty set {to}.",
                "Aucun état de {from} n’a de transition par {a} : on arrive à l’ensemble vide {to}.",
                from,
                a,
                to
            );
            let sink = say!(lang, "It is a new state, the sink.", "C’est un nouvel état, le puits.");
            return sentences([nowhere, if cell.is_new { sink } else { Text::default() }]);
        }
        let can_move = |&state: &StateId| self.source.targets(state, Some(cell.letter)).next().is_some();
        let movers = self.source.list(&sets.from.iter().copied().filter(can_move).collect::<Vec<_>>(), lang);
        let reached = self.source.list(&sets.moved, lang);
        let mut moving = say!(
            lang,
            "In {from}, {a} leads from {movers} to {reached}",
            "Dans {from}, {a} mène de {movers} à {reached}",
            from,
            a,
            movers,
            reached
        );
        let added: Vec<_> =
            sets.closed.iter().copied().filter(|state| sets.moved.binary_search(state).is_err()).collect();
        if !added.is_empty() {
            moving += say!(
                lang,
                "; the ε-closure adds {added}",
                " ; l’ε-fermeture ajoute {added}",
                added = self.source.list(&added, lang)
            );
        }
        let verdict = match cell.is_new {
            true => {
                say!(lang, "This subset, {to}, is new.", "Cet ensemble, {to}, est nouveau.", to)
                    + " "
                    + self.tell_finality(&sets.closed, lang)
            }
            false => say!(
                lang,
                "This is {to}, already seen: only the transition is added.",
                "On retrouve {to}, déjà rencontré : seule la transition s’ajoute.",
                to
            ),
        };
        moving + ". " + verdict
    }

    fn tell_finality(&self, members: &[StateId], lang: Lang) -> Text {
        match members.iter().find(|&&state| self.source.is_final(state)) {
            Some(&state) => say!(
                lang,
                "It is final, since it holds the final state {state}.",
                "Il est final, car il contient l’état final {state}.",
                state = self.source.state(state)
            ),
            None => say!(lang, "It holds no final state, so it is not final.", "Sans état final, il n’est pas final."),
        }
    }

    fn tell_end(&self, lang: Lang) -> Text {
        say!(
            lang,
            "Every row is filled, and no new subset appears. This deterministic, complete automaton has {states}, and accepts the same words as the source.",
            "Toutes les lignes sont remplies, sans nouvel ensemble. Cet automate déterministe et complet a {states} et reconnaît le même langage que celui de départ.",
            states = wording::count(self.table.figure.state_count(), STATE, lang)
        )
    }

    /// The current subset's name is in the colour that fills its states.
    fn source_title(&self, progress: Progress, lang: Lang) -> Text {
        let title = say!(lang, "Source", "Automate de départ");
        match progress.cell() {
            Some(cell) => title + " · " + self.table.figure.state(cell.from).restyled(Style::Class(0)),
            None => title,
        }
    }

    fn source_picture(&self, progress: Progress, sets: &Move, context: &Context) -> Option<Panel> {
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

    fn transition_table(&self, progress: Progress, context: &Context) -> Panel {
        let members: &dyn Fn(StateId) -> Text =
            &|state| self.source.tight_set(&self.trace.members(state), 2 * IN_A_SENTENCE);
        self.table.transition_table(
            progress,
            self.needs_legend.then(|| (say!(context.lang, "holds", "contient"), members)),
            context,
        )
    }

    fn working(&self, cell: Filled, sets: &Move, lang: Lang) -> Panel {
        let result = &self.table.figure;
        let a = wording::letter(result.alphabet(), cell.letter);
        let call = Text::math("δ(") + result.state(cell.from) + Text::math(", ") + a + Text::math(") = ");
        let spelt = |states: &[StateId]| self.source.tight_set(states, ON_A_LINE);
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
