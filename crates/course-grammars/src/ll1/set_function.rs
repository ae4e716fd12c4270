//! What the long and the short tables say and ask alike, of FIRST as of FOLLOW.

use sagittal_core::grammar::{Member, VariableId};
use sagittal_lesson_kit::question::{Question, judge_set, read_set};
use sagittal_lesson_kit::{Context, WORKING, wording};
use sagittal_scene::{Lang, Line, Panel, Phrase, Role, Text, say};

use crate::sets::cards::equal;
use crate::sets::{SetId, Sets, first_name, follow_name};

/// An answer may write ε in any of these ways, unless it is the name of a terminal.
const EPSILON_SPELLINGS: [&str; 6] = ["ε", "Λ", "Δ", "λ", "eps", "()"];

/// This is the function that a table computes.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum SetFunction {
    First,
    Follow,
}

/// This question asks for the members of a cell.
pub(super) struct SetQuestion<'a> {
    pub(super) prompt: Text,
    pub(super) hint: Text,
    /// The cell is in the row of this number, which stands at `rank` from the top.
    pub(super) row: usize,
    pub(super) rank: usize,
    pub(super) wanted: Vec<Member>,
    /// This says in a clause why a member that is missing belongs in the cell.
    pub(super) why_it_belongs: Box<dyn Fn(Member) -> Text + 'a>,
    /// This says in a clause why a member of the finished set is not in the cell yet.
    pub(super) why_not_yet: Text,
}

impl SetFunction {
    pub(super) fn name(self, lang: Lang) -> &'static str {
        match self {
            SetFunction::First => first_name(lang),
            SetFunction::Follow => follow_name(lang),
        }
    }

    /// Returns the set that a row computes. The row of a non-terminal is its index.
    pub(super) fn set(self, row: usize) -> SetId {
        match self {
            SetFunction::First => SetId::First(row),
            SetFunction::Follow => SetId::Follow(VariableId::new(row)),
        }
    }

    /// Lists the finished set of each non-terminal, as the result of a step.
    pub(super) fn result_panel(self, sets: &Sets, context: &Context) -> Panel {
        let summary = match self {
            SetFunction::First => sets.first_summary(context),
            SetFunction::Follow => sets.follow_summary(context),
        };
        summary.titled(context.lang.pick("Result", "Résultat").into()).in_role(Role::Main)
    }

    /// Says that the last column is the result, and gives the axiom's set as an example.
    pub(super) fn tell_result(self, sets: &Sets, lang: Lang) -> Text {
        let set = self.set(sets.grammar().start().index());
        say!(
            lang,
            "The last column gives the {name} sets; for instance, {example}.",
            "La dernière colonne donne les {name} ; par exemple, {example}.",
            name = self.name(lang),
            example = equal(sets.name(set, lang), sets.braced(set, &sets.members(set)))
        )
    }

    pub(super) fn ask<'a>(self, sets: &'a Sets, question: SetQuestion<'a>, lang: Lang) -> Question<'a> {
        let SetQuestion { prompt, hint, row, rank, wanted, why_it_belongs, why_not_yet } = question;
        let set = self.set(row);
        let placeholder = match self {
            SetFunction::First => Phrase("Such as a, b, ε (or eps)", "Par exemple a, b, ε (ou eps)"),
            SetFunction::Follow => Phrase("Such as a, b, $", "Par exemple a, b, $"),
        };
        let solution = wording::set(wanted.iter().map(|&member| sets.member(set, member)), wording::ON_A_LINE);
        let why = move |member, belongs| {
            if belongs {
                why_it_belongs(member)
            } else if sets.members(set).contains(&member) {
                why_not_yet.clone()
            } else {
                self.why_never(sets, row, member, lang)
            }
        };
        let judge = move |answer: &str| {
            let given = read_set(answer, |name| self.member_named(sets, name), lang)?;
            judge_set(&given, &wanted, |member| sets.member(set, member), &why, lang)
        };
        Question { prompt, placeholder, hint, solution, judge: Box::new(judge), picking: None, row: Some(rank) }
    }

    /// Finds the member that a name stands for: a terminal, or else ε in FIRST and the end of the input in FOLLOW.
    pub(super) fn member_named(self, sets: &Sets, name: &str) -> Option<Member> {
        if let Some(letter) = sets.grammar().alphabet().find(name) {
            return Some(Some(letter));
        }
        let names_the_non_letter = match self {
            SetFunction::First => EPSILON_SPELLINGS.contains(&name),
            SetFunction::Follow => name == sets.writer.end_marker,
        };
        if names_the_non_letter { Some(None) } else { None }
    }

    /// Says in a clause why a member is not even in the finished set of a row.
    fn why_never(self, sets: &Sets, row: usize, member: Member, lang: Lang) -> Text {
        let string = sets.row_string(row);
        match (self, member) {
            (SetFunction::First, None) => {
                say!(lang, "{string} is not nullable", "{string} n’est pas annulable", string)
            }
            (SetFunction::First, Some(_)) => say!(
                lang,
                "no string derived from {string} begins with this terminal",
                "aucune chaîne dérivée de {string} ne commence par ce terminal",
                string
            ),
            (SetFunction::Follow, None) => say!(
                lang,
                "{string} never ends a string derived from the start symbol",
                "{string} ne termine aucune chaîne dérivée de l’axiome",
                string
            ),
            (SetFunction::Follow, Some(_)) => say!(
                lang,
                "this terminal never comes just after {string}",
                "ce terminal ne vient jamais juste après {string}",
                string
            ),
        }
    }
}

/// Says what a step adds to a set, which is written `name`. This ends the narration of the step.
pub(super) fn tell_added(sets: &Sets, set: SetId, name: Text, added: &[Member], lang: Lang) -> Text {
    if added.is_empty() {
        return say!(lang, "This adds nothing new to {name}.", "Cela n’apporte rien de nouveau à {name}.", name);
    }
    let added = wording::list(added.iter().map(|&member| sets.member(set, member).lit()), lang);
    say!(lang, "We add {added} to {name}.", "On ajoute donc {added} à {name}.", added, name)
}

/// Shows the few lines in which a step is worked out.
pub(super) fn working_panel(lines: Vec<Line>, lang: Lang) -> Panel {
    Panel::lines(lines).titled(WORKING.of(lang).into()).in_role(Role::Main)
}
