//! The grammar on the board. A non-terminal that is being rewritten has two lines: its rules before, and after.

use sagittal_core::grammar::{Change, Symbol, VariableId};
use sagittal_lesson_kit::{Context, RESULT};
use sagittal_scene::{Lang, Line, Panel, Phrase, Role};

use super::{Phase, RepairKind, RepairLesson, StepChange};
use crate::marks::Marks;
use crate::panels::{MAIN_LIST, lines_panel};
use crate::writer::Alternative;

const GRAMMAR: Phrase = Phrase("Grammar", "Grammaire");

/// A version says which rules of a non-terminal a line holds.
#[derive(Clone, Copy, PartialEq)]
enum Version {
    /// The change leaves them as they are.
    Kept,
    Before,
    After,
}

impl RepairLesson {
    /// Shows the grammar as given, and where its trouble lies.
    pub(super) fn opening_board(&self, context: &Context) -> Panel {
        let recursive = context.lang.pick("left-recursive", "récursif à gauche");
        let margin = |variable| if self.recursive.contains(&variable) { recursive } else { "" };
        self.still_board(0, &margin, context).titled(GRAMMAR.of(context.lang).into())
    }

    pub(super) fn result_board(&self, context: &Context) -> Panel {
        self.still_board(self.repair.changes().len(), &|_| "", context).titled(RESULT.of(context.lang).into())
    }

    /// Shows the grammar after so many changes. If it has no rule, the axiom stands alone.
    fn still_board(&self, changes: usize, margin: &dyn Fn(VariableId) -> &'static str, context: &Context) -> Panel {
        let mut heads = self.repair.order().to_vec();
        heads.retain(|&head| !self.repair.alternatives(head, changes).is_empty());
        if heads.is_empty() {
            heads.push(self.symbols.grammar.start());
        }
        let line = |index: usize| {
            let head = heads[index];
            let rights = self.repair.alternatives(head, changes);
            self.rules_line(head, rights, &|_| Marks::default()).with_margin(margin(head).into())
        };
        lines_panel(context, MAIN_LIST, heads.len(), None, &line).in_role(Role::Main)
    }

    /// Shows the grammar in the course of a change.
    pub(super) fn change_board(&self, made: StepChange, context: &Context) -> Panel {
        let lines = self.versions(made);
        let findings = self.findings(made, context.lang);
        let line = |index: usize| {
            let (head, version) = lines[index];
            let margin = self.margin(head, version, made, context.lang).unwrap_or(findings[head.index()]);
            self.version_line(head, version, made).with_margin(margin.into())
        };
        let evidence = self.head_of_evidence(made.change);
        let first_of = |wanted: Version| lines.iter().position(|&(_, version)| version == wanted);
        let focus = first_of(Version::After)
            .or_else(|| first_of(Version::Before))
            .or_else(|| lines.iter().position(|&(head, _)| Some(head) == evidence));
        let title = GRAMMAR.of(context.lang);
        lines_panel(context, MAIN_LIST, lines.len(), focus, &line).titled(title.into()).in_role(Role::Main)
    }

    /// Lists the lines of the board. If there is no rule to show, the axiom stands alone.
    fn versions(&self, made: StepChange) -> Vec<(VariableId, Version)> {
        let mut is_touched = vec![false; self.repair.order().len()];
        for variable in made.touched {
            is_touched[variable.index()] = true;
        }
        let mut lines = Vec::new();
        for &head in self.repair.order() {
            let is_touched = is_touched[head.index()];
            let had_rules = !self.rights_before(head, made).is_empty();
            if had_rules {
                lines.push((head, if is_touched { Version::Before } else { Version::Kept }));
            }
            let is_written = match made.phase {
                Phase::Spot => false,
                Phase::Rewrite => had_rules,
                Phase::Whole | Phase::Define => true,
            };
            if is_touched && is_written && !self.rights_after(head, made).is_empty() {
                lines.push((head, Version::After));
            }
        }
        if lines.is_empty() {
            lines.push((self.symbols.grammar.start(), Version::Kept));
        }
        lines
    }

    fn version_line(&self, head: VariableId, version: Version, made: StepChange) -> Line {
        let before = self.rights_before(head, made);
        let after = self.rights_after(head, made);
        match version {
            Version::Kept => {
                let is_aside = !made.touched.is_empty() && self.head_of_evidence(made.change) != Some(head);
                self.rules_line(head, before, &|right| self.marks_of_evidence(head, right, made)).past_if(is_aside)
            }
            Version::Before => self.rules_line(head, before, &|right| self.marks_before(head, right, made)),
            // When rules only go, what the line became is all that is left of it.
            Version::After if only_loses(before, after) => self.rules_line(head, after, &|_| Marks::lit_if(true)),
            Version::After => self.rules_line(head, after, &|right| self.marks_after(head, right, made)),
        }
    }

    fn rules_line(&self, head: VariableId, rights: &[Vec<Symbol>], marks: &dyn Fn(&[Symbol]) -> Marks) -> Line {
        let alternative = |index: usize| Alternative { symbols: &rights[index], marks: marks(&rights[index]) };
        Line::new(self.symbols.alternatives(&[Symbol::Variable(head)], rights.len(), &alternative))
    }

    /// Says what is happening to a line, once it is being rewritten.
    fn margin(&self, head: VariableId, version: Version, made: StepChange, lang: Lang) -> Option<&'static str> {
        match version {
            Version::Kept => None,
            Version::Before if made.phase == Phase::Spot => None,
            Version::Before if self.rights_after(head, made).is_empty() => Some(lang.pick("removed", "supprimé")),
            Version::Before => Some(lang.pick("before", "avant")),
            Version::After if self.rights_before(head, made).is_empty() => Some(lang.pick("new", "nouveau")),
            Version::After => Some(lang.pick("after", "après")),
        }
    }

    /// Returns the non-terminal whose rules justify a change without being rewritten.
    fn head_of_evidence(&self, change: &Change) -> Option<VariableId> {
        match *change {
            Change::Productive(rule) | Change::Reached(_, rule) => Some(self.source.grammar.rules()[rule].head()),
            Change::Substitute(_, leader) => Some(leader),
            Change::DropUnproductive(_)
            | Change::DropUnreachable(_)
            | Change::NewAxiom(_)
            | Change::DropEpsilon(_)
            | Change::MergeCycle(_)
            | Change::DropLoop(_)
            | Change::Unroll(..)
            | Change::Factor(..) => None,
        }
    }

    /// Returns, for each non-terminal, what the search that is under way has found out about it.
    fn findings(&self, made: StepChange, lang: Lang) -> Vec<&'static str> {
        let source = &self.source.grammar;
        let mut findings = vec![""; self.repair.order().len()];
        for (index, (change, _)) in self.repair.changes()[..=made.index].iter().enumerate() {
            let mut note = |variables: &[VariableId], finding: &'static str| {
                for variable in variables {
                    findings[variable.index()] = finding;
                }
            };
            match change {
                Change::Productive(rule) => {
                    note(&[source.rules()[*rule].head()], lang.pick("✓ productive", "✓ productif"));
                }
                Change::DropUnproductive(dropped) if index == made.index => {
                    note(dropped, lang.pick("unproductive", "improductif"));
                }
                // The search for what is reachable starts here, from the axiom.
                Change::DropUnproductive(_) if self.kind == RepairKind::Clean => {
                    note(self.repair.order(), "");
                    note(&[source.start()], lang.pick("✓ start symbol", "✓ axiome"));
                }
                Change::Reached(variable, _) => note(&[*variable], lang.pick("✓ reachable", "✓ accessible")),
                Change::DropUnreachable(dropped) => note(dropped, lang.pick("unreachable", "inaccessible")),
                Change::DropUnproductive(_)
                | Change::NewAxiom(_)
                | Change::DropEpsilon(_)
                | Change::MergeCycle(_)
                | Change::Substitute(..)
                | Change::DropLoop(_)
                | Change::Unroll(..)
                | Change::Factor(..) => {}
            }
        }
        findings
    }
}

/// Tells whether the right sides after a change are some of those before it, in the same order.
fn only_loses(before: &[Vec<Symbol>], after: &[Vec<Symbol>]) -> bool {
    let mut remaining = before.iter();
    after.iter().all(|right| remaining.any(|old| old == right))
}
