//! Questions whose answer is a set: how one is read as a student types it, and how it is judged.

use sagittal_core::StateId;
use sagittal_core::automaton::Automaton;
use sagittal_scene::{Lang, Phrase, Text, say};

use super::{Judgement, Objection, Picking, Question};
use crate::figure::Figure;
use crate::wording::{IN_A_SENTENCE, cited};

/// A typed range, such as "1–4", may span this many numbers.
const LONGEST_RANGE: u32 = 1000;

/// This describes a question whose answer is a set of states, which can be typed or clicked.
pub struct StateSetQuestion<'a> {
    /// The states are those of this figure.
    pub figure: &'a Figure,
    /// These states are the right answer, in increasing order.
    pub wanted: Vec<StateId>,
    /// The question is about these states, so they are filled in the drawing.
    pub marked: Vec<StateId>,
    /// Given a state and whether it belongs to the answer, this function says why.
    pub why: Box<dyn Fn(StateId, bool) -> Text + 'a>,
}

impl<'a> StateSetQuestion<'a> {
    /// Puts the question into words.
    pub fn ask(self, prompt: Text, hint: Text, lang: Lang) -> Question<'a> {
        let StateSetQuestion { figure, wanted, marked, why } = self;
        let solution = figure.set(&wanted, 3 * IN_A_SENTENCE);
        let judge = move |answer: &str| {
            let given = read_set(answer, |name| find_shown_state(figure, name), lang)?;
            judge_set(&given, &wanted, |state| figure.state(state), &why, lang)
        };
        Question {
            prompt,
            placeholder: Phrase("Pick or type states", "Choisissez ou tapez"),
            hint,
            solution,
            judge: Box::new(judge),
            picking: Some(Picking { figure, marked, title: None }),
            row: None,
        }
    }
}

/// Names the first member that is missing, or else the first that is too many, with the reason that `why` gives.
pub fn judge_set<T: Copy + PartialEq>(
    given: &[T],
    wanted: &[T],
    name: impl Fn(T) -> Text,
    why: impl Fn(T, bool) -> Text,
    lang: Lang,
) -> Judgement {
    if let Some(&missing) = wanted.iter().find(|member| !given.contains(member)) {
        return Err(Objection::Wrong(say!(
            lang,
            "{member} is missing: {why}.",
            "Il manque {member} : {why}.",
            member = name(missing),
            why = why(missing, true)
        )));
    }
    if let Some(&extra) = given.iter().find(|member| !wanted.contains(member)) {
        return Err(Objection::Wrong(say!(
            lang,
            "{member} does not belong: {why}.",
            "{member} est de trop : {why}.",
            member = name(extra),
            why = why(extra, false)
        )));
    }
    Ok(None)
}

/// Reads the members of a typed set, with or without braces, parted by spaces, commas or semicolons.
///
/// A name may itself hold braces and commas, as the subset `{p,q}` does. So a piece of the text is cut further only
/// when `find` does not know it whole.
pub fn read_set<T>(answer: &str, find: impl Fn(&str) -> Option<T>, lang: Lang) -> Result<Vec<T>, Text> {
    let mut members = Vec::new();
    for name in split_names(answer.trim(), &|name| find(name).is_some()) {
        match find(name) {
            Some(member) => members.push(member),
            None if name.is_empty() || name == "∅" => {}
            None => match read_range(name, &find) {
                Some(range) => members.extend(range),
                None => {
                    let name = cited(name, lang);
                    return Err(say!(lang, "Nothing here is named {name}.", "Rien ici ne s’appelle {name}.", name));
                }
            },
        }
    }
    Ok(members)
}

/// Reads a range of members that are named by numbers, as in "1–4", since long sets of states are shown that way.
fn read_range<T>(range: &str, find: &dyn Fn(&str) -> Option<T>) -> Option<Vec<T>> {
    let (first, last) = range.split_once(['-', '–'])?;
    let first: u32 = first.parse().ok()?;
    let last: u32 = last.parse().ok()?;
    if last.checked_sub(first)? >= LONGEST_RANGE {
        return None;
    }
    (first..=last).map(|number| find(&number.to_string())).collect()
}

fn split_names<'a>(mut list: &'a str, is_name: &dyn Fn(&str) -> bool) -> Vec<&'a str> {
    const SEPARATORS: [char; 2] = [',', ';'];
    if !list.split(", ").all(is_name)
        && let Some(inside) = list.strip_prefix('{').and_then(|rest| rest.strip_suffix('}'))
    {
        list = inside;
    }
    let mut names = Vec::new();
    for piece in list.split_whitespace() {
        let piece = if is_name(piece) { piece } else { piece.trim_end_matches(SEPARATORS) };
        if is_name(piece) {
            names.push(piece);
        } else {
            names.extend(piece.split(SEPARATORS));
        }
    }
    names
}

/// Returns a name as a keyboard gives it. Nobody types subscripts or primes, so `S₁′` is `S1'`.
pub fn typable(name: &str) -> String {
    let plain = |character: char| match character {
        '₀'..='₉' => char::from(b'0' + (character as u32 - '₀' as u32) as u8),
        '′' => '\'',
        _ => character,
    };
    name.chars().map(plain).collect()
}

/// Finds a state by the label that it is shown under, or else as [`find_state`] does.
pub fn find_shown_state(figure: &Figure, typed: &str) -> Option<StateId> {
    find_state(figure, figure.name_behind(typed).unwrap_or(typed))
}

/// Finds a state by its exact name, or else by its [`typable`] name, or else by that in any case if only one fits.
pub fn find_state(automaton: &Automaton, name: &str) -> Option<StateId> {
    if let Some(state) = automaton.states().find(|&state| automaton.name(state) == name) {
        return Some(state);
    }
    if let Some(state) = automaton.states().find(|&state| typable(automaton.name(state)) == name) {
        return Some(state);
    }
    let mut alike = automaton.states().filter(|&state| typable(automaton.name(state)).eq_ignore_ascii_case(name));
    let first = alike.next()?;
    if alike.next().is_some() { None } else { Some(first) }
}

#[cfg(test)]
mod tests {
    use sagittal_core::automaton::Builder;

    use super::*;

    fn read(answer: &str, states: &[&str]) -> Result<Vec<String>, String> {
        let mut builder = Builder::default();
        for name in states {
            builder.state(name);
        }
        let automaton = builder.build();
        let found = read_set(answer, |name| find_state(&automaton, name), Lang::En).map_err(|why| why.to_string())?;
        Ok(found.into_iter().map(|state| automaton.name(state).to_owned()).collect())
    }

    #[test]
    fn a_set_is_read_however_it_is_parted() {
        for answer in ["{p, q}", "p,q", "p q", " p; q, "] {
            assert_eq!(read(answer, &["p", "q"]).unwrap(), ["p", "q"], "{answer}");
        }
        assert!(read("∅", &["p"]).unwrap().is_empty());
    }

    #[test]
    fn numbers_may_be_given_as_a_range() {
        assert_eq!(read("{1–3, 5}", &["1", "2", "3", "4", "5"]).unwrap(), ["1", "2", "3", "5"]);
        assert_eq!(read("1-2", &["1", "2", "1-2"]).unwrap(), ["1-2"]);
        for answer in ["1-3", "2-1", "0-4000000000"] {
            assert!(read(answer, &["1", "2"]).is_err(), "{answer}");
        }
    }

    #[test]
    fn a_name_keeps_its_own_braces_and_commas() {
        assert_eq!(read("{p,q}", &["p", "q", "{p,q}"]).unwrap(), ["{p,q}"]);
        assert_eq!(read("{{p}, {p,q}}", &["{p}", "{p,q}"]).unwrap(), ["{p}", "{p,q}"]);
    }

    #[test]
    fn case_is_ignored_only_where_that_leaves_no_doubt() {
        assert_eq!(read("s1", &["S₀", "S₁"]).unwrap(), ["S₁"]);
        assert_eq!(read("ab", &["Ab", "aB"]).unwrap_err(), "Nothing here is named “ab”.");
    }
}
