//! The members of a set as buttons. A click on one puts the reason why it is there in the place of the step.

use sagittal_core::LetterId;
use sagittal_core::grammar::{Member, VariableId};
use sagittal_lesson_kit::wording::sentences;
use sagittal_lesson_kit::{Context, Medium, limit_message};
use sagittal_scene::{Action, Role, Scene, Text, Thing, say};

use super::{SetId, Sets};
use crate::derivation::derivation_panel;
use crate::panels::grammar_reminder;

/// As a [`Thing`], a member's family is the kind of its set times this, plus the number of the set within its kind.
const SETS_PER_KIND: u32 = 0x1000_0000;
const FIRST_KIND: u32 = 1;
const FOLLOW_KIND: u32 = 2;
const DIRECTORS_KIND: u32 = 3;
const TYPED_KIND: u32 = 4;

/// The grammar lights the rules of this many moves of the derivation that explains a member.
const MOST_LIT_MOVES: usize = 100;

/// Tells the user that members can be clicked, where they can.
pub(crate) fn invitation_to_click(context: &Context) -> Text {
    let invitation =
        say!(context.lang, "Choose a member to see why it is there.", "Choisissez un élément pour voir d’où il vient.");
    context.offer(invitation)
}

/// Returns the thing that stands for a member of a set. Index 0 is `None`, and the letters follow.
fn thing_of(set: SetId, member: Member) -> Thing {
    let (kind, number) = match set {
        SetId::First(row) => (FIRST_KIND, row),
        SetId::Follow(variable) => (FOLLOW_KIND, variable.index()),
        SetId::Directors(rule) => (DIRECTORS_KIND, rule),
        SetId::FirstOfTyped => (TYPED_KIND, 0),
    };
    Thing { family: kind * SETS_PER_KIND + number as u32, index: member.map_or(0, |letter| letter.index() as u32 + 1) }
}

impl Sets {
    /// Writes a member, which on the screen is a button that asks why it is in the set.
    pub(super) fn button(&self, set: SetId, member: Member, context: &Context) -> Text {
        let text = self.member(set, member);
        if context.medium != Medium::Screen {
            return text;
        }
        let thing = thing_of(set, member);
        text.lit_if(context.attention.picked.last() == Some(&thing)).doing(Action::Pick(thing))
    }

    /// Returns the member that was last clicked, with its set. Anything that is not one of this grammar's is ignored.
    fn picked_member(&self, context: &Context) -> Option<(SetId, Member)> {
        let thing = context.attention.picked.last()?;
        let number = (thing.family % SETS_PER_KIND) as usize;
        let set = match thing.family / SETS_PER_KIND {
            FIRST_KIND if self.ll1.first().listed().contains(&number) => SetId::First(number),
            FOLLOW_KIND if number < self.grammar().names().len() => SetId::Follow(VariableId::new(number)),
            DIRECTORS_KIND if number < self.grammar().rules().len() => SetId::Directors(number),
            TYPED_KIND => SetId::FirstOfTyped,
            _ => return None,
        };
        let member = (thing.index as usize).checked_sub(1).map(LetterId::new);
        if self.members(set).contains(&member) { Some((set, member)) } else { None }
    }

    /// If a member was clicked, replaces the scene's sentence and worksheet with the reason why it is in its set.
    pub(crate) fn explain_picked_member(&self, scene: &mut Scene, context: &Context) {
        let Some((set, member)) = self.picked_member(context) else { return };
        let lang = context.lang;
        let back = say!(lang, "Back to the step", "Revenir à l’étape").doing(Action::Pick(thing_of(set, member)));
        match self.explain(set, member, lang) {
            Ok(explanation) => {
                let derivation = &explanation.derivation;
                let rules: Vec<_> = derivation.moves.iter().take(MOST_LIT_MOVES).map(|applied| applied.rule).collect();
                scene.narration = explanation.text;
                scene.worksheet.clear();
                let proof = derivation_panel(&self.writer, derivation, explanation.lit, context);
                scene.worksheet.push(proof.noting(back).in_role(Role::Main));
                scene.worksheet.extend(grammar_reminder(&self.writer, &rules, context));
            }
            Err(limit) => scene.narration = sentences([limit_message(limit, lang), back]),
        }
    }
}
