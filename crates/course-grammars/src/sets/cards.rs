//! The variables of the rules on FIRST and FOLLOW, and the cards that state those rules in general form.
//!
//! The long table reads one column and writes the next, so a card takes the name of each: see [`Functions`].

use sagittal_lesson_kit::board;
use sagittal_scene::{Lang, Panel, Text, formula, say};

use super::{first_name, function_call};

/// This is the rank of X: the non-terminal whose set is computed, or the first symbol of a string.
pub(crate) const SYMBOL: u8 = 0;
/// This is the rank of a string: a right side, or what comes after X.
pub(crate) const STRING: u8 = 1;
/// This is the rank of Y, the left side of a rule in which X occurs.
pub(crate) const HEAD: u8 = 2;

/// These are the names of the function that a rule reads, and of the one that it writes.
#[derive(Clone, Copy)]
pub(crate) struct Functions<'a> {
    pub(crate) read: &'a str,
    pub(crate) written: &'a str,
}

impl Functions<'_> {
    /// Returns the names for a rule that reads and writes the same function.
    pub(crate) fn both(name: &str) -> Functions<'_> {
        Functions { read: name, written: name }
    }
}

/// Writes a rule of the grammar from its two sides, which may be coloured.
pub(crate) fn rule_of(left: Text, right: Text) -> Text {
    left + Text::math("\u{a0}→\u{a0}") + right
}

/// Writes a set without ε.
pub(crate) fn less_epsilon(set: Text) -> Text {
    set + Text::math("\u{a0}∖\u{a0}{ε}")
}

/// Writes that one set is included in another.
pub(crate) fn included(part: Text, whole: Text) -> Text {
    part + Text::math(" ⊆ ") + whole
}

/// Writes that two sets are equal.
pub(crate) fn equal(left: Text, right: Text) -> Text {
    left + Text::math(" = ") + right
}

/// Writes the general X.
pub(crate) fn any_symbol() -> Text {
    board::variable("X", SYMBOL)
}

/// Defines FIRST.
pub(crate) fn first_definition(lang: Lang) -> Panel {
    let first = function_call(first_name(lang), Text::math("α"));
    let condition = say!(lang, "and ⟨ε ∈ {first}⟩ if ⟨α ⇒* ε⟩", "et ⟨ε ∈ {first}⟩ si ⟨α ⇒* ε⟩", first);
    let statement = say!(lang, "⟨a ∈ {first}⟩ if ⟨α ⇒* aβ⟩", "⟨a ∈ {first}⟩ si ⟨α ⇒* aβ⟩", first);
    board::rule(lang.pick("Definition", "Définition").into(), [statement], condition)
}

/// States that a non-terminal begins as its right sides do.
pub(crate) fn first_of_variable(functions: Functions, lang: Lang) -> Panel {
    let right = board::variable("γ", STRING);
    let rule = rule_of(any_symbol(), right.clone());
    let statement = included(function_call(functions.read, right), function_call(functions.written, any_symbol()));
    let name = say!(lang, "FIRST of a non-terminal", "Premiers d’un non-terminal");
    board::rule(name, [statement], say!(lang, "for each rule {rule}", "pour chaque règle {rule}", rule))
}

/// States how a string Xβ begins, when X is known to be nullable or when it is not.
pub(crate) fn first_of_string(functions: Functions, is_nullable: bool, lang: Lang) -> Panel {
    let rest = board::variable("β", STRING);
    let whole = function_call(functions.written, any_symbol() + rest.clone());
    let head = function_call(functions.read, any_symbol());
    let condition = if is_nullable { formula!("ε ∈ {head}", head) } else { formula!("ε ∉ {head}", head) };
    let value = if is_nullable {
        formula!("({head}) ∪\u{a0}{rest}", head = less_epsilon(head), rest = function_call(functions.read, rest))
    } else {
        head
    };
    let name = say!(lang, "FIRST of a string", "Premiers d’une chaîne");
    board::rule(name, [equal(whole, value)], say!(lang, "if {condition}", "si {condition}", condition))
}
