//! The first link of every chain: the input as it was read.

use sagittal_core::automaton::{Nondeterminism, missing_transitions};
use sagittal_core::regex::{Expression, Kind};
use sagittal_formats::expression::{Purpose, Writer};
use sagittal_formats::{Input, Value};
use sagittal_scene::{Chapter, Lang, Line, Panel, Scene, Text, say};

use crate::figure::{Figure, INPUT};
use crate::lesson::{Context, Lesson, Outcome, chapter};
use crate::picture::Picture;
use crate::wording::{self, ON_A_LINE, STATE, sentences};
use crate::worksheet::transition_table;

struct Show(Outcome);

pub(crate) fn lesson(input: &Input) -> Box<dyn Lesson> {
    Box::new(Show(match &input.value {
        Value::Expression(expression) => Outcome::Expression(expression.clone()),
        Value::Automaton(automaton) => Outcome::Automaton(Figure::new(INPUT, automaton)),
        _ => unreachable!("the formats read nothing else"),
    }))
}

impl Lesson for Show {
    fn steps(&self) -> usize {
        1
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        vec![chapter(lang.pick("Input", "Saisie"), 0)]
    }

    fn scene(&self, _step: usize, context: &Context) -> Scene {
        match &self.0 {
            Outcome::Automaton(figure) => automaton_scene(figure, context),
            Outcome::Expression(expression) => expression_scene(expression, context),
        }
    }

    fn outcome(&self) -> Outcome {
        self.0.clone()
    }
}

fn automaton_scene(figure: &Figure, context: &Context) -> Scene {
    let lang = context.lang;
    let size = say!(
        lang,
        "This automaton has {states}, over the alphabet {alphabet}.",
        "Cet automate a {states}, sur l’alphabet {alphabet}.",
        states = wording::count(figure.state_count(), STATE, lang),
        alphabet = wording::alphabet(figure.alphabet())
    );
    let table = transition_table(figure, context).printed_if(true);
    let picture = Picture::of(figure, context).panel();
    Scene::new(sentences([size, nature(figure, lang)]), picture.into_iter().collect(), vec![table])
}

fn nature(figure: &Figure, lang: Lang) -> Text {
    if let Some(reason) = why_not_deterministic(figure, lang) {
        return say!(lang, "It is not deterministic: {reason}.", "Il n’est pas déterministe : {reason}.", reason);
    }
    match missing_transitions(figure).next() {
        Some((state, letter)) => say!(
            lang,
            "It is deterministic, but not complete: {state} has no transition on {a}.",
            "Il est déterministe, mais pas complet : {state} n’a pas de transition par {a}.",
            state = figure.state(state),
            a = wording::letter(figure.alphabet(), letter)
        ),
        None => say!(
            lang,
            "It is deterministic and complete: from each state, each letter leads to exactly one state.",
            "Il est déterministe et complet : de chaque état, chaque lettre mène à un état et un seul."
        ),
    }
}

pub(crate) fn why_not_deterministic(figure: &Figure, lang: Lang) -> Option<Text> {
    Some(match figure.nondeterminism()? {
        Nondeterminism::InitialStates if figure.initial().is_empty() => {
            say!(lang, "it has no initial state", "il n’a pas d’état initial")
        }
        Nondeterminism::InitialStates => {
            say!(
                lang,
                "{states} are all initial",
                "{states} sont tous initiaux",
                states = figure.list(figure.initial(), lang)
            )
        }
        Nondeterminism::EpsilonMove(transition) => say!(
            lang,
            "an ε-move goes from {p} to {q}",
            "une transition spontanée va de {p} à {q}",
            p = figure.state(transition.from),
            q = figure.state(transition.to)
        ),
        Nondeterminism::Choice(one, other) => say!(
            lang,
            "from {p}, the letter {a} leads both to {q} and to {r}",
            "de {p}, la lettre {a} mène à la fois à {q} et à {r}",
            p = figure.state(one.from),
            a = wording::letter(figure.alphabet(), one.letter.unwrap_or_default()),
            q = figure.state(one.to),
            r = figure.state(other.to)
        ),
    })
}

fn expression_scene(expression: &Expression, context: &Context) -> Scene {
    let (lang, root) = (context.lang, expression.root());
    let written =
        |node, purpose, most| Writer::new(expression.alphabet(), context.notation, purpose).up_to(most).node(node).text;
    let parts = wording::list(root.operands().iter().map(|node| written(node, Purpose::Worksheet, 10)), lang);
    let shape = match root.kind {
        Kind::Product(_) => say!(lang, "It is the product of {parts}.", "C’est le produit de {parts}.", parts),
        Kind::Union(_) => say!(lang, "It is the union of {parts}.", "C’est l’union de {parts}.", parts),
        Kind::Intersection(_) => {
            say!(lang, "It is the intersection of {parts}.", "C’est l’intersection de {parts}.", parts)
        }
        Kind::Complement(_) => {
            say!(lang, "It is the complement of {parts}.", "C’est le complémentaire de {parts}.", parts)
        }
        Kind::Star(_) => say!(lang, "It is the star of {parts}.", "C’est l’étoile de {parts}.", parts),
        _ => Text::default(),
    };
    let alphabet = wording::alphabet(expression.alphabet());
    let nature = say!(
        lang,
        "This expression is over the alphabet {alphabet}.",
        "Cette expression est écrite sur l’alphabet {alphabet}.",
        alphabet
    );
    let lines = vec![
        Line::new(written(root, Purpose::Worksheet, 10 * ON_A_LINE)),
        Line::new(Text::math("= ") + written(root, Purpose::Structure, 10 * ON_A_LINE)),
    ];
    Scene::new(sentences([nature, shape]), vec![Panel::lines(lines).printed_if(true)], Vec::new())
}
