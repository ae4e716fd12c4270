//! Arden's lemma, state elimination, the identities and the residuals, as they stand on the board.

use sagittal_scene::geometry::Point;
use sagittal_scene::{Action, Body, Diagram, Document, Lang, Placement, Role, Scene, Span, Step};

use crate::{example, last_diagram, plain, result_of, rows, scenes, scenes_of, view};

const GUESSES_ABA: &str = "initial: 0\nfinal: 3\n0 -a,b-> 0\n3 -a,b-> 3\n0 -a-> 1\n1 -b-> 2\n2 -a-> 3";

fn in_detail(input: &str, chain: &str) -> Document {
    let mut document = Document::new(input, chain);
    document.settings.insert("detail".into(), "rules".into());
    document
}

/// Returns the characters of the first worksheet panel that have a mark, a string for each line that has any.
fn marked(scene: &Scene, has_mark: fn(&Span) -> bool) -> Vec<String> {
    let Body::Lines(lines) = &scene.worksheet[0].body else { panic!("not lines") };
    let of_line = |spans: &[Span]| spans.iter().filter(|span| has_mark(span)).map(|span| span.text.as_str()).collect();
    lines.items.iter().map(|line| of_line(line.text.spans())).filter(|text: &String| !text.is_empty()).collect()
}

/// Returns the step that the switch between fine and coarse steps leads to.
fn switched(document: &Document, step: usize) -> usize {
    let mut document = document.clone();
    document.step = Step::At(step);
    let Action::All(actions) = &view(&document).stage.unwrap().switches[0].action else { panic!("not two actions") };
    let Action::Go(Step::At(matching)) = actions[1] else { panic!("{actions:?} goes nowhere") };
    matching
}

/// Returns small automata over {a, b}, with ε-transitions and several final states.
fn random_automata() -> impl Iterator<Item = String> {
    let mut seed = 1_u64;
    let mut below = move |bound: u64| {
        seed = seed * 48_271 % 2_147_483_647;
        seed % bound
    };
    (0..25).map(move |_| {
        let mut text = format!("initial: 0\nfinal: {} {}\n", below(4), below(4));
        for _ in 0..8 {
            text += &format!("{} -{}-> {}\n", below(4), ["a", "a", "b", "b", "ε"][below(5) as usize], below(4));
        }
        text
    })
}

#[test]
fn the_lemma_is_shown_with_its_variables_in_colour() {
    let mut document = in_detail(&example("three-equations"), "arden");
    document.settings.insert("order".into(), "1".into());
    let scene = &scenes_of(document, Lang::En)[2];
    assert_eq!(marked(scene, |span| span.underlined), ["aX1 + bX2"]);
    assert_eq!(marked(scene, |span| span.lit), ["a*bX2"]);
    assert_eq!(marked(scene, |span| span.variable == Some(0)), ["a", "a"]);
    assert_eq!(marked(scene, |span| span.variable == Some(1)), ["bX2", "bX2"]);
    assert_eq!(rows(scene, 1), ["X = AX + B ⇒ X = A*B"]);
}

#[test]
fn the_first_system_stays_in_reach() {
    let scenes = scenes(&example("three-equations"), "arden");
    for scene in &scenes[1..] {
        let reference = scene.worksheet.iter().position(|panel| panel.role == Role::Reference).unwrap();
        assert_eq!(rows(scene, reference), rows(&scenes[0], 0));
    }
}

#[test]
fn an_identity_is_given_in_the_shape_in_which_it_applies() {
    for (input, statement, underlined, lit) in [
        ("cab(ab)*", "EE* = E⁺", "ab(ab)*", "(ab)⁺"),
        ("a*ac", "E*E = E⁺", "a*a", "a⁺"),
        ("ba + d + ca", "FE+GE = (F+G)E", "baca", "(b+c)a"),
        ("a*(bca*)*", "E*(FE*)* = (E+F)*", "a*(bca*)*", "(a+bc)*"),
    ] {
        let scene = &scenes(input, "simplify")[0];
        assert_eq!(rows(scene, 1), [statement]);
        assert_eq!(marked(scene, |span| span.underlined), [underlined]);
        assert_eq!(marked(scene, |span| span.lit), [lit]);
    }
}

#[test]
fn the_switch_keeps_the_place_and_the_result() {
    for chain in ["subsets,moore,arden", "subsets,moore,eliminate"] {
        let coarse = Document::new(GUESSES_ABA, chain);
        let fine = in_detail(GUESSES_ABA, chain);
        assert_eq!(result_of(&coarse), result_of(&fine));
        let steps = view(&coarse).stage.unwrap().steps;
        assert_eq!(steps, if chain.ends_with("arden") { 18 } else { 10 });
        assert!(view(&fine).stage.unwrap().steps > steps);
        for step in 0..steps {
            assert_eq!(switched(&fine, switched(&coarse, step)), step);
        }
    }
}

#[test]
fn there_is_no_switch_when_no_step_can_be_cut() {
    for (input, operation) in [("X = aX + b", "arden"), ("initial: 0\n0 -a-> 1", "eliminate")] {
        let coarse = view(&Document::new(input, operation)).stage.unwrap();
        let fine = view(&in_detail(input, operation)).stage.unwrap();
        assert_eq!(coarse.steps, fine.steps, "{operation}");
        assert_eq!(coarse.switches, [], "{operation}");
        assert_eq!(fine.switches, [], "{operation}");
    }
}

#[test]
fn each_fine_rewriting_starts_from_what_the_one_before_left() {
    let mut rewritings = 0;
    for input in random_automata() {
        for chain in ["arden", "eliminate"] {
            let scenes = scenes_of(in_detail(&input, chain), Lang::En);
            for pair in scenes.windows(2) {
                let is_identity = pair[1].worksheet.iter().any(|panel| plain(&panel.title) == "Identity");
                let before = rows(&pair[0], 0);
                let after = rows(&pair[1], 0);
                let Some(row) = after.iter().position(|line| line.starts_with('=')).filter(|_| is_identity) else {
                    continue;
                };
                // Terms without an unknown are gathered without a word, so their order may change.
                let signs = |line: &str| {
                    let mut signs: Vec<_> = line.rsplit(['=', ':']).next().unwrap().replace(' ', "").chars().collect();
                    signs.sort_unstable();
                    signs
                };
                assert!(before.iter().any(|line| signs(line) == signs(&after[row - 1])), "{input}{before:?} {after:?}");
                rewritings += 1;
            }
        }
    }
    assert!(rewritings > 60, "only {rewritings} rewritings were checked");
}

#[test]
fn two_paths_to_the_end_make_one_transition() {
    let mut document = Document::new("initial: p\nfinal: p q\np -a-> q", "eliminate");
    document.settings.insert("order".into(), "2".into());
    assert_eq!(rows(&scenes_of(document, Lang::En)[2], 0), ["p → ω: aε+ε", "= a+ε"]);
}

#[test]
fn the_drawing_of_an_elimination_closes_up_as_states_go() {
    let scenes = scenes(GUESSES_ABA, "subsets,moore,eliminate");
    let first = last_diagram(&scenes[0]);
    let last = last_diagram(scenes.last().unwrap());
    let area = |diagram: &Diagram| diagram.bounds.width() * diagram.bounds.height();
    assert!(area(last) < area(first) / 2.0, "{:?} and {:?}", first.bounds, last.bounds);
    for state in scenes.iter().flat_map(|scene| &last_diagram(scene).states) {
        assert!(
            first.states.iter().any(|same| (&same.name, same.key, same.thing) == (&state.name, state.key, state.thing))
        );
    }
}

#[test]
fn a_stored_placement_holds_through_an_elimination() {
    let mut document = Document::new("initial: p\nfinal: q\np -a-> q\nq -b-> p", "eliminate");
    let figure = last_diagram(&scenes_of(document.clone(), Lang::En)[0]).figure.clone();
    let mut placement = Placement::default();
    for (name, x, y) in [("α", 0.0, 0.0), ("p", 200.0, 90.0), ("q", 400.0, -90.0), ("ω", 700.0, 30.0)] {
        placement.states.push((name.to_owned(), Point::new(x, y)));
    }
    document.placements.insert(figure, placement.clone());
    for scene in scenes_of(document, Lang::En) {
        for state in &last_diagram(&scene).states {
            assert!(placement.states.contains(&(state.name.clone(), state.shape.center)));
        }
    }
}

#[test]
fn residuals_are_written_as_by_hand() {
    for (input, values) in [
        ("(a+b)*aba(a+b)*", &["L", "L + baΣ*", "L + aΣ*", "Σ*"][..]),
        ("(a|b)*ab", &["L", "L | b", "L | ε"]),
        ("(ab)*", &["L", "bL", "∅"]),
        ("(b+ab*a)*", &["L", "b*aL"]),
        ("a*b*", &["L", "b*", "∅"]),
        ("(a+b)*aab", &["L", "L + ab", "L + ab+b", "L + ε"]),
        ("a(a+b)*b", &["L", "Σ*b", "∅", "(a*b)*"]),
    ] {
        let listed = rows(scenes(input, "residuals").last().unwrap(), 0);
        let found: Vec<_> = listed.iter().map(|line| line.rsplit(" = ").next().unwrap()).collect();
        assert_eq!(found, values, "{input}");
    }
}

#[test]
fn subsets_are_eliminated_under_the_labels_that_they_had() {
    let labels = |scene: &Scene| last_diagram(scene).states.iter().map(|state| state.label.clone()).collect::<Vec<_>>();
    let eliminated = labels(&scenes("(a+b)*ab", "subsets,eliminate")[0]);
    assert_eq!(eliminated[1..eliminated.len() - 1], labels(scenes("(a+b)*ab", "subsets").last().unwrap()));
}
