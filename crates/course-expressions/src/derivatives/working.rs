//! Works one derivative out as on paper: rule by rule, then simplified, and at last named as a state.

use sagittal_core::regex::{Rule, TermId, Working};
use sagittal_formats::expression::{Binding, Formula, Writer};
use sagittal_lesson_kit::wording::{self, ON_A_LINE};
use sagittal_lesson_kit::{Context, FilledCell, TableProgress};
use sagittal_scene::{Body, Lang, Line, Panel, Phrase, Rows, Text, say};

use super::DerivativesLesson;

/// No more rules are shown once there are this many lines.
const MOST_LINES: usize = 12;
/// Nor are they once the working has more nodes than this.
const MOST_NODES: usize = 200;
/// An expression of up to this many symbols is written out, even where a state's name could stand for it.
const LONGEST_UNNAMED: usize = 4;

/// This writes the lines of one derivative's working.
#[derive(Clone, Copy)]
struct WorkingWriter<'a> {
    lesson: &'a DerivativesLesson,
    context: &'a Context<'a>,
    /// This is the sign of the derivative, such as `a⁻¹`.
    operator: &'a Text,
    /// So many states were met before this step. Their names stand for their expressions.
    named_states: usize,
}

impl DerivativesLesson {
    pub(super) fn working(&self, cell: FilledCell, progress: TableProgress, context: &Context) -> Panel {
        let operator = wording::letter(self.figure().alphabet(), cell.letter) + Text::math("⁻¹");
        let named_states = progress.states - usize::from(cell.is_new);
        let writer = WorkingWriter { lesson: self, context, operator: &operator, named_states };
        let mut lines = self.calculation(cell, writer);
        self.conclude(&mut lines, cell, context.lang);

        let derivative = operator + self.figure().state(cell.from);
        let title = say!(context.lang, "Working out {derivative}", "Calcul de {derivative}", derivative);
        let last_line = lines.len() - 1;
        Panel::new(Body::Lines(Rows::new(0, lines.len(), 0, Some(last_line), lines))).titled(title)
    }

    /// Returns the lines that lead from the derivative to the expression of the cell's target.
    fn calculation(&self, cell: FilledCell, writer: WorkingWriter) -> Vec<Line> {
        let lang = writer.context.lang;
        let mut working = Working::Pending(self.trace.term(cell.from));
        let mut lines = vec![Line::new(writer.write(&working))];
        loop {
            let rules = working.apply_rules(self.trace.pool(), cell.letter);
            if rules.is_empty() {
                break;
            }
            if lines.len() == MOST_LINES || working.size() > MOST_NODES {
                lines.push(equality(Text::math("…"), say!(lang, "and so on", "et ainsi de suite")));
                break;
            }
            let rule_names = rules.into_iter().map(|rule| rule_name(rule, lang));
            lines.push(equality(writer.write(&working), Text::join(rule_names, ", ")));
        }
        if !working.is_pending() && working.drop_units() {
            lines.push(equality(writer.write(&working), say!(lang, "zero and unit laws", "neutre, absorbant")));
        }

        // The state's expression gets a line only if a reader would see a difference, so the two are compared as text.
        let expression = self.expression_of(cell.to, ON_A_LINE, writer.context);
        let without_names = WorkingWriter { named_states: 0, ..writer }.write(&working);
        if unspaced(&without_names) != unspaced(&expression) {
            lines.push(equality(expression, say!(lang, "order and repeats", "ordre et doublons")));
        }
        lines
    }

    /// Ends the lines with the name of the cell's target, lit.
    fn conclude(&self, lines: &mut Vec<Line>, cell: FilledCell, lang: Lang) {
        let name = self.figure().state(cell.to);
        // A calculation of several lines that ends on the name need not repeat it.
        if let [_, _, .., last] = lines.as_mut_slice()
            && last.text.to_string() == format!("= {name}")
        {
            last.text = Text::math("= ") + name.lit();
            return;
        }
        let novelty = if self.is_sink(cell.to) {
            say!(lang, "the sink", "le puits")
        } else if cell.is_new {
            say!(lang, "new state", "nouvel état")
        } else {
            say!(lang, "already met", "déjà rencontrée")
        };
        lines.push(equality(name.lit(), novelty));
    }
}

impl WorkingWriter<'_> {
    fn write(&self, working: &Working) -> Text {
        self.formula(working, &self.lesson.writer(ON_A_LINE, self.context)).text
    }

    /// All the parts of a line share `writer`, which counts the letters that there is still room for.
    fn formula(&self, working: &Working, writer: &Writer) -> Formula {
        let each = |parts: &[Working]| writer.each(parts, |part| self.formula(part, writer));
        match working {
            &Working::Pending(term) => {
                let operand = writer.term(self.lesson.trace.pool(), term).within(Binding::Atom);
                Formula { text: self.operator.clone() + operand, binding: Binding::Prefix }
            }
            &Working::Done(term) => self.name_or_expression(term, writer),
            Working::Union(parts) => {
                Formula::chain(each(parts), &format!(" {} ", writer.notation().union), Binding::Union)
            }
            Working::Intersection(parts) => Formula::chain(each(parts), " ∩ ", Binding::Intersection),
            Working::Product(parts) => Formula::chain(each(parts), "·", Binding::Product),
            Working::Complement(operand) => self.formula(operand, writer).prefixed("¬"),
            Working::Star(operand) => self.formula(operand, writer).postfixed("*"),
        }
    }

    fn name_or_expression(&self, term: TermId, writer: &Writer) -> Formula {
        let trace = &self.lesson.trace;
        if let Some(state) = trace.state_of(term)
            && state.index() < self.named_states
            && trace.pool().length(term) > LONGEST_UNNAMED
        {
            return Formula::atom(self.lesson.figure().state(state));
        }
        writer.term(trace.pool(), term)
    }
}

/// Makes a line "= …" with its reason in the margin.
fn equality(right_side: Text, reason: Text) -> Line {
    Line::new(Text::math("= ") + right_side).with_margin(reason)
}

/// Drops the spaces and dots that a working has and a plain expression has not.
fn unspaced(text: &Text) -> String {
    text.to_string().replace([' ', '·'], "")
}

fn rule_name(rule: Rule, lang: Lang) -> Text {
    let name = match rule {
        Rule::Letter => Phrase("letter", "lettre"),
        Rule::Constant => Phrase("constant", "constante"),
        Rule::Union => Phrase("union", "union"),
        Rule::Product => Phrase("product", "produit"),
        Rule::NullableProduct => Phrase("product, ε in its head", "produit, ε en tête"),
        Rule::Star => Phrase("star", "étoile"),
        Rule::Plus => Phrase("one or more", "une fois ou plus"),
        Rule::Optional => Phrase("optional", "facultatif"),
        Rule::Intersection => Phrase("intersection", "intersection"),
        Rule::Complement => Phrase("complement", "complémentaire"),
        _ => unreachable!("every rule is listed above"),
    };
    name.of(lang).into()
}
