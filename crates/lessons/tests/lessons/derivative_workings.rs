//! The workings of derivatives, coarse and fine: every line is read back as a student would, and checked by brute force.

use std::collections::{BTreeMap, BTreeSet};

use sagittal_lessons::Session;
use sagittal_scene::{Action, Body, Document, Lang, Line, Scene, Stage, Step};

use crate::short_words::{exact_part, read};
use crate::{asked, attention, last_diagram, narration, plain, result_of, rows, scenes, scenes_of};

fn fine(input: &str) -> Document {
    let mut document = Document::new(input, "derivatives");
    document.settings.insert("detail".to_owned(), "rules".to_owned());
    document
}

/// Returns a function from a step to its stage. It keeps one session, so that the automaton is laid out once.
fn stages_of(mut document: Document) -> impl FnMut(usize) -> Stage {
    let mut session = Session::default();
    move |step| {
        document.step = Step::At(step);
        session.view(&document, &attention(Lang::En), &|_| ()).stage.unwrap()
    }
}

fn lines(scene: &Scene, panel: usize) -> &[Line] {
    let Body::Lines(lines) = &scene.worksheet[panel].body else { panic!("not lines") };
    &lines.items
}

fn random_expression(seed: &mut u64, size: usize) -> String {
    *seed = *seed * 48_271 % 2_147_483_647;
    let choice = (*seed / 7) as usize;
    if size <= 1 {
        return ["a", "b", "a", "b", "a", "b", "ε", "∅", "Σ", "[ab]", "[a]", "(¬∅)"][choice % 12].to_owned();
    }
    let operator = ["", "", "", "", "+", "+", "∩", "*", "*", "⁺", "?", "^2", "¬"][choice % 13];
    match operator {
        "" | "+" | "∩" => {
            let left = 1 + choice / 13 % (size - 1);
            format!("({}{operator}{})", random_expression(seed, left), random_expression(seed, size - left))
        }
        "¬" => format!("(¬{})", random_expression(seed, size - 1)),
        _ => format!("({}{operator})", random_expression(seed, size - 1)),
    }
}

/// Checks every working of a lesson, and adds the general forms of its cards to `cards`.
fn check_workings(expression: &str, mut document: Document, cards: &mut BTreeSet<String>) {
    document.input = format!("alphabet: a b\n{expression}");
    let scenes = scenes_of(document, Lang::En);
    let mut names = BTreeMap::new();
    let mut checked = BTreeSet::new();
    for scene in &scenes[..scenes.len() - 1] {
        for line in lines(scene, 0) {
            let line = plain(&line.text);
            let (name, definition) = line.split_once(" = ").unwrap();
            if definition.contains('…') {
                return;
            }
            if !names.contains_key(name) {
                names.insert(name.to_owned(), read(definition, &names));
            }
        }
        cards.extend(scene.worksheet.get(2).map(|_| rows(scene, 2)[0].clone()));
        let first = plain(&lines(scene, 1)[0].text);
        let derivative = first.split_once(" = ").unwrap().0;
        if derivative.starts_with('x') {
            continue;
        }
        for line in lines(scene, 1) {
            let line = plain(&line.text);
            let right_side = line.split_once("= ").unwrap().1;
            if !line.contains('…') && checked.insert(format!("{derivative} = {right_side}")) {
                let wanted = exact_part(read(derivative, &names));
                assert_eq!(exact_part(read(right_side, &names)), wanted, "{expression}: {derivative} = {right_side}");
            }
        }
        // Once the transition is drawn, the working ends on its target. The sink is hidden, and so has no name.
        let diagram = last_diagram(scene);
        if diagram.pending.is_none() {
            let last = plain(&lines(scene, 1).last().unwrap().text);
            let target = diagram.states.iter().find(|state| state.emphasis == sagittal_scene::Emphasis::Lit);
            let ends_on = |name: &str| last.ends_with(&format!("= {name}"));
            assert!(target.map_or(ends_on("∅") || ends_on("0"), |state| ends_on(&state.name)), "{expression}: {last}");
        }
    }
    assert_eq!(names["e"], read(expression, &BTreeMap::new()), "{expression}");
}

#[test]
fn every_line_denotes_the_derivative() {
    let mut seed = 2026;
    let mut expressions: Vec<_> = (0..120).map(|index| random_expression(&mut seed, 3 + index % 7)).collect();
    let chosen =
        ["(a+b)*aba(a+b)*", "(a(ab)*)*+(ab)*", "(a*)⁺+ε⁺", "¬(a¬(ab)*)", "ab∩ab*∩(a+b)b", "¬(ab)+¬b", "¬(¬a+b)"];
    expressions.extend(chosen.map(str::to_owned));
    let mut cards = BTreeSet::new();
    for expression in &expressions {
        check_workings(expression, fine(""), &mut cards);
        check_workings(expression, Document::new("", "derivatives"), &mut cards);
    }
    let rules = [
        "x⁻¹ε = ∅",
        "x⁻¹x = ε",
        "x⁻¹y = ∅",
        "x⁻¹C = ε",
        "x⁻¹C = ∅",
        "x⁻¹(Σ*) = Σ*",
        "x⁻¹(E + F) = x⁻¹E + x⁻¹F",
        "x⁻¹(EF) = (x⁻¹E) F",
        "x⁻¹(EF) = (x⁻¹E) F + x⁻¹F",
        "x⁻¹(E*) = (x⁻¹E) E*",
        "x⁻¹(E⁺) = (x⁻¹E) E*",
        "x⁻¹(E?) = x⁻¹E",
        "x⁻¹(E ∩ F) = x⁻¹E ∩ x⁻¹F",
        "x⁻¹(¬E) = ¬(x⁻¹E)",
        "∅·E = ∅",
        "ε·E = E·ε = E",
        "E + ∅ = ∅ + E = E",
        "E + Σ* = Σ*",
        "E + E = E",
        "E ∩ ∅ = ∅",
        "E ∩ Σ* = E",
        "E ∩ E = E",
        "¬∅ = Σ*",
        "¬¬E = E",
        "ε* = ∅* = ε",
        "(E*)* = E*",
    ];
    for rule in rules {
        assert!(cards.contains(rule), "no working used {rule}");
    }
}

#[test]
fn a_derivative_uses_the_names_and_the_derivatives_on_the_board() {
    let scenes = scenes_of(fine("(a+b)*aba(a+b)*"), Lang::En);
    let of_cell: Vec<_> = scenes.iter().filter(|scene| plain(&scene.topic) == "state e₁, letter b").collect();
    let (last, unfinished) = of_cell.split_last().unwrap();
    let wanted = [
        "b⁻¹e₁ = b⁻¹(e + ba(a + b)*)",
        "= b⁻¹e + b⁻¹(ba(a + b)*) | union",
        "= e + b⁻¹(ba(a + b)*) | known",
        "= e + (b⁻¹b) a(a + b)* | product",
        "= e + 1·a(a + b)* | letter",
        "= e + a(a + b)* | 1 is neutral",
        "= e₂ | new state",
    ];
    assert_eq!(rows(last, 1), wanted);
    assert_eq!(last_diagram(last).states.len(), 3);
    for scene in unfinished {
        assert!(last_diagram(scene).pending.is_some() && last_diagram(scene).states.len() == 2);
        assert_eq!(rows(scene, 0).len(), 2);
    }

    let product = lines(unfinished[3], 1);
    let marked = |line: &Line, is_marked: fn(&sagittal_scene::Span) -> bool| -> String {
        line.text.spans().iter().filter(|span| is_marked(span)).map(|span| span.text.as_str()).collect()
    };
    assert_eq!(marked(&product[2], |span| span.underlined), "b⁻¹(ba(a + b)*)");
    assert_eq!(marked(&product[3], |span| span.lit), "(b⁻¹b) a(a + b)*");
    assert_eq!(marked(&product[3], |span| span.variable == Some(1)), "a(a + b)*");
    assert_eq!(product.iter().map(|line| line.is_past).collect::<Vec<_>>(), [true, true, false, false]);
    assert!(
        scenes
            .iter()
            .any(|scene| narration(scene)
                .starts_with("We found the derivative of (a + b)* by a while working out a⁻¹e."))
    );
}

fn switched(stage: &Stage) -> usize {
    let Action::All(actions) = &stage.switches[0].action else { panic!("a switch sets a key and goes to a step") };
    let Some(Action::Go(Step::At(step))) = actions.last() else { panic!("a switch goes to a step") };
    *step
}

#[test]
fn the_switch_keeps_the_place_and_the_result() {
    // The last has more cells than are unfolded.
    for input in ["(ca*b+b)(aa*b+b)*", "∅", "(a+b)*a(a+b)^6"] {
        let coarse = Document::new(input, "derivatives");
        assert_eq!(result_of(&coarse), result_of(&fine(input)));
        let mut coarse_stage = stages_of(coarse);
        let mut fine_stage = stages_of(fine(input));
        let steps = coarse_stage(0).steps;
        for step in (0..steps).filter(|step| *step < 12 || (63..68).contains(step) || step + 1 == steps) {
            let here = coarse_stage(step);
            let there = fine_stage(switched(&here));
            assert_eq!(there.scene.topic, here.scene.topic);
            assert_eq!(switched(&there), step);
            if there.step > 0 {
                assert_eq!(switched(&fine_stage(there.step - 1)), step - 1);
            }
        }
    }
}

#[test]
fn a_derivative_is_asked_for_before_its_working() {
    let mut document = fine("(a+b)*ab");
    let mut session = Session::default();
    let scenes = scenes_of(document.clone(), Lang::En);
    for (step, pair) in scenes.windows(2).enumerate() {
        document.step = Step::At(step);
        let opens_a_cell = narration(&pair[1]).starts_with("Where does");
        assert_eq!(asked(&mut session, &document, "", 0).is_some(), opens_a_cell);
    }
    assert!(scenes.len() >= 3 * stages_of(Document::new("(a+b)*ab", "derivatives"))(0).steps);
}

#[test]
fn past_a_limit_a_derivative_takes_one_step_and_says_so() {
    let note = |stage: Stage| plain(&stage.scene.worksheet[1].note);
    let mut many = stages_of(fine("(a+b)*a(a+b)^6"));
    let last_cell = many(0).steps - 2;
    assert_eq!(note(many(last_cell)), "Only the first 64 derivatives unfold a rule at a time.");
    assert_eq!(note(stages_of(fine("(ab)^50"))(1)), "Past 80 symbols, only the result is shown.");
    assert!(note(stages_of(fine("a*b*c*d*f*g*h*i*j*k*l*m*n*o*p*q*"))(1)).contains("over 60 lines"));
}

#[test]
fn a_long_working_keeps_its_first_line_and_counts_those_that_it_erases() {
    let working = rows(&stages_of(fine("(a+b)*ab"))(9).scene, 1);
    assert_eq!(working.len(), 7);
    assert_eq!(working[..2], ["a⁻¹e = a⁻¹((a + b)*ab)", "= … | 3 lines"]);
}

#[test]
fn a_coarse_working_fits_on_a_slide() {
    for scene in scenes("(a(ab)*)* + (ab)*", "derivatives").iter().rev().skip(1) {
        assert!(rows(scene, 1).len() <= 6);
    }
}
