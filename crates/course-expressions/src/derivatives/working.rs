//! One derivative, worked out rule by rule and then simplified.

use sagittal_core::regex::{Rule, Working};
use sagittal_formats::expression::{Binding, Formula, Writer};
use sagittal_lesson_kit::wording::{self, ON_A_LINE};
use sagittal_lesson_kit::{Context, FilledCell, TableProgress};
use sagittal_scene::{Body, Lang, Line, Panel, Phrase, Rows, Text, say};

use super::DerivativesLesson;

/// Beyond these, the rest of the working is left out.
const MOST_LINES: usize = 12;
const LARGEST: usize = 200;

pub(super) fn panel(lesson: &DerivativesLesson, cell: FilledCell, progress: TableProgress, context: &Context) -> Panel {
    let (figure, pool, lang) = (&lesson.table.figure, lesson.trace.pool(), context.lang);
    let operator = wording::letter(figure.alphabet(), cell.letter) + Text::math("⁻¹");
    let scribe = Scribe { lesson, operator: &operator, known: progress.states - usize::from(cell.is_new) };
    let written = |working: &Working| scribe.write(working, &lesson.writer(ON_A_LINE, context)).text;
    let equal = |text: Text, reason: Text| Line::new(Text::math("= ") + text).with_margin(reason);

    let mut working = Working::Pending(lesson.trace.term(cell.from));
    let mut lines = vec![Line::new(written(&working))];
    loop {
        let rules = working.apply_rules(pool, cell.letter);
        if rules.is_empty() {
            break;
        }
        if lines.len() == MOST_LINES || working.size() > LARGEST {
            lines.push(equal(Text::math("…"), say!(lang, "and so on", "et ainsi de suite")));
            break;
        }
        lines.push(equal(written(&working), Text::join(rules.into_iter().map(|rule| rule_name(rule, lang)), ", ")));
    }
    if !working.is_pending() && working.drop_units() {
        lines.push(equal(written(&working), say!(lang, "zero and unit laws", "neutre, absorbant")));
    }

    let value = lesson.expression_of(cell.to, ON_A_LINE, context);
    let unspaced = |text: &Text| text.to_string().replace([' ', '·'], "");
    let spelt_out = Scribe { known: 0, ..scribe }.write(&working, &lesson.writer(ON_A_LINE, context)).text;
    if unspaced(&spelt_out) != unspaced(&value) {
        lines.push(equal(value, say!(lang, "order and repeats", "ordre et doublons")));
    }
    let name = figure.state(cell.to);
    if lines.last().is_some_and(|line| line.text.to_string() == format!("= {name}")) && lines.len() > 2 {
        let reason = lines.pop().map(|line| line.margin).unwrap_or_default();
        lines.push(equal(name.lit(), reason));
    } else {
        let novelty = match cell.is_new {
            _ if Some(cell.to) == lesson.table.sink => say!(lang, "the sink", "le puits"),
            true => say!(lang, "new state", "nouvel état"),
            false => say!(lang, "already met", "déjà rencontrée"),
        };
        lines.push(equal(name.lit(), novelty));
    }
    let derivative = operator.clone() + figure.state(cell.from);
    let last = lines.len() - 1;
    Panel::new(Body::Lines(Rows::new(0, lines.len(), 0, Some(last), lines))).titled(say!(
        lang,
        "Working out {derivative}",
        "Calcul de {derivative}",
        derivative
    ))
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
        _ => Phrase("complement", "complémentaire"),
    };
    name.of(lang).into()
}

#[derive(Clone, Copy)]
struct Scribe<'a> {
    lesson: &'a DerivativesLesson,
    /// `a⁻¹`.
    operator: &'a Text,
    /// So many states have a name by now, which stands for a long expression.
    known: usize,
}

impl Scribe<'_> {
    fn write(&self, working: &Working, writer: &Writer) -> Formula {
        let pool = self.lesson.trace.pool();
        let each = |parts: &[Working]| writer.each(parts, |part| self.write(part, writer));
        match working {
            &Working::Pending(term) => Formula {
                text: self.operator.clone() + writer.term(pool, term).within(Binding::Atom),
                binding: Binding::Prefix,
            },
            &Working::Done(term) => match self.lesson.trace.state_of(term) {
                Some(state) if state.index() < self.known && pool.length(term) > 4 => {
                    Formula::atom(self.lesson.table.figure.state(state))
                }
                _ => writer.term(pool, term),
            },
            Working::Union(parts) => {
                Formula::chain(each(parts), &format!(" {} ", writer.notation().union), Binding::Union)
            }
            Working::Intersection(parts) => Formula::chain(each(parts), " ∩ ", Binding::Intersection),
            Working::Product(parts) => Formula::chain(each(parts), "·", Binding::Product),
            Working::Complement(operand) => self.write(operand, writer).prefixed("¬"),
            Working::Star(operand) => self.write(operand, writer).postfixed("*"),
        }
    }
}
