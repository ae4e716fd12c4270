//! The canonical automaton of a language, and the comparison of two languages by way of it.
//!
//! An automaton is made deterministic, accessible and complete, minimised by Moore's algorithm, and numbered breadth
//! first. The minimal automaton is unique up to the names of its states, and the numbering fixes those, so the result
//! depends only on the language and the alphabet. The cost is mostly that of the subset construction, which may be
//! exponential, and which a deterministic source skips.

use super::{Automaton, Dfa, accessible, complete, moore, search, subsets, widened};
use crate::Limit;

/// Returns the minimal complete automaton of any automaton's language, with its states numbered breadth first.
///
/// Two automata over one alphabet have the same language exactly when their canonical automata are equal.
///
/// # Errors
///
/// Returns the limit that [`subsets()`] or [`complete()`] would pass.
///
/// # Examples
///
/// ```
/// use sagittal_core::automaton::{Builder, canonical, star};
///
/// let mut builder = Builder::default();
/// let p = builder.state("p");
/// builder.set_initial(p).set_final(p).add(p, Some("a"), p);
/// let any_number_of_a = builder.build();
///
/// // (a*)* = a*
/// assert_eq!(canonical(&star(&any_number_of_a)?)?, canonical(&any_number_of_a)?);
/// assert_eq!(canonical(&any_number_of_a)?.names(), ["0"]);
/// # Ok::<(), sagittal_core::Limit>(())
/// ```
pub fn canonical(source: &Automaton) -> Result<Dfa, Limit> {
    let dfa = if source.nondeterminism().is_none() {
        Dfa::new(&complete(&accessible(source))?).expect("completing keeps an automaton deterministic")
    } else {
        subsets(source, &|_| ())?.dfa().clone()
    };
    Ok(moore(&dfa).quotient().numbered())
}

/// Returns a shortest word that just one of two automata accepts, or `None` when they have the same language.
///
/// Their alphabets may differ, so the word is given as the names of its letters.
///
/// # Errors
///
/// Returns the limit that [`canonical`] or [`search`] would pass.
///
/// # Examples
///
/// ```
/// use sagittal_core::automaton::{Builder, parting_word, star};
///
/// let mut builder = Builder::default();
/// let p = builder.state("p");
/// let q = builder.state("q");
/// builder.set_initial(p).set_final(p).set_final(q).add(p, Some("a"), q);
/// let at_most_one_a = builder.build();
///
/// let word = parting_word(&at_most_one_a, &star(&at_most_one_a)?)?;
/// assert_eq!(word.unwrap(), ["a", "a"]);
/// assert_eq!(parting_word(&at_most_one_a, &at_most_one_a)?, None);
/// # Ok::<(), sagittal_core::Limit>(())
/// ```
pub fn parting_word(first: &Automaton, second: &Automaton) -> Result<Option<Vec<String>>, Limit> {
    let first_dfa = canonical(&widened(first, second.alphabet()))?;
    let second_dfa = canonical(&widened(second, first.alphabet()))?;
    let difference = search(&first_dfa, &second_dfa, |in_first, in_second| in_first != in_second)?;
    Ok(difference.witness().map(|word| first_dfa.alphabet().spell(&word)))
}
