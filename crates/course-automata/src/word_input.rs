//! The word that an operation such as `accepts` takes, and the one that is suggested before any is typed.

use sagittal_core::LetterId;
use sagittal_core::automaton::{canonical, shortest_words};
use sagittal_lesson_kit::{Argument, Figure, Form, FormKind, Outcome, Word};
use sagittal_scene::Phrase;

/// This argument holds a word, whose letters need not be in the automaton's alphabet.
pub(crate) const WORD: Argument = Argument {
    key: "word",
    form: Some(Form {
        label: Phrase("Word", "Mot"),
        hint: Phrase("ε", "ε"),
        kind: FormKind::Line,
        suggest: sample_word,
    }),
};

/// A larger automaton is not searched for a word, since that means determinising it.
const MOST_STATES_SEARCHED: usize = 40;
/// The sample is chosen among this many of the shortest words.
const CANDIDATES: usize = 32;
/// A sample gains nothing by being longer than this.
const SAMPLE_LENGTH: usize = 4;

/// Returns an accepted word of a few letters where one is quickly found, and otherwise the first letters in turn.
pub(crate) fn sample_word(operand: &Outcome) -> String {
    let accepted = match operand {
        Outcome::Automaton(figure) => varied_accepted_word(figure),
        Outcome::Expression(_) | Outcome::Grammar(_) | Outcome::Answer(_) => None,
    };
    let word = match accepted {
        Some(word) => word,
        None => operand.alphabet().names().iter().cycle().take(SAMPLE_LENGTH).cloned().collect(),
    };
    sagittal_formats::word::write(&word)
}

/// Returns a short accepted word with as many different letters as can be.
fn varied_accepted_word(figure: &Figure) -> Option<Word> {
    if figure.state_count() > MOST_STATES_SEARCHED {
        return None;
    }
    let alphabet = figure.alphabet();
    let candidates = shortest_words(&*canonical(figure).ok()?, CANDIDATES);
    let merit = |word: &&Vec<LetterId>| {
        let different_letters = alphabet.letters().filter(|letter| word.contains(letter)).count();
        (different_letters, word.len().min(SAMPLE_LENGTH))
    };
    // `max_by_key` keeps the last of equals, and the first is wanted.
    let best = candidates.iter().rev().max_by_key(merit)?;
    Some(alphabet.spell(best))
}
