//! The steps of the long FIRST table: each cell with its formula and the cells that it reads.
//!
//! A row is a non-terminal, which takes from its right sides, or a string Xβ, which takes from X and perhaps from β.

use sagittal_core::grammar::{Grammar, Symbol, VariableId};
use sagittal_lesson_kit::wording::sentences;
use sagittal_lesson_kit::{Context, in_role, scene};
use sagittal_scene::{Lang, Line, Panel, Role, Scene, Text, formula, say};

use super::table::Reading;
use super::{RoundStep, RoundsTable};
use crate::ll1::Goal;
use crate::ll1::set_function::working_panel;
use crate::panels::grammar_reminder;
use crate::sets::cards::{self, STRING, SYMBOL, equal, included, less_epsilon, rule_of};
use crate::sets::{SetId, Sets, remove_epsilon};
use crate::writer::truncated;

/// A formula spells out this many terms of its union.
const MOST_TERMS: usize = 6;
/// A sentence cites this many right sides.
const MOST_CITED_RULES: usize = 3;
/// The rules that a step cites are those that bring the first so many of the cell's new members.
const MOST_TRACED_MEMBERS: usize = 32;

pub(super) fn step_scene(sets: &Sets, table: &RoundsTable, goal: Goal, step: usize, context: &Context) -> Scene {
    let lang = context.lang;
    let mut reading = Reading::default();
    let mut lit_rules = Vec::new();
    let (narration, working, card) = match table.step(step) {
        RoundStep::Start => {
            lit_rules = epsilon_rules(sets.grammar());
            (tell_start(sets, goal, &lit_rules, lang), start_panel(table, lang), cards::first_definition(lang))
        }
        RoundStep::Cell { row, round } => {
            reading.rows = rows_read(sets, row, round);
            lit_rules = contributing_rules(sets, row, round);
            let columns = table.general_columns(lang);
            let (reason, card) = match sets.ll1.first().parts(row) {
                Some((head, _)) => (
                    tell_string_cell(sets, table, row, head, round, lang),
                    cards::first_of_string(columns, holds_epsilon(sets, head, round - 1), lang),
                ),
                None => (
                    tell_variable_cell(sets, table, VariableId::new(row), round, &lit_rules, lang),
                    cards::first_of_variable(columns, lang),
                ),
            };
            let narration = sentences([reason, table.tell_gain(sets, row, round, lang)]);
            (narration, formula_panel(sets, table, row, round, &reading.rows, lang), card)
        }
        RoundStep::End => {
            (table.tell_end(sets, lang), table.function.result_panel(sets, context), table.end_card(lang))
        }
    };
    // The table has a row for each right side, and the sentence cites the rule, so the grammar need not be in view.
    let grammar = in_role(grammar_reminder(&sets.writer, &lit_rules, context), Role::Reference);
    scene(narration, [table.panel(sets, step, &reading, context)], [Some(working), Some(card), grammar])
}

/// Returns the rows that a cell reads in the column before, each with the rank of its variable in the rule.
pub(super) fn rows_read(sets: &Sets, row: usize, round: usize) -> Vec<(usize, u8)> {
    let first = sets.ll1.first();
    match first.parts(row) {
        Some((head, tail)) if holds_epsilon(sets, head, round - 1) => vec![(head, SYMBOL), (tail, STRING)],
        Some((head, _)) => vec![(head, SYMBOL)],
        None => {
            let rules = sets.grammar().rules_of(VariableId::new(row));
            rules.iter().map(|&rule| (first.suffix(rule, 0), STRING)).collect()
        }
    }
}

fn holds_epsilon(sets: &Sets, row: usize, round: usize) -> bool {
    sets.ll1.first().rounds().entry_of(row, None).is_some_and(|entry| entry <= round)
}

fn epsilon_rules(grammar: &Grammar) -> Vec<usize> {
    let rules = grammar.rules();
    (0..rules.len()).filter(|&rule| rules[rule].right.is_empty()).collect()
}

/// Returns, in order, the first few rules that bring something new to a non-terminal's cell. A string's cell has none.
fn contributing_rules(sets: &Sets, row: usize, round: usize) -> Vec<usize> {
    let first = sets.ll1.first();
    let gained = first.rounds().gained(row, round).into_iter().take(MOST_TRACED_MEMBERS);
    let mut rules: Vec<_> = gained.filter_map(|member| first.rule_for(row, member)).collect();
    rules.sort_unstable();
    rules.dedup();
    rules
}

fn tell_start(sets: &Sets, goal: Goal, epsilon_rules: &[usize], lang: Lang) -> Text {
    let columns = Text::math("p₀, p₁, …");
    let opening = if goal == Goal::Table {
        say!(
            lang,
            "The LL(1) table chooses a rule by the next terminal. So we first compute, in stages ({columns}), the terminals that can begin ⟨α⟩: this is ⟨FIRST(α)⟩.",
            "La table LL(1) choisit la règle selon le prochain terminal. On calcule donc par étapes ({columns}) les terminaux par lesquels ⟨α⟩ peut commencer : ⟨Premiers(α)⟩.",
            columns
        )
    } else {
        say!(
            lang,
            "By successive approximations ({columns}), we compute ⟨FIRST(α)⟩: the terminals that can begin ⟨α⟩, and ⟨ε⟩ if ⟨α⟩ is nullable.",
            "Par approximations successives ({columns}), on calcule ⟨Premiers(α)⟩ : les terminaux par lesquels ⟨α⟩ peut commencer, et ⟨ε⟩ si ⟨α⟩ est annulable.",
            columns
        )
    };
    let erased: Vec<_> = epsilon_rules.iter().map(|&rule| sets.grammar().rules()[rule].head()).collect();
    let names = sets.writer.variables(&erased, lang);
    let known = match erased.len() {
        0 => Text::default(),
        1 => say!(lang, ", and {names} is nullable", " ; {names} est annulable", names),
        _ => say!(lang, ", and {names} are nullable", " ; {names} sont annulables", names),
    };
    let terminal = Text::math("p₀") + Text::formula("(a) = {a}");
    let start = say!(
        lang,
        "At first, {terminal} for each terminal{known}.",
        "Au départ, {terminal} pour tout terminal{known}.",
        terminal,
        known
    );
    sentences([opening, start])
}

/// Shows how column 0 is filled.
fn start_panel(table: &RoundsTable, lang: Lang) -> Panel {
    let line = |heading: &str, value: &str, margin: Text| {
        Line::new(equal(table.cell_name(Text::formula(heading), 0, lang), Text::formula(value))).with_margin(margin)
    };
    let lines = vec![
        line("a", "{a}", say!(lang, "terminal", "terminal")),
        line("X", "{ε}", say!(lang, "if ⟨X → ε⟩", "si ⟨X → ε⟩")),
        line("α", "∅", say!(lang, "otherwise", "sinon")),
    ];
    working_panel(lines, lang)
}

/// Cites the rules that bring something new to a non-terminal.
fn tell_variable_cell(
    sets: &Sets,
    table: &RoundsTable,
    variable: VariableId,
    round: usize,
    contributing: &[usize],
    lang: Lang,
) -> Text {
    let writer = &sets.writer;
    let name = writer.variable(variable).as_variable(SYMBOL);
    let all_rules = sets.grammar().rules_of(variable);
    let cited = if contributing.is_empty() { all_rules } else { contributing };
    let rights = cited.iter().map(|&rule| writer.right_side(rule).as_variable(STRING));
    let right = Text::join(truncated(rights, MOST_CITED_RULES), Text::math(" | "));
    let rule = rule_of(name.clone(), right.clone());
    let before = Text::math(table.column_name(round - 1, lang));
    let gains_only_epsilon = table.rounds(sets).gained(variable.index(), round) == [None];
    let inclusion =
        included(table.cell_name(right.clone(), round - 1, lang), table.cell_name(name.clone(), round, lang));
    match cited.len() {
        0 => say!(
            lang,
            "{name} has no rule, so nothing derives from it.",
            "{name} n’a aucune règle : rien n’en dérive.",
            name
        ),
        1 if gains_only_epsilon => say!(
            lang,
            "Column {before} shows that {right} is nullable. Because of the rule {rule}, so is {name}.",
            "La colonne {before} montre que {right} est annulable. Grâce à la règle {rule}, le non-terminal {name} l’est aussi.",
            before,
            right,
            rule,
            name
        ),
        1 if matches!(sets.grammar().rules()[cited[0]].right[..], [] | [Symbol::Terminal(_)]) => say!(
            lang,
            "The rule {rule} rewrites {name} directly as {right}: {inclusion}.",
            "La règle {rule} remplace directement {name} par {right} : {inclusion}.",
            rule,
            name,
            right,
            inclusion
        ),
        1 => say!(
            lang,
            "Since {rule}, whatever begins {right} can begin {name}: {inclusion}.",
            "Puisque {rule}, le non-terminal {name} peut commencer comme {right} : {inclusion}.",
            rule,
            right,
            name,
            inclusion
        ),
        _ => say!(
            lang,
            "By {rule}, the non-terminal {name} can begin as any of these right sides does, so we take the union of their sets in column {before}.",
            "D’après {rule}, le non-terminal {name} peut commencer comme chacun de ces membres droits : on réunit leurs cases de la colonne {before}.",
            rule,
            name,
            before
        ),
    }
}

/// Says how a string can begin, given the cell of its first symbol, whose row is `head_row`.
fn tell_string_cell(sets: &Sets, table: &RoundsTable, row: usize, head_row: usize, round: usize, lang: Lang) -> Text {
    let symbols = sets.ll1.first().string(row);
    let string = sets.writer.string(symbols);
    let head = sets.writer.symbol(symbols[0]).as_variable(SYMBOL);
    if symbols[0].terminal().is_some() {
        return say!(
            lang,
            "The string {string} begins with the terminal {head}, as does everything derived from it.",
            "La chaîne {string} commence par le terminal {head}, comme tout ce qui en dérive.",
            string,
            head
        );
    }
    let rest = sets.writer.string(&symbols[1..]).as_variable(STRING);
    let cell = table.cell_name(head.clone(), round - 1, lang);
    if holds_epsilon(sets, head_row, round - 1) {
        say!(
            lang,
            "{head} is nullable, since ⟨ε ∈ {cell}⟩, so the string {string} can begin as {head} does, or as {rest} does.",
            "{head} est annulable, puisque ⟨ε ∈ {cell}⟩ : la chaîne {string} peut commencer comme {head} ou comme {rest}.",
            cell,
            head,
            string,
            rest
        )
    } else {
        say!(
            lang,
            "The string {string} begins as {head} does. We do not look at {rest}, since ⟨ε ∉ {cell}⟩.",
            "La chaîne {string} commence comme {head}. On ne regarde pas {rest}, puisque ⟨ε ∉ {cell}⟩.",
            string,
            head,
            rest,
            cell
        )
    }
}

/// Works a cell out as a union: by the names of the cells that it reads, and then by their values.
fn formula_panel(
    sets: &Sets,
    table: &RoundsTable,
    row: usize,
    round: usize,
    rows_read: &[(usize, u8)],
    lang: Lang,
) -> Panel {
    let mut names = Vec::new();
    let mut values = Vec::new();
    for &(read, variable) in rows_read.iter().take(MOST_TERMS) {
        let mut name = table.cell_name(sets.row_string(read).as_variable(variable), round - 1, lang);
        let mut members = table.rounds(sets).set(read, round - 1);
        // Xβ does not take ε from X, since β would have to be nullable too.
        if variable == SYMBOL && remove_epsilon(&mut members) {
            name = formula!("({name})", name = less_epsilon(name));
        }
        names.push(name);
        values.push(sets.braced(SetId::First(read), &members).as_variable(variable));
    }
    if rows_read.is_empty() || rows_read.len() > MOST_TERMS {
        let rest = Text::math(if rows_read.is_empty() { "∅" } else { "…" });
        names.push(rest.clone());
        values.push(rest);
    }

    let mut lines = vec![Line::new(equal(table.cell_name(sets.row_string(row), round, lang), union(names)))];
    if values.len() > 1 {
        lines.push(Line::new(Text::math("= ") + union(values)));
    }
    lines.push(Line::new(Text::math("= ") + table.cell_value(sets, row, round)));
    working_panel(lines, lang)
}

fn union(terms: Vec<Text>) -> Text {
    Text::join(terms, Text::math(" ∪\u{a0}"))
}
