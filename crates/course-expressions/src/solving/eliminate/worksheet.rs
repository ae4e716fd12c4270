//! Writes what goes beside the drawing: the arrows that a step is about, their working, and the rule.

use sagittal_core::regex::Algebra;
use sagittal_lesson_kit::board::{rule, variable};
use sagittal_lesson_kit::wording::ON_A_LINE;
use sagittal_lesson_kit::{Context, WORKING, worksheet};
use sagittal_scene::{Body, Line, Panel, Role, Rows, Text, formula, say};

use super::Step;
use super::bypass::{LOOP, OLD_ARROW, Progress, WAY_IN, WAY_OUT};
use super::graph::{Graph, START};
use crate::algebra::coloured;

/// A label that has a line to itself is cut after this many letters.
const LETTERS_IN_A_LISTED_LABEL: usize = 2 * ON_A_LINE;
/// The working of a bypass cuts each of its parts after this many.
const LETTERS_IN_A_PART: usize = ON_A_LINE / 2;
/// A coarse step works out up to this many paths. Of more, it only lists the new labels.
const MOST_PATHS_WORKED_OUT: usize = 36;

/// These tell apart the two lists, each of which scrolls by itself.
const WORKING_LINES: u32 = 1;
const ALL_ARROWS: u32 = 2;

impl Graph {
    pub(super) fn working(&self, step: Step, context: &Context) -> Panel {
        let lang = context.lang;
        let panel = match step {
            Step::Start => self.added_arrows(context),
            Step::Paths(turn) => self.arrows_through(turn, context),
            Step::Bypass(path) => Panel::lines(self.bypass_lines(path, context)),
            Step::Removal(turn) => self.bypasses(turn, context),
            Step::End => {
                let result = self.listed_label(START, self.end(), self.last_stage(), context).lit();
                Panel::lines(vec![Line::new(formula!("L = {result}", result))])
            }
        };
        panel.titled(WORKING.of(lang).into()).in_role(Role::Main)
    }

    /// Gives the rule of elimination in the shape that the step needs, or the identity that it applies.
    pub(super) fn card(&self, step: Step, context: &Context) -> Option<Panel> {
        let lang = context.lang;
        let (has_loop, has_old_arrow) = match step {
            Step::End => return None,
            Step::Start => (true, false),
            Step::Paths(turn) | Step::Removal(turn) => (self.has_loop(turn), self.has_old_arrow(turn)),
            Step::Bypass(path) => match self.shortening(path) {
                Some(shortening) => return Some(self.solved.identity(shortening.step, context).card(lang)),
                None => (self.has_loop(path.turn), self.label(path.from, path.to, path.turn).is_some()),
            },
        };
        let e = variable("E", WAY_IN as u8);
        let f = variable("F", LOOP as u8);
        let g = variable("G", WAY_OUT as u8);
        let (mut label, mut legend) = if has_loop {
            let legend = say!(lang, "in by {e}, loop {f}, out by {g}", "entrée {e}, boucle {f}, sortie {g}", e, f, g);
            (formula!("{e}{f}*{g}", e, f, g), legend)
        } else {
            (formula!("{e}{g}", e, g), say!(lang, "in by {e}, out by {g}", "entrée {e}, sortie {g}", e, g))
        };
        if has_old_arrow {
            let h = variable("H", OLD_ARROW as u8);
            let is_old_last = matches!(step, Step::Bypass(path) if !self.is_old_label_first(path));
            let terms = if is_old_last { [label, h.clone()] } else { [h.clone(), label] };
            label = Text::join(terms, formula!(" {plus} ", plus = self.solved.writer(context).plus()));
            legend += say!(lang, "; {h} was already there", " ; {h} existait déjà", h);
        }
        Some(rule(say!(lang, "Direct transition", "Transition directe"), [label], legend))
    }

    /// Tells whether some path through the state that a turn removes already has a direct arrow beside it.
    pub(super) fn has_old_arrow(&self, turn: usize) -> bool {
        let targets = self.targets(turn);
        let has_arrow = |from| self.terms(from, turn).iter().any(|&term| targets.contains(&self.target_of(term)));
        self.sources(turn).into_iter().any(has_arrow)
    }

    /// Lists the arrows of a stage, with longer labels than it draws.
    pub(super) fn all_arrows(&self, stage: usize, context: &Context) -> Panel {
        let arrows = self.arrows(stage);
        let line = |index: usize| {
            let (from, to) = arrows[index];
            self.arrow_line(from, to, self.listed_label(from, to, stage, context), context)
        };
        let lines = worksheet::rows(context, ALL_ARROWS, arrows.len(), None, line);
        Panel::new(Body::Lines(lines)).titled(say!(context.lang, "Transitions", "Transitions")).in_role(Role::Reference)
    }

    pub(super) fn has_loop(&self, turn: usize) -> bool {
        let node = self.removed_by(turn);
        self.label(node, node, turn).is_some()
    }

    fn added_arrows(&self, context: &Context) -> Panel {
        let added: Vec<_> = self.arrows(0).iter().filter(|&&(from, to)| from == START || to == self.end()).collect();
        let line = |index: usize| {
            let &(from, to) = added[index];
            self.arrow_line(from, to, self.listed_label(from, to, 0, context), context)
        };
        Panel::new(Body::Lines(rows(added.len(), &line, context)))
    }

    /// Lists the ways into the node of a turn, its loop and the ways out, each in the colour of its variable.
    fn arrows_through(&self, turn: usize, context: &Context) -> Panel {
        let lang = context.lang;
        let node = self.removed_by(turn);
        let mut arrows: Vec<_> = self.sources(turn).into_iter().map(|from| (from, node)).collect();
        arrows.extend(self.has_loop(turn).then_some((node, node)));
        arrows.extend(self.targets(turn).into_iter().map(|to| (node, to)));
        let line = |index: usize| {
            let (from, to) = arrows[index];
            let (colour, margin) = match (from == node, to == node) {
                (true, true) => (LOOP, lang.pick("loop", "boucle")),
                (true, false) => (WAY_OUT, lang.pick("out", "sortie")),
                (false, _) => (WAY_IN, lang.pick("in", "entrée")),
            };
            let label = self.solved.write(self.label_or_empty(from, to, turn), LETTERS_IN_A_LISTED_LABEL, context);
            self.arrow_line(from, to, coloured(label, colour).text, context).with_margin(margin.into())
        };
        Panel::new(Body::Lines(rows(arrows.len(), &line, context)))
    }

    /// Lists the new arrow from each source of a turn's node to each of its targets. A coarse step works them out.
    fn bypasses(&self, turn: usize, context: &Context) -> Panel {
        let sources = self.sources(turn);
        let targets = self.targets(turn);
        let count = sources.len() * targets.len();
        let path = |index: usize| Progress {
            turn,
            from: sources[index / targets.len()],
            to: targets[index % targets.len()],
            identities: 0,
        };
        if !self.is_fine && count <= MOST_PATHS_WORKED_OUT {
            return Panel::lines((0..count).flat_map(|index| self.worked_out(path(index), context)).collect());
        }
        let line = |index: usize| {
            let Progress { from, to, .. } = path(index);
            self.arrow_line(from, to, self.listed_label(from, to, turn + 1, context).lit(), context)
        };
        Panel::new(Body::Lines(rows(count, &line, context)))
    }

    /// Writes the label of a path as the rule gives it, and under it the final label if that is shorter.
    fn worked_out(&self, path: Progress, context: &Context) -> Vec<Line> {
        let Progress { turn, from, to, .. } = path;
        let by_rule = self.label_by_rule(path, LETTERS_IN_A_PART, context).text;
        if !self.drops_epsilon(path) && self.shortenings(turn, from, to).is_empty() {
            return vec![self.arrow_line(from, to, by_rule.lit(), context)];
        }
        let result = self.listed_label(from, to, turn + 1, context).lit();
        vec![self.arrow_line(from, to, by_rule, context), goes_on(result)]
    }

    /// Writes the arrow that replaces a path, or its label before and after an identity.
    fn bypass_lines(&self, path: Progress, context: &Context) -> Vec<Line> {
        let Progress { from, to, .. } = path;
        if let Some(shortening) = self.shortening(path) {
            let identity = self.solved.identity(shortening.step, context);
            let whole = |rewritten| self.whole_label(path, shortening, rewritten, LETTERS_IN_A_PART, context).text;
            let before = self.arrow_line(from, to, whole(identity.before(ON_A_LINE)), context);
            let mut lines = vec![before, goes_on(whole(identity.after(ON_A_LINE)))];
            let has_way_in = self.label(from, self.removed_by(path.turn), path.turn) != Some(Algebra::EPSILON);
            if shortening.leaves_epsilon() && has_way_in {
                lines.push(goes_on(self.label_so_far(path, ON_A_LINE, context).text));
            }
            return lines;
        }
        let by_rule = self.label_by_rule(path, LETTERS_IN_A_PART, context).text;
        if !self.drops_epsilon(path) {
            return vec![self.arrow_line(from, to, by_rule.lit(), context)];
        }
        let tidied = self.label_so_far(path, ON_A_LINE, context).text;
        vec![self.arrow_line(from, to, by_rule, context), goes_on(tidied.lit())]
    }

    /// Tells whether a path's way in or way out is ε, which is left out of the product as soon as that is written.
    fn drops_epsilon(&self, path: Progress) -> bool {
        let node = self.removed_by(path.turn);
        [self.label(path.from, node, path.turn), self.label(node, path.to, path.turn)].contains(&Some(Algebra::EPSILON))
    }

    fn listed_label(&self, from: usize, to: usize, stage: usize, context: &Context) -> Text {
        self.solved.write(self.label_or_empty(from, to, stage), LETTERS_IN_A_LISTED_LABEL, context).text
    }

    /// Writes "p → q: label".
    fn arrow_line(&self, from: usize, to: usize, label: Text, context: &Context) -> Line {
        let from = self.name(from);
        let to = self.name(to);
        Line::new(say!(context.lang, "⟨{from} → {to}⟩: {label}", "⟨{from} → {to}⟩ : {label}", from, to, label))
    }
}

fn goes_on(label: Text) -> Line {
    Line::new(Text::math("= ") + label)
}

fn rows(total: usize, line: &dyn Fn(usize) -> Line, context: &Context) -> Rows<Line> {
    worksheet::rows(context, WORKING_LINES, total, None, line)
}
