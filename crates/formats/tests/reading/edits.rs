use std::collections::BTreeSet;

use sagittal_formats::automaton::edit;
use sagittal_formats::{Fault, Value};
use sagittal_scene::Edit;

use crate::read_with;

const TYPED: &str = "# Ends in ab\nInitial: p   # the start\nfinaux : {r}\n\np -a,b-> p, q  # a guess\nq b r";

fn letters(from: &str, to: &str, text: &str) -> Edit {
    Edit::SetLetters { from: from.into(), to: to.into(), text: text.into() }
}

fn rename(state: &str, text: &str) -> Edit {
    Edit::Rename { state: state.into(), text: text.into() }
}

#[track_caller]
fn check(change: Edit, replacements: &[(&str, &str)]) {
    let wanted = replacements.iter().fold(TYPED.to_owned(), |text, (old, new)| text.replacen(old, new, 1));
    assert_eq!(edit(TYPED, &change).unwrap(), wanted);
}

#[test]
fn an_edit_touches_only_what_it_must() {
    check(rename("r", "the end"), &[("{r}", "{\"the end\"}"), ("q b r", "q b \"the end\"")]);
    check(Edit::ToggleInitial(vec!["q".into()]), &[("Initial: p", "Initial: p q")]);
    check(Edit::ToggleFinal(vec!["r".into()]), &[("{r}", "{}")]);
    check(letters("p", "q", "a"), &[("p -a,b-> p, q", "p -a,b-> p\np -a-> q")]);
    check(letters("p", "r", "ε"), &[("q b r", "p -ε-> r\nq b r")]);
    check(Edit::AddState { text: "s".into(), at: None }, &[("Initial", "states: p q r s\nInitial")]);
    check(Edit::AddLetters { text: "c".into() }, &[("Initial", "alphabet: a b c\nInitial")]);
    check(
        Edit::Remove { states: vec!["p".into()], edges: vec![] },
        &[("Initial: p", "Initial: "), ("p -a,b-> p, q", "")],
    );
}

#[test]
fn a_bad_name_is_refused() {
    assert_eq!(edit(TYPED, &rename("p", "q")).unwrap_err().fault, Fault::NameTaken);
    assert_eq!(edit(TYPED, &rename("p", " ")).unwrap_err().fault, Fault::NoName);
}

#[test]
fn random_edits_do_to_the_text_what_they_do_to_a_plain_model() {
    for seed in 0..60 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let mut text = "# mine\ninitial: p\nfinal:".to_owned();
        let mut states = vec!["p".to_owned()];
        let mut finals = BTreeSet::new();
        let mut edges = BTreeSet::<[String; 3]>::new();
        for turn in 0..25 {
            let p = states[rng.usize(..states.len())].clone();
            let q = states[rng.usize(..states.len())].clone();
            let fresh = ["s", "{a,b}", "# \"", "->"][rng.usize(..4)].to_owned() + &turn.to_string();
            let a = ["a", "b"][rng.usize(..2)];
            let change = match rng.usize(..8) {
                0 => {
                    states.push(fresh.clone());
                    Edit::AddState { text: fresh, at: None }
                }
                1 => {
                    let renamed = |name: &String| if *name == p { fresh.clone() } else { name.clone() };
                    states = states.iter().map(renamed).collect();
                    finals = finals.iter().map(renamed).collect();
                    edges = edges.iter().map(|edge| edge.each_ref().map(renamed)).collect();
                    rename(&p, &fresh)
                }
                2 => {
                    if !finals.remove(&p) {
                        finals.insert(p.clone());
                    }
                    Edit::ToggleFinal(vec![p])
                }
                3 if states.len() > 1 => {
                    states.retain(|state| *state != p);
                    finals.remove(&p);
                    edges.retain(|edge| !edge.contains(&p));
                    Edit::Remove { states: vec![p], edges: vec![] }
                }
                4 => {
                    edges.retain(|edge| edge[0] != p || edge[1] != a);
                    edges.insert([p.clone(), a.into(), q.clone()]);
                    Edit::SetTargets { from: p, letter: Some(a.into()), text: q }
                }
                5 => {
                    let new_to = states[rng.usize(..states.len())].clone();
                    let redirected = |[from, letter, to]: [String; 3]| {
                        let to = if from == p && to == q { new_to.clone() } else { to };
                        [from, letter, to]
                    };
                    edges = edges.into_iter().map(redirected).collect();
                    Edit::Redirect { from: p, to: q, new_to }
                }
                _ => {
                    edges.retain(|edge| edge[0] != p || edge[2] != q);
                    edges.extend(["a", "b"].map(|a| [p.clone(), a.into(), q.clone()]));
                    letters(&p, &q, "a, b")
                }
            };
            text = edit(&text, &change).unwrap();
            let Value::Automaton(read) = read_with(&text, &[]).unwrap().value else { panic!("{text}") };
            let named = |edge: &sagittal_core::automaton::Transition| {
                [read.name(edge.from), read.alphabet().name(edge.letter.unwrap()), read.name(edge.to)].map(String::from)
            };
            assert_eq!(read.names(), states, "{text}");
            assert_eq!(
                read.finals().map(|state| read.name(state).to_owned()).collect::<BTreeSet<_>>(),
                finals,
                "{text}"
            );
            assert_eq!(read.transitions().iter().map(named).collect::<BTreeSet<_>>(), edges, "{text}");
            assert!(text.starts_with("# mine\n"));
        }
    }
}
