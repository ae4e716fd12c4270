//! The examples and exercises on offer. Their inputs are the plain files of `examples/`.

use sagittal_lesson_kit::FINE_STEPS;
use sagittal_lesson_kit::exercise::AskedForm;
use sagittal_scene::{Document, Lang, Phrase};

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
    /// This input takes the place of the other in French, where its names stand for other words.
    french_input: Option<&'static str>,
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
        lesson(input!("even-a"), "accepts", Phrase("An even number of a’s", "Nombre pair de a")).with("word", "abba"),
        lesson(input!("b-some-a-b"), "complete", Phrase("Adding a sink to the automaton of ba*b", "Ajouter un état puits à l’automate de ba*b")),
        lesson(input!("multiples-of-2"), "code", Phrase("Multiples of 2, in binary", "Multiples de 2, en binaire")),
        lesson(input!("multiples-of-3"), "accepts", Phrase("Multiples of 3, in binary", "Multiples de 3, en binaire")).with("word", "1001"),
        lesson(input!("ferryman"), "words", Phrase("The ferryman (F), wolf (W), goat (G) and cabbage (C)", "Le passeur (P), le loup (L), la chèvre (C) et la salade (S)")).in_french(input!("ferryman-in-french")),
        lesson(input!("vending-machine"), "accepts", Phrase("A vending machine that takes exactly 100", "Un distributeur qui exige l’appoint")).with("word", "25 50 25"),
        lesson(input!("lists"), "test", Phrase("Lists of numbers, such as (1:2:3)", "Listes de nombres, comme (1:2:3)")).with("words", "+ (1:2:3)\n+ (42)\n- ()\n- (1:)"),
    ] },
    GalleryChapter { title: Phrase("Determinisation and closure", "Déterminisation et clôture"), entries: &[
        lesson(input!("ends-in-ab"), "subsets", Phrase("Words that end in ab", "Mots qui finissent par ab")),
        lesson(input!("four-state-table"), "subsets", Phrase("Four states give six subsets", "Quatre états donnent six sous-ensembles")),
        lesson(input!("factor-aba-automaton"), "subsets", Phrase("Searching for the factor aba", "Recherche du facteur aba")),
        lesson(input!("fourth-from-the-end"), "subsets", Phrase("Exponential growth: from 5 states to 16", "Explosion du nombre d’états\u{a0}: de 5 à 16")),
        lesson(input!("a-then-b-then-c"), "remove-epsilon", Phrase("a*b*c*, with ε-transitions", "a*b*c*, avec des ε-transitions")),
        lesson(input!("contains-011"), "complement", Phrase("Words that contain 011, and the complement", "Contient 011, et son complémentaire")),
        lesson(input!("even-a"), "intersection", Phrase("An even number of a’s, an odd number of b’s", "Nombre pair de a, impair de b")).with("with", input!("odd-b")),
        lesson(input!("b-some-a-b"), "star", Phrase("From ba*b to (ba*b)*", "De ba*b à (ba*b)*")),
    ] },
    GalleryChapter { title: Phrase("The minimal automaton", "L’automate minimal"), entries: &[
        lesson(input!("six-states-to-four"), "moore", Phrase("Six states merge into four", "Six états fusionnent en quatre")),
        FIRST_VISIT,
        lesson(input!("multiples-of-4"), "moore", Phrase("Multiples of 4 need only three states", "Trois états suffisent pour les multiples de 4")),
        lesson(input!("there-or-here"), "moore", Phrase("Two words with a common suffix: there, here", "Deux mots de même suffixe\u{a0}: there, here")),
        lesson(input!("ends-in-aab"), "residuals", Phrase("The residuals of the words that end in aab", "Les résiduels des mots qui finissent par aab")),
        lesson(input!("two-state-identity"), "equivalent", Phrase("Two expressions for the same language", "Deux expressions d’un même langage")).with("with", "a* + a*b(ca*b+d)*ca*"),
    ] },
    GalleryChapter { title: Phrase("Regular expressions", "Expressions régulières"), entries: &[
        lesson(input!("six-fragments"), "thompson", Phrase("A union, a concatenation and a star", "Une union, une concaténation et une étoile")),
        lesson(input!("ends-in-aa"), "glushkov", Phrase("Words that end in aa", "Mots qui finissent par aa")),
        lesson(input!("four-derivatives"), "derivatives", Phrase("An expression with four derivatives", "Une expression qui a quatre dérivées")),
        lesson(input!("ab-or-ba"), "derivatives", Phrase("Different derivatives with the same language", "Des dérivées distinctes, mais de même langage")),
        lesson(input!("third-from-the-end"), "derivatives", Phrase("The third letter from the end is an a", "La troisième lettre en partant de la fin est un a")),
        lesson(input!("nested-stars"), "derivatives,moore", Phrase("Nested stars", "Étoiles imbriquées")),
        lesson(input!("no-101"), "derivatives", Phrase("Words without 101, as a complement", "Mots sans 101, décrits par un complémentaire")),
        lesson(input!("identities"), "simplify", Phrase("Shortening an expression by identities", "Raccourcir une expression par des identités")),
        lesson(input!("three-equations"), "arden", Phrase("A system of three equations", "Un système de trois équations")).with("order", "1"),
        lesson(input!("multiples-of-3"), "eliminate", Phrase("An expression for the multiples of 3", "Une expression pour les multiples de 3")),
    ] },
    GalleryChapter { title: Phrase("Words", "Mots"), entries: &[
        lesson(input!("bonjour"), "factors", Phrase("Prefixes, suffixes and factors of a word", "Préfixes, suffixes et facteurs d’un mot")),
        lesson(input!("informatique"), "compare", Phrase("“faq” is a subword", "«\u{a0}faq\u{a0}» est un sous-mot")).with("word", "faq"),
        lesson(input!("informatique"), "compare", Phrase("“fini” is not a subword", "«\u{a0}fini\u{a0}» n’est pas un sous-mot")).with("word", "fini"),
        lesson(input!("finite-product"), "list", Phrase("The concatenation of two finite languages", "Concaténation de deux langages finis")),
    ] },
    GalleryChapter { title: Phrase("Regular grammars", "Grammaires régulières"), entries: &[
        lesson(input!("grammar-five-states"), "to-automaton", Phrase("Rules that read several letters", "Des règles qui lisent plusieurs lettres")),
        lesson(input!("grammar-ba-star-a"), "to-automaton", Phrase("A right-linear grammar for (ba)*a", "Grammaire linéaire à droite pour (ba)*a")),
        lesson(input!("grammar-a-star-or-b-star"), "to-automaton", Phrase("Only a’s, or only b’s", "Uniquement des a, ou uniquement des b")),
        lesson(input!("grammar-left-linear"), "to-automaton", Phrase("A left-linear grammar for a(ba)*", "Grammaire linéaire à gauche pour a(ba)*")),
        lesson(input!("grammar-left-linear-chain"), "to-automaton", Phrase("A left-linear grammar for a(ab)⁺", "Grammaire linéaire à gauche pour a(ab)⁺")),
        lesson(input!("grammar-odd-a"), "to-automaton", Phrase("An odd number of a’s", "Nombre impair de a")),
        lesson(input!("star-trap"), "to-grammar", Phrase("Why a star needs a new start symbol", "Pourquoi l’étoile demande un nouvel axiome")),
    ] },
    GalleryChapter { title: Phrase("Derivations and grammars", "Dérivations et grammaires"), entries: &[
        lesson(input!("grammar-anbn"), "derive", Phrase("The language aⁿbⁿ", "Le langage aⁿbⁿ")).with("word", "aaabbb"),
        lesson(input!("grammar-as-many-a-as-b"), "derive", Phrase("As many a’s as b’s", "Autant de a que de b")).with("word", "abba"),
        lesson(input!("grammar-arithmetic"), "derive", Phrase("Arithmetic expressions", "Expressions arithmétiques")),
        lesson(input!("grammar-sentences"), "derive", Phrase("Sentences: subject, verb, object", "Des phrases\u{a0}: sujet, verbe, complément")),
        lesson(input!("grammar-ambiguous-sums"), "ambiguous", Phrase("Sums and products without precedence", "Sommes et produits sans priorités")),
        lesson(input!("grammar-mixed-sides"), "classify", Phrase("A linear grammar that is not regular", "Une grammaire linéaire, mais pas régulière")),
        lesson(input!("grammar-anbncn"), "classify", Phrase("aⁿbⁿcⁿ, beyond context-free grammars", "aⁿbⁿcⁿ, au-delà des grammaires algébriques")),
        lesson(input!("grammar-a-plus-b-plus"), "words", Phrase("A wrong grammar for a*b*", "Une grammaire fausse pour a*b*")),
        lesson(input!("grammar-a-star-b-star"), "words", Phrase("A correct grammar for a*b*", "Une grammaire correcte pour a*b*")),
        lesson(input!("grammar-useless-symbols"), "clean", Phrase("Unproductive and unreachable symbols", "Symboles improductifs et inaccessibles")),
    ] },
    GalleryChapter { title: Phrase("FIRST, FOLLOW and LL(1)", "Premiers, Suivants et LL(1)"), entries: &[
        lesson(input!("grammar-arithmetic-ll1"), "first", Phrase("FIRST sets of arithmetic expressions", "Ensembles Premiers des expressions arithmétiques")),
        lesson(input!("grammar-nullable-parts"), "first", Phrase("FIRST sets with nullable symbols", "Ensembles Premiers avec des symboles annulables")),
        lesson(input!("grammar-arithmetic-ll1"), "follow", Phrase("FOLLOW sets of arithmetic expressions", "Ensembles Suivants des expressions arithmétiques")),
        lesson(input!("grammar-arithmetic-ll1"), "ll1", Phrase("The LL(1) table of arithmetic expressions", "Table LL(1) des expressions arithmétiques")),
        lesson(input!("grammar-arithmetic-ll1"), "parse", Phrase("Parsing i+i*i with a stack", "Analyse de i+i*i avec une pile")).with("word", "i+i*i"),
        lesson(input!("grammar-sums"), "ll1", Phrase("As many a’s as b’s, by an LL(1) grammar", "Autant de a que de b, par une grammaire LL(1)")),
        lesson(input!("grammar-nullable-chain"), "ll1", Phrase("Nullable through another rule", "Annulable par l’intermédiaire d’une autre règle")),
        lesson(input!("grammar-dangling-else"), "ll1", Phrase("The dangling else", "Le «\u{a0}sinon\u{a0}» orphelin")),
        lesson(input!("grammar-common-prefix"), "left-factor", Phrase("Two rules with a common prefix", "Deux règles de même préfixe")),
        lesson(input!("grammar-arithmetic"), "remove-left-recursion", Phrase("Direct left recursion", "Récursivité gauche directe")),
        lesson(input!("grammar-indirect-recursion"), "remove-left-recursion", Phrase("Indirect left recursion", "Récursivité gauche indirecte")),
        lesson(input!("grammar-nullable-left-recursion"), "first", Phrase("Edge case: nullable and left-recursive", "Cas limite\u{a0}: annulable et récursif à gauche")),
        lesson(input!("grammar-empty-word"), "first", Phrase("Edge case: only the empty word is generated", "Cas limite\u{a0}: seul le mot vide est engendré")),
        lesson(input!("grammar-loop"), "first", Phrase("Edge case: no word is generated", "Cas limite\u{a0}: aucun mot n’est engendré")),
    ] },
    GalleryChapter { title: Phrase("Exercises", "Exercices"), entries: &[
        exercise(input!("ends-in-aab"), AskedForm::Deterministic, Phrase("The words over {a, b} that end in aab.", "Les mots sur {a, b} qui finissent par aab.")),
        exercise(input!("ends-in-aaa-or-bb"), AskedForm::Automaton, Phrase("The words over {a, b} that end in aaa or in bb.", "Les mots sur {a, b} qui finissent par aaa ou par bb.")),
        exercise(input!("no-101"), AskedForm::Minimal, Phrase("The words over {0, 1} without the factor 101.", "Les mots sur {0, 1} sans le facteur 101.")),
        exercise(input!("even-a"), AskedForm::Expression, Phrase("The words over {a, b} with an even number of a’s.", "Les mots sur {a, b} qui ont un nombre pair de a.")),
        exercise(input!("contains-011"), AskedForm::Grammar, Phrase("The words over {0, 1} that contain 011.", "Les mots sur {0, 1} qui contiennent 011.")),
    ] },
];

const fn lesson(input: &'static str, chain: &'static str, title: Phrase) -> GalleryEntry {
    GalleryEntry { title, activity: Activity::Lesson(chain), input, french_input: None, argument: None }
}

const fn exercise(reference: &'static str, asked: AskedForm, statement: Phrase) -> GalleryEntry {
    GalleryEntry {
        title: statement,
        activity: Activity::Exercise(asked),
        input: reference,
        french_input: None,
        argument: None,
    }
}

impl GalleryEntry {
    const fn with(self, key: &'static str, value: &'static str) -> GalleryEntry {
        GalleryEntry { argument: Some((key, value)), ..self }
    }

    const fn in_french(self, input: &'static str) -> GalleryEntry {
        GalleryEntry { french_input: Some(input), ..self }
    }

    /// Returns the document of a lesson, or that of an exercise's reference.
    pub fn document(&self, lang: Lang) -> Document {
        let chain = match self.activity {
            Activity::Lesson(chain) => chain,
            Activity::Exercise(_) => "",
        };
        let input = lang.pick(self.input, self.french_input.unwrap_or(self.input));
        let mut document = Document::new(input.trim_end(), chain);
        if let Some((key, value)) = self.argument {
            document.settings.insert(key.to_owned(), value.trim_end().to_owned());
        }
        document
    }
}

/// Returns what the page opens on when its address holds no document.
pub fn first_visit() -> Document {
    let mut document = FIRST_VISIT.document(Lang::default());
    // The page calls this, and would link every lesson if it asked the catalogue what the chain prefers.
    FINE_STEPS.turn_on(&mut document.settings);
    document
}

/// Returns the words, of both languages, by which a search also finds an exercise.
pub fn exercise_keywords(asked: AskedForm) -> &'static str {
    match asked {
        AskedForm::Automaton => "NFA AFN AFND",
        AskedForm::Deterministic | AskedForm::Minimal => "DFA AFD",
        AskedForm::Expression => "regex rationnelle",
        AskedForm::Grammar => "right-linear linéaire",
    }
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
            let uses_it = |entry: &&GalleryEntry| {
                let argument = entry.argument.map(|(_, value)| value);
                [Some(entry.input), entry.french_input, argument].contains(&Some(&text))
            };
            assert!(entries.iter().any(uses_it), "{path:?}");
        }
    }
}
