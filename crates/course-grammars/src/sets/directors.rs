//! The director set of each rule.

use sagittal_lesson_kit::{Context, worksheet};
use sagittal_scene::{Cell, Lang, Line, Panel, Row, Scene, Text, say};

use super::{Set, Sets, first_name, follow_name, why};
use crate::writing::panels;

impl Sets {
    pub(super) fn directors_scene(&self, rule: usize, context: &Context) -> Scene {
        let is_last = rule + 1 == self.pen.grammar.rules().len();
        let table = worksheet::panel(context, is_last, || self.directors_table(rule, context));
        let worksheet = panels([self.pen.rules(context, &[rule]), Some(self.directors_formula(rule, context.lang))]);
        Scene::new(self.tell_directors(rule, context.lang), panels([table]), worksheet)
    }

    /// For X → α: FIRST(α), and FOLLOW(X) if it counts.
    fn sources(&self, rule: usize) -> (Set, Option<Set>) {
        let follow = Set::Follow(self.pen.grammar.rules()[rule].head());
        (Set::First(self.table.first().suffix(rule, 0)), self.table.is_nullable(rule).then_some(follow))
    }

    fn tell_directors(&self, index: usize, lang: Lang) -> Text {
        let (pen, (first, follow)) = (&self.pen, self.sources(index));
        let (rule, right, x) = (pen.rule(index), pen.right(index), pen.variable(pen.grammar.rules()[index].head()));
        let set = self.written(Set::Directors(index), &self.table.directors(index)).lit();
        match follow.map(|follow| self.name(follow, lang)) {
            None => say!(
                lang,
                "{right} cannot vanish, so {rule} is only worth choosing if the next letter can begin {right}. Its director set is {first} = {set}.",
                "{right} ne peut pas s’effacer : {rule} ne convient que si la lettre suivante peut commencer {right}. Ses symboles directeurs sont {first} = {set}.",
                right,
                rule,
                first = self.name(first, lang),
                set
            ),
            Some(follow) if self.members(first) == [None] => say!(
                lang,
                "With {rule}, {x} produces no letter, so the next letter is one that comes after {x}. Its director set is {follow} = {set}.",
                "Avec {rule}, {x} ne produit aucune lettre : la lettre suivante est donc de celles qui suivent {x}. Ses symboles directeurs sont {follow} = {set}.",
                rule,
                x,
                follow,
                set
            ),
            Some(follow) => say!(
                lang,
                "In {rule}, {right} is not empty but can vanish. So the next letter may begin {right}, or else be in {follow}: the director set is {set}.",
                "Dans {rule}, {right} n’est pas vide mais peut s’effacer. La lettre suivante commence donc {right}, ou bien est dans {follow} : les symboles directeurs sont {set}.",
                rule,
                right,
                follow,
                set
            ),
        }
    }

    fn directors_formula(&self, rule: usize, lang: Lang) -> Panel {
        let (set, (first, follow)) = (Set::Directors(rule), self.sources(rule));
        let terms = match follow {
            None => self.name(first, lang),
            Some(follow) => {
                Text::math("(") + self.name(first, lang) + "\u{a0}∖\u{a0}{ε}) ∪\u{a0}" + self.name(follow, lang)
            }
        };
        let lines =
            [self.name(set, lang), Text::math("= ") + terms, Text::math("= ") + self.written(set, &self.members(set))];
        Panel::lines(lines.map(Line::new).into())
    }

    fn directors_table(&self, current: usize, context: &Context) -> Panel {
        let lang = context.lang;
        let row = |rule: usize| {
            let (first, follow) = self.sources(rule);
            let cell = |set: Option<Set>| match set {
                _ if rule > current => Cell::default(),
                Some(set) => Cell::new(self.cell(set, &self.members(set), context)),
                None => Cell::new(Text::math("–")),
            };
            let directors = cell(Some(Set::Directors(rule))).lit_if(rule == current);
            Row::new(vec![Cell::new(self.pen.rule(rule)), cell(Some(first)), cell(follow), directors])
        };
        let header = vec![
            Text::math("X → α"),
            Text::math(format!("{}(α)", first_name(lang))),
            Text::math(format!("{}(X)", follow_name(lang))),
            lang.pick("director set", "symboles directeurs").into(),
        ];
        Panel::table(header, worksheet::rows(context, 1, self.pen.grammar.rules().len(), Some(current), row))
            .noting(why::invitation(context))
    }
}
