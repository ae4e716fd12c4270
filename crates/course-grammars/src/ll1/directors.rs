//! The director set of each rule X → α, which comes from FIRST(α) and, if α is nullable, from FOLLOW(X).

use sagittal_core::grammar::Member;
use sagittal_lesson_kit::question::{Question, judge_set, read_set};
use sagittal_lesson_kit::wording::{self, sentences};
use sagittal_lesson_kit::{Context, board, scene, worksheet};
use sagittal_scene::{Cell, Lang, Line, Panel, Phrase, Role, Row, Scene, Text, formula, say};

use super::set_function::{SetFunction, working_panel};
use crate::panels::{MAIN_LIST, RULES_LIST, lines_panel};
use crate::sets::cards::{STRING, SYMBOL, any_symbol, equal, less_epsilon, rule_of};
use crate::sets::{DIRECTORS_NAME, SetId, Sets, first_name, follow_name, function_call};

pub(super) fn rule_scene(sets: &Sets, rule: usize, context: &Context) -> Scene {
    let lang = context.lang;
    let is_last = rule + 1 == sets.grammar().rules().len();
    let table = worksheet::panel(context, is_last, || table_panel(sets, rule, context));
    let head = sets.writer.head(rule).as_variable(SYMBOL);
    let right = sets.writer.right_side(rule).as_variable(STRING);
    let is_nullable = sets.ll1.is_nullable(rule);
    let value = sets.braced(SetId::Directors(rule), &sets.ll1.directors(rule)).lit();
    let lines = vec![Line::new(equation(head, right, is_nullable, lang)), Line::new(Text::math("= ") + value)];
    let working = working_panel(lines, lang).in_role(Role::Support);
    scene(tell_rule(sets, rule, lang), [table], [Some(working), Some(rule_card(is_nullable, lang))])
}

/// Lists some rules, each with its director set.
pub(super) fn list_panel(sets: &Sets, rules: &[usize], context: &Context) -> Panel {
    let line = |index: usize| {
        let set = SetId::Directors(rules[index]);
        Line::new(equal(sets.name(set, context.lang), sets.buttons_for_line(set, &sets.members(set), context)))
    };
    lines_panel(context, RULES_LIST, rules.len(), None, &line).titled(title(context.lang))
}

fn title(lang: Lang) -> Text {
    say!(lang, "Director sets", "Symboles directeurs")
}

/// Writes what the director set of a rule is made of, from the two sides of the rule.
fn equation(head: Text, right: Text, is_nullable: bool, lang: Lang) -> Text {
    let name = function_call(DIRECTORS_NAME, rule_of(head.clone(), right.clone()));
    let first = function_call(first_name(lang), right);
    if !is_nullable {
        return equal(name, first);
    }
    let follow = function_call(follow_name(lang), head);
    equal(name, formula!("({first}) ∪\u{a0}{follow}", first = less_epsilon(first), follow))
}

fn rule_card(is_nullable: bool, lang: Lang) -> Panel {
    let right = board::variable("α", STRING);
    let condition = if is_nullable {
        say!(lang, "if {right} is empty or nullable", "si {right} est vide ou annulable", right)
    } else {
        say!(lang, "if {right} is not nullable", "si {right} n’est pas annulable", right)
    };
    board::rule(
        lang.pick("Definition", "Définition").into(),
        [equation(any_symbol(), right, is_nullable, lang)],
        condition,
    )
}

fn tell_rule(sets: &Sets, index: usize, lang: Lang) -> Text {
    let head = sets.writer.head(index).as_variable(SYMBOL);
    let right = sets.writer.right_side(index).as_variable(STRING);
    let rule = rule_of(head.clone(), right);
    let set = sets.braced(SetId::Directors(index), &sets.ll1.directors(index)).lit();
    let reason = if !sets.ll1.is_nullable(index) {
        say!(
            lang,
            "In {rule}, the right side is not nullable, so the next terminal must be in its FIRST set",
            "Dans {rule}, le membre droit n’est pas annulable : le prochain terminal doit être dans ses Premiers",
            rule
        )
    } else if sets.members(first_of_right_side(sets, index)) == [None] {
        say!(
            lang,
            "The rule {rule} produces no terminal, so the next one must be able to follow {head}",
            "La règle {rule} ne produit aucun terminal : le prochain doit donc pouvoir suivre {head}",
            rule,
            head
        )
    } else {
        say!(
            lang,
            "In {rule}, the right side is nullable, so the next terminal is in its FIRST set, or else follows {head}",
            "Dans {rule}, le membre droit est annulable : le prochain terminal est dans ses Premiers, ou bien il suit {head}",
            rule,
            head
        )
    };
    if index > 0 {
        return say!(
            lang,
            "{reason}. Its director set is {set}.",
            "{reason}. D’où les symboles directeurs {set}.",
            reason,
            set
        );
    }
    let definition = say!(
        lang,
        "The director set of a rule, written {name}, holds the terminals on which we choose it.",
        "Les symboles directeurs d’une règle, notés {name}, sont les terminaux qui la font choisir.",
        name = Text::math(DIRECTORS_NAME)
    );
    sentences([definition, say!(lang, "{reason}, hence {set}.", "{reason}, d’où {set}.", reason, set)])
}

/// Asks for the director set of a rule.
pub(super) fn question(sets: &Sets, index: usize, lang: Lang) -> Question<'_> {
    let rule = sets.writer.rule(index);
    let first = sets.name(first_of_right_side(sets, index), lang);
    let follow = sets.name(SetId::Follow(sets.grammar().rules()[index].head()), lang);
    let hint = say!(
        lang,
        "take the terminals of {first}, and add {follow} if the right side is empty or nullable.",
        "prenez les terminaux de {first}, et ajoutez {follow} si le membre droit est vide ou annulable.",
        first,
        follow
    );
    let why = move |next: Member, belongs: bool| match (belongs, sets.ll1.is_nullable(index)) {
        (true, _) if sets.ll1.begins_with(index, next) => say!(lang, "it is in {first}", "il est dans {first}", first),
        (true, _) => say!(
            lang,
            "it is in {follow}, and the right side derives the empty word",
            "il est dans {follow}, et le membre droit peut s’effacer",
            follow
        ),
        (false, true) => say!(
            lang,
            "it is neither in {first} nor in {follow}",
            "il n’est ni dans {first} ni dans {follow}",
            first,
            follow
        ),
        (false, false) => say!(
            lang,
            "it is not in {first}, and the right side is not nullable",
            "il n’est pas dans {first}, et le membre droit n’est pas annulable",
            first
        ),
    };
    let name = |next: Member| sets.writer.letter_or_end(next);
    let wanted = sets.ll1.directors(index);
    Question {
        prompt: say!(
            lang,
            "What is the director set of {rule}?",
            "Quels sont les symboles directeurs de {rule} ?",
            rule
        ),
        placeholder: Phrase("Such as a, b, $", "Par exemple a, b, $"),
        hint,
        solution: wording::set(wanted.iter().copied().map(name), wording::ON_A_LINE),
        judge: Box::new(move |answer| {
            let given = read_set(answer, |typed| SetFunction::Follow.member_named(sets, typed), lang)?;
            judge_set(&given, &wanted, name, &why, lang)
        }),
        picking: None,
        row: Some(index),
    }
}

fn first_of_right_side(sets: &Sets, rule: usize) -> SetId {
    SetId::First(sets.ll1.first().suffix(rule, 0))
}

/// Shows every rule with the sets that it needs, and the director sets as far as the current rule.
fn table_panel(sets: &Sets, current: usize, context: &Context) -> Panel {
    let lang = context.lang;
    let header = vec![
        Text::math("X → α"),
        function_call(first_name(lang), Text::math("α")),
        function_call(follow_name(lang), Text::math("X")),
        Text::math(DIRECTORS_NAME),
    ];
    let row = |rule: usize| table_row(sets, rule, current, context);
    let rows = worksheet::rows(context, MAIN_LIST, sets.grammar().rules().len(), Some(current), row);
    Panel::table(header, rows).titled(title(lang)).in_role(Role::Main)
}

fn table_row(sets: &Sets, rule: usize, current: usize, context: &Context) -> Row {
    let heading = Cell::new(sets.writer.rule(rule));
    let is_finished = current + 1 == sets.grammar().rules().len();
    let cell = |set: SetId| {
        let members = sets.members(set);
        if rule == current || is_finished {
            Cell::new(sets.buttons_for_cell(set, &members, &[], context))
        } else {
            sets.quiet_cell(set, &members)
        }
    };
    let follow = if sets.ll1.is_nullable(rule) {
        cell(SetId::Follow(sets.grammar().rules()[rule].head()))
    } else {
        Cell::new(Text::math("–"))
    };
    let directors = if rule > current { Cell::default() } else { cell(SetId::Directors(rule)).lit_if(rule == current) };
    Row::new(vec![heading, cell(first_of_right_side(sets, rule)), follow, directors])
}
