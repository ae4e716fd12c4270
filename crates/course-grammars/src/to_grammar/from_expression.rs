//! From an expression to a right-linear grammar.
//!
//! The induction follows Thompson's construction. Each of its fragments has a step, with the sub-expression lit in the
//! syntax tree, and a last step sums up.

use sagittal_core::grammar::{Induction, Symbol, VariableId, from_expression};
use sagittal_core::regex::{Construction, Expression, Fragment, Kind, Node, Thompson, thompson};
use sagittal_formats::expression::{Purpose, Writer};
use sagittal_lesson_kit::wording::{self, RULE};
use sagittal_lesson_kit::{Context, Job, Lesson, LessonResult, Outcome, TreeFigure, chapter, scene, worksheet};
use sagittal_scene::{Chapter, Emphasis, Lang, Line, Panel, Place, Scene, Text, say};

use crate::panels::{RULES_LIST, lines_panel};
use crate::writer::{Alternative, GrammarWriter};

/// A sub-expression is cut at this length when a sentence or a margin cites it.
const LONGEST_SUBEXPRESSION: usize = 10;

struct FromExpressionLesson {
    expression: Expression,
    thompson: Thompson,
    induction: Induction,
    writer: GrammarWriter,
}

pub(super) fn teach(job: &Job) -> LessonResult {
    let expression = job.expression().clone();
    let thompson = thompson(&expression)?.expect("a plain expression has no intersection and no complement");
    let induction = from_expression(&thompson)?;
    let writer = GrammarWriter::new(&induction.grammar);
    Ok(Box::new(FromExpressionLesson { expression, thompson, induction, writer }))
}

impl Lesson for FromExpressionLesson {
    fn steps(&self) -> usize {
        self.thompson.fragments().len() + 1
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        vec![chapter("Induction", 0), chapter(lang.pick("Grammar", "Grammaire"), self.steps() - 1)]
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let fragment = self.thompson.fragments().get(step);
        let is_end = fragment.is_none();
        let narration = match fragment {
            Some(fragment) => self.tell_fragment(step, fragment, context),
            None => self.tell_end(context.lang),
        };
        let node = fragment.map(|fragment| self.node_of(fragment));
        let tree = worksheet::panel(context, false, || self.syntax_tree(node, context));
        let rules = worksheet::panel(context, is_end, || self.rules_so_far(step, context));
        let mut scene = scene(narration, [tree], [rules]);
        scene.highlight = node.and_then(|node| Place::of_bytes(&context.document.input, &node.span));
        scene
    }

    fn outcome(&self) -> Outcome {
        Outcome::Grammar(self.writer.grammar.clone())
    }
}

impl FromExpressionLesson {
    fn node_of(&self, fragment: &Fragment) -> &Node {
        self.expression.root().descendant(fragment.node)
    }

    /// Writes the sub-expression that a fragment stands for.
    fn subexpression(&self, fragment: &Fragment, context: &Context) -> Text {
        let writer =
            Writer::new(self.expression.alphabet(), context.notation, Purpose::Worksheet).up_to(LONGEST_SUBEXPRESSION);
        let node = self.node_of(fragment);
        // An optional copy within a power has no node of its own.
        if fragment.construction == Construction::Optional
            && let Kind::Power(operand, ..) = &node.kind
        {
            return writer.node(operand).postfixed("?").text;
        }
        writer.node(node).text
    }

    /// Draws the syntax tree, with a node lit and those under it marked.
    fn syntax_tree(&self, lit: Option<&Node>, context: &Context) -> Panel {
        // The figure numbers its nodes in preorder, as ranks do, so a subtree is a range. Rank 0 is the root.
        let subtree = lit.map_or(0..0, |node| node.rank()..node.rank() + node.descendants().count());
        let look = |rank: usize| {
            if !subtree.contains(&rank) {
                Some(Emphasis::Plain)
            } else if rank == subtree.start {
                Some(Emphasis::Lit)
            } else {
                Some(Emphasis::Origin)
            }
        };
        let figure = TreeFigure::of_expression(&self.expression, context.notation);
        figure.panel(context, subtree.start, &look, &|_, _| ())
    }

    /// Returns how many non-terminals there are once a step is done. They are numbered as they are added.
    fn variables_after(&self, step: usize) -> usize {
        self.induction.added_at.partition_point(|&added_at| added_at <= step)
    }

    fn rules_so_far(&self, step: usize, context: &Context) -> Panel {
        let count = self.variables_after(step);
        let line = |index: usize| self.line(VariableId::new(index), step, context);
        let title = context.lang.pick("Rules", "Règles");
        lines_panel(context, RULES_LIST, count, count.checked_sub(1), &line).titled(title.into())
    }

    /// Writes a non-terminal's rules as they are after a step, with a note if it is the axiom at that point.
    fn line(&self, variable: VariableId, step: usize, context: &Context) -> Line {
        let rules = self.writer.grammar.rules_of(variable);
        let alternatives: Vec<_> = rules.iter().map(|&rule| self.right_side_after(rule, step)).collect();
        let line = Line::new(self.writer.alternatives(&[Symbol::Variable(variable)], &alternatives));

        let latest = step.min(self.induction.axioms.len() - 1);
        if self.induction.axioms[latest] != variable {
            return line;
        }
        let expression = self.subexpression(&self.thompson.fragments()[latest], context);
        line.with_margin(say!(context.lang, "axiom for {expression}", "axiome de {expression}", expression))
    }

    /// Returns a right side as it is after a step, lit if that step adds or extends it.
    fn right_side_after(&self, index: usize, step: usize) -> Alternative<'_> {
        let rule = &self.writer.grammar.rules()[index];
        let added_at = self.induction.added_at[rule.head().index()];
        let extended_at = self.induction.extended_at[index];
        let mut symbols = &rule.right[..];
        // The finished grammar has the non-terminal that a later step appends.
        if extended_at.is_some_and(|extended_at| extended_at > step) {
            symbols = &symbols[..symbols.len() - 1];
        }
        Alternative { symbols, is_lit: added_at == step || extended_at == Some(step) }
    }

    fn tell_fragment(&self, step: usize, fragment: &Fragment, context: &Context) -> Text {
        let lang = context.lang;
        let expression = self.subexpression(fragment, context).lit();
        let axiom_of = |part: usize| self.writer.variable(self.induction.axioms[part]);
        let old = wording::list(fragment.parts.iter().map(|&part| axiom_of(part)), lang);
        let new = self.writer.variable(VariableId::new(self.variables_after(step) - 1));
        match fragment.construction {
            Construction::Leaf if self.thompson.added_by(fragment).is_empty() => say!(
                lang,
                "{expression} is the empty language. Its grammar is an axiom, {new}, with no rule: it derives no word.",
                "{expression} est le langage vide. Sa grammaire est un axiome, {new}, sans aucune règle : aucun mot n’en dérive.",
                expression,
                new
            ),
            Construction::Leaf => say!(
                lang,
                "The expression {expression} is a base case of the induction. It gets a grammar of its own, whose axiom {new} gives it in one step and ends the derivation.",
                "L’expression {expression} est un cas de base de l’induction. Elle reçoit sa propre grammaire, dont l’axiome {new} la produit en une étape et termine la dérivation.",
                expression,
                new
            ),
            Construction::Product => say!(
                lang,
                "In the product {expression}, each factor begins when the one before ends. So every rule that ended a derivation from {first} now goes on to {second}{etc}. The axiom stays {first}.",
                "Dans le produit {expression}, chaque facteur commence quand le précédent finit. Toute règle qui terminait une dérivation de {first} se poursuit donc par {second}{etc}. L’axiome reste {first}.",
                expression,
                first = axiom_of(fragment.parts[0]),
                second = axiom_of(fragment.parts[1]),
                etc = if fragment.parts.len() > 2 { lang.pick(", and so on", ", et ainsi de suite") } else { "" }
            ),
            Construction::Union => say!(
                lang,
                "The union {expression} is a choice. A new axiom, {new}, makes it with one rule to each of the axioms {old}.",
                "L’union {expression} est un choix. Un nouvel axiome, {new}, le fait par une règle vers chacun des axiomes {old}.",
                expression,
                new,
                old
            ),
            Construction::Star => say!(
                lang,
                "For {expression}, the rules that ended a derivation go on to a new axiom, {new}, which starts {old} again or stops. It must be new: giving ε to {old} would let a word stop wherever {old} recurs.",
                "Pour {expression}, les règles terminales se poursuivent par un nouvel axiome, {new}, qui relance {old} ou s’arrête. Il doit être nouveau : avec {old} → ε, un mot s’arrêterait partout où {old} revient.",
                expression,
                new,
                old
            ),
            Construction::Plus => say!(
                lang,
                "For {expression}, the rules that ended a derivation go on to {new}, which starts {old} again or stops. The axiom stays {old}, so that there is at least one round.",
                "Pour {expression}, les règles terminales se poursuivent par {new}, qui relance {old} ou s’arrête. L’axiome reste {old}, ce qui impose au moins un passage.",
                expression,
                new,
                old
            ),
            Construction::Optional => say!(
                lang,
                "{expression} may be left out. So a new axiom, {new}, either goes to {old} or gives ε.",
                "{expression} est facultatif. Un nouvel axiome, {new}, mène donc à {old} ou donne ε.",
                expression,
                new,
                old
            ),
            _ => unreachable!("every construction is listed above"),
        }
    }

    fn tell_end(&self, lang: Lang) -> Text {
        say!(
            lang,
            "The last grammar is that of the whole expression: axiom {axiom}, {rules}. Each construction kept at most one non-terminal, at the right end, so it is right-linear.",
            "La dernière grammaire est celle de toute l’expression : axiome {axiom}, {rules}. Chaque construction laisse au plus un non-terminal, tout à droite : elle est linéaire à droite.",
            axiom = self.writer.axiom().lit(),
            rules = wording::count(self.writer.grammar.rules().len(), RULE, lang)
        )
    }
}
