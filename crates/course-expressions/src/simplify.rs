//! Shows an expression being shortened by the identities.
//!
//! Each step applies one identity and adds a line to a chain of equalities. A last step gives the result.

use sagittal_core::Alphabet;
use sagittal_core::regex::{Expression, Simplification, simplify};
use sagittal_lesson_kit::wording::{ON_A_LINE, sentences};
use sagittal_lesson_kit::{
    About, Context, Job, LessonResult, Operation, Outcome, RESULT, Requirement, Script, WORKING, scene, worksheet,
};
use sagittal_scene::{Body, Line, Panel, Phrase, Role, Scene, Text, say};

use crate::algebra::{FormWriter, uncoloured};
use crate::identity::AppliedIdentity;

/// This operation rewrites an expression by the identities, for as long as one shortens it.
pub const SIMPLIFY: Operation = Operation {
    name: "simplify",
    title: Phrase("Simplify", "Simplifier"),
    about: About {
        definition: Phrase(
            "An identity, such as ⟨(E*)* = E*⟩, is an equality that holds whatever expressions stand for its variables.",
            "Une identité, comme ⟨(E*)* = E*⟩, est une égalité vraie quelles que soient les expressions mises à la place de ses variables.",
        ),
        rule: Phrase(
            "Starting with the innermost parts, we apply an identity that shortens the expression, for as long as there is one. The language never changes.",
            "En commençant par les sous-expressions les plus internes, on applique une identité qui raccourcit l’expression, tant qu’il y en a une. Le langage ne change jamais.",
        ),
    },
    requires: Requirement::Expression,
    arguments: &[],
    teach,
};

/// The last sentence cuts the result after this many letters.
const LETTERS_IN_THE_RESULT: usize = 24;
/// The chain of equalities cuts each expression after this many letters.
const LETTERS_IN_THE_CHAIN: usize = 2 * ON_A_LINE;

struct SimplifyLesson {
    trace: Simplification,
    alphabet: Alphabet,
}

fn teach(job: &Job) -> LessonResult {
    let alphabet = job.expression().alphabet().clone();
    let trace = simplify(job.expression())?;
    let rewrites = trace.steps.len();
    let result = Expression::new(trace.algebra.node(trace.result), alphabet.names());
    Script::new(SimplifyLesson { trace, alphabet }, Outcome::Expression(result))
        .chapter(Phrase("Identities", "Identités"), rewrites, SimplifyLesson::identity_scene)
        .chapter(RESULT, 1, SimplifyLesson::result_scene)
        .build()
}

impl SimplifyLesson {
    fn writer(&self, context: &Context) -> FormWriter<'_> {
        FormWriter { algebra: &self.trace.algebra, alphabet: &self.alphabet, notation: context.notation }
    }

    fn identity(&self, step: usize, context: &Context) -> AppliedIdentity<'_> {
        AppliedIdentity::new(&self.trace.steps[step], self.writer(context))
    }

    fn identity_scene(&self, step: usize, context: &Context) -> Scene {
        let lang = context.lang;
        let identity = self.identity(step, context);
        let mut narration = identity.tell(lang);
        if step == 0 {
            let aim = say!(
                lang,
                "We shorten the expression using identities, which preserve its language.",
                "On raccourcit l’expression par des identités, qui conservent son langage."
            );
            narration = sentences([aim, narration]);
        }
        let line = |index: usize| {
            if index == step + 1 {
                chain_line(index, identity.after(LETTERS_IN_THE_CHAIN).text)
            } else if index == step {
                chain_line(index, identity.before(LETTERS_IN_THE_CHAIN).text)
            } else {
                chain_line(index, self.expression(index, context)).past_if(true)
            }
        };
        let chain = worksheet::panel(context, false, || chain(step + 2, &line, context));
        scene(narration, [], [chain, worksheet::panel(context, false, || identity.card(lang))])
    }

    /// Shows the whole chain, with the identity that gave each line in its margin.
    fn result_scene(&self, _step: usize, context: &Context) -> Scene {
        let lang = context.lang;
        let result = self.writer(context).write(self.trace.result, LETTERS_IN_THE_RESULT).text.lit();
        let last = self.trace.steps.len();
        let narration = if last == 0 {
            say!(
                lang,
                "We look for an identity that shortens {result}, and none applies. This does not prove that the expression is as short as possible.",
                "On cherche une identité qui raccourcisse {result} : aucune ne s’applique. Cela ne prouve pas que cette expression soit la plus courte possible.",
                result
            )
        } else {
            say!(
                lang,
                "None of our identities shortens it further. We obtain {result}, which describes the same language as the original expression.",
                "Aucune de nos identités ne permet d’aller plus loin. On obtient {result}, qui décrit le même langage que l’expression de départ.",
                result
            )
        };
        let line = |index: usize| {
            let line = chain_line(index, self.expression(index, context).lit_if(index == last));
            let Some(step) = index.checked_sub(1) else { return line };
            let identity = self.identity(step, context);
            line.with_margin(uncoloured(sentences([identity.statement(), identity.condition(lang)])))
        };
        scene(narration, [], [Some(chain(last + 1, &line, context).printed_if(true))])
    }

    /// Writes the expression that a step starts from. After the last step comes the result.
    fn expression(&self, step: usize, context: &Context) -> Text {
        let form = self.trace.steps.get(step).map_or(self.trace.result, |step| step.before);
        self.writer(context).write(form, LETTERS_IN_THE_CHAIN).text
    }
}

fn chain(length: usize, line: &dyn Fn(usize) -> Line, context: &Context) -> Panel {
    let lines = worksheet::rows(context, 1, length, Some(length - 1), line);
    Panel::new(Body::Lines(lines)).titled(WORKING.of(context.lang).into()).in_role(Role::Main)
}

fn chain_line(index: usize, expression: Text) -> Line {
    Line::new(if index == 0 { expression } else { Text::math("= ") + expression })
}
