//! Explains a move of the blackboard: its word in the margin, the card of its rule, and its sentence.
//!
//! The wording is a table in [`reasons`](super::reasons), whose templates all draw on the same few values.

use sagittal_lesson_kit::wording::{self, ON_A_LINE};
use sagittal_lesson_kit::{Context, FilledCell, board};
use sagittal_scene::{Lang, Line, Panel, Role, Text, formula, placeholders_are_among, say};

use super::DerivativesLesson;
use super::board::{Move, Reason, Sign, Tree};
use super::reasons::{Wording, wording_of};
use super::writing::Pen;

/// A sentence cuts a part of a line after this many letters.
const LETTERS_IN_A_SENTENCE: usize = 12;

/// The first step lists these rules, which are all that most expressions need.
const BASIC_RULES: [Reason; 6] =
    [Reason::SameLetter, Reason::OtherLetter, Reason::Union, Reason::Product, Reason::NullableProduct, Reason::Star];

/// These are the names of the placeholders, and what they are filled with.
type Values = Vec<(&'static str, Text)>;

/// Returns the word or two that stand beside a line.
pub(super) fn margin(reason: Reason, context: &Context) -> Text {
    fill(wording_of(reason).margin.of(context.lang), &general_values(context), context.lang)
}

/// Returns the card of a rule that depends on no particular line.
pub(super) fn general_card(reason: Reason, context: &Context) -> Panel {
    card(wording_of(reason), &general_values(context), context.lang)
}

/// Returns the card that says what a derivative means for the automaton.
pub(super) fn transition_card(context: &Context) -> Panel {
    let lang = context.lang;
    let e = board::variable("E", 0);
    let one = Text::math(context.notation.epsilon);
    let finality = say!(lang, "{e} is final if ⟨{one} ∈ L({e})⟩", "{e} est final si ⟨{one} ∈ L({e})⟩", e, one);
    board::rule("Transition".into(), [formula!("δ({e}, x) = x⁻¹{e}", e)], finality)
}

/// Lists the basic rules, each with its condition in the margin.
pub(super) fn basic_rules(context: &Context) -> Panel {
    let lang = context.lang;
    let values = general_values(context);
    let line = |reason| {
        let rule = wording_of(reason);
        Line::new(fill(rule.statement, &values, lang)).with_margin(fill(rule.condition.of(lang), &values, lang))
    };
    let legend = say!(
        lang,
        "{one} is the empty word, {zero} the empty language.",
        "{one} est le mot vide, {zero} le langage vide.",
        one = Text::math(context.notation.epsilon),
        zero = Text::math(context.notation.empty)
    );
    Panel::lines(BASIC_RULES.into_iter().map(line).collect())
        .titled(say!(lang, "Rules", "Règles"))
        .noting(legend)
        .in_role(Role::Main)
}

impl DerivativesLesson {
    /// Returns the sentence of a move, and the card of its rule.
    pub(super) fn explain(&self, made: &Move, cell: FilledCell, context: &Context) -> (Text, Panel) {
        let lang = context.lang;
        let pen = Pen { lesson: self, context, letter: Some(cell.letter) };
        let quote = |line: &Tree, test: &dyn Fn(&Tree) -> bool, most_letters| {
            line.find(test).map(|part| pen.quote(part, most_letters)).unwrap_or_default()
        };
        let variable =
            |rank| quote(&made.before, &|part| part.variable == Some(rank), LETTERS_IN_A_SENTENCE).as_variable(rank);
        let changed = made.before.find(&|part| part.changes);
        let operand = changed.filter(|part| part.sign == Sign::Derivative).map(|derivative| &derivative.parts[0]);
        let state = if let Reason::WorkedBefore(state)
        | Reason::NameToDerive(state)
        | Reason::NameToCompare(state)
        | Reason::Recognised(state) = made.reason
        {
            state
        } else {
            cell.from
        };
        let has_more = operand.is_some_and(|operand| operand.parts.len() > 2);
        let more = match operand.map(|operand| operand.sign) {
            Some(Sign::Intersection) if has_more => Text::math(" ∩ …"),
            Some(Sign::Union) if has_more => Text::math(format!(" {} …", context.notation.union)),
            _ => Text::default(),
        };

        // The first value of a name is the one that counts, so these dots overrule the general ones.
        let mut values = vec![
            ("a", wording::letter(self.figure().alphabet(), cell.letter)),
            ("state", self.figure().state(state)),
            ("definition", self.expression_of(state, ON_A_LINE, context)),
            ("first", variable(0)),
            ("second", variable(1)),
            ("operand", operand.map(|operand| pen.quote(operand, LETTERS_IN_A_SENTENCE)).unwrap_or_default()),
            ("before", quote(&made.before, &|part| part.changes, ON_A_LINE)),
            ("after", quote(&made.after, &|part| part.changes, ON_A_LINE)),
            ("more", more),
        ];
        values.extend(general_values(context));
        let wording = wording_of(made.reason);
        (fill(wording.sentence.of(lang), &values, lang), card(wording, &values, lang))
    }
}

/// Returns the variables of the rules, and the signs of the user's notation.
fn general_values(context: &Context) -> Values {
    vec![
        ("e", board::variable("E", 0)),
        ("f", board::variable("F", 1)),
        ("one", Text::math(context.notation.epsilon)),
        ("zero", Text::math(context.notation.empty)),
        ("or", Text::math(context.notation.union)),
        ("more", Text::default()),
    ]
}

fn card(wording: &Wording, values: &Values, lang: Lang) -> Panel {
    let statement = wording.statement.lines().map(|line| fill(line, values, lang));
    board::rule(fill(wording.name.of(lang), values, lang), statement, fill(wording.condition.of(lang), values, lang))
}

fn fill(template: &str, values: &Values, lang: Lang) -> Text {
    debug_assert!(placeholders_are_among(template, &values.iter().map(|(name, _)| *name).collect::<Vec<_>>()));
    Text::fill(lang, template, values)
}
