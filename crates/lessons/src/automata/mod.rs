//! The lessons that work on an automaton.

pub(crate) mod accepts;
mod closure;
mod code;
mod compare;
mod complete;
mod epsilon;
mod glance;
mod moore;
mod residuals;
mod subsets;
pub(crate) mod tape;
mod test_words;
mod trim;

use sagittal_scene::Phrase;

use self::closure::{gluing, morphism, product, swapping};
use crate::argument::{MAP, WITH, WORD};
use crate::catalogue::Need::{Automaton, Complete, Deterministic};
use crate::catalogue::Operation;
use crate::catalogue::Topic::{Ask, Combine, Convert, Transform};
use crate::expressions::solving::{ORDER, arden, eliminate};

#[rustfmt::skip]
pub(crate) const OPERATIONS: &[Operation] = &[
    Operation::new("subsets", Phrase("Determinise (subsets)", "Déterminiser"), Transform, Automaton, subsets::teach),
    Operation::new("moore", Phrase("Minimise (Moore)", "Minimiser (Moore)"), Transform, Deterministic, moore::teach),
    Operation::new("residuals", Phrase("Automaton of residuals", "Automate des résiduels"), Transform, Deterministic, residuals::teach_all),
    Operation::new("remove-epsilon", Phrase("Remove ε-moves", "Éliminer les ε-transitions"), Transform, Automaton, epsilon::teach),
    Operation::new("complete", Phrase("Complete", "Compléter"), Transform, Automaton, complete::teach),
    Operation::new("trim", Phrase("Trim", "Émonder"), Transform, Automaton, trim::teach),

    Operation::new("arden", Phrase("To an expression (Arden)", "En expression (Arden)"), Convert, Automaton, arden::teach).taking(&[ORDER]),
    Operation::new("eliminate", Phrase("Eliminate states", "Éliminer les états"), Convert, Automaton, eliminate::teach).taking(&[ORDER]),
    Operation::new("code", Phrase("To a program", "En programme"), Convert, Deterministic, code::teach).taking(code::ARGUMENTS),

    Operation::new("accepts", Phrase("Run a word", "Lire un mot"), Ask, Automaton, accepts::teach).taking(&[WORD]),
    Operation::new("equivalent", Phrase("Is it equivalent to…?", "Équivaut-il à… ?"), Ask, Deterministic, compare::teach_equivalent).taking(&[WITH]),
    Operation::new("included", Phrase("Is it included in…?", "Est-il inclus dans… ?"), Ask, Deterministic, compare::teach_included).taking(&[WITH]),
    Operation::new("test", Phrase("Test a list of words", "Tester une liste de mots"), Ask, Automaton, test_words::teach).taking(&[test_words::WORDS]),
    Operation::new("words", Phrase("The language at a glance", "Le langage en bref"), Ask, Deterministic, glance::teach),

    Operation::new("complement", Phrase("Complement", "Complémentaire"), Combine, Complete, swapping::teach_complement),
    Operation::new("intersection", Phrase("Intersection", "Intersection"), Combine, Deterministic, product::teach_intersection).taking(&[WITH]),
    Operation::new("difference", Phrase("Difference", "Différence"), Combine, Deterministic, product::teach_difference).taking(&[WITH]),
    Operation::new("union", Phrase("Union", "Union"), Combine, Automaton, gluing::teach_union).taking(&[WITH]),
    Operation::new("concat", Phrase("Concatenation", "Concaténation"), Combine, Automaton, gluing::teach_concatenation).taking(&[WITH]),
    Operation::new("star", Phrase("Star", "Étoile"), Combine, Automaton, gluing::teach_star),
    Operation::new("mirror", Phrase("Mirror", "Miroir"), Combine, Automaton, swapping::teach_mirror),
    Operation::new("residual", Phrase("Residual by a word", "Résiduel par un mot"), Combine, Automaton, residuals::teach_one).taking(&[WORD]),
    Operation::new("morphism", Phrase("Image by a morphism", "Image par un morphisme"), Combine, Automaton, morphism::teach_image).taking(&[MAP]),
    Operation::new("inverse-morphism", Phrase("Inverse image", "Image réciproque"), Combine, Deterministic, morphism::teach_inverse).taking(&[MAP]),
];
