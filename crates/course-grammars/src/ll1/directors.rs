//! The director set of each rule X → α, which comes from FIRST(α) and, if α can vanish, from FOLLOW(X).

use sagittal_lesson_kit::{Context, scene, worksheet};
use sagittal_scene::{Cell, Lang, Line, Panel, Row, Scene, Text, say};

use crate::panels::{MAIN_LIST, RULES_LIST, grammar_reminder, lines_panel};
use crate::sets::{SetId, Sets, first_name, follow_name, invitation_to_click};

/// A director set is made from these sets.
struct Sources {
    first: SetId,
    /// This is `None` when the right side cannot vanish.
    follow: Option<SetId>,
}

impl Sources {
    fn of(sets: &Sets, rule: usize) -> Sources {
        let head = sets.grammar().rules()[rule].head();
        Sources {
            first: SetId::First(sets.ll1.first().suffix(rule, 0)),
            follow: if sets.ll1.is_nullable(rule) { Some(SetId::Follow(head)) } else { None },
        }
    }
}

pub(super) fn rule_scene(sets: &Sets, rule: usize, context: &Context) -> Scene {
    let is_last = rule + 1 == sets.grammar().rules().len();
    let table = worksheet::panel(context, is_last, || table_panel(sets, rule, context));
    let rules = grammar_reminder(&sets.writer, &[rule], context);
    let formula = formula_panel(sets, rule, context.lang);
    scene(tell_rule(sets, rule, context.lang), [table], [rules, Some(formula)])
}

/// Lists some rules, each with its director set.
pub(super) fn list_panel(sets: &Sets, rules: &[usize], context: &Context) -> Panel {
    let line = |index: usize| {
        let set = SetId::Directors(rules[index]);
        let members = sets.buttons_for_line(set, &sets.members(set), context);
        Line::new(sets.writer.rule(rules[index]) + "\u{a0}\u{a0} " + members)
    };
    let title = context.lang.pick("Director sets", "Symboles directeurs");
    lines_panel(context, RULES_LIST, rules.len(), None, &line).titled(title.into())
}

fn tell_rule(sets: &Sets, index: usize, lang: Lang) -> Text {
    let sources = Sources::of(sets, index);
    let rule = sets.writer.rule(index);
    let right = sets.writer.right_side(index);
    let set = sets.braced(SetId::Directors(index), &sets.ll1.directors(index)).lit();
    let Some(follow) = sources.follow else {
        return say!(
            lang,
            "{right} cannot vanish, so {rule} is only worth choosing if the next letter can begin {right}. Its director set is {first} = {set}.",
            "{right} ne peut pas s’effacer : {rule} ne convient que si la lettre suivante peut commencer {right}. Ses symboles directeurs sont {first} = {set}.",
            right,
            rule,
            first = sets.name(sources.first, lang),
            set
        );
    };

    let follow = sets.name(follow, lang);
    let gives_only_epsilon = sets.members(sources.first) == [None];
    if gives_only_epsilon {
        say!(
            lang,
            "With {rule}, {head} produces no letter, so the next letter is one that comes after {head}. Its director set is {follow} = {set}.",
            "Avec {rule}, {head} ne produit aucune lettre : la lettre suivante est donc de celles qui suivent {head}. Ses symboles directeurs sont {follow} = {set}.",
            rule,
            head = sets.writer.head(index),
            follow,
            set
        )
    } else {
        say!(
            lang,
            "In {rule}, {right} is not empty but can vanish. So the next letter may begin {right}, or else be in {follow}: the director set is {set}.",
            "Dans {rule}, {right} n’est pas vide mais peut s’effacer. La lettre suivante commence donc {right}, ou bien est dans {follow} : les symboles directeurs sont {set}.",
            rule,
            right,
            follow,
            set
        )
    }
}

fn formula_panel(sets: &Sets, rule: usize, lang: Lang) -> Panel {
    let set = SetId::Directors(rule);
    let sources = Sources::of(sets, rule);
    let first = sets.name(sources.first, lang);
    let terms = match sources.follow {
        Some(follow) => Text::math("(") + first + "\u{a0}∖\u{a0}{ε}) ∪\u{a0}" + sets.name(follow, lang),
        None => first,
    };
    Panel::lines(vec![
        Line::new(sets.name(set, lang)),
        Line::new(Text::math("= ") + terms),
        Line::new(Text::math("= ") + sets.braced(set, &sets.members(set))),
    ])
}

/// Shows a row for every rule, filled as far as the current one.
fn table_panel(sets: &Sets, current: usize, context: &Context) -> Panel {
    let lang = context.lang;
    let header = vec![
        Text::math("X → α"),
        Text::math(format!("{}(α)", first_name(lang))),
        Text::math(format!("{}(X)", follow_name(lang))),
        lang.pick("director set", "symboles directeurs").into(),
    ];
    let row = |rule: usize| table_row(sets, rule, current, context);
    let rows = worksheet::rows(context, MAIN_LIST, sets.grammar().rules().len(), Some(current), row);
    Panel::table(header, rows).noting(invitation_to_click(context))
}

fn table_row(sets: &Sets, rule: usize, current: usize, context: &Context) -> Row {
    let heading = Cell::new(sets.writer.rule(rule));
    if rule > current {
        return Row::new(vec![heading, Cell::default(), Cell::default(), Cell::default()]);
    }
    let cell = |set: SetId| Cell::new(sets.buttons_for_cell(set, &sets.members(set), context));
    let sources = Sources::of(sets, rule);
    let follow = match sources.follow {
        Some(follow) => cell(follow),
        None => Cell::new(Text::math("–")),
    };
    let directors = cell(SetId::Directors(rule)).lit_if(rule == current);
    Row::new(vec![heading, cell(sources.first), follow, directors])
}
