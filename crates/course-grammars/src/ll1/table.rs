//! The steps that fill the LL(1) table, a row at a time, and the verdict.

use sagittal_core::grammar::{Conflict, VariableId};
use sagittal_lesson_kit::wording::{self, Noun, sentences};
use sagittal_lesson_kit::{Context, scene, worksheet};
use sagittal_scene::{Lang, Phrase, Scene, Text, say};

use super::directors;
use crate::sets::{Sets, TableView};

const CONFLICT: Noun = Noun { singular: Phrase("conflict", "conflit"), plural: Phrase("conflicts", "conflits") };

pub(super) fn row_scene(sets: &Sets, variable: VariableId, context: &Context) -> Scene {
    let lang = context.lang;
    let method = say!(
        lang,
        "Each rule goes in its non-terminal’s row, under each letter of its director set.",
        "Chaque règle va dans la ligne de son non-terminal, sous chacun de ses symboles directeurs."
    );
    let view = TableView { filled_rows: variable.index() + 1, row: Some(variable), column: None };
    let table = worksheet::panel(context, false, || sets.parse_table_panel(view, context));
    let rules = sets.grammar().rules_of(variable);
    let directors = worksheet::panel(context, false, || directors::list_panel(sets, rules, context));
    scene(sentences([method, tell_row(sets, variable, lang)]), [table], [directors])
}

pub(super) fn verdict_scene(sets: &Sets, context: &Context) -> Scene {
    let table = sets.parse_table_panel(TableView::WHOLE, context).printed_if(true);
    let rules: Vec<_> = (0..sets.grammar().rules().len()).collect();
    let directors = worksheet::panel(context, false, || directors::list_panel(sets, &rules, context));
    scene(tell_verdict(sets, context), [Some(table)], [directors])
}

/// Says whether the next letter settles the choice among a non-terminal's rules.
fn tell_row(sets: &Sets, variable: VariableId, lang: Lang) -> Text {
    let rule_count = sets.grammar().rules_of(variable).len();
    let conflicts = conflicts_in_row(sets, variable);
    let variable = sets.writer.variable(variable);
    if rule_count == 0 {
        say!(
            lang,
            "{variable} has no rule, so its row stays empty.",
            "{variable} n’a pas de règle : sa ligne reste vide.",
            variable
        )
    } else if rule_count == 1 {
        say!(
            lang,
            "{variable} has only one, so there is no choice to make.",
            "{variable} n’en a qu’une : il n’y a pas de choix à faire.",
            variable
        )
    } else if conflicts.is_empty() {
        say!(
            lang,
            "Those of {variable} have disjoint sets, so the next letter always settles the choice.",
            "Celles de {variable} ont des ensembles disjoints : la lettre suivante décide toujours.",
            variable
        )
    } else {
        let shared = conflicts.iter().map(|conflict| sets.writer.letter_or_end(conflict.next).lit());
        say!(
            lang,
            "Those of {variable} share {shared}: a cell gets several rules, which is a conflict.",
            "Celles de {variable} ont en commun {shared} : une case reçoit plusieurs règles, c’est un conflit.",
            variable,
            shared = wording::list(shared, lang)
        )
    }
}

/// The conflicts are sorted by row, so those of one row are a slice.
fn conflicts_in_row(sets: &Sets, variable: VariableId) -> &[Conflict] {
    let conflicts = sets.ll1.conflicts();
    let start = conflicts.partition_point(|conflict| conflict.variable < variable);
    let end = conflicts.partition_point(|conflict| conflict.variable <= variable);
    &conflicts[start..end]
}

/// Says whether the grammar is LL(1), and offers to parse a word or else to mend the first conflict.
fn tell_verdict(sets: &Sets, context: &Context) -> Text {
    let lang = context.lang;
    let conflicts = sets.ll1.conflicts();
    let Some(first_conflict) = conflicts.first() else {
        let verdict = say!(
            lang,
            "No cell holds two rules, so the grammar is LL(1): the non-terminal to rewrite and the next letter always fix the rule. An empty cell is a syntax error.",
            "Aucune case n’a deux règles : la grammaire est LL(1). Le non-terminal à réécrire et la lettre suivante imposent la règle ; une case vide est une erreur de syntaxe."
        );
        return sentences([verdict, context.offer_instead("parse")]);
    };
    let verdict = say!(
        lang,
        "The table has {count}, so the grammar is not LL(1): one letter of look-ahead is not always enough to choose a rule.",
        "La table a {count} : la grammaire n’est pas LL(1), car une lettre d’avance ne suffit pas toujours à choisir la règle.",
        count = wording::count(conflicts.len(), CONFLICT, lang)
    );
    sentences([verdict, sets.diagnose(first_conflict, context).remedy])
}
