//! A finite language, listed part by part.

use sagittal_core::LetterId;
use sagittal_core::regex::{Expression, Kind, Node, languages};
use sagittal_formats::expression::{Purpose, Writer};
use sagittal_lesson_kit::wording::{self, WORD, sentences};
use sagittal_lesson_kit::{
    About, Context, Job, LessonResult, Operation, Requirement, Script, WordList, scene, worksheet,
};
use sagittal_scene::{Body, Cell, Line, Panel, Phrase, Place, Row, Scene, Text, say};

/// This is the operation `list`.
pub const LIST: Operation = Operation {
    name: "list",
    title: Phrase("List its words", "Énumérer ses mots"),
    about: About {
        definition: Phrase("A language is a set of words.", "Un langage est un ensemble de mots."),
        rule: Phrase(
            "XY holds each word of X followed by each word of Y; X⁰ = {ε} and Xⁿ⁺¹ = XⁿX.",
            "XY contient chaque mot de X suivi de chaque mot de Y ; X⁰ = {ε} et Xⁿ⁺¹ = XⁿX.",
        ),
    },
    requires: Requirement::FiniteExpression,
    arguments: &[],
    teach,
};

/// A product of two sets up to this size is shown as a table.
const TABULATED: usize = 8;

struct Listing {
    expression: Expression,
    /// By rank.
    sets: Vec<Vec<Vec<LetterId>>>,
    /// The ranks of the sub-expressions that are worth a step, parts first.
    shown: Vec<usize>,
}

fn teach(job: &Job) -> LessonResult {
    let expression = job.expression().clone();
    let sets = languages(&expression)?.expect("TODO say why the requirement makes this hold");
    let mut shown = Vec::new();
    collect(expression.root(), &sets, &mut shown);
    shown.extend((shown.last() != Some(&0)).then_some(0));
    let answer =
        WordList { words: sets[0].iter().map(|word| expression.alphabet().spell(word)).collect(), is_whole: true };
    let steps = shown.len();
    Script::new(Listing { expression, sets, shown }, answer)
        .chapter(Phrase("Part by part", "Partie par partie"), steps, Listing::scene)
        .build()
}

/// A plain word needs no listing.
fn collect(node: &Node, sets: &[Vec<Vec<LetterId>>], shown: &mut Vec<usize>) {
    node.operands().iter().for_each(|operand| collect(operand, sets, shown));
    let is_word =
        matches!(node.kind, Kind::Product(_)) && node.operands().iter().all(|factor| sets[factor.rank()].len() == 1);
    shown.extend((!node.operands().is_empty() && !is_word).then_some(node.rank()));
}

impl Listing {
    fn written(&self, node: &Node, context: &Context) -> Text {
        Writer::new(self.expression.alphabet(), context.notation, Purpose::Worksheet).up_to(16).node(node).text
    }

    fn word(&self, word: &[LetterId], context: &Context) -> Text {
        wording::word(self.expression.alphabet(), word, context.notation)
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let (lang, node) = (context.lang, self.expression.root().descendant(self.shown[step]));
        let rule = match node.kind {
            Kind::Product(_) => say!(
                lang,
                "A product joins each word of one factor to each word of the next; a word obtained twice counts once.",
                "Un produit accole chaque mot d’un facteur à chaque mot du suivant ; un mot obtenu deux fois ne compte qu’une fois."
            ),
            Kind::Power(..) => say!(
                lang,
                "A power is a product of copies of one language, and the power 0 is {ε}.",
                "Une puissance est un produit de copies d’un même langage, et la puissance 0 vaut {ε}."
            ),
            Kind::Intersection(_) => say!(
                lang,
                "An intersection keeps the words that are in every part.",
                "Une intersection garde les mots communs à toutes les parties."
            ),
            Kind::Union(_) | Kind::Optional(_) => {
                say!(lang, "A union gathers the words of its parts.", "Une union rassemble les mots de ses parties.")
            }
            _ => Text::default(),
        };
        let words = wording::count(self.sets[node.rank()].len(), WORD, lang);
        let size = say!(
            lang,
            "The language {e} has {words}.",
            "Le langage {e} a {words}.",
            e = self.written(node, context).lit(),
            words
        );
        let line = |index: usize| {
            let rank = self.shown[index];
            let set = wording::set(
                self.sets[rank].iter().map(|word| self.word(word, context)),
                if index == step { 200 } else { 16 },
            );
            Line::new(
                self.written(self.expression.root().descendant(rank), context).lit_if(index == step)
                    + Text::math(" = ")
                    + set,
            )
        };
        let lines = || Panel::new(Body::Lines(worksheet::rows(context, 1, step + 1, Some(step), line)));
        let mut scene = scene(
            sentences([rule, size]),
            [worksheet::panel(context, step + 1 == self.shown.len(), lines), self.table(node, context)],
            [],
        );
        scene.highlight = Place::of_bytes(&context.document.input, &node.span);
        scene
    }

    fn table(&self, node: &Node, context: &Context) -> Option<Panel> {
        let (left, right) = match (&node.kind, node.operands()) {
            (Kind::Product(_), [left, right]) => (left, right),
            (Kind::Power(_, 2, 2), [both]) => (both, both),
            _ => return None,
        };
        let (left, right) = (&self.sets[left.rank()], &self.sets[right.rank()]);
        let row = |index: usize| {
            let joined = right.iter().map(|word| self.word(&[&left[index][..], word].concat(), context));
            Row::new([self.word(&left[index], context)].into_iter().chain(joined).map(Cell::new).collect())
        };
        let header =
            || [Text::math("·")].into_iter().chain(right.iter().map(|word| self.word(word, context))).collect();
        let fits = [left, right].iter().all(|set| (1..=TABULATED).contains(&set.len()));
        fits.then(|| Panel::table(header(), worksheet::rows(context, 2, left.len(), None, row)).printed_if(true))
    }
}
