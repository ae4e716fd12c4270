//! From an expression to a right-linear grammar, a sub-expression at a time.

use sagittal_core::grammar::{Induction, Symbol, VariableId, from_expression};
use sagittal_core::regex::{Construction, Expression, Fragment, Kind, Thompson, thompson};
use sagittal_formats::expression::{Purpose, Writer};
use sagittal_lesson_kit::wording::{self, RULE};
use sagittal_lesson_kit::{
    About, Context, Job, Lesson, LessonResult, Operation, Outcome, Requirement, TreeFigure, chapter, worksheet,
};
use sagittal_scene::{Chapter, Emphasis, Lang, Line, Panel, Phrase, Place, Scene, Text, say};

use crate::writing::{Pen, lines, listing, panels};

/// This is the operation `to-grammar`.
pub const FROM_EXPRESSION: Operation = Operation {
    name: "to-grammar",
    title: Phrase("To a grammar", "Vers une grammaire"),
    about: About {
        definition: Phrase(
            "Regular languages are those of right-linear grammars.",
            "Les langages réguliers sont ceux des grammaires linéaires à droite.",
        ),
        rule: Phrase(
            "From an automaton: q → aq′ for each transition, q → ε for each final state. From an expression: by induction, with a new axiom for a union or a star.",
            "D’un automate : q → aq′ par transition, q → ε par état final. D’une expression : par induction, avec un nouvel axiome pour une union ou une étoile.",
        ),
    },
    requires: Requirement::PlainExpression,
    arguments: &[],
    teach,
};

struct FromExpressionLesson {
    expression: Expression,
    parts: Thompson,
    trace: Induction,
    pen: Pen,
}

fn teach(job: &Job) -> LessonResult {
    let expression = job.expression().clone();
    let parts = thompson(&expression)?.expect("TODO say why the requirement makes this hold");
    let trace = from_expression(&parts)?;
    Ok(Box::new(FromExpressionLesson { pen: Pen::new(&trace.grammar), expression, parts, trace }))
}

impl Lesson for FromExpressionLesson {
    fn steps(&self) -> usize {
        self.parts.fragments().len() + 1
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        vec![chapter("Induction", 0), chapter(lang.pick("Grammar", "Grammaire"), self.steps() - 1)]
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let fragment = self.parts.fragments().get(step);
        let narration = match fragment {
            Some(fragment) => self.tell(step, fragment, context),
            None => say!(
                context.lang,
                "The last grammar is that of the whole expression: axiom {axiom}, {rules}. Each construction kept at most one non-terminal, at the right end, so it is right-linear.",
                "La dernière grammaire est celle de toute l’expression : axiome {axiom}, {rules}. Chaque construction laisse au plus un non-terminal, tout à droite : elle est linéaire à droite.",
                axiom = self.pen.axiom().lit(),
                rules = wording::count(self.pen.grammar.rules().len(), RULE, context.lang)
            ),
        };
        let node = fragment.map(|fragment| self.expression.root().descendant(fragment.node));
        let tree = worksheet::panel(context, false, || {
            let inside = node.map_or(0..0, |node| node.rank()..node.rank() + node.descendants().count());
            let look = |rank: usize| match inside.contains(&rank) {
                true => Some(if rank == inside.start { Emphasis::Lit } else { Emphasis::Origin }),
                false => Some(Emphasis::Plain),
            };
            TreeFigure::of_expression(&self.expression, context.notation).panel(
                context,
                inside.start,
                &look,
                &|_, _| (),
            )
        });
        let rules = worksheet::panel(context, fragment.is_none(), || self.rules_so_far(step, context));
        let mut scene = Scene::new(narration, panels([tree]), panels([rules]));
        scene.highlight = node.and_then(|node| Place::of_bytes(&context.document.input, &node.span));
        scene
    }

    fn outcome(&self) -> Outcome {
        Outcome::Grammar(self.pen.grammar.clone())
    }
}

impl FromExpressionLesson {
    fn written(&self, fragment: &Fragment, context: &Context) -> Text {
        let writer = Writer::new(self.expression.alphabet(), context.notation, Purpose::Worksheet).up_to(10);
        let node = self.expression.root().descendant(fragment.node);
        match &node.kind {
            // An optional copy within a power has no node of its own.
            Kind::Power(operand, ..) if fragment.construction == Construction::Optional => {
                writer.node(operand).postfixed("?").text
            }
            _ => writer.node(node).text,
        }
    }

    fn rules_so_far(&self, step: usize, context: &Context) -> Panel {
        let (trace, grammar) = (&self.trace, &self.pen.grammar);
        let count = trace.added_at.partition_point(|&added| added <= step);
        let line = |index: usize| {
            let (variable, added) = (VariableId::new(index), trace.added_at[index]);
            let right = |&rule: &usize| {
                let (right, extended) = (&grammar.rules()[rule].right, trace.extended_at[rule]);
                (&right[..right.len() - usize::from(extended > Some(step))], added == step || extended == Some(step))
            };
            let rights: Vec<_> = grammar.rules_of(variable).iter().map(right).collect();
            let current = step.min(trace.axioms.len() - 1);
            let margin = (trace.axioms[current] == variable).then(|| {
                say!(
                    context.lang,
                    "axiom for {e}",
                    "axiome de {e}",
                    e = self.written(&self.parts.fragments()[current], context)
                )
            });
            Line::new(self.pen.alternatives(&[Symbol::Variable(variable)], &rights))
                .with_margin(margin.unwrap_or_default())
        };
        listing(lines(context, 2, count, count.checked_sub(1), &line))
            .titled(context.lang.pick("Rules", "Règles").into())
    }

    fn tell(&self, step: usize, fragment: &Fragment, context: &Context) -> Text {
        let (lang, e) = (context.lang, self.written(fragment, context).lit());
        let axiom_of = |step: usize| self.pen.variable(self.trace.axioms[step]);
        let old = wording::list(fragment.parts.iter().map(|&part| axiom_of(part)), lang);
        let newest = self.trace.added_at.partition_point(|&added| added <= step) - 1;
        let new = self.pen.variable(VariableId::new(newest));
        match fragment.construction {
            Construction::Product => say!(
                lang,
                "In the product {e}, each factor begins when the one before ends. So every rule that ended a derivation from {first} now goes on to {second}{etc}. The axiom stays {first}.",
                "Dans le produit {e}, chaque facteur commence quand le précédent finit. Toute règle qui terminait une dérivation de {first} se poursuit donc par {second}{etc}. L’axiome reste {first}.",
                e,
                first = axiom_of(fragment.parts[0]),
                second = axiom_of(fragment.parts[1]),
                etc = if fragment.parts.len() > 2 { lang.pick(", and so on", ", et ainsi de suite") } else { "" }
            ),
            Construction::Union => say!(
                lang,
                "The union {e} is a choice. A new axiom, {new}, makes it with one rule to each of the axioms {old}.",
                "L’union {e} est un choix. Un nouvel axiome, {new}, le fait par une règle vers chacun des axiomes {old}.",
                e,
                new,
                old
            ),
            Construction::Star => say!(
                lang,
                "For {e}, the rules that ended a derivation go on to a new axiom, {new}, which starts {old} again or stops. It must be new: giving ε to {old} would let a word stop wherever {old} recurs.",
                "Pour {e}, les règles terminales se poursuivent par un nouvel axiome, {new}, qui relance {old} ou s’arrête. Il doit être nouveau : avec {old} → ε, un mot s’arrêterait partout où {old} revient.",
                e,
                new,
                old
            ),
            Construction::Plus => say!(
                lang,
                "For {e}, the rules that ended a derivation go on to {new}, which starts {old} again or stops. The axiom stays {old}, so that there is at least one round.",
                "Pour {e}, les règles terminales se poursuivent par {new}, qui relance {old} ou s’arrête. L’axiome reste {old}, ce qui impose au moins un passage.",
                e,
                new,
                old
            ),
            Construction::Optional => say!(
                lang,
                "{e} may be left out. So a new axiom, {new}, either goes to {old} or gives ε.",
                "{e} est facultatif. Un nouvel axiome, {new}, mène donc à {old} ou donne ε.",
                e,
                new,
                old
            ),
            _ if self.parts.added_by(fragment).is_empty() => say!(
                lang,
                "{e} is the empty language. Its grammar is an axiom, {new}, with no rule: it derives no word.",
                "{e} est le langage vide. Sa grammaire est un axiome, {new}, sans aucune règle : aucun mot n’en dérive.",
                e,
                new
            ),
            _ => say!(
                lang,
                "The expression {e} is a base case of the induction. It gets a grammar of its own, whose axiom {new} gives it in one step and ends the derivation.",
                "L’expression {e} est un cas de base de l’induction. Elle reçoit sa propre grammaire, dont l’axiome {new} la produit en une étape et termine la dérivation.",
                e,
                new
            ),
        }
    }
}
