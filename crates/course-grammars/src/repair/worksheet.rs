//! The panels of a repair: the grammar after a step, what that step replaces, and the general pattern of its change.

use sagittal_core::grammar::{Change, Rule, Symbol, VariableId};
use sagittal_lesson_kit::{Context, worksheet};
use sagittal_scene::{Lang, Line, Panel, Text};

use super::{RepairKind, RepairLesson, StepChange};
use crate::panels::{MAIN_LIST, RULES_LIST, grammar_panel, lines_panel};
use crate::writer::Alternative;

/// A finding is a change that only notes something of a non-terminal, on the evidence of a rule of the source.
struct Finding<'a> {
    variable: VariableId,
    evidence: &'a Rule,
}

impl RepairLesson {
    /// Shows the grammar as a step leaves it, with what is new lit.
    pub(super) fn grammar_after(&self, step: usize, context: &Context) -> Option<Panel> {
        worksheet::panel(context, self.is_end(step), || {
            let variables = self.variables_after(step);
            let margins = self.margins(step, context.lang);
            let finding = self.change_at(step).and_then(|made| self.finding(made.change));
            let evidence = finding.map(|finding| finding.evidence);
            let line = |index: usize| {
                let variable = variables[index];
                let rules = self.rules_line(variable, step, step.saturating_sub(1), evidence);
                Line::new(rules).with_margin(margins[variable.index()].into())
            };
            let subject = self.subject(step);
            let focus = variables.iter().position(|&variable| Some(variable) == subject);
            lines_panel(context, MAIN_LIST, variables.len(), focus, &line)
        })
    }

    /// Shows the rules that a step replaces, with what goes lit. If there are none, it shows the grammar as given.
    pub(super) fn grammar_before(&self, step: usize, context: &Context) -> Option<Panel> {
        let lang = context.lang;
        worksheet::panel(context, false, || {
            let mut replaced = Vec::new();
            if let Some(made) = self.change_at(step) {
                replaced.extend(made.touched.iter().copied().filter(|&variable| self.has_rules(variable, step - 1)));
            }
            if replaced.is_empty() {
                let title = lang.pick("Grammar at the start", "Grammaire de départ");
                return grammar_panel(&self.source, &[], context).titled(title.into());
            }
            let line = |index: usize| Line::new(self.rules_line(replaced[index], step - 1, step, None));
            let title = lang.pick("Before this step", "Avant cette étape");
            lines_panel(context, RULES_LIST, replaced.len(), None, &line).titled(title.into())
        })
    }

    fn has_rules(&self, variable: VariableId, step: usize) -> bool {
        !self.repair.alternatives(variable, step).is_empty()
    }

    /// Returns the non-terminals that have rules after a step, or else the axiom alone.
    fn variables_after(&self, step: usize) -> Vec<VariableId> {
        let mut variables = self.repair.order().to_vec();
        variables.retain(|&variable| self.has_rules(variable, step));
        if variables.is_empty() {
            variables.push(self.symbols.grammar.start());
        }
        variables
    }

    /// Writes a non-terminal's rules after `step`. It lights those that it lacks after `compared_step`, and `evidence`.
    fn rules_line(&self, variable: VariableId, step: usize, compared_step: usize, evidence: Option<&Rule>) -> Text {
        let rights = self.repair.alternatives(variable, step);
        let compared = self.repair.alternatives(variable, compared_step);
        // Rules that did not change are the very same slice, which spares comparing each with all the others.
        let is_unchanged = std::ptr::eq(rights, compared);
        let mut alternatives = Vec::new();
        for right in rights {
            let differs = !is_unchanged && !compared.contains(right);
            let is_evidence = evidence.is_some_and(|rule| rule.head() == variable && rule.right == *right);
            alternatives.push(Alternative { symbols: right, is_lit: differs || is_evidence });
        }
        self.symbols.alternatives(&[Symbol::Variable(variable)], &alternatives)
    }

    fn finding(&self, change: &Change) -> Option<Finding<'_>> {
        let rules = self.source.grammar.rules();
        match *change {
            Change::Productive(rule) => Some(Finding { variable: rules[rule].head(), evidence: &rules[rule] }),
            Change::Reached(variable, rule) => Some(Finding { variable, evidence: &rules[rule] }),
            Change::DropUnproductive(_)
            | Change::DropUnreachable(_)
            | Change::NewAxiom(_)
            | Change::DropEpsilon(_)
            | Change::MergeCycle(_)
            | Change::Substitute(..)
            | Change::DropLoop(_)
            | Change::Unroll(..)
            | Change::Factor(..) => None,
        }
    }

    /// Returns the non-terminal to keep in view, which is the one that the latest change is about.
    fn subject(&self, step: usize) -> Option<VariableId> {
        let StepChange { change, touched } = self.change_at(step.min(self.repair.changes().len()))?;
        match self.finding(change) {
            Some(finding) => Some(finding.variable),
            None => touched.first().copied(),
        }
    }

    /// Returns, for each non-terminal, what has been found out about it by a step. The result is shown without these.
    fn margins(&self, step: usize, lang: Lang) -> Vec<&'static str> {
        let source = &self.source.grammar;
        let mut margins = vec![""; self.symbols.grammar.names().len()];
        if self.is_end(step) {
            return margins;
        }
        for (change, _) in &self.repair.changes()[..step] {
            match *change {
                Change::Productive(rule) => {
                    margins[source.rules()[rule].head().index()] = lang.pick("✓ productive", "✓ productif");
                }
                Change::Reached(variable, _) => margins[variable.index()] = lang.pick("✓ reachable", "✓ accessible"),
                // The search for what is reachable starts here, from the axiom.
                Change::DropUnproductive(_) if self.kind == RepairKind::Clean => {
                    margins.fill("");
                    margins[source.start().index()] = lang.pick("axiom", "axiome");
                }
                Change::DropUnproductive(_)
                | Change::DropUnreachable(_)
                | Change::NewAxiom(_)
                | Change::DropEpsilon(_)
                | Change::MergeCycle(_)
                | Change::Substitute(..)
                | Change::DropLoop(_)
                | Change::Unroll(..)
                | Change::Factor(..) => {}
            }
        }
        margins
    }
}

/// Shows a change in general form, if it has one.
pub(super) fn pattern_panel(change: &Change, lang: Lang) -> Option<Panel> {
    let (before, after) = match change {
        Change::Unroll(..) => ("A → Aα | β", "A → βA′, A′ → αA′ | ε"),
        Change::Factor(..) => ("A → αβ | αγ", "A → αA′, A′ → β | γ"),
        Change::Substitute(..) => ("A → Bγ, B → α | β", "A → αγ | βγ"),
        Change::Productive(_)
        | Change::DropUnproductive(_)
        | Change::Reached(..)
        | Change::DropUnreachable(_)
        | Change::NewAxiom(_)
        | Change::DropEpsilon(_)
        | Change::MergeCycle(_)
        | Change::DropLoop(_) => return None,
    };
    let lines = vec![
        Line::new(Text::math(before)),
        Line::new(Text::math(after)).with_margin(lang.pick("after", "après").into()),
    ];
    Some(Panel::lines(lines).titled(lang.pick("Pattern", "Schéma").into()))
}
