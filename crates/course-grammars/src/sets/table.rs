//! The LL(1) table, a row at a time, and the verdict.

use sagittal_core::LetterId;
use sagittal_core::grammar::{Conflict, Member, VariableId};
use sagittal_lesson_kit::wording::{self, Noun, sentences};
use sagittal_lesson_kit::{Context, Medium, worksheet};
use sagittal_scene::{Cell, Line, Panel, Phrase, Row, Scene, Style, Text, say};

use super::{Set, Sets};
use crate::writing::{lines, listing, panels};

const CONFLICT: Noun = Noun { singular: Phrase("conflict", "conflit"), plural: Phrase("conflicts", "conflits") };
const MOST_COLUMNS: usize = 40;
const MOST_IN_A_CELL: usize = 4;
const ROSE: u32 = 4;

/// What of the table to show.
#[derive(Clone, Copy)]
pub(crate) struct View {
    /// How many rows are filled.
    pub(crate) filled: usize,
    pub(crate) row: Option<VariableId>,
    pub(crate) column: Option<Member>,
}

const WHOLE: View = View { filled: usize::MAX, row: None, column: None };

impl Sets {
    /// A cell holds right sides only, since its row gives the left side.
    pub(crate) fn table_panel(&self, view: View, context: &Context) -> Panel {
        let (pen, lang, letters) = (&self.pen, context.lang, self.pen.grammar.alphabet().len());
        let width = if context.medium == Medium::Screen { MOST_COLUMNS } else { 4 * MOST_COLUMNS };
        let first_of_row = || self.table.directors(*pen.grammar.rules_of(view.row?).first()?).first().copied();
        let centre = view.column.or_else(first_of_row).map_or(0, |member| member.map_or(letters, LetterId::index));
        let first = centre.saturating_sub(width / 2).min((letters + 1).saturating_sub(width));
        let columns = (first..(letters + 1).min(first + width)).map(|at| (at < letters).then(|| LetterId::new(at)));
        let row = |index: usize| {
            let variable = VariableId::new(index);
            let cell = |next: Member| {
                let rules: Vec<_> =
                    self.table.cell(variable, next).take(MOST_IN_A_CELL + 1).filter(|_| index < view.filled).collect();
                let right = |(rank, &rule)| if rank == MOST_IN_A_CELL { Text::math("…") } else { pen.right(rule) };
                let rights = Text::join(rules.iter().enumerate().map(right), Text::styled(" | ", Style::Soft));
                let flag =
                    if rules.len() > 1 { Text::styled("✗", Style::Class(ROSE)) + " " } else { Text::default() };
                Cell::new(flag + rights).lit_if(view.row == Some(variable) && view.column == Some(next))
            };
            let cells = [Cell::new(pen.variable(variable))].into_iter().chain(columns.clone().map(cell));
            Row::new(cells.collect()).lit_if(view.row == Some(variable))
        };
        let header = [Text::default()]
            .into_iter()
            .chain(columns.clone().map(|next| pen.next(next).lit_if(view.column == Some(next))));
        let rows = worksheet::rows(context, 5, pen.grammar.names().len(), view.row.map(VariableId::index), row);
        let cut = (letters >= width).then(|| {
            let (shown, all) = (width.to_string(), lang.number(letters + 1));
            say!(lang, "{shown} columns of {all} are shown.", "{shown} colonnes sur {all} sont affichées.", shown, all)
        });
        Panel::table(header.collect(), rows).noting(cut.unwrap_or_default())
    }

    /// The director sets of some rules.
    pub(super) fn directors_of(&self, rules: &[usize], context: &Context) -> Panel {
        let line = |index: usize| {
            let set = Set::Directors(rules[index]);
            Line::new(self.pen.rule(rules[index]) + "\u{a0}\u{a0} " + self.clickable(set, &self.members(set), context))
        };
        listing(lines(context, 2, rules.len(), None, &line))
            .titled(context.lang.pick("Director sets", "Symboles directeurs").into())
    }

    fn conflicts_in(&self, variable: VariableId) -> &[Conflict] {
        let all = self.table.conflicts();
        &all[all.partition_point(|it| it.variable < variable)..all.partition_point(|it| it.variable <= variable)]
    }

    pub(super) fn row_scene(&self, variable: VariableId, context: &Context) -> Scene {
        let (lang, x, rules) = (context.lang, self.pen.variable(variable), self.pen.grammar.rules_of(variable));
        let clashes = wording::list(self.conflicts_in(variable).iter().map(|it| self.pen.next(it.next).lit()), lang);
        let standing = match rules.len() {
            0 => {
                say!(lang, "{x} has no rule, so its row stays empty.", "{x} n’a pas de règle : sa ligne reste vide.", x)
            }
            1 => say!(
                lang,
                "{x} has only one, so there is no choice to make.",
                "{x} n’en a qu’une : il n’y a pas de choix à faire.",
                x
            ),
            _ if clashes.is_empty() => say!(
                lang,
                "Those of {x} have disjoint sets, so the next letter always settles the choice.",
                "Celles de {x} ont des ensembles disjoints : la lettre suivante décide toujours.",
                x
            ),
            _ => say!(
                lang,
                "Those of {x} share {clashes}: a cell gets several rules, which is a conflict.",
                "Celles de {x} ont en commun {clashes} : une case reçoit plusieurs règles, c’est un conflit.",
                x,
                clashes
            ),
        };
        let method = say!(
            lang,
            "Each rule goes in its non-terminal’s row, under each letter of its director set.",
            "Chaque règle va dans la ligne de son non-terminal, sous chacun de ses symboles directeurs."
        );
        let view = View { filled: variable.index() + 1, row: Some(variable), column: None };
        let table = worksheet::panel(context, false, || self.table_panel(view, context));
        let directors = worksheet::panel(context, false, || self.directors_of(rules, context));
        Scene::new(sentences([method, standing]), panels([table]), panels([directors]))
    }

    pub(super) fn verdict_scene(&self, context: &Context) -> Scene {
        let (lang, conflicts) = (context.lang, self.table.conflicts());
        let narration = match conflicts.first() {
            None => sentences([
                say!(
                    lang,
                    "No cell holds two rules, so the grammar is LL(1): the non-terminal to rewrite and the next letter always fix the rule. An empty cell is a syntax error.",
                    "Aucune case n’a deux règles : la grammaire est LL(1). Le non-terminal à réécrire et la lettre suivante imposent la règle ; une case vide est une erreur de syntaxe."
                ),
                context.offer_instead("parse"),
            ]),
            Some(conflict) => sentences([
                say!(
                    lang,
                    "The table has {count}, so the grammar is not LL(1): one letter of look-ahead is not always enough to choose a rule.",
                    "La table a {count} : la grammaire n’est pas LL(1), car une lettre d’avance ne suffit pas toujours à choisir la règle.",
                    count = wording::count(conflicts.len(), CONFLICT, lang)
                ),
                self.remedy(conflict, context).1,
            ]),
        };
        let rules: Vec<_> = (0..self.pen.grammar.rules().len()).collect();
        let directors = worksheet::panel(context, false, || self.directors_of(&rules, context));
        Scene::new(narration, vec![self.table_panel(WHOLE, context).printed_if(true)], panels([directors]))
    }
}
