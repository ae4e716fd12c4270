//! What must hold of any input: reading it does not panic, and what is printed of it reads back.

use sagittal_core::automaton::Automaton;
use sagittal_files::{jflap, own};
use sagittal_formats::{Input, Value, automaton, expression, grammar, link, read, reading, table};
use sagittal_scene::{Document, Settings};

/// A power or a range makes much of little, and printing all of it would only slow the search.
const LARGEST_PRINTED: usize = 2_000;
/// The same value takes more room as XML or JSON.
const LARGEST_FILE: usize = 10 * LARGEST_PRINTED;
/// Every file of our own format has this key.
const OWN_KEY: &[u8] = b"sagittal";

/// Checks a text, read as this kind and as whatever it is detected to be.
pub fn typed(text: &str, kind: &str) {
    for settings in [Settings::from([(reading::KIND.to_owned(), kind.to_owned())]), Settings::new()] {
        match read(text, &settings) {
            Ok(input) => reads_back(&input),
            Err(error) => assert!(text.get(error.span.clone()).is_some(), "{error:?} is not in the text"),
        }
    }
}

/// Checks a file of any format, with each other reading that its notes offer.
pub fn file(bytes: &[u8]) {
    let Ok(opened) = sagittal_files::open(bytes, &Settings::new()) else { return };
    let saved = own::write(&opened.document, opened.name.as_deref());
    if saved.len() < LARGEST_FILE {
        assert_eq!(reopen(&saved), opened.document);
    }
    for (key, value) in opened.notes.iter().filter_map(|note| note.other_reading()) {
        _ = sagittal_files::open(bytes, &Settings::from([(key.to_owned(), value.to_owned())]));
    }
    // A file of ours holds whatever was typed, and an expression is converted sign by sign: both keep their mistakes.
    let could_be_ours = bytes.windows(OWN_KEY.len()).any(|word| word == OWN_KEY);
    let kind = opened.document.setting(reading::KIND);
    let may_have_mistakes = could_be_ours || kind.is_none_or(|kind| kind == reading::EXPRESSION);
    match read(&opened.document.input, &opened.document.settings) {
        Ok(input) => reads_back(&input),
        Err(error) => assert!(may_have_mistakes, "{error:?} in {opened:?}"),
    }
}

/// Checks that a link which can be read gives the same document once it is written again, in either form.
pub fn link(fragment: &str) {
    let Ok(mut document) = link::read(fragment) else { return };
    document.placements.retain(|_, placement| *placement != Default::default());
    for written in [link::address(&document), link::shared(&document)] {
        assert_eq!(link::read(&written).as_ref(), Ok(&document), "{written}");
    }
}

fn reads_back(input: &Input) {
    let source = written(&input.value, input);
    if source.len() > LARGEST_PRINTED {
        return;
    }
    let again = value(&Document::new(&source, ""));
    match (&input.value, &again) {
        (Value::Automaton(first), Value::Automaton(second)) => {
            assert_eq!(first, second, "{source}");
            table_reads_back(first);
        }
        // A class or a set may come back as a union, after which the text is settled.
        (Value::Expression(first), Value::Expression(second)) => {
            assert_eq!(first.alphabet(), second.alphabet(), "{source}");
            assert!(first.as_word().is_none_or(|word| Some(word) == second.as_word()), "{source}");
            let settled = written(&again, input);
            assert_eq!(written(&value(&Document::new(&settled, "")), input), settled, "{source}");
        }
        _ => assert_eq!(written(&again, input), source),
    }
    jflap_reads_back(&input.value);
}

fn jflap_reads_back(original: &Value) {
    let Ok(file) = jflap::write(original, &[], &[]) else { return };
    if file.len() >= LARGEST_FILE {
        return;
    }
    let reopened = value(&reopen(&file));
    if let (Value::Automaton(first), Value::Automaton(second)) = (original, &reopened)
        && jflap::changes(original).is_empty()
    {
        assert_eq!(first.transitions(), second.transitions(), "{file}");
        assert_eq!(first.initial(), second.initial(), "{file}");
    }
}

fn table_reads_back(automaton: &Automaton) {
    if let Ok(csv) = table::write(automaton)
        && automaton.state_count() > 0
    {
        assert_eq!(value(&reopen(&csv)), Value::Automaton(automaton.clone()), "{csv}");
    }
}

fn written(value: &Value, input: &Input) -> String {
    match value {
        Value::Automaton(value) => automaton::write(value),
        Value::Expression(value) => expression::write(value, input.notation),
        Value::Grammar(value) => grammar::write(value),
        _ => panic!("{value:?} has no writer"),
    }
}

fn value(document: &Document) -> Value {
    read(&document.input, &document.settings).unwrap_or_else(|error| panic!("{error:?} in {:?}", document.input)).value
}

fn reopen(file: &str) -> Document {
    sagittal_files::open(file.as_bytes(), &Settings::new())
        .unwrap_or_else(|error| panic!("{error:?} in {file}"))
        .document
}
