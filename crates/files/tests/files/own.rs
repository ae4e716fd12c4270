use sagittal_files::{Fault, own};
use sagittal_scene::geometry::Point;
use sagittal_scene::{Document, Lang, Placement, Step};

use crate::{fault, open, refusal};

/// People keep files of version 1. This one must never be changed to make a test pass.
const VERSION_1: &str = r#"{
  "sagittal": 1,
  "name": "TD « 1 »",
  "input": [
    "initial: p # start",
    "p -a,ε-> \"q 1\"",
    ""
  ],
  "run": ["subsets","accepts"],
  "at": 1,
  "step": 2,
  "lang": "fr",
  "settings": {"as":"automaton","word":"aa"},
  "placements": {
    "input": {"states":[["p",0,0],["q 1",140.5,-20]],"bends":[["p","q 1",30]]}
  }
}
"#;

#[test]
fn version_1_is_read_and_written() {
    let mut document = Document::new("initial: p # start\np -a,ε-> \"q 1\"\n", "subsets,accepts");
    (document.at, document.step, document.lang) = (Some(1), Step::At(2), Some(Lang::Fr));
    document.settings.extend([("as".into(), "automaton".into()), ("word".into(), "aa".into())]);
    let mut placement = Placement::default();
    placement.states = vec![("p".into(), Point::new(0.0, 0.0)), ("q 1".into(), Point::new(140.5, -20.0))];
    placement.bends.push(("p".into(), "q 1".into(), 30.0));
    document.placements.insert("input".into(), placement);

    let opened = open(VERSION_1);
    assert_eq!((&opened.document, opened.name.as_deref()), (&document, Some("TD « 1 »")));
    assert_eq!(own::write(&document, Some("TD « 1 »")), VERSION_1);
    document.step = Step::Last;
    assert_eq!(open(own::write(&document, None)).document, document);
}

#[test]
fn a_newer_or_a_damaged_file_is_refused() {
    assert_eq!(fault(r#"{"sagittal": 2, "input": {}}"#), Fault::Newer(2));
    assert_eq!(refusal(VERSION_1.replace("\"at\": 1", "\"at\": -1")), (Fault::Malformed("Sagittal"), Some(10)));
    assert_eq!(fault(VERSION_1.replace("140.5", "1e30")), Fault::Malformed("Sagittal"));
    assert_eq!(fault(&VERSION_1[..100]), Fault::Cut("JSON"));
}
