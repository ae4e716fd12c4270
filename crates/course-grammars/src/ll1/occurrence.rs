//! What an occurrence of X in a rule Y → αXβ says of FOLLOW(X), in the long table as in the short one.

use sagittal_core::grammar::{Occurrence, Symbol, VariableId};
use sagittal_lesson_kit::board;
use sagittal_scene::{Lang, Panel, Text, formula, say};

use crate::marks::{Mark, Marks};
use crate::sets::cards::{Functions, HEAD, STRING, SYMBOL, any_symbol, included, less_epsilon, rule_of};
use crate::sets::{Sets, first_name, follow_name, function_call};
use crate::writer::SYMBOLS_ROUND_A_PLACE;

/// A step may take from an occurrence the terminals of FIRST(β), or FOLLOW(Y), or both.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Taken {
    Rest,
    Head,
    Both,
}

/// Returns the row of β in the FIRST table.
pub(super) fn row_of_rest(sets: &Sets, occurrence: Occurrence) -> usize {
    sets.ll1.first().suffix(occurrence.rule, occurrence.at + 1)
}

/// Returns β.
pub(super) fn rest(sets: &Sets, occurrence: Occurrence) -> &[Symbol] {
    &sets.grammar().rules()[occurrence.rule].right[occurrence.at + 1..]
}

/// Returns Y.
pub(super) fn head(sets: &Sets, occurrence: Occurrence) -> VariableId {
    sets.grammar().rules()[occurrence.rule].head()
}

/// Tells whether β is nullable, so that whatever follows Y can follow X.
pub(super) fn inherits(sets: &Sets, occurrence: Occurrence) -> bool {
    sets.ll1.first().rounds().holds(row_of_rest(sets, occurrence), None)
}

/// Writes the rule, with Y, X and β each in its colour, and X underlined.
pub(super) fn write_rule(sets: &Sets, occurrence: Occurrence) -> Text {
    let writer = &sets.writer;
    let right = &sets.grammar().rules()[occurrence.rule].right;
    let place = occurrence.at..occurrence.at + 1;
    let marks = Marks::of(Mark::Underlined, place.clone())
        .and(Mark::Colour(STRING), place.end..right.len())
        .and(Mark::Colour(SYMBOL), place);
    let right = writer.marked(right, &marks, occurrence.at, SYMBOLS_ROUND_A_PLACE);
    rule_of(writer.head(occurrence.rule).as_variable(HEAD), right)
}

/// Writes FIRST(β), less ε if it holds that.
pub(super) fn first_of_rest(sets: &Sets, occurrence: Occurrence, lang: Lang) -> Text {
    let first = function_call(first_name(lang), sets.writer.string(rest(sets, occurrence)).as_variable(STRING));
    if inherits(sets, occurrence) { less_epsilon(first) } else { first }
}

/// Says what FOLLOW is, and where it starts from. `column` names the first column, or is empty if that needs no name.
pub(super) fn tell_start(sets: &Sets, column: Text, lang: Lang) -> Text {
    let column =
        if column.is_empty() { column } else { say!(lang, " (column {column})", " (colonne {column})", column) };
    say!(
        lang,
        "We compute ⟨FOLLOW(X)⟩, the terminals that can come just after ⟨X⟩, by looking for ⟨X⟩ in the right sides. At first{column}, we know only that the end marker {end} follows the start symbol {axiom}.",
        "On calcule ⟨Suivants(X)⟩, les terminaux qui peuvent venir juste après ⟨X⟩, en cherchant ⟨X⟩ dans les membres droits. Au départ{column}, on sait seulement que le marqueur de fin {end} suit l’axiome {axiom}.",
        column,
        end = sets.writer.end().lit(),
        axiom = sets.writer.axiom()
    )
}

/// Says why an occurrence brings what a step takes from it.
pub(super) fn tell_reason(sets: &Sets, occurrence: Occurrence, taken: Taken, lang: Lang) -> Text {
    let writer = &sets.writer;
    let symbols = rest(sets, occurrence);
    let variable = writer.symbol(sets.grammar().rules()[occurrence.rule].right[occurrence.at]).as_variable(SYMBOL);
    let head = writer.head(occurrence.rule).as_variable(HEAD);
    let rest = writer.string(symbols).as_variable(STRING);
    let reason = match (taken, symbols.first()) {
        (_, None) => say!(
            lang,
            "nothing comes after {variable}, so whatever can follow {head} can also follow {variable}",
            "rien ne vient après {variable} : tout ce qui peut suivre {head} peut aussi suivre {variable}",
            variable,
            head
        ),
        (_, Some(&Symbol::Terminal(letter))) => say!(
            lang,
            "the terminal {letter} comes just after {variable}",
            "le terminal {letter} vient juste après {variable}",
            letter = writer.letter(letter).as_variable(STRING),
            variable
        ),
        (Taken::Rest, Some(Symbol::Variable(_))) => say!(
            lang,
            "we find {rest} after {variable}, so any terminal that can begin {rest} can follow {variable}",
            "on trouve {rest} après {variable} : tout terminal par lequel {rest} peut commencer peut suivre {variable}",
            variable,
            rest
        ),
        (Taken::Head, Some(Symbol::Variable(_))) => say!(
            lang,
            "only {rest} comes after {variable}, and it is nullable, so whatever can follow {head} can also follow {variable}",
            "il n’y a après {variable} que {rest}, qui est annulable : tout ce qui peut suivre {head} peut aussi suivre {variable}",
            variable,
            rest,
            head
        ),
        (Taken::Both, Some(Symbol::Variable(_))) => say!(
            lang,
            "after {variable} comes whatever begins {rest} or, since {rest} is nullable, whatever follows {head}",
            "on peut trouver après {variable} le début de {rest} ou, comme {rest} est annulable, ce qui suit {head}",
            variable,
            rest,
            head
        ),
    };
    say!(lang, "In {rule}, {reason}.", "Dans {rule}, {reason}.", rule = write_rule(sets, occurrence), reason)
}

/// Defines FOLLOW.
pub(super) fn definition_card(sets: &Sets, lang: Lang) -> Panel {
    let follow = function_call(follow_name(lang), Text::math("X"));
    let axiom = sets.writer.axiom();
    let statement =
        say!(lang, "⟨a ∈ {follow}⟩ if ⟨{axiom} ⇒* αXaβ⟩", "⟨a ∈ {follow}⟩ si ⟨{axiom} ⇒* αXaβ⟩", follow, axiom);
    let condition = say!(
        lang,
        "and ⟨{end} ∈ {follow}⟩ if ⟨{axiom} ⇒* αX⟩",
        "et ⟨{end} ∈ {follow}⟩ si ⟨{axiom} ⇒* αX⟩",
        end = sets.writer.end(),
        follow,
        axiom
    );
    board::rule(lang.pick("Definition", "Définition").into(), [statement], condition)
}

/// States in general form what a step takes from an occurrence.
pub(super) fn rule_card(taken: Taken, functions: Functions, lang: Lang) -> Panel {
    let head = board::variable("Y", HEAD);
    let rest = board::variable("β", STRING);
    let rule = rule_of(head.clone(), formula!("α{symbol}{rest}", symbol = any_symbol(), rest));
    let target = function_call(functions.written, any_symbol());
    let mut statement = Vec::new();
    if taken != Taken::Head {
        statement.push(included(less_epsilon(function_call(first_name(lang), rest.clone())), target.clone()));
    }
    if taken != Taken::Rest {
        statement.push(included(function_call(functions.read, head), target));
    }
    let condition = if taken == Taken::Rest {
        say!(lang, "if {rule}", "si {rule}", rule)
    } else {
        say!(lang, "if {rule} and {rest} is empty or nullable", "si {rule}, avec {rest} vide ou annulable", rule, rest)
    };
    board::rule(say!(lang, "FOLLOW of a non-terminal", "Suivants d’un non-terminal"), statement, condition)
}
