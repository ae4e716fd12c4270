//! From an expression to a right-linear grammar.
//!
//! The induction follows Thompson's construction. Each of its fragments has a step, with the sub-expression lit in the
//! syntax tree, and a last step sums up. With `detail=rules`, the opening has a step of its own, and a repetition has
//! two: one for its new non-terminal, and one for the rules that go on to it.

mod cards;
mod narration;

use sagittal_core::grammar::{Induction, Symbol, VariableId, from_expression};
use sagittal_core::regex::{Construction, Expression, Fragment, Kind, Node, Thompson, thompson};
use sagittal_formats::expression::{Purpose, Writer};
use sagittal_lesson_kit::{
    Context, Job, Lesson, LessonResult, Outcome, Pace, RESULT, TreeFigure, chapter, scene, worksheet,
};
use sagittal_scene::{Chapter, Emphasis, Lang, Line, Panel, Place, Role, Scene, Switch, Text, say};

use self::cards::{FIRST_OPERAND, NEW, OTHER_OPERAND};
use crate::marks::{Mark, Marks};
use crate::panels::{RULES_LIST, lines_panel};
use crate::writer::{Alternative, GrammarWriter};

/// A sub-expression is cut at this length when a sentence cites it.
const LONGEST_IN_A_SENTENCE: usize = 24;
/// It is cut at this length in a margin.
const LONGEST_IN_A_MARGIN: usize = 12;

struct FromExpressionLesson {
    expression: Expression,
    thompson: Thompson,
    induction: Induction,
    writer: GrammarWriter,
    pace: Pace,
}

/// A phase is how much of a fragment's construction a step shows.
#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Whole,
    /// A repetition gets its new non-terminal.
    Add,
    /// The rules that ended a derivation go on to that non-terminal.
    Extend,
}

/// This is the construction that a step shows. The end of the lesson has the index after the last fragment.
#[derive(Clone, Copy)]
struct Progress {
    index: usize,
    phase: Phase,
}

pub(super) fn teach(job: &Job) -> LessonResult {
    let expression = job.expression().clone();
    let thompson = thompson(&expression)?.expect("a plain expression has no intersection and no complement");
    let induction = from_expression(&thompson)?;
    let writer = GrammarWriter::new(&induction.grammar);
    let fragments = thompson.fragments();
    // The first fragment is a leaf, and shares its coarse step with the opening.
    let parts = |step: usize| if step == 0 || fragments.get(step).is_some_and(is_repetition) { 2 } else { 1 };
    let pace = Pace::new(job, &mut (0..=fragments.len()).map(parts));
    Ok(Box::new(FromExpressionLesson { expression, thompson, induction, writer, pace }))
}

fn is_repetition(fragment: &Fragment) -> bool {
    matches!(fragment.construction, Construction::Star | Construction::Plus)
}

impl Lesson for FromExpressionLesson {
    fn steps(&self) -> usize {
        self.pace.steps()
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        vec![chapter("Induction", 0), chapter(RESULT.of(lang), self.steps() - 1)]
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let lang = context.lang;
        if step == 0 && self.pace.is_fine() {
            let tree = worksheet::panel(context, false, || self.syntax_tree(None, context).in_role(Role::Main));
            let rules = worksheet::panel(context, false, || {
                Panel::lines(vec![Line::new(Text::math("…"))]).titled(rules_title(lang)).in_role(Role::Main)
            });
            let card = worksheet::panel(context, false, || cards::card(Construction::Leaf, lang));
            return scene(narration::tell_plan(lang), [tree], [rules, card]);
        }
        let progress = self.progress(step);
        let Some(fragment) = self.thompson.fragments().get(progress.index) else {
            let tree = worksheet::panel(context, false, || self.syntax_tree(None, context));
            let rules = worksheet::panel(context, true, || self.rules_so_far(progress, context));
            return scene(self.tell_end(lang), [tree], [rules]);
        };

        let node = self.node_of(fragment);
        let tree = worksheet::panel(context, false, || self.syntax_tree(Some(node), context).in_role(Role::Main));
        let rules = worksheet::panel(context, false, || self.rules_so_far(progress, context));
        let card = worksheet::panel(context, false, || cards::card(fragment.construction, lang));
        let narration = if step == 0 { self.tell_opening(context) } else { self.tell_fragment(progress, context) };
        let topic = self.subexpression(fragment, LONGEST_IN_A_SENTENCE, context);
        let mut scene = scene(narration, [tree], [rules, card]).on_topic(topic);
        scene.highlight = Place::of_bytes(&context.document.input, &node.span);
        scene
    }

    fn switches(&self, step: usize, lang: Lang) -> Vec<Switch> {
        self.pace.switches(step, lang)
    }

    fn outcome(&self) -> Outcome {
        Outcome::Grammar(self.writer.grammar.clone())
    }
}

impl FromExpressionLesson {
    fn progress(&self, step: usize) -> Progress {
        let moment = self.pace.moment(step);
        let phase = match moment.part.filter(|_| self.pace.is_cut(moment.coarse)) {
            Some(0) if moment.coarse > 0 => Phase::Add,
            Some(_) if moment.coarse > 0 => Phase::Extend,
            Some(_) | None => Phase::Whole,
        };
        Progress { index: moment.coarse, phase }
    }

    fn node_of(&self, fragment: &Fragment) -> &Node {
        self.expression.root().descendant(fragment.node)
    }

    /// Writes the sub-expression that a fragment stands for.
    fn subexpression(&self, fragment: &Fragment, longest: usize, context: &Context) -> Text {
        let writer = Writer::new(self.expression.alphabet(), context.notation, Purpose::Worksheet).up_to(longest);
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
        figure.panel(context, subtree.start, &look, &|_, _| ()).titled("Expression".into())
    }

    /// Returns how many non-terminals there are once a step is done. They are numbered as they are added.
    fn variables_after(&self, step: usize) -> usize {
        self.induction.added_at.partition_point(|&added_at| added_at <= step)
    }

    fn rules_so_far(&self, progress: Progress, context: &Context) -> Panel {
        let count = self.variables_after(progress.index);
        let line = |index: usize| self.line(VariableId::new(index), progress, context);
        let panel = lines_panel(context, RULES_LIST, count, count.checked_sub(1), &line);
        panel.titled(rules_title(context.lang)).in_role(Role::Main)
    }

    /// Writes a non-terminal's rules as a step leaves them, and says of which expression it is the axiom.
    fn line(&self, variable: VariableId, progress: Progress, context: &Context) -> Line {
        let rules = self.writer.grammar.rules_of(variable);
        let alternative = |rank: usize| self.right_side(rules[rank], progress);
        let line = Line::new(self.writer.alternatives(&[Symbol::Variable(variable)], rules.len(), &alternative));

        let fragments = self.thompson.fragments();
        let is_its_axiom = |index: &usize| self.induction.axioms[*index] == variable;
        let Some(fragment) = fragments.get(progress.index) else {
            let is_axiom = variable == self.writer.grammar.start();
            return line.with_margin(if is_axiom { context.lang.pick("start symbol", "axiome") } else { "" }.into());
        };
        let Some(index) = [progress.index].into_iter().chain(fragment.parts.iter().copied()).find(is_its_axiom) else {
            return line.past_if((0..rules.len()).all(|rank| alternative(rank).marks.is_empty()));
        };
        let expression = self.subexpression(&fragments[index], LONGEST_IN_A_MARGIN, context);
        line.with_margin(say!(context.lang, "start of {expression}", "axiome de {expression}", expression))
    }

    /// Returns a right side as a step leaves it. If the step extends it, the old part is underlined and the new is lit.
    fn right_side(&self, rule: usize, progress: Progress) -> Alternative<'_> {
        let Progress { index, phase } = progress;
        let extended_at = self.induction.extended_at[rule];
        let rule = &self.writer.grammar.rules()[rule];
        let is_extended_now = extended_at == Some(index);
        let is_extended_later = extended_at.is_some_and(|at| at > index) || (is_extended_now && phase == Phase::Add);
        // The finished grammar has the non-terminal that a later step appends.
        let symbols = &rule.right[..rule.right.len() - usize::from(is_extended_later)];
        let last = symbols.len().saturating_sub(1)..symbols.len();

        let mut marks = if is_extended_now && phase != Phase::Add {
            Marks::of(Mark::Underlined, 0..last.start).and(Mark::Lit, last.clone())
        } else if self.induction.added_at[rule.head().index()] == index {
            Marks::lit_if(phase != Phase::Extend)
        } else {
            return Alternative { symbols, marks: Marks::default() };
        };
        if let Some(next) = symbols.last().and_then(|symbol| symbol.variable()) {
            marks = marks.and(Mark::Colour(self.colour_of(next, index)), last);
        }
        Alternative { symbols, marks }
    }

    /// Returns the colour that a non-terminal has on the card of a fragment: it is new, or the axiom of an operand.
    fn colour_of(&self, variable: VariableId, index: usize) -> u8 {
        let first_operand = self.thompson.fragments()[index].parts.first();
        if self.induction.added_at[variable.index()] == index {
            NEW
        } else if first_operand.is_some_and(|&part| self.induction.axioms[part] == variable) {
            FIRST_OPERAND
        } else {
            OTHER_OPERAND
        }
    }
}

fn rules_title(lang: Lang) -> Text {
    lang.pick("Grammar", "Grammaire").into()
}
