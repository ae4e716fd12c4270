//! Shows what a word is made of.
//!
//! There are five steps: its length, its mirror, its prefixes, its suffixes and its factors. Each adds a line to the
//! worksheet, and the last three light an example on the tape.

use std::ops::Range;

use sagittal_core::regex::factors;
use sagittal_core::{Alphabet, LetterId, Limit};
use sagittal_lesson_kit::tape::tape;
use sagittal_lesson_kit::wording::{self, ON_A_LINE, spelt_word};
use sagittal_lesson_kit::{About, Context, Job, LessonResult, Operation, Requirement, Script, Word, WordList, scene};
use sagittal_scene::{Lang, Line, Panel, Phrase, Scene, Text, say};

use super::operand_word;

/// This operation lists the factors of a word, after its length, its mirror, its prefixes and its suffixes.
pub const FACTORS: Operation = Operation {
    name: "factors",
    title: Phrase("Prefixes, suffixes, factors", "Préfixes, suffixes, facteurs"),
    about: About {
        definition: Phrase(
            "A word is a finite sequence of letters, and ε is the one with none.",
            "Un mot est une suite finie de lettres, et ε est celui qui n’en a aucune.",
        ),
        rule: Phrase(
            "If u = xvy, then x is a prefix of u, y a suffix, and v a factor.",
            "Si u = xvy, alors x est un préfixe de u, y un suffixe et v un facteur.",
        ),
    },
    requires: Requirement::Word,
    arguments: &[],
    teach,
};

/// The result lists no more factors than this.
const MOST_FACTORS: usize = 200;
/// The worksheet cuts the set of factors after this many.
const FACTORS_ON_A_LINE: usize = MOST_FACTORS - 2;
/// The worksheet cuts the sets of prefixes and of suffixes after this many.
const AFFIXES_ON_A_LINE: usize = 16;

struct FactorsLesson {
    word: Word,
    alphabet: Alphabet,
    /// These are the shortest factors. There is one more than [`MOST_FACTORS`] if some are left out.
    factors: Vec<Word>,
}

/// Each step is about one notion. They are declared in the order of the steps.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Notion {
    Length,
    Mirror,
    Prefixes,
    Suffixes,
    Factors,
}

impl Notion {
    const ALL: [Notion; 5] = [Notion::Length, Notion::Mirror, Notion::Prefixes, Notion::Suffixes, Notion::Factors];
}

fn teach(job: &Job) -> LessonResult {
    let word = operand_word(job);
    Limit::ExpressionLength.check(word.len())?;
    let alphabet = job.expression().alphabet().clone();
    let letter_id = |name: &String| alphabet.find(name).expect("an expression’s alphabet holds all its letters");
    let letters: Vec<LetterId> = word.iter().map(letter_id).collect();
    let factors: Vec<_> = factors(&letters, MOST_FACTORS + 1).iter().map(|factor| alphabet.spell(factor)).collect();
    let answer = WordList {
        words: factors.iter().take(MOST_FACTORS).cloned().collect(),
        is_whole: factors.len() <= MOST_FACTORS,
    };
    Script::new(FactorsLesson { word, alphabet, factors }, answer)
        .chapter(Phrase("Length", "Longueur"), 1, |lesson, _, context| lesson.scene(Notion::Length, context))
        .chapter(Phrase("Mirror", "Miroir"), 1, |lesson, _, context| lesson.scene(Notion::Mirror, context))
        .chapter(Phrase("Prefixes", "Préfixes"), 1, |lesson, _, context| lesson.scene(Notion::Prefixes, context))
        .chapter(Phrase("Suffixes", "Suffixes"), 1, |lesson, _, context| lesson.scene(Notion::Suffixes, context))
        .chapter(Phrase("Factors", "Facteurs"), 1, |lesson, _, context| lesson.scene(Notion::Factors, context))
        .build()
}

impl FactorsLesson {
    fn scene(&self, notion: Notion, context: &Context) -> Scene {
        let lang = context.lang;
        let sample = self.sample(notion);
        let squares = tape(&self.word, sample.start, |position| sample.contains(&position));
        let notions_so_far = Notion::ALL.into_iter().filter(|&earlier| earlier <= notion);
        let lines = notions_so_far.map(|earlier| self.line(earlier, lang)).collect();
        let worksheet = Panel::lines(lines).printed_if(notion == Notion::Factors);
        scene(self.tell(notion, lang), [Some(Panel::lines(vec![Line::new(squares)]))], [Some(worksheet)])
    }

    /// Returns the positions of the example that a step lights: the first half, the second half or the middle third.
    fn sample(&self, notion: Notion) -> Range<usize> {
        let length = self.word.len();
        match notion {
            Notion::Length | Notion::Mirror => 0..0,
            Notion::Prefixes => 0..length.div_ceil(2),
            Notion::Suffixes => length / 2..length,
            Notion::Factors => length / 3..length - length / 3,
        }
    }

    fn mirror(&self) -> Text {
        let reversed: Word = self.word.iter().rev().cloned().collect();
        spelt_word(&reversed)
    }

    fn tell(&self, notion: Notion, lang: Lang) -> Text {
        let u = spelt_word(&self.word);
        let sample = spelt_word(&self.word[self.sample(notion)]).lit();
        let count = lang.number(self.word.len() + 1);
        match notion {
            Notion::Length => say!(
                lang,
                "The length of {u} is its number of letters, {length}. The count of a letter is how many times it occurs.",
                "La longueur de {u} est son nombre de lettres, {length}. Le nombre d’occurrences d’une lettre se note en indice.",
                u,
                length = lang.number(self.word.len())
            ),
            Notion::Mirror => say!(
                lang,
                "The mirror of {u} is the same letters read from right to left: {mirror}.",
                "Le miroir de {u} est formé des mêmes lettres, lues de droite à gauche : {mirror}.",
                u,
                mirror = self.mirror().lit()
            ),
            Notion::Prefixes => say!(
                lang,
                "A prefix is a beginning of the word, such as {sample}. There is one for each length, ε and the word itself included: {count} in all.",
                "Un préfixe est un début du mot, comme {sample}. Il y en a un par longueur, ε et le mot lui-même compris : {count} en tout.",
                sample,
                count
            ),
            Notion::Suffixes => say!(
                lang,
                "A suffix is an end of the word, such as {sample}. There are {count} of them too.",
                "Un suffixe est une fin du mot, comme {sample}. Il y en a {count} également.",
                sample,
                count
            ),
            Notion::Factors => say!(
                lang,
                "A factor is a run of consecutive letters, such as {sample}: a prefix of a suffix. One that occurs twice counts once.",
                "Un facteur est une suite de lettres consécutives, comme {sample} : un préfixe d’un suffixe. S’il apparaît deux fois, il ne compte qu’une fois.",
                sample
            ),
        }
    }

    fn line(&self, notion: Notion, lang: Lang) -> Line {
        let word = &self.word;
        match notion {
            Notion::Length => {
                let counts = self.alphabet.names().iter().take(ON_A_LINE).map(|letter| self.count_of(letter));
                let text = Text::math(format!("|u| = {} ; ", word.len())) + Text::join(counts, ", ");
                Line::new(text).with_margin(say!(lang, "length, counts", "longueur, occurrences"))
            }
            Notion::Mirror => Line::new(self.mirror()).with_margin(say!(lang, "mirror", "miroir")),
            Notion::Prefixes => {
                let prefixes = (0..=word.len()).map(|end| spelt_word(&word[..end]));
                Line::new(wording::set(prefixes, AFFIXES_ON_A_LINE)).with_margin(say!(lang, "prefixes", "préfixes"))
            }
            Notion::Suffixes => {
                let suffixes = (0..=word.len()).rev().map(|start| spelt_word(&word[start..]));
                Line::new(wording::set(suffixes, AFFIXES_ON_A_LINE)).with_margin(say!(lang, "suffixes", "suffixes"))
            }
            Notion::Factors => {
                let factors = self.factors.iter().map(|factor| spelt_word(factor));
                Line::new(wording::set(factors, FACTORS_ON_A_LINE)).with_margin(say!(lang, "factors", "facteurs"))
            }
        }
    }

    /// Writes how often a letter occurs, as in "a ×3".
    fn count_of(&self, letter: &String) -> Text {
        let count = self.word.iter().filter(|&occurrence| occurrence == letter).count();
        spelt_word(std::slice::from_ref(letter)) + Text::math(format!("\u{a0}×{count}"))
    }
}
