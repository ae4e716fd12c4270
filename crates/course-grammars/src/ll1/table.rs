//! The steps that fill the LL(1) table, a row at a time, and the verdict.

use sagittal_core::grammar::{Conflict, VariableId};
use sagittal_lesson_kit::wording::{self, Noun, sentences};
use sagittal_lesson_kit::{Context, board, scene, worksheet};
use sagittal_scene::{Lang, Panel, Phrase, Role, Scene, Text, say};

use super::directors;
use crate::sets::cards::{any_symbol, rule_of};
use crate::sets::{DIRECTORS_NAME, Sets, TableView, function_call};

const CONFLICT: Noun = Noun { singular: Phrase("conflict", "conflit"), plural: Phrase("conflicts", "conflits") };

pub(super) fn row_scene(sets: &Sets, variable: VariableId, context: &Context) -> Scene {
    let lang = context.lang;
    let mut method = Text::default();
    if variable.index() == 0 {
        method = say!(
            lang,
            "The table has a column for each terminal, and one for {end}.",
            "La table a une colonne par terminal, et une pour {end}.",
            end = sets.writer.end()
        );
    }
    let view = TableView { filled_rows: variable.index() + 1, row: Some(variable), column: None };
    let table = worksheet::panel(context, false, || sets.parse_table_panel(view, context).in_role(Role::Main));
    let rules = sets.grammar().rules_of(variable);
    let directors = worksheet::panel(context, false, || directors::list_panel(sets, rules, context));
    let topic = say!(lang, "table, row {name}", "table, ligne {name}", name = sets.writer.variable(variable));
    scene(sentences([method, tell_row(sets, variable, lang)]), [table], [directors, Some(filling_card(lang))])
        .on_topic(topic)
}

pub(super) fn verdict_scene(sets: &Sets, context: &Context) -> Scene {
    let table = sets.parse_table_panel(TableView::WHOLE, context).in_role(Role::Main).printed_if(true);
    let rules: Vec<_> = (0..sets.grammar().rules().len()).collect();
    let directors = worksheet::panel(context, false, || directors::list_panel(sets, &rules, context));
    scene(tell_verdict(sets, context), [Some(table)], [directors])
}

fn filling_card(lang: Lang) -> Panel {
    let rule = rule_of(any_symbol(), Text::math("α"));
    let head = any_symbol();
    let statement = say!(lang, "{rule} goes in cell ⟨({head}, a)⟩", "{rule} va dans la case ⟨({head}, a)⟩", rule, head);
    let directors = function_call(DIRECTORS_NAME, rule);
    let condition = say!(lang, "for each ⟨a ∈ {directors}⟩", "pour chaque ⟨a ∈ {directors}⟩", directors);
    board::rule(say!(lang, "Filling the table", "Remplissage"), [statement], condition)
}

/// Says where the rules of a non-terminal go, and whether the next terminal settles the choice among them.
fn tell_row(sets: &Sets, variable: VariableId, lang: Lang) -> Text {
    let conflicts = conflicts_in_row(sets, variable);
    let name = sets.writer.variable(variable);
    match sets.grammar().rules_of(variable) {
        [] => say!(
            lang,
            "{name} has no rule, so its row stays empty.",
            "{name} n’a aucune règle : sa ligne reste vide.",
            name
        ),
        &[only] => {
            let rule = sets.writer.rule(only);
            let directors = sets.ll1.directors(only).into_iter().map(|next| sets.writer.letter_or_end(next));
            let columns = wording::list(directors, lang);
            if columns.is_empty() {
                return say!(
                    lang,
                    "The director set of {rule} is empty, so the row of {name} stays empty.",
                    "La règle {rule} n’a aucun symbole directeur : la ligne de {name} reste vide.",
                    rule,
                    name
                );
            }
            say!(
                lang,
                "In the row of {name}, we write {rule} under each terminal of its director set: {columns}. It is the only rule of {name}, so there can be no conflict.",
                "Dans la ligne de {name}, on écrit {rule} sous chaque symbole directeur : {columns}. Comme c’est sa seule règle, aucun conflit n’est possible.",
                name,
                rule,
                columns
            )
        }
        _ if conflicts.is_empty() => say!(
            lang,
            "We write each rule of {name} under the terminals of its director set. These sets are disjoint, so no cell gets two rules.",
            "On écrit chaque règle de {name} sous ses symboles directeurs. Ces ensembles sont disjoints : aucune case ne reçoit deux règles.",
            name
        ),
        _ => say!(
            lang,
            "We write each rule of {name} under the terminals of its director set. Several rules end up under {shared}: this is a conflict.",
            "On écrit chaque règle de {name} sous ses symboles directeurs. Plusieurs règles se retrouvent sous {shared} : il y a conflit.",
            name,
            shared =
                wording::list(conflicts.iter().map(|conflict| sets.writer.letter_or_end(conflict.next).lit()), lang)
        ),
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
            "No cell holds two rules, so the grammar is LL(1). The next terminal always tells which rule to apply, and an empty cell means a syntax error.",
            "Aucune case ne contient deux règles : la grammaire est LL(1). Le prochain terminal suffit à choisir la règle, et une case vide signale une erreur de syntaxe."
        );
        return sentences([verdict, context.offer_instead("parse")]);
    };
    let verdict = say!(
        lang,
        "The table has {count}, so the grammar is not LL(1): the next terminal is not always enough to choose a rule.",
        "La table présente {count} : la grammaire n’est pas LL(1), car le prochain terminal ne suffit pas toujours à choisir la règle.",
        count = wording::count(conflicts.len(), CONFLICT, lang)
    );
    sentences([verdict, sets.diagnose(first_conflict, context).remedy])
}
