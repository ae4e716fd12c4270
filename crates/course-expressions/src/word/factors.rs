//! Shows what a word is made of.
//!
//! There are five steps: its length, its mirror, its prefixes, its suffixes and its factors. Each adds a line to the
//! worksheet, and the last three light an example on the tape.

use std::ops::Range;

use sagittal_core::regex::factors;
use sagittal_core::{Alphabet, LetterId, Limit};
use sagittal_lesson_kit::tape::tape;
use sagittal_lesson_kit::wording::{self, Noun, spelt_word};
use sagittal_lesson_kit::{About, Context, Job, LessonResult, Operation, Requirement, Script, Word, WordList, scene};
use sagittal_scene::{Body, Lang, Line, Panel, Phrase, Role, Rows, Scene, Text, say};

use super::operand_word;

/// This operation lists the factors of a word, after its length, its mirror, its prefixes and its suffixes.
pub const FACTORS: Operation = Operation {
    name: "factors",
    title: Phrase("Prefixes, suffixes, factors", "Préfixes, suffixes, facteurs"),
    about: About {
        definition: Phrase(
            "A word is a finite sequence of letters. The empty word, ⟨ε⟩, has none.",
            "Un mot est une suite finie de lettres. Le mot vide, ⟨ε⟩, n’en a aucune.",
        ),
        rule: Phrase(
            "If ⟨u = xvy⟩, then ⟨x⟩ is a prefix of ⟨u⟩, ⟨y⟩ is a suffix, and ⟨v⟩ is a factor. Each of the three may be empty.",
            "Si ⟨u = xvy⟩, alors ⟨x⟩ est un préfixe de ⟨u⟩, ⟨y⟩ un suffixe et ⟨v⟩ un facteur. Chacun des trois peut être vide.",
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

const FACTOR: Noun = Noun { singular: Phrase("factor", "facteur"), plural: Phrase("factors", "facteurs") };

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
        let lines: Vec<_> = notions_so_far.map(|earlier| self.line(earlier, lang).past_if(earlier < notion)).collect();
        // The line of the step is the last, and is kept in view.
        let count = lines.len();
        let findings = Panel::new(Body::Lines(Rows::new(0, count, 0, Some(count - 1), lines)))
            .titled(say!(lang, "Findings", "Bilan"))
            .in_role(Role::Main)
            .printed_if(notion == Notion::Factors);
        let word = Panel::lines(vec![Line::new(squares)]).titled(say!(lang, "Word", "Mot")).in_role(Role::Main);
        scene(self.tell(notion, lang), [Some(word)], [Some(findings)])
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

    fn count_factors(&self, lang: Lang) -> Text {
        let factors = wording::count(self.factors.len().min(MOST_FACTORS), FACTOR, lang);
        if self.factors.len() > MOST_FACTORS {
            say!(lang, "over {factors}", "plus de {factors}", factors)
        } else {
            factors.into()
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
                "We take the word {u} apart, to list its factors. Its length, ⟨|{u}| = {length}⟩, is its number of letters; we also count how often each one occurs.",
                "On décompose le mot {u} pour en trouver tous les facteurs. Sa longueur, ⟨|{u}| = {length}⟩, est son nombre de lettres ; on compte aussi les occurrences de chacune.",
                u,
                length = Text::math(lang.number(self.word.len()))
            ),
            Notion::Mirror => say!(
                lang,
                "Reading {u} from right to left gives its mirror, {mirror}.",
                "En lisant {u} de droite à gauche, on obtient son miroir, {mirror}.",
                u,
                mirror = self.mirror().lit()
            ),
            Notion::Prefixes => say!(
                lang,
                "A prefix is a beginning of the word, such as {sample}. There is one of each length, from the empty word to the whole word: {count} in all.",
                "Un préfixe est un début du mot, comme {sample}. Il y en a un de chaque longueur, du mot vide au mot entier, soit {count} en tout.",
                sample,
                count
            ),
            Notion::Suffixes => say!(
                lang,
                "A suffix is an ending of the word, such as {sample}. Again there is one of each length: {count} in all.",
                "Un suffixe est une fin du mot, comme {sample}. Là encore, il y en a un de chaque longueur, soit {count} en tout.",
                sample,
                count
            ),
            Notion::Factors => say!(
                lang,
                "A factor is a run of consecutive letters, such as {sample}. If we count each only once, {u} has {factors}.",
                "Un facteur est un bloc de lettres consécutives, comme {sample}. Si l’on ne compte chacun qu’une fois, le mot {u} a {factors}.",
                sample,
                u,
                factors = self.count_factors(lang)
            ),
        }
    }

    fn line(&self, notion: Notion, lang: Lang) -> Line {
        let word = &self.word;
        match notion {
            Notion::Length => {
                let counts = self.alphabet.names().iter().map(|letter| self.count_of(letter, lang));
                let length = Text::math("|") + spelt_word(word) + Text::math(format!("| = {}", word.len()));
                let counts = wording::list(counts, lang);
                let text = if word.is_empty() {
                    length
                } else {
                    say!(lang, "{length}, with {counts}", "{length}, avec {counts}", length, counts)
                };
                Line::new(text).with_margin(say!(lang, "length", "longueur"))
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
                let set = if self.factors.len() > MOST_FACTORS {
                    wording::set_beginning(factors, FACTORS_ON_A_LINE)
                } else {
                    wording::set(factors, FACTORS_ON_A_LINE)
                };
                Line::new(set).with_margin(say!(lang, "factors", "facteurs"))
            }
        }
    }

    /// Writes how often a letter occurs, as in "3 a".
    fn count_of(&self, letter: &String, lang: Lang) -> Text {
        let count = self.word.iter().filter(|&occurrence| occurrence == letter).count();
        Text::from(format!("{}\u{a0}", lang.number(count))) + spelt_word(std::slice::from_ref(letter))
    }
}
