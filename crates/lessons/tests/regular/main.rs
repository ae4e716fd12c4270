//! The course's examples on words, automata and expressions, against what each should mean.

use sagittal_lessons::Session;
use sagittal_scene::protocol::Format;
use sagittal_scene::{Action, Attention, Document, Lang, Step};
use serde_json::{Value, json};

fn example(name: &str) -> String {
    std::fs::read_to_string(format!("{}/../../examples/{name}.txt", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn document(input: &str, chain: &str, settings: &[(&str, &str)]) -> Document {
    let mut document = Document::new(input, chain);
    document.settings.extend(settings.iter().map(|&(key, value)| (key.into(), value.into())));
    document
}

fn result(input: &str, chain: &str, settings: &[(&str, &str)]) -> Value {
    serde_json::from_str(&Session::default().json(&document(input, chain, settings), Lang::En).unwrap()).unwrap()
}

fn written(input: &str, chain: &str, settings: &[(&str, &str)], format: Format) -> String {
    Session::default().export(&document(input, chain, settings), Lang::En, format).unwrap()
}

fn solution(input: &str, chain: &str, settings: &[(&str, &str)]) -> String {
    written(input, chain, settings, Format::Solution)
}

fn are_equal(left: &str, right: &str) -> bool {
    result(left, "equivalent", &[("with", right)])["holds"] == true
}

fn joined(word: &Value) -> String {
    word.as_array().unwrap().iter().map(|letter| letter.as_str().unwrap()).collect()
}

fn listed(input: &str, chain: &str) -> Vec<String> {
    result(input, chain, &[])["words"].as_array().unwrap().iter().map(joined).collect()
}

/// Tests every word of up to 7 letters against a definition.
#[track_caller]
fn check_language(input: &str, letters: [char; 2], belongs: impl Fn(&str) -> bool) {
    let word = |code: u32| (0..code.ilog2()).map(|bit| letters[(code >> bit & 1) as usize]).collect::<String>();
    let test = |word: String| {
        format!("{} {}\n", if belongs(&word) { '+' } else { '-' }, if word.is_empty() { "ε" } else { &word })
    };
    let tested = result(input, "test", &[("words", &(1..256).map(word).map(test).collect::<String>())]);
    assert_eq!((&tested["holds"], tested["results"].as_array().unwrap().len()), (&json!(true), 255));
}

#[test]
fn the_automata_mean_what_their_titles_say() {
    let ab = ['a', 'b'];
    let bits = ['0', '1'];
    let count = |word: &str, letter| word.matches::<char>(letter).count();
    check_language(&example("ends-in-aa"), ab, |word| word.ends_with("aa"));
    check_language(&example("ends-in-ab"), ab, |word| word.ends_with("ab"));
    check_language(&example("ends-in-aab"), ab, |word| word.ends_with("aab"));
    check_language(&example("even-a"), ab, |word| count(word, 'a') % 2 == 0);
    check_language(&example("factor-aba-automaton"), ab, |word| word.contains("aba"));
    check_language(&example("b-some-a-b"), ab, |word| {
        count(word, 'b') == 2 && word.starts_with('b') && word.ends_with('b')
    });
    check_language(&example("ends-in-aaa-or-bb"), ab, |word| word.ends_with("aaa") || word.ends_with("bb"));
    check_language(&example("fourth-from-the-end"), ab, |word| word.chars().nth_back(3) == Some('a'));
    check_language(&example("contains-011"), bits, |word| word.contains("011"));
    check_language(&written(&example("contains-011"), "complement", &[], Format::Source), bits, |word| {
        !word.contains("011")
    });
    check_language(&example("no-101"), bits, |word| !word.contains("101"));
    for divisor in [2, 3, 4] {
        check_language(&example(&format!("multiples-of-{divisor}")), bits, |word| {
            u32::from_str_radix(word, 2).unwrap_or(0) % divisor == 0
        });
    }
    let even_a_odd_b = written(&example("even-a"), "intersection", &[("with", "a*b(a+ba*b)*")], Format::Source);
    check_language(&even_a_odd_b, ab, |word| count(word, 'a') % 2 == 0 && count(word, 'b') % 2 == 1);
    assert!(are_equal(&written(&example("a-then-b-then-c"), "remove-epsilon", &[], Format::Source), "a*b*c*"));
}

#[test]
fn the_models() {
    assert_eq!(result(&example("ferryman"), "show", &[])["states"].as_array().unwrap().len(), 10);
    assert_eq!(listed(&example("ferryman"), "words")[..2], ["gfcgwfg", "gfwgcfg"]);
    let payments = result(&example("vending-machine"), "words", &[]);
    assert_eq!((&payments["all"], payments["words"].as_array().unwrap().len()), (&json!(true), 6));
    let accepts = |input: &str, word| result(&example(input), "accepts", &[("word", word)])["holds"] == true;
    assert_eq!(["25 50 25", "2550", "100 25"].map(|word| accepts("vending-machine", word)), [true, false, false]);
    assert_eq!(["(1:2:3)", "()", "(1:)"].map(|word| accepts("lists", word)), [true, false, false]);
    assert!(solution("a*", "accepts", &[("word", "az")]).contains("its letter z is not in the alphabet"));
}

#[test]
fn words_and_finite_languages() {
    assert!(solution(&example("bonjour"), "factors", &[]).contains("from right to left gives its mirror, ruojnob."));
    assert_eq!(listed("aba", "factors"), ["", "a", "b", "ab", "ba", "aba"]);
    assert!(
        solution(&example("informatique"), "compare", &[("word", "faq")]).contains("faq is a subword of informatique")
    );
    assert!(solution(&example("informatique"), "compare", &[("word", "fini")]).contains("fini is not a subword"));
    assert_eq!(listed(&example("finite-product"), "list"), ["a", "ab", "ba", "aba", "abb", "bab", "abba", "baba"]);
    assert_eq!(
        [listed("{a, ab, ba}∅", "list"), listed("{ε, b, ba} ∩ {ε}", "list"), listed("{a, b}^0", "list")],
        [vec![], vec![""], vec![""]]
    );
}

#[test]
fn the_identities() {
    for (text, short) in [
        ("∅a|bε", "b"),
        ("∅*|ε*", "ε"),
        ("(a*)*a*", "a*"),
        ("a*a", "a⁺"),
        ("ε|aa*", "a*"),
        ("(a|ε)(a|ε)*", "a*"),
        ("(a*b*)*", "(a|b)*"),
        ("(a*|b*)*", "(a|b)*"),
        ("(a*b)*a*", "(a|b)*"),
        ("a*(ba*)*", "(a|b)*"),
        ("ab|ac|ab", "a(b|c)"),
    ] {
        assert_eq!(result(text, "simplify", &[])["text"], short, "{text}");
    }
    assert!(solution("c(a*b*)*", "simplify", &[]).contains("= c(a+b)*    (E*F*)* = (E+F)*"));
    assert!(are_equal(&example("two-state-identity"), "a* + a*b(ca*b+d)*ca*"));
}

#[test]
fn the_course_system_is_solved_as_briefly_as_in_the_course() {
    let system = example("three-equations");
    let order = [("order", "1")];
    let text = solution(&system, "arden", &order);
    assert!(text.contains("= a*bX2") && text.contains("This is the only solution"), "{text}");
    for settings in [&order[..], &[("order", "2")], &[]] {
        assert!(are_equal(&written(&system, "arden", settings, Format::Source), "(ca*b+b)(aa*b+b)*"));
    }
    assert!(written(&system, "arden", &[], Format::Source).matches(['a', 'b', 'c']).count() <= 8);
    assert!(solution("X = a*X + b", "arden", &[]).contains("there may be other solutions: this is the least"));
}

#[test]
fn choosing_the_next_unknown_changes_the_link_and_the_lesson() {
    let mut asked = document(&example("three-equations"), "arden", &[("order", "1")]);
    asked.step = Step::At(1);
    let scene = Session::default().view(&asked, &Attention::default(), &|_| ()).stage.unwrap().scene;
    let offer = scene.worksheet[0].note.spans().iter().find_map(|span| span.action.as_deref());
    assert_eq!(offer, Some(&Action::All(vec![Action::set("order", "2"), Action::Go(Step::At(1))])));
    assert!(solution(&asked.input, "arden", &[("order", "2")]).contains("1. We eliminate the unknown X2."));
}

#[test]
fn residuals_and_comparisons() {
    assert!(solution("(a+b)*ab", "residuals", &[]).contains("L₁ = a⁻¹L = L + b"));
    assert!(are_equal(&written("(a+b)*ab", "residual", &[("word", "a")], Format::Source), "(a+b)*ab + b"));
    assert_eq!(
        result("a*", "included", &[("with", "(aa)*")]),
        json!({ "kind": "verdict", "holds": false, "witness": ["a"] })
    );
    assert_eq!(result("(aa)*", "included", &[("with", "(a+b)*")])["holds"], true);
}

#[test]
fn a_mistake_in_an_argument_is_placed_in_its_own_box() {
    let problem = Session::default().json(&document("a", "union", &[("with", "b+(c")]), Lang::En).unwrap_err();
    assert_eq!((problem.field.as_deref(), problem.place.map(|place| place.start)), (Some("with"), Some(2)));
    let problem = Session::default().json(&document("(a+b)*a(a+b)^7", "moore,arden", &[]), Lang::En).unwrap_err();
    assert!(problem.message.to_string().contains("Minimise"), "{}", problem.message);
}
