//! Rewriting by the identities, a law at a time.

use sagittal_core::Alphabet;
use sagittal_core::regex::{Algebra, Expression, Form, Law, Simplification, simplify};
use sagittal_formats::expression::{Formula, Notation, Purpose, Writer};
use sagittal_lesson_kit::wording::ON_A_LINE;
use sagittal_lesson_kit::{
    About, Context, Job, LessonResult, Operation, Outcome, RESULT, Requirement, Script, scene, worksheet,
};
use sagittal_scene::{Body, Lang, Line, Panel, Phrase, Scene, Text, say};

/// This is the operation `simplify`.
pub const SIMPLIFY: Operation = Operation {
    name: "simplify",
    title: Phrase("Simplify", "Simplifier"),
    about: About {
        definition: Phrase(
            "An identity is an equality that holds whatever languages stand for its letters.",
            "Une identité est une égalité vraie quels que soient les langages mis à la place de ses lettres.",
        ),
        rule: Phrase(
            "Working from the inside out, we apply one that shortens, until none does.",
            "De l’intérieur vers l’extérieur, on en applique une qui raccourcit, tant qu’il y en a.",
        ),
    },
    requires: Requirement::Expression,
    arguments: &[],
    teach,
};

struct Rewrites {
    trace: Simplification,
    alphabet: Alphabet,
}

fn teach(job: &Job) -> LessonResult {
    let (alphabet, trace) = (job.expression().alphabet().clone(), simplify(job.expression())?);
    let (steps, result) = (trace.steps.len(), Expression::new(trace.algebra.node(trace.result), alphabet.names()));
    Script::new(Rewrites { trace, alphabet }, Outcome::Expression(result))
        .chapter(Phrase("Laws", "Identités"), steps, Rewrites::apply)
        .chapter(RESULT, 1, Rewrites::end)
        .build()
}

/// A form, cut short after so many letters, with some operands of each `marked` lit.
pub(super) fn written(
    algebra: &Algebra,
    form: Form,
    marked: Option<(Form, &[usize])>,
    most: usize,
    alphabet: &Alphabet,
    notation: Notation,
) -> Formula {
    let (node, ranks) = algebra.sketch(form, most, marked);
    let expression = Expression::new(node, &[]);
    Writer::new(alphabet, notation, Purpose::Worksheet)
        .up_to(most)
        .node_marking(expression.root(), &|node| ranks.contains(&node.rank()))
}

/// A law's name, and its statement with `|`, `ε` and `∅`.
fn law(law: Law) -> (Phrase, &'static str) {
    match law {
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
        _ => (Phrase("small power", "petite puissance"), "e⁰ = ε, e¹ = e"),
    }
}

fn in_notation(text: &str, notation: Notation) -> String {
    text.replace('|', notation.union).replace('ε', notation.epsilon).replace('∅', notation.empty)
}

pub(super) fn law_name(cited: Law, notation: Notation, lang: Lang) -> Text {
    in_notation(law(cited).0.of(lang), notation).into()
}

impl Rewrites {
    fn written(&self, form: Form, marked: Option<(Form, &[usize])>, most: usize, context: &Context) -> Text {
        written(&self.trace.algebra, form, marked, most, &self.alphabet, context.notation).text
    }

    fn apply(&self, index: usize, context: &Context) -> Scene {
        let (lang, rewrite) = (context.lang, &self.trace.steps[index].rewrite);
        let narration = say!(
            lang,
            "{left} becomes {right}, by the law “{name}”: {statement}.",
            "{left} devient {right}, par l’identité « {name} » : {statement}.",
            left = self.written(rewrite.left, None, 14, context).lit(),
            right = self.written(rewrite.right, None, 14, context),
            name = law_name(rewrite.law, context.notation, lang),
            statement = Text::math(in_notation(law(rewrite.law).1, context.notation))
        );
        scene(narration, [worksheet::panel(context, false, || self.chain(Some(index), context))], [])
    }

    fn end(&self, _: usize, context: &Context) -> Scene {
        let (lang, result) = (context.lang, self.written(self.trace.result, None, 24, context).lit());
        let narration = match self.trace.steps.is_empty() {
            true => say!(
                lang,
                "None of the laws shortens {result}. That does not prove that no shorter expression exists.",
                "Aucune identité ne raccourcit {result}. Cela ne prouve pas qu’il n’existe pas d’expression plus courte.",
                result
            ),
            false => say!(
                lang,
                "No law shortens it any further. Each one kept the language, so the expression equals {result}.",
                "Plus aucune identité ne la raccourcit. Chacune a conservé le langage : l’expression vaut donc {result}.",
                result
            ),
        };
        scene(narration, [Some(self.chain(None, context).printed_if(true))], [])
    }

    /// The expressions so far. In the last but one, what the step rewrites is lit.
    fn chain(&self, current: Option<usize>, context: &Context) -> Panel {
        let steps = &self.trace.steps;
        let line = |index: usize| {
            let next = steps.get(index);
            let marked = next.filter(|_| current == Some(index)).map(|step| (step.site, &step.rewrite.operands[..]));
            let text = self.written(next.map_or(self.trace.result, |step| step.before), marked, 2 * ON_A_LINE, context);
            match index.checked_sub(1) {
                None => Line::new(text),
                Some(before) => Line::new(Text::math("= ") + text).with_margin(law_name(
                    steps[before].rewrite.law,
                    context.notation,
                    context.lang,
                )),
            }
        };
        let total = current.map_or(steps.len(), |index| index + 1) + 1;
        Panel::new(Body::Lines(worksheet::rows(context, 1, total, Some(total - 1), line)))
    }
}
