//! Chains of operations: the conversions that are put in, and the refusals.

use sagittal_lessons::Session;
use sagittal_scene::protocol::Format;
use sagittal_scene::{Document, Lang};

use crate::{attention, example, plain, result_of, view};

fn refusal(input: &str, chain: &str) -> String {
    plain(&view(&Document::new(input, chain)).problem.unwrap().message)
}

#[test]
fn missing_conversions_are_put_in_and_can_be_revisited() {
    let mut document = Document::new("ab*", "moore");
    document.at = Some(1);
    let stage = view(&document).stage.unwrap();
    assert_eq!(stage.chain.iter().map(|link| link.inserted).collect::<Vec<_>>(), [false, true, true, false]);
    assert_eq!((stage.at, stage.steps, stage.run), (1, 5, vec!["moore".to_owned()]));
}

#[test]
fn a_result_can_become_the_input() {
    let document = Document::new(&example("ends-in-ab"), "subsets");
    let source = Session::default().export(&document, Lang::En, Format::Source).unwrap();
    assert_eq!(result_of(&Document::new(&source, "show")), result_of(&document));
}

#[test]
fn an_operation_that_does_not_apply_is_refused_unless_the_user_is_typing() {
    let document = Document::new("initial: p", "derivatives,moore");
    assert_eq!(refusal(&document.input, "derivatives"), "“Derivatives (Brzozowski)” does not apply to an automaton.");
    let mut typing = attention(Lang::En);
    typing.typing = true;
    assert_eq!(Session::default().view(&document, &typing, &|_| ()).stage.unwrap().run, ["moore"]);
}

#[test]
fn a_refusal_names_its_cause() {
    assert!(refusal("a", "more").starts_with("There is no operation “more”."));
    assert!(refusal("initial: p\np -a->", "show").starts_with("Line 2. The target state is missing after “-a->”."));
    assert!(refusal("(a+b)*a(a+b)^24", "moore").ends_with("the limit of 200,000 states."));
    assert!(refusal("((a^1000)^1000)^1000", "derivatives").ends_with("the limit of 100,000 symbols."));
}

#[test]
fn a_lesson_names_what_it_works_on_as_it_was_before_any_conversion() {
    let subject = |input: &str, chain: &str, settings: &[(&str, &str)]| {
        let mut document = Document::new(input, chain);
        document.settings.extend(settings.iter().map(|&(key, value)| (key.to_owned(), value.to_owned())));
        plain(&view(&document).stage.unwrap().subject).replace(' ', "")
    };
    assert_eq!(subject("ab*", "moore", &[]), "ab*");
    // The complement has another language, so the expression would be untrue of it.
    assert!(subject("ab*", "complement,moore", &[]).starts_with("automatonwith"));
    assert_eq!(subject(&example("ends-in-ab"), "subsets", &[]), "automatonwith3statesover{a,b}");
    assert_eq!(subject("X = aX + b", "arden", &[]), "1equationover{a,b}");
    assert_eq!(subject("S -> aSb | ε", "first", &[]), "grammarwith2rules");
    assert_eq!(subject("ab*", "accepts", &[("word", "abb")]), "ab*–Word:abb");
    assert_eq!(subject("ab*", "equivalent", &[("with", "b*")]), "ab*andb*");
    assert!(subject(&"ab".repeat(500), "thompson", &[]).len() < 60);
}
