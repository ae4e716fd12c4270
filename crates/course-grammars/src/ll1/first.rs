//! The steps of the FIRST table: each cell with its formula and the cells that it reads.
//!
//! A row is a non-terminal, which takes from its right sides, or a string Xβ, which takes from X and perhaps from β.

use sagittal_core::grammar::{Grammar, Symbol, VariableId};
use sagittal_lesson_kit::wording::{LONGEST_NAME, clipped, sentences};
use sagittal_lesson_kit::{Context, scene};
use sagittal_scene::{Lang, Line, Panel, Scene, Text, say};

use super::rounds_table::{RoundStep, RoundsTable, SetFunction};
use crate::panels::grammar_reminder;
use crate::sets::{SetId, Sets, first_name, remove_epsilon};
use crate::writer::or_list;

/// A formula spells out this many terms of its union.
const MOST_TERMS: usize = 8;
/// The rules that a step cites are those that bring the first so many of the cell's new members.
const MOST_TRACED_MEMBERS: usize = 4 * MOST_TERMS;

pub(super) fn step_scene(sets: &Sets, table: &RoundsTable, step: usize, context: &Context) -> Scene {
    let lang = context.lang;
    let mut read = Vec::new();
    let mut lit_rules = Vec::new();
    let (narration, working) = match table.step(step) {
        RoundStep::Start => {
            lit_rules = epsilon_rules(sets.grammar());
            (tell_start(sets, &lit_rules, lang), definition_panel(lang))
        }
        RoundStep::Cell { row, round } => {
            read = rows_read(sets, row, round);
            lit_rules = contributing_rules(sets, row, round);
            let reason = match sets.ll1.first().parts(row) {
                Some((head, _)) => tell_string_cell(sets, row, head, round, lang),
                None => tell_variable_cell(sets, VariableId::new(row), round, &lit_rules, lang),
            };
            let narration = sentences([reason, table.tell_gain(sets, row, round, lang)]);
            (narration, formula_panel(sets, row, round, &read, lang))
        }
        RoundStep::End => (table.tell_end(sets, lang), sets.first_summary(context)),
    };
    let rules = grammar_reminder(&sets.writer, &lit_rules, context);
    scene(narration, [table.panel(sets, step, &read, context)], [rules, Some(working)])
}

/// Returns the rows that a cell reads in the column before.
pub(super) fn rows_read(sets: &Sets, row: usize, round: usize) -> Vec<usize> {
    let first = sets.ll1.first();
    match first.parts(row) {
        Some((head, tail)) if holds_epsilon(sets, head, round - 1) => vec![head, tail],
        Some((head, _)) => vec![head],
        None => sets.grammar().rules_of(VariableId::new(row)).iter().map(|&rule| first.suffix(rule, 0)).collect(),
    }
}

fn holds_epsilon(sets: &Sets, row: usize, round: usize) -> bool {
    sets.ll1.first().rounds().set(row, round).contains(&None)
}

fn epsilon_rules(grammar: &Grammar) -> Vec<usize> {
    let rules = grammar.rules();
    (0..rules.len()).filter(|&rule| rules[rule].right.is_empty()).collect()
}

/// Returns, in order, the first few rules that bring something new to a non-terminal's cell. A string's cell has none.
fn contributing_rules(sets: &Sets, row: usize, round: usize) -> Vec<usize> {
    let first = sets.ll1.first();
    let mut rules = Vec::new();
    for member in first.rounds().gained(row, round).into_iter().take(MOST_TRACED_MEMBERS) {
        if let Some(rule) = first.rule_for(row, member)
            && !rules.contains(&rule)
        {
            rules.push(rule);
        }
    }
    rules.sort_unstable();
    rules
}

fn tell_start(sets: &Sets, epsilon_rules: &[usize], lang: Lang) -> Text {
    let erased: Vec<_> = epsilon_rules.iter().map(|&rule| sets.grammar().rules()[rule].head()).collect();
    let known = if erased.is_empty() {
        say!(lang, "there is no rule X → ε", "il n’y a pas de règle X → ε")
    } else {
        say!(lang, "a rule erases {erased}", "une règle efface {erased}", erased = sets.writer.variables(&erased, lang))
    };
    say!(
        lang,
        "{first}(α) holds the letters that can begin what α derives, and ε if α can vanish. Column p₀ knows only the obvious: a letter begins with itself, and {known}.",
        "{first}(α) contient les lettres qui peuvent commencer ce que α produit, et ε si α peut s’effacer. La colonne p₀ ne sait que l’évidence : une lettre commence par elle-même, et {known}.",
        first = first_name(lang),
        known
    )
}

/// Cites the rules that bring something new to a non-terminal, or all its rules if none does.
fn tell_variable_cell(sets: &Sets, variable: VariableId, round: usize, contributing: &[usize], lang: Lang) -> Text {
    let writer = &sets.writer;
    let cited = if contributing.is_empty() { sets.grammar().rules_of(variable) } else { contributing };
    let variable = writer.variable(variable);
    if cited.is_empty() {
        return say!(
            lang,
            "{variable} has no rule, so it derives nothing.",
            "{variable} n’a pas de règle : rien n’en dérive.",
            variable
        );
    }
    say!(
        lang,
        "{variable} can be rewritten as {rights}, so it takes what column {before} knows there.",
        "{variable} peut se réécrire en {rights} : il en reprend ce que sait la colonne {before}.",
        variable,
        rights = or_list(cited.iter().map(|&rule| writer.right_side(rule)), lang),
        before = Text::math(SetFunction::First.column_name(round - 1, lang))
    )
}

/// Says how a string can begin, given the cell of its first symbol, whose row is `head_row`.
fn tell_string_cell(sets: &Sets, row: usize, head_row: usize, round: usize, lang: Lang) -> Text {
    let writer = &sets.writer;
    let symbols = sets.ll1.first().string(row);
    let string = writer.string(symbols);
    if symbols[0].terminal().is_some() {
        return say!(
            lang,
            "{string} begins with the letter {letter}, and no rule can change that.",
            "{string} commence par la lettre {letter}, et aucune règle n’y changera rien.",
            string,
            letter = quoted_if_sign(sets, symbols[0], lang)
        );
    }
    let head = writer.symbol(symbols[0]);
    let cell = SetFunction::First.cell_name(sets, head_row, round - 1, lang);
    if holds_epsilon(sets, head_row, round - 1) {
        say!(
            lang,
            "{cell} holds ε: {head} can vanish. So {string} can begin as {head} does, or as {rest} does.",
            "{cell} contient ε : {head} peut s’effacer, si bien que {string} peut commencer comme {head} ou comme {rest}.",
            cell,
            head,
            string,
            rest = writer.string(&symbols[1..])
        )
    } else {
        say!(
            lang,
            "{string} begins as {head} does. We look no further, since {cell} does not hold ε.",
            "{string} commence comme {head}. On ne regarde pas plus loin, car {cell} ne contient pas ε.",
            string,
            head,
            cell
        )
    }
}

/// Writes a terminal, in quotation marks if it could be taken for the punctuation of the sentence.
fn quoted_if_sign(sets: &Sets, terminal: Symbol, lang: Lang) -> Text {
    let letter = sets.writer.symbol(terminal);
    if clipped(sets.grammar().name(terminal), LONGEST_NAME).contains(char::is_alphanumeric) {
        return letter;
    }
    say!(lang, "“{letter}”", "« {letter} »", letter)
}

/// Works a cell out as the union of the cells that it reads: first by their names, and then by their values.
fn formula_panel(sets: &Sets, row: usize, round: usize, rows_read: &[usize], lang: Lang) -> Panel {
    let first = sets.ll1.first();
    let is_string = first.parts(row).is_some();
    let mut names = Vec::new();
    let mut values = Vec::new();
    for (index, &read) in rows_read.iter().enumerate().take(MOST_TERMS) {
        let mut name = SetFunction::First.cell_name(sets, read, round - 1, lang).lit();
        let mut members = first.rounds().set(read, round - 1);
        // Xβ does not take ε from X, since β would have to vanish too.
        let is_head = is_string && index == 0;
        if is_head && remove_epsilon(&mut members) {
            name = Text::math("(") + name + Text::math("\u{a0}∖\u{a0}{ε})");
        }
        names.push(name);
        values.push(sets.braced(SetId::First(read), &members));
    }
    if rows_read.is_empty() || rows_read.len() > MOST_TERMS {
        let rest = Text::math(if rows_read.is_empty() { "∅" } else { "…" });
        names.push(rest.clone());
        values.push(rest);
    }

    let by_names = SetFunction::First.cell_name(sets, row, round, lang) + " " + equals_union(names);
    let result = Text::math("= ") + sets.braced(SetId::First(row), &first.rounds().set(row, round));
    let by_values = if values.len() > 1 { equals_union(values) + " " + result } else { result };
    Panel::lines(vec![Line::new(by_names), Line::new(by_values)]).titled(lang.pick("This cell", "Cette case").into())
}

/// Writes "= A ∪ B".
fn equals_union(terms: Vec<Text>) -> Text {
    Text::math("= ") + Text::join(terms, Text::math(" ∪\u{a0}"))
}

/// Shows the equations that lead from one column to the next.
fn definition_panel(lang: Lang) -> Panel {
    let from_right_side = say!(lang, "X takes the cell of γ", "X reçoit la case de γ");
    let for_each_rule = say!(lang, "for each X → γ", "pour chaque X → γ");
    let from_head = say!(lang, "Xβ takes that of X, less ε", "Xβ reçoit celle de X, sans ε");
    let from_tail = say!(lang, "Xβ takes that of β", "Xβ reçoit celle de β");
    let if_head_vanishes = say!(lang, "if X has ε", "si X a ε");
    let lines = vec![
        Line::new(from_right_side).with_margin(for_each_rule),
        Line::new(from_head),
        Line::new(from_tail).with_margin(if_head_vanishes),
    ];
    Panel::lines(lines).titled(lang.pick("From one column to the next", "D’une colonne à la suivante").into())
}
