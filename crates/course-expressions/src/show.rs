//! Shows a typed expression as it was read: its outermost operator, its brackets and its syntax tree.

use sagittal_core::regex::{Expression, Kind};
use sagittal_formats::expression::{Purpose, Writer};
use sagittal_lesson_kit::wording::{self, ON_A_LINE, sentences};
use sagittal_lesson_kit::{Context, TreeFigure, scene, worksheet};
use sagittal_scene::{Emphasis, Line, Panel, Role, Scene, Text, say};

/// The sentence cuts each operand after this many letters.
const LETTERS_IN_AN_OPERAND: usize = 10;
/// The worksheet cuts the expression after this many letters.
const LETTERS_IN_THE_WORKSHEET: usize = 10 * ON_A_LINE;

/// Shows an expression with its structure and its syntax tree.
pub fn show(expression: &Expression, context: &Context) -> Scene {
    let lang = context.lang;
    if context.document.is_exercise() && matches!(expression.root().kind, Kind::Empty) {
        let invitation = say!(
            lang,
            "Type your expression in the box “Your answer”, in place of ⟨∅⟩.",
            "Tapez votre expression dans le cadre « Votre réponse », à la place de ⟨∅⟩."
        );
        return Scene::new(invitation, Vec::new(), Vec::new());
    }
    let over_alphabet = say!(
        lang,
        "This is a regular expression over the alphabet {alphabet}.",
        "Voici une expression régulière sur l’alphabet {alphabet}.",
        alphabet = wording::alphabet(expression.alphabet())
    );
    let narration = sentences([over_alphabet, tell_operator(expression, context)]);
    let tree = worksheet::panel(context, false, || syntax_tree(expression, context));
    scene(narration, [tree], [Some(structure(expression, context))])
}

/// Names the outermost operator and its operands. Of a leaf, it says what that denotes.
fn tell_operator(expression: &Expression, context: &Context) -> Text {
    let lang = context.lang;
    let root = expression.root();
    let operands = root.operands().iter().map(|operand| {
        let writer = Writer::new(expression.alphabet(), context.notation, Purpose::Worksheet);
        writer.up_to(LETTERS_IN_AN_OPERAND).node(operand).text
    });
    let parts = wording::list(operands, lang);
    match root.kind {
        Kind::Product(_) => say!(lang, "It is the product of {parts}.", "C’est le produit de {parts}.", parts),
        Kind::Union(_) => say!(lang, "It is the union of {parts}.", "C’est l’union de {parts}.", parts),
        Kind::Intersection(_) => {
            say!(lang, "It is the intersection of {parts}.", "C’est l’intersection de {parts}.", parts)
        }
        Kind::Complement(_) => {
            say!(lang, "It is the complement of {parts}.", "C’est le complémentaire de {parts}.", parts)
        }
        Kind::Star(_) => say!(
            lang,
            "It is a star: it repeats {parts} any number of times.",
            "C’est une étoile : elle répète {parts} autant de fois que l’on veut.",
            parts
        ),
        Kind::Plus(_) => {
            say!(lang, "It repeats {parts} at least once.", "Elle répète {parts} au moins une fois.", parts)
        }
        Kind::Optional(_) => {
            say!(lang, "It adds the empty word to {parts}.", "Elle ajoute le mot vide à {parts}.", parts)
        }
        Kind::Power(..) => say!(lang, "It is a power of {parts}.", "C’est une puissance de {parts}.", parts),
        Kind::Empty => say!(lang, "Its language has no word.", "Son langage ne contient aucun mot."),
        Kind::Epsilon => say!(lang, "Its only word is the empty word.", "Son seul mot est le mot vide."),
        Kind::Letter(_) => say!(lang, "Its only word is this one letter.", "Son seul mot est réduit à cette lettre."),
        Kind::AnyLetter | Kind::Class(_) => {
            say!(lang, "It stands for any one of its letters.", "Elle désigne une lettre au choix.")
        }
        _ => unreachable!("every kind of node is listed above"),
    }
}

fn syntax_tree(expression: &Expression, context: &Context) -> Panel {
    let tree = TreeFigure::of_expression(expression, context.notation);
    let title = context.lang.pick("Syntax tree", "Arbre syntaxique");
    tree.panel(context, 0, &|_| Some(Emphasis::Plain), &|_, _| ()).titled(title.into()).in_role(Role::Main)
}

/// Writes the expression as usual, and then with the dots and brackets that show how it was read.
fn structure(expression: &Expression, context: &Context) -> Panel {
    let write = |purpose| {
        let writer = Writer::new(expression.alphabet(), context.notation, purpose);
        writer.up_to(LETTERS_IN_THE_WORKSHEET).node(expression.root()).text
    };
    let usual = Line::new(write(Purpose::Worksheet));
    let explicit = Line::new(Text::math("= ") + write(Purpose::Structure));
    Panel::lines(vec![usual, explicit]).titled("Expression".into()).in_role(Role::Main).printed_if(true)
}
