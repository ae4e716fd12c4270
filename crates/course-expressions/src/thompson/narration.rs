//! The sentence of each step of Thompson's construction.

use sagittal_core::StateId;
use sagittal_core::regex::{Construction, Fragment, Kind};
use sagittal_lesson_kit::Context;
use sagittal_lesson_kit::wording::{self, STATE, TRANSITION};
use sagittal_scene::{Lang, Text, say};

use super::ThompsonLesson;

impl ThompsonLesson {
    /// Says how a fragment is built from its parts.
    pub(super) fn tell_fragment(&self, fragment: &Fragment, context: &Context) -> Text {
        let lang = context.lang;
        let fragments = self.trace.fragments();
        let e = self.write_fragment(fragment, context).lit();
        let parts = fragment.parts.iter().map(|&part| self.write_fragment(&fragments[part], context));
        let inner = wording::list(parts, lang);
        let start = self.figure.state(fragment.start);
        let end = self.figure.state(fragment.end);
        let start_of_part = |index: usize| self.figure.state(fragments[fragment.parts[index]].start);
        let end_of_part = |index: usize| self.figure.state(fragments[fragment.parts[index]].end);
        match fragment.construction {
            Construction::Leaf => tell_leaf(&self.node_of(fragment).kind, e, start, end, lang),
            Construction::Product => say!(
                lang,
                "The product {e} reads {inner} in turn. So an ε-move joins the end of each fragment to the start of the next, as from {last} to {next}.",
                "Le produit {e} lit {inner} à la suite. Une transition spontanée relie donc la fin de chaque fragment au début du suivant, comme de {last} à {next}.",
                e,
                inner,
                last = end_of_part(0),
                next = start_of_part(1)
            ),
            Construction::Union => say!(
                lang,
                "The union {e} is a choice between {inner}. A new initial state, {start}, enters any one fragment by ε, and each leaves by ε for the new final state, {end}.",
                "L’union {e} est un choix entre {inner}. Le nouvel état initial {start} entre par ε dans l’un des fragments, et chacun sort par ε vers le nouvel état final {end}.",
                e,
                inner,
                start,
                end
            ),
            Construction::Star => say!(
                lang,
                "The star {e} repeats {inner} any number of times. The ε-move from {last} back to {first} starts again, and the one from {start} to {end} accepts the empty word.",
                "L’étoile {e} répète {inner} un nombre quelconque de fois. Le retour par ε de {last} à {first} recommence ; le saut de {start} à {end} accepte le mot vide.",
                e,
                inner,
                first = start_of_part(0),
                last = end_of_part(0),
                start,
                end
            ),
            Construction::Plus => say!(
                lang,
                "{e} repeats {inner} at least once. The ε-move from {last} back to {first} starts again, but nothing skips from {start} to {end}.",
                "{e} répète {inner} au moins une fois. Le retour par ε de {last} à {first} recommence, mais rien ne saute de {start} à {end}.",
                e,
                inner,
                first = start_of_part(0),
                last = end_of_part(0),
                start,
                end
            ),
            Construction::Optional => say!(
                lang,
                "In {e}, {inner} may be left out. So an ε-move skips its fragment, from the new initial state {start} to the new final state {end}.",
                "Dans {e}, {inner} est facultatif. Une transition spontanée saute donc son fragment, du nouvel état initial {start} au nouvel état final {end}.",
                e,
                inner,
                start,
                end
            ),
            _ => unreachable!("every construction is listed above"),
        }
    }

    pub(super) fn tell_end(&self, lang: Lang) -> Text {
        say!(
            lang,
            "The last fragment is the automaton of the whole expression: {states} and {transitions}. It accepts a word when some path from {start} to {end} spells it.",
            "Le dernier fragment est l’automate de toute l’expression : {states} et {transitions}. Il accepte un mot quand un chemin de {start} à {end} l’épelle.",
            states = wording::count(self.figure.state_count(), STATE, lang),
            transitions = wording::count(self.figure.transitions().len(), TRANSITION, lang),
            start = self.figure.state(StateId::new(0)),
            end = self.figure.state(StateId::new(self.figure.state_count() - 1))
        )
    }
}

/// Describes the fragment of a leaf `e`, which has only the states `start` and `end`.
fn tell_leaf(kind: &Kind, e: Text, start: Text, end: Text, lang: Lang) -> Text {
    match kind {
        Kind::Letter(_) => say!(
            lang,
            "The letter {e} gets a fragment of its own: two states, {start} and {end}, and one transition that reads it. This fragment accepts that one word.",
            "La lettre {e} reçoit son propre fragment : deux états, {start} et {end}, et une transition qui la lit. Ce fragment n’accepte que ce mot.",
            e,
            start,
            end
        ),
        Kind::Empty => say!(
            lang,
            "{e} is the empty language. Its fragment has two states, {start} and {end}, and no transition: no word gets across.",
            "{e} est le langage vide. Son fragment a deux états, {start} et {end}, et aucune transition : aucun mot ne le traverse.",
            e,
            start,
            end
        ),
        Kind::Class(_) | Kind::AnyLetter => say!(
            lang,
            "{e} is any one of several letters. Its fragment has two states, {start} and {end}, and a transition for each letter.",
            "{e} est une lettre au choix. Son fragment a deux états, {start} et {end}, et une transition par lettre.",
            e,
            start,
            end
        ),
        // Only the power 0 is a leaf.
        Kind::Epsilon | Kind::Power(..) => say!(
            lang,
            "{e} is the empty word. Its fragment has two states, {start} and {end}, joined by an ε-move: it is crossed without reading.",
            "{e} est le mot vide. Son fragment a deux états, {start} et {end}, reliés par une transition spontanée : on le traverse sans rien lire.",
            e,
            start,
            end
        ),
        Kind::Product(_)
        | Kind::Union(_)
        | Kind::Intersection(_)
        | Kind::Complement(_)
        | Kind::Star(_)
        | Kind::Plus(_)
        | Kind::Optional(_) => unreachable!("the fragment of an operator is no leaf"),
        _ => unreachable!("every kind of node is listed above"),
    }
}
