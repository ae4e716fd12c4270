//! The table of FOLLOW: each cell with the rules and the cells that it reads.

use sagittal_core::grammar::{FollowCause, Member, Occurrence, VariableId};
use sagittal_core::subscripted;
use sagittal_lesson_kit::wording::sentences;
use sagittal_lesson_kit::{Context, worksheet};
use sagittal_scene::{Lang, Line, Panel, Scene, Text, say};

use super::filling::{Filling, Moment, Sheet, tell_end, tell_result};
use super::{Set, Sets, applied, first_name, follow_name};
use crate::writing::panels;

const MOST_OCCURRENCES: usize = 12;

pub(super) fn stem(lang: Lang) -> &'static str {
    lang.pick("f", "s")
}

impl Sets {
    pub(super) fn follow_scene(&self, filling: &Filling, step: usize, context: &Context) -> Scene {
        let (pen, follow, moment, lang) = (&self.pen, self.table.follow(), filling.at(step), context.lang);
        let places = if let Moment::Cell { row, .. } = moment { follow.occurrences(VariableId::new(row)) } else { &[] };
        let read: Vec<_> = places.iter().filter_map(|&place| self.heir_of(place)).map(VariableId::index).collect();
        let (set, heading) = (|row| Set::Follow(VariableId::new(row)), |row| pen.variable(VariableId::new(row)));
        let sheet = Sheet { rounds: follow.rounds(), stem: stem(lang), set: &set, heading: &heading, read: &read };
        let (narration, working) = match moment {
            Moment::Start => (self.tell_follow_start(lang), definition(lang)),
            Moment::Cell { row, round } => {
                let why = self.tell_follow_cell(VariableId::new(row), round, lang);
                let narration = sentences([why, tell_result(self, &sheet, row, round, context)]);
                (narration, self.follow_formula(VariableId::new(row), round, lang))
            }
            Moment::End => (tell_end(self, &sheet, context), self.summary(&Set::Follow, context)),
        };
        let lit: Vec<_> = places.iter().take(MOST_OCCURRENCES).map(|place| place.rule).collect();
        let table = worksheet::panel(context, moment == Moment::End, || filling.panel(self, &sheet, step, context));
        Scene::new(narration, panels([table]), panels([pen.rules(context, &lit), Some(working)]))
    }

    /// For Y → αXβ, the row of β in the FIRST table.
    pub(super) fn rest_of(&self, place: Occurrence) -> usize {
        self.table.first().suffix(place.rule, place.at + 1)
    }

    /// For Y → αXβ, Y if β derives ε.
    pub(super) fn heir_of(&self, place: Occurrence) -> Option<VariableId> {
        self.table
            .first()
            .rounds()
            .holds(self.rest_of(place), None)
            .then(|| self.pen.grammar.rules()[place.rule].head())
    }

    /// The rule, with X lit.
    pub(super) fn occurrence(&self, place: Occurrence) -> Text {
        let rule = &self.pen.grammar.rules()[place.rule];
        self.pen.arrow(&rule.left, self.pen.marked(&rule.right, place.at..place.at + 1, 12))
    }

    fn tell_follow_start(&self, lang: Lang) -> Text {
        say!(
            lang,
            "{follow}(X) holds the letters that can come just after X in a derivation. At first we know only that the end of the input, {end}, comes after the axiom {axiom}.",
            "{follow}(X) contient les lettres qui peuvent venir juste après X dans une dérivation. Au départ, on sait seulement que la fin du mot, {end}, suit l’axiome {axiom}.",
            follow = follow_name(lang),
            end = self.pen.next(None).lit(),
            axiom = self.pen.axiom()
        )
    }

    fn tell_follow_cell(&self, variable: VariableId, round: usize, lang: Lang) -> Text {
        let (follow, x) = (self.table.follow(), self.pen.variable(variable));
        let mut causes = Vec::new();
        for member in follow.rounds().gained(variable.index(), round).into_iter().take(MOST_OCCURRENCES) {
            causes.extend(follow.cause(variable, member).filter(|cause| !causes.contains(cause)));
        }
        let places = follow.occurrences(variable);
        let inherited =
            places.iter().find(|&&place| self.heir_of(place).is_some()).map(|&it| FollowCause::Inherited(it));
        let Some(cause) = causes.first().copied().or(inherited).or(places.first().map(|&it| FollowCause::Begins(it)))
        else {
            return say!(
                lang,
                "{x} is on no right side, so no rule puts anything after it.",
                "{x} ne figure dans aucun membre droit : aucune règle ne place rien après lui.",
                x
            );
        };
        let more = (causes.len() > 1)
            .then(|| say!(lang, "Its other occurrences count too.", "Ses autres occurrences comptent aussi."));
        sentences([self.tell_cause(variable, cause, lang)].into_iter().chain(more))
    }

    /// What one occurrence of a non-terminal brings it.
    fn tell_cause(&self, variable: VariableId, cause: FollowCause, lang: Lang) -> Text {
        let (FollowCause::Begins(place) | FollowCause::Inherited(place)) = cause else {
            return self.tell_follow_start(lang);
        };
        let (pen, symbols) = (&self.pen, self.table.first().string(self.rest_of(place)));
        let (x, y) = (pen.variable(variable), pen.variable(pen.grammar.rules()[place.rule].head()));
        let (rule, rest) = (self.occurrence(place), pen.string(symbols));
        match (cause, symbols.first()) {
            (_, None) => say!(
                lang,
                "In {rule}, {x} comes last: whatever can follow {y} can follow {x}.",
                "Dans {rule}, {x} vient en dernier : tout ce qui peut suivre {y} peut suivre {x}.",
                rule,
                x,
                y
            ),
            (FollowCause::Inherited(_), _) => say!(
                lang,
                "In {rule}, {x} is followed by {rest}, which can vanish: whatever can follow {y} can follow {x}.",
                "Dans {rule}, {x} est suivi de {rest}, qui peut s’effacer : tout ce qui peut suivre {y} peut suivre {x}.",
                rule,
                x,
                rest,
                y
            ),
            (_, Some(&next)) if next.terminal().is_some() => say!(
                lang,
                "In {rule}, the letter {a} comes just after {x}.",
                "Dans {rule}, la lettre {a} vient juste après {x}.",
                rule,
                a = pen.symbol(next),
                x
            ),
            _ => say!(
                lang,
                "In {rule}, {x} is followed by {rest}, and so by any letter of {first}.",
                "Dans {rule}, {x} est suivi de {rest}, donc de toute lettre de {first}.",
                rule,
                x,
                rest,
                first = self.name(Set::First(self.rest_of(place)), lang)
            ),
        }
    }

    fn follow_formula(&self, variable: VariableId, round: usize, lang: Lang) -> Panel {
        let follow = self.table.follow();
        let cell = |variable: VariableId, round| applied(&subscripted(stem(lang), round), self.pen.variable(variable));
        let value = |members: &[Member]| self.written(Set::Follow(variable), members);
        let held = |variable: VariableId, round| value(&follow.rounds().set(variable.index(), round));
        let term = |name: Text, value: Text| Line::new(Text::math("∪ ") + name + Text::math(" = ") + value);
        let mut lines = vec![Line::new(cell(variable, round - 1) + Text::math(" = ") + held(variable, round - 1))];
        for &place in follow.occurrences(variable).iter().take(MOST_OCCURRENCES) {
            let (rest, mut terms) = (Set::First(self.rest_of(place)), Vec::new());
            let mut letters = self.members(rest);
            let less = if letters.pop_if(|member| member.is_none()).is_some() { "\u{a0}∖\u{a0}{ε}" } else { "" };
            if place.at + 1 < self.pen.grammar.rules()[place.rule].right.len() {
                terms.push(term(self.name(rest, lang) + less, value(&letters)));
            }
            terms.extend(self.heir_of(place).map(|head| term(cell(head, round - 1).lit(), held(head, round - 1))));
            lines.extend(terms.into_iter().map(|line| line.with_margin(self.occurrence(place))));
        }
        lines.extend((follow.occurrences(variable).len() > MOST_OCCURRENCES).then(|| Line::new(Text::math("∪ …"))));
        lines.push(Line::new(
            say!(lang, "gives ", "donne ") + cell(variable, round) + Text::math(" = ") + held(variable, round),
        ));
        Panel::lines(lines).titled(lang.pick("This cell", "Cette case").into())
    }
}

fn definition(lang: Lang) -> Panel {
    let lines = vec![
        Line::new(say!(lang, "X takes {first}(β), less ε", "X reçoit {first}(β), sans ε", first = first_name(lang))),
        Line::new(say!(lang, "X takes the cell of Y", "X reçoit la case de Y")).with_margin(say!(
            lang,
            "if β can vanish",
            "si β peut s’effacer"
        )),
    ];
    Panel::lines(lines).titled(lang.pick("For each rule Y → αXβ", "Pour chaque règle Y → αXβ").into())
}
