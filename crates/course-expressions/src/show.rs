//! A typed expression, as it was read.

use sagittal_core::regex::{Expression, Kind};
use sagittal_formats::expression::{Purpose, Writer};
use sagittal_lesson_kit::wording::{self, ON_A_LINE, sentences};
use sagittal_lesson_kit::{Context, TreeFigure, worksheet};
use sagittal_scene::{Emphasis, Line, Panel, Scene, Text, say};

/// Shows an expression with its structure and its syntax tree.
pub fn show(expression: &Expression, context: &Context) -> Scene {
    let (lang, root) = (context.lang, expression.root());
    if context.document.is_exercise() && matches!(root.kind, Kind::Empty) {
        let invitation = say!(
            lang,
            "Type your expression in the place of ∅, in the box “Your answer”.",
            "Tapez votre expression à la place de ∅, dans le cadre « Votre réponse »."
        );
        return Scene::new(invitation, Vec::new(), Vec::new());
    }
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
    let tree = worksheet::panel(context, false, || {
        let outline = TreeFigure::of_expression(expression, context.notation);
        outline
            .panel(context, 0, &|_| Some(Emphasis::Plain), &|_, _| ())
            .titled(lang.pick("Syntax tree", "Arbre syntaxique").into())
    });
    Scene::new(sentences([nature, shape]), tree.into_iter().collect(), vec![Panel::lines(lines).printed_if(true)])
}
