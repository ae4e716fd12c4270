//! The word that a lesson is about.

use sagittal_core::LetterId;
use sagittal_core::grammar::{Grammar, search_words, shortest_words};
use sagittal_lesson_kit::wording::{cited, clipped};
use sagittal_lesson_kit::{Argument, Form, FormKind, Job, Outcome, Refusal, Verdict, Word};
use sagittal_scene::{Lang, Line, Panel, Phrase, Style, Text, say};

use crate::writing::{Pen, epsilon};

pub(super) const WORD: Argument = Argument {
    key: "word",
    form: Some(Form { label: Phrase("Word", "Mot"), hint: Phrase("ε", "ε"), kind: FormKind::Line, suggest: sample }),
};

/// How many squares fit on a line: of one character, and of whole words.
const SQUARES: usize = 9;
const WIDE_SQUARES: usize = 7;

/// A word of the language that is short, but long enough for a tree worth looking at.
fn sample(operand: &Outcome) -> String {
    let Outcome::Grammar(grammar) = operand else { return String::new() };
    let words: Vec<_> = match grammar.is_context_free() {
        true => {
            let trees = shortest_words(grammar, 40).map(|found| found.trees).unwrap_or_default();
            trees.iter().map(|tree| tree.word()).collect()
        }
        false => {
            let forms = search_words(grammar, 3).found.into_iter().map(|found| found.form(grammar, usize::MAX));
            forms.map(|form| form.iter().filter_map(|symbol| symbol.terminal()).collect()).collect()
        }
    };
    let length = words.iter().map(Vec::len).find(|&length| length >= 4).or(words.last().map(Vec::len));
    let variety = |word: &&Vec<LetterId>| (0..word.len()).filter(|&at| !word[..at].contains(&word[at])).count();
    let chosen = words.iter().filter(|word| Some(word.len()) == length).max_by_key(variety);
    chosen.map(|word| sagittal_formats::word::write(&spelt(grammar, word))).unwrap_or_default()
}

pub(super) fn spelt(grammar: &Grammar, word: &[LetterId]) -> Word {
    word.iter().map(|&letter| grammar.alphabet().name(letter).to_owned()).collect()
}

/// The word as it was typed.
pub(super) struct Goal {
    names: Word,
    /// `None` for one from outside the alphabet.
    pub(super) letters: Vec<Option<LetterId>>,
}

impl Goal {
    pub(super) fn of(job: &Job, grammar: &Grammar) -> Result<Goal, Refusal> {
        let names = job.word(&WORD)?;
        Ok(Goal { letters: names.iter().map(|name| grammar.alphabet().find(name)).collect(), names })
    }

    /// Its letters, when they are all terminals.
    pub(super) fn word(&self) -> Option<Vec<LetterId>> {
        self.letters.iter().copied().collect()
    }

    pub(super) fn verdict(&self, holds: Option<bool>) -> Outcome {
        Verdict { holds, witness: (holds == Some(true)).then(|| self.names.clone()) }.into()
    }

    pub(super) fn text(&self, pen: &Pen) -> Text {
        self.part(pen, 0..self.names.len(), 0)
    }

    /// The letters in a range, cut round the one of this rank in it.
    pub(super) fn part(&self, pen: &Pen, range: std::ops::Range<usize>, around: usize) -> Text {
        let letter = |at: usize| {
            Text::letter(format!(
                "{}{}",
                if at == 0 { "" } else { pen.gap },
                clipped(&self.names[range.start + at], 24)
            ))
        };
        pen.windowed(range.len(), around, 16, &letter)
    }

    /// The letter at a place, or the end of the input.
    pub(super) fn at(&self, pen: &Pen, place: usize) -> Text {
        self.names.get(place).map_or_else(|| pen.next(None), |name| Text::letter(clipped(name, 24)))
    }

    /// Says so when the letter at a place is not a terminal.
    pub(super) fn stranger(&self, place: usize, lang: Lang) -> Option<Text> {
        self.letters.get(place)?.is_none().then(|| {
            say!(
                lang,
                "{letter} is not a terminal of this grammar, so no derivation gives it: the word is not in the language.",
                "{letter} n’est pas un terminal de cette grammaire : aucune dérivation ne le produit, et le mot n’est pas dans le langage.",
                letter = cited(&self.names[place], lang)
            )
        })
    }

    /// The word in squares, with some lit.
    pub(super) fn tape(&self, pen: &Pen, lit: std::ops::Range<usize>, lang: Lang) -> Panel {
        let square = |at: usize| Text::styled(clipped(&self.names[at], 24), Style::Tape).lit_if(lit.contains(&at));
        let squares = if self.names.is_empty() {
            epsilon()
        } else {
            pen.windowed(self.names.len(), lit.start, if pen.gap.is_empty() { SQUARES } else { WIDE_SQUARES }, &square)
        };
        Panel::lines(vec![Line::new(squares).with_margin(lang.pick("word", "mot").into())])
    }
}
