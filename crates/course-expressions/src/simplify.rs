//! Shows an expression being shortened by the identities.
//!
//! Each step applies one law and adds a line to a chain of equalities. A last step gives the result.

use sagittal_core::Alphabet;
use sagittal_core::regex::{Expression, Simplification, simplify};
use sagittal_lesson_kit::wording::ON_A_LINE;
use sagittal_lesson_kit::{
    About, Context, Job, LessonResult, Operation, Outcome, RESULT, Requirement, Script, scene, worksheet,
};
use sagittal_scene::{Body, Line, Panel, Phrase, Scene, Text, say};

use crate::algebra::{FormWriter, Marking, law_name, law_statement};

/// This operation rewrites an expression by the identities, for as long as one shortens it.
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

/// A sentence cuts each side of a law's instance after this many letters.
const LETTERS_IN_A_SIDE: usize = 14;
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
        .chapter(Phrase("Laws", "Identités"), rewrites, SimplifyLesson::law_scene)
        .chapter(RESULT, 1, SimplifyLesson::result_scene)
        .build()
}

impl SimplifyLesson {
    fn writer(&self, context: &Context) -> FormWriter<'_> {
        FormWriter { algebra: &self.trace.algebra, alphabet: &self.alphabet, notation: context.notation }
    }

    fn law_scene(&self, step: usize, context: &Context) -> Scene {
        let rewrite = &self.trace.steps[step].rewrite;
        let writer = self.writer(context);
        let narration = say!(
            context.lang,
            "{left} becomes {right}, by the law “{name}”: {statement}.",
            "{left} devient {right}, par l’identité « {name} » : {statement}.",
            left = writer.write(rewrite.left, LETTERS_IN_A_SIDE).text.lit(),
            right = writer.write(rewrite.right, LETTERS_IN_A_SIDE).text,
            name = law_name(rewrite.law, context.notation, context.lang),
            statement = law_statement(rewrite.law, context.notation)
        );
        scene(narration, [worksheet::panel(context, false, || self.chain(Some(step), context))], [])
    }

    fn result_scene(&self, _step: usize, context: &Context) -> Scene {
        let result = self.writer(context).write(self.trace.result, LETTERS_IN_THE_RESULT).text.lit();
        let narration = if self.trace.steps.is_empty() {
            say!(
                context.lang,
                "None of the laws shortens {result}. That does not prove that no shorter expression exists.",
                "Aucune identité ne raccourcit {result}. Cela ne prouve pas qu’il n’existe pas d’expression plus courte.",
                result
            )
        } else {
            say!(
                context.lang,
                "No law shortens it any further. Each one kept the language, so the expression equals {result}.",
                "Plus aucune identité ne la raccourcit. Chacune a conservé le langage : l’expression vaut donc {result}.",
                result
            )
        };
        scene(narration, [Some(self.chain(None, context).printed_if(true))], [])
    }

    /// Lists the expressions as far as the one that the current step gives, or all of them.
    fn chain(&self, current_step: Option<usize>, context: &Context) -> Panel {
        let last_line = match current_step {
            Some(step) => step + 1,
            None => self.trace.steps.len(),
        };
        let line = |index| self.chain_line(index, current_step, context);
        Panel::new(Body::Lines(worksheet::rows(context, 1, last_line + 1, Some(last_line), line)))
    }

    /// Line n holds the expression that step n starts from, with the law that gave it in the margin.
    fn chain_line(&self, index: usize, current_step: Option<usize>, context: &Context) -> Line {
        let writer = self.writer(context);
        let formula = match self.trace.steps.get(index) {
            Some(step) if current_step == Some(index) => {
                let marking = Marking { site: step.site, operands: &step.rewrite.operands };
                writer.write_marking(step.before, Some(marking), LETTERS_IN_THE_CHAIN)
            }
            Some(step) => writer.write(step.before, LETTERS_IN_THE_CHAIN),
            None => writer.write(self.trace.result, LETTERS_IN_THE_CHAIN),
        };
        if index == 0 {
            return Line::new(formula.text);
        }
        let law = self.trace.steps[index - 1].rewrite.law;
        Line::new(Text::math("= ") + formula.text).with_margin(law_name(law, context.notation, context.lang))
    }
}
