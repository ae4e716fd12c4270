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
        "Only a regular grammar (right-linear or left-linear) becomes an automaton. Here, {why}.",
        "Seule une grammaire régulière (linéaire à droite ou à gauche) devient un automate. Ici, {why}.",
        why = why_not_regular(&GrammarWriter::new(grammar), lang)
    )
}

/// Says why the operation with this title refuses a grammar that is not context-free. It panics for one that is.
pub fn not_context_free(grammar: &Grammar, title: &str, lang: Lang) -> Text {
    let rule = grammar.breach(Class::ContextFree).expect("the grammar is not context-free");
    say!(
        lang,
        "“{title}” needs a context-free grammar, but {why}.",
        "« {title} » demande une grammaire algébrique, mais {why}.",
        title,
        why = why_at_fault(&GrammarWriter::new(grammar), rule, Class::ContextFree, lang)
    )
}

pub(super) fn tell_start(lang: Lang) -> Text {
    say!(
        lang,
        "A grammar is in a class when every one of its rules has that class’s form. We try the narrowest first: one rule at fault is enough to move on.",
        "Une grammaire est dans une classe quand toutes ses règles en ont la forme. On essaie d’abord la plus étroite : une seule règle fautive suffit pour passer à la suivante."
    )
}

/// Says whether the grammar is in a class, once it has failed all those before.
pub(super) fn tell_test(writer: &GrammarWriter, class: Class, lang: Lang) -> Text {
    if let Some(rule) = writer.grammar.breach(class) {
        return say!(
            lang,
            "It is not {class}: {fault}.",
            "Elle n’est pas {class} : {fault}.",
            class = class_name(class, lang),
            fault = why_at_fault(writer, rule, class, lang)
        );
    }
    let membership = match class {
        Class::RightLinear => say!(
            lang,
            "Every right side is a word of terminals, with at most one non-terminal after it. The grammar is right-linear (type 3), so its language is regular.",
            "Chaque membre droit est un mot terminal, suivi d’au plus un non-terminal. La grammaire est linéaire à droite (type 3) : son langage est régulier."
        ),
        Class::LeftLinear => say!(
            lang,
            "Every right side is a word of terminals, with at most one non-terminal before it. The grammar is left-linear (type 3), so its language is regular.",
            "Chaque membre droit est un mot terminal, précédé d’au plus un non-terminal. La grammaire est linéaire à gauche (type 3) : son langage est régulier."
        ),
        // Two classes lie just inside this one, so it has its own way of saying why the grammar is in neither.
        Class::Linear => return tell_linear(writer, lang),
        Class::ContextFree => say!(
            lang,
            "Every left side is a lone non-terminal, so the grammar is context-free (type 2).",
            "Chaque membre gauche est un non-terminal seul : la grammaire est algébrique (type 2)."
        ),
        Class::ContextSensitive => say!(
            lang,
            "Every rule rewrites one non-terminal and keeps its context, so the grammar is context-sensitive (type 1).",
            "Chaque règle réécrit un seul non-terminal et garde son contexte : la grammaire est contextuelle (type 1)."
        ),
        Class::NonContracting => say!(
            lang,
            "In form it is of type 0, but no rule shortens: it is non-contracting, so some grammar of type 1 has the same language.",
            "Par sa forme, elle est de type 0 ; mais elle est croissante (aucune règle ne raccourcit) : une grammaire de type 1 a donc le même langage."
        ),
        Class::Unrestricted => say!(
            lang,
            "The grammar is unrestricted (type 0): a derivation may shrink as well as grow.",
            "La grammaire est générale (type 0) : une dérivation peut raccourcir comme s’allonger."
        ),
    };
    sentences([membership, tell_why_no_narrower(writer, class, lang)])
}

fn tell_linear(writer: &GrammarWriter, lang: Lang) -> Text {
    say!(
        lang,
        "No right side has two non-terminals, so the grammar is linear. It is not of type 3: {why}.",
        "Aucun membre droit n’a deux non-terminaux : la grammaire est linéaire. Elle n’est pas de type 3 : {why}.",
        why = why_not_regular(writer, lang)
    )
}

/// Names the rule that keeps the grammar out of the class just inside its own, if there is such a class.
fn tell_why_no_narrower(writer: &GrammarWriter, class: Class, lang: Lang) -> Text {
    let Some(narrower) = narrower(class) else { return Text::default() };
    let rule = writer.grammar.breach(narrower).expect("a class is only tried once those before it have failed");
    say!(
        lang,
        "{rule} keeps it from being {narrower}.",
        "{rule} l’empêche d’être {narrower}.",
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
            "{rule} does not rewrite one non-terminal while keeping what surrounds it",
            "{rule} ne réécrit pas un seul non-terminal en gardant ce qui l’entoure",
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
            "in {rule}, the non-terminal {variable} is not at the right end",
            "dans {rule}, le non-terminal {variable} n’est pas tout à droite",
            rule,
            variable
        )
    } else {
        say!(
            lang,
            "in {rule}, the non-terminal {variable} is not at the left end",
            "dans {rule}, le non-terminal {variable} n’est pas tout à gauche",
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
            "{not_right_linear} is not right-linear and {not_left_linear} is not left-linear, and the two forms may not be mixed",
            "{not_right_linear} n’est pas linéaire à droite, {not_left_linear} pas linéaire à gauche, et les deux formes ne se mélangent pas",
            not_right_linear,
            not_left_linear
        )
    }
}
