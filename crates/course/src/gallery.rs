//! The examples and exercises on offer. Their inputs are the plain files of `examples/`.

use sagittal_lesson_kit::exercise::AskedForm;
use sagittal_scene::{Document, Phrase};

/// A chapter of the gallery gathers the examples of one part of the course.
pub struct GalleryChapter {
    /// The title heads the examples.
    pub title: Phrase,
    /// The examples are in the order of the course.
    pub entries: &'static [GalleryEntry],
}

/// An entry is an input, and what is done with it.
pub struct GalleryEntry {
    /// The title of an exercise is also its statement.
    pub title: Phrase,
    /// The activity says whether the input is worked through, or is the reference of an exercise.
    pub activity: Activity,
    input: &'static str,
    /// This is the key and the value of an argument, as in a link.
    argument: Option<(&'static str, &'static str)>,
}

/// An activity is what an entry does with its input.
#[derive(Clone, Copy)]
pub enum Activity {
    /// The entry runs this chain, written as in a link.
    Lesson(&'static str),
    /// The entry asks for the input's language in this form.
    Exercise(AskedForm),
}

/// Includes a file of `examples/`.
macro_rules! input {
    ($name:literal) => {
        include_str!(concat!("../../../examples/", $name, ".txt"))
    };
}

const FIRST_VISIT: GalleryEntry =
    lesson(input!("factor-aba"), "moore", Phrase("Words that contain aba", "Mots qui contiennent aba"));

/// The gallery lists these chapters in order.
#[rustfmt::skip]
pub const GALLERY: &[GalleryChapter] = &[
    GalleryChapter { title: Phrase("Automata", "Automates"), entries: &[
        lesson(input!("even-a"), "accepts", Phrase("An even number of a", "Un nombre pair de a")).with("word", "abba"),
        lesson(input!("b-some-a-b"), "complete", Phrase("ba*b, and its sink", "ba*b, et son puits")),
        lesson(input!("multiples-of-2"), "code", Phrase("Multiples of 2, in binary", "Multiples de 2, en binaire")),
        lesson(input!("multiples-of-3"), "accepts", Phrase("Multiples of 3, in binary", "Multiples de 3, en binaire")).with("word", "1001"),
        lesson(input!("ferryman"), "words", Phrase("The ferryman (F), wolf (W), goat (G) and cabbage (C)", "Le passeur (F), le loup (W), la chèvre (G) et le chou (C)")),
        lesson(input!("vending-machine"), "accepts", Phrase("A vending machine", "Un distributeur")).with("word", "25 50 25"),
        lesson(input!("lists"), "test", Phrase("Lists such as (1:2:3)", "Listes comme (1:2:3)")).with("words", "+ (1:2:3)\n+ (42)\n- ()\n- (1:)"),
    ] },
    GalleryChapter { title: Phrase("Determinisation and closure", "Déterminisation et clôture"), entries: &[
        lesson(input!("ends-in-ab"), "subsets", Phrase("Words that end in ab", "Mots qui finissent par ab")),
        lesson(input!("four-state-table"), "subsets", Phrase("Four states, six subsets", "Quatre états, six parties")),
        lesson(input!("factor-aba-automaton"), "subsets", Phrase("Guessing the factor aba", "Deviner le facteur aba")),
        lesson(input!("fourth-from-the-end"), "subsets", Phrase("The 2ⁿ blow-up", "L’explosion en 2ⁿ")),
        lesson(input!("a-then-b-then-c"), "remove-epsilon", Phrase("a*b*c*, with ε-moves", "a*b*c*, avec transitions spontanées")),
        lesson(input!("contains-011"), "complement", Phrase("With 011, and without", "Avec 011, puis sans")),
        lesson(input!("even-a"), "intersection", Phrase("Even a and odd b", "a pairs et b impairs")).with("with", input!("odd-b")),
    ] },
    GalleryChapter { title: Phrase("The canonical automaton", "L’automate canonique"), entries: &[
        lesson(input!("six-states-to-four"), "moore", Phrase("Six states become four", "De six états à quatre")),
        FIRST_VISIT,
        lesson(input!("multiples-of-4"), "moore", Phrase("Multiples of 4 need three states", "Trois états pour les multiples de 4")),
        lesson(input!("there-or-here"), "moore", Phrase("there or here: mind the sink", "there ou here : gare au puits")),
        lesson(input!("ends-in-aab"), "residuals", Phrase("The residuals of words that end in aab", "Les résiduels des mots finissant par aab")),
        lesson(input!("two-state-identity"), "equivalent", Phrase("Two expressions, one language", "Deux expressions, un langage")).with("with", "a* + a*b(ca*b+d)*ca*"),
    ] },
    GalleryChapter { title: Phrase("Expressions", "Expressions"), entries: &[
        lesson(input!("six-fragments"), "thompson", Phrase("An automaton in six fragments", "Un automate en six fragments")),
        lesson(input!("ends-in-aa"), "glushkov", Phrase("Words that end in aa", "Mots qui finissent par aa")),
        lesson(input!("four-derivatives"), "derivatives", Phrase("An expression with four derivatives", "Une expression à quatre dérivées")),
        lesson(input!("ab-or-ba"), "derivatives", Phrase("Derivatives that only look different", "Des dérivées qui ne diffèrent qu’en apparence")),
        lesson(input!("third-from-the-end"), "derivatives", Phrase("An a third from the end", "Un a en antépénultième position")),
        lesson(input!("nested-stars"), "derivatives,moore", Phrase("Stars within stars", "Étoiles emboîtées")),
        lesson(input!("no-101"), "derivatives", Phrase("No 101, by a complement", "Sans 101, par un complémentaire")),
        lesson(input!("identities"), "simplify", Phrase("The identities at work", "Les identités à l’œuvre")),
        lesson(input!("three-equations"), "arden", Phrase("A system of three equations", "Un système de trois équations")).with("order", "1"),
        lesson(input!("multiples-of-3"), "eliminate", Phrase("An expression for multiples of 3", "Une expression des multiples de 3")),
    ] },
    GalleryChapter { title: Phrase("Words", "Mots"), entries: &[
        lesson(input!("bonjour"), "factors", Phrase("The anatomy of a word", "Anatomie d’un mot")),
        lesson(input!("informatique"), "compare", Phrase("A subword", "Un sous-mot")).with("word", "faq"),
        lesson(input!("informatique"), "compare", Phrase("Not a subword", "Pas un sous-mot")).with("word", "fini"),
        lesson(input!("finite-product"), "list", Phrase("A product of finite languages", "Un produit de langages finis")),
    ] },
    GalleryChapter { title: Phrase("Grammars", "Grammaires"), entries: &[
        lesson(input!("grammar-five-states"), "to-automaton", Phrase("Right-linear, in five states", "Linéaire à droite, en cinq états")),
        lesson(input!("grammar-ba-star-a"), "to-automaton", Phrase("(ba)*a, right-linear", "(ba)*a, linéaire à droite")),
        lesson(input!("grammar-a-star-or-b-star"), "to-automaton", Phrase("Only a, or only b", "Que des a, ou que des b")),
        lesson(input!("grammar-left-linear"), "to-automaton", Phrase("a(ba)*, left-linear", "a(ba)*, linéaire à gauche")),
        lesson(input!("grammar-left-linear-chain"), "to-automaton", Phrase("a(ab)⁺, left-linear", "a(ab)⁺, linéaire à gauche")),
        lesson(input!("grammar-odd-a"), "to-automaton", Phrase("An odd number of a", "Un nombre impair de a")),
        lesson(input!("star-trap"), "to-grammar", Phrase("A star needs a new axiom", "L’étoile exige un nouvel axiome")),
        lesson(input!("grammar-anbn"), "derive", Phrase("aⁿbⁿ", "aⁿbⁿ")).with("word", "aaabbb"),
        lesson(input!("grammar-mixed-sides"), "classify", Phrase("Linear, but not regular in form", "Linéaire, mais pas régulière")),
        lesson(input!("grammar-anbncn"), "classify", Phrase("aⁿbⁿcⁿ", "aⁿbⁿcⁿ")),
        lesson(input!("grammar-as-many-a-as-b"), "ambiguous", Phrase("As many a as b, ambiguously", "Autant de a que de b, avec ambiguïté")),
        lesson(input!("grammar-a-plus-b-plus"), "words", Phrase("Not quite a*b*", "Pas tout à fait a*b*")),
        lesson(input!("grammar-a-star-b-star"), "words", Phrase("a*b*, this time", "a*b*, cette fois")),
        lesson(input!("grammar-arithmetic"), "derive", Phrase("Arithmetic expressions", "Expressions arithmétiques")),
        lesson(input!("grammar-sentences"), "derive", Phrase("Whole words as symbols", "Des mots entiers pour symboles")),
        lesson(input!("grammar-useless-symbols"), "clean", Phrase("Useless symbols", "Symboles inutiles")),
    ] },
    GalleryChapter { title: Phrase("FIRST, FOLLOW and LL(1)", "Premiers, Suivants et LL(1)"), entries: &[
        lesson(input!("grammar-loop"), "first", Phrase("A rule that derives nothing", "Une règle qui ne dérive rien")),
        lesson(input!("grammar-empty-word"), "first", Phrase("Only the empty word", "Rien que le mot vide")),
        lesson(input!("grammar-nullable-left-recursion"), "first", Phrase("Nullable and left-recursive", "Annulable et récursive à gauche")),
        lesson(input!("grammar-nullable-chain"), "ll1", Phrase("ε through a chain of rules", "ε à travers une chaîne de règles")),
        lesson(input!("grammar-sums"), "ll1", Phrase("As many a as b, written with sums", "Autant de a que de b, avec des sommes")),
        lesson(input!("grammar-arithmetic-ll1"), "parse", Phrase("Predictive parsing of arithmetic", "Analyse prédictive de l’arithmétique")),
        lesson(input!("grammar-dangling-else"), "ll1", Phrase("The dangling else", "Le sinon pendant")),
        lesson(input!("grammar-indirect-recursion"), "remove-left-recursion", Phrase("Indirect left recursion", "Récursivité gauche indirecte")),
    ] },
    GalleryChapter { title: Phrase("Exercises", "Exercices"), entries: &[
        exercise(input!("ends-in-aab"), AskedForm::Deterministic, Phrase("The words over {a, b} that end in aab.", "Les mots sur {a, b} qui finissent par aab.")),
        exercise(input!("ends-in-aaa-or-bb"), AskedForm::Automaton, Phrase("The words over {a, b} that end in aaa or in bb.", "Les mots sur {a, b} qui finissent par aaa ou par bb.")),
        exercise(input!("no-101"), AskedForm::Minimal, Phrase("The words over {0, 1} without the factor 101.", "Les mots sur {0, 1} sans le facteur 101.")),
        exercise(input!("even-a"), AskedForm::Expression, Phrase("The words over {a, b} with an even number of a.", "Les mots sur {a, b} qui ont un nombre pair de a.")),
        exercise(input!("contains-011"), AskedForm::Grammar, Phrase("The words over {0, 1} that contain 011.", "Les mots sur {0, 1} qui contiennent 011.")),
    ] },
];

const fn lesson(input: &'static str, chain: &'static str, title: Phrase) -> GalleryEntry {
    GalleryEntry { title, activity: Activity::Lesson(chain), input, argument: None }
}

const fn exercise(reference: &'static str, asked: AskedForm, statement: Phrase) -> GalleryEntry {
    GalleryEntry { title: statement, activity: Activity::Exercise(asked), input: reference, argument: None }
}

impl GalleryEntry {
    const fn with(self, key: &'static str, value: &'static str) -> GalleryEntry {
        GalleryEntry { argument: Some((key, value)), ..self }
    }

    /// Returns the document of a lesson, or that of an exercise's reference.
    pub fn document(&self) -> Document {
        let chain = match self.activity {
            Activity::Lesson(chain) => chain,
            Activity::Exercise(_) => "",
        };
        let mut document = Document::new(self.input.trim_end(), chain);
        if let Some((key, value)) = self.argument {
            document.settings.insert(key.to_owned(), value.trim_end().to_owned());
        }
        document
    }
}

/// Returns what the page opens on when its address holds no document.
pub fn first_visit() -> Document {
    FIRST_VISIT.document()
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;

    #[test]
    fn every_example_file_is_in_the_gallery() {
        let entries: Vec<_> = GALLERY.iter().flat_map(|chapter| chapter.entries).collect();
        for file in fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../../examples")).unwrap() {
            let path = file.unwrap().path();
            let text = fs::read_to_string(&path).unwrap();
            let uses_it =
                |entry: &&GalleryEntry| entry.input == text || entry.argument.is_some_and(|(_, value)| value == text);
            assert!(entries.iter().any(uses_it), "{path:?}");
        }
    }
}
