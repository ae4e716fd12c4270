//! The list of every operation, with its heading in the menu and the other words that a search finds it by.
//! A new lesson needs one line here.

use sagittal_course_automata as automata;
use sagittal_course_expressions as expressions;
use sagittal_course_grammars as grammars;
use sagittal_lesson_kit::{Catalogue, CatalogueEntry, Context, Operation, Outcome, Topic};
use sagittal_scene::{Phrase, Scene};

use crate::conversions::{conversion, explain_unmet};
use crate::glossary::GLOSSARY;

/// This catalogue holds the whole course.
pub static CATALOGUE: Catalogue = Catalogue {
    topics: TOPICS,
    entries: ENTRIES,
    glossary: GLOSSARY,
    read: sagittal_formats::read,
    show,
    conversion,
    explain_unmet,
};

const DERIVE: Topic = Topic(Phrase("Derivations", "Dérivations"));
const PARSE: Topic = Topic(Phrase("LL(1) parsing", "Analyse LL(1)"));
const REPAIR: Topic = Topic(Phrase("Rewrite the grammar", "Réécrire la grammaire"));
const BUILD: Topic = Topic(Phrase("Build an automaton", "Construire un automate"));
const TRANSFORM: Topic = Topic(Phrase("Transform the automaton", "Transformer l’automate"));
const CONVERT: Topic = Topic(Phrase("Convert", "Convertir"));
const ASK: Topic = Topic(Phrase("Ask about the language", "Étudier le langage"));
const COMBINE: Topic = Topic(Phrase("Closure properties", "Propriétés de clôture"));
const WORDS: Topic = Topic(Phrase("Words", "Mots"));

pub(crate) const TOPICS: &[Topic] = &[DERIVE, PARSE, REPAIR, BUILD, TRANSFORM, CONVERT, ASK, COMBINE, WORDS];

#[rustfmt::skip]
pub(crate) const ENTRIES: &[CatalogueEntry] = &[
    under(DERIVE, grammars::CLASSIFY, "CFG Chomsky type context-free algébrique hors-contexte linear linéaire"),
    under(DERIVE, grammars::DERIVE, "CFG parse tree arbre leftmost rightmost membership appartenance"),
    under(DERIVE, grammars::DERIVE_BY_HAND, "CFG parse tree arbre"),
    under(DERIVE, grammars::SHORTEST_WORDS, "CFG generate engendrer enumerate énumérer"),
    under(DERIVE, grammars::AMBIGUOUS, "CFG ambiguity ambiguïté"),
    under(PARSE, grammars::LL1, "LL(1) table conflict conflit director directeurs lookahead predict"),
    under(PARSE, grammars::PARSE, "LL(1) parser parsing analyseur syntaxique stack pile top-down descendante"),
    under(PARSE, grammars::FIRST, "Premiers début nullable annulable"),
    under(PARSE, grammars::FOLLOW, "Suivants"),
    under(PARSE, grammars::FIRST_OF, "Premiers"),
    under(REPAIR, grammars::CLEAN, "useless inutiles reduce réduire productive productif"),
    under(REPAIR, grammars::REMOVE_LEFT_RECURSION, "récursivité récursion gauche"),
    under(REPAIR, grammars::LEFT_FACTOR, "factoring factorisation"),
    under(CONVERT, grammars::TO_AUTOMATON, "NFA AFN AFND linear linéaire"),
    under(BUILD, expressions::DERIVATIVES, "DFA AFD regex Brzozowski dérivées"),
    under(BUILD, expressions::THOMPSON, "ε-NFA AFN AFND epsilon regex"),
    under(BUILD, expressions::GLUSHKOV, "NFA AFN AFND regex positions Berry-Sethi"),
    under(CONVERT, expressions::SIMPLIFY, "regex identities identités"),
    under(WORDS, expressions::FACTORS, "prefix préfixe suffix suffixe substring"),
    under(WORDS, expressions::COMPARE, "subword sous-mot subsequence order ordre"),
    under(WORDS, expressions::LIST, "finite fini enumerate énumérer"),
    under(TRANSFORM, automata::SUBSETS, "NFA to DFA AFN AFND en AFD powerset sous-ensembles parties determinize determinization déterminisation deterministic déterministe"),
    under(TRANSFORM, automata::MOORE, "DFA AFD minimal minimize minimization minimisation canonical canonique Nerode partition"),
    under(TRANSFORM, automata::RESIDUALS, "DFA AFD minimal Myhill-Nerode quotients résidus"),
    under(TRANSFORM, automata::REMOVE_EPSILON, "ε-NFA AFN AFND lambda closure fermeture spontanées"),
    under(TRANSFORM, automata::COMPLETE, "DFA AFD sink dead trap puits poubelle"),
    under(TRANSFORM, automata::TRIM, "useless utiles unreachable accessible émondage"),
    under(CONVERT, expressions::ARDEN, "DFA NFA AFD AFN regex regular régulière rationnelle equations Kleene"),
    under(CONVERT, expressions::ELIMINATE, "GNFA DFA AFD AFN regex regular régulière rationnelle Brzozowski-McCluskey Kleene"),
    under(CONVERT, automata::CODE, "DFA AFD Java Python"),
    under(ASK, automata::ACCEPTS, "DFA NFA AFD AFN AFND run simulate simuler membership appartenance reconnaître"),
    under(ASK, automata::EQUIVALENT, "equivalence equality égalité compare comparer"),
    under(ASK, automata::INCLUDED, "inclusion subset"),
    under(ASK, automata::TEST_WORDS, "batch multiple run"),
    under(ASK, automata::GLANCE, "empty vide finite fini universal universel count compter"),
    under(COMBINE, automata::COMPLEMENT, "negation complémentation"),
    under(COMBINE, automata::INTERSECTION, "product produit"),
    under(COMBINE, automata::DIFFERENCE, "product produit minus privé"),
    under(COMBINE, automata::UNION, "réunion sum somme"),
    under(COMBINE, automata::CONCAT, "product produit"),
    under(COMBINE, automata::STAR, "Kleene étoile iteration"),
    under(COMBINE, automata::MIRROR, "reverse reversal miroir transposé"),
    under(COMBINE, automata::RESIDUAL, "quotient résidu"),
    under(COMBINE, automata::MORPHISM, "homomorphism homomorphisme substitution"),
    under(COMBINE, automata::INVERSE_MORPHISM, "homomorphism homomorphisme preimage"),
    under(CONVERT, grammars::FROM_EXPRESSION, "right-linear linéaire regular régulière"),
    under(CONVERT, grammars::FROM_AUTOMATON, "right-linear linéaire regular régulière"),
    unlisted(automata::EXERCISE),
];

const fn under(topic: Topic, operation: Operation, keywords: &'static str) -> CatalogueEntry {
    CatalogueEntry { topic: Some(topic), operation, keywords }
}

const fn unlisted(operation: Operation) -> CatalogueEntry {
    CatalogueEntry { topic: None, operation, keywords: "" }
}

fn show(input: &Outcome, context: &Context) -> Scene {
    match input {
        Outcome::Automaton(figure) => automata::show(figure, context),
        Outcome::Expression(expression) => expressions::show(expression, context),
        Outcome::Grammar(grammar) => grammars::show(grammar, context),
        Outcome::Answer(_) => unreachable!("an answer cannot be typed"),
    }
}
