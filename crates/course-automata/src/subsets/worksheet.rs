//! The worksheet of the subset construction: the table so far, how the current cell is worked out, and by which rule.
//!
//! δ is the source's transition function. δ′ is the result's, and is written only where an ε-closure makes it differ.

use sagittal_core::StateId;
use sagittal_lesson_kit::{Context, FilledCell, IDEA, TableStep, WORKING, board, worksheet};
use sagittal_scene::{Lang, Line, Panel, Text, formula, say};

use super::{Phase, Step, SubsetsLesson};
use crate::scene_parts::movers;

/// The working has a line for each state that the letter is read from, if they are no more than this.
const MOST_STATE_LINES: usize = 4;

impl SubsetsLesson {
    pub(super) fn transition_table(&self, step: &Step, context: &Context) -> Option<Panel> {
        let lang = context.lang;
        let progress = step.progress;
        let arrival = progress.cell().filter(|_| !progress.is_pending).map(|cell| cell.to);
        let members: &dyn Fn(StateId) -> Text = &|subset| {
            // The set is underlined, not lit, since its row may be too far from the current one to be in view too.
            self.set(&self.trace.members(subset)).underlined_if(Some(subset) == arrival)
        };
        let legend = if self.needs_legend { Some((say!(lang, "set", "ensemble"), members)) } else { None };
        let table = || self.table.transition_table(progress, legend, context);
        let table = worksheet::panel(context, progress.is_end(), table)?;
        Some(if progress.is_end() { table.noting(context.offer(self.names_note(lang))) } else { table })
    }

    /// Warns that states which are shown as sets have other names outside the lesson.
    fn names_note(&self, lang: Lang) -> Text {
        let result = &self.table.figure;
        let start = self.trace.dfa().start();
        if self.needs_legend || result.label(start) == result.name(start) {
            return Text::default();
        }
        say!(
            lang,
            "In saved files, these states are {first}, …",
            "Dans les fichiers, ces états s’appellent {first}, …",
            first = Text::join(result.names().iter().take(2).map(Text::name), ", ")
        )
    }

    /// Writes out the work on the current cell, as far as the step has come.
    pub(super) fn working(&self, step: &Step, lang: Lang) -> Panel {
        let lines = match step.progress.step {
            TableStep::Start => self.start_lines(step, lang),
            TableStep::Cell(cell) => self.cell_lines(cell, step, lang),
            TableStep::SinkRow(_) | TableStep::End => {
                let line = Line::new(formula!("δ(∅, x) = {empty}", empty = Text::math("∅").lit()));
                vec![line.with_margin(say!(lang, "for every letter", "pour toute lettre"))]
            }
        };
        Panel::lines(lines).titled(WORKING.of(lang).into())
    }

    fn start_lines(&self, step: &Step, lang: Lang) -> Vec<Line> {
        let is_closed = self.has_epsilon_moves && step.phase != Phase::Move;
        let initial = formula!("I = {set}", set = self.set(&step.moved).lit_if(!is_closed));
        let mut lines = vec![Line::new(initial).with_margin(say!(lang, "initial states", "états initiaux"))];
        if is_closed {
            let set = self.set(&step.closed).lit();
            lines.push(if self.needs_legend {
                let first = self.subset(self.trace.dfa().start());
                Line::new(formula!("{first} = {set}", first, set)).with_margin(closure_name(lang))
            } else {
                Line::new(formula!("{closure}(I) = {set}", closure = closure_name(lang), set))
            });
        }
        lines
    }

    fn cell_lines(&self, cell: FilledCell, step: &Step, lang: Lang) -> Vec<Line> {
        let from = self.subset(cell.from);
        let a = self.letter(cell.letter);
        let has_closure_line = self.has_epsilon_moves && step.phase != Phase::Move && !step.moved.is_empty();
        let has_arrived = matches!(step.phase, Phase::Arrival | Phase::Whole);
        let has_name_line = has_arrived && self.needs_legend && !step.moved.is_empty();

        let mut lines = self.state_lines(cell, step);
        let union = if lines.len() > 1 { "union".into() } else { Text::default() };
        let moved = self.set(&step.moved).lit_if(!has_closure_line && !has_name_line);
        let moved = moved.underlined_if(step.phase == Phase::Closure);
        let move_line = Line::new(formula!("δ({from}, {a}) = {moved}", from, a, moved));
        lines.push(move_line.with_margin(union).past_if(has_closure_line && step.phase == Phase::Arrival));
        if has_closure_line {
            let closed = self.set(&step.closed).lit_if(!has_name_line);
            lines.push(
                Line::new(formula!("δ′({from}, {a}) = {closed}", from, a, closed)).with_margin(closure_name(lang)),
            );
        }
        if has_name_line {
            let novelty =
                if cell.is_new { say!(lang, "new", "nouveau") } else { say!(lang, "seen before", "déjà vu") };
            lines.push(Line::new(formula!("= {to}", to = self.subset(cell.to).lit())).with_margin(novelty));
        }
        lines
    }

    /// Reads the letter from each state of a small subset, or from those of a large one that have a transition on it.
    fn state_lines(&self, cell: FilledCell, step: &Step) -> Vec<Line> {
        let is_small = step.from.len() <= MOST_STATE_LINES && !self.needs_legend;
        let states = if is_small { step.from.clone() } else { movers(&self.source, &step.from, cell.letter) };
        if states.len() > MOST_STATE_LINES {
            return Vec::new();
        }
        let line = |&state: &StateId| {
            let text = formula!(
                "δ({q}, {a}) = {targets}",
                q = self.source.state(state),
                a = self.letter(cell.letter),
                targets = self.set(&self.source.moved(&[state], cell.letter))
            );
            Line::new(text).past_if(matches!(step.phase, Phase::Closure | Phase::Arrival))
        };
        states.iter().map(line).collect()
    }

    /// Gives the rule of a fine step in general form. Beside a table of long sets there is no room for it.
    pub(super) fn rule(&self, step: &Step, lang: Lang) -> Option<Panel> {
        if !self.is_fine || self.needs_legend {
            return None;
        }
        let closure = closure_name(lang);
        let is_new = step.progress.cell().is_some_and(|cell| cell.is_new);
        let (name, statement, condition) = match (step.progress.step, step.phase) {
            (TableStep::Start, Phase::Closure) => (
                closure,
                say!(lang, "follow ⟨ε⟩ as far as it goes", "suivre ⟨ε⟩ tant qu’on le peut"),
                say!(lang, "and keep every state on the way", "en gardant tous les états traversés"),
            ),
            (TableStep::Start, _) => (
                IDEA.of(lang).into(),
                say!(lang, "a set becomes a state", "un ensemble devient un état"),
                say!(lang, "starting from the initial states", "en partant des états initiaux"),
            ),
            (_, Phase::Move | Phase::Whole) => (
                say!(lang, "Reading a letter", "Lire une lettre"),
                formula!("δ(S, x) = ⋃ δ(q, x)"),
                say!(lang, "over all ⟨q ∈ S⟩", "pour ⟨q⟩ parcourant ⟨S⟩"),
            ),
            (_, Phase::Closure) => (
                closure.clone(),
                formula!("δ′(S, x) = {closure}(T)", closure),
                say!(lang, "where ⟨T = δ(S, x)⟩", "où ⟨T = δ(S, x)⟩"),
            ),
            (_, Phase::Arrival) if is_new => (
                say!(lang, "New set", "Nouvel ensemble"),
                say!(lang, "⟨S⟩ is final if ⟨S ∩ F ≠ ∅⟩", "⟨S⟩ est final si ⟨S ∩ F ≠ ∅⟩"),
                say!(lang, "⟨F⟩: the old final states", "⟨F⟩ : les anciens états finaux"),
            ),
            (_, Phase::Arrival) => (
                say!(lang, "Set seen before", "Ensemble déjà vu"),
                say!(lang, "same set, same state", "même ensemble, même état"),
                say!(lang, "which is why the construction ends", "c’est pourquoi le calcul se termine"),
            ),
        };
        Some(board::rule(name, [statement], condition))
    }
}

fn closure_name(lang: Lang) -> Text {
    say!(lang, "ε-closure", "ε-fermeture")
}
