//! The workings of derivatives, coarse and fine: every line is read back as a student would, and checked by brute force.

use std::collections::{BTreeMap, BTreeSet};

use sagittal_lessons::Session;
use sagittal_scene::{Action, Body, Document, Lang, Line, Scene, Stage, Step};

use crate::{asked, last_diagram, narration, plain, result_of, rows, scenes, scenes_of, view};

/// Languages are cut after words of this length. A derivative is exact up to one letter less.
const LONGEST_WORD: usize = 5;

type Language = BTreeSet<String>;

fn fine(input: &str) -> Document {
    let mut document = Document::new(input, "derivatives");
    document.settings.insert("detail".to_owned(), "rules".to_owned());
    document
}

fn stage_at(document: &Document, step: usize) -> Stage {
    let mut document = document.clone();
    document.step = Step::At(step);
    view(&document).stage.unwrap()
}

fn lines(scene: &Scene, panel: usize) -> &[Line] {
    let Body::Lines(lines) = &scene.worksheet[panel].body else { panic!("not lines") };
    &lines.items
}

fn language(words: &[&str]) -> Language {
    words.iter().map(|&word| word.to_owned()).collect()
}

fn product(left: &Language, right: &Language) -> Language {
    let mut words = Language::new();
    for start in left {
        words.extend(
            right.iter().filter(|end| start.len() + end.len() <= LONGEST_WORD).map(|end| format!("{start}{end}")),
        );
    }
    words
}

fn star(operand: &Language) -> Language {
    (0..LONGEST_WORD).fold(language(&[""]), |words, _| &words | &product(&words, operand))
}

fn exact_part(words: &Language) -> Language {
    words.iter().filter(|word| word.len() < LONGEST_WORD).cloned().collect()
}

/// This reads a formula over {a, b} as the set of its short words. It shares no code with the product.
struct Reader<'a> {
    rest: &'a str,
    names: &'a BTreeMap<String, Language>,
}

fn read(formula: &str, names: &BTreeMap<String, Language>) -> Language {
    let formula = formula.replace([' ', '·'], "");
    let mut reader = Reader { rest: &formula, names };
    let words = reader.union();
    assert_eq!(reader.rest, "", "{formula}");
    words
}

impl Reader<'_> {
    fn takes(&mut self, sign: &str) -> bool {
        self.rest.strip_prefix(sign).map(|rest| self.rest = rest).is_some()
    }

    fn union(&mut self) -> Language {
        let first = self.intersection();
        if self.takes("+") { &first | &self.union() } else { first }
    }

    fn intersection(&mut self) -> Language {
        let first = self.product();
        if self.takes("∩") { &first & &self.intersection() } else { first }
    }

    fn product(&mut self) -> Language {
        let first = self.factor();
        if self.rest.is_empty() || self.rest.starts_with(['+', '∩', ')']) {
            first
        } else {
            product(&first, &self.product())
        }
    }

    fn factor(&mut self) -> Language {
        if self.takes("¬") {
            return &star(&language(&["a", "b"])) - &self.factor();
        }
        for letter in ["a", "b"] {
            if self.takes(&format!("{letter}⁻¹")) {
                return self.atom().iter().filter_map(|word| word.strip_prefix(letter)).map(str::to_owned).collect();
            }
        }
        let mut words = self.atom();
        loop {
            words = if self.takes("*") {
                star(&words)
            } else if self.takes("⁺") {
                product(&words, &star(&words))
            } else if self.takes("?") {
                &words | &language(&[""])
            } else if self.takes("^2") {
                product(&words, &words)
            } else {
                return words;
            };
        }
    }

    fn atom(&mut self) -> Language {
        if self.takes("(") {
            let words = self.union();
            assert!(self.takes(")"));
            return words;
        }
        let leaves: [(&[&str], &[&str]); 5] = [
            (&["a", "[a]"], &["a"]),
            (&["b", "[b]"], &["b"]),
            (&["Σ", "[ab]"], &["a", "b"]),
            (&["ε", "1"], &[""]),
            (&["∅", "0"], &[]),
        ];
        for (spellings, words) in leaves {
            if spellings.iter().any(|spelling| self.takes(spelling)) {
                return language(words);
            }
        }
        assert!(self.takes("e"), "{}", self.rest);
        let after = self.rest.trim_start_matches(|digit| ('₀'..='₉').contains(&digit));
        let name = format!("e{}", &self.rest[..self.rest.len() - after.len()]);
        self.rest = after;
        self.names.get(&name).unwrap_or_else(|| panic!("{name} is not on the board")).clone()
    }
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
                let wanted = exact_part(&read(derivative, &names));
                assert_eq!(exact_part(&read(right_side, &names)), wanted, "{expression}: {derivative} = {right_side}");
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
            .any(|scene| narration(scene).starts_with("We already derived (a + b)* by a, while working out a⁻¹e."))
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
    for input in ["(ca*b+b)(aa*b+b)*", "∅", "(a+b)*a(a+b)^5"] {
        let coarse = Document::new(input, "derivatives");
        assert_eq!(result_of(&coarse), result_of(&fine(input)));
        let steps = stage_at(&coarse, 0).steps;
        for step in (0..steps).filter(|step| *step < 12 || (63..68).contains(step) || step + 1 == steps) {
            let here = stage_at(&coarse, step);
            let there = stage_at(&fine(input), switched(&here));
            assert_eq!(there.scene.topic, here.scene.topic);
            assert_eq!(switched(&there), step);
            if there.step > 0 {
                assert_eq!(switched(&stage_at(&fine(input), there.step - 1)), step - 1);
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
    assert!(scenes.len() >= 3 * stage_at(&Document::new("(a+b)*ab", "derivatives"), 0).steps);
}

#[test]
fn past_a_limit_a_derivative_takes_one_step_and_says_so() {
    let note = |stage: Stage| plain(&stage.scene.worksheet[1].note);
    let many = fine("(a+b)*a(a+b)^5");
    let last_cell = stage_at(&many, 0).steps - 2;
    assert_eq!(note(stage_at(&many, last_cell)), "Only the first 64 derivatives unfold a rule at a time.");
    assert_eq!(note(stage_at(&fine("(ab)^50"), 1)), "Past 80 symbols, only the result is shown.");
    assert!(note(stage_at(&fine("a*b*c*d*f*g*h*i*j*k*l*m*n*o*p*q*"), 1)).contains("over 60 lines"));
}

#[test]
fn a_coarse_working_fits_on_a_slide() {
    for scene in scenes("(a(ab)*)* + (ab)*", "derivatives").iter().rev().skip(1) {
        assert!(rows(scene, 1).len() <= 6);
    }
}
