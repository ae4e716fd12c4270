//! Why a member is in a set, shown as a derivation when it is clicked.

use std::ops::Range;

use sagittal_core::grammar::{Derivation, Member, Symbol, VariableId};
use sagittal_core::{LetterId, Limit};
use sagittal_lesson_kit::wording::sentences;
use sagittal_lesson_kit::{Context, Medium, limit_message};
use sagittal_scene::{Action, Lang, Scene, Text, Thing, say};

use super::{Set, Sets};
use crate::growth::derivation_lines;
use crate::writing::panels;

/// A member's family is its kind of set times this, plus the set's own number.
const KIND: u32 = 0x1000_0000;

/// A derivation that puts a member where it belongs.
pub(super) struct Why {
    pub(super) sentence: Text,
    pub(super) derivation: Derivation,
    /// The part of its last string that shows it.
    pub(super) lit: Range<usize>,
}

pub(super) fn invitation(context: &Context) -> Text {
    context.offer(say!(
        context.lang,
        "Click a member to see why it is there.",
        "Cliquez sur un élément pour voir d’où il vient."
    ))
}

fn thing(set: Set, member: Member) -> Thing {
    let (kind, number) = match set {
        Set::First(row) => (1, row),
        Set::Follow(variable) => (2, variable.index()),
        Set::Directors(rule) => (3, rule),
        Set::Typed => (4, 0),
    };
    Thing { family: kind * KIND + number as u32, index: member.map_or(0, |letter| letter.index() as u32 + 1) }
}

impl Sets {
    pub(super) fn button(&self, set: Set, member: Member, context: &Context) -> Text {
        let (text, thing) = (self.member(set, member), thing(set, member));
        match context.medium {
            Medium::Screen => text.lit_if(context.attention.picked.last() == Some(&thing)).doing(Action::Pick(thing)),
            _ => text,
        }
    }

    /// The member that was clicked, if it is one of this grammar's.
    fn picked(&self, context: &Context) -> Option<(Set, Member)> {
        let (grammar, thing) = (&self.pen.grammar, context.attention.picked.last()?);
        let (number, member) =
            ((thing.family % KIND) as usize, (thing.index as usize).checked_sub(1).map(LetterId::new));
        let set = match thing.family / KIND {
            1 if self.table.first().listed().contains(&number) => Set::First(number),
            2 if number < grammar.names().len() => Set::Follow(VariableId::new(number)),
            3 if number < grammar.rules().len() => Set::Directors(number),
            4 => Set::Typed,
            _ => return None,
        };
        self.members(set).contains(&member).then_some((set, member))
    }

    /// The scene, with the reason for a member that was clicked in place of its sentence and worksheet.
    pub(super) fn answering_clicks(&self, mut scene: Scene, context: &Context) -> Scene {
        let Some((set, member)) = self.picked(context) else { return scene };
        let close = say!(context.lang, "Back to the step", "Revenir à l’étape").doing(Action::Pick(thing(set, member)));
        match self.why(set, member, context.lang) {
            Ok(why) => {
                let rules: Vec<_> = why.derivation.moves.iter().map(|step| step.rule).take(100).collect();
                let lines = derivation_lines(&self.pen, context, &why.derivation, usize::MAX, why.lit).noting(close);
                (scene.narration, scene.worksheet) =
                    (why.sentence, panels([self.pen.rules(context, &rules), Some(lines)]));
            }
            Err(limit) => scene.narration = sentences([limit_message(limit, context.lang), close]),
        }
        scene
    }

    pub(super) fn why(&self, set: Set, member: Member, lang: Lang) -> Result<Why, Limit> {
        let (a, name) = (self.member(set, member).lit(), self.name(set, lang));
        let mut why = match set {
            Set::First(row) => self.why_first(self.table.first().string(row), member, lang)?,
            Set::Typed => self.why_first(&self.typed, member, lang)?,
            Set::Follow(variable) => self.why_follow(variable, member, lang)?,
            Set::Directors(rule) if self.table.begins_with(rule, member) => {
                self.why_first(&self.pen.grammar.rules()[rule].right, member, lang)?
            }
            Set::Directors(rule) => {
                let mut why = self.why_follow(self.pen.grammar.rules()[rule].head(), member, lang)?;
                let rest = why.sentence;
                why.sentence =
                    say!(lang, "this rule can give ε, and {rest}", "cette règle peut donner ε, et {rest}", rest);
                why
            }
        };
        why.sentence = say!(
            lang,
            "{a} is in {name} because {reason}.",
            "{a} est dans {name} car {reason}.",
            a,
            name,
            reason = why.sentence
        );
        Ok(why)
    }

    /// The sentence is a clause, as for [`Sets::why_follow`].
    fn why_first(&self, symbols: &[Symbol], member: Member, lang: Lang) -> Result<Why, Limit> {
        let derivation = self.table.first().why(symbols, member)?.derivation();
        let (string, a) = (self.pen.string(symbols), self.pen.beginning(member));
        let form = self.pen.marked(&derivation.form(&self.pen.grammar, usize::MAX), 0..1, 12);
        let sentence = match (member, derivation.moves.is_empty()) {
            (None, true) => say!(lang, "that string is empty", "cette chaîne est vide"),
            (None, false) => say!(
                lang,
                "{string} can vanish: it derives the empty word",
                "{string} peut s’effacer : le mot vide en dérive",
                string
            ),
            (_, true) => say!(lang, "{string} already begins with {a}", "{string} commence déjà par {a}", string, a),
            _ => say!(
                lang,
                "{string} derives {form}, which begins with {a}",
                "de {string} dérive {form}, qui commence par {a}",
                string,
                form,
                a
            ),
        };
        Ok(Why { sentence, derivation, lit: 0..1 })
    }

    fn why_follow(&self, variable: VariableId, member: Member, lang: Lang) -> Result<Why, Limit> {
        let (pen, (tree, node)) = (&self.pen, self.table.follow().why(self.table.first(), variable, member)?);
        let (derivation, at) = (tree.derivation(), tree.leaves().iter().position(|&leaf| leaf == node).unwrap_or(0));
        let (lit, x, root) = (at..at + 2, pen.variable(variable), pen.string(&derivation.from));
        let form = pen.marked(&derivation.form(&pen.grammar, usize::MAX), lit.clone(), 12);
        let mut sentence = match member {
            None if derivation.moves.is_empty() => say!(
                lang,
                "{x} is the axiom, and nothing comes after the whole word",
                "{x} est l’axiome, et rien ne vient après le mot entier",
                x
            ),
            None => say!(
                lang,
                "{root} derives {form}, where {x} comes last",
                "de {root} dérive {form}, où {x} vient en dernier",
                root,
                form,
                x
            ),
            Some(letter) => say!(
                lang,
                "{root} derives {form}, where {a} comes just after {x}",
                "de {root} dérive {form}, où {a} vient juste après {x}",
                root,
                form,
                a = pen.letter(letter),
                x
            ),
        };
        if derivation.from != [Symbol::Variable(pen.grammar.start())] {
            sentence += say!(
                lang,
                " (though the axiom never leads to {root})",
                " (bien que l’axiome ne mène jamais à {root})",
                root
            );
        }
        Ok(Why { sentence, derivation, lit })
    }
}
