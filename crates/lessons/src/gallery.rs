//! The course's gallery, with the titles, thumbnails and exercises that it takes a session to work out.

use sagittal_course::{Activity, CATALOGUE, GALLERY, GalleryEntry, exercise_keywords};
use sagittal_scene::protocol::Format;
use sagittal_scene::{Document, Example, Lang};
use sagittal_session::{Session, demand};

/// Returns the examples and exercises on offer, in the order of their chapters.
pub fn examples(lang: Lang) -> Vec<Example> {
    let mut examples = Vec::new();
    for chapter in GALLERY {
        for entry in chapter.entries {
            let mut example = example(entry, lang);
            example.chapter = chapter.title.of(lang).to_owned();
            examples.push(example);
        }
    }
    examples
}

/// Returns what the page opens on when its address holds no document.
pub fn first_visit() -> Document {
    sagittal_course::first_visit()
}

/// The gallery is fixed and the tests go through all of it, so no entry can fail here.
fn example(entry: &GalleryEntry, lang: Lang) -> Example {
    let mut session = Session::new(&CATALOGUE);
    let mut document = entry.document(lang);
    let mut example = Example::default();
    example.title = entry.title.of(lang).to_owned();
    match entry.activity {
        Activity::Exercise(asked) => {
            example.lesson = demand(asked, lang).to_string();
            example.keywords = exercise_keywords(asked).to_owned();
            example.document =
                session.exercise(&document, &example.title, asked, lang).expect("a reference is a regular language");
        }
        Activity::Lesson(_) => {
            example.lesson = session.title(&document, lang).expect("an example names an operation").to_owned();
            // Only an automaton has a drawing to export.
            example.thumbnail = session.export(&Document::new(&document.input, ""), lang, Format::Svg(0)).ok();
            example.keywords = keywords(&document);
            let preferred = session.preferred_settings(&document, lang).expect("an example can be read");
            document.settings.extend(preferred);
            example.document = document;
        }
    }
    example
}

/// An example is found by the words that find its operations in the menu.
fn keywords(document: &Document) -> String {
    let mut words = Vec::new();
    for entry in CATALOGUE.entries {
        if document.run.iter().any(|name| name == entry.operation.name) {
            words.extend([entry.operation.name, entry.keywords]);
        }
    }
    words.join(" ")
}
