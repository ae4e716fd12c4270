//! Shows a line of the solution as a rewriting: what is about to change, what it becomes, and by which rule.

use sagittal_core::regex::{Line, Monomial, Move};
use sagittal_formats::expression::Formula;
use sagittal_lesson_kit::wording::{self, ON_A_LINE};
use sagittal_lesson_kit::{Context, board};
use sagittal_scene::{Text, say};

use super::insertion::Insertion;
use super::{ArdenLesson, Shown, cards};
use crate::algebra::{coloured, lit, uncoloured, underlined};
use crate::solving::SolvedSystem;

/// A card holds this many identities.
const IDENTITIES_ON_A_CARD: usize = 3;
/// They are looked for among this many rewritings.
const REWRITINGS_READ: usize = 16;

/// Returns the number of fine steps that a line of the solution takes.
pub(super) fn parts_of(solved: &SolvedSystem, index: usize) -> usize {
    match Insertion::at(solved, index) {
        Some(insertion) => 1 + usize::from(insertion.tidying().is_some()),
        None => solved.solution.lines[index].rewritings.len().max(1),
    }
}

impl ArdenLesson {
    /// Shows a part of a line of the solution, or all of it.
    pub(super) fn show_line(&self, index: usize, part: Option<usize>, context: &Context) -> Shown {
        if let Some(insertion) = Insertion::at(&self.solved, index) {
            return self.show_insertion(&insertion, part, context);
        }
        let line = &self.solved.solution.lines[index];
        let before = self.solved.right_side(line.unknown, index);
        match (&line.action, part) {
            (Move::Prune, _) => self.show_pruning(line, before, context),
            (Move::Factor, _) => self.show_factoring(line, before, context),
            (Move::Simplify(_), None) if line.rewritings.len() > 1 => self.show_identities(line, before, context),
            (Move::Simplify(_), _) => self.show_identity(line, before, part.unwrap_or(0), context),
            (Move::Arden(_) | Move::Substitute, _) => unreachable!("these moves are insertions"),
            _ => unreachable!("every move is listed above"),
        }
    }

    fn show_pruning(&self, line: &Line, before: &[Monomial], context: &Context) -> Shown {
        let writer = self.solved.writer(context);
        let mark = |index: usize, term| if line.sum.contains(&before[index]) { term } else { underlined(term) };
        Shown {
            narration: say!(
                context.lang,
                "In the equation of {x}, we drop each term with a factor equal to {empty}: it contains no word.",
                "Dans l’équation de {x}, on supprime chaque terme dont un facteur vaut {empty} : il ne contient aucun mot.",
                x = self.name(line.unknown),
                empty = writer.empty()
            ),
            working: vec![
                self.marked_sum(before, &mark, context),
                lit(self.write_sum(&line.sum, ON_A_LINE, context)).text,
            ],
            reason: Text::default(),
            card: Some(cards::empty_terms(&writer, context.lang)),
            substituted: None,
        }
    }

    fn show_factoring(&self, line: &Line, before: &[Monomial], context: &Context) -> Shown {
        let lang = context.lang;
        let writer = self.solved.writer(context);
        let count_among = |terms: &[Monomial], wanted| terms.iter().filter(|&&(_, unknown)| unknown == wanted).count();
        let is_factored = |unknown: Option<usize>| unknown.is_some() && count_among(before, unknown) > 1;
        let mark_like_term = |index: usize, term| {
            let (coefficient, unknown) = before[index];
            if !is_factored(unknown) {
                return term;
            }
            let coefficient = coloured(writer.write(coefficient, ON_A_LINE), count_among(&before[..index], unknown));
            underlined(self.followed_by(coefficient, unknown, context))
        };
        let mark_gathered_term = |index: usize, term| {
            let (_, unknown) = line.sum[index];
            if !is_factored(unknown) {
                return term;
            }
            let like_terms: Vec<_> = before.iter().filter(|&&(_, other)| other == unknown).collect();
            let coefficient = |rank: usize| coloured(writer.write(like_terms[rank].0, ON_A_LINE), rank);
            lit(self.followed_by(self.sum_of(like_terms.len(), &coefficient, context), unknown, context))
        };

        let factored: Vec<_> =
            line.sum.iter().filter_map(|&(_, unknown)| unknown.filter(|_| is_factored(unknown))).collect();
        let x = self.name(line.unknown);
        let y = wording::list(factored.iter().map(|&unknown| self.name(unknown)), lang);
        let narration = if factored.len() == 1 {
            say!(
                lang,
                "In the equation of {x}, several terms end in {y}. We factor {y} out, so that it occurs only once on the right.",
                "Dans l’équation de {x}, plusieurs termes finissent par {y}. On met cette inconnue en facteur, pour qu’elle ne figure plus qu’une fois à droite.",
                x,
                y
            )
        } else {
            say!(
                lang,
                "In the equation of {x}, {y} each end several terms. We factor them out, so that each occurs only once on the right.",
                "Dans l’équation de {x}, les inconnues {y} terminent chacune plusieurs termes. On les met en facteur, pour que chacune ne figure plus qu’une fois à droite.",
                x,
                y
            )
        };
        Shown {
            narration,
            working: vec![
                self.marked_sum(before, &mark_like_term, context),
                self.marked_sum(&line.sum, &mark_gathered_term, context),
            ],
            reason: say!(lang, "factoring", "factorisation"),
            card: Some(cards::factoring(&writer, lang)),
            substituted: None,
        }
    }

    /// Shows one of the rewritings of a line. They go from term to term, so the terms before its own are finished.
    fn show_identity(&self, line: &Line, before: &[Monomial], part: usize, context: &Context) -> Shown {
        let (rewritten, step) = &line.rewritings[part];
        let identity = self.solved.identity(step, context);
        let side = |coefficient: Formula| {
            let term = |index: usize| {
                if index == *rewritten {
                    return self.followed_by(coefficient.clone(), before[index].1, context);
                }
                self.write_term(if index < *rewritten { line.sum[index] } else { before[index] }, ON_A_LINE, context)
            };
            self.sum_of(before.len(), &term, context).text
        };
        Shown {
            narration: identity.tell(context.lang),
            working: vec![side(identity.before(ON_A_LINE)), side(identity.after(ON_A_LINE))],
            reason: identity.statement(),
            card: Some(identity.card(context.lang)),
            substituted: None,
        }
    }

    /// Shows all the rewritings of a line at once, with their identities on one card.
    fn show_identities(&self, line: &Line, before: &[Monomial], context: &Context) -> Shown {
        let lang = context.lang;
        let mut statements = Vec::new();
        for (_, step) in line.rewritings.iter().take(REWRITINGS_READ) {
            let identity = self.solved.identity(step, context);
            let statement = uncoloured(wording::sentences([identity.statement(), identity.condition(lang)]));
            if !statements.contains(&statement) {
                statements.push(statement);
            }
        }
        let is_complete = statements.len() <= IDENTITIES_ON_A_CARD && line.rewritings.len() <= REWRITINGS_READ;
        statements.truncate(IDENTITIES_ON_A_CARD);
        let title = match (is_complete, statements.len()) {
            (true, 1) => say!(lang, "Identity", "Identité"),
            (true, _) => say!(lang, "Identities", "Identités"),
            (false, _) => say!(lang, "First identities", "Premières identités"),
        };
        let has_changed = |index: usize| before[index] != line.sum[index];
        Shown {
            narration: say!(
                lang,
                "To keep the working short, we simplify the equation of {x}. Each of these {count} rewritings applies an identity, so the language does not change.",
                "Pour alléger la suite du calcul, on simplifie l’équation de {x}. Chacune de ces {count} réécritures applique une identité : le langage ne change pas.",
                x = self.name(line.unknown),
                count = lang.number(line.rewritings.len())
            ),
            working: vec![
                self.marked_sum(
                    before,
                    &|index, term| if has_changed(index) { underlined(term) } else { term },
                    context,
                ),
                self.marked_sum(&line.sum, &|index, term| term.lit_if(has_changed(index)), context),
            ],
            reason: Text::join(statements.iter().cloned(), lang.pick("; ", "\u{a0}; ")),
            card: Some(board::rule(title, statements, Text::default())),
            substituted: None,
        }
    }
}
