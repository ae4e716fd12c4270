//! Why a member is in a set: a sentence, and a derivation that shows it.

use std::ops::Range;

use sagittal_core::Limit;
use sagittal_core::grammar::{Derivation, Member, Symbol, VariableId};
use sagittal_scene::{Lang, Text, say};

use super::{SetId, Sets};
use crate::writer::SYMBOLS_ROUND_A_PLACE;

/// An explanation shows a member in the place that its set is about.
pub(super) struct Explanation {
    pub(super) text: Text,
    pub(super) derivation: Derivation,
    /// This part of the derivation's last form shows it.
    pub(super) lit: Range<usize>,
}

impl Sets {
    /// Explains a member in a whole sentence. It fails if the derivation would be too long.
    pub(super) fn explain(&self, set: SetId, member: Member, lang: Lang) -> Result<Explanation, Limit> {
        let reason = match set {
            SetId::First(row) => self.why_in_first(self.ll1.first().string(row), member, lang)?,
            SetId::Follow(variable) => self.why_in_follow(variable, member, lang)?,
            SetId::Directors(rule) => self.why_in_directors(rule, member, lang)?,
            SetId::FirstOfTyped => self.why_in_first(&self.typed_string, member, lang)?,
        };
        let text = say!(
            lang,
            "We have ⟨{member} ∈ {set}⟩ because {reason}.",
            "On a ⟨{member} ∈ {set}⟩ car {reason}.",
            member = self.member(set, member).lit(),
            set = self.name(set, lang),
            reason = reason.text
        );
        Ok(Explanation { text, ..reason })
    }

    /// Explains a member of FIRST of a string, in a clause.
    fn why_in_first(&self, symbols: &[Symbol], member: Member, lang: Lang) -> Result<Explanation, Limit> {
        let derivation = self.ll1.first().why(symbols, member)?.derivation();
        let string = self.writer.string(symbols);
        let lit = 0..1;
        let needs_no_rule = derivation.moves.is_empty();
        let text = match member {
            None if needs_no_rule => {
                say!(lang, "this string is already the empty word", "cette chaîne est déjà le mot vide")
            }
            None => {
                say!(lang, "{string} is nullable: ⟨{string} ⇒* ε⟩", "{string} est annulable : ⟨{string} ⇒* ε⟩", string)
            }
            Some(letter) if needs_no_rule => say!(
                lang,
                "{string} already begins with {letter}",
                "{string} commence déjà par {letter}",
                string,
                letter = self.writer.letter(letter)
            ),
            Some(letter) => say!(
                lang,
                "⟨{string} ⇒* {form}⟩, which begins with {letter}",
                "⟨{string} ⇒* {form}⟩, qui commence par {letter}",
                string,
                form = self.last_form(&derivation, lit.clone()),
                letter = self.writer.letter(letter)
            ),
        };
        Ok(Explanation { text, derivation, lit })
    }

    /// Explains a member of FOLLOW of a non-terminal, in a clause.
    fn why_in_follow(&self, variable: VariableId, member: Member, lang: Lang) -> Result<Explanation, Limit> {
        let writer = &self.writer;
        let (tree, node) = self.ll1.follow().why(self.ll1.first(), variable, member)?;
        let derivation = tree.derivation();
        let place = tree.leaves().iter().position(|&leaf| leaf == node).expect("the non-terminal is left as a leaf");
        // The non-terminal is lit together with what follows it.
        let lit = place..place + 2;

        let variable = writer.variable(variable);
        let root = writer.string(&derivation.from);
        let form = self.last_form(&derivation, lit.clone());
        let mut text = match member {
            None if derivation.moves.is_empty() => say!(
                lang,
                "{variable} is the start symbol: it derives the whole word, after which comes the end marker",
                "{variable} est l’axiome : il engendre le mot entier, après lequel vient le marqueur de fin",
                variable
            ),
            None => say!(
                lang,
                "⟨{root} ⇒* {form}⟩, where {variable} comes last",
                "⟨{root} ⇒* {form}⟩, où {variable} vient en dernier",
                root,
                form,
                variable
            ),
            Some(letter) => say!(
                lang,
                "⟨{root} ⇒* {form}⟩, where {letter} comes just after {variable}",
                "⟨{root} ⇒* {form}⟩, où {letter} vient juste après {variable}",
                root,
                form,
                letter = writer.letter(letter),
                variable
            ),
        };
        if derivation.from != [Symbol::Variable(self.grammar().start())] {
            text += say!(
                lang,
                " (though {root} cannot be reached from the start symbol)",
                " (bien que {root} ne soit pas accessible depuis l’axiome)",
                root
            );
        }
        Ok(Explanation { text, derivation, lit })
    }

    /// Explains a member of a rule's director set, in a clause.
    fn why_in_directors(&self, index: usize, member: Member, lang: Lang) -> Result<Explanation, Limit> {
        let rule = &self.grammar().rules()[index];
        if self.ll1.begins_with(index, member) {
            return self.why_in_first(&rule.right, member, lang);
        }
        let reason = self.why_in_follow(rule.head(), member, lang)?;
        let text = say!(
            lang,
            "the right side derives the empty word, and {reason}",
            "le membre droit peut s’effacer, et {reason}",
            reason = reason.text
        );
        Ok(Explanation { text, ..reason })
    }

    fn last_form(&self, derivation: &Derivation, lit: Range<usize>) -> Text {
        let form = derivation.form(self.grammar(), derivation.moves.len());
        self.writer.highlighted(&form, lit, SYMBOLS_ROUND_A_PLACE)
    }
}
