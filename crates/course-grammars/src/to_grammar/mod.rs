//! The two ways to a right-linear grammar. They are one entry of the menu, with one name, title and "How it works".

mod from_automaton;
mod from_expression;

use sagittal_lesson_kit::{About, Operation, Requirement};
use sagittal_scene::Phrase;

/// This operation turns an automaton into a right-linear grammar, with a non-terminal for each state.
pub const FROM_AUTOMATON: Operation = Operation {
    name: NAME,
    title: TITLE,
    about: ABOUT,
    requires: Requirement::Automaton,
    arguments: &[],
    teach: from_automaton::teach,
};

/// This operation turns an expression into a right-linear grammar, by induction on its sub-expressions.
pub const FROM_EXPRESSION: Operation = Operation {
    name: NAME,
    title: TITLE,
    about: ABOUT,
    requires: Requirement::PlainExpression,
    arguments: &[],
    teach: from_expression::teach,
};

const NAME: &str = "to-grammar";
const TITLE: Phrase = Phrase("To a grammar", "Vers une grammaire");
const ABOUT: About = About {
    definition: Phrase(
        "Regular languages are those of right-linear grammars.",
        "Les langages réguliers sont ceux des grammaires linéaires à droite.",
    ),
    rule: Phrase(
        "From an automaton: q → aq′ for each transition, q → ε for each final state. From an expression: by induction, with a new axiom for a union or a star.",
        "D’un automate : q → aq′ par transition, q → ε par état final. D’une expression : par induction, avec un nouvel axiome pour une union ou une étoile.",
    ),
};
