//! The two ways to a right-linear grammar. They are one entry of the menu, with one name and one title.

mod from_automaton;
mod from_expression;

use sagittal_lesson_kit::{About, FINE_STEPS, Operation, Requirement};
use sagittal_scene::Phrase;

/// This operation turns an automaton into a right-linear grammar, with a non-terminal for each state.
pub const FROM_AUTOMATON: Operation = Operation {
    name: NAME,
    title: TITLE,
    about: About {
        definition: Phrase(
            "Every automaton has an equivalent right-linear grammar. Each state becomes a non-terminal, which produces the words accepted from that state.",
            "Tout automate équivaut à une grammaire linéaire à droite. Chaque état devient un non-terminal, qui produit les mots acceptés depuis cet état.",
        ),
        rule: Phrase(
            "A transition from ⟨A⟩ to ⟨B⟩ on ⟨a⟩ gives the rule ⟨A → aB⟩, and a final state ⟨A⟩ gives ⟨A → ε⟩. The start symbol is the initial state.",
            "Une transition de ⟨A⟩ vers ⟨B⟩ par ⟨a⟩ donne la règle ⟨A → aB⟩, et un état final ⟨A⟩ la règle ⟨A → ε⟩. L’axiome est l’état initial.",
        ),
    },
    requires: Requirement::Automaton,
    arguments: &[],
    teach: from_automaton::teach,
};

/// This operation turns an expression into a right-linear grammar, by induction on its sub-expressions.
pub const FROM_EXPRESSION: Operation = Operation {
    name: NAME,
    title: TITLE,
    about: About {
        definition: Phrase(
            "Every regular expression has an equivalent right-linear grammar. It is built by induction: each sub-expression gets a grammar, made from those of its operands.",
            "Toute expression régulière équivaut à une grammaire linéaire à droite. On la construit par induction : chaque sous-expression reçoit une grammaire, faite à partir de celles de ses opérandes.",
        ),
        rule: Phrase(
            "Let ⟨A⟩ and ⟨B⟩ be the operands’ start symbols, and ⟨S⟩ a new one. A union adds ⟨S → A | B⟩. In a product, each rule ⟨X → u⟩ that ends the first factor becomes ⟨X → uB⟩. A star adds ⟨S → A | ε⟩, and turns each such rule into ⟨X → uS⟩.",
            "Soient ⟨A⟩ et ⟨B⟩ les axiomes des opérandes, et ⟨S⟩ un nouvel axiome. Une union ajoute ⟨S → A | B⟩. Dans un produit, chaque règle ⟨X → u⟩ qui termine le premier facteur devient ⟨X → uB⟩. Une étoile ajoute ⟨S → A | ε⟩ et change chacune de ces règles en ⟨X → uS⟩.",
        ),
    },
    requires: Requirement::PlainExpression,
    arguments: &[FINE_STEPS.argument],
    teach: from_expression::teach,
};

const NAME: &str = "to-grammar";
const TITLE: Phrase = Phrase("To a grammar", "Vers une grammaire");
