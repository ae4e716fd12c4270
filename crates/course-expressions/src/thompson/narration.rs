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
        // The first two parts are what the card's variables stand for.
        let parts = fragment.parts.iter().enumerate().map(|(index, &part)| {
            let written = self.write_fragment(&fragments[part], context);
            if index < 2 { written.as_variable(index as u8) } else { written }
        });
        let inner = wording::list(parts, lang);
        let start = self.figure.state(fragment.start);
        let end = self.figure.state(fragment.end);
        let start_of_part = |index: usize| self.figure.state(fragments[fragment.parts[index]].start);
        let end_of_part = |index: usize| self.figure.state(fragments[fragment.parts[index]].end);
        match fragment.construction {
            Construction::Leaf => tell_leaf(&self.node_of(fragment).kind, e, start, end, lang),
            Construction::Product => say!(
                lang,
                "A word of {e} passes in turn through the fragments of its factors, {inner}. So an ε-transition joins the exit of each to the entry of the next{links}.",
                "Un mot de {e} traverse tour à tour les fragments de ses facteurs, {inner}. Une ε-transition relie donc la sortie de chacun à l’entrée du suivant{links}.",
                e,
                inner,
                links = tell_links(end_of_part(0), start_of_part(1), fragment.parts.len(), lang)
            ),
            Construction::Union => say!(
                lang,
                "The union {e} offers a choice between {inner}. So ε-transitions lead from a new entry, {start}, to each fragment, and from each fragment to a new exit, {end}.",
                "L’union {e} laisse le choix entre {inner}. Des ε-transitions mènent donc d’une nouvelle entrée, {start}, à chaque fragment, et de chaque fragment à une nouvelle sortie, {end}.",
                e,
                inner,
                start,
                end
            ),
            Construction::Star => say!(
                lang,
                "The star {e} repeats {inner} any number of times. The ε-transition from {last} back to {first} allows another round; the one from {start} to {end} skips the fragment, for the empty word.",
                "L’étoile {e} répète {inner} autant de fois que l’on veut. L’ε-transition de {last} à {first} permet de refaire un tour ; celle de {start} à {end}, de n’en faire aucun.",
                e,
                inner,
                first = start_of_part(0),
                last = end_of_part(0),
                start,
                end
            ),
            Construction::Plus => say!(
                lang,
                "{e} repeats {inner} at least once. The ε-transition from {last} back to {first} allows another round, but there is no shortcut from {start} to {end}.",
                "{e} répète {inner} au moins une fois. L’ε-transition de {last} à {first} permet de refaire un tour, mais il n’y a pas de raccourci de {start} à {end}.",
                e,
                inner,
                first = start_of_part(0),
                last = end_of_part(0),
                start,
                end
            ),
            Construction::Optional => say!(
                lang,
                "In {e}, we may read {inner} or nothing. So an ε-transition skips the fragment, from the new entry, {start}, to the new exit, {end}.",
                "Dans {e}, on peut lire {inner} ou ne rien lire. Une ε-transition contourne donc le fragment, de la nouvelle entrée, {start}, à la nouvelle sortie, {end}.",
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
            "The last fragment recognises the language of the whole expression. It is our automaton, with {states} and {transitions}: {start} is initial and {end} is final.",
            "Le dernier fragment reconnaît le langage de toute l’expression. C’est l’automate cherché, à {states} et {transitions} : {start} est initial, {end} est final.",
            states = wording::count(self.figure.state_count(), STATE, lang),
            transitions = wording::count(self.figure.transitions().len(), TRANSITION, lang),
            start = self.figure.state(StateId::new(0)),
            end = self.figure.state(StateId::new(self.figure.state_count() - 1))
        )
    }
}

/// Opens the lesson, before its first fragment.
pub(super) fn tell_idea(lang: Lang) -> Text {
    say!(
        lang,
        "We build an automaton piece by piece: each sub-expression gets a fragment with one entry and one exit.",
        "On construit un automate par morceaux : chaque sous-expression a son fragment, avec une entrée et une sortie."
    )
}

/// Gives the first link of a product, which is the only one if it has two parts.
fn tell_links(last: Text, next: Text, parts: usize, lang: Lang) -> Text {
    if parts == 2 {
        say!(lang, ": from {last} to {next}", " : de {last} à {next}", last, next)
    } else {
        say!(lang, ": from {last} to {next}, and so on", " : de {last} à {next}, et ainsi de suite", last, next)
    }
}

/// Describes the fragment of a leaf `e`, which has only the states `start` and `end`.
fn tell_leaf(kind: &Kind, e: Text, start: Text, end: Text, lang: Lang) -> Text {
    match kind {
        Kind::Letter(_) => say!(
            lang,
            "For the letter {e}, one transition is enough: it reads {e}, from the entry {start} to the exit {end}.",
            "Pour la lettre {e}, une transition suffit : elle lit {e}, de l’entrée {start} à la sortie {end}.",
            e,
            start,
            end
        ),
        Kind::Empty => say!(
            lang,
            "{e} has no word, so no transition leads from its entry, {start}, to its exit, {end}.",
            "{e} ne contient aucun mot : aucune transition ne mène de son entrée, {start}, à sa sortie, {end}.",
            e,
            start,
            end
        ),
        Kind::Class(_) | Kind::AnyLetter => say!(
            lang,
            "{e} is any one of its letters: each has a transition from the entry {start} to the exit {end}.",
            "{e} désigne une lettre au choix : chacune a sa transition, de l’entrée {start} à la sortie {end}.",
            e,
            start,
            end
        ),
        // Only the power 0 is a leaf.
        Kind::Epsilon | Kind::Power(..) => say!(
            lang,
            "{e} is the empty word: an ε-transition goes from the entry {start} to the exit {end} without reading.",
            "{e} est le mot vide : une ε-transition va de l’entrée {start} à la sortie {end} sans rien lire.",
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
