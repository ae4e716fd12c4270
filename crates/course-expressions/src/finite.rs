//! Lists the words of a finite language, part by part.
//!
//! Each step gives the words of one sub-expression, operands first. Leaves and plain words have no step, unless they
//! are the whole expression.

use sagittal_core::LetterId;
use sagittal_core::regex::{Expression, Kind, Node, languages};
use sagittal_formats::expression::{Purpose, Writer};
use sagittal_lesson_kit::wording::{self, WORD, sentences};
use sagittal_lesson_kit::{
    About, Context, Job, LessonResult, Operation, Requirement, Script, WordList, scene, worksheet,
};
use sagittal_scene::{Body, Cell, Lang, Line, Panel, Phrase, Place, Role, Row, Scene, Text, say};

/// This operation lists the words of an expression that has no star.
pub const LIST: Operation = Operation {
    name: "list",
    title: Phrase("List its words", "Énumérer ses mots"),
    about: About {
        definition: Phrase(
            "An expression made of unions, products and powers describes a finite set of words. We list them from the inside out, a sub-expression at a time.",
            "Une expression faite d’unions, de produits et de puissances décrit un ensemble fini de mots. On les énumère en partant des plus petites sous-expressions.",
        ),
        rule: Phrase(
            "The product ⟨XY⟩ contains each word of ⟨X⟩ followed by each word of ⟨Y⟩. A power is a repeated product: ⟨X⁰ = {ε}⟩ and ⟨Xⁿ⁺¹ = XⁿX⟩.",
            "Le produit ⟨XY⟩ contient chaque mot de ⟨X⟩ suivi de chaque mot de ⟨Y⟩. Une puissance est un produit répété : ⟨X⁰ = {ε}⟩ et ⟨Xⁿ⁺¹ = XⁿX⟩.",
        ),
    },
    requires: Requirement::FiniteExpression,
    arguments: &[],
    teach,
};

/// A product is shown as a table when neither factor has more words than this.
const MOST_WORDS_IN_A_TABLE: usize = 8;
/// The step's own line is cut after this many words.
const WORDS_ON_THE_CURRENT_LINE: usize = 200;
/// The lines above it are cut after this many.
const WORDS_ON_AN_EARLIER_LINE: usize = 16;
/// A sub-expression is cut after this many letters.
const LETTERS_IN_A_PART: usize = 16;

type Language = Vec<Vec<LetterId>>;

struct ListLesson {
    expression: Expression,
    /// Each sub-expression has its language here, at its rank.
    languages: Vec<Language>,
    /// For each step, this is the rank of its sub-expression.
    step_ranks: Vec<usize>,
}

fn teach(job: &Job) -> LessonResult {
    let expression = job.expression().clone();
    let languages = languages(&expression)?.expect("the operation requires an expression that is finite in form");
    let root = expression.root();
    let mut step_ranks = Vec::new();
    collect_steps(root, &languages, &mut step_ranks);
    if step_ranks.last() != Some(&root.rank()) {
        step_ranks.push(root.rank());
    }
    let words = languages[root.rank()].iter().map(|word| expression.alphabet().spell(word)).collect();
    let steps = step_ranks.len();
    Script::new(ListLesson { expression, languages, step_ranks }, WordList { words, is_whole: true })
        .chapter(Phrase("Sub-expressions", "Sous-expressions"), steps, ListLesson::scene)
        .build()
}

/// Adds the ranks of the sub-expressions of `node` that are worth a step, each after its operands.
fn collect_steps(node: &Node, languages: &[Language], step_ranks: &mut Vec<usize>) {
    let operands = node.operands();
    for operand in operands {
        collect_steps(operand, languages, step_ranks);
    }
    let has_one_word = |factor: &Node| languages[factor.rank()].len() == 1;
    let is_plain_word = matches!(node.kind, Kind::Product(_)) && operands.iter().all(has_one_word);
    if !operands.is_empty() && !is_plain_word {
        step_ranks.push(node.rank());
    }
}

impl ListLesson {
    fn scene(&self, step: usize, context: &Context) -> Scene {
        let lang = context.lang;
        let node = self.node_of(step);
        let is_last = step + 1 == self.step_ranks.len();
        let idea = if step == 0 && !node.operands().is_empty() {
            say!(
                lang,
                "We list the words, starting from the smallest parts.",
                "On énumère les mots en partant des plus petites sous-expressions."
            )
        } else {
            Text::default()
        };
        let e = self.write_node(node, context).lit();
        let words = wording::count(self.language_of(node).len(), WORD, lang);
        let size = if self.language_of(node).is_empty() {
            say!(
                lang,
                "The language of {e} is empty: it has no word.",
                "Le langage de {e} est vide : il ne contient aucun mot.",
                e
            )
        } else if is_last {
            say!(
                lang,
                "The language of the whole expression, {e}, has {words}.",
                "Le langage de toute l’expression, {e}, compte {words}.",
                e,
                words
            )
        } else {
            say!(lang, "For {e}, that makes {words}.", "Pour {e}, cela fait {words}.", e, words)
        };
        let narration = sentences([idea, tell_rule(&node.kind, lang), size]);
        let listing = worksheet::panel(context, is_last, || self.languages_so_far(step, context));
        let mut scene = scene(narration, [listing, self.product_table(node, context)], []);
        scene.highlight = Place::of_bytes(&context.document.input, &node.span);
        scene
    }

    fn node_of(&self, step: usize) -> &Node {
        self.expression.root().descendant(self.step_ranks[step])
    }

    fn language_of(&self, node: &Node) -> &Language {
        &self.languages[node.rank()]
    }

    fn write_node(&self, node: &Node, context: &Context) -> Text {
        let writer = Writer::new(self.expression.alphabet(), context.notation, Purpose::Worksheet);
        writer.up_to(LETTERS_IN_A_PART).node(node).text
    }

    fn write_word(&self, word: &[LetterId], context: &Context) -> Text {
        wording::word(self.expression.alphabet(), word, context.notation)
    }

    /// Writes a line "e = {…}" for each step up to this one.
    fn languages_so_far(&self, step: usize, context: &Context) -> Panel {
        let line = |index: usize| {
            let node = self.node_of(index);
            let is_current = index == step;
            let most_words = if is_current { WORDS_ON_THE_CURRENT_LINE } else { WORDS_ON_AN_EARLIER_LINE };
            let words = self.language_of(node).iter().map(|word| self.write_word(word, context));
            let words = wording::set(words, most_words).lit_if(is_current);
            Line::new(self.write_node(node, context) + Text::math(" = ") + words).past_if(!is_current)
        };
        Panel::new(Body::Lines(worksheet::rows(context, 1, step + 1, Some(step), line)))
            .titled(say!(context.lang, "Words", "Mots"))
            .in_role(Role::Main)
    }

    /// Builds the multiplication table of a product of two small languages, or of the square of one.
    fn product_table(&self, node: &Node, context: &Context) -> Option<Panel> {
        let (left, right) = match (&node.kind, node.operands()) {
            (Kind::Product(_), [left, right]) => (left, right),
            (Kind::Power(_, 2, 2), [base]) => (base, base),
            _ => return None,
        };
        let prefixes = self.language_of(left);
        let suffixes = self.language_of(right);
        let fits = |language: &Language| (1..=MOST_WORDS_IN_A_TABLE).contains(&language.len());
        if !fits(prefixes) || !fits(suffixes) {
            return None;
        }

        let mut header = vec![Text::math("·")];
        header.extend(suffixes.iter().map(|suffix| self.write_word(suffix, context)));
        let row = |index: usize| {
            let prefix = prefixes[index].as_slice();
            let mut cells = vec![Cell::new(self.write_word(prefix, context))];
            for suffix in suffixes {
                cells.push(Cell::new(self.write_word(&[prefix, suffix].concat(), context)));
            }
            Row::new(cells)
        };
        let table = Panel::table(header, worksheet::rows(context, 2, prefixes.len(), None, row));
        Some(table.titled(say!(context.lang, "Product", "Produit")).printed_if(true))
    }
}

/// Says how an operator makes its words from those of its operands. The text is empty for a leaf.
fn tell_rule(kind: &Kind, lang: Lang) -> Text {
    match kind {
        Kind::Product(_) => say!(
            lang,
            "In a product, we concatenate one word from each factor, in every possible way, and drop the duplicates.",
            "Dans un produit, on concatène un mot de chaque facteur, de toutes les façons possibles, et l’on retire les doublons."
        ),
        Kind::Power(_, _, 0) => say!(
            lang,
            "The power 0 of any language has only the empty word.",
            "La puissance 0 d’un langage ne contient que le mot vide."
        ),
        Kind::Optional(_) => say!(
            lang,
            "The sign ⟨?⟩ adds the empty word to a language.",
            "Le signe ⟨?⟩ ajoute le mot vide à un langage."
        ),
        Kind::Power(..) => say!(
            lang,
            "A power is a product whose factors are all the same; the exponent says how many there are.",
            "Une puissance est un produit de facteurs tous égaux, dont l’exposant donne le nombre."
        ),
        Kind::Intersection(_) => say!(
            lang,
            "An intersection keeps only the words that all its terms share.",
            "Une intersection ne garde que les mots communs à tous ses termes."
        ),
        Kind::Union(_) => {
            say!(
                lang,
                "A union gathers the words of all its terms.",
                "Une union rassemble les mots de tous ses termes."
            )
        }
        Kind::Empty | Kind::Epsilon | Kind::Letter(_) | Kind::AnyLetter | Kind::Class(_) => Text::default(),
        Kind::Star(_) | Kind::Plus(_) | Kind::Complement(_) => unreachable!("the expression is finite in form"),
        _ => unreachable!("every kind of node is listed above"),
    }
}
