//! Images and inverse images under a morphism, which sends each letter to a word.

use super::closure::Assembly;
use super::{Automaton, Transition};
use crate::{Alphabet, LetterId, Limit, subscripted};

/// The image's automaton, and for each letter of the source the transitions that replace its own.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Image {
    /// The source's states come first.
    pub automaton: Automaton,
    pub replacements: Vec<Vec<Transition>>,
}

/// Replaces each transition by a path that spells its letter's image. `images` has a word for each letter, in order.
pub fn image(source: &Automaton, images: &[Vec<String>]) -> Result<Image, Limit> {
    let mut assembly = Assembly::of(source);
    assembly.alphabet = Alphabet::new(images.iter().flatten());
    assembly.transitions.retain(|edge| edge.letter.is_none());
    let mut stem = "m".to_owned();
    while source.names().iter().any(|name| name.starts_with(&stem)) {
        stem.push('′');
    }
    let mut replacements = vec![Vec::new(); images.len()];
    for edge in source.transitions() {
        let Some(letter) = edge.letter else { continue };
        let (word, mut from) = (&images[letter.index()], edge.from);
        for index in 0..word.len().max(1) {
            let number = assembly.names.len() + 1 - source.state_count();
            let to = if index + 1 < word.len() { assembly.add_state(subscripted(&stem, number))? } else { edge.to };
            let read = word.get(index).and_then(|name| assembly.alphabet.find(name));
            replacements[letter.index()].push(Transition { from: std::mem::replace(&mut from, to), letter: read, to });
        }
    }
    assembly.transitions.extend(replacements.iter().flatten());
    Ok(Image { automaton: assembly.finish(), replacements })
}

/// Keeps the states. A letter leads wherever its image leads in the source, which must have no ε-move.
pub fn inverse_image(source: &Automaton, morphism: &[(String, Vec<String>)]) -> Result<Automaton, Limit> {
    let letters_read = morphism.iter().map(|(_, word)| 1 + word.len()).sum::<usize>();
    Limit::check_automaton(source.state_count(), morphism.len())?;
    Limit::check_effort(0, letters_read.saturating_mul(source.state_count()).saturating_mul(20))?;
    let mut assembly = Assembly::of(source);
    assembly.alphabet = Alphabet::new(morphism.iter().map(|(letter, _)| letter));
    assembly.transitions.clear();
    for (letter, word) in morphism {
        let word: Option<Vec<LetterId>> = word.iter().map(|name| source.alphabet().find(name)).collect();
        let (Some(word), letter) = (word, assembly.alphabet.find(letter)) else { continue };
        for from in source.states() {
            let reached = word.iter().fold(vec![from], |states, &read| source.moved(&states, read));
            assembly.transitions.extend(reached.into_iter().map(|to| Transition { from, letter, to }));
        }
    }
    Ok(assembly.finish())
}
