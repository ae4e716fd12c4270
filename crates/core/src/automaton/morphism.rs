//! Images and inverse images under a morphism, which sends each letter to a word.
//!
//! The image replaces each transition by a path that spells the image of its letter, so its size is the sum of those
//! lengths. The inverse image keeps the states, and reads the image of each letter from each state.

use super::draft::Draft;
use super::{Automaton, Transition};
use crate::{Alphabet, LetterId, Limit, subscripted};

/// Reading a letter from a set of states counts as so many operations.
const WORK_PER_LETTER_READ: usize = 20;

/// An `Image` is the automaton of a language's image, with what each letter of the source became.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Image {
    /// The source's states come first in it, and then those in the middle of paths.
    pub automaton: Automaton,
    /// For each letter of the source, these transitions replace its own.
    pub replacements: Vec<Vec<Transition>>,
}

/// Replaces each transition by a path that spells its letter's image. `images` has a word for each letter, in order.
///
/// # Errors
///
/// Returns [`Limit::States`] when the paths need too many states.
///
/// # Panics
///
/// Panics if a transition reads a letter for which `images` has no word.
pub fn image(source: &Automaton, images: &[Vec<String>]) -> Result<Image, Limit> {
    let mut draft = Draft::of(source);
    draft.alphabet = Alphabet::new(images.iter().flatten());
    draft.transitions.retain(|transition| transition.letter.is_none());
    let stem = unused_stem(source);
    let mut replacements = vec![Vec::new(); images.len()];
    for transition in source.transitions() {
        let Some(letter) = transition.letter else { continue };
        let path = &mut replacements[letter.index()];
        let Some((last, leading)) = images[letter.index()].split_last() else {
            path.push(Transition { letter: None, ..*transition });
            continue;
        };
        let mut from = transition.from;
        for name in leading {
            let number = draft.names.len() + 1 - source.state_count();
            let to = draft.add_state(subscripted(&stem, number))?;
            path.push(Transition { from, letter: Some(draft.alphabet.id_of(name)), to });
            from = to;
        }
        path.push(Transition { from, letter: Some(draft.alphabet.id_of(last)), to: transition.to });
    }
    draft.transitions.extend(replacements.iter().flatten());
    Ok(Image { automaton: draft.finish(), replacements })
}

/// Returns `m`, with as many primes as it takes for no state's name to begin with it.
fn unused_stem(source: &Automaton) -> String {
    let mut stem = "m".to_owned();
    while source.names().iter().any(|name| name.starts_with(&stem)) {
        stem.push('′');
    }
    stem
}

/// Keeps the states, and makes each letter lead wherever its image leads in the source, which must have no ε-move.
///
/// `morphism` pairs each letter of the new alphabet with its image. An image that leaves the source's alphabet leads
/// nowhere.
///
/// # Errors
///
/// Returns [`Limit::States`], [`Limit::Transitions`] or [`Limit::Work`] when there is too much to read.
pub fn inverse_image(source: &Automaton, morphism: &[(String, Vec<String>)]) -> Result<Automaton, Limit> {
    Limit::check_automaton(source.state_count(), morphism.len())?;
    let letters_per_state: usize = morphism.iter().map(|(_, word)| 1 + word.len()).sum();
    let letters_read = letters_per_state.saturating_mul(source.state_count());
    Limit::check_work(letters_read.saturating_mul(WORK_PER_LETTER_READ))?;

    let mut draft = Draft::of(source);
    draft.alphabet = Alphabet::new(morphism.iter().map(|(name, _)| name));
    draft.transitions.clear();
    for (name, image) in morphism {
        let word: Option<Vec<LetterId>> = image.iter().map(|name| source.alphabet().find(name)).collect();
        let Some(word) = word else { continue };
        let letter = Some(draft.alphabet.id_of(name));
        for from in source.states() {
            let reached = word.iter().fold(vec![from], |states, &read| source.moved(&states, read));
            for to in reached {
                draft.transitions.push(Transition { from, letter, to });
            }
        }
    }
    Ok(draft.finish())
}
