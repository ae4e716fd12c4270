//! What a class uses: the examples, the questions, fresh problems, exercises and handouts.

use sagittal_lessons::{Session, examples};
use sagittal_scene::protocol::Format;
use sagittal_scene::{Action, Attempt, Document, Lang, Step};

use crate::{asked, attention, example, plain, result_of, view};

#[test]
fn every_example_goes_through_every_operation_that_applies() {
    let mut inputs: Vec<_> = examples(Lang::En).into_iter().map(|example| example.document.input).collect();
    inputs.sort();
    inputs.dedup();
    for input in inputs {
        let mut session = Session::default();
        let mut document = Document::new(&input, "");
        for choice in view(&document).menu.into_iter().flat_map(|group| group.choices) {
            let Action::Run(run) = choice.action else { panic!("{choice:?} runs nothing") };
            document.run = run;
            document.step = Step::Last;
            let seen = session.view(&document, &attention(Lang::Fr), &|_| ());
            assert_eq!(seen.problem, None, "{document:?}");
            assert!(!seen.stage.unwrap().scene.narration.is_empty(), "{document:?}");
        }
    }
}

#[test]
fn the_answer_that_a_question_gives_is_judged_right() {
    let mut questions = 0;
    let mut documents = Vec::new();
    for example in examples(Lang::En) {
        // An example opens on its variants, and a link without their keys has other questions.
        let mut without_variants = example.document.clone();
        without_variants.settings.retain(|key, _| key != "detail" && key != "rows");
        documents.extend([example.document, without_variants]);
    }
    documents.dedup();
    for mut document in documents {
        let mut session = Session::default();
        let stage = view(&document).stage.unwrap();
        if !stage.has_questions {
            continue;
        }
        for step in 0..stage.steps {
            document.step = Step::At(step);
            let Some(question) = asked(&mut session, &document, "", Attempt::SOLUTION) else { continue };
            let solution = plain(&question.feedback);
            let solution = solution.strip_prefix("The answer is ").and_then(|rest| rest.strip_suffix('.')).unwrap();
            let judged = asked(&mut session, &document, solution, 1).unwrap();
            assert!(judged.if_right.is_some(), "{} {solution}: {}", question.prompt, judged.feedback);
            assert!(
                asked(&mut session, &document, "zz (", 1)
                    .is_some_and(|judged| judged.if_right.is_none() && !judged.feedback.is_empty())
            );
            questions += 1;
        }
    }
    assert!(questions > 200, "only {questions} were asked");
}

#[test]
fn another_problem_is_seeded_fresh_and_of_the_same_size() {
    for (name, run) in [
        ("ends-in-ab", "subsets"),
        ("six-states-to-four", "moore"),
        ("four-derivatives", "derivatives"),
        ("a-then-b-then-c", "remove-epsilon"),
        ("three-equations", "arden"),
        ("grammar-arithmetic-ll1", "first"),
    ] {
        let model = Document::new(&example(name), run);
        let drawn = [1, 1, 2, 3].map(|seed| Session::default().another(&model, seed, Lang::En).unwrap());
        assert!(
            drawn[0] == drawn[1] && drawn[0].input != model.input && drawn[2..].iter().any(|other| *other != drawn[0]),
            "{name}"
        );
        let steps = |document: &Document| view(document).stage.unwrap().steps;
        assert!(drawn.iter().all(|other| steps(other).abs_diff(steps(&model)) <= steps(&model) / 3), "{name}");
        assert!(run != "moore" || drawn.iter().all(|other| result_of(other)["states"].as_array().unwrap().len() == 4));
    }
}

#[test]
fn an_exercise_wants_the_right_language_in_the_right_form() {
    let verdict = |asks: &str, attempt: &str| {
        let mut exercise =
            Session::default().exercise(&Document::new("ab*", ""), "One a, then b.", asks, Lang::En).unwrap();
        exercise.input = attempt.to_owned();
        exercise.run = vec!["exercise".to_owned()];
        let seen = view(&exercise);
        match seen.problem {
            Some(problem) => plain(&problem.message),
            None => plain(&seen.stage.unwrap().scene.narration),
        }
    };
    let partial = "initial: p\nfinal: q\np a q\nq b q";
    for (asks, attempt, expected) in [
        ("expression", "a+ab⁺", "✓"),
        ("expression", "a*b*", "accepts ε, but that word is not"),
        ("expression", partial, "asks for a regular expression"),
        ("automaton", "ab*", "asks for an automaton"),
        ("grammar", "S -> Sb | a", "✓"),
        ("deterministic", "initial: p\nfinal: r\np a q\nq ε r\nr b r", "not deterministic"),
        ("minimal", partial, "✓"),
        ("minimal", &format!("{partial}\np b z\nq a z\nz a,b z"), "✓"),
        ("minimal", &format!("{partial}\np b z"), "it can be done with 2"),
    ] {
        assert!(verdict(asks, attempt).contains(expected), "{asks}: {}", verdict(asks, attempt));
    }
}

#[test]
fn names_stay_text_in_a_handout() {
    let document = Document::new("initial: \"\\\\input{x}%<b>\"\n\"\\\\input{x}%<b>\" -\"$\"-> q", "moore");
    let latex = Session::default().export(&document, Lang::Fr, Format::Latex).unwrap();
    let html = Session::default().export(&document, Lang::Fr, Format::Handout).unwrap();
    assert!(latex.contains("tikzpicture") && latex.contains("\\begin{tabular}") && !latex.contains("\\input"));
    assert!(html.contains("&lt;b&gt;") && !html.contains("<b>"));
}
