//! The scenes of a short table: the table, the working of the step with its rule, and the grammar.

use sagittal_core::grammar::VariableId;
use sagittal_lesson_kit::wording::sentences;
use sagittal_lesson_kit::{Context, board, scene};
use sagittal_scene::{Cell, Lang, Line, Panel, Scene, Text, say};

use super::inclusion::Applied;
use super::{PassStep, PassesTable};
use crate::ll1::grid::{Grid, read_set};
use crate::ll1::occurrence;
use crate::ll1::set_function::{SetFunction, working_panel};
use crate::panels::grammar_reminder;
use crate::sets::cards::{self, equal};
use crate::sets::{Sets, function_call};

impl PassesTable {
    pub(in crate::ll1) fn scene(&self, sets: &Sets, step: usize, context: &Context) -> Scene {
        let lang = context.lang;
        let step = self.steps[step];
        let mut applied = None;
        let (narration, working, card) = match step {
            PassStep::Start => self.start(sets, lang),
            PassStep::Visit(index) => {
                let applied = applied.insert(Applied::new(sets, self, index, lang));
                (applied.narration(), applied.working(), applied.card())
            }
            PassStep::EndOfPass(pass) => {
                (self.tell_end_of_pass(sets, pass, lang), self.comparison(pass, lang), stop_card(lang))
            }
        };
        let is_finished = step == PassStep::EndOfPass(self.last_pass);
        let grammar_or_result = if is_finished {
            Some(self.function.result_panel(sets, context))
        } else {
            grammar_reminder(&sets.writer, applied.map(|applied| applied.rule()).as_slice(), context)
        };
        let grid = Grid {
            function: self.function,
            rows: &self.rows,
            columns: self.last_pass + 1,
            current_column: self.pass_of(step),
            current_rank: applied.map_or(0, |applied| applied.visit.variable.index()),
            is_finished,
            first_sets_read: applied.map_or(&[], |applied| applied.first_sets_read()),
            heading: &|pass| column_name(pass, lang),
            cell: &|row, pass| self.cell(sets, VariableId::new(row), pass, step, applied, context),
        };
        let topic = Text::from(self.function.name(lang)) + ", " + column_name(self.pass_of(step), lang);
        scene(narration, [grid.panel(sets, context)], [Some(working), Some(card), grammar_or_result]).on_topic(topic)
    }

    /// The column of the current pass holds the sets as they stand, and each earlier one as its pass left them.
    fn cell(
        &self,
        sets: &Sets,
        variable: VariableId,
        pass: usize,
        step: PassStep,
        applied: Option<Applied>,
        context: &Context,
    ) -> Cell {
        let current_pass = self.pass_of(step);
        if pass > current_pass {
            return Cell::default();
        }
        let set = self.function.set(variable.index());
        let members = self.passes.set(variable, self.passes.visits_by_end_of(pass).min(self.visits_made(step)));
        if pass < current_pass {
            return sets.quiet_cell(set, &members);
        }

        let is_lit = match step {
            PassStep::Start => !members.is_empty(),
            PassStep::Visit(visit) => self.passes.visits()[visit].variable == variable,
            PassStep::EndOfPass(_) => {
                pass == self.last_pass || members != self.passes.set(variable, self.passes.visits_by_end_of(pass - 1))
            }
        };
        if is_lit {
            let news = applied.map_or(Vec::new(), |applied| applied.added());
            return Cell::new(sets.buttons_for_cell(set, &members, &news, context)).lit_if(true);
        }
        match applied.and_then(|applied| applied.reads(variable)) {
            Some(rank) => Cell::new(read_set(sets.braced(set, &members), rank)),
            None => sets.quiet_cell(set, &members),
        }
    }

    /// Returns the sentence, the working and the card of the start.
    fn start(&self, sets: &Sets, lang: Lang) -> (Text, Panel, Panel) {
        let name = self.function.name(lang);
        let (narration, argument, margin, card) = match self.function {
            SetFunction::First => (
                say!(
                    lang,
                    "⟨FIRST(X)⟩ holds the terminals that can begin ⟨X⟩. We start with ⟨ε⟩ for each nullable non-terminal, then go through the rules in order, with a column for each pass.",
                    "⟨Premiers(X)⟩ contient les terminaux par lesquels ⟨X⟩ peut commencer. On part de ⟨ε⟩ pour les non-terminaux annulables, puis on parcourt les règles dans l’ordre : une colonne par passe."
                ),
                Text::math("X"),
                say!(lang, "if nullable", "si annulable"),
                cards::first_definition(lang),
            ),
            SetFunction::Follow => (
                occurrence::tell_start(sets, Text::default(), lang),
                sets.writer.axiom(),
                say!(lang, "start symbol", "axiome"),
                occurrence::definition_card(sets, lang),
            ),
        };
        let seed = sets.braced(self.function.set(0), &[None]);
        let lines = vec![
            Line::new(equal(function_call(name, argument), seed)).with_margin(margin),
            Line::new(equal(function_call(name, Text::math("X")), Text::math("∅"))).with_margin(say!(
                lang,
                "otherwise",
                "sinon"
            )),
        ];
        (narration, working_panel(lines, lang), card)
    }

    /// Says whether a pass has changed a set, and so whether another is needed.
    fn tell_end_of_pass(&self, sets: &Sets, pass: usize, lang: Lang) -> Text {
        let number = lang.number(pass);
        if pass == self.last_pass {
            let stop = say!(
                lang,
                "Pass {number} adds nothing: every inclusion holds, so we stop.",
                "La passe {number} n’ajoute rien : toutes les inclusions sont vérifiées, on s’arrête.",
                number
            );
            return sentences([stop, self.function.tell_result(sets, lang)]);
        }
        let visits = &self.passes.visits()[self.passes.visits_by_end_of(pass - 1)..self.passes.visits_by_end_of(pass)];
        let mut rows: Vec<_> = visits.iter().filter(|visit| visit.adds).map(|visit| visit.variable.index()).collect();
        rows.sort_unstable();
        rows.dedup();
        let grown: Vec<_> = rows.into_iter().map(VariableId::new).collect();
        let change = say!(
            lang,
            "Pass {number} has changed {name} for {grown}. A rule seen earlier may now bring more, so we make another pass.",
            "La passe {number} a modifié les {name} de {grown}. Une règle déjà vue peut donc apporter du nouveau : on refait une passe.",
            number,
            name = self.function.name(lang),
            grown = sets.writer.variables(&grown, lang)
        );
        if pass > 1 || pass + 1 == self.last_pass {
            return change;
        }
        sentences([
            change,
            say!(lang, "From now on, we show only the additions.", "Désormais, on ne montre que les ajouts."),
        ])
    }

    /// Compares the column of a pass with the one before.
    fn comparison(&self, pass: usize, lang: Lang) -> Panel {
        let relation = Text::math(if pass == self.last_pass { " = " } else { " ≠ " });
        working_panel(vec![Line::new(column_name(pass, lang) + relation + column_name(pass - 1, lang))], lang)
    }
}

fn column_name(pass: usize, lang: Lang) -> Text {
    if pass == 0 {
        return say!(lang, "start", "départ");
    }
    say!(lang, "pass\u{a0}{number}", "passe\u{a0}{number}", number = lang.number(pass))
}

fn stop_card(lang: Lang) -> Panel {
    let statement = say!(lang, "Stop when a pass adds nothing.", "On s’arrête dès qu’une passe n’ajoute rien.");
    board::rule(say!(lang, "Least fixed point", "Plus petit point fixe"), [statement], Text::default())
}
