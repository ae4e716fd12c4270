//! The course's gallery, with the titles, thumbnails and exercises that it takes a session to work out.

use sagittal_course::{Activity, CATALOGUE, GALLERY, GalleryEntry};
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
    let document = entry.document();
    let mut example = Example::default();
    example.title = entry.title.of(lang).to_owned();
    match entry.activity {
        Activity::Exercise(asked) => {
            example.lesson = demand(asked, lang).to_string();
            example.document =
                session.exercise(&document, &example.title, asked, lang).expect("a reference is a regular language");
        }
        Activity::Lesson(_) => {
            example.lesson = session.title(&document, lang).expect("an example names an operation").to_owned();
            // Only an automaton has a drawing to export.
            example.thumbnail = session.export(&Document::new(&document.input, ""), lang, Format::Svg(0)).ok();
            example.document = document;
        }
    }
    example
}
