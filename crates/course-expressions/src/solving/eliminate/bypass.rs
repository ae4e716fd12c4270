//! Works out the arrow that takes the place of a path through a removed node, and shortens its label.
//!
//! The solver first shortens F\*G, once for all the sources, and then each source's H + E·(F\*G). Here each path is
//! followed by itself through both phases.

use sagittal_core::regex::{Algebra, Line, Rewriting};
use sagittal_formats::expression::{Binding, Formula};
use sagittal_lesson_kit::Context;

use super::graph::Graph;
use crate::algebra::coloured;

/// These are the colours of the rule's variables.
pub(super) const WAY_IN: usize = 0;
pub(super) const LOOP: usize = 1;
pub(super) const WAY_OUT: usize = 2;
pub(super) const OLD_ARROW: usize = 3;

/// This says how far the replacing of a turn's paths has come. They go by source, and then by target.
#[derive(Clone, Copy)]
pub(super) struct Progress {
    pub(super) turn: usize,
    pub(super) from: usize,
    pub(super) to: usize,
    /// So many identities have been applied to this path's label. The last of them is the step's own.
    pub(super) identities: usize,
}

/// A shortening is an identity that is applied to a label.
#[derive(Clone, Copy)]
pub(super) struct Shortening<'a> {
    pub(super) step: &'a Rewriting,
    /// It rewrites the whole label, as opposed to the part F\*G.
    is_whole: bool,
}

impl Shortening<'_> {
    /// Tells whether F\*G becomes ε, which is then left out of the product.
    pub(super) fn leaves_epsilon(self) -> bool {
        !self.is_whole && self.step.after == Algebra::EPSILON
    }
}

impl Graph {
    /// Returns the number of fine steps that replace the paths of a turn and shorten their labels.
    pub(super) fn bypass_steps(&self, turn: usize) -> usize {
        let shared = self.targets(turn).len() + self.rewriting_count(turn, self.removed_by(turn));
        let own: usize = self.lines(turn).iter().map(|line| line.rewritings.len()).sum();
        self.sources(turn).len() * shared + own - self.rewriting_count(turn, self.removed_by(turn))
    }

    /// Returns where a turn stands at one of those steps, or `None` after the last.
    pub(super) fn progress(&self, turn: usize, mut step: usize) -> Option<Progress> {
        let targets = self.targets(turn);
        let shared = targets.len() + self.rewriting_count(turn, self.removed_by(turn));
        for from in self.sources(turn) {
            let steps = shared + self.rewriting_count(turn, from);
            if step >= steps {
                step -= steps;
                continue;
            }
            for &to in &targets {
                let identities = self.shortenings(turn, from, to).len();
                if step <= identities {
                    return Some(Progress { turn, from, to, identities: step });
                }
                step -= identities + 1;
            }
        }
        None
    }

    /// Lists the identities that shorten the label of a path, in order.
    pub(super) fn shortenings(&self, turn: usize, from: usize, to: usize) -> Vec<Shortening<'_>> {
        let mut shortenings = Vec::new();
        for (node, is_whole) in [(self.removed_by(turn), false), (from, true)] {
            let Some(line) = self.simplification(turn, node) else { continue };
            let steps = line.rewritings.iter().filter(|(term, _)| self.target_of(line.sum[*term]) == to);
            shortenings.extend(steps.map(|(_, step)| Shortening { step, is_whole }));
        }
        shortenings
    }

    /// Returns the identity that a fine step applies, unless the step is the one that writes the label.
    pub(super) fn shortening(&self, progress: Progress) -> Option<Shortening<'_>> {
        let index = progress.identities.checked_sub(1)?;
        Some(self.shortenings(progress.turn, progress.from, progress.to)[index])
    }

    /// Writes the label of a path as the rule gives it, each part in the colour of its variable.
    pub(super) fn label_by_rule(&self, path: Progress, most_letters: usize, context: &Context) -> Formula {
        let writer = self.solved.writer(context);
        let node = self.removed_by(path.turn);
        let part =
            |from, to, colour| Some(coloured(writer.write(self.label(from, to, path.turn)?, most_letters), colour));
        let factors = [
            part(path.from, node, WAY_IN),
            part(node, node, LOOP).map(|label| label.postfixed("*")),
            part(node, path.to, WAY_OUT),
        ];
        self.beside_old_label(
            path,
            writer.product(factors.into_iter().flatten().collect()),
            part(path.from, path.to, OLD_ARROW),
            context,
        )
    }

    /// Writes the label of a path as it stands once the step's identity is applied, or as it stood before the first.
    pub(super) fn label_so_far(&self, path: Progress, most_letters: usize, context: &Context) -> Formula {
        let write = |form| self.solved.write(form, most_letters, context);
        let shortenings = self.shortenings(path.turn, path.from, path.to);
        let (shortening, form) = match (shortenings[..path.identities].last(), shortenings.first()) {
            (Some(&last), _) if last.leaves_epsilon() => {
                let way_in = write(self.label_or_empty(path.from, self.removed_by(path.turn), path.turn));
                return self.beside_old_label(
                    path,
                    way_in,
                    self.label(path.from, path.to, path.turn).map(write),
                    context,
                );
            }
            (Some(&last), _) => (last, last.step.after),
            (None, Some(&first)) => (first, first.step.before),
            (None, None) => return write(self.label_or_empty(path.from, path.to, path.turn + 1)),
        };
        self.whole_label(path, shortening, write(form), most_letters, context)
    }

    /// Writes the label of a path round what a shortening rewrites. A way in that is ε is left out.
    pub(super) fn whole_label(
        &self,
        path: Progress,
        shortening: Shortening,
        mut rewritten: Formula,
        most_letters: usize,
        context: &Context,
    ) -> Formula {
        if shortening.is_whole {
            return rewritten;
        }
        let writer = self.solved.writer(context);
        let way_in = self.label_or_empty(path.from, self.removed_by(path.turn), path.turn);
        if way_in != Algebra::EPSILON {
            rewritten = writer.product(vec![writer.write(way_in, most_letters), rewritten]);
        }
        let old = self.label(path.from, path.to, path.turn).map(|label| writer.write(label, most_letters));
        self.beside_old_label(path, rewritten, old, context)
    }

    /// Adds the label of the arrow that was already there, on the side where the solver puts it.
    fn beside_old_label(&self, path: Progress, new: Formula, old: Option<Formula>, context: &Context) -> Formula {
        let Some(old) = old else { return new };
        let is_old_first = self.is_old_label_first(path);
        Formula::chain(if is_old_first { [old, new] } else { [new, old] }, context.notation.union, Binding::Union)
    }

    /// Tells whether the label that was already there comes before the new term.
    pub(super) fn is_old_label_first(&self, path: Progress) -> bool {
        let rank = |node| self.terms(path.from, path.turn).iter().position(|&term| self.target_of(term) == node);
        rank(path.to) < rank(self.removed_by(path.turn))
    }

    /// Returns the line of a turn that shortens the labels of the arrows from a node.
    fn simplification(&self, turn: usize, node: usize) -> Option<&Line> {
        self.lines(turn).iter().find(|line| line.unknown == node && !line.rewritings.is_empty())
    }

    fn rewriting_count(&self, turn: usize, node: usize) -> usize {
        self.simplification(turn, node).map_or(0, |line| line.rewritings.len())
    }
}
