//! Shows one identity being applied: its card, the expression before and after, and the reason why it holds.

use sagittal_core::regex::{Identity, Law, Pattern, Rewriting};
use sagittal_formats::expression::Formula;
use sagittal_lesson_kit::{board, wording};
use sagittal_scene::{Lang, Panel, Text, formula, say};

use crate::algebra::{FormWriter, lit, underlined, unmarked};

/// A sentence cuts each expression after this many letters.
const LETTERS_IN_A_SENTENCE: usize = 12;

/// This is a rewriting, with the identity that it applies.
pub(crate) struct AppliedIdentity<'a> {
    writer: FormWriter<'a>,
    step: &'a Rewriting,
    identity: Identity,
}

impl<'a> AppliedIdentity<'a> {
    pub(crate) fn new(step: &'a Rewriting, writer: FormWriter<'a>) -> AppliedIdentity<'a> {
        AppliedIdentity { identity: writer.algebra.identity(step), writer, step }
    }

    /// Writes the whole expression, with what is about to change underlined.
    pub(crate) fn before(&self, most_letters: usize) -> Formula {
        self.writer.instance(&self.identity.before, most_letters, underlined)
    }

    /// Writes the whole expression, with what has changed lit.
    pub(crate) fn after(&self, most_letters: usize) -> Formula {
        self.writer.instance(&self.identity.after, most_letters, lit)
    }

    /// Writes the identity in general form, as in "EE* = E⁺".
    pub(crate) fn statement(&self) -> Text {
        let left = self.writer.general(&self.identity.left);
        let right = self.writer.general(&self.identity.right);
        formula!("{left} = {right}", left, right)
    }

    /// Says when the identity holds, or nothing if it always does.
    pub(crate) fn condition(&self, lang: Lang) -> Text {
        let general = |pattern| self.writer.general(pattern);
        let mut conditions = Vec::new();
        for part in self.identity.nullable.iter().take(wording::IN_A_SENTENCE) {
            conditions.push(formula!("{epsilon} ∈ L({part})", epsilon = self.writer.epsilon(), part = general(part)));
        }
        if let Some((small, large)) = &self.identity.inclusion {
            conditions.push(formula!("L({small}) ⊆ L({large})", small = general(small), large = general(large)));
        }
        if conditions.is_empty() {
            return Text::default();
        }
        Text::from(lang.pick("if ", "si ")) + wording::joined_in_prose(conditions, lang.pick(" and ", " et "))
    }

    pub(crate) fn card(&self, lang: Lang) -> Panel {
        board::rule(say!(lang, "Identity", "Identité"), [self.statement()], self.condition(lang))
    }

    /// Gives this instance of the identity, and the reason why it holds.
    pub(crate) fn tell(&self, lang: Lang) -> Text {
        let left = self.instance(&self.identity.left);
        let right = self.instance(&self.identity.right);
        let why = self.reason(lang);
        if self.step.rewrite.law == Law::OneOrMore {
            return say!(
                lang,
                "We shorten {left} to {right}: {why}.",
                "On abrège {left} en {right} : {why}.",
                left,
                right,
                why
            );
        }
        say!(lang, "We replace {left} by {right}: {why}.", "On remplace {left} par {right} : {why}.", left, right, why)
    }

    fn reason(&self, lang: Lang) -> Text {
        let variable = |number: usize| self.identity.variables.get(number).map(|variable| self.instance(variable));
        // An identity between constants has no variable, and is about the constant that stays.
        let e = variable(0).unwrap_or_else(|| self.instance(&self.identity.right));
        let f = variable(1).unwrap_or_else(|| self.writer.epsilon());
        let empty = self.writer.empty();
        let keeps_epsilon = self.writer.algebra.is_nullable(self.step.rewrite.right);
        match self.step.rewrite.law {
            Law::RepeatedConstant if keeps_epsilon => say!(
                lang,
                "there is no letter to repeat, so only the empty word is left",
                "il n’y a aucune lettre à répéter, il ne reste donc que le mot vide"
            ),
            Law::EmptyAbsorbs | Law::RepeatedConstant => say!(
                lang,
                "to form a word here we would need one from {empty}, which has none",
                "pour former un mot, il faudrait en prendre un dans {empty}, qui n’en contient aucun",
                empty
            ),
            Law::EmptyIsNeutral => {
                say!(lang, "{empty} adds no word to a union", "{empty} n’apporte aucun mot à une union", empty)
            }
            Law::EpsilonIsNeutral => {
                say!(lang, "concatenating the empty word changes nothing", "concaténer le mot vide ne change rien")
            }
            Law::Idempotence => say!(
                lang,
                "the term {e} is repeated, and once is enough",
                "le terme {e} est répété, et il suffit de l’écrire une fois",
                e
            ),
            Law::RepeatedRepetition => say!(
                lang,
                "a single operator already allows all these repetitions of {e}",
                "un seul opérateur permet déjà toutes ces répétitions de {e}",
                e
            ),
            Law::TwoStars => say!(
                lang,
                "two runs of {e}, one after the other, make a single run",
                "deux suites de {e} mises bout à bout n’en font qu’une",
                e
            ),
            Law::OneOrMore => {
                say!(lang, "both mean “{e} at least once”", "les deux signifient « {e} au moins une fois »", e)
            }
            Law::NoneOrMore => say!(
                lang,
                "to repeat {e} zero times or at least once is to repeat it any number of times",
                "prendre {e} zéro fois, ou au moins une fois, c’est le prendre un nombre quelconque de fois",
                e
            ),
            Law::AcceptsEpsilon if self.identity.inclusion.is_some() => say!(
                lang,
                "{f} contains the empty word, and the star already gives all its other words",
                "{f} contient le mot vide, et l’étoile donne déjà tous ses autres mots",
                f
            ),
            Law::AcceptsEpsilon => say!(
                lang,
                "{e} already contains the empty word, so taking it zero times adds nothing",
                "{e} contient déjà le mot vide, donc le prendre zéro fois n’ajoute rien",
                e
            ),
            Law::UnderStar => say!(
                lang,
                "the outer star already lets us repeat or skip each part, in any order",
                "l’étoile extérieure permet déjà de répéter ou d’omettre chaque partie, dans n’importe quel ordre"
            ),
            Law::Denesting => say!(
                lang,
                "any mix of {e} and {f} can be cut at each {f}, which leaves runs of {e}",
                "tout mélange de {e} et de {f} se découpe à chaque {f}, ce qui laisse des suites de {e}",
                e,
                f
            ),
            Law::Absorption if self.identity.inclusion.is_none() => {
                say!(lang, "{e} already contains the empty word", "{e} contient déjà le mot vide", e)
            }
            Law::Absorption => {
                say!(lang, "every word of {f} is already in {e}", "tout mot de {f} est déjà dans {e}", e, f)
            }
            Law::Distributivity => say!(
                lang,
                "these terms share the factor {e}, which need only be written once",
                "ces termes ont en commun le facteur {e}, qu’il suffit d’écrire une fois",
                e
            ),
            Law::DoubleComplement => say!(
                lang,
                "a word that is not outside {e} is in it",
                "un mot qui n’est pas hors de {e} lui appartient",
                e
            ),
            Law::SmallPower => say!(
                lang,
                "the power 0 gives the empty word, and the power 1 changes nothing",
                "la puissance 0 donne le mot vide, et la puissance 1 ne change rien"
            ),
            _ => unreachable!("every law is listed above"),
        }
    }

    fn instance(&self, pattern: &Pattern) -> Text {
        self.writer.instance(pattern, LETTERS_IN_A_SENTENCE, unmarked).text
    }
}
