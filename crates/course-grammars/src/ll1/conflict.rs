//! The step of a conflict: its two rules, two inputs between which the parser could not choose, and what might mend it.

use sagittal_core::grammar::{Conflict, Dilemma};
use sagittal_lesson_kit::Context;
use sagittal_lesson_kit::wording::sentences;
use sagittal_scene::{Lang, Panel, Role, Scene, Text, say};

use super::directors;
use crate::derivation::{DerivationTree, TreeHighlights, side_by_side};
use crate::sets::{Sets, TableView};
use crate::writer::{GrammarWriter, SYMBOLS_ON_A_LINE, SYMBOLS_ROUND_A_PLACE, as_symbols};

pub(super) fn conflict_scene(sets: &Sets, conflict: &Conflict, context: &Context) -> Scene {
    let writer = &sets.writer;
    let lang = context.lang;
    let cause = sets.diagnose(conflict, context).card().printed_if(true);
    let worksheet = vec![directors::list_panel(sets, &conflict.rules, context), cause];

    // There are no two inputs to show if the conflict rests on useless symbols, or if their trees would be too large.
    let Ok(Some(dilemma)) = sets.ll1.dilemma(conflict) else {
        let view = TableView { row: Some(conflict.variable), column: Some(conflict.next), ..TableView::WHOLE };
        let table = sets.parse_table_panel(view, context).in_role(Role::Main);
        return Scene::new(tell_cell(writer, conflict, lang), vec![table], worksheet);
    };
    let narration =
        sentences([tell_situation(writer, conflict, &dilemma, lang), tell_outcomes(writer, conflict, &dilemma, lang)]);
    let first_tree = tree_panel(writer, conflict, &dilemma, 0, context);
    let second_tree = tree_panel(writer, conflict, &dilemma, 1, context);
    Scene::new(narration, side_by_side(first_tree, second_tree), worksheet)
}

/// Tells the conflict as a fact about the table alone.
fn tell_cell(writer: &GrammarWriter, conflict: &Conflict, lang: Lang) -> Text {
    say!(
        lang,
        "The director sets of {first_rule} and {second_rule} both hold {next}. So when {variable} must be rewritten and {next} comes next, the table gives two rules.",
        "Les règles {first_rule} et {second_rule} ont toutes deux {next} pour symbole directeur. S’il faut réécrire {variable} quand on voit {next}, la table ne permet pas de choisir.",
        next = writer.letter_or_end(conflict.next).lit(),
        first_rule = writer.rule(conflict.rules[0]),
        second_rule = writer.rule(conflict.rules[1]),
        variable = writer.variable(conflict.variable)
    )
}

/// Says what the parser knows when it must choose.
fn tell_situation(writer: &GrammarWriter, conflict: &Conflict, dilemma: &Dilemma, lang: Lang) -> Text {
    let place = if dilemma.read.is_empty() {
        say!(lang, "At the start of the input", "Au début du mot")
    } else {
        let end = dilemma.read.len();
        let read = writer.highlighted(&as_symbols(&dilemma.read), end..end, SYMBOLS_ROUND_A_PLACE);
        say!(lang, "After reading {read}", "Après avoir lu {read}", read)
    };
    say!(
        lang,
        "{place}, the parser must rewrite {variable}, and all it sees of the rest is {next}.",
        "{place}, l’analyseur doit réécrire {variable} et ne voit de la suite que {next}.",
        place,
        variable = writer.variable(conflict.variable),
        next = writer.letter_or_end(conflict.next).lit()
    )
}

/// Says which word each of the two rules leads to.
fn tell_outcomes(writer: &GrammarWriter, conflict: &Conflict, dilemma: &Dilemma, lang: Lang) -> Text {
    let first_rule = writer.rule(conflict.rules[0]);
    let second_rule = writer.rule(conflict.rules[1]);
    let first_word = dilemma.trees[0].word();
    let second_word = dilemma.trees[1].word();
    if first_word == second_word {
        say!(
            lang,
            "Both {first_rule} and {second_rule} lead to the word {word}, which thus has two trees: the grammar is ambiguous.",
            "Or {first_rule} et {second_rule} mènent toutes deux au mot {word}, qui a donc deux arbres : la grammaire est ambiguë.",
            first_rule,
            second_rule,
            word = writer.word(&first_word)
        )
    } else {
        say!(
            lang,
            "It cannot choose: {first_rule} leads to the word {first_word}, and {second_rule} to the word {second_word}.",
            "Il ne peut pas choisir : {first_rule} mène au mot {first_word}, et {second_rule} au mot {second_word}.",
            first_rule,
            first_word = writer.word(&first_word),
            second_rule,
            second_word = writer.word(&second_word)
        )
    }
}

/// Draws the tree in which the conflict's rule of index `choice` is applied.
fn tree_panel(
    writer: &GrammarWriter,
    conflict: &Conflict,
    dilemma: &Dilemma,
    choice: usize,
    context: &Context,
) -> Panel {
    let tree = &dilemma.trees[choice];
    let read = dilemma.read.len();
    let input = writer.highlighted(&as_symbols(&tree.word()), read..read + 1, SYMBOLS_ON_A_LINE);
    let rule = writer.rule(conflict.rules[choice]);
    let title = say!(context.lang, "{input}, by {rule}", "{input}, par {rule}", input, rule);
    let highlights = TreeHighlights { lit: Some(dilemma.node), read, on_click: None };
    DerivationTree::new(&writer.grammar, tree.clone())
        .whole_panel(&highlights, context)
        .titled(title)
        .in_role(Role::Main)
}
