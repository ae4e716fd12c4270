//! The examples and exercises on offer. Their inputs are the plain files of `examples/`.

use sagittal_scene::protocol::Format;
use sagittal_scene::{Document, Example, Lang, Phrase};

use crate::work::Work;
use crate::{Session, catalogue};

struct Entry {
    input: &'static str,
    /// A chain; or, after `?`, what an exercise asks for.
    run: &'static str,
    /// Settings as in a link.
    settings: &'static [(&'static str, &'static str)],
    title: Phrase,
}

macro_rules! entry {
    ($file:literal, $run:literal, $en:literal, $fr:literal $(, $key:ident = $value:expr)*) => {
        Entry { input: text_of!($file), run: $run, settings: &[$((stringify!($key), $value)),*], title: Phrase($en, $fr) }
    };
}

macro_rules! text_of {
    ($name:literal) => {
        include_str!(concat!("../../../../examples/", $name, ".txt"))
    };
}

const FIRST_VISIT: Entry = entry!("factor-aba", "moore", "Words that contain aba", "Mots qui contiennent aba");

#[rustfmt::skip]
const CHAPTERS: &[(Phrase, &[Entry])] = &[
    (Phrase("Automata", "Automates"), &[
        entry!("even-a", "accepts", "An even number of a", "Un nombre pair de a", word = "abba"),
        entry!("b-some-a-b", "complete", "ba*b, and its sink", "ba*b, et son puits"),
        entry!("multiples-of-2", "code", "Multiples of 2, in binary", "Multiples de 2, en binaire"),
        entry!("multiples-of-3", "accepts", "Multiples of 3, in binary", "Multiples de 3, en binaire", word = "1001"),
        entry!("ferryman", "words", "The ferryman (F), wolf (W), goat (G) and cabbage (C)", "Le passeur (F), le loup (W), la chèvre (G) et le chou (C)"),
        entry!("vending-machine", "accepts", "A vending machine", "Un distributeur", word = "25 50 25"),
        entry!("lists", "test", "Lists such as (1:2:3)", "Listes comme (1:2:3)", words = "+ (1:2:3)\n+ (42)\n- ()\n- (1:)"),
    ]),
    (Phrase("Determinisation and closure", "Déterminisation et clôture"), &[
        entry!("ends-in-ab", "subsets", "Words that end in ab", "Mots qui finissent par ab"),
        entry!("four-state-table", "subsets", "Four states, six subsets", "Quatre états, six parties"),
        entry!("factor-aba-automaton", "subsets", "Guessing the factor aba", "Deviner le facteur aba"),
        entry!("fourth-from-the-end", "subsets", "The 2ⁿ blow-up", "L’explosion en 2ⁿ"),
        entry!("a-then-b-then-c", "remove-epsilon", "a*b*c*, with ε-moves", "a*b*c*, avec transitions spontanées"),
        entry!("contains-011", "complement", "With 011, and without", "Avec 011, puis sans"),
        entry!("even-a", "intersection", "Even a and odd b", "a pairs et b impairs", with = text_of!("odd-b")),
    ]),
    (Phrase("The canonical automaton", "L’automate canonique"), &[
        entry!("six-states-to-four", "moore", "Six states become four", "De six états à quatre"),
        FIRST_VISIT,
        entry!("multiples-of-4", "moore", "Multiples of 4 need three states", "Trois états pour les multiples de 4"),
        entry!("there-or-here", "moore", "there or here: mind the sink", "there ou here : gare au puits"),
        entry!("ends-in-aab", "residuals", "The residuals of words that end in aab", "Les résiduels des mots finissant par aab"),
        entry!("two-state-identity", "equivalent", "Two expressions, one language", "Deux expressions, un langage", with = "a* + a*b(ca*b+d)*ca*"),
    ]),
    (Phrase("Expressions", "Expressions"), &[
        entry!("six-fragments", "thompson", "An automaton in six fragments", "Un automate en six fragments"),
        entry!("ends-in-aa", "glushkov", "Words that end in aa", "Mots qui finissent par aa"),
        entry!("four-derivatives", "derivatives", "An expression with four derivatives", "Une expression à quatre dérivées"),
        entry!("ab-or-ba", "derivatives", "Derivatives that only look different", "Des dérivées qui ne diffèrent qu’en apparence"),
        entry!("third-from-the-end", "derivatives", "An a third from the end", "Un a en antépénultième position"),
        entry!("nested-stars", "derivatives,moore", "Stars within stars", "Étoiles emboîtées"),
        entry!("no-101", "derivatives", "No 101, by a complement", "Sans 101, par un complémentaire"),
        entry!("identities", "simplify", "The identities at work", "Les identités à l’œuvre"),
        entry!("three-equations", "arden", "A system of three equations", "Un système de trois équations", order = "1"),
        entry!("multiples-of-3", "eliminate", "An expression for multiples of 3", "Une expression des multiples de 3"),
    ]),
    (Phrase("Words", "Mots"), &[
        entry!("bonjour", "factors", "The anatomy of a word", "Anatomie d’un mot"),
        entry!("informatique", "compare", "A subword", "Un sous-mot", word = "faq"),
        entry!("informatique", "compare", "Not a subword", "Pas un sous-mot", word = "fini"),
        entry!("finite-product", "list", "A product of finite languages", "Un produit de langages finis"),
    ]),
    (Phrase("Grammars", "Grammaires"), &[
        entry!("grammar-five-states", "to-automaton", "Right-linear, in five states", "Linéaire à droite, en cinq états"),
        entry!("grammar-ba-star-a", "to-automaton", "(ba)*a, right-linear", "(ba)*a, linéaire à droite"),
        entry!("grammar-a-star-or-b-star", "to-automaton", "Only a, or only b", "Que des a, ou que des b"),
        entry!("grammar-left-linear", "to-automaton", "a(ba)*, left-linear", "a(ba)*, linéaire à gauche"),
        entry!("grammar-left-linear-chain", "to-automaton", "a(ab)⁺, left-linear", "a(ab)⁺, linéaire à gauche"),
        entry!("grammar-odd-a", "to-automaton", "An odd number of a", "Un nombre impair de a"),
        entry!("star-trap", "to-grammar", "A star needs a new axiom", "L’étoile exige un nouvel axiome"),
        entry!("grammar-anbn", "derive", "aⁿbⁿ", "aⁿbⁿ", word = "aaabbb"),
        entry!("grammar-mixed-sides", "classify", "Linear, but not regular in form", "Linéaire, mais pas régulière"),
        entry!("grammar-anbncn", "classify", "aⁿbⁿcⁿ", "aⁿbⁿcⁿ"),
        entry!("grammar-as-many-a-as-b", "ambiguous", "As many a as b, ambiguously", "Autant de a que de b, avec ambiguïté"),
        entry!("grammar-a-plus-b-plus", "words", "Not quite a*b*", "Pas tout à fait a*b*"),
        entry!("grammar-a-star-b-star", "words", "a*b*, this time", "a*b*, cette fois"),
        entry!("grammar-arithmetic", "derive", "Arithmetic expressions", "Expressions arithmétiques"),
        entry!("grammar-sentences", "derive", "Whole words as symbols", "Des mots entiers pour symboles"),
        entry!("grammar-useless-symbols", "clean", "Useless symbols", "Symboles inutiles"),
    ]),
    (Phrase("FIRST, FOLLOW and LL(1)", "Premiers, Suivants et LL(1)"), &[
        entry!("grammar-loop", "first", "A rule that derives nothing", "Une règle qui ne dérive rien"),
        entry!("grammar-empty-word", "first", "Only the empty word", "Rien que le mot vide"),
        entry!("grammar-nullable-left-recursion", "first", "Nullable and left-recursive", "Annulable et récursive à gauche"),
        entry!("grammar-nullable-chain", "ll1", "ε through a chain of rules", "ε à travers une chaîne de règles"),
        entry!("grammar-sums", "ll1", "As many a as b, written with sums", "Autant de a que de b, avec des sommes"),
        entry!("grammar-arithmetic-ll1", "parse", "Predictive parsing of arithmetic", "Analyse prédictive de l’arithmétique"),
        entry!("grammar-dangling-else", "ll1", "The dangling else", "Le sinon pendant"),
        entry!("grammar-indirect-recursion", "remove-left-recursion", "Indirect left recursion", "Récursivité gauche indirecte"),
    ]),
    (Phrase("Exercises", "Exercices"), &[
        entry!("ends-in-aab", "?deterministic", "The words over {a, b} that end in aab.", "Les mots sur {a, b} qui finissent par aab."),
        entry!("ends-in-aaa-or-bb", "?automaton", "The words over {a, b} that end in aaa or in bb.", "Les mots sur {a, b} qui finissent par aaa ou par bb."),
        entry!("no-101", "?minimal", "The words over {0, 1} without the factor 101.", "Les mots sur {0, 1} sans le facteur 101."),
        entry!("even-a", "?expression", "The words over {a, b} with an even number of a.", "Les mots sur {a, b} qui ont un nombre pair de a."),
        entry!("contains-011", "?grammar", "The words over {0, 1} that contain 011.", "Les mots sur {0, 1} qui contiennent 011."),
    ]),
];

impl Entry {
    fn document(&self) -> Document {
        let mut document = Document::new(self.input.trim_end(), if self.run.starts_with('?') { "" } else { self.run });
        document
            .settings
            .extend(self.settings.iter().map(|(key, value)| (key.to_string(), value.trim_end().to_owned())));
        document
    }

    fn example(&self, chapter: Phrase, lang: Lang) -> Option<Example> {
        let (mut session, mut example) = (Session::default(), Example::default());
        (example.title, example.chapter) = (self.title.of(lang).to_owned(), chapter.of(lang).to_owned());
        if let Some(asks) = self.run.strip_prefix('?') {
            example.document = session.exercise(&self.document(), &example.title, asks, lang).ok()?;
            example.lesson = super::exercise::demand(asks, lang).to_string();
            return Some(example);
        }
        let last = self.run.rsplit(',').next()?;
        example.lesson = catalogue::find(last, &Work::new(&self.document(), Default::default()).ok()?.chain.outcome())?
            .title
            .of(lang)
            .to_owned();
        example.thumbnail = session.export(&Document::new(self.input, ""), lang, Format::Svg(0)).ok();
        example.document = self.document();
        Some(example)
    }
}

/// In the order of their chapters.
pub fn examples(lang: Lang) -> Vec<Example> {
    CHAPTERS
        .iter()
        .flat_map(|&(chapter, entries)| entries.iter().filter_map(move |entry| entry.example(chapter, lang)))
        .collect()
}

/// What the page opens on when its address holds no document.
pub fn first_visit() -> Document {
    FIRST_VISIT.document()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_entry_gives_an_example_and_every_file_is_in_the_gallery() {
        let entries: Vec<_> = CHAPTERS.iter().flat_map(|chapter| chapter.1).collect();
        assert_eq!(examples(Lang::Fr).len(), entries.len());
        for file in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../../examples")).unwrap() {
            let path = file.unwrap().path();
            let text = std::fs::read_to_string(&path).unwrap();
            assert!(
                entries
                    .iter()
                    .any(|entry| entry.input == text || entry.settings.iter().any(|setting| setting.1 == text)),
                "{path:?}"
            );
        }
    }
}
