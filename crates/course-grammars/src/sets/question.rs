//! A cell of FIRST or FOLLOW as a question.

use sagittal_core::grammar::{Member, VariableId};
use sagittal_core::subscripted;
use sagittal_lesson_kit::question::{Question, judge_set, read_set};
use sagittal_scene::{Lang, Phrase, Text, say};

use super::filling::Moment;
use super::{Part, Set, Sets, SetsLesson, applied, first, follow};

const EPSILONS: [&str; 6] = ["ε", "Λ", "Δ", "λ", "eps", "()"];

impl SetsLesson {
    pub(super) fn ask(&self, step: usize, lang: Lang) -> Option<Question<'_>> {
        let (sets, (part, step)) = (&self.sets, self.locate(step));
        let (filling, rounds, stem) = match part {
            Part::First => (&self.first, sets.table.first().rounds(), first::STEM),
            Part::Follow => (&self.follow, sets.table.follow().rounds(), follow::stem(lang)),
            _ => return None,
        };
        let Moment::Cell { row, round } = filling.at(step) else { return None };
        let (set, heading) = match part {
            Part::First => (Set::First(row), sets.pen.string(sets.table.first().string(row))),
            _ => (Set::Follow(VariableId::new(row)), sets.pen.variable(VariableId::new(row))),
        };
        let (before, wanted) = (subscripted(stem, round - 1), rounds.set(row, round));
        let (prompt, solution) = (
            say!(
                lang,
                "What does {cell} hold?",
                "Que contient {cell} ?",
                cell = applied(&subscripted(stem, round), heading.clone())
            ),
            sets.written(set, &wanted),
        );
        let hint = match set {
            Set::First(_) => {
                let read =
                    sets.read_by(row, round).into_iter().map(|row| sets.pen.string(sets.table.first().string(row)));
                say!(
                    lang,
                    "copy this row’s cell of {before}, and look at {rows} in that column.",
                    "recopiez la case de cette ligne dans {before}, et regardez {rows} dans cette colonne.",
                    before,
                    rows = sagittal_lesson_kit::wording::list(read, lang)
                )
            }
            _ => say!(
                lang,
                "find {x} on the right sides, and see what can come after it there.",
                "cherchez {x} dans les membres droits, et voyez ce qui peut l’y suivre.",
                x = heading.clone()
            ),
        };
        let why = move |member: Member, belongs: bool| match belongs {
            true if rounds.set(row, round - 1).contains(&member) => say!(
                lang,
                "{before} already has it, and a set only grows",
                "il est déjà dans {before}, et un ensemble ne fait que croître",
                before
            ),
            true => sets.source(set, round, member, lang),
            false if rounds.holds(row, member) => say!(
                lang,
                "it will come in a later round, since a column reads only the one before",
                "il viendra à un tour suivant, car une colonne ne lit que la précédente"
            ),
            false if part == Part::First => say!(
                lang,
                "nothing that {x} derives gives it",
                "rien de ce que {x} dérive ne le donne",
                x = heading.clone()
            ),
            false => {
                say!(lang, "it never comes just after {x}", "il ne vient jamais juste après {x}", x = heading.clone())
            }
        };
        let judge = move |answer: &str| {
            let is_special = |name: &str| {
                if part == Part::First { EPSILONS.contains(&name) } else { sets.pen.next(None).to_string() == name }
            };
            let find =
                |name: &str| sets.pen.grammar.alphabet().find(name).map(Some).or(is_special(name).then_some(None));
            judge_set(&read_set(answer, find, lang)?, &wanted, |member| sets.member(set, member), &why, lang)
        };
        let placeholder = if part == Part::First {
            Phrase("Such as a, b, ε (or eps)", "Par exemple a, b, ε (ou eps)")
        } else {
            Phrase("Such as a, b, $", "Par exemple a, b, $")
        };
        Some(Question {
            prompt,
            placeholder,
            hint,
            solution,
            judge: Box::new(judge),
            picking: None,
            row: filling.rank(step),
        })
    }
}

impl Sets {
    /// Where a member that is new in this round comes from.
    fn source(&self, set: Set, round: usize, member: Member, lang: Lang) -> Text {
        match set {
            Set::First(row) => {
                let first = self.table.first();
                let giver = self
                    .read_by(row, round)
                    .into_iter()
                    .rfind(|&read| first.rounds().set(read, round - 1).contains(&member))
                    .unwrap_or(row);
                say!(
                    lang,
                    "this cell reads {cell}, which has it",
                    "cette case lit {cell}, qui le contient",
                    cell = applied(&subscripted(first::STEM, round - 1), self.pen.string(first.string(giver)))
                )
            }
            Set::Follow(variable) => {
                let follow = self.table.follow();
                let gives = |&place: &_| {
                    let is_inherited = self
                        .heir_of(place)
                        .is_some_and(|heir| follow.rounds().set(heir.index(), round - 1).contains(&member));
                    is_inherited || (member.is_some() && self.table.first().rounds().holds(self.rest_of(place), member))
                };
                let rule = follow.occurrences(variable).iter().copied().find(gives).map(|place| self.occurrence(place));
                say!(
                    lang,
                    "see what can follow {x} in {rule}",
                    "voyez ce qui peut suivre {x} dans {rule}",
                    x = self.pen.variable(variable),
                    rule = rule.unwrap_or_default()
                )
            }
            _ => Text::default(),
        }
    }
}
