//! What a session does with the catalogue that it is handed: the whole course, the first load, or one made up here.

use sagittal_course::{CATALOGUE, FIRST_LOAD};
use sagittal_lesson_kit::{
    About, Answer, Catalogue, CatalogueEntry, Job, LessonResult, Operation, RESULT, Requirement, Script, Topic, scene,
};
use sagittal_scene::protocol::Format;
use sagittal_scene::{Attempt, Document, Lang, Phrase, Step, View};
use sagittal_session::Session;

use crate::{attention, example, plain};

fn view_with(catalogue: &'static Catalogue, document: &Document, attempt: Option<Attempt>) -> View {
    let mut attention = attention(Lang::Fr);
    attention.attempt = attempt;
    Session::new(catalogue).view(document, &attention, &|_| ())
}

#[test]
fn every_operation_has_a_title_a_definition_and_a_rule_in_both_languages() {
    for operation in CATALOGUE.operations() {
        for phrase in [operation.title, operation.about.definition, operation.about.rule] {
            assert!(!phrase.of(Lang::En).is_empty() && !phrase.of(Lang::Fr).is_empty(), "{}", operation.name);
        }
    }
}

#[test]
fn every_entry_is_under_a_heading_of_the_menu() {
    for entry in CATALOGUE.entries {
        assert!(entry.topic.is_none_or(|topic| CATALOGUE.topics.contains(&topic)), "{}", entry.operation.name);
    }
}

#[test]
fn the_first_load_shows_its_lessons_as_the_whole_course_does() {
    let mut wrong_answer = Attempt::default();
    wrong_answer.answer = "a".to_owned();
    wrong_answer.is_submitted = true;
    let documents = [
        Document::new("(a+b)*ab", "show"),
        Document::new("(a+b)*ab", "thompson"),
        Document::new("(a+b)*ab", "derivatives"),
        Document::new("(a+b)*ab", "moore"),
        Document::new(&example("ends-in-ab"), "subsets"),
        Document::new(&example("ends-in-ab"), "thompson"),
        Document::new("(a+", "moore"),
    ];
    for mut document in documents {
        for step in [Step::At(0), Step::At(1), Step::Last] {
            document.step = step;
            for attempt in [None, Some(wrong_answer.clone())] {
                let first = view_with(&FIRST_LOAD, &document, attempt.clone());
                assert_eq!(first, view_with(&CATALOGUE, &document, attempt), "{document:?}");
            }
        }
    }
}

#[test]
fn the_first_load_defers_every_other_lesson_and_kind_of_input() {
    let documents = [
        Document::new("(a+b)*ab", "glushkov"),
        Document::new("(a+b)*ab", "moore,accepts"),
        // This one needs a conversion that is not among the first lessons.
        Document::new("~a", "thompson"),
        Document::new(&example("grammar-anbn"), "show"),
        Document::new(&example("three-equations"), "show"),
    ];
    for document in documents {
        assert!(view_with(&FIRST_LOAD, &document, None).problem.unwrap().is_deferred, "{document:?}");
        assert_eq!(view_with(&CATALOGUE, &document, None).problem, None, "{document:?}");
    }
}

const COUNTING: Topic = Topic(Phrase("Counting", "Dénombrement"));

/// No other crate knows of this operation, nor of its kind of answer.
const COUNT_LETTERS: Operation = Operation {
    name: "count-letters",
    title: Phrase("Count the letters", "Compter les lettres"),
    about: About { definition: Phrase("A definition.", "Une définition."), rule: Phrase("A rule.", "Une règle.") },
    requires: Requirement::Expression,
    arguments: &[],
    teach: count_letters,
};

static OWN_CATALOGUE: Catalogue = Catalogue {
    topics: &[COUNTING],
    entries: &[CatalogueEntry { topic: Some(COUNTING), operation: COUNT_LETTERS, keywords: "" }],
    glossary: &[],
    read: sagittal_formats::read,
    show: |_, _| scene("The input.".into(), [], []),
    conversion: |_, _| None,
    explain_unmet: |_, _, _, _| None,
};

struct Count(usize);

impl Answer for Count {
    fn text(&self, _lang: Lang) -> String {
        self.0.to_string()
    }

    fn json(&self) -> String {
        format!(r#"{{"kind":"count","count":{}}}"#, self.0)
    }
}

fn count_letters(job: &Job) -> LessonResult {
    let count = job.expression().alphabet().len();
    Script::new(count, Count(count)).chapter(RESULT, 1, |count, _, _| scene(count.to_string().into(), [], [])).build()
}

#[test]
fn a_lesson_needs_nothing_but_its_line_in_a_catalogue() {
    let document = Document::new("(a+b)*c", "count-letters");
    let view = view_with(&OWN_CATALOGUE, &document, None);
    assert_eq!(view.menu[0].choices[0].title, "Compter les lettres");
    assert_eq!(plain(&view.stage.unwrap().scene.narration), "3");

    let mut session = Session::new(&OWN_CATALOGUE);
    assert_eq!(session.about(&document, Lang::Fr).unwrap(), ["Une définition.".into(), "Une règle.".into()]);
    assert_eq!(session.export(&document, Lang::En, Format::Source).unwrap(), "3");
    assert_eq!(session.json(&document, Lang::En).unwrap(), "{\"kind\":\"count\",\"count\":3}\n");

    let refused = session.json(&Document::new("a", "moore"), Lang::En).unwrap_err();
    assert_eq!(plain(&refused.message), "There is no operation “moore”. The operations are: show, count-letters.");
}
