//! Writes the forms and the laws of an [`Algebra`], for the lessons that rewrite expressions.

use sagittal_core::Alphabet;
use sagittal_core::regex::{Algebra, Expression, Form, Law};
use sagittal_formats::expression::{Formula, Notation, Purpose, Writer};
use sagittal_scene::{Lang, Phrase, Text};

/// This writes the forms of one algebra, in the user's notation.
pub(crate) struct FormWriter<'a> {
    pub(crate) algebra: &'a Algebra,
    pub(crate) alphabet: &'a Alphabet,
    pub(crate) notation: Notation,
}

/// A marking says what to light in a form.
#[derive(Clone, Copy)]
pub(crate) struct Marking<'a> {
    /// This form is looked for, and is marked wherever it occurs.
    pub(crate) site: Form,
    /// The site's operands at these indices are lit. With no index, the whole site is.
    pub(crate) operands: &'a [usize],
}

/// Both parts are written with `|`, `ε` and `∅`, for which [`in_notation`] puts the user's signs.
struct LawWording {
    name: Phrase,
    statement: &'static str,
}

impl FormWriter<'_> {
    /// Writes a form, cut after `most_letters`.
    pub(crate) fn write(&self, form: Form, most_letters: usize) -> Formula {
        self.write_marking(form, None, most_letters)
    }

    /// Does as [`FormWriter::write`], and lights what is marked.
    pub(crate) fn write_marking(&self, form: Form, marking: Option<Marking>, most_letters: usize) -> Formula {
        let marked = marking.map(|marking| (marking.site, marking.operands));
        let (sketch, lit_ranks) = self.algebra.sketch(form, most_letters, marked);
        // Nodes have their ranks only once they are in an expression.
        let expression = Expression::new(sketch, &[]);
        let writer = Writer::new(self.alphabet, self.notation, Purpose::Worksheet).up_to(most_letters);
        writer.node_marking(expression.root(), &|node| lit_ranks.contains(&node.rank()))
    }
}

pub(crate) fn law_name(law: Law, notation: Notation, lang: Lang) -> Text {
    in_notation(wording_of(law).name.of(lang), notation).into()
}

pub(crate) fn law_statement(law: Law, notation: Notation) -> Text {
    Text::math(in_notation(wording_of(law).statement, notation))
}

fn wording_of(law: Law) -> LawWording {
    let (name, statement) = match law {
        Law::EmptyAbsorbs => (Phrase("∅ absorbs", "∅ absorbant"), "∅e = e∅ = ∅"),
        Law::EmptyIsNeutral => (Phrase("∅ is neutral", "∅ neutre"), "∅|e = e"),
        Law::EpsilonIsNeutral => (Phrase("ε is neutral", "ε neutre"), "εe = eε = e"),
        Law::Idempotence => (Phrase("idempotence", "idempotence"), "e|e = e"),
        Law::RepeatedConstant => (Phrase("repeated constant", "constante répétée"), "∅* = ε* = ε"),
        Law::RepeatedRepetition => (Phrase("star of a star", "étoile d’étoile"), "(e*)* = e*"),
        Law::TwoStars => (Phrase("two stars", "deux étoiles"), "e*e* = e*"),
        Law::OneOrMore => (Phrase("one or more", "une fois ou plus"), "ee* = e*e = e⁺"),
        Law::NoneOrMore => (Phrase("none or more", "zéro fois ou plus"), "ε|e⁺ = e*"),
        Law::AcceptsEpsilon => (Phrase("it accepts ε", "facteur acceptant ε"), "ε ∈ e ⇒ ee* = e*"),
        Law::UnderStar => (Phrase("under a star", "sous une étoile"), "(e*f*)* = (e*|f*)* = (e|f)*"),
        Law::Denesting => (Phrase("star of a union", "étoile d’une union"), "(e*f)*e* = e*(fe*)* = (e|f)*"),
        Law::Absorption => (Phrase("absorption", "absorption"), "e ⊆ f ⇒ e|f = f"),
        Law::Distributivity => (Phrase("distributivity", "distributivité"), "ef|eg = e(f|g), fe|ge = (f|g)e"),
        Law::DoubleComplement => (Phrase("double complement", "double complément"), "¬¬e = e"),
        Law::SmallPower => (Phrase("small power", "petite puissance"), "e⁰ = ε, e¹ = e"),
        _ => unreachable!("every law is listed above"),
    };
    LawWording { name, statement }
}

fn in_notation(text: &str, notation: Notation) -> String {
    text.replace('|', notation.union).replace('ε', notation.epsilon).replace('∅', notation.empty)
}
