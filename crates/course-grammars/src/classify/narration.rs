//! Why a grammar is in a class or not. An operation that needs a narrower class gives the same reasons when it refuses.

use sagittal_core::grammar::{Class, Grammar};
use sagittal_lesson_kit::wording::sentences;
use sagittal_scene::{Lang, Text, say};

use super::classes::{class_name, narrower};
use crate::writer::GrammarWriter;

/// Says why a grammar that is not regular cannot become an automaton. It panics for one that is regular.
pub fn not_regular(grammar: &Grammar, lang: Lang) -> Text {
    say!(
        lang,
        "This construction needs a regular grammar (right-linear or left-linear). Here, {why}.",
        "Cette construction ne s’applique qu’à une grammaire régulière (linéaire à droite ou à gauche). Ici, {why}.",
        why = why_not_regular(&GrammarWriter::new(grammar), lang)
    )
}

/// Says why the operation with this title refuses a grammar that is not context-free. It panics for one that is.
pub fn not_context_free(grammar: &Grammar, title: &str, lang: Lang) -> Text {
    let rule = grammar.breach(Class::ContextFree).expect("the grammar is not context-free");
    say!(
        lang,
        "“{title}” needs a context-free grammar, but {why}.",
        "« {title} » ne s’applique qu’à une grammaire algébrique ; or {why}.",
        title,
        why = why_at_fault(&GrammarWriter::new(grammar), rule, Class::ContextFree, lang)
    )
}

pub(super) fn tell_start(lang: Lang) -> Text {
    say!(
        lang,
        "To place this grammar in Chomsky’s hierarchy, we try the classes in turn, the strictest first. A single rule of the wrong form is enough to exclude a class.",
        "Pour situer cette grammaire dans la hiérarchie de Chomsky, on essaie les classes en partant de la plus stricte. Une seule règle non conforme suffit à écarter une classe."
    )
}

/// Says whether the grammar is in a class, once it has failed all those before.
pub(super) fn tell_test(writer: &GrammarWriter, class: Class, lang: Lang) -> Text {
    if let Some(rule) = writer.grammar.breach(class) {
        let fault = why_at_fault(writer, rule, class, lang);
        // "Not non-contracting" would be a double negative.
        if class == Class::NonContracting {
            return say!(
                lang,
                "The grammar is contracting: {fault}.",
                "La grammaire n’est pas croissante : {fault}.",
                fault
            );
        }
        let class = class_name(class, lang);
        return say!(
            lang,
            "The grammar is not {class}: {fault}.",
            "La grammaire n’est pas {class} : {fault}.",
            class,
            fault
        );
    }
    let membership = match class {
        Class::RightLinear => say!(
            lang,
            "Every right side consists of terminals, followed by at most one non-terminal. So the grammar is right-linear (type\u{a0}3), and its language is regular.",
            "Chaque membre droit est formé de terminaux, suivis d’au plus un non-terminal. La grammaire est donc linéaire à droite (type\u{a0}3), et son langage est régulier."
        ),
        Class::LeftLinear => say!(
            lang,
            "Every right side consists of terminals, preceded by at most one non-terminal. So the grammar is left-linear (type\u{a0}3), and its language is regular.",
            "Chaque membre droit est formé de terminaux, précédés d’au plus un non-terminal. La grammaire est donc linéaire à gauche (type\u{a0}3), et son langage est régulier."
        ),
        // Two classes lie just inside this one, so it has its own way of saying why the grammar is in neither.
        Class::Linear => return tell_linear(writer, lang),
        Class::ContextFree => say!(
            lang,
            "Every left side is a single non-terminal, so the grammar is context-free (type\u{a0}2).",
            "Chaque membre gauche est réduit à un non-terminal : la grammaire est donc algébrique (type\u{a0}2)."
        ),
        Class::ContextSensitive => say!(
            lang,
            "Every rule replaces one non-terminal with a non-empty string and keeps its context{exception}, so the grammar is context-sensitive (type\u{a0}1).",
            "Chaque règle remplace un non-terminal par une chaîne non vide en conservant son contexte{exception} : la grammaire est donc contextuelle (type\u{a0}1).",
            exception = tolerated_rule(writer, lang)
        ),
        Class::NonContracting => say!(
            lang,
            "No rule shortens a string{exception}, so the grammar is non-contracting: it is of type\u{a0}0, but equivalent to one of type\u{a0}1.",
            "Aucune règle ne raccourcit la chaîne{exception} : la grammaire est croissante. Elle est de type\u{a0}0, mais équivaut à une grammaire de type\u{a0}1.",
            exception = tolerated_rule(writer, lang)
        ),
        Class::Unrestricted => {
            return say!(
                lang,
                "Only the last class is left, which allows rules of any form, even those that shorten the string: the grammar is unrestricted (type\u{a0}0).",
                "Il ne reste que la dernière classe, qui admet toutes les règles, même celles qui raccourcissent la chaîne : la grammaire est générale (type\u{a0}0)."
            );
        }
    };
    sentences([membership, tell_why_no_narrower(writer, class, lang)])
}

/// Cites, in brackets, the rule S → ε of a non-contracting grammar, if it has one: it alone may shorten a string.
pub(crate) fn tolerated_rule(writer: &GrammarWriter, lang: Lang) -> Text {
    let Some(rule) = writer.grammar.rules().iter().position(|rule| rule.right.is_empty()) else {
        return Text::default();
    };
    say!(lang, " (except {rule}, which is allowed)", " (sauf {rule}, qui est tolérée)", rule = writer.rule(rule))
}

fn tell_linear(writer: &GrammarWriter, lang: Lang) -> Text {
    say!(
        lang,
        "Every right side has at most one non-terminal, so the grammar is linear (type\u{a0}2). It is not regular: {why}.",
        "Chaque membre droit a au plus un non-terminal : la grammaire est linéaire (type\u{a0}2). Elle n’est pas régulière : {why}.",
        why = why_not_regular(writer, lang)
    )
}

/// Names the rule that keeps the grammar out of the class just inside its own, if there is such a class.
fn tell_why_no_narrower(writer: &GrammarWriter, class: Class, lang: Lang) -> Text {
    let Some(narrower) = narrower(class) else { return Text::default() };
    let rule = writer.grammar.breach(narrower).expect("a class is only tried once those before it have failed");
    say!(
        lang,
        "It is not {narrower}, because of {rule}.",
        "Elle n’est pas {narrower}, à cause de {rule}.",
        rule = writer.rule(rule).lit(),
        narrower = class_name(narrower, lang)
    )
}

/// Returns a clause that says what is wrong with a rule that keeps the grammar out of a class.
fn why_at_fault(writer: &GrammarWriter, index: usize, class: Class, lang: Lang) -> Text {
    let at_fault = &writer.grammar.rules()[index];
    let rule = writer.rule(index).lit();
    let may_not_shorten = class == Class::ContextSensitive || class == Class::NonContracting;
    if may_not_shorten && at_fault.right.len() < at_fault.left.len() {
        return say!(
            lang,
            "{rule} has a right side shorter than its left side",
            "{rule} a un membre droit plus court que son membre gauche",
            rule
        );
    }
    if class == Class::ContextSensitive {
        return say!(
            lang,
            "{rule} does not just rewrite one non-terminal and keep the symbols around it",
            "{rule} ne se borne pas à réécrire un non-terminal en conservant les symboles qui l’entourent",
            rule
        );
    }
    if at_fault.left.len() > 1 {
        return say!(
            lang,
            "{rule} has several symbols on its left side",
            "{rule} a plusieurs symboles dans son membre gauche",
            rule
        );
    }
    if at_fault.variables().count() > 1 {
        return say!(
            lang,
            "{rule} has more than one non-terminal on its right side",
            "{rule} a plus d’un non-terminal dans son membre droit",
            rule
        );
    }

    // The rule is linear, so it can only be at fault for where its non-terminal stands.
    let variable = at_fault.variables().next().expect("a rule A → x is both right-linear and left-linear");
    let variable = writer.variable(variable);
    if class == Class::RightLinear {
        say!(
            lang,
            "in {rule}, the non-terminal {variable} is not the last symbol",
            "dans {rule}, le non-terminal {variable} n’est pas en dernière position",
            rule,
            variable
        )
    } else {
        say!(
            lang,
            "in {rule}, the non-terminal {variable} is not the first symbol",
            "dans {rule}, le non-terminal {variable} n’est pas en première position",
            rule,
            variable
        )
    }
}

/// Returns a clause that says why a grammar is neither right-linear nor left-linear.
fn why_not_regular(writer: &GrammarWriter, lang: Lang) -> Text {
    if let Some(rule) = writer.grammar.breach(Class::Linear) {
        return why_at_fault(writer, rule, Class::Linear, lang);
    }
    let breach = |class| writer.rule(writer.grammar.breach(class).expect("the grammar is not regular")).lit();
    let not_right_linear = breach(Class::RightLinear);
    let not_left_linear = breach(Class::LeftLinear);
    // The rules are compared as they are shown: two long ones may be cut to the same text, and could not be contrasted.
    if not_right_linear == not_left_linear {
        say!(
            lang,
            "{rule} has terminals on both sides of its non-terminal",
            "{rule} a des terminaux des deux côtés de son non-terminal",
            rule = not_right_linear
        )
    } else {
        say!(
            lang,
            "{not_right_linear} is not right-linear and {not_left_linear} is not left-linear",
            "{not_right_linear} n’est pas linéaire à droite, et {not_left_linear} n’est pas linéaire à gauche",
            not_right_linear,
            not_left_linear
        )
    }
}
